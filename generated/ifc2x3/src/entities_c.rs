// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A thin-walled channel cross section with inward-turned lips, given by its dimensions.
///
/// The entity `IfcCShapeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifccshapeprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcCShapeProfileDef::depth] (required)
/// 5. [IfcCShapeProfileDef::width] (required)
/// 6. [IfcCShapeProfileDef::wall_thickness] (required)
/// 7. [IfcCShapeProfileDef::girth] (required)
/// 8. [IfcCShapeProfileDef::internal_fillet_radius]
/// 9. [IfcCShapeProfileDef::centre_of_gravity_in_x]
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcCShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    WIDTH: IfcPositiveLengthMeasure = Width,
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    GIRTH: IfcPositiveLengthMeasure = Girth,
    INTERNAL_FILLET_RADIUS: IfcPositiveLengthMeasure = InternalFilletRadius,
    CENTRE_OF_GRAVITY_IN_X: IfcPositiveLengthMeasure = CentreOfGravityInX);

impl<'m> IfcCShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        width: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        girth: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcCShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcCShapeProfileDef::Width, width.into_item()),
            (attr::IfcCShapeProfileDef::WallThickness, wall_thickness.into_item()),
            (attr::IfcCShapeProfileDef::Girth, girth.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Depth)
    }

    /// Reads the attribute `Width : IfcPositiveLengthMeasure`.
    #[doc(alias = "Width")]
    #[inline]
    pub fn width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Width)
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "WallThickness")]
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::WallThickness)
    }

    /// The length of each lip.
    ///
    /// Reads the attribute `Girth : IfcPositiveLengthMeasure`.
    #[doc(alias = "Girth")]
    #[inline]
    pub fn girth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Girth)
    }

    /// Reads the attribute `InternalFilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "InternalFilletRadius")]
    #[inline]
    pub fn internal_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCShapeProfileDef::InternalFilletRadius)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CentreOfGravityInX")]
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCShapeProfileDef::CentreOfGravityInX)
    }

    /// The girth must be less than half the depth.
    ///
    /// Checks the rule `IfcCShapeProfileDef.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_wr1)
    }

    /// The inner fillets must fit within the profile.
    ///
    /// Checks the rule `IfcCShapeProfileDef.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_wr2)
    }

    /// The wall must be thinner than half the profile in both directions.
    ///
    /// Checks the rule `IfcCShapeProfileDef.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_wr3)
    }
}

/// The girth must be less than half the depth.
pub(super) fn ifc_c_shape_profile_def_wr1(this: &Maybe<IfcCShapeProfileDef>) -> Logical {
    this.girth().less(this.depth() / 2.0)
}

/// The inner fillets must fit within the profile.
pub(super) fn ifc_c_shape_profile_def_wr2(this: &Maybe<IfcCShapeProfileDef>) -> Logical {
    (!this.internal_fillet_radius().exists())
        .or(|| {
            this
                .internal_fillet_radius()
                .at_most(this.width() / 2.0)
                .and(|| this.internal_fillet_radius().at_most(this.depth() / 2.0))
        })
}

/// The wall must be thinner than half the profile in both directions.
pub(super) fn ifc_c_shape_profile_def_wr3(this: &Maybe<IfcCShapeProfileDef>) -> Logical {
    this.wall_thickness()
        .less(this.width() / 2.0)
        .and(|| this.wall_thickness().less(this.depth() / 2.0))
}

/// A catalogue bend, tee or reducer for cable trays, shared by each one fitted.
///
/// The entity `IfcCableCarrierFittingType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifccablecarrierfittingtype.htm).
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
/// 10. [IfcCableCarrierFittingType::predefined_type] (required)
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
pub struct IfcCableCarrierFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcCableCarrierFittingType: IfcFlowFittingType, []);
support::attributes!(IfcCableCarrierFittingType<'m>;
    PREDEFINED_TYPE: IfcCableCarrierFittingTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCableCarrierFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCableCarrierFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCableCarrierFittingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierFittingTypeEnum> {
        support::get(self, attr::IfcCableCarrierFittingType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcCableCarrierFittingType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_fitting_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cable_carrier_fitting_type_wr1(
    this: &Maybe<IfcCableCarrierFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcCableCarrierFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableCarrierFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A range of tray or conduit, giving the section and material of all lengths cut from it.
///
/// The entity `IfcCableCarrierSegmentType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifccablecarriersegmenttype.htm).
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
/// 10. [IfcCableCarrierSegmentType::predefined_type] (required)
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
pub struct IfcCableCarrierSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcCableCarrierSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcCableCarrierSegmentType<'m>;
    PREDEFINED_TYPE: IfcCableCarrierSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCableCarrierSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCableCarrierSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCableCarrierSegmentTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierSegmentTypeEnum> {
        support::get(self, attr::IfcCableCarrierSegmentType::PredefinedType)
    }
}

/// A grade of wire or busbar, specified once for all runs made of it.
///
/// The entity `IfcCableSegmentType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifccablesegmenttype.htm).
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
/// 10. [IfcCableSegmentType::predefined_type] (required)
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
pub struct IfcCableSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcCableSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcCableSegmentType<'m>;
    PREDEFINED_TYPE: IfcCableSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCableSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCableSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCableSegmentTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableSegmentTypeEnum> {
        support::get(self, attr::IfcCableSegmentType::PredefinedType)
    }
}

/// A day, month and year, with no time of day.
///
/// The entity `IfcCalendarDate`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifccalendardate.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCalendarDate::day_component] (required)
/// 2. [IfcCalendarDate::month_component] (required)
/// 3. [IfcCalendarDate::year_component] (required)
///
/// Referred to by: [IfcAppliedValue::applicable_date], [IfcAppliedValue::fixed_until_date],
/// [IfcApproval::approval_date_time], [IfcAsset::incorporation_date],
/// [IfcClassification::edition_date], [IfcConditionCriterion::criterion_date_time],
/// [IfcConstraint::creation_time], [IfcCostSchedule::submitted_on], [IfcCostSchedule::update_date],
/// [IfcDateAndTime::date_component], [IfcDocumentInformation::valid_from],
/// [IfcDocumentInformation::valid_until], [IfcInventory::last_update_date],
/// [IfcIrregularTimeSeriesValue::time_stamp], [IfcLibraryInformation::version_date],
/// [IfcMetric::data_value], [IfcPropertyReferenceValue::property_reference],
/// [IfcScheduleTimeControl::actual_start], [IfcScheduleTimeControl::early_start],
/// [IfcScheduleTimeControl::late_start], [IfcScheduleTimeControl::schedule_start],
/// [IfcScheduleTimeControl::actual_finish], [IfcScheduleTimeControl::early_finish],
/// [IfcScheduleTimeControl::late_finish], [IfcScheduleTimeControl::schedule_finish],
/// [IfcScheduleTimeControl::status_time], [IfcTimeSeries::start_time], [IfcTimeSeries::end_time],
/// [IfcTimeSeriesSchedule::applicable_dates], [IfcWorkControl::creation_date],
/// [IfcWorkControl::start_time], [IfcWorkControl::finish_time].
pub struct IfcCalendarDate<'m>(rt::Instance<'m>);
support::entity!(IfcCalendarDate, [IfcDateTimeSelect, IfcMetricValueSelect,
    IfcObjectReferenceSelect]);
support::attributes!(IfcCalendarDate<'m>; DAY_COMPONENT: IfcDayInMonthNumber = DayComponent,
    MONTH_COMPONENT: IfcMonthInYearNumber = MonthComponent,
    YEAR_COMPONENT: IfcYearNumber = YearComponent);

impl IfcCalendarDate<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        day_component: impl rt::Input<IfcDayInMonthNumber>,
        month_component: impl rt::Input<IfcMonthInYearNumber>,
        year_component: impl rt::Input<IfcYearNumber>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCalendarDate::DayComponent, day_component.into_item()),
            (attr::IfcCalendarDate::MonthComponent, month_component.into_item()),
            (attr::IfcCalendarDate::YearComponent, year_component.into_item()),
        ])
    }

    /// Reads the attribute `DayComponent : IfcDayInMonthNumber`.
    #[doc(alias = "DayComponent")]
    #[inline]
    pub fn day_component(&self) -> Result<IfcDayInMonthNumber> {
        support::get(self, attr::IfcCalendarDate::DayComponent)
    }

    /// Reads the attribute `MonthComponent : IfcMonthInYearNumber`.
    #[doc(alias = "MonthComponent")]
    #[inline]
    pub fn month_component(&self) -> Result<IfcMonthInYearNumber> {
        support::get(self, attr::IfcCalendarDate::MonthComponent)
    }

    /// Reads the attribute `YearComponent : IfcYearNumber`.
    #[doc(alias = "YearComponent")]
    #[inline]
    pub fn year_component(&self) -> Result<IfcYearNumber> {
        support::get(self, attr::IfcCalendarDate::YearComponent)
    }

    /// The day must exist in that month and year.
    ///
    /// Checks the rule `IfcCalendarDate.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_calendar_date_wr21)
    }
}

/// The day must exist in that month and year.
pub(super) fn ifc_calendar_date_wr21(this: &Maybe<IfcCalendarDate>) -> Logical {
    algorithms::ifc_valid_calendar_date(this)
}

/// A position given by two or three coordinates.
///
/// The entity `IfcCartesianPoint`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccartesianpoint.htm).
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianPoint::coordinates] (required)
///
/// Derived attributes: [IfcCartesianPoint::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcBSplineCurve::control_points_list], [IfcBoundingBox::corner],
/// [IfcCartesianTransformationOperator::local_origin],
/// [IfcFillAreaStyleHatching::point_of_reference_hatch_line],
/// [IfcFillAreaStyleHatching::pattern_start], [IfcLightSourcePositional::position], [IfcLine::pnt],
/// [IfcPlacement::location], [IfcPolyLoop::polygon], [IfcPolyline::points], [IfcTrimmedCurve::trim1],
/// [IfcTrimmedCurve::trim2], [IfcVertexBasedTextureMap::texture_points].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillAreaOccurrence::fill_style_target],
/// [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcVertexPoint::vertex_geometry], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCartesianPoint<'m>(IfcPoint<'m>);
support::entity!(IfcCartesianPoint: IfcPoint, [IfcTrimmingSelect]);
support::attributes!(IfcCartesianPoint<'m>;
    COORDINATES: rt::List<'m, IfcLengthMeasure> = Coordinates);

impl<'m> IfcCartesianPoint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCartesianPoint::Coordinates, coordinates.into_item())])
    }

    /// X, Y and, in 3D, Z, in the project's length unit.
    ///
    /// Reads the attribute `Coordinates : LIST [1:3] OF IfcLengthMeasure`.
    #[doc(alias = "Coordinates")]
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcCartesianPoint::Coordinates)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianPoint::Dim)
    }

    /// A point needs at least two coordinates.
    ///
    /// Checks the rule `IfcCartesianPoint.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_point_wr1)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_cartesian_point_dim<'m>(
    this: &Maybe<'m, IfcCartesianPoint<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.coordinates().hiindex()).named(ty::IfcDimensionCount)
}

/// A point needs at least two coordinates.
pub(super) fn ifc_cartesian_point_wr1(this: &Maybe<IfcCartesianPoint>) -> Logical {
    this.coordinates().hiindex().at_least(2)
}

/// The base of transforms that move, rotate, mirror and scale geometry.
///
/// The abstract entity `IfcCartesianTransformationOperator`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccartesiantransformationoperator.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator3D].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcMappedItem::mapping_target].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCartesianTransformationOperator<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCartesianTransformationOperator: IfcGeometricRepresentationItem, []);
support::attributes!(IfcCartesianTransformationOperator<'m>; AXIS1: IfcDirection<'m> = Axis1,
    AXIS2: IfcDirection<'m> = Axis2, LOCAL_ORIGIN: IfcCartesianPoint<'m> = LocalOrigin,
    SCALE: f64 = Scale);

impl<'m> IfcCartesianTransformationOperator<'m> {
    /// Where the X axis points after the transform.
    ///
    /// Reads the attribute `Axis1 : OPTIONAL IfcDirection`.
    #[doc(alias = "Axis1")]
    #[inline]
    pub fn axis1(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Axis1)
    }

    /// Where the Y axis points after the transform.
    ///
    /// Reads the attribute `Axis2 : OPTIONAL IfcDirection`.
    #[doc(alias = "Axis2")]
    #[inline]
    pub fn axis2(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Axis2)
    }

    /// Where the origin is moved to.
    ///
    /// Reads the attribute `LocalOrigin : IfcCartesianPoint`.
    #[doc(alias = "LocalOrigin")]
    #[inline]
    pub fn local_origin(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcCartesianTransformationOperator::LocalOrigin)
    }

    /// Reads the attribute `Scale : OPTIONAL REAL`.
    #[doc(alias = "Scale")]
    #[inline]
    pub fn scale(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Scale)
    }

    /// Scale, or 1 when that is absent.
    ///
    /// Computes the derived attribute `Scl : REAL`.
    #[doc(alias = "Scl")]
    #[inline]
    pub fn scl(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Scl)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Dim)
    }

    /// The scale must be greater than zero.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator_wr1)
    }
}

/// Computes the derived attribute `Scl`.
pub(super) fn ifc_cartesian_transformation_operator_scl<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator<'m>>,
) -> Maybe<'m, f64> {
    this.scale().nvl(|| Maybe::from(1.0))
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_cartesian_transformation_operator_dim<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator<'m>>,
) -> Maybe<'m, i64> {
    this.local_origin().dim()
}

/// The scale must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator_wr1(
    this: &Maybe<IfcCartesianTransformationOperator>,
) -> Logical {
    this.scl().greater(0.0)
}

/// A transform in the plane that moves, turns, mirrors and evenly scales.
///
/// The entity `IfcCartesianTransformationOperator2D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccartesiantransformationoperator2d.htm).
///
/// Supertypes: [IfcCartesianTransformationOperator], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator2DnonUniform].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator2D::u].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcDefinedSymbol::target], [IfcDerivedProfileDef::operator],
/// [IfcSurfaceTexture::texture_transform].
///
/// Referred to as one of its supertypes by: [IfcMappedItem::mapping_target],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator2D<'m>(
    IfcCartesianTransformationOperator<'m>,
);
support::entity!(IfcCartesianTransformationOperator2D: IfcCartesianTransformationOperator, []);

impl<'m> IfcCartesianTransformationOperator2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// The transformed X and Y axes as unit vectors.
    ///
    /// Computes the derived attribute `U : LIST [2:2] OF IfcDirection`.
    #[doc(alias = "U")]
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcCartesianTransformationOperator2D::U)
    }

    /// The origin must be two-dimensional.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator2D.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_wr1)
    }

    /// Axis1 must be two-dimensional.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator2D.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_wr2)
    }

    /// Axis2 must be two-dimensional.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator2D.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_wr3)
    }
}

/// Computes the derived attribute `U`.
pub(super) fn ifc_cartesian_transformation_operator2_d_u<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator2D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    algorithms::ifc_base_axis(
        &Maybe::from(2),
        &this.axis1(),
        &this.axis2(),
        &Maybe::UNSET,
    )
}

/// The origin must be two-dimensional.
pub(super) fn ifc_cartesian_transformation_operator2_d_wr1(
    this: &Maybe<IfcCartesianTransformationOperator2D>,
) -> Logical {
    this.dim().equals(2)
}

/// Axis1 must be two-dimensional.
pub(super) fn ifc_cartesian_transformation_operator2_d_wr2(
    this: &Maybe<IfcCartesianTransformationOperator2D>,
) -> Logical {
    (!this.axis1().exists()).or(|| this.axis1().dim().equals(2))
}

/// Axis2 must be two-dimensional.
pub(super) fn ifc_cartesian_transformation_operator2_d_wr3(
    this: &Maybe<IfcCartesianTransformationOperator2D>,
) -> Logical {
    (!this.axis2().exists()).or(|| this.axis2().dim().equals(2))
}

