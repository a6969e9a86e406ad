//! A project's units, and the conversion of measures to SI.

use std::collections::HashMap;

use express_ifc_common::runtime::Instance;
use express_ifc_common::*;

use crate::dimensions::Dimensions;
use crate::error::{Error, ErrorKind, Result};
use crate::links::Nesting;
use crate::measure::{Measure, UnitType};
use crate::sealed::Sealed;

/// Finds the units of a [`Model`].
pub trait UnitsExt: Sealed {
    /// Returns the units that the model's project assigns. Call this once, and keep the result.
    ///
    /// A unit that is missing or faulty is not an error here. It makes [`Units::si`] fail for the
    /// measures that need the unit.
    fn units(&self) -> Units;
}

/// The units of a project. Methods take a `&Units` to convert the file's numbers to SI.
///
/// It does not borrow the model, so it can be kept while the model is edited.
#[derive(Clone, Debug)]
pub struct Units {
    /// The conversion to SI for each type of unit that the project assigns, or why it has none.
    assigned: HashMap<UnitType, Result<Conversion>>,
    /// The first error in reading the project's list of units. It may be why a unit is missing.
    unreadable: Option<Error>,
    /// Whether a measure without an assigned unit is taken to be in SI already.
    assumes_si: bool,
}

/// Converts from one unit to SI: the SI value is `number * factor + offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Conversion {
    factor: f64,
    offset: f64,
    /// What the unit measures, such as a length.
    dimensions: Dimensions,
}

impl Conversion {
    /// Returns the conversion that only multiplies by `factor`, and has no dimensions.
    fn by(factor: f64) -> Conversion {
        Conversion { factor, offset: 0.0, dimensions: Dimensions::NONE }
    }

    fn apply(self, number: f64) -> f64 {
        // 0.001 is not exact in binary, but 1000 is. So 2700 mm comes out as 2.7 m only if it is
        // divided, and as 2.7000000000000002 m if it is multiplied.
        let divisor = self.factor.recip().round();
        let is_whole_fraction = divisor.recip() == self.factor;
        (if is_whole_fraction { number / divisor } else { number * self.factor }) + self.offset
    }
}

impl UnitsExt for Model {
    fn units(&self) -> Units {
        let mut units = Units { assigned: HashMap::new(), unreadable: None, assumes_si: false };
        // A library of types has no project, and assigns its units in an `IfcProjectLibrary`.
        let has_project = self.instances::<IfcProject>().len() > 0;
        let contexts = self.instances::<IfcContext>();
        for context in contexts.filter(|it| !has_project || it.is::<IfcProject>()) {
            if let Err(error) = units.add_units_of(context) {
                units.unreadable.get_or_insert(error);
            }
        }
        units
    }
}

