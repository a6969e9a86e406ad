//! The steps of comparing two schemas that `express diff` and the browser page share.

use std::path::Path;

use express_diff::Outline;
use express_diff::tools::ShippedMapping;
use express_parser::Loader;
use express_parser::schema::Schema;

use crate::failure::Failure;
use crate::library::{Library, loader};
use crate::reading::Search;

/// Loads a schema with its imports. `argument` is a schema name or the path of a schema file.
pub fn load(argument: &Path, search: &Search, library: &Library) -> Result<Schema, Failure> {
    let loader = library.locate(argument)?.add_to(loader());
    Ok(search.folders.iter().fold(loader, Loader::search).load()?)
}

/// Returns the built-in mapping files, which say how to migrate a model from the schema `old` to
/// the schema `new`. The diff uses them to confirm that something was renamed.
pub fn shipped_mappings(
    old: &Outline,
    new: &Outline,
    library: &Library,
) -> Result<Vec<ShippedMapping>, Failure> {
    let shipped = library.catalog()?.mappings_between(old.schema(), new.schema())?;
    Ok(shipped.iter().map(|it| ShippedMapping { name: it.path, text: it.text }).collect())
}
