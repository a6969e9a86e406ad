//! Validates one batch of instances. It checks that their values fit the declared types, that their
//! inverse attributes have an allowed size, and that their WHERE rules hold.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::run::{OwnRule, Run, known_defect};
use crate::budget::judged;
use crate::budget::{Allowance, evaluate};
use crate::eval::routine::test;
use crate::eval::{Value, bound};
use crate::fault::Fault;
use crate::finding::{Finding, FindingKind, Severity};
use crate::logical::{Logical, Outcome};
use crate::store::Store;
use crate::tables::{Bound, Kind, Member, Rule, Source, Type};

/// The greatest number of referring instances that one error message lists.
const MOST_NAMED: usize = 5;

/// Identifies a WHERE rule of a defined type, and one value that breaks it.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct BrokenTypeRule {
    pub rule: Option<String>,
    /// The index of the instance that holds the value.
    pub index: u32,
    /// The position of the attribute in the instance's record.
    pub slot: Option<usize>,
    /// The position of the value in each level of the attribute's aggregates.
    pub path: Vec<usize>,
}

/// The state of one thread while it checks a block of instances.
pub(super) struct Checker<'r, 'm> {
    pub run: &'r Run<'m>,
    pub store: &'m Store,
    pub findings: Vec<Finding>,
    /// Runs parallel to `findings`: `subjects[i]` is the index of the instance that `findings[i]`
    /// is about.
    subjects: Vec<u32>,
    /// The index of the instance that is being checked.
    pub index: u32,
    /// The name of the attribute that is being checked.
    pub attribute: &'static str,
    /// The position of that attribute's value in the record. It is `None` for an inverse attribute.
    pub slot: Option<usize>,
    /// The position of the element that is being checked within the current attribute. It has one
    /// number for each level of nested aggregates.
    pub path: Vec<usize>,
    /// The position in `findings` of the first finding about the attribute that is being checked.
    pub first_finding: usize,
    /// The findings about the WHERE rules of defined types so far, so that none is reported twice.
    pub reported: FxHashSet<BrokenTypeRule>,
    /// Whether the current check uses the narrower type with which a subtype redeclares the
    /// attribute. The stored value is still encoded for the supertype's wider type.
    pub is_narrowing: bool,
    allowance: Allowance,
    /// The rules that have exceeded a limit on evaluation in this block of instances. Each entry
    /// has a rule's name, and the lower limits that the rule gets from now on.
    lowered_allowances: Vec<(&'static str, Allowance)>,
}

impl<'r, 'm> Checker<'r, 'm> {
    pub fn new(run: &'r Run<'m>) -> Checker<'r, 'm> {
        let store = run.store;
        let allowance = Allowance::for_rule(run.store.size());
        Checker {
            run,
            store,
            findings: Vec::new(),
            subjects: Vec::new(),
            index: 0,
            attribute: "",
            slot: None,
            path: Vec::new(),
            first_finding: 0,
            reported: FxHashSet::default(),
            is_narrowing: false,
            allowance,
            lowered_allowances: Vec::new(),
        }
    }

    /// Checks the instances at `indices`, and returns the findings in the order of the instances.
    ///
    /// `overfull` speeds up the check of INVERSE attributes whose lower bound is 0, such as `SET
    /// [0:1]`. It must hold every instance that may exceed the upper bound of such an attribute.
    /// For all other instances, these attributes are not checked.
    pub fn check(mut self, indices: Range<u32>, overfull: &FxHashSet<u32>) -> Vec<Finding> {
        let store = self.store;
        let mut by_shape = vec![Vec::new(); store.shapes.len()];
        for index in indices.filter(|&index| store.is_instance(index)) {
            by_shape[usize::from(store.records[index as usize].shape)].push(index);
        }
        for alike in by_shape.iter().filter(|it| !it.is_empty()) {
            self.check_alike(alike, Some(overfull));
        }
        self.into_findings()
    }

    /// Returns the findings collected so far, sorted by the index of the instance that each finding
    /// is about.
    pub fn into_findings(self) -> Vec<Finding> {
        let mut placed: Vec<_> = self.subjects.into_iter().zip(self.findings).collect();
        placed.sort_by_key(|(index, _)| *index);
        placed.into_iter().map(|(_, finding)| finding).collect()
    }

