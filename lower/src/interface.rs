//! The names and signatures by which data and other schemas know a schema's declarations.

use express_parser::ast::AggregateKind;
use express_parser::code::AlgorithmKind;
use express_parser::schema::*;

/// What project rules and queries can call.
#[derive(Clone, Copy)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Callee {
    Function(AlgorithmId),
    Constant(ConstantId),
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Callable {
    pub callee: Callee,
    /// Its name in the root schema.
    pub name: String,
    /// The rest of its head as an EXPRESS function, without bounds: `(x : REAL) : REAL`.
    pub signature: String,
}

/// The functions and constants that have a name in the root schema.
pub fn callables(schema: &Schema) -> Vec<Callable> {
    let mut all = Vec::new();
    let mut add = |callee, name: &str, origin: &Origin, signature| {
        if is_visible(schema, origin) {
            all.push(Callable { callee, name: origin.visible_name(name).to_owned(), signature });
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

/// `ty` as a parameter's type, in the root schema's names.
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

/// Whether a declaration has a name in the root schema.
pub fn is_visible(schema: &Schema, origin: &Origin) -> bool {
    origin.within.is_empty() && (origin.schema == schema.name || !origin.imported_as.is_empty())
}

/// A declaration's upper-case names in TYPEOF, of which files use the last. None are listed for
/// one that is simply declared in the root schema.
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
        // The long form has what is imported implicitly under the one schema's name too.
        if imported.is_empty() && is_unique(schema, named) {
            imported.push(name.to_owned());
        }
        names.extend(imported.iter().map(|alias| format!("{}.{alias}", schema.name)));
    }
    names.iter_mut().for_each(|name| name.make_ascii_uppercase());
    names
}

fn is_unique(schema: &Schema, named: Named) -> bool {
    let name = schema.name_of(named);
    let entities = schema.entities.iter().map(|it| (&it.name, &it.origin));
    let all = entities.chain(schema.types.iter().map(|it| (&it.name, &it.origin)));
    all.filter(|(own, origin)| origin.visible_name(own).eq_ignore_ascii_case(name)).count() == 1
}