impl Units {
    /// Converts a measure to SI: to metres, square metres, kilograms, kelvins, radians and so on.
    /// A ratio or a count is returned as it is.
    ///
    /// `measure` is a [`Measure`] from a property, or a value of an attribute, such as the
    /// `OverallHeight` of a door. This fails if neither the measure nor the project gives a unit,
    /// if the unit measures something else, or if it has no SI equivalent, like a currency.
    ///
    /// ```
    /// use express_ifc::*;
    ///
    /// let mut model = Model::new();
    /// model.add_project("House")?;
    /// assert_eq!(model.units().si(IfcLengthMeasure(2.5))?, 2.5);
    /// assert!(model.units().si(IfcPowerMeasure(60.0)).is_err()); // the project has no unit of power
    /// # Ok::<(), Error>(())
    /// ```
    pub fn si<'m>(&self, measure: impl Into<Measure<'m>>) -> Result<f64> {
        let measure = measure.into();
        Ok(self.conversion_for(&measure)?.apply(measure.number))
    }

    /// Returns units that treat a measure as SI if the project assigns no unit for it.
    ///
    /// Many programs write a thermal transmittance in SI, for example, but assign no unit for it.
    /// The file then does not say what the number means, so by default [`si`](Units::si) fails.
    #[must_use]
    pub fn assuming_si(self) -> Units {
        Units { assumes_si: true, ..self }
    }

    /// Converts a length that belongs to `owner` to metres.
    pub(crate) fn metres(&self, length: f64, owner: &Instance) -> Result<f64> {
        self.si(Measure { owner: Some(*owner), ..IfcLengthMeasure(length).into() })
    }

    /// Adds every readable unit of a project or a library, and returns the first error.
    fn add_units_of(&mut self, context: IfcContext) -> Result<()> {
        let Some(assignment) = context.units_in_context()? else { return Ok(()) };
        let is_money = |it: &Instance| it.is::<IfcMonetaryUnit>();
        let all = assignment.attribute("Units")?.instances().filter(|it| !is_money(it));
        let added: Vec<Result<()>> = all.map(|unit| self.add(unit)).collect();
        // The untyped list above skips a dangling reference, which the typed accessor reports.
        assignment.units()?;
        added.into_iter().collect()
    }

    fn add(&mut self, unit: Instance) -> Result<()> {
        let unit_type = type_of(unit)?;
        let new = conversion(unit, &mut Nesting::default());
        let known = self.assigned.entry(unit_type).or_insert_with(|| new.clone());
        if known.is_ok() && *known != new {
            let problem = "contradicts another unit of the same type in the project";
            *known = Err(Error::new(ErrorKind::Unit, &unit, problem));
        }
        Ok(())
    }

    /// Returns the conversion for the measure's own unit, or else for the project's unit.
    fn conversion_for(&self, measure: &Measure) -> Result<Conversion> {
        let fail = |problem: String| {
            let problem = format!("has an {}, {problem}", measure.type_name);
            Err(match &measure.owner {
                Some(owner) => Error::new(ErrorKind::Unit, owner, problem),
                None => Error::without_instance(ErrorKind::Unit, format!("the model {problem}")),
            })
        };
        let own = measure.unit.and_then(|it| it.as_instance());
        let unit_name = match (measure.unit_type, own) {
            (UnitType::Degrees, _) => return Ok(Conversion::by(1f64.to_radians())),
            // A count of "pieces" or "boxes" is still a plain number.
            (_, Some(unit))
                if measure.type_name == "IfcCountMeasure"
                    && unit.is::<IfcContextDependentUnit>() =>
            {
                return Ok(Conversion::by(1.0));
            }
            (wanted, Some(unit)) => {
                let conversion = conversion(unit, &mut Nesting::default())?;
                return match (wanted, type_of(unit)?) {
                    (UnitType::Named(wanted), UnitType::Named(given))
                        if given != wanted && given != IfcUnitEnum::Userdefined =>
                    {
                        fail(format!("but its unit {unit:?} is a {given}"))
                    }
                    _ => match misfit(&conversion, wanted) {
                        Some(problem) => fail(format!("but its unit {unit:?} {problem}")),
                        None => Ok(conversion),
                    },
                };
            }
            (UnitType::Unitless | UnitType::Plain, None) => return Ok(Conversion::by(1.0)),
            (UnitType::NotPhysical, None) => return fail("which has no SI unit".to_owned()),
            (UnitType::Named(it), None) => it.name(),
            (UnitType::Derived(it), None) => it.name(),
        };
        match (self.assigned.get(&measure.unit_type), &self.unreadable) {
            (Some(conversion), _) => conversion.clone(),
            (None, Some(error)) => fail(format!("but no {unit_name} can be read: {error}")),
            (None, None) if self.assumes_si => Ok(Conversion::by(1.0)),
            (None, None) => fail(format!("but the project assigns no {unit_name}")),
        }
    }
}

fn type_of(unit: Instance) -> Result<UnitType> {
    runtime::match_entity!(unit, {
        IfcNamedUnit(unit) => Ok(UnitType::Named(unit.unit_type()?)),
        IfcDerivedUnit(unit) => Ok(UnitType::Derived(unit.unit_type()?)),
        _ => Err(Error::new(ErrorKind::Unit, &unit, "is not a unit")),
    })
}

/// Compares the dimensions of `conversion` with the dimensions that `unit_type` requires. Returns a
/// text for an error message if they differ, and `None` if they fit.
fn misfit(conversion: &Conversion, unit_type: UnitType) -> Option<String> {
    let (found, needed) = (conversion.dimensions, unit_type.dimensions()?);
    (found != needed).then(|| format!("has the dimensions {found}, and not {needed}"))
}

/// Works out how to convert from `unit` to SI.
fn conversion<'m>(unit: Instance<'m>, nesting: &mut Nesting<'m>) -> Result<Conversion> {
    let found = runtime::match_entity!(unit, {
        IfcSIUnit(it) => si_conversion(it),
        IfcConversionBasedUnit(it) => nesting.enter(&unit, |nesting| based_conversion(it, nesting)),
        IfcDerivedUnit(it) => nesting.enter(&unit, |nesting| derived_conversion(it, nesting)),
        _ => Err(Error::new(ErrorKind::Unit, &unit, "cannot be converted to an SI unit")),
    })?;
    if !(found.factor.is_normal() && found.factor > 0.0) {
        let problem = format!("has the size {}, which is not a positive number", found.factor);
        return Err(Error::new(ErrorKind::Unit, &unit, problem));
    }
    if let Some(problem) = misfit(&found, type_of(unit)?) {
        let problem = format!("does not fit its UnitType: it {problem}");
        return Err(Error::new(ErrorKind::Unit, &unit, problem));
    }
    Ok(found)
}

