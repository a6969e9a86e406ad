//! Suggests another schema for a file if the file's instances match that schema far better than
//! they match the schema that the file was read with.

use express_runtime::{AnyModel, AnySchema};
use express_schemas::Entry;

use crate::library::{Library, Options, Program, Wanted};
use crate::reading::Edition;

/// Other schemas are slow to load, so they are tried only if the current schema fits the file
/// badly. That means at least 1 in `WORTH_LOADING` instances (5%) does not fit.
const WORTH_LOADING: usize = 20;

/// The schemas to try, and a parallel list with the name that selects each schema in `--schema`.
type Candidates<'a> = (Vec<AnySchema>, Vec<&'a str>);

pub(super) fn better_schema(
    model: &AnyModel,
    edition: Option<&Edition>,
    library: &Library,
) -> Option<String> {
    let own = model.mismatches();
    let total = model.len();
    let hint = |(schemas, names): Candidates| {
        let better = model.better_schema(&schemas)?;
        let other = schemas[better.position].name();
        let advice = match library.program {
            Program::Page => format!("Choose {other} under “Check against”"),
            _ => format!("Try `--schema {}`", names[better.position]),
        };
        Some(format!(
            "this file fits {other} far better than {0}: {own} of its {total} instances do not fit {0}, against {1} for {other}. {advice}",
            model.schema().name(),
            better.mismatches,
        ))
    };
    let may_load = library.program == Program::Express && own > 0 && own * WORTH_LOADING >= total;
    hint(library.built_in.iter().map(|it| (it.schema.clone(), it.name)).collect())
        .or_else(|| hint(may_load.then(|| relatives(&model.schema(), edition, library))??))
}

/// Loads the available schemas that have the same `family` in the manifest as `schema`. For
/// example, all the STEP protocols are one family.
fn relatives<'a>(
    schema: &AnySchema,
    edition: Option<&Edition>,
    library: &'a Library,
) -> Option<Candidates<'a>> {
    let entries = &library.catalog().ok()?.entries;
    let is_own = |it: &&Entry| match edition {
        Some(edition) => it.name == edition.name,
        None => it.declares.as_deref() == Some(schema.name()),
    };
    let family = entries.iter().find(is_own)?.family.as_ref()?;
    let options = Options { engine: None, search: &[], knowledge: &[] };
    let load =
        |it: &'a Entry| Some((library.schema(Wanted::Entry(it), &options).ok()?, it.name.as_str()));
    Some(entries.iter().filter(|it| it.family.as_ref() == Some(family)).filter_map(load).collect())
}
