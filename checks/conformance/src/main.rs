//! Checks the libraries and the `express` binary against the corpus: `express-conformance CORPUS EXPRESS`.

mod changes;
mod files;
mod schemas;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

struct Corpus {
    folder: PathBuf,
    express: PathBuf,
}

impl Corpus {
    /// The files at any depth below `folder` that have one of `extensions`. There must be some.
    fn files(&self, folder: &str, extensions: &[&str]) -> Result<Vec<PathBuf>> {
        let (mut files, mut pending) = (Vec::new(), vec![self.folder.join(folder)]);
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                pending.extend(std::fs::read_dir(&path)?.flatten().map(|entry| entry.path()));
            } else if path
                .extension()
                .is_some_and(|own| extensions.iter().any(|wanted| own == *wanted))
            {
                files.push(path);
            }
        }
        ensure!(!files.is_empty(), "the corpus has no {extensions:?} files in {folder}");
        files.sort();
        Ok(files)
    }

    fn json(&self, path: &str) -> Result<serde_json::Value> {
        Ok(serde_json::from_slice(
            &std::fs::read(self.folder.join(path)).context(path.to_owned())?,
        )?)
    }

    /// The exit status and standard output of `express WORDS FILE`.
    fn express(&self, words: &str, file: &Path) -> Result<(i32, String)> {
        let output =
            std::process::Command::new(&self.express).args(words.split(' ')).arg(file).output()?;
        Ok((output.status.code().context("express was killed")?, String::from_utf8(output.stdout)?))
    }
}

/// Returns what it has shown.
type Check = fn(&Corpus) -> Result<String>;

fn main() -> Result<()> {
    let [_, folder, express] = <[_; 3]>::try_from(std::env::args_os().collect::<Vec<_>>())
        .ok()
        .context("usage: CORPUS EXPRESS")?;
    let corpus = Corpus { folder: folder.into(), express: express.into() };
    let checks: [(&str, Check); 8] = [
        ("parsing and printing", schemas::round_trips),
        ("IFC rules", schemas::ifc_rules),
        ("AP239 from modules", schemas::modular),
        ("schema changes", changes::agree),
        ("Part 21 cases", files::cases),
        ("odd files", files::odd),
        ("reading and writing", files::round_trips),
        ("threads", files::threads),
    ];
    let mut failed = 0;
    for (name, check) in checks {
        match check(&corpus) {
            Ok(shown) => println!("ok {name}: {shown}"),
            Err(error) => {
                failed += 1;
                println!("FAILED {name}: {error:#}");
            }
        }
    }
    println!("conformance: {} passed, {failed} failed", checks.len() - failed);
    ensure!(failed == 0, "the conformance run failed");
    Ok(())
}
