// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `absorbed_dose_measure = REAL`.
#[doc(alias = "absorbed_dose_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct AbsorbedDoseMeasure(pub f64);
support::defined!(AbsorbedDoseMeasure = f64, f64);
support::plain!(AbsorbedDoseMeasure: f64);
support::measure!(AbsorbedDoseMeasure: f64);
support::is!(AbsorbedDoseMeasure: AbsorbedDoseMeasure, MeasureValue<'_>);

/// The defined type `acceleration_measure = REAL`.
#[doc(alias = "acceleration_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct AccelerationMeasure(pub f64);
support::defined!(AccelerationMeasure = f64, f64);
support::plain!(AccelerationMeasure: f64);
support::measure!(AccelerationMeasure: f64);
support::is!(AccelerationMeasure: AccelerationMeasure, MeasureValue<'_>);

/// The select `advanced_brep_shape_representation_items_select`. The members of nested selects
/// are variants too.
#[doc(alias = "advanced_brep_shape_representation_items_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AdvancedBrepShapeRepresentationItemsSelect<'m> {
    Axis2Placement3d(Axis2Placement3d<'m>),
    ManifoldSolidBrep(ManifoldSolidBrep<'m>),
    MappedItem(MappedItem<'m>),
}
support::select!(AdvancedBrepShapeRepresentationItemsSelect<'m>, [Axis2Placement3d,
    ManifoldSolidBrep, MappedItem], []);
support::is!(AdvancedBrepShapeRepresentationItemsSelect<'_>: AdvancedBrepShapeRepresentationItemsSelect<'_>);

/// The select `advanced_face_geometry_select`. The members of nested selects are variants too.
#[doc(alias = "advanced_face_geometry_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AdvancedFaceGeometrySelect<'m> {
    BSplineSurface(BSplineSurface<'m>),
    ElementarySurface(ElementarySurface<'m>),
    SweptSurface(SweptSurface<'m>),
}
support::select!(AdvancedFaceGeometrySelect<'m>, [BSplineSurface, ElementarySurface, SweptSurface],
    []);
support::is!(AdvancedFaceGeometrySelect<'_>: AdvancedFaceGeometrySelect<'_>);

/// The defined type `amount_of_substance_measure = REAL`.
#[doc(alias = "amount_of_substance_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct AmountOfSubstanceMeasure(pub f64);
support::defined!(AmountOfSubstanceMeasure = f64, f64);
support::plain!(AmountOfSubstanceMeasure: f64);
support::measure!(AmountOfSubstanceMeasure: f64);
support::is!(AmountOfSubstanceMeasure: AmountOfSubstanceMeasure, MeasureValue<'_>);

/// The defined type `area_measure = REAL`.
#[doc(alias = "area_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct AreaMeasure(pub f64);
support::defined!(AreaMeasure = f64, f64);
support::plain!(AreaMeasure: f64);
support::measure!(AreaMeasure: f64);
support::is!(AreaMeasure: AreaMeasure, MeasureValue<'_>);

/// A coordinate frame, in either 2D or 3D.
///
/// The select `axis2_placement`. The members of nested selects are variants too.
#[doc(alias = "axis2_placement")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Axis2Placement<'m> {
    Axis2Placement2d(Axis2Placement2d<'m>),
    Axis2Placement3d(Axis2Placement3d<'m>),
}
support::select!(Axis2Placement<'m>, [Axis2Placement2d, Axis2Placement3d], []);
support::is!(Axis2Placement<'_>: Axis2Placement<'_>,
    MechanicalDesignGeometricPresentationRepresentationItems<'_>);
