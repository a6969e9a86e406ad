//! Evaluates QUERY. There are also faster methods for rules that only need the size of its result.

use super::int::Int;
use super::shared;
use super::trace::Watch;
use super::value::{Collection, Value};
use crate::budget::step;
use crate::logical::Logical;
use crate::tables::Kind;

/// The condition of a QUERY, which is run on each element. This trait is used in place of `dyn
/// FnMut`, which would make rustc compile two extra functions for each closure.
pub trait ElementTest<'m> {
    fn run(&mut self, element: Value<'m>) -> Logical;
}

impl<'m, F: FnMut(Value<'m>) -> bool> ElementTest<'m> for F {
    #[inline]
    fn run(&mut self, element: Value<'m>) -> Logical {
        self(element).into()
    }
}

/// The condition of an EXPRESS QUERY, in the form in which methods such as `count` and `any` take
/// it.
pub type Condition<'a, 'm> = &'a mut dyn ElementTest<'m>;
/// A function that is applied to each element of an aggregate.
pub type Mapping<'a, 'm> = &'a mut dyn FnMut(Value<'m>) -> Value<'m>;

impl<'m> Value<'m> {
    /// Evaluates `QUERY(x <* self | test)`. An array keeps its indices, and each element that does
    /// not pass is replaced by the indeterminate value `?`.
    pub fn query(&self, test: Condition<'_, 'm>) -> Value<'m> {
        let _watch = Watch::begin();
        let mut passes = |item: &Value<'m>| item.exists() && test.run(item.clone()).is_true();
        match self.kind() {
            None => Value::Indeterminate,
            Some(Kind::Array) => {
                self.map(&mut |item| if passes(&item) { item } else { Value::Indeterminate })
            }
            Some(kind) if let Some((store, index)) = self.as_single() => {
                let is_kept = step() && passes(&Value::Instance(store, index));
                if is_kept {
                    shared::single(store, kind, index)
                } else {
                    shared::empty(store, kind)
                }
                .unwrap_or_default()
            }
            Some(kind) => {
                let items: Vec<Value> = self.iter().take_while(|_| step()).filter(passes).collect();
                self.emptied(kind)
                    .filter(|_| items.is_empty())
                    .unwrap_or_else(|| Collection::new(kind, items).into_value())
            }
        }
    }

    /// Returns an aggregate of the same kind, with `convert` applied to each element.
    pub fn map(&self, convert: Mapping<'_, 'm>) -> Value<'m> {
        let Some(kind) = self.kind() else { return self.clone() };
        let mut all =
            Collection::new(kind, self.iter().take_while(|_| step()).map(convert).collect());
        if kind == Kind::Array {
            all.low = self.loindex().0.unwrap_or(all.low);
        }
        all.into_value()
    }

    /// Evaluates `SIZEOF(QUERY(x <* self | test))` without building the result of the query.
    pub fn count(&self, test: Condition<'_, 'm>) -> Int {
        Int::count(self.count_giving(Logical::True, test, usize::MAX))
    }

    /// Evaluates `SIZEOF(QUERY(x <* self | test)) > 0`, stopping at the first element that passes.
    pub fn any(&self, test: Condition<'_, 'm>) -> Logical {
        self.count_giving(Logical::True, test, 1)
            .map_or(Logical::Unknown, |count| (count > 0).into())
    }

    /// Evaluates `SIZEOF(QUERY(x <* self | test)) = 0`, stopping at the first element that passes.
    pub fn none(&self, test: Condition<'_, 'm>) -> Logical {
        !self.any(test)
    }

    /// Evaluates `SIZEOF(QUERY(x <* self | NOT test)) = 0`, stopping at the first element for which
    /// `test` is FALSE.
    pub fn all(&self, test: Condition<'_, 'm>) -> Logical {
        self.count_giving(Logical::False, test, 1).map_or(Logical::Unknown, |it| (it == 0).into())
    }

    /// Counts the elements for which `test` gives `wanted`, and stops counting at `most`. Returns
    /// `None` if `self` is not an aggregate.
    fn count_giving(&self, wanted: Logical, test: Condition<'_, 'm>, most: usize) -> Option<usize> {
        self.kind()?;
        let watch = Watch::begin();
        let mut count = 0;
        let mut items = self.iter();
        while items.len() > 0 && step() {
            // The first match arm is the fast path for instances stored in the model. It constructs
            // the `Value` directly in the call to `test.run`, because constructing it earlier and
            // then moving it is slow.
            count += usize::from(match (items.next_instance(), &watch) {
                (Some((store, index)), None) => test.run(Value::Instance(store, index)) == wanted,
                (instance, _) => {
                    let item = instance.map_or_else(
                        || items.next().unwrap_or_default(),
                        |it| Value::Instance(it.0, it.1),
                    );
                    item.exists() && {
                        let passes = test.run(item.clone()) == wanted;
                        watch.iter().for_each(|it| it.see(&item, passes));
                        passes
                    }
                }
            });
            if count == most {
                break;
            }
        }
        Some(count)
    }
}
