//! Checks the `[[entity]]`, `[[item]]` and `[[conversion]]` tables of one mapping file.

use std::collections::BTreeMap;

use express_runtime::private::tables::{EntityId, Schema, Type, TypeId};

use super::names::{Checked, concrete, defined, entity, explicit, words};
use super::values::{Resolver, Scope};
use crate::mapping::{self, Policy};
use crate::step::{Conversion, Decision, Fate, Inline, ItemRule, Reason, Retype, Rule, Step, has};

/// Checks the TOML tables of one mapping file, such as `[[entity]]`, against the old and the new
/// schema.
pub(super) struct Checker {
    pub old: &'static Schema,
    pub new: &'static Schema,
    pub policy: Policy,
    pub values: Resolver,
}

fn reason_text(text: &str) -> Checked<String> {
    match text.split_whitespace().collect::<Vec<_>>().join(" ") {
        text if text.is_empty() => Err("`harmless` must say why the change is harmless".to_owned()),
        text => Ok(text),
    }
}

impl Checker {
    /// Checks the TOML tables of the mapping file `file`, and adds their rules to `step`, after the
    /// rules of earlier files.
    pub fn add(&mut self, file: &mapping::File, step: &mut Step) -> Checked<()> {
        if self.policy == Policy::Trusting && file.gives_reasons() {
            return Err("`harmless` needs `version = 3` at the top of the file".to_owned());
        }
        let mut rules = Vec::new();
        for rule in &file.entity {
            if rule.name.trim().is_empty() {
                return Err("an [[entity]] has no `name`".to_owned());
            }
            for name in rule.name.split_whitespace() {
                let place = format!("{}: {name}", file.name);
                rules.push(
                    self.rule(entity(self.old, name)?, rule, place)
                        .map_err(|problem| format!("{name}: {problem}"))?,
                );
            }
        }
        rules.sort_by_key(|it| std::cmp::Reverse(self.old.with_supertypes(&[it.entity]).len()));
        step.rules.append(&mut rules);
        for rule in &file.item {
            step.items.push(self.item_rule(rule).map_err(|problem| {
                format!("the item `{}` of `{}`: {problem}", rule.name, rule.types)
            })?);
        }
        step.types.extend(self.retypes(&file.types)?);
        step.retypes.extend(self.retypes(&file.retype)?);
        for table in &file.conversion {
            let types = |schema, names: &str| {
                names.split_whitespace().map(|it| defined(schema, it)).collect::<Checked<_>>()
            };
            step.conversions.push(Conversion {
                old: types(self.old, &table.from)?,
                new: types(self.new, &table.to)?,
                reason: reason_text(&table.harmless)?,
            });
        }
        step.dropped_notes.extend(words(&file.header.drop_notes));
        for name in file.precious.iter().flat_map(|it| it.split_whitespace()) {
            step.precious.get_or_insert_default().push(entity(self.old, name)?);
        }
        Ok(())
    }

    fn retypes(&self, table: &BTreeMap<String, String>) -> Checked<Vec<Retype>> {
        let mut all = Vec::new();
        for (names, new) in table {
            for name in names.split_whitespace() {
                all.push(Retype {
                    old: defined(self.old, name)?,
                    new: defined(self.new, new)?,
                    policy: self.policy,
                });
            }
        }
        Ok(all)
    }

    fn item_rule(&self, rule: &mapping::ItemRule) -> Checked<ItemRule> {
        let types = words(&rule.types)
            .iter()
            .map(|it| defined(self.old, it))
            .collect::<Checked<Vec<_>>>()?;
        let [names, becomes, named_in] =
            [&rule.name, &rule.becomes, &rule.named_in].map(|it| words(it));
        if rule.types.is_empty() || rule.name.is_empty() || becomes.is_empty() != rule.drop {
            return Err(
                "an [[item]] needs a `type`, a `name`, and either `becomes` or `drop = true`"
                    .to_owned(),
            );
        }
        let is_among = |schema: &Schema, types: &[TypeId], name: &str| {
            let all = (0..schema.types.len() as u16)
                .map(TypeId)
                .filter(|it| types.is_empty() || types.contains(it));
            all.map(Type::Defined).any(
                |it| matches!(schema.unfolded(&it), Type::Enumeration(items) if has(items, name)),
            )
        };
        // Check that the old and the new items exist. A new item is looked for in the new
        // enumerations that are named like the old ones in `types`. If the new schema lacks one of
        // those names, all its enumerations are searched.
        let namesakes: Option<Vec<TypeId>> =
            types.iter().map(|&it| self.new.type_named(self.old.defined(it).name)).collect();
        for (schema, types, names) in
            [(self.old, &types, &names), (self.new, &namesakes.unwrap_or_default(), &becomes)]
        {
            if let Some(name) = names.iter().find(|it| !is_among(schema, types, it)) {
                return Err(format!("{} has no such item as `{name}`", schema.name));
            }
        }
        named_in.iter().try_for_each(|it| explicit(self.new, None, it))?;
        if rule.always && names.is_empty() {
            return Err("`always` needs the items' names".to_owned());
        }
        let reason = rule.harmless.as_deref().map(reason_text).transpose()?;
        Ok(ItemRule {
            types,
            names,
            becomes,
            named_in,
            always: rule.always,
            reason,
            policy: self.policy,
        })
    }

