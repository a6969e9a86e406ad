//! Chooses the schema of a model from the model's header.
//!
//! The first choice is a schema that `express.toml` lists. The second is a published schema, such
//! as IFC4. The last is any schema file of the workspace that has the right name.

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use express_codegen::Project;
use express_codegen::project::Entry;
use express_codegen::tools::documentation_of;
use express_parser::Loader;
use express_parser::tools::{Coverage, LoaderExtras, SymbolKind};
use express_schemas::{Entry as Published, Finder};
use rustc_hash::FxHashMap;

use super::validation::{OwnSchema, Rules};
use super::vocabulary::Vocabulary;
use crate::outlines::Outlines;
use crate::workspace::{Workspace, project_of, real};

/// The schema that was chosen for a model.
pub struct Choice {
    /// The schema's names and descriptions. There are none if the schema's text is not available.
    pub vocabulary: Vocabulary,
    /// What to validate the model with. The error says why no schema was found.
    pub rules: Result<Arc<Rules>, String>,
    /// Messages about things that may make the findings incomplete or wrong, such as a mistake in
    /// `express.toml`. They are shown with the findings.
    pub warnings: Vec<String>,
    /// Whether the model has a published schema and no project rules. No edit of a schema file can
    /// then change the choice.
    pub is_fixed: bool,
}

/// A cache of choices, by the model's folder and the strings of its FILE_SCHEMA.
#[derive(Default)]
pub struct Choices(FxHashMap<(Option<PathBuf>, Vec<String>), Rc<Choice>>);

impl Choices {
    /// Returns the choice for the model at `path`, whose FILE_SCHEMA has the strings `header`.
    pub fn of(
        &mut self,
        path: &Path,
        header: Vec<String>,
        workspace: &Workspace,
        outlines: &mut Outlines,
    ) -> Rc<Choice> {
        let key = (path.parent().map(Path::to_owned), header);
        let choose =
            |(_, header): &(_, Vec<String>)| Rc::new(choose(path, header, workspace, outlines));
        self.0.entry(key).or_insert_with_key(choose).clone()
    }

    /// Drops the choices for which `is_wanted` returns `false`.
    pub fn retain(&mut self, is_wanted: impl Fn(&Rc<Choice>) -> bool) {
        self.0.retain(|_, choice| is_wanted(choice));
    }
}

fn choose(
    path: &Path,
    header: &[String],
    workspace: &Workspace,
    outlines: &mut Outlines,
) -> Choice {
    let catalog = &workspace.catalog;
    let identifiers: Vec<&str> = header.iter().map(String::as_str).collect();
    let published = catalog.choose(&identifiers).ok().flatten().map(|it| it.entry);
    // A string of FILE_SCHEMA is a name, which may be followed by numbers in braces.
    let names = header.iter().filter_map(|it| it.trim().split([' ', '{']).next());
    let names: Vec<&str> = names.filter(|it| !it.is_empty()).collect();
    let mut declares = |file: &Path| {
        let outline = outlines.of(&real(file), workspace);
        names.iter().any(|name| outline.declares(name))
    };
    let mut warnings = Vec::new();
    let project = project_of(path).map_err(|message| warnings.push(message)).ok().flatten();
    // An entry with several versions is passed over. The version that the header names is then found
    // below, like any other schema file of the project.
    let mut entries = project.iter().flat_map(Project::entries).filter(|it| !it.has_versions());
    let entry = entries.find(|entry| {
        let is_published = |name: &PathBuf| {
            let named = name.to_str().and_then(|it| catalog.named(it).ok()?);
            named.zip(published).is_some_and(|(named, published)| named.name == published.name)
        };
        let has_alias = || {
            let aliases = documentation_of(entry).map(|it| it.0.aliases).unwrap_or_default();
            aliases.iter().any(|alias| names.iter().any(|it| it.eq_ignore_ascii_case(alias)))
        };
        match entry.files() {
            [] => entry.schemas().iter().any(is_published),
            files => files.iter().any(|it| declares(it)) || has_alias(),
        }
    });
    let is_copy_of_published = |file: &PathBuf| {
        workspace.read(&real(file)).is_some_and(|it| catalog.entry_of(&it).is_some())
    };
    let mut missing_text = None;
    // The loader of the user's own schema. It is `None` if the model has a published schema.
    let own = match (project.as_ref().zip(entry), published) {
        (Some((project, entry)), _)
            if published.is_none() || !entry.files().iter().all(is_copy_of_published) =>
        {
            missing_text = missing_text_of(entry, workspace);
            workspace.loader_for_entry(project, entry)
        }
        (_, Some(_)) => None,
        _ => {
            let mut files = workspace.schema_files(Some(path)).into_iter();
            files.find(|it| declares(it)).and_then(|file| {
                let rival = files.find(|it| it.parent() == file.parent() && declares(it));
                warnings.extend(rival.map(|rival| {
                    let [used, unused] =
                        [&file, &rival].map(|it| it.file_name().unwrap_or_default().display());
                    format!(
                        "the model is validated with {used}, but {unused} declares its schema too; \
                         list the right file in express.toml"
                    )
                }));
                Some(workspace.loader_for_file(&file, &workspace.read(&file)?))
            })
        }
    };
    let loader = own.clone().or_else(|| Some(Loader::new().source(workspace.text_of(published?)?)));
    let vocabulary = loader.and_then(|it| vocabulary(it, entry, workspace)).unwrap_or_default();
    let is_fixed =
        own.is_none() && published.is_some() && entry.is_none_or(|it| it.rule_files().is_empty());
    let rules = match (missing_text, own.is_some() || published.is_some(), names.first()) {
        (Some(message), ..) => Err(message),
        (None, true, _) => Ok(Arc::new(rules(own, published, entry, workspace, &mut warnings))),
        (None, false, Some(name)) => Err(format!(
            "its schema {name} was not found; \
             put the schema's .exp file beside the model, or list it in express.toml"
        )),
        (None, false, None) => Err("no schema name can be read from its header; check \
             FILE_SCHEMA and the text before it"
            .to_owned()),
    };
    let rules = rules.map_err(|why| format!("the model is not validated, because {why}"));
    Choice { vocabulary, rules, warnings, is_fixed }
}

