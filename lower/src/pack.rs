//! Reads a rule pack, which is a folder of rules that a project checks in addition to the schema's
//! own. The folder's `pack.toml` says which schema releases each rule applies to, and how the rule
//! is reported.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::Path;

use express_parser::ast::{self, DeclarationKind};
use express_parser::tools::{closest, error_at, general_error, suggestion};
use express_parser::{Error, Source};
use serde::Deserialize;
use toml::Spanned;

use crate::knowledge::from_toml;
use crate::tables::Rule;

/// The name of the manifest file of a rule pack. A rule pack is a folder of rules that a project
/// checks in addition to the schema's own.
pub const MANIFEST: &str = "pack.toml";
const VERSION: u32 = 1;

/// The contents of `pack.toml`.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    version: u32,
    name: String,
    /// A placeholder schema name that the pack's EXPRESS files may write after `USE FROM`. It
    /// stands for the schema release that the pack is being loaded for, which is one of `releases`.
    family: Option<String>,
    /// The schema releases that the pack's rules apply to by default. A rule's entry in `rules` can
    /// give a different list.
    releases: Releases,
    files: Vec<String>,
    #[serde(default)]
    notice: String,
    #[serde(default)]
    rules: BTreeMap<Spanned<String>, Entry>,
    /// The rules that the pack does not implement. The key is the rule's identifier, and the value
    /// says what would be needed to check the rule.
    #[serde(default)]
    unchecked: BTreeMap<String, String>,
}

/// The settings of one rule in `pack.toml`.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Entry {
    severity: Severity,
    /// The schema releases that this rule applies to. `None` means the pack's default list. `*`
    /// means any schema with which the pack's files can be loaded.
    releases: Option<Releases>,
    /// The name that findings use for the rule. By default they use the name of the RULE.
    code: Option<String>,
    /// If this rule implements a rule that is published elsewhere, the version of that published
    /// rule. It is only for human readers, and the program ignores it.
    #[serde(rename = "version")]
    _version: Option<u32>,
}

/// The value of a `releases` key in `pack.toml`. It lists the names of the schemas that a rule
/// applies to, separated by spaces.
#[derive(Clone, Debug, Deserialize)]
#[serde(transparent)]
struct Releases(Spanned<String>);

impl Releases {
    fn names(&self) -> impl Iterator<Item = &str> {
        self.0.get_ref().split_whitespace()
    }

    /// Returns true if this list of schema names contains the wildcard `*`, or contains a name for
    /// which `is_release` returns true.
    fn includes(&self, is_release: &dyn Fn(&str) -> bool) -> bool {
        self.names().any(|it| it == "*" || is_release(it))
    }

    /// Returns the byte range of `name` within `manifest`, which is the text of `pack.toml`. If the
    /// name is written there with an escape sequence, returns the range of the whole list.
    fn bytes_of(&self, name: &str, manifest: &str) -> Range<usize> {
        let mut start = self.0.span().start;
        for word in manifest[self.0.span()].split([' ', '\t', '\r', '\n', '"', '\'']) {
            if word == name {
                return start..start + word.len();
            }
            start += word.len() + 1;
        }
        self.0.span()
    }
}

#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Severity {
    #[default]
    Error,
    Warning,
}

/// A rule pack, which is a set of rules that a project checks in addition to the schema's own. Its
/// `pack.toml` and EXPRESS files have been read, but not yet compiled.
#[derive(Clone, Debug)]
pub struct Pack {
    manifest: Manifest,
    /// The text and path of `pack.toml`, for error messages.
    manifest_source: Source,
    sources: Vec<Source>,
}

/// A rule, function or procedure that is declared in one of the EXPRESS files of a rule pack.
struct Declared {
    /// The index of the file in `Pack::sources`.
    file: usize,
    /// The declared name, in lower case.
    name: String,
    bytes: Range<usize>,
    is_rule: bool,
}

