//! Looks up the names in a mapping file's values and conditions. Also replaces each use of an entry
//! of the `[define]` table with that entry's value.

use std::collections::BTreeMap;

use express_engine::tools::Question;
use express_parser::Source;
use express_runtime::private::tables::{EntityId, Schema};

use super::names::{Checked, attributes, concrete, defined, explicit};
use crate::mapping;
use crate::step::{Settings, Sharing, Step, Value, has};

/// The placeholder for the old model in a mapping's expressions, as in `instances_of({model}, …)`.
///
/// It is replaced by `SELF` before compiling, because any instance identifies its model. Writing
/// `SELF` directly would count as reading all of the instance's attributes. This placeholder counts
/// as reading none.
const MODEL: &str = "{model}";

// Limits on the size of one `[[entity]]` table after its `[define]` entries are expanded. Each use
// of an entry is a full copy, so 30 entries that each use the previous one twice would make a
// billion values.
const MAX_VALUES: usize = 10_000;
const MAX_TEXT_BYTES: usize = 1_000_000;
const MAX_DEPTH: usize = 64;

/// Looks up the names in the values that one mapping file assigns to attributes. It also collects
/// the file's EXPRESS expressions, to be compiled later.
pub(super) struct Resolver {
    old: &'static Schema,
    new: &'static Schema,
    pub expressions: Vec<Question<'static>>,
    /// The indices in `expressions` of the expressions that are used as conditions. A condition
    /// must evaluate to TRUE or FALSE.
    pub conditions: Vec<usize>,
    /// The number of expressions in the mapping's earlier files. It is the index in
    /// [`Step::expressions`] at which this file's expressions start.
    offset: usize,
    /// The `[define]` table. A definition is removed while it is being expanded, so that a
    /// definition that uses itself is detected.
    definitions: BTreeMap<String, mapping::Value>,
    /// The number of values in the current `[[entity]]` table so far. Each use of a `[define]`
    /// entry counts all the values in that entry again.
    value_count: usize,
    /// The total length in bytes of the current `[[entity]]` table's expressions so far, counted
    /// after `[define]` entries and `{}` placeholders are expanded.
    text_bytes: usize,
}

/// The context of a value in a mapping file: where it is written, and which entity it applies to.
#[derive(Clone, Copy)]
pub(super) struct Scope<'s> {
    /// The entity, in the old schema, that the value applies to. The value is evaluated on
    /// instances of this entity.
    pub entity: EntityId,
    /// The file, entity and key, for error messages.
    pub place: &'s str,
    /// The text that replaces `{}` in expressions. It is empty where `{}` has no meaning.
    pub argument: &'s str,
    /// Whether the value is under an `also` key, which lists extra instances to create. Elsewhere,
    /// a bare `SELF` counts as reading all attributes of the old instance. Under `also`, it is just
    /// a reference and reads none.
    pub is_in_also: bool,
    /// The nesting depth of this value: how many other values and expanded `[define]` entries it is
    /// inside.
    pub depth: usize,
}

impl<'s> Scope<'s> {
    pub fn new(entity: EntityId, place: &'s str) -> Scope<'s> {
        Scope { entity, place, argument: "", is_in_also: false, depth: 0 }
    }
}

fn over_limit(what: &str) -> String {
    format!(
        "with its definitions expanded, the table exceeds the limit of {what}; move repeated work into `functions`"
    )
}

impl Resolver {
    /// Creates a resolver for the mapping file `file`. `step` must already contain the mapping's
    /// earlier files.
    pub fn new(step: &Step, file: &mapping::File) -> Resolver {
        Resolver {
            old: step.old_tables,
            new: step.new_tables,
            expressions: Vec::new(),
            conditions: Vec::new(),
            offset: step.expressions.len(),
            definitions: file.define.clone(),
            value_count: 0,
            text_bytes: 0,
        }
    }

    /// Resets the counts of expanded values and text bytes. The size limits apply to each
    /// `[[entity]]` table separately.
    pub fn reset_limits(&mut self) {
        (self.value_count, self.text_bytes) = (0, 0);
    }

    /// Returns `text` with the scope's argument in place of each `{}`.
    fn with_argument(&mut self, text: &str, scope: Scope) -> Checked<String> {
        self.text_bytes += text.len() + text.matches("{}").count() * scope.argument.len();
        if self.text_bytes > MAX_TEXT_BYTES {
            return Err(over_limit(&format!("{MAX_TEXT_BYTES} bytes of expressions")));
        }
        Ok(if scope.argument.is_empty() {
            text.to_owned()
        } else {
            text.replace("{}", scope.argument)
        })
    }

    /// Queues an expression for the compiler, and returns its index in [`Step::expressions`].
    fn expression(&mut self, text: &str, scope: Scope) -> usize {
        self.expressions.push(Question {
            entity: self.old.entity(scope.entity).name,
            expression: Source::new(scope.place, &text.replace(MODEL, "SELF")),
        });
        self.offset + self.expressions.len() - 1
    }

    /// Queues a condition for the compiler, and returns its index in [`Step::expressions`].
    pub fn condition(&mut self, text: &str, scope: Scope) -> Checked<usize> {
        let text = self.with_argument(text, scope)?;
        self.conditions.push(self.expressions.len());
        Ok(self.expression(&text, Scope { place: &format!("{}, when", scope.place), ..scope }))
    }

    /// Resolves the values that a mapping assigns to attributes of `target`, an entity of the new
    /// schema. If `target` is `None`, the attributes may belong to any entity of the new schema.
    pub fn settings(
        &mut self,
        target: Option<EntityId>,
        all: &BTreeMap<String, mapping::Value>,
        scope: Scope,
    ) -> Checked<Settings> {
        let one = |(name, value): (&String, _)| {
            explicit(self.new, target, name)?;
            let place = format!("{}, {name}", scope.place);
            Ok((name.clone(), self.value(value, Scope { place: &place, ..scope })?))
        };
        all.iter().map(one).collect()
    }

