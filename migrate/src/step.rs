//! A mapping whose names have been found in two schemas.

use express_engine::Query;
use express_runtime::AnySchema;
use express_runtime::private::tables::{EntityId, Schema, TypeId};

pub(super) struct Step {
    pub old: AnySchema,
    pub new: AnySchema,
    /// They last only as long as `old` and `new`, so nothing from them may leave the step.
    pub old_tables: &'static Schema,
    pub new_tables: &'static Schema,
    /// All expressions: the query of each one's file, and its position in that.
    pub expressions: Vec<(Query, usize)>,
    /// Of two that apply, the earlier counts.
    pub rules: Vec<Rule>,
    pub items: Vec<ItemRule>,
    /// What a value in a select is typed as, where its own type will not do.
    pub types: Vec<Retype>,
    /// What it is typed as in any case.
    pub retypes: Vec<Retype>,
    /// The keywords of the notes that leave the header's description.
    pub dropped_notes: Vec<String>,
    /// The old entities whose loss must be allowed; all, if the mapping does not say.
    pub precious: Option<Vec<EntityId>>,
}

#[derive(Clone, Copy)]
pub(super) struct Retype {
    pub old: TypeId,
    pub new: TypeId,
}

pub(super) struct Rule {
    /// Its file and its entity, for errors.
    pub place: String,
    pub entity: EntityId,
    pub when: Option<usize>,
    pub fate: Option<Fate>,
    /// `*` stands for all.
    pub drop_values: Vec<String>,
    /// Those of `drop_values` without which the model says something else.
    pub lose_values: Vec<String>,
    /// The attribute for each of whose elements there is an instance.
    pub split: Option<String>,
    /// The instances that are created beside it.
    pub also: Vec<Value>,
    pub set: Settings,
    pub default: Settings,
}

pub(super) type Settings = Vec<(String, Value)>;

pub(super) enum Fate {
    Becomes(EntityId),
    Inline(Inline),
    Drop(Decision),
}

pub(super) struct Inline {
    pub value: Value,
    /// What stands for it instead, in an attribute of that new type.
    pub by_type: Vec<(TypeId, Value)>,
}

/// What the mapping says of something that the new model lacks.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Decision {
    Undecided,
    Dropped,
    /// The rest of the model says something else without it.
    Lost,
}

pub(super) enum Value {
    /// An explicit attribute of the old instance.
    Attribute(String),
    /// A position in the query, and the explicit attributes that the expression names.
    Expression(usize, Vec<String>),
    List(Vec<Value>),
    Typed(TypeId, Box<Value>),
    /// An instance to create, if the condition at that position holds.
    New(EntityId, Option<usize>, Settings),
    /// The first that is not `?`.
    First(Vec<Value>),
    /// One value for the whole model, by a name that tells it from those of other files.
    Once(String, Box<Value>),
    /// A new identifier of this type.
    Identifier(TypeId),
}

pub(super) struct ItemRule {
    /// Empty for all, as is `names`.
    pub types: Vec<TypeId>,
    pub names: Vec<String>,
    /// The first that the new enumeration has is taken. If there is none at all, the value is dropped.
    pub becomes: Vec<String>,
    /// The first of these attributes that the instance has gets the old item's name, unless it is set.
    pub named_in: Vec<String>,
    /// Whether it holds even if the new enumeration has the item.
    pub always: bool,
}

pub(super) fn has(names: &[impl AsRef<str>], name: &str) -> bool {
    names.iter().any(|it| it.as_ref().eq_ignore_ascii_case(name))
}

impl Value {
    pub fn reads(&self, attribute: &str) -> bool {
        self.names_any(&|it| it.eq_ignore_ascii_case(attribute))
    }

    /// Whether it is the same for every instance.
    pub fn is_constant(&self) -> bool {
        !self.names_any(&|_| true)
    }

    fn names_any(&self, test: &dyn Fn(&str) -> bool) -> bool {
        match self {
            Value::Attribute(name) => test(name),
            Value::Expression(_, names) => names.iter().any(|it| test(it)),
            Value::List(all) | Value::First(all) => all.iter().any(|it| it.names_any(test)),
            Value::Identifier(_) => false,
            Value::Typed(_, value) | Value::Once(_, value) => value.names_any(test),
            Value::New(_, _, settings) => settings.iter().any(|(_, it)| it.names_any(test)),
        }
    }
}

impl Step {
    pub fn tables(&self) -> (&'static Schema, &'static Schema) {
        (self.old_tables, self.new_tables)
    }

    /// The new entity of the same name, if it can have instances.
    pub fn namesake(&self, entity: EntityId) -> Option<EntityId> {
        let (old, new) = self.tables();
        new.entity_named(old.entity(entity).name)
            .filter(|&it| !new.entity(it).is_abstract || old.entity(entity).is_abstract)
    }

    pub fn is_precious(&self, entities: &[EntityId]) -> bool {
        self.precious.as_ref().is_none_or(|all| all.iter().any(|it| entities.contains(it)))
    }

    fn item_rules(&self, ty: Option<TypeId>, item: &str) -> impl Iterator<Item = &ItemRule> {
        let is_its_type = move |rule: &ItemRule| {
            ty.is_some_and(|ty| self.old_tables.chain(ty).any(|it| rule.types.contains(&it)))
        };
        self.items.iter().filter(move |it| {
            (it.types.is_empty() || is_its_type(it))
                && (it.names.is_empty() || has(&it.names, item))
        })
    }

    /// Whether an item is replaced even though the new enumeration has its name.
    pub fn replaces(&self, ty: Option<TypeId>, item: &str) -> bool {
        self.items.iter().any(|it| it.always && has(&it.names, item))
            && self.item_rules(ty, item).any(|it| it.always)
    }

    /// The rule for an item that cannot stay, with the one of `items` that it becomes.
    pub fn item_rule(
        &self,
        ty: Option<TypeId>,
        item: &str,
        items: &[&'static str],
    ) -> Option<(&ItemRule, Option<&'static str>)> {
        let own = self.item_rules(ty, item);
        let found = |name: &String| items.iter().find(|it| it.eq_ignore_ascii_case(name)).copied();
        own.map(|rule| (rule, rule.becomes.iter().find_map(found)))
            .find(|(rule, item)| item.is_some() || rule.becomes.is_empty())
    }
}
