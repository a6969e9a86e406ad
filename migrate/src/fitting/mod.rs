//! Converts a value from its type in the old schema to its type in the new schema. This is called
//! *fitting* the value.

mod changes;
mod types;

use express_runtime::private::tables::{Aggregate, Bound, EntityId, Named, Type, TypeId, Width};
use express_runtime::tools::Item;

pub(super) use self::changes::{Cause, Change};
use self::types::{
    admits, as_real, fits_loosely, id_of, is_number, is_of, is_ordered, is_unique, least_size,
    overflows,
};
use crate::mapping::Policy;
use crate::step::{Retype, Step};

/// The maximum nesting depth of a converted value. A mapping can replace a reference with a value
/// that contains further references, and without a limit a cycle of those would never end.
const MAX_DEPTH: usize = 64;

/// What becomes of the instance that a reference points to.
pub(super) enum Target<'k> {
    /// The instance is kept. `old` lists the entities that it belongs to in the old schema, and
    /// `new` lists them in the new schema. Both lists include supertypes.
    Kept {
        old: &'k [EntityId],
        new: &'k [EntityId],
    },
    /// The instance is removed, and each reference to it is replaced by the value `item`. `ty` is
    /// that value's type in the old schema.
    Inlined {
        item: Item,
        ty: Type,
    },
    Dropped,
    /// The reference is dangling, or the instance's entity is not in the old schema.
    Unknown,
}

/// A callback that looks up what the migration does with a referenced instance. Its first argument
/// is the instance's number (12 for `#12`). Its second is the type, in the new schema, of the
/// attribute that holds the reference.
type Lookup<'a, 'k> = &'k mut dyn FnMut(u64, &Type) -> Target<'a>;

/// Converts one value from its old type to its new type, and records what had to be dropped or
/// replaced on the way.
pub(super) struct Fitter<'a, 'k> {
    step: &'a Step,
    target: Lookup<'a, 'k>,
    policy: Policy,
    depth: usize,
    /// The type changes that apply to the whole current record. If `COUNT(2.5)` no longer fits its
    /// type and becomes `RATIO(2.5)`, then `COUNT(3)` in the same record becomes a `RATIO` too. See
    /// [`add_retypes`].
    pub retypes: &'k [Retype],
    /// Whether a list that was long enough for its old type is too short for its new type.
    pub is_short: bool,
    /// The values, or elements of lists, that were dropped or replaced.
    pub changes: Vec<Change<'a>>,
}

/// Adds to `found` the type changes that the values in `item` need.
///
/// A value needs one if it no longer fits the type that it is written with. An example is
/// `COUNT(2.5)` after `count` has become an INTEGER. The replacement type comes from the mapping's
/// `[types]` table.
pub(super) fn add_retypes(step: &Step, item: &Item, found: &mut Vec<Retype>) {
    let (before, after) = step.tables();
    match item {
        Item::List(all) => all.iter().for_each(|it| add_retypes(step, it, found)),
        Item::Typed(name, value) => {
            let Some(own) = before.type_named(name) else { return };
            let is_narrow = |it| overflows(value, after.unfolded(&Type::Defined(it)));
            if after.type_named(name).is_some_and(is_narrow) && found.iter().all(|it| it.old != own)
            {
                found.extend(step.types.iter().find(|it| it.old == own));
            }
        }
        _ => {}
    }
}

