// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcRadiusDimension`.
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherits inverse attributes from: [IfcDraughtingCallout], [IfcRepresentationItem].
///
/// Inherits rules from: [IfcDimensionCurveDirectedCallout].
pub struct IfcRadiusDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcRadiusDimension: IfcDimensionCurveDirectedCallout, []);

impl<'m> IfcRadiusDimension<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// The entity `IfcRailing`.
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
/// 9. [IfcRailing::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcRailing<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRailing: IfcBuildingElement, []);
support::attributes!(IfcRailing<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailing<'m> {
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailingTypeEnum>> {
        support::get(self, attr::IfcRailing::PredefinedType)
    }

    /// Checks the rule `IfcRailing.WR61`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_railing_wr61)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_railing_wr61(this: &Maybe<IfcRailing>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRailingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcRailingType`.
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
/// 10. [IfcRailingType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRailingType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRailingType: IfcBuildingElementType, []);
support::attributes!(IfcRailingType<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcRailingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRailingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcRailingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRailingTypeEnum> {
        support::get(self, attr::IfcRailingType::PredefinedType)
    }
}

/// The entity `IfcRamp`.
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
/// 9. [IfcRamp::shape_type] (required)
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcRamp<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRamp: IfcBuildingElement, []);
support::attributes!(IfcRamp<'m>; SHAPE_TYPE: IfcRampTypeEnum = ShapeType);

impl<'m> IfcRamp<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        shape_type: impl rt::Input<IfcRampTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRamp::ShapeType, shape_type.into_item()),
        ])
    }

    /// Reads the attribute `ShapeType : IfcRampTypeEnum`.
    #[inline]
    pub fn shape_type(&self) -> Result<IfcRampTypeEnum> {
        support::get(self, attr::IfcRamp::ShapeType)
    }

    /// Checks the rule `IfcRamp.WR1`.
    ///
    /// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_wr1)
    }
}

/// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
pub(super) fn ifc_ramp_wr1(this: &Maybe<IfcRamp>) -> Logical {
    this.is_decomposed_by()
        .hiindex()
        .equals(0)
        .or(|| {
            this.is_decomposed_by().hiindex().equals(1) & !this.representation().exists()
        })
}

/// The entity `IfcRampFlight`.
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
pub struct IfcRampFlight<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRampFlight: IfcBuildingElement, []);

impl<'m> IfcRampFlight<'m> {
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

/// The entity `IfcRampFlightType`.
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
/// 10. [IfcRampFlightType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRampFlightType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRampFlightType: IfcBuildingElementType, []);
support::attributes!(IfcRampFlightType<'m>;
    PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlightType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcRampFlightTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRampFlightType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcRampFlightTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampFlightTypeEnum> {
        support::get(self, attr::IfcRampFlightType::PredefinedType)
    }
}

/// The entity `IfcRationalBezierCurve`.
///
/// Supertypes: [IfcBezierCurve], [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
/// 6. [IfcRationalBezierCurve::weights_data] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBSplineCurve::control_points],
/// [IfcBSplineCurve::upper_index_on_control_points], [IfcRationalBezierCurve::weights].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcBSplineCurve].
pub struct IfcRationalBezierCurve<'m>(IfcBezierCurve<'m>);
support::entity!(IfcRationalBezierCurve: IfcBezierCurve, []);
support::attributes!(IfcRationalBezierCurve<'m>; WEIGHTS_DATA: rt::List<'m, f64> = WeightsData);

impl<'m> IfcRationalBezierCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
        curve_form: impl rt::Input<IfcBSplineCurveForm>,
        closed_curve: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
        weights_data: impl rt::Input<rt::List<'m, f64>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBSplineCurve::Degree, degree.into_item()),
            (attr::IfcBSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::IfcBSplineCurve::CurveForm, curve_form.into_item()),
            (attr::IfcBSplineCurve::ClosedCurve, closed_curve.into_item()),
            (attr::IfcBSplineCurve::SelfIntersect, self_intersect.into_item()),
            (attr::IfcRationalBezierCurve::WeightsData, weights_data.into_item()),
        ])
    }

    /// Reads the attribute `WeightsData : LIST [2:?] OF REAL`.
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, f64>> {
        support::get(self, attr::IfcRationalBezierCurve::WeightsData)
    }

    /// Computes the derived attribute `Weights : ARRAY [0:255] OF REAL`.
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, f64>>> {
        support::get(self, attr::IfcRationalBezierCurve::Weights)
    }

    /// Checks the rule `IfcRationalBezierCurve.WR1`.
    ///
    /// There must be one weight for each control point.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rational_bezier_curve_wr1)
    }

    /// Checks the rule `IfcRationalBezierCurve.WR2`.
    ///
    /// Every weight must be greater than zero.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_rational_bezier_curve_wr2)
    }
}

/// Computes the derived attribute `Weights`.
pub(super) fn ifc_rational_bezier_curve_weights<'m>(
    this: &Maybe<'m, IfcRationalBezierCurve<'m>>,
) -> Maybe<'m, Vec<f64>> {
    algorithms::ifc_list_to_array(
            &this.weights_data().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// There must be one weight for each control point.
pub(super) fn ifc_rational_bezier_curve_wr1(
    this: &Maybe<IfcRationalBezierCurve>,
) -> Logical {
    this.weights_data().sizeof().equals(this.control_points_list().sizeof())
}

/// Every weight must be greater than zero.
pub(super) fn ifc_rational_bezier_curve_wr2(
    this: &Maybe<IfcRationalBezierCurve>,
) -> Logical {
    Logical::from(algorithms::ifc_curve_weights_positive(this))
}

/// The entity `IfcRectangleHollowProfileDef`.
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRectangleHollowProfileDef::wall_thickness] (required)
/// 7. [IfcRectangleHollowProfileDef::inner_fillet_radius]
/// 8. [IfcRectangleHollowProfileDef::outer_fillet_radius]
pub struct IfcRectangleHollowProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRectangleHollowProfileDef: IfcRectangleProfileDef, []);
support::attributes!(IfcRectangleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    INNER_FILLET_RADIUS: IfcPositiveLengthMeasure = InnerFilletRadius,
    OUTER_FILLET_RADIUS: IfcPositiveLengthMeasure = OuterFilletRadius);

impl<'m> IfcRectangleHollowProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (attr::IfcRectangleHollowProfileDef::WallThickness, wall_thickness.into_item()),
        ])
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleHollowProfileDef::WallThickness)
    }

    /// Reads the attribute `InnerFilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn inner_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::InnerFilletRadius)
    }

    /// Reads the attribute `OuterFilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn outer_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::OuterFilletRadius)
    }

    /// Checks the rule `IfcRectangleHollowProfileDef.WR31`.
    ///
    /// The wall must be thinner than half the profile in both directions.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_wr31)
    }

    /// Checks the rule `IfcRectangleHollowProfileDef.WR32`.
    ///
    /// The radius of the corners can be at most half the shorter side.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_wr32)
    }

    /// Checks the rule `IfcRectangleHollowProfileDef.WR33`.
    ///
    /// The inner fillets must fit within the profile.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_wr33)
    }
}

/// The wall must be thinner than half the profile in both directions.
pub(super) fn ifc_rectangle_hollow_profile_def_wr31(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    this.wall_thickness()
        .less(this.x_dim() / 2.0)
        .and(|| this.wall_thickness().less(this.y_dim() / 2.0))
}

/// The radius of the corners can be at most half the shorter side.
pub(super) fn ifc_rectangle_hollow_profile_def_wr32(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    (!this.outer_fillet_radius().exists())
        .or(|| {
            this
                .outer_fillet_radius()
                .at_most(this.x_dim() / 2.0)
                .and(|| this.outer_fillet_radius().at_most(this.y_dim() / 2.0))
        })
}

/// The inner fillets must fit within the profile.
pub(super) fn ifc_rectangle_hollow_profile_def_wr33(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    (!this.inner_fillet_radius().exists())
        .or(|| {
            this
                .inner_fillet_radius()
                .at_most(this.x_dim() / 2.0 - this.wall_thickness())
                .and(|| {
                    this
                        .inner_fillet_radius()
                        .at_most(this.y_dim() / 2.0 - this.wall_thickness())
                })
        })
}

/// The entity `IfcRectangleProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcRectangleHollowProfileDef], [IfcRoundedRectangleProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
pub struct IfcRectangleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcRectangleProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcRectangleProfileDef<'m>; X_DIM: IfcPositiveLengthMeasure = XDim,
    Y_DIM: IfcPositiveLengthMeasure = YDim);

impl<'m> IfcRectangleProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
        ])
    }

    /// Reads the attribute `XDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::XDim)
    }

    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::YDim)
    }
}

/// The entity `IfcRectangularPyramid`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRectangularPyramid::x_length] (required)
/// 3. [IfcRectangularPyramid::y_length] (required)
/// 4. [IfcRectangularPyramid::height] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcRectangularPyramid<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRectangularPyramid: IfcCsgPrimitive3D, []);
support::attributes!(IfcRectangularPyramid<'m>; X_LENGTH: IfcPositiveLengthMeasure = XLength,
    Y_LENGTH: IfcPositiveLengthMeasure = YLength, HEIGHT: IfcPositiveLengthMeasure = Height);

impl<'m> IfcRectangularPyramid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        x_length: impl rt::Input<IfcPositiveLengthMeasure>,
        y_length: impl rt::Input<IfcPositiveLengthMeasure>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRectangularPyramid::XLength, x_length.into_item()),
            (attr::IfcRectangularPyramid::YLength, y_length.into_item()),
            (attr::IfcRectangularPyramid::Height, height.into_item()),
        ])
    }

    /// Reads the attribute `XLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::XLength)
    }

    /// Reads the attribute `YLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::YLength)
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::Height)
    }
}

/// The entity `IfcRectangularTrimmedSurface`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRectangularTrimmedSurface::basis_surface] (required)
/// 2. [IfcRectangularTrimmedSurface::u1] (required)
/// 3. [IfcRectangularTrimmedSurface::v1] (required)
/// 4. [IfcRectangularTrimmedSurface::u2] (required)
/// 5. [IfcRectangularTrimmedSurface::v2] (required)
/// 6. [IfcRectangularTrimmedSurface::usense] (required)
/// 7. [IfcRectangularTrimmedSurface::vsense] (required)
///
/// Derived attributes: [IfcRectangularTrimmedSurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcRectangularTrimmedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcRectangularTrimmedSurface: IfcBoundedSurface, []);
support::attributes!(IfcRectangularTrimmedSurface<'m>;
    BASIS_SURFACE: IfcSurface<'m> = BasisSurface, U1: IfcParameterValue = U1,
    V1: IfcParameterValue = V1, U2: IfcParameterValue = U2, V2: IfcParameterValue = V2,
    USENSE: bool = Usense, VSENSE: bool = Vsense);

impl<'m> IfcRectangularTrimmedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        u1: impl rt::Input<IfcParameterValue>,
        v1: impl rt::Input<IfcParameterValue>,
        u2: impl rt::Input<IfcParameterValue>,
        v2: impl rt::Input<IfcParameterValue>,
        usense: impl rt::Input<bool>,
        vsense: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRectangularTrimmedSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcRectangularTrimmedSurface::U1, u1.into_item()),
            (attr::IfcRectangularTrimmedSurface::V1, v1.into_item()),
            (attr::IfcRectangularTrimmedSurface::U2, u2.into_item()),
            (attr::IfcRectangularTrimmedSurface::V2, v2.into_item()),
            (attr::IfcRectangularTrimmedSurface::Usense, usense.into_item()),
            (attr::IfcRectangularTrimmedSurface::Vsense, vsense.into_item()),
        ])
    }

    /// Reads the attribute `BasisSurface : IfcSurface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcRectangularTrimmedSurface::BasisSurface)
    }

    /// Reads the attribute `U1 : IfcParameterValue`.
    #[inline]
    pub fn u1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U1)
    }

    /// Reads the attribute `V1 : IfcParameterValue`.
    #[inline]
    pub fn v1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V1)
    }

    /// Reads the attribute `U2 : IfcParameterValue`.
    #[inline]
    pub fn u2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U2)
    }

    /// Reads the attribute `V2 : IfcParameterValue`.
    #[inline]
    pub fn v2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V2)
    }

    /// Reads the attribute `Usense : BOOLEAN`.
    #[inline]
    pub fn usense(&self) -> Result<bool> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Usense)
    }

    /// Reads the attribute `Vsense : BOOLEAN`.
    #[inline]
    pub fn vsense(&self) -> Result<bool> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Vsense)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Dim)
    }

    /// Checks the rule `IfcRectangularTrimmedSurface.WR1`.
    ///
    /// U1 and U2 must differ.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr1)
    }

    /// Checks the rule `IfcRectangularTrimmedSurface.WR2`.
    ///
    /// V1 and V2 must differ.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr2)
    }

    /// Checks the rule `IfcRectangularTrimmedSurface.WR3`.
    ///
    /// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr3)
    }

    /// Checks the rule `IfcRectangularTrimmedSurface.WR4`.
    ///
    /// Vsense must be true exactly if V2 is above V1.
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_wr4)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_rectangular_trimmed_surface_dim<'m>(
    this: &Maybe<'m, IfcRectangularTrimmedSurface<'m>>,
) -> Maybe<'m, i64> {
    this.basis_surface().dim()
}

