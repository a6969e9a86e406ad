use std::path::{Path, PathBuf};

use express_lower::knowledge::{Defect, Knowledge};
use express_lower::pack::Pack;
use express_lower::{Rewrites, lower};
use express_parser::ToolError as Error;
use express_parser::tools::with_deep_stack;
use express_parser::{Code, Loader, Source};

use crate::emit::PackCode;
use crate::files::write_if_changed;
use crate::generated::Generated;
use crate::inputs::{Gathered, Input, gather};

use crate::cargo;
use crate::options::{Options, OtherLayout, Setting};
use crate::translation::{self, Translated};

/// Compiles a schema to Rust.
///
/// ```
/// let generated = express_codegen::Builder::new()
///     .text("shapes.exp", "SCHEMA shapes; ENTITY circle; radius : REAL; WHERE positive : radius > 0; END_ENTITY; END_SCHEMA;")
///     .compile()?;
/// assert!(generated.code().contains("pub fn check_positive(&self)"));
/// # Ok::<(), express_codegen::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "a builder does nothing until `generate` or `compile`"]
pub struct Builder {
    loader: Loader,
    inputs: Vec<Input>,
    rule_files: Vec<PathBuf>,
    packs: Vec<PathBuf>,
    strict: bool,
    /// Whether the caller has given all that is known about a published schema.
    is_informed: bool,
    knowledge: Knowledge,
    knowledge_files: Vec<PathBuf>,
    search: Vec<PathBuf>,
    out_dir: Option<PathBuf>,
    out_file: Option<PathBuf>,
    xsd_file: Option<PathBuf>,
    options: Options,
}

impl Builder {
    /// A builder with no schema yet.
    pub fn new() -> Builder {
        Builder::default()
    }

    /// Adds a schema file. Schemas that no other imports are merged; use two builders to keep them apart.
    ///
    /// If the first is a published schema, it is compiled as [`published`](Builder::published) would.
    pub fn file(mut self, path: impl Into<PathBuf>) -> Builder {
        self.inputs.push(Input::File(path.into()));
        self
    }

    /// Adds a schema that `express schemas` lists, such as `"ap214e3"`, with its known defects, its
    /// notes, the names that headers give it, and its object identifier.
    ///
    /// Its text is sought in `schemas/`, on `EXPRESS_SCHEMA_PATH`, and where `express fetch` puts it.
    /// A build never uses the network. Warnings about that text are left out.
    pub fn published(mut self, name: impl Into<String>) -> Builder {
        self.inputs.push(Input::Published(name.into()));
        self
    }

    /// Adds a file of project rules, as `express validate --rules` takes it. Each becomes a global rule
    /// of the generated code.
    pub fn project_rules(mut self, path: impl Into<PathBuf>) -> Builder {
        self.rule_files.push(path.into());
        self
    }

    /// Compiles a rule pack into a module of the pack's name, whose `PACK` a validator can be given.
    /// `pack` is a folder, or the name of a pack that ships with the generator: `buildingsmart`.
    pub fn pack(mut self, pack: impl Into<PathBuf>) -> Builder {
        self.packs.push(pack.into());
        self
    }

    /// Adds schema text; `name` stands for it in diagnostics.
    pub fn text(self, name: &str, text: &str) -> Builder {
        self.source(Source::new(name, text))
    }

    /// Adds a folder in which to look, at any depth, for imported schemas, before those of the given files.
    pub fn search(mut self, folder: impl Into<PathBuf>) -> Builder {
        let folder = folder.into();
        self.search.push(folder.clone());
        Builder { loader: self.loader.search(folder), ..self }
    }

    /// Makes every warning an error.
    pub fn strict(self, strict: bool) -> Builder {
        Builder { strict, ..self }
    }

    /// Turns a warning off.
    pub fn allow(self, code: Code) -> Builder {
        Builder { loader: self.loader.allow(code), ..self }
    }

    /// Gives an entity, a type, or an attribute as in `"entity.attribute"`, a Rust name of your own.
    /// Files and reports keep the schema's.
    ///
    /// ```
    /// let text = "SCHEMA s; ENTITY pnt; x_crd : REAL; END_ENTITY; END_SCHEMA;";
    /// let builder = express_codegen::Builder::new().text("s.exp", text);
    /// let code = builder.rename("pnt", "Point").rename("pnt.x_crd", "x").compile()?.code();
    /// assert!(code.contains("pub struct Point<") && code.contains("pub fn x("));
    /// # Ok::<(), express_codegen::Error>(())
    /// ```
    pub fn rename(mut self, target: impl Into<String>, name: impl Into<String>) -> Builder {
        self.options.renames.push(Setting { target: target.into(), text: name.into() });
        self
    }

