//! The [`Builder`], which is the public entry point of the generator.

use std::path::{Path, PathBuf};

use express_lower::knowledge::{Defect, Knowledge};
use express_parser::ToolError as Error;
use express_parser::tools::LoaderExtras;
use express_parser::{Code, Loader, Source};

use crate::generated::Generated;
use crate::inputs::Input;
use crate::options::{Options, OtherLayout, ReusedCrate, Setting};

/// Compiles an EXPRESS schema to Rust.
///
/// Add a schema and choose options. Then call [`generate`](Builder::generate) in a build script, or
/// [`compile`](Builder::compile) to get the code in memory.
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
    pub(crate) loader: Loader,
    pub(crate) inputs: Vec<Input>,
    pub(crate) versions: Vec<Input>,
    pub(crate) older_editions: Vec<Input>,
    pub(crate) mapping_files: Vec<PathBuf>,
    /// For each of `versions`, another crate of the project that has its rules, if there is one.
    pub(crate) reused_crates: Vec<Option<ReusedCrate>>,
    pub(crate) rule_files: Vec<PathBuf>,
    pub(crate) packs: Vec<PathBuf>,
    pub(crate) strict: bool,
    /// Whether to ignore this crate's built-in facts about published schemas, such as their known
    /// defects. It is true if the caller has supplied those facts through
    /// [`with_published_knowledge`].
    pub(crate) skips_built_in_knowledge: bool,
    pub(crate) knowledge: Knowledge,
    pub(crate) knowledge_files: Vec<PathBuf>,
    pub(crate) description_folders: Vec<PathBuf>,
    pub(crate) search: Vec<PathBuf>,
    /// The folder of the `express.toml` that configured this builder. If the builder was not
    /// configured from such a file, the path is empty, which means the current folder.
    pub(crate) home: PathBuf,
    pub(crate) out_dir: Option<PathBuf>,
    pub(crate) out_file: Option<PathBuf>,
    pub(crate) xsd_file: Option<PathBuf>,
    pub(crate) options: Options,
}

impl Builder {
    /// Returns a builder with no schema and the default options.
    pub fn new() -> Builder {
        Builder::default()
    }

    /// Adds a schema file. If you add several schemas that do not import each other, they are
    /// merged into one set of types. Use two builders to keep them apart.
    ///
    /// The builder recognises the standard schemas that `express schemas` lists. If the first file
    /// contains one of them, the effect is the same as adding it with
    /// [`published`](Builder::published).
    pub fn file(mut self, path: impl Into<PathBuf>) -> Builder {
        self.inputs.push(Input::File(path.into()));
        self
    }

    /// Adds a published schema. `name` is a name that `express schemas` lists, such as `"ap214e3"`.
    /// The builder also loads this project's extra information about the schema: known defects,
    /// notes on its rules, the names that file headers use for it, and its object identifier.
    ///
    /// The builder looks for the schema's text in `schemas/`, on `EXPRESS_SCHEMA_PATH`, and in the
    /// folder that `express fetch` downloads to. It never uses the network, and it does not report
    /// warnings about the published text.
    pub fn published(mut self, name: impl Into<String>) -> Builder {
        self.inputs.push(Input::Published(name.into()));
        self
    }