/// U1 and U2 must differ.
pub(super) fn ifc_rectangular_trimmed_surface_wr1(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.u1().differs(this.u2())
}

/// V1 and V2 must differ.
pub(super) fn ifc_rectangular_trimmed_surface_wr2(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.v1().differs(this.v2())
}

/// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
pub(super) fn ifc_rectangular_trimmed_surface_wr3(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    (this.basis_surface().is(entity::IfcElementarySurface)
        && !this.basis_surface().is(entity::IfcPlane)
        || this.basis_surface().is(entity::IfcSurfaceOfRevolution))
        | this.usense().equals(this.u2().greater(this.u1()))
}

/// Vsense must be true exactly if V2 is above V1.
pub(super) fn ifc_rectangular_trimmed_surface_wr4(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.vsense().equals(this.v2().greater(this.v1()))
}

/// The entity `IfcReferencesValueDocument`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcReferencesValueDocument::referenced_document] (required)
/// 2. [IfcReferencesValueDocument::referencing_values] (required)
/// 3. [IfcReferencesValueDocument::name]
/// 4. [IfcReferencesValueDocument::description]
pub struct IfcReferencesValueDocument<'m>(rt::Instance<'m>);
support::entity!(IfcReferencesValueDocument, []);
support::attributes!(IfcReferencesValueDocument<'m>;
    REFERENCED_DOCUMENT: IfcDocumentSelect<'m> = ReferencedDocument,
    REFERENCING_VALUES: rt::List<'m, IfcAppliedValue<'m>> = ReferencingValues,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcReferencesValueDocument<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        referenced_document: impl rt::Input<IfcDocumentSelect<'m>>,
        referencing_values: impl rt::Input<rt::List<'m, IfcAppliedValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcReferencesValueDocument::ReferencedDocument,
                referenced_document.into_item(),
            ),
            (
                attr::IfcReferencesValueDocument::ReferencingValues,
                referencing_values.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ReferencedDocument : IfcDocumentSelect`.
    #[inline]
    pub fn referenced_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get(self, attr::IfcReferencesValueDocument::ReferencedDocument)
    }

    /// Reads the attribute `ReferencingValues : SET [1:?] OF IfcAppliedValue`.
    #[inline]
    pub fn referencing_values(&self) -> Result<rt::List<'m, IfcAppliedValue<'m>>> {
        support::get(self, attr::IfcReferencesValueDocument::ReferencingValues)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReferencesValueDocument::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcReferencesValueDocument::Description)
    }
}

/// The entity `IfcRegularTimeSeries`.
///
/// Supertypes: [IfcTimeSeries].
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
/// 9. [IfcRegularTimeSeries::time_step] (required)
/// 10. [IfcRegularTimeSeries::values] (required)
///
/// Inherits inverse attributes from: [IfcTimeSeries].
pub struct IfcRegularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcRegularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcRegularTimeSeries<'m>; TIME_STEP: IfcTimeMeasure = TimeStep,
    VALUES: rt::List<'m, IfcTimeSeriesValue<'m>> = Values);

impl<'m> IfcRegularTimeSeries<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTimeSelect<'m>>,
        end_time: impl rt::Input<IfcDateTimeSelect<'m>>,
        time_series_data_type: impl rt::Input<IfcTimeSeriesDataTypeEnum>,
        data_origin: impl rt::Input<IfcDataOriginEnum>,
        time_step: impl rt::Input<IfcTimeMeasure>,
        values: impl rt::Input<rt::List<'m, IfcTimeSeriesValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeries::Name, name.into_item()),
            (attr::IfcTimeSeries::StartTime, start_time.into_item()),
            (attr::IfcTimeSeries::EndTime, end_time.into_item()),
            (attr::IfcTimeSeries::TimeSeriesDataType, time_series_data_type.into_item()),
            (attr::IfcTimeSeries::DataOrigin, data_origin.into_item()),
            (attr::IfcRegularTimeSeries::TimeStep, time_step.into_item()),
            (attr::IfcRegularTimeSeries::Values, values.into_item()),
        ])
    }

    /// Reads the attribute `TimeStep : IfcTimeMeasure`.
    #[inline]
    pub fn time_step(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcRegularTimeSeries::TimeStep)
    }

    /// Reads the attribute `Values : LIST [1:?] OF IfcTimeSeriesValue`.
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcRegularTimeSeries::Values)
    }
}

/// The entity `IfcReinforcementBarProperties`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcReinforcementBarProperties::total_cross_section_area] (required)
/// 2. [IfcReinforcementBarProperties::steel_grade] (required)
/// 3. [IfcReinforcementBarProperties::bar_surface]
/// 4. [IfcReinforcementBarProperties::effective_depth]
/// 5. [IfcReinforcementBarProperties::nominal_bar_diameter]
/// 6. [IfcReinforcementBarProperties::bar_count]
pub struct IfcReinforcementBarProperties<'m>(rt::Instance<'m>);
support::entity!(IfcReinforcementBarProperties, []);
support::attributes!(IfcReinforcementBarProperties<'m>;
    TOTAL_CROSS_SECTION_AREA: IfcAreaMeasure = TotalCrossSectionArea,
    STEEL_GRADE: IfcLabel<'m> = SteelGrade, BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    EFFECTIVE_DEPTH: IfcLengthMeasure = EffectiveDepth,
    NOMINAL_BAR_DIAMETER: IfcPositiveLengthMeasure = NominalBarDiameter,
    BAR_COUNT: IfcCountMeasure = BarCount);

impl<'m> IfcReinforcementBarProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        total_cross_section_area: impl rt::Input<IfcAreaMeasure>,
        steel_grade: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcReinforcementBarProperties::TotalCrossSectionArea,
                total_cross_section_area.into_item(),
            ),
            (attr::IfcReinforcementBarProperties::SteelGrade, steel_grade.into_item()),
        ])
    }

    /// Reads the attribute `TotalCrossSectionArea : IfcAreaMeasure`.
    #[inline]
    pub fn total_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcementBarProperties::TotalCrossSectionArea)
    }

    /// Reads the attribute `SteelGrade : IfcLabel`.
    #[inline]
    pub fn steel_grade(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcReinforcementBarProperties::SteelGrade)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarSurface)
    }

    /// Reads the attribute `EffectiveDepth : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn effective_depth(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::EffectiveDepth)
    }

    /// Reads the attribute `NominalBarDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_bar_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::NominalBarDiameter)
    }

    /// Reads the attribute `BarCount : OPTIONAL IfcCountMeasure`.
    #[inline]
    pub fn bar_count(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarCount)
    }
}

/// The entity `IfcReinforcementDefinitionProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcReinforcementDefinitionProperties::definition_type]
/// 6. [IfcReinforcementDefinitionProperties::reinforcement_section_definitions] (required)
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcReinforcementDefinitionProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcReinforcementDefinitionProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcReinforcementDefinitionProperties<'m>;
    DEFINITION_TYPE: IfcLabel<'m> = DefinitionType,
    REINFORCEMENT_SECTION_DEFINITIONS: rt::List<'m, IfcSectionReinforcementProperties<'m>> = ReinforcementSectionDefinitions);

impl<'m> IfcReinforcementDefinitionProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        reinforcement_section_definitions: impl rt::Input<
            rt::List<'m, IfcSectionReinforcementProperties<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcReinforcementDefinitionProperties::ReinforcementSectionDefinitions,
                reinforcement_section_definitions.into_item(),
            ),
        ])
    }

    /// Reads the attribute `DefinitionType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn definition_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcementDefinitionProperties::DefinitionType)
    }

    /// Reads the attribute `ReinforcementSectionDefinitions : LIST [1:?] OF
    /// IfcSectionReinforcementProperties`.
    #[inline]
    pub fn reinforcement_section_definitions(
        &self,
    ) -> Result<rt::List<'m, IfcSectionReinforcementProperties<'m>>> {
        support::get(
            self,
            attr::IfcReinforcementDefinitionProperties::ReinforcementSectionDefinitions,
        )
    }
}

/// The entity `IfcReinforcingBar`.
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
/// 10. [IfcReinforcingBar::nominal_diameter] (required)
/// 11. [IfcReinforcingBar::cross_section_area] (required)
/// 12. [IfcReinforcingBar::bar_length]
/// 13. [IfcReinforcingBar::bar_role] (required)
/// 14. [IfcReinforcingBar::bar_surface]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcReinforcingBar<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingBar: IfcReinforcingElement, []);
support::attributes!(IfcReinforcingBar<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    BAR_LENGTH: IfcPositiveLengthMeasure = BarLength,
    BAR_ROLE: IfcReinforcingBarRoleEnum = BarRole,
    BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface);

impl<'m> IfcReinforcingBar<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        nominal_diameter: impl rt::Input<IfcPositiveLengthMeasure>,
        cross_section_area: impl rt::Input<IfcAreaMeasure>,
        bar_role: impl rt::Input<IfcReinforcingBarRoleEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcReinforcingBar::NominalDiameter, nominal_diameter.into_item()),
            (attr::IfcReinforcingBar::CrossSectionArea, cross_section_area.into_item()),
            (attr::IfcReinforcingBar::BarRole, bar_role.into_item()),
        ])
    }

    /// Reads the attribute `NominalDiameter : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingBar::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : IfcAreaMeasure`.
    #[inline]
    pub fn cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcingBar::CrossSectionArea)
    }

    /// Reads the attribute `BarLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBar::BarLength)
    }

    /// Reads the attribute `BarRole : IfcReinforcingBarRoleEnum`.
    #[inline]
    pub fn bar_role(&self) -> Result<IfcReinforcingBarRoleEnum> {
        support::get(self, attr::IfcReinforcingBar::BarRole)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcingBar::BarSurface)
    }

    /// Checks the rule `IfcReinforcingBar.WR1`.
    ///
    /// A BarRole of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_wr1)
    }
}

/// A BarRole of USERDEFINED needs an ObjectType.
pub(super) fn ifc_reinforcing_bar_wr1(this: &Maybe<IfcReinforcingBar>) -> Logical {
    this.bar_role().differs(IfcReinforcingBarRoleEnum::Userdefined)
        | (this.bar_role().equals(IfcReinforcingBarRoleEnum::Userdefined)
            & this.object_type().exists())
}

/// The abstract entity `IfcReinforcingElement`.
///
/// Supertypes: [IfcBuildingElementComponent], [IfcBuildingElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcReinforcingBar], [IfcReinforcingMesh], [IfcTendon], [IfcTendonAnchor].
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
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcReinforcingElement<'m>(IfcBuildingElementComponent<'m>);
support::entity!(IfcReinforcingElement: IfcBuildingElementComponent, []);
support::attributes!(IfcReinforcingElement<'m>; STEEL_GRADE: IfcLabel<'m> = SteelGrade);

