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

/// The entity `IfcCShapeProfileDef`.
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
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Depth)
    }

    /// Reads the attribute `Width : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Width)
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::WallThickness)
    }

    /// Reads the attribute `Girth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn girth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Girth)
    }

    /// Reads the attribute `InternalFilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn internal_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCShapeProfileDef::InternalFilletRadius)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCShapeProfileDef::CentreOfGravityInX)
    }

    /// Checks the rule `IfcCShapeProfileDef.WR1`.
    ///
    /// The girth must be less than half the depth.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_wr1)
    }

    /// Checks the rule `IfcCShapeProfileDef.WR2`.
    ///
    /// The inner fillets must fit within the profile.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_wr2)
    }

    /// Checks the rule `IfcCShapeProfileDef.WR3`.
    ///
    /// The wall must be thinner than half the profile in both directions.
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

/// The entity `IfcCableCarrierFittingType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCableCarrierFittingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierFittingTypeEnum> {
        support::get(self, attr::IfcCableCarrierFittingType::PredefinedType)
    }

    /// Checks the rule `IfcCableCarrierFittingType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcCableCarrierSegmentType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCableCarrierSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierSegmentTypeEnum> {
        support::get(self, attr::IfcCableCarrierSegmentType::PredefinedType)
    }
}

/// The entity `IfcCableSegmentType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCableSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableSegmentTypeEnum> {
        support::get(self, attr::IfcCableSegmentType::PredefinedType)
    }
}

/// The entity `IfcCalendarDate`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCalendarDate::day_component] (required)
/// 2. [IfcCalendarDate::month_component] (required)
/// 3. [IfcCalendarDate::year_component] (required)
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
    #[inline]
    pub fn day_component(&self) -> Result<IfcDayInMonthNumber> {
        support::get(self, attr::IfcCalendarDate::DayComponent)
    }

    /// Reads the attribute `MonthComponent : IfcMonthInYearNumber`.
    #[inline]
    pub fn month_component(&self) -> Result<IfcMonthInYearNumber> {
        support::get(self, attr::IfcCalendarDate::MonthComponent)
    }

    /// Reads the attribute `YearComponent : IfcYearNumber`.
    #[inline]
    pub fn year_component(&self) -> Result<IfcYearNumber> {
        support::get(self, attr::IfcCalendarDate::YearComponent)
    }

    /// Checks the rule `IfcCalendarDate.WR21`.
    ///
    /// The day must exist in that month and year.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_calendar_date_wr21)
    }
}

/// The day must exist in that month and year.
pub(super) fn ifc_calendar_date_wr21(this: &Maybe<IfcCalendarDate>) -> Logical {
    algorithms::ifc_valid_calendar_date(this)
}

/// The entity `IfcCartesianPoint`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianPoint::coordinates] (required)
///
/// Derived attributes: [IfcCartesianPoint::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Coordinates : LIST [1:3] OF IfcLengthMeasure`.
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcCartesianPoint::Coordinates)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianPoint::Dim)
    }

    /// Checks the rule `IfcCartesianPoint.WR1`.
    ///
    /// A point needs at least two coordinates.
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

/// The abstract entity `IfcCartesianTransformationOperator`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCartesianTransformationOperator<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCartesianTransformationOperator: IfcGeometricRepresentationItem, []);
support::attributes!(IfcCartesianTransformationOperator<'m>; AXIS1: IfcDirection<'m> = Axis1,
    AXIS2: IfcDirection<'m> = Axis2, LOCAL_ORIGIN: IfcCartesianPoint<'m> = LocalOrigin,
    SCALE: f64 = Scale);

impl<'m> IfcCartesianTransformationOperator<'m> {
    /// Reads the attribute `Axis1 : OPTIONAL IfcDirection`.
    #[inline]
    pub fn axis1(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Axis1)
    }

    /// Reads the attribute `Axis2 : OPTIONAL IfcDirection`.
    #[inline]
    pub fn axis2(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Axis2)
    }

    /// Reads the attribute `LocalOrigin : IfcCartesianPoint`.
    #[inline]
    pub fn local_origin(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcCartesianTransformationOperator::LocalOrigin)
    }

    /// Reads the attribute `Scale : OPTIONAL REAL`.
    #[inline]
    pub fn scale(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Scale)
    }

    /// Computes the derived attribute `Scl : REAL`.
    #[inline]
    pub fn scl(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Scl)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Dim)
    }

    /// Checks the rule `IfcCartesianTransformationOperator.WR1`.
    ///
    /// The scale must be greater than zero.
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

/// The entity `IfcCartesianTransformationOperator2D`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Computes the derived attribute `U : LIST [2:2] OF IfcDirection`.
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcCartesianTransformationOperator2D::U)
    }

    /// Checks the rule `IfcCartesianTransformationOperator2D.WR1`.
    ///
    /// The origin must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_wr1)
    }

    /// Checks the rule `IfcCartesianTransformationOperator2D.WR2`.
    ///
    /// Axis1 must be two-dimensional.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_wr2)
    }

    /// Checks the rule `IfcCartesianTransformationOperator2D.WR3`.
    ///
    /// Axis2 must be two-dimensional.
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

