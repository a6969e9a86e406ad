//! Assignment to a part of a variable, INSERT and REMOVE.

use super::value::{Collection, Value, fail};
use crate::budget::spend;
use crate::fault::Fault;
use crate::limits;
use crate::tables::{AttributeId, Kind};

/// A qualifier on the left of `:=`.
pub enum Step<'a, 'm> {
    Index(Value<'m>),
    Range(Value<'m>, Value<'m>),
    /// The first of these that the instance has.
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
    /// `self.path := value`. A `?` on the way takes the assignment and stays `?`.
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
                    // Schemas fill an empty list by assigning to the place after its end.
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

    /// Gives an ARRAY variable that is still `?` its places, with these bounds for each dimension.
    pub fn allocate(&mut self, dimensions: &[(Value<'m>, Value<'m>)]) {
        if !self.exists() {
            let wrap = |element, (low, high): &(Value<'m>, Value<'m>)| {
                Value::repeated(&[(element, high - low + 1)]).into_array(low)
            };
            *self = dimensions.iter().rfold(Value::Indeterminate, wrap);
        }
    }

    /// Runs `change` on a list and a position in it, if both exist.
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

    /// INSERT: after the element at `position`, or at the start for 0.
    pub fn insert(&mut self, element: Value<'m>, position: impl Into<Value<'m>>) {
        self.change_list(&position.into(), |list, position| {
            (position <= list.items.len()).then(|| list.insert(position, element)).is_some()
        });
    }

    /// REMOVE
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
