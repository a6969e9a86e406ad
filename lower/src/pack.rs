//! Reads a rule pack: a folder of project rules, with a `pack.toml` that says which schema releases
//! each rule applies to and how it is reported.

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

/// The contents of `pack.toml`.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    version: u32,
    name: String,
    /// A schema name that the pack's files may put after `USE FROM` to mean any of `releases`.
    family: Option<String>,
    /// The names of the schemas that the pack is for, separated by spaces.
    releases: String,
    files: Vec<String>,
    #[serde(default)]
    notice: String,
    #[serde(default)]
    rules: BTreeMap<String, Entry>,
    /// The rules that the pack does not implement. Maps each rule's code to what would be needed to
    /// check it.
    #[serde(default)]
    unchecked: BTreeMap<String, String>,
}

/// The settings of one rule in `pack.toml`.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Entry {
    severity: Severity,
    /// The schemas that this rule is for, if they differ from the pack's. `*` means any schema that
    /// the pack's files can be loaded for.
    releases: Option<String>,
    /// The name that findings use for the rule. By default they use the name of the RULE.
    code: Option<String>,
    /// The version of the published rule that this rule implements. It is only documentation.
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

/// A rule pack whose manifest and EXPRESS files have been read, but not yet compiled.
#[derive(Clone, Debug)]
pub struct Pack {
    manifest: Manifest,
    /// The path of `pack.toml`, for error messages.
    place: String,
    sources: Vec<Source>,
}

/// A rule, function or procedure in one of a pack's files.
struct Declared {
    /// The index of the file in `Pack::sources`.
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

    /// Reads a pack from any kind of storage. `read` is called with the name of each file in the
    /// pack.
    pub fn from_files(read: &dyn Fn(&str) -> Result<Source, Error>) -> Result<Pack, Error> {
        let source = read(MANIFEST)?;
        let manifest: Manifest = from_toml(&source)?;
        let sources = manifest.files.iter().map(|it| read(it)).collect::<Result<_, _>>()?;
        let pack = Pack { manifest, place: source.name().to_owned(), sources };
        if pack.manifest.version != VERSION {
            let version = pack.manifest.version;
            return Err(pack.faulty(&format!(
                "it has version {version}, but this release of express only reads version {VERSION}"
            )));
        }
        // The name is also used for a Rust module and a Cargo feature.
        let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_';
        match pack.name().starts_with(|c: char| c.is_ascii_lowercase())
            && pack.name().chars().all(is_plain)
        {
            true => Ok(pack),
            false => Err(pack.faulty(
                "the pack's `name` must start with a lower-case letter, and contain only lower-case letters, digits and `_`",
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

    /// Returns the text that reports show for this pack: its own notice, and the rules that it does
    /// not check.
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

    /// Returns the pack's files with only the rules for one schema release, and the functions that
    /// those rules call.
    ///
    /// The other algorithms may use names that this release lacks, so they are replaced by spaces.
    /// That keeps line numbers right in diagnostics.
    pub fn sources_for(&self, is_release: &dyn Fn(&str) -> bool) -> Result<Vec<Source>, Error> {
        let algorithms = self.algorithms()?;
        let is_declared = |name: &str| {
            algorithms.iter().any(|it| it.is_rule && it.name.eq_ignore_ascii_case(name))
        };
        if let Some(name) = self.manifest.rules.keys().find(|it| !is_declared(it)) {
            return Err(self.faulty(&format!("none of the pack's files has the RULE `{name}`; correct or remove its entry under [rules]")));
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
                "the pack has no rule for the model's schema; it is for {}",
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

    /// Applies the codes and severities from `pack.toml` to `clauses`, the WHERE rules of the
    /// pack's global rules.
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
