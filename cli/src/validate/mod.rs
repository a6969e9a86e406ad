//! The `validate` command, shared by `express` and the binaries of generated crates.

mod arguments;
mod inputs;
mod json;
mod reporter;
mod sarif;
mod text;
mod waivers;

use std::io::{self, IsTerminal};
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use express_runtime::private::printable;
use express_runtime::{AnySchema, Severity};

use crate::output::{Output, complain};
use arguments::Format;
pub use arguments::ValidateArguments;
use reporter::{Checked, Quoter, Reporter};
use waivers::Waivers;

/// The whole of a generated crate's binary.
pub fn main<S: express_runtime::Schema>() -> ExitCode {
    /// Validates Part 21 files against the schema that this program was generated from.
    #[derive(Parser)]
    struct Program {
        #[command(flatten)]
        arguments: ValidateArguments,
    }
    let mut words: Vec<_> = std::env::args_os().collect();
    // It stands in for `express`, so `validate` may come first.
    if words.len() > 2 && words[1] == "validate" {
        words.remove(1);
    }
    validate(&Program::parse_from(words).arguments, &[AnySchema::of::<S>()], &|_, _| None)
}

pub fn validate(arguments: &ValidateArguments, schemas: &[AnySchema], quoter: Quoter) -> ExitCode {
    ExitCode::from(run(arguments, schemas, quoter).unwrap_or_else(|message| {
        complain("error", &message);
        2
    }))
}

fn run(arguments: &ValidateArguments, schemas: &[AnySchema], quoter: Quoter) -> Result<u8, String> {
    let waivers = Waivers::gather(&arguments.waive, &arguments.waivers)?;
    waivers.warn_of_unknown_rules(schemas);
    let schemas = arguments.read.schemas(schemas)?;
    let paths = inputs::expand(&arguments.files)?;
    let mut out = Output::new();
    let mut reporter: Box<dyn Reporter> = match arguments.format {
        Format::Text => Box::new(text::Text::new(arguments, quoter)),
        Format::Json => Box::new(json::Json::default()),
        Format::Sarif => Box::new(sarif::Sarif::default()),
    };
    let cannot_write = |error: io::Error| format!("cannot write the report: {error}");
    let mut status = 0;
    for path in &paths {
        let name = path.display().to_string();
        let bar = progress_bar(&name);
        let checked = arguments.read.read(path, &schemas).map(|model| {
            let validator =
                model.validator().report_unknown(arguments.unknown).threads(arguments.read.threads);
            let progress = |done, total| bar.set_position((100 * done / total) as u64);
            let mut findings = validator.run_with_progress(&progress).into_findings();
            drop(validator);
            findings
                .iter_mut()
                .filter(|finding| waivers.cover(finding))
                .for_each(|finding| finding.severity = Severity::Waived);
            Checked { path: name.clone(), model, findings }
        });
        bar.finish_and_clear();
        match checked {
            Ok(checked) => {
                status = status
                    .max(checked.findings.iter().any(|finding| finding.severity.fails()).into());
                reporter.file(&mut out, &checked).map_err(cannot_write)?;
            }
            Err(message) => {
                status = 2;
                complain("error", &format!("{name}: {message}"));
                reporter.unreadable(&mut out, &name, &message).map_err(cannot_write)?;
            }
        }
        io::Write::flush(&mut out).map_err(cannot_write)?;
    }
    reporter.finish(&mut out).and_then(|()| io::Write::flush(&mut out)).map_err(cannot_write)?;
    Ok(status)
}

/// A bar that appears on a terminal once the work has proved to be long.
fn progress_bar(name: &str) -> ProgressBar {
    const PATIENCE: Duration = Duration::from_millis(300);
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {elapsed} {wide_msg}")
        .expect("a valid template");
    let bar = ProgressBar::with_draw_target(Some(100), ProgressDrawTarget::hidden());
    let bar = bar.with_style(style).with_message(printable(name));
    if io::stderr().is_terminal() {
        let waiting = bar.downgrade();
        std::thread::spawn(move || {
            std::thread::sleep(PATIENCE);
            if let Some(bar) = waiting.upgrade().filter(|bar| !bar.is_finished()) {
                bar.set_draw_target(ProgressDrawTarget::stderr());
                bar.enable_steady_tick(Duration::from_millis(100));
            }
        });
    }
    bar
}
