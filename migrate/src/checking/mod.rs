//! Checks a mapping against the old and the new schema, and looks up the names in it.

mod values;

use std::collections::BTreeMap;

use express_engine::tools::{Question, Questions};
use express_parser::Source;
use express_parser::tools::suggestion;
use express_runtime::AnySchema;
use express_runtime::private::tables::{Attribute, EntityId, Schema, Type, TypeId};

use crate::constants::mismatched_constant;
use crate::mapping::{self, Mapping};
use crate::step::{Decision, Fate, Inline, ItemRule, Retype, Rule, Step, has};
use express_parser::ToolError as Error;

type Checked<T> = Result<T, String>;

struct Checker {
    old: &'static Schema,
    new: &'static Schema,
    /// The expressions of the current file, which are not compiled yet.
    expressions: Vec<Question<'static>>,
    /// The number of expressions in the earlier files.
    compiled: usize,
    /// The indices of the current file's expressions that must be TRUE or FALSE.
    conditions: Vec<usize>,
    /// The current file's `[define]` table. A definition is removed while it is being expanded, so
    /// that a definition that uses itself is detected.
    definitions: BTreeMap<String, mapping::Value>,
    /// Whether a value in `also` is being resolved. There, `SELF` is only a reference to the
    /// instance, and does not count as reading its attributes.
    is_in_also: bool,
}

pub(super) fn check(old: &AnySchema, new: &AnySchema, mapping: &Mapping) -> Result<Step, Error> {
    // SAFETY: `tables_of` returns `&'static` references that are really valid only while the schema
    // is alive. They are stored in a `Checker`, which is dropped before this call returns, and in a
    // `Step`, which owns clones of both schemas. Errors and reports copy names into `String`s, so
    // no reference outlives the step.
    #[allow(unsafe_code)]
    let [old_tables, new_tables] =
        [old, new].map(|it| unsafe { express_runtime::tools::tables_of(it) });
    let mut checker = Checker {
        old: old_tables,
        new: new_tables,
        expressions: Vec::new(),
        compiled: 0,
        conditions: Vec::new(),
        definitions: BTreeMap::new(),
        is_in_also: false,
    };

    let mut step = Step {
        old: old.clone(),
        new: new.clone(),
        old_tables,
        new_tables,
        expressions: Vec::new(),
        rules: Vec::new(),
        items: Vec::new(),
        types: Vec::new(),
        retypes: Vec::new(),
        dropped_notes: Vec::new(),
        precious: None,
    };
    for file in &mapping.files {
        let added = match file.is_for(old, new) {
            true => checker.add(file, &mut step),
            false => {
                let [from, to] =
                    [&file.from, &file.to].map(|it| it.as_deref().unwrap_or("any schema"));
                Err(format!(
                    "the mapping leads from {from} to {to}, not from {} to {}",
                    old.name(),
                    new.name()
                ))
            }
        };
        added.map_err(|problem| Error::Invalid(format!("{}: {problem}", file.name)))?;
        checker.compile(file, mapping, &mut step)?;
    }
    mismatched_constant(&step).map_or(Ok(step), |problem| Err(Error::Invalid(problem)))
}

fn entity(schema: &Schema, name: &str) -> Checked<EntityId> {
    let similar = || suggestion(name, schema.entities.iter().map(|it| it.name));
    schema
        .entity_named(name)
        .ok_or_else(|| format!("{} has no entity `{name}`{}", schema.name, similar()))
}

fn defined(schema: &Schema, name: &str) -> Checked<TypeId> {
    let similar = || suggestion(name, schema.types.iter().map(|it| it.name));
    schema
        .type_named(name)
        .ok_or_else(|| format!("{} has no type `{name}`{}", schema.name, similar()))
}

fn attributes(schema: &Schema, entity: EntityId) -> impl Iterator<Item = &'static Attribute> {
    schema.with_supertypes(&[entity]).into_iter().flat_map(|it| schema.entity(it).attributes)
}

/// Checks that `entity` has an explicit attribute called `name`. If `entity` is `None`, checks that
/// some entity of the schema has it.
fn explicit(schema: &Schema, entity: Option<EntityId>, name: &str) -> Checked<()> {
    let all: Vec<&Attribute> = entity.map_or_else(
        || schema.entities.iter().flat_map(|it| it.attributes).collect(),
        |it| attributes(schema, it).collect(),
    );
    let names: Vec<&str> = all.iter().filter(|it| it.is_explicit()).map(|it| it.name).collect();
    let owner = entity.map(|it| format!("{} of ", schema.entity(it).name)).unwrap_or_default();
    match has(&names, name) {
        true => Ok(()),
        false => Err(format!(
            "{owner}{} has no explicit attribute `{name}`{}",
            schema.name,
            suggestion(name, names)
        )),
    }
}