impl<'m> IfcReinforcingElement<'m> {
    /// Reads the attribute `SteelGrade : OPTIONAL IfcLabel`.
    #[inline]
    pub fn steel_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingElement::SteelGrade)
    }
}

/// The entity `IfcReinforcingMesh`.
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
/// 10. [IfcReinforcingMesh::mesh_length]
/// 11. [IfcReinforcingMesh::mesh_width]
/// 12. [IfcReinforcingMesh::longitudinal_bar_nominal_diameter] (required)
/// 13. [IfcReinforcingMesh::transverse_bar_nominal_diameter] (required)
/// 14. [IfcReinforcingMesh::longitudinal_bar_cross_section_area] (required)
/// 15. [IfcReinforcingMesh::transverse_bar_cross_section_area] (required)
/// 16. [IfcReinforcingMesh::longitudinal_bar_spacing] (required)
/// 17. [IfcReinforcingMesh::transverse_bar_spacing] (required)
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcReinforcingMesh<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingMesh: IfcReinforcingElement, []);
support::attributes!(IfcReinforcingMesh<'m>; MESH_LENGTH: IfcPositiveLengthMeasure = MeshLength,
    MESH_WIDTH: IfcPositiveLengthMeasure = MeshWidth,
    LONGITUDINAL_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = LongitudinalBarNominalDiameter,
    TRANSVERSE_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = TransverseBarNominalDiameter,
    LONGITUDINAL_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = LongitudinalBarCrossSectionArea,
    TRANSVERSE_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = TransverseBarCrossSectionArea,
    LONGITUDINAL_BAR_SPACING: IfcPositiveLengthMeasure = LongitudinalBarSpacing,
    TRANSVERSE_BAR_SPACING: IfcPositiveLengthMeasure = TransverseBarSpacing);

impl<'m> IfcReinforcingMesh<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        longitudinal_bar_nominal_diameter: impl rt::Input<IfcPositiveLengthMeasure>,
        transverse_bar_nominal_diameter: impl rt::Input<IfcPositiveLengthMeasure>,
        longitudinal_bar_cross_section_area: impl rt::Input<IfcAreaMeasure>,
        transverse_bar_cross_section_area: impl rt::Input<IfcAreaMeasure>,
        longitudinal_bar_spacing: impl rt::Input<IfcPositiveLengthMeasure>,
        transverse_bar_spacing: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcReinforcingMesh::LongitudinalBarNominalDiameter,
                longitudinal_bar_nominal_diameter.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::TransverseBarNominalDiameter,
                transverse_bar_nominal_diameter.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::LongitudinalBarCrossSectionArea,
                longitudinal_bar_cross_section_area.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::TransverseBarCrossSectionArea,
                transverse_bar_cross_section_area.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::LongitudinalBarSpacing,
                longitudinal_bar_spacing.into_item(),
            ),
            (
                attr::IfcReinforcingMesh::TransverseBarSpacing,
                transverse_bar_spacing.into_item(),
            ),
        ])
    }

    /// Reads the attribute `MeshLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshLength)
    }

    /// Reads the attribute `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshWidth)
    }

    /// Reads the attribute `LongitudinalBarNominalDiameter : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarNominalDiameter)
    }

    /// Reads the attribute `TransverseBarNominalDiameter : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn transverse_bar_nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarNominalDiameter)
    }

    /// Reads the attribute `LongitudinalBarCrossSectionArea : IfcAreaMeasure`.
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarCrossSectionArea)
    }

    /// Reads the attribute `TransverseBarCrossSectionArea : IfcAreaMeasure`.
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarCrossSectionArea)
    }

    /// Reads the attribute `LongitudinalBarSpacing : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarSpacing)
    }

    /// Reads the attribute `TransverseBarSpacing : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarSpacing)
    }
}

/// The entity `IfcRelAggregates`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelDecomposes].
pub struct IfcRelAggregates<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelAggregates: IfcRelDecomposes, []);

impl<'m> IfcRelAggregates<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_object: impl rt::Input<IfcObjectDefinition<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDecomposes::RelatingObject, relating_object.into_item()),
            (attr::IfcRelDecomposes::RelatedObjects, related_objects.into_item()),
        ])
    }
}

/// The abstract entity `IfcRelAssigns`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsToActor], [IfcRelAssignsToControl], [IfcRelAssignsToGroup],
/// [IfcRelAssignsToProcess], [IfcRelAssignsToProduct], [IfcRelAssignsToResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssigns<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssigns: IfcRelationship, []);
support::attributes!(IfcRelAssigns<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATED_OBJECTS_TYPE: IfcObjectTypeEnum = RelatedObjectsType);

impl<'m> IfcRelAssigns<'m> {
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjects)
    }

    /// Reads the attribute `RelatedObjectsType : OPTIONAL IfcObjectTypeEnum`.
    #[inline]
    pub fn related_objects_type(&self) -> Result<Option<IfcObjectTypeEnum>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjectsType)
    }

    /// Checks the rule `IfcRelAssigns.WR1`.
    ///
    /// Every related object must be of the kind that RelatedObjectsType names.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_wr1)
    }
}

/// Every related object must be of the kind that RelatedObjectsType names.
pub(super) fn ifc_rel_assigns_wr1(this: &Maybe<IfcRelAssigns>) -> Logical {
    algorithms::ifc_correct_object_assignment(
            &this.related_objects_type(),
            &this.related_objects(),
        )
        .logical()
}

/// The entity `IfcRelAssignsTasks`.
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
/// 8. [IfcRelAssignsTasks::time_for_task]
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssignsToControl], [IfcRelAssigns].
pub struct IfcRelAssignsTasks<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelAssignsTasks: IfcRelAssignsToControl, []);
support::attributes!(IfcRelAssignsTasks<'m>;
    TIME_FOR_TASK: IfcScheduleTimeControl<'m> = TimeForTask);

impl<'m> IfcRelAssignsTasks<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// Reads the attribute `TimeForTask : OPTIONAL IfcScheduleTimeControl`.
    #[inline]
    pub fn time_for_task(&self) -> Result<Option<IfcScheduleTimeControl<'m>>> {
        support::get(self, attr::IfcRelAssignsTasks::TimeForTask)
    }

    /// Checks the rule `IfcRelAssignsTasks.WR1`.
    ///
    /// Exactly one task can be assigned.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_tasks_wr1)
    }

    /// Checks the rule `IfcRelAssignsTasks.WR2`.
    ///
    /// What is assigned must be a task.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_tasks_wr2)
    }

    /// Checks the rule `IfcRelAssignsTasks.WR3`.
    ///
    /// The task must be assigned to a work plan or a work schedule.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_tasks_wr3)
    }
}

/// Exactly one task can be assigned.
pub(super) fn ifc_rel_assigns_tasks_wr1(this: &Maybe<IfcRelAssignsTasks>) -> Logical {
    this.related_objects().hiindex().equals(1)
}

/// What is assigned must be a task.
pub(super) fn ifc_rel_assigns_tasks_wr2(this: &Maybe<IfcRelAssignsTasks>) -> Logical {
    Logical::from(this.related_objects().at(1).is(entity::IfcTask))
}

/// The task must be assigned to a work plan or a work schedule.
pub(super) fn ifc_rel_assigns_tasks_wr3(this: &Maybe<IfcRelAssignsTasks>) -> Logical {
    Logical::from(this.relating_control().is(entity::IfcWorkControl))
}

/// The entity `IfcRelAssignsToActor`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelOccupiesSpaces].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToActor::relating_actor] (required)
/// 8. [IfcRelAssignsToActor::acting_role]
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToActor<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToActor: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToActor<'m>; RELATING_ACTOR: IfcActor<'m> = RelatingActor,
    ACTING_ROLE: IfcActorRole<'m> = ActingRole);

impl<'m> IfcRelAssignsToActor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_actor: impl rt::Input<IfcActor<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToActor::RelatingActor, relating_actor.into_item()),
        ])
    }

    /// Reads the attribute `RelatingActor : IfcActor`.
    #[inline]
    pub fn relating_actor(&self) -> Result<IfcActor<'m>> {
        support::get(self, attr::IfcRelAssignsToActor::RelatingActor)
    }

    /// Reads the attribute `ActingRole : OPTIONAL IfcActorRole`.
    #[inline]
    pub fn acting_role(&self) -> Result<Option<IfcActorRole<'m>>> {
        support::get(self, attr::IfcRelAssignsToActor::ActingRole)
    }

    /// Checks the rule `IfcRelAssignsToActor.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_actor_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_actor_wr1(
    this: &Maybe<IfcRelAssignsToActor>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_actor().same(&temp))
}

/// The entity `IfcRelAssignsToControl`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsTasks], [IfcRelAssignsToProjectOrder], [IfcRelSchedulesCostItems].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToControl<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToControl: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToControl<'m>;
    RELATING_CONTROL: IfcControl<'m> = RelatingControl);

impl<'m> IfcRelAssignsToControl<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// Reads the attribute `RelatingControl : IfcControl`.
    #[inline]
    pub fn relating_control(&self) -> Result<IfcControl<'m>> {
        support::get(self, attr::IfcRelAssignsToControl::RelatingControl)
    }

    /// Checks the rule `IfcRelAssignsToControl.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_control_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_control_wr1(
    this: &Maybe<IfcRelAssignsToControl>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_control().same(&temp))
}

/// The entity `IfcRelAssignsToGroup`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToGroup::relating_group] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToGroup<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToGroup: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToGroup<'m>; RELATING_GROUP: IfcGroup<'m> = RelatingGroup);

impl<'m> IfcRelAssignsToGroup<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_group: impl rt::Input<IfcGroup<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToGroup::RelatingGroup, relating_group.into_item()),
        ])
    }

    /// Reads the attribute `RelatingGroup : IfcGroup`.
    #[inline]
    pub fn relating_group(&self) -> Result<IfcGroup<'m>> {
        support::get(self, attr::IfcRelAssignsToGroup::RelatingGroup)
    }

    /// Checks the rule `IfcRelAssignsToGroup.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_group_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_group_wr1(
    this: &Maybe<IfcRelAssignsToGroup>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_group().same(&temp))
}

/// The entity `IfcRelAssignsToProcess`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProcess::relating_process] (required)
/// 8. [IfcRelAssignsToProcess::quantity_in_process]
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToProcess<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProcess: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToProcess<'m>;
    RELATING_PROCESS: IfcProcess<'m> = RelatingProcess,
    QUANTITY_IN_PROCESS: IfcMeasureWithUnit<'m> = QuantityInProcess);

impl<'m> IfcRelAssignsToProcess<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_process: impl rt::Input<IfcProcess<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProcess::RelatingProcess, relating_process.into_item()),
        ])
    }

    /// Reads the attribute `RelatingProcess : IfcProcess`.
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelAssignsToProcess::RelatingProcess)
    }

    /// Reads the attribute `QuantityInProcess : OPTIONAL IfcMeasureWithUnit`.
    #[inline]
    pub fn quantity_in_process(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcRelAssignsToProcess::QuantityInProcess)
    }

    /// Checks the rule `IfcRelAssignsToProcess.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_process_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_process_wr1(
    this: &Maybe<IfcRelAssignsToProcess>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_process().same(&temp))
}

/// The entity `IfcRelAssignsToProduct`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProduct::relating_product] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToProduct<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProduct: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToProduct<'m>;
    RELATING_PRODUCT: IfcProduct<'m> = RelatingProduct);

impl<'m> IfcRelAssignsToProduct<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_product: impl rt::Input<IfcProduct<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProduct::RelatingProduct, relating_product.into_item()),
        ])
    }

    /// Reads the attribute `RelatingProduct : IfcProduct`.
    #[inline]
    pub fn relating_product(&self) -> Result<IfcProduct<'m>> {
        support::get(self, attr::IfcRelAssignsToProduct::RelatingProduct)
    }

    /// Checks the rule `IfcRelAssignsToProduct.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_product_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_product_wr1(
    this: &Maybe<IfcRelAssignsToProduct>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_product().same(&temp))
}

/// The entity `IfcRelAssignsToProjectOrder`.
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssignsToControl], [IfcRelAssigns].
pub struct IfcRelAssignsToProjectOrder<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelAssignsToProjectOrder: IfcRelAssignsToControl, []);

