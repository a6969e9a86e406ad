//! Pointing all references to one instance at another.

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
    /// Gives the instances that have changed. If one of them cannot hold `new`, none changes.
    pub(crate) fn replace_references(&mut self, old: u32, new: u32) -> Result<Vec<u32>> {
        let mut uses = self.uses(old);
        uses.retain(|&(user, _)| user != new && old != new);
        uses.dedup();
        let replacement = Replacement { store: self, old, new };
        let items = uses
            .iter()
            .map(|&(user, slot)| replacement.attribute(user, slot))
            .collect::<Result<Vec<Item>>>()?;
        let cells = items
            .iter()
            .map(|item| self.encode(item, &Type::Any, 0))
            .collect::<Result<Vec<Cell>>>()?;
        for (&(user, slot), cell) in uses.iter().zip(cells) {
            self.set_slot(user, slot, cell);
        }
        uses.dedup_by_key(|(user, _)| *user);
        Ok(uses.into_iter().map(|(user, _)| user).collect())
    }
}

impl Replacement<'_> {
    fn attribute(&self, user: u32, slot: usize) -> Result<Item> {
        let store = self.store;
        let name = store.names.of(user);
        if store.records[user as usize].shape == DAMAGED {
            return Err(refused(format!(
                "#{name} is damaged, so its references cannot be replaced"
            ))
            .about([name]));
        }
        let declaration = store.shape(user).slots[slot].member.map(|it| it.declaration);
        let ty = declaration.map_or(&Type::Any, |it| &it.ty);
        self.within(store.item(store.slots(user)[slot]), ty).ok_or_else(|| {
            let attribute = declaration.map_or("an attribute", |it| it.name);
            let new = format!("#{} {}", store.names.of(self.new), store.shape(self.new).name);
            refused(format!("#{name} {}: {attribute} cannot hold {new}", store.shape(user).name))
                .about([name])
        })
    }

    /// `None` if the old instance was of the type, and the new one is not.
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
