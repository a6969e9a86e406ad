//! [`Validator`], which validates a model with options and additional rules. The additional rules
//! are written in Rust, or come from rule packs (compiled sets of EXPRESS rules).

use std::marker::PhantomData;

use super::instance::{Entity, Instance, schema_of};
use super::versions::instance_test;
use crate::error::{Error, ErrorKind};
use crate::files::Provenance;
use crate::finding::Report;
use crate::logical::{Logical, Outcome};
use crate::store::Store;
use crate::tables::AnySchema;
use crate::validate::{OwnRule, Run};

/// The result of a rule that you write in Rust: a `bool`, a [`Logical`], an [`Outcome`], or a
/// `Result` of one of those.
///
/// If the rule returns `Err`, it is reported as not evaluated.
pub trait Verdict: IntoOutcome {}

/// Converts the result of a rule written in Rust to an outcome. It is the supertrait of
/// [`Verdict`], and only the runtime calls its method.
pub trait IntoOutcome {
    /// Returns the rule's outcome, or the reason why the rule could not be evaluated.
    fn judge(self) -> Result<Outcome, String>;
}

macro_rules! verdicts {
    ($($ty:ty),*) => {$(
        impl Verdict for $ty {}

        impl IntoOutcome for $ty {
            fn judge(self) -> Result<Outcome, String> {
                Ok(self.into())
            }
        }
    )*};
}

verdicts!(bool, Logical, Outcome);

impl<T: Verdict> Verdict for crate::Result<T> {}

impl<T: Verdict> IntoOutcome for crate::Result<T> {
    fn judge(self) -> Result<Outcome, String> {
        self.map_err(|error| error.to_string())?.judge()
    }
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
pub struct Validator<'m, S> {
    pub(super) run: Run<'m>,
    provenance: &'m Provenance,
    schema: PhantomData<fn() -> S>,
}

impl<'m, S> Validator<'m, S> {
    pub(crate) fn new(store: &'m Store, provenance: &'m Provenance) -> Validator<'m, S> {
        Validator { run: Run::new(store), provenance, schema: PhantomData }
    }

    /// Adds a rule that `test` checks on every instance of `T`. Findings name the rule as
    /// `Entity.label`.
    pub fn rule<T: Entity<'m, Schema = S>, V: Verdict>(
        mut self,
        label: &str,
        test: impl Fn(T) -> V + Sync + 'm,
    ) -> Self {
        let store = self.run.store;
        let typed = schema_of::<T>();
        self.run.own_rules.push(OwnRule {
            applies_to: Box::new(instance_test(typed, store.schema, T::ID)),
            name: format!("{}.{label}", typed.entity(T::ID).name),
            test: Box::new(move |index| test(T::wrap(Instance { store, index })).judge()),
        });
        self
    }

    /// Adds the rules of `pack` to those that the validator checks. To get a pack from a generated
    /// crate, turn on the Cargo feature with the pack's name.
    pub fn pack(mut self, pack: &Pack<S>) -> Self {
        self.run.projects.push(pack.rules());
        self
    }

    /// Adds the global rules in `project`, which were loaded separately, to those that the
    /// validator checks. `host` is the schema that `project` was loaded for. Fails if `host` is not
    /// the model's schema.
    pub(crate) fn with_project(
        mut self,
        host: &AnySchema,
        project: AnySchema,
    ) -> crate::error::Result<Self> {
        if *host != self.run.store.any_schema() {
            let message = format!(
                "the rules of {} were loaded for another schema than the model's",
                project.name()
            );
            return Err(Error::new(ErrorKind::Schema, message));
        }
        self.run.projects.push(project);
        Ok(self)
    }

    /// Sets whether rules whose result is UNKNOWN are reported too. By default they are not.
    pub fn report_unknown(mut self, wanted: bool) -> Self {
        self.run.report_unknown = wanted;
        self
    }

    /// Sets the number of threads. The default is one for each core, up to 8. The findings are the
    /// same with any number of threads.
    pub fn threads(mut self, threads: usize) -> Self {
        self.run.threads = threads;
        self
    }

    /// Runs all checks, and returns the findings.
    pub fn run(&self) -> Report {
        self.run_with_progress(&|_, _| {})
    }

    /// Like [`run`](Validator::run), but calls `progress` with the number of finished tasks and the
    /// total number of tasks.
    pub fn run_with_progress(&self, progress: &(dyn Fn(usize, usize) + Sync)) -> Report {
        let mut report = self.run.report(progress);
        self.provenance.add_xml_ids(&mut report.findings);
        report
    }
}

/// A compiled set of additional rules for models of the schema `S`. Pass it to [`Validator::pack`].
pub struct Pack<S>(&'static crate::tables::Schema, PhantomData<fn() -> S>);

impl<S> Pack<S> {
    #[doc(hidden)]
    pub const fn new(tables: &'static crate::tables::Schema) -> Pack<S> {
        Pack(tables, PhantomData)
    }

    /// Returns the pack's rules as an `AnySchema`. Use it to look up the name of each rule, and the
    /// note that describes it.
    pub fn rules(&self) -> AnySchema {
        AnySchema::new(self.0, None)
    }

    /// Returns the pack's disclaimer. It says how reliable the pack's results are, and which rules
    /// the pack does not check.
    pub fn notice(&self) -> &'static str {
        self.0.notice
    }
}

impl<S> std::fmt::Debug for Pack<S> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Pack({})", self.0.name)
    }
}
