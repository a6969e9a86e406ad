//! Answers the editor's requests, by passing each to the analysis of a schema or of a model.

use std::ops::Range;
use std::path::Path;

use lsp_server::ErrorCode;
use serde_json::{Value, json};

use super::documents::Server;
use super::{json, uri};
use crate::answers::{Heading, Place};
use crate::schemas::{self, Checked, Search};
use crate::text::Position;

/// The reason why a request has no answer.
pub struct Refusal {
    pub code: ErrorCode,
    pub message: String,
}

/// A request that is understood but cannot be carried out, such as an unsafe rename.
impl From<String> for Refusal {
    fn from(message: String) -> Refusal {
        Refusal { code: ErrorCode::RequestFailed, message }
    }
}

/// A function that handles the messages which have arrived during a long search. An error stops the
/// search, and says why.
pub type Meanwhile<'a> = &'a dyn Fn(&mut Server) -> Result<(), String>;

/// A request about one file.
enum Question<'a> {
    Hover(Position),
    Definition(Position),
    References { position: Position, with_declaration: bool },
    Completion(Position),
    Signature(Position),
    PrepareRename(Position),
    Rename { position: Position, new_name: &'a str },
    Fixes(Range<Position>),
    Hints(Range<Position>),
    Symbols,
    Format,
}

fn missing(field: &str) -> Refusal {
    Refusal {
        code: ErrorCode::InvalidParams,
        message: format!("the request has no valid `{field}`"),
    }
}

impl<'a> Question<'a> {
    fn read(method: &str, params: &'a Value) -> Result<Question<'a>, Refusal> {
        let position =
            || json::read_position(&params["position"]).ok_or_else(|| missing("position"));
        let range = || json::read_range(&params["range"]).ok_or_else(|| missing("range"));
        Ok(match method.strip_prefix("textDocument/").unwrap_or_default() {
            "hover" => Question::Hover(position()?),
            "definition" => Question::Definition(position()?),
            "references" => Question::References {
                position: position()?,
                with_declaration: params["context"]["includeDeclaration"] != false,
            },
            "completion" => Question::Completion(position()?),
            "signatureHelp" => Question::Signature(position()?),
            "prepareRename" => Question::PrepareRename(position()?),
            "rename" => Question::Rename {
                position: position()?,
                new_name: params["newName"].as_str().ok_or_else(|| missing("newName"))?,
            },
            "codeAction" => Question::Fixes(range()?),
            "inlayHint" => Question::Hints(range()?),
            "documentSymbol" => Question::Symbols,
            "formatting" => Question::Format,
            _ => {
                let message = format!("the server has no method `{method}`");
                return Err(Refusal { code: ErrorCode::MethodNotFound, message });
            }
        })
    }
}

impl Server {
    /// Answers a request. The answer is null if there is nothing to say, or if the file is not open.
    ///
    /// A rename or a search for references calls `meanwhile` after each file that it loads.
    pub fn answer(
        &mut self,
        method: &str,
        params: &Value,
        meanwhile: Meanwhile,
    ) -> Result<Value, Refusal> {
        if method == "workspace/symbol" {
            let query = params["query"].as_str().ok_or_else(|| missing("query"))?;
            let found = self.outlines.search(query, &self.workspace);
            return Ok(found
                .iter()
                .map(|(it, schema)| self.symbol_information(it, schema))
                .collect());
        }
        let question = Question::read(method, params)?;
        // An editor may ask only for other kinds of action, such as those that it runs on saving.
        let kinds = params["context"]["only"].as_array();
        if matches!(question, Question::Fixes(_))
            && kinds.is_some_and(|kinds| !kinds.iter().any(|it| it == "quickfix" || it == ""))
        {
            return Ok(json!([]));
        }
        let uri = params["textDocument"]["uri"].as_str().ok_or_else(|| missing("textDocument"))?;
        let path = uri::to_path(uri);
        match self.models.contains_key(&path) {
            true => Ok(self.about_model(&path, question).unwrap_or_default()),
            false => self.about_schema(&path, question, meanwhile),
        }
    }

