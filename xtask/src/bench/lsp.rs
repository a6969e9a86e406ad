//! The benchmark of `express lsp`: how soon diagnostics follow an edit, how fast hover and go to
//! definition answer, and whether memory grows with the number of edits.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use express_lsp_judges::{Editor, position, uri};
use serde_json::{Value, json};

use super::measure::{Job, costs};
use super::{AP242, Bench, HOUSE, IFC4};

/// The number of places at which hover and go to definition are timed.
const PLACES: usize = 50;

/// One file that is open in its own server.
struct Session {
    editor: Editor,
    uri: String,
    /// Positions of names that have a definition, spread evenly over the file.
    places: Vec<Value>,
}

impl Bench {
    pub(super) fn lsp(&self) -> Result<()> {
        let (ifc4, house) = (self.corpus.join(IFC4), self.corpus.join(HOUSE));
        let (files, edited, edits): (Vec<PathBuf>, _, _) = match self.is_quick {
            true => {
                let small =
                    ["schemas/step/pdm_schema_12.exp", "data/ifc/samples/grid-placement.ifc"];
                (vec![ifc4, house], small.map(|it| self.corpus.join(it)), 100)
            }
            false => {
                let large = [self.corpus.join(AP242), self.scaled(HOUSE, 40)?];
                (
                    [ifc4.clone(), house.clone()].into_iter().chain(large).collect(),
                    [ifc4, house],
                    1_000,
                )
            }
        };
        println!(
            "\n| Language server | `check` or `validate` | Diagnostics after an edit | Ratio | Slowest hover | Slowest definition | Slowest hover during a validation |\n|---|--:|--:|--:|--:|--:|--:|"
        );
        files.iter().try_for_each(|it| self.lsp_times(it))?;
        println!(
            "\n| Memory of the server | After {} edits | After {} | After {edits} |\n|---|--:|--:|--:|",
            edits / 10,
            edits / 2
        );
        edited.iter().try_for_each(|it| self.lsp_memory(it, edits))
    }

    fn lsp_times(&self, file: &Path) -> Result<()> {
        let command: Job = match is_schema(file) {
            true => self.command("check", "check").path(file).may_find_errors(),
            false => self.validate("validate", file),
        };
        let mut session = self.lsp_session(file)?;
        let (mut of_command, mut of_server) = (Vec::new(), Vec::new());
        // The command and the server take turns, so that a change in the machine's load affects both.
        for _ in 0..self.runs {
            of_command.push(costs(std::slice::from_ref(&command), 1)?[0].seconds * 1e3);
            let start = Instant::now();
            session.edit()?;
            session.editor.diagnostics(&session.uri)?;
            of_server.push(milliseconds_since(start));
            // This answer comes once the server has finished all the work that the edit caused.
            session.editor.request_at("hover", &session.uri, session.places[0].clone())?;
        }
        let [of_command, of_server] = [of_command, of_server].map(|mut times| {
            times.sort_by(f64::total_cmp);
            times[times.len() / 2]
        });
        let (hover, definition) = (session.slowest("hover")?, session.slowest("definition")?);
        let mut during_validation = String::new();
        if !is_schema(file) {
            session.edit()?;
            during_validation = format!("{:.1} ms", session.slowest("hover")?);
        }
        println!(
            "| {} | {of_command:.0} ms | {of_server:.0} ms | {:.2} | {hover:.1} ms | {definition:.1} ms | {during_validation} |",
            name(file),
            of_server / of_command
        );
        session.editor.finish()
    }

    fn lsp_memory(&self, file: &Path, edits: usize) -> Result<()> {
        let mut session = self.lsp_session(file)?;
        print!("| {} |", name(file));
        for edit in 1..=edits {
            session.edit()?;
            session.editor.diagnostics(&session.uri)?;
            session.editor.request_at(
                "hover",
                &session.uri,
                session.places[edit % PLACES].clone(),
            )?;
            if [edits / 10, edits / 2, edits].contains(&edit) {
                print!(" {:.0} MB |", resident_megabytes(session.editor.process_id())?);
            }
        }
        println!();
        session.editor.finish()
    }

    /// Starts a server, opens `file`, and waits until the server is idle.
    fn lsp_session(&self, file: &Path) -> Result<Session> {
        let mut command = Command::new(&self.express);
        command.arg("lsp").env("EXPRESS_SCHEMA_PATH", self.corpus.join("schemas"));
        let mut editor = Editor::start(&mut command, json!({"capabilities": {}}))?;
        let text = String::from_utf8_lossy(&std::fs::read(file)?).into_owned();
        let uri = uri(file);
        editor.open(&uri, &text)?;
        editor.diagnostics(&uri)?;
        let before_name = if is_schema(file) { "SUBTYPE OF (" } else { ",#" };
        let start_of_name =
            |(at, _)| text.len() - text[at + before_name.len()..].trim_start().len();
        let names: Vec<usize> = text.match_indices(before_name).map(start_of_name).collect();
        ensure!(!names.is_empty(), "{} has no `{before_name}`", file.display());
        let places: Vec<Value> =
            (0..PLACES).map(|it| position(&text, names[it * names.len() / PLACES])).collect();
        editor.request_at("hover", &uri, places[0].clone())?;
        Ok(Session { editor, uri, places })
    }
}

impl Session {
    /// Adds a space at the end of a line in the middle of the file.
    fn edit(&mut self) -> Result<()> {
        let line_end = json!({"line": self.places[PLACES / 2]["line"], "character": u32::MAX});
        self.editor.change(&self.uri, json!({"start": line_end, "end": line_end}), " ")
    }

    /// Sends the request `method` for each of the places, and returns the longest wait in ms.
    fn slowest(&mut self, method: &str) -> Result<f64> {
        let mut slowest = 0f64;
        for place in &self.places {
            let start = Instant::now();
            let answer = self.editor.request_at(method, &self.uri, place.clone())?;
            slowest = slowest.max(milliseconds_since(start));
            ensure!(!answer.is_null() && answer != json!([]), "{method} has no answer at {place}");
        }
        Ok(slowest)
    }
}

fn milliseconds_since(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1e3
}

fn is_schema(file: &Path) -> bool {
    file.extension().is_some_and(|it| it == "exp")
}

fn name(file: &Path) -> std::ffi::os_str::Display<'_> {
    file.file_name().unwrap_or_default().display()
}

fn resident_megabytes(process: u32) -> Result<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status"))
        .context("memory is measured on Linux")?;
    let line =
        status.lines().find_map(|it| it.strip_prefix("VmRSS:")).context("the server has ended")?;
    Ok(line.trim().trim_end_matches(" kB").parse::<f64>()? * 1024.0 / 1e6)
}
