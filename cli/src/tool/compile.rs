//! `check` and `gen`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use express_codegen::tools::{Package, may_replace, write_if_changed};
use express_codegen::{Builder, Error, Generated};
use express_parser::{Loader, Severity};

use super::arguments::{Gen, Schemas};
use crate::failure::{Failure, tell};
use crate::library::Library;
use crate::output::{Outcome, print};

pub fn check(schemas: &Schemas, library: &Library) -> Outcome {
    let mut loader = Loader::new().strict(schemas.strict);
    loader.extras().skip_digests();
    for argument in &schemas.files {
        loader = match library.entry(argument)? {
            Some(_) => library.locate(argument)?.add_to(loader),
            None => loader.file(argument),
        };
    }
    match schemas.search.folders.iter().fold(loader, Loader::search).load() {
        Ok(schema) => {
            let warnings: String =
                schema.warnings.iter().map(|warning| format!("{warning}\n\n")).collect();
            let names = [&schema.name]
                .into_iter()
                .chain(&schema.merged)
                .cloned()
                .collect::<Vec<_>>()
                .join(", ");
            let local = schema
                .entities
                .iter()
                .map(|it| it.rules.len())
                .chain(schema.types.iter().map(|it| it.rules.len()));
            let rules: usize = local.chain(schema.algorithms.iter().map(|it| it.rules.len())).sum();
            let entities = schema.entities.len();
            let types = schema.types.len();
            let count = schema.warnings.len();
            // The program is about to end, which frees it faster.
            std::mem::forget(schema);
            print(&format!(
                "{warnings}ok {names}: entities {entities}, types {types}, rules {rules}, warnings {count}\n"
            ))
        }
        Err(error) if error.is_unreadable() => Err(Error::from(error).into()),
        Err(error) => {
            let errors =
                error.diagnostics().iter().filter(|it| it.severity() == Severity::Error).count();
            print(&format!(
                "{error}\n\nFAILED: errors {errors}, warnings {}\n",
                error.diagnostics().len() - errors
            ))?;
            Ok(ExitCode::FAILURE)
        }
    }
}

pub fn generate(arguments: &Gen, library: &Library) -> Outcome {
    let schemas = &arguments.schemas;
    let mut builder = Builder::new().strict(schemas.strict).rules(!arguments.no_rules);
    for argument in &schemas.files {
        let located = library.locate(argument)?;
        builder = builder.knowing(library.knowledge(located.entry, &[])?).source(located.source);
    }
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
    generated.left_out().iter().for_each(|rule| tell(&format!("left out: {rule}")));
    let mut files: Vec<(PathBuf, String)> = Vec::new();
    files.extend(arguments.out.iter().map(|path| (path.clone(), generated.code())));
    files
        .extend(arguments.outline.iter().map(|path| (path.clone(), generated.outline().to_json())));
    files.extend(arguments.xsd.iter().map(|path| (path.clone(), generated.xsd())));
    let told = files.len();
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
        // A README that the user has written stays.
        files.extend(
            own.filter(|(path, text)| !path.ends_with("README.md") || may_replace(path, text)),
        );
    }
    // Nothing is written unless all can be.
    for (position, (path, text)) in files.iter().enumerate() {
        if files[..position].iter().any(|(other, _)| other == path) {
            return Err(format!("{} is named for two outputs", path.display()).into());
        }
        check_target(path, text, &generated, arguments)?;
    }
    for (position, (path, text)) in files.iter().enumerate() {
        let verb = if write_if_changed(path, text)? { "wrote" } else { "unchanged" };
        if position < told {
            tell(&format!("{verb} {}", path.display()));
        }
    }
    if let Some((folder, package)) = package {
        remove_stale(&folder.join("src"), &files);
        tell(&format!("the crate {} is in {}", package.name, folder.display()));
    }
    Ok(ExitCode::SUCCESS)
}

/// Removes the modules that an earlier run wrote for the crate, and that it no longer has.
fn remove_stale(folder: &Path, files: &[(PathBuf, String)]) {
    let header = files
        .iter()
        .find(|(path, _)| *path == folder.join("lib.rs"))
        .and_then(|(_, text)| text.lines().next());
    for path in std::fs::read_dir(folder).into_iter().flatten().flatten().map(|it| it.path()) {
        // A whole schema in one file is the work of `--out`.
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

fn check_target(
    path: &Path,
    text: &str,
    generated: &Generated,
    arguments: &Gen,
) -> Result<(), String> {
    let is_source = |real: PathBuf| {
        generated
            .schema()
            .sources
            .iter()
            .any(|it| Path::new(it.name()).canonicalize().is_ok_and(|it| it == real))
    };
    if path.canonicalize().is_ok_and(is_source) {
        return Err(format!(
            "{} is the schema itself, or one that it imports; choose another file to write",
            path.display()
        ));
    }
    if !arguments.force && !may_replace(path, text) {
        return Err(format!(
            "{} is a file that `express gen` did not write; choose another place, or give --force",
            path.display()
        ));
    }
    Ok(())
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
