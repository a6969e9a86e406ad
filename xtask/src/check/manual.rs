//! Keeps the README, the tutorial and the guides true, by following them as a reader would.
//!
//! A page is read block by block. A comment on the line before a fenced block says what it is:
//!
//! | Comment | The block |
//! |---|---|
//! | `<!-- write=PATH -->` | is written to that file. |
//! | `<!-- file=PATH -->` | must be a part of that file of the repository. |
//! | `<!-- generated=SCHEMA -->` | must be a part of the Rust that is generated from that schema. |
//! | `<!-- status=N -->` | is a `console` block whose last command must exit with `N`, and not with 0. |
//! | `<!-- unchecked -->` | is only an illustration. |
//!
//! In a `console` block, each line that starts with `$` is run, and the lines below it must be in
//! its output. Each line of an `sh` block must be one that CI runs elsewhere. A `rust` block is
//! left to the doctests in `examples/manual.rs`. Any other block is an error, since nothing would
//! notice when it goes out of date.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use express_codegen::Builder;
use express_codegen::tools::write_if_changed;

use super::install;
use crate::shell::{self, files_in, root};

/// The install command that the manual shows. The check named `install/git` runs this command with
/// the URL of the checkout.
const INSTALL: &str = "cargo install --git \"file://$PWD\" express-cli";

/// Checks the README by running its commands, as a reader would. They run in the checkout.
pub fn readme() -> Result<()> {
    follow(&root().join("README.md"), &root())
}

/// Checks the tutorial, which is the README of `express-codegen`, by running its commands. The
/// tutorial assumes that the repository is in a subfolder named `express`, so the commands start in
/// a temporary folder that is set up that way.
pub fn tutorial() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    shell::run(Command::new("ln").arg("-s").arg(root()).arg(scratch.path().join("express")))?;
    follow(&root().join("codegen/README.md"), scratch.path())
}

/// Checks each guide by running its commands in an empty folder, as a reader would.
pub fn guides() -> Result<()> {
    let pages = files_in(&root().join("docs/guides"))?;
    ensure!(!pages.is_empty(), "docs/guides is empty");
    pages.iter().try_for_each(|page| follow(page, tempfile::tempdir()?.path()))
}

fn follow(page: &Path, folder: &Path) -> Result<()> {
    let name = page.strip_prefix(root())?.display();
    let text = std::fs::read_to_string(page)?;
    let mut reader = Reader { folder: folder.to_owned(), express: shell::express()? };
    let blocks = blocks_of(&text);
    for block in &blocks {
        reader.follow(block).with_context(|| format!("{name}:{}", block.line))?;
    }
    println!("followed the {} blocks of {name}", blocks.len());
    Ok(())
}

/// Carries out the steps of the manual page `page` in `folder`. `express` is the path of the binary
/// that the page's `express` commands will run.
pub fn follow_with(page: &str, folder: &Path, express: &Path) -> Result<()> {
    let mut reader = Reader { folder: folder.to_owned(), express: express.to_owned() };
    let mut follow = |it: &Block| reader.follow(it).with_context(|| format!("line {}", it.line));
    blocks_of(page).iter().try_for_each(&mut follow)
}

/// A fenced block of a Markdown page.
#[derive(Debug, PartialEq)]
struct Block<'a> {
    /// The number of the line that opens the block.
    line: usize,
    /// The text of the HTML comment on the line before the block. It is empty if there is no such
    /// comment.
    comment: &'a str,
    language: &'a str,
    body: String,
}

fn blocks_of(page: &str) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    let mut lines = (1..).zip(page.lines());
    let mut previous = "";
    while let Some((line, text)) = lines.next() {
        if let Some(language) = text.strip_prefix("```") {
            let comment = previous.strip_prefix("<!-- ").and_then(|it| it.strip_suffix(" -->"));
            let inside = lines.by_ref().map(|(_, text)| text).take_while(|text| *text != "```");
            let body = inside.map(|text| format!("{text}\n")).collect();
            blocks.push(Block { line, comment: comment.unwrap_or_default(), language, body });
        }
        previous = text;
    }
    blocks
}

/// The state of a simulated reader, who runs the commands on a page of the manual.
struct Reader {
    /// The current folder, which a `cd` command changes.
    folder: PathBuf,
    express: PathBuf,
}

impl Reader {
    fn follow(&mut self, block: &Block) -> Result<()> {
        let read = |path: &str| std::fs::read_to_string(root().join(path));
        let body = &block.body;
        match (block.comment.split_once('=').unwrap_or((block.comment, "")), block.language) {
            (("write", path), _) => _ = write_if_changed(&self.folder.join(path), body)?,
            (("file", path), _) => require_lines(&read(path)?, body)?,
            (("generated", schema), _) => {
                require_lines(&Builder::new().file(root().join(schema)).compile()?.code(), body)?
            }
            (("status", status), "console") => self.run_commands(body, status.parse()?)?,
            (("", _), "console") => self.run_commands(body, 0)?,
            (("", _), "sh") => {
                let steps = read(".ci/run")?;
                for line in body.lines().filter(|line| *line != INSTALL) {
                    ensure!(steps.contains(line), "CI does not run `{line}`");
                }
            }
            (("", _), "rust") | (("unchecked", _), _) => {}
            (_, language) => bail!("nothing checks this `{language}` block"),
        }
        Ok(())
    }

