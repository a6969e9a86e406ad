//! Runs a session from `initialize` to `exit`, and passes each message to its handler.

use std::io;
use std::sync::Arc;

use express_parser::tools::with_deep_stack;
use express_schemas::Catalog;
use lsp_server::{ErrorCode, Message, Notification, Request, RequestId, Response};
use serde_json::{Value, json};

use super::client::Client;
use super::documents::{Limits, Server};
use super::requests::Refusal;
use super::transport::{Event, Inbox};
use super::{json, uri};
use crate::host::Host;
use crate::models::Validator;
use crate::text::Encoding;
use crate::workspace::Workspace;

/// The default of the option `maxFindings`.
const MAX_FINDINGS: u64 = 500;

/// The default of the option `maxValidatedMegabytes`.
const MAX_VALIDATED_MEGABYTES: f64 = 150.0;

/// Serves one editor on standard input and output, until the editor sends `exit` or closes the
/// input. Returns whether the editor asked for a shutdown first.
///
/// Fails if standard output cannot be written, or if a thread cannot be started.
pub fn serve(host: Host) -> io::Result<bool> {
    let inbox = Inbox::start()?;
    // Schemas are parsed, walked and dropped on this thread, and all of that recurses.
    with_deep_stack(move || {
        let Some(mut server) = initialize(host, inbox)? else { return Ok(false) };
        let result = run(&mut server);
        // Do not spend time on freeing the schemas and models, because the program is about to exit.
        std::mem::forget(server);
        result
    })
}

fn respond(client: &mut Client, id: RequestId, answer: Result<Value, Refusal>) {
    client.send(Message::Response(match answer {
        Ok(result) => Response { id, response_result: Ok(result) },
        Err(Refusal { code, message }) => Response::new_err(id, code as i32, message),
    }));
}

fn refusal(code: ErrorCode, message: &str) -> Result<Value, Refusal> {
    Err(Refusal { code, message: message.to_owned() })
}

/// Waits for `initialize`, and answers it. Returns `None` if the session ends before that.
fn initialize(host: Host, mut inbox: Inbox) -> io::Result<Option<Server>> {
    let mut client = Client::default();
    let Request { id, params, .. } = loop {
        match inbox.wait() {
            Event::Message(Message::Request(request)) if request.method == "initialize" => {
                break request;
            }
            Event::Message(Message::Request(Request { id, .. })) => {
                respond(
                    &mut client,
                    id,
                    refusal(ErrorCode::ServerNotInitialized, "send `initialize` first"),
                );
            }
            Event::Message(Message::Notification(it)) if it.method == "exit" => return Ok(None),
            Event::Closed => return Ok(None),
            Event::Malformed(why) => client.report_malformed(&why),
            _ => {}
        }
    };
    client.capabilities = params["capabilities"].clone();
    // The editor lists the encodings that it knows, best first. Every editor knows UTF-16.
    let mut offered =
        params["capabilities"]["general"]["positionEncodings"].as_array().into_iter().flatten();
    let encoding = match offered.find(|it| *it == "utf-8" || *it == "utf-16") {
        Some(name) if name == "utf-8" => Encoding::Utf8,
        _ => Encoding::Utf16,
    };
    let can_prepare_rename = client.supports("/textDocument/rename/prepareSupport");
    respond(&mut client, id, Ok(json::capabilities(encoding, can_prepare_rename)));

    let catalog = Catalog::built_in().unwrap_or_else(|error| {
        let message = format!("The list of published schemas cannot be read. {error}");
        client.notify("window/showMessage", json!({"type": 1, "message": message}));
        Catalog::default()
    });
    let host = Arc::new(host);
    let mut workspace = Workspace::new(host.clone(), encoding, catalog);
    workspace.folders = folders(&params["workspaceFolders"]).collect();
    if workspace.folders.is_empty() {
        workspace.folders.extend(params["rootUri"].as_str().map(uri::to_path));
    }
    let options = &params["initializationOptions"];
    let limits = Limits {
        findings: options["maxFindings"].as_u64().unwrap_or(MAX_FINDINGS) as usize,
        megabytes: options["maxValidatedMegabytes"].as_f64().unwrap_or(MAX_VALIDATED_MEGABYTES),
    };
    let sender = inbox.sender.clone();
    let validator =
        Validator::start(host, Box::new(move |it| _ = sender.send(Event::Validated(it))))?;
    Ok(Some(Server::new(inbox, client, workspace, validator, limits)))
}

/// Returns the paths of a JSON array of workspace folders.
fn folders(list: &Value) -> impl Iterator<Item = std::path::PathBuf> {
    list.as_array().into_iter().flatten().filter_map(|it| it["uri"].as_str()).map(uri::to_path)
}

