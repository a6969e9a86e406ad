//! The list of all checks.

use std::path::Path;

use anyhow::Result;

use super::{editors, install, library, lsp, manual, outside, schemas, scorers, step};

/// One entry of [`CHECKS`].
pub struct Check {
    /// The check's name, in the form `subject/detail`, such as `step/engines`. The filter `step/`
    /// then selects all checks on that subject.
    pub name: &'static str,
    /// A sentence that states what a pass of this check proves.
    pub shows: &'static str,
    pub action: Action,
}

/// How a check is run.
pub enum Action {
    /// The check is a function that needs no input from outside this repository.
    Alone(fn() -> Result<()>),
    /// A function that needs the corpus, which is the external collection of test schemas and
    /// models. Its argument is the corpus's folder.
    WithCorpus(fn(&Path) -> Result<()>),
    /// A check in the program `checks/conformance`, which implements it under the same name. It
    /// calls the project's libraries on the corpus of test files.
    Library,
    /// The check is a script in `checks/outside`. The script uses a third-party program to verify
    /// our output for the test files.
    Outside(&'static str),
}

use Action::{Alone, Library, Outside, WithCorpus};

impl Check {
    pub fn needs_corpus(&self) -> bool {
        !matches!(self.action, Alone(_))
    }

    pub fn run(&self, corpus: &Path) -> Result<()> {
        match self.action {
            Alone(run) => run(),
            WithCorpus(run) => run(corpus),
            Library => {
                let listed = CHECKS.iter().filter(|it| matches!(it.action, Library));
                library::run(self.name, listed.map(|it| it.name), corpus)
            }
            Outside(script) => outside::run(script, corpus),
        }
    }
}

const fn check(name: &'static str, action: Action, shows: &'static str) -> Check {
    Check { name, shows, action }
}

/// All checks, in the order in which they start. They run in parallel, and the slowest come first.
/// Otherwise a slow check could start last and run alone while the other cores are idle.
#[rustfmt::skip]
pub const CHECKS: &[Check] = &[
    check("step/engines", WithCorpus(step::engines), "Every STEP schema builds without warnings, and the three engines agree on the STEP files"),
    check("install/git", Alone(|| install::from_git(manual::follow_with)), "`cargo install --git`, `gen --crate`, the guide to bindings and a `build.rs` work from an empty folder"),
    check("install/packages", Alone(|| install::from_packages(manual::follow_with)), "The packaged crates compile, have their licences, and serve the guide to bindings and a `build.rs`"),
    check("manual/tutorial", Alone(manual::tutorial), "The tutorial's files and commands give the output that it shows"),
    check("manual/guides", Alone(manual::guides), "Each guide's files and commands give the output that it shows"),
    check("manual/readme", Alone(manual::readme), "The README's commands and snippets are true"),
    check("browser/page", WithCorpus(outside::browser_page), "The WebAssembly page works in Chromium"),
    check("browser/reports", Outside("pages.py"), "The HTML reports work in Chromium"),
    check("browser/reference", Outside("reference_pages.py"), "Every link in the reference pages of IFC4 and AP242 leads somewhere, and the search works in Chromium"),
    check("editors/vscode", Alone(editors::vscode), "The VS Code extension passes its type check and the tests of its grammars, and packages to a `.vsix`"),
    check("editors/neovim", Alone(editors::neovim), "With the set-up that the guide shows, Neovim gets the language server's features in a schema and in a model"),
    check("diff/random", Alone(library::diff_of_random_schemas), "On random edits, the diff agrees with the generated APIs, rustc and the validator"),
    check("versions/ifc", WithCorpus(library::common_types_of_ifc), "Every value of every IFC model is the same through the common types as through its release's crate"),
    check("versions/verdicts", WithCorpus(library::verdicts_of_ifc), "With a release's feature, express-ifc gives every IFC model the findings of that release's crate"),
    check("versions/random", Alone(library::common_types_of_random_schemas), "On random versions, the common types give the values, verdicts and files of each version's own types"),
    check("diff/releases", WithCorpus(library::diff_of_releases), "Between published releases, the diff names every item of the generated API that breaks"),
    check("diff/ifc", Library, "The diffs of IFC releases agree with IfcOpenShell's schema tables"),
    check("migration/values", Outside("migration.py"), "Where a migration reports no loss, every value arrives, the way back gives it again, and IfcOpenShell computes the same geometry"),
    check("migration/there-and-back", Library, "A model that is migrated and migrated back differs only as the reports say"),
    check("migration/cases", WithCorpus(scorers::migration_cases), "The models of `checks/cases/migration` keep their meaning, or report a loss"),
    check("command/cases", Alone(scorers::command_cases), "The commands of `checks/cases/commands` give their expected results"),
    check("command/sarif", Alone(outside::sarif), "SARIF reports fit the JSON schema of SARIF 2.1.0"),
    check("schemas/small", WithCorpus(schemas::small), "The small schemas build without warnings, in Rust editions 2021 and 2024"),
    check("schemas/faulty", WithCorpus(schemas::published_nests), "A schema with a faulty rule still runs its other rules"),
    check("lsp/definitions", WithCorpus(lsp::definitions), "In published schemas, the server gives the diagnostics of `check`, and a definition for every name that resolves"),
    check("lsp/renames", WithCorpus(lsp::renames), "Renaming 200 random names changes only those names, and leaves the results of `check` the same"),
    check("lsp/damage", WithCorpus(lsp::damage), "The server answers every request in cut-off and damaged schemas and models"),
    check("descriptions/tags", Library, "Each tagged remark of ISO 10303-50 describes something, or is reported"),
    check("descriptions/pages", Library, "The official pages of IFC 4.3 describe every entity"),
    check("descriptions/addresses", Library, "Every IFC entity and type links to its official page"),
    check("schemas/printing", Library, "Every schema prints as text that parses to the same tree"),
    check("schemas/formatting", Library, "`fmt` keeps every token and remark, and a second run changes nothing"),
    check("schemas/mistakes", Library, "`check` reports each mistake of `checks/cases/check` at its line"),
    check("schemas/warnings", Library, "The published schemas give the warnings that `warnings.tsv` counts"),
    check("schemas/modules", Library, "AP239's modules give the same entities as its long form"),
    check("schemas/long-forms", Library, "`flatten` gives the entities and types of the published long forms"),
    check("schemas/short-forms", Library, "A short form and its long form give the same findings"),
    check("schemas/bindings", Library, "A build script gets the header names of a published schema"),
    check("rules/semantics", Alone(schemas::semantics), "Generated code gives each rule of `semantics.exp` the result in its label"),
    check("rules/cases", Alone(scorers::rule_cases), "Each rule of `checks/cases/rules` has the result in its label"),
    check("ifc/elements", WithCorpus(|corpus| outside::ifc_examples("ifc_reading.py", corpus)), "`express-ifc` and IfcOpenShell say the same about every element, and the take-off misses no value"),
    check("ifc/writing", WithCorpus(|corpus| outside::ifc_examples("ifc_writing.py", corpus)), "What `express-ifc` writes passes the buildingSMART pack in every release, and IfcOpenShell reads the same values"),
    check("ifc/rules", Library, "Every rule of the three IFC schemas compiles"),
    check("ifc/verdicts", WithCorpus(scorers::ifc_verdicts), "The findings match the recorded verdicts of two other validators"),
    check("ifc/engines", Library, "The three engines give the same findings"),
    check("ifc/threads", Library, "The findings do not depend on the number of threads"),
    check("ifc/owners", Library, "Every finding in two faulty exports leads to a building element"),
    check("pack/verdicts", WithCorpus(scorers::pack_verdicts), "The buildingSMART pack matches its recorded verdicts"),
    check("pack/engines", Library, "The three engines give the same findings for the pack"),
    check("part21/cases", Library, "The files of `checks/cases/part21` are decoded as expected"),
    check("part21/damaged", Alone(scorers::file_cases), "The files of `checks/cases/files` give their expected findings"),
    check("part21/odd", Library, "Oddly encoded exports are read"),
    check("part21/round-trips", Library, "Every model is written and read back unchanged"),
    check("editing/layout", Library, "With `keep_layout`, an edit changes only the bytes of the edited value"),
    check("editing/removal", Library, "Removing an element adds no structure or inverse error"),
    check("transactions/ifc", Library, "On IFC models with the pack and project rules, `validate_changes` equals the difference of full validations"),
    check("transactions/step", Library, "On STEP models, `validate_changes` equals the difference of full validations"),
    check("xml/reading", Library, "Every XML model has its recorded number of instances"),
    check("xml/twins", Library, "Models that exist in both formats have the same instances and findings"),
    check("xml/round-trips", Library, "Every model is written as XML and read back unchanged"),
    check("xml/lxml", Outside("xml_files.py"), "lxml accepts the XML and the XSDs that we write"),
    check("step/findings", WithCorpus(step::traced_findings), "The STEP files break only the checks that `findings.tsv` explains"),
    check("step/planted", WithCorpus(step::planted_faults), "A fault that is planted in a real export comes first in the report"),
    check("step/layouts", Library, "`express-step` reads each entity with the attributes that the file's edition gives it"),
    check("step/files", Library, "`express-step` reads and saves every CAD export unchanged"),
    check("step/solids", WithCorpus(outside::step_solids), "Open CASCADE finds the same solids as the STEP examples"),
];
