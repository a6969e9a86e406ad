//! Reads the XML elements that represent entity instances, including the instances' explicit and
//! inverse attributes.

use super::envelope::Part;
use super::events::{Element, local};
use super::marks::Marks;
use super::reader::{Kind, Link, Reader};
use crate::error::{Result, shortened};
use crate::finding::Severity;
use crate::store::Cell;
use crate::tables::{EntityId, Layout, Member, Source, Type};

/// The XML attributes that ISO 10303-28 allows on a *unit*, which is an element that contains
/// instances, such as `<uos>`. The reader ignores these attributes.
const OF_A_UNIT: [&str; 8] = [
    "configuration",
    "defaultLanguage",
    "description",
    "express",
    "schema",
    "schemaLocation",
    "type",
    "version",
];

/// Whether a file gives an instance's attribute as an XML attribute or as a child element.
#[derive(PartialEq)]
enum Markup {
    Attribute,
    Element,
}

impl<'a> Reader<'a> {
    /// Reads the whole document. The root element either contains instances or is itself an
    /// instance.
    pub fn document(&mut self, root: &Element<'a>) -> Result<()> {
        let Some(entity) = self.entity(root.name) else { return self.unit(root) };
        let marks = self.marks(root)?;
        self.instance(root, marks, Some(entity)).map(drop)
    }

    /// Skips an element of the file's header, and reports anything unexpected in it. The header's
    /// values are not needed here, because [`Envelope`](super::envelope::Envelope) read them in an
    /// earlier pass.
    fn header(&mut self, element: &Element<'a>) -> Result<()> {
        let marks = self.marks(element)?;
        self.report_stray_values(element, &marks);
        let mut is_leaf = true;
        while let Some(child) = self.events.child(element)? {
            is_leaf = false;
            self.header(&child)?;
        }
        if is_leaf && !matches!(Part::of(element), Part::Header) {
            self.events.take_text();
        }
        Ok(())
    }
    /// Reads an element that contains instances, such as `<uos>`.
    fn unit(&mut self, unit: &Element<'a>) -> Result<()> {
        let mut marks = self.marks(unit)?;
        marks.values.retain(|(name, _)| !OF_A_UNIT.contains(&local(name)));
        self.report_stray_values(unit, &marks);
        while let Some(child) = self.events.child(unit)? {
            match (self.entity(child.name), Part::of(&child)) {
                (None, Part::Unit) => self.unit(&child)?,
                (None, Part::Header) => self.header(&child)?,
                (None, Part::Description) => self.events.skip(&child)?,
                (Some(_), Part::Header)
                    if self.ids.is_empty() && !self.marks(&child)?.are_of_an_instance() =>
                {
                    self.header(&child)?
                }
                (entity, _) => {
                    let marks = self.marks(&child)?;
                    self.instance(&child, marks, entity)?;
                }
            }
        }
        Ok(())
    }

    /// Reads an element that is an instance, or a reference to an instance. `declared` is the
    /// entity to assume if the element has no `xsi:type`.
    pub fn instance(
        &mut self,
        element: &Element<'a>,
        marks: Marks<'a>,
        declared: Option<EntityId>,
    ) -> Result<Cell> {
        let first = self.events.child(element)?;
        let has_content =
            first.is_some() || marks.values.iter().any(|(_, value)| !value.is_empty());
        first.into_iter().for_each(|child| self.events.put_back(child));
        if let Some(target) = &marks.target {
            if marks.id.is_none() && !(marks.is_href && has_content && !marks.is_nil) {
                return self.reference(element, target, marks.is_href, has_content);
            }
            self.depart(
                "an instance also has a `ref` or an `href`, which is ignored",
                element.position,
            );
        }
        let name = marks.ty.as_deref().map_or(element.name, local);
        let entity = if marks.ty.is_some() { self.entity(name) } else { declared };
        let Some(entity) = entity else {
            return self.unknown(element, name, marks.id.as_deref());
        };
        let kind = self.kind(entity)?;
        let index = self.add_record(kind.shape, &kind.blank, marks.id.as_deref(), element);
        for (name, text) in &marks.values {
            if let Some(member) = self.member(&kind, name, element, Markup::Attribute) {
                let cell = self.cell_from_text(
                    text,
                    &self.store.schema.attribute(member.original).ty,
                    None,
                    element.position,
                );
                self.set(index, &member, cell, element);
            }
        }
        if first.is_some() {
            let around = std::mem::take(&mut self.nesting);
            self.children(element, &kind, index)?;
            self.nesting = around;
        }
        self.note_order(index);
        Ok(Cell::reference(index))
    }

    fn reference(
        &mut self,
        element: &Element<'a>,
        target: &str,
        is_href: bool,
        has_content: bool,
    ) -> Result<Cell> {
        if is_href {
            self.depart("`href` is read as `ref`; no address is opened", element.position);
        }
        if has_content {
            let message = format!(
                "this refers to `{}`, so its own values are not read",
                shortened(target, 60)
            );
            self.report(Severity::Warning, element.position, message);
            self.salvage(element)?;
        }
        let key = self.key(if is_href { target.trim_start_matches('#') } else { target });
        Ok(self.store.arena.name(key))
    }

