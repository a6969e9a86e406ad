//! Cuts a validation into tasks, runs them on several threads, and joins their findings into a
//! report.

use rustc_hash::FxHashSet;

use super::instances::Checker;
use super::inverse_bounds::overfull;
use super::run::{Run, known_defect};
use super::unique::Key;
use crate::eval::clause::{ClauseRun, Portion};
use crate::eval::routine::test_model;
use crate::fault::Fault;
use crate::finding::{Finding, FindingKind, Report, Severity};
use crate::logical::Outcome;
use crate::parallel;
use crate::tables::{EntityId, Rule};

/// The number of instances in one task. It is fixed, so that the findings do not depend on the
/// number of threads.
const BLOCK: usize = 4096;
/// The greatest number of parallel tasks into which the check of one WHERE clause of a global rule
/// is split.
const MOST_PORTIONS: usize = 16;

/// A piece of a validation that one thread does.
enum Task {
    /// Checks one UNIQUE rule of `entity`. `rule` is its position among that entity's UNIQUE rules.
    Unique { entity: EntityId, rule: usize },
    /// Checks one clause of a global rule. `portion` says which part of the rule's instances this
    /// task covers.
    Global { rule: &'static Rule, portion: Portion },
    /// Checks the [`BLOCK`] instances that start at the index `first`.
    Instances { first: usize },
}

/// The result of a [`Task`].
enum Done {
    Findings(Vec<Finding>),
    /// The result of a [`Task::Global`], with the indices of the instances that break the rule.
    Portion {
        outcome: Outcome,
        offenders: Vec<u32>,
    },
}

/// Combines the results of a global rule's clause that is checked in several parts. `verdict` is
/// the result so far, and `next` is the result of the next part.
///
/// The first violation or evaluation error wins, as it would in a single pass. The exception is
/// `Fault::ReadsDamage`, which means that the rule read damaged data. That result gives way to any
/// later violation or error.
fn joined(verdict: Outcome, next: Outcome) -> Outcome {
    let gives_way = verdict.holds() || verdict == Fault::ReadsDamage.into() && !next.holds();
    if gives_way { next } else { verdict }
}

impl Run<'_> {
    /// Splits the check of one clause of a global rule into portions that can run in parallel. Each
    /// portion covers a share of the instances that the clause tests. A clause that cannot be split
    /// gives a single portion.
    fn portions(&self, rule: &Rule) -> impl Iterator<Item = Portion> + use<> {
        let size = rule.split.map_or(0, |entity| self.store.count_of(entity));
        let count = size.div_ceil(BLOCK).clamp(1, MOST_PORTIONS);
        (0..count).map(move |position| Portion { position, count })
    }

    /// Checks one clause of a global rule on the current thread, with the same result as a full
    /// validation.
    pub(super) fn check_clause(&self, rule: &Rule) -> Option<Finding> {
        let mut verdict = Outcome::Satisfied;
        let mut offenders = Vec::new();
        for portion in self.portions(rule) {
            let (outcome, found) =
                ClauseRun::of_clause(self.store, rule, portion).run(|it| test_model(rule.test, it));
            verdict = joined(verdict, outcome);
            offenders.extend(found);
        }
        self.global(rule, verdict, offenders)
    }

    /// Lists all tasks. UNIQUE and global rules come first, because they take longest.
    fn tasks(&self) -> Vec<Task> {
        let store = self.store;
        let schema = self.store.schema;
        let entities = (0..).map(EntityId).zip(schema.entities).filter(|_| !schema.structure_only);
        let unique = entities.flat_map(|(id, entity)| {
            (0..entity.unique.len()).map(move |rule| Task::Unique { entity: id, rule })
        });
        let rules = schema.rules.iter().chain(self.projects.iter().flat_map(|it| it.tables.rules));
        let global = rules.flat_map(|rule| {
            self.portions(rule).map(move |portion| Task::Global { rule, portion })
        });
        let instances =
            (0..store.records.len()).step_by(BLOCK).map(|first| Task::Instances { first });
        unique.chain(global).chain(instances).collect()
    }

