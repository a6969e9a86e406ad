#![doc = include_str!("../README.md")]

mod checking;
mod constants;
mod decisions;
mod errors;
mod fitting;
mod functions;
mod header;
mod identifiers;
mod mapping;
mod pass;
mod plan;
mod report;
mod step;
mod values;

use express_runtime::{AnyModel, AnySchema, Model};

pub use express_parser::ToolError as Error;
pub use mapping::Mapping;
pub use report::{Effect, Entry, Errors, Report};
use step::Step;

/// A way from one schema to another, which has been checked against both.
pub struct Migration {
    first: Step,
    others: Vec<Step>,
}

/// What [`Migration::run`] gives.
#[derive(Debug)]
#[non_exhaustive]
pub struct Migrated {
    /// The model in the new schema. Look at [`Report::has_loss`] before you keep it.
    pub model: AnyModel,
    /// What became of each thing that could not stay as it was, and the errors of the result.
    pub report: Report,
}

impl Migration {
    /// With [`Mapping::default`], only what needs no decision is carried over.
    pub fn new(old: &AnySchema, new: &AnySchema, mapping: &Mapping) -> Result<Migration, Error> {
        Ok(Migration { first: checking::check(old, new, mapping)?, others: Vec::new() })
    }

    /// This migration and then `next`, which must start from the schema that this one ends in.
    pub fn then(mut self, next: Migration) -> Result<Migration, Error> {
        let end = &self.others.last().unwrap_or(&self.first).new;
        let start = &next.first.old;
        if end != start {
            return Err(Error::Invalid(format!(
                "a migration to {} cannot go on with one from another schema, {}",
                end.name(),
                start.name()
            )));
        }
        self.others.extend([next.first].into_iter().chain(next.others));
        Ok(self)
    }

    fn steps(&self) -> impl Iterator<Item = &Step> {
        [&self.first].into_iter().chain(&self.others)
    }

    /// The entities, attributes and enumeration items that the new schema has no place for, and
    /// that the mapping says nothing of.
    pub fn undecided(&self) -> Vec<String> {
        self.steps().flat_map(decisions::undecided).collect()
    }

    /// A mapping file for the first step, with a comment to fill in for each open decision.
    pub fn starting_file(&self) -> String {
        decisions::starting_file(&self.first)
    }

    /// Builds the new model, and validates it and the old one. Instances keep their names.
    pub fn run<S>(&self, model: &Model<S>) -> Result<Migrated, Error> {
        if model.schema() != self.first.old {
            return Err(Error::Invalid(format!(
                "the model is not of the migration's first schema, {}",
                self.first.old.name()
            )));
        }
        let failed = |error: express_runtime::Error| Error::Invalid(error.to_string());
        let mut log = report::Log::default();
        let mut migrated = pass::run(&self.first, model, &mut log).map_err(failed)?;
        for step in &self.others {
            migrated = pass::run(step, &migrated, &mut log).map_err(failed)?;
        }
        let errors = errors::sorted_out(model, &migrated, &log.touched);
        let from = model.schema().name().to_owned();
        let to = migrated.schema().name().to_owned();
        let report = Report {
            from,
            to,
            instances: [model.len(), migrated.len()],
            entries: log.into_entries(),
            errors,
        };
        Ok(Migrated { model: migrated, report })
    }
}

impl std::fmt::Debug for Migration {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let ends: Vec<&str> = self.steps().map(|it| it.new.name()).collect();
        write!(f, "Migration({} to {})", self.first.old.name(), ends.join(" to "))
    }
}
