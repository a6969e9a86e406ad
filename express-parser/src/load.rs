//! The [`Loader`], which reads a schema's files, follows their imports, and runs the resolver.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::allow::Allowances;
use crate::analysis::{Analysis, Coverage, Problems};
use crate::codes::Code;
use crate::diagnostic::{Diagnostic, Error, Severity};
use crate::extras::{Extras, Scoped};
use crate::limits::with_deep_stack;
use crate::long_form::{self, LongForm};
use crate::parsed::{FaultyFiles, Parsed};
use crate::resolve::{Additions, Resolution};
use crate::schema::Schema;
use crate::source::Source;
use crate::syntax::{FileRole, ParsedFile};
use crate::{ast, guests, resolve, search, syntax};

/// Parses and resolves a schema with everything it imports.
///
/// You may give several schemas. The ones that no other given schema imports are the *root*
/// schemas. They are merged into one result, which takes the name of the first root.
///
/// The loader looks for an imported schema in the given files, then in the search folders, and then
/// in the folders of the given files. If several files in one folder declare the schema, it takes
/// the file with the most declarations and reports a warning.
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
    allowed: Vec<Code>,
    extras: Extras,
}

/// A schema that the caller gave to the loader.
#[derive(Clone, Debug)]
enum Input {
    File(PathBuf),
    Text(Source),
}

