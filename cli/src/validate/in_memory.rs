//! Validates a model whose file is held in memory, and returns the reports as strings.

use std::io;
use std::path::PathBuf;

use express_runtime::tools::Document;
use express_runtime::{Finding, FindingKind, Waivers};

use super::arguments::ValidateArguments;
use super::check::Checker;
use super::html::Html;
use super::json::Json;
use super::reporter::{Checked, Reporter};
use super::text::Text;
use crate::failure::Failure;
use crate::library::Library;
use crate::output::Output;
use crate::reading::ReadArguments;

/// The reports that `express validate` would print for one model.
pub struct Reports {
    /// The report of `--format html`.
    pub html: String,
    /// The report of `--format json`.
    pub json: String,
    /// The text report, with every finding.
    pub text: String,
    /// What the model was checked against, in words, such as `the built-in schema IFC4`.
    pub basis: String,
    /// Whether `express validate` would exit with status 1.
    pub fails: bool,
}

/// Validates the model whose file is called `name` and holds `bytes`. `rules` has the values of
/// `--rules`.
pub fn reports(
    name: &str,
    bytes: Vec<u8>,
    read: ReadArguments,
    rules: Vec<PathBuf>,
    library: &Library,
) -> Result<Reports, Failure> {
    let given = read.given_schema(library)?;
    let opened = read.read_document(Document::new(bytes, &read.read_options())?, given, library)?;
    let arguments = ValidateArguments { read, rules, show: 0, ..ValidateArguments::default() };
    let waivers = Waivers::new();
    let checker =
        Checker { arguments: &arguments, library, waivers: &waivers, projects: Default::default() };
    let mut checked = checker.check(name.to_owned(), opened, &|_, _| ())?;
    checked.findings.iter_mut().for_each(name_the_setting);
    // The text of a built-in schema's rules is read from disk, so here there is none to quote.
    let quoter = |_: &_, _: &_| None;
    Ok(Reports {
        html: written(&checked, Html::new(&quoter))?,
        json: written(&checked, Json::new(arguments.read.threads))?,
        text: written(&checked, Text::new(&arguments, &quoter))?,
        basis: checked.basis,
        fails: checked.fails,
    })
}

/// Makes the warning about a guessed encoding name the page's setting, and not the command's flag.
fn name_the_setting(finding: &mut Finding) {
    if finding.kind == FindingKind::Syntax {
        finding.message = finding.message.replace("`--encoding`", "the setting “Encoding”");
    }
}

/// Returns the whole report that `reporter` writes for one model.
fn written(checked: &Checked, mut reporter: impl Reporter) -> Result<String, Failure> {
    let mut out = Output::in_memory();
    let unwritten = |error: io::Error| format!("cannot write the report: {error}");
    reporter.file(&mut out, checked).map_err(unwritten)?;
    reporter.finish(&mut out).map_err(unwritten)?;
    Ok(out.into_text())
}
