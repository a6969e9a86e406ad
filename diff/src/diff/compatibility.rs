//! Decides whether every value of an old type is still a valid value of a new type.

use super::versions::Versions;
use crate::names::{missing, same};
use crate::outline::{Aggregate, Outline, Type};

/// Returns `ty` with each defined type replaced by its definition, until the element type is a
/// simple type, an entity, an enumeration or a select.
pub(super) fn unfolded(outline: &Outline, ty: &Type) -> Type {
    let mut ty = ty.clone();
    // The number of rounds is limited, because a type can be a list of itself.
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

    pub(super) fn is_unique(&self) -> bool {
        self.unique || self.kind == "SET"
    }

    pub(super) fn keeps_sizes_of(&self, old: &Aggregate) -> bool {
        match self.sizes().zip(old.sizes()) {
            Some((new, old)) => new.0 <= old.0 && new.1 >= old.1,
            None => {
                (&self.low, &self.high) == (&old.low, &old.high)
                    || self.sizes() == Some((0, i64::MAX))
            }
        }
    }

    pub(super) fn keeps_elements_of(&self, old: &Aggregate) -> bool {
        (old.is_unique() || !self.is_unique()) && (self.optional || !old.optional)
    }
}

impl Versions<'_> {
    /// Returns whether every value that was valid for `old` is valid for `new`, as it is written in
    /// the file.
    pub(super) fn accepts(self, old: &Type, new: &Type) -> bool {
        let before = unfolded(self.old, old);
        let after = unfolded(self.new, new);
        let mut levels = before.aggregates.iter().zip(&after.aggregates);
        before.aggregates.len() == after.aggregates.len()
            && levels.all(|(old, new)| new.keeps_sizes_of(old) && new.keeps_elements_of(old))
            && self.accepts_base(&before, &after)
            && !self.gains_rules(old, new)
    }

    pub(super) fn gains_rules(self, old: &Type, new: &Type) -> bool {
        let rules = |outline: &Outline, ty: &Type| -> Vec<String> {
            outline
                .chain(&ty.name)
                .flat_map(|it| &it.rules)
                .map(|rule| rule.body.fingerprint.clone())
                .collect()
        };
        !missing(&rules(self.new, new), &rules(self.old, old)).is_empty()
    }

    fn accepts_base(self, old: &Type, new: &Type) -> bool {
        let items = |outline: &Outline, ty: &Type| {
            outline.defined(&ty.name).and_then(|it| it.items.clone())
        };
        if let Some(before) = items(self.old, old) {
            return items(self.new, new).is_some_and(|after| missing(&before, &after).is_empty());
        }
        if let Some(held) = self
            .old
            .leaves(&old.name)
            .or_else(|| self.old.entity(&old.name).map(|_| vec![&*old.name]))
        {
            let selected = self.new.leaves(&new.name);
            let is_select = selected.is_some();
            let places = selected.unwrap_or_else(|| vec![&new.name]);
            // A file writes the name of a value's type only in a select, so a typed value needs a
            // select in the new schema too.
            let fits = |leaf: &&str| {
                self.new.is_among(&places, leaf) && (is_select || self.old.entity(leaf).is_some())
            };
            return held.iter().all(fits);
        }
        let is_as_wide = match (old.width.parse::<u64>(), new.width.parse::<u64>()) {
            _ if new.width.is_empty() || new.name == "REAL" => true,
            (Ok(before), Ok(after)) if !new.fixed => after >= before,
            _ => old.width == new.width && (old.fixed || !new.fixed),
        };
        let is_wider = matches!(
            (&*old.name, &*new.name),
            ("INTEGER" | "REAL", "NUMBER") | ("BOOLEAN", "LOGICAL")
        );
        is_as_wide && (same(&old.name, &new.name) || is_wider)
    }
}

/// Returns whether attributes of the two types have the same Rust type.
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
