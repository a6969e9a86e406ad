//! A mapping whose names have been looked up in the old and the new schema.

use express_engine::Query;
use express_runtime::AnySchema;
use express_runtime::private::tables::{EntityId, Schema, TypeId};

use crate::mapping::Policy;

/// One step of a migration: from a schema to the next, by one mapping.
pub(super) struct Step {
    pub old: AnySchema,
    pub new: AnySchema,
    /// The tables of the schema `old`. The `'static` lifetime is not real: these tables are valid
    /// only while `old` is alive. Likewise, `new_tables` is valid only while `new` is alive. So no
    /// reference into either may outlive this `Step`.
    pub old_tables: &'static Schema,
    pub new_tables: &'static Schema,
    /// Every EXPRESS expression of the mapping. The expressions of one file are compiled into one
    /// `Query`, so each entry holds that query and the expression's index in it.
    pub expressions: Vec<(Query, usize)>,
    /// The rules from the mapping's `[[entity]]` tables, highest priority first. Where two rules
    /// apply, the earlier rule wins.
    pub rules: Vec<Rule>,
    pub items: Vec<ItemRule>,
    /// The mapping's `[types]` table, which holds fallback types for SELECT values. An entry maps
    /// an old type to a new type. It is used only if a value no longer fits its original type in
    /// the new schema.
    pub types: Vec<Retype>,
    /// The mapping's `[retype]` table, which forces SELECT values to change type. An entry maps an
    /// old type to a new type. It is used even if a value still fits its original type.
    pub retypes: Vec<Retype>,
    /// The changes of type that the mapping calls harmless.
    pub conversions: Vec<Conversion>,
    /// Decides whether automatic changes count as a loss of information. These are the changes that
    /// no mapping rule asks for, such as shortening a string to fit its new type.
    pub policy: Policy,
    /// The keywords of the notes to remove from the description in the file's header. For example,
    /// `ViewDefinition` is the keyword of the note `ViewDefinition [CoordinationView]`.
    pub dropped_notes: Vec<String>,
    /// The old entities for which dropping an instance counts as a loss of information. `None`
    /// means all entities.
    pub precious: Option<Vec<EntityId>>,
}

/// An entry of a mapping file's `[types]` or `[retype]` table. It gives a new defined type to the
/// SELECT values that have a certain old type.
#[derive(Clone, Copy)]
pub(super) struct Retype {
    pub old: TypeId,
    pub new: TypeId,
    pub policy: Policy,
}

/// The mapping's reason why it is harmless for a value to change from any of the `old` types to any
/// of the `new` types.
pub(super) struct Conversion {
    pub old: Vec<TypeId>,
    pub new: Vec<TypeId>,
    pub reason: String,
}

/// Says why a change to an instance, or to one of its values, is harmless.
pub(super) struct Reason {
    /// The old attribute that the reason is about, or `None` for the instance as a whole.
    pub attribute: Option<String>,
    /// The index in [`Step::expressions`] of a condition. If there is one, this reason applies only
    /// to the instances for which the condition is TRUE.
    pub when: Option<usize>,
    pub text: String,
}

/// A mapping rule for one old entity. It comes from an `[[entity]]` table of a mapping file. A
/// table that names several entities gives one `Rule` for each.
pub(super) struct Rule {
    /// The file and the entity's name, for error messages.
    pub place: String,
    pub entity: EntityId,
    /// The index in [`Step::expressions`] of the condition under which the rule applies.
    pub when: Option<usize>,
    pub fate: Option<Fate>,
    /// The old attributes whose values are dropped. `*` means all attributes.
    pub drop_values: Vec<String>,
    /// A subset of `drop_values`: the attributes for which dropping the value counts as a loss of
    /// information.
    pub lose_values: Vec<String>,
    /// The name of a list attribute by which to split each old instance. The new model gets one
    /// instance for each element of that list.
    pub split: Option<String>,
    /// Further instances to create for each old instance.
    pub also: Vec<Value>,
    pub set: Settings,
    pub default: Settings,
    pub reasons: Vec<Reason>,
    /// A warning that the report gives for each instance that is kept.
    pub warning: Option<String>,
    pub policy: Policy,
}

/// The values that a mapping assigns to attributes in the new model, as pairs of attribute name and
/// value.
pub(super) type Settings = Vec<(String, Value)>;

/// What becomes of an instance as a whole.
pub(super) enum Fate {
    Becomes(EntityId),
    Inline(Inline),
    Drop(Decision),
}

/// The value that replaces each reference to an instance, where the mapping removes the instance in
/// favour of a plain value.
pub(super) struct Inline {
    pub value: Value,
    /// Replacements for particular attribute types. `(ty, other)` means: if the referring attribute
    /// has the type `ty` in the new schema, use `other` in place of `value`.
    pub by_type: Vec<(TypeId, Value)>,
}

/// What the mapping says about an old instance or value that is not carried over to the new model.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Decision {
    /// The mapping does not mention the instance or value.
    Undecided,
    /// The mapping drops the instance or value on purpose.
    Dropped,
    /// The mapping drops the instance or value, and declares this a loss of information because the
    /// model's meaning changes.
    Lost,
}

