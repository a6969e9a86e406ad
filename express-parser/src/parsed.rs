//! Collects the files of a schema as the loader parses them, one after another.

use crate::diagnostic::Diagnostic;
use crate::source::Source;
use crate::syntax::{self, FileRole, ParsedFile, PartialFile};

/// Says what the loader does with a file that has syntax errors.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FaultyFiles {
    LeaveOut,
    /// The file is loaded with as many of its declarations as can be parsed or repaired.
    Repair,
}

/// The files that have been parsed so far, and the problems that were found in them.
pub(crate) struct Parsed {
    pub files: Vec<ParsedFile>,
    pub diagnostics: Vec<Diagnostic>,
    pub faulty_files: FaultyFiles,
}

impl Parsed {
    /// Parses `source` and appends it to `files`, unless a file with the same text is already there.
    pub fn add(&mut self, source: Source, role: FileRole) {
        if self.files.iter().any(|file| file.source.text() == source.text()) {
            return;
        }
        let parse = match self.faulty_files {
            FaultyFiles::LeaveOut => syntax::parse_partial,
            FaultyFiles::Repair => syntax::parse_repaired,
        };
        let PartialFile { tree, remarks, errors } = parse(&source, self.files.len() as u32);
        if errors.is_empty() || self.faulty_files == FaultyFiles::Repair {
            self.files.push(ParsedFile { source, tree, remarks, role });
        }
        self.diagnostics.extend(errors);
    }
}
