//! Finds the generated items that a Rust program may use, by looking for their names in its source.

use std::path::Path;

use express_parser::{Source, ToolError as Error};
use rustc_hash::FxHashSet;

use crate::outline::Outline;
use crate::rust_names::{method_name, type_name};

/// The identifiers that occur in a Rust program, outside its `//` comments and its strings.
///
/// Pass it to [`Diff::to_rust`](crate::diff::Diff::to_rust) to list only the changes that may
/// affect the program.
#[derive(Clone, Debug, Default)]
pub struct Mentions {
    words: FxHashSet<String>,
    /// Each pair of identifiers that the program joins with `::`, such as `Pipe::new`.
    paths: FxHashSet<String>,
}

impl Mentions {
    /// Collects the identifiers of one Rust file, or of all the Rust files in a folder at any
    /// depth. It skips generated files, hidden folders and cargo's target folder.
    pub fn read(path: impl AsRef<Path>) -> Result<Mentions, Error> {
        let root = path.as_ref();
        let mut mentions = Mentions::default();
        let mut pending = vec![root.to_owned()];
        while let Some(path) = pending.pop() {
            let is_hidden =
                path.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."));
            if path.is_dir()
                && (path == root
                    || !is_hidden && !path.is_symlink() && !path.join("CACHEDIR.TAG").exists())
            {
                let entries = path.read_dir().map_err(|error| Error::Io(path.clone(), error))?;
                pending.extend(entries.flatten().map(|it| it.path()));
            } else if path == root
                || path.extension().is_some_and(|it| it == "rs") && path.is_file()
            {
                mentions.add(Source::read(&path)?.text());
            }
        }
        match mentions.words.is_empty() {
            true => Err(Error::Invalid(format!(
                "{} has no Rust source; give a .rs file, or a folder that contains some",
                root.display()
            ))),
            false => Ok(mentions),
        }
    }

    /// Adds the identifiers in the text of one Rust file. It ignores a text that starts with `//
    /// @generated`.
    pub fn add(&mut self, source: &str) {
        for line in source.lines().filter(|_| !source.starts_with("// @generated")) {
            let outside_strings: Vec<&str> = line.split('"').step_by(2).collect();
            let line = outside_strings.join(" ");
            let line = line.split("//").next().unwrap_or_default();
            for path in line.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c)) {
                let words: Vec<&str> = path.split(':').filter(|it| !it.is_empty()).collect();
                self.paths.extend(words.windows(2).map(|it| it.join("::")));
                self.words.extend(words.into_iter().map(str::to_owned));
            }
        }
    }

    pub(super) fn has(&self, word: &str) -> bool {
        self.words.contains(word)
    }

    pub(super) fn has_path(&self, owner: &str, name: &str) -> bool {
        self.paths.contains(&format!("{owner}::{name}"))
    }

    /// Returns the EXPRESS names of the entities and types that the program can get values of.
    /// These are the ones that it names, and the result types of the accessors that it may call on
    /// them.
    pub(super) fn reach<'a>(&self, outline: &'a Outline) -> FxHashSet<&'a str> {
        let names = outline
            .entities
            .iter()
            .map(|it| it.name.as_str())
            .chain(outline.types.iter().map(|it| it.name.as_str()));
        let mut pending: Vec<&str> = names.filter(|it| self.has(&type_name(it))).collect();
        let mut reached = FxHashSet::default();
        while let Some(name) = pending.pop() {
            if let Some(entity) = outline.entity(name).filter(|_| !reached.contains(name)) {
                let members = outline
                    .members(entity)
                    .into_iter()
                    .filter(|it| self.has(&method_name(it.name)));
                pending.extend(members.filter_map(|it| Some(it.attribute?.ty.name.as_str())));
            }
            reached.insert(name);
        }
        reached
    }
}
