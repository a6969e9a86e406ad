//! `express fmt`, which formats schema files.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use super::arguments::Fmt;
use super::project;
use crate::failure::{Failure, tell};
use crate::library::Library;
use crate::output::{Outcome, Output, complain, print, write_file};

/// The result for one file. The highest value among all files becomes the exit status.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Fine = 0,
    Faulty = 1,
    CouldNotRun = 2,
}

/// Formats or checks every file. A failure in one file does not stop the others.
pub fn format(arguments: &Fmt, library: &'static Library) -> Outcome {
    let files = match &arguments.files[..] {
        [] => project::own_files(library)?,
        given => given.to_vec(),
    };
    let one = |path: &PathBuf| {
        format_file(path, arguments).unwrap_or_else(|failure| {
            failure.report();
            Status::CouldNotRun
        })
    };
    let worst = files.iter().map(one).max().unwrap_or(Status::Fine);
    Ok(ExitCode::from(worst as u8))
}

fn format_file(path: &Path, arguments: &Fmt) -> Result<Status, Failure> {
    let is_filter = path == Path::new("-");
    let name = if is_filter { "standard input".to_owned() } else { path.display().to_string() };
    let mut old = Vec::new();
    let read = match is_filter {
        true => io::stdin().read_to_end(&mut old),
        false => std::fs::File::open(path).and_then(|mut it| it.read_to_end(&mut old)),
    };
    read.map_err(|error| format!("cannot read {name}: {error}"))?;
    let new = match express_parser::format_bytes(&name, &old) {
        Ok(new) => new,
        Err(error) => {
            tell(&error.to_string());
            complain("error", &format!("{name} is not formatted"));
            return Ok(Status::Faulty);
        }
    };
    if arguments.check && new != old {
        let same = old.iter().zip(&new).take_while(|(old, new)| old == new);
        let line = 1 + same.filter(|(byte, _)| **byte == b'\n').count();
        print(&format!("{name}:{line}: not formatted\n"))?;
        return Ok(Status::Faulty);
    }
    if is_filter && !arguments.check {
        let mut out = Output::new();
        out.write_all(&new)
            .and_then(|()| out.flush())
            .map_err(|error| format!("cannot write: {error}"))?;
    } else if new != old {
        write_file(path, &new)?;
        tell(&format!("formatted {name}"));
    }
    Ok(Status::Fine)
}
