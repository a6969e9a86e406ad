//! [`Dimensions`], which say what a unit measures, and the dimensions of IFC's units.

use std::fmt;

use express_ifc_common::{IfcDerivedUnitEnum, IfcSIUnitName, IfcUnitEnum};

/// The symbols of the seven base units of SI.
const BASE_UNITS: [&str; 7] = ["kg", "m", "s", "A", "K", "mol", "cd"];

/// The power of each of the [`BASE_UNITS`] in a unit. A speed has 1 for the metre and -1 for the
/// second, whether it is in m/s or in miles per hour. An angle has 0 for all base units.
///
/// The powers are whole numbers. They are stored as `f64`, so that no file can make them overflow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Dimensions([f64; 7]);

impl Dimensions {
    /// The dimensions of a ratio or an angle.
    pub const NONE: Dimensions = Dimensions([0.0; 7]);

    /// Takes the powers in the order of [`BASE_UNITS`]. Powers that are left out at the end are 0.
    fn new(powers: &[i8]) -> Dimensions {
        Dimensions(std::array::from_fn(|i| powers.get(i).map_or(0.0, |&it| it.into())))
    }

    /// Returns the dimensions of the product `self * other^exponent`.
    pub fn times(self, other: Dimensions, exponent: f64) -> Dimensions {
        Dimensions(std::array::from_fn(|i| self.0[i] + other.0[i] * exponent))
    }

    pub fn of_si_unit(name: IfcSIUnitName) -> Dimensions {
        use IfcSIUnitName::*;
        Dimensions::new(match name {
            Ampere => &[0, 0, 0, 1],
            Becquerel | Hertz => &[0, 0, -1],
            Candela | Lumen => &[0, 0, 0, 0, 0, 0, 1],
            Coulomb => &[0, 0, 1, 1],
            CubicMetre => &[0, 3],
            DegreeCelsius | Kelvin => &[0, 0, 0, 0, 1],
            Farad => &[-1, -2, 4, 2],
            Gram => &[1],
            Gray | Sievert => &[0, 2, -2],
            Henry => &[1, 2, -2, -2],
            Joule => &[1, 2, -2],
            Lux => &[0, -2, 0, 0, 0, 0, 1],
            Metre => &[0, 1],
            Mole => &[0, 0, 0, 0, 0, 1],
            Newton => &[1, 1, -2],
            Ohm => &[1, 2, -3, -2],
            Pascal => &[1, -1, -2],
            Radian | Steradian => &[],
            Second => &[0, 0, 1],
            Siemens => &[-1, -2, 3, 2],
            SquareMetre => &[0, 2],
            Tesla => &[1, 0, -2, -1],
            Volt => &[1, 2, -3, -1],
            Watt => &[1, 2, -3],
            Weber => &[1, 2, -2, -1],
        })
    }

    /// Returns the dimensions that a named unit of this type must have, or `None` for `USERDEFINED`.
    pub fn of_named_type(unit_type: IfcUnitEnum) -> Option<Dimensions> {
        use {IfcSIUnitName::*, IfcUnitEnum::*};
        Some(Dimensions::of_si_unit(match unit_type {
            Absorbeddoseunit => Gray,
            Amountofsubstanceunit => Mole,
            Areaunit => SquareMetre,
            Doseequivalentunit => Sievert,
            Electriccapacitanceunit => Farad,
            Electricchargeunit => Coulomb,
            Electricconductanceunit => Siemens,
            Electriccurrentunit => Ampere,
            Electricresistanceunit => Ohm,
            Electricvoltageunit => Volt,
            Energyunit => Joule,
            Forceunit => Newton,
            Frequencyunit => Hertz,
            Illuminanceunit => Lux,
            Inductanceunit => Henry,
            Lengthunit => Metre,
            Luminousfluxunit => Lumen,
            Luminousintensityunit => Candela,
            Magneticfluxdensityunit => Tesla,
            Magneticfluxunit => Weber,
            Massunit => Gram,
            Planeangleunit => Radian,
            Powerunit => Watt,
            Pressureunit => Pascal,
            Radioactivityunit => Becquerel,
            Solidangleunit => Steradian,
            Thermodynamictemperatureunit => Kelvin,
            Timeunit => Second,
            Volumeunit => CubicMetre,
            Userdefined => return None,
        }))
    }

    /// Returns the dimensions that a derived unit of this type must have, or `None` if the type
    /// allows several. A heating value, for example, may be in J/kg or in J/m³.
    pub fn of_derived_type(unit_type: IfcDerivedUnitEnum) -> Option<Dimensions> {
        use IfcDerivedUnitEnum::*;
        Some(Dimensions::new(match unit_type {
            Accelerationunit => &[0, 1, -2],
            Angularvelocityunit | Integercountrateunit | Rotationalfrequencyunit => &[0, 0, -1],
            Areadensityunit => &[1, -2],
            Curvatureunit => &[0, -1],
            Dynamicviscosityunit => &[1, -1, -1],
            Heatfluxdensityunit => &[1, 0, -3],
            Isothermalmoisturecapacityunit => &[-1, 3],
            Kinematicviscosityunit => &[0, 2, -1],
            Linearforceunit | Linearstiffnessunit => &[1, 0, -2],
            Linearmomentunit | Modulusofrotationalsubgradereactionunit => &[1, 1, -2],
            Linearvelocityunit => &[0, 1, -1],
            Luminousintensitydistributionunit => &[],
            Massdensityunit => &[1, -3],
            Massflowrateunit => &[1, 0, -1],
            Massperlengthunit => &[1, -1],
            Modulusofelasticityunit
            | Modulusoflinearsubgradereactionunit
            | Planarforceunit
            | Shearmodulusunit => &[1, -1, -2],
            Modulusofsubgradereactionunit => &[1, -2, -2],
            Molecularweightunit => &[1, 0, 0, 0, 0, -1],
            Momentofinertiaunit => &[0, 4],
            Rotationalmassunit => &[1, 2],
            Rotationalstiffnessunit | Torqueunit => &[1, 2, -2],
            Sectionareaintegralunit => &[0, 5],
            Sectionmodulusunit => &[0, 3],
            Specificheatcapacityunit => &[0, 2, -2, 0, -1],
            Temperaturegradientunit => &[0, -1, 0, 0, 1],
            Temperaturerateofchangeunit => &[0, 0, -1, 0, 1],
            Thermaladmittanceunit | Thermaltransmittanceunit => &[1, 0, -3, 0, -1],
            Thermalconductanceunit => &[1, 1, -3, 0, -1],
            Thermalexpansioncoefficientunit => &[0, 0, 0, 0, -1],
            Thermalresistanceunit => &[-1, 0, 3, 0, 1],
            Vaporpermeabilityunit => &[0, 0, 1],
            Volumetricflowrateunit => &[0, 3, -1],
            Warpingconstantunit => &[0, 6],
            Warpingmomentunit => &[1, 3, -2],
            _ => return None,
        }))
    }
}

/// Shows a product of base units, such as `kg m^-3`, or `1` if all powers are 0.
impl fmt::Display for Dimensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for (symbol, power) in BASE_UNITS.into_iter().zip(self.0) {
            match power {
                0.0 => continue,
                1.0 => write!(f, "{separator}{symbol}")?,
                _ => write!(f, "{separator}{symbol}^{power}")?,
            }
            separator = " ";
        }
        f.write_str(if separator.is_empty() { "1" } else { "" })
    }
}
