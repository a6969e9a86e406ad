//! Generates one set of types for several versions of a schema.
//!
//! The public types come from the *common schema* that `express-diff` derives. Each version is also
//! compiled on its own into a private module with no public types. That module holds the tables
//! with which the version's models are read, written and validated.

use std::path::PathBuf;
use std::sync::Arc;

use express_diff::diff::Decisions;
use express_diff::tools::common::{Version, add_mapping, common_schema};
use express_diff::tools::rust_names::item_name;
use express_lower::{Declarer, Knowledge};
use express_parser::schema::Schema;
use express_parser::tools::{LoaderExtras, with_deep_stack};
use express_parser::{Loader, Source, ToolError as Error};

use crate::builder::Builder;
use crate::emit::{RustSource, VersionSource};
use crate::generated::Compiled;
use crate::inputs::{Gathered, Input};
use crate::options::{Common, Options, OwnSchema};
use crate::program::Program;

impl Builder {
    /// Compiles a builder that was given [`Builder::versions`].
    pub(crate) fn compile_versions(&self, program: &mut Program) -> Result<Compiled, Error> {
        check_options(self)?;
        let mut singles: Vec<Builder> =
            self.versions.iter().map(|it| for_one_version(self, it)).collect();
        let mut versions = Vec::new();
        let mut knowledge = Knowledge::default();
        for single in &singles {
            let gathered = single.gather(&[])?;
            let schema = gathered.loader.load()?;
            let label = gathered.label(&schema);
            versions.push(OwnSchema { label, schema });
            knowledge = gathered.knowledge;
        }
        check_names(&versions)?;
        let (given, _) = self.documentation()?;
        for (single, version) in singles.iter_mut().zip(&versions) {
            // An entry whose rule or type is in no version stays in its list, and is reported as a mistake.
            let is_for_others = |rule| {
                !has_rule(&version.schema, rule)
                    && versions.iter().any(|it| has_rule(&it.schema, rule))
            };
            let defects = given.defects.iter().filter(|it| !is_for_others(&it.rule));
            single.knowledge = given.clone();
            single.knowledge.defects = defects.cloned().collect();
            single.knowledge.identifiers.retain(|it| {
                has_type(&version.schema, &it.ty)
                    || !versions.iter().any(|other| has_type(&other.schema, &it.ty))
            });
        }
        let mappings = mappings(self, &versions)?;
        let inputs = versions.iter().zip(&mappings);
        let inputs: Vec<Version> = inputs
            .map(|(it, mappings)| Version { label: &it.label, schema: &it.schema, mappings })
            .collect();
        let schema = with_deep_stack(|| common_schema(&inputs));

        let mut loader = Loader::new().text("the common schema", &schema.text);
        loader.extras().skip_lints();
        let common = Arc::new(Common { schema, versions });
        let options = Options { common: Some(common.clone()), ..self.options.clone() };
        let mut knowledge = self.with_own_knowledge(knowledge)?.for_common_schema();
        for identifier in &mut knowledge.identifiers {
            let mut aliases = common.schema.aliases.iter().filter(|it| it.item.is_none());
            if let Some(alias) = aliases.find(|it| it.name.eq_ignore_ascii_case(&identifier.ty)) {
                identifier.ty.clone_from(&alias.declaration);
            }
        }
        let gathered = Gathered { loader, knowledge, ..Gathered::default() };
        let mut compiled = self.compile_gathered(gathered, &options, program)?;

        for (position, (single, own)) in singles.into_iter().zip(&common.versions).enumerate() {
            let reused = self.reused_crates.get(position).cloned().flatten();
            let structure = single.clone().structure_only(true).compile_for(program)?;
            compiled.lowered.schema.warnings.extend(structure.lowered.schema.warnings);
            let mut with_rules: Option<RustSource> = None;
            if !self.options.structure_only && reused.is_none() {
                let whole = single.compile_for(program)?;
                compiled.uncompiled.extend(whole.uncompiled);
                with_rules = Some(whole.source);
            }
            let label = own.label.clone();
            compiled.source.versions.push(VersionSource {
                label,
                structure: structure.source,
                with_rules,
                reused,
            });
            compiled
                .other_inputs
                .extend(own.schema.sources.iter().map(|it| PathBuf::from(it.name())));
        }
        compiled.other_inputs.extend(self.mapping_files.iter().cloned());
        Ok(compiled)
    }
}