    fn work(&self, task: &Task, overfull: &FxHashSet<u32>) -> Done {
        let store = self.store;
        Done::Findings(match *task {
            Task::Unique { entity, rule } => Key { store, entity, position: rule }.check_all(),
            Task::Global { rule, portion } => {
                let (outcome, offenders) =
                    ClauseRun::of_clause(store, rule, portion).run(|it| test_model(rule.test, it));
                return Done::Portion { outcome, offenders };
            }
            Task::Instances { first } => Checker::new(self)
                .check(first as u32..(first + BLOCK).min(store.records.len()) as u32, overfull),
        })
    }

    /// Runs the validation. After each task, calls `progress` with the number of tasks done and
    /// their total.
    pub fn report(&self, progress: &(dyn Fn(usize, usize) + Sync)) -> Report {
        let tasks = self.tasks();
        let schema = self.store.schema;
        let mut findings = self.store.problems.clone();
        let mut whole_model = Vec::new();
        let mut done = 0;
        let mut verdict = Outcome::Satisfied;
        let mut offenders = Vec::new();
        let threads = parallel::threads(self.threads);
        self.store.build_index(threads);
        let overfull = overfull(self.store);
        let work = |task: usize| self.work(&tasks[task], &overfull);
        parallel::ordered(threads, tasks.len(), work, |result| {
            match (result, &tasks[done]) {
                (Done::Findings(found), Task::Instances { .. }) => findings.extend(found),
                (Done::Findings(found), _) => whole_model.extend(found),
                (Done::Portion { outcome, offenders: found }, task) => {
                    let &Task::Global { rule, portion } = task else {
                        unreachable!("only a global rule is cut into portions")
                    };
                    verdict = joined(verdict, outcome);
                    offenders.extend(found);
                    if portion.position + 1 == portion.count {
                        let outcome = std::mem::replace(&mut verdict, Outcome::Satisfied);
                        whole_model.extend(self.global(
                            rule,
                            outcome,
                            std::mem::take(&mut offenders),
                        ));
                    }
                }
            }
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
        self.note_structure_only(&mut findings);
        Report { findings, left_out: schema.left_out }
    }

    /// If only the structure was checked, adds a warning that says so. If the file also belongs to
    /// another schema, turns the structure errors into warnings.
    pub(super) fn note_structure_only(&self, findings: &mut Vec<Finding>) {
        if !self.store.schema.structure_only {
            return;
        }
        let (name, is_version) = (self.store.schema.name, self.store.schema.one_version);
        if !is_version && !self.store.header.schemas().any(|it| it.eq_ignore_ascii_case(name)) {
            let misfits = findings.iter_mut().filter(|it| it.kind == FindingKind::Structure);
            misfits.for_each(|it| it.severity = Severity::Warning);
        }
        let advice = match is_version {
            true => "this program was built without the rules of that version",
            false => "`express validate` checks a file by the rules of its own schema",
        };
        let message = format!(
            "only the syntax was checked, and that values fit the attributes of {name}; {advice}"
        );
        findings.push(Finding::new(Severity::Warning, FindingKind::Global, message));
    }

    /// Builds the finding for a clause of a global rule, or returns `None` if there is nothing to
    /// report.
    fn global(&self, rule: &Rule, outcome: Outcome, offenders: Vec<u32>) -> Option<Finding> {
        let mut finding = self.finding(FindingKind::Global, rule.name, rule.note, outcome)?;
        let clause_run = |test| ClauseRun::new(self.store).run(|it| test_model(test, it)).0;
        finding.known_defect = known_defect(rule, |when| clause_run(when) == Outcome::Satisfied);
        if outcome.is_violated() {
            if rule.is_advice {
                finding.severity = Severity::Warning;
            }
            finding.instances =
                offenders.into_iter().map(|index| self.store.names.of(index)).collect();
            finding.instances.sort_unstable();
            finding.instances.dedup();
        }
        Some(finding)
    }
}
