//! Judges go to definition on every name of a schema, and compares the diagnostics with `check`.

use std::collections::HashMap;

use anyhow::{Result, ensure};
use serde_json::{Value, json};

use crate::sample::Sample;
use crate::text::{Lines, Word, words};

/// The number of requests that are sent before their answers are read.
const BATCH: usize = 200;

/// Asks for the definition of every name in the sample's main schema, and returns how many there are.
///
/// Each answer must lead to a word that is spelt like the name, unless `AS` or `RENAMED` gave that
/// name. A name may have no definition only if `express check` reports a problem at that place.
pub fn finds_every_definition(sample: &Sample) -> Result<usize> {
    let (mut editor, uri, text) = sample.open()?;
    let lines = Lines::new(&text);
    let published = editor.diagnostics(&uri)?;
    compare_with_check(sample, &published)?;
    let reported: Vec<_> = published.iter().map(|it| lines.bytes(&it["range"])).collect();

    let names = words(&text);
    let mut answers = Vec::new();
    for batch in names.chunks(BATCH) {
        let params =
            |it: &Word| json!({"textDocument": {"uri": uri}, "position": lines.position(it.start)});
        let ids = batch.iter().map(|it| editor.ask("textDocument/definition", params(it)));
        for id in ids.collect::<Result<Vec<u64>>>()? {
            // Keep only the first place, because a name such as `name` can have hundreds.
            answers.push(editor.response(id)?["result"].get(0).cloned());
        }
    }
    editor.finish()?;

    let mut texts = HashMap::from([(uri.as_str(), text.clone())]);
    for target in answers.iter().flatten().filter_map(|it| it["uri"].as_str()) {
        if !texts.contains_key(target) {
            texts.insert(target, std::fs::read_to_string(sample.path_of(target)?)?);
        }
    }
    let files: HashMap<&str, _> =
        texts.iter().map(|(uri, text)| (*uri, (text, Lines::new(text)))).collect();
    let is_new_name =
        |it: &Word| ["AS", "RENAMED"].iter().any(|word| word.eq_ignore_ascii_case(it.previous));
    let new_names: Vec<Word> =
        texts.values().flat_map(|it| words(it)).filter(is_new_name).collect();
    let mut failures = Vec::new();
    for (name, answer) in names.iter().zip(&answers) {
        let found = answer.as_ref().map(|it| {
            let (text, lines) = &files[it["uri"].as_str().unwrap_or_default()];
            &text[lines.bytes(&it["range"])]
        });
        let is_right = match found {
            Some(found) => {
                found.eq_ignore_ascii_case(name.text)
                    || new_names.iter().any(|it| it.text.eq_ignore_ascii_case(name.text))
            }
            None => reported.iter().any(|it| it.contains(&name.start)),
        };
        if !is_right {
            failures.push(format!(
                "`{}` at {} leads to {found:?}",
                name.text,
                lines.position(name.start)
            ));
        }
    }
    let count = failures.len();
    failures.truncate(20);
    ensure!(
        count == 0,
        "{}: {count} names have no right definition:\n{}",
        sample.name(),
        failures.join("\n")
    );
    Ok(names.len())
}

/// Fails unless `published` has the lines, codes and messages that `check` gives for the main file.
fn compare_with_check(sample: &Sample, published: &[Value]) -> Result<()> {
    let is_own = |it: &Value| it["file"].as_str().is_some_and(|it| sample.main.ends_with(it));
    let from_check = |it: Value| json!([it["line"], it["code"], it["message"]]);
    let expected: Vec<Value> = sample.check()?.into_iter().filter(is_own).map(from_check).collect();
    let from_server = |it: &Value| {
        let line = it["range"]["start"]["line"].as_u64().map(|it| it + 1);
        let message = it["message"].as_str().and_then(|it| it.split("\nhelp: ").next());
        // The server names other files by their full paths, and `check` by paths from its folder.
        let folder = format!("{}{}", sample.folder.display(), std::path::MAIN_SEPARATOR);
        json!([line, it["code"], message.map(|it| it.replace(&folder, ""))])
    };
    let found: Vec<Value> = published.iter().map(from_server).collect();
    ensure!(
        found == expected,
        "{}: the server gives {found:?}, but `check` gives {expected:?}",
        sample.name()
    );
    Ok(())
}
