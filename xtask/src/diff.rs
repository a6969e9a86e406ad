//! `cargo xtask diff`, which compares two schemas and takes the same arguments as `express diff`.
//! With no schemas, it compares each entry of `express.toml` that has a `baseline` with that baseline.
//!
//! It avoids building the crates in `generated/`. Some arguments, such as `--model`, do need those
//! crates. In that case it builds and runs the full `express` program.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use clap::{Parser, ValueEnum};
use express_codegen::Project;
use express_codegen::tools::baselines;
use express_diff::Outline;
use express_diff::tools::{self, Request, ShippedMapping, is_outline_path};
use express_parser::Loader;
use express_schemas::{Catalog, Finder};

use crate::shell;

#[derive(Parser)]
#[command(no_binary_name = true, bin_name = "cargo xtask diff")]
#[command(after_help = "With any other argument of `express diff`, that command is built and run.")]
struct Arguments {
    /// The old version [default: each `baseline` of express.toml]
    #[arg(requires = "new")]
    old: Option<PathBuf>,
    /// The new version
    new: Option<PathBuf>,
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
        Ok(arguments) => compare_all(root, Path::new("."), &arguments).or_else(|error| {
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

/// Compares the two versions on the command line, or else each baseline of the project with its
/// schema. The project is the `express.toml` in `folder` or above it. Returns the highest exit
/// status.
fn compare_all(root: &Path, folder: &Path, arguments: &Arguments) -> Result<u8> {
    let project = Project::find(folder)?;
    let pairs = match arguments.old.clone().zip(arguments.new.clone()) {
        Some((old, new)) => vec![[old, new]],
        None => {
            let project = project.as_ref().context(
                "error: there is no express.toml in this folder or above it; write one, or give an old and a new version",
            )?;
            baselines(project).map_err(|why| anyhow!("error: {why}"))?
        }
    };
    ensure!(
        pairs.len() == 1 || !matches!(arguments.format, Format::Json),
        "error: this format holds one comparison, but express.toml has several baselines; give an old and a new version"
    );
    let mut status = 0;
    for pair in &pairs {
        let settings = project.as_ref().map(|it| it.settings_for(pair)).unwrap_or_default();
        let search = [arguments.search.clone(), settings.search].concat();
        status = status.max(compare(root, pair, &search, arguments)?);
    }
    Ok(status)
}

/// Prints the report for one pair of versions, and returns the exit status. `search` holds the
/// folders in which to look for imported schemas.
fn compare(
    root: &Path,
    [old, new]: &[PathBuf; 2],
    search: &[PathBuf],
    arguments: &Arguments,
) -> Result<u8> {
    let catalog = Catalog::built_in()?;
    let old = outline(root, old, search, &catalog)?;
    let new = outline(root, new, search, &catalog)?;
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
fn outline(root: &Path, argument: &Path, search: &[PathBuf], catalog: &Catalog) -> Result<Outline> {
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
    Ok(Outline::of(&search.iter().fold(loader, Loader::search).load()?))
}

#[cfg(test)]
mod tests {
    use express_codegen::tools::write_if_changed;

    use super::*;

    /// Runs `cargo xtask diff WORDS` in a project whose entries are `entries`. `grown.exp` has one
    /// more required attribute than `old.exp`, and imports a type from the folder `shared`.
    fn diff_in_project(entries: &[&str], words: &str) -> Result<u8> {
        let folder = tempfile::tempdir()?;
        let entries: String = entries.iter().map(|it| format!("[[generate]]\n{it}\n")).collect();
        let grown = "SCHEMA s; USE FROM units; ENTITY pipe; bore : size; END_ENTITY; END_SCHEMA;";
        for (name, text) in [
            ("express.toml", &format!("version = 1\nsearch = ['shared']\n{entries}")[..]),
            ("old.exp", "SCHEMA s; ENTITY pipe; END_ENTITY; END_SCHEMA;"),
            ("grown.exp", grown),
            ("shared/units.exp", "SCHEMA units; TYPE size = REAL; END_TYPE; END_SCHEMA;"),
        ] {
            write_if_changed(&folder.path().join(name), text)?;
        }
        let arguments = Arguments::try_parse_from(words.split_whitespace())?;
        compare_all(&shell::root(), folder.path(), &arguments)
    }

    const SAME: &str = "schema = 'old.exp'\nbaseline = 'old.exp'";
    const GROWN: &str = "schema = 'grown.exp'\nbaseline = 'old.exp'";

    #[test]
    fn without_schemas_every_baseline_is_compared() {
        assert_eq!(diff_in_project(&[SAME], "--deny files").unwrap(), 0);
        assert_eq!(diff_in_project(&[GROWN, SAME], "--deny files").unwrap(), 1);
        assert_eq!(diff_in_project(&[GROWN, SAME], "").unwrap(), 0);
    }

    #[test]
    fn a_project_that_cannot_be_compared_is_an_error() {
        let message = |entries, words| diff_in_project(entries, words).unwrap_err().to_string();
        assert!(message(&["schema = 'old.exp'"], "").contains("has a `baseline`"));
        assert!(message(&["schema = 'old.exp'\nbaseline = 'gone.json'"], "").contains("--outline"));
        assert!(message(&[GROWN, SAME], "--format json").contains("several baselines"));
    }
}
