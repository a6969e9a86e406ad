//! Compares what a model holds through common types with what it holds through the types of its own
//! version. Values are compared by their `Debug` text, without the names of wrapper types.
//!
//! The judge of random schemas copies this file into the program that it builds.

use std::collections::HashMap;
use std::fmt::Debug;

use express_runtime::{AnyModel, Instance};

/// Calls every accessor of one entity on an instance, and passes each result to the callback with
/// the method's name and whether it reads an inverse. Returns false if the instance is of another
/// entity.
pub type Probe = fn(Instance, &mut dyn FnMut(&'static str, bool, &dyn Debug)) -> bool;

/// The differences between a version and the common types that are intended.
#[derive(Default)]
pub struct Expected<'a> {
    /// Pairs of an old and a new name of a type or an enumeration item.
    pub renamed: &'a [(&'a str, &'a str)],
    /// Old methods whose name is now spelt differently or belongs to another attribute, each with its method in the common
    /// types.
    pub moved: &'a [(&'a str, &'a str)],
    /// Old inverses whose instances the common types divide among several inverses.
    pub divided: &'a [(&'a str, &'a [&'a str])],
    /// Inverses whose definition differs between the versions. They are not compared.
    pub redefined: &'a [&'a str],
    /// The suffixes that an older attribute gets if it cannot be merged, such as `_ifc2x3`.
    pub suffixes: &'a [&'a str],
}

/// The result of one accessor.
struct Reading {
    method: &'static str,
    is_inverse: bool,
    text: String,
}

/// Reads instances through one set of generated types.
struct Reader {
    probes: &'static [Probe],
    /// For each entity name in a file, the probes that apply to it.
    fitting: HashMap<String, Vec<Probe>>,
}

impl Reader {
    fn read(&mut self, instance: Instance) -> Vec<Reading> {
        let fits = |probe: &Probe| probe(instance, &mut |_, _, _| {});
        let probes = self.fitting.entry(instance.entity_name().to_owned());
        let mut all = Vec::new();
        for probe in probes.or_insert_with(|| self.probes.iter().copied().filter(fits).collect()) {
            probe(instance, &mut |method, is_inverse, value| {
                all.push(Reading { method, is_inverse, text: format!("{value:?}") })
            });
        }
        all
    }
}

/// A value without its wrappers.
#[derive(Default)]
struct Plain {
    /// The numbers, strings, items and references, with the brackets of nested lists.
    leaves: Vec<String>,
    /// The names of the select members that hold a value of a defined type.
    members: Vec<String>,
}

impl Plain {
    fn of(text: &str, renamed: &[(&str, &str)]) -> Plain {
        let new_name = |word: &str| {
            renamed.iter().find(|it| it.0 == word).map_or(word, |it| it.1).to_lowercase()
        };
        let mut plain = Plain::default();
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let word_end = rest.find([' ', ',', '(', ')', '[', ']']).unwrap_or(rest.len());
            let end = match first {
                '"' => string_end(rest),
                // A reference is written as `#12 Entity`.
                '#' => rest.find([',', ')', ']']).unwrap_or(rest.len()),
                _ => word_end.max(1),
            };
            let (word, after) = rest.split_at(end);
            match (first, after.strip_prefix('(')) {
                (' ' | ',' | '(' | ')', _) => {}
                ('"' | '#' | '[' | ']', _) => plain.leaves.push(word.to_owned()),
                (_, Some(inside)) if inside.starts_with(&format!("{word}(")) => {
                    plain.members.push(new_name(word))
                }
                (_, Some(_)) => {}
                (_, None) => plain
                    .leaves
                    .push(word.parse::<f64>().map_or_else(|_| new_name(word), |it| it.to_string())),
            }
            rest = after;
        }
        // A single value of one version may be a list of one element in the common types.
        if plain.leaves.first().is_some_and(|it| it == "[") {
            plain.leaves = plain.leaves[1..plain.leaves.len() - 1].to_vec();
        }
        plain
    }
}

/// Returns the length of the quoted string with which `text` begins.
fn string_end(text: &str) -> usize {
    let mut is_escaped = true;
    let is_end = |c: char| {
        let is_end = c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        is_end
    };
    text.find(is_end).map_or(text.len(), |it| it + 1)
}

