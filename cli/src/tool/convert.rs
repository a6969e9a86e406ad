//! `express convert`, which writes a model in another format. `express migrate` also uses this
//! module to save the migrated model.

use std::path::Path;
use std::process::ExitCode;

use express_runtime::AnyModel;

use super::arguments::Convert;
use super::dump::tell_problems;
use super::overwrite::{self, Kind, Target};
use crate::failure::{Failure, tell};
use crate::interrupt::cleaning_up;
use crate::library::Library;
use crate::output::{Outcome, complain};

/// Saves the model to `path`. Prints any warnings, and then a line that confirms that the file was
/// written.
pub fn save(model: &AnyModel, path: &Path) -> Result<(), Failure> {
    for warning in cleaning_up(path, || model.save_with_warnings(path))? {
        complain("warning", &format!("{}: {}", path.display(), warning.message));
    }
    tell(&express_parser::tools::single_line(&format!(
        "wrote {}: {} instances of {}",
        path.display(),
        model.len(),
        model.schema().name()
    )));
    Ok(())
}

pub fn convert(arguments: &Convert, library: &Library) -> Outcome {
    let Convert { input, output, force, read } = arguments;
    let model = read.read(input, library).map_err(|it| it.of(input))?.model;
    let schemas = [library.built_in_schemas(), vec![model.schema()]].concat();
    let target = Target { path: output, kind: Kind::Model { schemas: &schemas } };
    let inputs: Vec<&Path> = read.input_files().chain([input.as_path()]).collect();
    overwrite::check(&[target], &inputs, *force)?;
    let is_damaged = tell_problems(input, &model);
    save(&model, output).map(|()| ExitCode::from(u8::from(is_damaged)))
}
