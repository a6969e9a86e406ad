//! Finds which generated items a Rust program may use, by looking for their names in the program's
//! source. This search serves both the upgrade guide and the generator's `keep_used_in` option.

use std::path::{Path, PathBuf};

use express_parser::{Source, ToolError as Error};
use rustc_hash::{FxHashMap, FxHashSet};

use super::tokens::RustFile;
use crate::rust_names::FILE_HEADER;

/// The identifiers that occur in a Rust program, with their places. Strings and comments do not
/// count, apart from the examples in doc comments.
///
/// Pass it to [`Diff::to_rust`](crate::diff::Diff::to_rust) to list only the changes that may
/// affect the program.
#[derive(Clone, Debug, Default)]
pub struct Mentions {
    pub(super) files: Vec<RustFile>,
    /// Every occurrence of each word.
    words: FxHashMap<String, Vec<Mention>>,
    /// Maps a name to the aliases that the program declares for it, with `use … as` or `type`.
    aliases: FxHashMap<String, Vec<String>>,
}

/// One occurrence of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Mention {
    /// An index into [`Mentions::files`].
    pub file: usize,
    /// The index of the word among the file's tokens.
    pub token: usize,
}

/// How a word is used, as far as the tokens around it show.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role<'a> {
    /// A method call, as in `pipe.bore()`.
    Call,
    /// The word is the last segment of a path, such as `BORE` in `Pipe::BORE`. The field holds the
    /// previous segment, here `Pipe`.
    PathFrom(&'a str),
    /// The word may name a method or an associated constant, but the source does not show of which
    /// type. Examples are `BORE` in `$entity::BORE`, and `bore` in `column!(pipe, bore)`.
    AnyMember,
    /// Anything that cannot be a method or an associated constant, such as a variable or a field.
    Other,
}

/// The methods of [`Mentions`] that the code generator needs. They are in a trait that is exported
/// from the hidden module `tools`, so that they stay out of the stable API.
pub trait MentionsExtras {
    /// Adds the Rust files at `root`, as [`read`](Mentions::read) does. Unlike `read`, it does not
    /// fail on a folder that has no Rust files.
    fn add_path(&mut self, root: &Path) -> Result<(), Error>;

    /// Whether the program contains the identifier `word`.
    fn has(&self, word: &str) -> bool;

    /// Whether the program may use a method or an associated constant called `word`, of any type.
    fn has_member(&self, word: &str) -> bool;

    /// Whether the program may use the path `owner::word`, such as `Pipe::new`.
    fn has_path(&self, owner: &str, word: &str) -> bool;
}

impl MentionsExtras for Mentions {
    fn add_path(&mut self, root: &Path) -> Result<(), Error> {
        let mut pending = vec![root.to_owned()];
        // Symbolic links can form cycles, so each real folder is visited only once.
        let mut seen = FxHashSet::default();
        while let Some(path) = pending.pop() {
            let is_skipped = || {
                path.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."))
                    || path.join("CACHEDIR.TAG").exists()
            };
            if !path.is_dir() {
                if path == root || path.extension().is_some_and(|it| it == "rs") && path.is_file() {
                    let source = Source::read(&path)?;
                    self.add_file(source.name(), source.text());
                }
            } else if (path == root || !is_skipped()) && seen.insert(path.canonicalize().ok()) {
                let entries = path.read_dir().map_err(|error| Error::Io(path.clone(), error))?;
                let mut paths: Vec<PathBuf> = entries.flatten().map(|it| it.path()).collect();
                paths.sort();
                pending.extend(paths.into_iter().rev());
            }
        }
        Ok(())
    }

    fn has(&self, word: &str) -> bool {
        self.words.contains_key(word)
    }

    fn has_member(&self, word: &str) -> bool {
        self.of(word).any(|it| self.role(it) != Role::Other)
    }

    fn has_path(&self, owner: &str, word: &str) -> bool {
        let names = self.names_for(owner);
        self.has(owner)
            && self.of(word).any(|it| match self.role(it) {
                Role::PathFrom(name) => names.contains(&name),
                role => role == Role::AnyMember,
            })
    }
}

impl Mentions {
    /// Collects the identifiers of one Rust file, or of all the Rust files in a folder at any
    /// depth. It skips generated bindings, hidden folders and cargo's target folder.
    pub fn read(path: impl AsRef<Path>) -> Result<Mentions, Error> {
        let mut mentions = Mentions::default();
        mentions.add_path(path.as_ref())?;
        match mentions.words.is_empty() {
            true => Err(Error::Invalid(format!(
                "{} has no Rust source; give a .rs file, or a folder that contains some",
                path.as_ref().display()
            ))),
            false => Ok(mentions),
        }
    }

    /// Adds the identifiers in the text of one Rust file. It ignores a text that was generated from
    /// an EXPRESS schema.
    pub fn add(&mut self, source: &str) {
        self.add_file("", source);
    }

    fn add_file(&mut self, name: &str, text: &str) {
        if text.starts_with(FILE_HEADER) {
            return;
        }
        let file = RustFile::new(name, text);
        for token in (0..file.token_count()).filter(|&it| file.is_word(it)) {
            let word = file.at(token);
            let mention = Mention { file: self.files.len(), token };
            match self.words.get_mut(word) {
                Some(known) => known.push(mention),
                None => _ = self.words.insert(word.to_owned(), vec![mention]),
            }
            let original = match word {
                "as" if file.before(token, 2) != "<" => Some(file.before(token, 1)),
                "type" => aliased_type(&file, token),
                _ => None,
            };
            if let Some(original) = original.filter(|_| file.is_word(token + 1)) {
                let aliases = self.aliases.entry(original.to_owned()).or_default();
                aliases.push(file.at(token + 1).to_owned());
            }
        }
        self.files.push(file);
    }

    /// Returns every occurrence of `word`.
    pub(super) fn of(&self, word: &str) -> impl Iterator<Item = Mention> + use<'_> {
        self.words.get(word).into_iter().flatten().copied()
    }

    /// Returns `name`, followed by all the aliases that the program has for it.
    pub(super) fn names_for<'a>(&'a self, name: &'a str) -> Vec<&'a str> {
        let mut names = vec![name];
        let mut next = 0;
        while let Some(&name) = names.get(next) {
            for alias in self.aliases.get(name).into_iter().flatten() {
                if alias != "_" && !names.contains(&alias.as_str()) {
                    names.push(alias);
                }
            }
            next += 1;
        }
        names
    }

    pub(super) fn role(&self, Mention { file, token }: Mention) -> Role<'_> {
        let file = &self.files[file];
        match file.before(token, 1) {
            "." if matches!(file.at(token + 1), "(" | "::") => Role::Call,
            "::" => {
                let owner = file.before(token, 2);
                let is_plain = file.is_word(token.wrapping_sub(2))
                    && owner != "Self"
                    && file.before(token, 3) != "$";
                if is_plain { Role::PathFrom(owner) } else { Role::AnyMember }
            }
            _ if file.is_macro_argument(token) => Role::AnyMember,
            _ => Role::Other,
        }
    }
}

/// Returns the name of the type that a type alias stands for: `Pipe` for `type Tube<'m> =
/// plumbing::Pipe<'m>;`. `keyword` is the index of the token `type`.
fn aliased_type(file: &RustFile, keyword: usize) -> Option<&str> {
    let equals = Some(file.find(keyword, &["=", ";"])).filter(|&it| file.at(it) == "=")?;
    let mut end = file.find(equals, &["<", ";"]);
    if file.before(end, 1) == "::" {
        end -= 1;
    }
    Some(file.before(end, 1))
}
