// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The abstract entity `IfcBSplineCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBezierCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBSplineCurve::control_points],
/// [IfcBSplineCurve::upper_index_on_control_points].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBSplineCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcBSplineCurve: IfcBoundedCurve, []);
support::attributes!(IfcBSplineCurve<'m>; DEGREE: i64 = Degree,
    CONTROL_POINTS_LIST: rt::List<'m, IfcCartesianPoint<'m>> = ControlPointsList,
    CURVE_FORM: IfcBSplineCurveForm = CurveForm, CLOSED_CURVE: rt::Logical = ClosedCurve,
    SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> IfcBSplineCurve<'m> {
    /// Reads the attribute `Degree : INTEGER`.
    #[inline]
    pub fn degree(&self) -> Result<i64> {
        support::get(self, attr::IfcBSplineCurve::Degree)
    }

    /// Reads the attribute `ControlPointsList : LIST [2:?] OF IfcCartesianPoint`.
    #[inline]
    pub fn control_points_list(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcBSplineCurve::ControlPointsList)
    }

    /// Reads the attribute `CurveForm : IfcBSplineCurveForm`.
    #[inline]
    pub fn curve_form(&self) -> Result<IfcBSplineCurveForm> {
        support::get(self, attr::IfcBSplineCurve::CurveForm)
    }

    /// Reads the attribute `ClosedCurve : LOGICAL`.
    #[inline]
    pub fn closed_curve(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcBSplineCurve::ClosedCurve)
    }

    /// Reads the attribute `SelfIntersect : LOGICAL`.
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcBSplineCurve::SelfIntersect)
    }

    /// Computes the derived attribute `ControlPoints : ARRAY [0:255] OF IfcCartesianPoint`.
    #[inline]
    pub fn control_points(&self) -> Result<Option<rt::List<'m, IfcCartesianPoint<'m>>>> {
        support::get(self, attr::IfcBSplineCurve::ControlPoints)
    }

    /// Computes the derived attribute `UpperIndexOnControlPoints : INTEGER`.
    #[inline]
    pub fn upper_index_on_control_points(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcBSplineCurve::UpperIndexOnControlPoints)
    }

    /// Checks the rule `IfcBSplineCurve.WR41`.
    ///
    /// All control points must have the same number of dimensions.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_curve_wr41)
    }
}

/// Computes the derived attribute `ControlPoints`.
pub(super) fn ifc_b_spline_curve_control_points<'m>(
    this: &Maybe<'m, IfcBSplineCurve<'m>>,
) -> Maybe<'m, Vec<IfcCartesianPoint<'m>>> {
    algorithms::ifc_list_to_array(
            &this.control_points_list().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// Computes the derived attribute `UpperIndexOnControlPoints`.
pub(super) fn ifc_b_spline_curve_upper_index_on_control_points<'m>(
    this: &Maybe<'m, IfcBSplineCurve<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().sizeof() - 1)
}

/// All control points must have the same number of dimensions.
pub(super) fn ifc_b_spline_curve_wr41(this: &Maybe<IfcBSplineCurve>) -> Logical {
    let dim = eval::once();
    this.control_points_list()
        .none(|temp| {
            temp
                .dim()
                .differs(dim.get_or_init(|| this.control_points_list().at(1).dim()))
        })
}

/// The entity `IfcBeam`.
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
pub struct IfcBeam<'m>(IfcBuildingElement<'m>);
support::entity!(IfcBeam: IfcBuildingElement, []);

impl<'m> IfcBeam<'m> {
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

/// The entity `IfcBeamType`.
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
/// 10. [IfcBeamType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBeamType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcBeamType: IfcBuildingElementType, []);
support::attributes!(IfcBeamType<'m>; PREDEFINED_TYPE: IfcBeamTypeEnum = PredefinedType);

impl<'m> IfcBeamType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcBeamTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcBeamType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcBeamTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBeamTypeEnum> {
        support::get(self, attr::IfcBeamType::PredefinedType)
    }
}

