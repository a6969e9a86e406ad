//! `express gen`, which compiles a schema to Rust, to an XSD, or to an outline (the schema's
//! structure as JSON).

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use express_codegen::tools::{self, CrateSettings, with_published_knowledge};
use express_codegen::{Builder, Error, Generated};
use express_parser::{Code, Diagnostic};

use super::arguments::Gen;
use super::overwrite::{self, Kind, Target};
use super::project;
use crate::failure::tell;
use crate::library::Library;
use crate::output::{Outcome, print, write_file};

/// The maximum number of rule names in the "left out" message of `express gen`. That message
/// reports the rules that are missing from the generated code. To see them all, validate a model
/// with the generated code.
const MOST_LISTED: usize = 3;

pub fn generate(arguments: &Gen, library: &Library) -> Outcome {
    match arguments.schemas.files.is_empty() {
        true => generate_project(arguments),
        false => generate_given(arguments, library),
    }
}

/// Writes or checks everything that the project file lists.
fn generate_project(arguments: &Gen) -> Outcome {
    let flags = &arguments.schemas;
    if flags.strict || !flags.allow.is_empty() || !flags.search.folders.is_empty() {
        let message = "without a schema, the settings come from express.toml; set `search`, `allow` or `strict` there";
        return Err(message.to_owned().into());
    }
    let mut project = project::require("a schema and an output")?.force(arguments.force);
    if let Some(folder) = &arguments.runtime_path {
        project = project.runtime_path(folder);
    }
    let outcome = match if arguments.check { project.check() } else { project.generate() } {
        Ok(outcome) => outcome,
        Err(error) => return report_failure(error),
    };
    report_problems(outcome.warnings(), outcome.uncompiled());
    tools::notes(&outcome).iter().for_each(|note| tell(&format!("note: {note}")));
    if !arguments.check {
        tell(outcome.to_string().trim_end());
        return Ok(ExitCode::SUCCESS);
    }
    print(&outcome.to_string())?;
    if outcome.is_up_to_date() {
        return Ok(ExitCode::SUCCESS);
    }
    tell("run `express gen` to update them");
    Ok(ExitCode::FAILURE)
}

/// Reports `error`. An error in a schema gives exit status 1. Any other error, such as a mistake in
/// the project file, is treated as a failure to run the command.
fn report_failure(error: Error) -> Outcome {
    match error {
        Error::Schema(error)
            if !error.is_unreadable() && !error.diagnostics().iter().all(is_in_project_file) =>
        {
            tell(&error.to_string());
            Ok(ExitCode::FAILURE)
        }
        other => Err(other.into()),
    }
}

fn is_in_project_file(diagnostic: &Diagnostic) -> bool {
    diagnostic.code() == Code::Input
        && diagnostic.position().is_some_and(|(file, ..)| file.ends_with("express.toml"))
}

fn report_problems(warnings: &[Diagnostic], uncompiled: &[String]) {
    warnings.iter().for_each(|warning| tell(&format!("{warning}\n")));
    uncompiled.iter().for_each(|rule| tell(&format!("cannot be evaluated: {rule}")));
}

/// Compiles the schemas on the command line, and writes the outputs that the flags name.
fn generate_given(arguments: &Gen, library: &Library) -> Outcome {
    if arguments.runtime_path.is_some() && arguments.crate_dir.is_none() {
        return Err("--runtime-path only applies to a crate; remove it, or add --crate"
            .to_owned()
            .into());
    }
    let schemas = project::with_settings(&arguments.schemas)?;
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
        Ok(generated) => generated,
        Err(error) => return report_failure(error),
    };
    report_problems(generated.warnings(), generated.uncompiled());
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
    // Each file collected so far gets its own "wrote" or "unchanged" message. The files of a
    // generated crate, which are appended below, get no such message.
    let listed_count = files.len();
    let package = arguments.crate_dir.as_ref().map(|folder| CrateSettings {
        folder: folder.clone(),
        name: crate_name(&generated),
        has_command: true,
        may_stand_alone: true,
        has_workspace_lints: false,
        runtime_path: arguments.runtime_path.clone(),
    });
    if let Some(package) = &package {
        files.extend(tools::crate_files(package, &generated)?);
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
    if let Some(CrateSettings { folder, name, .. }) = package {
        for orphan in tools::orphans_in(&folder, &|path| files.iter().any(|(own, _)| own == path)) {
            _ = std::fs::remove_file(orphan);
        }
        tell(&format!("the crate {name} is in {}", folder.display()));
    }
    Ok(ExitCode::SUCCESS)
}

/// Returns the default name of a generated crate: `express-` followed by the schema's name. If that
/// would clash with one of the compiler's own crates, such as `express-runtime`, `-schema` is
/// appended.
fn crate_name(generated: &Generated) -> String {
    let name = generated.schema().name.to_ascii_lowercase().replace('_', "-");
    match ["runtime", "cli", "parser", "engine", "schemas"].contains(&name.as_str()) {
        true => format!("express-{name}-schema"),
        false => format!("express-{name}"),
    }
}