/// The entity `IfcCartesianTransformationOperator2DnonUniform`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Scale2 : OPTIONAL REAL`.
    #[inline]
    pub fn scale2(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator2DnonUniform::Scale2)
    }

    /// Computes the derived attribute `Scl2 : REAL`.
    #[inline]
    pub fn scl2(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator2DnonUniform::Scl2)
    }

    /// Checks the rule `IfcCartesianTransformationOperator2DnonUniform.WR1`.
    ///
    /// The scale along the second axis must be greater than zero.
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

/// The entity `IfcCartesianTransformationOperator3D`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Axis3 : OPTIONAL IfcDirection`.
    #[inline]
    pub fn axis3(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator3D::Axis3)
    }

    /// Computes the derived attribute `U : LIST [3:3] OF IfcDirection`.
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcCartesianTransformationOperator3D::U)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3D.WR1`.
    ///
    /// The origin must be three-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_wr1)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3D.WR2`.
    ///
    /// Axis1 must be three-dimensional.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_wr2)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3D.WR3`.
    ///
    /// Axis2 must be three-dimensional.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_wr3)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3D.WR4`.
    ///
    /// Axis3 must be three-dimensional.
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

/// The entity `IfcCartesianTransformationOperator3DnonUniform`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Scale2 : OPTIONAL REAL`.
    #[inline]
    pub fn scale2(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scale2)
    }

    /// Reads the attribute `Scale3 : OPTIONAL REAL`.
    #[inline]
    pub fn scale3(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scale3)
    }

    /// Computes the derived attribute `Scl2 : REAL`.
    #[inline]
    pub fn scl2(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl2)
    }

    /// Computes the derived attribute `Scl3 : REAL`.
    #[inline]
    pub fn scl3(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl3)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3DnonUniform.WR1`.
    ///
    /// The scale along the second axis must be greater than zero.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_dnon_uniform_wr1)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3DnonUniform.WR2`.
    ///
    /// The scale along the third axis must be greater than zero.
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

/// The entity `IfcCenterLineProfileDef`.
///
/// Supertypes: [IfcArbitraryOpenProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryOpenProfileDef::curve] (required)
/// 4. [IfcCenterLineProfileDef::thickness] (required)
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
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCenterLineProfileDef::Thickness)
    }
}

/// The entity `IfcChamferEdgeFeature`.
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
/// Inherits inverse attributes from: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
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
    #[inline]
    pub fn width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcChamferEdgeFeature::Width)
    }

    /// Reads the attribute `Height : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcChamferEdgeFeature::Height)
    }
}

/// The entity `IfcChillerType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcChillerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcChillerTypeEnum> {
        support::get(self, attr::IfcChillerType::PredefinedType)
    }

    /// Checks the rule `IfcChillerType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcCircle`.
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConic::position] (required)
/// 2. [IfcCircle::radius] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircle::Radius)
    }
}

/// The entity `IfcCircleHollowProfileDef`.
///
/// Supertypes: [IfcCircleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcCircleProfileDef::radius] (required)
/// 5. [IfcCircleHollowProfileDef::wall_thickness] (required)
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
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircleHollowProfileDef::WallThickness)
    }

    /// Checks the rule `IfcCircleHollowProfileDef.WR1`.
    ///
    /// The wall must be thinner than the radius.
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

/// The entity `IfcCircleProfileDef`.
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
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircleProfileDef::Radius)
    }
}

/// The entity `IfcClassification`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassification::source] (required)
/// 2. [IfcClassification::edition] (required)
/// 3. [IfcClassification::edition_date]
/// 4. [IfcClassification::name] (required)
///
/// Inverse attributes: [IfcClassification::contains].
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

    /// Reads the attribute `Source : IfcLabel`.
    #[inline]
    pub fn source(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassification::Source)
    }

    /// Reads the attribute `Edition : IfcLabel`.
    #[inline]
    pub fn edition(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassification::Edition)
    }

    /// Reads the attribute `EditionDate : OPTIONAL IfcCalendarDate`.
    #[inline]
    pub fn edition_date(&self) -> Result<Option<IfcCalendarDate<'m>>> {
        support::get(self, attr::IfcClassification::EditionDate)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassification::Name)
    }

    /// Looks up the inverse attribute `Contains : SET [0:?] OF IfcClassificationItem FOR ItemOf`.
    #[inline]
    pub fn contains(&self) -> rt::Inverse<'m, IfcClassificationItem<'m>> {
        support::inverse(self, attr::IfcClassification::Contains)
    }
}

/// The entity `IfcClassificationItem`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassificationItem::notation] (required)
/// 2. [IfcClassificationItem::item_of]
/// 3. [IfcClassificationItem::title] (required)
///
/// Inverse attributes: [IfcClassificationItem::is_classified_item_in],
/// [IfcClassificationItem::is_classifying_item_in].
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
    #[inline]
    pub fn notation(&self) -> Result<IfcClassificationNotationFacet<'m>> {
        support::get(self, attr::IfcClassificationItem::Notation)
    }

    /// Reads the attribute `ItemOf : OPTIONAL IfcClassification`.
    #[inline]
    pub fn item_of(&self) -> Result<Option<IfcClassification<'m>>> {
        support::get(self, attr::IfcClassificationItem::ItemOf)
    }

    /// Reads the attribute `Title : IfcLabel`.
    #[inline]
    pub fn title(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassificationItem::Title)
    }

    /// Looks up the inverse attribute `IsClassifiedItemIn : SET [0:1] OF
    /// IfcClassificationItemRelationship FOR RelatedItems`.
    #[inline]
    pub fn is_classified_item_in(
        &self,
    ) -> rt::Inverse<'m, IfcClassificationItemRelationship<'m>> {
        support::inverse(self, attr::IfcClassificationItem::IsClassifiedItemIn)
    }

    /// Looks up the inverse attribute `IsClassifyingItemIn : SET [0:1] OF
    /// IfcClassificationItemRelationship FOR RelatingItem`.
    #[inline]
    pub fn is_classifying_item_in(
        &self,
    ) -> rt::Inverse<'m, IfcClassificationItemRelationship<'m>> {
        support::inverse(self, attr::IfcClassificationItem::IsClassifyingItemIn)
    }
}

