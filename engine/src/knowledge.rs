//! Builds the runtime's tables for ownership and for XML. The ownership table lets a report name
//! the object that a faulty instance belongs to. The XML table says how models are written as XML.
//!
//! The data for both comes from knowledge files, which are TOML files of extra facts about a
//! schema.

use express_lower::tables::xml::{Term, XmlForm};
use express_lower::tables::{Container, Labelled};
use express_runtime::private::tables as rt;

use crate::arena::Arena;
use crate::program::{Program, entity};

pub(crate) fn ownership(arena: &Arena, program: &'static Program) -> rt::Ownership {
    let known = &program.description.ownership;
    let labelled = |it: &'static Labelled| rt::Labelled {
        entity: entity(it.entity),
        labels: arena.texts(&it.labels),
    };
    let container = |it: &'static Container| rt::Container {
        label: &it.label,
        entity: entity(it.entity),
        attribute: &it.attribute,
        through: arena.slice(it.through.iter().map(|path| arena.texts(path))),
    };
    let links = known.links.iter().map(|it| rt::Link {
        entity: entity(it.entity),
        attribute: program.attribute(it.attribute),
    });
    rt::Ownership {
        findable: arena.slice(known.findable.iter().map(labelled)),
        last_resort: arena.slice(known.last_resort.iter().map(labelled)),
        links: arena.slice(links),
        independent: arena.slice(known.independent.iter().copied().map(entity)),
        containers: arena.slice(known.containers.iter().map(container)),
    }
}

pub(crate) fn xml(arena: &Arena, program: &'static Program) -> rt::Xml {
    let xml = &program.description.xml;
    let row_counts = xml.row_counts.iter().map(|it| rt::RowCount {
        attribute: program.attribute(it.attribute),
        terms: arena.slice(it.terms.iter().map(term)),
    });
    rt::Xml {
        namespace: &xml.namespace,
        root: &xml.root,
        prefix: &xml.prefix,
        is_older: xml.is_older,
        repeats_bare_inverses: xml.repeats_bare_inverses,
        row_counts: arena.slice(row_counts),
        words: arena.slice(
            xml.words.iter().map(|it| rt::SchemaWord { word: &it.word, schema: &it.schema }),
        ),
    }
}

fn term(term: &'static Term) -> rt::Term {
    match term {
        Term::Number(number) => rt::Term::Number(*number),
        Term::Plus(name) => rt::Term::Plus(name),
        Term::Minus(name) => rt::Term::Minus(name),
        Term::SizeOf(name) => rt::Term::SizeOf(name),
    }
}

pub(crate) fn xml_form(form: XmlForm) -> rt::XmlForm {
    match form {
        XmlForm::Element => rt::XmlForm::Element,
        XmlForm::Attribute => rt::XmlForm::Attribute,
        XmlForm::Rows => rt::XmlForm::Rows,
        XmlForm::Dropped => rt::XmlForm::Dropped,
        XmlForm::Inverse => rt::XmlForm::Inverse,
        XmlForm::BareInverse => rt::XmlForm::BareInverse,
    }
}
