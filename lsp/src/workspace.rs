//! Holds the texts of the open schemas, and decides with which settings and other files each schema
//! file is loaded.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use express_codegen::Project;
use express_codegen::project::{Entry, Settings};
use express_codegen::tools::{documentation_of, packs_of};
use express_lower::Knowledge;
use express_lower::descriptions::{Descriptions, Sources};
use express_lower::pack::Pack;
use express_parser::schema::Schema;
use express_parser::tools::{LoaderExtras, lexeme_ranges, schema_files_below, schema_files_in};
use express_parser::{Loader, Source};
use express_schemas::{Catalog, Entry as Published, Finder};
use rustc_hash::FxHashMap;

use crate::cache;
use crate::host::{BuiltIn, Host};
use crate::text::Encoding;

/// The state that schemas and models both need. A clone is a snapshot of the texts of the open
/// schemas. It shares the caches with the original.
#[derive(Clone)]
pub struct Workspace {
    pub host: Arc<Host>,
    pub encoding: Encoding,
    /// The folders that are open in the editor.
    pub folders: Vec<PathBuf>,
    /// The text of each open schema, by its real path. It takes the place of the file on disk.
    pub buffers: FxHashMap<PathBuf, Source>,
    /// The list of published schemas, such as IFC4.
    pub catalog: Rc<Catalog>,
    /// A cache of the texts of the built-in schemas, by short name.
    built_in_texts: Rc<RefCell<FxHashMap<&'static str, Source>>>,
    /// A cache of the summaries and notes that ship with the program, by the schema's short name.
    shipped_knowledge: Rc<RefCell<FxHashMap<String, Knowledge>>>,
}

/// Everything that is needed to load one schema.
pub struct Setup {
    pub loader: Loader,
    /// The `[[generate]]` table of `express.toml` that lists the schema, if there is one.
    pub entry: Option<Entry>,
    /// Why `express.toml` could not be used. The schema is then loaded without it.
    pub project_error: Option<String>,
}

/// Returns `path` without symbolic links, so that one file always has the same path. The file
/// itself need not exist.
pub fn real(path: &Path) -> PathBuf {
    let in_real_folder = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_real_folder).unwrap_or_else(|| path.to_owned())
}

/// Reads the `express.toml` in the folder of `file` or above it. The error is a message.
pub fn project_of(file: &Path) -> Result<Option<Project>, String> {
    let Some(folder) = file.parent().filter(|_| file.is_absolute()) else { return Ok(None) };
    Project::find(folder).map_err(|error| format!("express.toml is ignored. {error}"))
}

/// Returns the search folders and other settings that `project` has for the schema file at `path`.
fn settings_of(path: &Path, project: Option<&Project>) -> Settings {
    project.map(|it| it.settings_for(&[path.to_owned()])).unwrap_or_default()
}

/// Returns the `family` of the rule pack in `folder`. The pack's files may import their schema by
/// that name.
fn family_of(folder: &Path) -> Option<String> {
    Pack::read(folder).ok()?.family().map(str::to_owned)
}

/// Returns the `family` of each rule pack that the `express.toml` of `file` lists.
pub fn pack_families(file: &Path) -> Vec<String> {
    let project = project_of(file).ok().flatten();
    let packs = project.iter().flat_map(Project::entries).flat_map(packs_of);
    packs.filter_map(|it| family_of(it)).collect()
}

impl Workspace {
    pub fn new(host: Arc<Host>, encoding: Encoding, catalog: Catalog) -> Workspace {
        let (folders, buffers, built_in_texts, shipped_knowledge) = Default::default();
        let catalog = Rc::new(catalog);
        Workspace { host, encoding, folders, buffers, catalog, built_in_texts, shipped_knowledge }
    }

    /// Returns the editor's text of the file at the real path `path`, or else reads the file.
    pub fn read(&self, path: &Path) -> Option<Source> {
        self.buffers.get(path).cloned().or_else(|| Source::read(path).ok())
    }