fn si_conversion(unit: IfcSIUnit) -> Result<Conversion> {
    let prefix = unit.prefix()?.map_or(0, power_of_ten);
    let name = unit.name()?;
    let (power, offset) = match name {
        // The prefix belongs to the metre: a square millimetre is (0.001 m)².
        IfcSIUnitName::SquareMetre => (2 * prefix, 0.0),
        IfcSIUnitName::CubicMetre => (3 * prefix, 0.0),
        // The SI unit of mass is the kilogram.
        IfcSIUnitName::Gram => (prefix - 3, 0.0),
        IfcSIUnitName::DegreeCelsius => (prefix, 273.15),
        _ => (prefix, 0.0),
    };
    Ok(Conversion { factor: 10f64.powi(power), offset, dimensions: Dimensions::of_si_unit(name) })
}

fn power_of_ten(prefix: IfcSIPrefix) -> i32 {
    match prefix {
        IfcSIPrefix::Exa => 18,
        IfcSIPrefix::Peta => 15,
        IfcSIPrefix::Tera => 12,
        IfcSIPrefix::Giga => 9,
        IfcSIPrefix::Mega => 6,
        IfcSIPrefix::Kilo => 3,
        IfcSIPrefix::Hecto => 2,
        IfcSIPrefix::Deca => 1,
        IfcSIPrefix::Deci => -1,
        IfcSIPrefix::Centi => -2,
        IfcSIPrefix::Milli => -3,
        IfcSIPrefix::Micro => -6,
        IfcSIPrefix::Nano => -9,
        IfcSIPrefix::Pico => -12,
        IfcSIPrefix::Femto => -15,
        IfcSIPrefix::Atto => -18,
    }
}

/// Returns the conversion for a unit that is defined by another unit, such as a foot of 0.3048 m.
fn based_conversion<'m>(
    unit: IfcConversionBasedUnit<'m>,
    nesting: &mut Nesting<'m>,
) -> Result<Conversion> {
    let size = unit.conversion_factor()?;
    let (Some(factor), Some(base)) =
        (size.value_component()?.as_f64(), size.unit_component()?.as_instance())
    else {
        return Err(Error::new(ErrorKind::Unit, &size, "has a ValueComponent that is no number"));
    };
    if let Some(base) = base.downcast::<IfcNamedUnit>() {
        let types = [unit.unit_type()?, base.unit_type()?];
        if types[0] != types[1] && !types.contains(&IfcUnitEnum::Userdefined) {
            let problem = format!("is a {}, but is defined by a {}", types[0], types[1]);
            return Err(Error::new(ErrorKind::Unit, &unit, problem));
        }
    }
    let base = conversion(base, nesting)?;
    // IFC defines Fahrenheit by the factor 1/1.8 and the offset -459.67. So the offset is in the
    // unit that is being defined: kelvins = (fahrenheit - offset) * factor.
    let with_offset = unit.downcast::<IfcConversionBasedUnitWithOffset>();
    let offset = with_offset.map(|it| it.conversion_offset()).transpose()?.map_or(0.0, |it| it.0);
    // IfcOpenShell writes Fahrenheit with the factor 1.8, which is the wrong way round. No other
    // scale has this offset, so the meaning is certain.
    let is_inverted_fahrenheit = (factor, offset, base.factor) == (1.8, -459.67, 1.0);
    let factor = if is_inverted_fahrenheit { factor.recip() } else { factor };
    Ok(Conversion { factor: base.factor * factor, offset: base.apply(-offset * factor), ..base })
}

/// Returns the conversion for a product of powers of units, such as W/(m²·K). Offsets are left out,
/// because a temperature in a product is a difference of temperatures.
fn derived_conversion<'m>(
    unit: IfcDerivedUnit<'m>,
    nesting: &mut Nesting<'m>,
) -> Result<Conversion> {
    if unit.elements()?.is_empty() {
        return Err(Error::new(ErrorKind::Unit, &unit, "has no Elements"));
    }
    let mut product = Conversion::by(1.0);
    for element in unit.elements()? {
        let base = conversion(element.unit()?.as_instance(), nesting)?;
        let exponent = element.exponent()? as f64;
        product.factor *= base.factor.powf(exponent);
        product.dimensions = product.dimensions.times(base.dimensions, exponent);
    }
    Ok(product)
}
