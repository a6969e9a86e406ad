//! Reads a *predefined set*, such as `IfcDoorLiningProperties`. It holds its values in attributes of
//! its own, and not in a list of properties.

use express_ifc_common::runtime::{Datum, Instance};

use crate::error::{Error, ErrorKind, Result};
use crate::measure::Measure;
use crate::value::Value;

/// The number of attributes that every set inherits from `IfcRoot`. They are not properties.
const ROOT_ATTRIBUTES: usize = 4;

/// Iterates over the name and the value of each attribute of `set` that has a value.
pub(super) fn values(set: Instance<'_>) -> impl Iterator<Item = (&'static str, Result<Value<'_>>)> {
    let given = set.values().skip(ROOT_ATTRIBUTES).filter(|(_, datum)| !datum.is_null());
    given.filter_map(move |(name, datum)| {
        let name = name?;
        let misfit =
            || Error::new(ErrorKind::Value, &set, format!("has a faulty value for {name}"));
        Some((name, value(datum, measure_type(name), set).ok_or_else(misfit)))
    })
}

/// Converts the value of an attribute of `set`. `type_name` is the attribute's measure type, if it
/// has one. Returns `None` if the value does not fit.
fn value<'m>(datum: Datum<'m>, type_name: Option<&str>, set: Instance<'m>) -> Option<Value<'m>> {
    if let Some(measure) = type_name.and_then(|it| Measure::named(it, 0.0)) {
        return Some(Value::Measure(Measure {
            number: datum.as_f64()?,
            owner: Some(set),
            ..measure
        }));
    }
    Some(match datum {
        Datum::Typed(type_name, inner) => value(*inner, Some(type_name), set)?,
        Datum::Enumeration(item @ ("T" | "F")) => Value::Boolean(item == "T"),
        Datum::Enumeration("U") => Value::Unknown,
        Datum::String(text) | Datum::Enumeration(text) => Value::Text(text),
        Datum::Integer(number) => Value::Integer(number),
        Datum::Instance(instance) => Value::Reference(instance),
        Datum::List(all) => {
            Value::List(all.iter().map(|it| value(it, None, set)).collect::<Option<_>>()?)
        }
        _ => return None,
    })
}

/// Returns the measure type of the attribute `name` of a predefined set, or `None` if the attribute
/// is not a measure. A file does not write the type of such a number.
fn measure_type(name: &str) -> Option<&'static str> {
    Some(match name {
        "CasingDepth"
        | "CasingThickness"
        | "FrameDepth"
        | "FrameThickness"
        | "LiningDepth"
        | "LiningOffset"
        | "LiningThickness"
        | "LiningToPanelOffsetX"
        | "LiningToPanelOffsetY"
        | "MullionThickness"
        | "PanelDepth"
        | "ThresholdDepth"
        | "ThresholdOffset"
        | "ThresholdThickness"
        | "TransomOffset"
        | "TransomThickness" => "IfcLengthMeasure",
        "FirstMullionOffset"
        | "FirstTransomOffset"
        | "PanelWidth"
        | "SecondMullionOffset"
        | "SecondTransomOffset" => "IfcNormalisedRatioMeasure",
        // Only IFC2X3 has the sets that the remaining attributes belong to.
        "ApplicableValueRatio" | "FlowConditionSingleValue" => "IfcPositiveRatioMeasure",
        "FullLoadCurrent" | "MinimumCircuitCurrent" => "IfcElectricCurrentMeasure",
        "Frequency" | "InputFrequency" => "IfcFrequencyMeasure",
        "InputVoltage" => "IfcElectricVoltageMeasure",
        "MaximumPowerInput" | "MaximumValue" | "MinimumValue" | "RatedPowerInput" => {
            "IfcPowerMeasure"
        }
        "PressureSingleValue" => "IfcPressureMeasure",
        "TemperatureSingleValue" | "WetBulbTemperatureSingleValue" => {
            "IfcThermodynamicTemperatureMeasure"
        }
        "VelocitySingleValue" => "IfcLinearVelocityMeasure",
        _ => return None,
    })
}
