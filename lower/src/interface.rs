//! Works out the names and signatures by which data files, project rules and queries refer to a
//! schema's declarations. Project rules are rules that a user writes in addition to the schema's
//! own.
//!
//! The *root schema* is the schema being compiled. It may import declarations from other schemas,
//! and rename them.

use express_parser::ast::AggregateKind;
use express_parser::code::AlgorithmKind;
use express_parser::schema::*;

use crate::dependencies::Dependency;

/// A function or constant of the schema that can be used in queries and in project rules (rules
/// that a user adds to the schema's own).
#[derive(Clone, Copy)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Callee {
    Function(AlgorithmId),
    Constant(ConstantId),
}

/// A function or a constant of the schema that users can call in their own rules and queries. It
/// holds the name and the signature by which they call it.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Callable {
    pub callee: Callee,
    /// The name of the function or constant in the root schema (the schema that imports the
    /// others). It differs from the declared name if an import renames it with `AS`.
    pub name: String,
    /// The parameters and the result type in EXPRESS syntax, such as `(x : REAL) : REAL`. A
    /// constant is written like a function without parameters. The size bounds of aggregate types
    /// are left out.
    pub signature: String,
    /// The parts of a model that the function can read. [`callables`] leaves the list empty. It is
    /// filled in later, when the schema's tables are built.
    pub depends_on: Vec<Dependency>,
}

/// Returns the functions and constants that the schema being compiled can refer to by name. These
/// are the ones that it declares or imports.
pub fn callables(schema: &Schema) -> Vec<Callable> {
    let mut all = Vec::new();
    let mut add = |callee, name: &str, origin: &Origin, signature| {
        if is_visible(schema, origin) {
            let name = origin.visible_name(name).to_owned();
            all.push(Callable { callee, name, signature, depends_on: Vec::new() });
        }
    };
    for id in AlgorithmId::all(schema) {
        let function = &schema[id];
        if let AlgorithmKind::Function(result) = &function.kind {
            let signature = signature(schema, &function.parameters, result);
            add(Callee::Function(id), &function.name, &function.origin, signature);
        }
    }
    for id in ConstantId::all(schema) {
        let constant = &schema[id];
        let signature = signature(schema, &[], &constant.ty);
        add(Callee::Constant(id), &constant.name, &constant.origin, signature);
    }
    all
}

fn signature(schema: &Schema, parameters: &[VariableId], result: &Type) -> String {
    let parameter =
        |&it: &VariableId| format!("{} : {}", schema[it].name, type_text(schema, &schema[it].ty));
    let parameters: Vec<String> = parameters.iter().map(parameter).collect();
    let result = type_text(schema, result);
    match parameters.is_empty() {
        true => format!(": {result}"),
        false => format!("({}) : {result}", parameters.join("; ")),
    }
}

/// Returns `ty` in EXPRESS syntax, for use in a signature. An entity or defined type is written as
/// `GENERIC` if the schema being compiled cannot refer to it by name.
fn type_text(schema: &Schema, ty: &Type) -> String {
    match ty {
        Type::Named(named) => {
            let origin = schema.origin_of(*named);
            let name = origin.visible_name(schema.name_of(*named));
            if is_visible(schema, origin) { name } else { "GENERIC" }.to_owned()
        }
        Type::Aggregate(many) => {
            let bounds = match (many.kind, &many.low) {
                (AggregateKind::Array, Bound::Fixed(low)) => format!(" [{low}:?]"),
                _ => String::new(),
            };
            format!("{}{bounds} OF {}", many.kind.keyword(), type_text(schema, &many.element))
        }
        Type::Real(_) => "REAL".to_owned(),
        Type::String(..) => "STRING".to_owned(),
        Type::Binary(..) => "BINARY".to_owned(),
        other => schema.type_text(other),
    }
}

/// Returns whether the root schema, which is the schema being compiled, can refer to a declaration
/// by name. For that, the root schema must declare or import it, and it must not be nested in a
/// function, procedure or rule.
pub fn is_visible(schema: &Schema, origin: &Origin) -> bool {
    origin.within.is_empty() && (origin.schema == schema.name || !origin.imported_as.is_empty())
}

/// Returns the qualified, upper-case names that TYPEOF gives for an imported or nested declaration,
/// such as `GEOMETRY.POINT`. The last entry of the list is the one that data files use. The list is
/// empty for a top-level declaration of the schema being compiled.
pub fn qualified_names(schema: &Schema, named: Named) -> Vec<String> {
    let name = schema.name_of(named);
    let origin = schema.origin_of(named);
    let mut names = Vec::new();
    if !origin.within.is_empty() {
        names.push(format!("{}.{}.{name}", origin.schema, origin.within.join(".")));
    } else if origin.schema != schema.name {
        let mut imported = origin.imported_as.clone();
        imported.sort_by_key(|alias| alias.eq_ignore_ascii_case(origin.visible_name(name)));
        names.push(format!("{}.{name}", origin.schema));
        // Handle a declaration that no import names, and that is present only because another
        // declaration depends on it. If its name is unique, also list it as `MAIN.NAME`, where
        // `MAIN` is the schema being compiled. It would have that name if all the schemas were
        // merged into one.
        if imported.is_empty() && is_unique(schema, named) {
            imported.push(name.to_owned());
        }
        names.extend(imported.iter().map(|alias| format!("{}.{alias}", schema.name)));
    }
    names.iter_mut().for_each(|name| name.make_ascii_uppercase());
    names
}

/// Returns whether `named` is the only entity or type in `schema` with its name.
fn is_unique(schema: &Schema, named: Named) -> bool {
    let name = schema.name_of(named);
    let entities = schema.entities.iter().map(|it| (&it.name, &it.origin));
    let all = entities.chain(schema.types.iter().map(|it| (&it.name, &it.origin)));
    all.filter(|(own, origin)| origin.visible_name(own).eq_ignore_ascii_case(name)).count() == 1
}
