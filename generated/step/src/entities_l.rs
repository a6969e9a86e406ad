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

/// The entity `length_measure_with_unit`.
///
/// Supertypes: [MeasureWithUnit].
///
/// Subtypes: `positive_length_measure_with_unit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [MeasureWithUnit::value_component] (required)
/// 2. [MeasureWithUnit::unit_component] (required)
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

/// The entity `length_unit`.
///
/// Supertypes: [NamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [NamedUnit::dimensions] (required)
pub struct LengthUnit<'m>(NamedUnit<'m>);
support::entity!(LengthUnit: NamedUnit, []);

impl<'m> LengthUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(dimensions: impl rt::Input<DimensionalExponents<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::NamedUnit::Dimensions, dimensions.into_item())])
    }
}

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

    /// Reads the attribute `pnt : cartesian_point`.
    #[inline]
    pub fn pnt(&self) -> Result<CartesianPoint<'m>> {
        support::get(self, attr::Line::Pnt)
    }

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
pub struct Loop<'m>(TopologicalRepresentationItem<'m>);
support::entity!(Loop: TopologicalRepresentationItem, []);

impl<'m> Loop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}