    /// Whether every schema that is open in either workspace has the same text in both.
    pub fn has_same_texts(&self, other: &Workspace) -> bool {
        self.buffers.keys().chain(other.buffers.keys()).all(|path| {
            self.read(path).as_ref().map(Source::text)
                == other.read(path).as_ref().map(Source::text)
        })
    }

    /// Returns the real paths of the schema files that may belong together with `file`, nearest
    /// first: those beside it, in its project, in the editor's folders, and open in the editor.
    pub fn schema_files(&self, file: Option<&Path>) -> Vec<PathBuf> {
        let folder = file.filter(|it| it.is_absolute()).and_then(Path::parent);
        let mut files = folder.map(schema_files_in).unwrap_or_default();
        let mut folders = Vec::new();
        if let Some(project) = file.and_then(|it| project_of(it).ok()?) {
            let entries = project.entries().iter();
            files.extend(entries.flat_map(|it| it.files().iter().chain(it.rule_files())).cloned());
            folders = project.settings_for(&[]).search;
            folders.extend(project.entries().iter().flat_map(packs_of).cloned());
        }
        files.extend(folders.iter().chain(&self.folders).flat_map(|it| schema_files_below(it)));
        let mut seen = rustc_hash::FxHashSet::default();
        let files = files.iter().map(|it| real(it)).chain(self.buffers.keys().cloned());
        files.filter(|it| seen.insert(it.clone())).collect()
    }

    /// Returns the real paths of the schema files in the editor's folders, and of those that belong
    /// together with any open schema.
    pub fn all_schema_files(&self) -> Vec<PathBuf> {
        let mut open: Vec<&PathBuf> = self.buffers.keys().filter(|it| !cache::holds(it)).collect();
        open.sort_by_key(|it| it.parent());
        open.dedup_by_key(|it| it.parent());
        let mut files = self.schema_files(None);
        files.extend(open.into_iter().flat_map(|it| self.schema_files(Some(it))));
        files.sort();
        files.dedup();
        files
    }

    /// Returns a loader that has no input yet. It sees the editor's texts and the published schemas.
    pub fn loader(&self, settings: &Settings) -> Loader {
        let loader = settings.search.iter().fold(Loader::new(), Loader::search);
        let mut loader = settings.allow.iter().copied().fold(loader, Loader::allow);
        loader.extras().import_with(express_schemas::import);
        loader.extras().skip_digests();
        for (path, text) in &self.buffers {
            loader.extras().add_buffer(path.clone(), text.clone());
        }
        loader.strict(settings.strict)
    }

    /// Returns a loader for the schemas of a `[[generate]]` table. Returns `None` if the text of a
    /// published schema that the table names is not available.
    pub fn loader_for_entry(&self, project: &Project, entry: &Entry) -> Option<Loader> {
        let mut loader = self.loader(&project.settings_for(entry.schemas()));
        for schema in entry.schemas() {
            loader = match entry.files().contains(schema) {
                true => loader.file(schema),
                false => loader.source(self.text_of(self.catalog.named(schema.to_str()?).ok()??)?),
            };
        }
        Some(loader)
    }

    /// Returns a loader for just the schema file at `path`, whose text is `source`, and its imports.
    pub fn loader_for_file(&self, path: &Path, source: &Source) -> Loader {
        let project = project_of(path).ok().flatten();
        self.loader_with(path, source, &settings_of(path, project.as_ref()))
    }

    fn loader_with(&self, path: &Path, source: &Source, settings: &Settings) -> Loader {
        let loader = self.loader(settings);
        if path.is_absolute() { loader.file(path) } else { loader.source(source.clone()) }
    }

