//! Writes a store as XML. Instances are not nested: each is a top-level element, and `#12` gets the
//! id `i12`.

use std::fmt::Write as _;
use std::io::Write;

use super::binding::INSTANCE;
use super::binding::{attribute_name, form_of, is_written_inverse};
use super::envelope::{HEADER_FIELDS, HeaderField};
use super::spelling::{Spelled, Speller, push_escaped};
use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, FindingKind, Severity};
use crate::store::{Cell, Content, DAMAGED, Header, REMOVED, Store};
use crate::tables::{AttributeId, EntityId, Kind, Member, Named, Shape, Source, Type, XmlForm};

const COMMON: &str = "urn:iso.org:standard:10303:part(28):version(2):xmlschema:common";

/// How to write one kind of record as XML. It is shared by all records that have the same entities
/// and attribute counts.
#[derive(Default)]
struct Form {
    /// The attributes with their XML names, in the order in which they are written. They are
    /// grouped by the entity that declares them. Within each group, explicit attributes come before
    /// inverse attributes.
    members: Vec<(String, Member)>,
    /// The reason why XML cannot represent records of this kind, or `None` if it can.
    fault: Option<String>,
}

struct Writer<'m> {
    speller: Speller<'m>,
    /// One entry for each distinct warning message: the first warning that had the message, and the
    /// number of times that it occurred.
    warnings: Vec<(Finding, usize)>,
}

pub(crate) fn write(store: &Store, header: &Header, out: &mut dyn Write) -> Result<Vec<Finding>> {
    let refused = |what: String| Error::new(ErrorKind::Format, format!("XML cannot carry {what}"));
    let speller = Speller { store, out: String::new() };
    let forms: Vec<Form> = store.shapes.iter().map(|shape| form(store, shape)).collect();
    let mut writer = Writer { speller, warnings: Vec::new() };
    let closing =
        writer.opening(header).map_err(|what| refused(format!("{what} in the header")))?;
    for (index, record) in (0..).zip(&store.records).filter(|(_, record)| record.shape != REMOVED) {
        let name = store.names.of(index);
        let form = &forms[usize::from(record.shape)];
        let written = match &form.fault {
            _ if record.shape == DAMAGED => {
                Err(format!("the damaged record on line {}", record.line))
            }
            Some(fault) => Err(format!("#{name} {}: {fault}", store.shape(index).name)),
            None => writer
                .instance(index, form)
                .map_err(|what| format!("#{name} {}: {what}", store.shape(index).name)),
        };
        written.map_err(|what| refused(what).about([name]))?;
        if writer.speller.out.len() > 1 << 16 {
            out.write_all(writer.speller.out.as_bytes())?;
            writer.speller.out.clear();
        }
    }
    out.write_all((writer.speller.out + &closing).as_bytes()).and_then(|()| out.flush())?;
    let counted = |(mut finding, count): (Finding, usize)| {
        finding.message.extend((count > 1).then(|| format!(" (the first of {count})")));
        finding
    };
    Ok(writer.warnings.into_iter().map(counted).collect())
}

fn form(store: &Store, shape: &Shape) -> Form {
    let (schema, Some(&leaf)) = (store.schema, shape.entities.last()) else {
        return Form {
            fault: Some("it is not of an entity of the schema".to_owned()),
            ..Form::default()
        };
    };
    let simple = schema.shape_of(&[leaf]);
    let mut members = Vec::new();
    for &entity in &simple.entities {
        let ids =
            (0..schema.entity(entity).attributes.len() as u16).map(|at| AttributeId(entity, at));
        let is_written =
            |id: &AttributeId| schema.attribute(*id).has_slot() || is_written_inverse(schema, *id);
        members.extend(
            ids.filter(is_written)
                .filter_map(|id| Some((attribute_name(schema, simple, id), *shape.member(id)?))),
        );
    }
    let fault = match () {
        _ if simple.entities.len() != shape.entities.len() => Some("it is a complex instance"),
        _ if simple.slots.len() != shape.slots.len()
            || shape.slots.iter().any(|it| it.member.is_none()) =>
        {
            Some("it has the wrong number of attributes")
        }
        _ => None,
    };
    Form { members, fault: fault.map(str::to_owned) }
}