/// The entity `IfcClassificationItemRelationship`.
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

    /// Reads the attribute `RelatingItem : IfcClassificationItem`.
    #[inline]
    pub fn relating_item(&self) -> Result<IfcClassificationItem<'m>> {
        support::get(self, attr::IfcClassificationItemRelationship::RelatingItem)
    }

    /// Reads the attribute `RelatedItems : SET [1:?] OF IfcClassificationItem`.
    #[inline]
    pub fn related_items(&self) -> Result<rt::List<'m, IfcClassificationItem<'m>>> {
        support::get(self, attr::IfcClassificationItemRelationship::RelatedItems)
    }
}

/// The entity `IfcClassificationNotation`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassificationNotation::notation_facets] (required)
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
    #[inline]
    pub fn notation_facets(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationNotationFacet<'m>>> {
        support::get(self, attr::IfcClassificationNotation::NotationFacets)
    }
}

/// The entity `IfcClassificationNotationFacet`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassificationNotationFacet::notation_value] (required)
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
    #[inline]
    pub fn notation_value(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassificationNotationFacet::NotationValue)
    }
}

/// The entity `IfcClassificationReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
/// 4. [IfcClassificationReference::referenced_source]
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

    /// Reads the attribute `ReferencedSource : OPTIONAL IfcClassification`.
    #[inline]
    pub fn referenced_source(&self) -> Result<Option<IfcClassification<'m>>> {
        support::get(self, attr::IfcClassificationReference::ReferencedSource)
    }
}

/// The entity `IfcClosedShell`.
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcClosedShell<'m>(IfcConnectedFaceSet<'m>);
support::entity!(IfcClosedShell: IfcConnectedFaceSet, [IfcShell]);

impl<'m> IfcClosedShell<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }
}

/// The entity `IfcCoilType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCoilTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoilTypeEnum> {
        support::get(self, attr::IfcCoilType::PredefinedType)
    }

    /// Checks the rule `IfcCoilType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcColourRgb`.
///
/// Supertypes: [IfcColourSpecification].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcColourSpecification::name]
/// 2. [IfcColourRgb::red] (required)
/// 3. [IfcColourRgb::green] (required)
/// 4. [IfcColourRgb::blue] (required)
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
    #[inline]
    pub fn red(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Red)
    }

    /// Reads the attribute `Green : IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn green(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Green)
    }

    /// Reads the attribute `Blue : IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn blue(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Blue)
    }
}

/// The abstract entity `IfcColourSpecification`.
///
/// Subtypes: [IfcColourRgb].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcColourSpecification::name]
pub struct IfcColourSpecification<'m>(rt::Instance<'m>);
support::entity!(IfcColourSpecification, [IfcColour, IfcFillStyleSelect, IfcSymbolStyleSelect]);
support::attributes!(IfcColourSpecification<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcColourSpecification<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcColourSpecification::Name)
    }
}

/// The entity `IfcColumn`.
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
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

/// The entity `IfcColumnType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcColumnTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcColumnTypeEnum> {
        support::get(self, attr::IfcColumnType::PredefinedType)
    }
}

/// The entity `IfcComplexProperty`.
///
/// Supertypes: [IfcProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcComplexProperty::usage_name] (required)
/// 4. [IfcComplexProperty::has_properties] (required)
///
/// Inherits inverse attributes from: [IfcProperty].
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

    /// Reads the attribute `UsageName : IfcIdentifier`.
    #[inline]
    pub fn usage_name(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcComplexProperty::UsageName)
    }

    /// Reads the attribute `HasProperties : SET [1:?] OF IfcProperty`.
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcComplexProperty::HasProperties)
    }

    /// Checks the rule `IfcComplexProperty.WR21`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_wr21)
    }

    /// Checks the rule `IfcComplexProperty.WR22`.
    ///
    /// No two of its properties can have the same name.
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

/// The entity `IfcCompositeCurve`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn segments(&self) -> Result<rt::List<'m, IfcCompositeCurveSegment<'m>>> {
        support::get(self, attr::IfcCompositeCurve::Segments)
    }

    /// Reads the attribute `SelfIntersect : LOGICAL`.
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcCompositeCurve::SelfIntersect)
    }

    /// Computes the derived attribute `NSegments : INTEGER`.
    #[inline]
    pub fn n_segments(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcCompositeCurve::NSegments)
    }

    /// Computes the derived attribute `ClosedCurve : LOGICAL`.
    #[inline]
    pub fn closed_curve(&self) -> Result<Option<rt::Logical>> {
        support::get(self, attr::IfcCompositeCurve::ClosedCurve)
    }

    /// Checks the rule `IfcCompositeCurve.WR41`.
    ///
    /// Only the last segment can be marked DISCONTINUOUS, which makes the curve open.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_wr41)
    }

    /// Checks the rule `IfcCompositeCurve.WR42`.
    ///
    /// All segments must have the same number of dimensions.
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

