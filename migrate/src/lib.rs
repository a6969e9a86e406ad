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

/// Moves models from one schema to another. Its mapping has been checked against both schemas.
pub struct Migration {
    first: Step,
    others: Vec<Step>,
}

/// The result of [`Migration::run`]: the new model and the report on it.
#[derive(Debug)]
#[non_exhaustive]
pub struct Migrated {
    /// The model in the new schema. Check [`Report::has_loss`] before you keep it.
    pub model: AnyModel,
    /// Every change that the migration made, and the validation errors of the new model.
    pub report: Report,
}

impl Migration {
    /// Checks `mapping` against both schemas, and returns the migration from `old` to `new`.
    ///
    /// With [`Mapping::default`], an entity or attribute is carried over only if it has the same
    /// name in both schemas.
    pub fn new(old: &AnySchema, new: &AnySchema, mapping: &Mapping) -> Result<Migration, Error> {
        Ok(Migration { first: checking::check(old, new, mapping)?, others: Vec::new() })
    }

    /// Returns a migration that runs this migration and then `next`. Fails unless `next` starts
    /// from the schema that this migration ends in.
    pub fn then(mut self, next: Migration) -> Result<Migration, Error> {
        let end = &self.others.last().unwrap_or(&self.first).new;
        let start = &next.first.old;
        if end != start {
            return Err(Error::Invalid(format!(
                "cannot chain the migrations: the first ends in {}, but the next starts from {}",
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

    /// Returns the names of the entities, attributes and enumeration items that the new schema
    /// lacks and that the mapping does not mention.
    pub fn undecided(&self) -> Vec<String> {
        self.steps().flat_map(decisions::undecided).collect()
    }

    /// Returns the text of a template for a mapping file. It has a commented-out TOML table for
    /// each decision that the mapping has not made yet. If this migration is a chain of several
    /// steps, only the first step is covered.
    pub fn starting_file(&self) -> String {
        decisions::starting_file(&self.first)
    }

    /// Builds the new model and validates it. Each instance keeps its name, such as `#12`.
    ///
    /// If the new model has errors, the old model is validated too, so that the report can say
    /// which errors were already there.
    pub fn run<S>(&self, model: &Model<S>) -> Result<Migrated, Error> {
        if model.schema() != self.first.old {
            return Err(Error::Invalid(format!(
                "the migration starts from {}, but the model has another schema",
                self.first.old.name()
            )));
        }
        let failed = |error: express_runtime::Error| Error::Invalid(error.to_string());
        let mut log = report::Log::default();
        let mut migrated = pass::run(&self.first, model, &mut log).map_err(failed)?;
        for step in &self.others {
            migrated = pass::run(step, &migrated, &mut log).map_err(failed)?;
        }
        let errors = errors::by_origin(model, &migrated, &log.touched);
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
