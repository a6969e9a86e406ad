//! Prints one line of JSON for each element of an IFC file: its type, container, materials,
//! properties, quantities and origin. Quantities and the origin are in SI units.
//!
//! A value that cannot be read is reported on standard error. It is left out, or printed as `null`.

use std::collections::BTreeMap;
use std::io::Write;

use express_ifc::*;
use serde_json::to_writer;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: ifc_elements FILE")?;
    // With `any_schema`, a file of a draft release such as IFC4X3_RC3 is read too, with a warning.
    let model = Model::read_with(path, &runtime::ReadOptions::new().any_schema(true))?;
    model.problems().iter().for_each(|problem| eprintln!("{problem}"));
    let units = &model.units();
    let elements: Vec<IfcElement> = model.instances().collect();
    // A model can be read from several threads, so each core describes one share of the elements.
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let shares = elements.chunks(elements.len().div_ceil(cores).max(1));
    std::thread::scope(|scope| {
        let threads = Vec::from_iter(shares.map(|it| scope.spawn(move || describe(it, units))));
        for thread in threads {
            let lines = thread.join().map_err(|_| "a thread has failed")??;
            std::io::stdout().write_all(lines.as_bytes())?;
        }
        Ok(())
    })
}

/// Returns one line of JSON for each of `elements`.
pub fn describe(elements: &[IfcElement], units: &Units) -> std::io::Result<String> {
    let mut lines = Vec::new();
    elements.iter().try_for_each(|&element| print_element(&mut lines, element, units))?;
    let mut lines = String::from_utf8(lines).map_err(std::io::Error::other)?;
    // JSON allows these Unicode line breaks in a string, but many readers would end the line there.
    for (line_break, escape) in
        [("\u{85}", "\\u0085"), ("\u{2028}", "\\u2028"), ("\u{2029}", "\\u2029")]
    {
        if lines.contains(line_break) {
            lines = lines.replace(line_break, escape);
        }
    }
    Ok(lines)
}

fn print_element(out: &mut impl Write, element: IfcElement, units: &Units) -> std::io::Result<()> {
    write!(out, "{{\"id\":{},\"type\":", element.id())?;
    to_writer(&mut *out, &warn(element.type_object()).flatten().map(|it| it.id()))?;
    write!(out, ",\"container\":")?;
    to_writer(&mut *out, &warn(element.container()).flatten().map(|it| it.id()))?;
    write!(out, ",\"materials\":")?;
    let parts = warn(element.material_parts()).unwrap_or_default();
    let materials = parts.iter().filter_map(|it| warn(it.material()).flatten());
    let names = materials.map(|it| warn(it.name()).map(|it| it.0));
    to_writer(&mut *out, &Vec::from_iter(names))?;

    let properties: Vec<Property> = element.properties().filter_map(warn).collect();
    write!(out, ",\"properties\":")?;
    print_sets(out, properties.iter().map(|it| (it, it.value.clone())))?;
    let quantities: Vec<Property> = element.quantities().filter_map(warn).collect();
    write!(out, ",\"quantities\":")?;
    print_sets(out, quantities.iter().filter_map(|it| Some((it, warn(it.value.in_si(units))?))))?;

    write!(out, ",\"origin\":")?;
    to_writer(&mut *out, &warn(element.placement(units)).flatten().map(|it| it.origin))?;
    writeln!(out, "}}")
}

/// Prints `{set: {name: value}}`. Of two values with the same set and name, the first is printed.
fn print_sets<'a>(
    out: &mut impl Write,
    values: impl Iterator<Item = (&'a Property<'a>, Value<'a>)>,
) -> std::io::Result<()> {
    let mut sets: BTreeMap<&str, BTreeMap<&str, serde_json::Value>> = BTreeMap::new();
    for (property, value) in values {
        sets.entry(property.set).or_default().entry(&property.name).or_insert(json(&value));
    }
    Ok(to_writer(out, &sets)?)
}

fn json(value: &Value) -> serde_json::Value {
    match value {
        Value::Empty => serde_json::Value::Null,
        Value::Boolean(value) => (*value).into(),
        Value::Integer(number) => (*number).into(),
        Value::List(values) => values.iter().map(json).collect(),
        _ => value.as_f64().map_or_else(|| value.to_string().into(), Into::into),
    }
}

fn warn<T>(result: Result<T, impl std::fmt::Display>) -> Option<T> {
    result.inspect_err(|error| eprintln!("warning: {error}")).ok()
}
