//! `express convert`, which writes a model in another format. `migrate` saves its result in the
//! same way.

use std::path::Path;
use std::process::ExitCode;

use express_runtime::AnyModel;

use super::dump::tell_problems;
use crate::failure::{Failure, tell};
use crate::library::Library;
use crate::output::{Outcome, complain};
use crate::reading::ReadArguments;

/// Refuses two paths that lead to one file, be that through a link or before it exists.
pub fn keep_apart(kept: &Path, written: &Path) -> Result<(), Failure> {
    let place = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    match place(kept).is_some_and(|it| Some(it) == place(written)) {
        true => Err(format!(
            "writing {} would overwrite {}; choose another name",
            written.display(),
            kept.display()
        )
        .into()),
        false => Ok(()),
    }
}

pub fn save(model: &AnyModel, path: &Path) -> Result<(), Failure> {
    for warning in model.save_with_warnings(path)? {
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

pub fn convert(input: &Path, output: &Path, read: &ReadArguments, library: &Library) -> Outcome {
    keep_apart(input, output)?;
    let model = read.read(input, library).map_err(|it| it.of(input))?.model;
    let is_damaged = tell_problems(input, &model);
    save(&model, output).map(|()| ExitCode::from(u8::from(is_damaged)))
}
