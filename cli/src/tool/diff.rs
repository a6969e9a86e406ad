//! `diff`, and the outlines that it and `show` work on.

use std::path::Path;
use std::process::ExitCode;

use crate::output::complain;
use crate::reading::ReadArguments;
use express_codegen::diff::{Record, RecordValue};
use express_codegen::{Error, Outline};
use express_parser::Loader;
use express_runtime::Datum;
use express_runtime::private::tables;

use super::arguments::{Breakage, Diff, DiffFormat, Search};
use super::{Failure, Outcome, built_in, print};

pub fn outline(argument: &Path, search: &Search) -> Result<Outline, Failure> {
    if let Some(built_in) = built_in::named(argument) {
        return Ok(built_in.outline());
    }
    match argument.extension() {
        None if !argument.exists() => Err(format!(
            "{} is neither a file nor a built-in schema ({})",
            argument.display(),
            built_in::names()
        )
        .into()),
        Some(extension) if extension.eq_ignore_ascii_case("json") => Ok(Outline::read(argument)?),
        _ => Ok(Outline::of(
            &search
                .folders
                .iter()
                .fold(Loader::new().file(argument), Loader::search)
                .load()
                .map_err(Error::from)?,
        )),
    }
}

pub fn diff(arguments: &Diff) -> Outcome {
    let (old, new) = match (
        outline(&arguments.old, &arguments.search),
        outline(&arguments.new, &arguments.search),
    ) {
        (Err(Failure(first)), Err(Failure(second))) if first != second => {
            return Err(Failure(format!("{first}\n\n{second}")));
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
        static BARE: tables::Schema = tables::Schema::new("", &[], &[]);
        let mut read = ReadArguments::default();
        read.schema = Some(String::new());
        let model = read
            .read(path, &[express_runtime::AnySchema::new(&BARE, None)])
            .map_err(|error| format!("{}: {error}", path.display()))?;
        let header = model.header();
        if !header.schemas().any(|name| name.eq_ignore_ascii_case(old.schema())) {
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
