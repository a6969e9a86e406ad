//! How a command reads a model, and with which schema.

use std::path::{Path, PathBuf};

use clap::Args;
use express_runtime::tools::Document;
use express_runtime::{AnyModel, AnySchema, ReadOptions};

use crate::failure::Failure;
use crate::library::{Engine, Library, Options, Program, Wanted};

#[derive(Args, Default)]
pub struct Search {
    /// A folder in which to look, at any depth, for imported schemas
    #[arg(short = 'I', long = "include", value_name = "DIR")]
    pub folders: Vec<PathBuf>,
}

#[derive(Args, Default)]
pub struct ReadArguments {
    /// Read with this schema, whichever the file's header names: a name from `express schemas`, or a file
    #[arg(long, value_name = "NAME|FILE")]
    pub schema: Option<PathBuf>,
    #[command(flatten)]
    pub search: Search,
    /// What runs the rules [default: compiled for a built-in schema, and otherwise interpreted]
    #[arg(long, value_enum)]
    pub engine: Option<Engine>,
    /// A file of what is known about the schema, such as its defects
    #[arg(long, value_name = "FILE")]
    pub knowledge: Vec<PathBuf>,
    /// The encoding of bytes outside ASCII, such as windows-1251 [default: UTF-8, or else Windows-1252]
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,
    /// Threads to use; 0 is one for each core, up to 8
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(0..=256))]
    pub threads: usize,
}

/// Which of the manifest's schemas a header was taken to mean.
pub struct Edition {
    pub name: String,
    pub title: String,
    pub why: String,
}

pub struct Opened {
    pub model: AnyModel,
    /// `None` where the schema was given, or is built in and named as it is.
    pub edition: Option<Edition>,
}

impl ReadArguments {
    fn options(&self) -> Options<'_> {
        Options { engine: self.engine, search: &self.search.folders, knowledge: &self.knowledge }
    }

    fn may_be_compiled(&self) -> bool {
        self.knowledge.is_empty() && self.engine.is_none_or(|it| it == Engine::Compiled)
    }

    /// The schema that a name or a file stands for.
    pub fn schema_named(&self, argument: &Path, library: &Library) -> Result<AnySchema, Failure> {
        if let Some(built_in) = library.built_in(argument).filter(|_| self.may_be_compiled()) {
            return Ok(built_in.schema.clone());
        }
        library.schema(
            library.entry(argument)?.map_or(Wanted::File(argument), Wanted::Entry),
            &self.options(),
        )
    }

    /// The schema of `--schema`.
    pub fn given_schema(&self, library: &Library) -> Result<Option<AnySchema>, Failure> {
        self.schema.as_ref().map(|it| self.schema_named(it, library)).transpose()
    }

    /// Opens a file, or standard input for `-`. A cut-off file is read, with an error among its problems.
    pub fn document(&self, path: &Path) -> Result<Document, Failure> {
        let options = ReadOptions::new()
            .allow_cut_off(true)
            .any_schema(self.schema.is_some())
            .threads(self.threads);
        let options = self.encoding.iter().fold(options, ReadOptions::encoding);
        Ok(match path.to_str() {
            Some("-") => Document::from_reader(std::io::stdin().lock(), &options)?,
            _ => Document::open(path, &options)?,
        })
    }

    pub fn read(&self, path: &Path, library: &Library) -> Result<Opened, Failure> {
        let given = self.given_schema(library)?;
        let mut document = self.document(path)?;
        let built_in: Vec<AnySchema> =
            library.built_in.iter().map(|it| it.schema.clone()).collect();
        document.settle_schema(given.as_ref().map_or(&built_in[..], std::slice::from_ref));
        let is_built_in =
            document.header().schemas().any(|name| built_in.iter().any(|it| it.answers_to(name)));
        if given.is_some()
            || self.may_be_compiled() && (is_built_in || library.program == Program::Generated)
        {
            return Ok(Opened {
                model: document.into_model(&given.map_or(built_in, |it| vec![it]))?,
                edition: None,
            });
        }
        let header: Vec<&str> = document.header().schema_identifiers().collect();
        let Some(choice) = library.catalog()?.choose(&header)? else {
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
