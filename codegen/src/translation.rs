//! Runs the steps from a lowered schema to Rust source: choose what to generate, name it, analyse
//! it and emit it.

use express_lower::descriptions::{Descriptions, Sources};
use express_lower::pack::Pack;
use express_lower::rewrite::{Effects, Graph, Usage};
use express_lower::{Knowledge, Lowered};
use express_parser::tools::general_error;
use express_parser::{Diagnostic, Source, ToolError as Error};

use crate::analysis::{Access, Truths};
use crate::context::Context;
use crate::custom::Custom;
use crate::emit::{self, ModuleKind, PackSource, RustSource};
use crate::letters::Letters;
use crate::names::Names;
use crate::options::Options;
use crate::plan::Plan;

/// Generated Rust, together with what was found out while generating it.
pub(crate) struct Translated<T> {
    pub source: T,
    pub plan: Plan,
    /// A warning for each declaration whose Rust name clashed with that of another.
    pub warnings: Vec<Diagnostic>,
}

/// Generates the Rust for a schema.
pub(crate) fn of_schema(
    lowered: &Lowered,
    descriptions: &Descriptions,
    options: &Options,
) -> Result<Translated<RustSource>, Error> {
    let graph = Graph::new(&lowered.schema);
    translate(
        lowered,
        descriptions,
        &graph,
        Plan::new(lowered, &graph, options)?,
        options,
        emit::schema_source,
    )
}

/// Generates the Rust for a rule pack. `files` are the pack's EXPRESS files, and `lowered` is the
/// schema merged with them.
pub(crate) fn of_pack(
    lowered: &Lowered,
    options: &Options,
    pack: &Pack,
    files: &[Source],
) -> Result<PackSource, Error> {
    let graph = Graph::new(&lowered.schema);
    // Only the pack's rules are generated here, so quoting them copies none of the schema's text.
    let options = Options { without_text: false, ..options.clone() };
    let mut names = Vec::new();
    for file in files {
        names.extend(express_parser::parse(file)?.schemas.into_iter().map(|it| it.name.text));
    }
    let plan = Plan::new(lowered, &graph, &options)?.for_pack(&lowered.schema, &graph, &names);
    if !plan.uncompiled.is_empty() {
        let is_own = |it: &&Diagnostic| {
            it.position().is_some_and(|(name, ..)| files.iter().any(|it| it.name() == name))
        };
        let faults = lowered.schema.warnings.iter().filter(is_own).cloned();
        let summary = general_error(format!(
            "these rules cannot be compiled: {}",
            plan.uncompiled.join(", ")
        ));
        return Err(faults.chain([summary]).collect::<express_parser::Error>().into());
    }
    let is_taken =
        ModuleKind::ALL.iter().any(|it| it.name() == pack.name()) || pack.name() == "runtime";
    if is_taken || syn::parse_str::<syn::Ident>(pack.name()).is_err() {
        return Err(Error::Invalid(format!(
            "the pack `{}` cannot become a Rust module, because that name is reserved or is not an identifier; rename the pack",
            pack.name()
        )));
    }
    let sources = Sources { folders: &[], has_remarks: true };
    let descriptions = Descriptions::read(&lowered.schema, &Knowledge::default(), &sources)?;
    Ok(translate(lowered, &descriptions, &graph, plan, &options, |context| {
        emit::pack_source(context, pack)
    })?
    .source)
}

/// Builds the [`Context`] for `plan`, and calls `emit` with it.
fn translate<T>(
    lowered: &Lowered,
    descriptions: &Descriptions,
    graph: &Graph,
    plan: Plan,
    options: &Options,
    emit: impl FnOnce(&Context) -> T,
) -> Result<Translated<T>, Error> {
    let schema = &lowered.schema;
    let custom = Custom::new(schema, options)?;
    let names = Names::new(schema, &custom)?;
    let usage = Usage::new(schema);
    let source = emit(&Context {
        access: &Access::new(lowered, &plan, &names),
        truths: &Truths::new(lowered, &usage),
        letters: Letters::new(&names.entities),
        selects: plan.selects_by_member(schema),
        borrowing: vec![Default::default(); schema.types.len()],
        custom: &custom,
        lowered,
        descriptions,
        referrers: emit::referrers_by_entity(schema, &plan),
        schema,
        plan: &plan,
        names: &names,
        usage: &usage,
        effects: &Effects::new(schema, graph),
        options,
    });
    Ok(Translated { source, plan, warnings: names.warnings })
}
