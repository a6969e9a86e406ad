//! Runs the steps that turn a lowered (resolved and optimised) schema into Rust source: choose what
//! to generate, name it, analyse it and emit it.

use express_lower::descriptions::{Descriptions, Sources};
use express_lower::pack::Pack;
use express_lower::rewrite::{Effects, Graph, Unit, Usage};
use express_lower::{Knowledge, Lowered};
use express_parser::schema::{Named, Schema};
use express_parser::tools::general_error;
use express_parser::{Diagnostic, Source, ToolError as Error};

use crate::analysis::{Access, Truths};
use crate::api::{Api, all_named};
use crate::context::Context;
use crate::custom::Custom;
use crate::emit::{self, ModuleKind, PackSource, RustSource};
use crate::layouts::Comparison;
use crate::letters::Letters;
use crate::names::Names;
use crate::options::Options;
use crate::patterns::{named_by, no_match_message};
use crate::plan::{Plan, pack_roots};
use crate::program::Program;

/// The generated Rust source, together with the plan of what it contains and any warnings about
/// names.
pub(crate) struct Translated {
    pub source: RustSource,
    pub plan: Plan,
    /// A warning for each declaration whose Rust name clashed with that of another.
    pub warnings: Vec<Diagnostic>,
}

/// A rule pack (a set of extra validation rules for a schema) that has been loaded, and is ready to
/// be translated to Rust.
pub(crate) struct LoweredPack {
    pub pack: Pack,
    /// The pack's EXPRESS files.
    pub files: Vec<Source>,
    /// The names of the schemas that `files` declare.
    pub schema_names: Vec<String>,
    /// The main schema merged with `files`. A declaration may have a different id here than it has
    /// when the main schema is loaded alone.
    pub lowered: Lowered,
}

/// Generates the Rust for a schema and its rule packs.
pub(crate) fn translate(
    lowered: &Lowered,
    descriptions: &Descriptions,
    packs: &[LoweredPack],
    options: &Options,
    program: &mut Program,
) -> Result<Translated, Error> {
    let schema = &lowered.schema;
    let mut laid_out = options.other_layouts.iter().flat_map(|it| &it.entities);
    if let Some(name) = laid_out.find(|it| named_by(schema, it).is_empty()) {
        let message = no_match_message(schema, "give another layout to", name);
        return Err(options.places.error(name, message));
    }
    let graph = Graph::new(schema);
    let custom = Custom::new(schema, options)?;
    let names = Names::new(schema, &custom)?;
    let api = Api::new(lowered, &names, options, program)?;
    let for_packs =
        packs.iter().filter(|_| options.is_trimmed()).flat_map(|it| needs_of(it, schema));
    let plan = Plan::new(lowered, &graph, options, api, for_packs.collect());
    check_editions(schema, &plan, options)?;
    let mut source =
        emit_with(lowered, descriptions, &plan, options, &custom, &names, emit::schema_source);
    let generated_types: Vec<&str> = plan.api.types.iter().map(|&it| names.named(it)).collect();
    for pack in packs {
        source.packs.push(translate_pack(pack, options, &generated_types)?);
    }
    Ok(Translated { source, plan, warnings: names.warnings })
}

/// Fails if the files of an older edition could not be read rightly with the planned code.
fn check_editions(schema: &Schema, plan: &Plan, options: &Options) -> Result<(), Error> {
    for edition in &options.editions.all {
        let comparison = Comparison::new(&edition.schema, schema);
        let mut replaced = comparison.replaced().into_iter().filter_map(|it| comparison.entity(it));
        let problem = if !options.structure_only {
            "`layouts_of` needs `structure_only`; to validate each file by its own rules, use `versions`".to_owned()
        } else if let Some(entity) = replaced.find(|&it| plan.has_view(Named::Entity(it))) {
            format!(
                "`{}` has other attributes in {}, so one Rust type cannot serve both with `layouts_of`; \
                 leave it out of `keep`, or use `versions`",
                schema[entity].name, edition.label
            )
        } else {
            continue;
        };
        return Err(Error::Invalid(problem));
    }
    Ok(())
}

