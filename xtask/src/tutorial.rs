//! Follows the tutorial, which is the front page of `express-codegen`.
//!
//! A block after a paragraph that ends with `` `PATH`: `` is written to that file. In a `console`
//! block each `$` line is run, and the lines below it must be in its output.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use express_codegen::tools::write_if_changed;

use crate::readme::contains;
use crate::shell::{self, root};

/// `scratch` is empty but for `bin/express`. Cargo builds in `target`.
pub fn follow(scratch: &Path, target: &Path) -> Result<()> {
    shell::run(Command::new("ln").arg("-s").arg(root()).arg(scratch.join("express")))?;
    let known = std::env::var_os("PATH").unwrap_or_default();
    let path = std::env::join_paths(
        [scratch.join("bin")].into_iter().chain(std::env::split_paths(&known)),
    )?;
    let text = std::fs::read_to_string(root().join("codegen/README.md"))?;
    let pieces: Vec<&str> = text.split("```").collect();
    let mut folder = scratch.to_owned();
    for [before, block] in pieces.as_chunks().0 {
        let (label, body) = block.split_once('\n').unwrap_or_default();
        if label != "console" {
            let name = before.trim_end().strip_suffix("`:").and_then(|it| it.rsplit('`').next());
            write_if_changed(&folder.join(name.context("a block must name its file")?), body)?;
            continue;
        }
        for step in format!("\n{body}").split("\n$ ").skip(1) {
            let (line, shown) = step.split_once('\n').unwrap_or((step, ""));
            if let Some(inner) = line.strip_prefix("cd ") {
                folder.push(inner);
                continue;
            }
            let mut command = Command::new("sh");
            command
                .args(["-c", line])
                .current_dir(&folder)
                .env("PATH", &path)
                .env("CARGO_TARGET_DIR", target);
            contains(&shell::output(&mut command, 0)?, shown)?;
        }
    }
    Ok(())
}
