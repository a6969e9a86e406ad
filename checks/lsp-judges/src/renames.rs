//! Judges rename, by renaming random names and running `express check` on the result.

use anyhow::{Context, Result, bail, ensure};
use serde_json::{Value, json};

use crate::sample::Sample;
use crate::text::{Lines, apply, words};

/// The new name. No schema has it, so it can neither clash with a name nor capture one.
const NEW: &str = "zq_renamed_qz";

/// Renames `count` names of the sample's main schema that are drawn at random, each in the original
/// text. Returns how many further renames the server refused because a use of the name is ambiguous.
///
/// Every edit must replace the old name by the new one, and `express check` must report the same as
/// before. A use that the server missed would be reported as an undeclared name.
pub fn renames_safely(sample: &Sample, count: usize) -> Result<usize> {
    let (mut editor, uri, text) = sample.open()?;
    let (lines, names) = (Lines::new(&text), words(&text));
    let before = sample.check()?;
    let mut random = fastrand::Rng::with_seed(text.len() as u64);
    let (mut renamed, mut refused) = (0, 0);
    while renamed < count {
        let name = &names[random.usize(..names.len())];
        let position = lines.position(name.start);
        let what = format!("{}: renaming `{}` at {position}", sample.name(), name.text);
        if editor.request_at("definition", &uri, position.clone())? == json!([]) {
            continue;
        }
        let params = json!({"textDocument": {"uri": uri}, "position": position, "newName": NEW});
        match editor.request("textDocument/rename", params) {
            Ok(edit) => {
                ensure!(apply(&text, &edit["changes"][&uri]) != text, "{what} changes nothing");
                judge(sample, &edit["changes"], name.text, &before).context(what)?;
                renamed += 1;
            }
            Err(why) if why.to_string().contains("may also mean") => refused += 1,
            Err(why) => bail!("{what} is refused: {why}"),
        }
        ensure!(refused <= count + 5, "{}: most renames are refused", sample.name());
    }
    editor.finish()?;
    Ok(refused)
}

/// Makes the `changes` on disk, compares what `check` reports with `before`, and undoes the changes.
fn judge(sample: &Sample, changes: &Value, old: &str, before: &[Value]) -> Result<()> {
    let mut originals = Vec::new();
    for (uri, edits) in changes.as_object().context("the edit has changes")? {
        let path = sample.path_of(uri)?;
        let text = std::fs::read_to_string(&path)?;
        let lines = Lines::new(&text);
        for edit in edits.as_array().into_iter().flatten() {
            // A string may be split within the name, as in `'S.PI' + 'PE'`.
            let replaced =
                text[lines.bytes(&edit["range"])].replace(['\'', '+', ' ', '\t', '\n'], "");
            let is_new = edit["newText"].as_str().is_some_and(|it| it.eq_ignore_ascii_case(NEW));
            ensure!(replaced.eq_ignore_ascii_case(old) && is_new, "{edit} replaces `{replaced}`");
        }
        std::fs::write(&path, apply(&text, edits))?;
        originals.push((path, text));
    }
    let after = sample.check()?;
    originals.into_iter().try_for_each(|(path, text)| std::fs::write(path, text))?;
    // A message may quote the name. Lines are left out, because joining a split string moves them.
    let summary = |diagnostics: &[Value]| {
        let line = |it: &Value| format!("{} {} {}", it["file"], it["code"], it["message"]);
        let with_old_name = |it: &Value| line(it).to_lowercase().replace(NEW, &old.to_lowercase());
        let mut all: Vec<String> = diagnostics.iter().map(with_old_name).collect();
        all.sort();
        all
    };
    let (before, after) = (summary(before), summary(&after));
    let only = |own: &[String], other: &[String]| {
        Vec::from_iter(own.iter().filter(|it| !other.contains(it)).cloned())
    };
    ensure!(
        before == after,
        "`check` loses {:?}, and gains {:?}",
        only(&before, &after),
        only(&after, &before)
    );
    Ok(())
}
