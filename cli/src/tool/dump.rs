//! `express dump`, which prints one JSON object for each instance of a model.

use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

use express_runtime::AnyModel;

use crate::output::{Output, complain};

/// Prints the problems that were found while reading the model. Returns true if any is an error.
pub fn tell_problems(path: &Path, model: &AnyModel) -> bool {
    for problem in model.problems() {
        complain(
            problem.severity.as_str(),
            &format!("{}:{}: {}", path.display(), problem.line.unwrap_or(1), problem.message),
        );
    }
    model.problems().iter().any(|problem| problem.severity.fails())
}

pub fn dump(path: &Path, model: &AnyModel) -> std::io::Result<ExitCode> {
    let is_damaged = tell_problems(path, model);
    let mut out = Output::new();
    for instance in model.iter() {
        if out.is_closed() {
            break;
        }
        serde_json::to_writer(&mut out, &instance)?;
        writeln!(out)?;
    }
    out.flush().map(|()| ExitCode::from(u8::from(is_damaged)))
}
