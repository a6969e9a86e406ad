//! Decides whether every value of an old type is still a valid value of a new type.

use super::admission::Admitted;
use super::versions::Versions;
use crate::names::{missing, same};
use crate::outline::{Aggregate, Aspect, DefinedType, Outline, Rule, Type};
use crate::sides::Both;

/// Returns `ty` with each defined type replaced by its definition. This repeats until the innermost
/// type is a simple type, an entity, an ENUMERATION or a SELECT. For example, with `TYPE size =
/// REAL`, `LIST OF size` becomes `LIST OF REAL`.
pub(super) fn unfolded(outline: &Outline, ty: &Type) -> Type {
    let mut ty = ty.clone();
    // Limit the number of iterations, because a recursive type such as `TYPE t = LIST OF t` would
    // unfold forever.
    for _ in 0..16 {
        let Some(inner) = outline.chain(&ty.name).last().and_then(|it| it.underlying.as_ref())
        else {
            break;
        };
        ty = Type {
            aggregates: [ty.aggregates, inner.aggregates.clone()].concat(),
            ..inner.clone()
        };
    }
    if let Some(last) = outline.chain(&ty.name).last() {
        ty.name = last.name.clone();
    }
    ty
}

impl Aggregate {
    /// Returns the least and the greatest number of elements, or `None` if a bound is an
    /// expression.
    pub(super) fn sizes(&self) -> Option<(i64, i64)> {
        let low = self.low.parse::<i64>().ok()?;
        let high = if self.high == "?" { i64::MAX } else { self.high.parse().ok()? };
        let length = high.saturating_sub(low).saturating_add(1);
        Some(if self.kind == "ARRAY" && high < i64::MAX { (length, length) } else { (low, high) })
    }

    pub(in crate::diff) fn is_unique(&self) -> bool {
        self.unique || self.kind == "SET"
    }

    pub(super) fn keeps_sizes_of(&self, old: &Aggregate) -> bool {
        match self.sizes().zip(old.sizes()) {
            Some((new, old)) => new.0 <= old.0 && new.1 >= old.1,
            None => {
                // The bounds of an ARRAY are its first and last index, but other aggregates' bounds
                // limit the number of elements. So equal bounds prove nothing if only one of the
                // two is an ARRAY.
                (&self.low, &self.high, self.kind == "ARRAY")
                    == (&old.low, &old.high, old.kind == "ARRAY")
                    || self.sizes() == Some((0, i64::MAX))
            }
        }
    }

    pub(super) fn keeps_elements_of(&self, old: &Aggregate) -> bool {
        (old.is_unique() || !self.is_unique()) && (self.optional || !old.optional)
    }
}