/// The entity `IfcCompositeCurveSegment`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Transition : IfcTransitionCode`.
    #[inline]
    pub fn transition(&self) -> Result<IfcTransitionCode> {
        support::get(self, attr::IfcCompositeCurveSegment::Transition)
    }

    /// Reads the attribute `SameSense : BOOLEAN`.
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::IfcCompositeCurveSegment::SameSense)
    }

    /// Reads the attribute `ParentCurve : IfcCurve`.
    #[inline]
    pub fn parent_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCompositeCurveSegment::ParentCurve)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCompositeCurveSegment::Dim)
    }

    /// Looks up the inverse attribute `UsingCurves : SET [1:?] OF IfcCompositeCurve FOR Segments`.
    #[inline]
    pub fn using_curves(&self) -> rt::Inverse<'m, IfcCompositeCurve<'m>> {
        support::inverse(self, attr::IfcCompositeCurveSegment::UsingCurves)
    }

    /// Checks the rule `IfcCompositeCurveSegment.WR1`.
    ///
    /// A segment's curve must be bounded.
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

/// The entity `IfcCompositeProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcCompositeProfileDef::profiles] (required)
/// 4. [IfcCompositeProfileDef::label]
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
    #[inline]
    pub fn profiles(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Profiles)
    }

    /// Reads the attribute `Label : OPTIONAL IfcLabel`.
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Label)
    }

    /// Checks the rule `IfcCompositeProfileDef.WR1`.
    ///
    /// All its profiles must have the same ProfileType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_composite_profile_def_wr1)
    }

    /// Checks the rule `IfcCompositeProfileDef.WR2`.
    ///
    /// A composite profile cannot hold another.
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

/// The entity `IfcCompressorType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCompressorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCompressorTypeEnum> {
        support::get(self, attr::IfcCompressorType::PredefinedType)
    }

    /// Checks the rule `IfcCompressorType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcCondenserType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCondenserTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCondenserTypeEnum> {
        support::get(self, attr::IfcCondenserType::PredefinedType)
    }

    /// Checks the rule `IfcCondenserType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcCondition`.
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
/// Inherits inverse attributes from: [IfcGroup], [IfcObject], [IfcObjectDefinition].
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

/// The entity `IfcConditionCriterion`.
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
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `Criterion : IfcConditionCriterionSelect`.
    #[inline]
    pub fn criterion(&self) -> Result<IfcConditionCriterionSelect<'m>> {
        support::get(self, attr::IfcConditionCriterion::Criterion)
    }

    /// Reads the attribute `CriterionDateTime : IfcDateTimeSelect`.
    #[inline]
    pub fn criterion_date_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcConditionCriterion::CriterionDateTime)
    }

    /// Checks the rule `IfcConditionCriterion.WR1`.
    ///
    /// It must have a Name.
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

/// The abstract entity `IfcConic`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcConic<'m>(IfcCurve<'m>);
support::entity!(IfcConic: IfcCurve, []);
support::attributes!(IfcConic<'m>; POSITION: IfcAxis2Placement<'m> = Position);

impl<'m> IfcConic<'m> {
    /// Reads the attribute `Position : IfcAxis2Placement`.
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcConic::Position)
    }
}

/// The entity `IfcConnectedFaceSet`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcClosedShell], [IfcOpenShell].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcConnectedFaceSet<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcConnectedFaceSet: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcConnectedFaceSet<'m>; CFS_FACES: rt::List<'m, IfcFace<'m>> = CfsFaces);

impl<'m> IfcConnectedFaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }

    /// Reads the attribute `CfsFaces : SET [1:?] OF IfcFace`.
    #[inline]
    pub fn cfs_faces(&self) -> Result<rt::List<'m, IfcFace<'m>>> {
        support::get(self, attr::IfcConnectedFaceSet::CfsFaces)
    }
}

/// The entity `IfcConnectionCurveGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionCurveGeometry::curve_on_relating_element] (required)
/// 2. [IfcConnectionCurveGeometry::curve_on_related_element]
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

    /// Reads the attribute `CurveOnRelatingElement : IfcCurveOrEdgeCurve`.
    #[inline]
    pub fn curve_on_relating_element(&self) -> Result<IfcCurveOrEdgeCurve<'m>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatingElement)
    }

    /// Reads the attribute `CurveOnRelatedElement : OPTIONAL IfcCurveOrEdgeCurve`.
    #[inline]
    pub fn curve_on_related_element(&self) -> Result<Option<IfcCurveOrEdgeCurve<'m>>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatedElement)
    }
}

/// The abstract entity `IfcConnectionGeometry`.
///
/// Subtypes: [IfcConnectionCurveGeometry], [IfcConnectionPointGeometry], [IfcConnectionPortGeometry],
/// [IfcConnectionSurfaceGeometry].
pub struct IfcConnectionGeometry<'m>(rt::Instance<'m>);
support::entity!(IfcConnectionGeometry, []);

/// The entity `IfcConnectionPointEccentricity`.
///
/// Supertypes: [IfcConnectionPointGeometry], [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
/// 3. [IfcConnectionPointEccentricity::eccentricity_in_x]
/// 4. [IfcConnectionPointEccentricity::eccentricity_in_y]
/// 5. [IfcConnectionPointEccentricity::eccentricity_in_z]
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
    #[inline]
    pub fn eccentricity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInX)
    }

    /// Reads the attribute `EccentricityInY : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn eccentricity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInY)
    }

    /// Reads the attribute `EccentricityInZ : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn eccentricity_in_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInZ)
    }
}

