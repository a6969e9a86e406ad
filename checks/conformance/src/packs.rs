//! Checks that the built-in rule pack `buildingsmart` gives the same findings with every
//! `--engine`.

use anyhow::{Result, ensure};

use crate::corpus::Corpus;

pub fn engines(corpus: &Corpus) -> Result<String> {
    let mut findings = 0;
    for folder in ["normative", "gherkin", "samples", "exports", "structure"] {
        let folder = corpus.folder.join("data/ifc").join(folder);
        let run = |engine| {
            let words = format!("validate --format json --rules buildingsmart{engine}");
            let report: serde_json::Value =
                serde_json::from_str(&corpus.express(&words, &folder)?.1)?;

            let files = report["files"].as_array().cloned().unwrap_or_default();
            anyhow::Ok(files.into_iter().map(|mut it| it["findings"].take()).collect::<Vec<_>>())
        };
        // Without `--engine`, the command runs compiled rules if it has them for the schema.
        let compiled = run("")?;
        for engine in [" --engine interpreted", " --engine plain"] {
            let other = run(engine)?;
            let differing = compiled.iter().zip(&other).position(|(own, other)| own != other);
            ensure!(
                other.len() == compiled.len() && differing.is_none(),
                "{engine} differs on file {differing:?} of {}",
                folder.display()
            );
        }
        findings += compiled.iter().filter_map(|it| it.as_array()).map(Vec::len).sum::<usize>();
    }
    ensure!(findings > 0, "nothing was found");
    Ok(format!("the three engines agree on {findings} findings"))
}