/// Splits a list of names at spaces. `*` means all names, and gives an empty list.
fn words(text: &str) -> Vec<String> {
    text.split_whitespace().filter(|&it| it != "*").map(str::to_owned).collect()
}

impl Checker {
    fn add(&mut self, file: &mapping::File, step: &mut Step) -> Checked<()> {
        self.definitions = file.define.clone();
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
        step.dropped_notes.extend(words(&file.header.drop_notes));
        for name in file.precious.iter().flat_map(|it| it.split_whitespace()) {
            step.precious.get_or_insert_default().push(entity(self.old, name)?);
        }
        Ok(())
    }

    /// Compiles the expressions of the file that has just been added.
    fn compile(
        &mut self,
        file: &mapping::File,
        mapping: &Mapping,
        step: &mut Step,
    ) -> Result<(), Error> {
        if self.expressions.is_empty() && file.functions.is_empty() {
            return Ok(());
        }
        let functions = crate::functions::visible_in(file, &mapping.files);
        let questions = Questions {
            expressions: std::mem::take(&mut self.expressions),
            subject: None,
            functions: Some(Source::new(format!("the functions of {}", file.name), &functions)),
        };
        let query = questions.compile(&step.old)?;
        let conditions = std::mem::take(&mut self.conditions);
        if let Some(position) =
            conditions.iter().map(|it| it - self.compiled).find(|&it| !query.may_be_logical(it))
        {
            let place = questions.expressions[position].expression.name();
            return Err(Error::Invalid(format!(
                "{place} is not a condition: its value is never TRUE or FALSE"
            )));
        }
        step.expressions.extend((0..questions.expressions.len()).map(|it| (query.clone(), it)));
        self.compiled = step.expressions.len();
        Ok(())
    }

    fn retypes(&self, table: &BTreeMap<String, String>) -> Checked<Vec<Retype>> {
        let mut all = Vec::new();
        for (names, new) in table {
            for name in names.split_whitespace() {
                all.push(Retype { old: defined(self.old, name)?, new: defined(self.new, new)? });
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
        // If the new schema has no enumeration of the same name, an item of any enumeration is
        // accepted.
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
        Ok(ItemRule { types, names, becomes, named_in, always: rule.always })
    }

    fn concrete(&self, name: &str) -> Checked<EntityId> {
        let id = entity(self.new, name)?;
        if self.new.entity(id).is_abstract {
            Err(format!("{name} is abstract in {}", self.new.name))
        } else {
            Ok(id)
        }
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
            (Some(name), None, false, false) => Some(Fate::Becomes(self.concrete(name)?)),
            (None, Some(value), false, false) => {
                let place = format!("{place}, inline");
                let mut by_type = Vec::new();
                for (name, value) in &rule.inline_as {
                    by_type.push((defined(self.new, name)?, self.value(id, value, "", &place)?));
                }
                Some(Fate::Inline(Inline { value: self.value(id, value, "", &place)?, by_type }))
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
        let fate = self.fate(id, rule, &place)?;
        let target = match fate {
            Some(Fate::Becomes(target)) => Some(target),
            Some(_) if !rule.set.is_empty() || !rule.default.is_empty() => {
                return Err("an instance that is dropped or inlined has no attributes to set; remove `set` and `default`".to_owned());
            }
            _ => self.new.entity_named(self.old.entity(id).name),
        };
        let lose_values = words(&rule.lose_values);
        for name in words(&rule.drop_values).iter().chain(&lose_values).chain(&rule.split) {
            explicit(self.old, Some(id), name)?;
        }
        self.is_in_also = true;
        let also = rule.also.iter().map(|it| self.value(id, it, "", &format!("{place}, also")));
        let also = also.collect::<Checked<_>>()?;
        self.is_in_also = false;
        Ok(Rule {
            entity: id,
            when: rule.when.as_ref().map(|it| self.condition(id, it, &place)),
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
            set: self.settings(id, target, &rule.set, "", &place)?,
            default: self.settings(id, target, &rule.default, "", &place)?,
            place,
        })
    }
}