/// The entity `IfcConnectionPointGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Subtypes: [IfcConnectionPointEccentricity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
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

    /// Reads the attribute `PointOnRelatingElement : IfcPointOrVertexPoint`.
    #[inline]
    pub fn point_on_relating_element(&self) -> Result<IfcPointOrVertexPoint<'m>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatingElement)
    }

    /// Reads the attribute `PointOnRelatedElement : OPTIONAL IfcPointOrVertexPoint`.
    #[inline]
    pub fn point_on_related_element(&self) -> Result<Option<IfcPointOrVertexPoint<'m>>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatedElement)
    }
}

/// The entity `IfcConnectionPortGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionPortGeometry::location_at_relating_element] (required)
/// 2. [IfcConnectionPortGeometry::location_at_related_element]
/// 3. [IfcConnectionPortGeometry::profile_of_port] (required)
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
    #[inline]
    pub fn location_at_relating_element(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcConnectionPortGeometry::LocationAtRelatingElement)
    }

    /// Reads the attribute `LocationAtRelatedElement : OPTIONAL IfcAxis2Placement`.
    #[inline]
    pub fn location_at_related_element(&self) -> Result<Option<IfcAxis2Placement<'m>>> {
        support::get(self, attr::IfcConnectionPortGeometry::LocationAtRelatedElement)
    }

    /// Reads the attribute `ProfileOfPort : IfcProfileDef`.
    #[inline]
    pub fn profile_of_port(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcConnectionPortGeometry::ProfileOfPort)
    }
}

/// The entity `IfcConnectionSurfaceGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionSurfaceGeometry::surface_on_relating_element] (required)
/// 2. [IfcConnectionSurfaceGeometry::surface_on_related_element]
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

    /// Reads the attribute `SurfaceOnRelatingElement : IfcSurfaceOrFaceSurface`.
    #[inline]
    pub fn surface_on_relating_element(&self) -> Result<IfcSurfaceOrFaceSurface<'m>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement)
    }

    /// Reads the attribute `SurfaceOnRelatedElement : OPTIONAL IfcSurfaceOrFaceSurface`.
    #[inline]
    pub fn surface_on_related_element(&self) -> Result<Option<IfcSurfaceOrFaceSurface<'m>>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatedElement)
    }
}

/// The abstract entity `IfcConstraint`.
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
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConstraint::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcConstraint::Description)
    }

    /// Reads the attribute `ConstraintGrade : IfcConstraintEnum`.
    #[inline]
    pub fn constraint_grade(&self) -> Result<IfcConstraintEnum> {
        support::get(self, attr::IfcConstraint::ConstraintGrade)
    }

    /// Reads the attribute `ConstraintSource : OPTIONAL IfcLabel`.
    #[inline]
    pub fn constraint_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::ConstraintSource)
    }

    /// Reads the attribute `CreatingActor : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn creating_actor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcConstraint::CreatingActor)
    }

    /// Reads the attribute `CreationTime : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcConstraint::CreationTime)
    }

    /// Reads the attribute `UserDefinedGrade : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::UserDefinedGrade)
    }

    /// Looks up the inverse attribute `ClassifiedAs : SET [0:?] OF
    /// IfcConstraintClassificationRelationship FOR ClassifiedConstraint`.
    #[inline]
    pub fn classified_as(
        &self,
    ) -> rt::Inverse<'m, IfcConstraintClassificationRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::ClassifiedAs)
    }

    /// Looks up the inverse attribute `RelatesConstraints : SET [0:?] OF IfcConstraintRelationship
    /// FOR RelatingConstraint`.
    #[inline]
    pub fn relates_constraints(&self) -> rt::Inverse<'m, IfcConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::RelatesConstraints)
    }

    /// Looks up the inverse attribute `IsRelatedWith : SET [0:?] OF IfcConstraintRelationship FOR
    /// RelatedConstraints`.
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::IsRelatedWith)
    }

    /// Looks up the inverse attribute `PropertiesForConstraint : SET [0:?] OF
    /// IfcPropertyConstraintRelationship FOR RelatingConstraint`.
    #[inline]
    pub fn properties_for_constraint(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::PropertiesForConstraint)
    }

    /// Looks up the inverse attribute `Aggregates : SET [0:?] OF
    /// IfcConstraintAggregationRelationship FOR RelatingConstraint`.
    #[inline]
    pub fn aggregates(&self) -> rt::Inverse<'m, IfcConstraintAggregationRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::Aggregates)
    }

    /// Looks up the inverse attribute `IsAggregatedIn : SET [0:?] OF
    /// IfcConstraintAggregationRelationship FOR RelatedConstraints`.
    #[inline]
    pub fn is_aggregated_in(
        &self,
    ) -> rt::Inverse<'m, IfcConstraintAggregationRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::IsAggregatedIn)
    }

    /// Checks the rule `IfcConstraint.WR11`.
    ///
    /// A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.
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