/// The entity `IfcBezierCurve`.
///
/// Supertypes: [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcRationalBezierCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBSplineCurve::control_points],
/// [IfcBSplineCurve::upper_index_on_control_points].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcBSplineCurve].
pub struct IfcBezierCurve<'m>(IfcBSplineCurve<'m>);
support::entity!(IfcBezierCurve: IfcBSplineCurve, []);

impl<'m> IfcBezierCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
        curve_form: impl rt::Input<IfcBSplineCurveForm>,
        closed_curve: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBSplineCurve::Degree, degree.into_item()),
            (attr::IfcBSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::IfcBSplineCurve::CurveForm, curve_form.into_item()),
            (attr::IfcBSplineCurve::ClosedCurve, closed_curve.into_item()),
            (attr::IfcBSplineCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }
}

/// The entity `IfcBlobTexture`.
///
/// Supertypes: [IfcSurfaceTexture].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::texture_type] (required)
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcBlobTexture::raster_format] (required)
/// 6. [IfcBlobTexture::raster_code] (required)
pub struct IfcBlobTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcBlobTexture: IfcSurfaceTexture, []);
support::attributes!(IfcBlobTexture<'m>; RASTER_FORMAT: IfcIdentifier<'m> = RasterFormat,
    RASTER_CODE: bool = RasterCode);

impl<'m> IfcBlobTexture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<bool>,
        repeat_t: impl rt::Input<bool>,
        texture_type: impl rt::Input<IfcSurfaceTextureEnum>,
        raster_format: impl rt::Input<IfcIdentifier<'m>>,
        raster_code: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcSurfaceTexture::TextureType, texture_type.into_item()),
            (attr::IfcBlobTexture::RasterFormat, raster_format.into_item()),
            (attr::IfcBlobTexture::RasterCode, raster_code.into_item()),
        ])
    }

    /// Reads the attribute `RasterFormat : IfcIdentifier`.
    #[inline]
    pub fn raster_format(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcBlobTexture::RasterFormat)
    }

    /// Reads the attribute `RasterCode : BOOLEAN`.
    #[inline]
    pub fn raster_code(&self) -> Result<bool> {
        support::get(self, attr::IfcBlobTexture::RasterCode)
    }

    /// Checks the rule `IfcBlobTexture.WR11`.
    ///
    /// The format must be BMP, JPG, GIF or PNG.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_blob_texture_wr11)
    }
}

/// The format must be BMP, JPG, GIF or PNG.
pub(super) fn ifc_blob_texture_wr11(this: &Maybe<IfcBlobTexture>) -> Logical {
    this.raster_format().is_among(["BMP", "JPG", "GIF", "PNG"])
}

/// The entity `IfcBlock`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcBlock::x_length] (required)
/// 3. [IfcBlock::y_length] (required)
/// 4. [IfcBlock::z_length] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBlock<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcBlock: IfcCsgPrimitive3D, []);
support::attributes!(IfcBlock<'m>; X_LENGTH: IfcPositiveLengthMeasure = XLength,
    Y_LENGTH: IfcPositiveLengthMeasure = YLength, Z_LENGTH: IfcPositiveLengthMeasure = ZLength);

impl<'m> IfcBlock<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        x_length: impl rt::Input<IfcPositiveLengthMeasure>,
        y_length: impl rt::Input<IfcPositiveLengthMeasure>,
        z_length: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcBlock::XLength, x_length.into_item()),
            (attr::IfcBlock::YLength, y_length.into_item()),
            (attr::IfcBlock::ZLength, z_length.into_item()),
        ])
    }

    /// Reads the attribute `XLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::XLength)
    }

    /// Reads the attribute `YLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::YLength)
    }

    /// Reads the attribute `ZLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn z_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::ZLength)
    }
}

/// The entity `IfcBoilerType`.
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
/// 10. [IfcBoilerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBoilerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcBoilerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcBoilerType<'m>; PREDEFINED_TYPE: IfcBoilerTypeEnum = PredefinedType);