/// Whether `schema` has a rule called `name`, such as `pipe.thin_wall`.
fn has_rule(schema: &Schema, name: &str) -> bool {
    Declarer::all(schema).any(|it| {
        it.rules(schema).iter().any(|rule| it.rule_name(schema, rule).eq_ignore_ascii_case(name))
    })
}

fn has_type(schema: &Schema, name: &str) -> bool {
    schema.types.iter().any(|it| it.name.eq_ignore_ascii_case(name))
}

/// Returns a builder for the private module of one version. The caller adds what the knowledge files
/// say about that version.
fn for_one_version(builder: &Builder, input: &Input) -> Builder {
    let Options { without_rules, without_text, notice, places, .. } = builder.options.clone();
    let options = Options {
        keep: Some(Vec::new()),
        keeps_all_rules: true,
        is_one_version: true,
        without_placeholders: true,
        without_rules,
        without_text,
        notice,
        places,
        ..Options::default()
    };
    let inputs = vec![input.clone()];
    Builder {
        inputs,
        options,
        versions: Vec::new(),
        knowledge_files: Vec::new(),
        description_folders: Vec::new(),
        mapping_files: Vec::new(),
        ..builder.clone()
    }
}

/// Refuses the settings that describe a single schema.
fn check_options(builder: &Builder) -> Result<(), Error> {
    let conflicts = [
        ("a single schema", !builder.inputs.is_empty()),
        ("`project_rules`", !builder.rule_files.is_empty()),
        ("`pack`", !builder.packs.is_empty()),
        ("`alias`", !builder.knowledge.aliases.is_empty()),
        ("`other_layout`", !builder.options.other_layouts.is_empty()),
        ("`layouts_of`", !builder.older_editions.is_empty()),
        ("`xsd`", builder.xsd_file.is_some()),
    ];
    match conflicts.iter().find(|(_, is_set)| *is_set) {
        Some((setting, _)) => Err(Error::Invalid(format!(
            "`versions` cannot be combined with {setting}; generate that for one version on its own"
        ))),
        None => Ok(()),
    }
}

/// Returns the names by which a file's header can ask for `schema`. There are several if the schema's
/// file declares further schemas that no other schema imports.
fn header_names(schema: &Schema) -> impl Iterator<Item = &String> {
    std::iter::once(&schema.name).chain(&schema.merged)
}

/// Fails if a file's header, or a Rust program, could not tell two versions apart.
fn check_names(versions: &[OwnSchema]) -> Result<(), Error> {
    let file = |it: &OwnSchema| it.schema.sources.first().map_or("", |it| it.name()).to_owned();
    for (position, new) in versions.iter().enumerate() {
        let is_alike = |old: &&OwnSchema| old.schema.name.eq_ignore_ascii_case(&new.schema.name);
        let has_its_variant =
            |old: &&OwnSchema| !is_alike(old) && item_name(&old.label) == item_name(&new.label);
        if let Some(old) = versions[..position].iter().find(has_its_variant) {
            return Err(Error::Invalid(format!(
                "the versions {} and {} would both be called `{}` in Rust; rename one of the schemas",
                old.schema.name,
                new.schema.name,
                item_name(&new.label)
            )));
        }
        for old in &versions[..position] {
            let is_shared =
                |name: &&String| header_names(&old.schema).any(|it| it.eq_ignore_ascii_case(name));
            if let Some(name) = header_names(&new.schema).find(is_shared) {
                return Err(Error::Invalid(format!(
                    "{} and {} both declare the schema {name}, so a file's header cannot say which version it is for; \
                     give each version its own name, such as {name}_1 and {name}_2",
                    file(old),
                    file(new),
                )));
            }
        }
    }
    Ok(())
}

/// Returns, for each version, the mappings that lead to the next. They are the shipped mappings
/// between published schemas, and the user's own.
fn mappings(builder: &Builder, versions: &[OwnSchema]) -> Result<Vec<Decisions>, Error> {
    let mut all = vec![Decisions::new(); versions.len()];
    for (pair, decisions) in versions.windows(2).zip(&mut all) {
        for step in
            express_schemas::migration_route(&pair[0].label, &pair[1].label).unwrap_or_default()
        {
            *decisions = std::mem::take(decisions).then(step.path, step.text)?;
        }
    }
    let schemas: Vec<&Schema> = versions.iter().map(|it| &it.schema).collect();
    for path in &builder.mapping_files {
        add_mapping(&mut all, &schemas, &Source::read(path)?)?;
    }
    Ok(all)
}