    /// Puts an attribute, such as `"#[must_use]"`, on the entities and types that `pattern` names. It
    /// is read as in [`keep`](Builder::keep).
    pub fn type_attribute(
        mut self,
        pattern: impl Into<String>,
        attribute: impl Into<String>,
    ) -> Builder {
        self.options.attributes.push(Setting { target: pattern.into(), text: attribute.into() });
        self
    }

    /// [`type_attribute`](Builder::type_attribute) with `#[derive(traits)]`.
    pub fn derive(self, pattern: impl Into<String>, traits: &str) -> Builder {
        self.type_attribute(pattern, format!("#[derive({traits})]"))
    }

    /// Where [`generate`](Builder::generate) writes. The default is `OUT_DIR`.
    pub fn out_dir(self, folder: impl Into<PathBuf>) -> Builder {
        Builder { out_dir: Some(folder.into()), ..self }
    }

    /// The file within the output folder. The default is the schema's name in lower case, with `.rs`.
    pub fn out_file(self, name: impl Into<PathBuf>) -> Builder {
        Builder { out_file: Some(name.into()), ..self }
    }

    /// Also writes the schema's XSD, under this name within the output folder. Its binding comes from
    /// the [`knowledge`](Builder::knowledge) files.
    pub fn xsd(self, name: impl Into<PathBuf>) -> Builder {
        Builder { xsd_file: Some(name.into()), ..self }
    }

    /// With `false`, leaves out WHERE and global rules. Structure, inverses and UNIQUE are still checked.
    pub fn rules(mut self, compile: bool) -> Builder {
        self.options.without_rules = !compile;
        self
    }

    /// With [`keep`](Builder::keep), an entity gets no type merely for being in a select. Such a select
    /// has the variant `Other`, with an untyped instance. In STEP one select can reach hundreds of entities.
    pub fn trim_selects(mut self, wanted: bool) -> Builder {
        self.options.trims_selects = wanted;
        self
    }

    /// Has `validate` check only that values fit their attributes, and say so: no WHERE, UNIQUE or
    /// global rule, and no bound of an inverse. In a file that names an [`alias`](Builder::alias), what
    /// does not fit is a warning. It suits types that read the files of several related schemas.
    pub fn structure_only(mut self, wanted: bool) -> Builder {
        self.options.structure_only = wanted;
        self
    }

    /// Tells that `entities` have other attributes, or another order of them, in the files whose header
    /// names one of `headers`. Reading such a file warns of their instances, in the model's `problems`.
    pub fn other_layout(
        mut self,
        headers: impl IntoIterator<Item = impl Into<String>>,
        entities: impl IntoIterator<Item = impl Into<String>>,
    ) -> Builder {
        self.options.other_layouts.push(OtherLayout {
            headers: headers.into_iter().map(Into::into).collect(),
            entities: entities.into_iter().map(Into::into).collect(),
        });
        self
    }

    /// Generates only these entities, their supertypes, and the types of their explicit and derived
    /// attributes.
    ///
    /// `surface+` is `surface` with its subtypes, and `*` stands for any run of characters. A type or
    /// a function can be named too.
    ///
    /// Instances of other entities still load and have their structure checked.
    /// [`Generated::left_out`] lists the rules that are then not checked.
    pub fn keep(mut self, entities: impl IntoIterator<Item = impl Into<String>>) -> Builder {
        self.options.keep.get_or_insert_default().extend(entities.into_iter().map(Into::into));
        self
    }

    /// With `false`, copies neither remarks nor the text of rules, as a copyrighted schema needs.
    pub fn quote_schema(mut self, quote: bool) -> Builder {
        self.options.without_text = !quote;
        self
    }

    /// A notice, such as an attribution, for the top of the generated code.
    pub fn notice(mut self, text: impl Into<String>) -> Builder {
        self.options.notice = Some(text.into());
        self
    }

    /// Another name under which files are read as this schema, with a warning.
    pub fn alias(mut self, name: impl Into<String>) -> Builder {
        self.knowledge.aliases.push(name.into());
        self
    }

    /// Notes that a rule, as in `Entity.Label`, is wrong as published. Its findings carry the note.
    pub fn known_defect(mut self, rule: impl Into<String>, note: impl Into<String>) -> Builder {
        self.knowledge.defects.push(Defect {
            rule: rule.into(),
            note: note.into(),
            ..Defect::default()
        });
        self
    }

    /// Adds a file of what is known about the schema beside its text, such as its known defects.
    pub fn knowledge(mut self, path: impl Into<PathBuf>) -> Builder {
        self.knowledge_files.push(path.into());
        self
    }

    /// Adds a text. If it was read from a file, imports are sought beside that.
    pub fn source(mut self, source: Source) -> Builder {
        self.inputs.push(Input::Text(source));
        self
    }

    #[doc(hidden)]
    pub fn knowing(mut self, more: Knowledge) -> Builder {
        self.knowledge.add(more);
        self.is_informed = true;
        self
    }