/// Handles events until the session ends. Returns whether the editor asked for a shutdown first.
fn run(server: &mut Server) -> io::Result<bool> {
    let mut is_shut_down = false;
    loop {
        if let Some(error) = server.client.write_error.take() {
            return Err(error);
        }
        let event = match server.inbox.poll() {
            Some(event) => event,
            None if !is_shut_down && server.catch_up() => continue,
            None => server.inbox.wait(),
        };
        match event {
            Event::Closed => return Ok(is_shut_down),
            Event::Message(Message::Notification(it)) if it.method == "exit" => {
                return Ok(is_shut_down);
            }
            Event::Message(Message::Request(Request { id, .. })) if is_shut_down => {
                let answer = refusal(ErrorCode::InvalidRequest, "the server has been shut down");
                respond(&mut server.client, id, answer);
            }
            Event::Message(Message::Request(request)) if request.method == "shutdown" => {
                is_shut_down = true;
                respond(&mut server.client, request.id, Ok(Value::Null));
            }
            _ if is_shut_down => {}
            event => handle(server, event),
        }
    }
}

/// Handles an event that does not end the session.
fn handle(server: &mut Server, event: Event) {
    match event {
        Event::Message(Message::Request(request)) => {
            let answer = answer(server, &request);
            respond(&mut server.client, request.id, answer);
        }
        Event::Message(Message::Notification(notification)) => _ = notice(server, notification),
        Event::Malformed(why) => server.client.report_malformed(&why),
        Event::Validated(outcome) => _ = server.finish_validation(&outcome),
        Event::Message(Message::Response(_)) | Event::Closed => {}
    }
}

/// Answers a request. A rename in a large library takes many seconds, so between two of its files
/// the server handles the events that have arrived, and stops if the request is cancelled.
fn answer(server: &mut Server, Request { id, method, params }: &Request) -> Result<Value, Refusal> {
    const CANCELLED: &str = "the request was cancelled";
    if method == "initialize" {
        return refusal(ErrorCode::InvalidRequest, "the server is already initialized");
    }
    if server.inbox.is_cancelled(id) {
        return refusal(ErrorCode::RequestCanceled, CANCELLED);
    }
    let meanwhile = |server: &mut Server| {
        while !server.inbox.is_cancelled(id) {
            let Some(event) = server.inbox.poll_if(can_interrupt_search) else { return Ok(()) };
            handle(server, event);
        }
        Err(CANCELLED.to_owned())
    };
    match server.answer(method, params, &meanwhile) {
        Err(_) if server.inbox.is_cancelled(id) => refusal(ErrorCode::RequestCanceled, CANCELLED),
        answer => answer,
    }
}

/// Whether `event` may be handled in the middle of a rename or a search for references. A second
/// search must wait for its turn, and so must the end of the session.
fn can_interrupt_search(event: &Event) -> bool {
    match event {
        Event::Message(Message::Request(Request { method, .. })) => {
            !["textDocument/rename", "textDocument/references", "shutdown"].contains(&&**method)
        }
        Event::Message(Message::Notification(it)) => it.method != "exit",
        Event::Closed => false,
        _ => true,
    }
}

/// Handles a notification. An unknown or incomplete notification is ignored, because the protocol
/// has no way to answer it.
fn notice(server: &mut Server, Notification { method, mut params }: Notification) -> Option<()> {
    let path = params["textDocument"]["uri"].as_str().map(uri::to_path);
    match method.as_str() {
        "initialized" => watch_files(&mut server.client),
        "textDocument/didOpen" => server.open(params.get_mut("textDocument")?.take())?,
        "textDocument/didChange" => server.change(&path?, params)?,
        "textDocument/didClose" => server.close(&path?),
        // If the editor does not watch the files, a save is the only sign that one may have changed.
        "textDocument/didSave" if !server.client.supports(WATCHING) => server.project_changed(),
        "textDocument/didSave" => path
            .filter(|it| server.schemas.contains_key(it))
            .map(|it| server.schema_changed(&it))?,
        "workspace/didChangeWatchedFiles" => {
            let changed = params["changes"].as_array()?.iter().filter_map(|it| it["uri"].as_str());
            for path in changed.map(uri::to_path) {
                match path.extension().is_some_and(|it| it.eq_ignore_ascii_case("exp")) {
                    true => server.schema_changed(&path),
                    false => server.project_changed(),
                }
            }
        }
        "workspace/didChangeWorkspaceFolders" => {
            let removed: Vec<_> = folders(&params["event"]["removed"]).collect();
            server.workspace.folders.retain(|it| !removed.contains(it));
            server.workspace.folders.extend(folders(&params["event"]["added"]));
            server.project_changed();
        }
        _ => {}
    }
    Some(())
}

/// The capability of an editor that can watch files on behalf of the server.
const WATCHING: &str = "/workspace/didChangeWatchedFiles/dynamicRegistration";

/// Asks the editor to report changes to the files that schemas are loaded from.
fn watch_files(client: &mut Client) {
    if client.supports(WATCHING) {
        let watchers = ["**/*.exp", "**/express.toml"].map(|it| json!({"globPattern": it}));
        let method = "workspace/didChangeWatchedFiles";
        let registration =
            json!({"id": method, "method": method, "registerOptions": {"watchers": watchers}});
        let params = json!({"registrations": [registration]});
        client.send(
            Request { id: 1.into(), method: "client/registerCapability".to_owned(), params }.into(),
        );
    }
}