impl<'m> IfcBoilerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcBoilerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcBoilerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcBoilerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBoilerTypeEnum> {
        support::get(self, attr::IfcBoilerType::PredefinedType)
    }

    /// Checks the rule `IfcBoilerType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_boiler_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_boiler_type_wr1(this: &Maybe<IfcBoilerType>) -> Logical {
    this.predefined_type().differs(IfcBoilerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBoilerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcBooleanClippingResult`.
///
/// Supertypes: [IfcBooleanResult], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBooleanResult::operator] (required)
/// 2. [IfcBooleanResult::first_operand] (required)
/// 3. [IfcBooleanResult::second_operand] (required)
///
/// Derived attributes: [IfcBooleanResult::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcBooleanResult].
pub struct IfcBooleanClippingResult<'m>(IfcBooleanResult<'m>);
support::entity!(IfcBooleanClippingResult: IfcBooleanResult, []);

impl<'m> IfcBooleanClippingResult<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        operator: impl rt::Input<IfcBooleanOperator>,
        first_operand: impl rt::Input<IfcBooleanOperand<'m>>,
        second_operand: impl rt::Input<IfcBooleanOperand<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBooleanResult::Operator, operator.into_item()),
            (attr::IfcBooleanResult::FirstOperand, first_operand.into_item()),
            (attr::IfcBooleanResult::SecondOperand, second_operand.into_item()),
        ])
    }

    /// Checks the rule `IfcBooleanClippingResult.WR1`.
    ///
    /// What is clipped must be a swept area solid or another clipping.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_wr1)
    }

    /// Checks the rule `IfcBooleanClippingResult.WR2`.
    ///
    /// What clips must be a half-space.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_wr2)
    }

    /// Checks the rule `IfcBooleanClippingResult.WR3`.
    ///
    /// A clipping must be a DIFFERENCE.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_wr3)
    }
}

/// What is clipped must be a swept area solid or another clipping.
pub(super) fn ifc_boolean_clipping_result_wr1(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    Logical::from(
        this.first_operand().is(entity::IfcSweptAreaSolid)
            || this.first_operand().is(entity::IfcBooleanClippingResult),
    )
}

/// What clips must be a half-space.
pub(super) fn ifc_boolean_clipping_result_wr2(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    Logical::from(this.second_operand().is(entity::IfcHalfSpaceSolid))
}

/// A clipping must be a DIFFERENCE.
pub(super) fn ifc_boolean_clipping_result_wr3(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    this.operator().equals(IfcBooleanOperator::Difference)
}

/// The entity `IfcBooleanResult`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBooleanClippingResult].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBooleanResult::operator] (required)
/// 2. [IfcBooleanResult::first_operand] (required)
/// 3. [IfcBooleanResult::second_operand] (required)
///
/// Derived attributes: [IfcBooleanResult::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBooleanResult<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcBooleanResult: IfcGeometricRepresentationItem, [IfcBooleanOperand,
    IfcCsgSelect]);
support::attributes!(IfcBooleanResult<'m>; OPERATOR: IfcBooleanOperator = Operator,
    FIRST_OPERAND: IfcBooleanOperand<'m> = FirstOperand,
    SECOND_OPERAND: IfcBooleanOperand<'m> = SecondOperand);

impl<'m> IfcBooleanResult<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        operator: impl rt::Input<IfcBooleanOperator>,
        first_operand: impl rt::Input<IfcBooleanOperand<'m>>,
        second_operand: impl rt::Input<IfcBooleanOperand<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBooleanResult::Operator, operator.into_item()),
            (attr::IfcBooleanResult::FirstOperand, first_operand.into_item()),
            (attr::IfcBooleanResult::SecondOperand, second_operand.into_item()),
        ])
    }

    /// Reads the attribute `Operator : IfcBooleanOperator`.
    #[inline]
    pub fn operator(&self) -> Result<IfcBooleanOperator> {
        support::get(self, attr::IfcBooleanResult::Operator)
    }

    /// Reads the attribute `FirstOperand : IfcBooleanOperand`.
    #[inline]
    pub fn first_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get(self, attr::IfcBooleanResult::FirstOperand)
    }

    /// Reads the attribute `SecondOperand : IfcBooleanOperand`.
    #[inline]
    pub fn second_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get(self, attr::IfcBooleanResult::SecondOperand)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcBooleanResult::Dim)
    }

    /// Checks the rule `IfcBooleanResult.WR1`.
    ///
    /// Both operands must have the same number of dimensions.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_result_wr1)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_boolean_result_dim<'m>(
    this: &Maybe<'m, IfcBooleanResult<'m>>,
) -> Maybe<'m, i64> {
    this.first_operand().dim()
}

/// Both operands must have the same number of dimensions.
pub(super) fn ifc_boolean_result_wr1(this: &Maybe<IfcBooleanResult>) -> Logical {
    this.first_operand().dim().equals(this.second_operand().dim())
}

/// The abstract entity `IfcBoundaryCondition`.
///
/// Subtypes: [IfcBoundaryEdgeCondition], [IfcBoundaryFaceCondition], [IfcBoundaryNodeCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
pub struct IfcBoundaryCondition<'m>(rt::Instance<'m>);
support::entity!(IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryCondition<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcBoundaryCondition<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcBoundaryCondition::Name)
    }
}

/// The entity `IfcBoundaryEdgeCondition`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryEdgeCondition::linear_stiffness_by_length_x]
/// 3. [IfcBoundaryEdgeCondition::linear_stiffness_by_length_y]
/// 4. [IfcBoundaryEdgeCondition::linear_stiffness_by_length_z]
/// 5. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_x]
/// 6. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_y]
/// 7. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_z]
pub struct IfcBoundaryEdgeCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryEdgeCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryEdgeCondition<'m>;
    LINEAR_STIFFNESS_BY_LENGTH_X: IfcModulusOfLinearSubgradeReactionMeasure = LinearStiffnessByLengthX,
    LINEAR_STIFFNESS_BY_LENGTH_Y: IfcModulusOfLinearSubgradeReactionMeasure = LinearStiffnessByLengthY,
    LINEAR_STIFFNESS_BY_LENGTH_Z: IfcModulusOfLinearSubgradeReactionMeasure = LinearStiffnessByLengthZ,
    ROTATIONAL_STIFFNESS_BY_LENGTH_X: IfcModulusOfRotationalSubgradeReactionMeasure = RotationalStiffnessByLengthX,
    ROTATIONAL_STIFFNESS_BY_LENGTH_Y: IfcModulusOfRotationalSubgradeReactionMeasure = RotationalStiffnessByLengthY,
    ROTATIONAL_STIFFNESS_BY_LENGTH_Z: IfcModulusOfRotationalSubgradeReactionMeasure = RotationalStiffnessByLengthZ);

impl IfcBoundaryEdgeCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `LinearStiffnessByLengthX : OPTIONAL
    /// IfcModulusOfLinearSubgradeReactionMeasure`.
    #[inline]
    pub fn linear_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfLinearSubgradeReactionMeasure>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::LinearStiffnessByLengthX)
    }

    /// Reads the attribute `LinearStiffnessByLengthY : OPTIONAL
    /// IfcModulusOfLinearSubgradeReactionMeasure`.
    #[inline]
    pub fn linear_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfLinearSubgradeReactionMeasure>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::LinearStiffnessByLengthY)
    }

    /// Reads the attribute `LinearStiffnessByLengthZ : OPTIONAL
    /// IfcModulusOfLinearSubgradeReactionMeasure`.
    #[inline]
    pub fn linear_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfLinearSubgradeReactionMeasure>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::LinearStiffnessByLengthZ)
    }

    /// Reads the attribute `RotationalStiffnessByLengthX : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionMeasure`.
    #[inline]
    pub fn rotational_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionMeasure>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthX)
    }

    /// Reads the attribute `RotationalStiffnessByLengthY : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionMeasure`.
    #[inline]
    pub fn rotational_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionMeasure>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthY)
    }

    /// Reads the attribute `RotationalStiffnessByLengthZ : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionMeasure`.
    #[inline]
    pub fn rotational_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionMeasure>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthZ)
    }
}

