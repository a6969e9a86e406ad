//! Gathers the files of a schema, following its imports.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostic, Error, Severity};
use crate::limits::with_deep_stack;
use crate::schema::Schema;
use crate::source::Source;
use crate::syntax::ParsedFile;
use crate::{resolve, syntax};

/// Parses and resolves a schema with everything it imports.
///
/// Of the schemas given, those that no other imports are merged into the result, which takes the
/// name of the first. Imports are sought in the given files, then in the search folders, then
/// beside the given files. Of several files in one folder that declare the same schema, the one
/// with the most declarations is taken, with a warning.
///
/// ```
/// let schema = express_parser::Loader::new()
///     .text("a.exp", "SCHEMA a; USE FROM b (bolt); END_SCHEMA;")
///     .text("b.exp", "SCHEMA b; ENTITY bolt; END_ENTITY; ENTITY nut; END_ENTITY; END_SCHEMA;")
///     .load()?;
/// assert_eq!((schema.name.as_str(), schema.entities.len()), ("a", 1));
/// # Ok::<(), express_parser::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Loader {
    inputs: Vec<Input>,
    search: Vec<PathBuf>,
    strict: bool,
}

#[derive(Clone, Debug)]
enum Input {
    File(PathBuf),
    Text(Source),
}

impl Source {
    /// Reads a file and decodes it as [`Source::from_bytes`] does.
    pub fn read(path: impl AsRef<Path>) -> Result<Source, Error> {
        let name = path.as_ref().display().to_string();
        match std::fs::read(path) {
            Ok(bytes) => Ok(Source::from_bytes(name, &bytes)),
            Err(error) => {
                Err(Error::unreadable(Diagnostic::general(format!("cannot read {name}: {error}"))))
            }
        }
    }
}

impl Loader {
    /// A loader with no input yet.
    pub fn new() -> Loader {
        Loader::default()
    }

    /// Adds a schema file.
    pub fn file(mut self, path: impl Into<PathBuf>) -> Loader {
        self.inputs.push(Input::File(path.into()));
        self
    }

    /// Adds schema text; `name` stands for it in diagnostics.
    pub fn text(mut self, name: &str, text: &str) -> Loader {
        self.inputs.push(Input::Text(Source::new(name, text)));
        self
    }

    /// Adds a folder whose `.exp` files may hold imported schemas.
    pub fn search(mut self, folder: impl Into<PathBuf>) -> Loader {
        self.search.push(folder.into());
        self
    }

    /// Makes every warning an error.
    pub fn strict(mut self, strict: bool) -> Loader {
        self.strict = strict;
        self
    }

    /// Reads, parses and resolves. The error holds every problem found.
    pub fn load(&self) -> Result<Schema, Error> {
        with_deep_stack(|| {
            let mut diagnostics = Vec::new();
            let files = self.parse_all(&mut diagnostics)?;
            let failed = |found: &[Diagnostic]| found.iter().any(|d| d.severity == Severity::Error);
            if failed(&diagnostics) {
                return Err(Error::new(diagnostics));
            }
            let mut schema = resolve::resolve(&files, &mut diagnostics);
            diagnostics
                .sort_by(|a, b| (a.position(), a.message()).cmp(&(b.position(), b.message())));
            diagnostics.dedup_by(|a, b| (a.position(), a.message()) == (b.position(), b.message()));
            if self.strict {
                diagnostics.iter_mut().for_each(|diagnostic| diagnostic.severity = Severity::Error);
            }
            if failed(&diagnostics) {
                return Err(Error::new(diagnostics));
            }
            schema.warnings = diagnostics;
            schema.sources = files.into_iter().map(|file| file.source).collect();
            Ok(schema)
        })
    }