/// The entity `IfcConstraintAggregationRelationship`.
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
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraintAggregationRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcConstraintAggregationRelationship::Description)
    }

    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcConstraintAggregationRelationship::RelatingConstraint)
    }

    /// Reads the attribute `RelatedConstraints : LIST [1:?] OF UNIQUE IfcConstraint`.
    #[inline]
    pub fn related_constraints(&self) -> Result<rt::List<'m, IfcConstraint<'m>>> {
        support::get(self, attr::IfcConstraintAggregationRelationship::RelatedConstraints)
    }

    /// Reads the attribute `LogicalAggregator : IfcLogicalOperatorEnum`.
    #[inline]
    pub fn logical_aggregator(&self) -> Result<IfcLogicalOperatorEnum> {
        support::get(self, attr::IfcConstraintAggregationRelationship::LogicalAggregator)
    }

    /// Checks the rule `IfcConstraintAggregationRelationship.WR11`.
    ///
    /// A constraint cannot be related to itself.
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

/// The entity `IfcConstraintClassificationRelationship`.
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

    /// Reads the attribute `ClassifiedConstraint : IfcConstraint`.
    #[inline]
    pub fn classified_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(
            self,
            attr::IfcConstraintClassificationRelationship::ClassifiedConstraint,
        )
    }

    /// Reads the attribute `RelatedClassifications : SET [1:?] OF IfcClassificationNotationSelect`.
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

/// The entity `IfcConstraintRelationship`.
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
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraintRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcConstraintRelationship::Description)
    }

    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcConstraintRelationship::RelatingConstraint)
    }

    /// Reads the attribute `RelatedConstraints : SET [1:?] OF IfcConstraint`.
    #[inline]
    pub fn related_constraints(&self) -> Result<rt::List<'m, IfcConstraint<'m>>> {
        support::get(self, attr::IfcConstraintRelationship::RelatedConstraints)
    }

    /// Checks the rule `IfcConstraintRelationship.WR11`.
    ///
    /// A constraint cannot be related to itself.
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

/// The entity `IfcConstructionEquipmentResource`.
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
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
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

/// The entity `IfcConstructionMaterialResource`.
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
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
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
    #[inline]
    pub fn suppliers(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get(self, attr::IfcConstructionMaterialResource::Suppliers)
    }

    /// Reads the attribute `UsageRatio : OPTIONAL IfcRatioMeasure`.
    #[inline]
    pub fn usage_ratio(&self) -> Result<Option<IfcRatioMeasure>> {
        support::get(self, attr::IfcConstructionMaterialResource::UsageRatio)
    }

    /// Checks the rule `IfcConstructionMaterialResource.WR1`.
    ///
    /// The resource can be in at most one assignment.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_construction_material_resource_wr1)
    }

    /// Checks the rule `IfcConstructionMaterialResource.WR2`.
    ///
    /// The resource's assignment must be for products.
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

/// The entity `IfcConstructionProductResource`.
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
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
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

    /// Checks the rule `IfcConstructionProductResource.WR1`.
    ///
    /// The resource can be in at most one assignment.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_construction_product_resource_wr1)
    }

    /// Checks the rule `IfcConstructionProductResource.WR2`.
    ///
    /// The resource's assignment must be for products.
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

/// The abstract entity `IfcConstructionResource`.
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
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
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
    #[inline]
    pub fn resource_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcConstructionResource::ResourceIdentifier)
    }

    /// Reads the attribute `ResourceGroup : OPTIONAL IfcLabel`.
    #[inline]
    pub fn resource_group(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstructionResource::ResourceGroup)
    }

    /// Reads the attribute `ResourceConsumption : OPTIONAL IfcResourceConsumptionEnum`.
    #[inline]
    pub fn resource_consumption(&self) -> Result<Option<IfcResourceConsumptionEnum>> {
        support::get(self, attr::IfcConstructionResource::ResourceConsumption)
    }

    /// Reads the attribute `BaseQuantity : OPTIONAL IfcMeasureWithUnit`.
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcConstructionResource::BaseQuantity)
    }
}

/// The entity `IfcContextDependentUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcContextDependentUnit::name] (required)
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
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcContextDependentUnit::Name)
    }
}

/// The abstract entity `IfcControl`.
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
/// Inherits inverse attributes from: [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcControl<'m>(IfcObject<'m>);
support::entity!(IfcControl: IfcObject, []);

impl<'m> IfcControl<'m> {
    /// Looks up the inverse attribute `Controls : SET [0:?] OF IfcRelAssignsToControl FOR
    /// RelatingControl`.
    #[inline]
    pub fn controls(&self) -> rt::Inverse<'m, IfcRelAssignsToControl<'m>> {
        support::inverse(self, attr::IfcControl::Controls)
    }
}

/// The entity `IfcControllerType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcControllerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcControllerTypeEnum> {
        support::get(self, attr::IfcControllerType::PredefinedType)
    }
}

/// The entity `IfcConversionBasedUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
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
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::Name)
    }

    /// Reads the attribute `ConversionFactor : IfcMeasureWithUnit`.
    #[inline]
    pub fn conversion_factor(&self) -> Result<IfcMeasureWithUnit<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::ConversionFactor)
    }
}

/// The entity `IfcCooledBeamType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCooledBeamTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCooledBeamTypeEnum> {
        support::get(self, attr::IfcCooledBeamType::PredefinedType)
    }

    /// Checks the rule `IfcCooledBeamType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcCoolingTowerType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCoolingTowerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoolingTowerTypeEnum> {
        support::get(self, attr::IfcCoolingTowerType::PredefinedType)
    }

    /// Checks the rule `IfcCoolingTowerType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcCoordinatedUniversalTimeOffset`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCoordinatedUniversalTimeOffset::hour_offset] (required)