    /// Decides how to load the schema file at `path`, whose text is `source`.
    pub fn setup(&self, path: &Path, source: &Source) -> Setup {
        let (project, project_error) = match project_of(path) {
            Ok(project) => (project, None),
            Err(error) => (None, Some(error)),
        };
        // Finds the entry that has `wanted` among its `paths`, and a loader for the entry's schemas.
        let listing = |paths: fn(&Entry) -> &[PathBuf], wanted: &Path| {
            let project = project.as_ref()?;
            // Each of several versions is loaded alone, as if the project did not list it.
            let mut entries = project.entries().iter().filter(|it| !it.has_versions());
            let entry = entries.find(|it| paths(it).iter().any(|it| real(it) == wanted))?;
            Some((self.loader_for_entry(project, entry)?, Some(entry.clone())))
        };
        let settings = settings_of(path, project.as_ref());
        let alone = self.loader_with(path, source, &settings);
        let as_rules_for_built_in = || {
            let mut loader = alone.clone();
            let hosts = self.built_in_host(path, source, &settings.search)?;
            hosts.into_iter().for_each(|it| loader.extras().add_host(it));
            Some((loader, None))
        };
        let as_listed_rules = || {
            let folder = path.parent()?;
            let in_pack = || {
                let (loader, entry) = listing(packs_of, folder)?;
                // The files of a pack may import each other.
                Some((loader.search(folder), entry, family_of(folder)))
            };
            let listed =
                listing(Entry::rule_files, path).map(|(loader, entry)| (loader, entry, None));
            let (mut loader, entry, pack_family) = listed.or_else(in_pack)?;
            let names = entry.iter().flat_map(Entry::schemas).filter_map(|it| it.to_str());
            let mut aliases: Vec<String> = names.map(str::to_owned).collect();
            let family = aliases.iter().find_map(|it| self.catalog.entry(it)?.family.clone());
            aliases.extend(family.into_iter().chain(pack_family));
            loader.extras().add_rules(source.clone(), &aliases);
            Some((loader, entry))
        };
        let (loader, entry) = listing(Entry::files, path)
            .or_else(as_rules_for_built_in)
            .or_else(as_listed_rules)
            .unwrap_or((alone, None));
        Setup { loader, entry, project_error }
    }

    /// If the file at `path`, whose text is `source`, holds project rules for a built-in schema,
    /// returns the texts that the rules may import. The first is the built-in schema's text. For each
    /// other release that the rules name, a stand-in follows, such as
    /// `SCHEMA ifc2x3; USE FROM IFC4; END_SCHEMA;`.
    ///
    /// A loader that gets these texts through `add_host` resolves the rules as
    /// `express validate --rules` does.
    fn built_in_host(
        &self,
        path: &Path,
        source: &Source,
        search: &[PathBuf],
    ) -> Option<Vec<Source>> {
        let releases = releases_used_by_rules(source.text())?;
        let built_in = &self.host.built_in;
        let by_name = |name: &String| {
            built_in.iter().find(|it| it.schema.answers_to(name) || it.name == name)
        };
        // The files of a rule pack name a whole family, such as `ifc`. Take its latest release.
        let by_family = |name: &String| {
            let family = |it: &BuiltIn| self.catalog.entry(it.name)?.family.as_ref();
            built_in.iter().rfind(|it| family(it) == Some(name))
        };
        let host =
            releases.iter().find_map(by_name).or_else(|| releases.iter().find_map(by_family))?;
        let name = host.schema.name();
        // As with any import, the user's own copy of the schema takes precedence.
        let beside = path.parent().filter(|_| path.is_absolute()).map(schema_files_in);
        let files = search.iter().map(|it| schema_files_below(it)).chain(beside).flatten();
        let own =
            files.filter_map(|it| self.read(&real(&it))).find(|it| starts_schema(it.text(), name));
        let mut texts = vec![own.unwrap_or_else(|| self.built_in_text(host))];
        let published = self.catalog.schema_names().unwrap_or_default();
        let others =
            releases.iter().filter(|it| published.contains(it) && !it.eq_ignore_ascii_case(name));
        for other in others {
            let text = format!("SCHEMA {other}; USE FROM {name}; END_SCHEMA;");
            texts.push(Source::new(format!("the release {other}"), &text));
        }
        Some(texts)
    }

    /// Returns the text of a published schema, or `None` if it is not on this computer.
    pub fn text_of(&self, published: &Published) -> Option<Source> {
        match self.host.built_in.iter().find(|it| it.name == published.name) {
            Some(built_in) => Some(self.built_in_text(built_in)),
            None => Finder::in_current_folder().text_of(published).ok()?,
        }
    }

