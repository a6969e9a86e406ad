//! Loads what a [`Builder`] was given, and compiles it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use express_lower::descriptions::{Descriptions, Sources};
use express_lower::knowledge::Knowledge;
use express_lower::pack::Pack;
use express_lower::{Rewrites, lower};
use express_parser::tools::{LoaderExtras, with_deep_stack};
use express_parser::{Source, ToolError as Error};
use express_schemas::{Catalog, HeaderCondition};

use crate::builder::Builder;
use crate::generated::{Compiled, Generated};
use crate::inputs::{Gathered, gather};
use crate::layouts::{Editions, OlderEdition};
use crate::options::Options;
use crate::program::Program;
use crate::translation::{LoweredPack, Translated, translate};

impl Builder {
    /// Reads the user's Rust files at the paths given to `keep_used_in`. If that option is not set,
    /// returns an empty `Program`.
    pub(crate) fn read_program(&self) -> Result<Program, Error> {
        Program::read(
            self.options.keep_used_in.as_deref().unwrap_or_default(),
            &self.options.places,
        )
    }

    pub(crate) fn gather(&self, rules: &[Source]) -> Result<Gathered, Error> {
        gather(self.loader.clone(), &self.inputs, rules, &self.home, &self.options.places)
    }

    pub(crate) fn compile_for(&self, program: &mut Program) -> Result<Compiled, Error> {
        if !self.versions.is_empty() {
            return self.compile_versions(program);
        } else if !self.mapping_files.is_empty() {
            return Err(Error::Invalid(
                "`mapping` only applies to `versions`; remove it, or list the versions".into(),
            ));
        }
        let rules: Vec<Source> =
            self.rule_files.iter().map(Source::read).collect::<Result<_, _>>()?;
        let gathered = self.gather(&rules)?;
        let mut knowledge = self.with_own_knowledge(gathered.knowledge)?;
        let editions = self.load_editions()?;
        let own_name = knowledge.header.clone().unwrap_or_default();
        for name in editions.all.iter().map(|it| &it.schema.name) {
            let mut known =
                knowledge.aliases.iter().map(String::as_str).chain(own_name.split(' ').next());
            if !known.any(|it| it.eq_ignore_ascii_case(name)) {
                knowledge.aliases.push(name.clone());
            }
        }
        let options = Options { editions: Arc::new(editions), ..self.options.clone() };
        self.compile_gathered(Gathered { knowledge, ..gathered }, &options, program)
    }

    /// Loads the schemas that were given to [`Builder::layouts_of`].
    fn load_editions(&self) -> Result<Editions, Error> {
        let mut editions = Editions::default();
        for input in &self.older_editions {
            let gathered = Builder { inputs: vec![input.clone()], ..self.clone() }.gather(&[])?;
            let schema = gathered.loader.load()?;
            let label = gathered.label(&schema);
            editions.all.push(OlderEdition { label, schema });
        }
        if editions.all.is_empty() {
            return Ok(editions);
        }
        let shipped = Catalog::built_in()?.header_conditions()?;
        editions.headers = shipped
            .into_iter()
            .filter(|rule| editions.all.iter().any(|it| it.label == rule.schema))
            .collect();
        for OlderEdition { label, schema } in &editions.all {
            // A name that several editions share is decided by the shipped conditions alone.
            let is_shared = |it: &HeaderCondition| {
                !it.identifiers.is_empty()
                    && it.names.iter().any(|it| it.eq_ignore_ascii_case(&schema.name))
            };
            if !editions.headers.iter().any(is_shared) {
                let names = vec![schema.name.clone()];
                editions.headers.push(HeaderCondition {
                    names,
                    identifiers: Vec::new(),
                    schema: label.clone(),
                });
            }
        }
        Ok(editions)
    }

    /// Returns the `built_in` facts about a published schema, together with the facts that this
    /// builder was given.
    pub(crate) fn with_own_knowledge(&self, built_in: Knowledge) -> Result<Knowledge, Error> {
        let mut knowledge =
            if self.skips_built_in_knowledge { Knowledge::default() } else { built_in };
        knowledge.add(self.documentation()?.0);
        Ok(knowledge)
    }