/// A transform in the plane that can stretch X and Y by different factors.
///
/// The entity `IfcCartesianTransformationOperator2DnonUniform`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccartesiantransformationoperator2dnonuniform.htm).
///
/// Supertypes: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator2DnonUniform::scale2]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator2D::u],
/// [IfcCartesianTransformationOperator2DnonUniform::scl2].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcDefinedSymbol::target],
/// [IfcDerivedProfileDef::operator], [IfcSurfaceTexture::texture_transform],
/// [IfcMappedItem::mapping_target], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
///
/// Inherits rules from: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator2DnonUniform<'m>(
    IfcCartesianTransformationOperator2D<'m>,
);
support::entity!(IfcCartesianTransformationOperator2DnonUniform: IfcCartesianTransformationOperator2D,
    []);
support::attributes!(IfcCartesianTransformationOperator2DnonUniform<'m>; SCALE2: f64 = Scale2);

impl<'m> IfcCartesianTransformationOperator2DnonUniform<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// The stretch along Y.
    ///
    /// Reads the attribute `Scale2 : OPTIONAL REAL`.
    #[doc(alias = "Scale2")]
    #[inline]
    pub fn scale2(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator2DnonUniform::Scale2)
    }

    /// The stretch along Y, falling back to the X factor.
    ///
    /// Computes the derived attribute `Scl2 : REAL`.
    #[doc(alias = "Scl2")]
    #[inline]
    pub fn scl2(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator2DnonUniform::Scl2)
    }

    /// The scale along the second axis must be greater than zero.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator2DnonUniform.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_dnon_uniform_wr1)
    }
}

/// Computes the derived attribute `Scl2`.
pub(super) fn ifc_cartesian_transformation_operator2_dnon_uniform_scl2<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator2DnonUniform<'m>>,
) -> Maybe<'m, f64> {
    this.scale2().nvl(|| this.scl())
}

/// The scale along the second axis must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator2_dnon_uniform_wr1(
    this: &Maybe<IfcCartesianTransformationOperator2DnonUniform>,
) -> Logical {
    this.scl2().greater(0.0)
}

/// A transform in space that moves, turns, mirrors and evenly scales, typically to place a copy of
/// shared geometry.
///
/// The entity `IfcCartesianTransformationOperator3D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccartesiantransformationoperator3d.htm).
///
/// Supertypes: [IfcCartesianTransformationOperator], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator3DnonUniform].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator3D::axis3]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator3D::u].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcMappedItem::mapping_target],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator3D<'m>(
    IfcCartesianTransformationOperator<'m>,
);
support::entity!(IfcCartesianTransformationOperator3D: IfcCartesianTransformationOperator, []);
support::attributes!(IfcCartesianTransformationOperator3D<'m>; AXIS3: IfcDirection<'m> = Axis3);

impl<'m> IfcCartesianTransformationOperator3D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// Where the Z axis points after the transform.
    ///
    /// Reads the attribute `Axis3 : OPTIONAL IfcDirection`.
    #[doc(alias = "Axis3")]
    #[inline]
    pub fn axis3(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator3D::Axis3)
    }

    /// The transformed X, Y and Z axes as unit vectors.
    ///
    /// Computes the derived attribute `U : LIST [3:3] OF IfcDirection`.
    #[doc(alias = "U")]
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcCartesianTransformationOperator3D::U)
    }

    /// The origin must be three-dimensional.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator3D.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_wr1)
    }

    /// Axis1 must be three-dimensional.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator3D.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_wr2)
    }

    /// Axis2 must be three-dimensional.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator3D.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_wr3)
    }

    /// Axis3 must be three-dimensional.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator3D.WR4`.
    #[doc(alias = "WR4")]
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_wr4)
    }
}

/// Computes the derived attribute `U`.
pub(super) fn ifc_cartesian_transformation_operator3_d_u<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator3D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    algorithms::ifc_base_axis(
        &Maybe::from(3),
        &this.axis1(),
        &this.axis2(),
        &this.axis3(),
    )
}

/// The origin must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_wr1(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    this.dim().equals(3)
}

/// Axis1 must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_wr2(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    (!this.axis1().exists()).or(|| this.axis1().dim().equals(3))
}

/// Axis2 must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_wr3(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    (!this.axis2().exists()).or(|| this.axis2().dim().equals(3))
}

/// Axis3 must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_wr4(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    (!this.axis3().exists()).or(|| this.axis3().dim().equals(3))
}

/// A transform in space with a separate stretch factor for each axis.
///
/// The entity `IfcCartesianTransformationOperator3DnonUniform`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccartesiantransformationoperator3dnonuniform.htm).
///
/// Supertypes: [IfcCartesianTransformationOperator3D], [IfcCartesianTransformationOperator],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator3D::axis3]
/// 6. [IfcCartesianTransformationOperator3DnonUniform::scale2]
/// 7. [IfcCartesianTransformationOperator3DnonUniform::scale3]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator3D::u],
/// [IfcCartesianTransformationOperator3DnonUniform::scl2],
/// [IfcCartesianTransformationOperator3DnonUniform::scl3].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcMappedItem::mapping_target],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcCartesianTransformationOperator3D], [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator3DnonUniform<'m>(
    IfcCartesianTransformationOperator3D<'m>,
);
support::entity!(IfcCartesianTransformationOperator3DnonUniform: IfcCartesianTransformationOperator3D,
    []);
support::attributes!(IfcCartesianTransformationOperator3DnonUniform<'m>; SCALE2: f64 = Scale2,
    SCALE3: f64 = Scale3);

impl<'m> IfcCartesianTransformationOperator3DnonUniform<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// The stretch along Y.
    ///
    /// Reads the attribute `Scale2 : OPTIONAL REAL`.
    #[doc(alias = "Scale2")]
    #[inline]
    pub fn scale2(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scale2)
    }

    /// The stretch along Z.
    ///
    /// Reads the attribute `Scale3 : OPTIONAL REAL`.
    #[doc(alias = "Scale3")]
    #[inline]
    pub fn scale3(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scale3)
    }

    /// The stretch along Y, falling back to the X factor.
    ///
    /// Computes the derived attribute `Scl2 : REAL`.
    #[doc(alias = "Scl2")]
    #[inline]
    pub fn scl2(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl2)
    }

    /// The stretch along Z, falling back to the X factor.
    ///
    /// Computes the derived attribute `Scl3 : REAL`.
    #[doc(alias = "Scl3")]
    #[inline]
    pub fn scl3(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl3)
    }

    /// The scale along the second axis must be greater than zero.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator3DnonUniform.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_dnon_uniform_wr1)
    }

    /// The scale along the third axis must be greater than zero.
    ///
    /// Checks the rule `IfcCartesianTransformationOperator3DnonUniform.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_dnon_uniform_wr2)
    }
}

/// Computes the derived attribute `Scl2`.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scl2<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator3DnonUniform<'m>>,
) -> Maybe<'m, f64> {
    this.scale2().nvl(|| this.scl())
}

/// Computes the derived attribute `Scl3`.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scl3<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator3DnonUniform<'m>>,
) -> Maybe<'m, f64> {
    this.scale3().nvl(|| this.scl())
}

/// The scale along the second axis must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_wr1(
    this: &Maybe<IfcCartesianTransformationOperator3DnonUniform>,
) -> Logical {
    this.scl2().greater(0.0)
}

/// The scale along the third axis must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_wr2(
    this: &Maybe<IfcCartesianTransformationOperator3DnonUniform>,
) -> Logical {
    this.scl3().greater(0.0)
}

/// A cross section made by thickening a 2D line equally on both sides, as for bent sheet metal.
///
/// The entity `IfcCenterLineProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifccenterlineprofiledef.htm).
///
/// Supertypes: [IfcArbitraryOpenProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryOpenProfileDef::curve] (required)
/// 4. [IfcCenterLineProfileDef::thickness] (required)
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
///
/// Inherits rules from: [IfcArbitraryOpenProfileDef].
pub struct IfcCenterLineProfileDef<'m>(IfcArbitraryOpenProfileDef<'m>);
support::entity!(IfcCenterLineProfileDef: IfcArbitraryOpenProfileDef, []);
support::attributes!(IfcCenterLineProfileDef<'m>; THICKNESS: IfcPositiveLengthMeasure = Thickness);

impl<'m> IfcCenterLineProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        curve: impl rt::Input<IfcBoundedCurve<'m>>,
        thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcArbitraryOpenProfileDef::Curve, curve.into_item()),
            (attr::IfcCenterLineProfileDef::Thickness, thickness.into_item()),
        ])
    }

    /// Reads the attribute `Thickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "Thickness")]
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCenterLineProfileDef::Thickness)
    }
}

/// A bevel cut along an edge of an element.
///
/// The entity `IfcChamferEdgeFeature`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcchamferedgefeature.htm).
///
/// Supertypes: [IfcEdgeFeature], [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement],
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
/// 8. [IfcElement::tag]
/// 9. [IfcEdgeFeature::feature_length]
/// 10. [IfcChamferEdgeFeature::width]
/// 11. [IfcChamferEdgeFeature::height]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcFeatureElementSubtraction::voids_elements].
///
/// Referred to as one of its supertypes by: [IfcRelVoidsElement::related_opening_element],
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
pub struct IfcChamferEdgeFeature<'m>(IfcEdgeFeature<'m>);
support::entity!(IfcChamferEdgeFeature: IfcEdgeFeature, []);
support::attributes!(IfcChamferEdgeFeature<'m>; WIDTH: IfcPositiveLengthMeasure = Width,
    HEIGHT: IfcPositiveLengthMeasure = Height);

impl<'m> IfcChamferEdgeFeature<'m> {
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

    /// Reads the attribute `Width : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Width")]
    #[inline]
    pub fn width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcChamferEdgeFeature::Width)
    }

    /// Reads the attribute `Height : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcChamferEdgeFeature::Height)
    }
}

/// A model of water-cooling machine, with the capacity and other data that its units share.
///
/// The entity `IfcChillerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcchillertype.htm).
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
/// 10. [IfcChillerType::predefined_type] (required)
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
pub struct IfcChillerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcChillerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcChillerType<'m>; PREDEFINED_TYPE: IfcChillerTypeEnum = PredefinedType);

impl<'m> IfcChillerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcChillerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcChillerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcChillerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcChillerTypeEnum> {
        support::get(self, attr::IfcChillerType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcChillerType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_chiller_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_chiller_type_wr1(this: &Maybe<IfcChillerType>) -> Logical {
    this.predefined_type().differs(IfcChillerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcChillerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A full round curve given by a centre frame and a radius. Arcs are made by trimming one.
///
/// The entity `IfcCircle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccircle.htm).
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConic::position] (required)
/// 2. [IfcCircle::radius] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve2D::basis_curve], [IfcOffsetCurve3D::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurveSweptAreaSolid::directrix], [IfcSweptDiskSolid::directrix],
/// [IfcTrimmedCurve::basis_curve], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCircle<'m>(IfcConic<'m>);
support::entity!(IfcCircle: IfcConic, []);
support::attributes!(IfcCircle<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcCircle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConic::Position, position.into_item()),
            (attr::IfcCircle::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircle::Radius)
    }
}

/// The ring-shaped cross section of a round tube.
///
/// The entity `IfcCircleHollowProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifccirclehollowprofiledef.htm).
///
/// Supertypes: [IfcCircleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcCircleProfileDef::radius] (required)
/// 5. [IfcCircleHollowProfileDef::wall_thickness] (required)
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcCircleHollowProfileDef<'m>(IfcCircleProfileDef<'m>);
support::entity!(IfcCircleHollowProfileDef: IfcCircleProfileDef, []);
support::attributes!(IfcCircleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness);

impl<'m> IfcCircleHollowProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcCircleProfileDef::Radius, radius.into_item()),
            (attr::IfcCircleHollowProfileDef::WallThickness, wall_thickness.into_item()),
        ])
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "WallThickness")]
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircleHollowProfileDef::WallThickness)
    }

    /// The wall must be thinner than the radius.
    ///
    /// Checks the rule `IfcCircleHollowProfileDef.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_circle_hollow_profile_def_wr1)
    }
}

/// The wall must be thinner than the radius.
pub(super) fn ifc_circle_hollow_profile_def_wr1(
    this: &Maybe<IfcCircleHollowProfileDef>,
) -> Logical {
    this.wall_thickness().less(this.radius())
}

/// A solid round cross section, given by its radius.
///
/// The entity `IfcCircleProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifccircleprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcCircleHollowProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcCircleProfileDef::radius] (required)
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcCircleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCircleProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCircleProfileDef<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcCircleProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcCircleProfileDef::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircleProfileDef::Radius)
    }
}

/// A system of category codes, such as Uniclass or OmniClass, that objects can be filed under.
///
/// The entity `IfcClassification`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcclassification.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassification::source] (required)
/// 2. [IfcClassification::edition] (required)
/// 3. [IfcClassification::edition_date]
/// 4. [IfcClassification::name] (required)
///
/// Inverse attributes: [IfcClassification::contains].
///
/// Referred to by: [IfcClassificationItem::item_of], [IfcClassificationReference::referenced_source].
pub struct IfcClassification<'m>(rt::Instance<'m>);
support::entity!(IfcClassification, []);
support::attributes!(IfcClassification<'m>; SOURCE: IfcLabel<'m> = Source,
    EDITION: IfcLabel<'m> = Edition, EDITION_DATE: IfcCalendarDate<'m> = EditionDate,
    NAME: IfcLabel<'m> = Name);

impl<'m> IfcClassification<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        source: impl rt::Input<IfcLabel<'m>>,
        edition: impl rt::Input<IfcLabel<'m>>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcClassification::Source, source.into_item()),
            (attr::IfcClassification::Edition, edition.into_item()),
            (attr::IfcClassification::Name, name.into_item()),
        ])
    }

    /// Who publishes the system.
    ///
    /// Reads the attribute `Source : IfcLabel`.
    #[doc(alias = "Source")]
    #[inline]
    pub fn source(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassification::Source)
    }

    /// Reads the attribute `Edition : IfcLabel`.
    #[doc(alias = "Edition")]
    #[inline]
    pub fn edition(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassification::Edition)
    }

    /// Reads the attribute `EditionDate : OPTIONAL IfcCalendarDate`.
    #[doc(alias = "EditionDate")]
    #[inline]
    pub fn edition_date(&self) -> Result<Option<IfcCalendarDate<'m>>> {
        support::get(self, attr::IfcClassification::EditionDate)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassification::Name)
    }

    /// The entries that belong to this system.
    ///
    /// Looks up the inverse attribute `Contains : SET [0:?] OF IfcClassificationItem FOR ItemOf`.
    #[doc(alias = "Contains")]
    #[inline]
    pub fn contains(&self) -> rt::Inverse<'m, IfcClassificationItem<'m>> {
        support::inverse(self, attr::IfcClassification::Contains)
    }
}

/// One entry in a table of category codes, with its code and title.
///
/// The entity `IfcClassificationItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcclassificationitem.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassificationItem::notation] (required)
/// 2. [IfcClassificationItem::item_of]
/// 3. [IfcClassificationItem::title] (required)
///
/// Inverse attributes: [IfcClassificationItem::is_classified_item_in],
/// [IfcClassificationItem::is_classifying_item_in].
///
/// Referred to by: [IfcClassificationItemRelationship::relating_item],
/// [IfcClassificationItemRelationship::related_items].
pub struct IfcClassificationItem<'m>(rt::Instance<'m>);
support::entity!(IfcClassificationItem, []);
support::attributes!(IfcClassificationItem<'m>;
    NOTATION: IfcClassificationNotationFacet<'m> = Notation,
    ITEM_OF: IfcClassification<'m> = ItemOf, TITLE: IfcLabel<'m> = Title);

