//! The builder's settings that affect the generated Rust.

use std::path::PathBuf;
use std::sync::Arc;

use express_diff::tools::common::CommonSchema;
use express_parser::schema::{AttributeId, Schema};

use crate::layouts::Editions;
use crate::places::Places;

/// The builder's settings. [`Builder`](crate::Builder) documents each of them on the method that
/// sets it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub without_rules: bool,
    /// Whether to leave the schema's remarks (EXPRESS comments) and the EXPRESS text of its rules
    /// out of the generated code.
    pub without_text: bool,
    pub structure_only: bool,
    pub trims_selects: bool,
    pub other_layouts: Vec<OtherLayout>,
    /// The patterns given to `Builder::keep`. `None` means that it was never called.
    pub keep: Option<Vec<String>>,
    /// The paths given to `Builder::keep_used_in`. `None` means that it was never called.
    pub keep_used_in: Option<Vec<PathBuf>>,
    pub keeps_all_rules: bool,
    pub without_placeholders: bool,
    pub notice: Option<String>,
    pub renames: Vec<Setting>,
    pub attributes: Vec<Setting>,
    pub places: Places,
    /// The schemas that were given to `Builder::layouts_of`, once they have been loaded.
    pub editions: Arc<Editions>,
    /// Set while the common schema of several versions is compiled.
    pub common: Option<Arc<Common>>,
    /// Whether the code is the private module of one of several versions. The common types can read
    /// any derived attribute, so all of those are compiled.
    pub is_one_version: bool,
}

/// A common schema, with the versions that it was derived from.
#[derive(Debug)]
pub(crate) struct Common {
    pub schema: CommonSchema,
    pub versions: Vec<OwnSchema>,
}

/// One of several versions of a schema.
#[derive(Debug)]
pub(crate) struct OwnSchema {
    /// The published name of the schema, such as `ifc4`, or else its declared name in lower case.
    pub label: String,
    pub schema: Schema,
}

/// A crate of the same project that has the rules of one version already.
#[derive(Clone, Debug)]
pub(crate) struct ReusedCrate {
    pub name: String,
    pub folder: PathBuf,
}

impl Common {
    /// Returns the declared names of the versions, oldest first.
    pub fn names(&self) -> Vec<&str> {
        self.versions.iter().map(|it| it.schema.name.as_str()).collect()
    }
}

impl Options {
    /// Whether only a part of the schema gets Rust types.
    pub fn is_trimmed(&self) -> bool {
        self.keep.is_some() || self.keep_used_in.is_some()
    }

    /// Whether the attribute `id` of a common schema is only an older name for another attribute.
    pub fn is_alias(&self, schema: &Schema, id: AttributeId) -> bool {
        let mut aliases = self.common.iter().flat_map(|it| &it.schema.attribute_aliases);
        aliases.any(|it| it.name == schema[id].name && it.entity == schema[schema[id].owner].name)
    }
}

/// One call of `Builder::rename` or `Builder::type_attribute`.
#[derive(Clone, Debug)]
pub(crate) struct Setting {
    /// The pattern that selects the declarations.
    pub target: String,
    /// The new Rust name (for `rename`) or the Rust attribute (for `type_attribute`) to give the
    /// selected declarations.
    pub text: String,
}

/// The arguments of one call of `Builder::other_layout`. The call declares that `entities` have
/// different attributes in some other schemas than in the compiled one. `headers` lists the names
/// that file headers use for those other schemas.
#[derive(Clone, Debug)]
pub(crate) struct OtherLayout {
    pub headers: Vec<String>,
    pub entities: Vec<String>,
}
