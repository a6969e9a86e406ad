//! Writes single values as XML.

use std::fmt::Write;

use super::binding::{fixed_size, levels};
use crate::store::{Cell, Content, Store};
use crate::tables::{Aggregate, Bound, Kind, Named, Type, XmlForm};

/// The result of writing a value. If XML cannot represent the value, the error is a phrase such as
/// "an empty list within a list". The caller puts "XML cannot carry" in front of that phrase.
pub(super) type Spelled = Result<(), String>;

/// Appends values of `store` to `out` as XML.
pub(super) struct Speller<'m> {
    pub store: &'m Store,

    pub out: String,
}

pub(super) fn push_escaped(out: &mut String, text: &str) -> Spelled {
    for c in text.chars() {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\t' | '\n' | '\r' => _ = write!(out, "&#{};", u32::from(c)),
            ..' ' | '\u{fffe}' | '\u{ffff}' => {
                return Err(format!("the control character U+{:04X}", u32::from(c)));
            }
            _ => out.push(c),
        }
    }
    Ok(())
}

impl Speller<'_> {
    fn mismatch(&self, cell: Cell, ty: &Type) -> String {
        let mut shown = String::new();
        crate::part21::push_cell(&mut shown, self.store, cell, 6);
        match self.store.arena.content(cell) {
            Content::Name(name) => format!("a reference to #{name}, which does not exist"),
            _ => format!(
                "{}, which is not a value of type {}",
                crate::error::shortened(&shown, 80),
                self.store.schema.describe(ty)
            ),
        }
    }

    /// Writes a simple value as text, or a list of simple values separated by spaces.
    pub fn text(&mut self, cell: Cell, ty: &Type) -> Spelled {
        let store = self.store;
        let out = &mut self.out;
        match (store.arena.content(cell), store.schema.unfolded(ty)) {
            (Content::Integer(value), Type::Integer | Type::Real | Type::Number) => {
                _ = write!(out, "{value}")
            }
            (Content::Real(value), Type::Real | Type::Number) => _ = write!(out, "{value:?}"),
            (Content::Text(text), Type::String(_)) => push_escaped(out, text)?,
            (Content::Binary(bits), Type::Binary(_)) => {
                let byte = |bits: &[u8]| {
                    (0..8).fold(0, |byte, at| byte << 1 | u8::from(bits.get(at) == Some(&b'1')))
                };
                bits.as_bytes().chunks(8).for_each(|bits| _ = write!(out, "{:02X}", byte(bits)));
            }
            (Content::Symbol(symbol), base) => match (store.symbol_text(symbol), base) {
                (item, Type::Enumeration(_)) if !item.starts_with(['@', '#']) => {
                    out.extend(item.chars().map(|c| c.to_ascii_lowercase()))
                }
                ("T", Type::Boolean | Type::Logical) => out.push_str("true"),
                ("F", Type::Boolean | Type::Logical) => out.push_str("false"),
                ("U", Type::Logical) => out.push_str("unknown"),
                _ => return Err(self.mismatch(cell, ty)),
            },
            (Content::List(cells), Type::Aggregate(many)) => {
                for (position, &cell) in cells.iter().enumerate() {
                    self.out.push_str(if position > 0 { " " } else { "" });
                    self.text(cell, &many.element)?;
                }
            }
            _ => return Err(self.mismatch(cell, ty)),
        }
        Ok(())
    }

    /// Whether the value would be read back unchanged if [`text`](Speller::text) wrote it. For
    /// example, this is false for a list of strings that contain spaces, because spaces also
    /// separate the list's elements.
    pub fn survives_as_text(&self, cell: Cell, ty: &Type) -> bool {
        match (self.store.arena.content(cell), self.store.schema.unfolded(ty)) {
            (Content::Binary(bits), _) => !bits.is_empty() && bits.len() % 8 == 0,
            (Content::List([]), Type::Aggregate(many)) => !matches!(many.low, Bound::At(1..)),
            (Content::List(cells), Type::Aggregate(many)) => {
                cells.iter().all(|&it| self.survives_among_words(it, &many.element))
            }
            _ => true,
        }
    }

    /// Like [`Speller::survives_as_text`], for one element of a list that is written as
    /// space-separated text. A reader splits that text at spaces, so a string must not contain one.
    /// A reader can find the end of an inner list only if the list has a fixed size.
    fn survives_among_words(&self, cell: Cell, ty: &Type) -> bool {
        match (self.store.arena.content(cell), self.store.schema.unfolded(ty)) {
            (Content::Text(text), _) => !text.is_empty() && !text.contains([' ', '\t', '\r', '\n']),
            (Content::List(cells), Type::Aggregate(many))
                if fixed_size(many) != Some(cells.len()) =>
            {
                false
            }
            _ => self.survives_as_text(cell, ty),
        }
    }

    /// Looks up the instance that the value `cell` refers to. Returns the name of its entity, and
    /// its number (12 for `#12`).
    fn referred(&self, cell: Cell, ty: &Type) -> Result<(&'static str, u64), String> {
        let index = cell.as_reference().ok_or_else(|| self.mismatch(cell, ty))?;
        let name = self.store.names.of(index);
        let entity = self.store.shape(index).entities.last().ok_or_else(|| {
            format!("a reference to #{name}, which is damaged or of an unknown entity")
        })?;
        Ok((self.store.schema.distinct_name(Named::Entity(*entity)), name))
    }

    /// Writes a reference as one empty element called `name`, such as `<name xsi:type="Wall"
    /// ref="i12" xsi:nil="true"/>`. The reference is not put in a child element.
    pub fn bare_reference(&mut self, name: &str, cell: Cell, ty: &Type) -> Spelled {
        let (entity, id) = self.referred(cell, ty)?;
        _ = write!(self.out, r#"<{name} xsi:type="{entity}" ref="i{id}" xsi:nil="true"/>"#);
        Ok(())
    }

    /// Writes the value `cell` as an XML element called `name`. The element stands for an EXPRESS
    /// attribute, or for a value tagged with its type. `marks` is the text of any extra XML
    /// attributes, and is inserted into the start tag.
    pub fn element(
        &mut self,
        name: &str,
        marks: &str,
        cell: Cell,
        ty: &Type,
        form: XmlForm,
    ) -> Spelled {
        let store = self.store;
        let is_older = self.store.schema.xml.is_older;
        let base = store.schema.unfolded(ty);
        if !is_older && matches!(base, Type::Entity(_) | Type::AnyEntity) {
            return self.bare_reference(name, cell, ty);
        }
        _ = write!(self.out, "<{name}{marks}");
        match (store.arena.content(cell), base) {
            (Content::List(_), Type::Aggregate(many))
                if !is_older
                    && matches!(ty, Type::Defined(_))
                    && many.xml_words
                    && self.survives_as_text(cell, ty) =>
            {
                self.out.push('>');
                self.text(cell, ty)?;
            }
            (Content::List(cells), Type::Aggregate(many))
                if form == XmlForm::Rows
                    && let Type::Aggregate(row) = many.element
                    && row.xml_words
                    && cells.iter().all(|&row| self.survives_as_text(row, &many.element)) =>
            {
                self.out.push('>');
                let tag = format!("Seq-{}", self.wrapper(&row.element));
                for &cell in cells {
                    _ = write!(self.out, "<{tag}>");
                    self.text(cell, &many.element)?;
                    _ = write!(self.out, "</{tag}>");
                }
            }
            (Content::List(_), Type::Aggregate(many)) => self.items(cell, many)?,
            (_, Type::Entity(_) | Type::AnyEntity | Type::Select(_) | Type::Any) => {
                self.out.push('>');
                self.item("", cell, ty)?;
            }
            (content, _) => {
                if let Content::Binary(bits) = content
                    && bits.len() % 8 != 0
                {
                    _ = write!(self.out, r#" extraBits="{}""#, 8 - bits.len() % 8);
                }
                self.out.push('>');
                self.text(cell, ty)?;
            }
        }
        _ = write!(self.out, "</{name}>");
        Ok(())
    }

    /// Writes the content of an aggregate, with one child element for each value. The caller has
    /// begun the aggregate's start tag, and this method completes it. A list of lists is written as
    /// one flat sequence of its innermost values.
    fn items(&mut self, list: Cell, ty: &'static Aggregate) -> Spelled {
        let levels = levels(ty);
        let prefix =
            if self.store.schema.xml.is_older { "ex" } else { self.store.schema.xml.prefix };
        let mut leaves = vec![(String::new(), list)];
        let mut sizes = Vec::new();
        for (depth, level) in levels.iter().enumerate() {
            let mut next = Vec::new();
            for (position, cell) in std::mem::take(&mut leaves) {
                let Content::List(cells) = self.store.arena.content(cell) else {
                    return Err(self.mismatch(cell, &Type::Aggregate(level)));
                };
                if cells.is_empty() && depth > 0 {
                    return Err("an empty list within a list".to_owned());
                }
                sizes.push((depth, cells.len()));
                let place = |at: usize| {
                    if levels.len() > 1 { format!("{position} {at}") } else { String::new() }
                };
                next.extend(cells.iter().enumerate().map(|(at, &cell)| (place(at), cell)));
            }
            leaves = next;
        }
        sizes.dedup();
        let is_regular = sizes.len() <= levels.len();
        if self.store.schema.xml.is_older {
            let kinds: Vec<String> = levels.iter().map(|it| collection_type(it)).collect();
            _ = write!(self.out, r#" ex:cType="{}""#, kinds.join(" "));
        }
        // If the type requires at least one value, a reader takes an empty XML element to mean that
        // the attribute is unset. Writing an explicit size of 0 makes it read as an empty list
        // instead.
        let is_too_short = leaves.is_empty() && !matches!(ty.low, Bound::At(0) | Bound::Open);
        if is_too_short || levels.len() > 1 && is_regular && !leaves.is_empty() {
            let sizes: Vec<String> = sizes.iter().map(|it| it.1.to_string()).collect();
            _ = write!(self.out, r#" {prefix}:arraySize="{}""#, sizes.join(" "));
        }
        self.out.push('>');
        let last = levels[levels.len() - 1];
        for (position, cell) in leaves {
            let marks = if is_regular {
                String::new()
            } else {
                format!(r#" pos="{}""#, position.trim_start())
            };
            match cell {
                Cell::NULL if last.optional => {
                    let name = self.wrapper(&last.element);
                    _ = write!(self.out, r#"<{name}{marks} xsi:nil="true"/>"#);
                }
                _ => self.item(&marks, cell, &last.element)?,
            }
        }
        Ok(())
    }

    /// Writes a value as an element that is named after the value's entity or type.
    pub fn item(&mut self, marks: &str, cell: Cell, ty: &Type) -> Spelled {
        let store = self.store;
        match (store.arena.content(cell), store.schema.unfolded(ty)) {
            (Content::Typed(symbol, value), Type::Select(_) | Type::Any) => {
                let Some(Named::Type(id)) = store.symbols[symbol as usize].named else {
                    return Err(self.mismatch(cell, ty));
                };
                self.element(
                    &self.wrapper(&Type::Defined(id)),
                    marks,
                    value,
                    &Type::Defined(id),
                    XmlForm::Element,
                )
            }
            (_, Type::Entity(_) | Type::AnyEntity | Type::Select(_) | Type::Any) => {
                let (entity, id) = self.referred(cell, ty)?;
                _ = write!(self.out, r#"<{entity}{marks} ref="i{id}" xsi:nil="true"/>"#);
                Ok(())
            }
            _ => self.element(&self.wrapper(ty), marks, cell, ty, XmlForm::Element),
        }
    }

    /// Returns the name of the element that holds one value of `ty`, such as `double-wrapper`.
    fn wrapper(&self, ty: &Type) -> String {
        let schema = self.store.schema;
        let is_older = self.store.schema.xml.is_older;
        let simple = match ty {
            Type::Entity(id) => return schema.distinct_name(Named::Entity(*id)).to_owned(),
            Type::Defined(id) => match schema.members(*id).and_then(<[_]>::first) {
                Some(&first @ Named::Entity(_)) => return schema.distinct_name(first).to_owned(),
                _ => {
                    return format!(
                        "{}{}",
                        schema.distinct_name(Named::Type(*id)),
                        if is_older { "" } else { "-wrapper" }
                    );
                }
            },
            Type::Integer => "long",
            Type::Real | Type::Number => "double",
            Type::Boolean => "boolean",
            Type::Logical => "logical",
            Type::Binary(_) => "hexBinary",
            _ => "string",
        };
        format!("{}{simple}-wrapper", if is_older { "ex:" } else { "" })
    }
}

/// Returns the value of the `cType` XML attribute for the aggregate type `ty`, such as
/// `list-unique`. That attribute belongs to the older of the two XML layouts, which IFC2X3 uses.
fn collection_type(ty: &Aggregate) -> String {
    let is_ordered = matches!(ty.kind, Kind::List | Kind::Array);
    let marks = [(ty.optional, "-optional"), (ty.unique && is_ordered, "-unique")];
    marks
        .iter()
        .filter(|it| it.0)
        .fold(ty.kind.keyword().to_ascii_lowercase(), |text, it| text + it.1)
}
