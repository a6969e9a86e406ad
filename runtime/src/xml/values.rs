//! The value that an element holds, by the type of its place.

use super::events::{Element, local};
use super::marks::Marks;
use super::reader::Reader;
use crate::error::Result;
use crate::finding::Severity;
use crate::limits;
use crate::store::Cell;
use crate::tables::{AttributeId, Named, Type, TypeId, Width};

/// The record and the attribute that a value is for, where it is the whole of that.
pub(super) type Holder = Option<(u32, AttributeId)>;

impl<'a> Reader<'a> {
    pub fn value(
        &mut self,
        element: &Element<'a>,
        marks: Marks<'a>,
        ty: &Type,
        place: Holder,
    ) -> Result<Cell> {
        let schema = self.store.schema;
        let mut cells = match *schema.unfolded(ty) {
            Type::Aggregate(many) => return self.aggregate(element, marks, many, place),
            Type::Entity(entity) => self.instances_in(element, marks, Some(entity))?,
            Type::Select(_) | Type::AnyEntity | Type::Any
                if marks.ty.is_some() || marks.target.is_some() =>
            {
                let given = marks.ty.as_deref().and_then(|it| self.named(unwrapped(local(it))));
                return match given {
                    Some(Named::Type(id)) => self.typed(element, Marks { ty: None, ..marks }, id),
                    _ => self.instance(element, marks, None),
                };
            }
            _ => {
                self.refuse_values(element, &marks);
                let Some(first) = self.events.child(element)? else {
                    return Ok(self.text_within(element, &marks, ty));
                };
                let marks = self.marks(&first)?;
                let mut cells = vec![self.item(&first, marks, ty)?];
                while let Some(child) = self.events.child(element)? {
                    let marks = self.marks(&child)?;
                    cells.push(self.item(&child, marks, ty)?);
                }
                cells
            }
        };
        if cells.is_empty() && !self.events.text.trim().is_empty() {
            self.events.take_text();
            cells.push(self.store.arena.string(self.events.text.trim()));
        }
        // The validator reports a list where one value belongs.
        Ok(if cells.len() > 1 {
            self.store.arena.list(&cells)
        } else {
            cells.pop().unwrap_or(Cell::NULL)
        })
    }

    /// The text of an element that has no children and has been read to its end.
    pub fn text_within(&mut self, element: &Element, marks: &Marks, ty: &Type) -> Cell {
        self.events.take_text();
        let text = std::mem::take(&mut self.events.text);
        let cell = match marks.is_nil && text.trim().is_empty() {
            true => Cell::NULL,
            false => self.cell_from_text(&text, ty, marks.extra_bits.as_deref(), element.position),
        };
        self.events.text = text;
        cell
    }

    /// An element that is named after an entity or a type, in a place of type `ty`.
    pub fn item(&mut self, element: &Element<'a>, marks: Marks<'a>, ty: &Type) -> Result<Cell> {
        let is_chosen = matches!(self.store.schema.unfolded(ty), Type::Select(_) | Type::Any);
        let takes_instances = is_chosen || matches!(ty, Type::Entity(_) | Type::AnyEntity);
        match (self.named(unwrapped(element.name)), simple_type(element.name)) {
            (Some(Named::Entity(_)), _) if marks.is_nil && !marks.are_of_an_instance() => {
                Ok(Cell::NULL)
            }
            (Some(Named::Entity(entity)), None) => self.instance(element, marks, Some(entity)),
            (_, Some(simple)) => {
                self.value(element, marks, if is_chosen { &simple } else { ty }, None)
            }
            (Some(Named::Type(id)), _) if is_chosen => self.typed(element, marks, id),
            (None, _) if takes_instances => self.instance(element, marks, None),
            _ => self.value(element, marks, ty, None),
        }
    }

    fn typed(&mut self, element: &Element<'a>, marks: Marks<'a>, id: TypeId) -> Result<Cell> {
        let schema = self.store.schema;
        let Some(value) =
            self.nested(element, |this| this.value(element, marks, &Type::Defined(id), None))?
        else {
            return Ok(Cell::NULL);
        };
        if schema.members(id).is_some() || value == Cell::NULL {
            return Ok(value);
        }
        let symbol = self.type_symbol(id);
        Ok(self.store.arena.typed(symbol, value))
    }

    /// Reads a value that lies within another; `None`, and a finding, past the limit on that.
    pub fn nested(
        &mut self,
        element: &Element,
        read: impl FnOnce(&mut Self) -> Result<Cell>,
    ) -> Result<Option<Cell>> {
        if self.nesting + 2 >= limits::NESTING {
            self.tell(
                Severity::Error,
                element.position,
                "values are nested too deeply here, and are not read".to_owned(),
            );
            return Ok(None);
        }
        // After an error, `read` may leave any count behind.
        let around = self.nesting;
        self.nesting += 1;
        let cell = read(self);
        self.nesting = around;
        cell.map(Some)
    }
}

pub(super) fn unwrapped(name: &str) -> &str {
    name.strip_suffix("-wrapper").unwrap_or(name)
}

fn simple_type(name: &str) -> Option<Type> {
    Some(match name.strip_suffix("-wrapper")? {
        "long" | "integer" => Type::Integer,
        "double" => Type::Real,
        "decimal" => Type::Number,
        "boolean" => Type::Boolean,
        "logical" => Type::Logical,
        "string" => Type::String(Width::Any),
        "hexBinary" => Type::Binary(Width::Any),
        _ => return None,
    })
}
