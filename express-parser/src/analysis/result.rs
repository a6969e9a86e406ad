//! [`Analysis`], the result of loading a schema for an editor.

use rustc_hash::FxHashMap;

use super::linker::Linker;
use super::problems::Problems;
use super::symbols::{Occurrence, Symbol, SymbolId};
use super::table::Table;
use crate::ast::DeclarationKind;
use crate::resolve::Resolution;
use crate::resolve::name_uses::Position;
use crate::schema::{Schema, Type};
use crate::syntax::{FileRole, ParsedFile};

/// Says in which files an [`Analysis`] must know what every name refers to.
#[derive(Clone, Copy, PartialEq)]
pub enum Coverage {
    /// The files that were given to the loader. In an imported file, the declarations that the
    /// given files do not need may be left out.
    GivenFiles,
    /// Every loaded file, including all of each imported file.
    AllFiles,
}

impl Coverage {
    /// Whether `resolution` includes every declaration of the files that must be covered.
    pub(crate) fn is_met_by(self, resolution: &Resolution, files: &[ParsedFile]) -> bool {
        resolution.scopes.declared.iter().zip(&resolution.items).all(|(declared, item)| {
            let role = files[declared.ast.span.file as usize].role;
            item.is_some()
                || matches!(declared.ast.kind, DeclarationKind::Constraint(_))
                || self == Coverage::GivenFiles && role != FileRole::Given
        })
    }
}

/// A schema as an editor sees it.
pub struct Analysis {
    /// The same diagnostics as `Loader::load` gives.
    pub problems: Problems,
    /// The resolved schema. If there are errors, parts of it are missing.
    pub schema: Schema,
    /// Everything that the loaded files declare. A symbol comes after its container.
    pub symbols: Vec<Symbol>,
    /// The occurrences of the symbols' names, sorted by file and offset. If a name may mean several
    /// symbols, the most likely comes first.
    pub occurrences: Vec<Occurrence>,
    /// For each schema of a file that the caller gave, the names that the schema declares or
    /// imports. A name differs from its symbol's name if the import renames it with `AS`.
    pub visible: FxHashMap<SymbolId, Vec<(String, SymbolId)>>,
    /// The type of the `base` of each `base.name`, by the position of `base`.
    base_types: FxHashMap<Position, Type>,
}

impl Analysis {
    /// Links the names in `files`. `resolution` is `None` if the files contain no schema.
    pub(crate) fn new(
        problems: Problems,
        files: &[ParsedFile],
        resolution: Option<Resolution>,
    ) -> Analysis {
        let (schema, symbols, occurrences, visible, base_types) = Default::default();
        let mut analysis = Analysis { problems, schema, symbols, occurrences, visible, base_types };
        let Some(resolution) = resolution else { return analysis };
        let mut table = Table::new(&resolution, files);
        analysis.occurrences = Linker::link(&resolution, files, &mut table);
        let scopes = &resolution.scopes;
        for (id, schema) in scopes.schemas.iter().enumerate() {
            if matches!(
                files[schema.name.span.file as usize].role,
                FileRole::Given | FileRole::Rules
            ) {
                let names = scopes.bindings_in(id);
                let names = names.map(|it| (it.spelling.into(), table.declaration(it.declaration)));
                analysis.visible.insert(id, names.collect());
            }
        }
        analysis.symbols = table.symbols;
        analysis.base_types = resolution.name_uses.base_types;
        analysis.schema = resolution.schema;
        analysis.schema.sources.clone_from(&analysis.problems.sources);
        analysis
    }

    /// Returns the occurrences of the name at the byte `offset` of the file with the index `file`.
    /// An offset just after a name counts as part of the name.
    pub fn occurrences_at(&self, file: usize, offset: usize) -> &[Occurrence] {
        let start = |it: &Occurrence| (it.span.file as usize, it.span.start as usize);
        let before =
            &self.occurrences[..self.occurrences.partition_point(|it| start(it) <= (file, offset))];
        match before.last() {
            Some(last) if start(last).0 == file && offset <= last.span.end as usize => {
                &before[before.partition_point(|it| start(it) < start(last))..]
            }
            _ => &[],
        }
    }

    /// Returns the type of the expression that ends at the byte offset `end` of the file with the
    /// index `file`. The type is only known if a dot follows the expression.
    pub fn type_before_dot(&self, file: usize, end: usize) -> Option<&Type> {
        self.base_types.iter().find(|(base, _)| base.ends_at(file, end)).map(|(_, ty)| ty)
    }
}