    fn about_schema(
        &mut self,
        path: &Path,
        question: Question,
        meanwhile: Meanwhile,
    ) -> Result<Value, Refusal> {
        match (&question, self.schemas.get(path)) {
            // These need no analysis, so do not wait for one.
            (Question::Signature(_) | Question::Hints(_), _) | (_, None) => return Ok(Value::Null),
            (Question::Format, Some(schema)) => {
                return Ok(schemas::format(path, &schema.text).iter().map(json::edit).collect());
            }
            _ => {}
        }
        let Some(checked) = self.checked(path) else { return Ok(Value::Null) };
        let client = &self.client;
        Ok(match question {
            Question::Hover(position) => checked.hover(position).map(json::hover).into(),
            Question::Definition(position) => client.locations(&checked.definitions(position)),
            Question::References { position, with_declaration } => {
                // The search works on a clone, because `meanwhile` may change the open schemas.
                let workspace = self.workspace.clone();
                let search = Search::new(&checked, position, &mut self.outlines, &workspace);
                let places = search
                    .map(|it| it.references(with_declaration, &workspace, &mut || meanwhile(self)));
                self.client.locations(&places.transpose()?.unwrap_or_default())
            }
            Question::Completion(position) => json::completions(checked.completions(position)),
            Question::PrepareRename(position) => {
                let (range, name) = checked.name_to_rename(position, &self.workspace)?;
                json!({"range": json::range(&range), "placeholder": name})
            }
            Question::Rename { position, new_name } => {
                self.rename(&checked, position, new_name, meanwhile)?
            }
            Question::Fixes(range) => {
                let fixes = checked.fixes(&range, self.schemas[path].text.line_end()).into_iter();
                let actions = fixes.map(|fix| {
                    json!({
                        "title": fix.title,
                        "kind": "quickfix",
                        "isPreferred": fix.is_correction,
                        "diagnostics": [client.diagnostic(&fix.problem)],
                        "edit": client.workspace_edit(std::slice::from_ref(&fix.edit)),
                    })
                });
                actions.collect()
            }
            Question::Symbols => self.symbols(&checked.headings()),
            Question::Signature(_) | Question::Hints(_) | Question::Format => Value::Null,
        })
    }

    /// Returns the `WorkspaceEdit` that renames the name at `position` of `checked`.
    fn rename(
        &mut self,
        checked: &Checked,
        position: Position,
        new_name: &str,
        meanwhile: Meanwhile,
    ) -> Result<Value, String> {
        /// The `MessageType` of a warning.
        const WARNING: u8 = 2;
        let workspace = self.workspace.clone();
        checked.name_to_rename(position, &workspace)?;
        let search = Search::new(checked, position, &mut self.outlines, &workspace);
        let mut pause = || {
            meanwhile(self)?;
            // The editor would apply edits for the old text to the new text, at the wrong places.
            match self.workspace.has_same_texts(&workspace) {
                true => Ok(()),
                false => Err("a schema was edited during the rename; try again".to_owned()),
            }
        };
        let renaming = search.map(|it| it.rename(new_name, &workspace, &mut pause));
        let renaming = renaming.transpose()?.unwrap_or_default();
        for message in renaming.warnings {
            self.client.notify("window/showMessage", json!({"type": WARNING, "message": message}));
        }
        Ok(self.client.workspace_edit(&renaming.edits))
    }

    fn about_model(&mut self, path: &Path, question: Question) -> Option<Value> {
        let (model, choice) = self.model(path)?;
        let vocabulary = &choice.vocabulary;
        let location = |range| self.client.location(&Place { path: path.to_owned(), range });
        Some(match question {
            Question::Hover(position) => json::hover(model.hover(position, vocabulary)?),
            Question::Definition(position) => {
                model.definition(position).into_iter().map(location).collect()
            }
            Question::References { position, with_declaration } => {
                model.references(position, with_declaration).into_iter().map(location).collect()
            }
            Question::Completion(position) => {
                json::completions(model.completions(position, vocabulary)?)
            }
            Question::Signature(position) => {
                let offsets = "/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport";
                json::signature(
                    model.signature(position, vocabulary)?,
                    self.client.supports(offsets),
                )
            }
            Question::Hints(range) => {
                model.hints(&range, vocabulary).into_iter().map(json::hint).collect()
            }
            _ => return None,
        })
    }

    /// Returns the symbols of a file as a tree, or as a flat list if the editor can show no tree.
    fn symbols(&self, schemas: &[Heading]) -> Value {
        if self.client.supports("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport") {
            return schemas.iter().map(json::document_symbol).collect();
        }
        let mut flat = Vec::new();
        let mut pending: Vec<(&Heading, &str)> = schemas.iter().rev().map(|it| (it, "")).collect();
        while let Some((heading, container)) = pending.pop() {
            flat.push(self.symbol_information(heading, container));
            pending.extend(heading.children.iter().rev().map(|it| (it, heading.name.as_str())));
        }
        flat.into()
    }

    fn symbol_information(&self, heading: &Heading, container: &str) -> Value {
        json!({
            "name": heading.name,
            "kind": json::kind_numbers(heading.kind).0,
            "location": self.client.location(&heading.place),
            "containerName": container,
        })
    }
}
