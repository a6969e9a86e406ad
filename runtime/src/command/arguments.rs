use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use crate::part21::Document;
use crate::store::Store;
use crate::tables::Schema;
use crate::{ErrorKind, ReadOptions};

#[derive(Args)]
pub struct ValidateArguments {
    /// Part 21 files, zip archives, folders to search for them, or `-` for standard input
    #[arg(required = true, value_name = "FILE")]
    pub(super) files: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, value_enum, default_value_t)]
    pub(super) format: Format,
    /// Also report rules whose result is UNKNOWN
    #[arg(long)]
    pub(super) unknown: bool,
    /// Count a rule's findings without failing: `Entity.Label`, or `Entity` for all its rules
    #[arg(long, value_name = "RULE")]
    pub(super) waive: Vec<String>,
    /// A file of waivers: on each line a rule, then optionally instances such as `#12`
    #[arg(long, visible_alias = "waive-file", value_name = "FILE")]
    pub(super) waivers: Vec<PathBuf>,
    /// Findings shown for each rule in the text report; 0 shows all
    #[arg(long, value_name = "N", default_value_t = 3)]
    pub(super) show: usize,
    #[command(flatten)]
    pub(super) read: ReadArguments,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub(super) enum Format {
    #[default]
    Text,
    Json,
    Sarif,
}

#[derive(Args, Default)]
pub struct ReadArguments {
    /// Read with this schema, whichever the file's header names
    #[arg(long, value_name = "NAME")]
    schema: Option<String>,
    /// The encoding of bytes outside ASCII, such as windows-1251 [default: UTF-8, or else Windows-1252]
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,
    /// Threads to use; 0 is one for each core, up to 8
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(0..=256))]
    pub(super) threads: usize,
}

impl ReadArguments {
    /// Those of `available` that a file may be read with.
    pub fn schemas(&self, available: &[&'static Schema]) -> Result<Vec<&'static Schema>, String> {
        let Some(wanted) = &self.schema else { return Ok(available.to_vec()) };
        let is_wanted = |name: &&str| name.eq_ignore_ascii_case(&wanted.replace('-', "_"));
        let found = available
            .iter()
            .find(|schema| [schema.name].iter().chain(schema.aliases).any(is_wanted));
        let names = || available.iter().map(|schema| schema.name).collect::<Vec<_>>().join(", ");
        found
            .map(|&schema| vec![schema])
            .ok_or_else(|| format!("there is no schema `{wanted}`; available: {}", names()))
    }

    /// Reads a file as bare records, for a schema that has no generated code. Also gives its header.
    pub fn read_bare(path: &Path) -> Result<(Store, crate::Header, Vec<crate::Finding>), String> {
        static NO_SCHEMA: Schema = Schema::new("", &[], &[]);
        let store = ReadArguments { schema: Some(String::new()), ..ReadArguments::default() }
            .read(path, &[&NO_SCHEMA])?;
        let (header, errors) = (
            store.header.clone(),
            store.problems.iter().filter(|it| it.severity.fails()).cloned().collect(),
        );
        Ok((store, header, errors))
    }

    /// Reads a file, or standard input for `-`. A cut-off file is read, with an error among its problems.
    pub fn read(&self, path: &Path, schemas: &[&'static Schema]) -> Result<Store, String> {
        let mut options = ReadOptions::new()
            .allow_cut_off(true)
            .any_schema(self.schema.is_some())
            .threads(self.threads);
        if let Some(label) = &self.encoding {
            options = options.encoding(label);
        }
        let document = match path.to_str() {
            Some("-") => Document::from_reader(std::io::stdin().lock(), &options),
            _ => Document::open(path, &options),
        };
        document.and_then(|document| document.read(schemas)).map_err(|error| match error.kind() {
            ErrorKind::Schema => format!("{error}. Use `--schema NAME` to read it as one of them"),
            _ => error.to_string(),
        })
    }
}
