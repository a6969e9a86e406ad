//! Runs the example and the fix in the explanation of each diagnostic code, and generates the
//! manual's page from the explanations. `UPDATE_EXPECT=1 cargo test` rewrites that page.
//!
//! An `express` block in an explanation is the body of the schema `plant` in `plant.exp`, unless its
//! first line is `-- File: PATH`. An `sh` block replaces the command `express check plant.exp`.
//! The blocks of the fix are applied on top of the blocks of the example.

use std::fmt::Write;
use std::fs;

use express_parser::{Code, Diagnostic, Error, Loader, Severity};
use tempfile::TempDir;

const HEADINGS: [&str; 4] = ["What it finds", "Why it is a mistake", "Example", "Fix"];

/// The files and the command that an explanation shows, in a temporary folder.
struct Project {
    folder: TempDir,
    command: String,
}

impl Project {
    fn from_example(code: Code) -> Project {
        let folder = tempfile::tempdir().unwrap();
        let mut project = Project { folder, command: "express check plant.exp".to_owned() };
        project.apply(section(code, "Example"));
        project
    }

    /// Writes the files in a section of an explanation, and takes over its command.
    fn apply(&mut self, section: &str) {
        for block in section.split("```").skip(1).step_by(2) {
            let (language, text) = block.split_once('\n').unwrap();
            let (name, text) = match (language, text.strip_prefix("-- File: ")) {
                ("sh", _) => {
                    self.command = text.to_owned();
                    continue;
                }
                (_, Some(rest)) => (rest.lines().next().unwrap(), text.to_owned()),
                (_, None) => ("plant.exp", format!("SCHEMA plant;\n{text}END_SCHEMA;\n")),
            };
            let path = self.folder.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
    }

    /// Returns a loader that does what the command does.
    fn loader(&self) -> Loader {
        let mut loader = Loader::new();
        let mut arguments = self.command.split_whitespace().skip(2);
        while let Some(argument) = arguments.next() {
            loader = match argument {
                "-I" => loader.search(self.folder.path().join(arguments.next().unwrap())),
                file => loader.file(self.folder.path().join(file)),
            };
        }
        loader
    }

    /// Runs the command with `loader`, and returns its warnings or its error.
    fn run(&self, loader: Loader) -> Result<Vec<Diagnostic>, Error> {
        if self.command.starts_with("express flatten") {
            Ok(loader.flatten(None)?.warnings)
        } else {
            Ok(loader.load()?.warnings)
        }
    }

    fn diagnostics(&self) -> Vec<Diagnostic> {
        self.run(self.loader()).unwrap_or_else(|error| error.diagnostics().to_vec())
    }

    /// Returns the numbers of the lines in `plant.exp` that end with `-- here`.
    fn marked_lines(&self) -> Vec<usize> {
        let text = fs::read_to_string(self.folder.path().join("plant.exp")).unwrap();
        (1..).zip(text.lines()).filter(|(_, it)| it.ends_with("-- here")).map(|it| it.0).collect()
    }
}

fn section(code: Code, heading: &str) -> &'static str {
    let (_, rest) = code.explanation().split_once(&format!("## {heading}\n")).unwrap();
    rest.split("\n## ").next().unwrap()
}

/// Returns every code except `rust-name-clash`, which the code generator reports and tests.
fn parser_codes() -> impl Iterator<Item = Code> {
    Code::ALL.iter().copied().filter(|&it| it != Code::RustNameClash)
}

#[test]
fn each_explanation_has_the_four_sections_and_a_summary() {
    for code in Code::ALL {
        let headings = code.explanation().lines().filter_map(|it| it.strip_prefix("## "));
        assert_eq!(headings.collect::<Vec<_>>(), HEADINGS, "{code}");
        assert!(code.summary().ends_with('.'), "{code}");
    }
}

#[test]
fn each_example_reports_its_code_on_the_marked_lines_and_nothing_else() {
    for code in parser_codes() {
        let project = Project::from_example(code);
        let found = project.diagnostics();
        let severity = if code.is_warning() { Severity::Warning } else { Severity::Error };
        assert!(!found.is_empty(), "{code}");
        assert!(
            found.iter().all(|it| (it.code(), it.severity()) == (code, severity)),
            "{found:#?}"
        );
        let lines: Vec<usize> = found.iter().filter_map(|it| Some(it.position()?.1)).collect();
        assert_eq!(lines, project.marked_lines(), "{code}");
    }
}

#[test]
fn each_fix_reports_nothing() {
    for code in parser_codes() {
        let mut project = Project::from_example(code);
        project.apply(section(code, "Fix"));
        let found = project.diagnostics();
        assert!(found.is_empty(), "{code}: {found:#?}");
    }
}

#[test]
fn a_warning_fails_a_strict_load_unless_it_is_allowed() {
    for code in parser_codes() {
        let project = Project::from_example(code);
        let strict = project.loader().strict(true);
        assert!(project.run(strict.clone()).is_err(), "{code}");
        assert_eq!(project.run(strict.allow(code)).is_ok(), code.is_warning(), "{code}");
    }
}

const INTRODUCTION: &str = "\
<!-- Generated from the Markdown files in express-parser/src. Edit those files, and then run
     `UPDATE_EXPECT=1 cargo test -p express-parser --test explanations`. -->

# Diagnostics

A diagnostic is an error or a warning about a schema. Each has a code, which is shown in square
brackets after its message. This page explains every code, and `express explain CODE` prints the
same text. [Checking](checking.md) describes the three levels, and how to turn a warning off.

Unless it names another file, an example is the body of the schema `plant` in the file `plant.exp`.
The remark `-- here` marks the line that is reported.
";

#[test]
fn the_manual_has_every_explanation() {
    let level = |code: Code| match (code.is_warning(), code.is_lint()) {
        (false, _) => "error",
        (true, false) => "fault",
        (true, true) => "lint",
    };
    let mut page = format!("{INTRODUCTION}\n| Code | Level | What it finds |\n|---|---|---|\n");
    for &code in Code::ALL {
        writeln!(page, "| [`{code}`](#{code}) | {} | {} |", level(code), code.summary()).unwrap();
    }
    for code in Code::ALL {
        write!(page, "\n## {code}\n\n{}", code.explanation().replace("## ", "### ")).unwrap();
    }
    expect_test::expect_file!["../../docs/reference/diagnostics.md"].assert_eq(&page);
}
