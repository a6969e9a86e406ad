//! Selects checks, runs several at a time, and reports their results.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use express_common::{Workers, thread_count};

use super::list::{CHECKS, Check};
use crate::shell;

#[derive(clap::Args, Default)]
pub struct Arguments {
    /// Run only the checks whose name contains one of these texts, such as `xml/` or `engines`
    filters: Vec<String>,
    /// List the selected checks and what each one verifies, without running them
    #[arg(long)]
    list: bool,
    /// The folder of test schemas and models [default: ../shared, beside the checkout]
    #[arg(long, value_name = "DIR")]
    corpus: Option<PathBuf>,
    /// Skip the checks that need the corpus of test files, and list the skipped checks
    #[arg(long, conflicts_with = "corpus")]
    no_corpus: bool,
    /// How many checks run at a time [default: one for each core]
    #[arg(long, default_value_t = 0, hide_default_value = true)]
    jobs: usize,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let mut checks = select(&arguments.filters)?;
    if arguments.no_corpus {
        let left_out = checks.extract_if(.., |it| it.needs_corpus());
        let names: Vec<&str> = left_out.map(|it| it.name).collect();
        println!("These checks need the corpus, and are left out: {}\n", names.join(", "));
        ensure!(!checks.is_empty(), "every selected check needs the corpus");
    }
    if arguments.list {
        print_list(checks);
        return Ok(());
    }
    let mut corpus = arguments.corpus.clone().unwrap_or_else(|| shell::root().join("../shared"));
    if checks.iter().any(|it| it.needs_corpus()) {
        corpus = shell::corpus(&corpus)?;
    }

    // Run the checks from a copy of this program. A check may rebuild xtask with other features,
    // and that would replace the original executable.
    let scratch = tempfile::tempdir()?;
    let program = scratch.path().join("xtask");
    std::fs::copy(std::env::current_exe()?, &program)?;
    let workers = Workers::new(thread_count(arguments.jobs));
    let outcomes = workers.map(&checks, |check| run_in_child(&program, check, &corpus));

    let mut failed = Vec::new();
    for (check, outcome) in checks.iter().zip(outcomes).filter(|(_, it)| !it.has_passed) {
        // A log viewer may show only the end of a long run, so the cause is repeated there.
        print!("\nThe output of {} ends with:\n{}", check.name, outcome.end_of_log());
        failed.push(check.name);
    }
    println!("checks: {} passed, {} failed", checks.len() - failed.len(), failed.len());
    ensure!(failed.is_empty(), "these checks failed: {}", failed.join(" "));
    Ok(())
}

/// Runs the checks that match any of the space-separated `filters`.
pub fn run_matching(filters: &str, corpus: Option<PathBuf>) -> Result<()> {
    let filters = filters.split(' ').map(str::to_owned).collect();
    run(&Arguments { filters, corpus, ..Arguments::default() })
}

/// Runs the check with exactly this name, in this process.
pub fn run_one(name: &str, corpus: &Path) -> Result<()> {
    let check = CHECKS.iter().find(|it| it.name == name);
    check.with_context(|| format!("there is no check named `{name}`"))?.run(corpus)
}

/// Returns the checks that match any filter, or all checks if there is no filter. A filter that
/// matches nothing is an error, so that a typing mistake cannot look like a pass.
fn select(filters: &[String]) -> Result<Vec<&'static Check>> {
    for filter in filters {
        ensure!(
            CHECKS.iter().any(|it| it.name.contains(filter)),
            "no check has `{filter}` in its name; `cargo xtask check --list` shows the names"
        );
    }
    let is_selected =
        |check: &&Check| filters.is_empty() || filters.iter().any(|it| check.name.contains(it));
    Ok(CHECKS.iter().filter(is_selected).collect())
}

fn print_list(mut checks: Vec<&Check>) {
    checks.sort_by_key(|it| it.name);
    for check in checks {
        let needs = if check.needs_corpus() { "corpus" } else { "" };
        println!("{:26}{needs:8}{}", check.name, check.shows);
    }
}

/// The result of one check.
struct Outcome {
    has_passed: bool,
    /// What the check printed, with each line indented.
    log: String,
}

impl Outcome {
    /// The number of lines that [`Outcome::end_of_log`] returns at most.
    const LAST_LINES: usize = 15;

    fn end_of_log(&self) -> String {
        let lines: Vec<&str> = self.log.split_inclusive('\n').collect();
        lines[lines.len().saturating_sub(Self::LAST_LINES)..].concat()
    }
}

/// Runs a check in a process of its own, so that its output can be printed in one piece when it
/// ends.
fn run_in_child(program: &Path, check: &Check, corpus: &Path) -> Outcome {
    let start = Instant::now();
    let output = Command::new(program).args(["run-check", check.name]).arg(corpus).output();
    let passed = output.as_ref().is_ok_and(|it| it.status.success());
    let log = match output {
        // If the check passed, drop its standard error, which then holds only cargo's progress
        // messages.
        Ok(output) if passed => output.stdout,
        Ok(output) => [output.stdout, output.stderr].concat(),
        Err(error) => format!("cannot start the check: {error}").into_bytes(),
    };
    let log: String =
        String::from_utf8_lossy(&log).lines().map(|line| format!("    {line}\n")).collect();
    let verdict = if passed { "ok" } else { "FAILED" };
    print!("{verdict} {} ({} s)\n{log}", check.name, start.elapsed().as_secs());
    Outcome { has_passed: passed, log }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(filters: &[&str]) -> Result<Vec<&'static str>> {
        let filters: Vec<String> = filters.iter().map(|it| it.to_string()).collect();
        Ok(select(&filters)?.iter().map(|it| it.name).collect())
    }

    #[test]
    fn filters_select_checks_by_a_part_of_their_name() {
        assert_eq!(
            names(&["editing/", "twins"]).unwrap(),
            ["editing/layout", "editing/removal", "xml/twins"]
        );
        assert_eq!(names(&[]).unwrap().len(), CHECKS.len());
    }

    #[test]
    fn the_end_of_a_log_has_its_last_lines() {
        let log =
            |lines: std::ops::Range<u32>| lines.map(|it| format!("{it}\n")).collect::<String>();
        let end_of = |lines| Outcome { has_passed: false, log: log(lines) }.end_of_log();
        assert_eq!(end_of(0..40), log(25..40));
        assert_eq!(end_of(0..2), log(0..2));
    }

    #[test]
    fn a_filter_that_matches_nothing_is_an_error() {
        assert!(names(&["xml/", "xlm/"]).unwrap_err().to_string().contains("`xlm/`"));
    }
}