    /// Returns the facts about the schema that the user has given, in settings and in knowledge
    /// files. Also returns the folders of Markdown files that describe the schema.
    pub(crate) fn documentation(&self) -> Result<(Knowledge, &[PathBuf]), Error> {
        let mut knowledge = self.knowledge.clone();
        for path in &self.knowledge_files {
            let mut file = Knowledge::parse(&Source::read(path)?)?;
            if self.options.is_one_version || !self.versions.is_empty() {
                file.share_between_versions();
            }
            knowledge.add(file);
        }
        Ok((knowledge, &self.description_folders))
    }

    pub(crate) fn compile_gathered(
        &self,
        gathered: Gathered,
        options: &Options,
        program: &mut Program,
    ) -> Result<Compiled, Error> {
        let Gathered { loader, knowledge, published, mut names, .. } = gathered;
        let mut lowered = lower(loader.clone(), &knowledge, Rewrites::All)?;
        let sources =
            Sources { folders: &self.description_folders, has_remarks: !self.options.without_text };
        let descriptions = Descriptions::read(&lowered.schema, &knowledge, &sources)?;
        descriptions.copy_notes_to(&mut lowered.tables);
        names.push(lowered.schema.name.clone());
        let packs: Vec<LoweredPack> =
            self.packs.iter().map(|it| self.lower_pack(it, &names)).collect::<Result<_, _>>()?;
        let Translated { source, plan, mut warnings } =
            with_deep_stack(|| translate(&lowered, &descriptions, &packs, options, program))?;
        warnings.splice(0..0, lowered.schema.warnings.drain(..));
        // Drop warnings about published schemas, because the user cannot correct their text.
        warnings.retain(|it| {
            it.position().is_none_or(|(file, ..)| published.iter().all(|it| it != file))
        });
        if self.strict && !warnings.is_empty() {
            return Err(express_parser::Error::from_iter(warnings).into());
        }
        lowered.schema.warnings = warnings;
        Ok(Compiled {
            lowered,
            loader,
            descriptions,
            source,
            left_out: plan.left_out,
            uncompiled: plan.uncompiled,
            other_inputs: (options.editions.all.iter().flat_map(|it| &it.schema.sources))
                .map(|it| PathBuf::from(it.name()))
                .collect(),
        })
    }

    /// Reads a rule pack, which is a set of extra validation rules for the schema. `path` is the
    /// pack's location, or the name of a built-in pack. `names` are all the names by which the
    /// pack's files may refer to the schema.
    fn lower_pack(&self, path: &Path, names: &[String]) -> Result<LoweredPack, Error> {
        let shipped =
            path.to_str().filter(|_| !path.exists()).and_then(express_schemas::shipped_pack);
        let pack = shipped.unwrap_or_else(|| Pack::read(path))?;
        let published = express_schemas::Catalog::built_in()?.schema_names()?;
        let is_release = |name: &str| names.iter().any(|it| it.eq_ignore_ascii_case(name));
        let files = pack.sources_for(&is_release, &published)?;
        let Gathered { mut loader, .. } = self.gather(&[])?;
        let aliases: Vec<String> =
            names.iter().cloned().chain(pack.family().map(str::to_owned)).collect();
        files.iter().for_each(|it| loader.extras().add_rules(it.clone(), &aliases));
        loader.extras().skip_lints();
        let mut lowered = lower(loader, &Knowledge::default(), Rewrites::WithoutMemos)?;
        pack.classify(&mut lowered.tables.global_rules);
        let mut schema_names = Vec::new();
        for file in &files {
            schema_names
                .extend(express_parser::parse(file)?.schemas.into_iter().map(|it| it.name.text));
        }
        Ok(LoweredPack { pack, files, schema_names, lowered })
    }

    /// Returns the inputs that `generated` was made from: its files, and the folders of rule packs
    /// and descriptions. It does not include the folders that are searched for imported schemas, or
    /// the Rust files given to `keep_used_in`.
    pub(crate) fn input_files(&self, generated: &Generated) -> Result<Vec<PathBuf>, Error> {
        let sources = generated.schema().sources.iter().map(|it| PathBuf::from(it.name()));
        let sources = sources.chain(generated.compiled.other_inputs.iter().cloned());
        let mut paths: Vec<PathBuf> = sources.filter(|it| it.is_file()).collect();
        paths.extend(self.knowledge_files.iter().chain(&self.description_folders).cloned());
        paths.extend(self.packs.iter().filter(|it| it.exists()).cloned());
        paths.extend(express_schemas::Catalog::built_in()?.read_from);
        Ok(paths)
    }
}