/// A value that the mapping assigns to an attribute. The names in the value have already been
/// looked up in the schemas.
pub(super) enum Value {
    /// An explicit attribute of the old instance.
    Attribute(String),
    /// An EXPRESS expression. `index` points into [`Step::expressions`], and `reads` lists the
    /// attributes of the old instance that the expression names.
    Expression {
        index: usize,
        reads: Vec<String>,
    },
    List(Vec<Value>),
    Typed(TypeId, Box<Value>),
    /// A new instance of `entity`. If the condition `when` is not TRUE, no instance is created and
    /// the value is unset.
    ///
    /// If `per_element` names an old attribute, the value is a list instead, with one new instance
    /// for each element of that attribute.
    New {
        entity: EntityId,
        when: Option<usize>,
        per_element: Option<String>,
        settings: Settings,
    },
    /// The first of these values that is not indeterminate (`?` in EXPRESS).
    First(Vec<Value>),
    /// A value that is computed at its first use, and is then reused. `key` identifies it among the
    /// values of all mapping files.
    Once {
        key: String,
        sharing: Sharing,
        value: Box<Value>,
    },
    /// A newly generated unique identifier, such as a UUID, of this type.
    Identifier(TypeId),
}

/// How widely a value that is computed only once is reused: in the whole model, or only for one old
/// instance.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sharing {
    WholeModel,
    /// The value is computed once for each old instance, and reused only for that instance.
    OneInstance,
}

/// An `[[item]]` table, which says what becomes of some enumeration items.
pub(super) struct ItemRule {
    /// The old enumerations that the rule applies to. Empty means all enumerations.
    pub types: Vec<TypeId>,
    /// The old items that the rule applies to. Empty means all items.
    pub names: Vec<String>,
    /// Candidates for the replacement item, in order of preference. The value becomes the first
    /// candidate that exists in the new enumeration. If this list is empty, the value is dropped.
    pub becomes: Vec<String>,
    /// Attributes in which the old item's name can be saved as text, in order of preference. The
    /// first attribute that exists in the new entity is chosen. The name is saved there only if
    /// that attribute is unset.
    pub named_in: Vec<String>,
    /// Whether the rule applies even if the new enumeration still has the old item.
    pub always: bool,
    /// Why the change is harmless. If `named_in` is not empty, this reason applies only when the
    /// old item's name was actually saved in one of those attributes.
    pub reason: Option<String>,
    pub policy: Policy,
}

/// Returns whether `names` contains `name`, ignoring letter case.
pub(super) fn has(names: &[impl AsRef<str>], name: &str) -> bool {
    names.iter().any(|it| it.as_ref().eq_ignore_ascii_case(name))
}

impl Value {
    pub fn reads(&self, attribute: &str) -> bool {
        self.names_any(&|it| it.eq_ignore_ascii_case(attribute))
    }

    /// Returns whether the value reads no attribute of the old instance.
    pub fn is_constant(&self) -> bool {
        !self.names_any(&|_| true)
    }

    fn names_any(&self, test: &dyn Fn(&str) -> bool) -> bool {
        match self {
            Value::Attribute(name) => test(name),
            Value::Expression { reads, .. } => reads.iter().any(|it| test(it)),
            Value::List(all) | Value::First(all) => all.iter().any(|it| it.names_any(test)),
            Value::Identifier(_) => false,
            Value::Typed(_, value) | Value::Once { value, .. } => value.names_any(test),
            Value::New { settings, .. } => settings.iter().any(|(_, it)| it.names_any(test)),
        }
    }
}

impl Step {
    pub fn tables(&self) -> (&'static Schema, &'static Schema) {
        (self.old_tables, self.new_tables)
    }

    /// Returns the entity of the new schema that has the same name as the old `entity`. Returns
    /// `None` if there is no such entity, or if it has become abstract.
    pub fn namesake(&self, entity: EntityId) -> Option<EntityId> {
        let (old, new) = self.tables();
        new.entity_named(old.entity(entity).name)
            .filter(|&it| !new.entity(it).is_abstract || old.entity(entity).is_abstract)
    }

    /// Returns whether one of the two types is defined as the other, directly or indirectly. In
    /// `TYPE radius = len;` every radius is a length, so the value means the same under both names.
    pub fn are_related(&self, old: TypeId, new: TypeId) -> bool {
        let (before, after) = self.tables();
        let is_same =
            |old, new| before.defined(old).name.eq_ignore_ascii_case(after.defined(new).name);
        before.chain(old).any(|it| is_same(it, new)) || after.chain(new).any(|it| is_same(old, it))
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

    /// Returns whether a rule with `always = true` applies to the enumeration item.
    pub fn replaces(&self, ty: Option<TypeId>, item: &str) -> bool {
        self.items.iter().any(|it| it.always && has(&it.names, item))
            && self.item_rules(ty, item).any(|it| it.always)
    }

    /// Finds the mapping's rule for an old enumeration item. Returns the rule, and the item that
    /// replaces the old one. The replacement is one of `items`, the new enumeration's items, or
    /// `None` if the rule drops the value.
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
