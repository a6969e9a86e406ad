// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter L.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A distance together with the unit that it is in.
///
/// The entity `length_measure_with_unit`.
///
/// Supertypes: [MeasureWithUnit].
///
/// Subtypes: `positive_length_measure_with_unit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [MeasureWithUnit::value_component] (required)
/// 2. [MeasureWithUnit::unit_component] (required)
///
/// Referred to as one of its supertypes by: [ConversionBasedUnit::conversion_factor],
/// [CurveStyle::curve_width].
#[doc(alias = "length_measure_with_unit")]
pub struct LengthMeasureWithUnit<'m>(MeasureWithUnit<'m>);
support::entity!(LengthMeasureWithUnit: MeasureWithUnit, []);

impl<'m> LengthMeasureWithUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        value_component: impl rt::Input<MeasureValue<'m>>,
        unit_component: impl rt::Input<Unit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::MeasureWithUnit::ValueComponent, value_component.into_item()),
            (attr::MeasureWithUnit::UnitComponent, unit_component.into_item()),
        ])
    }
}

/// Marks a unit as one for distances. It is combined with an SI or converted unit in one instance.
///
/// The entity `length_unit`.
///
/// Supertypes: [NamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [NamedUnit::dimensions] (required)
///
/// Referred to as one of its supertypes by: [DerivedUnitElement::unit],
/// [GlobalUnitAssignedContext::units], [MeasureWithUnit::unit_component].
#[doc(alias = "length_unit")]
pub struct LengthUnit<'m>(NamedUnit<'m>);
support::entity!(LengthUnit: NamedUnit, []);

impl<'m> LengthUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(dimensions: impl rt::Input<DimensionalExponents<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::NamedUnit::Dimensions, dimensions.into_item())])
    }
}

/// An endless straight line through a point. Edges and trimmed curves take finite pieces from it.
///
/// The entity `line`.
///
/// Supertypes: [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Line::pnt] (required)
/// 3. [Line::dir] (required)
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
#[doc(alias = "line")]
pub struct Line<'m>(Curve<'m>);
support::entity!(Line: Curve, []);
support::attributes!(Line<'m>; PNT: CartesianPoint<'m> = Pnt, DIR: Vector<'m> = Dir);

impl<'m> Line<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        pnt: impl rt::Input<CartesianPoint<'m>>,
        dir: impl rt::Input<Vector<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Line::Pnt, pnt.into_item()),
            (attr::Line::Dir, dir.into_item()),
        ])
    }

    /// The point at parameter 0.
    ///
    /// Reads the attribute `pnt : cartesian_point`.
    #[inline]
    pub fn pnt(&self) -> Result<CartesianPoint<'m>> {
        support::get(self, attr::Line::Pnt)
    }

    /// The step taken along the line for each unit of the parameter.
    ///
    /// Reads the attribute `dir : vector`.
    #[inline]
    pub fn dir(&self) -> Result<Vector<'m>> {
        support::get(self, attr::Line::Dir)
    }
}

/// Computes the derived attribute `basis_surface`.
pub(super) fn line_and_point_on_plane_basis_surface<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Plane<'m>> {
    this.point_on_surface_basis_surface().cast()
}

/// The base of closed rings that outline faces.
///
/// The entity `loop`.
///
/// Supertypes: [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: [EdgeLoop], [PolyLoop], [VertexLoop].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to by: [FaceBound::bound].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "loop")]
pub struct Loop<'m>(TopologicalRepresentationItem<'m>);
support::entity!(Loop: TopologicalRepresentationItem, []);

impl<'m> Loop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}
