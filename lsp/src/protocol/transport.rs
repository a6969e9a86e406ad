//! Reads messages from standard input, and queues them together with the outcomes of validations.
//!
//! `lsp_server::Connection` is not used, because it stops reading at the first malformed message.

use std::collections::VecDeque;
use std::io::{self, BufRead, Read};
use std::sync::mpsc::{Receiver, Sender, channel};

use lsp_server::{Message, RequestId};
use serde_json::{Value, json};

use crate::models::Outcome;

/// Something that the server must react to.
pub enum Event {
    Message(Message),
    /// A message could not be read. The field says why.
    Malformed(String),
    Validated(Outcome),
    /// Standard input has ended.
    Closed,
}

/// The queue of events that the server has not handled yet.
pub struct Inbox {
    pub sender: Sender<Event>,
    receiver: Receiver<Event>,
    /// The events that were taken from `receiver` in order to look ahead.
    queue: VecDeque<Event>,
}

impl Inbox {
    /// Starts the thread that reads standard input.
    pub fn start() -> io::Result<Inbox> {
        let (sender, receiver) = channel();
        let own_sender = sender.clone();
        std::thread::Builder::new().spawn(move || {
            let mut input = io::stdin().lock();
            while let Ok(Some(body)) = read_body(&mut input) {
                _ = own_sender.send(parse(&body).map_or_else(Event::Malformed, Event::Message));
            }
            _ = own_sender.send(Event::Closed);
        })?;
        Ok(Inbox { sender, receiver, queue: VecDeque::new() })
    }

    /// Returns the next event, or `None` if none is waiting.
    pub fn poll(&mut self) -> Option<Event> {
        self.queue.pop_front().or_else(|| self.receiver.try_recv().ok())
    }

    pub fn wait(&mut self) -> Event {
        self.poll().unwrap_or_else(|| self.receiver.recv().unwrap_or(Event::Closed))
    }

    /// Whether a message is waiting that cancels the request `id`.
    pub fn is_cancelled(&mut self, id: &RequestId) -> bool {
        let id = json!(id);
        self.has_notification("$/cancelRequest", &|it| it["id"] == id)
    }

    /// Returns the next event if it satisfies `is_wanted`. An event that has arrived since the last
    /// call of [`Inbox::is_cancelled`] is not returned, so the caller cannot miss a cancellation.
    pub fn poll_if(&mut self, is_wanted: fn(&Event) -> bool) -> Option<Event> {
        is_wanted(self.queue.front()?).then(|| self.queue.pop_front())?
    }

    /// Whether a notification `method` is waiting whose parameters satisfy `is_wanted`.
    pub fn has_notification(&mut self, method: &str, is_wanted: &dyn Fn(&Value) -> bool) -> bool {
        self.queue.extend(self.receiver.try_iter());
        self.queue.iter().any(|event| match event {
            Event::Message(Message::Notification(it)) => {
                it.method == method && is_wanted(&it.params)
            }
            _ => false,
        })
    }
}

/// Reads the body of the next message. Returns `None` at the end of the input. Any text before the
/// header `Content-Length` is skipped, so that reading goes on after a message of the wrong length.
fn read_body(input: &mut dyn BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if let Some((_, value)) = line.rsplit_once("content-length:") {
            length = value.trim().parse::<u64>().ok();
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            // The buffer grows as the bytes arrive, because the stated length may be absurd.
            let mut body = Vec::new();
            input.take(length).read_to_end(&mut body)?;
            return Ok(Some(body));
        }
    }
}

fn parse(body: &[u8]) -> Result<Message, String> {
    let json: Value = serde_json::from_slice(body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(&String::from_utf8_lossy(body))))
        .map_err(|error| format!("the message is not valid JSON: {error}"))?;
    let has_id = !json["id"].is_null();
    match serde_json::from_value(json) {
        // `lsp_server` takes a request for a notification if it cannot read the request's id.
        Ok(Message::Notification(_)) if has_id => {
            Err("the id of a request must be a string or a 32-bit integer".to_owned())
        }
        Ok(message) => Ok(message),
        Err(_) => Err("the message is not a request, a response or a notification".to_owned()),
    }
}

/// Replaces each JSON escape for half of a UTF-16 pair by the escape for U+FFFD. An editor's text
/// can hold such a half, but a Rust string cannot.
fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let mut result = String::with_capacity(json.len());
    let mut rest = json;
    while let Some(at) = rest.find('\\') {
        result += &rest[..at];
        rest = &rest[at..];
        let (length, replacement) = match (unit(rest), rest.get(6..).and_then(unit)) {
            (Some(0xD800..0xDC00), Some(0xDC00..0xE000)) => (12, None),
            (Some(0xD800..0xE000), _) => (6, Some("\\ufffd")),
            _ => (if rest.starts_with("\\\\") { 2 } else { 1 }, None),
        };
        result += replacement.unwrap_or(&rest[..length]);
        rest = &rest[length..];
    }
    result + rest
}
