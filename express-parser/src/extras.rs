//! What the tools have a loader resolve together with a schema.

use crate::source::Source;

/// The settings of a [`Loader`](crate::Loader) that are no part of the stable API.
#[derive(Clone, Debug, Default)]
pub struct Extras {
    pub(crate) hosts: Vec<Source>,
    pub(crate) questions: Vec<Scoped<Source>>,
    pub(crate) conditions: Vec<Scoped<Source>>,
    pub(crate) skips_digests: bool,
}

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

    /// Adds to the schema's `questions` an expression that is read as in the WHERE clause of `entity`.
    pub fn add_question(&mut self, entity: &str, expression: Source) {
        self.questions.push(Scoped { scope: entity.to_owned(), expression });
    }

    /// Adds to the `conditions` of a rule such as `entity.label` an expression that is read as it is.
    pub fn add_condition(&mut self, rule: &str, expression: Source) {
        self.conditions.push(Scoped { scope: rule.to_owned(), expression });
    }

    /// Leaves the fingerprints and the printed text of logic empty, which saves time.
    pub fn skip_digests(&mut self) {
        self.skips_digests = true;
    }
}