/// Says why a schema is being resolved: to load it, or to write its long form (one schema with all
/// imports merged in). For a long form, the resolver must also record what each name refers to.
#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Load,
    LongForm,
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
    /// Returns a loader that has no input yet.
    pub fn new() -> Loader {
        Loader::default()
    }

    /// Adds a schema file.
    pub fn file(mut self, path: impl Into<PathBuf>) -> Loader {
        self.inputs.push(Input::File(path.into()));
        self
    }

    /// Adds a schema from a string. Diagnostics show `name` where they would show a file's path.
    pub fn text(self, name: &str, text: &str) -> Loader {
        self.source(Source::new(name, text))
    }

    /// Adds a folder to search for imported schemas. Every `.exp` file in it is considered, at any
    /// depth.
    pub fn search(mut self, folder: impl Into<PathBuf>) -> Loader {
        self.search.push(folder.into());
        self
    }

    /// Sets whether every warning is treated as an error.
    pub fn strict(mut self, strict: bool) -> Loader {
        self.strict = strict;
        self
    }

    /// Turns off the warning that has this code. If the code belongs to an error, nothing changes.
    pub fn allow(mut self, code: Code) -> Loader {
        self.allowed.push(code);
        self
    }

    /// Adds a schema that is already in memory. If `source` was read from a file with
    /// [`Source::read`], that file's folder is also searched for imported schemas.
    pub fn source(mut self, source: Source) -> Loader {
        self.inputs.push(Input::Text(source));
        self
    }

    /// Reads, parses and resolves the schema. On failure, the error lists every problem that was
    /// found.
    pub fn load(&self) -> Result<Schema, Error> {
        self.with_resolution(Purpose::Load, |files, Resolution { mut schema, .. }| {
            schema.sources = files.iter().map(|file| file.source.clone()).collect();
            Ok(schema)
        })
    }

    /// Returns the long form: the text of one schema that contains everything that this schema
    /// imports. It is called `name`, or keeps the schema's name if `name` is `None`.
    ///
    /// A long form cannot always give the same verdicts. [`flatten`](Loader::flatten) also returns
    /// a warning for each place where it may not.
    ///
    /// ```
    /// let text = express_parser::Loader::new()
    ///     .text("a.exp", "SCHEMA a; USE FROM b (bolt); END_SCHEMA;")
    ///     .text("b.exp", "SCHEMA b; ENTITY bolt; END_ENTITY; ENTITY nut; END_ENTITY; END_SCHEMA;")
    ///     .long_form(Some("whole"))?;
    /// assert_eq!(text, "SCHEMA whole;\n\nENTITY bolt;\nEND_ENTITY;\n\nEND_SCHEMA;\n");
    /// # Ok::<(), express_parser::Error>(())
    /// ```
    pub fn long_form(&self, name: Option<&str>) -> Result<String, Error> {
        self.with_resolution(Purpose::LongForm, |files, short| long_form::text(files, &short, name))
    }

    /// Returns the [long form](Loader::long_form), with a warning for each place where a model may
    /// get other findings from it than from this schema.
    ///
    /// ```
    /// let library = "SCHEMA b; ENTITY bolt; END_ENTITY; TYPE part = SELECT (bolt); END_TYPE;
    ///     ENTITY kit; parts : SET OF part; END_ENTITY; END_SCHEMA;";
    /// let long_form = express_parser::Loader::new()
    ///     .text("a.exp", "SCHEMA a; USE FROM b (kit); END_SCHEMA;")
    ///     .text("b.exp", library)
    ///     .flatten(None)?;
    /// assert!(!long_form.text.contains("bolt"));
    /// assert!(long_form.warnings[0].message().contains("leaves out the entity `bolt`"));
    /// # Ok::<(), express_parser::Error>(())
    /// ```
    pub fn flatten(&self, name: Option<&str>) -> Result<LongForm, Error> {
        self.with_resolution(Purpose::LongForm, |files, short| {
            let mut long_form = long_form::checked(files, &short, name)?;
            long_form.warnings.retain(|it| !short.schema.allowances.covers(it));
            long_form.warnings = self.conclude(long_form.warnings)?;
            Ok(long_form)
        })
    }

    /// Parses and resolves the schema, and passes the result to `finish` unless there are errors.
    fn with_resolution<T: Send>(
        &self,
        purpose: Purpose,
        finish: impl FnOnce(&[ParsedFile], Resolution) -> Result<T, Error> + Send,
    ) -> Result<T, Error> {
        with_deep_stack(|| {
            let Parsed { mut files, mut diagnostics, .. } =
                self.parse_all(FaultyFiles::LeaveOut)?;
            if has_errors(&diagnostics) {
                return Err(Error::new(diagnostics));
            }
            let mut additions = self.parse_extras(&mut files)?;
            additions.records_names = purpose == Purpose::LongForm;
            let mut resolution = self.resolve(&files, &additions, &mut diagnostics);
            resolution.schema.warnings = self.conclude(diagnostics)?;
            finish(&files, resolution)
        })
    }

    /// Resolves `files`, and adds the problems that the user has not turned off to `diagnostics`.
    fn resolve<'a>(
        &self,
        files: &'a [ParsedFile],
        additions: &Additions,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Resolution<'a> {
        let mut resolution = resolve::resolve(files, additions, diagnostics);
        resolution.schema.allowances = Allowances::new(&self.allowed, files, diagnostics);
        self.drop_unwanted(diagnostics, files, &resolution.schema.allowances);
        resolution
    }

    /// The body of [`LoaderExtras::analyse`].
    fn analysis(
        &self,
        coverage: Coverage,
        on_problems: &mut dyn FnMut(&Problems) -> bool,
    ) -> Result<Option<Analysis>, Error> {
        let Parsed { mut files, mut diagnostics, .. } = self.parse_all(FaultyFiles::Repair)?;
        let mut additions = self.parse_extras(&mut files)?;
        additions.records_names = true;
        let is_root = |it: &ParsedFile| it.role == FileRole::Given && !it.tree.schemas.is_empty();
        let can_resolve = files.iter().any(is_root);
        // A file that does not parse gets no other diagnostics, as in `load`.
        let is_parsed = !has_errors(&diagnostics);
        let checked = is_parsed.then(|| self.resolve(&files, &additions, &mut diagnostics));
        let diagnostics = self.conclude(diagnostics).unwrap_or_else(|it| it.diagnostics().to_vec());
        let sources = files.iter().map(|it| it.source.clone()).collect();
        let problems = Problems { sources, diagnostics };
        if !on_problems(&problems) {
            return Ok(None);
        }
        // `load` resolves only what the root schemas need, which may be less than `coverage`.
        let resolution = checked.filter(|it| coverage.is_met_by(it, &files)).or_else(|| {
            (additions.has_lints, additions.needs_everything) = (false, true);
            can_resolve.then(|| resolve::resolve(&files, &additions, &mut Vec::new()))
        });
        Ok(Some(Analysis::new(problems, &files, resolution)))
    }

    /// Reads the file at `path`, or returns the editor's text that takes the place of the file.
    fn read(&self, path: &Path) -> Result<Source, Error> {
        self.extras.buffers.get(path).map_or_else(|| Source::read(path), Ok)
    }

    /// Removes three kinds of warning: those that the user has turned off, those about text that
    /// the user cannot change, and those that may only be consequences of an error.
    fn drop_unwanted(
        &self,
        diagnostics: &mut Vec<Diagnostic>,
        files: &[ParsedFile],
        allowances: &Allowances,
    ) {
        // Drop the warnings about published schemas, because the user cannot fix those. Also drop
        // the warnings about a host, which is an already compiled schema that rules or queries will
        // run on. Its warnings were reported when it was first loaded.
        let is_of_host = |it: &Diagnostic| {
            let published =
                files.iter().filter(|it| it.role == FileRole::Published).map(|it| &it.source);
            self.extras
                .hosts
                .iter()
                .chain(published)
                .any(|host| it.position().is_some_and(|at| at.0 == host.name()))
        };
        diagnostics.retain(|it| {
            it.severity == Severity::Error || !is_of_host(it) && !allowances.covers(it)
        });
        // Drop the lints if the caller asked to skip them, or if there is an error. An error leaves
        // parts of the schema unresolved, and lints about those parts would be false alarms.
        if has_errors(diagnostics) || self.extras.skips_lints {
            diagnostics.retain(|it| !it.code().is_lint());
        }
        // If an import failed, the attributes, enumeration items and types that it would have
        // supplied are unknown. So any warning about an expression may be a false alarm.
        if diagnostics
            .iter()
            .any(|it| matches!(it.code(), Code::SchemaNotFound | Code::InvalidImport))
        {
            diagnostics
                .retain(|it| it.severity == Severity::Error || it.code() == Code::AmbiguousSchema);
        }
    }

    /// Sorts the diagnostics and removes duplicates. Returns them in `Ok` if they are all warnings.
    /// Returns them in `Err` if any is an error, or if the loader is strict and so treats warnings
    /// as errors.
    fn conclude(&self, mut diagnostics: Vec<Diagnostic>) -> Result<Vec<Diagnostic>, Error> {
        diagnostics.sort_by(|a, b| (a.position(), a.message()).cmp(&(b.position(), b.message())));
        diagnostics.dedup_by(|a, b| (a.position(), a.message()) == (b.position(), b.message()));
        if self.strict {
            diagnostics.iter_mut().for_each(|diagnostic| diagnostic.severity = Severity::Error);
        }
        if has_errors(&diagnostics) { Err(Error::new(diagnostics)) } else { Ok(diagnostics) }
    }

    /// Builds a map from each lower-case schema name to the files that declare that schema. It
    /// scans the folders in `self.search` first, and then the folders that contain the input files.
    fn index(&self) -> FxHashMap<String, Vec<PathBuf>> {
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
        let buffers = &self.extras.buffers;
        let unsaved = buffers.not_on_disk(&self.search, &beside);
        let beside = beside.iter().map(|folder| search::schema_files_in(folder));
        search::index(below.chain(beside).chain([unsaved]), buffers)
    }

    /// Parses the standalone expressions in [`Extras`]. There are two kinds: `questions` are the
    /// caller's queries, and `conditions` test whether a rule failed because of a known mistake in
    /// that rule. The source of each expression is appended to `files`, so that a diagnostic can
    /// point into it.
    fn parse_extras(&self, files: &mut Vec<ParsedFile>) -> Result<Additions, Error> {
        let loaded: FxHashSet<String> = schema_keys(files).collect();
        let schemas = files.iter().flat_map(|it| &it.tree.schemas);
        let lacks_an_import =
            schemas.flat_map(|it| &it.interfaces).any(|it| !loaded.contains(&it.schema.key()));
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
            has_lints: !self.extras.skips_lints,
            records_names: false,
            needs_everything: false,
            has_added_functions: !self.extras.hosts.is_empty() || !self.extras.rules.is_empty(),
            available_schemas: if lacks_an_import {
                self.index().into_keys().collect()
            } else {
                Vec::new()
            },
        })
    }

    /// Fetches the published schema named `wanted` by calling the importer function in [`Extras`],
    /// and adds the schema to `files`.
    ///
    /// The fetched text may declare its schema under a different name. In that case this also adds
    /// a small wrapper schema named `wanted`, which imports everything from the fetched schema.
    fn import_published(&self, wanted: &ast::Name, parsed: &mut Parsed) {
        match self.extras.importer.map_or(Ok(None), |import| import(&wanted.text)) {
            Ok(None) => {}
            Ok(Some(source)) => {
                let text = source.text().to_owned();
                parsed.add(source, FileRole::Published);
                let declared = parsed
                    .files
                    .iter()
                    .find(|it| it.source.text() == text)
                    .and_then(|it| Some(it.tree.schemas.first()?.name.clone()));
                if let Some(declared) = declared.filter(|it| it.key() != wanted.key()) {
                    let alias = format!(
                        "SCHEMA {0}; USE FROM {1}; REFERENCE FROM {1}; END_SCHEMA;",
                        wanted.text, declared.text
                    );
                    parsed.add(Source::new(&wanted.text, &alias), FileRole::Published);
                }
            }
            Err(why) => {
                let source = &parsed.files[wanted.span.file as usize].source;
                parsed.diagnostics.push(Diagnostic::at(
                    Code::SchemaNotFound,
                    source,
                    wanted.span,
                    why,
                ));
            }
        }
    }

    /// Parses the files that the caller gave, the extra sources in `self.extras`, and every file
    /// that any of them imports, directly or indirectly.
    fn parse_all(&self, faulty_files: FaultyFiles) -> Result<Parsed, Error> {
        if self.inputs.is_empty() {
            return Err(Diagnostic::general("no schema file was given".into()).into());
        }
        if let Some(folder) = self.search.iter().find(|folder| !folder.is_dir()) {
            let message = format!("cannot search {}: there is no such folder", folder.display());
            return Err(Error::unreadable(Diagnostic::general(message)));
        }
        let mut parsed = Parsed { files: Vec::new(), diagnostics: Vec::new(), faulty_files };
        for input in &self.inputs {
            let source = match input {
                Input::File(path) => self.read(path)?,
                Input::Text(source) => source.clone(),
            };
            parsed.add(source, FileRole::Given);
        }
        for host in &self.extras.hosts {
            parsed.add(host.clone(), FileRole::Imported);
        }
        let mut other_names = Vec::new();
        for rules in &self.extras.rules {
            let count = parsed.files.len();
            parsed.add(rules.clone(), FileRole::Rules);
            if let [given, .., added] = &mut parsed.files[..]
                && given.role == FileRole::Given
                && added.tree.schemas.first().is_some_and(|it| it.name.span.file as usize == count)
                && let Some(host) = given.tree.schemas.first().map(|it| &it.name)
            {
                other_names.extend(guests::attach(
                    added,
                    host,
                    &self.extras.aliases,
                    &mut parsed.diagnostics,
                ));
            }
        }
        other_names.sort();
        other_names.dedup();
        for name in other_names {
            let alias = format!(
                "SCHEMA {name}; USE FROM {}; END_SCHEMA;",
                parsed.files[0].tree.schemas[0].name.text
            );
            parsed.add(Source::new(format!("the release {name}"), &alias), FileRole::Imported);
        }
        let mut importable = FxHashMap::default();
        for source in &self.extras.importable {
            importable.extend(search::declared_schemas(source).into_iter().map(|it| (it, source)));
        }
        let mut index = None;
        let mut next = 0;
        // `loaded` holds the names of the schemas in `files[..counted]`. It is extended below as
        // imports add more files.
        let mut loaded = FxHashSet::default();
        let mut counted = 0;
        while let Some(file) = parsed.files.get(next) {
            let interfaces = file.tree.schemas.iter().flat_map(|schema| &schema.interfaces);
            for wanted in interfaces.map(|interface| interface.schema.clone()).collect::<Vec<_>>() {
                loaded.extend(schema_keys(&parsed.files[counted..]));
                counted = parsed.files.len();
                if loaded.contains(&wanted.key()) {
                    continue;
                }
                if let Some(source) = importable.remove(&wanted.key()) {
                    parsed.add(source.clone(), FileRole::Imported);
                    continue;
                }
                let index = index.get_or_insert_with(|| self.index());
                let Some(paths) = index.remove(&wanted.key()) else {
                    self.import_published(&wanted, &mut parsed);
                    continue;
                };
                // If several files declare the schema, prefer the one with the most declarations.
                // It is probably the latest edition, because later editions usually add
                // declarations.
                let paths = search::largest_first(paths);
                if let [first, second, ..] = &paths[..] {
                    let name = &wanted.text;
                    let first = first.display();
                    let second = second.display();
                    let message =
                        format!("`{name}` is taken from {first}, but {second} declares it too");
                    let warning = Diagnostic::at(
                        Code::AmbiguousSchema,
                        &parsed.files[next].source,
                        wanted.span,
                        message,
                    );
                    parsed.diagnostics.push(warning.with_help(
                        "to choose one, name its file together with the main schema file",
                    ));
                }
                parsed.add(self.read(&paths[0])?, FileRole::Imported);
            }
            next += 1;
        }
        Ok(parsed)
    }
}