/// 2. [IfcCoordinatedUniversalTimeOffset::minute_offset]
/// 3. [IfcCoordinatedUniversalTimeOffset::sense] (required)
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
    #[inline]
    pub fn hour_offset(&self) -> Result<IfcHourInDay> {
        support::get(self, attr::IfcCoordinatedUniversalTimeOffset::HourOffset)
    }

    /// Reads the attribute `MinuteOffset : OPTIONAL IfcMinuteInHour`.
    #[inline]
    pub fn minute_offset(&self) -> Result<Option<IfcMinuteInHour>> {
        support::get(self, attr::IfcCoordinatedUniversalTimeOffset::MinuteOffset)
    }

    /// Reads the attribute `Sense : IfcAheadOrBehind`.
    #[inline]
    pub fn sense(&self) -> Result<IfcAheadOrBehind> {
        support::get(self, attr::IfcCoordinatedUniversalTimeOffset::Sense)
    }
}

/// The entity `IfcCostItem`.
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
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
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

/// The entity `IfcCostSchedule`.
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
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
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
    #[inline]
    pub fn submitted_by(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcCostSchedule::SubmittedBy)
    }

    /// Reads the attribute `PreparedBy : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn prepared_by(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcCostSchedule::PreparedBy)
    }

    /// Reads the attribute `SubmittedOn : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn submitted_on(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcCostSchedule::SubmittedOn)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCostSchedule::Status)
    }

    /// Reads the attribute `TargetUsers : OPTIONAL SET [1:?] OF IfcActorSelect`.
    #[inline]
    pub fn target_users(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get(self, attr::IfcCostSchedule::TargetUsers)
    }

    /// Reads the attribute `UpdateDate : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn update_date(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcCostSchedule::UpdateDate)
    }

    /// Reads the attribute `ID : IfcIdentifier`.
    #[inline]
    pub fn id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcCostSchedule::Id)
    }

    /// Reads the attribute `PredefinedType : IfcCostScheduleTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCostScheduleTypeEnum> {
        support::get(self, attr::IfcCostSchedule::PredefinedType)
    }
}

/// The entity `IfcCostValue`.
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
/// Inherits inverse attributes from: [IfcAppliedValue].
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
    #[inline]
    pub fn cost_type(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcCostValue::CostType)
    }

    /// Reads the attribute `Condition : OPTIONAL IfcText`.
    #[inline]
    pub fn condition(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcCostValue::Condition)
    }
}

/// The entity `IfcCovering`.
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
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCoveringTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoveringTypeEnum>> {
        support::get(self, attr::IfcCovering::PredefinedType)
    }

    /// Looks up the inverse attribute `CoversSpaces : SET [0:1] OF IfcRelCoversSpaces FOR
    /// RelatedCoverings`.
    #[inline]
    pub fn covers_spaces(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcCovering::CoversSpaces)
    }

    /// Looks up the inverse attribute `Covers : SET [0:1] OF IfcRelCoversBldgElements FOR
    /// RelatedCoverings`.
    #[inline]
    pub fn covers(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcCovering::Covers)
    }

    /// Checks the rule `IfcCovering.WR61`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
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

/// The entity `IfcCoveringType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCoveringTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoveringTypeEnum> {
        support::get(self, attr::IfcCoveringType::PredefinedType)
    }
}

/// The entity `IfcCraneRailAShapeProfileDef`.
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
    #[inline]
    pub fn overall_height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::OverallHeight)
    }

    /// Reads the attribute `BaseWidth2 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn base_width2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseWidth2)
    }

    /// Reads the attribute `Radius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::Radius)
    }

    /// Reads the attribute `HeadWidth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn head_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::HeadWidth)
    }

    /// Reads the attribute `HeadDepth2 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn head_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::HeadDepth2)
    }

    /// Reads the attribute `HeadDepth3 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn head_depth3(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::HeadDepth3)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `BaseWidth4 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn base_width4(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseWidth4)
    }

    /// Reads the attribute `BaseDepth1 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn base_depth1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseDepth1)
    }

    /// Reads the attribute `BaseDepth2 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn base_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseDepth2)
    }

    /// Reads the attribute `BaseDepth3 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn base_depth3(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::BaseDepth3)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCraneRailAShapeProfileDef::CentreOfGravityInY)
    }
}

/// The entity `IfcCraneRailFShapeProfileDef`.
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
    #[inline]
    pub fn overall_height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::OverallHeight)
    }

    /// Reads the attribute `HeadWidth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn head_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::HeadWidth)
    }

    /// Reads the attribute `Radius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::Radius)
    }

    /// Reads the attribute `HeadDepth2 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn head_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::HeadDepth2)
    }

    /// Reads the attribute `HeadDepth3 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn head_depth3(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::HeadDepth3)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `BaseDepth1 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn base_depth1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::BaseDepth1)
    }

    /// Reads the attribute `BaseDepth2 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn base_depth2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::BaseDepth2)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcCraneRailFShapeProfileDef::CentreOfGravityInY)
    }
}

/// The entity `IfcCrewResource`.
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
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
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

/// The abstract entity `IfcCsgPrimitive3D`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCsgPrimitive3D<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCsgPrimitive3D: IfcGeometricRepresentationItem, [IfcBooleanOperand,
    IfcCsgSelect]);
