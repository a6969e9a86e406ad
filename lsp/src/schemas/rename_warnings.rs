//! Finds the places where a rename may change what a schema means, although `express check` would
//! report nothing new. The user is told about them, and decides.

use std::cell::LazyCell;

use express_parser::code::Subject;
use express_parser::tools::{StringUse, SymbolId, SymbolKind, file_of, lexeme_ranges, span_of};
use express_parser::{Code, Span};

use super::checked::Checked;
use crate::workspace::Workspace;

/// For each kind of warning, the file name and the line of the first place that needs it.
#[derive(Default)]
pub struct Warnings {
    /// A string that keeps the old name, and that may become part of a type's name at run time, as
    /// in `is_a(x, 'PIPE')`.
    unchanged_string: Option<String>,
    /// A rule that uses a changed string as data, as in `name = kind` with `kind := 'PLANT.PIPE'`.
    changed_data: Option<String>,
    /// An import that names the declaring schema, but does not find it. The importing file is not
    /// changed.
    failed_import: Option<String>,
}

/// A byte of one of the loaded files.
#[derive(Clone, Copy)]
struct Byte {
    file: usize,
    offset: usize,
}

impl Byte {
    fn start_of(span: Span) -> Byte {
        Byte { file: file_of(span), offset: span.range().start }
    }

    fn is_in(self, span: Span) -> bool {
        self.file == file_of(span) && span.range().contains(&self.offset)
    }
}

impl Warnings {
    /// Examines the strings of `checked`, in which `symbol` is to lose the name `old`.
    pub fn look_at_strings(
        &mut self,
        checked: &Checked,
        symbol: SymbolId,
        old: &str,
        workspace: &Workspace,
    ) {
        let declared = &checked.analysis.symbols[symbol];
        let can_be_in_string = declared.kind == SymbolKind::Schema
            || matches!(declared.subject, Some(Subject::Named(_) | Subject::Attribute(_)));
        if !can_be_in_string {
            return;
        }
        let uses = LazyCell::new(|| checked.analysis.string_uses());
        let find_use = |string: Byte, is_wanted: fn(&StringUse) -> bool| {
            let is_used_so =
                |place: &Byte| uses.iter().any(|it| is_wanted(it) && place.is_in(it.span));
            checked.places_that_read(string).into_iter().find(is_used_so)
        };
        let location = |it: Byte| checked.location_in(it.file, it.offset);
        if self.changed_data.is_none() {
            let changed = checked.uses_of(symbol).filter(|it| it.is_in_string);
            let mut changed = changed.filter(|it| checked.spelling(it).eq_ignore_ascii_case(old));
            let found = changed.find_map(|it| find_use(Byte::start_of(it.span), |it| it.is_data));
            self.changed_data = found.map(location);
        }
        if self.unchanged_string.is_none() {
            // Data often has the same word as a name, but rarely in upper case. So a string in any
            // other letter case counts only if it is known to reach TYPEOF, ROLESOF or USEDIN.
            let found = checked.unlinked_parts(old).find(|&(place, part)| {
                (!part.contains(char::is_lowercase)
                    || find_use(place, |it| it.is_type_name).is_some())
                    && !checked.is_published(place.file, workspace)
            });
            self.unchanged_string = found.map(|it| location(it.0));
        }
    }

    /// Examines the imports of `checked`, which was loaded without the file that declares the name
    /// `old`. `schemas` are the names of the schemas in the declaring file.
    pub fn look_at_imports(&mut self, checked: &Checked, schemas: &[String], old: &str) {
        let problems = &checked.analysis.problems;
        let not_found = problems.diagnostics.iter().filter(|it| it.code() == Code::SchemaNotFound);
        let import = not_found.filter_map(span_of).find(|&span| {
            let name = &problems.sources[file_of(span)].text()[span.range()];
            schemas.iter().any(|it| it.eq_ignore_ascii_case(name))
        });
        let old = old.to_ascii_lowercase();
        if let Some(import) = import
            && problems.sources.iter().any(|it| it.text().to_ascii_lowercase().contains(&old))
        {
            self.failed_import.get_or_insert_with(|| checked.location(import));
        }
    }

    /// Returns the messages for the user. There are none if only the letter case changes.
    pub fn messages(self, old: &str, new: &str) -> Vec<String> {
        if old.eq_ignore_ascii_case(new) {
            return Vec::new();
        }
        let upper = old.to_ascii_uppercase();
        let unchanged_string = self.unchanged_string.map(|place| {
            format!(
                "A string at {place} still says `{upper}`. If a rule uses it as the name of \
                 `{new}`, change it and any similar strings by hand."
            )
        });
        let changed_data = self.changed_data.map(|place| {
            format!(
                "The rename changes a string that is used as data at {place}. If your models \
                 still have `{upper}` in that data, give the rule a string with the old name."
            )
        });
        let failed_import = self.failed_import.map(|place| {
            format!(
                "The import at {place} does not find its schema, so any use of `{old}` there is not \
                 renamed. Undo the rename, add the schema's folder to `search` in express.toml, \
                 and rename again."
            )
        });
        [unchanged_string, changed_data, failed_import].into_iter().flatten().collect()
    }
}

impl Checked {
    /// Returns the places that read the string at `string`. The first is `string` itself. If the
    /// string is part of a constant, the uses of that constant follow, and so on.
    fn places_that_read(&self, string: Byte) -> Vec<Byte> {
        let symbols = self.analysis.symbols.iter().enumerate();
        let mut constants: Vec<_> =
            symbols.filter(|it| it.1.kind == SymbolKind::Constant).collect();
        let mut places = vec![string];
        let mut next = 0;
        while let Some(&place) = places.get(next) {
            for (id, _) in constants.extract_if(.., |it| place.is_in(it.1.extent)) {
                places.extend(self.uses_of(id).map(|it| Byte::start_of(it.span)));
            }
            next += 1;
        }
        places
    }

    /// Returns the dot-separated parts of strings that spell `name` in any letter case, and that
    /// are not known to name anything. Each comes with the place where it starts.
    fn unlinked_parts<'a>(&'a self, name: &'a str) -> impl Iterator<Item = (Byte, &'a str)> {
        let sources = self.analysis.problems.sources.iter().enumerate();
        let parts = sources.flat_map(|(file, source)| {
            let text = source.text();
            let strings = lexeme_ranges(text).filter(move |it| text[it.start..].starts_with('\''));
            strings.flat_map(move |string| {
                let mut next = string.start;
                text[string].split(['\'', '.']).map(move |part| {
                    let offset = next;
                    next += part.len() + 1;
                    (Byte { file, offset }, part)
                })
            })
        });
        parts.filter(move |(place, part)| {
            part.eq_ignore_ascii_case(name)
                && self.analysis.occurrences_at(place.file, place.offset).is_empty()
        })
    }
}
