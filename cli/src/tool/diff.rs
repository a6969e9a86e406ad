//! `diff`, and the outlines that it and `show` work on.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use express_diff::diff::{Record, RecordValue};
use express_diff::tools::{Request, has_unaccepted};
use express_diff::{Mentions, Outline};
use express_parser::Loader;
use express_runtime::private::tables;
use express_runtime::{AnyModel, Datum};

use super::arguments::{Breakage, Diff, DiffFormat};
use crate::failure::Failure;
use crate::library::{Engine, Library, Options, Wanted};
use crate::output::{Outcome, complain, print};
use crate::reading::{ReadArguments, Search};

pub fn show(
    argument: &Path,
    name: &str,
    search: &Search,
    knowledge: &[PathBuf],
    library: &Library,
) -> Outcome {
    let outline = outline(argument, search, library)?;
    let fitting = outline.list(name);
    if !fitting.is_empty() && outline.show(name).is_err() {
        return print(&fitting);
    }
    let schema = match library.built_in(argument).filter(|_| knowledge.is_empty()) {
        _ if is_outline(argument) => None,
        Some(built_in) => Some(built_in.schema.clone()),
        None => {
            let wanted = library.entry(argument)?.map_or(Wanted::File(argument), Wanted::Entry);
            Some(library.schema(
                wanted,
                &Options { engine: Some(Engine::Plain), search: &search.folders, knowledge },
            )?)
        }
    };
    print(&outline.show_with_notes(name, &|rule| schema.as_ref()?.rule_note(rule))?)
}

fn is_outline(argument: &Path) -> bool {
    argument.extension().is_some_and(|it| it.eq_ignore_ascii_case("json"))
}

fn outline(argument: &Path, search: &Search, library: &Library) -> Result<Outline, Failure> {
    if let Some(built_in) = library.built_in(argument) {
        return Ok(built_in.outline(library));
    }
    if is_outline(argument) {
        return Ok(Outline::read(argument)?);
    }
    let loader = library.locate(argument)?.add_to(crate::library::loader());
    Ok(Outline::of(&search.folders.iter().fold(loader, Loader::search).load()?))
}

/// Without `--schema` the records are read bare, since an outline cannot be loaded as a schema.
fn model(
    path: &Path,
    old: &Path,
    read: &ReadArguments,
    library: &Library,
) -> Result<AnyModel, Failure> {
    static BARE: tables::Schema = tables::Schema::new("", &[], &[]);
    let document = read.document(path)?;
    let schema = match read.given_schema(library)? {
        // XML cannot be read bare, since it does not have attributes in their places.
        None if document.is_xml() => read.schema_named(old, library)?,
        given => given.unwrap_or(express_runtime::tools::schema_of(&BARE, None)),
    };
    Ok(document.into_model_of(&schema, None)?)
}

pub fn diff(arguments: &Diff, library: &Library) -> Outcome {
    if let DiffFormat::Mapping = arguments.format {
        return super::migrate::starting_file(arguments, library);
    }
    let outline = |argument| outline(argument, &arguments.read.search, library);
    let (old, new) = match (outline(&arguments.old), outline(&arguments.new)) {
        (Err(first), Err(second)) if first != second => {
            first.report();
            return Err(second);
        }
        (old, new) => (old?, new?),
    };
    let shipped = library.catalog()?.mappings_between(old.schema(), new.schema())?;
    let request = Request {
        mapping: arguments.mapping.clone(),
        shipped: shipped.iter().map(|it| (it.path, it.text)).collect(),
        accept: arguments.accept.clone(),
        entity: arguments.entity.clone(),
    };
    let mut diff = request.compare(&old, &new, |it| complain("warning", it))?;
    let program = arguments.code.as_ref().map(Mentions::read).transpose()?;
    // Code breaks whatever a model holds.
    let breaks_code = has_unaccepted(&diff, |change| change.breaks_code);

    // A rename touches no record, so counting instances cannot rule it out.
    let renames = has_unaccepted(&diff, |change| change.breaks_xml && !change.breaks_files);
    if let Some(path) = &arguments.model {
        let model =
            model(path, &arguments.old, &arguments.read, library).map_err(|it| it.of(path))?;
        let header = model.header();
        if arguments.read.schema.is_none()
            && header.schemas().next().is_some()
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
        let command = format!(
            "express migrate {} --schema {} --to {} --dry-run",
            path.display(),
            arguments.old.display(),
            arguments.new.display()
        );
        let advice = match is_outline(&arguments.old) || is_outline(&arguments.new) {
    true => "to see exactly what does, give `express migrate` both schemas, since an outline has no rules".to_owned(),
    false => format!("`{command}` tells exactly what does"),
};
        complain("note", &format!("these changes can break the model; {advice}"));
    }
    print(&match arguments.format {
        _ if program.is_some() => diff.to_rust(&old, &new, program.as_ref()),
        DiffFormat::Rust => diff.to_rust(&old, &new, None),
        DiffFormat::Text | DiffFormat::Mapping => diff.to_string(),
        DiffFormat::Html => {
            crate::page::diff::render(&diff, &old, &new, arguments.entity.as_deref())
        }
        DiffFormat::Markdown => diff.to_markdown(),
        DiffFormat::Json => diff.to_json(),
    })?;
    let is_denied = |breakage: &Breakage| match breakage {
        Breakage::Files => has_unaccepted(&diff, |change| change.breaks_files),
        Breakage::Code => breaks_code,
        Breakage::Xml => renames || has_unaccepted(&diff, |change| change.breaks_xml),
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
