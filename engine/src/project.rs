//! A project's own rules, beside those of a schema.

use std::path::{Path, PathBuf};

use express_parser::code::{Expr, Statement};
use express_parser::schema::Schema;
use express_parser::{Diagnostic, Error, Loader, Source};
use express_runtime::private::tables as rt;
use express_runtime::{AnySchema, Validator};

use crate::arena::Arena;
use crate::loading::{interface, link_to_host};
use crate::tables::Allocator;
use express_lower::Rewrites;
use express_parser::tools::{diagnostic_at, error_at, general_error};
use express_runtime::tools;

/// Global rules in a schema of their own, which says `USE FROM` the schema of the models.
///
/// They see its entities, types, functions and constants, and its text is not needed. Any other
/// schema that they name with `USE` is taken for another release; `REFERENCE` imports as usual.
#[derive(Clone, Debug)]
pub struct ProjectRules {
    host: AnySchema,
    rules: AnySchema,
    warnings: Vec<Diagnostic>,
}

impl ProjectRules {
    /// Reads the rules in a file, for models of `schema`. Imports are sought beside the file.
    pub fn read(schema: &AnySchema, path: impl AsRef<Path>) -> Result<ProjectRules, Error> {
        read_project(schema, path.as_ref(), &ProjectOptions::DEFAULT)
    }

    /// [`read`](ProjectRules::read) from memory; `name` stands for the text in diagnostics.
    pub fn from_text(schema: &AnySchema, name: &str, text: &str) -> Result<ProjectRules, Error> {
        ProjectRules::load(schema, Source::new(name, text), &ProjectOptions::DEFAULT)
    }

    fn load(
        host: &AnySchema,
        source: Source,
        options: &ProjectOptions,
    ) -> Result<ProjectRules, Error> {
        let releases = releases(host, &source, options.names)?;
        let others = releases.iter().filter(|name| !name.eq_ignore_ascii_case(host.name()));
        let aliases: String = others
            .map(|name| format!("SCHEMA {name}; USE FROM {}; END_SCHEMA;\n", host.name()))
            .collect();
        let mut loader = options.search.iter().fold(Loader::new().source(source), Loader::search);
        loader.extras().add_host(interface(host, &aliases));
        let mut schema = loader.load()?;
        check_declarations(host, &schema)?;
        // A name that this release lacks may be meant for another.
        let warnings = std::mem::take(&mut schema.warnings);
        let faults: Vec<Diagnostic> =
            warnings.iter().filter(|it| !it.code().is_lint()).cloned().collect();
        if !faults.is_empty() && (releases.len() == 1 || has_unresolved(&schema)) {
            return Err(faults.into_iter().collect());
        }
        let arena = Arena::default();
        let program = link_to_host(host, schema, options.rewrites, &arena);
        let rules = Allocator { arena: &arena, program }.rules(&program.description.global_rules);
        let tables = arena.own(rt::Schema::new(&program.schema.name, &[], &[]).rules(rules));
        Ok(ProjectRules {
            host: host.clone(),
            rules: tools::schema_of(tables, Some(arena.into_owner())),
            warnings,
        })
    }

    /// Has `validator` check these rules too. Its model must be of the schema that they were read for.
    pub fn add_to<'m, S>(
        &self,
        validator: Validator<'m, S>,
    ) -> express_runtime::Result<Validator<'m, S>> {
        tools::add_project(validator, &self.host, self.rules.clone())
    }

    /// Likely mistakes; and in rules for several releases, the names that this one does not have.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// A schema that has only the rules, to look up their names, notes and texts.
    pub fn rules(&self) -> &AnySchema {
        &self.rules
    }
}

/// How project rules are loaded.
pub struct ProjectOptions<'a> {
    /// Folders in which to look for imported schemas.
    pub search: &'a [PathBuf],
    /// Further names by which the rules may mean the model's schema.
    pub names: &'a [&'a str],
    /// Those that keep results in the model are never applied.
    pub rewrites: Rewrites,
}

impl ProjectOptions<'_> {
    const DEFAULT: Self = ProjectOptions { search: &[], names: &[], rewrites: Rewrites::All };
}

/// [`ProjectRules::read`] with options.
pub fn read_project(
    schema: &AnySchema,
    path: &Path,
    options: &ProjectOptions,
) -> Result<ProjectRules, Error> {
    ProjectRules::load(schema, Source::read(path)?, options)
}

/// The lower-case names by which the rules mean the schema of a model. One must be that of `host`.
fn releases(host: &AnySchema, source: &Source, names: &[&str]) -> Result<Vec<String>, Error> {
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
    let mut releases: Vec<String> = named.iter().map(|it| it.text.to_ascii_lowercase()).collect();
    releases.sort();
    releases.dedup();
    Ok(releases)
}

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

fn has_unresolved(schema: &Schema) -> bool {
    let is_faulty = |expression: &Expr| expression.unresolved().is_some();
    schema.constants.iter().any(|it| is_faulty(&it.value))
        || schema.algorithms.iter().any(|it| {
            it.expressions()
                .into_iter()
                .chain(it.rules.iter().map(|rule| &rule.body.expr))
                .any(is_faulty)
                || Statement::flatten(&it.body)
                    .iter()
                    .any(|it| matches!(it, Statement::Unresolved(_)))
        })
}