    /// Generates one set of types for several versions of a schema, which are listed oldest first.
    /// Each is a file, or the name of a published schema such as `"ifc4"`. Use this in place of
    /// [`file`](Builder::file).
    ///
    /// The types have every entity and attribute of any version. A model is read, validated and
    /// written by its own version, which its header names, so the versions must declare different
    /// schema names. The generated file is named after the newest.
    ///
    /// ```
    /// # let folder = tempfile::tempdir()?;
    /// let [old, new] = ["yard_1.exp", "yard_2.exp"].map(|it| folder.path().join(it));
    /// std::fs::write(&old, "SCHEMA yard_1; ENTITY crane; END_ENTITY; END_SCHEMA;")?;
    /// std::fs::write(&new, "SCHEMA yard_2; ENTITY crane; reach : REAL; END_ENTITY; END_SCHEMA;")?;
    /// let code = express_codegen::Builder::new().versions([old, new]).compile()?.code();
    /// assert!(code.contains("pub fn reach(&self) -> Result<Option<f64>>"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn versions(mut self, schemas: impl IntoIterator<Item = impl AsRef<Path>>) -> Builder {
        self.versions.extend(schemas.into_iter().map(|it| Input::named(it.as_ref(), &self.home)));
        self
    }

    /// Adds a mapping file between two of the [`versions`](Builder::versions), in the format of
    /// `express migrate --mapping`. It says what was renamed, and which values changed their
    /// meaning. The mappings between published versions of IFC are used without being added.
    pub fn mapping(mut self, path: impl Into<PathBuf>) -> Builder {
        self.mapping_files.push(path.into());
        self
    }

    /// Adds a file of your project's own rules, in the format of `express validate --rules`. Each
    /// rule becomes a global rule of the generated code.
    pub fn project_rules(mut self, path: impl Into<PathBuf>) -> Builder {
        self.rule_files.push(path.into());
        self
    }

    /// Compiles a rule pack (an optional set of extra rules) into a module with the pack's name. To
    /// run the rules, pass the module's `PACK` to a validator.
    ///
    /// `pack` is the pack's folder, or the name of a built-in pack such as `buildingsmart`.
    pub fn pack(mut self, pack: impl Into<PathBuf>) -> Builder {
        self.packs.push(pack.into());
        self
    }

    /// Adds a schema from a string. Diagnostics show `name` as its file name.
    pub fn text(self, name: &str, text: &str) -> Builder {
        self.source(Source::new(name, text))
    }

    /// Adds a folder in which to look for imported schemas, including its subfolders. It is
    /// searched before the folders that contain the added files.
    pub fn search(mut self, folder: impl Into<PathBuf>) -> Builder {
        let folder = folder.into();
        self.search.push(folder.clone());
        Builder { loader: self.loader.search(folder), ..self }
    }

    /// With `true`, treats every warning about the schema as an error.
    pub fn strict(self, strict: bool) -> Builder {
        Builder { strict, ..self }
    }

    /// Turns off the warnings that have this diagnostic code.
    pub fn allow(self, code: Code) -> Builder {
        Builder { loader: self.loader.allow(code), ..self }
    }

    /// Chooses the Rust name of an entity, a type or an attribute. Write an attribute's `target` as
    /// `"entity.attribute"`. Model files and validation reports still use the EXPRESS name.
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

    /// Puts a Rust attribute, such as `"#[must_use]"`, on the entities and types that match
    /// `pattern`. [`keep`](Builder::keep) describes the syntax of patterns.
    pub fn type_attribute(
        mut self,
        pattern: impl Into<String>,
        attribute: impl Into<String>,
    ) -> Builder {
        self.options.attributes.push(Setting { target: pattern.into(), text: attribute.into() });
        self
    }

    /// Adds `#[derive(traits)]` to the entities and types that match `pattern`. It is a shorthand
    /// for [`type_attribute`](Builder::type_attribute).
    pub fn derive(self, pattern: impl Into<String>, traits: &str) -> Builder {
        self.type_attribute(pattern, format!("#[derive({traits})]"))
    }

    /// Sets the folder that [`generate`](Builder::generate) writes to. The default is cargo's
    /// `OUT_DIR`.
    pub fn out_dir(self, folder: impl Into<PathBuf>) -> Builder {
        Builder { out_dir: Some(folder.into()), ..self }
    }

    /// Sets the name of the Rust file in the output folder. The default is the schema's name in
    /// lower case, followed by `.rs`.
    pub fn out_file(self, name: impl Into<PathBuf>) -> Builder {
        Builder { out_file: Some(name.into()), ..self }
    }

    /// Makes the builder write an XML Schema (XSD) beside the Rust, as `name` in the output folder.
    /// A [`knowledge`](Builder::knowledge) file can change how attributes are written in XML.
    pub fn xsd(self, name: impl Into<PathBuf>) -> Builder {
        Builder { xsd_file: Some(name.into()), ..self }
    }

    /// With `false`, leaves out WHERE rules and global rules. Validation then still checks
    /// attribute types, inverse attributes and UNIQUE rules.
    pub fn rules(mut self, compile: bool) -> Builder {
        self.options.without_rules = !compile;
        self
    }

    /// With `true`, generating a SELECT type does not automatically generate the entities that are
    /// its members. This matters only with [`keep`](Builder::keep), which normally follows a SELECT
    /// to all its members.
    ///
    /// The SELECT's enum then gets a variant `Other`, which holds an untyped instance of any entity
    /// that was left out.
    ///
    /// This shortens builds for STEP schemas, where one SELECT can pull in hundreds of entities.
    pub fn trim_selects(mut self, wanted: bool) -> Builder {
        self.options.trims_selects = wanted;
        self
    }

    /// With `true`, validation checks only that each value fits the type of its attribute. It skips
    /// WHERE, UNIQUE and global rules, and the bounds of inverse attributes. The validation report
    /// states that only the structure was checked.
    ///
    /// Use this when one set of generated types must read the files of several related schemas. If
    /// a file's header names an [`alias`](Builder::alias), a value that does not fit is only a
    /// warning.
    pub fn structure_only(mut self, wanted: bool) -> Builder {
        self.options.structure_only = wanted;
        self
    }

    /// Reads the files of older editions of the schema rightly, although some entities have other
    /// attributes there. Each of `schemas` is a file, or the name of a published schema.
    ///
    /// A file whose header names one of these editions gets that edition's layout for each such
    /// entity, and is otherwise read like any other file. Unlike [`versions`](Builder::versions),
    /// this leaves the Rust types exactly as they are. So it fails if such an entity gets a Rust type:
    /// leave those out with [`keep`](Builder::keep). It needs
    /// [`structure_only`](Builder::structure_only), since one edition's rules cannot judge another's
    /// files.
    pub fn layouts_of(mut self, schemas: impl IntoIterator<Item = impl AsRef<Path>>) -> Builder {
        self.older_editions
            .extend(schemas.into_iter().map(|it| Input::named(it.as_ref(), &self.home)));
        self
    }

    /// Adds a warning for files of related schemas in which `entities` have different attributes,
    /// or the same attributes in another order.
    ///
    /// `headers` lists the names of those schemas, as written in a file's header. When such a file
    /// is read, the model's `problems` get a warning about the instances of `entities`. To read
    /// them rightly instead, use [`layouts_of`](Builder::layouts_of).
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

    /// Generates only the entities that match these patterns, together with their supertypes and
    /// the types of their explicit and derived attributes.
    ///
    /// A pattern is the name of an entity, a type or a function. In it, `*` matches any run of
    /// characters. A final `+`, as in `surface+`, adds the entity's subtypes. The pattern
    /// `entity.inverse` keeps an entity together with the entity that its inverse attribute lists.
    ///
    /// Instances of other entities can still be read, and validation still checks their attribute
    /// values. [`Generated::left_out`] lists the rules that are no longer checked.
    pub fn keep(mut self, entities: impl IntoIterator<Item = impl Into<String>>) -> Builder {
        self.options.keep.get_or_insert_default().extend(entities.into_iter().map(Into::into));
        self
    }

    /// Generates only what the Rust source at `paths` uses. Each path is a file, or a folder that is
    /// read at any depth. Anything that [`keep`](Builder::keep) lists is generated too.
    ///
    /// A type or a function is generated if the source names it. An attribute's method and constant
    /// are generated if the source uses either name, and only then is the attribute's type generated.
    /// Instances of other entities can still be read, count as their supertypes, and are saved
    /// unchanged. Their rules are checked only with [`keep_all_rules`](Builder::keep_all_rules).
    ///
    /// ```no_run
    /// express_codegen::Builder::new().published("ifc4").keep_used_in(["src"]).generate()?;
    /// # Ok::<(), express_codegen::Error>(())
    /// ```
    pub fn keep_used_in(mut self, paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Builder {
        self.options.keep_used_in.get_or_insert_default().extend(paths.into_iter().map(Into::into));
        self
    }

    /// With `true`, keeps all validation rules even when [`keep`](Builder::keep) or
    /// [`keep_used_in`](Builder::keep_used_in) is used. Those options then omit only Rust types and
    /// methods, and validation reports the same findings as with the whole schema.
    pub fn keep_all_rules(mut self, wanted: bool) -> Builder {
        self.options.keeps_all_rules = wanted;
        self
    }

    /// Sets whether placeholders are generated for the items that [`keep`](Builder::keep) and
    /// [`keep_used_in`](Builder::keep_used_in) leave out.
    ///
    /// A placeholder is a hidden item with the name of a left-out item. Using it gives a compile
    /// error that says how to generate the real item. Pass `false` in a crate that you publish,
    /// because its users cannot change which items it has.
    pub fn placeholders(mut self, wanted: bool) -> Builder {
        self.options.without_placeholders = !wanted;
        self
    }

    /// With `false`, omits the schema's comments (remarks) and the EXPRESS text of its rules from
    /// the generated code. Use this if the schema's copyright does not let you copy its text.
    pub fn quote_schema(mut self, quote: bool) -> Builder {
        self.options.without_text = !quote;
        self
    }

    /// Puts a notice, such as a copyright attribution, at the top of the generated code.
    pub fn notice(mut self, text: impl Into<String>) -> Builder {
        self.options.notice = Some(text.into());
        self
    }

    /// Adds `name` as an alternative name for the schema. A model file that has this schema name in
    /// its header can then be read, with a warning.
    pub fn alias(mut self, name: impl Into<String>) -> Builder {
        self.knowledge.aliases.push(name.into());
        self
    }

    /// Records that a rule of the published schema is itself wrong. Write `rule` as `Entity.Label`.
    /// Each finding of that rule then shows `note`.
    pub fn known_defect(mut self, rule: impl Into<String>, note: impl Into<String>) -> Builder {
        self.knowledge.defects.push(Defect {
            rule: rule.into(),
            note: note.into(),
            ..Defect::default()
        });
        self
    }

    /// Adds a knowledge file: a TOML file of facts that the schema's text does not state, such as
    /// its known defects.
    pub fn knowledge(mut self, path: impl Into<PathBuf>) -> Builder {
        self.knowledge_files.push(path.into());
        self
    }

    /// Takes the text of doc comments from a folder that has one Markdown file for each declaration,
    /// such as `pipe.md`. Subfolders are searched too. In a file, the headings `## Attributes`,
    /// `## Items` and `## Formal Propositions` are followed by one `### name` for each attribute,
    /// enumeration item or rule.
    ///
    /// This text replaces the schema's remarks and any summaries in knowledge files. It is escaped,
    /// so it cannot add HTML or doctests to your crate.
    ///
    /// ```
    /// # let folder = tempfile::tempdir()?;
    /// std::fs::write(folder.path().join("pipe.md"), "A tube.\n## Attributes\n### bore\nIts width.")?;
    /// let code = express_codegen::Builder::new()
    ///     .text("s.exp", "SCHEMA s; ENTITY pipe; bore : REAL; END_ENTITY; END_SCHEMA;")
    ///     .descriptions(folder.path())
    ///     .compile()?
    ///     .code();
    /// assert!(code.contains("/// A tube.") && code.contains("/// Its width."));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn descriptions(mut self, folder: impl Into<PathBuf>) -> Builder {
        self.description_folders.push(folder.into());
        self
    }

    /// Adds a schema that is already in memory. If the [`Source`] was read from a file, that file's
    /// folder is searched for imported schemas.
    pub fn source(mut self, source: Source) -> Builder {
        self.inputs.push(Input::Text(source));
        self
    }

    /// Returns the schema's long form: the text of a single EXPRESS schema that includes all
    /// imported declarations. The result is named `name`, or has the original schema's name if
    /// `name` is `None`.
    pub fn long_form(&self, name: Option<&str>) -> Result<String, Error> {
        if !self.versions.is_empty() {
            return Err(Error::Invalid(
                "a long form is written for one schema, and not for `versions`".into(),
            ));
        }
        Ok(self.gather(&[])?.loader.long_form(name)?)
    }

    /// Compiles the schema and returns the result, without writing a file or printing anything.
    pub fn compile(&self) -> Result<Generated, Error> {
        self.compile_for(&mut self.read_program()?).map(Generated::new)
    }
}

/// Makes `builder` use `knowledge` in place of this crate's built-in facts about a standard schema,
/// such as IFC4. The facts are the schema's known defects, the notes on its rules, and the names
/// that file headers use for it.
///
/// This function is for callers that keep their own list of standard schemas.
pub fn with_published_knowledge(mut builder: Builder, knowledge: Knowledge) -> Builder {
    builder.knowledge.add(knowledge);
    builder.skips_built_in_knowledge = true;
    builder
}

/// Adds texts in which `builder` looks for imported schemas, before it looks in any folder.
pub fn with_importable(mut builder: Builder, sources: &[Source]) -> Builder {
    builder.loader.extras().add_importable(sources);
    builder
}
