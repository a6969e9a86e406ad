//! `cargo xtask readme`: keeps the README true. Its Rust is run by the doctests of `examples/`.
//!
//! - In a `console` block, each `$` line is run, and the lines below it must be in its output.
//! - A block after `<!-- file=PATH -->` must be a part of that file.
//! - One after `<!-- generated=SCHEMA -->` must be a part of the code generated from that.
//! - Each line of an `sh` block must be a step of `.ci/run`, or one that `install-check` takes.

use std::process::Command;

use anyhow::{Result, bail, ensure};

use crate::shell::{self, root};

/// `install-check` runs this with the checkout's own URL.
const INSTALL: &str = "cargo install --git \"file://$PWD\" express-cli";

pub fn run() -> Result<()> {
    let root = root();
    let express = shell::express()?;
    let read = |path: &str| std::fs::read_to_string(root.join(path));
    let readme = read("README.md")?;
    let mut blocks = 0;
    let pieces: Vec<&str> = readme.split("```").collect();
    for [before, block] in pieces.as_chunks().0 {
        let (label, body) = block.split_once('\n').unwrap_or_default();
        let mark = before.lines().last().and_then(|it| it.strip_prefix("<!-- "));
        match (label, mark.and_then(|it| it.strip_suffix(" -->")?.split_once('='))) {
            (_, Some(("file", path))) => contains(&read(path)?, body)?,
            (_, Some(("generated", path))) => contains(
                &express_codegen::Builder::new().file(root.join(path)).compile()?.code(),
                body,
            )?,
            ("console", _) => {
                for session in format!("\n{body}").split("\n$ ").skip(1) {
                    let (line, shown) = session.split_once('\n').unwrap_or((session, ""));
                    let script = format!("express() {{ \"$0\" \"$@\"; }}; {line}");
                    let output = Command::new("sh")
                        .arg("-c")
                        .arg(script)
                        .arg(&express)
                        .current_dir(&root)
                        .output()?;
                    ensure!(
                        matches!(output.status.code(), Some(0 | 1)),
                        "`{line}` could not run: {output:?}"
                    );
                    contains(
                        &String::from_utf8_lossy(&[output.stdout, output.stderr].concat()),
                        shown,
                    )?;
                }
            }
            ("sh", _) => {
                let steps = read(".ci/run")?;
                for line in body.lines().filter(|line| *line != INSTALL) {
                    ensure!(steps.contains(line), "CI does not run `{line}`");
                }
            }
            ("rust", _) => {}
            _ => bail!("nothing checks a block marked `{label}`"),
        }
        blocks += 1;
    }
    println!("ok the README's {blocks} blocks");
    Ok(())
}

/// Whether the lines of `part` are in `whole`, in order. Indentation does not count, nor does `…`.
pub fn contains(whole: &str, part: &str) -> Result<()> {
    let mut lines = whole.lines().map(str::trim);
    for wanted in part.lines().map(str::trim).filter(|line| !["", "…", "// …"].contains(line)) {
        ensure!(
            lines.any(|line| line == wanted),
            "the README shows `{wanted}`, which is not in:\n{whole}"
        );
    }
    Ok(())
}
