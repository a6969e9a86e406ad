//! Spreads the checks of a model over threads.

use super::instances::Checker;
use super::{Run, unique};
use crate::budget::{Allowance, evaluate};
use crate::eval::routine::test_model;
use crate::finding::{Finding, FindingKind, Report, Severity};
use crate::logical::Outcome;
use crate::parallel;
use crate::tables::{EntityId, Rule};

/// Instances in one task. It is fixed, so that findings do not depend on the number of threads.
const BLOCK: usize = 4096;

enum Task {
    Index,
    Unique(EntityId, usize),
    Global(usize),
    Instances(usize),
}

impl Run<'_> {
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

    fn global(&self, rule: &'static Rule) -> Option<Finding> {
        let result = evaluate(Allowance::for_global_rule(self.store.size()), || {
            test_model(rule.test, self.store)
        });
        self.finding(
            FindingKind::Global,
            rule.name,
            rule.defect,
            result.map_or_else(Outcome::NotEvaluated, Outcome::from),
        )
    }
}
