//! Decides what one `[[entity]]` table of a mapping does to the value of one old attribute.

use express_parser::ast::{BinaryOp, Expr, ExprKind, UnaryOp};
use express_parser::schema::{AttributeId, EntityId};
use express_parser::tools::parse_expression;

use super::values::{is_copy_of, mentions, reads_indirectly};
use crate::diff::decisions::{EntityRule, Names};
use crate::diff::successors::words;
use crate::names::same;

/// A mapping's `[[entity]]` table, as it applies to one attribute.
pub(super) struct Table<'a> {
    pub rule: &'a EntityRule,
    /// The old entity that the table names.
    pub entity: EntityId,
    /// The attribute's name in the entity that the table names.
    pub name: &'a str,
    /// The value that the table's `set` gives to the new attribute that continues this attribute.
    pub new_value: Option<&'a toml::Value>,
    /// The values in `set` that are computed from the attribute alone, if `keeps_meaning` lists it.
    pub tidied: Vec<&'a toml::Value>,
    /// Whether the table's `becomes` turns the instances into a different entity. It is false if
    /// `becomes` only gives the entity's new name.
    pub converts_entity: bool,
    /// Whether `becomes` turns the instances into an entity that does not inherit the attribute. The
    /// table's `set` and `drop_values` then say nothing about the attribute's meaning.
    pub is_for_other_entity: bool,
    /// Whether the table's condition may read the attribute without naming it, through `SELF` or through
    /// a derived attribute.
    pub tests_indirectly: bool,
    /// Whether the attribute has moved from the entity that the table names down to the subtype whose
    /// attribute is being followed. A migration then keeps the value, even if `drop_values` lists it.
    pub has_moved_down: bool,
}

impl Table<'_> {
    pub fn is_read_by(&self, value: &toml::Value) -> bool {
        mentions(value, self.name)
    }

    /// Whether `value`, which is in the table's `set`, is the attribute's value, unchanged or only tidied.
    /// If the table computes several values from this attribute alone, none of them counts as tidied.
    pub fn is_copied_by(&self, value: &toml::Value) -> bool {
        is_copy_of(value, self.name) || self.tidied == [value]
    }

    /// Whether the table always copies the attribute's value to a new attribute.
    pub fn copies(&self) -> bool {
        self.rule.when.is_none() && self.rule.set.values().any(|it| self.is_copied_by(it))
    }

    /// Whether the table computes any new value from the attribute.
    pub fn reads(&self) -> bool {
        !self.converts_entity && self.rule.set.values().any(|it| self.is_read_by(it))
    }

    /// Whether the table's `set` uses the attribute for something other than a copy.
    pub fn computes_from_attribute(&self) -> bool {
        self.rule.set.values().any(|it| self.is_read_by(it) && !self.is_copied_by(it))
    }

    /// Whether setting a new attribute to `value` gives that attribute another meaning than the old one has.
    ///
    /// A table with a `when` counts too, since it may change a convention, as when -1 stands for "unknown".
    /// But if it only unsets the attribute, it counts only if the condition depends on the attribute's value.
    pub fn changes(&self, value: &toml::Value) -> bool {
        let is_input = self.is_read_by(value) || reads_indirectly(value);
        // If an unrelated entity's attribute is filled from elsewhere, that says nothing about the
        // meaning of the old value.
        let is_unrelated = self.is_for_other_entity && !is_input;
        (value.as_str() != Some("?") || self.applies_by_value())
            && !is_unrelated
            && !is_copy_of(value, self.name)
            && !only_tidies(self.rule, self.name)
    }

    /// Whether the table drops the attribute's value in a way that shows a change of meaning. It does not
    /// if the table only tidies, has an unrelated condition, or is for an unrelated entity. `remains` says
    /// whether the next version has an attribute of the same name.
    fn drops(&self, remains: bool) -> bool {
        // `*` stands for the attributes that do not remain.
        let is_in = |names: &Names| match remains {
            true => !self.has_moved_down && names.listed().any(|it| same(it, self.name)),
            false => names.has(self.name),
        };
        (is_in(&self.rule.drop_values) || is_in(&self.rule.lose_values))
            && self.applies_by_value()
            && !self.is_for_other_entity
            && !only_tidies(self.rule, self.name)
    }

    /// Whether the table has no condition, or a condition that depends on the attribute's value. To unset
    /// the attribute under any other condition says nothing about what its values mean.
    fn applies_by_value(&self) -> bool {
        self.rule
            .when
            .as_ref()
            .is_none_or(|when| self.tests_indirectly || tests_value(when, self.name))
    }
}

/// Whether one of `tables` drops the value of their attribute, or gives another value to `namesake`, the
/// new attribute of the same name.
pub(super) fn is_replaced(tables: &[Table], namesake: Option<AttributeId>) -> bool {
    tables.iter().any(|table| {
        table.drops(namesake.is_some()) || table.new_value.is_some_and(|it| table.changes(it))
    })
}

/// Whether `tables` copy the value of their attribute to a new attribute, and do nothing else with it.
pub(super) fn is_only_renamed(tables: &[Table]) -> bool {
    let does_more = |table: &Table| table.drops(false) || table.computes_from_attribute();
    tables.iter().any(|it| it.copies() && !it.converts_entity) && !tables.iter().any(does_more)
}

/// Whether `rule` leaves the meaning of the attribute `name` as it is, although it may set or drop its
/// value. That holds if `keeps_meaning` lists the attribute, or if the table only applies where the
/// attribute has no value.
pub(super) fn only_tidies(rule: &EntityRule, name: &str) -> bool {
    let condition = || parse_expression(rule.when.as_ref()?);
    rule.keeps_meaning.has(name) || condition().is_some_and(|it| requires_unset(&it, name))
}

/// Whether `condition` can be TRUE only if the attribute `name` has no value, as in
/// `(size > 0) AND NOT EXISTS(name)`.
fn requires_unset(condition: &Expr, name: &str) -> bool {
    let is_attribute = |it: &Expr| match &it.kind {
        ExprKind::Name(it) => same(&it.text, name),
        ExprKind::Attribute(base, it) => {
            matches!(base.kind, ExprKind::SelfValue) && same(&it.text, name)
        }
        _ => false,
    };
    match &condition.kind {
        ExprKind::Binary(BinaryOp::And, left, right) => {
            requires_unset(left, name) || requires_unset(right, name)
        }
        ExprKind::Unary(UnaryOp::Not, operand) => matches!(
            &operand.kind,
            ExprKind::Call(function, arguments)
                if same(&function.text, "EXISTS") && arguments.iter().all(is_attribute)
        ),
        _ => false,
    }
}

/// Whether the EXPRESS expression `condition` depends on the value of the attribute `name`. It does
/// in `x = -1`, but not in `EXISTS(x)`.
fn tests_value(condition: &str, name: &str) -> bool {
    let condition = toml::Value::from(condition);
    let mut words = words(&condition);
    words.retain(|it| !it.is_empty());
    let previous = std::iter::once(&"").chain(&words);
    previous.zip(&words).any(|(previous, word)| same(word, name) && !same(previous, "EXISTS"))
}