    /// Checks a group of instances that all have the same entities and attribute count. Each check
    /// runs over the whole group before the next check begins. This order helps the processor's
    /// branch prediction.
    pub fn check_alike(&mut self, indices: &[u32], overfull: Option<&FxHashSet<u32>>) {
        let shape = self.store.shape(indices[0]);
        self.check_structure(indices);
        self.check_inverses(indices, overfull);
        shape.rules.iter().for_each(|rule| self.check_rule(indices, rule));
        for rule in self.run.own_rules.iter().filter(|rule| (rule.applies_to)(shape)) {
            self.check_own_rule(indices, rule);
        }
    }

    /// Checks the attribute values of the instances at `indices` against their types. All the
    /// instances must have the same shape, which means that their records name the same entities.
    pub fn check_structure(&mut self, indices: &[u32]) {
        let store = self.store;
        let shape = self.store.shape(indices[0]);
        for problem in &shape.problems {
            for &index in indices {
                self.index = index;
                self.push(Finding::new(Severity::Error, FindingKind::Structure, problem.clone()));
            }
        }
        for (position, slot) in shape.slots.iter().enumerate() {
            for &index in indices {
                let cell =
                    store.arena.cells[store.records[index as usize].start as usize + position];
                if !self.is_sound(slot, cell) {
                    self.index = index;
                    self.slot(slot, cell);
                }
            }
        }
    }

    /// Checks the sizes of the inverse attributes of the instances at `indices`, whose records must
    /// all name the same entities.
    ///
    /// `overfull` lets the check skip some instances, as [`Checker::check`] describes. With `None`,
    /// every instance is checked.
    pub fn check_inverses(&mut self, indices: &[u32], overfull: Option<&FxHashSet<u32>>) {
        let store = self.store;
        for member in
            store.shape(indices[0]).bounded_inverses.iter().filter(|_| !store.schema.structure_only)
        {
            let only = overfull.filter(|_| member.as_optional_inverse().is_some());
            for &index in indices.iter().filter(|it| only.is_none_or(|only| only.contains(it))) {
                self.index = index;
                self.inverse(member);
            }
        }
    }

    pub fn check_rule(&mut self, indices: &[u32], rule: &'static Rule) {
        for &index in indices {
            self.index = index;
            if let Some(finding) = self.rule(rule, &Value::Instance(self.store, index)) {
                self.push(finding);
            }
        }
    }

    pub fn check_own_rule(&mut self, indices: &[u32], OwnRule { name, test, .. }: &OwnRule) {
        for &index in indices {
            self.index = index;
            let result = test(index);
            let outcome = *result.as_ref().unwrap_or(&Outcome::NotEvaluated(""));
            if let Some(mut finding) = self.run.finding(FindingKind::Where, name, "", outcome) {
                finding.message.extend(result.err());
                self.push(finding);
            }
        }
    }

    /// Adds a finding about the current instance.
    #[cold]
    pub fn push(&mut self, finding: Finding) {
        self.subjects.push(self.index);
        self.findings.push(self.store.locate(finding, self.index));
    }

    /// Evaluates a WHERE rule with `value` as SELF. Returns `None` if there is nothing to report.
    /// Only that common path is inlined: building a finding is left to [`Checker::unmet`].
    #[inline(always)]
    pub fn rule(&mut self, rule: &'static Rule, value: &Value<'m>) -> Option<Finding> {
        let allowance = self
            .lowered_allowances
            .iter()
            .find(|(name, _)| *name == rule.name)
            .map_or(self.allowance, |(_, lowered_allowances)| *lowered_allowances);
        match evaluate(allowance, || judged(|| test(rule.test, value))) {
            Ok(Logical::True) => None,
            Ok(Logical::Unknown) if !self.run.report_unknown => None,
            result => self.unmet(rule, value, result, allowance),
        }
    }

    /// Builds the finding for a rule that was FALSE, UNKNOWN or not evaluated.
    #[cold]
    fn unmet(
        &mut self,
        rule: &'static Rule,
        value: &Value<'m>,
        result: Result<Logical, Fault>,
        allowance: Allowance,
    ) -> Option<Finding> {
        if let Err(fault) = result {
            self.lower_allowance(rule.name, allowance, fault);
        }
        let outcome = result.map_or_else(Outcome::from, Outcome::from);
        let finding = self.run.finding(FindingKind::Where, rule.name, rule.note, outcome)?;
        let holds = |when| evaluate(allowance, || test(when, value).is_true()) == Ok(true);
        Some(Finding { known_defect: known_defect(rule, holds), ..finding })
    }

