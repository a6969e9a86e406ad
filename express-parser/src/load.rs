//! Gathers the files of a schema, following its imports.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostic, Error, Severity};
use crate::extras::{Extras, Scoped};
use crate::limits::{drop_elsewhere, with_deep_stack};
use crate::resolve::Additions;
use crate::schema::Schema;
use crate::source::Source;
use crate::syntax::{FileRole, ParsedFile};
use crate::{ast, resolve, search, syntax};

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
    extras: Extras,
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
            Ok(bytes) => {
                let mut source = Source::from_bytes(name, &bytes);
                source.is_file = true;
                Ok(source)
            }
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
    pub fn text(self, name: &str, text: &str) -> Loader {
        self.source(Source::new(name, text))
    }

    /// Adds a folder whose `.exp` files, at any depth, may hold imported schemas.
    pub fn search(mut self, folder: impl Into<PathBuf>) -> Loader {
        self.search.push(folder.into());
        self
    }

    /// Makes every warning an error.
    pub fn strict(mut self, strict: bool) -> Loader {
        self.strict = strict;
        self
    }

    /// Adds a text. If it was [`read`](Source::read) from a file, imports are sought beside that.
    pub fn source(mut self, source: Source) -> Loader {
        self.inputs.push(Input::Text(source));
        self
    }

    #[doc(hidden)]
    pub fn extras(&mut self) -> &mut Extras {
        &mut self.extras
    }

    /// Reads, parses and resolves. The error holds every problem found.
    pub fn load(&self) -> Result<Schema, Error> {
        with_deep_stack(|| {
            let mut diagnostics = Vec::new();
            let mut files = self.parse_all(&mut diagnostics)?;
            let failed = |found: &[Diagnostic]| found.iter().any(|d| d.severity == Severity::Error);
            if failed(&diagnostics) {
                return Err(Error::new(diagnostics));
            }
            let additions = self.parse_extras(&mut files)?;
            let mut schema = resolve::resolve(&files, &additions, &mut diagnostics);
            // A host's own faults have been told when it was loaded.
            diagnostics.retain(|it| {
                let is_in = |host: &Source| it.position().is_some_and(|at| at.0 == host.name());
                it.severity == Severity::Error || !self.extras.hosts.iter().any(is_in)
            });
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
            let trees;
            (schema.sources, trees) =
                files.into_iter().map(|file| (file.source, file.tree)).collect::<(_, Vec<_>)>();
            // Freeing a large tree takes a tenth of the time, and nothing waits for it.
            if schema.entities.len() > 1_000 {
                drop_elsewhere(trees);
            }
            Ok(schema)
        })
    }

    fn index(&self) -> BTreeMap<String, Vec<PathBuf>> {
        let mut beside: Vec<&Path> = Vec::new();
        for input in &self.inputs {
            let path = match input {
                Input::File(path) => Some(path.as_path()),
                Input::Text(source) => source.is_file.then(|| Path::new(source.name())),
            };
            if let Some(path) = path {
                let parent = path.parent().filter(|parent| !parent.as_os_str().is_empty());
                beside.extend(
                    Some(parent.unwrap_or(Path::new("."))).filter(|it| !beside.contains(it)),
                );
            }
        }
        let below = self.search.iter().map(|folder| search::schema_files_below(folder));
        search::index(below.chain(beside.iter().map(|folder| search::schema_files_in(folder))))
    }

    /// Parses the questions and the conditions, each as a file of its own.
    fn parse_extras(&self, files: &mut Vec<ParsedFile>) -> Result<Additions, Error> {
        let mut parse = |Scoped { scope, expression: source }: &Scoped<Source>| {
            let expression = syntax::parse_expression(source, files.len() as u32)?;
            let tree = ast::File { schemas: Vec::new() };
            files.push(ParsedFile {
                source: source.clone(),
                tree,
                remarks: Vec::new(),
                role: FileRole::Imported,
            });
            Ok(Scoped { scope: scope.clone(), expression })
        };
        Ok(Additions {
            questions: self
                .extras
                .questions
                .iter()
                .map(&mut parse)
                .collect::<Result<_, Error>>()?,
            conditions: self
                .extras
                .conditions
                .iter()
                .map(&mut parse)
                .collect::<Result<_, Error>>()?,
            has_host: !self.extras.hosts.is_empty(),
            has_digests: !self.extras.skips_digests,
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
            add_file(&mut files, source, FileRole::Given, diagnostics);
        }
        for host in &self.extras.hosts {
            add_file(&mut files, host.clone(), FileRole::Imported, diagnostics);
        }
        let mut index = None;
        let mut next = 0;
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
                paths.sort_by_cached_key(|path| std::cmp::Reverse(search::declaration_count(path)));
                if let [first, second, ..] = &paths[..] {
                    let name = &wanted.text;
                    let first = first.display();
                    let second = second.display();
                    let message =
                        format!("`{name}` is taken from {first}, but {second} declares it too");
                    let warning =
                        Diagnostic::at(&files[next].source, wanted.span, message).into_warning();
                    diagnostics
                        .push(warning.with_help("give the file you mean as a further schema file"));
                }
                add_file(&mut files, Source::read(&paths[0])?, FileRole::Imported, diagnostics);
            }
            next += 1;
        }
        Ok(files)
    }
}

fn add_file(
    files: &mut Vec<ParsedFile>,
    source: Source,
    role: FileRole,
    diagnostics: &mut Vec<Diagnostic>,
) {
    if files.iter().any(|file| file.source.text() == source.text()) {
        return;
    }
    match syntax::parse(&source, files.len() as u32) {
        Ok((tree, remarks)) => files.push(ParsedFile { source, tree, remarks, role }),
        Err(error) => diagnostics.push(error),
    }
}