    fn run_commands(&mut self, block: &str, last_status: i32) -> Result<()> {
        let block = format!("\n{block}");
        let mut commands = block.split("\n$ ").skip(1).peekable();
        while let Some(command) = commands.next() {
            let (line, shown) = command.split_once('\n').unwrap_or((command, ""));
            if let Some(inner) = line.strip_prefix("cd ") {
                self.folder.push(inner);
                continue;
            }
            let output = self.shell(line)?.output()?;
            let printed = String::from_utf8_lossy(&output.stdout);
            let status = if commands.peek().is_none() { last_status } else { 0 };
            ensure!(
                output.status.code() == Some(status),
                "`{line}` should exit with {status}, but has {}:\n{printed}",
                output.status
            );
            require_lines(&printed, shown)?;
        }
        Ok(())
    }

    /// Returns a command that runs the shell command `line`, with the `express` program on `PATH`.
    /// Standard error is merged into standard output, as in a terminal.
    fn shell(&self, line: &str) -> Result<Command> {
        let known = std::env::var_os("PATH").unwrap_or_default();
        let own = self.express.parent().map(Path::to_owned);
        let mut command = Command::new("bash");
        command
            .args(["-c", &format!("exec 2>&1; {line}")])
            .current_dir(&self.folder)
            .env("EXPRESS", root())
            .env(
                "PATH",
                std::env::join_paths(own.into_iter().chain(std::env::split_paths(&known)))?,
            );
        if self.folder != root() {
            install::share_builds(&mut command);
        }
        Ok(command)
    }
}

/// Fails unless every line of `shown` also occurs in `whole`, in the same order. Indentation is
/// ignored. A line of `shown` that is only `…` marks an omission, and is skipped.
fn require_lines(whole: &str, shown: &str) -> Result<()> {
    let mut lines = whole.lines().map(str::trim);
    for wanted in shown.lines().map(str::trim).filter(|line| !["", "…", "// …"].contains(line))
    {
        ensure!(
            lines.any(|line| line == wanted),
            "the page shows `{wanted}`, which is not in:\n{whole}"
        );
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn follow_text(page: &str) -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let mut reader =
            Reader { folder: scratch.path().to_owned(), express: "bin/express".into() };
        blocks_of(page).iter().try_for_each(|block| reader.follow(block))
    }

    #[test]
    fn a_page_fails_if_its_commands_print_something_else() {
        let page = |shown| {
            format!(
                "<!-- write=a/b -->\n```text\none\n```\n```console\n$ cd a\n$ cat b\n{shown}\n```"
            )
        };
        follow_text(&page("one")).unwrap();
        assert!(follow_text(&page("two")).unwrap_err().to_string().contains("shows `two`"));
    }

    #[test]
    fn a_failing_command_must_be_announced() {
        assert!(follow_text("```console\n$ exit 1\n```").is_err());
        follow_text("<!-- status=1 -->\n```console\n$ true\n$ exit 1\n```").unwrap();
    }

    #[test]
    fn a_block_that_nothing_checks_is_an_error() {
        assert!(follow_text("```text\nanything\n```").is_err());
    }

    /// Returns the files that the links on a page lead to. Links to other sites are left out.
    fn linked_files(page: &Path) -> Vec<PathBuf> {
        let text = std::fs::read_to_string(page).unwrap();
        let outside_blocks: String = text.split("\n```").step_by(2).collect();
        let prose: String =
            outside_blocks.lines().flat_map(|line| line.split('`').step_by(2)).collect();
        let targets = prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        let local = targets.filter(|it| !it.is_empty() && !it.contains("://"));
        local.map(|it| page.with_file_name(it)).collect()
    }

    #[test]
    fn the_index_links_to_every_page_and_every_link_leads_to_a_file() {
        let index = root().join("docs/README.md");
        let mut pages = files_in(&root().join("docs")).unwrap();
        pages.retain(|it| it.extension().is_some_and(|extension| extension == "md"));
        for page in pages.iter().filter(|it| **it != index) {
            assert!(linked_files(&index).contains(page), "the index lacks {}", page.display());
        }
        for page in pages.iter().chain(&["README.md", "CONTRIBUTING.md"].map(|it| root().join(it)))
        {
            for target in linked_files(page) {
                assert!(target.exists(), "{} links to {}", page.display(), target.display());
            }
        }
    }
}