impl<'m> IfcClassificationItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        notation: impl rt::Input<IfcClassificationNotationFacet<'m>>,
        title: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcClassificationItem::Notation, notation.into_item()),
            (attr::IfcClassificationItem::Title, title.into_item()),
        ])
    }

    /// Reads the attribute `Notation : IfcClassificationNotationFacet`.
    #[doc(alias = "Notation")]
    #[inline]
    pub fn notation(&self) -> Result<IfcClassificationNotationFacet<'m>> {
        support::get(self, attr::IfcClassificationItem::Notation)
    }

    /// The system that this entry belongs to.
    ///
    /// Reads the attribute `ItemOf : OPTIONAL IfcClassification`.
    #[doc(alias = "ItemOf")]
    #[inline]
    pub fn item_of(&self) -> Result<Option<IfcClassification<'m>>> {
        support::get(self, attr::IfcClassificationItem::ItemOf)
    }

    /// Reads the attribute `Title : IfcLabel`.
    #[doc(alias = "Title")]
    #[inline]
    pub fn title(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassificationItem::Title)
    }

    /// The link to this entry's parent.
    ///
    /// Looks up the inverse attribute `IsClassifiedItemIn : SET [0:1] OF
    /// IfcClassificationItemRelationship FOR RelatedItems`.
    #[doc(alias = "IsClassifiedItemIn")]
    #[inline]
    pub fn is_classified_item_in(
        &self,
    ) -> rt::Inverse<'m, IfcClassificationItemRelationship<'m>> {
        support::inverse(self, attr::IfcClassificationItem::IsClassifiedItemIn)
    }

    /// The link to this entry's children.
    ///
    /// Looks up the inverse attribute `IsClassifyingItemIn : SET [0:1] OF
    /// IfcClassificationItemRelationship FOR RelatingItem`.
    #[doc(alias = "IsClassifyingItemIn")]
    #[inline]
    pub fn is_classifying_item_in(
        &self,
    ) -> rt::Inverse<'m, IfcClassificationItemRelationship<'m>> {
        support::inverse(self, attr::IfcClassificationItem::IsClassifyingItemIn)
    }
}

/// Arranges category codes in a tree by linking an entry to those beneath it.
///
/// The entity `IfcClassificationItemRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcclassificationitemrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassificationItemRelationship::relating_item] (required)
/// 2. [IfcClassificationItemRelationship::related_items] (required)
pub struct IfcClassificationItemRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcClassificationItemRelationship, []);
support::attributes!(IfcClassificationItemRelationship<'m>;
    RELATING_ITEM: IfcClassificationItem<'m> = RelatingItem,
    RELATED_ITEMS: rt::List<'m, IfcClassificationItem<'m>> = RelatedItems);

impl<'m> IfcClassificationItemRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_item: impl rt::Input<IfcClassificationItem<'m>>,
        related_items: impl rt::Input<rt::List<'m, IfcClassificationItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcClassificationItemRelationship::RelatingItem,
                relating_item.into_item(),
            ),
            (
                attr::IfcClassificationItemRelationship::RelatedItems,
                related_items.into_item(),
            ),
        ])
    }

    /// The parent entry.
    ///
    /// Reads the attribute `RelatingItem : IfcClassificationItem`.
    #[doc(alias = "RelatingItem")]
    #[inline]
    pub fn relating_item(&self) -> Result<IfcClassificationItem<'m>> {
        support::get(self, attr::IfcClassificationItemRelationship::RelatingItem)
    }

    /// The child entries.
    ///
    /// Reads the attribute `RelatedItems : SET [1:?] OF IfcClassificationItem`.
    #[doc(alias = "RelatedItems")]
    #[inline]
    pub fn related_items(&self) -> Result<rt::List<'m, IfcClassificationItem<'m>>> {
        support::get(self, attr::IfcClassificationItemRelationship::RelatedItems)
    }
}

/// A complete category code, assembled from one or more pieces.
///
/// The entity `IfcClassificationNotation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcclassificationnotation.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassificationNotation::notation_facets] (required)
///
/// Referred to by: [IfcConstraintClassificationRelationship::related_classifications],
/// [IfcMaterialClassificationRelationship::material_classifications],
/// [IfcRelAssociatesClassification::relating_classification].
pub struct IfcClassificationNotation<'m>(rt::Instance<'m>);
support::entity!(IfcClassificationNotation, [IfcClassificationNotationSelect]);
support::attributes!(IfcClassificationNotation<'m>;
    NOTATION_FACETS: rt::List<'m, IfcClassificationNotationFacet<'m>> = NotationFacets);

impl<'m> IfcClassificationNotation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        notation_facets: impl rt::Input<rt::List<'m, IfcClassificationNotationFacet<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcClassificationNotation::NotationFacets, notation_facets.into_item()),
        ])
    }

    /// Reads the attribute `NotationFacets : SET [1:?] OF IfcClassificationNotationFacet`.
    #[doc(alias = "NotationFacets")]
    #[inline]
    pub fn notation_facets(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationNotationFacet<'m>>> {
        support::get(self, attr::IfcClassificationNotation::NotationFacets)
    }
}

/// One piece of a category code, held as a string.
///
/// The entity `IfcClassificationNotationFacet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcclassificationnotationfacet.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassificationNotationFacet::notation_value] (required)
///
/// Referred to by: [IfcClassificationItem::notation], [IfcClassificationNotation::notation_facets].
pub struct IfcClassificationNotationFacet<'m>(rt::Instance<'m>);
support::entity!(IfcClassificationNotationFacet, []);
support::attributes!(IfcClassificationNotationFacet<'m>;
    NOTATION_VALUE: IfcLabel<'m> = NotationValue);

impl<'m> IfcClassificationNotationFacet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(notation_value: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcClassificationNotationFacet::NotationValue, notation_value.into_item()),
        ])
    }

    /// Reads the attribute `NotationValue : IfcLabel`.
    #[doc(alias = "NotationValue")]
    #[inline]
    pub fn notation_value(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassificationNotationFacet::NotationValue)
    }
}

/// A single category code from a system such as Uniclass, ready to attach to objects.
///
/// The entity `IfcClassificationReference`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcclassificationreference.htm).
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
/// 4. [IfcClassificationReference::referenced_source]
///
/// Referred to by: [IfcConstraintClassificationRelationship::related_classifications],
/// [IfcMaterialClassificationRelationship::material_classifications],
/// [IfcRelAssociatesClassification::relating_classification].
///
/// Referred to as one of its supertypes by: [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference].
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcClassificationReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcClassificationReference: IfcExternalReference,
    [IfcClassificationNotationSelect]);
support::attributes!(IfcClassificationReference<'m>;
    REFERENCED_SOURCE: IfcClassification<'m> = ReferencedSource);

impl<'m> IfcClassificationReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The system that the code comes from.
    ///
    /// Reads the attribute `ReferencedSource : OPTIONAL IfcClassification`.
    #[doc(alias = "ReferencedSource")]
    #[inline]
    pub fn referenced_source(&self) -> Result<Option<IfcClassification<'m>>> {
        support::get(self, attr::IfcClassificationReference::ReferencedSource)
    }
}

/// A watertight set of faces that encloses a volume.
///
/// The entity `IfcClosedShell`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcclosedshell.htm).
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcFacetedBrepWithVoids::voids], [IfcManifoldSolidBrep::outer],
/// [IfcShellBasedSurfaceModel::sbsm_boundary].
///
/// Referred to as one of its supertypes by: [IfcFaceBasedSurfaceModel::fbsm_faces],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcClosedShell<'m>(IfcConnectedFaceSet<'m>);
support::entity!(IfcClosedShell: IfcConnectedFaceSet, [IfcShell]);

impl<'m> IfcClosedShell<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }
}

/// A model of air heating or cooling battery, shared by the installed units.
///
/// The entity `IfcCoilType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccoiltype.htm).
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
/// 10. [IfcCoilType::predefined_type] (required)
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
pub struct IfcCoilType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCoilType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCoilType<'m>; PREDEFINED_TYPE: IfcCoilTypeEnum = PredefinedType);

impl<'m> IfcCoilType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCoilTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCoilType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCoilTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoilTypeEnum> {
        support::get(self, attr::IfcCoilType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcCoilType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_coil_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_coil_type_wr1(this: &Maybe<IfcCoilType>) -> Logical {
    this.predefined_type().differs(IfcCoilTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoilTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A colour given as red, green and blue values from 0 to 1.
///
/// The entity `IfcColourRgb`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifccolourrgb.htm).
///
/// Supertypes: [IfcColourSpecification].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcColourSpecification::name]
/// 2. [IfcColourRgb::red] (required)
/// 3. [IfcColourRgb::green] (required)
/// 4. [IfcColourRgb::blue] (required)
///
/// Referred to by: [IfcLightSource::light_colour], [IfcLightSourceGoniometric::colour_appearance],
/// [IfcSurfaceStyleLighting::diffuse_transmission_colour],
/// [IfcSurfaceStyleLighting::diffuse_reflection_colour],
/// [IfcSurfaceStyleLighting::transmission_colour], [IfcSurfaceStyleLighting::reflectance_colour],
/// [IfcSurfaceStyleRendering::diffuse_colour], [IfcSurfaceStyleRendering::transmission_colour],
/// [IfcSurfaceStyleRendering::diffuse_transmission_colour],
/// [IfcSurfaceStyleRendering::reflection_colour], [IfcSurfaceStyleRendering::specular_colour],
/// [IfcSurfaceStyleShading::surface_colour].
///
/// Referred to as one of its supertypes by: [IfcCurveStyle::curve_colour],
/// [IfcFillAreaStyle::fill_styles], [IfcSymbolStyle::style_of_symbol],
/// [IfcTextStyleForDefinedFont::colour], [IfcTextStyleForDefinedFont::background_colour].
pub struct IfcColourRgb<'m>(IfcColourSpecification<'m>);
support::entity!(IfcColourRgb: IfcColourSpecification, [IfcColourOrFactor]);
support::attributes!(IfcColourRgb<'m>; RED: IfcNormalisedRatioMeasure = Red,
    GREEN: IfcNormalisedRatioMeasure = Green, BLUE: IfcNormalisedRatioMeasure = Blue);

impl IfcColourRgb<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        red: impl rt::Input<IfcNormalisedRatioMeasure>,
        green: impl rt::Input<IfcNormalisedRatioMeasure>,
        blue: impl rt::Input<IfcNormalisedRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcColourRgb::Red, red.into_item()),
            (attr::IfcColourRgb::Green, green.into_item()),
            (attr::IfcColourRgb::Blue, blue.into_item()),
        ])
    }

    /// Reads the attribute `Red : IfcNormalisedRatioMeasure`.
    #[doc(alias = "Red")]
    #[inline]
    pub fn red(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Red)
    }

    /// Reads the attribute `Green : IfcNormalisedRatioMeasure`.
    #[doc(alias = "Green")]
    #[inline]
    pub fn green(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Green)
    }

    /// Reads the attribute `Blue : IfcNormalisedRatioMeasure`.
    #[doc(alias = "Blue")]
    #[inline]
    pub fn blue(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Blue)
    }
}

/// The base of colours given by numeric components rather than by a standard name.
///
/// The abstract entity `IfcColourSpecification`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifccolourspecification.htm).
///
/// Subtypes: [IfcColourRgb].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcColourSpecification::name]
///
/// Referred to by: [IfcCurveStyle::curve_colour], [IfcFillAreaStyle::fill_styles],
/// [IfcSymbolStyle::style_of_symbol], [IfcTextStyleForDefinedFont::colour],
/// [IfcTextStyleForDefinedFont::background_colour].
pub struct IfcColourSpecification<'m>(rt::Instance<'m>);
support::entity!(IfcColourSpecification, [IfcColour, IfcFillStyleSelect, IfcSymbolStyleSelect]);
support::attributes!(IfcColourSpecification<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcColourSpecification<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcColourSpecification::Name)
    }
}

/// An upright member, such as a pillar or post, that usually carries weight from above.
///
/// The entity `IfcColumn`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifccolumn.htm).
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
pub struct IfcColumn<'m>(IfcBuildingElement<'m>);
support::entity!(IfcColumn: IfcBuildingElement, []);

impl<'m> IfcColumn<'m> {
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

/// A reusable pillar specification, typically a cross section and material used throughout a frame.
///
/// The entity `IfcColumnType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifccolumntype.htm).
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
/// 10. [IfcColumnType::predefined_type] (required)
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
pub struct IfcColumnType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcColumnType: IfcBuildingElementType, []);
support::attributes!(IfcColumnType<'m>; PREDEFINED_TYPE: IfcColumnTypeEnum = PredefinedType);

impl<'m> IfcColumnType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcColumnTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcColumnType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcColumnTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcColumnTypeEnum> {
        support::get(self, attr::IfcColumnType::PredefinedType)
    }
}

/// A named bundle of properties that nests inside a property set as if it were one property.
///
/// The entity `IfcComplexProperty`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifccomplexproperty.htm).
///
/// Supertypes: [IfcProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcComplexProperty::usage_name] (required)
/// 4. [IfcComplexProperty::has_properties] (required)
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
pub struct IfcComplexProperty<'m>(IfcProperty<'m>);
support::entity!(IfcComplexProperty: IfcProperty, []);
support::attributes!(IfcComplexProperty<'m>; USAGE_NAME: IfcIdentifier<'m> = UsageName,
    HAS_PROPERTIES: rt::List<'m, IfcProperty<'m>> = HasProperties);

impl<'m> IfcComplexProperty<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        usage_name: impl rt::Input<IfcIdentifier<'m>>,
        has_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (attr::IfcComplexProperty::UsageName, usage_name.into_item()),
            (attr::IfcComplexProperty::HasProperties, has_properties.into_item()),
        ])
    }

    /// The role that the bundle plays in its property set.
    ///
    /// Reads the attribute `UsageName : IfcIdentifier`.
    #[doc(alias = "UsageName")]
    #[inline]
    pub fn usage_name(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcComplexProperty::UsageName)
    }

    /// The properties inside the bundle.
    ///
    /// Reads the attribute `HasProperties : SET [1:?] OF IfcProperty`.
    #[doc(alias = "HasProperties")]
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcComplexProperty::HasProperties)
    }

    /// It cannot be one of its own parts.
    ///
    /// Checks the rule `IfcComplexProperty.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_wr21)
    }

    /// No two of its properties can have the same name.
    ///
    /// Checks the rule `IfcComplexProperty.WR22`.
    #[doc(alias = "WR22")]
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_wr22)
    }
}

/// It cannot be one of its own parts.
pub(super) fn ifc_complex_property_wr21(this: &Maybe<IfcComplexProperty>) -> Logical {
    this.has_properties().none(|temp| this.same(&temp))
}

/// No two of its properties can have the same name.
pub(super) fn ifc_complex_property_wr22(this: &Maybe<IfcComplexProperty>) -> Logical {
    algorithms::ifc_unique_property_name(&this.has_properties())
}