impl<'m> IfcRelAssignsToProjectOrder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }
}

/// The entity `IfcRelAssignsToResource`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToResource::relating_resource] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssigns].
pub struct IfcRelAssignsToResource<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToResource: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToResource<'m>;
    RELATING_RESOURCE: IfcResource<'m> = RelatingResource);

impl<'m> IfcRelAssignsToResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_resource: impl rt::Input<IfcResource<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToResource::RelatingResource, relating_resource.into_item()),
        ])
    }

    /// Reads the attribute `RelatingResource : IfcResource`.
    #[inline]
    pub fn relating_resource(&self) -> Result<IfcResource<'m>> {
        support::get(self, attr::IfcRelAssignsToResource::RelatingResource)
    }

    /// Checks the rule `IfcRelAssignsToResource.WR1`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_resource_wr1)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_resource_wr1(
    this: &Maybe<IfcRelAssignsToResource>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_resource().same(&temp))
}

/// The entity `IfcRelAssociates`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssociatesAppliedValue], [IfcRelAssociatesApproval],
/// [IfcRelAssociatesClassification], [IfcRelAssociatesConstraint], [IfcRelAssociatesDocument],
/// [IfcRelAssociatesLibrary], [IfcRelAssociatesMaterial], [IfcRelAssociatesProfileProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociates<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssociates: IfcRelationship, []);
support::attributes!(IfcRelAssociates<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcRoot<'m>> = RelatedObjects);

impl<'m> IfcRelAssociates<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcRoot`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcRoot<'m>>> {
        support::get(self, attr::IfcRelAssociates::RelatedObjects)
    }

    /// Checks the rule `IfcRelAssociates.WR21`.
    ///
    /// Only objects, types and property definitions can have associations.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_wr21)
    }
}

/// Only objects, types and property definitions can have associations.
pub(super) fn ifc_rel_associates_wr21(this: &Maybe<IfcRelAssociates>) -> Logical {
    this.related_objects()
        .none(|temp| {
            !temp.is(entity::IfcObjectDefinition)
                && !temp.is(entity::IfcPropertyDefinition)
        })
}

/// The entity `IfcRelAssociatesAppliedValue`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesAppliedValue::relating_applied_value] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesAppliedValue<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesAppliedValue: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesAppliedValue<'m>;
    RELATING_APPLIED_VALUE: IfcAppliedValue<'m> = RelatingAppliedValue);

impl<'m> IfcRelAssociatesAppliedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_applied_value: impl rt::Input<IfcAppliedValue<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesAppliedValue::RelatingAppliedValue,
                relating_applied_value.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingAppliedValue : IfcAppliedValue`.
    #[inline]
    pub fn relating_applied_value(&self) -> Result<IfcAppliedValue<'m>> {
        support::get(self, attr::IfcRelAssociatesAppliedValue::RelatingAppliedValue)
    }
}

/// The entity `IfcRelAssociatesApproval`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesApproval::relating_approval] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesApproval<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesApproval: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesApproval<'m>;
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval);

impl<'m> IfcRelAssociatesApproval<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_approval: impl rt::Input<IfcApproval<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesApproval::RelatingApproval, relating_approval.into_item()),
        ])
    }

    /// Reads the attribute `RelatingApproval : IfcApproval`.
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcRelAssociatesApproval::RelatingApproval)
    }
}

/// The entity `IfcRelAssociatesClassification`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesClassification::relating_classification] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesClassification<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesClassification: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesClassification<'m>;
    RELATING_CLASSIFICATION: IfcClassificationNotationSelect<'m> = RelatingClassification);

impl<'m> IfcRelAssociatesClassification<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_classification: impl rt::Input<IfcClassificationNotationSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesClassification::RelatingClassification,
                relating_classification.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingClassification : IfcClassificationNotationSelect`.
    #[inline]
    pub fn relating_classification(&self) -> Result<IfcClassificationNotationSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesClassification::RelatingClassification)
    }
}

/// The entity `IfcRelAssociatesConstraint`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesConstraint::intent] (required)
/// 7. [IfcRelAssociatesConstraint::relating_constraint] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesConstraint<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesConstraint: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesConstraint<'m>; INTENT: IfcLabel<'m> = Intent,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint);

impl<'m> IfcRelAssociatesConstraint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        intent: impl rt::Input<IfcLabel<'m>>,
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesConstraint::Intent, intent.into_item()),
            (
                attr::IfcRelAssociatesConstraint::RelatingConstraint,
                relating_constraint.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Intent : IfcLabel`.
    #[inline]
    pub fn intent(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcRelAssociatesConstraint::Intent)
    }

    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcRelAssociatesConstraint::RelatingConstraint)
    }
}

/// The entity `IfcRelAssociatesDocument`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesDocument::relating_document] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesDocument<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesDocument: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesDocument<'m>;
    RELATING_DOCUMENT: IfcDocumentSelect<'m> = RelatingDocument);

impl<'m> IfcRelAssociatesDocument<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_document: impl rt::Input<IfcDocumentSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesDocument::RelatingDocument, relating_document.into_item()),
        ])
    }

    /// Reads the attribute `RelatingDocument : IfcDocumentSelect`.
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesDocument::RelatingDocument)
    }
}

/// The entity `IfcRelAssociatesLibrary`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesLibrary::relating_library] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesLibrary<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesLibrary: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesLibrary<'m>;
    RELATING_LIBRARY: IfcLibrarySelect<'m> = RelatingLibrary);

impl<'m> IfcRelAssociatesLibrary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_library: impl rt::Input<IfcLibrarySelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesLibrary::RelatingLibrary, relating_library.into_item()),
        ])
    }

    /// Reads the attribute `RelatingLibrary : IfcLibrarySelect`.
    #[inline]
    pub fn relating_library(&self) -> Result<IfcLibrarySelect<'m>> {
        support::get(self, attr::IfcRelAssociatesLibrary::RelatingLibrary)
    }
}

/// The entity `IfcRelAssociatesMaterial`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesMaterial::relating_material] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesMaterial<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesMaterial: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesMaterial<'m>;
    RELATING_MATERIAL: IfcMaterialSelect<'m> = RelatingMaterial);

impl<'m> IfcRelAssociatesMaterial<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_material: impl rt::Input<IfcMaterialSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesMaterial::RelatingMaterial, relating_material.into_item()),
        ])
    }

    /// Reads the attribute `RelatingMaterial : IfcMaterialSelect`.
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterialSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesMaterial::RelatingMaterial)
    }

    /// Checks the rule `IfcRelAssociatesMaterial.WR21`.
    ///
    /// An opening or a virtual element cannot have a material.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_wr21)
    }

    /// Checks the rule `IfcRelAssociatesMaterial.WR22`.
    ///
    /// Only products and their types can have a material.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_wr22)
    }
}

/// An opening or a virtual element cannot have a material.
pub(super) fn ifc_rel_associates_material_wr21(
    this: &Maybe<IfcRelAssociatesMaterial>,
) -> Logical {
    this.related_objects()
        .none(|temp| {
            temp.is(entity::IfcFeatureElementSubtraction)
                || temp.is(entity::IfcVirtualElement)
        })
}

/// Only products and their types can have a material.
pub(super) fn ifc_rel_associates_material_wr22(
    this: &Maybe<IfcRelAssociatesMaterial>,
) -> Logical {
    this.related_objects()
        .none(|temp| !temp.is(entity::IfcProduct) && !temp.is(entity::IfcTypeProduct))
}

/// The entity `IfcRelAssociatesProfileProperties`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesProfileProperties::relating_profile_properties] (required)
/// 7. [IfcRelAssociatesProfileProperties::profile_section_location]
/// 8. [IfcRelAssociatesProfileProperties::profile_orientation]
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssociates].
pub struct IfcRelAssociatesProfileProperties<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesProfileProperties: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesProfileProperties<'m>;
    RELATING_PROFILE_PROPERTIES: IfcProfileProperties<'m> = RelatingProfileProperties,
    PROFILE_SECTION_LOCATION: IfcShapeAspect<'m> = ProfileSectionLocation,
    PROFILE_ORIENTATION: IfcOrientationSelect<'m> = ProfileOrientation);

impl<'m> IfcRelAssociatesProfileProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_profile_properties: impl rt::Input<IfcProfileProperties<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesProfileProperties::RelatingProfileProperties,
                relating_profile_properties.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingProfileProperties : IfcProfileProperties`.
    #[inline]
    pub fn relating_profile_properties(&self) -> Result<IfcProfileProperties<'m>> {
        support::get(
            self,
            attr::IfcRelAssociatesProfileProperties::RelatingProfileProperties,
        )
    }

    /// Reads the attribute `ProfileSectionLocation : OPTIONAL IfcShapeAspect`.
    #[inline]
    pub fn profile_section_location(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcRelAssociatesProfileProperties::ProfileSectionLocation)
    }

    /// Reads the attribute `ProfileOrientation : OPTIONAL IfcOrientationSelect`.
    #[inline]
    pub fn profile_orientation(&self) -> Result<Option<IfcOrientationSelect<'m>>> {
        support::get(self, attr::IfcRelAssociatesProfileProperties::ProfileOrientation)
    }
}

/// The abstract entity `IfcRelConnects`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsElements], [IfcRelConnectsPortToElement], [IfcRelConnectsPorts],
/// [IfcRelConnectsStructuralActivity], [IfcRelConnectsStructuralElement],
/// [IfcRelConnectsStructuralMember], [IfcRelContainedInSpatialStructure], [IfcRelCoversBldgElements],
/// [IfcRelCoversSpaces], [IfcRelFillsElement], [IfcRelFlowControlElements],
/// [IfcRelInteractionRequirements], [IfcRelProjectsElement], [IfcRelReferencedInSpatialStructure],
/// [IfcRelSequence], [IfcRelServicesBuildings], [IfcRelSpaceBoundary], [IfcRelVoidsElement].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnects<'m>(IfcRelationship<'m>);
support::entity!(IfcRelConnects: IfcRelationship, []);

/// The entity `IfcRelConnectsElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsPathElements], [IfcRelConnectsWithRealizingElements].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsElements: IfcRelConnects, []);
support::attributes!(IfcRelConnectsElements<'m>;
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
        ])
    }

    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelConnectsElements::ConnectionGeometry)
    }

    /// Reads the attribute `RelatingElement : IfcElement`.
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatingElement)
    }

    /// Reads the attribute `RelatedElement : IfcElement`.
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatedElement)
    }

    /// Checks the rule `IfcRelConnectsElements.WR31`.
    ///
    /// An element cannot be connected to itself.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_elements_wr31)
    }
}

/// An element cannot be connected to itself.
pub(super) fn ifc_rel_connects_elements_wr31(
    this: &Maybe<IfcRelConnectsElements>,
) -> Logical {
    this.relating_element().not_same(this.related_element())
}

/// The entity `IfcRelConnectsPathElements`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsPathElements::relating_priorities] (required)
/// 9. [IfcRelConnectsPathElements::related_priorities] (required)
/// 10. [IfcRelConnectsPathElements::related_connection_type] (required)
/// 11. [IfcRelConnectsPathElements::relating_connection_type] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelConnectsElements].
pub struct IfcRelConnectsPathElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsPathElements: IfcRelConnectsElements, []);
support::attributes!(IfcRelConnectsPathElements<'m>;
    RELATING_PRIORITIES: rt::List<'m, i64> = RelatingPriorities,
    RELATED_PRIORITIES: rt::List<'m, i64> = RelatedPriorities,
    RELATED_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatedConnectionType,
    RELATING_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatingConnectionType);

impl<'m> IfcRelConnectsPathElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        relating_priorities: impl rt::Input<rt::List<'m, i64>>,
        related_priorities: impl rt::Input<rt::List<'m, i64>>,
        related_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
        relating_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsPathElements::RelatingPriorities,
                relating_priorities.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatedPriorities,
                related_priorities.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatedConnectionType,
                related_connection_type.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatingConnectionType,
                relating_connection_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingPriorities : LIST [0:?] OF INTEGER`.
    #[inline]
    pub fn relating_priorities(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingPriorities)
    }

    /// Reads the attribute `RelatedPriorities : LIST [0:?] OF INTEGER`.
    #[inline]
    pub fn related_priorities(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedPriorities)
    }

    /// Reads the attribute `RelatedConnectionType : IfcConnectionTypeEnum`.
    #[inline]
    pub fn related_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedConnectionType)
    }

    /// Reads the attribute `RelatingConnectionType : IfcConnectionTypeEnum`.
    #[inline]
    pub fn relating_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingConnectionType)
    }
}

/// The entity `IfcRelConnectsPortToElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPortToElement::relating_port] (required)
/// 6. [IfcRelConnectsPortToElement::related_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsPortToElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPortToElement: IfcRelConnects, []);
support::attributes!(IfcRelConnectsPortToElement<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsPortToElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelConnectsPortToElement::RelatingPort, relating_port.into_item()),
            (attr::IfcRelConnectsPortToElement::RelatedElement, related_element.into_item()),
        ])
    }

    /// Reads the attribute `RelatingPort : IfcPort`.
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatingPort)
    }

    /// Reads the attribute `RelatedElement : IfcElement`.
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatedElement)
    }
}

/// The entity `IfcRelConnectsPorts`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPorts::relating_port] (required)
/// 6. [IfcRelConnectsPorts::related_port] (required)
/// 7. [IfcRelConnectsPorts::realizing_element]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsPorts<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPorts: IfcRelConnects, []);
support::attributes!(IfcRelConnectsPorts<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_PORT: IfcPort<'m> = RelatedPort, REALIZING_ELEMENT: IfcElement<'m> = RealizingElement);

impl<'m> IfcRelConnectsPorts<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_port: impl rt::Input<IfcPort<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelConnectsPorts::RelatingPort, relating_port.into_item()),
            (attr::IfcRelConnectsPorts::RelatedPort, related_port.into_item()),
        ])
    }

    /// Reads the attribute `RelatingPort : IfcPort`.
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatingPort)
    }

    /// Reads the attribute `RelatedPort : IfcPort`.
    #[inline]
    pub fn related_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatedPort)
    }

    /// Reads the attribute `RealizingElement : OPTIONAL IfcElement`.
    #[inline]
    pub fn realizing_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsPorts::RealizingElement)
    }
}

/// The entity `IfcRelConnectsStructuralActivity`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralActivity::relating_element] (required)
/// 6. [IfcRelConnectsStructuralActivity::related_structural_activity] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsStructuralActivity<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralActivity: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralActivity<'m>;
    RELATING_ELEMENT: IfcStructuralActivityAssignmentSelect<'m> = RelatingElement,
    RELATED_STRUCTURAL_ACTIVITY: IfcStructuralActivity<'m> = RelatedStructuralActivity);

impl<'m> IfcRelConnectsStructuralActivity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcStructuralActivityAssignmentSelect<'m>>,
        related_structural_activity: impl rt::Input<IfcStructuralActivity<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralActivity::RelatingElement,
                relating_element.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity,
                related_structural_activity.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingElement : IfcStructuralActivityAssignmentSelect`.
    #[inline]
    pub fn relating_element(&self) -> Result<IfcStructuralActivityAssignmentSelect<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatingElement)
    }

    /// Reads the attribute `RelatedStructuralActivity : IfcStructuralActivity`.
    #[inline]
    pub fn related_structural_activity(&self) -> Result<IfcStructuralActivity<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity)
    }
}

/// The entity `IfcRelConnectsStructuralElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralElement::relating_element] (required)
/// 6. [IfcRelConnectsStructuralElement::related_structural_member] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsStructuralElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralElement: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralElement<'m>;
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatedStructuralMember);

impl<'m> IfcRelConnectsStructuralElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralElement::RelatingElement,
                relating_element.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralElement::RelatedStructuralMember,
                related_structural_member.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingElement : IfcElement`.
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralElement::RelatingElement)
    }

    /// Reads the attribute `RelatedStructuralMember : IfcStructuralMember`.
    #[inline]
    pub fn related_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralElement::RelatedStructuralMember)
    }
}

/// The entity `IfcRelConnectsStructuralMember`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsWithEccentricity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsStructuralMember<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralMember: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralMember<'m>;
    RELATING_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatingStructuralMember,
    RELATED_STRUCTURAL_CONNECTION: IfcStructuralConnection<'m> = RelatedStructuralConnection,
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition,
    ADDITIONAL_CONDITIONS: IfcStructuralConnectionCondition<'m> = AdditionalConditions,
    SUPPORTED_LENGTH: IfcLengthMeasure = SupportedLength,
    CONDITION_COORDINATE_SYSTEM: IfcAxis2Placement3D<'m> = ConditionCoordinateSystem);

impl<'m> IfcRelConnectsStructuralMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingStructuralMember : IfcStructuralMember`.
    #[inline]
    pub fn relating_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::RelatingStructuralMember)
    }

    /// Reads the attribute `RelatedStructuralConnection : IfcStructuralConnection`.
    #[inline]
    pub fn related_structural_connection(&self) -> Result<IfcStructuralConnection<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection)
    }

    /// Reads the attribute `AppliedCondition : OPTIONAL IfcBoundaryCondition`.
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AppliedCondition)
    }

    /// Reads the attribute `AdditionalConditions : OPTIONAL IfcStructuralConnectionCondition`.
    #[inline]
    pub fn additional_conditions(
        &self,
    ) -> Result<Option<IfcStructuralConnectionCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AdditionalConditions)
    }

    /// Reads the attribute `SupportedLength : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn supported_length(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::SupportedLength)
    }

    /// Reads the attribute `ConditionCoordinateSystem : OPTIONAL IfcAxis2Placement3D`.
    #[inline]
    pub fn condition_coordinate_system(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::ConditionCoordinateSystem)
    }
}

/// The entity `IfcRelConnectsWithEccentricity`.
///
/// Supertypes: [IfcRelConnectsStructuralMember], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
/// 11. [IfcRelConnectsWithEccentricity::connection_constraint] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsWithEccentricity<'m>(IfcRelConnectsStructuralMember<'m>);
support::entity!(IfcRelConnectsWithEccentricity: IfcRelConnectsStructuralMember, []);
support::attributes!(IfcRelConnectsWithEccentricity<'m>;
    CONNECTION_CONSTRAINT: IfcConnectionGeometry<'m> = ConnectionConstraint);

impl<'m> IfcRelConnectsWithEccentricity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
        connection_constraint: impl rt::Input<IfcConnectionGeometry<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
            (
                attr::IfcRelConnectsWithEccentricity::ConnectionConstraint,
                connection_constraint.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ConnectionConstraint : IfcConnectionGeometry`.
    #[inline]
    pub fn connection_constraint(&self) -> Result<IfcConnectionGeometry<'m>> {
        support::get(self, attr::IfcRelConnectsWithEccentricity::ConnectionConstraint)
    }
}

/// The entity `IfcRelConnectsWithRealizingElements`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsWithRealizingElements::realizing_elements] (required)
/// 9. [IfcRelConnectsWithRealizingElements::connection_type]
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelConnectsElements].
pub struct IfcRelConnectsWithRealizingElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsWithRealizingElements: IfcRelConnectsElements, []);
support::attributes!(IfcRelConnectsWithRealizingElements<'m>;
    REALIZING_ELEMENTS: rt::List<'m, IfcElement<'m>> = RealizingElements,
    CONNECTION_TYPE: IfcLabel<'m> = ConnectionType);

impl<'m> IfcRelConnectsWithRealizingElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        realizing_elements: impl rt::Input<rt::List<'m, IfcElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsWithRealizingElements::RealizingElements,
                realizing_elements.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RealizingElements : SET [1:?] OF IfcElement`.
    #[inline]
    pub fn realizing_elements(&self) -> Result<rt::List<'m, IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::RealizingElements)
    }

    /// Reads the attribute `ConnectionType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn connection_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::ConnectionType)
    }
}

/// The entity `IfcRelContainedInSpatialStructure`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelContainedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelContainedInSpatialStructure::relating_structure] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelContainedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelContainedInSpatialStructure: IfcRelConnects, []);
support::attributes!(IfcRelContainedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialStructureElement<'m> = RelatingStructure);

impl<'m> IfcRelContainedInSpatialStructure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialStructureElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelContainedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelContainedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatedElements : SET [1:?] OF IfcProduct`.
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatedElements)
    }

    /// Reads the attribute `RelatingStructure : IfcSpatialStructureElement`.
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatingStructure)
    }

    /// Checks the rule `IfcRelContainedInSpatialStructure.WR31`.
    ///
    /// A site, building, storey or space is aggregated into another, never contained in it.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_contained_in_spatial_structure_wr31)
    }
}

/// A site, building, storey or space is aggregated into another, never contained in it.
pub(super) fn ifc_rel_contained_in_spatial_structure_wr31(
    this: &Maybe<IfcRelContainedInSpatialStructure>,
) -> Logical {
    this.related_elements().none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

/// The entity `IfcRelCoversBldgElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversBldgElements::relating_building_element] (required)
/// 6. [IfcRelCoversBldgElements::related_coverings] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelCoversBldgElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversBldgElements: IfcRelConnects, []);
support::attributes!(IfcRelCoversBldgElements<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversBldgElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelCoversBldgElements::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (attr::IfcRelCoversBldgElements::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatingBuildingElement)
    }

    /// Reads the attribute `RelatedCoverings : SET [1:?] OF IfcCovering`.
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatedCoverings)
    }
}

/// The entity `IfcRelCoversSpaces`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversSpaces::related_space] (required)
/// 6. [IfcRelCoversSpaces::related_coverings] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelCoversSpaces<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversSpaces: IfcRelConnects, []);
support::attributes!(IfcRelCoversSpaces<'m>; RELATED_SPACE: IfcSpace<'m> = RelatedSpace,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversSpaces<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_space: impl rt::Input<IfcSpace<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelCoversSpaces::RelatedSpace, related_space.into_item()),
            (attr::IfcRelCoversSpaces::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// Reads the attribute `RelatedSpace : IfcSpace`.
    #[inline]
    pub fn related_space(&self) -> Result<IfcSpace<'m>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatedSpace)
    }

    /// Reads the attribute `RelatedCoverings : SET [1:?] OF IfcCovering`.
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatedCoverings)
    }
}

/// The abstract entity `IfcRelDecomposes`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAggregates], [IfcRelNests].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDecomposes<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDecomposes: IfcRelationship, []);
support::attributes!(IfcRelDecomposes<'m>;
    RELATING_OBJECT: IfcObjectDefinition<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelDecomposes<'m> {
    /// Reads the attribute `RelatingObject : IfcObjectDefinition`.
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get(self, attr::IfcRelDecomposes::RelatingObject)
    }

    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelDecomposes::RelatedObjects)
    }

    /// Checks the rule `IfcRelDecomposes.WR31`.
    ///
    /// An object cannot be one of its own parts.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_decomposes_wr31)
    }
}

/// An object cannot be one of its own parts.
pub(super) fn ifc_rel_decomposes_wr31(this: &Maybe<IfcRelDecomposes>) -> Logical {
    this.related_objects().none(|temp| this.relating_object().same(&temp))
}

/// The abstract entity `IfcRelDefines`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelDefinesByProperties], [IfcRelDefinesByType].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefines<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDefines: IfcRelationship, []);
support::attributes!(IfcRelDefines<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects);

impl<'m> IfcRelDefines<'m> {
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObject`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefines::RelatedObjects)
    }
}

/// The entity `IfcRelDefinesByProperties`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelOverridesProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
/// 6. [IfcRelDefinesByProperties::relating_property_definition] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefinesByProperties<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByProperties: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByProperties<'m>;
    RELATING_PROPERTY_DEFINITION: IfcPropertySetDefinition<'m> = RelatingPropertyDefinition);

impl<'m> IfcRelDefinesByProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefines::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingPropertyDefinition : IfcPropertySetDefinition`.
    #[inline]
    pub fn relating_property_definition(&self) -> Result<IfcPropertySetDefinition<'m>> {
        support::get(self, attr::IfcRelDefinesByProperties::RelatingPropertyDefinition)
    }
}

