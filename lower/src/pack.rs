//! A rule pack: a folder of project rules, with a `pack.toml` that says where and how each applies.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use express_parser::ast::DeclarationKind;
use express_parser::tools::general_error;
use express_parser::{Error, Source};
use serde::Deserialize;

use crate::knowledge::from_toml;
use crate::tables::Rule;

pub const MANIFEST: &str = "pack.toml";
const VERSION: u32 = 1;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    version: u32,
    name: String,
    /// A name by which its files may mean any of `releases`.
    family: Option<String>,
    releases: String,
    files: Vec<String>,
    #[serde(default)]
    notice: String,
    #[serde(default)]
    rules: BTreeMap<String, Entry>,
    /// By code: what it would take to check the rule.
    #[serde(default)]
    unchecked: BTreeMap<String, String>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Entry {
    severity: Severity,
    /// `*` stands for any schema that the files can be read for.
    releases: Option<String>,
    /// What findings call it, if not by its own name.
    code: Option<String>,
    /// That of the definition which it follows. It is only a record.
    #[serde(rename = "version")]
    _version: Option<u32>,
}

#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Severity {
    #[default]
    Error,
    Warning,
}

#[derive(Clone, Debug)]
pub struct Pack {
    manifest: Manifest,
    /// The manifest's file, for errors.
    place: String,
    sources: Vec<Source>,
}

/// An algorithm of one of a pack's files.
struct Declared {
    file: usize,
    name: String,
    bytes: std::ops::Range<usize>,
    is_rule: bool,
}

fn words_of(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').map(str::to_ascii_lowercase)
}

impl Pack {
    pub fn read(folder: &Path) -> Result<Pack, Error> {
        Pack::from_files(&|name| Source::read(folder.join(name)))
    }

    /// `read` gives a file of the pack by its name.
    pub fn from_files(read: &dyn Fn(&str) -> Result<Source, Error>) -> Result<Pack, Error> {
        let source = read(MANIFEST)?;
        let manifest: Manifest = from_toml(&source)?;
        let sources = manifest.files.iter().map(|it| read(it)).collect::<Result<_, _>>()?;
        let pack = Pack { manifest, place: source.name().to_owned(), sources };
        if pack.manifest.version != VERSION {
            let version = pack.manifest.version;
            return Err(
                pack.faulty(&format!("it has version {version}; this release reads {VERSION}"))
            );
        }
        // The name becomes that of a module and of a feature.
        let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_';
        match pack.name().starts_with(|c: char| c.is_ascii_lowercase())
            && pack.name().chars().all(is_plain)
        {
            true => Ok(pack),
            false => Err(pack.faulty(
                "its `name` must be a lower-case letter, and then such letters, digits and `_`",
            )),
        }
    }

    fn faulty(&self, problem: &str) -> Error {
        general_error(format!("{}: {problem}", self.place)).into()
    }

    pub fn name(&self) -> &str {
        &self.manifest.name
    }

    pub fn releases(&self) -> impl Iterator<Item = &str> {
        self.manifest.releases.split_whitespace()
    }

    pub fn family(&self) -> Option<&str> {
        self.manifest.family.as_deref()
    }

    /// What a report says of the pack.
    pub fn notice(&self) -> String {
        let mut codes_by_need = BTreeMap::<&str, Vec<&str>>::new();
        for (code, need) in &self.manifest.unchecked {
            codes_by_need.entry(need).or_default().push(code);
        }
        let groups =
            codes_by_need.iter().map(|(need, codes)| format!("{} ({need})", codes.join(", ")));
        let groups: Vec<String> = groups.collect();
        let own = self.manifest.notice.split_whitespace().collect::<Vec<_>>().join(" ");
        match groups.is_empty() {
            true => own,
            false => format!("{own} Not checked: {}.", groups.join("; ")).trim_start().to_owned(),
        }
    }

    fn entry(&self, rule: &str) -> Option<&Entry> {
        self.manifest.rules.iter().find(|it| it.0.eq_ignore_ascii_case(rule)).map(|it| it.1)
    }

    fn algorithms(&self) -> Result<Vec<Declared>, Error> {
        let mut all = Vec::new();
        for (file, source) in self.sources.iter().enumerate() {
            let tree = express_parser::parse(source)?;
            for declaration in tree.schemas.iter().flat_map(|it| &it.declarations) {
                let is_rule = match declaration.kind {
                    DeclarationKind::Rule(_) => true,
                    DeclarationKind::Function(_) | DeclarationKind::Procedure(_) => false,
                    _ => continue,
                };
                let name = declaration.name.text.to_ascii_lowercase();
                all.push(Declared { file, name, bytes: declaration.span.range(), is_rule });
            }
        }
        Ok(all)
    }

    /// Its files with only the rules for one release, and what those call. The rest may name what
    /// that release lacks, so it is blanked out, which leaves each line where it was.
    pub fn sources_for(&self, is_release: &dyn Fn(&str) -> bool) -> Result<Vec<Source>, Error> {
        let algorithms = self.algorithms()?;
        let is_declared = |name: &str| {
            algorithms.iter().any(|it| it.is_rule && it.name.eq_ignore_ascii_case(name))
        };
        if let Some(name) = self.manifest.rules.keys().find(|it| !is_declared(it)) {
            return Err(self.faulty(&format!("none of its files has the RULE `{name}`")));
        }
        let applies = |rule: &Declared| {
            let own = self.entry(&rule.name).and_then(|it| it.releases.as_deref());
            own.unwrap_or(&self.manifest.releases)
                .split_whitespace()
                .any(|it| it == "*" || is_release(it))
        };
        let (mut pending, mut unused): (Vec<&Declared>, Vec<&Declared>) =
            algorithms.iter().partition(|it| it.is_rule && applies(it));
        if pending.is_empty() {
            return Err(self.faulty(&format!(
                "it is for {}, and not for the model's schema",
                self.manifest.releases
            )));
        }
        while let Some(used) = pending.pop() {
            let words: BTreeSet<String> =
                words_of(&self.sources[used.file].text()[used.bytes.clone()]).collect();
            pending.extend(unused.extract_if(.., |it| !it.is_rule && words.contains(&it.name)));
        }
        let mut texts: Vec<String> = self.sources.iter().map(|it| it.text().to_owned()).collect();
        for Declared { file, bytes, .. } in unused {
            let blank: String = texts[*file][bytes.clone()]
                .bytes()
                .map(|it| if it == b'\n' { '\n' } else { ' ' })
                .collect();
            texts[*file].replace_range(bytes.clone(), &blank);
        }
        Ok(self
            .sources
            .iter()
            .zip(texts)
            .map(|(source, text)| Source::new(source.name(), &text))
            .collect())
    }

    /// Gives the clauses of its rules their codes and severities.
    pub fn classify(&self, clauses: &mut [Rule]) {
        for clause in clauses {
            let Some((rule, label)) = clause.name.split_once('.') else { continue };
            let Some(entry) = self.entry(rule) else { continue };
            clause.is_advice = entry.severity == Severity::Warning;
            if let Some(code) = &entry.code {
                clause.name = format!("{code}.{label}");
            }
        }
    }
}
