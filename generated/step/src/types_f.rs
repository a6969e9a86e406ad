// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter F.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The select `face_or_surface`. The members of nested selects are variants too.
#[doc(alias = "face_or_surface")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FaceOrSurface<'m> {
    FaceSurface(FaceSurface<'m>),
    Surface(Surface<'m>),
}
support::select!(FaceOrSurface<'m>, [FaceSurface, Surface], []);
support::is!(FaceOrSurface<'_>: FaceOrSurface<'_>);

/// The select `faceted_brep_shape_representation_items_select`. The members of nested selects
/// are variants too.
#[doc(alias = "faceted_brep_shape_representation_items_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FacetedBrepShapeRepresentationItemsSelect<'m> {
    Axis2Placement3d(Axis2Placement3d<'m>),
    FacetedBrep(FacetedBrep<'m>),
    MappedItem(MappedItem<'m>),
}
support::select!(FacetedBrepShapeRepresentationItemsSelect<'m>, [Axis2Placement3d, FacetedBrep,
    MappedItem], []);
support::is!(FacetedBrepShapeRepresentationItemsSelect<'_>: FacetedBrepShapeRepresentationItemsSelect<'_>);

/// The select `fill_style_select`. The members of nested selects are variants too.
#[doc(alias = "fill_style_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FillStyleSelect<'m> {
    FillAreaStyleColour(FillAreaStyleColour<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(FillStyleSelect<'m>, [FillAreaStyleColour], [], Other);
support::is!(FillStyleSelect<'_>: FillStyleSelect<'_>);

/// The defined type `force_measure = REAL`.
#[doc(alias = "force_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct ForceMeasure(pub f64);
support::defined!(ForceMeasure = f64, f64);
support::plain!(ForceMeasure: f64);
support::measure!(ForceMeasure: f64);
support::is!(ForceMeasure: ForceMeasure, MeasureValue<'_>);

/// The select `founded_item_select`. The members of nested selects are variants too.
#[doc(alias = "founded_item_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FoundedItemSelect<'m> {
    FoundedItem(FoundedItem<'m>),
    RepresentationItem(RepresentationItem<'m>),
}
support::select!(FoundedItemSelect<'m>, [FoundedItem, RepresentationItem], []);
support::is!(FoundedItemSelect<'_>: FoundedItemSelect<'_>);

/// The defined type `frequency_measure = REAL`.
#[doc(alias = "frequency_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct FrequencyMeasure(pub f64);
support::defined!(FrequencyMeasure = f64, f64);
support::plain!(FrequencyMeasure: f64);
support::measure!(FrequencyMeasure: f64);
support::is!(FrequencyMeasure: FrequencyMeasure, MeasureValue<'_>);
