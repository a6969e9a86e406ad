//! Finds and loads the schemas that a command uses. A schema is built into the program, or listed
//! in the manifest of published schemas, or read from a file.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use clap::ValueEnum;
use express_lower::Rewrites;
use express_lower::knowledge::Knowledge;
use express_parser::tools::LoaderExtras;
use express_parser::{Loader, Source};
use express_runtime::AnySchema;
use express_schemas::{Catalog, Entry, Finder};

use crate::failure::Failure;
#[cfg(feature = "tool")]
use crate::schema_cache::SchemaCache;

/// The ways to run a schema's rules, as chosen with `--engine`.
#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Engine {
    /// Run the rules as compiled code. This works only for a built-in schema
    Compiled,
    /// Load the schema's text when the command starts, and interpret its rules
    Interpreted,
    /// Interpret the rules with no optimisation or cache. This is slow, and is meant for checking
    /// the results of the other two engines
    Plain,
}

impl Engine {
    /// Returns which optimisations to apply to rules. `None` means that `--engine` was not given.
    pub fn rewrites(engine: Option<Engine>) -> Rewrites {
        if engine == Some(Engine::Plain) { Rewrites::None } else { Rewrites::All }
    }
}

/// A schema that is compiled into the program.
pub struct BuiltIn {
    /// The schema's short name in the manifest, such as `ifc4`.
    pub name: &'static str,
    pub schema: AnySchema,
    /// The rule packs (optional sets of extra rules) that were compiled for this schema. Each pack
    /// is represented as a schema that has the pack's name and holds the pack's rules.
    pub packs: Vec<AnySchema>,
    /// The schema's structure as JSON, which `express diff` and `express show` read.
    #[cfg(feature = "tool")]
    pub outline: &'static str,
}

/// A cache that threads share. The value for each key is computed once, by the first thread to ask.
pub struct OnceMap<T>(Mutex<HashMap<String, Arc<OnceLock<T>>>>);

impl<T> Default for OnceMap<T> {
    fn default() -> OnceMap<T> {
        OnceMap(Mutex::default())
    }
}

impl<T: Clone> OnceMap<T> {
    pub fn get(&self, key: &str, compute: impl FnOnce() -> T) -> T {
        let cell = self
            .0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .entry(key.to_owned())
            .or_default()
            .clone();
        cell.get_or_init(compute).clone()
    }
}

/// The EXPRESS text of a schema that was given on the command line, by name or by path.
pub struct Located<'a> {
    pub source: Source,
    /// The schema's entry in the manifest, or `None` if the manifest does not list it.
    pub entry: Option<&'a Entry>,
    /// The files in memory that the schema may import from. It is empty for a file on disk, whose
    /// imports are looked for in folders.
    importable: &'a [Source],
}

/// Says which program is running. The programs differ in which schemas they can find for a model,
/// and in what they advise when they find none.
#[derive(Clone, Copy, PartialEq)]
pub enum Program {
    /// The `express` command. It chooses a model's schema from the manifest, which is the list of
    /// published schemas.
    Express,
    /// The binary of a crate that `express gen` generated. It has only one schema, and a model's
    /// header must name that schema.
    Generated,
    /// The browser page. It chooses a model's schema as `express` does, but has no disk on which to
    /// find a published schema, and no command-line flags.
    Page,
}

/// A schema file that is held in memory, with the files that it may import from.
#[derive(Clone)]
pub struct SchemaFiles {
    /// The file that declares the schema.
    pub main: Source,
    /// The files in which imported schemas are looked for. They stand for the folder of `main`.
    pub importable: Vec<Source>,
}

/// All the schemas that a command can use. Each is loaded when it is first needed.
pub struct Library {
    pub built_in: Vec<BuiltIn>,
    pub program: Program,
    /// A schema that is found under its file name although it is not on disk. Only the browser page
    /// has such a schema.
    in_memory: Option<SchemaFiles>,
    catalog: OnceLock<Result<Catalog, Failure>>,
    finder: OnceLock<Finder>,
    loaded: OnceMap<Result<AnySchema, Failure>>,
}

