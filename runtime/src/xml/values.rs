//! Reads the value that an XML element holds. The EXPRESS type expected at that place decides how
//! it is read.

use super::events::{Element, local};
use super::marks::Marks;
use super::reader::Reader;
use crate::error::Result;
use crate::finding::Severity;
use crate::limits;
use crate::store::Cell;
use crate::tables::{AttributeId, Named, Type, TypeId, Width};

/// The attribute that a value is being read for, as (record index, attribute). It is `None` if the
/// value is not an attribute's whole value, such as one element of a list.
pub(super) type Destination = Option<(u32, AttributeId)>;

impl<'a> Reader<'a> {
    pub fn value(
        &mut self,
        element: &Element<'a>,
        marks: Marks<'a>,
        ty: &Type,
        place: Destination,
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
                self.report_stray_values(element, &marks);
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
        // If there are several values where one is expected, store them as a list, which the
        // validator will report.
        Ok(if cells.len() > 1 {
            self.store.arena.list(&cells)
        } else {
            cells.pop().unwrap_or(Cell::NULL)
        })
    }

    /// Parses the text of `element` as a value of `ty`. The element must have no children, and must
    /// have been read to its end.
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

    /// Reads `element` as a value of the expected type `ty`. The element's tag is the name of an
    /// entity or a type, and not the name of an attribute.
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

    /// Reads a value of the defined type `id` where a SELECT is expected. The value is stored with
    /// the name of that type, like `LENGTH(2.5)` in Part 21.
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

    /// Calls `read` for a value that is nested within another value. If the nesting is too deep,
    /// reports a finding and returns `None`.
    pub fn nested(
        &mut self,
        element: &Element,
        read: impl FnOnce(&mut Self) -> Result<Cell>,
    ) -> Result<Option<Cell>> {
        if self.nesting + 2 >= limits::NESTING {
            self.report(
                Severity::Error,
                element.position,
                "values are nested too deeply here, and are not read".to_owned(),
            );
            return Ok(None);
        }
        // Save the nesting depth and restore it afterwards. Subtracting 1 would not do, because
        // `read` may leave `self.nesting` changed if it fails.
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
