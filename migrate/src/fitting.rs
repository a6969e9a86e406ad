//! Converts a value from its type in the old schema to its type in the new schema. This is called
//! *fitting* the value.

use express_runtime::private::tables::{
    Aggregate, Bound, EntityId, Kind, Named, Schema, Type, TypeId, Width,
};
use express_runtime::tools::Item;

use crate::step::{ItemRule, Retype, Step};

/// How deeply values may nest. The limit stops instances that are inlined into each other in a
/// cycle.
const MAX_DEPTH: usize = 64;

/// What becomes of the instance that a reference points to.
pub(super) enum Target<'k> {
    /// The instance is kept. The fields list its entities, supertypes included, in each schema.
    Kept {
        old: &'k [EntityId],
        new: &'k [EntityId],
    },
    /// The instance is inlined: `item`, of the old type `ty`, replaces each reference to it.
    Inlined {
        item: Item,
        ty: Type,
    },
    Dropped,
    /// The reference is dangling, or the instance's entity is not in the old schema.
    Unknown,
}

/// Why a value, or an element of a list, is not carried over.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cause {
    /// It refers to an instance that is dropped.
    TargetDropped,
    /// The new type cannot hold it.
    Mismatch,
    /// It is an enumeration item that the mapping drops.
    ItemDropped,
    /// It is an enumeration item that the new schema lacks and the mapping does not mention.
    ItemUndecided,
    /// It is a duplicate in an aggregate whose elements must now be unique.
    Repeated,
}

/// Looks up what becomes of an instance. The arguments are the instance's name and the new type of
/// the attribute that refers to the instance.
type Lookup<'a, 'k> = &'k mut dyn FnMut(u64, &Type) -> Target<'a>;

/// Fits one value, and records what had to be dropped or replaced on the way.
pub(super) struct Fitter<'a, 'k> {
    step: &'a Step,
    target: Lookup<'a, 'k>,
    depth: usize,
    /// Changes of type that apply to all values of the current record, because one of its values
    /// needs the change. See [`add_retypes`].
    pub retypes: &'k [Retype],
    /// Whether a list that was long enough for its old type is too short for its new type.
    pub is_short: bool,
    /// The values, or elements of lists, that were left out.
    pub lost: Vec<(Item, Cause)>,
    /// Each value that was replaced, paired with its replacement.
    pub replaced: Vec<(Item, Item)>,
    /// The enumeration items whose old names must be written to another attribute (`named_in`).
    pub items_to_name: Vec<(&'a ItemRule, String)>,
}

fn id_of(ty: &Type) -> Option<TypeId> {
    if let Type::Defined(id) = ty { Some(*id) } else { None }
}

/// Returns whether an attribute of type `ty` may refer to an instance of `entities`.
fn admits(schema: &Schema, ty: &Type, entities: &[EntityId]) -> bool {
    match (schema.unfolded(ty), id_of(ty)) {
        (Type::Entity(entity), _) => entities.contains(entity),
        (Type::Select(_), Some(select)) => {
            entities.iter().any(|&it| schema.holds(select, Named::Entity(it)))
        }
        (base, _) => matches!(base, Type::AnyEntity | Type::Any),
    }
}

/// Returns whether `item` is a simple value (no list or reference) that is valid for `base`.
fn is_of(item: &Item, base: &Type) -> bool {
    match (item, base) {
        (Item::Symbol(name), Type::Enumeration(items)) => items.contains(&name.as_str()),
        (Item::Symbol(name), Type::Boolean) => matches!(&**name, "T" | "F"),
        (Item::Symbol(name), Type::Logical) => matches!(&**name, "T" | "F" | "U"),
        (Item::Text(_), Type::String(_)) => !overflows(item, base),
        (Item::Integer(_), Type::Integer | Type::Number)
        | (Item::Real(_), Type::Real | Type::Number)
        | (Item::Binary(_), Type::Binary(_)) => true,
        (_, base) => matches!(base, Type::Any),
    }
}

/// Returns whether `item` is a string that is too long for `base`, or a real with a fraction where
/// `base` is INTEGER.
fn overflows(item: &Item, base: &Type) -> bool {
    match (item, base) {
        (Item::Text(text), Type::String(Width::AtMost(Bound::At(most)))) => {
            text.len() as i64 > *most && text.chars().count() as i64 > *most
        }
        (Item::Real(value), Type::Integer) => *value as i64 as f64 != *value,
        _ => false,
    }
}

/// Like [`is_of`], but also accepts an integer for a REAL, as the file reader does.
fn fits_loosely(item: &Item, base: &Type) -> bool {
    is_of(item, base) || matches!((item, base), (Item::Integer(_), Type::Real))
}

/// Converts an integer to a real. Returns `None` for other values, or if precision would be lost.
fn as_real(item: &Item) -> Option<Item> {
    let Item::Integer(value) = *item else { return None };
    (value as f64 as i128 == i128::from(value)).then_some(Item::Real(value as f64))
}

fn is_unique(many: &Aggregate) -> bool {
    many.unique || many.kind == Kind::Set
}

fn least_size(many: &Aggregate) -> usize {
    match (many.kind, many.low) {
        (Kind::Array, _) => 1,
        (_, Bound::At(low)) => usize::try_from(low).unwrap_or(0),
        _ => 0,
    }
}

/// Finds the typed values in `item` that overflow their type in the new schema, such as
/// `COUNT(2.5)` once `count` is an INTEGER. Adds the `[types]` entry for each such type to `found`.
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
    pub fn new(step: &'a Step, target: Lookup<'a, 'k>) -> Fitter<'a, 'k> {
        Fitter {
            step,
            target,
            depth: 0,
            retypes: &[],
            is_short: false,
            lost: Vec::new(),
            replaced: Vec::new(),
            items_to_name: Vec::new(),
        }
    }