/// The entity `IfcBoundaryFaceCondition`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryFaceCondition::linear_stiffness_by_area_x]
/// 3. [IfcBoundaryFaceCondition::linear_stiffness_by_area_y]
/// 4. [IfcBoundaryFaceCondition::linear_stiffness_by_area_z]
pub struct IfcBoundaryFaceCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryFaceCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryFaceCondition<'m>;
    LINEAR_STIFFNESS_BY_AREA_X: IfcModulusOfSubgradeReactionMeasure = LinearStiffnessByAreaX,
    LINEAR_STIFFNESS_BY_AREA_Y: IfcModulusOfSubgradeReactionMeasure = LinearStiffnessByAreaY,
    LINEAR_STIFFNESS_BY_AREA_Z: IfcModulusOfSubgradeReactionMeasure = LinearStiffnessByAreaZ);

impl IfcBoundaryFaceCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `LinearStiffnessByAreaX : OPTIONAL IfcModulusOfSubgradeReactionMeasure`.
    #[inline]
    pub fn linear_stiffness_by_area_x(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionMeasure>> {
        support::get(self, attr::IfcBoundaryFaceCondition::LinearStiffnessByAreaX)
    }

    /// Reads the attribute `LinearStiffnessByAreaY : OPTIONAL IfcModulusOfSubgradeReactionMeasure`.
    #[inline]
    pub fn linear_stiffness_by_area_y(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionMeasure>> {
        support::get(self, attr::IfcBoundaryFaceCondition::LinearStiffnessByAreaY)
    }

    /// Reads the attribute `LinearStiffnessByAreaZ : OPTIONAL IfcModulusOfSubgradeReactionMeasure`.
    #[inline]
    pub fn linear_stiffness_by_area_z(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionMeasure>> {
        support::get(self, attr::IfcBoundaryFaceCondition::LinearStiffnessByAreaZ)
    }
}

/// The entity `IfcBoundaryNodeCondition`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Subtypes: [IfcBoundaryNodeConditionWarping].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryNodeCondition::linear_stiffness_x]
/// 3. [IfcBoundaryNodeCondition::linear_stiffness_y]
/// 4. [IfcBoundaryNodeCondition::linear_stiffness_z]
/// 5. [IfcBoundaryNodeCondition::rotational_stiffness_x]
/// 6. [IfcBoundaryNodeCondition::rotational_stiffness_y]
/// 7. [IfcBoundaryNodeCondition::rotational_stiffness_z]
pub struct IfcBoundaryNodeCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryNodeCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryNodeCondition<'m>;
    LINEAR_STIFFNESS_X: IfcLinearStiffnessMeasure = LinearStiffnessX,
    LINEAR_STIFFNESS_Y: IfcLinearStiffnessMeasure = LinearStiffnessY,
    LINEAR_STIFFNESS_Z: IfcLinearStiffnessMeasure = LinearStiffnessZ,
    ROTATIONAL_STIFFNESS_X: IfcRotationalStiffnessMeasure = RotationalStiffnessX,
    ROTATIONAL_STIFFNESS_Y: IfcRotationalStiffnessMeasure = RotationalStiffnessY,
    ROTATIONAL_STIFFNESS_Z: IfcRotationalStiffnessMeasure = RotationalStiffnessZ);

impl IfcBoundaryNodeCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `LinearStiffnessX : OPTIONAL IfcLinearStiffnessMeasure`.
    #[inline]
    pub fn linear_stiffness_x(&self) -> Result<Option<IfcLinearStiffnessMeasure>> {
        support::get(self, attr::IfcBoundaryNodeCondition::LinearStiffnessX)
    }

    /// Reads the attribute `LinearStiffnessY : OPTIONAL IfcLinearStiffnessMeasure`.
    #[inline]
    pub fn linear_stiffness_y(&self) -> Result<Option<IfcLinearStiffnessMeasure>> {
        support::get(self, attr::IfcBoundaryNodeCondition::LinearStiffnessY)
    }

    /// Reads the attribute `LinearStiffnessZ : OPTIONAL IfcLinearStiffnessMeasure`.
    #[inline]
    pub fn linear_stiffness_z(&self) -> Result<Option<IfcLinearStiffnessMeasure>> {
        support::get(self, attr::IfcBoundaryNodeCondition::LinearStiffnessZ)
    }

    /// Reads the attribute `RotationalStiffnessX : OPTIONAL IfcRotationalStiffnessMeasure`.
    #[inline]
    pub fn rotational_stiffness_x(&self) -> Result<Option<IfcRotationalStiffnessMeasure>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessX)
    }

    /// Reads the attribute `RotationalStiffnessY : OPTIONAL IfcRotationalStiffnessMeasure`.
    #[inline]
    pub fn rotational_stiffness_y(&self) -> Result<Option<IfcRotationalStiffnessMeasure>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessY)
    }

    /// Reads the attribute `RotationalStiffnessZ : OPTIONAL IfcRotationalStiffnessMeasure`.
    #[inline]
    pub fn rotational_stiffness_z(&self) -> Result<Option<IfcRotationalStiffnessMeasure>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessZ)
    }
}

