use std::path::{Path, PathBuf};

use express_lower::knowledge::{Defect, Knowledge};
use express_lower::rewrite::{Effects, Graph, Usage};
use express_lower::{Lowered, Rewrites, lower};
use express_parser::ToolError as Error;
use express_parser::tools::with_deep_stack;
use express_parser::{Loader, Source};

use crate::analysis::{Access, Truths};
use crate::context::Context;
use crate::emit;
use crate::files::write_if_changed;
use crate::generated::Generated;
use crate::names::Names;
use crate::options::Options;
use crate::plan::Plan;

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
    strict: bool,
    knowledge: Knowledge,
    knowledge_files: Vec<PathBuf>,
    search: Vec<PathBuf>,
    out_dir: Option<PathBuf>,
    out_file: Option<PathBuf>,
    xsd_file: Option<PathBuf>,
    options: Options,
}

/// What translating a lowered schema gives.
struct Output {
    code: emit::Code,
    plan: Plan,
    warnings: Vec<express_parser::Diagnostic>,
}

impl Builder {
    /// A builder with no schema yet.
    pub fn new() -> Builder {
        Builder::default()
    }

    /// Adds a schema file. Schemas that no other imports are merged; use two builders to keep them apart.
    pub fn file(self, path: impl Into<PathBuf>) -> Builder {
        Builder { loader: self.loader.file(path), ..self }
    }

    /// Adds schema text; `name` stands for it in diagnostics.
    pub fn text(self, name: &str, text: &str) -> Builder {
        Builder { loader: self.loader.text(name, text), ..self }
    }

    /// Adds a folder in which to look, at any depth, for imported schemas, before those of the given files.
    pub fn search(mut self, folder: impl Into<PathBuf>) -> Builder {
        let folder = folder.into();
        self.search.push(folder.clone());
        Builder { loader: self.loader.search(folder), ..self }
    }

    /// Makes every warning an error.
    pub fn strict(self, strict: bool) -> Builder {
        Builder { loader: self.loader.strict(strict), strict, ..self }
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

    /// Generates only these entities, their supertypes, and the types of their explicit and derived
    /// attributes.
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
    pub fn source(self, source: Source) -> Builder {
        Builder { loader: self.loader.source(source), ..self }
    }

    #[doc(hidden)]
    pub fn knowing(mut self, more: Knowledge) -> Builder {
        self.knowledge.add(more);
        self
    }

    /// Compiles in memory. Nothing is written or printed.
    pub fn compile(&self) -> Result<Generated, Error> {
        let mut knowledge = self.knowledge.clone();
        for path in &self.knowledge_files {
            knowledge.add(Knowledge::parse(&Source::read(path)?)?);
        }
        let mut lowered = lower(self.loader.clone(), &knowledge, Rewrites::All)?;
        let Output { code, plan, mut warnings } = with_deep_stack(|| self.translate(&lowered))?;
        if self.strict && !warnings.is_empty() {
            return Err(express_parser::Error::from_iter(warnings).into());
        }
        lowered.schema.warnings.append(&mut warnings);
        Ok(Generated { lowered, code, left_out: plan.left_out, uncompiled: plan.uncompiled })
    }

    fn translate(&self, lowered: &Lowered) -> Result<Output, Error> {
        let schema = &lowered.schema;
        let graph = Graph::new(schema);
        let plan = Plan::new(lowered, &graph, &self.options)?;
        let names = Names::new(schema);
        let usage = Usage::new(schema);
        let code = emit::modules(&Context {
            access: &Access::new(lowered, &plan, &names),
            truths: &Truths::new(lowered, &usage),
            letters: crate::letters::Letters::new(&names.entities),
            selects: plan.selects_by_member(schema),
            lowered,
            schema,
            plan: &plan,
            names: &names,
            usage: &usage,
            effects: &Effects::new(schema, &graph),
            options: &self.options,
        });
        Ok(Output { code, plan, warnings: names.warnings })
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
        write_if_changed(&path, &generated.code())?;
        if let Some(name) = &self.xsd_file {
            write_if_changed(&folder.join(name), &generated.xsd())?;
        }
        let sources = generated.schema().sources.iter().map(|source| Path::new(source.name()));
        let mut watched: Vec<&Path> = sources.filter(|it| it.is_file()).collect();
        watched.extend(self.knowledge_files.iter().map(PathBuf::as_path));
        // Cargo watches a folder at any depth, so one that holds the output would never be fresh.
        let output = folder.canonicalize().unwrap_or(folder);
        let is_apart = |it: &&PathBuf| it.canonicalize().is_ok_and(|it| !output.starts_with(it));
        watched.extend(self.search.iter().filter(is_apart).map(PathBuf::as_path));
        for path in watched {
            println!(
                "cargo::rerun-if-changed={}",
                express_parser::tools::printable(&path.to_string_lossy())
            );
        }
        for warning in generated.warnings() {
            let place =
                warning.position().map(|(file, line, column)| format!("{file}:{line}:{column}: "));
            let help = warning.help().map(|help| format!(" ({help})"));
            let line = format!(
                "{}{}{}",
                place.unwrap_or_default(),
                warning.message(),
                help.unwrap_or_default()
            );
            println!("cargo::warning={}", express_parser::tools::printable(&line));
        }
        let report = path.with_extension("left-out.txt");
        match generated.left_out() {
            [] => _ = std::fs::remove_file(report),
            rules => _ = write_if_changed(&report, &(rules.join("\n") + "\n"))?,
        }
        Ok(generated)
    }
}
