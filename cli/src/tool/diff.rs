//! The commands `express diff` and `express show`. Both work on a schema's outline, which is a
//! description of its structure that can be stored as JSON.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use express_diff::Outline;
use express_diff::tools::{
    self, Comparison, Notes, Record, RecordValue, Request, is_outline_path, show_with_notes,
};
use express_lower::descriptions::{Descriptions, Sources};
use express_runtime::private::tables;
use express_runtime::{AnyModel, Datum};

use super::arguments::{Breakage, Diff, DiffFormat};
use crate::comparing::load;
pub use crate::comparing::shipped_mappings;
use crate::failure::Failure;
use crate::library::{Engine, Library, Options, Wanted};
use crate::output::{Outcome, complain, print};
use crate::reading::{ReadArguments, Search};

/// Runs `express show`. It describes the declaration called `name`, or else lists the declarations
/// that match `name` as a pattern.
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
        _ if is_outline_path(argument) => None,
        Some(built_in) => Some(built_in.schema.clone()),
        None => {
            let wanted = library.entry(argument)?.map_or(Wanted::File(argument), Wanted::Entry);
            Some(library.schema(
                wanted,
                &Options { engine: Some(Engine::Plain), search: &search.folders, knowledge },
            )?)
        }
    };
    let entry = match library.built_in(argument) {
        Some(built_in) => library.catalog()?.entry(built_in.name),
        None if is_outline_path(argument) => None,
        None => library.locate(argument)?.entry,
    };
    let facts = library.knowledge_with_descriptions(entry, knowledge)?;
    let summaries = if library.built_in(argument).is_some() || is_outline_path(argument) {
        facts.documentation.summaries(outline.schema())
    } else {
        let resolved = load(argument, search, library)?;
        let sources = Sources { folders: &[], has_remarks: !facts.is_published };
        Descriptions::read(&resolved, &facts, &sources)?.summaries(&resolved)
    };
    let addresses = facts.documentation.address_book();
    let text = |path: &str| {
        let note = schema.as_ref().and_then(|it| it.rule_note(path));
        note.or_else(|| summaries.get(&path.to_ascii_lowercase()).cloned())
    };
    let notes = Notes { text: &text, address: &|name| addresses.address(name) };
    print(&show_with_notes(&outline, name, notes)?)
}

/// Returns the outline (the description of a schema's structure) for a command-line argument. The
/// argument is a schema's name, a schema file, or an outline that was saved as JSON.
pub fn outline(argument: &Path, search: &Search, library: &Library) -> Result<Outline, Failure> {
    if let Some(built_in) = library.built_in(argument) {
        return Ok(built_in.outline(library));
    }
    if is_outline_path(argument) {
        return Ok(Outline::read(argument)?);
    }
    Ok(Outline::of(&load(argument, search, library)?))
}

/// Reads the model that `--model` names, using the schema from `--schema` if there is one.
///
/// Otherwise, an XML file is read with the schema `old`, and a Part 21 file is read with no schema
/// at all. This lets `old` be a JSON file from `express gen --outline`, which has too little
/// information to read a model with.
fn model(
    path: &Path,
    old: &Path,
    read: &ReadArguments,
    library: &Library,
) -> Result<AnyModel, Failure> {
    static EMPTY_SCHEMA: tables::Schema = tables::Schema::new("", &[], &[]);
    let document = read.document(path)?;
    let schema = match read.given_schema(library)? {
        // XML gives attribute values by name, not by position. The old schema is needed to find the
        // position of each value.
        None if document.is_xml() => read.schema_named(old, library)?,
        given => given.unwrap_or(express_runtime::tools::schema_of(&EMPTY_SCHEMA, None)),
    };
    Ok(document.into_model_of(&schema, None)?)
}

/// Runs `express diff`.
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
    let request = Request {
        mapping: arguments.mapping.clone(),
        shipped: shipped_mappings(&old, &new, library)?,
        accept: arguments.accept.clone(),
        entity: arguments.entity.clone(),
        code: arguments.code.clone(),
    };
    let mut comparison = request.compare(&old, &new, |it| complain("warning", it))?;
    if let Some(path) = &arguments.model {
        narrow_to_model(&mut comparison, path, arguments, library)?;
    }
    let diff = &comparison.diff;
    print(&match arguments.format {
        _ if comparison.program.is_some() => comparison.rust_guide(),
        DiffFormat::Rust => comparison.rust_guide(),
        DiffFormat::Text | DiffFormat::Mapping => diff.to_string(),
        DiffFormat::Html => {
            crate::page::diff::render(diff, &old, &new, arguments.entity.as_deref())
        }
        DiffFormat::Markdown => diff.to_markdown(),
        DiffFormat::Json => diff.to_json(),
    })?;
    let is_denied = |breakage: &Breakage| {
        comparison.breaks(match breakage {
            Breakage::Files => tools::Breakage::Files,
            Breakage::Code => tools::Breakage::Code,
            Breakage::Xml => tools::Breakage::Xml,
        })
    };
    Ok(ExitCode::from(u8::from(arguments.deny.iter().any(is_denied))))
}

/// Keeps only the changes that can make the model at `path` invalid.
fn narrow_to_model(
    comparison: &mut Comparison,
    path: &Path,
    arguments: &Diff,
    library: &Library,
) -> Result<(), Failure> {
    let model = model(path, &arguments.old, &arguments.read, library).map_err(|it| it.of(path))?;
    let file = path.display();
    let old_name = &comparison.diff.old;
    let header = model.header();
    if arguments.read.schema.is_none()
        && let Some(named) = header.schemas().next()
        && !header.schemas().any(|name| name.eq_ignore_ascii_case(old_name))
    {
        let message = format!("{file} names {named}, but is read as the old schema, {old_name}");
        complain("warning", &message);
    }
    if let Some(first) = model.problems().iter().find(|it| it.severity.fails()) {
        complain("warning", &format!("{file}: only what could be read is counted ({first})"));
    }
    comparison.narrow_to_model(model.iter().map(|instance| Record {
        id: instance.id(),
        entity: instance.entity_name(),
        values: instance.values().map(|(_, datum)| record_value(datum)).collect(),
    }));
    let advice = if is_outline_path(&arguments.old) || is_outline_path(&arguments.new) {
        "`express migrate --dry-run` with both schemas (outlines have no rules)".to_owned()
    } else {
        let (old, new) = (arguments.old.display(), arguments.new.display());
        format!("`express migrate {file} --schema {old} --to {new} --dry-run`")
    };
    complain("note", &format!("these changes can break the model; to see which do, run {advice}"));
    Ok(())
}

/// Converts an attribute value from the runtime's type, `Datum`, to the diff crate's type,
/// `RecordValue`. The diff crate has its own type because it does not depend on the runtime.
fn record_value(datum: Datum) -> RecordValue {
    match datum {
        Datum::Null => RecordValue::Unset,
        Datum::Integer(value) => RecordValue::Integer(value),
        Datum::Real(value) => RecordValue::Real(value),
        Datum::String(text) => RecordValue::Text(text),
        Datum::Enumeration(item) => RecordValue::Item(item),
        Datum::Instance(instance) => RecordValue::Reference(instance.id(), instance.entity_name()),
        Datum::Typed(name, value) => RecordValue::Typed(name, Box::new(record_value(*value))),
        Datum::List(list) => RecordValue::List(list.iter().map(record_value).collect()),
        _ => RecordValue::Other,
    }
}
