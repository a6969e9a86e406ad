//! Fits a value of an old type to a new one.

use express_runtime::private::tables::{
    Aggregate, Bound, EntityId, Kind, Named, Schema, Type, TypeId, Width,
};
use express_runtime::tools::Item;

use crate::step::{ItemRule, Retype, Step};

/// Instances may be inlined in one another, and in a cycle.
const DEEPEST: usize = 64;

/// What a reference leads to.
pub(super) enum Target<'k> {
    /// Its entities in the old schema, and in the new.
    Kept(&'k [EntityId], &'k [EntityId]),
    /// The value that stands for it, with its old type.
    Inlined(Item, Type),
    Dropped,
    /// Nothing, or an instance of no known entity.
    Unknown,
}

/// Why a value, or a part of one, is not carried over.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cause {
    TargetDropped,
    Mismatch,
    ItemDropped,
    ItemUndecided,
    Repeated,
}

/// Follows a reference. It is told the new type of the place that the reference stands in.
type Lookup<'a, 'k> = &'k mut dyn FnMut(u64, &Type) -> Target<'a>;

pub(super) struct Fitter<'a, 'k> {
    step: &'a Step,
    target: Lookup<'a, 'k>,
    depth: usize,
    /// The types that change in this record, since one of its values needs that.
    pub retypes: &'k [Retype],
    /// Whether a list has fewer elements than its new type wants, through no fault of the old model.
    pub is_short: bool,
    pub lost: Vec<(Item, Cause)>,
    /// Each old value with what stands for it.
    pub replaced: Vec<(Item, Item)>,
    /// The items whose names are to be kept in another attribute.
    pub to_name: Vec<(&'a ItemRule, String)>,
}

fn id_of(ty: &Type) -> Option<TypeId> {
    if let Type::Defined(id) = ty { Some(*id) } else { None }
}

fn admits(schema: &Schema, ty: &Type, entities: &[EntityId]) -> bool {
    match (schema.unfolded(ty), id_of(ty)) {
        (Type::Entity(entity), _) => entities.contains(entity),
        (Type::Select(_), Some(select)) => {
            entities.iter().any(|&it| schema.holds(select, Named::Entity(it)))
        }
        (base, _) => matches!(base, Type::AnyEntity | Type::Any),
    }
}

/// Whether a value without parts is written as `base` wants it.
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

/// Whether a value is of the kind that `base` holds, but too long or too fine for it.
fn overflows(item: &Item, base: &Type) -> bool {
    match (item, base) {
        (Item::Text(text), Type::String(Width::AtMost(Bound::At(most)))) => {
            text.len() as i64 > *most && text.chars().count() as i64 > *most
        }
        (Item::Real(value), Type::Integer) => *value as i64 as f64 != *value,
        _ => false,
    }
}

/// An integer is read where a real belongs.
fn fits_loosely(item: &Item, base: &Type) -> bool {
    is_of(item, base) || matches!((item, base), (Item::Integer(_), Type::Real))
}

/// The real that an integer is exactly.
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

/// Adds the change of type that a typed value needs, or any in a list, since its own type is too narrow.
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
            to_name: Vec::new(),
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

    /// `None` where nothing of it is left. A value that did not fit its old type either stays as it is.
    /// The old type of a computed value is `Any`.
    pub fn fit(&mut self, item: Item, old: &Type, new: &Type) -> Option<Item> {
        if self.depth == DEEPEST {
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
                self.as_it_is(item)
            }
            (item @ Item::Typed(..), _) => self.as_it_is(item),
            (item, Type::Select(_))
                if matches!(item, Item::List(_)) || fits_loosely(&item, was) =>
            {
                self.chosen(item, old, new)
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

    /// Only its references are followed.
    pub fn as_it_is(&mut self, item: Item) -> Option<Item> {
        match item {
            Item::Name(name) => self.reference(name, &Type::Any, &Type::Any),
            Item::List(items) => {
                Some(Item::List(items.into_iter().filter_map(|it| self.as_it_is(it)).collect()))
            }
            Item::Typed(name, value) => Some(Item::Typed(name, Box::new(self.as_it_is(*value)?))),
            other => Some(other),
        }
    }

    fn reference(&mut self, name: u64, old: &Type, new: &Type) -> Option<Item> {
        let (before, after) = self.step.tables();
        match ((self.target)(name, new), after.unfolded(new)) {
            (Target::Dropped, _) | (Target::Inlined(Item::Null, _), _) => {
                self.lose(Item::Name(name), Cause::TargetDropped)
            }
            (Target::Inlined(value, ty), _) => self.fit(value, &ty, new),
            (Target::Unknown, _) => Some(Item::Name(name)),
            (Target::Kept(was, is), _) if admits(after, new, is) || !admits(before, old, was) => {
                Some(Item::Name(name))
            }
            (Target::Kept(..), Type::Aggregate(many)) => self.as_list(Item::Name(name), old, many),
            (Target::Kept(..), _) => self.lose(Item::Name(name), Cause::Mismatch),
        }
    }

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
            // An instance that is inlined as a list gives its elements in its place.
            if let Item::Name(name) = item
                && depth < DEEPEST
                && !matches!(after.unfolded(&many.element), Type::Aggregate(_))
                && let Target::Inlined(Item::List(inner), ty) = (self.target)(name, &many.element)
            {
                let element = if let Type::Aggregate(it) = self.step.old_tables.unfolded(&ty) {
                    it.element
                } else {
                    Type::Any
                };
                pending.extend(inner.into_iter().rev().map(|it| (it, element, depth + 1)));
                has_inlined = true;
            } else {
                has_inlined |= matches!(item, Item::Name(name) if matches!((self.target)(name, &many.element), Target::Inlined(..)));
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

    /// Where one value takes the place of an aggregate, it is the first that fits.
    fn single(&mut self, items: Vec<Item>, was: &Type, new: &Type) -> Option<Item> {
        let element = if let Type::Aggregate(old) = was { &old.element } else { &Type::Any };
        let mut rest = items.into_iter();
        let first = rest.find_map(|it| self.fit(it, element, new));
        self.lost.extend(rest.map(|it| (it, Cause::Mismatch)));
        first
    }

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
            (None, _) => self.as_it_is(Item::Typed(name, Box::new(value))),
        }
    }

    fn typed_as(&mut self, value: Item, old: &Type, member: TypeId) -> Option<Item> {
        let value = self.fit(value, old, &Type::Defined(member))?;
        Some(Item::Typed(self.step.new_tables.keyword(Named::Type(member)), Box::new(value)))
    }

    /// A value for a select, which needs the name of its type.
    fn chosen(&mut self, item: Item, old: &Type, new: &Type) -> Option<Item> {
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
        let roomy =
            members.iter().find(|&&it| !overflows(&item, after.unfolded(&Type::Defined(it))));
        let Some(&member) = roomy.or(members.first()) else {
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

    /// A value that is not written as `base` wants it.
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
                        self.to_name.push((rule, name.clone()));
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
