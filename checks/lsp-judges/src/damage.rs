//! Judges whether the server survives requests in files that are cut off or damaged.

use anyhow::{Context, Result, ensure};
use serde_json::json;

use crate::sample::Sample;
use crate::text::position;

/// The texts that are put into a file. Each is likely to upset a reader of schemas or of models.
#[rustfmt::skip]
const SCRAPS: &[&str] = &[
    "", "'", "\"", "(", ")", "[", "]", ",", ";", ".", ":", "=", "\\", "#", "#1=", "$", "(*", "*)", "/*",
    "--", "\n", "\r\n", "é", "😀", "\u{feff}", "\0", "\\X2\\", "\\S\\", "x", "99999999999999999999999",
    " SELF. ", " END_ENTITY; ", " ENTITY ", " FUNCTION ", " SCHEMA ", " END_SCHEMA; ", " WHERE ",
    " QUERY(", " USE FROM ", " TYPE t = t; END_TYPE; ", " SUBTYPE OF (", " ENDSEC; ", "((((((((",
];

/// The requests that take a position or a range.
#[rustfmt::skip]
const METHODS: [&str; 9] = [
    "hover", "definition", "references", "completion", "signatureHelp", "prepareRename", "rename",
    "codeAction", "inlayHint",
];

/// Damages the sample's main file in `rounds` different ways, and sends every kind of request about
/// each version. The server must answer all of them, and publish diagnostics. Returns the number of
/// requests.
pub fn survives_damage(sample: &Sample, rounds: usize) -> Result<usize> {
    let (mut editor, uri, original) = sample.open()?;
    let mut random = fastrand::Rng::with_seed(original.len() as u64);
    let mut requests = 0;
    for round in 0..rounds {
        let mut text = original.clone();
        editor.change(&uri, json!(null), &text)?;
        let mut damaged = 0;
        for _ in 0..random.usize(1..4) {
            let boundary = |text: &str, offset| {
                let offset = text.floor_char_boundary(offset);
                offset - usize::from(text[..offset].ends_with('\r'))
            };
            damaged = boundary(&text, random.usize(..=text.len()));
            // A quarter of the edits cut the file off.
            let length =
                [0, random.usize(..10), random.usize(..300), text.len()][random.usize(..4)];
            let end = boundary(&text, damaged + length);
            let copied = boundary(&original, random.usize(..original.len()));
            let new = match random.usize(..4) {
                0 => &original[copied..boundary(&original, copied + 40)],
                _ => SCRAPS[random.usize(..SCRAPS.len())],
            };
            editor.change(
                &uri,
                json!({"start": position(&text, damaged), "end": position(&text, end)}),
                new,
            )?;
            text.replace_range(damaged..end, new);
        }
        let what = || {
            format!(
                "{}: round {round}, last damaged at {}",
                sample.name(),
                position(&text, damaged)
            )
        };
        let mut ids = Vec::new();
        let near = (damaged + random.usize(..12)).saturating_sub(4);
        let offsets = [damaged, near, random.usize(..=text.len())];
        let positions = offsets.map(|it| position(&text, text.floor_char_boundary(it)));
        let outside = json!({"line": random.u32(..), "character": random.u32(..)});
        let in_character = json!({"line": positions[0]["line"], "character": random.u32(..100)});
        for at in positions.iter().chain([&outside, &in_character]) {
            let range = json!({"start": positions[random.usize(..3)], "end": at});
            let params = json!({"textDocument": {"uri": uri}, "position": at, "range": range, "newName": "x"});
            for method in METHODS {
                ids.push(
                    editor
                        .ask(&format!("textDocument/{method}"), params.clone())
                        .with_context(what)?,
                );
            }
        }
        for method in ["textDocument/documentSymbol", "textDocument/formatting", "workspace/symbol"]
        {
            ids.push(
                editor
                    .ask(method, json!({"textDocument": {"uri": uri}, "query": "zq"}))
                    .with_context(what)?,
            );
        }
        requests += ids.len();
        // The responses may come in any order, because other requests can overtake a rename.
        while !ids.is_empty() {
            let response = editor.receive().with_context(what)?;
            if !response["method"].is_null() {
                continue;
            }
            let asked = ids.iter().position(|&id| response["id"] == id);
            ids.remove(asked.with_context(|| format!("{}: unexpected {response}", what()))?);
            /// The protocol's code for a request that is valid but is refused, such as a rename.
            const REQUEST_FAILED: i64 = -32803;
            let is_answered =
                response.get("result").is_some() || response["error"]["code"] == REQUEST_FAILED;
            ensure!(is_answered, "{}: {response}", what());
        }
        editor.diagnostics(&uri).with_context(what)?;
    }
    editor.finish()?;
    Ok(requests)
}
