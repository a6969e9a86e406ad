//! Fast replacements for schema functions that collect a set, usually by recursion.
//!
//! If a replacement cannot handle its input, it returns the indeterminate value `?`. The rule then
//! falls back to the function as the schema wrote it.

use rustc_hash::FxHashSet;

use super::maybe::empty_set;
use super::memory::remembered;
use super::query::Mapping;
use super::value::{Collection, Tag, Value};
use crate::budget::{enter, step};
use crate::tables::Kind;

/// A callback that is given an instance and a [`Part`]. Depending on the `Part`, it returns either
/// the instances to visit next, or the values to collect from this instance.
type Step<'a, 'm> = &'a mut dyn FnMut(Part, Value<'m>) -> Value<'m>;

/// Selects what the callback of [`Value::collect_reachable`] should return for an instance: the
/// instances to visit next, or the values to collect.
#[derive(Clone, Copy)]
pub enum Part {
    /// The instances that are one step away from the given instance.
    Next,
    /// Asks for the values that the given instance contributes to the result of the search.
    Collected,
}

/// The path that a recursive search took to reach the current instance, used to detect cycles. It
/// is a linked list that leads from the current instance back to the start.
struct Path<'a> {
    index: u32,
    outer: Option<&'a Path<'a>>,
}

impl Path<'_> {
    fn is_cycle(&self) -> bool {
        std::iter::successors(self.outer, |it| it.outer).any(|it| it.index == self.index)
    }
}

impl<'m> Value<'m> {
    /// Returns the value, or `None` if it is the indeterminate value `?`.
    pub fn known(self) -> Option<Value<'m>> {
        self.exists().then_some(self)
    }

    fn is_plain_list(&self) -> bool {
        matches!(self.kind(), Some(Kind::List | Kind::Bag | Kind::Set))
    }

    /// Converts a list, bag or set to a set without repeats. Returns the indeterminate value `?` if
    /// any element is indeterminate or is itself an aggregate.
    pub fn distinct(self) -> Value<'m> {
        let is_whole = self.shared_entry().is_some()
            || self.iter().all(|it| it.exists() && it.kind().is_none());
        match self.kind() {
            _ if !is_whole || !self.is_plain_list() => Value::Indeterminate,
            // In an invalid model, a stored set may hold an element twice. Converting it to a bag
            // and back removes the repeat.
            Some(Kind::Set) if self.shared_entry().is_none() => {
                self.into_kind(Kind::Bag).into_kind(Kind::Set)
            }
            _ => self.into_kind(Kind::Set),
        }
        .with_tag(Tag::NONE)
    }

    /// Returns the set of instances that can be reached from `self` by applying `next` repeatedly,
    /// in depth-first order. The search skips every instance in `avoided`, and does not visit
    /// `self` a second time.
    pub fn walk(&self, avoided: &Value<'m>, next: Mapping<'_, 'm>) -> Value<'m> {
        self.search(avoided, next).unwrap_or_default()
    }

    fn search(&self, avoided: &Value<'m>, next: Mapping<'_, 'm>) -> Option<Value<'m>> {
        let known = avoided.iter().chain([self.clone()]).map(|it| it.known_index());
        let mut seen: FxHashSet<u32> =
            known.collect::<Option<_>>().filter(|_| avoided.kind().is_some())?;
        let mut found = Vec::new();
        let mut path = vec![(next(self.clone()), 0)];
        while let Some((neighbours, position)) = path.last_mut().filter(|_| step()) {
            neighbours.is_plain_list().then_some(())?;
            *position += 1;
            match neighbours.iter().nth(*position - 1) {
                None => drop(path.pop()),
                Some(node) if seen.insert(node.known_index()?) => {
                    path.push((next(node.clone()), 0));
                    found.push(node);
                }
                Some(_) => {}
            }
        }
        Some(Collection::new(Kind::Set, found).into_value())
    }

    /// Visits every instance that can be reached from `self`, not counting `self`, and returns the
    /// union of the values that `part` collects from them.
    ///
    /// The result for each instance is cached in the table numbered `memo`. Returns the
    /// indeterminate value `?` if the references form a cycle.
    pub fn collect_reachable(&self, memo: u16, part: Step<'_, 'm>) -> Value<'m> {
        self.collected_beyond(memo, part, None, None).unwrap_or_default()
    }

    /// Collects values from the instances that can be reached from `self`, and adds them to `all`.
    ///
    /// Returns `None` if the search runs into a cycle. That failure is cached like a result,
    /// because any other search through `self` would run into the same cycle.
    fn collected_beyond(
        &self,
        memo: u16,
        part: Step<'_, 'm>,
        outer: Option<&Path>,
        mut all: Option<Value<'m>>,
    ) -> Option<Value<'m>> {
        let _frame = enter()?;
        let path = Path { index: self.known_index()?, outer };
        if path.is_cycle() {
            return None;
        }
        let next = part(Part::Next, self.clone());
        let is_whole = next.is_plain_list()
            && next.iter().all(|node| {
                let more = remembered(memo, &[&node], || {
                    let collected = part(Part::Collected, node.clone());
                    let own = if collected.is_plain_list() && collected.iter().len() == 0 {
                        None
                    } else {
                        Some(collected.distinct())
                    };
                    node.collected_beyond(memo, part, Some(&path), own).unwrap_or_default()
                });
                all = Some(match all.take() {
                    None => more,
                    Some(all) => all + more,
                });
                all.as_ref().is_some_and(Value::exists)
            });
        is_whole.then(|| all.unwrap_or_else(empty_set))
    }
}
