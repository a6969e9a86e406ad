//! The schemas that a command can use: built in, named in the manifest, or in a file.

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

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Engine {
    /// Generated Rust, for a schema that is built in
    Compiled,
    /// The schema's text, loaded when the command runs
    Interpreted,
    /// The same with no rewrite and no cache: slow, and there to check the other two
    Plain,
}

impl Engine {
    pub fn rewrites(engine: Option<Engine>) -> Rewrites {
        if engine == Some(Engine::Plain) { Rewrites::None } else { Rewrites::All }
    }
}

/// A schema that is compiled into the program.
pub struct BuiltIn {
    /// Its name in the manifest.
    pub name: &'static str,
    pub schema: AnySchema,
    /// The rules of the packs that are compiled for it, each under the pack's name.
    pub packs: Vec<AnySchema>,
    #[cfg(feature = "tool")]
    pub outline: &'static str,
}

/// Results that are worked out once, by whichever thread asks first.
pub struct Known<T>(Mutex<HashMap<String, Arc<OnceLock<T>>>>);

impl<T> Default for Known<T> {
    fn default() -> Known<T> {
        Known(Mutex::default())
    }
}

impl<T: Clone> Known<T> {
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

/// What an argument that stands for a schema turns out to be.
pub struct Located<'a> {
    pub source: Source,
    pub entry: Option<&'a Entry>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Program {
    /// `express`, which chooses a model's schema from the manifest.
    Express,
    /// The binary of a generated crate, where a header must name the one schema.
    Generated,
}

pub struct Library {
    pub built_in: Vec<BuiltIn>,
    pub program: Program,
    catalog: OnceLock<Result<Catalog, Failure>>,
    finder: OnceLock<Finder>,
    loaded: Known<Result<AnySchema, Failure>>,
}

impl Library {
    /// It lasts until the program ends, since freeing schemas would only take time.
    pub fn new(built_in: Vec<BuiltIn>, program: Program) -> &'static Library {
        let (catalog, finder, loaded) = Default::default();
        Box::leak(Box::new(Library { built_in, program, catalog, finder, loaded }))
    }

    pub fn catalog(&self) -> Result<&Catalog, Failure> {
        self.catalog.get_or_init(|| Ok(Catalog::built_in()?)).as_ref().map_err(Failure::clone)
    }

    /// The built-in schema that an argument names, unless it is a file.
    pub fn built_in(&self, argument: &Path) -> Option<&BuiltIn> {
        let name = argument.to_str().filter(|_| !argument.is_file())?.replace('-', "_");
        self.built_in.iter().find(|it| {
            it.name.replace('-', "_").eq_ignore_ascii_case(&name) || it.schema.answers_to(&name)
        })
    }

    /// The entry that an argument names, by its short name or as a header would. `None` for a file.
    pub fn entry(&self, argument: &Path) -> Result<Option<&Entry>, Failure> {
        let catalog = self.catalog()?;
        let is_path = argument.is_file() || argument.components().count() > 1;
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

    /// What to try in place of an unknown name.
    pub fn advice(&self, name: &str) -> Result<String, Failure> {
        Ok(self.catalog()?.advice(name))
    }

    /// The text of an entry; `None` if it is not at hand.
    #[cfg(feature = "tool")]
    pub fn text_of<'a>(&self, entry: &'a Entry) -> Result<Option<Located<'a>>, Failure> {
        let source = self.finder.get_or_init(Finder::at_hand).text_of(entry)?;
        Ok(source.map(|source| Located { source, entry: Some(entry) }))
    }

    /// The text of a name or a file. A file that is a published schema has that entry too.
    pub fn locate(&self, argument: &Path) -> Result<Located<'_>, Failure> {
        match self.entry(argument)? {
            Some(entry) => self.locate_entry(entry),
            None => {
                let source = Source::read(argument)?;
                Ok(Located { entry: self.catalog()?.entry_of(&source), source })
            }
        }
    }

    fn locate_entry<'a>(&self, entry: &'a Entry) -> Result<Located<'a>, Failure> {
        Ok(Located {
            source: self.finder.get_or_init(Finder::at_hand).require(entry)?,
            entry: Some(entry),
        })
    }

    /// What the manifest and the files in `given` know about a schema.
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

    /// A schema that can read and check models. Each is loaded once for the same options.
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
        // What one engine refuses, another may load.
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

    /// A schema from the cache, without the scan of its text for the fingerprint, which takes longer.
    #[cfg(feature = "tool")]
    fn cached(&self, entry: &Entry, options: &Options) -> Option<AnySchema> {
        if Engine::rewrites(options.engine) == Rewrites::None {
            return None;
        }
        let source = self.finder.get_or_init(Finder::at_hand).first_candidate(entry)?;
        let knowledge = self.knowledge(Some(entry), options.knowledge).ok()?;
        let lowered = SchemaCache::of(entry, &knowledge)?.read(source.text())?;
        Some(express_engine::tools::link(lowered))
    }
}

/// A loader that finds the published schemas that others import.
pub fn loader() -> Loader {
    let mut loader = Loader::new();
    loader.extras().import_with(express_schemas::import);
    loader
}

impl Located<'_> {
    pub fn add_to(&self, loader: Loader) -> Loader {
        loader.source(self.source.clone())
    }
}

#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    Entry(&'a Entry),
    File(&'a Path),
}

/// How schemas are loaded.
pub struct Options<'a> {
    pub engine: Option<Engine>,
    pub search: &'a [PathBuf],
    pub knowledge: &'a [PathBuf],
}