/// The entity `IfcRelDefinesByType`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
/// 6. [IfcRelDefinesByType::relating_type] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefinesByType<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByType: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByType<'m>; RELATING_TYPE: IfcTypeObject<'m> = RelatingType);

impl<'m> IfcRelDefinesByType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_type: impl rt::Input<IfcTypeObject<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefines::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelDefinesByType::RelatingType, relating_type.into_item()),
        ])
    }

    /// Reads the attribute `RelatingType : IfcTypeObject`.
    #[inline]
    pub fn relating_type(&self) -> Result<IfcTypeObject<'m>> {
        support::get(self, attr::IfcRelDefinesByType::RelatingType)
    }
}

/// The entity `IfcRelFillsElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFillsElement::relating_opening_element] (required)
/// 6. [IfcRelFillsElement::related_building_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelFillsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFillsElement: IfcRelConnects, []);
support::attributes!(IfcRelFillsElement<'m>;
    RELATING_OPENING_ELEMENT: IfcOpeningElement<'m> = RelatingOpeningElement,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement);

impl<'m> IfcRelFillsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_opening_element: impl rt::Input<IfcOpeningElement<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelFillsElement::RelatingOpeningElement,
                relating_opening_element.into_item(),
            ),
            (
                attr::IfcRelFillsElement::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingOpeningElement : IfcOpeningElement`.
    #[inline]
    pub fn relating_opening_element(&self) -> Result<IfcOpeningElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatingOpeningElement)
    }

    /// Reads the attribute `RelatedBuildingElement : IfcElement`.
    #[inline]
    pub fn related_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatedBuildingElement)
    }
}

/// The entity `IfcRelFlowControlElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFlowControlElements::related_control_elements] (required)
/// 6. [IfcRelFlowControlElements::relating_flow_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelFlowControlElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFlowControlElements: IfcRelConnects, []);
support::attributes!(IfcRelFlowControlElements<'m>;
    RELATED_CONTROL_ELEMENTS: rt::List<'m, IfcDistributionControlElement<'m>> = RelatedControlElements,
    RELATING_FLOW_ELEMENT: IfcDistributionFlowElement<'m> = RelatingFlowElement);

impl<'m> IfcRelFlowControlElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_control_elements: impl rt::Input<
            rt::List<'m, IfcDistributionControlElement<'m>>,
        >,
        relating_flow_element: impl rt::Input<IfcDistributionFlowElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelFlowControlElements::RelatedControlElements,
                related_control_elements.into_item(),
            ),
            (
                attr::IfcRelFlowControlElements::RelatingFlowElement,
                relating_flow_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatedControlElements : SET [1:?] OF IfcDistributionControlElement`.
    #[inline]
    pub fn related_control_elements(
        &self,
    ) -> Result<rt::List<'m, IfcDistributionControlElement<'m>>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatedControlElements)
    }

    /// Reads the attribute `RelatingFlowElement : IfcDistributionFlowElement`.
    #[inline]
    pub fn relating_flow_element(&self) -> Result<IfcDistributionFlowElement<'m>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatingFlowElement)
    }
}

/// The entity `IfcRelInteractionRequirements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelInteractionRequirements::daily_interaction]
/// 6. [IfcRelInteractionRequirements::importance_rating]
/// 7. [IfcRelInteractionRequirements::location_of_interaction]
/// 8. [IfcRelInteractionRequirements::related_space_program] (required)
/// 9. [IfcRelInteractionRequirements::relating_space_program] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelInteractionRequirements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelInteractionRequirements: IfcRelConnects, []);
support::attributes!(IfcRelInteractionRequirements<'m>;
    DAILY_INTERACTION: IfcCountMeasure = DailyInteraction,
    IMPORTANCE_RATING: IfcNormalisedRatioMeasure = ImportanceRating,
    LOCATION_OF_INTERACTION: IfcSpatialStructureElement<'m> = LocationOfInteraction,
    RELATED_SPACE_PROGRAM: IfcSpaceProgram<'m> = RelatedSpaceProgram,
    RELATING_SPACE_PROGRAM: IfcSpaceProgram<'m> = RelatingSpaceProgram);

impl<'m> IfcRelInteractionRequirements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_space_program: impl rt::Input<IfcSpaceProgram<'m>>,
        relating_space_program: impl rt::Input<IfcSpaceProgram<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelInteractionRequirements::RelatedSpaceProgram,
                related_space_program.into_item(),
            ),
            (
                attr::IfcRelInteractionRequirements::RelatingSpaceProgram,
                relating_space_program.into_item(),
            ),
        ])
    }

    /// Reads the attribute `DailyInteraction : OPTIONAL IfcCountMeasure`.
    #[inline]
    pub fn daily_interaction(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcRelInteractionRequirements::DailyInteraction)
    }

    /// Reads the attribute `ImportanceRating : OPTIONAL IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn importance_rating(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcRelInteractionRequirements::ImportanceRating)
    }

    /// Reads the attribute `LocationOfInteraction : OPTIONAL IfcSpatialStructureElement`.
    #[inline]
    pub fn location_of_interaction(&self) -> Result<Option<IfcSpatialStructureElement<'m>>> {
        support::get(self, attr::IfcRelInteractionRequirements::LocationOfInteraction)
    }

    /// Reads the attribute `RelatedSpaceProgram : IfcSpaceProgram`.
    #[inline]
    pub fn related_space_program(&self) -> Result<IfcSpaceProgram<'m>> {
        support::get(self, attr::IfcRelInteractionRequirements::RelatedSpaceProgram)
    }

    /// Reads the attribute `RelatingSpaceProgram : IfcSpaceProgram`.
    #[inline]
    pub fn relating_space_program(&self) -> Result<IfcSpaceProgram<'m>> {
        support::get(self, attr::IfcRelInteractionRequirements::RelatingSpaceProgram)
    }
}

/// The entity `IfcRelNests`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelDecomposes].
pub struct IfcRelNests<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelNests: IfcRelDecomposes, []);

impl<'m> IfcRelNests<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_object: impl rt::Input<IfcObjectDefinition<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDecomposes::RelatingObject, relating_object.into_item()),
            (attr::IfcRelDecomposes::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// Checks the rule `IfcRelNests.WR1`.
    ///
    /// The parts must be of the same entity as the whole.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_nests_wr1)
    }
}

/// The parts must be of the same entity as the whole.
pub(super) fn ifc_rel_nests_wr1(this: &Maybe<IfcRelNests>) -> Logical {
    this.related_objects()
        .all(|temp| this.relating_object().type_names().equals(temp.type_names()))
}

/// The entity `IfcRelOccupiesSpaces`.
///
/// Supertypes: [IfcRelAssignsToActor], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToActor::relating_actor] (required)
/// 8. [IfcRelAssignsToActor::acting_role]
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssignsToActor], [IfcRelAssigns].
pub struct IfcRelOccupiesSpaces<'m>(IfcRelAssignsToActor<'m>);
support::entity!(IfcRelOccupiesSpaces: IfcRelAssignsToActor, []);

impl<'m> IfcRelOccupiesSpaces<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_actor: impl rt::Input<IfcActor<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToActor::RelatingActor, relating_actor.into_item()),
        ])
    }
}

/// The entity `IfcRelOverridesProperties`.
///
/// Supertypes: [IfcRelDefinesByProperties], [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
/// 6. [IfcRelDefinesByProperties::relating_property_definition] (required)
/// 7. [IfcRelOverridesProperties::overriding_properties] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelOverridesProperties<'m>(IfcRelDefinesByProperties<'m>);
support::entity!(IfcRelOverridesProperties: IfcRelDefinesByProperties, []);
support::attributes!(IfcRelOverridesProperties<'m>;
    OVERRIDING_PROPERTIES: rt::List<'m, IfcProperty<'m>> = OverridingProperties);

impl<'m> IfcRelOverridesProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinition<'m>>,
        overriding_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefines::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
            (
                attr::IfcRelOverridesProperties::OverridingProperties,
                overriding_properties.into_item(),
            ),
        ])
    }

    /// Reads the attribute `OverridingProperties : SET [1:?] OF IfcProperty`.
    #[inline]
    pub fn overriding_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcRelOverridesProperties::OverridingProperties)
    }

    /// Checks the rule `IfcRelOverridesProperties.WR1`.
    ///
    /// Properties can be overridden for exactly one object.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_overrides_properties_wr1)
    }
}

/// Properties can be overridden for exactly one object.
pub(super) fn ifc_rel_overrides_properties_wr1(
    this: &Maybe<IfcRelOverridesProperties>,
) -> Logical {
    this.related_objects().sizeof().equals(1)
}

/// The entity `IfcRelProjectsElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelProjectsElement::relating_element] (required)
/// 6. [IfcRelProjectsElement::related_feature_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelProjectsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelProjectsElement: IfcRelConnects, []);
support::attributes!(IfcRelProjectsElement<'m>; RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_FEATURE_ELEMENT: IfcFeatureElementAddition<'m> = RelatedFeatureElement);

impl<'m> IfcRelProjectsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_feature_element: impl rt::Input<IfcFeatureElementAddition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelProjectsElement::RelatingElement, relating_element.into_item()),
            (
                attr::IfcRelProjectsElement::RelatedFeatureElement,
                related_feature_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingElement : IfcElement`.
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatingElement)
    }

    /// Reads the attribute `RelatedFeatureElement : IfcFeatureElementAddition`.
    #[inline]
    pub fn related_feature_element(&self) -> Result<IfcFeatureElementAddition<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatedFeatureElement)
    }
}

/// The entity `IfcRelReferencedInSpatialStructure`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelReferencedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelReferencedInSpatialStructure::relating_structure] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelReferencedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelReferencedInSpatialStructure: IfcRelConnects, []);
support::attributes!(IfcRelReferencedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialStructureElement<'m> = RelatingStructure);

impl<'m> IfcRelReferencedInSpatialStructure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialStructureElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatedElements : SET [1:?] OF IfcProduct`.
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatedElements)
    }

    /// Reads the attribute `RelatingStructure : IfcSpatialStructureElement`.
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatingStructure)
    }

    /// Checks the rule `IfcRelReferencedInSpatialStructure.WR31`.
    ///
    /// A site, building, storey or space cannot be referenced in another.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_referenced_in_spatial_structure_wr31)
    }
}

/// A site, building, storey or space cannot be referenced in another.
pub(super) fn ifc_rel_referenced_in_spatial_structure_wr31(
    this: &Maybe<IfcRelReferencedInSpatialStructure>,
) -> Logical {
    this.related_elements().none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

/// The entity `IfcRelSchedulesCostItems`.
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssignsToControl], [IfcRelAssigns].
pub struct IfcRelSchedulesCostItems<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelSchedulesCostItems: IfcRelAssignsToControl, []);

impl<'m> IfcRelSchedulesCostItems<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// Checks the rule `IfcRelSchedulesCostItems.WR11`.
    ///
    /// Only cost items can be scheduled.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_rel_schedules_cost_items_wr11)
    }

    /// Checks the rule `IfcRelSchedulesCostItems.WR12`.
    ///
    /// Cost items must be assigned to a cost schedule.
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_rel_schedules_cost_items_wr12)
    }
}

/// Only cost items can be scheduled.
pub(super) fn ifc_rel_schedules_cost_items_wr11(
    this: &Maybe<IfcRelSchedulesCostItems>,
) -> Logical {
    this.related_objects().all(|temp| temp.is(entity::IfcCostItem))
}

/// Cost items must be assigned to a cost schedule.
pub(super) fn ifc_rel_schedules_cost_items_wr12(
    this: &Maybe<IfcRelSchedulesCostItems>,
) -> Logical {
    Logical::from(this.relating_control().is(entity::IfcCostSchedule))
}