/// Gives this project's other crates access to the unstable settings of a [`Loader`].
pub trait LoaderExtras {
    /// Returns the settings, so that they can be changed.
    fn extras(&mut self) -> &mut Extras;

    /// Loads the schema for an editor: mistakes do not stop the loading, and the result says what
    /// each name refers to. Fails only if a file or a folder cannot be read.
    ///
    /// `on_problems` gets the diagnostics of [`Loader::load`] as soon as they are known. If it
    /// returns `false`, the rest of the work is skipped and the result is `None`.
    ///
    /// Call this inside [`with_deep_stack`], because it starts no thread of its own for that.
    fn analyse(
        &self,
        coverage: Coverage,
        on_problems: &mut dyn FnMut(&Problems) -> bool,
    ) -> Result<Option<Analysis>, Error>;
}

impl LoaderExtras for Loader {
    fn extras(&mut self) -> &mut Extras {
        &mut self.extras
    }

    fn analyse(
        &self,
        coverage: Coverage,
        on_problems: &mut dyn FnMut(&Problems) -> bool,
    ) -> Result<Option<Analysis>, Error> {
        self.analysis(coverage, on_problems)
    }
}

fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(|it| it.severity == Severity::Error)
}

/// Returns the lower-case names of the schemas in `files`.
fn schema_keys(files: &[ParsedFile]) -> impl Iterator<Item = String> {
    files.iter().flat_map(|file| &file.tree.schemas).map(|schema| schema.name.key())
}
