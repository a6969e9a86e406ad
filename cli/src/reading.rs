//! Defines the command-line options shared by all commands that read a model, and chooses the
//! schema to read the model with.

use std::path::{Path, PathBuf};

use clap::Args;
use express_runtime::tools::Document;
use express_runtime::{AnyModel, AnySchema, ReadOptions};
use express_schemas::Entry;

use crate::failure::Failure;
use crate::library::{Engine, Library, Options, Program, Wanted};

#[derive(Args, Clone, Default)]
pub struct Search {
    /// A folder to search for imported schemas, including its subfolders
    #[arg(short = 'I', long = "include", value_name = "DIR")]
    pub folders: Vec<PathBuf>,
}

#[derive(Args, Default)]
pub struct ReadArguments {
    /// Read the model with this schema, whatever its header says: a name from `express schemas`, or
    /// a file
    #[arg(long, value_name = "NAME|FILE")]
    pub schema: Option<PathBuf>,
    #[command(flatten)]
    pub search: Search,
    /// How to run the rules [default: compiled for a built-in schema, and otherwise interpreted]
    #[arg(long, value_enum)]
    pub engine: Option<Engine>,
    /// A TOML file with extra information on the schema, such as known defects or notes on rules
    #[arg(long, value_name = "FILE")]
    pub knowledge: Vec<PathBuf>,
    /// The encoding of bytes outside ASCII, such as windows-1251 [default: UTF-8, or else Windows-1252]
    #[arg(long, value_name = "LABEL")]
    pub encoding: Option<String>,
    /// The number of threads to use; 0 means one for each core, up to 8
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(0..=256))]
    pub threads: usize,
}

/// The published schema that was chosen for a model, based on the schema names in the model file's
/// header.
pub struct Edition {
    pub name: String,
    pub title: String,
    /// The reason for the choice, as the report shows it.
    pub why: String,
}

/// A model that has been read, and how its schema was chosen.
pub struct Opened {
    pub model: AnyModel,
    /// The published schema that was chosen from the model's header. It is `None` if `--schema` was
    /// given, or if the header names a built-in schema.
    pub edition: Option<Edition>,
}

impl ReadArguments {
    fn options(&self) -> Options<'_> {
        Options { engine: self.engine, search: &self.search.folders, knowledge: &self.knowledge }
    }

    /// Returns the values of `--schema` and `--knowledge`, which may be paths of input files.
    #[cfg(feature = "tool")]
    pub fn input_files(&self) -> impl Iterator<Item = &Path> {
        self.schema.iter().chain(&self.knowledge).map(PathBuf::as_path)
    }

    fn may_be_compiled(&self) -> bool {
        self.knowledge.is_empty() && self.engine.is_none_or(|it| it == Engine::Compiled)
    }

    /// Loads a schema. `argument` is a schema name or the path of a schema file.
    pub fn schema_named(&self, argument: &Path, library: &Library) -> Result<AnySchema, Failure> {
        if let Some(built_in) = library.built_in(argument).filter(|_| self.may_be_compiled()) {
            return Ok(built_in.schema.clone());
        }
        library.schema(
            library.entry(argument)?.map_or(Wanted::File(argument), Wanted::Entry),
            &self.options(),
        )
    }

    /// Loads the schema that `--schema` gives, or returns `None` without that option.
    pub fn given_schema(&self, library: &Library) -> Result<Option<AnySchema>, Failure> {
        self.schema.as_ref().map(|it| self.schema_named(it, library)).transpose()
    }

    /// Returns the options for reading a model. They accept a truncated file, which gets an error in
    /// the model's list of problems.
    pub fn read_options(&self) -> ReadOptions {
        let options = ReadOptions::new()
            .allow_cut_off(true)
            .any_schema(self.schema.is_some())
            .threads(self.threads);
        self.encoding.iter().fold(options, ReadOptions::encoding)
    }

    /// Opens a model file, or standard input for `-`, and reads its header.
    pub fn document(&self, path: &Path) -> Result<Document, Failure> {
        let options = self.read_options();
        Ok(match path.to_str() {
            Some("-") => Document::from_reader(std::io::stdin().lock(), &options)?,
            _ => Document::open(path, &options)?,
        })
    }

    /// Reads a model with the schema from `--schema`, or else with the schema that its header
    /// names.
    pub fn read(&self, path: &Path, library: &Library) -> Result<Opened, Failure> {
        let given = self.given_schema(library)?;
        self.read_document(self.document(path)?, given, library)
    }

    /// Reads the instances of `document`, a model file whose header has been read. `given` is the
    /// result of [`given_schema`](ReadArguments::given_schema). If it is `None`, the schema is
    /// chosen from the header.
    pub fn read_document(
        &self,
        mut document: Document,
        given: Option<AnySchema>,
        library: &Library,
    ) -> Result<Opened, Failure> {
        let built_in = library.built_in_schemas();
        document.settle_schema(given.as_ref().map_or(&built_in[..], std::slice::from_ref));
        let is_built_in =
            document.header().schemas().any(|name| built_in.iter().any(|it| it.answers_to(name)));
        if given.is_some() || self.may_be_compiled() && is_built_in {
            return Ok(Opened {
                model: document.into_model(&given.map_or(built_in, |it| vec![it]))?,
                edition: None,
            });
        }
        if self.may_be_compiled() && library.program == Program::Generated {
            let name = built_in[0].name();
            let advice = format!("available: {name}. Use `--schema {name}` to read it anyway");
            return Err(document.unknown_schema(&advice).into());
        }
        let header: Vec<&str> = document.header().schema_identifiers().collect();
        let choice = library.catalog()?.choose(&header)?;
        if library.program == Program::Page
            && let Some(advice) = advice_on_page(choice.as_ref().map(|it| it.entry), library)
        {
            return Err(document.unknown_schema(&advice).into());
        }
        let Some(choice) = choice else {
            let advice = library.advice(document.header().schemas().next().unwrap_or_default())?;
            return Err(document
                .unknown_schema(&format!("{advice}. Use `--schema NAME` or `--schema FILE.exp`"))
                .into());
        };
        let schema = library.schema(Wanted::Entry(choice.entry), &self.options())?;
        if is_built_in {
            return Ok(Opened { model: document.into_model(&[schema])?, edition: None });
        }
        let edition = Edition {
            name: choice.entry.name.clone(),
            title: choice.entry.title().to_owned(),
            why: choice.why,
        };
        let warning = format!(
            "the header names {}; the file is read as {}",
            header.join(" and "),
            edition.title
        );
        Ok(Opened {
            model: document.into_model_of(&schema, choice.is_guess.then_some(warning))?,
            edition: Some(edition),
        })
    }
}

/// Returns what a user of the browser page must do to get a model read. `chosen` is the published
/// schema that the model's header names, if any. Returns `None` if that schema is built in, so that
/// nothing needs to be done.
fn advice_on_page(chosen: Option<&Entry>, library: &Library) -> Option<String> {
    match chosen {
        Some(entry) if library.built_in.iter().any(|it| it.name == entry.name) => None,
        Some(entry) => Some(format!(
            "{} is not built in, so add its schema file to the page. That file is published as {}",
            entry.title(),
            entry.file
        )),
        None => Some("add the model's schema file to the page".to_owned()),
    }
}
