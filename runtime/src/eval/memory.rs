//! Remembers the results of functions of instances, until the model is edited.

use super::value::{Probe, Tag, Value};
use crate::budget::{Allowance, Cost, apart, has_failed, revisit, spend, step};
use crate::logical::Logical;
use crate::store::Store;
use crate::store::memo::Key;
use crate::tables::Kind;

/// An entry is a form (3 bits), a damage mark (1), a height (12), a type (16) and a payload (32).
const INDETERMINATE: u64 = 1;
const LOGICAL: u64 = 2;
const INTEGER: u64 = 3;
const INSTANCE: u64 = 4;
const SHARED: u64 = 5;
const EMPTY: u64 = 6;
/// A set of one instance.
const SINGLE: u64 = 7;
const KINDS: [Kind; 3] = [Kind::List, Kind::Bag, Kind::Set];

impl Store {
    fn has_room(&self, elements: usize) -> bool {
        self.computed.reserve(elements, Allowance::for_rule(self.size()).elements)
    }

    /// `None` for a value that an entry cannot stand for.
    fn entry(&self, value: &Value, cost: Cost) -> Option<u64> {
        let (form, payload) = match value {
            Value::Indeterminate => (INDETERMINATE, 0),
            Value::Logical(value, _) => (LOGICAL, *value as u32),
            Value::Integer(value, _) => (INTEGER, i32::try_from(*value).ok()? as u32),
            Value::Instance(_, index) => (INSTANCE, *index),
            Value::StoredList(list, _) if value.is_nothing() => {
                (EMPTY, KINDS.iter().position(|it| *it == list.ty.kind)? as u32)
            }
            Value::StoredList(list, _) => match value.as_single() {
                Some((_, index)) if list.ty.kind == Kind::Set => (SINGLE, index),
                Some((_, index)) => {
                    self.has_room(5).then_some(())?;
                    (SHARED, self.share(list.ty.kind, [index]))
                }
                None => (SHARED, value.shared_entry()?),
            },
            Value::Collection(all, _)
                if all.is_unbounded() && !matches!(all.kind, Kind::Array | Kind::Any) =>
            {
                let indices: Vec<u32> =
                    all.items.iter().map(Value::known_index).collect::<Option<_>>()?;
                if let (&[only], Kind::Set) = (&indices[..], all.kind) {
                    (SINGLE, only)
                } else {
                    self.has_room(indices.len() + 4).then_some(())?;
                    (SHARED, self.share(all.kind, indices))
                }
            }
            _ => return None,
        };
        let reads_damage = u64::from(cost.reads_damage);
        let height = u64::from(cost.height);
        Some(
            form << 61
                | reads_damage << 60
                | height << 48
                | u64::from(value.tag().bits()?) << 32
                | u64::from(payload),
        )
    }

    #[inline]
    fn recalled(&self, entry: u64) -> Value<'_> {
        let tag = Tag::from_bits((entry >> 32) as u16);
        let payload = entry as u32;
        match entry >> 61 {
            LOGICAL => Value::Logical(
                [Logical::False, Logical::Unknown, Logical::True][payload as usize],
                tag,
            ),
            INTEGER => Value::Integer((payload as i32).into(), tag),
            INSTANCE => Value::Instance(self, payload),
            SHARED => self.shared(payload).with_tag(tag),
            SINGLE => self.single(Kind::Set, payload).unwrap_or_default().with_tag(tag),
            EMPTY => self.nothing(KINDS[payload as usize]).unwrap_or_default().with_tag(tag),
            _ => Value::Indeterminate,
        }
    }
}

impl Value<'_> {
    /// The index of an instance that is of an entity of the schema.
    #[inline]
    pub(super) fn known_index(&self) -> Option<u32> {
        match self {
            Value::Instance(store, index) if !store.shape(*index).entities.is_empty() => {
                Some(*index)
            }
            _ => None,
        }
    }
}

/// The result of a function whose memo table is `memo`, from `compute` if it is not known.
#[inline]
pub fn remembered<'m, T: From<Value<'m>> + Into<Value<'m>>>(
    memo: u16,
    arguments: &[&Value<'m>],
    compute: impl FnOnce() -> T,
) -> T {
    let mut compute = Some(compute);
    recall(memo, arguments, &mut || compute.take().map_or(Value::Indeterminate, |it| it().into()))
        .into()
}

fn recall<'m>(
    memo: u16,
    arguments: &[&Value<'m>],
    compute: &mut dyn FnMut() -> Value<'m>,
) -> Value<'m> {
    use Value::{Instance, Probe};
    let (store, key, probe) = match arguments {
        [Instance(store, index)] => (*store, Key::Single(0, *index), None),
        [Instance(store, first), Instance(_, second)] => (*store, Key::Pair(*first, *second), None),
        [Instance(store, index), Probe(probe, None)] => {
            (*store, Key::Single(0, *index), Some((&**probe, Key::Single(1, *index))))
        }
        [Probe(probe, None), Instance(store, index)] => {
            (*store, Key::Single(2, *index), Some((&**probe, Key::Single(3, *index))))
        }
        _ => return compute(),
    };
    if !step() {
        return Value::Indeterminate;
    }
    let table = store.computed.memo(memo, store.records.len());
    if let entry @ 1.. = table.get(key) {
        revisit((entry >> 48) as u32 & 0xFFF, entry >> 60 & 1 == 1);
        probe
            .iter()
            .for_each(|(probe, key)| probe.add_exceptions(&store.recalled(table.get(*key))));
        return store.recalled(entry);
    }
    let earlier = probe.map_or(0, |(probe, _)| probe.exceptions.borrow().len());
    let (value, cost) = apart(compute);
    let keep = || {
        (!has_failed() && (matches!(key, Key::Single(..)) || store.has_room(2))).then_some(())?;
        if let Some((probe, key)) = probe {
            table.set(key, store.entry(&probe.exceptions_after(earlier), cost)?);
        }
        let entry = store.entry(&value, cost)?;
        table.set(key, entry);
        Some(store.recalled(entry))
    };
    keep().unwrap_or_else(|| {
        spend(cost.steps as usize);
        value
    })
}

impl<'m> Probe<'m> {
    /// Those that were added after the first `earlier`: none, an instance or a set.
    fn exceptions_after(&self, earlier: usize) -> Value<'m> {
        let mut all = self.exceptions.borrow_mut();
        match all[earlier..] {
            [] => return Value::Indeterminate,
            [only] => return Value::Instance(self.store, only),
            _ => {}
        }
        let mut own = all.split_off(earlier);
        own.sort_unstable();
        own.dedup();
        all.extend(&own);
        match own[..] {
            [only] => Value::Instance(self.store, only),
            _ => self.store.instances_value(Kind::Set, own),
        }
    }

    fn add_exceptions(&self, more: &Value<'m>) {
        let index =
            |it: &Value| if let Value::Instance(_, index) = it { Some(*index) } else { None };
        self.exceptions
            .borrow_mut()
            .extend(index(more).into_iter().chain(more.iter().filter_map(|it| index(&it))));
    }
}
