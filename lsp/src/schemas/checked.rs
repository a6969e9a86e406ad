//! Checks one schema file, and keeps the result for the questions that follow.

use std::cell::OnceCell;
use std::ops::Range;
use std::path::{Path, PathBuf};

use express_lower::descriptions::Descriptions;
use express_parser::tools::{
    Analysis, Coverage, LoaderExtras, Occurrence, Problems, SymbolKind, file_of, span_of,
};
use express_parser::{Code, Diagnostic, Source, Span};

use crate::answers::{Place, Problem, Severity};
use crate::cache;
use crate::describe::Describer;
use crate::text::{Encoding, Position, Text};
use crate::workspace::{Setup, Workspace, real};

/// The files that were loaded together. A file's index here is the one that `file_of` gives for a span.
pub struct Files {
    sources: Vec<Source>,
    /// The real path of each file. It is `None` for a text that the editor cannot open.
    pub paths: Vec<Option<PathBuf>>,
    /// The lines of each file, found on first use.
    texts: Vec<OnceCell<Text>>,
    encoding: Encoding,
}

impl Files {
    fn new(sources: &[Source], workspace: &Workspace) -> Files {
        let path = |source: &Source| {
            let name = Path::new(source.name());
            match workspace.buffers.contains_key(name) {
                true => Some(name.to_owned()),
                false => name.is_file().then(|| real(name)),
            }
        };
        Files {
            sources: sources.to_vec(),
            paths: sources.iter().map(path).collect(),
            texts: sources.iter().map(|_| OnceCell::new()).collect(),
            encoding: workspace.encoding,
        }
    }

    /// Returns the index of the file at the real path `path`, if it was loaded.
    pub fn index_of(&self, path: &Path) -> Option<usize> {
        self.paths.iter().position(|it| it.as_deref() == Some(path))
    }

    pub fn text(&self, file: usize) -> &Text {
        self.texts[file].get_or_init(|| Text::new(self.sources[file].text().into(), self.encoding))
    }

    pub fn range(&self, span: Span) -> Range<Position> {
        self.text(file_of(span)).positions(span.range())
    }

    /// Returns the place of `span`, or `None` if the editor cannot open its file.
    pub fn place(&self, span: Span) -> Option<Place> {
        Some(Place { path: self.paths[file_of(span)].clone()?, range: self.range(span) })
    }

    /// Converts `diagnostic`. If it has no place that the editor can open, it is put at the start
    /// of the file `fallback`.
    pub fn problem(&self, diagnostic: &Diagnostic, fallback: &Path) -> Problem {
        let place = span_of(diagnostic).and_then(|it| self.place(it));
        let mut problem = problem_of_file(diagnostic, fallback);
        problem.place = place.unwrap_or(problem.place);
        problem
    }
}

fn problem_of_file(diagnostic: &Diagnostic, path: &Path) -> Problem {
    let severity = match diagnostic.severity() {
        express_parser::Severity::Error => Severity::Error,
        _ => Severity::Warning,
    };
    let help = diagnostic.help().map(|it| format!("\nhelp: {it}")).unwrap_or_default();
    let message = format!("{}{help}", diagnostic.message());
    let code = Some(diagnostic.code().name().to_owned());
    Problem { code, ..Problem::of_file(path.to_owned(), severity, message) }
}

/// Links each problem to a file with the explanation of its diagnostic's code.
fn link_explanations(problems: &mut [Problem], diagnostics: &[Diagnostic]) {
    let mut files = std::collections::BTreeMap::<Code, Option<PathBuf>>::new();
    for (problem, code) in problems.iter_mut().zip(diagnostics.iter().map(Diagnostic::code)) {
        let write =
            || cache::write(&format!("{code}.md"), &format!("# {code}\n\n{}", code.explanation()));
        problem.explanation = files.entry(code).or_insert_with(write).clone();
    }
}

/// A schema file that has been checked, with everything that it imports.
pub struct Checked {
    /// The real path of the file that was checked.
    pub path: PathBuf,
    /// The index of that file in `files`.
    pub file: usize,
    pub files: Files,
    pub analysis: Analysis,
    descriptions: Descriptions,
}

