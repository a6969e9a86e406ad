// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter H.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// One branch of the open curve traced by x²/a² - y²/b² = 1 in its frame.
///
/// The entity `hyperbola`.
///
/// Supertypes: [Conic], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Conic::position] (required)
/// 3. [Hyperbola::semi_axis] (required)
/// 4. [Hyperbola::semi_imag_axis] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "hyperbola")]
pub struct Hyperbola<'m>(Conic<'m>);
support::entity!(Hyperbola: Conic, []);
support::attributes!(Hyperbola<'m>; SEMI_AXIS: PositiveLengthMeasure = SemiAxis,
    SEMI_IMAG_AXIS: PositiveLengthMeasure = SemiImagAxis);

impl<'m> Hyperbola<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement<'m>>,
        semi_axis: impl rt::Input<PositiveLengthMeasure>,
        semi_imag_axis: impl rt::Input<PositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Conic::Position, position.into_item()),
            (attr::Hyperbola::SemiAxis, semi_axis.into_item()),
            (attr::Hyperbola::SemiImagAxis, semi_imag_axis.into_item()),
        ])
    }

    /// The value a: the distance from the centre to the curve's tip.
    ///
    /// Reads the attribute `semi_axis : positive_length_measure`.
    #[inline]
    pub fn semi_axis(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::Hyperbola::SemiAxis)
    }

    /// The value b, which with a sets how widely the curve opens.
    ///
    /// Reads the attribute `semi_imag_axis : positive_length_measure`.
    #[inline]
    pub fn semi_imag_axis(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::Hyperbola::SemiImagAxis)
    }
}