/// A path made by joining several curve pieces end to end.
///
/// The entity `IfcCompositeCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccompositecurve.htm).
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [Ifc2DCompositeCurve].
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
/// Referred to by: [IfcSectionedSpine::spine_curve].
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
pub struct IfcCompositeCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcCompositeCurve: IfcBoundedCurve, []);
support::attributes!(IfcCompositeCurve<'m>;
    SEGMENTS: rt::List<'m, IfcCompositeCurveSegment<'m>> = Segments,
    SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> IfcCompositeCurve<'m> {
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

    /// Reads the attribute `Segments : LIST [1:?] OF IfcCompositeCurveSegment`.
    #[doc(alias = "Segments")]
    #[inline]
    pub fn segments(&self) -> Result<rt::List<'m, IfcCompositeCurveSegment<'m>>> {
        support::get(self, attr::IfcCompositeCurve::Segments)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : LOGICAL`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcCompositeCurve::SelfIntersect)
    }

    /// How many pieces the path has.
    ///
    /// Computes the derived attribute `NSegments : INTEGER`.
    #[doc(alias = "NSegments")]
    #[inline]
    pub fn n_segments(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcCompositeCurve::NSegments)
    }

    /// Whether the last piece leads back into the first.
    ///
    /// Computes the derived attribute `ClosedCurve : LOGICAL`.
    #[doc(alias = "ClosedCurve")]
    #[inline]
    pub fn closed_curve(&self) -> Result<Option<rt::Logical>> {
        support::get(self, attr::IfcCompositeCurve::ClosedCurve)
    }

    /// Only the last segment can be marked DISCONTINUOUS, which makes the curve open.
    ///
    /// Checks the rule `IfcCompositeCurve.WR41`.
    #[doc(alias = "WR41")]
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_wr41)
    }

    /// All segments must have the same number of dimensions.
    ///
    /// Checks the rule `IfcCompositeCurve.WR42`.
    #[doc(alias = "WR42")]
    #[inline]
    pub fn check_wr42(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_wr42)
    }
}

/// Computes the derived attribute `NSegments`.
pub(super) fn ifc_composite_curve_n_segments<'m>(
    this: &Maybe<'m, IfcCompositeCurve<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.segments().sizeof())
}

/// Computes the derived attribute `ClosedCurve`.
pub(super) fn ifc_composite_curve_closed_curve<'m>(
    this: &Maybe<'m, IfcCompositeCurve<'m>>,
) -> Maybe<'m, Logical> {
    Maybe::from(
        this
            .segments()
            .at(this.n_segments())
            .transition()
            .differs(IfcTransitionCode::Discontinuous),
    )
}

/// Only the last segment can be marked DISCONTINUOUS, which makes the curve open.
pub(super) fn ifc_composite_curve_wr41(this: &Maybe<IfcCompositeCurve>) -> Logical {
    (!this.closed_curve().logical())
        .and(|| {
            this
                .segments()
                .count(|temp| temp.transition().equals(IfcTransitionCode::Discontinuous))
                .equals(1)
        })
        .or(|| {
            this
                .closed_curve()
                .logical()
                .and(|| {
                    this
                        .segments()
                        .none(|temp| {
                            temp.transition().equals(IfcTransitionCode::Discontinuous)
                        })
                })
        })
}

/// All segments must have the same number of dimensions.
pub(super) fn ifc_composite_curve_wr42(this: &Maybe<IfcCompositeCurve>) -> Logical {
    let dim = eval::once();
    this.segments()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.segments().at(1).dim())))
}

/// One piece of a chained path: a finite curve and the way it is travelled.
///
/// The entity `IfcCompositeCurveSegment`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccompositecurvesegment.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCompositeCurveSegment::transition] (required)
/// 2. [IfcCompositeCurveSegment::same_sense] (required)
/// 3. [IfcCompositeCurveSegment::parent_curve] (required)
///
/// Derived attributes: [IfcCompositeCurveSegment::dim].
///
/// Inverse attributes: [IfcCompositeCurveSegment::using_curves].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcCompositeCurve::segments].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCompositeCurveSegment<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCompositeCurveSegment: IfcGeometricRepresentationItem, []);
support::attributes!(IfcCompositeCurveSegment<'m>; TRANSITION: IfcTransitionCode = Transition,
    SAME_SENSE: bool = SameSense, PARENT_CURVE: IfcCurve<'m> = ParentCurve);

impl<'m> IfcCompositeCurveSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        transition: impl rt::Input<IfcTransitionCode>,
        same_sense: impl rt::Input<bool>,
        parent_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurveSegment::Transition, transition.into_item()),
            (attr::IfcCompositeCurveSegment::SameSense, same_sense.into_item()),
            (attr::IfcCompositeCurveSegment::ParentCurve, parent_curve.into_item()),
        ])
    }

    /// How smoothly this piece meets the next.
    ///
    /// Reads the attribute `Transition : IfcTransitionCode`.
    #[doc(alias = "Transition")]
    #[inline]
    pub fn transition(&self) -> Result<IfcTransitionCode> {
        support::get(self, attr::IfcCompositeCurveSegment::Transition)
    }

    /// False if the piece runs backwards along ParentCurve.
    ///
    /// Reads the attribute `SameSense : BOOLEAN`.
    #[doc(alias = "SameSense")]
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::IfcCompositeCurveSegment::SameSense)
    }

    /// The curve that gives this piece its shape.
    ///
    /// Reads the attribute `ParentCurve : IfcCurve`.
    #[doc(alias = "ParentCurve")]
    #[inline]
    pub fn parent_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCompositeCurveSegment::ParentCurve)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCompositeCurveSegment::Dim)
    }

    /// The chained paths that include this piece.
    ///
    /// Looks up the inverse attribute `UsingCurves : SET [1:?] OF IfcCompositeCurve FOR Segments`.
    #[doc(alias = "UsingCurves")]
    #[inline]
    pub fn using_curves(&self) -> rt::Inverse<'m, IfcCompositeCurve<'m>> {
        support::inverse(self, attr::IfcCompositeCurveSegment::UsingCurves)
    }

    /// A segment's curve must be bounded.
    ///
    /// Checks the rule `IfcCompositeCurveSegment.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_segment_wr1)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_composite_curve_segment_dim<'m>(
    this: &Maybe<'m, IfcCompositeCurveSegment<'m>>,
) -> Maybe<'m, i64> {
    this.parent_curve().dim()
}

/// A segment's curve must be bounded.
pub(super) fn ifc_composite_curve_segment_wr1(
    this: &Maybe<IfcCompositeCurveSegment>,
) -> Logical {
    Logical::from(this.parent_curve().is(entity::IfcBoundedCurve))
}

/// A cross section put together from several others, such as two angles back to back.
///
/// The entity `IfcCompositeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifccompositeprofiledef.htm).
///
/// Supertypes: [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcCompositeProfileDef::profiles] (required)
/// 4. [IfcCompositeProfileDef::label]
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcCompositeProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcCompositeProfileDef: IfcProfileDef, []);
support::attributes!(IfcCompositeProfileDef<'m>;
    PROFILES: rt::List<'m, IfcProfileDef<'m>> = Profiles, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcCompositeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        profiles: impl rt::Input<rt::List<'m, IfcProfileDef<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCompositeProfileDef::Profiles, profiles.into_item()),
        ])
    }

    /// Reads the attribute `Profiles : SET [2:?] OF IfcProfileDef`.
    #[doc(alias = "Profiles")]
    #[inline]
    pub fn profiles(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Profiles)
    }

    /// Reads the attribute `Label : OPTIONAL IfcLabel`.
    #[doc(alias = "Label")]
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Label)
    }

    /// All its profiles must have the same ProfileType.
    ///
    /// Checks the rule `IfcCompositeProfileDef.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_composite_profile_def_wr1)
    }

    /// A composite profile cannot hold another.
    ///
    /// Checks the rule `IfcCompositeProfileDef.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_composite_profile_def_wr2)
    }
}

/// All its profiles must have the same ProfileType.
pub(super) fn ifc_composite_profile_def_wr1(
    this: &Maybe<IfcCompositeProfileDef>,
) -> Logical {
    this.profiles()
        .none(|temp| temp.profile_type().differs(this.profiles().at(1).profile_type()))
}

/// A composite profile cannot hold another.
pub(super) fn ifc_composite_profile_def_wr2(
    this: &Maybe<IfcCompositeProfileDef>,
) -> Logical {
    this.profiles().none(|temp| temp.is(entity::IfcCompositeProfileDef))
}

/// A model of gas-pressurizing machine, described once for all its units.
///
/// The entity `IfcCompressorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccompressortype.htm).
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcCompressorType::predefined_type] (required)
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
pub struct IfcCompressorType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcCompressorType: IfcFlowMovingDeviceType, []);
support::attributes!(IfcCompressorType<'m>;
    PREDEFINED_TYPE: IfcCompressorTypeEnum = PredefinedType);

impl<'m> IfcCompressorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCompressorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCompressorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCompressorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCompressorTypeEnum> {
        support::get(self, attr::IfcCompressorType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcCompressorType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_compressor_type_wr1(this: &Maybe<IfcCompressorType>) -> Logical {
    this.predefined_type().differs(IfcCompressorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCompressorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The shared specification of a refrigerant-liquefying unit, whether cooled by air or water.
///
/// The entity `IfcCondenserType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccondensertype.htm).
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
/// 10. [IfcCondenserType::predefined_type] (required)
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
pub struct IfcCondenserType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCondenserType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCondenserType<'m>; PREDEFINED_TYPE: IfcCondenserTypeEnum = PredefinedType);

impl<'m> IfcCondenserType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCondenserTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCondenserType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCondenserTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCondenserTypeEnum> {
        support::get(self, attr::IfcCondenserType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcCondenserType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_condenser_type_wr1(this: &Maybe<IfcCondenserType>) -> Logical {
    this.predefined_type().differs(IfcCondenserTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCondenserTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The state of repair of something, expressed as a group of assessed criteria.
///
/// The entity `IfcCondition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcfacilitiesmgmtdomain/lexical/ifccondition.htm).
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcGroup::is_grouped_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcCondition<'m>(IfcGroup<'m>);
support::entity!(IfcCondition: IfcGroup, []);

impl<'m> IfcCondition<'m> {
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

/// One measured or judged indicator of how well something is holding up.
///
/// The entity `IfcConditionCriterion`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcfacilitiesmgmtdomain/lexical/ifcconditioncriterion.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcConditionCriterion::criterion] (required)
/// 7. [IfcConditionCriterion::criterion_date_time] (required)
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
pub struct IfcConditionCriterion<'m>(IfcControl<'m>);
support::entity!(IfcConditionCriterion: IfcControl, []);
support::attributes!(IfcConditionCriterion<'m>;
    CRITERION: IfcConditionCriterionSelect<'m> = Criterion,
    CRITERION_DATE_TIME: IfcDateTimeSelect<'m> = CriterionDateTime);

impl<'m> IfcConditionCriterion<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        criterion: impl rt::Input<IfcConditionCriterionSelect<'m>>,
        criterion_date_time: impl rt::Input<IfcDateTimeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcConditionCriterion::Criterion, criterion.into_item()),
            (attr::IfcConditionCriterion::CriterionDateTime, criterion_date_time.into_item()),
        ])
    }

    /// The reading or verdict.
    ///
    /// Reads the attribute `Criterion : IfcConditionCriterionSelect`.
    #[doc(alias = "Criterion")]
    #[inline]
    pub fn criterion(&self) -> Result<IfcConditionCriterionSelect<'m>> {
        support::get(self, attr::IfcConditionCriterion::Criterion)
    }

    /// Reads the attribute `CriterionDateTime : IfcDateTimeSelect`.
    #[doc(alias = "CriterionDateTime")]
    #[inline]
    pub fn criterion_date_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcConditionCriterion::CriterionDateTime)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcConditionCriterion.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_condition_criterion_wr1)
    }
}

/// It must have a Name.
pub(super) fn ifc_condition_criterion_wr1(
    this: &Maybe<IfcConditionCriterion>,
) -> Logical {
    Logical::from(this.name().exists())
}

/// The base of circles and ellipses.
///
/// The abstract entity `IfcConic`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcconic.htm).
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCircle], [IfcEllipse].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConic::position] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve2D::basis_curve], [IfcOffsetCurve3D::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurveSweptAreaSolid::directrix], [IfcSweptDiskSolid::directrix],
/// [IfcTrimmedCurve::basis_curve], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcConic<'m>(IfcCurve<'m>);
support::entity!(IfcConic: IfcCurve, []);
support::attributes!(IfcConic<'m>; POSITION: IfcAxis2Placement<'m> = Position);

impl<'m> IfcConic<'m> {
    /// The frame that sets the curve's centre, plane and rotation.
    ///
    /// Reads the attribute `Position : IfcAxis2Placement`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcConic::Position)
    }
}

/// A group of faces that touch one another to form one continuous skin.
///
/// The entity `IfcConnectedFaceSet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcconnectedfaceset.htm).
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcClosedShell], [IfcOpenShell].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcFaceBasedSurfaceModel::fbsm_faces].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcConnectedFaceSet<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcConnectedFaceSet: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcConnectedFaceSet<'m>; CFS_FACES: rt::List<'m, IfcFace<'m>> = CfsFaces);

impl<'m> IfcConnectedFaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }

    /// The faces of the skin.
    ///
    /// Reads the attribute `CfsFaces : SET [1:?] OF IfcFace`.
    #[doc(alias = "CfsFaces")]
    #[inline]
    pub fn cfs_faces(&self) -> Result<rt::List<'m, IfcFace<'m>>> {
        support::get(self, attr::IfcConnectedFaceSet::CfsFaces)
    }
}

/// The line along which two joined objects touch.
///
/// The entity `IfcConnectionCurveGeometry`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcconnectioncurvegeometry.htm).
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionCurveGeometry::curve_on_relating_element] (required)
/// 2. [IfcConnectionCurveGeometry::curve_on_related_element]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionCurveGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionCurveGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionCurveGeometry<'m>;
    CURVE_ON_RELATING_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatingElement,
    CURVE_ON_RELATED_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatedElement);

impl<'m> IfcConnectionCurveGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        curve_on_relating_element: impl rt::Input<IfcCurveOrEdgeCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionCurveGeometry::CurveOnRelatingElement,
                curve_on_relating_element.into_item(),
            ),
        ])
    }

    /// The contact line in the first object's coordinates.
    ///
    /// Reads the attribute `CurveOnRelatingElement : IfcCurveOrEdgeCurve`.
    #[doc(alias = "CurveOnRelatingElement")]
    #[inline]
    pub fn curve_on_relating_element(&self) -> Result<IfcCurveOrEdgeCurve<'m>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatingElement)
    }

    /// The contact line in the second object's coordinates.
    ///
    /// Reads the attribute `CurveOnRelatedElement : OPTIONAL IfcCurveOrEdgeCurve`.
    #[doc(alias = "CurveOnRelatedElement")]
    #[inline]
    pub fn curve_on_related_element(&self) -> Result<Option<IfcCurveOrEdgeCurve<'m>>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatedElement)
    }
}

/// The base of the descriptions of where two joined objects touch: at a point, line, area or
/// volume.
///
/// The abstract entity `IfcConnectionGeometry`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcconnectiongeometry.htm).
///
/// Subtypes: [IfcConnectionCurveGeometry], [IfcConnectionPointGeometry], [IfcConnectionPortGeometry],
/// [IfcConnectionSurfaceGeometry].
///
/// Referred to by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionGeometry<'m>(rt::Instance<'m>);
support::entity!(IfcConnectionGeometry, []);

/// A point joint at which the two sides do not quite meet, with the gap along each axis.
///
/// The entity `IfcConnectionPointEccentricity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcconnectionpointeccentricity.htm).
///
/// Supertypes: [IfcConnectionPointGeometry], [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
/// 3. [IfcConnectionPointEccentricity::eccentricity_in_x]
/// 4. [IfcConnectionPointEccentricity::eccentricity_in_y]
/// 5. [IfcConnectionPointEccentricity::eccentricity_in_z]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionPointEccentricity<'m>(IfcConnectionPointGeometry<'m>);
support::entity!(IfcConnectionPointEccentricity: IfcConnectionPointGeometry, []);
support::attributes!(IfcConnectionPointEccentricity<'m>;
    ECCENTRICITY_IN_X: IfcLengthMeasure = EccentricityInX,
    ECCENTRICITY_IN_Y: IfcLengthMeasure = EccentricityInY,
    ECCENTRICITY_IN_Z: IfcLengthMeasure = EccentricityInZ);

impl<'m> IfcConnectionPointEccentricity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `EccentricityInX : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "EccentricityInX")]
    #[inline]
    pub fn eccentricity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInX)
    }

    /// Reads the attribute `EccentricityInY : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "EccentricityInY")]
    #[inline]
    pub fn eccentricity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInY)
    }

    /// Reads the attribute `EccentricityInZ : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "EccentricityInZ")]
    #[inline]
    pub fn eccentricity_in_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInZ)
    }
}

