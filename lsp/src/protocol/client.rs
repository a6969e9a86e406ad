//! Sends messages to the editor, and remembers the editor's capabilities, the URIs of its open
//! files, and the diagnostics that it shows.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use lsp_server::{Message, Notification};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::{json, uri};
use crate::answers::{Edit, Place, Problem, Severity};

/// The editor's name and version number for an open file.
pub struct OpenFile {
    pub uri: String,
    pub version: Value,
}

#[derive(Default)]
pub struct Client {
    /// The `capabilities` of the editor's `initialize` request.
    pub capabilities: Value,
    /// The open files, by real path.
    pub open: FxHashMap<PathBuf, OpenFile>,
    /// For each open file, the problems that its last check found. Some may be in imported files.
    problems: FxHashMap<PathBuf, Vec<Problem>>,
    /// The first error in writing to standard output. It ends the session.
    pub write_error: Option<io::Error>,
}

impl Client {
    pub fn send(&mut self, message: Message) {
        if let Err(error) = message.write(&mut io::stdout().lock()) {
            self.write_error.get_or_insert(error);
        }
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(Notification { method: method.to_owned(), params }.into());
    }

    /// Answers a message that could not be read. The answer has a null id, which the type
    /// `lsp_server::Response` cannot hold.
    pub fn report_malformed(&mut self, message: &str) {
        let error = json!({"code": lsp_server::ErrorCode::ParseError as i32, "message": message});
        let body = json!({"jsonrpc": "2.0", "id": null, "error": error}).to_string();
        let mut out = io::stdout().lock();
        let written = write!(out, "Content-Length: {}\r\n\r\n{body}", body.len());
        self.write_error = self.write_error.take().or(written.and_then(|()| out.flush()).err());
    }

    /// Whether the editor has the capability at the JSON pointer `path`.
    pub fn supports(&self, path: &str) -> bool {
        self.capabilities.pointer(path) == Some(&Value::Bool(true))
    }

    /// Returns the URI of a file. For an open file, it is spelt as the editor spelt it.
    pub fn uri(&self, path: &Path) -> String {
        self.open.get(path).map_or_else(|| uri::of_path(path), |it| it.uri.clone())
    }

    pub fn location(&self, place: &Place) -> Value {
        json!({"uri": self.uri(&place.path), "range": json::range(&place.range)})
    }

    pub fn locations(&self, places: &[Place]) -> Value {
        places.iter().map(|it| self.location(it)).collect()
    }

    pub fn workspace_edit(&self, edits: &[Edit]) -> Value {
        let of_file = |edits: &[Edit]| {
            (self.uri(&edits[0].place.path), edits.iter().map(json::edit).collect::<Value>())
        };
        let files = edits.chunk_by(|a, b| a.place.path == b.place.path).map(of_file);
        json!({"changes": files.collect::<serde_json::Map<_, _>>()})
    }

    pub fn diagnostic(&self, problem: &Problem) -> Value {
        let severity = match problem.severity {
            Severity::Error => 1,
            Severity::Warning => 2,
            Severity::Information => 3,
        };
        let range = json::range(&problem.place.range);
        let mut value = json!({"range": range, "severity": severity, "source": "express", "message": problem.message});
        if let Some(code) = &problem.code {
            value["code"] = code.as_str().into();
        }
        if let Some(path) = &problem.explanation {
            value["codeDescription"] = json!({"href": uri::of_path(path)});
        }
        if !problem.others.is_empty() {
            let other = |it| json!({"location": self.location(it), "message": "this instance breaks the rule too"});
            value["relatedInformation"] = problem.others.iter().map(other).collect();
        }
        value
    }

    /// Replaces the problems that the check of the file `checked` found, and tells the editor.
    ///
    /// An open file shows the problems from its own check. A file that is not open shows the
    /// problems that the checks of its importers found in it.
    pub fn publish(&mut self, checked: &Path, problems: Vec<Problem>) {
        let old = self.problems.remove(checked).unwrap_or_default();
        let paths = old.iter().chain(&problems).map(|it| it.place.path.as_path());
        let others = paths.filter(|it| *it != checked && !self.open.contains_key(*it));
        let mut paths: Vec<PathBuf> = others.map(Path::to_owned).collect();
        paths.sort();
        paths.dedup();
        paths.push(checked.to_owned());
        if !problems.is_empty() {
            self.problems.insert(checked.to_owned(), problems);
        }
        for path in paths {
            let open = self.open.get(&path);
            let mut shown: Vec<&Problem> = Vec::new();
            for (_, found) in self.problems.iter().filter(|it| open.is_none() || *it.0 == path) {
                let is_new = |it: &&Problem| it.place.path == path && !shown.contains(it);
                let new: Vec<&Problem> = found.iter().filter(is_new).collect();
                shown.extend(new);
            }
            let diagnostics: Value = shown.into_iter().map(|it| self.diagnostic(it)).collect();
            let mut params = json!({"uri": self.uri(&path)});
            params["diagnostics"] = diagnostics;
            if let Some(file) = open.filter(|it| it.version.is_i64()) {
                params["version"] = file.version.clone();
            }
            self.notify("textDocument/publishDiagnostics", params);
        }
    }
}
