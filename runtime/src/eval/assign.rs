//! Assigns to a part of a variable, as in `a[1].b := x`, and implements INSERT and REMOVE.

use super::value::{Collection, Value, fail};
use crate::budget::spend;
use crate::fault::Fault;
use crate::limits;
use crate::tables::{AttributeId, Kind};

/// One qualifier on the left of `:=`: `[index]`, `[first:last]` or `.attribute`.
pub enum Step<'a, 'm> {
    Index(Value<'m>),
    Range(Value<'m>, Value<'m>),
    /// The qualifier `.attribute`. Several entities may declare an attribute of that name, so the
    /// list holds every candidate. The assignment goes to the first candidate that the instance
    /// has.
    Attribute(&'a [AttributeId]),
}

impl<'m> Step<'_, 'm> {
    pub fn at(index: impl Into<Value<'m>>) -> Self {
        Step::Index(index.into())
    }

    pub fn range(first: impl Into<Value<'m>>, last: impl Into<Value<'m>>) -> Self {
        Step::Range(first.into(), last.into())
    }
}

impl<'m> Value<'m> {
    /// Assigns `value` to the part of `self` that `path` leads to. If a value along the path is
    /// indeterminate (`?` in EXPRESS), nothing is assigned.
    pub fn assign(&mut self, path: &[Step<'_, 'm>], value: Value<'m>) {
        if value.depth() + path.len() > limits::NESTING {
            *self = fail(Fault::TooLarge);
            return;
        }
        let Some((step, rest)) = path.split_first() else { return *self = value };
        let depth = value.depth() + rest.len();
        match step {
            Step::Index(index) | Step::Range(index, _) if !self.exists() || !index.exists() => {
                *self = Value::Indeterminate
            }
            Step::Index(index) if self.kind().is_some() => {
                match (self.position(index), self.collection_mut()) {
                    (Some(position), Some(collection)) if position < collection.items.len() => {
                        collection.index.take();
                        collection.admit(depth);
                        collection.items[position].assign(rest, value);
                    }
                    // Assigning to the index just past the end of a list appends to it. Some
                    // official schemas fill an empty list in this way.
                    (Some(position), Some(collection))
                        if position == collection.items.len()
                            && rest.is_empty()
                            && collection.kind != Kind::Array =>
                    {
                        collection.push(value);
                    }
                    _ => *self = fail(Fault::NoSuchElement),
                }
            }
            Step::Index(index) => {
                *self =
                    self.spliced(index, index, &value).unwrap_or_else(|| fail(Fault::NoSuchElement))
            }
            Step::Range(first, last) => {
                *self =
                    self.spliced(first, last, &value).unwrap_or_else(|| fail(Fault::NoSuchElement))
            }
            Step::Attribute(attributes) => {
                let Some(built) = self.built_mut() else { return };
                match attributes.iter().find_map(|&id| built.shape.member(id)?.slot()) {
                    Some(slot) => {
                        built.depth = built.depth.max(depth + 1);
                        built.values[slot].assign(rest, value);
                    }
                    None => {
                        *self = fail(Fault::NoResult(
                            "it assigns to an attribute that is derived or inverse, or that the instance lacks",
                        ))
                    }
                }
            }
        }
    }

    /// If an ARRAY variable is still indeterminate (`?` in EXPRESS), makes it an array of
    /// indeterminate elements, so that they can be assigned. `dimensions` has the first and last
    /// index of each dimension.
    pub fn allocate(&mut self, dimensions: &[(Value<'m>, Value<'m>)]) {
        if !self.exists() {
            let wrap = |element, (low, high): &(Value<'m>, Value<'m>)| {
                Value::repeated(&[(element, high - low + 1)]).into_array(low)
            };
            *self = dimensions.iter().rfold(Value::Indeterminate, wrap);
        }
    }

    /// Calls `change` with the list `self` and `position`. If either is indeterminate (`?` in
    /// EXPRESS), the list becomes indeterminate instead. `change` must return false if the position
    /// is out of range, and that stops the evaluation.
    fn change_list(
        &mut self,
        position: &Value,
        change: impl FnOnce(&mut Collection<'m>, usize) -> bool,
    ) {
        let is_changed = match (position.integer(), self.collection_mut()) {
            (Some(position), Some(list)) => {
                usize::try_from(position).is_ok_and(|position| change(list, position))
            }
            _ => return *self = Value::Indeterminate,
        };
        if !is_changed {
            *self = fail(Fault::NoSuchElement);
        }
    }

    /// Runs INSERT: puts `element` after the element at `position`, or at the start if `position`
    /// is 0.
    pub fn insert(&mut self, element: Value<'m>, position: impl Into<Value<'m>>) {
        self.change_list(&position.into(), |list, position| {
            (position <= list.items.len()).then(|| list.insert(position, element)).is_some()
        });
    }

    /// Runs REMOVE: deletes the element at `position`, counted from 1.
    pub fn remove(&mut self, position: impl Into<Value<'m>>) {
        self.change_list(&position.into(), |list, position| {
            list.index.take();
            spend(list.items.len().saturating_sub(position) / 16);
            (1..=list.items.len())
                .contains(&position)
                .then(|| list.items.remove(position - 1))
                .is_some()
        });
    }
}
