//! `express gen`, which compiles a schema to Rust, an outline or an XSD.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use express_codegen::tools::{Package, may_replace, with_published_knowledge};
use express_codegen::{Builder, Error, Generated};

use super::arguments::Gen;
use super::overwrite::{self, Kind, Target};
use crate::failure::{Failure, tell};
use crate::library::Library;
use crate::output::{Outcome, write_file};

/// The largest number of left-out rules to print. Validating with the generated code lists them
/// all.
const MOST_LISTED: usize = 3;

pub fn generate(arguments: &Gen, library: &Library) -> Outcome {
    let schemas = &arguments.schemas;
    let mut builder = Builder::new().strict(schemas.strict).rules(!arguments.no_rules);
    for argument in &schemas.files {
        let located = library.locate(argument)?;
        builder = with_published_knowledge(
            builder,
            library.knowledge_with_descriptions(located.entry, &[])?,
        )
        .source(located.source);
    }
    builder = schemas.allow.iter().copied().fold(builder, Builder::allow);
    builder = arguments.rules.iter().fold(builder, Builder::project_rules);
    builder = arguments.knowledge.iter().fold(builder, Builder::knowledge);
    builder = schemas.search.folders.iter().fold(builder, Builder::search);
    if !arguments.keep.is_empty() {
        builder = builder.keep(&arguments.keep);
    }
    let generated = match builder.compile() {
        Err(Error::Schema(error)) if !error.is_unreadable() => {
            tell(&error.to_string());
            return Ok(ExitCode::FAILURE);
        }
        other => other?,
    };
    generated.warnings().iter().for_each(|warning| tell(&format!("{warning}\n")));
    generated.uncompiled().iter().for_each(|rule| tell(&format!("cannot be evaluated: {rule}")));
    match generated.left_out() {
        all if all.len() > MOST_LISTED => tell(&format!(
            "left out: {} rules, such as {}",
            all.len(),
            all[..MOST_LISTED].join(", ")
        )),
        all => all.iter().for_each(|rule| tell(&format!("left out: {rule}"))),
    }
    let mut files: Vec<(PathBuf, String)> = Vec::new();
    files.extend(arguments.out.iter().map(|path| (path.clone(), generated.code())));
    files
        .extend(arguments.outline.iter().map(|path| (path.clone(), generated.outline().to_json())));
    files.extend(arguments.xsd.iter().map(|path| (path.clone(), generated.xsd())));
    // The files of a crate are added after these, and are not listed one by one.
    let listed_count = files.len();
    let package = arguments
        .crate_dir
        .as_ref()
        .map(|folder| {
            Ok::<_, Failure>((folder, package(&generated, arguments.runtime_path.as_deref())?))
        })
        .transpose()?;
    if let Some((folder, package)) = &package {
        let own =
            package.files(&generated).into_iter().map(|(path, text)| (folder.join(path), text));
        // Keep a README that the user wrote, and do not treat it as a conflict.
        files.extend(
            own.filter(|(path, text)| !path.ends_with("README.md") || may_replace(path, text)),
        );
    }
    let targets: Vec<Target> =
        files.iter().map(|(path, text)| Target { path, kind: Kind::Generated { text } }).collect();
    let mut inputs: Vec<&Path> =
        generated.schema().sources.iter().map(|it| Path::new(it.name())).collect();
    inputs.extend(arguments.rules.iter().chain(&arguments.knowledge).map(PathBuf::as_path));
    overwrite::check(&targets, &inputs, arguments.force)?;
    for (position, (path, text)) in files.iter().enumerate() {
        let verb = if write_file(path, text)? { "wrote" } else { "unchanged" };
        if position < listed_count {
            tell(&format!("{verb} {}", path.display()));
        }
    }
    if let Some((folder, package)) = package {
        remove_stale(&folder.join("src"), &files);
        tell(&format!("the crate {} is in {}", package.name, folder.display()));
    }
    Ok(ExitCode::SUCCESS)
}

/// Deletes the modules in `folder` that an earlier run generated, but that are not among `files`.
fn remove_stale(folder: &Path, files: &[(PathBuf, String)]) {
    let header = files
        .iter()
        .find(|(path, _)| *path == folder.join("lib.rs"))
        .and_then(|(_, text)| text.lines().next());
    for path in std::fs::read_dir(folder).into_iter().flatten().flatten().map(|it| it.path()) {
        // A file that declares `Schema` was written by `--out`, so it is not a module of this
        // crate.
        let is_module =
            |text: String| text.lines().next() == header && !text.contains("pub struct Schema;");
        if files.iter().all(|(own, _)| *own != path)
            && path.is_file()
            && std::fs::read_to_string(&path).is_ok_and(is_module)
        {
            _ = std::fs::remove_file(path);
        }
    }
}

fn package(generated: &Generated, runtime: Option<&Path>) -> Result<Package, Failure> {
    let mut name =
        format!("express-{}", generated.schema().name.to_ascii_lowercase().replace('_', "-"));
    if ["runtime", "cli", "parser", "engine", "schemas"]
        .iter()
        .any(|own| name.strip_prefix("express-") == Some(own))
    {
        name += "-schema";
    }
    Ok(Package { name, placement: super::placement::of_runtime(runtime)? })
}