/// If `entry` names a published schema whose text is not on this computer, returns a message that
/// says how to fetch it. The listing of a built-in schema will not do, because it has no rules.
fn missing_text_of(entry: &Entry, workspace: &Workspace) -> Option<String> {
    let names = entry.schemas().iter().filter(|it| !entry.files().contains(it));
    let mut published = names.filter_map(|it| workspace.catalog.named(it.to_str()?).ok()?);
    published.find_map(|it| Finder::in_current_folder().require(it).err())
}

/// Loads the schema for hovers and hints. A schema that has errors is still useful for those.
fn vocabulary(
    mut loader: Loader,
    entry: Option<&Entry>,
    workspace: &Workspace,
) -> Option<Vocabulary> {
    loader.extras().skip_digests();
    loader.extras().skip_lints();
    let mut analysis = loader.analyse(Coverage::GivenFiles, &mut |_| true).ok()??;
    let schemas = analysis.symbols.iter().take_while(|it| it.kind == SymbolKind::Schema);
    let names: Vec<&str> = schemas.map(|it| it.name.as_str()).collect();
    let descriptions = workspace.descriptions(&mut analysis.schema, &names, entry);
    Some(Vocabulary::new(analysis.schema, descriptions))
}

/// Gathers what the validator needs. Adds a message to `warnings` for each file of `entry` that
/// cannot be used.
fn rules(
    own: Option<Loader>,
    published: Option<&Published>,
    entry: Option<&Entry>,
    workspace: &Workspace,
    warnings: &mut Vec<String>,
) -> Rules {
    let knowledge = entry.map(documentation_of).transpose().unwrap_or_else(|error| {
        warnings.push(format!("the knowledge that express.toml gives is ignored. {error}"));
        None
    });
    let knowledge = knowledge.map(|it| it.0).unwrap_or_default();
    let mut project_rules = Vec::new();
    for file in entry.iter().flat_map(|it| it.rule_files()) {
        match workspace.read(&real(file)) {
            Some(source) => project_rules.push(source),
            None => warnings.push(format!(
                "the rules of {} are not checked, because the file cannot be read",
                file.display()
            )),
        }
    }
    Rules {
        // `validate` accepts a schema that has warnings, whatever express.toml says.
        own_schema: own.map(|loader| OwnSchema::new(loader.strict(false), knowledge)),
        project_rules,
        names: published
            .iter()
            .flat_map(|it| it.family.iter().chain([&it.name]))
            .cloned()
            .collect(),
        search: entry.map(|it| it.settings().search.clone()).unwrap_or_default(),
    }
}