/// The single spot at which two joined objects touch.
///
/// The entity `IfcConnectionPointGeometry`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcconnectionpointgeometry.htm).
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Subtypes: [IfcConnectionPointEccentricity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionPointGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionPointGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionPointGeometry<'m>;
    POINT_ON_RELATING_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatingElement,
    POINT_ON_RELATED_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatedElement);

impl<'m> IfcConnectionPointGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// The contact point in the first object's coordinates.
    ///
    /// Reads the attribute `PointOnRelatingElement : IfcPointOrVertexPoint`.
    #[doc(alias = "PointOnRelatingElement")]
    #[inline]
    pub fn point_on_relating_element(&self) -> Result<IfcPointOrVertexPoint<'m>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatingElement)
    }

    /// The contact point in the second object's coordinates.
    ///
    /// Reads the attribute `PointOnRelatedElement : OPTIONAL IfcPointOrVertexPoint`.
    #[doc(alias = "PointOnRelatedElement")]
    #[inline]
    pub fn point_on_related_element(&self) -> Result<Option<IfcPointOrVertexPoint<'m>>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatedElement)
    }
}

/// The position and outline of the opening where two ports are coupled.
///
/// The entity `IfcConnectionPortGeometry`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcconnectionportgeometry.htm).
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionPortGeometry::location_at_relating_element] (required)
/// 2. [IfcConnectionPortGeometry::location_at_related_element]
/// 3. [IfcConnectionPortGeometry::profile_of_port] (required)
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionPortGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionPortGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionPortGeometry<'m>;
    LOCATION_AT_RELATING_ELEMENT: IfcAxis2Placement<'m> = LocationAtRelatingElement,
    LOCATION_AT_RELATED_ELEMENT: IfcAxis2Placement<'m> = LocationAtRelatedElement,
    PROFILE_OF_PORT: IfcProfileDef<'m> = ProfileOfPort);

impl<'m> IfcConnectionPortGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        location_at_relating_element: impl rt::Input<IfcAxis2Placement<'m>>,
        profile_of_port: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPortGeometry::LocationAtRelatingElement,
                location_at_relating_element.into_item(),
            ),
            (attr::IfcConnectionPortGeometry::ProfileOfPort, profile_of_port.into_item()),
        ])
    }

    /// Reads the attribute `LocationAtRelatingElement : IfcAxis2Placement`.
    #[doc(alias = "LocationAtRelatingElement")]
    #[inline]
    pub fn location_at_relating_element(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcConnectionPortGeometry::LocationAtRelatingElement)
    }

    /// Reads the attribute `LocationAtRelatedElement : OPTIONAL IfcAxis2Placement`.
    #[doc(alias = "LocationAtRelatedElement")]
    #[inline]
    pub fn location_at_related_element(&self) -> Result<Option<IfcAxis2Placement<'m>>> {
        support::get(self, attr::IfcConnectionPortGeometry::LocationAtRelatedElement)
    }

    /// Reads the attribute `ProfileOfPort : IfcProfileDef`.
    #[doc(alias = "ProfileOfPort")]
    #[inline]
    pub fn profile_of_port(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcConnectionPortGeometry::ProfileOfPort)
    }
}

/// The area over which two objects touch, most often a room and a wall that bounds it.
///
/// The entity `IfcConnectionSurfaceGeometry`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcconnectionsurfacegeometry.htm).
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionSurfaceGeometry::surface_on_relating_element] (required)
/// 2. [IfcConnectionSurfaceGeometry::surface_on_related_element]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::connection_geometry],
/// [IfcRelConnectsWithEccentricity::connection_constraint],
/// [IfcRelSpaceBoundary::connection_geometry].
pub struct IfcConnectionSurfaceGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionSurfaceGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionSurfaceGeometry<'m>;
    SURFACE_ON_RELATING_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatingElement,
    SURFACE_ON_RELATED_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatedElement);

impl<'m> IfcConnectionSurfaceGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        surface_on_relating_element: impl rt::Input<IfcSurfaceOrFaceSurface<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement,
                surface_on_relating_element.into_item(),
            ),
        ])
    }

    /// The contact area in the first object's coordinates, which for a space boundary are the room's.
    ///
    /// Reads the attribute `SurfaceOnRelatingElement : IfcSurfaceOrFaceSurface`.
    #[doc(alias = "SurfaceOnRelatingElement")]
    #[inline]
    pub fn surface_on_relating_element(&self) -> Result<IfcSurfaceOrFaceSurface<'m>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement)
    }

    /// The contact area in the second object's coordinates.
    ///
    /// Reads the attribute `SurfaceOnRelatedElement : OPTIONAL IfcSurfaceOrFaceSurface`.
    #[doc(alias = "SurfaceOnRelatedElement")]
    #[inline]
    pub fn surface_on_related_element(&self) -> Result<Option<IfcSurfaceOrFaceSurface<'m>>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatedElement)
    }
}

/// The base of requirements and limits that can be placed on objects or property values.
///
/// The abstract entity `IfcConstraint`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcconstraint.htm).
///
/// Subtypes: [IfcMetric], [IfcObjective].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
///
/// Inverse attributes: [IfcConstraint::classified_as], [IfcConstraint::relates_constraints],
/// [IfcConstraint::is_related_with], [IfcConstraint::properties_for_constraint],
/// [IfcConstraint::aggregates], [IfcConstraint::is_aggregated_in].
///
/// Referred to by: [IfcConstraintAggregationRelationship::relating_constraint],
/// [IfcConstraintAggregationRelationship::related_constraints],
/// [IfcConstraintClassificationRelationship::classified_constraint],
/// [IfcConstraintRelationship::relating_constraint],
/// [IfcConstraintRelationship::related_constraints],
/// [IfcPropertyConstraintRelationship::relating_constraint],
/// [IfcRelAssociatesConstraint::relating_constraint].
pub struct IfcConstraint<'m>(rt::Instance<'m>);
support::entity!(IfcConstraint, []);
support::attributes!(IfcConstraint<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CONSTRAINT_GRADE: IfcConstraintEnum = ConstraintGrade,
    CONSTRAINT_SOURCE: IfcLabel<'m> = ConstraintSource,
    CREATING_ACTOR: IfcActorSelect<'m> = CreatingActor,
    CREATION_TIME: IfcDateTimeSelect<'m> = CreationTime,
    USER_DEFINED_GRADE: IfcLabel<'m> = UserDefinedGrade);

impl<'m> IfcConstraint<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConstraint::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcConstraint::Description)
    }

    /// How binding the requirement is: hard, soft or advisory.
    ///
    /// Reads the attribute `ConstraintGrade : IfcConstraintEnum`.
    #[doc(alias = "ConstraintGrade")]
    #[inline]
    pub fn constraint_grade(&self) -> Result<IfcConstraintEnum> {
        support::get(self, attr::IfcConstraint::ConstraintGrade)
    }

    /// Reads the attribute `ConstraintSource : OPTIONAL IfcLabel`.
    #[doc(alias = "ConstraintSource")]
    #[inline]
    pub fn constraint_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::ConstraintSource)
    }

    /// Reads the attribute `CreatingActor : OPTIONAL IfcActorSelect`.
    #[doc(alias = "CreatingActor")]
    #[inline]
    pub fn creating_actor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcConstraint::CreatingActor)
    }

    /// Reads the attribute `CreationTime : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "CreationTime")]
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcConstraint::CreationTime)
    }

    /// Reads the attribute `UserDefinedGrade : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedGrade")]
    #[inline]
    pub fn user_defined_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::UserDefinedGrade)
    }

    /// The links to this requirement's category codes.
    ///
    /// Looks up the inverse attribute `ClassifiedAs : SET [0:?] OF
    /// IfcConstraintClassificationRelationship FOR ClassifiedConstraint`.
    #[doc(alias = "ClassifiedAs")]
    #[inline]
    pub fn classified_as(
        &self,
    ) -> rt::Inverse<'m, IfcConstraintClassificationRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::ClassifiedAs)
    }

    /// The links in which this is the main requirement.
    ///
    /// Looks up the inverse attribute `RelatesConstraints : SET [0:?] OF IfcConstraintRelationship
    /// FOR RelatingConstraint`.
    #[doc(alias = "RelatesConstraints")]
    #[inline]
    pub fn relates_constraints(&self) -> rt::Inverse<'m, IfcConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::RelatesConstraints)
    }

    /// The links in which this is a subordinate requirement.
    ///
    /// Looks up the inverse attribute `IsRelatedWith : SET [0:?] OF IfcConstraintRelationship FOR
    /// RelatedConstraints`.
    #[doc(alias = "IsRelatedWith")]
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::IsRelatedWith)
    }

    /// The links to the properties or other data that this requirement limits.
    ///
    /// Looks up the inverse attribute `PropertiesForConstraint : SET [0:?] OF
    /// IfcPropertyConstraintRelationship FOR RelatingConstraint`.
    #[doc(alias = "PropertiesForConstraint")]
    #[inline]
    pub fn properties_for_constraint(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::PropertiesForConstraint)
    }

    /// The links to the requirements that this one is composed of.
    ///
    /// Looks up the inverse attribute `Aggregates : SET [0:?] OF
    /// IfcConstraintAggregationRelationship FOR RelatingConstraint`.
    #[doc(alias = "Aggregates")]
    #[inline]
    pub fn aggregates(&self) -> rt::Inverse<'m, IfcConstraintAggregationRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::Aggregates)
    }

    /// The links to the combined requirements that include this one.
    ///
    /// Looks up the inverse attribute `IsAggregatedIn : SET [0:?] OF
    /// IfcConstraintAggregationRelationship FOR RelatedConstraints`.
    #[doc(alias = "IsAggregatedIn")]
    #[inline]
    pub fn is_aggregated_in(
        &self,
    ) -> rt::Inverse<'m, IfcConstraintAggregationRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::IsAggregatedIn)
    }

    /// A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.
    ///
    /// Checks the rule `IfcConstraint.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_constraint_wr11)
    }
}

/// A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.
pub(super) fn ifc_constraint_wr11(this: &Maybe<IfcConstraint>) -> Logical {
    this.constraint_grade().differs(IfcConstraintEnum::Userdefined)
        | (this.constraint_grade().equals(IfcConstraintEnum::Userdefined)
            & this.user_defined_grade().exists())
}

/// Builds one requirement out of several others with AND or OR.
///
/// The entity `IfcConstraintAggregationRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcconstraintaggregationrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConstraintAggregationRelationship::name]
/// 2. [IfcConstraintAggregationRelationship::description]
/// 3. [IfcConstraintAggregationRelationship::relating_constraint] (required)
/// 4. [IfcConstraintAggregationRelationship::related_constraints] (required)
/// 5. [IfcConstraintAggregationRelationship::logical_aggregator] (required)
pub struct IfcConstraintAggregationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcConstraintAggregationRelationship, []);
support::attributes!(IfcConstraintAggregationRelationship<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint,
    RELATED_CONSTRAINTS: rt::List<'m, IfcConstraint<'m>> = RelatedConstraints,
    LOGICAL_AGGREGATOR: IfcLogicalOperatorEnum = LogicalAggregator);

impl<'m> IfcConstraintAggregationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_constraints: impl rt::Input<rt::List<'m, IfcConstraint<'m>>>,
        logical_aggregator: impl rt::Input<IfcLogicalOperatorEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConstraintAggregationRelationship::RelatingConstraint,
                relating_constraint.into_item(),
            ),
            (
                attr::IfcConstraintAggregationRelationship::RelatedConstraints,
                related_constraints.into_item(),
            ),
            (
                attr::IfcConstraintAggregationRelationship::LogicalAggregator,
                logical_aggregator.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraintAggregationRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcConstraintAggregationRelationship::Description)
    }

    /// The whole: the combined requirement.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcConstraintAggregationRelationship::RelatingConstraint)
    }

    /// The parts: the requirements being combined.
    ///
    /// Reads the attribute `RelatedConstraints : LIST [1:?] OF UNIQUE IfcConstraint`.
    #[doc(alias = "RelatedConstraints")]
    #[inline]
    pub fn related_constraints(&self) -> Result<rt::List<'m, IfcConstraint<'m>>> {
        support::get(self, attr::IfcConstraintAggregationRelationship::RelatedConstraints)
    }

    /// Whether all of the parts must hold or just one.
    ///
    /// Reads the attribute `LogicalAggregator : IfcLogicalOperatorEnum`.
    #[doc(alias = "LogicalAggregator")]
    #[inline]
    pub fn logical_aggregator(&self) -> Result<IfcLogicalOperatorEnum> {
        support::get(self, attr::IfcConstraintAggregationRelationship::LogicalAggregator)
    }

    /// A constraint cannot be related to itself.
    ///
    /// Checks the rule `IfcConstraintAggregationRelationship.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_constraint_aggregation_relationship_wr11)
    }
}

/// A constraint cannot be related to itself.
pub(super) fn ifc_constraint_aggregation_relationship_wr11(
    this: &Maybe<IfcConstraintAggregationRelationship>,
) -> Logical {
    this.related_constraints().none(|temp| temp.same(this.relating_constraint()))
}

/// Files a requirement under category codes.
///
/// The entity `IfcConstraintClassificationRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcconstraintclassificationrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConstraintClassificationRelationship::classified_constraint] (required)
/// 2. [IfcConstraintClassificationRelationship::related_classifications] (required)
pub struct IfcConstraintClassificationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcConstraintClassificationRelationship, []);
support::attributes!(IfcConstraintClassificationRelationship<'m>;
    CLASSIFIED_CONSTRAINT: IfcConstraint<'m> = ClassifiedConstraint,
    RELATED_CLASSIFICATIONS: rt::List<'m, IfcClassificationNotationSelect<'m>> = RelatedClassifications);

impl<'m> IfcConstraintClassificationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        classified_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_classifications: impl rt::Input<
            rt::List<'m, IfcClassificationNotationSelect<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConstraintClassificationRelationship::ClassifiedConstraint,
                classified_constraint.into_item(),
            ),
            (
                attr::IfcConstraintClassificationRelationship::RelatedClassifications,
                related_classifications.into_item(),
            ),
        ])
    }

    /// The requirement being filed.
    ///
    /// Reads the attribute `ClassifiedConstraint : IfcConstraint`.
    #[doc(alias = "ClassifiedConstraint")]
    #[inline]
    pub fn classified_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(
            self,
            attr::IfcConstraintClassificationRelationship::ClassifiedConstraint,
        )
    }

    /// The codes that it is filed under.
    ///
    /// Reads the attribute `RelatedClassifications : SET [1:?] OF IfcClassificationNotationSelect`.
    #[doc(alias = "RelatedClassifications")]
    #[inline]
    pub fn related_classifications(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationNotationSelect<'m>>> {
        support::get(
            self,
            attr::IfcConstraintClassificationRelationship::RelatedClassifications,
        )
    }
}

/// A general link from one requirement to others that bear on it.
///
/// The entity `IfcConstraintRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcconstraintrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConstraintRelationship::name]
/// 2. [IfcConstraintRelationship::description]
/// 3. [IfcConstraintRelationship::relating_constraint] (required)
/// 4. [IfcConstraintRelationship::related_constraints] (required)
pub struct IfcConstraintRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcConstraintRelationship, []);
support::attributes!(IfcConstraintRelationship<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint,
    RELATED_CONSTRAINTS: rt::List<'m, IfcConstraint<'m>> = RelatedConstraints);