impl Writer<'_> {
    /// Writes everything before the first instance. Returns the closing tags to write after the
    /// last instance.
    fn opening(&mut self, header: &Header) -> std::result::Result<String, String> {
        let store = self.speller.store;
        let crate::tables::Xml { namespace, root, prefix, is_older, .. } = store.schema.xml;
        let mut own = String::new();
        let mut fields = String::new();
        push_escaped(&mut own, namespace)?;
        let tag = if is_older { "ex:" } else { "" };
        for HeaderField { element: name, keyword, position, .. } in HEADER_FIELDS {
            let mut text = header.texts(keyword, position).collect::<Vec<_>>().join("\n");
            if name == "time_stamp" && !is_date_time(&text) {
                if !text.is_empty() {
                    self.warn(
                        None,
                        format!(
                            "the time stamp `{text}` is not a valid XML date and time, so it is replaced by the current time"
                        ),
                    );
                }
                text = crate::store::header::now();
            }
            _ = write!(fields, "<{tag}{name}>");
            push_escaped(&mut fields, &text)?;
            _ = write!(fields, "</{tag}{name}>");
        }
        let out = &mut self.speller.out;
        out.push_str("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        Ok(if is_older {
            _ = writeln!(
                out,
                r#"<ex:iso_10303_28 xmlns:ex="{COMMON}" xmlns:xsi="{INSTANCE}" version="2.0">"#
            );
            _ = writeln!(
                out,
                "<ex:iso_10303_28_header>{fields}</ex:iso_10303_28_header>\n<uos id=\"uos_1\" xmlns=\"{own}\">"
            );
            "</uos>\n</ex:iso_10303_28>\n".to_owned()
        } else {
            _ = writeln!(
                out,
                r#"<{root} xmlns="{own}" xmlns:{prefix}="{own}" xmlns:xsi="{INSTANCE}">"#
            );
            _ = writeln!(out, "<header>{fields}</header>");
            format!("</{root}>\n")
        })
    }

    fn warn(&mut self, index: Option<u32>, message: String) {
        match self.warnings.iter_mut().find(|it| it.0.message == message) {
            Some((_, count)) => *count += 1,
            None => {
                let finding = Finding::new(Severity::Warning, FindingKind::Structure, message);
                self.warnings.push((
                    index.iter().fold(finding, |it, &index| self.speller.store.locate(it, index)),
                    1,
                ));
            }
        }
    }

    fn instance(&mut self, index: u32, form: &Form) -> Spelled {
        let store = self.speller.store;
        let entity = store.shape(index).entities.last();
        let entity = entity.map_or("", |&it| store.schema.distinct_name(Named::Entity(it)));
        _ = write!(self.speller.out, r#"<{entity} id="i{}""#, store.names.of(index));
        let mut elements = Vec::new();
        for (name, member) in &form.members {
            let ty = &store.schema.attribute(member.original).ty;
            match (
                member.slot().map(|slot| store.slots(index)[slot]),
                member.declaration.is_explicit(),
            ) {
                (Some(Cell::NULL), true) | (Some(Cell::STAR), false) => {}
                (Some(_), false) => return Err(format!("{name} is derived, but is not `*`")),
                (Some(cell), true)
                    if form_of(store.schema, member.original) == XmlForm::Attribute =>
                {
                    if self.speller.survives_as_text(cell, ty) {
                        _ = write!(self.speller.out, r#" {name}=""#);
                        self.speller
                            .text(cell, ty)
                            .map_err(|what| format!("{name} holds {what}"))?;
                        self.speller.out.push('"');
                    } else {
                        self.warn(Some(index), format!("{entity}.{name} cannot be split at spaces, so it is written as an element, which the XSD does not allow"));
                        elements.push((name, member, Some(cell)));
                    }
                }
                (cell, _) => elements.push((name, member, cell)),
            }
        }
        self.speller.out.push('>');
        let start = self.speller.out.len();
        for (name, member, cell) in elements {
            let written = match (cell, member.declaration.source) {
                (None, Source::Inverse(referrer_entity, via)) => {
                    self.inverse(index, name, member, referrer_entity, via)
                }
                (None, _) => Ok(()),
                (Some(cell), _) => self.explicit(index, name, member, cell),
            };
            written.map_err(|what| format!("{name} holds {what}"))?;
        }
        let out = &mut self.speller.out;
        match out.len() == start {
            true => out.replace_range(start - 1.., "/>\n"),
            false => _ = writeln!(out, "</{entity}>"),
        }
        Ok(())
    }

    /// Writes an explicit attribute as an XML element, unless the format stores it elsewhere.
    ///
    /// For an attribute marked `XmlForm::Dropped`, each referenced instance writes the link as an
    /// INVERSE attribute. If a reader can restore the attribute from those, nothing but their order
    /// is written here.
    fn explicit(&mut self, index: u32, name: &str, member: &Member, cell: Cell) -> Spelled {
        let store = self.speller.store;
        let id = member.original;
        if form_of(store.schema, id) == XmlForm::Dropped {
            match self.owners(index, id) {
                Some(owners) if owners.is_sorted() => return Ok(()),
                Some(owners) => {
                    let ids: String =
                        owners.iter().map(|&it| format!(" i{}", store.names.of(it))).collect();
                    _ = write!(self.speller.out, "<?express-order{ids}?>");
                    return Ok(());
                }
                None => {
                    let entity = &store.shape(index).name;
                    self.warn(Some(index), format!("{entity}.{name} cannot be restored from an inverse here, so it is written as an element, which the XSD does not allow"));
                }
            }
        }
        self.speller.element(
            name,
            "",
            cell,
            &store.schema.attribute(id).ty,
            form_of(store.schema, id),
        )
    }

    /// Returns the instances that `attribute` of the record at `index` refers to, if the attribute
    /// can be left out of the XML. Returns `None` if it must be written.
    ///
    /// It can be left out if a reader could restore its whole value. For that, each referenced
    /// instance must be written with an INVERSE attribute that points back to this record.
    fn owners(&self, index: u32, attribute: AttributeId) -> Option<Vec<u32>> {
        let store = self.speller.store;
        let shape = store.shape(index);
        let cell = store.slots(index)[shape.member(attribute)?.slot()?];
        let cells = if let Content::List(cells) = store.arena.content(cell) {
            cells
        } else {
            std::slice::from_ref(&cell)
        };
        let stands_for_it = |member: &Member| {
            matches!(member.declaration.source, Source::Inverse(referrer_entity, via) if shape.is(referrer_entity) && store.schema.original(via) == attribute)
                && is_written_inverse(store.schema, member.original)
        };
        let owner = |cell: &Cell| {
            cell.as_reference().filter(|&it| store.shape(it).members.iter().any(stands_for_it))
        };
        let owners: Vec<u32> = cells.iter().map(owner).collect::<Option<_>>()?;
        let is_distinct = owners.iter().collect::<rustc_hash::FxHashSet<_>>().len() == owners.len();
        (is_distinct && !owners.is_empty()).then_some(owners)
    }

    /// Writes an INVERSE attribute, if it is needed. It is needed only when the XML format omits
    /// the matching explicit attribute. Otherwise the file would state the same relation twice.
    fn inverse(
        &mut self,
        index: u32,
        name: &str,
        member: &Member,
        referrer_entity: EntityId,
        via: AttributeId,
    ) -> Spelled {
        let store = self.speller.store;
        let ty = Type::Entity(referrer_entity);
        if form_of(store.schema, store.schema.original(via)) != XmlForm::Dropped {
            return Ok(());
        }
        let referrers = store.referrers(index, referrer_entity, via, Kind::Set);
        if form_of(store.schema, member.original) == XmlForm::BareInverse {
            if referrers.len() > 1 && !store.schema.xml.repeats_bare_inverses {
                self.warn(
                    Some(index),
                    format!(
                        "{name} is written once for each instance, though the XSD allows only one"
                    ),
                );
            }
            return referrers
                .into_iter()
                .try_for_each(|it| self.speller.bare_reference(name, Cell::reference(it), &ty));
        }
        if !referrers.is_empty() {
            _ = write!(self.speller.out, "<{name}>");
            referrers
                .into_iter()
                .try_for_each(|it| self.speller.item("", Cell::reference(it), &ty))?;
            _ = write!(self.speller.out, "</{name}>");
        }
        Ok(())
    }
}

/// Whether `text` is a valid XML Schema `dateTime`, such as `2024-12-31T12:54:15Z`.
fn is_date_time(text: &str) -> bool {
    let has_form = |text: &str, form: &str| {
        text.len() == form.len()
            && text
                .bytes()
                .zip(form.bytes())
                .all(|(it, wanted)| if wanted == b'0' { it.is_ascii_digit() } else { it == wanted })
    };
    let Some((start, rest)) =
        text.split_at_checked(19).filter(|it| has_form(it.0, "0000-00-00T00:00:00"))
    else {
        return false;
    };
    let fraction = rest.strip_prefix('.').filter(|it| it.starts_with(|c: char| c.is_ascii_digit()));
    let zone = fraction.map_or(rest, |it| it.trim_start_matches(|c: char| c.is_ascii_digit()));
    let number = |range: std::ops::Range<usize>| start[range].parse::<u64>().unwrap_or(0);
    let days = crate::store::header::days_in(number(0..4), number(5..7));
    let is_zone = |sign: &str| {
        has_form(zone, &format!("{sign}00:00")) && zone[1..] <= *"14:00" && zone[4..] <= *"59"
    };
    let fields = [(5, 1..=12), (8, 1..=days), (11, 0..=23), (14, 0..=59), (17, 0..=59)];
    fields
        .into_iter()
        .all(|(at, range)| start[at..at + 2].parse().is_ok_and(|it| range.contains(&it)))
        && number(0..4) > 0
        && (matches!(zone, "" | "Z") || is_zone("+") || is_zone("-"))
}
