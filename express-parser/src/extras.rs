//! What the tools have a loader resolve together with a schema.

use crate::source::Source;

/// The settings of a [`Loader`](crate::Loader) that are no part of the stable API.
#[derive(Clone, Debug, Default)]
pub struct Extras {
    pub(crate) hosts: Vec<Source>,
    pub(crate) questions: Vec<Scoped<Source>>,
    pub(crate) conditions: Vec<Scoped<Source>>,
    pub(crate) skips_digests: bool,
    pub(crate) skips_lints: bool,
    pub(crate) rules: Vec<Source>,
    /// Further names by which the rules may mean the given schema.
    pub(crate) aliases: Vec<String>,
    pub(crate) importer: Option<Importer>,
}

/// Gives the text of a schema that no folder has. The error says why a known one is not at hand.
pub type Importer = fn(&str) -> Result<Option<Source>, String>;

/// An expression, and the name of what it is read within.
#[derive(Clone, Debug)]
pub(crate) struct Scoped<T> {
    pub scope: String,
    pub expression: T,
}

impl Extras {
    /// Adds the interface of a schema against whose tables the given ones are to run. It is kept
    /// whole and in order, `USE` takes its functions too, and an importer's own names hide its.
    pub fn add_host(&mut self, interface: Source) {
        self.hosts.push(interface);
    }

    /// Adds a project's rules, which become those of the given schema. They may call it by `aliases`.
    pub fn add_rules(&mut self, rules: Source, aliases: &[String]) {
        self.rules.push(rules);
        self.aliases.extend_from_slice(aliases);
    }

    /// Sets what is asked for an import that no folder has.
    pub fn import_with(&mut self, importer: Importer) {
        self.importer = Some(importer);
    }

    /// Adds to the schema's `questions` an expression that is read as in the WHERE clause of `entity`.
    pub fn add_question(&mut self, entity: &str, expression: Source) {
        self.questions.push(Scoped { scope: entity.to_owned(), expression });
    }

    /// Adds to the `conditions` of a rule such as `entity.label` an expression that is read as it is.
    pub fn add_condition(&mut self, rule: &str, expression: Source) {
        self.conditions.push(Scoped { scope: rule.to_owned(), expression });
    }

    /// Leaves out the checks that only give lints, which saves time.
    pub fn skip_lints(&mut self) {
        self.skips_lints = true;
    }

    /// Leaves the fingerprints and the printed text of logic empty, which saves time.
    pub fn skip_digests(&mut self) {
        self.skips_digests = true;
    }
}