impl<'m> IfcConstraintRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_constraints: impl rt::Input<rt::List<'m, IfcConstraint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConstraintRelationship::RelatingConstraint,
                relating_constraint.into_item(),
            ),
            (
                attr::IfcConstraintRelationship::RelatedConstraints,
                related_constraints.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraintRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcConstraintRelationship::Description)
    }

    /// The main requirement.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcConstraintRelationship::RelatingConstraint)
    }

    /// The requirements tied to the main one.
    ///
    /// Reads the attribute `RelatedConstraints : SET [1:?] OF IfcConstraint`.
    #[doc(alias = "RelatedConstraints")]
    #[inline]
    pub fn related_constraints(&self) -> Result<rt::List<'m, IfcConstraint<'m>>> {
        support::get(self, attr::IfcConstraintRelationship::RelatedConstraints)
    }

    /// A constraint cannot be related to itself.
    ///
    /// Checks the rule `IfcConstraintRelationship.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_constraint_relationship_wr11)
    }
}

/// A constraint cannot be related to itself.
pub(super) fn ifc_constraint_relationship_wr11(
    this: &Maybe<IfcConstraintRelationship>,
) -> Logical {
    this.related_constraints().none(|temp| temp.same(this.relating_constraint()))
}

/// The use of machinery, such as a crane or excavator, to get building work done.
///
/// The entity `IfcConstructionEquipmentResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstructionmgmtdomain/lexical/ifcconstructionequipmentresource.htm).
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
pub struct IfcConstructionEquipmentResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionEquipmentResource: IfcConstructionResource, []);

impl<'m> IfcConstructionEquipmentResource<'m> {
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

/// A supply of bulk material, such as sand or concrete, that building work uses up.
///
/// The entity `IfcConstructionMaterialResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstructionmgmtdomain/lexical/ifcconstructionmaterialresource.htm).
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
/// 10. [IfcConstructionMaterialResource::suppliers]
/// 11. [IfcConstructionMaterialResource::usage_ratio]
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
pub struct IfcConstructionMaterialResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionMaterialResource: IfcConstructionResource, []);
support::attributes!(IfcConstructionMaterialResource<'m>;
    SUPPLIERS: rt::List<'m, IfcActorSelect<'m>> = Suppliers,
    USAGE_RATIO: IfcRatioMeasure = UsageRatio);

impl<'m> IfcConstructionMaterialResource<'m> {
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

    /// Reads the attribute `Suppliers : OPTIONAL SET [1:?] OF IfcActorSelect`.
    #[doc(alias = "Suppliers")]
    #[inline]
    pub fn suppliers(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get(self, attr::IfcConstructionMaterialResource::Suppliers)
    }

    /// How much of the supplied material ends up in use rather than wasted.
    ///
    /// Reads the attribute `UsageRatio : OPTIONAL IfcRatioMeasure`.
    #[doc(alias = "UsageRatio")]
    #[inline]
    pub fn usage_ratio(&self) -> Result<Option<IfcRatioMeasure>> {
        support::get(self, attr::IfcConstructionMaterialResource::UsageRatio)
    }

    /// The resource can be in at most one assignment.
    ///
    /// Checks the rule `IfcConstructionMaterialResource.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_construction_material_resource_wr1)
    }

    /// The resource's assignment must be for products.
    ///
    /// Checks the rule `IfcConstructionMaterialResource.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_construction_material_resource_wr2)
    }
}

/// The resource can be in at most one assignment.
pub(super) fn ifc_construction_material_resource_wr1(
    this: &Maybe<IfcConstructionMaterialResource>,
) -> Logical {
    this.resource_of().sizeof().at_most(1)
}

/// The resource's assignment must be for products.
pub(super) fn ifc_construction_material_resource_wr2(
    this: &Maybe<IfcConstructionMaterialResource>,
) -> Logical {
    (!this.resource_of().at(1).exists())
        .or(|| {
            this
                .resource_of()
                .at(1)
                .related_objects_type()
                .equals(IfcObjectTypeEnum::Product)
        })
}

/// The use of a made item, such as formwork or a precast unit, as an input to building work.
///
/// The entity `IfcConstructionProductResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstructionmgmtdomain/lexical/ifcconstructionproductresource.htm).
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
pub struct IfcConstructionProductResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionProductResource: IfcConstructionResource, []);

impl<'m> IfcConstructionProductResource<'m> {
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

    /// The resource can be in at most one assignment.
    ///
    /// Checks the rule `IfcConstructionProductResource.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_construction_product_resource_wr1)
    }

    /// The resource's assignment must be for products.
    ///
    /// Checks the rule `IfcConstructionProductResource.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_construction_product_resource_wr2)
    }
}

/// The resource can be in at most one assignment.
pub(super) fn ifc_construction_product_resource_wr1(
    this: &Maybe<IfcConstructionProductResource>,
) -> Logical {
    this.resource_of().sizeof().at_most(1)
}

/// The resource's assignment must be for products.
pub(super) fn ifc_construction_product_resource_wr2(
    this: &Maybe<IfcConstructionProductResource>,
) -> Logical {
    (!this.resource_of().at(1).exists())
        .or(|| {
            this
                .resource_of()
                .at(1)
                .related_objects_type()
                .equals(IfcObjectTypeEnum::Product)
        })
}

/// The base of what building work draws on: labour, crews, machinery, materials, products and
/// subcontracts.
///
/// The abstract entity `IfcConstructionResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstructionmgmtdomain/lexical/ifcconstructionresource.htm).
///
/// Supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionEquipmentResource], [IfcConstructionMaterialResource],
/// [IfcConstructionProductResource], [IfcCrewResource], [IfcLaborResource], [IfcSubContractResource].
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
pub struct IfcConstructionResource<'m>(IfcResource<'m>);
support::entity!(IfcConstructionResource: IfcResource, []);
support::attributes!(IfcConstructionResource<'m>;
    RESOURCE_IDENTIFIER: IfcIdentifier<'m> = ResourceIdentifier,
    RESOURCE_GROUP: IfcLabel<'m> = ResourceGroup,
    RESOURCE_CONSUMPTION: IfcResourceConsumptionEnum = ResourceConsumption,
    BASE_QUANTITY: IfcMeasureWithUnit<'m> = BaseQuantity);

impl<'m> IfcConstructionResource<'m> {
    /// Reads the attribute `ResourceIdentifier : OPTIONAL IfcIdentifier`.
    #[doc(alias = "ResourceIdentifier")]
    #[inline]
    pub fn resource_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcConstructionResource::ResourceIdentifier)
    }

    /// Reads the attribute `ResourceGroup : OPTIONAL IfcLabel`.
    #[doc(alias = "ResourceGroup")]
    #[inline]
    pub fn resource_group(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstructionResource::ResourceGroup)
    }

    /// Reads the attribute `ResourceConsumption : OPTIONAL IfcResourceConsumptionEnum`.
    #[doc(alias = "ResourceConsumption")]
    #[inline]
    pub fn resource_consumption(&self) -> Result<Option<IfcResourceConsumptionEnum>> {
        support::get(self, attr::IfcConstructionResource::ResourceConsumption)
    }

    /// How much of the resource the job needs, such as hours or volume.
    ///
    /// Reads the attribute `BaseQuantity : OPTIONAL IfcMeasureWithUnit`.
    #[doc(alias = "BaseQuantity")]
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcConstructionResource::BaseQuantity)
    }
}

/// A unit that cannot be converted to SI, such as pieces or bags.
///
/// The entity `IfcContextDependentUnit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifccontextdependentunit.htm).
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcContextDependentUnit::name] (required)
///
/// Referred to as one of its supertypes by: [IfcDerivedUnitElement::unit],
/// [IfcMeasureWithUnit::unit_component], [IfcPhysicalSimpleQuantity::unit],
/// [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit], [IfcPropertyListValue::unit],
/// [IfcPropertySingleValue::unit], [IfcPropertyTableValue::defining_unit],
/// [IfcPropertyTableValue::defined_unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
///
/// Inherits rules from: [IfcNamedUnit].
pub struct IfcContextDependentUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcContextDependentUnit: IfcNamedUnit, []);
support::attributes!(IfcContextDependentUnit<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcContextDependentUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcContextDependentUnit::Name, name.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcContextDependentUnit::Name)
    }
}

/// The base of things that govern work or products, such as schedules, cost items, permits and
/// orders.
///
/// The abstract entity `IfcControl`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifccontrol.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActionRequest], [IfcConditionCriterion], [IfcCostItem], [IfcCostSchedule],
/// [IfcEquipmentStandard], [IfcFurnitureStandard], [IfcPerformanceHistory], [IfcPermit],
/// [IfcProjectOrder], [IfcProjectOrderRecord], [IfcScheduleTimeControl], [IfcServiceLife],
/// [IfcSpaceProgram], [IfcTimeSeriesSchedule], [IfcWorkControl].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcControl::controls].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToControl::relating_control].
///
/// Referred to as one of its supertypes by: [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcControl<'m>(IfcObject<'m>);
support::entity!(IfcControl: IfcObject, []);

impl<'m> IfcControl<'m> {
    /// The relationships that list the objects which this one governs.
    ///
    /// Looks up the inverse attribute `Controls : SET [0:?] OF IfcRelAssignsToControl FOR
    /// RelatingControl`.
    #[doc(alias = "Controls")]
    #[inline]
    pub fn controls(&self) -> rt::Inverse<'m, IfcRelAssignsToControl<'m>> {
        support::inverse(self, attr::IfcControl::Controls)
    }
}

/// A model of automation logic unit, with the settings common to all that are deployed.
///
/// The entity `IfcControllerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifccontrollertype.htm).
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
/// 10. [IfcControllerType::predefined_type] (required)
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
pub struct IfcControllerType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcControllerType: IfcDistributionControlElementType, []);
support::attributes!(IfcControllerType<'m>;
    PREDEFINED_TYPE: IfcControllerTypeEnum = PredefinedType);

impl<'m> IfcControllerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcControllerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcControllerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcControllerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcControllerTypeEnum> {
        support::get(self, attr::IfcControllerType::PredefinedType)
    }
}

/// A unit defined as a multiple of another, such as the inch or the degree.
///
/// The entity `IfcConversionBasedUnit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcconversionbasedunit.htm).
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
///
/// Referred to as one of its supertypes by: [IfcDerivedUnitElement::unit],
/// [IfcMeasureWithUnit::unit_component], [IfcPhysicalSimpleQuantity::unit],
/// [IfcPropertyBoundedValue::unit], [IfcPropertyEnumeration::unit], [IfcPropertyListValue::unit],
/// [IfcPropertySingleValue::unit], [IfcPropertyTableValue::defining_unit],
/// [IfcPropertyTableValue::defined_unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
///
/// Inherits rules from: [IfcNamedUnit].
pub struct IfcConversionBasedUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcConversionBasedUnit: IfcNamedUnit, []);
support::attributes!(IfcConversionBasedUnit<'m>; NAME: IfcLabel<'m> = Name,
    CONVERSION_FACTOR: IfcMeasureWithUnit<'m> = ConversionFactor);

impl<'m> IfcConversionBasedUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
        conversion_factor: impl rt::Input<IfcMeasureWithUnit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcConversionBasedUnit::Name, name.into_item()),
            (attr::IfcConversionBasedUnit::ConversionFactor, conversion_factor.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::Name)
    }

    /// What one of this unit equals in the other, such as 25.4 millimetres for an inch.
    ///
    /// Reads the attribute `ConversionFactor : IfcMeasureWithUnit`.
    #[doc(alias = "ConversionFactor")]
    #[inline]
    pub fn conversion_factor(&self) -> Result<IfcMeasureWithUnit<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::ConversionFactor)
    }
}

/// A model of chilled ceiling unit, active or passive, described once for all rooms that use it.
///
/// The entity `IfcCooledBeamType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccooledbeamtype.htm).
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
/// 10. [IfcCooledBeamType::predefined_type] (required)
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
pub struct IfcCooledBeamType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCooledBeamType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCooledBeamType<'m>;
    PREDEFINED_TYPE: IfcCooledBeamTypeEnum = PredefinedType);

impl<'m> IfcCooledBeamType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCooledBeamTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCooledBeamType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCooledBeamTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCooledBeamTypeEnum> {
        support::get(self, attr::IfcCooledBeamType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcCooledBeamType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cooled_beam_type_wr1(this: &Maybe<IfcCooledBeamType>) -> Logical {
    this.predefined_type().differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCooledBeamTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A model of evaporative heat-rejection unit and the ratings that its installations share.
///
/// The entity `IfcCoolingTowerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccoolingtowertype.htm).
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
/// 10. [IfcCoolingTowerType::predefined_type] (required)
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
pub struct IfcCoolingTowerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCoolingTowerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCoolingTowerType<'m>;
    PREDEFINED_TYPE: IfcCoolingTowerTypeEnum = PredefinedType);

impl<'m> IfcCoolingTowerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCoolingTowerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCoolingTowerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCoolingTowerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoolingTowerTypeEnum> {
        support::get(self, attr::IfcCoolingTowerType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcCoolingTowerType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cooling_tower_type_wr1(this: &Maybe<IfcCoolingTowerType>) -> Logical {
    this.predefined_type().differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoolingTowerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A time zone, given as hours and minutes away from UTC.
///
/// The entity `IfcCoordinatedUniversalTimeOffset`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifccoordinateduniversaltimeoffset.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCoordinatedUniversalTimeOffset::hour_offset] (required)
/// 2. [IfcCoordinatedUniversalTimeOffset::minute_offset]
/// 3. [IfcCoordinatedUniversalTimeOffset::sense] (required)
///
/// Referred to by: [IfcLocalTime::zone].
pub struct IfcCoordinatedUniversalTimeOffset<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinatedUniversalTimeOffset, []);
support::attributes!(IfcCoordinatedUniversalTimeOffset<'m>; HOUR_OFFSET: IfcHourInDay = HourOffset,
    MINUTE_OFFSET: IfcMinuteInHour = MinuteOffset, SENSE: IfcAheadOrBehind = Sense);

impl IfcCoordinatedUniversalTimeOffset<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        hour_offset: impl rt::Input<IfcHourInDay>,
        sense: impl rt::Input<IfcAheadOrBehind>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCoordinatedUniversalTimeOffset::HourOffset, hour_offset.into_item()),
            (attr::IfcCoordinatedUniversalTimeOffset::Sense, sense.into_item()),
        ])
    }

    /// Reads the attribute `HourOffset : IfcHourInDay`.
    #[doc(alias = "HourOffset")]
    #[inline]
    pub fn hour_offset(&self) -> Result<IfcHourInDay> {
        support::get(self, attr::IfcCoordinatedUniversalTimeOffset::HourOffset)
    }

    /// Reads the attribute `MinuteOffset : OPTIONAL IfcMinuteInHour`.
    #[doc(alias = "MinuteOffset")]
    #[inline]
    pub fn minute_offset(&self) -> Result<Option<IfcMinuteInHour>> {
        support::get(self, attr::IfcCoordinatedUniversalTimeOffset::MinuteOffset)
    }

    /// Whether local time is ahead of UTC or behind it.
    ///
    /// Reads the attribute `Sense : IfcAheadOrBehind`.
    #[doc(alias = "Sense")]
    #[inline]
    pub fn sense(&self) -> Result<IfcAheadOrBehind> {
        support::get(self, attr::IfcCoordinatedUniversalTimeOffset::Sense)
    }
}

/// One line of an estimate or bill, with its rates and quantities. Lines can be nested to form
/// subtotals.
///
/// The entity `IfcCostItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifccostitem.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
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
pub struct IfcCostItem<'m>(IfcControl<'m>);
support::entity!(IfcCostItem: IfcControl, []);