    fn parse_all(&self, diagnostics: &mut Vec<Diagnostic>) -> Result<Vec<ParsedFile>, Error> {
        if self.inputs.is_empty() {
            return Err(Diagnostic::general("no schema file was given".into()).into());
        }
        if let Some(folder) = self.search.iter().find(|folder| !folder.is_dir()) {
            let message = format!("cannot search {}: there is no such folder", folder.display());
            return Err(Error::unreadable(Diagnostic::general(message)));
        }
        let mut files = Vec::new();
        for input in &self.inputs {
            let source = match input {
                Input::File(path) => Source::read(path)?,
                Input::Text(source) => source.clone(),
            };
            add_file(&mut files, source, true, diagnostics);
        }
        let (mut index, mut next) = (None, 0);
        while let Some(file) = files.get(next) {
            let interfaces = file.tree.schemas.iter().flat_map(|schema| &schema.interfaces);
            for wanted in interfaces.map(|interface| interface.schema.clone()).collect::<Vec<_>>() {
                let mut loaded = files.iter().flat_map(|file| &file.tree.schemas);
                if loaded.any(|schema| schema.name.key() == wanted.key()) {
                    continue;
                }
                let index = index.get_or_insert_with(|| self.index());
                let Some(mut paths) = index.remove(&wanted.key()) else { continue };
                // Later editions of a module mostly add to it.
                paths.sort_by_cached_key(|path| std::cmp::Reverse(declaration_count(path)));
                if let [first, second, ..] = &paths[..] {
                    let (name, first, second) = (&wanted.text, first.display(), second.display());
                    let message =
                        format!("`{name}` is taken from {first}, but {second} declares it too");
                    let warning =
                        Diagnostic::at(&files[next].source, wanted.span, message).into_warning();
                    diagnostics
                        .push(warning.with_help("give the file you mean as a further schema file"));
                }
                add_file(&mut files, Source::read(&paths[0])?, false, diagnostics);
            }
            next += 1;
        }
        Ok(files)
    }

    /// For each schema name, the files that declare it in the first folder that has any.
    fn index(&self) -> BTreeMap<String, Vec<PathBuf>> {
        let mut folders: Vec<&Path> = self.search.iter().map(PathBuf::as_path).collect();
        for input in &self.inputs {
            if let Input::File(path) = input {
                let parent = path.parent().filter(|parent| !parent.as_os_str().is_empty());
                let folder = parent.unwrap_or(Path::new("."));
                folders.extend(Some(folder).filter(|folder| !folders.contains(folder)));
            }
        }
        let mut index = BTreeMap::<String, Vec<PathBuf>>::new();
        for folder in folders {
            let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
            let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
            paths
                .retain(|path| path.extension().is_some_and(|ext| ext.eq_ignore_ascii_case("exp")));
            paths.sort();
            for path in paths {
                for name in Source::read(&path).iter().flat_map(declared_schemas) {
                    let known = index.entry(name).or_default();
                    if known.first().is_none_or(|first| first.parent() == path.parent()) {
                        known.push(path.clone());
                    }
                }
            }
        }
        index
    }
}

fn add_file(
    files: &mut Vec<ParsedFile>,
    source: Source,
    given: bool,
    diagnostics: &mut Vec<Diagnostic>,
) {
    if files.iter().any(|file| file.source.text() == source.text()) {
        return;
    }
    match syntax::parse(&source, files.len() as u32) {
        Ok((tree, remarks)) => files.push(ParsedFile { source, tree, remarks, given }),
        Err(error) => diagnostics.push(error),
    }
}

/// The lower-case names of the schemas in a file, without parsing it.
fn declared_schemas(source: &Source) -> Vec<String> {
    // A file with a lexical error must still be found, so that its error is the one reported.
    let text =
        syntax::scan(source, 0).map_or_else(|_| source.text().to_owned(), |tokens| tokens.text);
    let words: Vec<&str> =
        text.split([' ', '\t', '\n', ';']).filter(|word| !word.is_empty()).collect();
    let pairs = words.windows(2).filter(|pair| pair[0].eq_ignore_ascii_case("SCHEMA"));
    pairs.map(|pair| pair[1].to_ascii_lowercase()).collect()
}

fn declaration_count(path: &Path) -> usize {
    let parsed = Source::read(path).ok().and_then(|source| syntax::parse(&source, 0).ok());
    parsed.map_or(0, |(file, _)| file.schemas.iter().map(|schema| schema.declarations.len()).sum())
}
