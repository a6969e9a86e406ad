//! [`Measure`], and the table that says which of a project's units each measure type uses.

use std::fmt;

use express_ifc_common::runtime::Instance;
use express_ifc_common::*;

use crate::dimensions::Dimensions;

/// A number as the file has it, with what is needed to find its unit.
/// [`Units::si`](crate::Units::si) converts it to SI.
///
/// Every generated measure type, such as [`IfcLengthMeasure`], converts into a `Measure`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure<'m> {
    /// The number, in the unit of the file.
    pub number: f64,
    /// The name of the number's type, such as `IfcLengthMeasure`.
    pub type_name: &'static str,
    /// The unit that the property or quantity gives itself. If it is `None`, the project's unit
    /// applies.
    pub unit: Option<IfcUnit<'m>>,
    pub(crate) unit_type: UnitType,
    /// The instance that has the number, for error messages.
    pub(crate) owner: Option<Instance<'m>>,
}

/// Says where the unit of a measure comes from, if the measure has no unit of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum UnitType {
    /// The project's `IfcNamedUnit` of this type.
    Named(IfcUnitEnum),
    /// The project's `IfcDerivedUnit` of this type.
    Derived(IfcDerivedUnitEnum),
    /// The number is the same in every system of units, like a ratio or a decibel level.
    Unitless,
    /// The number needs no unit, but its property may give it any unit, as with an `IfcReal`.
    Plain,
    /// The number is an angle in degrees, whatever the project's units are.
    Degrees,
    /// No SI unit can express the number, as with an amount of money.
    NotPhysical,
}

use UnitType::{Degrees, Derived, Named, NotPhysical, Plain, Unitless};

impl UnitType {
    /// Returns the dimensions that a unit of this type must have, or `None` if they are not fixed.
    pub fn dimensions(self) -> Option<Dimensions> {
        match self {
            Named(it) => Dimensions::of_named_type(it),
            Derived(it) => Dimensions::of_derived_type(it),
            Unitless | Degrees => Some(Dimensions::NONE),
            Plain | NotPhysical => None,
        }
    }
}

impl Measure<'_> {
    fn new(number: f64, type_name: &'static str, unit_type: UnitType) -> Self {
        Measure { number, type_name, unit: None, unit_type, owner: None }
    }
}

/// Shows the number alone.
impl fmt::Display for Measure<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number.fmt(f)
    }
}

/// Adds up the degrees, minutes, seconds and millionths of a second. The result is in degrees.
impl From<IfcCompoundPlaneAngleMeasure<'_>> for Measure<'_> {
    fn from(angle: IfcCompoundPlaneAngleMeasure<'_>) -> Self {
        let parts = angle.0.iter().zip([1.0, 60.0, 3600.0, 3600e6]);
        let degrees = parts.map(|(part, per_degree)| part as f64 / per_degree).sum();
        Measure::new(degrees, "IfcCompoundPlaneAngleMeasure", Degrees)
    }
}

/// Takes a list of `measure type => UnitType`. Implements `From` for each type, and defines the two
/// functions that choose a type at run time.
macro_rules! measures {
    ($($name:ident => $unit_type:expr,)*) => {
        $(impl From<$name> for Measure<'_> {
            #[inline]
            fn from(measure: $name) -> Self {
                let number = IfcValue::$name(measure).as_f64().expect("a measure is a number");
                Measure::new(number, stringify!($name), $unit_type)
            }
        })*

        impl Measure<'_> {
            /// Returns the measure in `value`, or `None` if `value` holds something else.
            pub(crate) fn of(value: IfcValue) -> Option<Self> {
                match value {
                    $(IfcValue::$name(measure) => Some(measure.into()),)*
                    IfcValue::IfcCompoundPlaneAngleMeasure(angle) => Some(angle.into()),
                    _ => None,
                }
            }

            /// Returns a measure of the type called `type_name`, or `None` if no measure type has
            /// that name.
            pub(crate) fn named(type_name: &str, number: f64) -> Option<Self> {
                let (type_name, unit_type) = match type_name {
                    $(stringify!($name) => (stringify!($name), $unit_type),)*
                    _ => return None,
                };
                Some(Measure::new(number, type_name, unit_type))
            }
        }
    };
}

