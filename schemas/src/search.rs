//! Finds the files of published schemas on this computer.

use std::path::{Path, PathBuf};

use express_parser::Source;
use express_parser::tools::schema_files_in;

use crate::catalog::Catalog;
use crate::manifest::Entry;

/// Returns the cache folder: `EXPRESS_CACHE`, or else `express` in the platform's cache folder.
pub fn cache_folder() -> Option<PathBuf> {
    let variable = |name| std::env::var_os(name).filter(|it| !it.is_empty()).map(PathBuf::from);
    let platform = || match std::env::consts::OS {
        "windows" => variable("LOCALAPPDATA"),
        "macos" => Some(variable("HOME")?.join("Library/Caches")),
        _ => variable("XDG_CACHE_HOME").or_else(|| Some(variable("HOME")?.join(".cache"))),
    };
    variable("EXPRESS_CACHE").or_else(|| Some(platform()?.join("express")))
}

/// The environment variables that affect which schema file is found.
pub const VARIABLES: [&str; 3] = ["EXPRESS_CACHE", "EXPRESS_MANIFEST", "EXPRESS_SCHEMA_PATH"];

/// Returns the schema that `USE FROM name` imports, or `None` if the manifest has no such name. If
/// the schema is listed but its file is missing, the error says how to fetch it.
pub fn import(name: &str) -> Result<Option<Source>, String> {
    let catalog = Catalog::built_in().map_err(|it| it.to_string())?;
    let entry = catalog.named(name).map_err(|it| it.to_string())?;
    entry.map(|it| Finder::in_current_folder().require(it)).transpose()
}

/// The list of local files that may hold a published schema, in search order.
pub struct Finder(Vec<PathBuf>);

impl Finder {
    /// Lists the `.exp` files in these places:
    ///
    /// - the folder `schemas` and its direct subfolders;
    /// - each folder on `EXPRESS_SCHEMA_PATH` and its direct subfolders;
    /// - the cache.
    ///
    /// `EXPRESS_SCHEMA_PATH` may also list single files.
    pub fn new(schemas: &Path) -> Finder {
        let listed = std::env::var_os("EXPRESS_SCHEMA_PATH");
        let mut files = Vec::new();
        for root in
            [schemas.to_owned()].into_iter().chain(listed.iter().flat_map(std::env::split_paths))
        {
            let mut inner: Vec<PathBuf> =
                root.read_dir().into_iter().flatten().flatten().map(|it| it.path()).collect();
            inner.sort();
            files.extend(root.is_file().then(|| root.clone()));
            files.extend([root].iter().chain(&inner).flat_map(|it| schema_files_in(it)));
        }
        files.extend(cache_folder().iter().flat_map(|it| schema_files_in(it)));
        Finder(files)
    }

    /// Calls [`Finder::new`] for the folder `schemas` in the current directory.
    pub fn in_current_folder() -> Finder {
        Finder::new(Path::new("schemas"))
    }

    /// Returns the source of the schema `entry`. This project's own schemas are embedded in the
    /// program, and are returned from there. For any other schema, this calls
    /// [`find`](Finder::find).
    pub fn text_of(&self, entry: &Entry) -> Result<Option<Source>, String> {
        match crate::embedded::embedded(&entry.file).filter(|_| entry.fingerprint.is_none()) {
            Some(text) => Ok(Some(Source::new(&entry.file, text))),
            None => self.find(entry),
        }
    }

    /// Like [`text_of`](Finder::text_of), but a missing file is an error that says how to fetch it.
    pub fn require(&self, entry: &Entry) -> Result<Source, String> {
        let absent = || {
            format!(
                "the text of {} is not available; run `express fetch {}`",
                entry.title(),
                entry.name
            )
        };
        self.text_of(entry)?.ok_or_else(absent)
    }

    /// Reads the first file in the search order whose file name matches `entry`. Does not check the
    /// file's content against the entry's fingerprint, which is a hash of the expected schema.
    pub fn first_candidate(&self, entry: &Entry) -> Option<Source> {
        Source::read(self.0.iter().find(|it| is_named(it, entry))?).ok()
    }

    /// Finds the file whose content matches the entry's fingerprint (a hash of the schema's
    /// tokens), whatever the file is called.
    ///
    /// If no file matches, it returns `Ok(None)`. But if some file has the entry's file name and
    /// different content, it returns an error instead.
    pub fn find(&self, entry: &Entry) -> Result<Option<Source>, String> {
        let (named, others): (Vec<_>, Vec<_>) = self.0.iter().partition(|it| is_named(it, entry));
        let mut wrong_file = None;
        for path in named {
            let source = Source::read(path).map_err(|_| "it cannot be read".to_owned());
            match source.and_then(|source| entry.verify(&source).map(|()| source)) {
                Ok(source) => return Ok(Some(source)),
                Err(why) => {
                    _ = wrong_file.get_or_insert(format!(
                        "{} is not the schema of `{}`: {why}",
                        path.display(),
                        entry.name
                    ))
                }
            }
        }
        let declares = entry.declares.as_deref().unwrap_or_default().to_ascii_lowercase();
        let is_it = |it: &Source| {
            it.text().to_ascii_lowercase().contains(&declares) && entry.verify(it).is_ok()
        };
        let found = others.into_iter().flat_map(Source::read).find(is_it);
        wrong_file.filter(|_| found.is_none()).map_or(Ok(found), Err)
    }
}

fn is_named(path: &Path, entry: &Entry) -> bool {
    path.file_name().is_some_and(|it| it.eq_ignore_ascii_case(&entry.file))
}