/// The entity `IfcRelSequence`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSequence::relating_process] (required)
/// 6. [IfcRelSequence::related_process] (required)
/// 7. [IfcRelSequence::time_lag] (required)
/// 8. [IfcRelSequence::sequence_type] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelSequence<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSequence: IfcRelConnects, []);
support::attributes!(IfcRelSequence<'m>; RELATING_PROCESS: IfcProcess<'m> = RelatingProcess,
    RELATED_PROCESS: IfcProcess<'m> = RelatedProcess, TIME_LAG: IfcTimeMeasure = TimeLag,
    SEQUENCE_TYPE: IfcSequenceEnum = SequenceType);

impl<'m> IfcRelSequence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_process: impl rt::Input<IfcProcess<'m>>,
        related_process: impl rt::Input<IfcProcess<'m>>,
        time_lag: impl rt::Input<IfcTimeMeasure>,
        sequence_type: impl rt::Input<IfcSequenceEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelSequence::RelatingProcess, relating_process.into_item()),
            (attr::IfcRelSequence::RelatedProcess, related_process.into_item()),
            (attr::IfcRelSequence::TimeLag, time_lag.into_item()),
            (attr::IfcRelSequence::SequenceType, sequence_type.into_item()),
        ])
    }

    /// Reads the attribute `RelatingProcess : IfcProcess`.
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatingProcess)
    }

    /// Reads the attribute `RelatedProcess : IfcProcess`.
    #[inline]
    pub fn related_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatedProcess)
    }

    /// Reads the attribute `TimeLag : IfcTimeMeasure`.
    #[inline]
    pub fn time_lag(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcRelSequence::TimeLag)
    }

    /// Reads the attribute `SequenceType : IfcSequenceEnum`.
    #[inline]
    pub fn sequence_type(&self) -> Result<IfcSequenceEnum> {
        support::get(self, attr::IfcRelSequence::SequenceType)
    }

    /// Checks the rule `IfcRelSequence.WR1`.
    ///
    /// A process cannot follow itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_sequence_wr1)
    }
}

/// A process cannot follow itself.
pub(super) fn ifc_rel_sequence_wr1(this: &Maybe<IfcRelSequence>) -> Logical {
    this.relating_process().not_same(this.related_process())
}

/// The entity `IfcRelServicesBuildings`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelServicesBuildings::relating_system] (required)
/// 6. [IfcRelServicesBuildings::related_buildings] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelServicesBuildings<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelServicesBuildings: IfcRelConnects, []);
support::attributes!(IfcRelServicesBuildings<'m>; RELATING_SYSTEM: IfcSystem<'m> = RelatingSystem,
    RELATED_BUILDINGS: rt::List<'m, IfcSpatialStructureElement<'m>> = RelatedBuildings);

impl<'m> IfcRelServicesBuildings<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_system: impl rt::Input<IfcSystem<'m>>,
        related_buildings: impl rt::Input<rt::List<'m, IfcSpatialStructureElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelServicesBuildings::RelatingSystem, relating_system.into_item()),
            (attr::IfcRelServicesBuildings::RelatedBuildings, related_buildings.into_item()),
        ])
    }

    /// Reads the attribute `RelatingSystem : IfcSystem`.
    #[inline]
    pub fn relating_system(&self) -> Result<IfcSystem<'m>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatingSystem)
    }

    /// Reads the attribute `RelatedBuildings : SET [1:?] OF IfcSpatialStructureElement`.
    #[inline]
    pub fn related_buildings(&self) -> Result<rt::List<'m, IfcSpatialStructureElement<'m>>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatedBuildings)
    }
}

/// The entity `IfcRelSpaceBoundary`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSpaceBoundary::relating_space] (required)
/// 6. [IfcRelSpaceBoundary::related_building_element]
/// 7. [IfcRelSpaceBoundary::connection_geometry]
/// 8. [IfcRelSpaceBoundary::physical_or_virtual_boundary] (required)
/// 9. [IfcRelSpaceBoundary::internal_or_external_boundary] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelSpaceBoundary<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSpaceBoundary: IfcRelConnects, []);
support::attributes!(IfcRelSpaceBoundary<'m>; RELATING_SPACE: IfcSpace<'m> = RelatingSpace,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement,
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    PHYSICAL_OR_VIRTUAL_BOUNDARY: IfcPhysicalOrVirtualEnum = PhysicalOrVirtualBoundary,
    INTERNAL_OR_EXTERNAL_BOUNDARY: IfcInternalOrExternalEnum = InternalOrExternalBoundary);

impl<'m> IfcRelSpaceBoundary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_space: impl rt::Input<IfcSpace<'m>>,
        physical_or_virtual_boundary: impl rt::Input<IfcPhysicalOrVirtualEnum>,
        internal_or_external_boundary: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelSpaceBoundary::RelatingSpace, relating_space.into_item()),
            (
                attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary,
                physical_or_virtual_boundary.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::InternalOrExternalBoundary,
                internal_or_external_boundary.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingSpace : IfcSpace`.
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpace<'m>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatingSpace)
    }

    /// Reads the attribute `RelatedBuildingElement : OPTIONAL IfcElement`.
    #[inline]
    pub fn related_building_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatedBuildingElement)
    }

    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary::ConnectionGeometry)
    }

    /// Reads the attribute `PhysicalOrVirtualBoundary : IfcPhysicalOrVirtualEnum`.
    #[inline]
    pub fn physical_or_virtual_boundary(&self) -> Result<IfcPhysicalOrVirtualEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
    }

    /// Reads the attribute `InternalOrExternalBoundary : IfcInternalOrExternalEnum`.
    #[inline]
    pub fn internal_or_external_boundary(&self) -> Result<IfcInternalOrExternalEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::InternalOrExternalBoundary)
    }

    /// Checks the rule `IfcRelSpaceBoundary.WR1`.
    ///
    /// A physical boundary needs an element that is not virtual, and a virtual boundary a virtual
    /// element or none.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_space_boundary_wr1)
    }
}

/// A physical boundary needs an element that is not virtual, and a virtual boundary a virtual
/// element or none.
pub(super) fn ifc_rel_space_boundary_wr1(this: &Maybe<IfcRelSpaceBoundary>) -> Logical {
    (this.physical_or_virtual_boundary().equals(IfcPhysicalOrVirtualEnum::Physical)
        & (this.related_building_element().exists()
            && !this.related_building_element().is(entity::IfcVirtualElement)))
        | (this.physical_or_virtual_boundary().equals(IfcPhysicalOrVirtualEnum::Virtual)
            & (!this.related_building_element().exists()
                || this.related_building_element().is(entity::IfcVirtualElement)))
        | this
            .physical_or_virtual_boundary()
            .equals(IfcPhysicalOrVirtualEnum::Notdefined)
}

/// The entity `IfcRelVoidsElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelVoidsElement::relating_building_element] (required)
/// 6. [IfcRelVoidsElement::related_opening_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelVoidsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelVoidsElement: IfcRelConnects, []);
support::attributes!(IfcRelVoidsElement<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_OPENING_ELEMENT: IfcFeatureElementSubtraction<'m> = RelatedOpeningElement);

impl<'m> IfcRelVoidsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_opening_element: impl rt::Input<IfcFeatureElementSubtraction<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelVoidsElement::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (
                attr::IfcRelVoidsElement::RelatedOpeningElement,
                related_opening_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatingBuildingElement)
    }

    /// Reads the attribute `RelatedOpeningElement : IfcFeatureElementSubtraction`.
    #[inline]
    pub fn related_opening_element(&self) -> Result<IfcFeatureElementSubtraction<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatedOpeningElement)
    }
}

/// The abstract entity `IfcRelationship`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcRelAssigns], [IfcRelAssociates], [IfcRelConnects], [IfcRelDecomposes],
/// [IfcRelDefines].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelationship<'m>(IfcRoot<'m>);
support::entity!(IfcRelationship: IfcRoot, []);

/// The entity `IfcRelaxation`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRelaxation::relaxation_value] (required)
/// 2. [IfcRelaxation::initial_stress] (required)
pub struct IfcRelaxation<'m>(rt::Instance<'m>);
support::entity!(IfcRelaxation, []);
support::attributes!(IfcRelaxation<'m>;
    RELAXATION_VALUE: IfcNormalisedRatioMeasure = RelaxationValue,
    INITIAL_STRESS: IfcNormalisedRatioMeasure = InitialStress);

impl IfcRelaxation<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relaxation_value: impl rt::Input<IfcNormalisedRatioMeasure>,
        initial_stress: impl rt::Input<IfcNormalisedRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRelaxation::RelaxationValue, relaxation_value.into_item()),
            (attr::IfcRelaxation::InitialStress, initial_stress.into_item()),
        ])
    }

    /// Reads the attribute `RelaxationValue : IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn relaxation_value(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcRelaxation::RelaxationValue)
    }

    /// Reads the attribute `InitialStress : IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn initial_stress(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcRelaxation::InitialStress)
    }
}

/// The entity `IfcRepresentation`.
///
/// Subtypes: [IfcShapeModel], [IfcStyleModel].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverse attributes: [IfcRepresentation::representation_map],
/// [IfcRepresentation::layer_assignments], [IfcRepresentation::of_product_representation].
pub struct IfcRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentation, [IfcLayeredItem]);
support::attributes!(IfcRepresentation<'m>;
    CONTEXT_OF_ITEMS: IfcRepresentationContext<'m> = ContextOfItems,
    REPRESENTATION_IDENTIFIER: IfcLabel<'m> = RepresentationIdentifier,
    REPRESENTATION_TYPE: IfcLabel<'m> = RepresentationType,
    ITEMS: rt::List<'m, IfcRepresentationItem<'m>> = Items);

impl<'m> IfcRepresentation<'m> {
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

    /// Reads the attribute `ContextOfItems : IfcRepresentationContext`.
    #[inline]
    pub fn context_of_items(&self) -> Result<IfcRepresentationContext<'m>> {
        support::get(self, attr::IfcRepresentation::ContextOfItems)
    }

    /// Reads the attribute `RepresentationIdentifier : OPTIONAL IfcLabel`.
    #[inline]
    pub fn representation_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationIdentifier)
    }

    /// Reads the attribute `RepresentationType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn representation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationType)
    }

    /// Reads the attribute `Items : SET [1:?] OF IfcRepresentationItem`.
    #[inline]
    pub fn items(&self) -> Result<rt::List<'m, IfcRepresentationItem<'m>>> {
        support::get(self, attr::IfcRepresentation::Items)
    }

    /// Looks up the inverse attribute `RepresentationMap : SET [0:1] OF IfcRepresentationMap FOR
    /// MappedRepresentation`.
    #[inline]
    pub fn representation_map(&self) -> rt::Inverse<'m, IfcRepresentationMap<'m>> {
        support::inverse(self, attr::IfcRepresentation::RepresentationMap)
    }

    /// Looks up the inverse attribute `LayerAssignments : SET [0:?] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    #[inline]
    pub fn layer_assignments(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentation::LayerAssignments)
    }

    /// Looks up the inverse attribute `OfProductRepresentation : SET [0:1] OF
    /// IfcProductRepresentation FOR Representations`.
    #[inline]
    pub fn of_product_representation(
        &self,
    ) -> rt::Inverse<'m, IfcProductRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentation::OfProductRepresentation)
    }
}

/// The entity `IfcRepresentationContext`.
///
/// Subtypes: [IfcGeometricRepresentationContext].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
///
/// Inverse attributes: [IfcRepresentationContext::representations_in_context].
pub struct IfcRepresentationContext<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationContext, []);
support::attributes!(IfcRepresentationContext<'m>;
    CONTEXT_IDENTIFIER: IfcLabel<'m> = ContextIdentifier, CONTEXT_TYPE: IfcLabel<'m> = ContextType);

impl<'m> IfcRepresentationContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `ContextIdentifier : OPTIONAL IfcLabel`.
    #[inline]
    pub fn context_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextIdentifier)
    }

    /// Reads the attribute `ContextType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn context_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextType)
    }

    /// Looks up the inverse attribute `RepresentationsInContext : SET [0:?] OF IfcRepresentation
    /// FOR ContextOfItems`.
    #[inline]
    pub fn representations_in_context(&self) -> rt::Inverse<'m, IfcRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentationContext::RepresentationsInContext)
    }
}