measures! {
    IfcAbsorbedDoseMeasure => Named(IfcUnitEnum::Absorbeddoseunit),
    IfcAmountOfSubstanceMeasure => Named(IfcUnitEnum::Amountofsubstanceunit),
    IfcAreaMeasure => Named(IfcUnitEnum::Areaunit),
    IfcDoseEquivalentMeasure => Named(IfcUnitEnum::Doseequivalentunit),
    IfcElectricCapacitanceMeasure => Named(IfcUnitEnum::Electriccapacitanceunit),
    IfcElectricChargeMeasure => Named(IfcUnitEnum::Electricchargeunit),
    IfcElectricConductanceMeasure => Named(IfcUnitEnum::Electricconductanceunit),
    IfcElectricCurrentMeasure => Named(IfcUnitEnum::Electriccurrentunit),
    IfcElectricResistanceMeasure => Named(IfcUnitEnum::Electricresistanceunit),
    IfcElectricVoltageMeasure => Named(IfcUnitEnum::Electricvoltageunit),
    IfcEnergyMeasure => Named(IfcUnitEnum::Energyunit),
    IfcForceMeasure => Named(IfcUnitEnum::Forceunit),
    IfcFrequencyMeasure => Named(IfcUnitEnum::Frequencyunit),
    IfcIlluminanceMeasure => Named(IfcUnitEnum::Illuminanceunit),
    IfcInductanceMeasure => Named(IfcUnitEnum::Inductanceunit),
    IfcLengthMeasure => Named(IfcUnitEnum::Lengthunit),
    IfcNonNegativeLengthMeasure => Named(IfcUnitEnum::Lengthunit),
    IfcPositiveLengthMeasure => Named(IfcUnitEnum::Lengthunit),
    IfcLuminousFluxMeasure => Named(IfcUnitEnum::Luminousfluxunit),
    IfcLuminousIntensityMeasure => Named(IfcUnitEnum::Luminousintensityunit),
    IfcMagneticFluxDensityMeasure => Named(IfcUnitEnum::Magneticfluxdensityunit),
    IfcMagneticFluxMeasure => Named(IfcUnitEnum::Magneticfluxunit),
    IfcMassMeasure => Named(IfcUnitEnum::Massunit),
    IfcPlaneAngleMeasure => Named(IfcUnitEnum::Planeangleunit),
    IfcPositivePlaneAngleMeasure => Named(IfcUnitEnum::Planeangleunit),
    IfcPowerMeasure => Named(IfcUnitEnum::Powerunit),
    IfcPressureMeasure => Named(IfcUnitEnum::Pressureunit),
    IfcRadioActivityMeasure => Named(IfcUnitEnum::Radioactivityunit),
    IfcSolidAngleMeasure => Named(IfcUnitEnum::Solidangleunit),
    IfcThermodynamicTemperatureMeasure => Named(IfcUnitEnum::Thermodynamictemperatureunit),
    IfcTimeMeasure => Named(IfcUnitEnum::Timeunit),
    IfcVolumeMeasure => Named(IfcUnitEnum::Volumeunit),

    IfcAccelerationMeasure => Derived(IfcDerivedUnitEnum::Accelerationunit),
    IfcAngularVelocityMeasure => Derived(IfcDerivedUnitEnum::Angularvelocityunit),
    IfcAreaDensityMeasure => Derived(IfcDerivedUnitEnum::Areadensityunit),
    IfcCurvatureMeasure => Derived(IfcDerivedUnitEnum::Curvatureunit),
    IfcDynamicViscosityMeasure => Derived(IfcDerivedUnitEnum::Dynamicviscosityunit),
    IfcHeatFluxDensityMeasure => Derived(IfcDerivedUnitEnum::Heatfluxdensityunit),
    IfcHeatingValueMeasure => Derived(IfcDerivedUnitEnum::Heatingvalueunit),
    IfcIntegerCountRateMeasure => Derived(IfcDerivedUnitEnum::Integercountrateunit),
    IfcIonConcentrationMeasure => Derived(IfcDerivedUnitEnum::Ionconcentrationunit),
    IfcIsothermalMoistureCapacityMeasure =>
        Derived(IfcDerivedUnitEnum::Isothermalmoisturecapacityunit),
    IfcKinematicViscosityMeasure => Derived(IfcDerivedUnitEnum::Kinematicviscosityunit),
    IfcLinearForceMeasure => Derived(IfcDerivedUnitEnum::Linearforceunit),
    IfcLinearMomentMeasure => Derived(IfcDerivedUnitEnum::Linearmomentunit),
    IfcLinearStiffnessMeasure => Derived(IfcDerivedUnitEnum::Linearstiffnessunit),
    IfcLinearVelocityMeasure => Derived(IfcDerivedUnitEnum::Linearvelocityunit),
    IfcLuminousIntensityDistributionMeasure =>
        Derived(IfcDerivedUnitEnum::Luminousintensitydistributionunit),
    IfcMassDensityMeasure => Derived(IfcDerivedUnitEnum::Massdensityunit),
    IfcMassFlowRateMeasure => Derived(IfcDerivedUnitEnum::Massflowrateunit),
    IfcMassPerLengthMeasure => Derived(IfcDerivedUnitEnum::Massperlengthunit),
    IfcModulusOfElasticityMeasure => Derived(IfcDerivedUnitEnum::Modulusofelasticityunit),
    IfcModulusOfLinearSubgradeReactionMeasure =>
        Derived(IfcDerivedUnitEnum::Modulusoflinearsubgradereactionunit),
    IfcModulusOfRotationalSubgradeReactionMeasure =>
        Derived(IfcDerivedUnitEnum::Modulusofrotationalsubgradereactionunit),
    IfcModulusOfSubgradeReactionMeasure =>
        Derived(IfcDerivedUnitEnum::Modulusofsubgradereactionunit),
    IfcMoistureDiffusivityMeasure => Derived(IfcDerivedUnitEnum::Moisturediffusivityunit),
    IfcMolecularWeightMeasure => Derived(IfcDerivedUnitEnum::Molecularweightunit),
    IfcMomentOfInertiaMeasure => Derived(IfcDerivedUnitEnum::Momentofinertiaunit),
    IfcPlanarForceMeasure => Derived(IfcDerivedUnitEnum::Planarforceunit),
    IfcRotationalFrequencyMeasure => Derived(IfcDerivedUnitEnum::Rotationalfrequencyunit),
    IfcRotationalMassMeasure => Derived(IfcDerivedUnitEnum::Rotationalmassunit),
    IfcRotationalStiffnessMeasure => Derived(IfcDerivedUnitEnum::Rotationalstiffnessunit),
    IfcSectionModulusMeasure => Derived(IfcDerivedUnitEnum::Sectionmodulusunit),
    IfcSectionalAreaIntegralMeasure => Derived(IfcDerivedUnitEnum::Sectionareaintegralunit),
    IfcShearModulusMeasure => Derived(IfcDerivedUnitEnum::Shearmodulusunit),
    IfcSoundPowerMeasure => Derived(IfcDerivedUnitEnum::Soundpowerunit),
    IfcSoundPressureMeasure => Derived(IfcDerivedUnitEnum::Soundpressureunit),
    IfcSpecificHeatCapacityMeasure => Derived(IfcDerivedUnitEnum::Specificheatcapacityunit),
    IfcTemperatureGradientMeasure => Derived(IfcDerivedUnitEnum::Temperaturegradientunit),
    IfcTemperatureRateOfChangeMeasure => Derived(IfcDerivedUnitEnum::Temperaturerateofchangeunit),
    IfcThermalAdmittanceMeasure => Derived(IfcDerivedUnitEnum::Thermaladmittanceunit),
    IfcThermalConductivityMeasure => Derived(IfcDerivedUnitEnum::Thermalconductanceunit),
    IfcThermalExpansionCoefficientMeasure =>
        Derived(IfcDerivedUnitEnum::Thermalexpansioncoefficientunit),
    IfcThermalResistanceMeasure => Derived(IfcDerivedUnitEnum::Thermalresistanceunit),
    IfcThermalTransmittanceMeasure => Derived(IfcDerivedUnitEnum::Thermaltransmittanceunit),
    IfcTorqueMeasure => Derived(IfcDerivedUnitEnum::Torqueunit),
    IfcVaporPermeabilityMeasure => Derived(IfcDerivedUnitEnum::Vaporpermeabilityunit),
    IfcVolumetricFlowRateMeasure => Derived(IfcDerivedUnitEnum::Volumetricflowrateunit),
    IfcWarpingConstantMeasure => Derived(IfcDerivedUnitEnum::Warpingconstantunit),
    IfcWarpingMomentMeasure => Derived(IfcDerivedUnitEnum::Warpingmomentunit),

    IfcCountMeasure => Plain,
    IfcNumericMeasure => Plain,
    IfcParameterValue => Plain,
    IfcReal => Plain,

    IfcNormalisedRatioMeasure => Unitless,
    IfcPHMeasure => Unitless,
    IfcPositiveRatioMeasure => Unitless,
    IfcRatioMeasure => Unitless,
    IfcSoundPowerLevelMeasure => Unitless,
    IfcSoundPressureLevelMeasure => Unitless,

    IfcContextDependentMeasure => NotPhysical,
    IfcMonetaryMeasure => NotPhysical,
}
