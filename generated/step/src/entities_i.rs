// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter I.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The line along which two surfaces cut through each other.
///
/// The entity `intersection_curve`.
///
/// Supertypes: [SurfaceCurve], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [SurfaceCurve::curve_3d] (required)
/// 3. [SurfaceCurve::associated_geometry] (required)
/// 4. [SurfaceCurve::master_representation] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [SurfaceCurve::basis_surface].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "intersection_curve")]
pub struct IntersectionCurve<'m>(SurfaceCurve<'m>);
support::entity!(IntersectionCurve: SurfaceCurve, []);

impl<'m> IntersectionCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        curve_3d: impl rt::Input<Curve<'m>>,
        associated_geometry: impl rt::Input<rt::List<'m, PcurveOrSurface<'m>>>,
        master_representation: impl rt::Input<PreferredSurfaceCurveRepresentation>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::SurfaceCurve::Curve3d, curve_3d.into_item()),
            (attr::SurfaceCurve::AssociatedGeometry, associated_geometry.into_item()),
            (attr::SurfaceCurve::MasterRepresentation, master_representation.into_item()),
        ])
    }
}

/// A transform given by two items, normally coordinate frames: it moves the first onto the second.
///
/// The entity `item_defined_transformation`.
///
/// Subtypes: `geometry_to_topology_item_association`, `kinematic_pair`, `link_motion_transformation`,
/// `topology_to_geometry_item_association`, `transformation_with_derived_angle`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ItemDefinedTransformation::name] (required)
/// 2. [ItemDefinedTransformation::description]
/// 3. [ItemDefinedTransformation::transform_item_1] (required)
/// 4. [ItemDefinedTransformation::transform_item_2] (required)
///
/// Referred to by: [RepresentationRelationshipWithTransformation::transformation_operator].
#[doc(alias = "item_defined_transformation")]
pub struct ItemDefinedTransformation<'m>(rt::Instance<'m>);
support::entity!(ItemDefinedTransformation, [Transformation]);
support::attributes!(ItemDefinedTransformation<'m>; NAME: Label<'m> = Name,
    DESCRIPTION: Text<'m> = Description, TRANSFORM_ITEM_1: RepresentationItem<'m> = TransformItem1,
    TRANSFORM_ITEM_2: RepresentationItem<'m> = TransformItem2);

impl<'m> ItemDefinedTransformation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        transform_item_1: impl rt::Input<RepresentationItem<'m>>,
        transform_item_2: impl rt::Input<RepresentationItem<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ItemDefinedTransformation::Name, name.into_item()),
            (attr::ItemDefinedTransformation::TransformItem1, transform_item_1.into_item()),
            (attr::ItemDefinedTransformation::TransformItem2, transform_item_2.into_item()),
        ])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::ItemDefinedTransformation::Name)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::ItemDefinedTransformation::Description)
    }

    /// The frame in the first representation, which in an assembly is normally the component's.
    ///
    /// Reads the attribute `transform_item_1 : representation_item`.
    #[inline]
    pub fn transform_item_1(&self) -> Result<RepresentationItem<'m>> {
        support::get(self, attr::ItemDefinedTransformation::TransformItem1)
    }

    /// The frame in the second representation, which in an assembly is normally the parent's.
    ///
    /// Reads the attribute `transform_item_2 : representation_item`.
    #[inline]
    pub fn transform_item_2(&self) -> Result<RepresentationItem<'m>> {
        support::get(self, attr::ItemDefinedTransformation::TransformItem2)
    }
}
