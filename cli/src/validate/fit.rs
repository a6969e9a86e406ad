//! Whether a file's entities fit another schema far better than the one that it was read with.

use express_runtime::{AnyModel, AnySchema};

use crate::library::{Library, Options, Wanted};
use crate::reading::Edition;

/// The other schema must have fewer misfits by this factor.
const FAR_BETTER: usize = 10;
/// Fewer misfits than this, or than one in a hundred, are taken for slips.
const SLIPS: usize = 20;
/// Schemas that must be loaded first are tried once one instance in so many does not fit.
const WORTH_LOADING: usize = 20;

pub(super) fn better_schema(
    model: &AnyModel,
    edition: Option<&Edition>,
    library: &Library,
) -> Option<String> {
    let (schema, total) = (model.schema(), model.len());
    let own = model.misfits(&schema);
    if own == 0 || own < SLIPS && own * 100 < total {
        return None;
    }
    let best = |all: Vec<(&str, AnySchema)>| {
        let counted = all.into_iter().map(|(name, it)| (model.misfits(&it), name.to_owned(), it));
        counted.min_by_key(|it| it.0).filter(|it| it.0 * FAR_BETTER <= own)
    };
    let relatives = || {
        let entries = &library
            .catalog()
            .ok()
            .filter(|_| library.uses_manifest && own * WORTH_LOADING >= total)?
            .entries;
        let named = edition.map(|it| it.name.as_str());
        let is_own = |it: &&express_schemas::Entry| {
            named.map_or(it.declares.as_deref() == Some(schema.name()), |name| it.name == name)
        };
        let family = entries.iter().find(is_own)?.family.as_ref()?;
        let all = entries.iter().filter(|it| it.family.as_ref() == Some(family));
        best(
            all.filter_map(|it| {
                Some((
                    it.name.as_str(),
                    library
                        .schema(
                            Wanted::Entry(it),
                            &Options { engine: None, search: &[], knowledge: &[] },
                        )
                        .ok()?,
                ))
            })
            .collect(),
        )
    };
    let (misfits, name, other) =
        best(library.built_in.iter().map(|it| (it.name, it.schema.clone())).collect())
            .or_else(relatives)?;
    Some(format!(
        "this file fits {} far better than {}: {own} of its {total} instances do not fit {1}, against {misfits} for {0}. Try `--schema {name}`",
        other.name(),
        schema.name()
    ))
}