impl Checked {
    /// Checks the schema at `path` as `express check` does, and passes the problems to `report`.
    /// Returns `None` if `report` returns `false`, or if a file cannot be read.
    pub fn new(
        path: &Path,
        workspace: &Workspace,
        report: &mut dyn FnMut(Vec<Problem>) -> bool,
    ) -> Option<Checked> {
        let source = workspace.read(path)?;
        let Setup { loader, entry, project_error } = workspace.setup(path, &source);
        let project_problem =
            project_error.map(|it| Problem::of_file(path.to_owned(), Severity::Warning, it));
        let result = loader.analyse(Coverage::GivenFiles, &mut |found: &Problems| {
            // Show no diagnostics in the listing of a built-in schema, which the user cannot correct.
            let diagnostics = if cache::holds(path) { &[][..] } else { &found.diagnostics };
            let files = Files::new(&found.sources, workspace);
            let mut problems: Vec<_> =
                diagnostics.iter().map(|it| files.problem(it, path)).collect();
            link_explanations(&mut problems, diagnostics);
            problems.extend(project_problem.clone());
            report(problems)
        });
        let analysis = result.unwrap_or_else(|error| {
            report(error.diagnostics().iter().map(|it| problem_of_file(it, path)).collect());
            None
        });
        let mut checked = Checked::of(path, &source, analysis?, workspace)?;
        let Analysis { schema, symbols, .. } = &mut checked.analysis;
        let schemas = symbols.iter().take_while(|it| it.kind == SymbolKind::Schema);
        let names: Vec<&str> = schemas.map(|it| it.name.as_str()).collect();
        checked.descriptions = workspace.descriptions(schema, &names, entry.as_ref());
        Some(checked)
    }

    /// Loads the schema at `path` in order to find every use of a name, in the imported files too.
    /// The result has no descriptions.
    pub fn for_search(path: &Path, workspace: &Workspace) -> Option<Checked> {
        let source = workspace.read(path)?;
        let analysis =
            workspace.setup(path, &source).loader.analyse(Coverage::AllFiles, &mut |_| true);
        Checked::of(path, &source, analysis.ok()??, workspace)
    }

    /// Wraps the `analysis` of the file at `path`, whose text is `source`. Returns `None` if that file
    /// is not among the loaded files.
    fn of(
        path: &Path,
        source: &Source,
        analysis: Analysis,
        workspace: &Workspace,
    ) -> Option<Checked> {
        let files = Files::new(&analysis.problems.sources, workspace);
        // If two files have identical texts, the loader keeps only one of them, which may not be `path`.
        let same_text = || files.sources.iter().position(|it| it.text() == source.text());
        let file = files.index_of(path).or_else(same_text)?;
        let descriptions = Descriptions::default();
        Some(Checked { path: path.to_owned(), file, files, analysis, descriptions })
    }

    /// Whether a change to the schema file at `path` may change this result. If an import was not
    /// found or was ambiguous, the answer is always `true`, because any file may now settle it.
    pub fn depends_on(&self, path: &Path) -> bool {
        let is_about_search =
            |it: &Diagnostic| matches!(it.code(), Code::SchemaNotFound | Code::AmbiguousSchema);
        self.path == path
            || self.files.index_of(path).is_some()
            || self.analysis.problems.diagnostics.iter().any(is_about_search)
    }

    /// Returns the text of the checked file. Its line ends are `\n`, whatever the editor has.
    pub fn text(&self) -> &Text {
        self.files.text(self.file)
    }

    /// Returns what the name at `position` may mean, most likely first.
    pub fn occurrences_at(&self, position: Position) -> &[Occurrence] {
        self.analysis.occurrences_at(self.file, self.text().offset(position))
    }

    /// Returns the name that `occurrence` spells. It differs from the symbol's name after `AS` or
    /// `RENAMED`.
    pub fn spelling(&self, occurrence: &Occurrence) -> String {
        let written = &self.files.sources[file_of(occurrence.span)].text()[occurrence.span.range()];
        written.chars().filter(|&it| crate::text::is_name_character(it)).collect()
    }

    /// Returns the diagnostics of the checked file that touch the bytes `range`.
    pub fn diagnostics_at(&self, range: Range<usize>) -> impl Iterator<Item = (&Diagnostic, Span)> {
        let all = self.analysis.problems.diagnostics.iter();
        all.filter_map(|it| Some((it, span_of(it)?))).filter(move |(_, span)| {
            let marked = span.range();
            file_of(*span) == self.file && marked.start <= range.end && range.start <= marked.end
        })
    }

    /// Whether a loaded file is a published schema that a rename must not change. The user's copy of a
    /// published schema does not count if it is the checked file, because the user is editing it.
    pub(super) fn is_published(&self, file: usize, workspace: &Workspace) -> bool {
        let source = &self.analysis.problems.sources[file];
        self.files.paths[file].as_deref().is_none_or(cache::holds)
            || file != self.file && workspace.catalog.entry_of(source).is_some()
    }

    /// Returns the file name and the line of `span`, for a message.
    pub(super) fn location(&self, span: Span) -> String {
        self.location_in(file_of(span), span.range().start)
    }

    /// Returns the name of a loaded file and the line of its byte `offset`, for a message.
    pub(super) fn location_in(&self, file: usize, offset: usize) -> String {
        let name = std::path::Path::new(self.analysis.problems.sources[file].name());
        let name = name.file_name().unwrap_or_default().display();
        format!("{name}:{}", self.files.text(file).position(offset).line + 1)
    }

    pub fn describer(&self) -> Describer<'_> {
        Describer { schema: &self.analysis.schema, descriptions: &self.descriptions }
    }
}