impl<'m> IfcCostItem<'m> {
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

/// A document made of cost lines, such as an estimate, budget or bill of quantities.
///
/// The entity `IfcCostSchedule`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifccostschedule.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcCostSchedule::submitted_by]
/// 7. [IfcCostSchedule::prepared_by]
/// 8. [IfcCostSchedule::submitted_on]
/// 9. [IfcCostSchedule::status]
/// 10. [IfcCostSchedule::target_users]
/// 11. [IfcCostSchedule::update_date]
/// 12. [IfcCostSchedule::id] (required)
/// 13. [IfcCostSchedule::predefined_type] (required)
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
/// Must be unique: `GlobalId`, `ID`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcCostSchedule<'m>(IfcControl<'m>);
support::entity!(IfcCostSchedule: IfcControl, []);
support::attributes!(IfcCostSchedule<'m>; SUBMITTED_BY: IfcActorSelect<'m> = SubmittedBy,
    PREPARED_BY: IfcActorSelect<'m> = PreparedBy,
    SUBMITTED_ON: IfcDateTimeSelect<'m> = SubmittedOn, STATUS: IfcLabel<'m> = Status,
    TARGET_USERS: rt::List<'m, IfcActorSelect<'m>> = TargetUsers,
    UPDATE_DATE: IfcDateTimeSelect<'m> = UpdateDate, ID: IfcIdentifier<'m> = Id,
    PREDEFINED_TYPE: IfcCostScheduleTypeEnum = PredefinedType);

impl<'m> IfcCostSchedule<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        id: impl rt::Input<IfcIdentifier<'m>>,
        predefined_type: impl rt::Input<IfcCostScheduleTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCostSchedule::Id, id.into_item()),
            (attr::IfcCostSchedule::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `SubmittedBy : OPTIONAL IfcActorSelect`.
    #[doc(alias = "SubmittedBy")]
    #[inline]
    pub fn submitted_by(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcCostSchedule::SubmittedBy)
    }

    /// Reads the attribute `PreparedBy : OPTIONAL IfcActorSelect`.
    #[doc(alias = "PreparedBy")]
    #[inline]
    pub fn prepared_by(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcCostSchedule::PreparedBy)
    }

    /// Reads the attribute `SubmittedOn : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "SubmittedOn")]
    #[inline]
    pub fn submitted_on(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcCostSchedule::SubmittedOn)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCostSchedule::Status)
    }

    /// Reads the attribute `TargetUsers : OPTIONAL SET [1:?] OF IfcActorSelect`.
    #[doc(alias = "TargetUsers")]
    #[inline]
    pub fn target_users(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get(self, attr::IfcCostSchedule::TargetUsers)
    }

    /// Reads the attribute `UpdateDate : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "UpdateDate")]
    #[inline]
    pub fn update_date(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcCostSchedule::UpdateDate)
    }

    /// Reads the attribute `ID : IfcIdentifier`.
    #[doc(alias = "ID")]
    #[inline]
    pub fn id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcCostSchedule::Id)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCostScheduleTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCostScheduleTypeEnum> {
        support::get(self, attr::IfcCostSchedule::PredefinedType)
    }
}

/// A price, rate or surcharge, which may be computed from other ones.
///
/// The entity `IfcCostValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccostresource/lexical/ifccostvalue.htm).
///
/// Supertypes: [IfcAppliedValue].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAppliedValue::name]
/// 2. [IfcAppliedValue::description]
/// 3. [IfcAppliedValue::applied_value]
/// 4. [IfcAppliedValue::unit_basis]
/// 5. [IfcAppliedValue::applicable_date]
/// 6. [IfcAppliedValue::fixed_until_date]
/// 7. [IfcCostValue::cost_type] (required)
/// 8. [IfcCostValue::condition]
///
/// Inherited inverse attributes: [IfcAppliedValue::values_referenced],
/// [IfcAppliedValue::value_of_components], [IfcAppliedValue::is_component_in].
///
/// Referred to by: [IfcAsset::original_value], [IfcAsset::current_value],
/// [IfcAsset::total_replacement_cost], [IfcAsset::depreciated_value], [IfcInventory::current_value],
/// [IfcInventory::original_value], [IfcMetric::data_value].
///
/// Referred to as one of its supertypes by: [IfcAppliedValueRelationship::component_of_total],
/// [IfcAppliedValueRelationship::components], [IfcPropertyReferenceValue::property_reference],
/// [IfcReferencesValueDocument::referencing_values],
/// [IfcRelAssociatesAppliedValue::relating_applied_value].
///
/// Inherits rules from: [IfcAppliedValue].
pub struct IfcCostValue<'m>(IfcAppliedValue<'m>);
support::entity!(IfcCostValue: IfcAppliedValue, [IfcMetricValueSelect]);
support::attributes!(IfcCostValue<'m>; COST_TYPE: IfcLabel<'m> = CostType,
    CONDITION: IfcText<'m> = Condition);

impl<'m> IfcCostValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cost_type: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcCostValue::CostType, cost_type.into_item())])
    }

    /// Reads the attribute `CostType : IfcLabel`.
    #[doc(alias = "CostType")]
    #[inline]
    pub fn cost_type(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcCostValue::CostType)
    }

    /// Reads the attribute `Condition : OPTIONAL IfcText`.
    #[doc(alias = "Condition")]
    #[inline]
    pub fn condition(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcCostValue::Condition)
    }
}

/// A finish laid over something else, such as flooring, a ceiling, cladding or insulation.
///
/// The entity `IfcCovering`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifccovering.htm).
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
/// 9. [IfcCovering::predefined_type]
///
/// Inverse attributes: [IfcCovering::covers_spaces], [IfcCovering::covers].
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
/// Referred to by: [IfcRelCoversBldgElements::related_coverings],
/// [IfcRelCoversSpaces::related_coverings].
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
pub struct IfcCovering<'m>(IfcBuildingElement<'m>);
support::entity!(IfcCovering: IfcBuildingElement, []);
support::attributes!(IfcCovering<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCovering<'m> {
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
    /// Reads the attribute `PredefinedType : OPTIONAL IfcCoveringTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoveringTypeEnum>> {
        support::get(self, attr::IfcCovering::PredefinedType)
    }

    /// The relationship to the room that this finish faces.
    ///
    /// Looks up the inverse attribute `CoversSpaces : SET [0:1] OF IfcRelCoversSpaces FOR
    /// RelatedCoverings`.
    #[doc(alias = "CoversSpaces")]
    #[inline]
    pub fn covers_spaces(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcCovering::CoversSpaces)
    }

    /// The relationship to the element that this finish is laid on.
    ///
    /// Looks up the inverse attribute `Covers : SET [0:1] OF IfcRelCoversBldgElements FOR
    /// RelatedCoverings`.
    #[doc(alias = "Covers")]
    #[inline]
    pub fn covers(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcCovering::Covers)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcCovering.WR61`.
    #[doc(alias = "WR61")]
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_covering_wr61)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_covering_wr61(this: &Maybe<IfcCovering>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCoveringTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoveringTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// A finish specification, such as one carpet or ceiling tile, shared by all areas that have it.
///
/// The entity `IfcCoveringType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifccoveringtype.htm).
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
/// 10. [IfcCoveringType::predefined_type] (required)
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
pub struct IfcCoveringType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcCoveringType: IfcBuildingElementType, []);
support::attributes!(IfcCoveringType<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCoveringType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCoveringTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCoveringType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCoveringTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoveringTypeEnum> {
        support::get(self, attr::IfcCoveringType::PredefinedType)
    }
}

/// The cross section of a wide-footed rail for cranes to run on.
///
/// The entity `IfcCraneRailAShapeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifccranerailashapeprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcCraneRailAShapeProfileDef::overall_height] (required)
/// 5. [IfcCraneRailAShapeProfileDef::base_width2] (required)
/// 6. [IfcCraneRailAShapeProfileDef::radius]
/// 7. [IfcCraneRailAShapeProfileDef::head_width] (required)
/// 8. [IfcCraneRailAShapeProfileDef::head_depth2] (required)
/// 9. [IfcCraneRailAShapeProfileDef::head_depth3] (required)
/// 10. [IfcCraneRailAShapeProfileDef::web_thickness] (required)
/// 11. [IfcCraneRailAShapeProfileDef::base_width4] (required)
/// 12. [IfcCraneRailAShapeProfileDef::base_depth1] (required)
/// 13. [IfcCraneRailAShapeProfileDef::base_depth2] (required)
/// 14. [IfcCraneRailAShapeProfileDef::base_depth3] (required)
/// 15. [IfcCraneRailAShapeProfileDef::centre_of_gravity_in_y]
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcCraneRailAShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCraneRailAShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCraneRailAShapeProfileDef<'m>;
    OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    BASE_WIDTH2: IfcPositiveLengthMeasure = BaseWidth2, RADIUS: IfcPositiveLengthMeasure = Radius,
    HEAD_WIDTH: IfcPositiveLengthMeasure = HeadWidth,
    HEAD_DEPTH2: IfcPositiveLengthMeasure = HeadDepth2,
    HEAD_DEPTH3: IfcPositiveLengthMeasure = HeadDepth3,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    BASE_WIDTH4: IfcPositiveLengthMeasure = BaseWidth4,
    BASE_DEPTH1: IfcPositiveLengthMeasure = BaseDepth1,
    BASE_DEPTH2: IfcPositiveLengthMeasure = BaseDepth2,
    BASE_DEPTH3: IfcPositiveLengthMeasure = BaseDepth3,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcCraneRailAShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        overall_height: impl rt::Input<IfcPositiveLengthMeasure>,
        base_width2: impl rt::Input<IfcPositiveLengthMeasure>,
        head_width: impl rt::Input<IfcPositiveLengthMeasure>,
        head_depth2: impl rt::Input<IfcPositiveLengthMeasure>,
        head_depth3: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        base_width4: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth1: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth2: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth3: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::OverallHeight, overall_height.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseWidth2, base_width2.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::HeadWidth, head_width.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::HeadDepth2, head_depth2.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::HeadDepth3, head_depth3.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseWidth4, base_width4.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseDepth1, base_depth1.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseDepth2, base_depth2.into_item()),
            (attr::IfcCraneRailAShapeProfileDef::BaseDepth3, base_depth3.into_item()),
        ])
    }

    /// Reads the attribute `OverallHeight : IfcPositiveLengthMeasure`.
    #[doc(alias = "OverallHeight")]
    #[inline]
    pub fn overall_height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::OverallHeight)
    }

    /// Reads the attribute `BaseWidth2 : IfcPositiveLengthMeasure`.
    #[doc(alias = "BaseWidth2")]
    #[inline]
    pub fn base_width2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseWidth2)
    }

    /// Reads the attribute `Radius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::Radius)
    }

    /// Reads the attribute `HeadWidth : IfcPositiveLengthMeasure`.
    #[doc(alias = "HeadWidth")]
    #[inline]
    pub fn head_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::HeadWidth)
    }

    /// Reads the attribute `HeadDepth2 : IfcPositiveLengthMeasure`.
    #[doc(alias = "HeadDepth2")]
    #[inline]
    pub fn head_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::HeadDepth2)
    }

    /// Reads the attribute `HeadDepth3 : IfcPositiveLengthMeasure`.
    #[doc(alias = "HeadDepth3")]
    #[inline]
    pub fn head_depth3(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::HeadDepth3)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `BaseWidth4 : IfcPositiveLengthMeasure`.
    #[doc(alias = "BaseWidth4")]
    #[inline]
    pub fn base_width4(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseWidth4)
    }

    /// Reads the attribute `BaseDepth1 : IfcPositiveLengthMeasure`.
    #[doc(alias = "BaseDepth1")]
    #[inline]
    pub fn base_depth1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseDepth1)
    }

    /// Reads the attribute `BaseDepth2 : IfcPositiveLengthMeasure`.
    #[doc(alias = "BaseDepth2")]
    #[inline]
    pub fn base_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseDepth2)
    }

    /// Reads the attribute `BaseDepth3 : IfcPositiveLengthMeasure`.
    #[doc(alias = "BaseDepth3")]
    #[inline]
    pub fn base_depth3(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseDepth3)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::CentreOfGravityInY)
    }
}

/// The cross section of a form F rail for cranes to run on, which has no wide foot.
///
/// The entity `IfcCraneRailFShapeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifccranerailfshapeprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcCraneRailFShapeProfileDef::overall_height] (required)
/// 5. [IfcCraneRailFShapeProfileDef::head_width] (required)
/// 6. [IfcCraneRailFShapeProfileDef::radius]
/// 7. [IfcCraneRailFShapeProfileDef::head_depth2] (required)
/// 8. [IfcCraneRailFShapeProfileDef::head_depth3] (required)
/// 9. [IfcCraneRailFShapeProfileDef::web_thickness] (required)
/// 10. [IfcCraneRailFShapeProfileDef::base_depth1] (required)
/// 11. [IfcCraneRailFShapeProfileDef::base_depth2] (required)
/// 12. [IfcCraneRailFShapeProfileDef::centre_of_gravity_in_y]
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcCraneRailFShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCraneRailFShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCraneRailFShapeProfileDef<'m>;
    OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    HEAD_WIDTH: IfcPositiveLengthMeasure = HeadWidth, RADIUS: IfcPositiveLengthMeasure = Radius,
    HEAD_DEPTH2: IfcPositiveLengthMeasure = HeadDepth2,
    HEAD_DEPTH3: IfcPositiveLengthMeasure = HeadDepth3,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    BASE_DEPTH1: IfcPositiveLengthMeasure = BaseDepth1,
    BASE_DEPTH2: IfcPositiveLengthMeasure = BaseDepth2,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcCraneRailFShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        overall_height: impl rt::Input<IfcPositiveLengthMeasure>,
        head_width: impl rt::Input<IfcPositiveLengthMeasure>,
        head_depth2: impl rt::Input<IfcPositiveLengthMeasure>,
        head_depth3: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth1: impl rt::Input<IfcPositiveLengthMeasure>,
        base_depth2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::OverallHeight, overall_height.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::HeadWidth, head_width.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::HeadDepth2, head_depth2.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::HeadDepth3, head_depth3.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::BaseDepth1, base_depth1.into_item()),
            (attr::IfcCraneRailFShapeProfileDef::BaseDepth2, base_depth2.into_item()),
        ])
    }

    /// Reads the attribute `OverallHeight : IfcPositiveLengthMeasure`.
    #[doc(alias = "OverallHeight")]
    #[inline]
    pub fn overall_height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::OverallHeight)
    }

    /// Reads the attribute `HeadWidth : IfcPositiveLengthMeasure`.
    #[doc(alias = "HeadWidth")]
    #[inline]
    pub fn head_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::HeadWidth)
    }

    /// Reads the attribute `Radius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::Radius)
    }

    /// Reads the attribute `HeadDepth2 : IfcPositiveLengthMeasure`.
    #[doc(alias = "HeadDepth2")]
    #[inline]
    pub fn head_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::HeadDepth2)
    }

    /// Reads the attribute `HeadDepth3 : IfcPositiveLengthMeasure`.
    #[doc(alias = "HeadDepth3")]
    #[inline]
    pub fn head_depth3(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::HeadDepth3)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `BaseDepth1 : IfcPositiveLengthMeasure`.
    #[doc(alias = "BaseDepth1")]
    #[inline]
    pub fn base_depth1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::BaseDepth1)
    }

    /// Reads the attribute `BaseDepth2 : IfcPositiveLengthMeasure`.
    #[doc(alias = "BaseDepth2")]
    #[inline]
    pub fn base_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::BaseDepth2)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::CentreOfGravityInY)
    }
}

/// A team of workers and their machinery, planned as one unit.
///
/// The entity `IfcCrewResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstructionmgmtdomain/lexical/ifccrewresource.htm).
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
pub struct IfcCrewResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcCrewResource: IfcConstructionResource, []);

impl<'m> IfcCrewResource<'m> {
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

/// The base of simple solids, such as boxes, spheres and cones, that Boolean operations combine.
///
/// The abstract entity `IfcCsgPrimitive3D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifccsgprimitive3d.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBlock], [IfcRectangularPyramid], [IfcRightCircularCone], [IfcRightCircularCylinder],
/// [IfcSphere].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcBooleanResult::first_operand], [IfcBooleanResult::second_operand],
/// [IfcCsgSolid::tree_root_expression].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCsgPrimitive3D<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCsgPrimitive3D: IfcGeometricRepresentationItem, [IfcBooleanOperand,
    IfcCsgSelect]);