    /// The schema as one EXPRESS text that imports nothing, named `name` or else as the schema is.
    pub fn long_form(&self, name: Option<&str>) -> Result<String, Error> {
        Ok(gather(self.loader.clone(), &self.inputs, &[])?.loader.long_form(name)?)
    }

    /// Compiles in memory. Nothing is written or printed.
    pub fn compile(&self) -> Result<Generated, Error> {
        let rules: Vec<Source> =
            self.rule_files.iter().map(Source::read).collect::<Result<_, _>>()?;
        let Gathered { loader, knowledge, published, mut names } =
            gather(self.loader.clone(), &self.inputs, &rules)?;
        let mut knowledge = if self.is_informed { Knowledge::default() } else { knowledge };
        knowledge.add(self.knowledge.clone());
        for path in &self.knowledge_files {
            knowledge.add(Knowledge::parse(&Source::read(path)?)?);
        }
        let mut lowered = lower(loader, &knowledge, Rewrites::All)?;
        let Translated { mut code, plan, mut warnings } =
            with_deep_stack(|| translation::of_schema(&lowered, &self.options))?;
        names.push(lowered.schema.name.clone());
        for path in &self.packs {
            code.packs.push(self.compile_pack(path, &names)?);
        }
        warnings.splice(0..0, lowered.schema.warnings.drain(..));
        // Nobody who builds with a published schema can mend its text.
        warnings.retain(|it| {
            it.position().is_none_or(|(file, ..)| published.iter().all(|it| it != file))
        });
        if self.strict && !warnings.is_empty() {
            return Err(express_parser::Error::from_iter(warnings).into());
        }
        lowered.schema.warnings = warnings;
        Ok(Generated { lowered, code, left_out: plan.left_out, uncompiled: plan.uncompiled })
    }

    /// `names` are those of the schema.
    fn compile_pack(&self, path: &Path, names: &[String]) -> Result<PackCode, Error> {
        let shipped =
            path.to_str().filter(|_| !path.exists()).and_then(express_schemas::shipped_pack);
        let pack = shipped.unwrap_or_else(|| Pack::read(path))?;
        let files =
            pack.sources_for(&|name| names.iter().any(|it| it.eq_ignore_ascii_case(name)))?;
        let Gathered { mut loader, .. } = gather(self.loader.clone(), &self.inputs, &[])?;
        let aliases: Vec<String> =
            names.iter().cloned().chain(pack.family().map(str::to_owned)).collect();
        files.iter().for_each(|it| loader.extras().add_rules(it.clone(), &aliases));
        loader.extras().skip_lints();
        let mut lowered = lower(loader, &Knowledge::default(), Rewrites::WithoutMemos)?;
        pack.classify(&mut lowered.tables.global_rules);
        with_deep_stack(|| translation::of_pack(&lowered, &self.options, &pack, &files))
    }

    /// Compiles for a build script: writes the file if it has changed, and tells cargo of every
    /// file read and every warning.
    pub fn generate(&self) -> Result<Generated, Error> {
        let missing = || {
            Error::Invalid(
                "OUT_DIR is not set; outside a build script, call `out_dir` or `compile`".into(),
            )
        };
        let folder = self
            .out_dir
            .clone()
            .or_else(|| std::env::var_os("OUT_DIR").map(PathBuf::from))
            .ok_or_else(missing)?;
        let generated = self.compile()?;
        let name = self.out_file.clone().unwrap_or_else(|| {
            format!("{}.rs", generated.schema().name.to_ascii_lowercase()).into()
        });
        let path = folder.join(name);
        write_if_changed(&path, generated.code())?;
        if let Some(name) = &self.xsd_file {
            write_if_changed(&folder.join(name), generated.xsd())?;
        }
        let report = path.with_extension("left-out.txt");
        match generated.left_out() {
            [] => _ = std::fs::remove_file(report),
            rules => _ = write_if_changed(&report, rules.join("\n") + "\n")?,
        }
        self.tell_cargo(&generated, &folder);
        Ok(generated)
    }

    fn tell_cargo(&self, generated: &Generated, output: &Path) {
        let sources = generated.schema().sources.iter().map(|source| Path::new(source.name()));
        sources.filter(|it| it.is_file()).for_each(cargo::watch);
        self.knowledge_files.iter().for_each(|it| cargo::watch(it));
        self.packs.iter().filter(|it| it.exists()).for_each(|it| cargo::watch(it));
        self.search
            .iter()
            .flat_map(|it| cargo::parts_to_watch(it, output))
            .for_each(|it| cargo::watch(&it));
        for variable in express_schemas::VARIABLES {
            println!("cargo::rerun-if-env-changed={variable}");
        }
        generated.warnings().iter().for_each(cargo::warn);
    }
}
