//! Checks the files in `editors/`: the VS Code extension, and the set-up for Neovim.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::{self, root};

/// The files that the packaged extension cannot work without.
const PACKAGED_FILES: [&str; 5] = [
    "extension/src/extension.js",
    "extension/src/command.js",
    "extension/syntaxes/express.tmLanguage.json",
    "extension/syntaxes/part21.tmLanguage.json",
    "extension/node_modules/vscode-languageclient/package.json",
];

/// Returns an empty folder for the check `name`. The folder is kept afterwards, so that a failure
/// can be examined.
fn scratch(name: &str) -> Result<PathBuf> {
    let folder = shell::target().join("editors").join(name);
    if folder.exists() {
        std::fs::remove_dir_all(&folder)?;
    }
    std::fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// Runs the extension's own tests, and packages it with the commands that the guide shows.
pub fn vscode() -> Result<()> {
    // Work on a copy, so that npm leaves no files in the checkout.
    let folder = scratch("vscode")?;
    for entry in std::fs::read_dir(root().join("editors/vscode"))? {
        let path = entry?.path();
        if !path.ends_with("node_modules") {
            shell::run(Command::new("cp").arg("-RL").arg(path).arg(&folder))?;
        }
    }
    for words in ["ci", "test", "run package"] {
        let mut npm = Command::new("npm");
        shell::output(npm.args(words.split(' ')).current_dir(&folder), 0)
            .context("npm failed or is missing; it needs Node.js 20 or later")?;
    }
    // A .vsix is a zip file, which stores the names of its files uncompressed.
    let package = std::fs::read(folder.join("express.vsix"))?;
    let text = String::from_utf8_lossy(&package);
    for name in PACKAGED_FILES {
        ensure!(text.contains(name), "express.vsix lacks {name}");
    }
    println!("the extension passes its tests, and express.vsix has {} kB", package.len() / 1000);
    Ok(())
}

/// Starts Neovim with the set-up file from the guide, and lets it run `checks/outside/neovim.lua`.
/// The variable `EXPRESS_NEOVIM` can give the path of `nvim`.
pub fn neovim() -> Result<()> {
    let folder = scratch("neovim")?;
    let known = std::env::var_os("PATH").unwrap_or_default();
    let own = shell::express()?.with_file_name("");
    let path = std::env::join_paths([own].into_iter().chain(std::env::split_paths(&known)))?;
    let mut nvim = Command::new(std::env::var_os("EXPRESS_NEOVIM").unwrap_or("nvim".into()));
    nvim.args(["--clean", "--headless", "-u"]).arg(root().join("editors/neovim/express.lua"));
    nvim.arg("-l").arg(root().join("checks/outside/neovim.lua"));
    // Neovim writes its logs below `XDG_STATE_HOME`.
    nvim.current_dir(&folder).env("PATH", path).env("XDG_STATE_HOME", folder.join("state"));
    shell::run(&mut nvim)
        .context("Neovim failed or is missing; it must be 0.11 or later, and EXPRESS_NEOVIM can give its path")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_textmate_grammar_knows_every_keyword_of_the_parser() {
        let read = |path| std::fs::read_to_string(root().join(path)).unwrap();
        let textmate = read("editors/vscode/syntaxes/express.tmLanguage.json");
        let known: Vec<&str> = textmate.split(['|', '(', ')', ':']).collect();
        // The parser's grammar writes a keyword as a string that ends in a space, such as "TYPE ".
        let pest = read("express-parser/src/syntax/express.pest");
        let strings = pest.split('"').filter_map(|it| it.strip_suffix(' '));
        let is_word = |it: &&str| it.len() > 1 && it.chars().all(|c| matches!(c, 'A'..='Z' | '_'));
        let keywords: Vec<&str> = strings.filter(is_word).collect();
        assert!(keywords.contains(&"END_ENTITY"));
        for keyword in keywords {
            assert!(known.contains(&keyword), "{keyword}");
        }
    }
}