    /// Returns the published text of a built-in schema, or else just its declarations. A text that
    /// is in no file is written to the cache, so that the editor can go to a definition in it.
    fn built_in_text(&self, built_in: &BuiltIn) -> Source {
        let find = || {
            let entry = self.catalog.entry(built_in.name);
            let text = match entry.and_then(|it| Finder::in_current_folder().text_of(it).ok()?) {
                Some(source) if Path::new(source.name()).is_file() => return source,
                Some(embedded) => embedded.text().to_owned(),
                None => built_in.declarations(),
            };
            let name = format!("{}.exp", built_in.schema.name());
            let path = cache::write(&name, &text);
            Source::new(path.map_or(name, |it| it.display().to_string()), &text)
        };
        self.built_in_texts.borrow_mut().entry(built_in.name).or_insert_with(find).clone()
    }

    /// Gathers the descriptions of `schema`: its remarks, the summaries that ship with the program,
    /// and what `entry` of `express.toml` adds. `names` are the names of all loaded schemas.
    pub fn descriptions(
        &self,
        schema: &mut Schema,
        names: &[&str],
        entry: Option<&Entry>,
    ) -> Descriptions {
        let published = names.iter().find_map(|name| {
            let declares =
                |it: &&Published| it.declares.iter().any(|it| it.eq_ignore_ascii_case(name));
            self.catalog.entries.iter().find(declares).map(|it| (it, *name))
        });
        let mut knowledge = Knowledge::default();
        let own_name = schema.name.clone();
        if let Some((published, name)) = published {
            let read = || self.catalog.knowledge_with_descriptions(published).unwrap_or_default();
            let mut cache = self.shipped_knowledge.borrow_mut();
            knowledge = cache.entry(published.name.clone()).or_insert_with(read).clone();
            // Some summaries apply to one release only, and are picked by `schema.name`. If the user's
            // schema imports the published schema, borrow the published name while reading them.
            name.clone_into(&mut schema.name);
        }
        let read = |knowledge: &Knowledge, folders: &[PathBuf]| {
            Descriptions::read(schema, knowledge, &Sources { folders, has_remarks: true }).ok()
        };
        // Reading fails if the project describes a name that the user has just removed from the
        // schema. Hovers then go without the project's descriptions.
        let with_project =
            entry.and_then(|it| documentation_of(it).ok()).and_then(|(own, folders)| {
                let mut all = knowledge.clone();
                all.add(own);
                read(&all, folders)
            });
        let descriptions = with_project.or_else(|| read(&knowledge, &[])).unwrap_or_default();
        schema.name = own_name;
        descriptions
    }
}

/// Returns the lower-case schema names after each `USE FROM` of `text`. Returns `None` if `text`
/// declares an entity, a type or a subtype constraint, because project rules may not do so.
fn releases_used_by_rules(text: &str) -> Option<Vec<String>> {
    let mut releases = Vec::new();
    let mut previous = [""; 2];
    for word in lexeme_ranges(text).map(|it| &text[it]) {
        let is_one_of = |all: &[&str]| all.iter().any(|it| it.eq_ignore_ascii_case(word));
        if is_one_of(&["END_ENTITY", "END_TYPE", "END_SUBTYPE_CONSTRAINT"]) {
            return None;
        }
        if previous[0].eq_ignore_ascii_case("USE") && previous[1].eq_ignore_ascii_case("FROM") {
            releases.push(word.to_ascii_lowercase());
        }
        previous = [previous[1], word];
    }
    Some(releases)
}

/// Whether the first schema in `text` is called `name`.
fn starts_schema(text: &str, name: &str) -> bool {
    let words = lexeme_ranges(text).map(|it| &text[it]);
    let mut head = words.skip_while(|it| !it.eq_ignore_ascii_case("SCHEMA"));
    head.nth(1).is_some_and(|it| it.eq_ignore_ascii_case(name))
}