    /// Handles an element that names an entity that the schema lacks. It adds a placeholder record
    /// with no values, so that references to the element's id still resolve.
    fn unknown(&mut self, element: &Element<'a>, name: &str, id: Option<&str>) -> Result<Cell> {
        let keyword: String = name
            .chars()
            .map(|c| if c.is_ascii_alphanumeric() { c.to_ascii_uppercase() } else { '_' })
            .collect();
        let shape = self
            .store
            .shape_for(Layout { parts: vec![(keyword.into(), 0)], ..Layout::default() })?;
        let index = self.add_record(shape, &[], id, element);
        let message = format!(
            "{} is not an entity of {}, so its values are not read",
            shortened(name, 80),
            self.store.schema.name
        );
        self.report(Severity::Error, element.position, message);
        self.salvage(element).map(|()| Cell::reference(index))
    }

    /// Skips an element that cannot be read. Any instance nested inside it is still read if it has
    /// an `id`, because other instances may refer to it.
    pub fn salvage(&mut self, element: &Element<'a>) -> Result<()> {
        let before = self.events.unread.len();
        while let Some(child) = self.events.child(element)? {
            let marks = self.marks(&child)?;
            let entity = self.entity(child.name);
            if marks.id.is_some() && (entity.is_some() || marks.ty.is_some()) {
                self.instance(&child, marks, entity)?;
            } else {
                self.salvage(&child)?;
            }
        }
        // The caller reports the whole element as skipped. So drop the entries that the loop above
        // added to `unread` for the element's content.
        self.events.unread.truncate(before);
        self.events.take_text();
        Ok(())
    }

    /// Reads the children of `element` as attribute values of the instance at `index`.
    fn children(&mut self, element: &Element<'a>, kind: &Kind, index: u32) -> Result<()> {
        while let Some(child) = self.events.child(element)? {
            self.note_order(index);
            let Some(member) = self.member(kind, child.name, &child, Markup::Element) else {
                self.salvage(&child)?;
                continue;
            };
            let marks = self.marks(&child)?;
            if let Source::Inverse(entity, via) = member.declaration.source {
                let position = child.position;
                for instance in self.instances_in(&child, marks, Some(entity))? {
                    self.links.push(Link { instance, via, owner: index, position });
                }
                continue;
            }
            let ty = match member.declaration.ty {
                Type::Entity(_)
                    if !member.is_recoded
                        && matches!(
                            self.store.schema.attribute(member.original).ty,
                            Type::Entity(_)
                        ) =>
                {
                    &member.declaration.ty
                }
                _ => &self.store.schema.attribute(member.original).ty,
            };
            let cell = self.value(&child, marks, ty, Some((index, member.original)))?;
            self.set(index, &member, cell, &child);
        }
        Ok(())
    }

    /// Reads the instances in `element`, which is the XML element for one EXPRESS attribute. Either
    /// `element` is itself a single instance, or each of its children is an instance.
    pub fn instances_in(
        &mut self,
        element: &Element<'a>,
        marks: Marks<'a>,
        declared: Option<EntityId>,
    ) -> Result<Vec<Cell>> {
        let mut found = Vec::new();
        if marks.are_of_an_instance() {
            found.push(self.instance(element, marks, declared)?);
            return Ok(found);
        }
        while let Some(child) = self.events.child(element)? {
            let entity = self.entity(child.name);
            let own = self.marks(&child)?;
            let kind = declared.filter(|_| found.is_empty()).map(|it| self.kind(it)).transpose()?;
            let is_a_declared = entity
                .zip(declared)
                .is_some_and(|(it, declared)| self.store.schema.shape_of(&[it]).is(declared));
            if !is_a_declared && kind.is_some_and(|it| it.member(child.name).is_some()) {
                self.events.put_back(child);
                found.push(self.instance(element, marks, declared)?);
                break;
            }
            if !own.is_nil || own.are_of_an_instance() {
                found.push(self.instance(&child, own, entity)?);
            }
        }
        Ok(found)
    }

    /// Looks up the attribute `name` in the entity that `kind` describes. Reports a finding and
    /// returns `None` if there is no such attribute, or if the file may not give it a value, as
    /// with a derived attribute.
    #[inline]
    fn member(
        &mut self,
        kind: &Kind,
        name: &str,
        element: &Element,
        markup: Markup,
    ) -> Option<Member> {
        match kind.member(name) {
            Some(member)
                if member.declaration.is_explicit()
                    || markup == Markup::Element && member.declaration.is_inverse() =>
            {
                return Some(*member);
            }
            Some(_) => self
                .depart("a derived attribute is given a value, which is ignored", element.position),
            None => {
                let entity = &self.store.shapes[usize::from(kind.shape)].name;
                let message = format!(
                    "{entity} has no attribute {}, so that value is not read",
                    shortened(name, 80)
                );
                self.report(Severity::Error, element.position, message);
            }
        }
        None
    }

    #[inline]
    fn set(&mut self, index: u32, member: &Member, cell: Cell, element: &Element) {
        let Some(slot) = member.slot().filter(|_| cell != Cell::NULL) else { return };
        let place =
            &mut self.store.arena.cells[self.store.records[index as usize].start as usize + slot];
        if *place == Cell::NULL {
            *place = cell;
        } else {
            self.report(
                Severity::Error,
                element.position,
                format!("{} is given twice; the first is used", member.declaration.name),
            );
        }
    }

    /// Saves the ids of an `<?express-order …?>` instruction for the record at `index`, if the
    /// reader has just passed one.
    ///
    /// The file omits some list attributes, and the reader later rebuilds them from INVERSE
    /// attributes. The ids say in which order the elements of such a list belong.
    #[inline]
    fn note_order(&mut self, index: u32) {
        if let Some(ids) =
            self.events.instruction.take().and_then(|it| it.strip_prefix("express-order "))
        {
            let keys = ids.split_ascii_whitespace().map(|id| self.key(id)).collect();
            self.orders.insert(index, keys);
        }
    }
}