support::attributes!(IfcCsgPrimitive3D<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcCsgPrimitive3D<'m> {
    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcCsgPrimitive3D::Position)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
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

/// The entity `IfcCsgSolid`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgSolid::tree_root_expression] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `TreeRootExpression : IfcCsgSelect`.
    #[inline]
    pub fn tree_root_expression(&self) -> Result<IfcCsgSelect<'m>> {
        support::get(self, attr::IfcCsgSolid::TreeRootExpression)
    }
}

/// The entity `IfcCurrencyRelationship`.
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

    /// Reads the attribute `RelatingMonetaryUnit : IfcMonetaryUnit`.
    #[inline]
    pub fn relating_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatingMonetaryUnit)
    }

    /// Reads the attribute `RelatedMonetaryUnit : IfcMonetaryUnit`.
    #[inline]
    pub fn related_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatedMonetaryUnit)
    }

    /// Reads the attribute `ExchangeRate : IfcPositiveRatioMeasure`.
    #[inline]
    pub fn exchange_rate(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurrencyRelationship::ExchangeRate)
    }

    /// Reads the attribute `RateDateTime : IfcDateAndTime`.
    #[inline]
    pub fn rate_date_time(&self) -> Result<IfcDateAndTime<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RateDateTime)
    }

    /// Reads the attribute `RateSource : OPTIONAL IfcLibraryInformation`.
    #[inline]
    pub fn rate_source(&self) -> Result<Option<IfcLibraryInformation<'m>>> {
        support::get(self, attr::IfcCurrencyRelationship::RateSource)
    }
}

/// The entity `IfcCurtainWall`.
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
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

/// The entity `IfcCurtainWallType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcCurtainWallTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCurtainWallTypeEnum> {
        support::get(self, attr::IfcCurtainWallType::PredefinedType)
    }
}

/// The abstract entity `IfcCurve`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedCurve], [IfcConic], [IfcLine], [IfcOffsetCurve2D], [IfcOffsetCurve3D].
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCurve<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCurve: IfcGeometricRepresentationItem, [IfcGeometricSetSelect]);

impl IfcCurve<'_> {
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCurve::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_curve_dim_2<'m>(this: &Maybe<'m, IfcCurve<'m>>) -> Maybe<'m, i64> {
    algorithms::ifc_curve_dim(this)
}

/// The entity `IfcCurveBoundedPlane`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `BasisSurface : IfcPlane`.
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcPlane<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::BasisSurface)
    }

    /// Reads the attribute `OuterBoundary : IfcCurve`.
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::OuterBoundary)
    }

    /// Reads the attribute `InnerBoundaries : SET [0:?] OF IfcCurve`.
    #[inline]
    pub fn inner_boundaries(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get(self, attr::IfcCurveBoundedPlane::InnerBoundaries)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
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

/// The entity `IfcCurveStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcCurveStyle::curve_font]
/// 3. [IfcCurveStyle::curve_width]
/// 4. [IfcCurveStyle::curve_colour]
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

    /// Reads the attribute `CurveFont : OPTIONAL IfcCurveFontOrScaledCurveFontSelect`.
    #[inline]
    pub fn curve_font(&self) -> Result<Option<IfcCurveFontOrScaledCurveFontSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveFont)
    }

    /// Reads the attribute `CurveWidth : OPTIONAL IfcSizeSelect`.
    #[inline]
    pub fn curve_width(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveWidth)
    }

    /// Reads the attribute `CurveColour : OPTIONAL IfcColour`.
    #[inline]
    pub fn curve_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveColour)
    }

    /// Checks the rule `IfcCurveStyle.WR11`.
    ///
    /// The width must be a positive length or 'by layer'.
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

/// The entity `IfcCurveStyleFont`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveStyleFont::name]
/// 2. [IfcCurveStyleFont::pattern_list] (required)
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
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::Name)
    }

    /// Reads the attribute `PatternList : LIST [1:?] OF IfcCurveStyleFontPattern`.
    #[inline]
    pub fn pattern_list(&self) -> Result<rt::List<'m, IfcCurveStyleFontPattern<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::PatternList)
    }
}

/// The entity `IfcCurveStyleFontAndScaling`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveStyleFontAndScaling::name]
/// 2. [IfcCurveStyleFontAndScaling::curve_font] (required)
/// 3. [IfcCurveStyleFontAndScaling::curve_font_scaling] (required)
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
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::Name)
    }

    /// Reads the attribute `CurveFont : IfcCurveStyleFontSelect`.
    #[inline]
    pub fn curve_font(&self) -> Result<IfcCurveStyleFontSelect<'m>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveFont)
    }

    /// Reads the attribute `CurveFontScaling : IfcPositiveRatioMeasure`.
    #[inline]
    pub fn curve_font_scaling(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveFontScaling)
    }
}

/// The entity `IfcCurveStyleFontPattern`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveStyleFontPattern::visible_segment_length] (required)
/// 2. [IfcCurveStyleFontPattern::invisible_segment_length] (required)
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
    #[inline]
    pub fn visible_segment_length(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::VisibleSegmentLength)
    }

    /// Reads the attribute `InvisibleSegmentLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn invisible_segment_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::InvisibleSegmentLength)
    }

    /// Checks the rule `IfcCurveStyleFontPattern.WR01`.
    ///
    /// The visible length cannot be negative.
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
