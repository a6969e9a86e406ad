//! Redirects all references from one instance to another.

use super::cell::Cell;
use super::edit::refused;
use super::item::Item;
use super::population::Store;
use super::record::DAMAGED;
use crate::error::Result;
use crate::eval::load;
use crate::tables::{Kind, Named, Type};

struct Replacement<'m> {
    store: &'m Store,
    old: u32,
    new: u32,
}

impl Store {
    /// Makes the referrers of `old` refer to `new`, and returns their indices. Fails without
    /// changing anything if an attribute cannot hold `new`.
    pub(crate) fn replace_references(&mut self, old: u32, new: u32) -> Result<Vec<u32>> {
        let mut uses = self.uses(old);
        uses.retain(|&(referrer, _)| referrer != new && old != new);
        uses.dedup();
        let replacement = Replacement { store: self, old, new };
        let items = uses
            .iter()
            .map(|&(referrer, slot)| replacement.attribute(referrer, slot))
            .collect::<Result<Vec<Item>>>()?;
        let cells = items
            .iter()
            .map(|item| self.encode(item, &Type::Any, 0))
            .collect::<Result<Vec<Cell>>>()?;
        for (&(referrer, slot), cell) in uses.iter().zip(cells) {
            self.set_slot(referrer, slot, cell);
        }
        self.compact_if_due();
        uses.dedup_by_key(|(referrer, _)| *referrer);
        Ok(uses.into_iter().map(|(referrer, _)| referrer).collect())
    }
}

impl Replacement<'_> {
    /// Returns the value of one attribute, with its references to the old instance replaced by
    /// references to the new one. The attribute is at position `slot` in the record `referrer`.
    fn attribute(&self, referrer: u32, slot: usize) -> Result<Item> {
        let store = self.store;
        let name = store.names.of(referrer);
        if store.records[referrer as usize].shape == DAMAGED {
            return Err(refused(format!(
                "#{name} is damaged, so its references cannot be replaced"
            ))
            .about([name]));
        }
        let declaration = store.shape(referrer).slots[slot].member.map(|it| it.declaration);
        let ty = declaration.map_or(&Type::Any, |it| &it.ty);
        self.within(store.item(store.slots(referrer)[slot]), ty).ok_or_else(|| {
            let attribute = declaration.map_or("an attribute", |it| it.name);
            let new = format!("#{} {}", store.names.of(self.new), store.shape(self.new).name);
            refused(format!(
                "#{name} {}: {attribute} cannot hold {new}",
                store.shape(referrer).name
            ))
            .about([name])
        })
    }

    /// Replaces each reference to the old instance in `item` by a reference to the new instance.
    /// `ty` is the type of `item`. Returns `None` if the type allows the old instance but not the
    /// new one.
    fn within(&self, item: Item, ty: &Type) -> Option<Item> {
        let store = self.store;
        let new = store.reference(self.new);
        let fits = |index| load(store, Cell::reference(index), ty, None).exists();
        match item {
            Item::Reference { index, .. } if index == self.old => {
                (fits(self.new) || !fits(index)).then_some(new)
            }
            Item::List(items) => {
                let many = if let Type::Aggregate(many) = store.schema.unfolded(ty) {
                    Some(many)
                } else {
                    None
                };
                let element = many.map_or(&Type::Any, |it| &it.element);
                let mut items = items
                    .into_iter()
                    .map(|it| self.within(it, element))
                    .collect::<Option<Vec<_>>>()?;
                if many.is_some_and(|it| it.kind == Kind::Set) {
                    let mut is_there = false;
                    items.retain(|it| *it != new || !std::mem::replace(&mut is_there, true));
                }
                Some(Item::List(items))
            }
            Item::Typed(name, value) => {
                let inner = match store.schema.lookup().named(&name) {
                    Some(Named::Type(id)) => Type::Defined(id),
                    _ => Type::Any,
                };
                Some(Item::Typed(name, Box::new(self.within(*value, &inner)?)))
            }
            other => Some(other),
        }
    }
}