/// The entity `IfcBoundaryNodeConditionWarping`.
///
/// Supertypes: [IfcBoundaryNodeCondition], [IfcBoundaryCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryNodeCondition::linear_stiffness_x]
/// 3. [IfcBoundaryNodeCondition::linear_stiffness_y]
/// 4. [IfcBoundaryNodeCondition::linear_stiffness_z]
/// 5. [IfcBoundaryNodeCondition::rotational_stiffness_x]
/// 6. [IfcBoundaryNodeCondition::rotational_stiffness_y]
/// 7. [IfcBoundaryNodeCondition::rotational_stiffness_z]
/// 8. [IfcBoundaryNodeConditionWarping::warping_stiffness]
pub struct IfcBoundaryNodeConditionWarping<'m>(IfcBoundaryNodeCondition<'m>);
support::entity!(IfcBoundaryNodeConditionWarping: IfcBoundaryNodeCondition, []);
support::attributes!(IfcBoundaryNodeConditionWarping<'m>;
    WARPING_STIFFNESS: IfcWarpingMomentMeasure = WarpingStiffness);

impl IfcBoundaryNodeConditionWarping<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `WarpingStiffness : OPTIONAL IfcWarpingMomentMeasure`.
    #[inline]
    pub fn warping_stiffness(&self) -> Result<Option<IfcWarpingMomentMeasure>> {
        support::get(self, attr::IfcBoundaryNodeConditionWarping::WarpingStiffness)
    }
}

