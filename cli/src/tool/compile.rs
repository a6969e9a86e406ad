//! `check` and `gen`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use express_codegen::{Builder, Error, Generated, Package, Placement, write_if_changed};
use express_parser::{Loader, Severity};

use super::arguments::{Gen, Schemas};
use super::{Failure, Outcome, built_in, print, tell};

/// The files given, with the source of each built-in name.
fn files(schemas: &Schemas) -> Result<Vec<PathBuf>, String> {
    let file = |argument: &PathBuf| match built_in::named(argument) {
        Some(built_in) => built_in.source().map(|(path, _)| path).ok_or_else(|| {
            format!(
                "the text of {} is not part of this program; set EXPRESS_SCHEMA_PATH to its folder",
                argument.display()
            )
        }),
        None => Ok(argument.clone()),
    };
    schemas.files.iter().map(file).collect()
}

pub fn check(schemas: &Schemas) -> Outcome {
    let loader =
        files(schemas)?.into_iter().fold(Loader::new().strict(schemas.strict), Loader::file);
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
            let (entities, types, count) =
                (schema.entities.len(), schema.types.len(), schema.warnings.len());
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

pub fn generate(arguments: &Gen) -> Outcome {
    let (schemas, inputs) = (&arguments.schemas, files(&arguments.schemas)?);
    let mut builder = inputs
        .iter()
        .fold(Builder::new().strict(schemas.strict).rules(!arguments.no_rules), Builder::file);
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
    let write = |path: &Path, text: String| -> Result<(), Failure> {
        if path.canonicalize().is_ok_and(|path| {
            inputs.iter().any(|input| input.canonicalize().is_ok_and(|input| input == path))
        }) {
            return Err(format!(
                "{} is the schema itself; choose another file to write",
                path.display()
            )
            .into());
        }
        tell(&format!(
            "{} {}",
            if write_if_changed(path, &text)? { "wrote" } else { "unchanged" },
            path.display()
        ));
        Ok(())
    };
    arguments.out.iter().try_for_each(|path| write(path, generated.code()))?;
    arguments.outline.iter().try_for_each(|path| write(path, generated.outline().to_json()))?;
    arguments.crate_dir.iter().try_for_each(|folder| {
        write_crate(&generated, folder, arguments.runtime_path.as_deref())
    })?;
    Ok(ExitCode::SUCCESS)
}

fn write_crate(
    generated: &Generated,
    folder: &Path,
    runtime: Option<&Path>,
) -> Result<(), Failure> {
    if !Package::may_replace(folder) {
        return Err(format!(
            "{} holds a crate that `express gen` did not write; choose another folder",
            folder.display()
        )
        .into());
    }
    let given = runtime.unwrap_or(Path::new(express_runtime::private::SOURCE_FOLDER));
    let is_runtime = |path: &PathBuf| {
        std::fs::read_to_string(path.join("Cargo.toml"))
            .is_ok_and(|it| it.contains("name = \"express-runtime\""))
    };
    let runtime = [given.to_owned(), given.join("runtime")]
        .into_iter()
        .find(is_runtime)
        .and_then(|path| std::path::absolute(path).ok());
    let runtime = runtime.ok_or_else(|| {
        format!(
            "express-runtime is not in {}; name its folder with --runtime-path",
            given.display()
        )
    })?;
    let mut name =
        format!("express-{}", generated.schema().name.to_ascii_lowercase().replace('_', "-"));
    if name == "express-runtime" {
        name += "-schema";
    }
    let package = Package { name, placement: Placement::Alone(runtime) };
    for (path, text) in package.files(generated) {
        write_if_changed(&folder.join(path), &text)?;
    }
    tell(&format!("the crate {} is in {}", package.name, folder.display()));
    Ok(())
}
