//! Loads project rules, which are extra global rules that a user writes. The validator checks them
//! together with the rules of the model's own schema.

use std::path::{Path, PathBuf};

use express_parser::code::{Expr, Statement};
use express_parser::schema::Schema;
use express_parser::tools::LoaderExtras;
use express_parser::{Diagnostic, Error, Loader, Source};
use express_runtime::private::tables as rt;
use express_runtime::{AnySchema, Validator};

use crate::arena::Arena;
use crate::loading::{interface, link_to_host};
use crate::tables::Allocator;
use express_lower::pack::Pack;
use express_lower::{Lowered, Rewrites};
use express_parser::tools::{diagnostic_at, error_at, general_error};
use express_runtime::tools;
use express_schemas::Catalog;

/// Extra global rules for models of an existing schema.
///
/// The rules are written in an EXPRESS schema of their own, which imports the models' schema with
/// `USE FROM`. They can use the imported entities, types, functions and constants, even if the text
/// of the models' schema is not available.
///
/// One file of rules can serve several releases of a schema, with one `USE FROM` for each release.
/// So any other schema named in a `USE FROM` is assumed to be such a release, and is not loaded. To
/// import from another file, use `REFERENCE FROM`.
#[derive(Clone, Debug)]
pub struct ProjectRules {
    /// The schema of the models that the rules are for.
    host: AnySchema,
    rules: AnySchema,
    warnings: Vec<Diagnostic>,
}

impl ProjectRules {
    /// Reads extra rules that check models of `schema`. `path` is an EXPRESS file, or the folder of
    /// a rule pack (a packaged set of rule files). Schemas that the file imports are looked for in
    /// the file's folder.
    pub fn read(schema: &AnySchema, path: impl AsRef<Path>) -> Result<ProjectRules, Error> {
        read_project(schema, path.as_ref(), &ProjectOptions::DEFAULT)
    }

    /// Reads rules for models of `schema` from a string. Diagnostics use `name` as the file name.
    pub fn from_text(schema: &AnySchema, name: &str, text: &str) -> Result<ProjectRules, Error> {
        ProjectRules::load(schema, vec![Source::new(name, text)], None, &ProjectOptions::DEFAULT)
    }

    fn load(
        host: &AnySchema,
        sources: Vec<Source>,
        pack: Option<&Pack>,
        options: &ProjectOptions,
    ) -> Result<ProjectRules, Error> {
        let mut releases = Vec::new();
        for source in &sources {
            releases.extend(releases_named(host, source, options.names)?);
        }
        releases.sort();
        releases.dedup();
        let others = releases.iter().filter(|name| !name.eq_ignore_ascii_case(host.name()));
        let aliases: String = others
            .map(|name| format!("SCHEMA {name}; USE FROM {}; END_SCHEMA;\n", host.name()))
            .collect();
        let loader = sources.into_iter().fold(Loader::new(), Loader::source);
        let mut loader = options.search.iter().fold(loader, Loader::search);
        loader.extras().add_host(interface(host, &aliases));
        let mut schema = loader.load()?;
        check_declarations(host, &schema)?;
        // Decide whether the warnings make loading fail. Lints never do. The other warnings are
        // mostly about unknown names, and are errors if the rules are for a single release of a
        // schema. Rules for several releases may use a name that only another release has. Such
        // rules fail to load only if some of their code could not be compiled.
        let mut warnings = std::mem::take(&mut schema.warnings);
        let faults: Vec<Diagnostic> =
            warnings.iter().filter(|it| !it.code().is_lint()).cloned().collect();
        let is_for_one_release =
            releases.len() == 1 && pack.is_none_or(|it| it.releases().count() == 1);
        if !faults.is_empty() && (is_for_one_release || has_unresolved(&schema)) {
            return Err(faults.into_iter().collect());
        }
        let mut lowered = Lowered::of(schema, options.rewrites.for_guest());
        if let Some(pack) = pack {
            pack.classify(&mut lowered.tables.global_rules);
            warnings.retain(|it| it.code().is_lint());
        }
        let arena = Arena::default();
        let program = link_to_host(host, lowered, &arena);
        let rules = Allocator { arena: &arena, program }.rules(&program.description.global_rules);
        let name = pack.map_or(program.schema.name.as_str(), |it| arena.own(it.name().to_owned()));
        let notice = arena.own(pack.map(Pack::notice).unwrap_or_default());
        let tables = arena.own(rt::Schema::new(name, &[], &[]).rules(rules).notice(notice));
        Ok(ProjectRules {
            host: host.clone(),
            rules: tools::schema_of(tables, Some(arena.into_owner())),
            warnings,
        })
    }

    /// Makes `validator` check these rules too. Returns an error if the validator's model does not
    /// use the schema that the rules were read for.
    pub fn add_to<'m, S>(
        &self,
        validator: Validator<'m, S>,
    ) -> express_runtime::Result<Validator<'m, S>> {
        tools::add_project(validator, &self.host, self.rules.clone())
    }

    /// Returns warnings about likely mistakes in the rules.
    ///
    /// Rules written for several releases of a schema may use a name that the model's release does
    /// not have. Such a name can also cause a warning.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Returns the note that a rule pack (a folder of rules) adds to validation reports. The note
    /// may say, for example, which rules the pack does not check. It is empty if the rules came
    /// from a single file.
    pub fn notice(&self) -> &str {
        tools::notice_of(&self.rules)
    }

    /// Returns a schema that contains only these rules. Use it to look up their names, notes and
    /// EXPRESS text.
    pub fn rules(&self) -> &AnySchema {
        &self.rules
    }
}

