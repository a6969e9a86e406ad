//! The commands `express migrate` and `express diff --format mapping`.

use std::path::Path;
use std::process::ExitCode;

use express_migrate::{Mapping, Migrated, Migration};
use express_runtime::AnySchema;

use super::arguments::{Diff, Migrate, MigrationFormat};
use super::convert::save;
use super::dump::tell_problems;
use super::overwrite::{self, Kind, Target};
use crate::failure::Failure;
use crate::library::Library;
use crate::output::{Outcome, print, write_file};
use crate::reading::ReadArguments;

/// Builds the migration from `old` to `new`. It is a chain of steps from one schema version to the
/// next, each with a built-in mapping file.
///
/// `own` is the user's mapping file. It is added to the first step whose source and target schemas
/// it matches, and takes precedence over that step's built-in mapping. If it matches no step, the
/// migration is a single step that uses only `own`.
fn migration(
    old: &AnySchema,
    new: &AnySchema,
    mut own: Option<Mapping>,
    read: &ReadArguments,
    library: &Library,
) -> Result<Migration, Failure> {
    let name = |schema: &AnySchema| {
        library.built_in.iter().find(|it| it.schema.name() == schema.name()).map(|it| it.name)
    };
    // The built-in migrations apply only to the built-in schemas. A user's own schema may have the
    // same name as a built-in one, so compare the names of the entities too.
    let is_known = |it: &AnySchema| {
        library.built_in.iter().any(|own| own.schema.entity_names().eq(it.entity_names()))
    };
    let route = name(old)
        .zip(name(new))
        .filter(|_| is_known(old) && is_known(new))
        .and_then(|(from, to)| express_schemas::migration_route(from, to))
        .unwrap_or_default();
    let mut steps = Vec::new();
    let mut at = old.clone();
    for (position, express_schemas::ShippedMapping { to, path, text, .. }) in
        route.iter().enumerate()
    {
        let next = if position + 1 == route.len() {
            new.clone()
        } else {
            read.schema_named(Path::new(to), library)?
        };
        let shipped = Mapping::from_text(path, text)?;
        let mapping = match own.take_if(|it| it.is_for(&at, &next)) {
            Some(own) => own.before(shipped),
            None => shipped,
        };
        steps.push(Migration::new(&std::mem::replace(&mut at, next.clone()), &next, &mapping)?);
    }
    if own.is_some() || steps.is_empty() {
        return Ok(Migration::new(old, new, &own.unwrap_or_default())?);
    }
    let first = steps.remove(0);
    Ok(steps.into_iter().try_fold(first, Migration::then)?)
}

/// Checks that neither the migrated model nor the report would overwrite an input or an unrelated
/// file. The model will be written to `output`, in the schema `new`.
fn check_outputs(
    arguments: &Migrate,
    output: Option<&Path>,
    new: &AnySchema,
    library: &Library,
) -> Result<(), Failure> {
    let schemas = [library.built_in_schemas(), vec![new.clone()]].concat();
    let model = output.map(|path| Target { path, kind: Kind::Model { schemas: &schemas } });
    let report =
        arguments.report.as_deref().map(|path| Target { path, kind: Kind::MigrationReport });
    let targets: Vec<Target> = model.into_iter().chain(report).collect();
    let mut inputs: Vec<&Path> = vec![&arguments.input, &arguments.to];
    inputs.extend(arguments.read.input_files().chain(arguments.mapping.as_deref()));
    overwrite::check(&targets, &inputs, arguments.force)
}

pub fn migrate(arguments: &Migrate, library: &Library) -> Outcome {
    let input = &arguments.input;
    let read = &arguments.read;
    let output = arguments.output.as_deref().filter(|_| !arguments.dry_run);
    let new = read.schema_named(&arguments.to, library)?;
    check_outputs(arguments, output, &new, library)?;
    let mapping = arguments.mapping.as_ref().map(Mapping::read).transpose()?;
    let model = read.read(input, library).map_err(|it| it.of(input))?.model;
    let migration = migration(&model.schema(), &new, mapping, read, library)?;
    tell_problems(input, &model);
    let Migrated { model: migrated, report, .. } = migration.run(&model)?;
    print(&match arguments.format {
        MigrationFormat::Text => report.to_string(),
        MigrationFormat::Json => report.to_json(),
    })?;
    if let Some(path) = &arguments.report {
        let is_text = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("txt"));
        write_file(path, if is_text { format!("{report:#}") } else { report.to_json() })?;
    }
    let is_refused = report.has_loss() && !arguments.allow_loss;
    match output {
        Some(path) if is_refused => {
            return Err(format!("{} was not written, because of the losses in the report; `--allow-loss` accepts them", path.display()).into());
        }
        Some(path) => save(&migrated, path)?,
        None => {}
    }
    let has_failed = is_refused || !report.errors.is_empty();
    // Skip freeing the models: the program is about to exit, and that releases the memory faster.
    std::mem::forget((model, migrated));
    Ok(ExitCode::from(u8::from(has_failed)))
}

/// Prints a template of the mapping file that `express migrate --mapping` reads. The template lists
/// the decisions that the user must make to migrate between the two schemas.
pub fn starting_file(arguments: &Diff, library: &Library) -> Outcome {
    let schema = |argument: &Path| match argument
        .extension()
        .is_some_and(|it| it.eq_ignore_ascii_case("json"))
    {
        true => Err(Failure::from(format!(
            "{} is an outline; a mapping is between two schemas, as files or by name",
            argument.display()
        ))),
        false => arguments.read.schema_named(argument, library),
    };
    print(
        &Migration::new(&schema(&arguments.old)?, &schema(&arguments.new)?, &Mapping::default())?
            .starting_file(),
    )
}