/// The abstract entity `IfcBoundedCurve`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineCurve], [IfcCompositeCurve], [IfcPolyline], [IfcTrimmedCurve].
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBoundedCurve<'m>(IfcCurve<'m>);
support::entity!(IfcBoundedCurve: IfcCurve, [IfcCurveOrEdgeCurve]);

/// The entity `IfcBoundedSurface`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCurveBoundedPlane], [IfcRectangularTrimmedSurface].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBoundedSurface<'m>(IfcSurface<'m>);
support::entity!(IfcBoundedSurface: IfcSurface, []);

impl IfcBoundedSurface<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcBoundingBox`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundingBox::corner] (required)
/// 2. [IfcBoundingBox::x_dim] (required)
/// 3. [IfcBoundingBox::y_dim] (required)
/// 4. [IfcBoundingBox::z_dim] (required)
///
/// Derived attributes: [IfcBoundingBox::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBoundingBox<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcBoundingBox: IfcGeometricRepresentationItem, []);
support::attributes!(IfcBoundingBox<'m>; CORNER: IfcCartesianPoint<'m> = Corner,
    X_DIM: IfcPositiveLengthMeasure = XDim, Y_DIM: IfcPositiveLengthMeasure = YDim,
    Z_DIM: IfcPositiveLengthMeasure = ZDim);

impl<'m> IfcBoundingBox<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        corner: impl rt::Input<IfcCartesianPoint<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        z_dim: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBoundingBox::Corner, corner.into_item()),
            (attr::IfcBoundingBox::XDim, x_dim.into_item()),
            (attr::IfcBoundingBox::YDim, y_dim.into_item()),
            (attr::IfcBoundingBox::ZDim, z_dim.into_item()),
        ])
    }

    /// Reads the attribute `Corner : IfcCartesianPoint`.
    #[inline]
    pub fn corner(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcBoundingBox::Corner)
    }

    /// Reads the attribute `XDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::XDim)
    }

    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::YDim)
    }

    /// Reads the attribute `ZDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn z_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::ZDim)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcBoundingBox::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_bounding_box_dim<'m>(
    _: &Maybe<'m, IfcBoundingBox<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcBoxedHalfSpace`.