/// Options for loading project rules.
pub struct ProjectOptions<'a> {
    /// Folders in which to look for imported schemas.
    pub search: &'a [PathBuf],
    /// Other names for the model's schema. The rules may import it as `USE FROM name;` with any of
    /// these names.
    pub names: &'a [&'a str],
    /// The optimisations to apply to the rules. Optimisations that cache results in the model are
    /// never applied here, whatever this field says.
    pub rewrites: Rewrites,
}

impl ProjectOptions<'_> {
    const DEFAULT: Self = ProjectOptions { search: &[], names: &[], rewrites: Rewrites::All };
}

/// Reads rules like [`ProjectRules::read`], with the given options.
pub fn read_project(
    schema: &AnySchema,
    path: &Path,
    options: &ProjectOptions,
) -> Result<ProjectRules, Error> {
    match path.is_dir() {
        true => load_pack(schema, &Pack::read(path)?, options),
        false => load_project(schema, Source::read(path)?, options),
    }
}

/// Loads one file of rules that is already in memory, with the given options.
pub fn load_project(
    schema: &AnySchema,
    source: Source,
    options: &ProjectOptions,
) -> Result<ProjectRules, Error> {
    ProjectRules::load(schema, vec![source], None, options)
}

/// Loads rules from `pack`, a packaged set of rule files. Only the rules that apply to models of
/// `schema` are loaded.
pub fn load_pack(
    schema: &AnySchema,
    pack: &Pack,
    options: &ProjectOptions,
) -> Result<ProjectRules, Error> {
    let catalog = Catalog::built_in()?;
    // A rule pack lists the schemas that it applies to. It may name a whole family, such as `ifc`,
    // instead of a single release. So look up the family of `schema` in the catalog, and accept
    // that name too.
    let published_family = catalog.named(schema.name())?.and_then(|it| it.family.as_deref());
    let is_host = |name: &str| {
        let mut names = options.names.iter().copied().chain(published_family);
        schema.answers_to(name) || names.any(|it| it.eq_ignore_ascii_case(name))
    };
    let sources = pack.sources_for(&is_host, &catalog.schema_names()?)?;
    let family = pack.family().filter(|_| pack.releases().any(is_host));
    let names: Vec<&str> = options.names.iter().copied().chain(family).collect();
    let options = ProjectOptions { names: &names, ..*options };
    ProjectRules::load(schema, sources, Some(pack), &options)
}

/// Creates `ProjectRules` from a rule pack that was compiled to Rust ahead of time. `rules` holds
/// the compiled rules, and `host` is the schema of the models that they check.
pub fn compiled_project(host: &AnySchema, rules: AnySchema) -> ProjectRules {
    ProjectRules { host: host.clone(), rules, warnings: Vec::new() }
}

/// Returns, in lower case, the schema releases that the rules in `source` import with `USE FROM`.
///
/// One of them must be `host`, the model's schema, or this returns an error. `names` holds further
/// spellings that also mean `host`.
fn releases_named(host: &AnySchema, source: &Source, names: &[&str]) -> Result<Vec<String>, Error> {
    let file = express_parser::parse(source)?;
    let is_host =
        |name: &str| host.answers_to(name) || names.iter().any(|it| it.eq_ignore_ascii_case(name));
    let is_own = |name: &str| file.schemas.iter().any(|it| it.name.text.eq_ignore_ascii_case(name));
    let interfaces = file.schemas.iter().flat_map(|it| &it.interfaces);
    let named =
        interfaces.filter(|it| (it.is_use || is_host(&it.schema.text)) && !is_own(&it.schema.text));
    let named: Vec<_> = named.map(|it| &it.schema).collect();
    if !named.iter().any(|it| is_host(&it.text)) {
        let span = named.first().map_or(file.schemas[0].name.span, |it| it.span);
        let message = format!(
            "these rules are not for {0}, the model's schema; if they should be, add `USE FROM {0};`",
            host.name()
        );
        return Err(error_at(source, span.range(), message).into());
    }
    Ok(named.iter().map(|it| it.text.to_ascii_lowercase()).collect())
}

/// Returns an error if the user's rule files, resolved as `schema`, declare an entity, a type or a
/// subtype constraint. Only `host`, the model's schema, may define the structure of a model.
fn check_declarations(host: &AnySchema, schema: &Schema) -> Result<(), Error> {
    let origins =
        schema.entities.iter().map(|it| &it.origin).chain(schema.types.iter().map(|it| &it.origin));
    let constrained =
        schema.entities.iter().filter(|it| it.is_abstract || !it.constraints.is_empty());
    let message = "project rules may declare functions, procedures, constants and rules, but nothing of a model's structure";
    let own = origins.filter(|it| it.schema != host.name()).filter_map(|it| {
        diagnostic_at(schema, express_parser::Code::Input, it.span, message.to_owned())
    });
    let constraint = constrained
        .take(1)
        .map(|_| general_error(format!("{message}, such as a SUBTYPE_CONSTRAINT")));
    let errors: Vec<Diagnostic> = own.chain(constraint).collect();
    if errors.is_empty() { Ok(()) } else { Err(errors.into_iter().collect()) }
}

/// Returns whether any constant or algorithm of `schema` has a part that could not be compiled.
fn has_unresolved(schema: &Schema) -> bool {
    let is_faulty = |expression: &Expr| expression.unresolved().is_some();
    schema.internals.constants.iter().any(|it| is_faulty(&it.value))
        || schema.internals.algorithms.iter().any(|it| {
            it.expressions()
                .into_iter()
                .chain(it.rules.iter().map(|rule| &rule.body.expr))
                .any(is_faulty)
                || Statement::flatten(&it.body)
                    .iter()
                    .any(|it| matches!(it, Statement::Unresolved(_)))
        })
}