    fn lose(&mut self, item: Item, cause: Cause) -> Option<Item> {
        self.lost.push((item, cause));
        None
    }

    fn replace(&mut self, old: Item, new: Item) -> Option<Item> {
        self.replaced.push((old, new.clone()));
        Some(new)
    }

    /// Converts `item` from the type `old` to the type `new`. Returns `None` if all of it is
    /// dropped.
    ///
    /// A value that was already invalid for `old` is returned unchanged. Pass `Type::Any` as `old`
    /// for a value that the mapping computed.
    pub fn fit(&mut self, item: Item, old: &Type, new: &Type) -> Option<Item> {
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
                self.converted(Item::Symbol(name), old, base)
            }
            (item, _) if is_of(&item, base) || !is_of(&item, was) => Some(item),
            (item, Type::Aggregate(many)) => self.as_list(item, old, many),
            (item, _) => self.converted(item, old, base),
        };
        self.depth -= 1;
        fitted
    }

    /// Returns `item` without converting it, except that references to dropped or inlined instances
    /// are removed or replaced.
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
        let mut pending: Vec<(Item, Type, usize)> =
            items.into_iter().rev().map(|it| (it, *element, 0)).collect();
        while let Some((item, ty, depth)) = pending.pop() {
            // If an element is inlined as a list, the elements of that list are spliced in.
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
            } else {
                has_inlined |= matches!(item, Item::Name(name) if matches!((self.target)(name, &many.element), Target::Inlined { .. }));
                fitted.extend(
                    self.fit(item, &ty, &many.element).or(many.optional.then_some(Item::Null)),
                );
            }
        }
        if is_unique(many) && (has_inlined || !old.is_some_and(is_unique)) {
            let mut seen = rustc_hash::FxHashSet::default();
            self.lost.extend(
                fitted
                    .extract_if(.., |it| !seen.insert(format!("{it:?}")))
                    .map(|it| (it, Cause::Repeated)),
            );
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

    /// Returns the first element that fits, for an aggregate that has become a single value. The
    /// other elements are recorded as lost.
    fn single(&mut self, items: Vec<Item>, was: &Type, new: &Type) -> Option<Item> {
        let element = if let Type::Aggregate(old) = was { &old.element } else { &Type::Any };
        let mut rest = items.into_iter();
        let first = rest.find_map(|it| self.fit(it, element, new));
        self.lost.extend(rest.map(|it| (it, Cause::Mismatch)));
        first
    }

    /// Fits a value that is written with the name of its type, such as `LEN(1.5)`.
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
                let fitted = self.fit(value, &Type::Defined(own), new)?;
                self.replaced.extend(was.map(|it| (it, fitted.clone())));
                Some(fitted)
            }
            (None, _) if matches!(old, Type::Any) => self.fit(value, old, new),
            (None, _) => self.unconverted(Item::Typed(name, Box::new(value))),
        }
    }

    fn typed_as(&mut self, value: Item, old: &Type, member: TypeId) -> Option<Item> {
        let value = self.fit(value, old, &Type::Defined(member))?;
        Some(Item::Typed(self.step.new_tables.keyword(Named::Type(member)), Box::new(value)))
    }

    /// Fits a value to a select. A value in a select is written with the name of its type, so this
    /// chooses the member of the select to write it as.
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
                self.typed_as(item, old, member).and_then(|new| self.replace(was, new))
            }
            None => self.typed_as(item, old, member),
        }
    }

    /// Converts a simple value that is not valid for `base` as it is written.
    fn converted(&mut self, item: Item, old: &Type, base: &Type) -> Option<Item> {
        match (&item, base) {
            (_, Type::Real) if let Some(real) = as_real(&item) => Some(real),
            (Item::Real(value), Type::Integer) if !overflows(&item, base) => {
                Some(Item::Integer(*value as i64))
            }
            (Item::Text(text), Type::String(Width::AtMost(Bound::At(most)))) => {
                let shorter =
                    Item::Text(text.chars().take(usize::try_from(*most).unwrap_or(0)).collect());
                self.replace(item, shorter)
            }
            (Item::Symbol(name), Type::String(_)) => {
                self.replace(item.clone(), Item::Text(name.clone()))
            }
            (Item::Text(name), Type::Enumeration(items))
                if let Some(own) = items.iter().find(|it| it.eq_ignore_ascii_case(name)) =>
            {
                Some(Item::Symbol((*own).to_owned()))
            }
            (Item::Symbol(name), Type::Enumeration(items)) => {
                match self.step.item_rule(id_of(old), name, items) {
                    Some((rule, new)) => {
                        self.items_to_name.push((rule, name.clone()));
                        match new {
                            Some(new) => self.replace(item, Item::Symbol(new.to_owned())),
                            None => self.lose(item, Cause::ItemDropped),
                        }
                    }
                    None => self.lose(item, Cause::ItemUndecided),
                }
            }
            _ => self.lose(item, Cause::Mismatch),
        }
    }
}
