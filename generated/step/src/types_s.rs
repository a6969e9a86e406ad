// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `set_item_defined_transformation = SET [1:?] OF item_defined_transformation`.
#[doc(alias = "set_item_defined_transformation")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SetItemDefinedTransformation<'m>(
    pub rt::List<'m, ItemDefinedTransformation<'m>>,
);
support::defined!(SetItemDefinedTransformation<'m> = rt::List<'m, ItemDefinedTransformation<'m>>,
    Vec<ItemDefinedTransformation<'m>>);
support::is!(SetItemDefinedTransformation<'_>: SetItemDefinedTransformation<'_>,
    Transformation<'_>);

/// The defined type `set_representation_item = SET [1:?] OF representation_item`.
#[doc(alias = "set_representation_item")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SetRepresentationItem<'m>(pub rt::List<'m, RepresentationItem<'m>>);
support::defined!(SetRepresentationItem<'m> = rt::List<'m, RepresentationItem<'m>>,
    Vec<RepresentationItem<'m>>);
support::is!(SetRepresentationItem<'_>: SetRepresentationItem<'_>, StyledItemTarget<'_>);

/// The enumeration `shading_surface_method`.
#[doc(alias = "shading_surface_method")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ShadingSurfaceMethod {
    #[doc(alias = "constant_shading")]
    ConstantShading,
    #[doc(alias = "colour_shading")]
    ColourShading,
    #[doc(alias = "dot_shading")]
    DotShading,
    #[doc(alias = "normal_shading")]
    NormalShading,
}
support::enumeration!(ShadingSurfaceMethod, [ConstantShading, ColourShading, DotShading,
    NormalShading]);
support::is!(ShadingSurfaceMethod: ShadingSurfaceMethod);

/// A connected piece of a shape's boundary, usually an open or closed skin of faces.
///
/// The select `shell`. The members of nested selects are variants too.
#[doc(alias = "shell")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shell<'m> {
    ClosedShell(ClosedShell<'m>),
    OpenShell(OpenShell<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(Shell<'m>, [ClosedShell, OpenShell], [], Other);
support::is!(Shell<'_>: Shell<'_>);

/// The enumeration `si_prefix`.
#[doc(alias = "si_prefix")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SiPrefix {
    #[doc(alias = "exa")]
    Exa,
    #[doc(alias = "peta")]
    Peta,
    #[doc(alias = "tera")]
    Tera,
    #[doc(alias = "giga")]
    Giga,
    #[doc(alias = "mega")]
    Mega,
    #[doc(alias = "kilo")]
    Kilo,
    #[doc(alias = "hecto")]
    Hecto,
    #[doc(alias = "deca")]
    Deca,
    #[doc(alias = "deci")]
    Deci,
    #[doc(alias = "centi")]
    Centi,
    #[doc(alias = "milli")]
    Milli,
    #[doc(alias = "micro")]
    Micro,
    #[doc(alias = "nano")]
    Nano,
    #[doc(alias = "pico")]
    Pico,
    #[doc(alias = "femto")]
    Femto,
    #[doc(alias = "atto")]
    Atto,
}
support::enumeration!(SiPrefix, [Exa, Peta, Tera, Giga, Mega, Kilo, Hecto, Deca, Deci, Centi,
    Milli, Micro, Nano, Pico, Femto, Atto]);
support::is!(SiPrefix: SiPrefix);

/// The enumeration `si_unit_name`.
#[doc(alias = "si_unit_name")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SiUnitName {
    #[doc(alias = "metre")]
    Metre,
    #[doc(alias = "gram")]
    Gram,
    #[doc(alias = "second")]
    Second,
    #[doc(alias = "ampere")]
    Ampere,
    #[doc(alias = "kelvin")]
    Kelvin,
    #[doc(alias = "mole")]
    Mole,
    #[doc(alias = "candela")]
    Candela,
    #[doc(alias = "radian")]
    Radian,
    #[doc(alias = "steradian")]
    Steradian,
    #[doc(alias = "hertz")]
    Hertz,
    #[doc(alias = "newton")]
    Newton,
    #[doc(alias = "pascal")]
    Pascal,
    #[doc(alias = "joule")]
    Joule,
    #[doc(alias = "watt")]
    Watt,
    #[doc(alias = "coulomb")]
    Coulomb,
    #[doc(alias = "volt")]
    Volt,
    #[doc(alias = "farad")]
    Farad,
    #[doc(alias = "ohm")]
    Ohm,
    #[doc(alias = "siemens")]
    Siemens,
    #[doc(alias = "weber")]
    Weber,
    #[doc(alias = "tesla")]
    Tesla,
    #[doc(alias = "henry")]
    Henry,
    #[doc(alias = "degree_celsius")]
    DegreeCelsius,
    #[doc(alias = "lumen")]
    Lumen,
    #[doc(alias = "lux")]
    Lux,
    #[doc(alias = "becquerel")]
    Becquerel,
    #[doc(alias = "gray")]
    Gray,
    #[doc(alias = "sievert")]
    Sievert,
}
support::enumeration!(SiUnitName, [Metre, Gram, Second, Ampere, Kelvin, Mole, Candela, Radian,
    Steradian, Hertz, Newton, Pascal, Joule, Watt, Coulomb, Volt, Farad, Ohm, Siemens, Weber,
    Tesla, Henry, DegreeCelsius, Lumen, Lux, Becquerel, Gray, Sievert]);
support::is!(SiUnitName: SiUnitName);

/// The select `size_select`. The members of nested selects are variants too.
#[doc(alias = "size_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SizeSelect<'m> {
    DescriptiveMeasure(DescriptiveMeasure<'m>),
    MeasureWithUnit(MeasureWithUnit<'m>),
    PositiveLengthMeasure(PositiveLengthMeasure),
}
support::select!(SizeSelect<'m>, [MeasureWithUnit], [DescriptiveMeasure, PositiveLengthMeasure]);
support::is!(SizeSelect<'_>: SizeSelect<'_>);

/// The defined type `solid_angle_measure = REAL`.
#[doc(alias = "solid_angle_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct SolidAngleMeasure(pub f64);
support::defined!(SolidAngleMeasure = f64, f64);
support::plain!(SolidAngleMeasure: f64);
support::measure!(SolidAngleMeasure: f64);
support::is!(SolidAngleMeasure: SolidAngleMeasure, MeasureValue<'_>);

/// The enumeration `source`.
#[doc(alias = "source")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Source {
    #[doc(alias = "made")]
    Made,
    #[doc(alias = "bought")]
    Bought,
    #[doc(alias = "not_known")]
    NotKnown,
}
support::enumeration!(Source, [Made, Bought, NotKnown]);
support::is!(Source: Source);

/// Anything that can be given a colour or other style.
///
/// The select `styled_item_target`. The members of nested selects are variants too.
#[doc(alias = "styled_item_target")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StyledItemTarget<'m> {
    GeometricRepresentationItem(GeometricRepresentationItem<'m>),
    MappedItem(MappedItem<'m>),
    Representation(Representation<'m>),
    SetRepresentationItem(SetRepresentationItem<'m>),
    TopologicalRepresentationItem(TopologicalRepresentationItem<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(StyledItemTarget<'m>, [GeometricRepresentationItem, MappedItem, Representation,
    TopologicalRepresentationItem], [SetRepresentationItem], Other);
support::is!(StyledItemTarget<'_>: StyledItemTarget<'_>);

/// The enumeration `surface_side`.
#[doc(alias = "surface_side")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SurfaceSide {
    #[doc(alias = "positive")]
    Positive,
    #[doc(alias = "negative")]
    Negative,
    #[doc(alias = "both")]
    Both,
}
support::enumeration!(SurfaceSide, [Positive, Negative, Both]);
support::is!(SurfaceSide: SurfaceSide);

/// The select `surface_side_style_select`. The members of nested selects are variants too.
#[doc(alias = "surface_side_style_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SurfaceSideStyleSelect<'m> {
    SurfaceSideStyle(SurfaceSideStyle<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(SurfaceSideStyleSelect<'m>, [SurfaceSideStyle], [], Other);
support::is!(SurfaceSideStyleSelect<'_>: SurfaceSideStyleSelect<'_>);

/// The select `surface_style_element_select`. The members of nested selects are variants too.
#[doc(alias = "surface_style_element_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SurfaceStyleElementSelect<'m> {
    SurfaceStyleFillArea(SurfaceStyleFillArea<'m>),
    SurfaceStyleRendering(SurfaceStyleRendering<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(SurfaceStyleElementSelect<'m>, [SurfaceStyleFillArea, SurfaceStyleRendering], [],
    Other);
support::is!(SurfaceStyleElementSelect<'_>: SurfaceStyleElementSelect<'_>);