///
/// Supertypes: [IfcHalfSpaceSolid], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
/// 3. [IfcBoxedHalfSpace::enclosure] (required)
///
/// Derived attributes: [IfcHalfSpaceSolid::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBoxedHalfSpace<'m>(IfcHalfSpaceSolid<'m>);
support::entity!(IfcBoxedHalfSpace: IfcHalfSpaceSolid, []);
support::attributes!(IfcBoxedHalfSpace<'m>; ENCLOSURE: IfcBoundingBox<'m> = Enclosure);

impl<'m> IfcBoxedHalfSpace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<bool>,
        enclosure: impl rt::Input<IfcBoundingBox<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcHalfSpaceSolid::BaseSurface, base_surface.into_item()),
            (attr::IfcHalfSpaceSolid::AgreementFlag, agreement_flag.into_item()),
            (attr::IfcBoxedHalfSpace::Enclosure, enclosure.into_item()),
        ])
    }

    /// Reads the attribute `Enclosure : IfcBoundingBox`.
    #[inline]
    pub fn enclosure(&self) -> Result<IfcBoundingBox<'m>> {
        support::get(self, attr::IfcBoxedHalfSpace::Enclosure)
    }

    /// Checks the rule `IfcBoxedHalfSpace.WR1`.
    ///
    /// The base surface cannot be a plane bounded by curves.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_boxed_half_space_wr1)
    }
}

/// The base surface cannot be a plane bounded by curves.
pub(super) fn ifc_boxed_half_space_wr1(this: &Maybe<IfcBoxedHalfSpace>) -> Logical {
    Logical::from(!this.base_surface().is(entity::IfcCurveBoundedPlane))
}

/// The entity `IfcBuilding`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 8. [IfcSpatialStructureElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type] (required)
/// 10. [IfcBuilding::elevation_of_ref_height]
/// 11. [IfcBuilding::elevation_of_terrain]
/// 12. [IfcBuilding::building_address]
///
/// Inherits inverse attributes from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcBuilding<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcBuilding: IfcSpatialStructureElement, []);
support::attributes!(IfcBuilding<'m>;
    ELEVATION_OF_REF_HEIGHT: IfcLengthMeasure = ElevationOfRefHeight,
    ELEVATION_OF_TERRAIN: IfcLengthMeasure = ElevationOfTerrain,
    BUILDING_ADDRESS: IfcPostalAddress<'m> = BuildingAddress);

impl<'m> IfcBuilding<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        composition_type: impl rt::Input<IfcElementCompositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSpatialStructureElement::CompositionType, composition_type.into_item()),
        ])
    }

    /// Reads the attribute `ElevationOfRefHeight : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn elevation_of_ref_height(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuilding::ElevationOfRefHeight)
    }

    /// Reads the attribute `ElevationOfTerrain : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn elevation_of_terrain(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuilding::ElevationOfTerrain)
    }

    /// Reads the attribute `BuildingAddress : OPTIONAL IfcPostalAddress`.
    #[inline]
    pub fn building_address(&self) -> Result<Option<IfcPostalAddress<'m>>> {
        support::get(self, attr::IfcBuilding::BuildingAddress)
    }
}

