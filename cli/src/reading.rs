//! How a command reads a model.

use std::path::Path;

use clap::Args;
use express_runtime::private::Document;
use express_runtime::{AnyModel, AnySchema, ErrorKind, ReadOptions};

#[derive(Args, Default)]
pub struct ReadArguments {
    /// Read with this schema, whichever the file's header names
    #[arg(long, value_name = "NAME")]
    pub schema: Option<String>,
    /// The encoding of bytes outside ASCII, such as windows-1251 [default: UTF-8, or else Windows-1252]
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,
    /// Threads to use; 0 is one for each core, up to 8
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(0..=256))]
    pub threads: usize,
}

impl ReadArguments {
    /// Those of `available` that a file may be read with.
    pub fn schemas(&self, available: &[AnySchema]) -> Result<Vec<AnySchema>, String> {
        let Some(wanted) = &self.schema else { return Ok(available.to_vec()) };
        let found = available.iter().find(|it| it.answers_to(&wanted.replace('-', "_")));
        let names = || available.iter().map(AnySchema::name).collect::<Vec<_>>().join(", ");
        found
            .map(|schema| vec![schema.clone()])
            .ok_or_else(|| format!("there is no schema `{wanted}`; available: {}", names()))
    }

    /// Reads a file, or standard input for `-`. A cut-off file is read, with an error among its problems.
    pub fn read(&self, path: &Path, schemas: &[AnySchema]) -> Result<AnyModel, String> {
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
        document.and_then(|document| document.into_model(schemas)).map_err(|error| {
            match error.kind() {
                ErrorKind::Schema => {
                    format!("{error}. Use `--schema NAME` to read it as one of them")
                }
                _ => error.to_string(),
            }
        })
    }
}