impl<'a: 'k, 'k> Fitter<'a, 'k> {
    pub fn new(step: &'a Step, policy: Policy, target: Lookup<'a, 'k>) -> Fitter<'a, 'k> {
        Fitter {
            step,
            target,
            policy,
            depth: 0,
            retypes: &[],
            is_short: false,
            changes: Vec::new(),
        }
    }

    fn lose(&mut self, item: Item, cause: Cause<'a>) -> Option<Item> {
        self.changes.push(Change { old: item, new: None, cause });
        None
    }

    fn replace(&mut self, old: Item, new: Item, cause: Cause<'a>) -> Option<Item> {
        self.changes.push(Change { old, new: Some(new.clone()), cause });
        Some(new)
    }

    /// Converts `item` from the type `old` to the type `new`. Returns `None` if all of it is
    /// dropped.
    ///
    /// A value that was already invalid for `old` is returned unchanged. Pass `Type::Any` as `old`
    /// for a value that the mapping computed.
    pub fn fit(&mut self, item: Item, old: &Type, new: &Type) -> Option<Item> {
        let (before, after) = self.step.tables();
        // A number's defined type, such as `millimetres` or `metres`, says what the number
        // measures. So a change of type can change the meaning, and is recorded even though the
        // number itself stays the same.
        if self.policy == Policy::Strict
            && matches!(item, Item::Integer(_) | Item::Real(_))
            && let (&Type::Defined(from), &Type::Defined(to)) = (old, new)
            && is_number(before.unfolded(old))
            && is_number(after.unfolded(new))
            && !self.step.are_related(from, to)
        {
            let was = Item::Typed(before.keyword(Named::Type(from)), Box::new(item.clone()));
            let fitted = self.convert(item, old, new)?;
            let is = Item::Typed(after.keyword(Named::Type(to)), Box::new(fitted.clone()));
            self.replace(was, is, Cause::Retyped { old: Some(from), new: Some(to) });
            return Some(fitted);
        }
        self.convert(item, old, new)
    }

    /// Like [`Fitter::fit`], but does not record that the value's defined type has changed. The
    /// caller must do that.
    fn convert(&mut self, item: Item, old: &Type, new: &Type) -> Option<Item> {
        if self.depth == MAX_DEPTH {
            return self.lose(item, Cause::Mismatch);
        }
        self.depth += 1;
        let (before, after) = self.step.tables();
        let was = before.unfolded(old);
        let base = after.unfolded(new);
        let fitted = match (item, base) {
            (item @ (Item::Null | Item::Star), _) => Some(item),
            (Item::Name(name), _) => self.reference(name, old, new),
            (Item::Typed(name, value), _) if matches!(was, Type::Select(_) | Type::Any) => {
                self.typed(name, *value, old, new)
            }
            (Item::List(items), Type::Aggregate(many))
                if matches!(was, Type::Aggregate(_) | Type::Any) =>
            {
                self.list(items, was, many)
            }
            (item @ Item::List(_), _) if !matches!(was, Type::Aggregate(_) | Type::Any) => {
                self.unconverted(item)
            }
            (item @ Item::Typed(..), _) => self.unconverted(item),
            (item, Type::Select(_))
                if matches!(item, Item::List(_)) || fits_loosely(&item, was) =>
            {
                self.for_select(item, old, new)
            }
            (Item::List(items), _) => self.single(items, was, new),
            (item @ Item::Integer(_), Type::Number) if matches!(was, Type::Integer | Type::Any) => {
                Some(as_real(&item).unwrap_or(item))
            }
            (Item::Symbol(name), Type::Enumeration(_)) if self.step.replaces(id_of(old), &name) => {
                self.simple(Item::Symbol(name), old, base)
            }
            (item, _) if is_of(&item, base) || !is_of(&item, was) => Some(item),
            (item, Type::Aggregate(many)) => self.as_list(item, old, many),
            (item, _) => self.simple(item, old, base),
        };
        self.depth -= 1;
        fitted
    }

    /// Returns `item` with only its references updated. A reference to a dropped instance is
    /// removed. A reference to an instance that the mapping turns into a plain value is replaced by
    /// that value.
    pub fn unconverted(&mut self, item: Item) -> Option<Item> {
        match item {
            Item::Name(name) => self.reference(name, &Type::Any, &Type::Any),
            Item::List(items) => {
                Some(Item::List(items.into_iter().filter_map(|it| self.unconverted(it)).collect()))
            }
            Item::Typed(name, value) => {
                Some(Item::Typed(name, Box::new(self.unconverted(*value)?)))
            }
            other => Some(other),
        }
    }

    fn reference(&mut self, name: u64, old: &Type, new: &Type) -> Option<Item> {
        let (before, after) = self.step.tables();
        match ((self.target)(name, new), after.unfolded(new)) {
            (Target::Dropped, _) | (Target::Inlined { item: Item::Null, .. }, _) => {
                self.lose(Item::Name(name), Cause::TargetDropped)
            }
            (Target::Inlined { item, ty }, _) => self.fit(item, &ty, new),
            (Target::Unknown, _) => Some(Item::Name(name)),
            (Target::Kept { old: was, new: is }, _)
                if admits(after, new, is) || !admits(before, old, was) =>
            {
                Some(Item::Name(name))
            }
            (Target::Kept { .. }, Type::Aggregate(many)) => {
                self.as_list(Item::Name(name), old, many)
            }
            (Target::Kept { .. }, _) => self.lose(Item::Name(name), Cause::Mismatch),
        }
    }

    /// Wraps a single value in a list, for an attribute that has become an aggregate.
    fn as_list(&mut self, item: Item, old: &Type, many: &Aggregate) -> Option<Item> {
        let only = self.fit(item, old, &many.element)?;
        self.is_short |= least_size(many) > 1;
        Some(Item::List(vec![only]))
    }

    fn list(&mut self, items: Vec<Item>, was: &Type, many: &Aggregate) -> Option<Item> {
        let old = if let Type::Aggregate(old) = was { Some(*old) } else { None };
        let element = old.map_or(&Type::Any, |it| &it.element);
        let count = items.len();
        let after = self.step.new_tables;
        let mut fitted = Vec::with_capacity(count);
        let mut has_inlined = false;
        // If the mapping computed the list, and the new type is not a list of lists, then nested
        // lists are flattened. This lets a mapping append to a list, as in `set.parts = ["parts", {
        // new = "bolt" }]`.
        let splices_lists = self.policy == Policy::Strict
            && old.is_none()
            && !matches!(after.unfolded(&many.element), Type::Aggregate(_));
        let mut pending: Vec<(Item, Type, usize)> =
            items.into_iter().rev().map(|it| (it, *element, 0)).collect();
        while let Some((item, ty, depth)) = pending.pop() {
            // The mapping may replace a referenced instance with a list of values. In that case,
            // insert those values one by one in place of the reference.
            if let Item::Name(name) = item
                && depth < MAX_DEPTH
                && !matches!(after.unfolded(&many.element), Type::Aggregate(_))
                && let Target::Inlined { item: Item::List(inner), ty } =
                    (self.target)(name, &many.element)
            {
                let element = if let Type::Aggregate(it) = self.step.old_tables.unfolded(&ty) {
                    it.element
                } else {
                    Type::Any
                };
                pending.extend(inner.into_iter().rev().map(|it| (it, element, depth + 1)));
                has_inlined = true;
            } else if splices_lists && let Item::List(inner) = item {
                pending.extend(inner.into_iter().rev().map(|it| (it, Type::Any, depth)));
            } else {
                has_inlined |= matches!(item, Item::Name(name) if matches!((self.target)(name, &many.element), Target::Inlined { .. }));
                fitted.extend(
                    self.fit(item, &ty, &many.element).or(many.optional.then_some(Item::Null)),
                );
            }
        }
        if is_unique(many) && (has_inlined || !old.is_some_and(is_unique)) {
            let mut seen = rustc_hash::FxHashSet::default();
            let cause = if old.is_some_and(is_unique) { Cause::Merged } else { Cause::Repeated };
            for duplicate in fitted.extract_if(.., |it| !seen.insert(format!("{it:?}"))) {
                self.lose(duplicate, cause);
            }
        }
        if self.policy == Policy::Strict
            && fitted.len() > 1
            && old.is_some_and(is_ordered)
            && !is_ordered(many)
        {
            self.replace(Item::List(fitted.clone()), Item::List(fitted.clone()), Cause::Unordered);
        }
        let was_enough = old.is_none_or(|it| count >= least_size(it));
        match fitted.len() {
            0 if was_enough && least_size(many) > 0 => None,
            size if size < count && size < least_size(many) && was_enough => {
                self.lose(Item::List(fitted), Cause::Mismatch)
            }
            size => {
                self.is_short |= was_enough && size < least_size(many);
                Some(Item::List(fitted))
            }
        }
    }

    /// Converts a list to a single value, for an attribute that is no longer an aggregate. Returns
    /// the first element that can be converted to `new`, and records the other elements as lost.
    fn single(&mut self, items: Vec<Item>, was: &Type, new: &Type) -> Option<Item> {
        let element = if let Type::Aggregate(old) = was { &old.element } else { &Type::Any };
        let mut rest = items.into_iter();
        let first = rest.find_map(|it| self.fit(it, element, new));
        rest.for_each(|it| _ = self.lose(it, Cause::Mismatch));
        first
    }

    /// Converts a value that is written with the name of its type, such as `LEN(1.5)`, to the type
    /// `new`.
    fn typed(&mut self, name: String, value: Item, old: &Type, new: &Type) -> Option<Item> {
        let (before, after) = self.step.tables();
        let own = before
            .type_named(&name)
            .filter(|&it| id_of(old).is_none_or(|select| before.member_for(select, it).is_some()));
        let holds_it = |it: &TypeId| {
            matches!(value, Item::List(_))
                || fits_loosely(&value, before.unfolded(&Type::Defined(*it)))
        };
        let own = own.filter(holds_it);
        let given = after.type_named(&name).filter(|_| matches!(old, Type::Any));
        match (own, given.zip(id_of(new)).and_then(|(it, select)| after.member_for(select, it))) {
            (_, Some(member)) if !overflows(&value, after.unfolded(&Type::Defined(member))) => {
                self.typed_as(value, &own.map_or(Type::Any, Type::Defined), member)
            }
            (Some(own), _) => {
                let is_its_own = |it: TypeId| {
                    after.members(it).is_some()
                        || before.chain(own).any(|own| {
                            before.defined(own).name.eq_ignore_ascii_case(after.defined(it).name)
                        })
                };
                let was = (!matches!(old, Type::Any) && !id_of(new).is_some_and(is_its_own))
                    .then(|| Item::Typed(name, Box::new(value.clone())));
                let fitted = self.convert(value, &Type::Defined(own), new)?;
                match was {
                    Some(was) => self.replace(
                        was,
                        fitted,
                        Cause::Retyped { old: Some(own), new: id_of(new) },
                    ),
                    None => Some(fitted),
                }
            }
            (None, _) if matches!(old, Type::Any) => {
                // The mapping wrote the value with the type name `given`, but the attribute has the
                // type `new`. The two count as different types unless one is defined in terms of
                // the other.
                let is_other = given.zip(id_of(new)).is_some_and(|(given, wanted)| {
                    !after.chain(given).any(|it| it == wanted)
                        && !after.chain(wanted).any(|it| it == given)
                });
                let was = Item::Typed(name, Box::new(value.clone()));
                let fitted = self.convert(value, old, new)?;
                if is_other && self.policy == Policy::Strict {
                    return self.replace(
                        was,
                        fitted,
                        Cause::Retyped { old: None, new: id_of(new) },
                    );
                }
                Some(fitted)
            }
            (None, _) => self.unconverted(Item::Typed(name, Box::new(value))),
        }
    }

    fn typed_as(&mut self, value: Item, old: &Type, member: TypeId) -> Option<Item> {
        let value = self.convert(value, old, &Type::Defined(member))?;
        Some(Item::Typed(self.step.new_tables.keyword(Named::Type(member)), Box::new(value)))
    }

    /// Converts a value for `new`, which is a select. A value in a select is written with the name
    /// of its type, so this also chooses which member of the select to name.
    fn for_select(&mut self, item: Item, old: &Type, new: &Type) -> Option<Item> {
        let (before, after) = self.step.tables();
        let select = id_of(new)?;
        let chain = || id_of(old).into_iter().flat_map(|it| before.chain(it));
        let namesakes = chain().filter_map(|it| after.type_named(before.defined(it).name));
        let by = |table: &'k [Retype]| {
            chain()
                .flat_map(move |own| table.iter().filter(move |it| it.old == own).map(|it| it.new))
        };
        let mut members: Vec<TypeId> = by(self.retypes)
            .chain(by(&self.step.retypes))
            .chain(namesakes)
            .chain(by(&self.step.types))
            .filter_map(|it| after.member_for(select, it))
            .collect();
        if members.is_empty() && id_of(old).is_none() {
            let holds_it = |it: &TypeId| match (after.unfolded(&Type::Defined(*it)), &item) {
                (Type::Aggregate(_), Item::List(_)) => true,
                (base, _) => is_of(&item, base),
            };
            members = Some(after.typed_leaves(select).filter(holds_it).collect())
                .filter(|it: &Vec<_>| it.len() == 1)
                .unwrap_or_default();
        }
        let fitting =
            members.iter().find(|&&it| !overflows(&item, after.unfolded(&Type::Defined(it))));
        let Some(&member) = fitting.or(members.first()) else {
            return match item {
                Item::List(items) => self.single(items, before.unfolded(old), new),
                other => self.lose(other, Cause::Mismatch),
            };
        };
        match id_of(old)
            .filter(|&it| !before.defined(it).name.eq_ignore_ascii_case(after.defined(member).name))
        {
            Some(own) => {
                let was = Item::Typed(before.keyword(Named::Type(own)), Box::new(item.clone()));
                let cause = Cause::Retyped { old: Some(own), new: Some(member) };
                self.typed_as(item, old, member).and_then(|new| self.replace(was, new, cause))
            }
            None => self.typed_as(item, old, member),
        }
    }

    /// Converts a value that is neither a list nor a reference, and that is not already valid for
    /// the type `base`. For example, an integer becomes a real.
    fn simple(&mut self, item: Item, old: &Type, base: &Type) -> Option<Item> {
        match (&item, base) {
            (_, Type::Real) if let Some(real) = as_real(&item) => Some(real),
            (Item::Real(value), Type::Integer) if !overflows(&item, base) => {
                Some(Item::Integer(*value as i64))
            }
            (Item::Text(text), Type::String(Width::AtMost(Bound::At(most)))) => {
                let shorter =
                    Item::Text(text.chars().take(usize::try_from(*most).unwrap_or(0)).collect());
                self.replace(item, shorter, Cause::Shortened)
            }
            (Item::Symbol(name), Type::String(_)) => {
                self.replace(item.clone(), Item::Text(name.clone()), Cause::ItemAsText)
            }
            (Item::Text(name), Type::Enumeration(items))
                if let Some(own) = items.iter().find(|it| it.eq_ignore_ascii_case(name)) =>
            {
                Some(Item::Symbol((*own).to_owned()))
            }
            (Item::Symbol(name), Type::Enumeration(items)) => {
                match self.step.item_rule(id_of(old), name, items) {
                    Some((rule, Some(new))) => {
                        self.replace(item, Item::Symbol(new.to_owned()), Cause::ItemMapped(rule))
                    }
                    Some((rule, None)) => self.lose(item, Cause::ItemMapped(rule)),
                    None => self.lose(item, Cause::ItemUndecided),
                }
            }
            _ => self.lose(item, Cause::Mismatch),
        }
    }
}