/// Returns the rules, functions and procedures of a pack's parsed files.
fn algorithms_of(files: &[ast::File]) -> Vec<Declared> {
    let mut all = Vec::new();
    for (file, tree) in files.iter().enumerate() {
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
    all
}

/// Returns the words of `text` in lower case. This is a cheap way to get, among other words, the
/// name of every function that the text calls.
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
        let pack = Pack { manifest, manifest_source: source, sources };
        if pack.manifest.version != VERSION {
            let version = pack.manifest.version;
            return Err(pack.faulty(&format!(
                "it has version {version}, but this release of express only reads version {VERSION}"
            )));
        }
        // The pack's name also names a Rust module and a Cargo feature, so it must be valid for
        // both.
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
        general_error(format!("{}: {problem}", self.manifest_source.name())).into()
    }

    /// Returns an error that points at some bytes of `pack.toml`.
    fn faulty_at(&self, bytes: Range<usize>, problem: String) -> Error {
        error_at(&self.manifest_source, bytes, problem).into()
    }

    pub fn name(&self) -> &str {
        &self.manifest.name
    }

    pub fn releases(&self) -> impl Iterator<Item = &str> {
        self.manifest.releases.names()
    }

    pub fn family(&self) -> Option<&str> {
        self.manifest.family.as_deref()
    }

    /// Returns the text that reports show about this rule pack. It has the `notice` from
    /// `pack.toml`, and lists the rules that `pack.toml` declares as `unchecked`.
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
        self.manifest
            .rules
            .iter()
            .find(|it| it.0.get_ref().eq_ignore_ascii_case(rule))
            .map(|it| it.1)
    }

    /// Returns an error if a key under `[rules]` in `pack.toml` is not the name of a RULE that the
    /// pack's EXPRESS files declare.
    fn check_rule_names(&self, algorithms: &[Declared]) -> Result<(), Error> {
        let rules = || algorithms.iter().filter(|it| it.is_rule).map(|it| it.name.as_str());
        let is_declared = |name: &str| rules().any(|it| it.eq_ignore_ascii_case(name));
        let Some(key) = self.manifest.rules.keys().find(|it| !is_declared(it.get_ref())) else {
            return Ok(());
        };
        let name = key.get_ref();
        let advice = match suggestion(name, rules()) {
            none if none.is_empty() => "; correct or remove its entry under [rules]".to_owned(),
            similar => similar,
        };
        let problem = format!("none of the pack's files has the RULE `{name}`{advice}");
        Err(self.faulty_at(key.span(), problem))
    }

    /// Returns the schema names that follow `USE FROM` in `files`. It leaves out the schemas that
    /// the files declare themselves, and the generic name from the `family` key of `pack.toml`.
    fn used_releases<'f>(&self, files: &'f [ast::File]) -> Vec<&'f str> {
        let schemas = || files.iter().flat_map(|it| &it.schemas);
        let is_own = |name: &str| {
            let mut own = schemas().map(|it| &*it.name.text).chain(self.family());
            own.any(|it| it.eq_ignore_ascii_case(name))
        };
        let uses = schemas().flat_map(|it| &it.interfaces).filter(|it| it.is_use);
        uses.map(|it| &*it.schema.text).filter(|it| !is_own(it)).collect()
    }

    /// Returns an error if a name in a `releases` list looks like a typing mistake, which would
    /// silently turn rules off. The arguments `is_release` and `published` are as for
    /// [`Pack::sources_for`].
    fn check_releases(
        &self,
        files: &[ast::File],
        is_release: &dyn Fn(&str) -> bool,
        published: &[String],
    ) -> Result<(), Error> {
        let mut known = self.used_releases(files);
        known.extend(published.iter().map(String::as_str));
        let is_known = |name: &str| {
            name == "*" || is_release(name) || known.iter().any(|it| it.eq_ignore_ascii_case(name))
        };
        let unknown = |list: &Releases, name: &str, similar: Option<&str>| {
            let advice = match similar {
                Some(similar) => format!("did you mean `{similar}`?"),
                None => "write names that `express schemas` lists or that a file of the pack has \
                         after `USE FROM`, with spaces between them"
                    .to_owned(),
            };
            let problem = format!("`{name}` in `releases` is not a known schema; {advice}");
            Err(self.faulty_at(list.bytes_of(name, self.manifest_source.text()), problem))
        };

        // Check the unknown names in the top-level `releases` of `pack.toml`. Such a name is not
        // always a typing mistake. It may be a user's private schema, which the pack's files import
        // only through the placeholder name in `family`. That cannot be verified, so accept the
        // name on two conditions. It must not resemble the name of a published schema. And the list
        // must already include the schema being loaded, so that a typing mistake cannot turn any
        // rule off.
        let of_pack = &self.manifest.releases;
        for name in of_pack.names().filter(|it| !is_known(it)) {
            let looks_published = closest(name, published.iter().map(String::as_str)).is_some();
            if looks_published || !of_pack.includes(is_release) {
                return unknown(of_pack, name, closest(name, known.iter().copied()));
            }
        }

        for list in self.manifest.rules.values().filter_map(|it| it.releases.as_ref()) {
            let is_listed = |name: &str| of_pack.names().any(|it| it.eq_ignore_ascii_case(name));
            if let Some(name) = list.names().find(|it| !is_known(it) && !is_listed(it)) {
                let similar =
                    closest(name, of_pack.names()).or_else(|| closest(name, known.iter().copied()));
                return unknown(list, name, similar);
            }
        }
        Ok(())
    }

    /// Returns the list of schemas that the RULE named `rule` applies to. This is the rule's own
    /// `releases` setting in `pack.toml`, or else the default for the whole pack.
    fn releases_of(&self, rule: &str) -> &Releases {
        self.entry(rule).and_then(|it| it.releases.as_ref()).unwrap_or(&self.manifest.releases)
    }

    /// Returns the pack's files, reduced to the rules that apply to one schema release and the
    /// functions that those rules call.
    ///
    /// All other rules, functions and procedures may use names that this release lacks, so they are
    /// replaced by spaces. Blanking them keeps line numbers right in diagnostics.
    ///
    /// `is_release` says whether a schema name refers to the wanted release. `published` has the
    /// names of all published schemas. It is used to decide whether any other name in `pack.toml`
    /// is a different release or a typing mistake.
    pub fn sources_for(
        &self,
        is_release: &dyn Fn(&str) -> bool,
        published: &[String],
    ) -> Result<Vec<Source>, Error> {
        let files: Vec<ast::File> =
            self.sources.iter().map(express_parser::parse).collect::<Result<_, _>>()?;
        let algorithms = algorithms_of(&files);
        self.check_rule_names(&algorithms)?;
        self.check_releases(&files, is_release, published)?;
        let rules = algorithms.iter().filter(|it| it.is_rule);
        let mut lists = rules.map(|it| self.releases_of(&it.name));
        if let Some(empty) = lists.find(|it| it.names().next().is_none()) {
            let problem = "`releases` is empty, which would turn a rule off; \
                           name a schema, or write `*` for all schemas";
            return Err(self.faulty_at(empty.0.span(), problem.to_owned()));
        }
        let (mut pending, mut unused): (Vec<&Declared>, Vec<&Declared>) = algorithms
            .iter()
            .partition(|it| it.is_rule && self.releases_of(&it.name).includes(is_release));
        if pending.is_empty() {
            return Err(self.faulty(&format!(
                "the pack has no rule for the model's schema; it is for {}",
                self.manifest.releases.0.get_ref()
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

    /// Applies the settings in `pack.toml` to `clauses`: the name under which each rule is
    /// reported, and its severity. `clauses` are the WHERE rules of the pack's global rules.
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
