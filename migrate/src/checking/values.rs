//! Looks up the names in a mapping's values and conditions, and expands its definitions.

use std::collections::BTreeMap;

use express_engine::tools::Question;
use express_parser::Source;
use express_runtime::private::tables::EntityId;

use super::{Checked, Checker, attributes, defined, explicit};
use crate::mapping;
use crate::step::{Settings, Value, has};

/// The placeholder for the model in `instances_of({model}, …)`. It is replaced by `SELF`, since any
/// instance identifies its model, but it does not count as reading the instance's attributes.
const MODEL: &str = "{model}";

impl Checker {
    fn expression(&mut self, id: EntityId, text: &str, place: &str) -> usize {
        self.expressions.push(Question {
            entity: self.old.entity(id).name,
            expression: Source::new(place, &text.replace(MODEL, "SELF")),
        });
        self.compiled + self.expressions.len() - 1
    }

    pub(super) fn condition(&mut self, id: EntityId, text: &str, place: &str) -> usize {
        let position = self.expression(id, text, &format!("{place}, when"));
        self.conditions.push(position);
        position
    }

    pub(super) fn settings(
        &mut self,
        id: EntityId,
        target: Option<EntityId>,
        all: &BTreeMap<String, mapping::Value>,
        each: &str,
        place: &str,
    ) -> Checked<Settings> {
        let one = |(name, value): (&String, _)| {
            explicit(self.new, target, name)?;
            Ok((name.clone(), self.value(id, value, each, &format!("{place}, {name}"))?))
        };
        all.iter().map(one).collect()
    }

    /// Resolves a value that is evaluated on the old entity `id`. `each` is the text that replaces
    /// `{}` in its expressions, and `place` locates it in error messages.
    pub(super) fn value(
        &mut self,
        id: EntityId,
        value: &mapping::Value,
        each: &str,
        place: &str,
    ) -> Checked<Value> {
        let filled = |text: &str, each: &str| {
            if each.is_empty() { text.to_owned() } else { text.replace("{}", each) }
        };
        Ok(match value {
            mapping::Value::Expression(text) => self.computed(id, &filled(text, each), place),
            mapping::Value::List(all) => Value::List(
                all.iter().map(|it| self.value(id, it, each, place)).collect::<Checked<_>>()?,
            ),
            mapping::Value::Typed(typed) => Value::Typed(
                defined(self.new, &typed.ty)?,
                Box::new(self.value(id, &typed.value, each, place)?),
            ),
            mapping::Value::Use(used) => {
                let unknown = || format!("`{}` is not in [define], or uses itself", used.name);
                let definition = self.definitions.remove(&used.name).ok_or_else(unknown)?;
                let value = self.value(
                    id,
                    &definition,
                    &used.of.as_ref().map_or(each.to_owned(), |it| filled(it, each)),
                    place,
                )?;
                self.definitions.insert(used.name.clone(), definition);
                match (used.once, value.is_constant()) {
                    (false, _) => value,
                    (true, true) => Value::Once {
                        key: format!("{} {}", self.compiled, used.name),
                        value: Box::new(value),
                    },
                    (true, false) => {
                        return Err(format!(
                            "`{}` reads an attribute, so it cannot be shared with `once = true`",
                            used.name
                        ));
                    }
                }
            }
            mapping::Value::First(choices) => Value::First(
                choices
                    .first
                    .iter()
                    .map(|it| self.value(id, it, each, place))
                    .collect::<Checked<_>>()?,
            ),
            mapping::Value::Identifier(wanted) => {
                let ty = defined(self.new, &wanted.identifier)?;
                express_runtime::tools::identifier_of(self.new, ty, 0).ok_or_else(|| {
                    format!("`identifier` needs a type that a knowledge file declares as an identifier, and {} is not declared so", wanted.identifier)
                })?;
                Value::Identifier(ty)
            }
            mapping::Value::New(new) => {
                let target = self.concrete(&new.new)?;
                let mut one = |each: &str, otherwise: Option<&str>| {
                    let when = new
                        .when
                        .as_deref()
                        .or(otherwise)
                        .map(|it| self.condition(id, &filled(it, each), place));
                    let settings = self.settings(id, Some(target), &new.set, each, place)?;
                    Ok(Value::New { entity: target, when, settings })
                };
                match &new.each {
                    Some(names) => Value::List(
                        names
                            .split_whitespace()
                            .map(|it| one(it, Some("EXISTS({})")))
                            .collect::<Checked<_>>()?,
                    ),
                    None => one(each, None)?,
                }
            }
        })
    }

    /// Resolves an expression, and works out which attributes of the entity `id` it reads.
    fn computed(&mut self, id: EntityId, text: &str, place: &str) -> Value {
        if attributes(self.old, id)
            .any(|it| it.is_explicit() && it.name.eq_ignore_ascii_case(text.trim()))
        {
            return Value::Attribute(text.trim().to_owned());
        }
        let code = text.split('\'').step_by(2).collect::<Vec<_>>().join(" ").replace(MODEL, "");
        let named: Vec<&str> =
            code.split(|c: char| !c.is_ascii_alphanumeric() && !"_.\\".contains(c)).collect();
        // A function that is given SELF may read any of its attributes.
        let is_read = |name: &str| {
            has(&named, "SELF") && !self.is_in_also
                || named.iter().any(|path| has(&path.split(['.', '\\']).collect::<Vec<_>>(), name))
        };
        let reads = attributes(self.old, id)
            .map(|it| it.name)
            .filter(|it| is_read(it))
            .map(str::to_owned)
            .collect();
        Value::Expression { index: self.expression(id, text, place), reads }
    }
}
