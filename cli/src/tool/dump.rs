//! `dump`: one JSON object for each instance.

use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

use express_runtime::AnyModel;

use crate::output::{Output, complain};

/// Tells of what went wrong in reading. True if a record was lost.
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
