//! Remembers what each schema file of the workspace declares and imports. That is enough to search
//! for a symbol, and to find the files that may use a name, without resolving every file.

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::SystemTime;

use express_parser::ast::Name;
use express_parser::tools::{SymbolKind, parse_repaired};
use rustc_hash::FxHashMap;

use crate::answers::{Heading, Place};
use crate::text::Text;
use crate::workspace::Workspace;

/// The most symbols that a search of the workspace returns.
const MAX_SYMBOLS: usize = 1_000;

/// What one file declares and imports.
#[derive(Default)]
pub struct Outline {
    /// The file's schemas. The children of each are its top-level declarations.
    schemas: Vec<Heading>,
    /// The names of the schemas that the file imports from.
    imports: Vec<String>,
}

impl Outline {
    /// Whether the file declares a schema called `name`.
    pub fn declares(&self, name: &str) -> bool {
        self.schemas.iter().any(|it| it.name.eq_ignore_ascii_case(name))
    }
}

/// The time of a file's last change and its size. It is `None` if the file is not on disk.
type Stamp = Option<(SystemTime, u64)>;

/// A cache of outlines, by the real path of the file.
#[derive(Default)]
pub struct Outlines(FxHashMap<PathBuf, (Stamp, Rc<Outline>)>);

impl Outlines {
    /// Drops the outline of a file whose text in the editor has changed.
    pub fn forget(&mut self, path: &Path) {
        self.0.remove(path);
    }

    /// Returns the outline of the file at `path`. The file is parsed again if it has changed on disk.
    pub fn of(&mut self, path: &Path, workspace: &Workspace) -> Rc<Outline> {
        let stamp = path.metadata().ok().and_then(|it| Some((it.modified().ok()?, it.len())));
        if let Some((_, outline)) = self.0.get(path).filter(|it| it.0 == stamp) {
            return outline.clone();
        }
        let outline = Rc::new(read(path, workspace).unwrap_or_default());
        self.0.insert(path.to_owned(), (stamp, outline.clone()));
        outline
    }

    /// Returns the files that import one of the schemas `names`, directly or indirectly. Direct
    /// importers come first. The file `declaring`, which declares those schemas, is left out. The
    /// files that are searched are those that [`Workspace::schema_files`] gives for the file `near`.
    pub fn importers(
        &mut self,
        mut names: Vec<String>,
        declaring: &Path,
        near: &Path,
        workspace: &Workspace,
    ) -> Vec<PathBuf> {
        let files = workspace.schema_files(Some(near)).into_iter().filter(|it| it != declaring);
        let mut others: Vec<_> = files.map(|path| (self.of(&path, workspace), path)).collect();
        let mut importers = Vec::new();
        while !names.is_empty() {
            let wanted = std::mem::take(&mut names);
            let is_wanted = |name: &String| wanted.iter().any(|it| it.eq_ignore_ascii_case(name));
            for (outline, path) in others.extract_if(.., |it| it.0.imports.iter().any(is_wanted)) {
                names.extend(outline.schemas.iter().map(|it| it.name.clone()));
                importers.push(path);
            }
        }
        importers
    }

    /// Returns the schemas and declarations whose names contain the letters of `query` in order.
    /// Each comes with the name of its schema. The closest matches come first.
    pub fn search(&mut self, query: &str, workspace: &Workspace) -> Vec<(Heading, String)> {
        let query = query.to_ascii_lowercase();
        let files = workspace.all_schema_files();
        let outlines: Vec<_> = files.iter().map(|it| self.of(it, workspace)).collect();
        let mut found = Vec::new();
        for schema in outlines.iter().flat_map(|it| &it.schemas) {
            for heading in schema.children.iter().chain([schema]) {
                let name = heading.name.to_ascii_lowercase();
                let mut letters = name.chars();
                if !name.is_empty() && query.chars().all(|it| letters.any(|letter| letter == it)) {
                    found.push(((!name.contains(&query), name.len()), heading, &schema.name));
                }
            }
        }
        found.sort_by_key(|(rank, ..)| *rank);
        let best = found.into_iter().take(MAX_SYMBOLS);
        best.map(|(_, heading, schema)| {
            let Heading { name, kind, place, extent, .. } = heading;
            let (name, place, extent) = (name.clone(), place.clone(), extent.clone());
            (Heading { name, kind: *kind, place, extent, children: Vec::new() }, schema.clone())
        })
        .collect()
    }
}

fn read(path: &Path, workspace: &Workspace) -> Option<Outline> {
    let source = workspace.read(path)?;
    let text = Text::new(source.text().to_owned(), workspace.encoding);
    let heading = |name: &Name, kind, children| {
        let range = text.positions(name.span.range());
        let place = Place { path: path.to_owned(), range: range.clone() };
        Heading { name: name.text.clone(), kind, place, extent: range, children }
    };
    let mut outline = Outline::default();
    for schema in parse_repaired(&source).schemas {
        let declarations = schema.declarations.iter();
        let children =
            declarations.map(|it| heading(&it.name, SymbolKind::of(&it.kind), Vec::new()));
        outline.schemas.push(heading(&schema.name, SymbolKind::Schema, children.collect()));
        outline.imports.extend(schema.interfaces.into_iter().map(|it| it.schema.text));
    }
    Some(outline)
}