    fn fate(
        &mut self,
        id: EntityId,
        rule: &mapping::EntityRule,
        place: &str,
    ) -> Checked<Option<Fate>> {
        if rule.inline.is_none() && !rule.inline_as.is_empty() {
            return Err("`inline_as` needs an `inline` for the other types".to_owned());
        }
        Ok(match (&rule.becomes, &rule.inline, rule.drop, rule.lose) {
            (None, None, false, false) => None,
            (Some(name), None, false, false) => Some(Fate::Becomes(concrete(self.new, name)?)),
            (None, Some(value), false, false) => {
                let place = format!("{place}, inline");
                let scope = Scope::new(id, &place);
                let mut by_type = Vec::new();
                for (name, value) in &rule.inline_as {
                    by_type.push((defined(self.new, name)?, self.values.value(value, scope)?));
                }
                Some(Fate::Inline(Inline { value: self.values.value(value, scope)?, by_type }))
            }
            (None, None, true, false) => Some(Fate::Drop(Decision::Dropped)),
            (None, None, false, true) => Some(Fate::Drop(Decision::Lost)),
            _ => {
                return Err(
                    "only one of `becomes`, `inline`, `drop` and `lose` can be given".to_owned()
                );
            }
        })
    }

    fn rule(&mut self, id: EntityId, rule: &mapping::EntityRule, place: String) -> Checked<Rule> {
        self.values.reset_limits();
        let fate = self.fate(id, rule, &place)?;
        let target = match fate {
            Some(Fate::Becomes(target)) => Some(target),
            Some(_) if !rule.set.is_empty() || !rule.default.is_empty() => {
                return Err("an instance that is dropped or inlined has no attributes to set; remove `set` and `default`".to_owned());
            }
            _ => self.new.entity_named(self.old.entity(id).name),
        };
        let lose_values = words(&rule.lose_values);
        let others = [words(&rule.drop_values), words(&rule.keeps_meaning)].concat();
        for name in others.iter().chain(&lose_values).chain(&rule.split) {
            explicit(self.old, Some(id), name)?;
        }
        let scope = Scope::new(id, &place);
        let also_place = format!("{place}, also");
        let in_also = Scope { is_in_also: true, ..Scope::new(id, &also_place) };
        let also =
            rule.also.iter().map(|it| self.values.value(it, in_also)).collect::<Checked<_>>()?;
        Ok(Rule {
            entity: id,
            when: rule.when.as_ref().map(|it| self.values.condition(it, scope)).transpose()?,
            fate,
            drop_values: rule
                .drop_values
                .split_whitespace()
                .map(str::to_owned)
                .chain(lose_values.clone())
                .collect(),
            lose_values,
            split: rule.split.clone(),
            also,
            set: self.values.settings(target, &rule.set, scope)?,
            default: self.values.settings(target, &rule.default, scope)?,
            reasons: self.reasons(id, &rule.harmless, &place)?,
            warning: rule.warn.clone(),
            policy: self.policy,
            place,
        })
    }

    fn reasons(
        &mut self,
        id: EntityId,
        table: &BTreeMap<String, mapping::Reason>,
        place: &str,
    ) -> Checked<Vec<Reason>> {
        let mut all = Vec::new();
        for (names, reason) in table {
            let (text, when) = match reason {
                mapping::Reason::Always(text) => (text, None),
                mapping::Reason::Conditional(it) => (&it.because, Some(&it.when)),
            };
            for name in names.split_whitespace() {
                let attribute = (!name.eq_ignore_ascii_case("SELF")).then(|| name.to_owned());
                attribute.iter().try_for_each(|it| explicit(self.old, Some(id), it))?;
                let place = format!("{place}, harmless.{name}");
                let scope = Scope { argument: name, ..Scope::new(id, &place) };
                let when = when.map(|it| self.values.condition(it, scope)).transpose()?;
                all.push(Reason { attribute, when, text: reason_text(text)? });
            }
        }
        Ok(all)
    }
}
