// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The enumeration `b_spline_curve_form`.
#[doc(alias = "b_spline_curve_form")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum BSplineCurveForm {
    #[doc(alias = "polyline_form")]
    PolylineForm,
    #[doc(alias = "circular_arc")]
    CircularArc,
    #[doc(alias = "elliptic_arc")]
    EllipticArc,
    #[doc(alias = "parabolic_arc")]
    ParabolicArc,
    #[doc(alias = "hyperbolic_arc")]
    HyperbolicArc,
    #[doc(alias = "unspecified")]
    Unspecified,
}
support::enumeration!(BSplineCurveForm, [PolylineForm, CircularArc, EllipticArc, ParabolicArc,
    HyperbolicArc, Unspecified]);
support::is!(BSplineCurveForm: BSplineCurveForm);

/// The enumeration `b_spline_surface_form`.
#[doc(alias = "b_spline_surface_form")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum BSplineSurfaceForm {
    #[doc(alias = "plane_surf")]
    PlaneSurf,
    #[doc(alias = "cylindrical_surf")]
    CylindricalSurf,
    #[doc(alias = "conical_surf")]
    ConicalSurf,
    #[doc(alias = "spherical_surf")]
    SphericalSurf,
    #[doc(alias = "toroidal_surf")]
    ToroidalSurf,
    #[doc(alias = "surf_of_revolution")]
    SurfOfRevolution,
    #[doc(alias = "ruled_surf")]
    RuledSurf,
    #[doc(alias = "generalised_cone")]
    GeneralisedCone,
    #[doc(alias = "quadric_surf")]
    QuadricSurf,
    #[doc(alias = "surf_of_linear_extrusion")]
    SurfOfLinearExtrusion,
    #[doc(alias = "unspecified")]
    Unspecified,
}
support::enumeration!(BSplineSurfaceForm, [PlaneSurf, CylindricalSurf, ConicalSurf, SphericalSurf,
    ToroidalSurf, SurfOfRevolution, RuledSurf, GeneralisedCone, QuadricSurf, SurfOfLinearExtrusion,
    Unspecified]);
support::is!(BSplineSurfaceForm: BSplineSurfaceForm);
