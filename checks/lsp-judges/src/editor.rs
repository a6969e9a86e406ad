//! [`Editor`], which starts the language server and exchanges messages with it.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use serde_json::{Value, json};

/// How long to wait for a message before deciding that the server will never send it.
const PATIENCE: Duration = Duration::from_secs(300);

/// Returns the URI of the file at the absolute `path`.
pub fn uri(path: &Path) -> String {
    let escaped = |byte: u8| match byte {
        b'\\' => "/".to_owned(),
        _ if byte.is_ascii_alphanumeric() || b"/:-._~".contains(&byte) => char::from(byte).into(),
        _ => format!("%{byte:02X}"),
    };
    let path: String =
        path.to_string_lossy().trim_start_matches(r"\\?\").bytes().map(escaped).collect();
    format!("file:///{}", path.trim_start_matches('/'))
}

/// One session with the language server. Dropping it ends the server.
pub struct Editor {
    server: Child,
    input: ChildStdin,
    messages: Receiver<Value>,
    /// The id of the last request.
    last_id: u64,
    /// The last version number that was given to a text.
    last_version: u64,
    /// The version of each open file, by URI.
    versions: HashMap<String, u64>,
    /// The parameters of the last `publishDiagnostics` for each file, by URI.
    pub published: HashMap<String, Value>,
    /// The server's answer to `initialize`.
    pub greeting: Value,
}

impl Editor {
    /// Starts `command`, which must be `express lsp`, and initializes the server with `params`.
    pub fn start(command: &mut Command, params: Value) -> Result<Editor> {
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let input = server.stdin.take().context("the input is piped")?;
        let mut output = BufReader::new(server.stdout.take().context("the output is piped")?);
        let (sender, messages) = channel();
        std::thread::spawn(move || {
            while read_message(&mut output).is_some_and(|it| sender.send(it).is_ok()) {}
        });
        let (last_id, last_version, versions, published, greeting) = Default::default();
        let mut editor = Editor {
            server,
            input,
            messages,
            last_id,
            last_version,
            versions,
            published,
            greeting,
        };
        editor.greeting = editor.request("initialize", params)?;
        editor.notify("initialized", json!({}))?;
        Ok(editor)
    }

    /// Returns the id of the server's process.
    pub fn process_id(&self) -> u32 {
        self.server.id()
    }

    /// Writes `bytes` to the server as they are.
    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.input.write_all(bytes).context("the server has ended")
    }

    /// Sends a message whose body is `body`, which need not be valid.
    pub fn send(&mut self, body: &str) -> Result<()> {
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())
    }

    /// Sends a notification.
    pub fn notify(&mut self, method: &str, params: Value) -> Result<()> {
        self.send(&format!(r#"{{"jsonrpc":"2.0","method":"{method}","params":{params}}}"#))
    }

    /// Sends a request without waiting for the answer. Returns the request's id.
    pub fn ask(&mut self, method: &str, params: Value) -> Result<u64> {
        self.last_id += 1;
        let id = self.last_id;
        self.send(&format!(
            r#"{{"jsonrpc":"2.0","id":{id},"method":"{method}","params":{params}}}"#
        ))?;
        Ok(id)
    }

    /// Waits for the response to the request `id`, and returns all of it, even if it is an error.
    pub fn response(&mut self, id: u64) -> Result<Value> {
        loop {
            let message = self.receive()?;
            if message["id"] == id && message["method"].is_null() {
                return Ok(message);
            }
        }
    }

    /// Sends a request and returns its result. Fails if the server answers with an error.
    pub fn request(&mut self, method: &str, params: Value) -> Result<Value> {
        let id = self.ask(method, params)?;
        let mut response = self.response(id)?;
        if let Some(message) = response["error"]["message"].as_str() {
            bail!("{message}");
        }
        Ok(response["result"].take())
    }

    /// Sends the request `textDocument/method` about one position of a file, and returns its result.
    pub fn request_at(&mut self, method: &str, uri: &str, position: Value) -> Result<Value> {
        let params = json!({"textDocument": {"uri": uri}, "position": position});
        self.request(&format!("textDocument/{method}"), params)
    }

    /// Opens a file that has this text.
    pub fn open(&mut self, uri: &str, text: &str) -> Result<()> {
        let document =
            json!({"uri": uri, "languageId": "", "version": self.next_version(uri), "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": document}))
    }

    /// Replaces `range` of an open file by `text`. If `range` is null, replaces the whole file.
    pub fn change(&mut self, uri: &str, range: Value, text: &str) -> Result<()> {
        let document = json!({"uri": uri, "version": self.next_version(uri)});
        let change = if range.is_null() {
            json!({"text": text})
        } else {
            json!({"range": range, "text": text})
        };
        self.notify(
            "textDocument/didChange",
            json!({"textDocument": document, "contentChanges": [change]}),
        )
    }

    /// Closes an open file.
    pub fn close(&mut self, uri: &str) -> Result<()> {
        self.notify("textDocument/didClose", json!({"textDocument": {"uri": uri}}))
    }

    /// Waits for the diagnostics of the current text of an open file.
    pub fn diagnostics(&mut self, uri: &str) -> Result<Vec<Value>> {
        while self.published.get(uri).is_none_or(|it| it["version"] != self.versions[uri]) {
            self.receive()?;
        }
        self.published[uri]["diagnostics"].as_array().cloned().context("diagnostics are a list")
    }

    /// Waits until the server publishes diagnostics for a file that satisfy `is_wanted`.
    pub fn diagnostics_where(
        &mut self,
        uri: &str,
        is_wanted: &dyn Fn(&[Value]) -> bool,
    ) -> Result<Vec<Value>> {
        loop {
            let published = self.published.get(uri).and_then(|it| it["diagnostics"].as_array());
            if let Some(diagnostics) = published.filter(|it| is_wanted(it)) {
                return Ok(diagnostics.clone());
            }
            let last = format!("the last diagnostics were {published:?}");
            self.receive().context(last)?;
        }
    }

    /// Shuts the server down. Fails unless it exits with status 0.
    pub fn finish(mut self) -> Result<()> {
        self.request("shutdown", Value::Null)?;
        self.notify("exit", Value::Null)?;
        let status = self.server.wait()?;
        ensure!(status.success(), "the server ended with {status}");
        Ok(())
    }

    /// Waits for the server's next message.
    pub fn receive(&mut self) -> Result<Value> {
        let mut message =
            self.messages.recv_timeout(PATIENCE).context("the server has ended, or is stuck")?;
        if message["method"] == "textDocument/publishDiagnostics" {
            let uri =
                message["params"]["uri"].as_str().context("diagnostics have a URI")?.to_owned();
            self.published.insert(uri, message["params"].take());
        }
        Ok(message)
    }

    fn next_version(&mut self, uri: &str) -> u64 {
        self.last_version += 1;
        self.versions.insert(uri.to_owned(), self.last_version);
        self.last_version
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

/// Reads one message. Returns `None` if the output ends, or holds anything but a message.
fn read_message(output: &mut impl BufRead) -> Option<Value> {
    let mut header = String::new();
    while !header.ends_with("\r\n\r\n") {
        output.read_line(&mut header).ok().filter(|&length| length > 0)?;
    }
    let length = header.strip_prefix("Content-Length: ")?.trim().parse().ok()?;
    let mut body = Vec::new();
    output.take(length).read_to_end(&mut body).ok()?;
    serde_json::from_slice(&body).ok()
}
