//! Reads the name and the value of each kind of property and quantity.

use express_ifc_common::runtime::{Instance, List};
use express_ifc_common::*;

use crate::error::{Error, ErrorKind, Result};
use crate::links::members;
use crate::measure::Measure;
use crate::value::Value;

/// Returns the name of a property or a quantity.
pub(super) fn name(source: Instance<'_>) -> Result<&str> {
    if let Some(property) = source.downcast::<IfcProperty>() {
        return Ok(property.name()?.0);
    }
    let quantity = source.downcast::<IfcPhysicalQuantity>().ok_or_else(|| no_value(source))?;
    Ok(quantity.name()?.0)
}

/// Returns the members of a complex property or quantity, or `None` if `source` is not complex.
pub(super) fn complex_members(source: Instance<'_>) -> Option<Vec<Result<Instance<'_>>>> {
    if source.is::<IfcComplexProperty>() {
        let all = members::<IfcProperty>(&source, "HasProperties");
        Some(all.map(|it| Ok(it?.as_instance())).collect())
    } else if source.is::<IfcPhysicalComplexQuantity>() {
        let all = members::<IfcPhysicalQuantity>(&source, "HasQuantities");
        Some(all.map(|it| Ok(it?.as_instance())).collect())
    } else {
        None
    }
}

/// Returns the value of a property or a quantity that is not complex.
pub(super) fn value<'m>(source: Instance<'m>) -> Result<Value<'m>> {
    let single = |value: Option<IfcValue<'m>>, unit| {
        value.map_or(Ok(Value::Empty), |it| Value::new(it, unit, &source))
    };
    let list = |values: Option<List<'m, IfcValue<'m>>>, unit| -> Result<Vec<Value<'m>>> {
        values.into_iter().flatten().map(|it| Value::new(it, unit, &source)).collect()
    };
    if let Some(it) = source.downcast::<IfcPropertySingleValue>() {
        single(it.nominal_value()?, it.unit()?)
    } else if let Some(it) = source.downcast::<IfcPhysicalSimpleQuantity>() {
        quantity(it)
    } else if let Some(it) = source.downcast::<IfcPropertyEnumeratedValue>() {
        let unit = it.enumeration_reference()?.map(|it| it.unit()).transpose()?.flatten();
        list(it.enumeration_values()?, unit).map(Value::List)
    } else if let Some(it) = source.downcast::<IfcPropertyListValue>() {
        list(it.list_values()?, it.unit()?).map(Value::List)
    } else if let Some(it) = source.downcast::<IfcPropertyBoundedValue>() {
        Ok(Value::Bounded {
            lower: single(it.lower_bound_value()?, it.unit()?)?.into(),
            upper: single(it.upper_bound_value()?, it.unit()?)?.into(),
            set_point: single(it.set_point_value()?, it.unit()?)?.into(),
        })
    } else if let Some(it) = source.downcast::<IfcPropertyTableValue>() {
        let defining = list(it.defining_values()?, it.defining_unit()?)?;
        let defined = list(it.defined_values()?, it.defined_unit()?)?;
        if defining.len() != defined.len() {
            return Err(Error::new(ErrorKind::Value, &source, "has columns of different lengths"));
        }
        Ok(Value::Table(defining.into_iter().zip(defined).collect()))
    } else if let Some(it) = source.downcast::<IfcPropertyReferenceValue>() {
        let target = it.property_reference()?.and_then(|it| it.as_instance());
        Ok(target.map_or(Value::Empty, Value::Reference))
    } else {
        Err(no_value(source))
    }
}

fn quantity(quantity: IfcPhysicalSimpleQuantity<'_>) -> Result<Value<'_>> {
    let source = quantity.as_instance();
    let measure: Measure = if let Some(it) = source.downcast::<IfcQuantityLength>() {
        it.length_value()?.into()
    } else if let Some(it) = source.downcast::<IfcQuantityArea>() {
        it.area_value()?.into()
    } else if let Some(it) = source.downcast::<IfcQuantityVolume>() {
        it.volume_value()?.into()
    } else if let Some(it) = source.downcast::<IfcQuantityCount>() {
        it.count_value()?.into()
    } else if let Some(it) = source.downcast::<IfcQuantityWeight>() {
        it.weight_value()?.into()
    } else if let Some(it) = source.downcast::<IfcQuantityTime>() {
        it.time_value()?.into()
    } else if let Some(it) = source.downcast::<IfcQuantityNumber>() {
        it.number_value()?.into()
    } else {
        return Err(no_value(source));
    };
    let unit = quantity.unit()?.map(IfcUnit::IfcNamedUnit);
    Ok(Value::Measure(Measure { unit, owner: Some(source), ..measure }))
}

fn no_value(source: Instance) -> Error {
    Error::new(ErrorKind::Value, &source, "is not a kind of property or quantity that has a value")
}
