//! Converts the values of attributes that a subtype redeclares with a narrower type.
//!
//! Part 21 encodes such a value for the type in the supertype's original declaration. For example,
//! suppose that the original type is a SELECT, and a subtype narrows it to the member `length`. The
//! file must still have `LENGTH(2.5)`, and not `2.5`.

use super::cell::{Cell, Content};
use super::population::Store;
use crate::tables::{Named, Type, TypeId};

/// Whether [`Store::widened`] converts an integer to a real. This matters for an attribute that a
/// supertype declares as REAL or NUMBER, and a subtype redeclares as INTEGER.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Integers {
    BecomeReals,
    Stay,
}

impl Store {
    fn named_type(&self, symbol: u32) -> Option<TypeId> {
        if let Some(Named::Type(id)) = self.symbols[symbol as usize].named {
            Some(id)
        } else {
            None
        }
    }

    /// Prepares `cell` to be read as `ty`, the narrower type with which a subtype redeclares an
    /// attribute. It removes a type name that only the supertype's declaration needs, so
    /// `LENGTH(2.5)` becomes `2.5`. Returns the cell and the type to read it as.
    pub(crate) fn narrowed(&self, cell: Cell, ty: &Type) -> (Cell, Type) {
        let schema = self.schema;
        let Content::Typed(symbol, value) = self.arena.content(cell) else { return (cell, *ty) };
        let Some(given) = self.named_type(symbol) else { return (cell, *ty) };
        let renames = |outer: TypeId, inner: TypeId| schema.chain(outer).any(|id| id == inner);
        let narrow = match *ty {
            Type::Defined(select) if schema.members(select).is_some() => {
                let mut leaves = schema.typed_leaves(select);
                let is_listed = schema.lookup().holds(select, Named::Type(given));
                leaves.find(|&leaf| !is_listed && renames(leaf, given)).map(Type::Defined)
            }
            Type::Defined(id) => Some(*ty).filter(|_| renames(id, given) || renames(given, id)),
            _ => Some(*ty),
        };
        narrow.map_or((cell, *ty), |narrow| (value, narrow))
    }

    /// Re-encodes the value of a redeclared attribute, from the subtype's type `narrow` to the
    /// supertype's type `original`. For example, `2.5` becomes `LENGTH(2.5)` if `original` is a
    /// SELECT. Returns `None` if no change is needed.
    pub(crate) fn widened(
        &mut self,
        cell: Cell,
        narrow: &Type,
        original: &Type,
        integers: Integers,
    ) -> Option<Cell> {
        let schema = self.schema;
        let (member, value) = match (self.arena.content(cell), schema.unfolded(original), original)
        {
            (Content::Null | Content::Star | Content::Reference(_) | Content::Name(_), ..) => {
                return None;
            }
            (Content::Integer(whole), Type::Real | Type::Number, _)
                if integers == Integers::BecomeReals =>
            {
                return (whole.unsigned_abs() <= 1 << 53).then(|| Cell::real(whole as f64));
            }
            (Content::List(cells), Type::Aggregate(outer), _) => {
                let Type::Aggregate(inner) = schema.unfolded(narrow) else { return None };
                let mut cells = cells.to_vec();
                let mut is_changed = false;
                for cell in &mut cells {
                    if let Some(new) = self.widened(*cell, &inner.element, &outer.element, integers)
                    {
                        *cell = new;
                        is_changed = true;
                    }
                }
                return is_changed.then(|| self.arena.list(&cells));
            }
            (Content::Typed(symbol, value), Type::Select(_), &Type::Defined(select)) => {
                let given = self.named_type(symbol)?;
                (schema.member_for(select, given).filter(|&member| member != given)?, value)
            }
            (_, Type::Select(_), &Type::Defined(select)) => {
                (schema.member_like(select, narrow)?, cell)
            }
            _ => return None,
        };
        let value = self.widened(value, narrow, &Type::Defined(member), integers).unwrap_or(value);
        let symbol = self.intern(&schema.keyword(Named::Type(member)));
        Some(self.arena.typed(symbol, value))
    }

    /// Corrects the values of redeclared attributes that the file encoded for the subtype's type,
    /// where Part 21 requires the supertype's type. Returns the record index of each corrected
    /// value, in file order.
    pub(crate) fn widen_all(&mut self) -> Vec<u32> {
        let mut changed = Vec::new();
        for shape in 0..self.shapes.len() {
            for slot in 0..self.shapes[shape].slots.len() {
                let member = self.shapes[shape].slots[slot].member;
                let Some(member) = member.filter(|it| it.is_recoded) else { continue };
                let original = &self.schema.attribute(member.original).ty;
                for index in self.by_shape[shape].clone() {
                    let place = self.records[index as usize].start as usize + slot;
                    let cell = self.arena.cells[place];
                    if let Some(new) =
                        self.widened(cell, &member.declaration.ty, original, Integers::Stay)
                    {
                        self.arena.cells[place] = new;
                        changed.push(index);
                    }
                }
            }
        }
        changed.sort();
        changed
    }
}