support::attributes!(IfcCsgPrimitive3D<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcCsgPrimitive3D<'m> {
    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcCsgPrimitive3D::Position)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCsgPrimitive3D::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_csg_primitive3_d_dim<'m>(
    _: &Maybe<'m, IfcCsgPrimitive3D<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// A solid built by adding, subtracting and intersecting simpler solids (constructive solid
/// geometry).
///
/// The entity `IfcCsgSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifccsgsolid.htm).
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgSolid::tree_root_expression] (required)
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
pub struct IfcCsgSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcCsgSolid: IfcSolidModel, []);
support::attributes!(IfcCsgSolid<'m>; TREE_ROOT_EXPRESSION: IfcCsgSelect<'m> = TreeRootExpression);

impl<'m> IfcCsgSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(tree_root_expression: impl rt::Input<IfcCsgSelect<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgSolid::TreeRootExpression, tree_root_expression.into_item()),
        ])
    }

    /// The final operation, or lone primitive, that yields the solid.
    ///
    /// Reads the attribute `TreeRootExpression : IfcCsgSelect`.
    #[doc(alias = "TreeRootExpression")]
    #[inline]
    pub fn tree_root_expression(&self) -> Result<IfcCsgSelect<'m>> {
        support::get(self, attr::IfcCsgSolid::TreeRootExpression)
    }
}

/// An exchange rate between two currencies, with its date and where it came from.
///
/// The entity `IfcCurrencyRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccostresource/lexical/ifccurrencyrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurrencyRelationship::relating_monetary_unit] (required)
/// 2. [IfcCurrencyRelationship::related_monetary_unit] (required)
/// 3. [IfcCurrencyRelationship::exchange_rate] (required)
/// 4. [IfcCurrencyRelationship::rate_date_time] (required)
/// 5. [IfcCurrencyRelationship::rate_source]
pub struct IfcCurrencyRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcCurrencyRelationship, []);
support::attributes!(IfcCurrencyRelationship<'m>;
    RELATING_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatingMonetaryUnit,
    RELATED_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatedMonetaryUnit,
    EXCHANGE_RATE: IfcPositiveRatioMeasure = ExchangeRate,
    RATE_DATE_TIME: IfcDateAndTime<'m> = RateDateTime,
    RATE_SOURCE: IfcLibraryInformation<'m> = RateSource);

impl<'m> IfcCurrencyRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        related_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        exchange_rate: impl rt::Input<IfcPositiveRatioMeasure>,
        rate_date_time: impl rt::Input<IfcDateAndTime<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurrencyRelationship::RelatingMonetaryUnit,
                relating_monetary_unit.into_item(),
            ),
            (
                attr::IfcCurrencyRelationship::RelatedMonetaryUnit,
                related_monetary_unit.into_item(),
            ),
            (attr::IfcCurrencyRelationship::ExchangeRate, exchange_rate.into_item()),
            (attr::IfcCurrencyRelationship::RateDateTime, rate_date_time.into_item()),
        ])
    }

    /// The currency to convert from.
    ///
    /// Reads the attribute `RelatingMonetaryUnit : IfcMonetaryUnit`.
    #[doc(alias = "RelatingMonetaryUnit")]
    #[inline]
    pub fn relating_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatingMonetaryUnit)
    }

    /// The currency to convert into.
    ///
    /// Reads the attribute `RelatedMonetaryUnit : IfcMonetaryUnit`.
    #[doc(alias = "RelatedMonetaryUnit")]
    #[inline]
    pub fn related_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatedMonetaryUnit)
    }

    /// How much of the second currency one unit of the first buys.
    ///
    /// Reads the attribute `ExchangeRate : IfcPositiveRatioMeasure`.
    #[doc(alias = "ExchangeRate")]
    #[inline]
    pub fn exchange_rate(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurrencyRelationship::ExchangeRate)
    }

    /// When the rate was valid.
    ///
    /// Reads the attribute `RateDateTime : IfcDateAndTime`.
    #[doc(alias = "RateDateTime")]
    #[inline]
    pub fn rate_date_time(&self) -> Result<IfcDateAndTime<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RateDateTime)
    }

    /// Who published the rate.
    ///
    /// Reads the attribute `RateSource : OPTIONAL IfcLibraryInformation`.
    #[doc(alias = "RateSource")]
    #[inline]
    pub fn rate_source(&self) -> Result<Option<IfcLibraryInformation<'m>>> {
        support::get(self, attr::IfcCurrencyRelationship::RateSource)
    }
}

/// A light facade, often glass in metal frames, that hangs on a building without holding it up.
///
/// The entity `IfcCurtainWall`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifccurtainwall.htm).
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
pub struct IfcCurtainWall<'m>(IfcBuildingElement<'m>);
support::entity!(IfcCurtainWall: IfcBuildingElement, []);

impl<'m> IfcCurtainWall<'m> {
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

/// A facade system whose description several hung walls share.
///
/// The entity `IfcCurtainWallType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifccurtainwalltype.htm).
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
/// 10. [IfcCurtainWallType::predefined_type] (required)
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
pub struct IfcCurtainWallType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcCurtainWallType: IfcBuildingElementType, []);
support::attributes!(IfcCurtainWallType<'m>;
    PREDEFINED_TYPE: IfcCurtainWallTypeEnum = PredefinedType);

impl<'m> IfcCurtainWallType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcCurtainWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcCurtainWallType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcCurtainWallTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCurtainWallTypeEnum> {
        support::get(self, attr::IfcCurtainWallType::PredefinedType)
    }
}

/// The base of all lines and paths, straight or bent, in 2D or 3D.
///
/// The abstract entity `IfcCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccurve.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedCurve], [IfcConic], [IfcLine], [IfcOffsetCurve2D], [IfcOffsetCurve3D].
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve2D::basis_curve], [IfcOffsetCurve3D::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurveSweptAreaSolid::directrix], [IfcSweptDiskSolid::directrix],
/// [IfcTrimmedCurve::basis_curve].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcCurve<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCurve: IfcGeometricRepresentationItem, [IfcGeometricSetSelect]);

impl IfcCurve<'_> {
    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCurve::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_curve_dim_2<'m>(this: &Maybe<'m, IfcCurve<'m>>) -> Maybe<'m, i64> {
    algorithms::ifc_curve_dim(this)
}

/// A flat patch cut from a plane by an outline, possibly with holes.
///
/// The entity `IfcCurveBoundedPlane`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifccurveboundedplane.htm).
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveBoundedPlane::basis_surface] (required)
/// 2. [IfcCurveBoundedPlane::outer_boundary] (required)
/// 3. [IfcCurveBoundedPlane::inner_boundaries] (required)
///
/// Derived attributes: [IfcCurveBoundedPlane::dim].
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
pub struct IfcCurveBoundedPlane<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcCurveBoundedPlane: IfcBoundedSurface, []);
support::attributes!(IfcCurveBoundedPlane<'m>; BASIS_SURFACE: IfcPlane<'m> = BasisSurface,
    OUTER_BOUNDARY: IfcCurve<'m> = OuterBoundary,
    INNER_BOUNDARIES: rt::List<'m, IfcCurve<'m>> = InnerBoundaries);

impl<'m> IfcCurveBoundedPlane<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcPlane<'m>>,
        outer_boundary: impl rt::Input<IfcCurve<'m>>,
        inner_boundaries: impl rt::Input<rt::List<'m, IfcCurve<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveBoundedPlane::BasisSurface, basis_surface.into_item()),
            (attr::IfcCurveBoundedPlane::OuterBoundary, outer_boundary.into_item()),
            (attr::IfcCurveBoundedPlane::InnerBoundaries, inner_boundaries.into_item()),
        ])
    }

    /// The plane that the patch lies in, whose coordinates the outlines use.
    ///
    /// Reads the attribute `BasisSurface : IfcPlane`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcPlane<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::BasisSurface)
    }

    /// Reads the attribute `OuterBoundary : IfcCurve`.
    #[doc(alias = "OuterBoundary")]
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::OuterBoundary)
    }

    /// Reads the attribute `InnerBoundaries : SET [0:?] OF IfcCurve`.
    #[doc(alias = "InnerBoundaries")]
    #[inline]
    pub fn inner_boundaries(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get(self, attr::IfcCurveBoundedPlane::InnerBoundaries)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCurveBoundedPlane::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_curve_bounded_plane_dim<'m>(
    this: &Maybe<'m, IfcCurveBoundedPlane<'m>>,
) -> Maybe<'m, i64> {
    this.basis_surface().dim()
}

/// How to draw a line: its colour, thickness and dash pattern.
///
/// The entity `IfcCurveStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifccurvestyle.htm).
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcCurveStyle::curve_font]
/// 3. [IfcCurveStyle::curve_width]
/// 4. [IfcCurveStyle::curve_colour]
///
/// Referred to by: [IfcFillAreaStyleHatching::hatch_line_appearance],
/// [IfcPresentationLayerWithStyle::layer_styles], [IfcPresentationStyleAssignment::styles].
pub struct IfcCurveStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcCurveStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcCurveStyle<'m>;
    CURVE_FONT: IfcCurveFontOrScaledCurveFontSelect<'m> = CurveFont,
    CURVE_WIDTH: IfcSizeSelect<'m> = CurveWidth, CURVE_COLOUR: IfcColour<'m> = CurveColour);

impl<'m> IfcCurveStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The dash pattern.
    ///
    /// Reads the attribute `CurveFont : OPTIONAL IfcCurveFontOrScaledCurveFontSelect`.
    #[doc(alias = "CurveFont")]
    #[inline]
    pub fn curve_font(&self) -> Result<Option<IfcCurveFontOrScaledCurveFontSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveFont)
    }

    /// Reads the attribute `CurveWidth : OPTIONAL IfcSizeSelect`.
    #[doc(alias = "CurveWidth")]
    #[inline]
    pub fn curve_width(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveWidth)
    }

    /// Reads the attribute `CurveColour : OPTIONAL IfcColour`.
    #[doc(alias = "CurveColour")]
    #[inline]
    pub fn curve_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveColour)
    }

    /// The width must be a positive length or 'by layer'.
    ///
    /// Checks the rule `IfcCurveStyle.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_curve_style_wr11)
    }
}

/// The width must be a positive length or 'by layer'.
pub(super) fn ifc_curve_style_wr11(this: &Maybe<IfcCurveStyle>) -> Logical {
    (!this.curve_width().exists()
        || this.curve_width().is_type(ty::IfcPositiveLengthMeasure))
        | (this.curve_width().is_type(ty::IfcDescriptiveMeasure)
            & this.curve_width().equals("by layer"))
}

/// A dash pattern for lines, given as a repeating run of strokes and gaps.
///
/// The entity `IfcCurveStyleFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifccurvestylefont.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveStyleFont::name]
/// 2. [IfcCurveStyleFont::pattern_list] (required)
///
/// Referred to by: [IfcCurveStyle::curve_font], [IfcCurveStyleFontAndScaling::curve_font].
pub struct IfcCurveStyleFont<'m>(rt::Instance<'m>);
support::entity!(IfcCurveStyleFont, [IfcCurveFontOrScaledCurveFontSelect, IfcCurveStyleFontSelect]);
support::attributes!(IfcCurveStyleFont<'m>; NAME: IfcLabel<'m> = Name,
    PATTERN_LIST: rt::List<'m, IfcCurveStyleFontPattern<'m>> = PatternList);

impl<'m> IfcCurveStyleFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        pattern_list: impl rt::Input<rt::List<'m, IfcCurveStyleFontPattern<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCurveStyleFont::PatternList, pattern_list.into_item())])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::Name)
    }

    /// Reads the attribute `PatternList : LIST [1:?] OF IfcCurveStyleFontPattern`.
    #[doc(alias = "PatternList")]
    #[inline]
    pub fn pattern_list(&self) -> Result<rt::List<'m, IfcCurveStyleFontPattern<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::PatternList)
    }
}

/// A dash pattern enlarged or shrunk by a factor.
///
/// The entity `IfcCurveStyleFontAndScaling`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifccurvestylefontandscaling.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveStyleFontAndScaling::name]
/// 2. [IfcCurveStyleFontAndScaling::curve_font] (required)
/// 3. [IfcCurveStyleFontAndScaling::curve_font_scaling] (required)
///
/// Referred to by: [IfcCurveStyle::curve_font].
pub struct IfcCurveStyleFontAndScaling<'m>(rt::Instance<'m>);
support::entity!(IfcCurveStyleFontAndScaling, [IfcCurveFontOrScaledCurveFontSelect]);
support::attributes!(IfcCurveStyleFontAndScaling<'m>; NAME: IfcLabel<'m> = Name,
    CURVE_FONT: IfcCurveStyleFontSelect<'m> = CurveFont,
    CURVE_FONT_SCALING: IfcPositiveRatioMeasure = CurveFontScaling);

impl<'m> IfcCurveStyleFontAndScaling<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        curve_font: impl rt::Input<IfcCurveStyleFontSelect<'m>>,
        curve_font_scaling: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveStyleFontAndScaling::CurveFont, curve_font.into_item()),
            (
                attr::IfcCurveStyleFontAndScaling::CurveFontScaling,
                curve_font_scaling.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::Name)
    }

    /// Reads the attribute `CurveFont : IfcCurveStyleFontSelect`.
    #[doc(alias = "CurveFont")]
    #[inline]
    pub fn curve_font(&self) -> Result<IfcCurveStyleFontSelect<'m>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveFont)
    }

    /// Reads the attribute `CurveFontScaling : IfcPositiveRatioMeasure`.
    #[doc(alias = "CurveFontScaling")]
    #[inline]
    pub fn curve_font_scaling(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveFontScaling)
    }
}

/// One stroke and the gap after it in a dash pattern.
///
/// The entity `IfcCurveStyleFontPattern`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifccurvestylefontpattern.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveStyleFontPattern::visible_segment_length] (required)
/// 2. [IfcCurveStyleFontPattern::invisible_segment_length] (required)
///
/// Referred to by: [IfcCurveStyleFont::pattern_list].
pub struct IfcCurveStyleFontPattern<'m>(rt::Instance<'m>);
support::entity!(IfcCurveStyleFontPattern, []);
support::attributes!(IfcCurveStyleFontPattern<'m>;
    VISIBLE_SEGMENT_LENGTH: IfcLengthMeasure = VisibleSegmentLength,
    INVISIBLE_SEGMENT_LENGTH: IfcPositiveLengthMeasure = InvisibleSegmentLength);

impl IfcCurveStyleFontPattern<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        visible_segment_length: impl rt::Input<IfcLengthMeasure>,
        invisible_segment_length: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurveStyleFontPattern::VisibleSegmentLength,
                visible_segment_length.into_item(),
            ),
            (
                attr::IfcCurveStyleFontPattern::InvisibleSegmentLength,
                invisible_segment_length.into_item(),
            ),
        ])
    }

    /// Reads the attribute `VisibleSegmentLength : IfcLengthMeasure`.
    #[doc(alias = "VisibleSegmentLength")]
    #[inline]
    pub fn visible_segment_length(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::VisibleSegmentLength)
    }

    /// Reads the attribute `InvisibleSegmentLength : IfcPositiveLengthMeasure`.
    #[doc(alias = "InvisibleSegmentLength")]
    #[inline]
    pub fn invisible_segment_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::InvisibleSegmentLength)
    }

    /// The visible length cannot be negative.
    ///
    /// Checks the rule `IfcCurveStyleFontPattern.WR01`.
    #[doc(alias = "WR01")]
    #[inline]
    pub fn check_wr01(&self) -> rt::Outcome {
        support::check(self, ifc_curve_style_font_pattern_wr01)
    }
}

/// The visible length cannot be negative.
pub(super) fn ifc_curve_style_font_pattern_wr01(
    this: &Maybe<IfcCurveStyleFontPattern>,
) -> Logical {
    this.visible_segment_length().at_least(0.0)
}
