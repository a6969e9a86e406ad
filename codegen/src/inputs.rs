//! Reads the schemas that were added to a builder, and recognises published schemas among them.

use std::path::{Path, PathBuf};

use express_lower::Knowledge;
use express_parser::schema::Schema;
use express_parser::tools::LoaderExtras;
use express_parser::{Loader, Source, ToolError as Error};
use express_schemas::{Catalog, Finder};

use crate::places::Places;

/// A schema that was added to a builder.
#[derive(Clone, Debug)]
pub(crate) enum Input {
    File(PathBuf),
    Text(Source),
    /// The name of a published schema, as `express schemas` lists it.
    Published(String),
}

impl Input {
    /// Returns the input for a name that a user wrote. A bare name is that of a published schema,
    /// unless a file in `home` has that name.
    pub fn named(name: &Path, home: &Path) -> Input {
        match name.to_str().filter(|it| !it.contains(['.', '/', '\\']) && !home.join(it).is_file())
        {
            Some(name) => Input::Published(name.to_owned()),
            None => Input::File(home.join(name)),
        }
    }
}

/// The schemas that were added to a builder, after they have been read but before they are resolved
/// and optimised.
#[derive(Default)]
pub(crate) struct Gathered {
    pub loader: Loader,
    /// This crate's built-in facts about the first input, such as its known defects. It is empty
    /// unless that input is a published schema.
    pub knowledge: Knowledge,
    /// The name under which the first input is published, such as `ifc4`.
    pub published_name: Option<String>,
    /// The file names of the inputs that are published schemas.
    pub published: Vec<String>,
    /// The names by which a project's own rules and rule packs may refer to the schema, in addition
    /// to the name in its `SCHEMA` declaration.
    pub names: Vec<String>,
}

impl Gathered {
    /// Returns a short name for `schema`, which was loaded from these inputs. It is the published
    /// name or else the declared one, in a form that can be part of a Rust identifier.
    pub fn label(&self, schema: &Schema) -> String {
        let name = self.published_name.as_ref().unwrap_or(&schema.name).to_ascii_lowercase();
        // The label names a Cargo feature, and every generated crate has these features already.
        let suffix =
            if ["default", "js", "serde", "xml"].contains(&name.as_str()) { "_schema" } else { "" };
        name.replace(|it: char| !it.is_ascii_alphanumeric(), "_") + suffix
    }
}

/// Reads the schemas in `inputs` and adds them to `loader`. Also adds `rules`, which are the user's
/// own rule files.
///
/// An input can be just the name of a well-known schema, such as IFC4. That schema's file is then
/// searched for in several places, including `home/schemas/`.
pub(crate) fn gather(
    mut loader: Loader,
    inputs: &[Input],
    rules: &[Source],
    home: &Path,
    places: &Places,
) -> Result<Gathered, Error> {
    let catalog = Catalog::built_in()?;
    let mut knowledge = Knowledge::default();
    let mut published = Vec::new();
    let mut published_name = None;
    let mut names = Vec::new();
    for (position, input) in inputs.iter().enumerate() {
        let source = match input {
            Input::File(path) => Source::read(path)?,
            Input::Text(source) => source.clone(),
            Input::Published(name) => {
                let unknown =
                    || format!("there is no published schema `{name}`; {}", catalog.advice(name));
                let entry = catalog.named(name)?.ok_or_else(|| places.error(name, unknown()))?;
                Finder::new(&home.join("schemas"))
                    .require(entry)
                    .map_err(|it| places.error(name, it))?
            }
        };
        if let Some(entry) = catalog.entry_of(&source) {
            published.push(source.name().to_owned());
            if position == 0 {
                published_name = Some(entry.name.clone());
                knowledge = catalog.knowledge_with_descriptions(entry)?;
                names = knowledge
                    .aliases
                    .iter()
                    .chain([&entry.name])
                    .chain(&entry.family)
                    .cloned()
                    .collect();
            }
        }
        loader = loader.source(source);
    }
    if published.len() == inputs.len() && rules.is_empty() {
        loader.extras().skip_lints();
    }
    for source in rules {
        loader.extras().add_rules(source.clone(), &names);
    }
    loader.extras().import_with(express_schemas::import);
    Ok(Gathered { loader, knowledge, published_name, published, names })
}