/// The abstract entity `IfcRepresentationItem`.
///
/// Subtypes: [IfcGeometricRepresentationItem], [IfcMappedItem], [IfcStyledItem],
/// [IfcTopologicalRepresentationItem].
///
/// Inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
pub struct IfcRepresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationItem, [IfcLayeredItem]);

impl<'m> IfcRepresentationItem<'m> {
    /// Looks up the inverse attribute `LayerAssignments : SET [0:?] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    #[inline]
    pub fn layer_assignments(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::LayerAssignments)
    }

    /// Looks up the inverse attribute `StyledByItem : SET [0:1] OF IfcStyledItem FOR Item`.
    #[inline]
    pub fn styled_by_item(&self) -> rt::Inverse<'m, IfcStyledItem<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::StyledByItem)
    }
}

/// The entity `IfcRepresentationMap`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentationMap::mapping_origin] (required)
/// 2. [IfcRepresentationMap::mapped_representation] (required)
///
/// Inverse attributes: [IfcRepresentationMap::map_usage].
pub struct IfcRepresentationMap<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationMap, []);
support::attributes!(IfcRepresentationMap<'m>;
    MAPPING_ORIGIN: IfcAxis2Placement<'m> = MappingOrigin,
    MAPPED_REPRESENTATION: IfcRepresentation<'m> = MappedRepresentation);

impl<'m> IfcRepresentationMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        mapping_origin: impl rt::Input<IfcAxis2Placement<'m>>,
        mapped_representation: impl rt::Input<IfcRepresentation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentationMap::MappingOrigin, mapping_origin.into_item()),
            (
                attr::IfcRepresentationMap::MappedRepresentation,
                mapped_representation.into_item(),
            ),
        ])
    }

    /// Reads the attribute `MappingOrigin : IfcAxis2Placement`.
    #[inline]
    pub fn mapping_origin(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappingOrigin)
    }

    /// Reads the attribute `MappedRepresentation : IfcRepresentation`.
    #[inline]
    pub fn mapped_representation(&self) -> Result<IfcRepresentation<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappedRepresentation)
    }

    /// Looks up the inverse attribute `MapUsage : SET [0:?] OF IfcMappedItem FOR MappingSource`.
    #[inline]
    pub fn map_usage(&self) -> rt::Inverse<'m, IfcMappedItem<'m>> {
        support::inverse(self, attr::IfcRepresentationMap::MapUsage)
    }
}

/// The abstract entity `IfcResource`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcResource::resource_of].
///
/// Inherits inverse attributes from: [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcResource<'m>(IfcObject<'m>);
support::entity!(IfcResource: IfcObject, []);

impl<'m> IfcResource<'m> {
    /// Looks up the inverse attribute `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR
    /// RelatingResource`.
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcResource::ResourceOf)
    }
}

/// The entity `IfcRevolvedAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
/// 3. [IfcRevolvedAreaSolid::axis] (required)
/// 4. [IfcRevolvedAreaSolid::angle] (required)
///
/// Derived attributes: [IfcSolidModel::dim], [IfcRevolvedAreaSolid::axis_line].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcSweptAreaSolid].
pub struct IfcRevolvedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcRevolvedAreaSolid: IfcSweptAreaSolid, []);
support::attributes!(IfcRevolvedAreaSolid<'m>; AXIS: IfcAxis1Placement<'m> = Axis,
    ANGLE: IfcPlaneAngleMeasure = Angle);

impl<'m> IfcRevolvedAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        axis: impl rt::Input<IfcAxis1Placement<'m>>,
        angle: impl rt::Input<IfcPlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcSweptAreaSolid::Position, position.into_item()),
            (attr::IfcRevolvedAreaSolid::Axis, axis.into_item()),
            (attr::IfcRevolvedAreaSolid::Angle, angle.into_item()),
        ])
    }

    /// Reads the attribute `Axis : IfcAxis1Placement`.
    #[inline]
    pub fn axis(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get(self, attr::IfcRevolvedAreaSolid::Axis)
    }

    /// Reads the attribute `Angle : IfcPlaneAngleMeasure`.
    #[inline]
    pub fn angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcRevolvedAreaSolid::Angle)
    }

    /// Computes the derived attribute `AxisLine : IfcLine`.
    #[inline]
    pub fn axis_line(&self) -> Result<Option<IfcLine<'m>>> {
        support::get(self, attr::IfcRevolvedAreaSolid::AxisLine)
    }

    /// Checks the rule `IfcRevolvedAreaSolid.WR31`.
    ///
    /// The axis must start in the plane of the profile.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_wr31)
    }

    /// Checks the rule `IfcRevolvedAreaSolid.WR32`.
    ///
    /// The axis must be parallel to the plane of the profile.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_wr32)
    }
}

/// Computes the derived attribute `AxisLine`.
pub(super) fn ifc_revolved_area_solid_axis_line<'m>(
    this: &Maybe<'m, IfcRevolvedAreaSolid<'m>>,
) -> Maybe<'m, IfcLine<'m>> {
    new::ifc_line(
        this.axis().location(),
        new::ifc_vector(this.axis().z(), Maybe::from(1.0).typed(ty::IfcLengthMeasure)),
    )
}

/// The axis must start in the plane of the profile.
pub(super) fn ifc_revolved_area_solid_wr31(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().location().coordinates().at(3).equals(0.0)
}

/// The axis must be parallel to the plane of the profile.
pub(super) fn ifc_revolved_area_solid_wr32(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().z().direction_ratios().at(3).equals(0.0)
}

/// The entity `IfcRibPlateProfileProperties`.
///
/// Supertypes: [IfcProfileProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
/// 3. [IfcRibPlateProfileProperties::thickness]
/// 4. [IfcRibPlateProfileProperties::rib_height]
/// 5. [IfcRibPlateProfileProperties::rib_width]
/// 6. [IfcRibPlateProfileProperties::rib_spacing]
/// 7. [IfcRibPlateProfileProperties::direction] (required)
pub struct IfcRibPlateProfileProperties<'m>(IfcProfileProperties<'m>);
support::entity!(IfcRibPlateProfileProperties: IfcProfileProperties, []);
support::attributes!(IfcRibPlateProfileProperties<'m>;
    THICKNESS: IfcPositiveLengthMeasure = Thickness,
    RIB_HEIGHT: IfcPositiveLengthMeasure = RibHeight,
    RIB_WIDTH: IfcPositiveLengthMeasure = RibWidth,
    RIB_SPACING: IfcPositiveLengthMeasure = RibSpacing,
    DIRECTION: IfcRibPlateDirectionEnum = Direction);

impl IfcRibPlateProfileProperties<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(direction: impl rt::Input<IfcRibPlateDirectionEnum>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRibPlateProfileProperties::Direction, direction.into_item()),
        ])
    }

    /// Reads the attribute `Thickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::Thickness)
    }

    /// Reads the attribute `RibHeight : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn rib_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::RibHeight)
    }

    /// Reads the attribute `RibWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn rib_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::RibWidth)
    }

    /// Reads the attribute `RibSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn rib_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::RibSpacing)
    }

    /// Reads the attribute `Direction : IfcRibPlateDirectionEnum`.
    #[inline]
    pub fn direction(&self) -> Result<IfcRibPlateDirectionEnum> {
        support::get(self, attr::IfcRibPlateProfileProperties::Direction)
    }
}

/// The entity `IfcRightCircularCone`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCone::height] (required)
/// 3. [IfcRightCircularCone::bottom_radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcRightCircularCone<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCone: IfcCsgPrimitive3D, []);
support::attributes!(IfcRightCircularCone<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    BOTTOM_RADIUS: IfcPositiveLengthMeasure = BottomRadius);

impl<'m> IfcRightCircularCone<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        bottom_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCone::Height, height.into_item()),
            (attr::IfcRightCircularCone::BottomRadius, bottom_radius.into_item()),
        ])
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::Height)
    }

    /// Reads the attribute `BottomRadius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn bottom_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::BottomRadius)
    }
}

/// The entity `IfcRightCircularCylinder`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCylinder::height] (required)
/// 3. [IfcRightCircularCylinder::radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcRightCircularCylinder<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCylinder: IfcCsgPrimitive3D, []);
support::attributes!(IfcRightCircularCylinder<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcRightCircularCylinder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCylinder::Height, height.into_item()),
            (attr::IfcRightCircularCylinder::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Height)
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Radius)
    }
}

/// The entity `IfcRoof`.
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
/// 9. [IfcRoof::shape_type] (required)
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcRoof<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRoof: IfcBuildingElement, []);
support::attributes!(IfcRoof<'m>; SHAPE_TYPE: IfcRoofTypeEnum = ShapeType);

impl<'m> IfcRoof<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        shape_type: impl rt::Input<IfcRoofTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRoof::ShapeType, shape_type.into_item()),
        ])
    }

    /// Reads the attribute `ShapeType : IfcRoofTypeEnum`.
    #[inline]
    pub fn shape_type(&self) -> Result<IfcRoofTypeEnum> {
        support::get(self, attr::IfcRoof::ShapeType)
    }

    /// Checks the rule `IfcRoof.WR1`.
    ///
    /// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_roof_wr1)
    }
}

/// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
pub(super) fn ifc_roof_wr1(this: &Maybe<IfcRoof>) -> Logical {
    this.is_decomposed_by()
        .hiindex()
        .equals(0)
        .or(|| {
            this.is_decomposed_by().hiindex().equals(1) & !this.representation().exists()
        })
}

/// The abstract entity `IfcRoot`.
///
/// Subtypes: [IfcObjectDefinition], [IfcPropertyDefinition], [IfcRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Must be unique: `GlobalId`.
pub struct IfcRoot<'m>(rt::Instance<'m>);
support::entity!(IfcRoot, []);
support::attributes!(IfcRoot<'m>; GLOBAL_ID: IfcGloballyUniqueId<'m> = GlobalId,
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcRoot<'m> {
    /// Reads the attribute `GlobalId : IfcGloballyUniqueId`.
    #[inline]
    pub fn global_id(&self) -> Result<IfcGloballyUniqueId<'m>> {
        support::get(self, attr::IfcRoot::GlobalId)
    }

    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get(self, attr::IfcRoot::OwnerHistory)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRoot::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcRoot::Description)
    }
}

/// The entity `IfcRoundedEdgeFeature`.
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
/// 10. [IfcRoundedEdgeFeature::radius]
///
/// Inherits inverse attributes from: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcRoundedEdgeFeature<'m>(IfcEdgeFeature<'m>);
support::entity!(IfcRoundedEdgeFeature: IfcEdgeFeature, []);
support::attributes!(IfcRoundedEdgeFeature<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcRoundedEdgeFeature<'m> {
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

    /// Reads the attribute `Radius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRoundedEdgeFeature::Radius)
    }
}

/// The entity `IfcRoundedRectangleProfileDef`.
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRoundedRectangleProfileDef::rounding_radius] (required)
pub struct IfcRoundedRectangleProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRoundedRectangleProfileDef: IfcRectangleProfileDef, []);
support::attributes!(IfcRoundedRectangleProfileDef<'m>;
    ROUNDING_RADIUS: IfcPositiveLengthMeasure = RoundingRadius);

impl<'m> IfcRoundedRectangleProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        rounding_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (
                attr::IfcRoundedRectangleProfileDef::RoundingRadius,
                rounding_radius.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RoundingRadius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn rounding_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRoundedRectangleProfileDef::RoundingRadius)
    }

    /// Checks the rule `IfcRoundedRectangleProfileDef.WR31`.
    ///
    /// The radius of the corners can be at most half the shorter side.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rounded_rectangle_profile_def_wr31)
    }
}

/// The radius of the corners can be at most half the shorter side.
pub(super) fn ifc_rounded_rectangle_profile_def_wr31(
    this: &Maybe<IfcRoundedRectangleProfileDef>,
) -> Logical {
    this.rounding_radius()
        .at_most(this.x_dim() / 2.0)
        .and(|| this.rounding_radius().at_most(this.y_dim() / 2.0))
}