impl Expected<'_> {
    fn is_equal(&self, own: &Reading, common: &Reading) -> bool {
        own.text == common.text || {
            let (own, common) =
                (Plain::of(&own.text, self.renamed), Plain::of(&common.text, self.renamed));
            own.leaves == common.leaves && own.members.iter().all(|it| common.members.contains(it))
        }
    }

    /// Checks `own`, one of the readings in `all_own`, against the common readings of the same instance.
    fn check(&self, own: &Reading, all_own: &[Reading], common: &[Reading]) -> bool {
        if let Some((_, parts)) = self.divided.iter().find(|it| it.0 == own.method) {
            let elements = |it: &Reading| Plain::of(&it.text, &[]).leaves;
            let mut joined: Vec<String> =
                common.iter().filter(|it| parts.contains(&it.method)).flat_map(elements).collect();
            let mut wanted = elements(own);
            joined.sort();
            wanted.sort();
            // An entity that has left the supertype with one of these inverses lacks that inverse.
            let has_all = parts.iter().all(|part| common.iter().any(|it| it.method == *part));
            return joined == wanted || !has_all && joined.iter().all(|it| wanted.contains(it));
        }
        let moved = self
            .moved
            .iter()
            .find(|it| it.0 == own.method && common.iter().any(|other| other.method == it.1));
        let method = moved.map_or(own.method, |it| it.1);
        let is_namesake = |it: &&Reading| {
            it.method
                .strip_prefix(method)
                .is_some_and(|rest| rest.is_empty() || self.suffixes.contains(&rest))
        };
        let (equal, others): (Vec<_>, Vec<_>) =
            common.iter().filter(is_namesake).partition(|it| self.is_equal(own, it));
        // A supertype's accessor may fail where the subtype's gives `None`, in the own types too.
        let fails_alike =
            |it: &Reading| all_own.iter().any(|own| own.method == it.method && own.text == it.text);
        !equal.is_empty()
            && others.iter().all(|it| it.is_inverse || it.text == "Ok(None)" || fails_alike(it))
    }
}

/// Compares every value of the two models, which were read from one file. Returns the number of
/// values, or a description of the first difference.
pub fn compare(
    (own, own_probes): (&AnyModel, &'static [Probe]),
    (common, common_probes): (&AnyModel, &'static [Probe]),
    expected: &Expected,
) -> Result<usize, String> {
    let written = |model: &AnyModel| {
        let mut bytes = Vec::new();
        model.write(&mut bytes).map(|()| bytes).map_err(|it| it.to_string())
    };
    if written(own)? != written(common)? {
        return Err("the two models are written differently".to_owned());
    }
    let [mut own_reader, mut common_reader] =
        [own_probes, common_probes].map(|probes| Reader { probes, fitting: HashMap::new() });
    let mut count = 0;
    for (instance, twin) in own.iter().zip(common.iter()) {
        let (own, common) = (own_reader.read(instance), common_reader.read(twin));
        // A value of the wrong type may fit the wider common type, so errors are not compared.
        let is_comparable = |it: &&Reading| {
            !it.text.starts_with("Err(") && !expected.redefined.contains(&it.method)
        };
        for reading in own.iter().filter(is_comparable) {
            count += 1;
            if !expected.check(reading, &own, &common) {
                let all: Vec<_> =
                    common.iter().map(|it| format!("{} = {:.200}", it.method, it.text)).collect();
                return Err(format!(
                    "{instance:?}: {} is {:.200}, but the common types give {all:#?}",
                    reading.method, reading.text
                ));
            }
        }
        let has_value =
            |it: &&Reading| !it.is_inverse && it.text.starts_with("Ok(") && it.text != "Ok(None)";
        let is_explained = |it: &Reading| {
            own.iter().any(|own| own.text == it.text || own.text.starts_with("Err("))
                || own.iter().any(|own| expected.is_equal(own, it))
        };
        if let Some(invented) = common.iter().filter(has_value).find(|it| !is_explained(it)) {
            return Err(format!(
                "{instance:?}: only the common types have {} = {:.200}",
                invented.method, invented.text
            ));
        }
    }
    Ok(count)
}