/// Returns the signatures of the public Rust items for each declaration of a schema, as they would
/// be generated with the default options.
pub fn signatures(lowered: &Lowered) -> Result<emit::SchemaSignatures, Error> {
    let schema = &lowered.schema;
    let options = Options::default();
    let custom = Custom::new(schema, &options)?;
    let names = Names::new(schema, &custom)?;
    let plan = Plan::new(lowered, &Graph::new(schema), &options, Api::whole(schema), Vec::new());
    let descriptions = Descriptions::default();
    Ok(emit_with(lowered, &descriptions, &plan, &options, &custom, &names, emit::signatures))
}

/// Returns the attributes and enumerations of the main `schema` that `pack`, a set of extra rules,
/// uses. The main schema's generated code must include them, because the pack's generated code
/// refers to them there.
///
/// Functions are not listed, because the pack gets its own copies.
fn needs_of(pack: &LoweredPack, schema: &Schema) -> Vec<Unit> {
    let merged = &pack.lowered.schema;
    let (_, roots) = pack_roots(merged, &pack.schema_names);
    let in_main_schema = |unit| match unit {
        Unit::Attribute(id) => {
            let path = format!("{}.{}", merged[merged[id].owner].name, merged[id].name);
            Some(Unit::Attribute(schema.attribute_at(&path)?.1))
        }
        Unit::Enumeration(id) => all_named(schema).find_map(|named| match named {
            Named::Type(own) if schema[own].name == merged[id].name => Some(Unit::Enumeration(own)),
            _ => None,
        }),
        Unit::Algorithm(_) | Unit::Constant(_) => None,
    };
    Graph::new(merged).reached_from(roots).into_iter().filter_map(in_main_schema).collect()
}

/// Generates the Rust for a rule pack. `generated_types` are the names of the Rust types that the
/// schema's own code has.
fn translate_pack(
    LoweredPack { pack, files, schema_names, lowered }: &LoweredPack,
    options: &Options,
    generated_types: &[&str],
) -> Result<PackSource, Error> {
    let schema = &lowered.schema;
    let graph = Graph::new(schema);
    // Allow quoting EXPRESS text, even if the user set `without_text`. That option is meant to keep
    // out the main schema's text, and the code generated for a rule pack quotes only the pack's own
    // rules.
    let options = Options { without_text: false, keeps_all_rules: true, ..options.clone() };
    let custom = Custom::new(schema, &options)?;
    let names = Names::new(schema, &custom)?;
    let mut api = Api::whole(schema);
    if options.is_trimmed() {
        api.types.retain(|&it| generated_types.contains(&names.named(it)));
    }
    let plan = Plan::new(lowered, &graph, &options, api, Vec::new());
    let plan = plan.for_pack(schema, &graph, schema_names);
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
    let descriptions = Descriptions::read(schema, &Knowledge::default(), &sources)?;
    Ok(emit_with(lowered, &descriptions, &plan, &options, &custom, &names, |it| {
        emit::pack_source(it, pack)
    }))
}

/// Builds the [`Context`] for `plan`, and calls `emit` with it.
fn emit_with<T>(
    lowered: &Lowered,
    descriptions: &Descriptions,
    plan: &Plan,
    options: &Options,
    custom: &Custom,
    names: &Names,
    emit: impl FnOnce(&Context) -> T,
) -> T {
    let schema = &lowered.schema;
    let usage = Usage::new(schema);
    emit(&Context {
        access: &Access::new(lowered, plan, names),
        truths: &Truths::new(lowered, &usage),
        letters: Letters::new(&names.entities),
        selects: plan.selects_by_member(schema),
        borrowing: vec![Default::default(); schema.types.len()],
        custom,
        lowered,
        descriptions,
        referrers: emit::referrers_by_entity(schema, plan),
        schema,
        plan,
        names,
        usage: &usage,
        effects: &Effects::new(schema, &Graph::new(schema)),
        options,
    })
}
