//! Finds the values that caused a finding, and formats them for a report.

use crate::budget::{Allowance, evaluate, evaluate_anywhere};
use crate::error::shortened;
use crate::eval::clause::ClauseRun;
use crate::eval::{Tag, Value, population, routine, trace};
use crate::finding::{Finding, FindingKind};
use crate::part21::{push_cell, push_item};
use crate::store::{Item, Store};
use crate::tables::{Member, Rule};

/// The greatest number of an aggregate's elements that a report shows.
const MOST_ELEMENTS: usize = 6;
/// The greatest number of characters that a report shows for one value. Longer text is shortened.
const MOST_CHARACTERS: usize = 160;

/// Pairs of a name and the text of its value.
type Values = Vec<(String, String)>;

/// Returns the values that help a person to understand `finding`, each with its name.
pub(crate) fn values_behind(store: &Store, finding: &Finding) -> Values {
    Explainer { store }.values_behind(finding)
}

/// Looks up and formats the values that caused each validation finding in one model.
struct Explainer<'s> {
    store: &'s Store,
}

impl Explainer<'_> {
    fn values_behind(&self, finding: &Finding) -> Values {
        let is_its_rule = |rule: &&Rule| finding.rule.as_deref() == Some(rule.name);
        let Some(index) = finding
            .instance
            .and_then(|id| self.store.names.find(id))
            .filter(|&it| self.store.is_instance(it))
        else {
            let rule = self
                .store
                .schema
                .rules
                .iter()
                .find(is_its_rule)
                .filter(|_| finding.instances.is_empty());
            return rule.map(|rule| self.populations(rule)).unwrap_or_default();
        };
        let mut values =
            match (finding.kind, self.store.shape(index).rules.iter().copied().find(is_its_rule)) {
                (FindingKind::Unique, _) => {
                    self.key(index, finding.rule.as_deref().unwrap_or_default())
                }
                (FindingKind::Inverse, _) => Vec::from_iter(self.inverse(index, finding)),
                (_, Some(rule)) => self.decisive(index, rule),
                _ => Vec::from_iter(self.as_written(index, finding)),
            };
        // The instance's `name` attribute is shown too, if it has one, so that a person can
        // recognise the instance.
        let name =
            self.value_at(index, &["name"]).filter(|(_, it)| it.starts_with('\'') && it != "''");
        values
            .extend(name.filter(|it| finding.kind != FindingKind::Syntax && !values.contains(it)));
        values
    }

    /// Returns the populations (all instances of an entity) that a global rule works on.
    ///
    /// To find them, it runs the rule with tracing on and with a limit of zero steps. A rule
    /// fetches its populations before it takes its first step, so they are recorded before it
    /// stops.
    fn populations(&self, rule: &Rule) -> Values {
        let clause_run = ClauseRun::new(self.store);
        let no_steps = Allowance { steps: 0, ..Allowance::WITHOUT_MODEL };
        let run = || _ = evaluate(no_steps, || routine::test_model(rule.test, &clause_run));
        let named = |id| {
            (
                self.store.schema.entity(id).name.to_owned(),
                self.shown(&population(self.store, id), 1),
            )
        };
        trace::of(self.store.schema, None, run).populations.into_iter().map(named).collect()
    }

    /// Returns the values that the instance at `index` has for the attributes of a UNIQUE rule.
    /// `rule` is the rule's name, in the form `Entity.Label`.
    fn key(&self, index: u32, rule: &str) -> Values {
        let entities =
            self.store.shape(index).entities.iter().map(|&id| self.store.schema.entity(id));
        let rules =
            entities.flat_map(|entity| entity.unique.iter().map(move |it| (entity.name, it)));
        let own = rules.filter(|(entity, it)| rule.split_once('.') == Some((entity, it.label)));
        let attributes = own.flat_map(|(_, it)| it.attributes);
        let members = attributes.filter_map(|&id| self.store.shape(index).member(id));
        members.filter_map(|member| self.value_from(index, member, &[])).collect()
    }

    /// Returns the name and the value of the inverse attribute that `finding` is about.
    fn inverse(&self, index: u32, finding: &Finding) -> Option<(String, String)> {
        let (entity, attribute) = finding.rule.as_deref()?.rsplit_once('.')?;
        let member = self.store.shape(index).members.iter().find(|member| {
            member.declaration.name == attribute
                && self.store.schema.entity(member.declared_as.0).name == entity
        })?;
        self.value_from(index, member, &[])
    }

    /// Returns the name and the value of the explicit attribute that `finding` is about. The
    /// value is formatted in Part 21 syntax, and is shortened if it is long.
    fn as_written(&self, index: u32, finding: &Finding) -> Option<(String, String)> {
        let attribute = finding.attribute.as_deref()?;
        // A finding of a user's own check may name an attribute, but it has no position.
        let by_name = || self.store.shape(index).member_named(self.store.schema, attribute)?.slot();
        let cell = *self.store.slots(index).get(finding.slot.or_else(by_name)?)?;
        let mut text = String::new();
        push_cell(&mut text, self.store, cell, MOST_ELEMENTS);
        Some((attribute.to_owned(), shortened(&text, MOST_CHARACTERS)))
    }

    /// Returns the values that explain why a WHERE rule failed on the instance at `index`.
    ///
    /// The result has the aggregate elements that break the rule, and the attributes that the rule
    /// reads. To find the elements, the rule is run again with tracing on.
    fn decisive(&self, index: u32, rule: &Rule) -> Values {
        let this = Value::Instance(self.store, index);
        let run = || {
            _ = evaluate(Allowance::for_rule(self.store.size()), || routine::test(rule.test, &this))
        };
        let trace = trace::of(self.store.schema, rule.culprits, run);
        let mut values = Values::new();
        values.extend(trace.repeated.map(|it| (Finding::REPEATED.to_owned(), self.shown_item(it))));
        for culprit in trace.culprits {
            values.push((Finding::AT_FAULT.to_owned(), self.shown_item(culprit.clone())));
            if let Item::Reference { index: element, .. } = culprit
                && (element as usize) < self.store.records.len()
            {
                let own = rule.culprit_reads.iter().filter_map(|path| self.value_at(element, path));
                values.extend(own.map(|(name, value)| {
                    (format!("#{}.{name}", self.store.names.of(element)), value)
                }));
            }
        }
        values.extend(rule.reads.iter().filter_map(|path| self.value_at(index, path)));
        if rule.reads.last().is_some_and(|it| it.is_empty()) {
            values.push((
                Finding::MORE.to_owned(),
                "the rule reads further values, which are not shown".to_owned(),
            ));
        }
        values
    }

    /// Follows a path of attributes, such as `Unit.UnitType`, from the instance at `index`. Returns
    /// the path as text, and its value.
    ///
    /// Returns `None` if the instance lacks the first attribute. Also returns `None` if the path
    /// has several attributes and its value is indeterminate (`?`).
    fn value_at(&self, index: u32, path: &[&str]) -> Option<(String, String)> {
        let (first, rest) = path.split_first()?;
        let member = self.store.shape(index).member_named(self.store.schema, first)?;
        self.value_from(index, member, rest)
    }

    /// Like `value_at`, for the path that starts with `member` and goes on with the names `rest`.
    fn value_from(&self, index: u32, member: &Member, rest: &[&str]) -> Option<(String, String)> {
        let shown = evaluate_anywhere(Allowance::for_rule(self.store.size()), || {
            let start = Value::Instance(self.store, index).read(member);
            let end = rest.iter().fold(start, |value, name| self.follow(&value, name));
            (rest.is_empty() || end.exists()).then(|| self.shown(&end, 3))
        });
        let shown = shown.unwrap_or_else(|_| Some("(not evaluated)".to_owned()))?;
        let name = [&[member.declaration.name], rest].concat().join(".");
        Some((name, shortened(&shown, MOST_CHARACTERS)))
    }

    /// Reads the attribute `name` of an instance, or of each instance in an aggregate.
    fn follow<'m>(&self, value: &Value<'m>, name: &str) -> Value<'m> {
        if value.kind().is_some() {
            let all = value.map(&mut |element| self.follow(&element, name));
            return if all.iter().any(|it| it.exists()) { all } else { Value::Indeterminate };
        }
        let member = value.shape().and_then(|shape| shape.member_named(self.store.schema, name));
        member.map_or(Value::Indeterminate, |member| value.read(member))
    }

    fn shown_item(&self, item: Item) -> String {
        match item {
            Item::Reference { index, .. } if (index as usize) < self.store.records.len() => {
                self.shown(&Value::Instance(self.store, index), 0)
            }
            Item::Reference { .. } => "a derived instance".to_owned(),
            Item::Typed(_, value) if matches!(*value, Item::Text(_)) => self.shown_item(*value),
            Item::Text(text) => self.shown(&Value::from(text.as_str()), 0),
            other => {
                let named = other.with_references(&mut |index| {
                    self.store
                        .records
                        .get(index as usize)
                        .map(|_| Item::Name(self.store.names.of(index)))
                });
                let mut text = String::new();
                named.iter().for_each(|it| push_item(&mut text, it));
                shortened(&text, MOST_CHARACTERS)
            }
        }
    }

    /// Formats a value for a report. `depth` is the number of nesting levels to expand. At depth 0,
    /// an aggregate shows only its number of elements.
    fn shown(&self, value: &Value, depth: usize) -> String {
        let list = |items: &mut dyn ExactSizeIterator<Item = Value>| {
            let total = items.len();
            let most = if depth == 0 { 0 } else { MOST_ELEMENTS };
            let shown = items.take(most).map(|item| self.shown(&item, depth - 1));
            shown
                .chain((total > most).then(|| format!("… {total} in all")))
                .collect::<Vec<_>>()
                .join(", ")
        };
        match value {
            _ if value.tag().id().is_some_and(|id| value.tag() == Tag::chosen(id)) => {
                let name = value.tag().id().map_or("", |id| self.store.schema.defined(id).name);
                format!("{name}({})", self.shown(&value.clone().with_tag(Tag::NONE), depth))
            }
            Value::Indeterminate => "?".to_owned(),
            Value::Instance(_, index) => {
                format!("#{} {}", self.store.names.of(*index), self.store.shape(*index).name)
            }
            Value::Built(_) => {
                let members = value.shape().into_iter().flat_map(|shape| shape.stored());
                let values: Vec<Value> = members.map(|it| value.read(&it)).collect();
                format!(
                    "{}({})",
                    value.shape().map_or("", |shape| &shape.name),
                    list(&mut values.into_iter())
                )
            }
            _ if value.kind().is_some() => format!("[{}]", list(&mut value.iter())),
            _ => value.text().map(|text| format!("'{}'", shortened(text, 100))).unwrap_or_else(
                || {
                    let mut text = String::new();
                    push_item(
                        &mut text,
                        &value.clone().with_tag(Tag::NONE).to_item(self.store.schema),
                    );
                    text
                },
            ),
        }
    }
}
