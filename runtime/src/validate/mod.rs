//! Checks a model against its schema.

mod instances;
mod report;
mod structure;
mod unique;

use std::marker::PhantomData;

use crate::eval::budget::{Allowance, evaluate};
use crate::store::Store;
use crate::tables::{EntityId, Rule};
use crate::{Entity, Instance, Logical, Outcome, parallel};
use instances::Checker;
pub use report::{Finding, FindingKind, Report, Severity};

/// Instances in one task. It is fixed, so that findings do not depend on the number of threads.
const BLOCK: usize = 4096;

/// What a rule of your own may return: `bool`, [`Logical`], [`Outcome`], or a `Result` of one.
///
/// An `Err` is reported as not evaluated.
pub trait Verdict {
    #[doc(hidden)]
    fn judge(self) -> Result<Outcome, String>;
}

macro_rules! verdicts {
    ($($ty:ty),*) => {$(
        impl Verdict for $ty {
            fn judge(self) -> Result<Outcome, String> {
                Ok(self.into())
            }
        }
    )*};
}

verdicts!(bool, Logical, Outcome);

impl<T: Verdict> Verdict for crate::Result<T> {
    fn judge(self) -> Result<Outcome, String> {
        self.map_err(|error| error.to_string())?.judge()
    }
}

type OwnTest<'m> = Box<dyn Fn(Instance<'m>) -> Result<Outcome, String> + Sync + 'm>;

/// A validation, for any schema.
pub(crate) struct Run<'m> {
    pub store: &'m Store,
    pub report_unknown: bool,
    pub threads: usize,
    own_rules: Vec<(EntityId, String, OwnTest<'m>)>,
}

/// A validation to be configured and then [`run`](Validator::run).
///
/// ```
/// use express_fp_nests::{IfcTank, Model};
///
/// let mut model = Model::new();
/// model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
/// let report = model.validator().rule("HasName", |tank: IfcTank| Ok(tank.name()?.is_some())).run();
/// assert_eq!(report.findings()[0].rule.as_deref(), Some("IfcTank.HasName"));
/// # Ok::<(), express_runtime::Error>(())
/// ```
#[must_use = "nothing is checked until `run`"]
pub struct Validator<'m, S>(Run<'m>, PhantomData<fn() -> S>);

impl<'m, S> Validator<'m, S> {
    pub(crate) fn new(store: &'m Store) -> Validator<'m, S> {
        Validator(Run::new(store), PhantomData)
    }

    /// Adds a rule for every instance of `T`. It is reported as `T`'s name, a dot, and `label`.
    pub fn rule<T: Entity<'m, Schema = S>, V: Verdict>(
        mut self,
        label: &str,
        test: impl Fn(T) -> V + Sync + 'm,
    ) -> Self {
        let name = format!("{}.{label}", self.0.store.schema.entity(T::ID).name);
        self.0.own_rules.push((
            T::ID,
            name,
            Box::new(move |instance| test(T::wrap(instance)).judge()),
        ));
        self
    }

    /// Also reports rules whose result is UNKNOWN.
    pub fn report_unknown(mut self, wanted: bool) -> Self {
        self.0.report_unknown = wanted;
        self
    }

    /// The number of threads; by default one for each core, up to 8. Findings are the same for any.
    pub fn threads(mut self, threads: usize) -> Self {
        self.0.threads = threads;
        self
    }

    /// Checks everything.
    pub fn run(&self) -> Report {
        self.0.report(&|_, _| {})
    }
}

enum Task {
    Index,
    Unique(EntityId, usize),
    Global(usize),
    Instances(usize),
}

impl<'m> Run<'m> {
    pub fn new(store: &'m Store) -> Run<'m> {
        Run { store, report_unknown: false, threads: 0, own_rules: Vec::new() }
    }

    /// `progress` is told the number of tasks done and their total.
    pub fn report(&self, progress: &(dyn Fn(usize, usize) + Sync)) -> Report {
        let (store, schema) = (self.store, self.store.schema);
        // Whole-model tasks are the longest, so they start first, while one thread builds the index.
        let entities = (0..).map(EntityId).zip(schema.entities);
        let unique = entities.flat_map(|(id, entity)| {
            (0..entity.unique.len()).map(move |rule| Task::Unique(id, rule))
        });
        let tasks: Vec<Task> = [Task::Index]
            .into_iter()
            .chain(unique)
            .chain((0..schema.rules.len()).map(Task::Global))
            .chain((0..store.records.len()).step_by(BLOCK).map(Task::Instances))
            .collect();
        let work = |task: usize| match tasks[task] {
            Task::Index => {
                store.reverse_index();
                Vec::new()
            }
            Task::Unique(entity, rule) => unique::check(store, entity, rule),
            Task::Global(rule) => self.global(&schema.rules[rule]).into_iter().collect(),
            Task::Instances(first) => Checker::new(self)
                .check(first as u32..(first + BLOCK).min(store.records.len()) as u32),
        };
        let (mut findings, mut whole_model, mut done) = (store.problems.clone(), Vec::new(), 0);
        parallel::ordered(parallel::threads(self.threads), tasks.len(), work, |mut found| {
            if matches!(tasks[done], Task::Instances(_)) {
                &mut findings
            } else {
                &mut whole_model
            }
            .append(&mut found);
            done += 1;
            progress(done, tasks.len());
        });
        findings.append(&mut whole_model);
        if let [first, others @ ..] = schema.left_out {
            let message = format!(
                "{first} and {} other rules were left out of the generated code, and are not checked",
                others.len()
            );
            findings.push(Finding::new(Severity::Warning, FindingKind::Global, message));
        }
        Report { findings, left_out: schema.left_out }
    }

    fn global(&self, rule: &'static Rule<crate::tables::GlobalTest>) -> Option<Finding> {
        let result = evaluate(Allowance::for_global_rule(self.store), || (rule.test)(self.store));
        self.finding(
            FindingKind::Global,
            rule.name,
            rule.defect,
            result.map_or_else(Outcome::NotEvaluated, Outcome::from),
        )
    }

    /// `None` for an outcome that is not reported.
    #[inline]
    fn finding(
        &self,
        kind: FindingKind,
        rule: &str,
        defect: &'static str,
        outcome: Outcome,
    ) -> Option<Finding> {
        let (severity, message) = match outcome {
            Outcome::Satisfied => return None,
            Outcome::Unknown if !self.report_unknown => return None,
            Outcome::Unknown => (Severity::Unknown, format!("{rule} is UNKNOWN")),
            Outcome::Violated => (Severity::Error, format!("{rule} is FALSE")),
            Outcome::NotEvaluated(reason) => {
                (Severity::NotEvaluated, format!("{rule} was not evaluated: {reason}"))
            }
        };
        let known_defect = Some(defect).filter(|defect| !defect.is_empty());
        Some(Finding {
            rule: Some(rule.to_owned()),
            known_defect,
            ..Finding::new(severity, kind, message)
        })
    }
}
