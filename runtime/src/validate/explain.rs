//! The values behind a finding, for reports to show.

use crate::budget::{Allowance, evaluate, evaluate_anywhere};
use crate::error::shortened;
use crate::eval::survey::Survey;
use crate::eval::{Tag, Value, routine, trace};
use crate::finding::{Finding, FindingKind};
use crate::part21::push_item;
use crate::store::Store;
use crate::tables::AttributeId;

const MOST_ELEMENTS: usize = 6;

impl Store {
    /// What the rule of a finding read, in order, as `#12.Name = 'x'`. The rule is run again to see.
    pub(crate) fn values_read(&self, finding: &Finding) -> Vec<String> {
        if let Some(rule) =
            self.schema.rules.iter().find(|rule| {
                finding.rule.as_deref() == Some(rule.name) && finding.instances.is_empty()
            })
        {
            let survey = Survey::new(self, (0, 1));
            let trace = trace::of(|| _ = survey.run(|it| routine::test_model(rule.test, it)));
            let population = |&id| {
                format!("{} = {}", self.schema.entity(id).name, self.shown(&self.population(id), 1))
            };
            return trace.populations.iter().map(population).collect();
        }
        let (Some(name), Some(index)) =
            (&finding.rule, finding.instance.and_then(|id| self.names.find(id)))
        else {
            return Vec::new();
        };
        let (shape, allowance) = (self.shape(index), Allowance::for_rule(self.size()));
        let reads: Vec<(u32, AttributeId)> = match shape.rules.iter().find(|rule| rule.name == name)
        {
            _ if finding.kind == FindingKind::Unique => {
                let entities = shape.entities.iter().map(|&id| self.schema.entity(id));
                let mut rules = entities
                    .flat_map(|entity| entity.unique.iter().map(move |rule| (entity.name, rule)));
                let rule = rules
                    .find(|(entity, (label, _))| name.split_once('.') == Some((entity, label)));
                rule.iter()
                    .flat_map(|(_, (_, attributes))| attributes.iter().map(|&id| (index, id)))
                    .collect()
            }
            Some(rule) => {
                trace::of(|| {
                    _ = evaluate(allowance, || {
                        routine::test(rule.test, &Value::Instance(self, index))
                    })
                })
                .attributes
            }
            None => Vec::new(),
        };
        let line = |(source, attribute): (u32, AttributeId)| {
            let value = evaluate_anywhere(allowance, || {
                self.shown(&Value::Instance(self, source).get(attribute), 3)
            });
            let owner = if source == index {
                String::new()
            } else {
                format!("#{}.", self.names.of(source))
            };
            let value = value.unwrap_or_else(|_| "(not evaluated)".to_owned());
            format!("{owner}{} = {}", self.schema.attribute(attribute).name, shortened(&value, 100))
        };
        reads.into_iter().map(line).collect()
    }

    fn shown(&self, value: &Value, depth: usize) -> String {
        let list = |items: &mut dyn ExactSizeIterator<Item = Value>| {
            let (total, most) = (items.len(), if depth == 0 { 0 } else { MOST_ELEMENTS });
            let shown = items.take(most).map(|item| self.shown(&item, depth - 1));
            shown
                .chain((total > most).then(|| format!("… {total} in all")))
                .collect::<Vec<_>>()
                .join(", ")
        };
        match value {
            _ if value.tag().id().is_some_and(|id| value.tag() == Tag::chosen(id)) => {
                let name = value.tag().id().map_or("", |id| self.schema.defined(id).name);
                format!("{name}({})", self.shown(&value.clone().with_tag(Tag::NONE), depth))
            }
            Value::Indeterminate => "?".to_owned(),
            Value::Instance(_, index) => {
                format!("#{} {}", self.names.of(*index), self.shape(*index).name)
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
                    push_item(&mut text, &value.clone().with_tag(Tag::NONE).to_item(self.schema));
                    text
                },
            ),
        }
    }
}