/// The abstract entity `IfcBuildingElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBeam], [IfcBuildingElementComponent], [IfcBuildingElementProxy], [IfcColumn],
/// [IfcCovering], [IfcCurtainWall], [IfcDoor], [IfcFooting], [IfcMember], [IfcPile], [IfcPlate],
/// [IfcRailing], [IfcRamp], [IfcRampFlight], [IfcRoof], [IfcSlab], [IfcStair], [IfcStairFlight],
/// [IfcWall], [IfcWindow].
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
pub struct IfcBuildingElement<'m>(IfcElement<'m>);
support::entity!(IfcBuildingElement: IfcElement, []);

/// The abstract entity `IfcBuildingElementComponent`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcBuildingElementPart], [IfcReinforcingElement].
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
pub struct IfcBuildingElementComponent<'m>(IfcBuildingElement<'m>);
support::entity!(IfcBuildingElementComponent: IfcBuildingElement, []);

/// The entity `IfcBuildingElementPart`.
///
/// Supertypes: [IfcBuildingElementComponent], [IfcBuildingElement], [IfcElement], [IfcProduct],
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
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcBuildingElementPart<'m>(IfcBuildingElementComponent<'m>);
support::entity!(IfcBuildingElementPart: IfcBuildingElementComponent, []);

impl<'m> IfcBuildingElementPart<'m> {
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

/// The entity `IfcBuildingElementProxy`.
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
/// 9. [IfcBuildingElementProxy::composition_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcBuildingElementProxy<'m>(IfcBuildingElement<'m>);
support::entity!(IfcBuildingElementProxy: IfcBuildingElement, []);
support::attributes!(IfcBuildingElementProxy<'m>;
    COMPOSITION_TYPE: IfcElementCompositionEnum = CompositionType);

impl<'m> IfcBuildingElementProxy<'m> {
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

    /// Reads the attribute `CompositionType : OPTIONAL IfcElementCompositionEnum`.
    #[inline]
    pub fn composition_type(&self) -> Result<Option<IfcElementCompositionEnum>> {
        support::get(self, attr::IfcBuildingElementProxy::CompositionType)
    }

    /// Checks the rule `IfcBuildingElementProxy.WR1`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_wr1)
    }
}

/// It must have a Name.
pub(super) fn ifc_building_element_proxy_wr1(
    this: &Maybe<IfcBuildingElementProxy>,
) -> Logical {
    Logical::from(this.name().exists())
}

/// The entity `IfcBuildingElementProxyType`.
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
/// 10. [IfcBuildingElementProxyType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuildingElementProxyType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcBuildingElementProxyType: IfcBuildingElementType, []);
support::attributes!(IfcBuildingElementProxyType<'m>;
    PREDEFINED_TYPE: IfcBuildingElementProxyTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementProxyType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcBuildingElementProxyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcBuildingElementProxyType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcBuildingElementProxyTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBuildingElementProxyTypeEnum> {
        support::get(self, attr::IfcBuildingElementProxyType::PredefinedType)
    }
}

/// The abstract entity `IfcBuildingElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBeamType], [IfcBuildingElementProxyType], [IfcColumnType], [IfcCoveringType],
/// [IfcCurtainWallType], [IfcMemberType], [IfcPlateType], [IfcRailingType], [IfcRampFlightType],
/// [IfcSlabType], [IfcStairFlightType], [IfcWallType].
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuildingElementType<'m>(IfcElementType<'m>);
support::entity!(IfcBuildingElementType: IfcElementType, []);

/// The entity `IfcBuildingStorey`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 8. [IfcSpatialStructureElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type] (required)
/// 10. [IfcBuildingStorey::elevation]
///
/// Inherits inverse attributes from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcBuildingStorey<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcBuildingStorey: IfcSpatialStructureElement, []);
support::attributes!(IfcBuildingStorey<'m>; ELEVATION: IfcLengthMeasure = Elevation);

impl<'m> IfcBuildingStorey<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        composition_type: impl rt::Input<IfcElementCompositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSpatialStructureElement::CompositionType, composition_type.into_item()),
        ])
    }

    /// Reads the attribute `Elevation : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn elevation(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuildingStorey::Elevation)
    }
}
