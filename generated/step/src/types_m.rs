// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `magnetic_flux_density_measure = REAL`.
#[doc(alias = "magnetic_flux_density_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct MagneticFluxDensityMeasure(pub f64);
support::defined!(MagneticFluxDensityMeasure = f64, f64);
support::plain!(MagneticFluxDensityMeasure: f64);
support::measure!(MagneticFluxDensityMeasure: f64);
support::is!(MagneticFluxDensityMeasure: MagneticFluxDensityMeasure, MeasureValue<'_>);

/// The defined type `magnetic_flux_measure = REAL`.
#[doc(alias = "magnetic_flux_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct MagneticFluxMeasure(pub f64);
support::defined!(MagneticFluxMeasure = f64, f64);
support::plain!(MagneticFluxMeasure: f64);
support::measure!(MagneticFluxMeasure: f64);
support::is!(MagneticFluxMeasure: MagneticFluxMeasure, MeasureValue<'_>);

/// The select `manifold_surface_shape_representation_select`. The members of nested selects are
/// variants too.
#[doc(alias = "manifold_surface_shape_representation_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ManifoldSurfaceShapeRepresentationSelect<'m> {
    Axis2Placement3d(Axis2Placement3d<'m>),
    MappedItem(MappedItem<'m>),
    ShellBasedSurfaceModel(ShellBasedSurfaceModel<'m>),
}
support::select!(ManifoldSurfaceShapeRepresentationSelect<'m>, [Axis2Placement3d, MappedItem,
    ShellBasedSurfaceModel], []);
support::is!(ManifoldSurfaceShapeRepresentationSelect<'_>: ManifoldSurfaceShapeRepresentationSelect<'_>);

/// The defined type `mass_measure = REAL`.
#[doc(alias = "mass_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct MassMeasure(pub f64);
support::defined!(MassMeasure = f64, f64);
support::plain!(MassMeasure: f64);
support::measure!(MassMeasure: f64);
support::is!(MassMeasure: MassMeasure, MeasureValue<'_>);

/// A value tagged with what it measures, such as a length, angle or count.
///
/// The select `measure_value`. The members of nested selects are variants too.
#[doc(alias = "measure_value")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MeasureValue<'m> {
    AbsorbedDoseMeasure(AbsorbedDoseMeasure),
    AccelerationMeasure(AccelerationMeasure),
    AmountOfSubstanceMeasure(AmountOfSubstanceMeasure),
    AreaMeasure(AreaMeasure),
    CapacitanceMeasure(CapacitanceMeasure),
    CelsiusTemperatureMeasure(CelsiusTemperatureMeasure),
    ConductanceMeasure(ConductanceMeasure),
    ContextDependentMeasure(ContextDependentMeasure),
    CountMeasure(CountMeasure),
    DescriptiveMeasure(DescriptiveMeasure<'m>),
    DoseEquivalentMeasure(DoseEquivalentMeasure),
    ElectricChargeMeasure(ElectricChargeMeasure),
    ElectricCurrentMeasure(ElectricCurrentMeasure),
    ElectricPotentialMeasure(ElectricPotentialMeasure),
    EnergyMeasure(EnergyMeasure),
    ForceMeasure(ForceMeasure),
    FrequencyMeasure(FrequencyMeasure),
    IlluminanceMeasure(IlluminanceMeasure),
    InductanceMeasure(InductanceMeasure),
    LengthMeasure(LengthMeasure),
    LuminousFluxMeasure(LuminousFluxMeasure),
    LuminousIntensityMeasure(LuminousIntensityMeasure),
    MagneticFluxDensityMeasure(MagneticFluxDensityMeasure),
    MagneticFluxMeasure(MagneticFluxMeasure),
    MassMeasure(MassMeasure),
    NonNegativeLengthMeasure(NonNegativeLengthMeasure),
    NumericMeasure(NumericMeasure),
    ParameterValue(ParameterValue),
    PlaneAngleMeasure(PlaneAngleMeasure),
    PositiveLengthMeasure(PositiveLengthMeasure),
    PositivePlaneAngleMeasure(PositivePlaneAngleMeasure),
    PositiveRatioMeasure(PositiveRatioMeasure),
    PowerMeasure(PowerMeasure),
    PressureMeasure(PressureMeasure),
    RadioactivityMeasure(RadioactivityMeasure),
    RatioMeasure(RatioMeasure),
    ResistanceMeasure(ResistanceMeasure),
    SolidAngleMeasure(SolidAngleMeasure),
    ThermodynamicTemperatureMeasure(ThermodynamicTemperatureMeasure),
    TimeMeasure(TimeMeasure),
    VelocityMeasure(VelocityMeasure),
    VolumeMeasure(VolumeMeasure),
}
support::select!(MeasureValue<'m>, [], [AbsorbedDoseMeasure, AccelerationMeasure,
    AmountOfSubstanceMeasure, AreaMeasure, CapacitanceMeasure, CelsiusTemperatureMeasure,
    ConductanceMeasure, ContextDependentMeasure, CountMeasure, DescriptiveMeasure,
    DoseEquivalentMeasure, ElectricChargeMeasure, ElectricCurrentMeasure, ElectricPotentialMeasure,
    EnergyMeasure, ForceMeasure, FrequencyMeasure, IlluminanceMeasure, InductanceMeasure,
    LengthMeasure, LuminousFluxMeasure, LuminousIntensityMeasure, MagneticFluxDensityMeasure,
    MagneticFluxMeasure, MassMeasure, NonNegativeLengthMeasure, NumericMeasure, ParameterValue,
    PlaneAngleMeasure, PositiveLengthMeasure, PositivePlaneAngleMeasure, PositiveRatioMeasure,
    PowerMeasure, PressureMeasure, RadioactivityMeasure, RatioMeasure, ResistanceMeasure,
    SolidAngleMeasure, ThermodynamicTemperatureMeasure, TimeMeasure, VelocityMeasure,
    VolumeMeasure]);
support::is!(MeasureValue<'_>: MeasureValue<'_>);

/// The select `mechanical_design_geometric_presentation_representation_items`. The members of
/// nested selects are variants too.
#[doc(alias = "mechanical_design_geometric_presentation_representation_items")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MechanicalDesignGeometricPresentationRepresentationItems<'m> {
    Axis2Placement2d(Axis2Placement2d<'m>),
    Axis2Placement3d(Axis2Placement3d<'m>),
    MappedItem(MappedItem<'m>),
    StyledItem(StyledItem<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(MechanicalDesignGeometricPresentationRepresentationItems<'m>, [Axis2Placement2d,
    Axis2Placement3d, MappedItem, StyledItem], [], Other);
support::is!(MechanicalDesignGeometricPresentationRepresentationItems<'_>: MechanicalDesignGeometricPresentationRepresentationItems<'_>);
