//! `cargo xtask diff`, which compares two schemas and takes the same arguments as `express diff`.
//! It avoids building the crates in `generated/`. Some arguments, such as `--model`, do need those
//! crates. In that case it builds and runs the full `express` program.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Parser, ValueEnum};
use express_diff::Outline;
use express_diff::tools::{self, Request, ShippedMapping, is_outline_path};
use express_parser::Loader;
use express_schemas::{Catalog, Finder};

use crate::shell;

#[derive(Parser)]
#[command(no_binary_name = true, bin_name = "cargo xtask diff")]
#[command(after_help = "With any other argument of `express diff`, that command is built and run.")]
struct Arguments {
    old: PathBuf,
    new: PathBuf,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[arg(long)]
    entity: Option<String>,
    #[arg(long)]
    mapping: Option<PathBuf>,
    #[arg(long)]
    accept: Option<PathBuf>,
    #[arg(long)]
    code: Option<PathBuf>,
    #[arg(long, value_enum, value_delimiter = ',')]
    deny: Vec<Breakage>,
    #[arg(short = 'I')]
    search: Vec<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Markdown,
    Json,
    Rust,
}

#[derive(Clone, Copy, ValueEnum)]
enum Breakage {
    Files,
    Code,
    Xml,
}

/// Runs the comparison that the command-line arguments `words` ask for, and returns the exit
/// status.
pub fn run(root: &Path, words: &[OsString]) -> Result<u8> {
    match Arguments::try_parse_from(words) {
        Ok(arguments) => compare(root, &arguments).or_else(|error| {
            eprintln!("{error}");
            Ok(2)
        }),
        Err(error) if words.len() < 2 => error.exit(),
        Err(_) => {
            let mut command = shell::cargo(
                &std::env::current_dir()?,
                "run --quiet --package express-cli --manifest-path",
            );
            let status =
                command.arg(root.join("Cargo.toml")).args(["--", "diff"]).args(words).status()?;
            Ok(status.code().map_or(2, |code| code as u8))
        }
    }
}

fn compare(root: &Path, arguments: &Arguments) -> Result<u8> {
    let catalog = Catalog::built_in()?;
    let old = outline(root, &arguments.old, arguments, &catalog)?;
    let new = outline(root, &arguments.new, arguments, &catalog)?;
    let request = Request {
        mapping: arguments.mapping.clone(),
        shipped: catalog
            .mappings_between(old.schema(), new.schema())?
            .iter()
            .map(|it| ShippedMapping { name: it.path, text: it.text })
            .collect(),
        accept: arguments.accept.clone(),
        entity: arguments.entity.clone(),
        code: arguments.code.clone(),
    };
    let comparison = request.compare(&old, &new, |it| eprintln!("warning: {it}"))?;
    let report = match arguments.format {
        _ if comparison.program.is_some() => comparison.rust_guide(),
        Format::Text => comparison.diff.to_string(),
        Format::Markdown => comparison.diff.to_markdown(),
        Format::Json => comparison.diff.to_json(),
        Format::Rust => comparison.rust_guide(),
    };
    // A failed write is ignored, because a program such as `head` may have closed the pipe.
    _ = std::io::Write::write_all(&mut std::io::stdout(), report.as_bytes());
    let is_denied = |breakage: &Breakage| {
        comparison.breaks(match breakage {
            Breakage::Files => tools::Breakage::Files,
            Breakage::Code => tools::Breakage::Code,
            Breakage::Xml => tools::Breakage::Xml,
        })
    };
    Ok(arguments.deny.iter().any(is_denied).into())
}

/// Returns the outline of the schema that a command-line argument names. An outline is the summary
/// of a schema's structure that the diff compares.
///
/// If the argument names a published schema whose text is not on this machine, the outline is read
/// from that schema's generated crate.
fn outline(
    root: &Path,
    argument: &Path,
    arguments: &Arguments,
    catalog: &Catalog,
) -> Result<Outline> {
    let name = argument.to_str().filter(|_| !argument.is_file());
    let loader = match name.map(|it| catalog.named(it)).transpose()?.flatten() {
        Some(entry) => match Finder::new(&root.join("schemas")).require(entry) {
            Ok(source) => Loader::new().source(source),
            Err(_) if root.join("generated").join(&entry.name).exists() => {
                return Ok(Outline::read(
                    root.join(format!("generated/{}/outline.json", entry.name)),
                )?);
            }
            Err(why) => anyhow::bail!("error: {why}"),
        },
        None if is_outline_path(argument) => {
            return Ok(Outline::read(argument)?);
        }
        None => Loader::new().file(argument),
    };
    Ok(Outline::of(&arguments.search.iter().fold(loader, Loader::search).load()?))
}
