//! Validates a model that is already in memory, and returns the reports as strings.

use std::io;

use express_runtime::{AnyModel, AnySchema};

use super::html::Html;
use super::json::Json;
use super::reporter::{Checked, Reporter};
use crate::output::Output;

/// The reports that `express validate` would print for one model.
pub struct Reports {
    /// The complete page that `--format html` prints.
    pub html: String,
    /// The document that `--format json` prints.
    pub json: String,
    /// Whether `express validate` would exit with status 1.
    pub fails: bool,
}

/// Validates `model`. `name` is the file name to show in the reports. `packs` holds rule packs
/// (optional sets of extra rules), which must have been compiled for the model's schema.
pub fn validate(name: &str, model: AnyModel, packs: Vec<AnySchema>) -> io::Result<Reports> {
    let mut validator = model.validator();
    for rules in &packs {
        validator = express_runtime::tools::add_project(validator, &model.schema(), rules.clone())
            .map_err(io::Error::other)?;
    }
    let report = validator.run();
    drop(validator);
    let checked = Checked {
        path: name.to_owned(),
        hint: None,
        edition: None,
        schemas: [model.schema()].into_iter().chain(packs).collect(),
        fails: !report.is_valid(),
        findings: report.into_findings(),
        model,
    };
    let written = |reporter: &mut dyn Reporter| {
        let mut out = Output::in_memory();
        reporter.file(&mut out, &checked)?;
        reporter.finish(&mut out)?;
        io::Result::Ok(out.into_text())
    };
    Ok(Reports {
        html: written(&mut Html::new(&|_, _| None))?,
        json: written(&mut Json::new(1))?,
        fails: checked.fails,
    })
}
