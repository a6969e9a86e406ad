//! Reads aggregates that are written with one child element for each value.
//!
//! A list of lists may be written as one flat sequence of values, with no element around each inner
//! list. The inner lists are then rebuilt from the `arraySize` or `pos` XML attributes.

use super::binding::{fixed_size, levels};
use super::events::{Element, local};
use super::marks::Marks;
use super::reader::Reader;
use super::values::Destination;
use crate::error::Result;
use crate::finding::Severity;
use crate::store::{Cell, Content};
use crate::tables::{Aggregate, Bound, Term, Type};

fn numbers(text: &str) -> Option<Vec<usize>> {
    text.split_ascii_whitespace().map(|it| it.parse().ok()).collect()
}

impl<'a> Reader<'a> {
    /// Reads the content of `element` as an aggregate of type `ty`.
    pub fn aggregate(
        &mut self,
        element: &Element<'a>,
        marks: Marks<'a>,
        ty: &'static Aggregate,
        place: Destination,
    ) -> Result<Cell> {
        // Some XML formats write a set of one instance without a wrapper. `element` is then the
        // instance itself, or a reference to it.
        if marks.target.is_some()
            || marks.ty.as_deref().is_some_and(|name| self.entity(local(name)).is_some())
        {
            let only = self.instance(element, marks, None)?;
            return Ok(self.store.arena.list(&[only]));
        }
        let marks = &marks;
        self.report_stray_values(element, marks);
        let Some(first) = self.events.child(element)? else {
            let is_empty =
                marks.array_size.as_deref() == Some("0") && self.events.text.trim().is_empty();
            return Ok(if is_empty {
                self.store.arena.list(&[])
            } else {
                self.text_within(element, marks, &Type::Aggregate(ty))
            });
        };
        self.events.put_back(first);
        let cell = self.nested(element, |this| {
            this.elements(element, marks, ty, place, first.name.starts_with("Seq-"))
        })?;
        Ok(cell.unwrap_or(Cell::NULL))
    }

    /// Reads the children of `element` as the values of an aggregate. For a list of lists,
    /// `is_by_rows` is true if each child holds a whole inner list, and false if the children are
    /// the innermost values.
    fn elements(
        &mut self,
        element: &Element<'a>,
        marks: &Marks<'a>,
        ty: &'static Aggregate,
        place: Destination,
        is_by_rows: bool,
    ) -> Result<Cell> {
        let inner = if let (Type::Aggregate(_), false) = (ty.element, is_by_rows) {
            levels(ty).split_off(1)
        } else {
            Vec::new()
        };
        let leaf = &inner.last().unwrap_or(&ty).element;
        let first = self.open.len();
        // A child may give its position in a `pos` attribute. `plain` collects the positions with a
        // single number, such as `pos="3"`. `positions` collects those with one number for each
        // level of a list of lists, such as `pos="1 2"`.
        let mut positions: Vec<Vec<usize>> = Vec::new();
        let mut last = None;
        let mut plain = Vec::new();
        let mut is_in_order = true;
        self.nesting += inner.len();
        while let Some(child) = self.events.child(element)? {
            let own = self.marks(&child)?;
            match own.pos.as_deref().map(|it| it.parse::<usize>().map_err(|_| it)) {
                Some(Ok(position)) => {
                    is_in_order &= last.replace(position).is_none_or(|it| it <= position);
                    plain.push(position);
                }
                Some(Err(text)) => {
                    positions.extend(numbers(text).filter(|it| it.len() == inner.len() + 1))
                }
                None => {}
            }
            let cell = self.item(&child, own, leaf)?;
            self.open.push(cell);
        }
        self.nesting -= inner.len();
        let count = self.open.len() - first;
        if !is_in_order && plain.len() == count {
            let mut sorted: Vec<(usize, Cell)> =
                plain.into_iter().zip(self.open.drain(first..)).collect();
            sorted.sort_by_key(|(position, _)| *position);
            self.open.extend(sorted.into_iter().map(|(_, cell)| cell));
        }
        if positions.len() == count && !inner.is_empty() {
            let mut all: Vec<_> = positions.into_iter().zip(self.open.drain(first..)).collect();
            all.sort_by(|a, b| a.0.cmp(&b.0));
            return Ok(self.grouped(&all, 0));
        }
        let stated =
            marks.array_size.as_deref().and_then(numbers).filter(|it| it.len() == inner.len() + 1);
        let mut sizes: Vec<Option<usize>> = (1..)
            .zip(&inner)
            .map(|(level, it)| stated.as_ref().map(|all| all[level]).or(fixed_size(it)))
            .collect();
        if let [size @ None] = &mut sizes[..] {
            *size = self
                .row_count(place)
                .filter(|&rows| rows > 0 && count.is_multiple_of(rows))
                .map(|rows| count / rows);
        }
        if sizes.contains(&None) && (count > 1 || matches!(ty.low, Bound::At(2..))) {
            let message = format!(
                "<{}> is a list of lists, but has no `arraySize` to say how long its rows are",
                element.name
            );
            self.report(Severity::Error, element.position, message);
        }
        Ok(self.close_list(first, sizes.into_iter()))
    }

    /// Builds nested lists from values and their positions. A position has one number for each
    /// level of nesting, so `[1, 2]` means row 1, element 2. `all` must be sorted by position.
    /// `level` says which of the numbers to group by.
    fn grouped(&mut self, all: &[(Vec<usize>, Cell)], level: usize) -> Cell {
        let cells: Vec<Cell> = match all[0].0.len() == level + 1 {
            true => all.iter().map(|it| it.1).collect(),
            false => all
                .chunk_by(|a, b| a.0[level] == b.0[level])
                .map(|row| self.grouped(row, level + 1))
                .collect(),
        };
        self.store.arena.list(&cells)
    }

    /// Computes how many rows a list of lists has, when the file writes it as one flat list.
    /// `place` is the attribute that holds the list.
    ///
    /// The count comes from a formula in the schema's `xml.row_counts`, which uses the instance's
    /// other attributes. Returns `None` if there is no formula, or if it cannot be evaluated.
    fn row_count(&self, place: Destination) -> Option<usize> {
        let store = &self.store;
        let (index, attribute) = place?;
        let known = store.schema.xml.row_counts.iter().find(|it| it.attribute == attribute)?;
        let content = |name: &str| {
            let slot = store.shape(index).member_named(store.schema, name)?.slot()?;
            Some(store.arena.content(store.slots(index)[slot]))
        };
        let whole = |content: Content| match content {
            Content::Integer(value) => Some(i128::from(value)),
            _ => None,
        };
        let total = |name: &str| match content(name)? {
            Content::List(cells) => cells.iter().map(|&it| whole(store.arena.content(it))).sum(),
            single => whole(single),
        };
        let value = |term: &Term| match *term {
            Term::Number(number) => Some(i128::from(number)),
            Term::Plus(name) => total(name),
            Term::Minus(name) => Some(-total(name)?),
            Term::SizeOf(name) => match content(name)? {
                Content::List(cells) => Some(cells.len() as i128),
                single => whole(single),
            },
        };
        known.terms.iter().map(value).sum::<Option<i128>>()?.try_into().ok()
    }
}
