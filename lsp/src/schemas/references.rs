//! Finds the uses of a symbol in all files of the workspace.

use std::path::{Path, PathBuf};

use express_parser::tools::{Occurrence, SymbolId, SymbolKind, file_of, lexeme_ranges};
use rustc_hash::FxHashSet;

use super::checked::Checked;
use crate::answers::Place;
use crate::outlines::Outlines;
use crate::text::Position;
use crate::workspace::{Workspace, pack_families, project_of};

/// A function that a search calls after each file that it has loaded, so that the server can handle
/// other messages. An error stops the search, and is a message for the user.
pub type Pause<'a> = &'a mut dyn FnMut() -> Result<(), String>;

/// A search for the uses of the name at the cursor.
pub struct Search<'a> {
    /// The file that the cursor is in.
    pub(super) origin: &'a Checked,
    /// The name at the cursor.
    pub(super) occurrence: Occurrence,
    /// The symbol in `origin` that the name means. For a redeclared attribute, it is the first
    /// declaration.
    pub(super) symbol: SymbolId,
    /// The files that may use the symbol. Indirect importers come first, because loading them also
    /// loads many of the later files, which can then be skipped.
    candidates: Vec<PathBuf>,
}

impl<'a> Search<'a> {
    /// Prepares a search for the name at `position`. Returns `None` if no known name is there.
    pub fn new(
        origin: &'a Checked,
        position: Position,
        outlines: &mut Outlines,
        workspace: &Workspace,
    ) -> Option<Search<'a>> {
        let symbols = &origin.analysis.symbols;
        let occurrence = *origin.occurrences_at(position).first()?;
        let symbol = symbols[occurrence.symbol].original;
        let file = file_of(symbols[symbol].span);
        let is_local = matches!(symbols[symbol].kind, SymbolKind::Variable | SymbolKind::TypeLabel);
        let mut candidates = Vec::new();
        if let Some(declaring) = origin.files.paths[file].as_ref().filter(|_| !is_local) {
            let names = [origin.schema_names(file), pack_families(&origin.path)].concat();
            candidates = outlines.importers(names, declaring, &origin.path, workspace);
            candidates.reverse();
        }
        candidates.push(origin.path.clone());
        Some(Search { origin, occurrence, symbol, candidates })
    }

    /// Returns the names of the schemas in the file that declares the symbol.
    pub(super) fn declaring_schemas(&self) -> Vec<String> {
        self.origin.schema_names(file_of(self.origin.analysis.symbols[self.symbol].span))
    }

    /// Loads enough files to cover every file that may use the symbol. Calls `visit` with each
    /// result, and with the id that the symbol has in that result. The id is `None` if the loaded
    /// files do not include the symbol's file. Stops at the first error of `visit`.
    pub(super) fn for_each_analysis(
        &self,
        workspace: &Workspace,
        mut visit: impl FnMut(&Checked, Option<SymbolId>) -> Result<(), String>,
    ) -> Result<(), String> {
        let span = self.origin.analysis.symbols[self.symbol].span;
        let declaring = &self.origin.files.paths[file_of(span)];
        let mut covered = FxHashSet::<PathBuf>::default();
        for path in &self.candidates {
            if covered.contains(path) {
                continue;
            }
            if *path == self.origin.path
                && (self.origin.files.paths.len() == 1 || declaring.is_none())
            {
                visit(self.origin, Some(self.symbol))?;
                continue;
            }
            let Some(checked) = Checked::for_search(path, workspace) else { continue };
            let Some(file) = declaring.as_ref().and_then(|it| checked.files.index_of(it)) else {
                covered.extend(self.files_that_use_a_namesake(&checked));
                visit(&checked, None)?;
                continue;
            };
            let mut symbols = checked.analysis.symbols.iter();
            if let Some(symbol) =
                symbols.position(|it| file_of(it.span) == file && it.span.range() == span.range())
            {
                covered.extend(checked.files.paths.iter().flatten().cloned());
                visit(&checked, Some(symbol))?;
            }
        }
        Ok(())
    }

    /// Returns the files of `checked` that the search can skip, because they cannot use the symbol.
    ///
    /// Suppose that the symbol is in `new/parts.exp`, and `checked` has imported `old/parts.exp`,
    /// whose schema has the same name. Each file of `checked` that has the same search folders, and
    /// that is not in `new`, would also import `old/parts.exp`.
    fn files_that_use_a_namesake(&self, checked: &Checked) -> Vec<PathBuf> {
        let file = file_of(self.origin.analysis.symbols[self.symbol].span);
        // If `checked` is `old/parts.exp` itself, skip nothing. The loader then used that file for
        // every import of `parts`. Loaded on their own, its imports may find `new/parts.exp`.
        let own_names = checked.schema_names(checked.file);
        let is_own = |name: &String| own_names.iter().any(|it| it.eq_ignore_ascii_case(name));
        if self.declaring_schemas().iter().any(is_own) {
            return Vec::new();
        }
        let declaring_folder = self.origin.files.paths[file].as_deref().and_then(Path::parent);
        let search_folders = |path: &Path| {
            project_of(path).ok().flatten().map(|it| it.settings_for(&[path.to_owned()]).search)
        };
        let wanted = search_folders(&checked.path);
        let paths = checked.files.paths.iter().flatten();
        let alike =
            paths.filter(|it| it.parent() != declaring_folder && search_folders(it) == wanted);
        alike.cloned().collect()
    }

    /// Drops the candidates whose text has neither the symbol's name nor a name that `AS` or
    /// `RENAMED` gives it. In a large library, most importers are dropped.
    /// A rename must not do this, because a new name can clash in any of them.
    fn keep_files_with_the_name(&mut self, workspace: &Workspace) {
        let spellings = self.origin.uses_of(self.symbol).map(|it| self.origin.spelling(it));
        let mut names: FxHashSet<String> = spellings.map(|it| it.to_ascii_lowercase()).collect();
        // Go from the direct importers outwards, so that a name from `AS` is known before its uses.
        self.candidates.reverse();
        self.candidates.retain(|path| {
            let text =
                workspace.read(path).map(|it| it.text().to_ascii_lowercase()).unwrap_or_default();
            let words: Vec<&str> = lexeme_ranges(&text).map(|it| &text[it]).collect();
            for three in words.windows(3) {
                if matches!(three[1], "as" | "renamed") && names.contains(three[0]) {
                    names.insert(three[2].to_owned());
                }
            }
            // Join the pieces of a string that is split within a name, as in `'S.PI' + 'PE'`.
            let joined = text.replace(|it: char| it.is_whitespace() || "'+".contains(it), "");
            names.iter().any(|name| joined.contains(name))
        });
        self.candidates.reverse();
    }

    /// Returns the places that use the symbol, sorted by file and position.
    pub fn references(
        mut self,
        with_declaration: bool,
        workspace: &Workspace,
        pause: Pause,
    ) -> Result<Vec<Place>, String> {
        self.keep_files_with_the_name(workspace);
        let mut places = Vec::new();
        self.for_each_analysis(workspace, |checked, symbol| {
            if let Some(symbol) = symbol {
                let declaration = checked.files.place(checked.analysis.symbols[symbol].span);
                let all = checked.uses_of(symbol).filter_map(|it| checked.files.place(it.span));
                places
                    .extend(all.filter(|it| with_declaration || Some(it) != declaration.as_ref()));
            }
            pause()
        })?;
        places.sort_by(|a, b| (&a.path, a.range.start).cmp(&(&b.path, b.range.start)));
        places.dedup();
        Ok(places)
    }
}

impl Checked {
    /// Returns the names of the schemas that the file with the index `file` declares.
    fn schema_names(&self, file: usize) -> Vec<String> {
        let schemas = self.analysis.symbols.iter().take_while(|it| it.kind == SymbolKind::Schema);
        schemas.filter(|it| file_of(it.span) == file).map(|it| it.name.clone()).collect()
    }

    /// Returns the occurrences of `symbol`. Those of an attribute include its redeclarations.
    pub(super) fn uses_of(&self, symbol: SymbolId) -> impl Iterator<Item = &Occurrence> {
        let symbols = &self.analysis.symbols;
        self.analysis.occurrences.iter().filter(move |it| symbols[it.symbol].original == symbol)
    }
}
