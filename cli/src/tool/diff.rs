//! `diff`, and the outlines that it and `show` work on.

use std::path::Path;
use std::process::ExitCode;

use express_codegen::Outline;
use express_codegen::diff::{Record, RecordValue};
use express_parser::Loader;
use express_runtime::private::tables;
use express_runtime::{AnyModel, AnySchema, Datum};

use super::arguments::{Breakage, Diff, DiffFormat};
use crate::failure::Failure;
use crate::library::Library;
use crate::output::{Outcome, complain, print};
use crate::reading::{ReadArguments, Search};

pub fn outline(argument: &Path, search: &Search, library: &Library) -> Result<Outline, Failure> {
    if let Some(built_in) = library.built_in(argument) {
        return Ok(built_in.outline(library));
    }
    if argument.extension().is_some_and(|it| it.eq_ignore_ascii_case("json")) {
        return Ok(Outline::read(argument)?);
    }
    let loader = library.locate(argument)?.add_to(Loader::new());
    Ok(Outline::of(&search.folders.iter().fold(loader, Loader::search).load()?))
}

/// Without `--schema` the records are read bare, since an outline cannot be loaded as a schema.
fn model(path: &Path, read: &ReadArguments, library: &Library) -> Result<AnyModel, Failure> {
    static BARE: tables::Schema = tables::Schema::new("", &[], &[]);
    let schema = read.given_schema(library)?.unwrap_or(AnySchema::new(&BARE, None));
    Ok(read.document(path)?.into_model_of(&schema, None)?)
}

pub fn diff(arguments: &Diff, library: &Library) -> Outcome {
    let outline = |argument| outline(argument, &arguments.read.search, library);
    let (old, new) = match (outline(&arguments.old), outline(&arguments.new)) {
        (Err(first), Err(second)) if first != second => {
            first.report();
            return Err(second);
        }
        (old, new) => (old?, new?),
    };
    let mut diff = express_codegen::diff::diff(&old, &new);
    if let Some(entity) = &arguments.entity {
        diff.narrow_to(entity, &old, &new)?;
    }
    // Code breaks whatever a model holds.
    let breaks_code = diff.changes.iter().any(|change| change.breaks_code);
    if let Some(path) = &arguments.model {
        let model = model(path, &arguments.read, library).map_err(|it| it.of(path))?;
        let header = model.header();
        if arguments.read.schema.is_none()
            && !header.schemas().any(|name| name.eq_ignore_ascii_case(old.schema()))
        {
            let named = header.schemas().next().unwrap_or("no schema");
            complain(
                "warning",
                &format!(
                    "{} names {named}, but is read as the old schema, {}",
                    path.display(),
                    old.schema()
                ),
            );
        }
        if let Some(first) = model.problems().iter().find(|it| it.severity.fails()) {
            complain(
                "warning",
                &format!("{}: only what could be read is counted ({first})", path.display()),
            );
        }
        let records = model.iter().map(|instance| Record {
            id: instance.id(),
            entity: instance.entity_name(),
            values: instance.values().map(|(_, datum)| record_value(datum)).collect(),
        });
        diff.narrow_to_model(&old, &new, records);
    }
    print(&match arguments.format {
        DiffFormat::Text => diff.to_string(),
        DiffFormat::Markdown => diff.to_markdown(),
        DiffFormat::Json => diff.to_json(),
    })?;
    let is_denied = |breakage: &Breakage| match breakage {
        Breakage::Files => diff.changes.iter().any(|change| change.breaks_files),
        Breakage::Code => breaks_code,
    };
    Ok(ExitCode::from(u8::from(arguments.deny.iter().any(is_denied))))
}

fn record_value(datum: Datum) -> RecordValue {
    match datum {
        Datum::Null => RecordValue::Unset,
        Datum::Integer(value) => RecordValue::Integer(value),
        Datum::Real(value) => RecordValue::Real(value.to_bits()),
        Datum::String(text) => RecordValue::Text(text),
        Datum::Enumeration(item) => RecordValue::Item(item),
        Datum::Instance(instance) => RecordValue::Reference(instance.id(), instance.entity_name()),
        Datum::Typed(name, value) => RecordValue::Typed(name, Box::new(record_value(*value))),
        Datum::List(list) => RecordValue::List(list.iter().map(record_value).collect()),
        _ => RecordValue::Other,
    }
}