    /// Lowers the limits on a rule that has just exceeded one of them. The lower limits apply for
    /// the rest of this block of instances. Otherwise a rule that never ends would use up its full
    /// limits on each of a million instances.
    #[cold]
    fn lower_allowance(&mut self, rule: &'static str, allowance: Allowance, fault: Fault) {
        let Some(allowance) = allowance.after(fault) else { return };
        self.lowered_allowances.retain(|(name, _)| *name != rule);
        self.lowered_allowances.push((rule, allowance));
    }

    /// Evaluates an aggregate's bound, or a string's or binary's width, for the current instance.
    /// Returns `None` if there is no bound, or if it evaluates to the indeterminate value `?`. If
    /// the evaluation fails, it reports a finding and returns `None`.
    #[inline]
    pub fn bound(&mut self, wanted: Bound) -> Option<i64> {
        match wanted {
            Bound::Open => None,
            Bound::At(value) => Some(value),
            Bound::Computed(_) => {
                let this = Value::Instance(self.store, self.index);
                evaluate(self.allowance, || bound(wanted, Some(&this))).unwrap_or_else(|fault| {
                    self.attribute_finding(
                        Severity::NotEvaluated,
                        &format!("has a bound that was not evaluated: {fault}"),
                    );
                    None
                })
            }
        }
    }

    /// Makes `member` the attribute that is being checked.
    pub fn start_attribute(&mut self, member: &Member) {
        self.attribute = member.declaration.name;
        self.slot = member.slot();
        self.first_finding = self.findings.len();
    }

    /// Reports `finding` for the attribute that is being checked.
    pub fn push_for_attribute(&mut self, finding: Finding) {
        let attribute = Some(self.attribute.to_owned());
        self.push(Finding { attribute, slot: self.slot, ..finding });
    }

    /// Checks that the number of instances in the current instance's inverse attribute `member` is
    /// within the attribute's declared bounds.
    fn inverse(&mut self, member: &Member) {
        let store = self.store;
        let declaration = member.declaration;
        let Source::Inverse(entity, via) = declaration.source else { return };
        self.start_attribute(member);
        let (low, high, kind) = match declaration.ty {
            Type::Aggregate(many) => {
                (self.bound(many.low).unwrap_or(0), self.bound(many.high), many.kind)
            }
            _ => (1, Some(1), Kind::Set),
        };
        let referrers = store.referrers(self.index, entity, via, kind);
        let count = referrers.len() as i64;
        if count < low || high.is_some_and(|high| count > high) {
            let named = referrers
                .iter()
                .take(MOST_NAMED)
                .map(|&index| format!("#{}", store.names.of(index)));
            let named: Vec<String> =
                named.chain((referrers.len() > MOST_NAMED).then(|| "…".to_owned())).collect();
            let which =
                if named.is_empty() { String::new() } else { format!(" ({})", named.join(", ")) };
            let wanted = cardinality(low, high);
            let role = store.schema.attribute(via).name;
            let is_in_doubt = count < low && store.has_damaged_referrer(self.index, entity);
            let (severity, doubt) = match is_in_doubt {
                true => {
                    (Severity::NotEvaluated, "; a damaged record may be the one that refers to it")
                }
                false => (Severity::Error, ""),
            };
            let message = format!(
                "{} needs {wanted} {} to refer to it through {role}, but has {count}{which}{doubt}",
                declaration.name,
                store.schema.entity(entity).name
            );
            self.push_for_attribute(Finding {
                rule: Some(format!(
                    "{}.{}",
                    store.schema.entity(member.declared_as.0).name,
                    declaration.name
                )),
                ..Finding::new(severity, FindingKind::Inverse, message)
            });
        }
    }
}

/// Describes a range of sizes in words, such as `at least 1` or `2 to 3`.
pub(super) fn cardinality(low: i64, high: Option<i64>) -> String {
    match high {
        None => format!("at least {low}"),
        Some(high) if high == low => format!("exactly {low}"),
        Some(high) if low == 0 => format!("at most {high}"),
        Some(high) => format!("{low} to {high}"),
    }
}
