//! The `dump` command: one JSON object for each instance.

use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

use serde_json::{Map, Value, json};

use super::{Output, ReadArguments, complain};
use crate::store::{Cell, Content, Store};
use crate::tables::{Named, Schema, Type};

pub fn dump(
    path: &Path,
    arguments: &ReadArguments,
    schemas: &[&'static Schema],
) -> Result<ExitCode, String> {
    let store = arguments
        .read(path, &arguments.schemas(schemas)?)
        .map_err(|error| format!("{}: {error}", path.display()))?;
    for problem in &store.problems {
        complain(
            problem.severity.as_str(),
            &format!("{}:{}: {}", path.display(), problem.line.unwrap_or(1), problem.message),
        );
    }
    let (mut out, cannot_write) = (Output::new(), |error| format!("cannot write: {error}"));
    for index in store.indices() {
        if out.is_closed() {
            break;
        }
        out.write_all((instance(&store, index).to_string() + "\n").as_bytes())
            .map_err(cannot_write)?;
    }
    out.flush().map_err(cannot_write)?;
    Ok(ExitCode::from(u8::from(store.problems.iter().any(|problem| problem.severity.fails()))))
}

fn instance(store: &Store, index: u32) -> Value {
    let (shape, mut attributes) = (store.shape(index), Map::new());
    for (position, (slot, &cell)) in (1..).zip(shape.slots.iter().zip(store.slots(index))) {
        let name = match slot.member {
            Some(it) if attributes.contains_key(it.declaration.name) => {
                format!("{}.{}", store.schema.entity(it.original.0).name, it.declaration.name)
            }
            Some(it) => it.declaration.name.to_owned(),
            None => format!("{position}"),
        };
        attributes.insert(
            name,
            value(store, cell, slot.member.map_or(&Type::Any, |it| &it.declaration.ty)),
        );
    }
    json!({"id": store.names.of(index), "entity": shape.name, "attributes": attributes})
}

fn value(store: &Store, cell: Cell, ty: &Type) -> Value {
    let base = store.schema.unfolded(ty);
    match store.arena.content(cell) {
        Content::Null | Content::Computed(_) => Value::Null,
        Content::Star => json!({"derived": true}),
        Content::Integer(value) => value.into(),
        Content::Real(value) => value.into(),
        Content::Text(text) => text.into(),
        Content::Binary(bits) => json!({"binary": bits}),
        Content::Symbol(symbol) => match (store.symbol_text(symbol), base) {
            (name @ ("T" | "F"), Type::Boolean | Type::Logical) => (name == "T").into(),
            ("U", Type::Logical) => "UNKNOWN".into(),
            (name, _) => name.into(),
        },
        Content::Reference(index) => json!({"ref": store.names.of(index)}),
        Content::Name(name) => json!({"ref": name}),
        Content::List(cells) => {
            let element =
                if let Type::Aggregate(aggregate) = base { &aggregate.element } else { &Type::Any };
            cells.iter().map(|&cell| value(store, cell, element)).collect()
        }
        Content::Typed(symbol, inner) => match store.symbols[symbol as usize].named {
            Some(Named::Type(id)) => {
                json!({"type": store.schema.defined(id).name, "value": value(store, inner, &Type::Defined(id))})
            }
            _ => {
                json!({"type": store.symbol_text(symbol), "value": value(store, inner, &Type::Any)})
            }
        },
    }
}
