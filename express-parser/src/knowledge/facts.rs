//! Who owns an instance, and how a schema is bound to XML.

use std::collections::BTreeMap;

use serde::Deserialize;

#[derive(Clone, Debug)]
pub struct Fact {
    pub kind: &'static str,
    pub subject: String,
    pub said: Vec<String>,
    /// The entities, and each `Entity.Attribute`, that it names.
    pub names: Vec<String>,
    pub is_shared: bool,
}

fn fact(kind: &'static str, subject: &str, said: &[String], names: &[String]) -> Fact {
    Fact {
        kind,
        subject: subject.to_owned(),
        said: said.to_vec(),
        names: names.to_vec(),
        is_shared: false,
    }
}

type Lists = BTreeMap<String, Vec<String>>;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Owners {
    /// Entities, each with the attributes that a person knows its instances by.
    findable: Lists,
    last_resort: Lists,
    links: Vec<String>,
    independent: Vec<String>,
    place: Vec<Place>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Place {
    label: String,
    attribute: String,
    through: Vec<String>,
}

impl Owners {
    pub fn facts(&self) -> Vec<Fact> {
        let ranked = [("findable", &self.findable), ("last_resort", &self.last_resort)];
        let ranked = ranked.into_iter().flat_map(|(kind, all)| {
            all.iter().map(move |(entity, labels)| {
                fact(kind, entity, labels, std::slice::from_ref(entity))
            })
        });
        let listed = [("links", &self.links), ("independent", &self.independent)];
        let listed = listed
            .into_iter()
            .filter(|(_, all)| !all.is_empty())
            .map(|(key, all)| fact("owners", key, all, all));
        let places = self.place.iter().map(|it| {
            let attribute = std::slice::from_ref(&it.attribute);
            fact("place", &it.label, &[attribute, &it.through].concat(), attribute)
        });
        ranked.chain(listed).chain(places).collect()
    }
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Binding {
    pub schemas: Vec<String>,
    namespace: Option<String>,
    root: Option<String>,
    prefix: Option<String>,
    layout: Option<String>,
    dropped: Vec<String>,
    inverses: Vec<String>,
    bare_inverses: Vec<String>,
    repeats_bare_inverses: bool,
    tagless: Vec<String>,
    by_rows: Vec<String>,
    row_counts: Lists,
    words: BTreeMap<String, String>,
}

impl Binding {
    pub fn problem(&self) -> Option<String> {
        let is_name = |text: &&String| {
            text.starts_with(|c: char| c.is_ascii_alphabetic())
                && text.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c))
        };
        let misnamed = self.root.iter().chain(&self.prefix).find(|it| !is_name(it));
        let layout = self.layout.iter().find(|it| !["older", "newer"].contains(&it.as_str()));
        let layout = layout.map(|it| format!("the layout is `older` or `newer`, not `{it}`"));
        misnamed.map(|it| format!("`{it}` is not a name that XML allows")).or(layout)
    }

    pub fn facts(&self) -> Vec<Fact> {
        let repeats = self.repeats_bare_inverses.then(|| "true".to_owned());
        let single = [
            ("namespace", &self.namespace),
            ("root", &self.root),
            ("prefix", &self.prefix),
            ("layout", &self.layout),
            ("repeats_bare_inverses", &repeats),
        ];
        let single = single
            .into_iter()
            .filter(|(_, it)| it.is_some())
            .map(|(key, it)| fact("xml", key, it.as_slice(), &[]));
        let listed = [
            ("dropped", &self.dropped),
            ("inverses", &self.inverses),
            ("bare_inverses", &self.bare_inverses),
            ("tagless", &self.tagless),
            ("by_rows", &self.by_rows),
        ];
        let listed = listed
            .into_iter()
            .filter(|(_, all)| !all.is_empty())
            .map(|(key, all)| fact("xml", key, all, all));
        let rows = self
            .row_counts
            .iter()
            .map(|(name, terms)| fact("xml_rows", name, terms, std::slice::from_ref(name)));
        let words = self
            .words
            .iter()
            .map(|(word, schema)| fact("xml_word", word, std::slice::from_ref(schema), &[]));
        single.chain(listed).chain(rows).chain(words).collect()
    }
}
