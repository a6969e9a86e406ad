//! Prints a CSV of the walls, slabs and doors in an IFC file, with one row for each of their values.

use express_ifc::*;
use std::io::{BufWriter, Write, stdout};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let model = Model::read(std::env::args_os().nth(1).ok_or("usage: take_off FILE")?)?;
    model.problems().iter().for_each(|problem| eprintln!("{problem}"));
    let (units, mut out) = (model.units(), BufWriter::new(stdout().lock()));
    writeln!(out, "GlobalId,Entity,Name,Storey,Materials,X,Y,Z,Set,Property,Value,SI value")?;
    let all = model.instances::<IfcElement>();
    for it in all.filter(|it| it.is::<IfcWall>() || it.is::<IfcSlab>() || it.is::<IfcDoor>()) {
        let name = |it: IfcRoot| warn(it.name()).flatten().map_or("", |it| it.0).to_owned();
        let storey = warn(it.storey()).flatten().map(|it| name(it.upcast())).unwrap_or_default();
        let materials = warn(it.material_names()).unwrap_or_default().join("; ");
        let (id, own_name) = (warn(it.global_id()).map_or("", |it| it.0), name(it.upcast()));
        let texts = [id, it.entity_name(), &own_name, &storey, &materials];
        let origin = warn(it.placement(&units)).flatten().map(|it| it.origin.map(Value::Real));
        let element = texts.map(Value::Text).into_iter().chain(origin.unwrap_or_default());
        let element = Vec::from_iter(element.map(cell)).join(",");
        writeln!(out, "{element},,,,")?;
        for it in it.properties().chain(it.quantities()).filter_map(warn) {
            let si = warn(it.value.in_si(&units)).unwrap_or_default();
            let cells = [Value::Text(it.set), Value::Text(&it.name), it.value, si].map(cell);
            writeln!(out, "{element},{}", cells.join(","))?;
        }
    }
    Ok(out.flush()?)
}

/// Quotes a cell. Text that a spreadsheet could run as a formula gets a `'` in front.
pub fn cell(value: Value) -> String {
    let text = value.to_string().replace('"', "\"\"");
    let is_formula = text.trim_start_matches(' ').starts_with(|it| "=+-@\t\r\n".contains(it));
    format!("\"{}{text}\"", if is_formula && value.as_f64().is_none() { "'" } else { "" })
}

fn warn<T>(result: Result<T, impl std::fmt::Display>) -> Option<T> {
    result.inspect_err(|error| eprintln!("warning: {error}")).ok()
}
