//! Runs one step of a migration: writes the records of the new model, and logs every change.

mod harm;
mod instances;
mod making;
mod records;
mod state;

use express_runtime::{AnyModel, Instance, Model, Result};

use self::state::{Dependents, Pass};
use crate::plan::Outcome;
use crate::report::Log;
use crate::step::Step;
use crate::values::Plans;

/// Migrates `model` to the new schema of `step`, and returns the new model. Adds the changes to
/// `log`.
pub(super) fn run<S>(step: &Step, model: &Model<S>, log: &mut Log) -> Result<AnyModel> {
    let plans = Plans::new(step, model)?;
    let mut dependents = Dependents::default();
    let mut gone: Vec<Instance> =
        model.iter().filter(|&it| matches!(plans.of(it).outcome, Outcome::Dropped(_))).collect();
    // While the model is written, a required reference may turn out not to fit its new type. The
    // instance that holds the reference must then be dropped too, so the model is written again
    // from the start.
    loop {
        let mut trial = Pass::new(step, model, &plans, dependents)?;
        trial.drop_with_dependents(gone);
        let mut pass = Pass::new(step, model, &plans, trial.dependents)?;
        gone = Vec::new();
        for instance in model.iter() {
            gone.extend((!pass.write(instance)?).then_some(instance));
        }
        if gone.is_empty() {
            return Ok(pass.finish(log));
        }
        dependents = pass.dependents;
    }
}
