//! Loader settings that only this project's other crates use, for example to load project rules or
//! queries.

use crate::search::Buffers;
use crate::source::Source;

/// The settings of a [`Loader`](crate::Loader) that are not part of the stable API.
#[derive(Clone, Debug, Default)]
pub struct Extras {
    pub(crate) hosts: Vec<Source>,
    pub(crate) questions: Vec<Scoped<Source>>,
    pub(crate) conditions: Vec<Scoped<Source>>,
    pub(crate) skips_digests: bool,
    pub(crate) skips_lints: bool,
    pub(crate) rules: Vec<Source>,
    /// Other names by which files of extra rules (project rules) may refer to the schema that is
    /// being loaded.
    pub(crate) aliases: Vec<String>,
    pub(crate) importer: Option<Importer>,
    /// Texts in memory in which imported schemas are looked for, before any folder.
    pub(crate) importable: Vec<Source>,
    pub(crate) buffers: Buffers,
}

/// A function that looks up a published schema by name. The loader calls it for an imported schema
/// that it cannot find in any folder. It returns `Ok(None)` if the name is unknown. It returns an
/// error message if the schema is known but its text is not available.
pub type Importer = fn(&str) -> Result<Option<Source>, String>;

/// An expression, together with the name of an entity or a rule. The names in the expression are
/// looked up as if it were written inside that entity or rule.
#[derive(Clone, Debug)]
pub(crate) struct Scoped<T> {
    pub scope: String,
    pub expression: T,
}

impl Extras {
    /// Adds a *host*: an already compiled schema, on whose models the rules or queries being loaded
    /// will run. `interface` is the host's declarations as EXPRESS text.
    ///
    /// Having a host changes loading in three ways. Every declaration is kept, in its original
    /// order. `USE` also imports functions. A schema's own names shadow the names that it imports.
    pub fn add_host(&mut self, interface: Source) {
        self.hosts.push(interface);
    }

    /// Adds a file of project rules (the user's extra global rules), which are merged into the
    /// schema that is being loaded. The file may also refer to that schema by any name in
    /// `aliases`.
    pub fn add_rules(&mut self, rules: Source, aliases: &[String]) {
        self.rules.push(rules);
        self.aliases.extend_from_slice(aliases);
    }

    /// Sets a fallback function for finding imported schemas. The loader calls it for a schema that
    /// is in none of the folders that it searches.
    pub fn import_with(&mut self, importer: Importer) {
        self.importer = Some(importer);
    }

    /// Adds texts in which imported schemas are looked for. They stand for the files beside a
    /// schema, in a program that has no folders. A text that nothing imports is ignored.
    pub fn add_importable(&mut self, sources: &[Source]) {
        self.importable.extend_from_slice(sources);
    }

    /// Makes the loader use `text` wherever it would read the file at `path`, as an editor needs
    /// for a file with unsaved changes. `path` must be absolute and free of symbolic links.
    pub fn add_buffer(&mut self, path: std::path::PathBuf, text: Source) {
        self.buffers.0.insert(path, text);
    }

    /// Adds a question, which is an extra expression from the caller that is not in the schema's
    /// text. The expression is resolved as if it stood in the WHERE clause of `entity`, and is then
    /// appended to `Schema::questions`.
    pub fn add_question(&mut self, entity: &str, expression: Source) {
        self.questions.push(Scoped { scope: entity.to_owned(), expression });
    }

    /// Adds an extra expression to the rule that `rule` names, in the form `entity.label`. The
    /// expression is resolved as if it were written in that rule, and is then appended to the
    /// rule's `conditions`.
    pub fn add_condition(&mut self, rule: &str, expression: Source) {
        self.conditions.push(Scoped { scope: rule.to_owned(), expression });
    }

    /// Skips the checks that can only report lints, which saves time.
    pub fn skip_lints(&mut self) {
        self.skips_lints = true;
    }

    /// Skips computing the hash and the printed text of each rule and function, which saves time.
    pub fn skip_digests(&mut self) {
        self.skips_digests = true;
    }
}