    pub fn value(&mut self, value: &mapping::Value, scope: Scope) -> Checked<Value> {
        self.value_count += 1;
        if self.value_count > MAX_VALUES {
            return Err(over_limit(&format!("{MAX_VALUES} values")));
        }
        if scope.depth == MAX_DEPTH {
            return Err(over_limit(&format!("{MAX_DEPTH} levels of nesting")));
        }
        let scope = Scope { depth: scope.depth + 1, ..scope };
        Ok(match value {
            mapping::Value::Expression(text) => {
                let text = self.with_argument(text, scope)?;
                self.computed(&text, scope)
            }
            mapping::Value::List(all) => Value::List(self.values(all, scope)?),
            mapping::Value::First(choices) => Value::First(self.values(&choices.first, scope)?),
            mapping::Value::Typed(typed) => Value::Typed(
                defined(self.new, &typed.ty)?,
                Box::new(self.value(&typed.value, scope)?),
            ),
            mapping::Value::Use(used) => self.expanded(used, scope)?,
            mapping::Value::Identifier(mapping::Identifier { identifier: name }) => {
                let ty = defined(self.new, name)?;
                express_runtime::tools::identifier_of(self.new, ty, 0).ok_or_else(|| {
                    format!("no knowledge file declares {name} as a type of identifiers")
                })?;
                Value::Identifier(ty)
            }
            mapping::Value::New(new) => match &new.each {
                Some(names) => {
                    let when = new.when.as_deref().unwrap_or("EXISTS({})");
                    let one =
                        |argument| self.instance(new, Some(when), Scope { argument, ..scope });
                    Value::List(names.split_whitespace().map(one).collect::<Checked<_>>()?)
                }
                None => self.instance(new, new.when.as_deref(), scope)?,
            },
        })
    }

    fn values(&mut self, all: &[mapping::Value], scope: Scope) -> Checked<Vec<Value>> {
        all.iter().map(|it| self.value(it, scope)).collect()
    }

    fn instance(&mut self, new: &mapping::New, when: Option<&str>, scope: Scope) -> Checked<Value> {
        let entity = concrete(self.new, &new.new)?;
        new.per_element.iter().try_for_each(|it| explicit(self.old, Some(scope.entity), it))?;
        Ok(Value::New {
            entity,
            when: when.map(|it| self.condition(it, scope)).transpose()?,
            per_element: new.per_element.clone(),
            settings: self.settings(Some(entity), &new.set, scope)?,
        })
    }

    /// Looks up the entry of the `[define]` table that `used` names, and resolves its value.
    fn expanded(&mut self, used: &mapping::Use, scope: Scope) -> Checked<Value> {
        let name = &used.name;
        let unknown = || format!("`{name}` is not in [define], or uses itself");
        let definition = self.definitions.remove(name).ok_or_else(unknown)?;
        let argument = used.of.as_ref().map(|it| self.with_argument(it, scope)).transpose()?;
        // Add the entries of `used.with` to the `[define]` table temporarily. Save any definitions
        // of the same names, to restore them afterwards.
        let shadowed: Vec<_> = used
            .with
            .iter()
            .map(|(key, it)| (key, self.definitions.insert(key.clone(), it.clone())))
            .collect();
        let argument = argument.as_deref().unwrap_or(scope.argument);
        let value = self.value(&definition, Scope { argument, ..scope })?;
        for (key, earlier) in shadowed {
            self.definitions.remove(key);
            self.definitions.extend(earlier.map(|it| (key.clone(), it)));
        }
        self.definitions.insert(name.clone(), definition);
        let sharing = match (used.once, used.once_per_instance) {
            (false, false) => return Ok(value),
            (false, true) => Sharing::OneInstance,
            (true, false) if value.is_constant() => Sharing::WholeModel,
            (true, false) => {
                return Err(format!(
                    "`{name}` reads an attribute, so it cannot be shared with `once = true`"
                ));
            }
            (true, true) => {
                return Err("only one of `once` and `once_per_instance` can be given".to_owned());
            }
        };
        Ok(Value::Once { key: format!("{} {name}", self.offset), sharing, value: Box::new(value) })
    }

    /// Converts the EXPRESS expression `text` to a `Value`, and works out which attributes of the
    /// old entity the expression reads.
    fn computed(&mut self, text: &str, scope: Scope) -> Value {
        let all = || attributes(self.old, scope.entity);
        if all().any(|it| it.is_explicit() && it.name.eq_ignore_ascii_case(text.trim())) {
            return Value::Attribute(text.trim().to_owned());
        }
        let outside_strings =
            text.split('\'').step_by(2).collect::<Vec<_>>().join(" ").replace(MODEL, "");
        let paths: Vec<&str> = outside_strings
            .split(|c: char| !c.is_ascii_alphanumeric() && !"_.\\".contains(c))
            .collect();
        // If the expression passes SELF to a function, that function may read any attribute. So a
        // bare `SELF` counts as reading all attributes, except under the mapping's `also` key.
        let is_read = |name: &str| {
            has(&paths, "SELF") && !scope.is_in_also
                || paths.iter().any(|path| has(&path.split(['.', '\\']).collect::<Vec<_>>(), name))
        };
        let reads = all().map(|it| it.name).filter(|it| is_read(it)).map(str::to_owned).collect();
        Value::Expression { index: self.expression(text, scope), reads }
    }
}