impl Versions<'_> {
    /// Returns whether every value of the type `old` is also a valid value of the type `new`,
    /// without any change to how a file writes the value.
    pub(super) fn accepts(self, old: &Type, new: &Type) -> bool {
        let before = unfolded(self.old, old);
        let after = unfolded(self.new, new);
        let mut levels = before.aggregates.iter().zip(&after.aggregates);
        before.aggregates.len() == after.aggregates.len()
            && levels.all(|(old, new)| new.keeps_sizes_of(old) && new.keeps_elements_of(old))
            && self.accepts_base(&before, &after)
            && !self.gains_rules(old, new)
    }

    /// Returns whether changing a value's type from `old` to `new` adds a check that the value must
    /// pass. The checks considered are the WHERE rules and the computed bounds of defined types.
    pub(super) fn gains_rules(self, old: &Type, new: &Type) -> bool {
        let before = defined_types(self.old, old);
        let is_known = |depth: usize, rule: &Rule| {
            let old_rules =
                before.iter().filter(|it| it.depth == depth).flat_map(|it| &it.defined.rules);
            is_self_contained(rule)
                && old_rules.map(|it| &it.body.fingerprint).any(|it| *it == rule.body.fingerprint)
        };
        let has_same_values = || same_type(&unfolded(self.old, old), &unfolded(self.new, new));
        defined_types(self.new, new).iter().any(|&Nested { depth, defined }| {
            // Skip a defined type that the value already had in the old schema. Changes to that
            // type are reported when its own declaration is compared.
            let is_gained =
                !before.iter().any(|it| it.depth == depth && same(&it.defined.name, &defined.name));
            let has_new_rule =
                defined.rules.iter().any(|rule| !(is_known(depth, rule) && has_same_values()));
            is_gained
                && (has_new_rule
                    || defined.underlying.as_ref().is_some_and(Type::has_computed_bounds))
        })
    }

    /// Returns whether every value of the type `old` is also a valid value of the type `new`. Each
    /// of the two names an ENUMERATION, a SELECT or an entity.
    fn accepts_named(self, old: &String, new: &str) -> bool {
        let items = |outline: &'_ Outline, name: &str| {
            outline.defined(name).and_then(|it| it.items.clone())
        };
        match items(self.old, old) {
            Some(before) => {
                items(self.new, new).is_some_and(|after| missing(&before, &after).is_empty())
            }
            // If both versions name the same select, accept it here. A change to its members is
            // reported once, at the select's own declaration.
            None if same(old, new)
                && self.old.select_members(old).and(self.new.select_members(new)).is_some() =>
            {
                true
            }
            None => {
                Admitted::by(self.new, new).covers(self.old, self.new, std::slice::from_ref(old))
            }
        }
    }

    /// Returns whether the element type of `new` accepts every value of the element type of `old`.
    /// Both types must come from `unfolded`, which replaces defined types by their definitions.
    fn accepts_base(self, old: &Type, new: &Type) -> bool {
        if self.old.entity(&old.name).is_some() || self.old.defined(&old.name).is_some() {
            let key = Both { old: old.name.clone(), new: new.name.clone() };
            let mut known = self.accepted_types.borrow_mut();
            return *known.entry(key).or_insert_with(|| self.accepts_named(&old.name, &new.name));
        }
        let is_as_wide = match (old.width.parse::<u64>(), new.width.parse::<u64>()) {
            _ if new.width.is_empty() || new.name == "REAL" => true,
            (Ok(before), Ok(after)) if !new.fixed => after >= before,
            _ => old.width == new.width && (old.fixed || !new.fixed),
        };
        is_as_wide && (same(&old.name, &new.name) || is_wider_simple_type(&old.name, &new.name))
    }
}

/// Returns whether the simple type `new` has all the values of the simple type `old`, and more. For
/// example, NUMBER is wider than INTEGER.
pub(super) fn is_wider_simple_type(old: &str, new: &str) -> bool {
    matches!((old, new), ("INTEGER" | "REAL", "NUMBER") | ("BOOLEAN", "LOGICAL"))
}

/// A defined type that applies to a value, or to the value's elements at some nesting depth.
struct Nested<'a> {
    /// The number of aggregates around the values of this type: 1 for `length` in `LIST OF length`.
    depth: usize,
    defined: &'a DefinedType,
}

/// Returns the defined types that apply to a value of `ty`, including the types of its elements at
/// any depth.
fn defined_types<'a>(outline: &'a Outline, ty: &Type) -> Vec<Nested<'a>> {
    let outermost =
        outline.defined(&ty.name).map(|defined| Nested { depth: ty.aggregates.len(), defined });
    let inner = |outer: &Nested<'a>| {
        let ty = outer.defined.underlying.as_ref()?;
        Some(Nested {
            depth: outer.depth + ty.aggregates.len(),
            defined: outline.defined(&ty.name)?,
        })
    };
    // Limit the length of the result, because a recursive type such as `TYPE t = LIST OF t` would
    // give an endless sequence.
    std::iter::successors(outermost, inner).take(128).collect()
}

/// Returns whether the result of a defined type's WHERE rule depends only on the value being
/// checked, and on no other part of the schema.
fn is_self_contained(rule: &Rule) -> bool {
    rule.body.analysis.as_ref().is_some_and(|it| {
        it.references.is_empty() && it.needs.is_empty() && !it.observes.contains(&Aspect::ItemOrder)
    })
}

/// Returns whether the EXPRESS attribute types `old` and `new` become the same Rust type in
/// generated code.
pub(super) fn same_in_rust(old: &Type, new: &Type) -> bool {
    let shape = |ty: &Type| {
        let name = if ty.name == "NUMBER" { "REAL" } else { &ty.name };
        (name.to_ascii_lowercase(), ty.aggregates.iter().map(|it| it.optional).collect::<Vec<_>>())
    };
    shape(old) == shape(new)
}

pub(super) fn same_type(old: &Type, new: &Type) -> bool {
    same(&old.to_string(), &new.to_string())
}