impl Library {
    /// Creates a library and leaks it, because freeing schemas just before exit would waste time.
    pub fn new(built_in: Vec<BuiltIn>, program: Program) -> &'static Library {
        Box::leak(Box::new(Library::with_files(built_in, program, None)))
    }

    /// Creates a library that treats `in_memory` as if it were a file on disk.
    pub fn with_files(
        built_in: Vec<BuiltIn>,
        program: Program,
        in_memory: Option<SchemaFiles>,
    ) -> Library {
        let (catalog, finder, loaded) = Default::default();
        Library { built_in, program, in_memory, catalog, finder, loaded }
    }

    /// Returns the schema in memory, if `argument` is the name of its file.
    fn in_memory(&self, argument: &Path) -> Option<&SchemaFiles> {
        self.in_memory.as_ref().filter(|it| argument == Path::new(it.main.name()))
    }

    /// Returns whether `argument` names a file, on disk or in memory.
    fn is_file(&self, argument: &Path) -> bool {
        self.in_memory(argument).is_some() || argument.is_file()
    }

    pub fn catalog(&self) -> Result<&Catalog, Failure> {
        self.catalog.get_or_init(|| Ok(Catalog::built_in()?)).as_ref().map_err(Failure::clone)
    }

    pub fn built_in_schemas(&self) -> Vec<AnySchema> {
        self.built_in.iter().map(|it| it.schema.clone()).collect()
    }

    /// Returns the built-in schema that `argument` names. Returns `None` if there is no such
    /// schema. Also returns `None` if a file called `argument` exists, because the file takes
    /// precedence.
    pub fn built_in(&self, argument: &Path) -> Option<&BuiltIn> {
        let name = argument.to_str().filter(|_| !self.is_file(argument))?.replace('-', "_");
        self.built_in.iter().find(|it| {
            it.name.replace('-', "_").eq_ignore_ascii_case(&name) || it.schema.answers_to(&name)
        })
    }

    /// Looks up `argument` in the manifest, which is the list of published schemas. `argument` may
    /// be a short name such as `ifc4`, or the schema name that model headers use. Returns `None` if
    /// `argument` is a path.
    pub fn entry(&self, argument: &Path) -> Result<Option<&Entry>, Failure> {
        let catalog = self.catalog()?;
        let is_path = self.is_file(argument) || argument.components().count() > 1;
        let Some(name) = argument.to_str().filter(|_| !is_path) else { return Ok(None) };
        match catalog.named(name)? {
            None if argument.extension().is_none() => Err(format!(
                "there is no schema `{name}`, and no such file; {}",
                self.advice(name)?
            )
            .into()),
            entry => Ok(entry),
        }
    }

    /// Returns a hint for the error message about the unknown schema name `name`. The hint lists
    /// the most similar known names or, if there are none, points to `express schemas`.
    pub fn advice(&self, name: &str) -> Result<String, Failure> {
        Ok(self.catalog()?.advice(name))
    }

    /// Returns the EXPRESS text of the published schema that `entry` describes, or `None` if the
    /// text is in no local file.
    #[cfg(feature = "tool")]
    pub fn text_of<'a>(&self, entry: &'a Entry) -> Result<Option<Located<'a>>, Failure> {
        let source = self.finder.get_or_init(Finder::in_current_folder).text_of(entry)?;
        Ok(source.map(|source| Located { source, entry: Some(entry), importable: &[] }))
    }

    /// Reads the text of a schema. `argument` is a schema name or a file path. If the file turns
    /// out to contain a published schema, the result also has the schema's entry in the manifest of
    /// published schemas.
    pub fn locate(&self, argument: &Path) -> Result<Located<'_>, Failure> {
        match self.entry(argument)? {
            Some(entry) => self.locate_entry(entry),
            None => {
                let (source, importable) = match self.in_memory(argument) {
                    Some(files) => (files.main.clone(), &files.importable[..]),
                    None => (Source::read(argument)?, &[][..]),
                };
                Ok(Located { entry: self.catalog()?.entry_of(&source), source, importable })
            }
        }
    }

    fn locate_entry<'a>(&self, entry: &'a Entry) -> Result<Located<'a>, Failure> {
        Ok(Located {
            source: self.finder.get_or_init(Finder::in_current_folder).require(entry)?,
            entry: Some(entry),
            importable: &[],
        })
    }

    /// Returns the knowledge about a schema: facts that its text does not state, such as notes on
    /// rules and known defects. It merges the facts that ship with the program for `entry` with
    /// those in the TOML files `given`.
    pub fn knowledge(
        &self,
        entry: Option<&Entry>,
        given: &[PathBuf],
    ) -> Result<Knowledge, Failure> {
        let mut all = entry
            .map(|it| Ok::<_, Failure>(self.catalog()?.knowledge(it)?))
            .transpose()?
            .unwrap_or_default();
        for path in given {
            all.add(Knowledge::parse(&Source::read(path)?)?);
        }
        Ok(all)
    }

    /// Returns the same facts about a schema as [`knowledge`](Library::knowledge), plus the
    /// built-in summaries of its declarations and the URLs of their official pages. Validation does
    /// not need these additions.
    #[cfg(feature = "tool")]
    pub fn knowledge_with_descriptions(
        &self,
        entry: Option<&Entry>,
        given: &[PathBuf],
    ) -> Result<Knowledge, Failure> {
        let mut all = match entry {
            Some(entry) => self.catalog()?.knowledge_with_descriptions(entry)?,
            None => Knowledge::default(),
        };
        for path in given {
            all.add(Knowledge::parse(&Source::read(path)?)?);
        }
        Ok(all)
    }

    /// Returns the wanted schema, ready to read and validate models. The result is cached for each
    /// combination of schema and options.
    pub fn schema(&self, wanted: Wanted, options: &Options) -> Result<AnySchema, Failure> {
        let compiled = |name: &str| {
            self.built_in.iter().find(|it| it.name == name).map(|it| it.schema.clone())
        };
        let may_be_compiled =
            options.engine.map_or(options.knowledge.is_empty(), |it| it == Engine::Compiled);
        let key = match wanted {
            Wanted::Entry(entry) => entry.name.clone(),
            Wanted::File(path) => format!("./{}", path.display()),
        };
        if let Some(schema) = compiled(&key).filter(|_| may_be_compiled) {
            return Ok(schema);
        }
        let not_built_in = |name: &str| {
            format!(
                "{name} is not built in, so `--engine compiled` cannot check it; `express gen --crate` makes a program that can"
            )
        };
        // The options are part of the cache key, because they affect the result. For example, a
        // schema may fail to load with one `--engine` and load with another.
        let key = format!("{key} {:?} {:?}", options.engine, options.knowledge);
        self.loaded.get(&key, || {
            let located = match wanted {
                Wanted::Entry(entry) if options.engine == Some(Engine::Compiled) => {
                    return Err(not_built_in(&entry.name).into());
                }
                #[cfg(feature = "tool")]
                Wanted::Entry(entry) if let Some(schema) = self.cached(entry, options) => {
                    return Ok(schema);
                }
                Wanted::Entry(entry) => self.locate_entry(entry)?,
                Wanted::File(path) => self.locate(path)?,
            };
            if options.engine == Some(Engine::Compiled) {
                return Ok(located
                    .entry
                    .and_then(|it| compiled(&it.name))
                    .ok_or_else(|| not_built_in(located.source.name()))?);
            }
            let knowledge = self.knowledge(located.entry, options.knowledge)?;
            let rewrites = Engine::rewrites(options.engine);
            let lower = || {
                let loader = options.search.iter().fold(located.add_to(loader()), Loader::search);
                express_engine::tools::lower(loader, &knowledge, rewrites)
            };
            #[cfg(feature = "tool")]
            if let Some(entry) = located.entry.filter(|_| rewrites != Rewrites::None)
                && let Some(cache) = SchemaCache::of(entry, &knowledge)
            {
                let text = located.source.text();
                let lowered = match cache.read(text) {
                    Some(stored) => stored,
                    None => lower().inspect(|lowered| cache.write(text, lowered))?,
                };
                return Ok(express_engine::tools::link(lowered));
            }
            Ok(express_engine::tools::link(lower()?))
        })
    }

    /// Loads a published schema from the disk cache, if the cache has it.
    ///
    /// This function does not verify the hash of the schema's text, which would take longer than
    /// reading the cache. A cache hit means that the same text was already verified when it was
    /// cached.
    #[cfg(feature = "tool")]
    fn cached(&self, entry: &Entry, options: &Options) -> Option<AnySchema> {
        if Engine::rewrites(options.engine) == Rewrites::None {
            return None;
        }
        let source = self.finder.get_or_init(Finder::in_current_folder).first_candidate(entry)?;
        let knowledge = self.knowledge(Some(entry), options.knowledge).ok()?;
        let lowered = SchemaCache::of(entry, &knowledge)?.read(source.text())?;
        Some(express_engine::tools::link(lowered))
    }
}

/// Returns a loader that can also import published schemas by name, as in `USE FROM ap214e3`.
pub fn loader() -> Loader {
    let mut loader = Loader::new();
    loader.extras().import_with(express_schemas::import);
    loader
}

impl Located<'_> {
    /// Returns `loader` with this schema added to its input.
    pub fn add_to(&self, mut loader: Loader) -> Loader {
        loader.extras().add_importable(self.importable);
        loader.source(self.source.clone())
    }
}

/// The schema that [`Library::schema`] is asked to load.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    Entry(&'a Entry),
    File(&'a Path),
}

/// The values of `--engine`, `--include` and `--knowledge`, which affect how a schema is loaded.
pub struct Options<'a> {
    pub engine: Option<Engine>,
    pub search: &'a [PathBuf],
    pub knowledge: &'a [PathBuf],
}
