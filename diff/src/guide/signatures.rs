//! The generated items for each part of an outline, as Rust spells them. Lifetimes are left out.

use crate::outline::{Algorithm, Category, DefinedType, Member, Outline, Type};
use crate::rust_names::{check_name, method_name, type_name, variable_name};

pub(super) fn rust_type(ty: &Type) -> String {
    let element = match ty.name.as_str() {
        "INTEGER" => "i64".to_owned(),
        "REAL" | "NUMBER" => "f64".to_owned(),
        "BOOLEAN" => "bool".to_owned(),
        "LOGICAL" => "Logical".to_owned(),
        "STRING" => "&str".to_owned(),
        "BINARY" => "Bits".to_owned(),
        "GENERIC" => "Datum".to_owned(),
        "GENERIC_ENTITY" => "Instance".to_owned(),
        name => type_name(name),
    };
    let wrap = |inner, many: &crate::outline::Aggregate| {
        if many.optional { format!("List<Option<{inner}>>") } else { format!("List<{inner}>") }
    };
    ty.aggregates.iter().rfold(element, wrap)
}

/// The method for a member, on the entity `owner`. A UNIQUE rule has none.
pub(super) fn method(owner: &str, member: &Member) -> Option<String> {
    let owner = type_name(owner);
    let Some(attribute) = member.attribute else {
        return (member.category == Category::Rule)
            .then(|| format!("{owner}::{}() -> Outcome", check_name(member.name)));
    };
    let ty = rust_type(&attribute.ty);
    let result = match member.category {
        Category::Inverse if !attribute.ty.aggregates.is_empty() => {
            format!("Inverse<{}>", type_name(&attribute.ty.name))
        }
        _ if attribute.optional || attribute.derived.is_some() => format!("Result<Option<{ty}>>"),
        _ => format!("Result<{ty}>"),
    };
    Some(format!("{owner}::{}() -> {result}", method_name(member.name)))
}

/// `None` for an abstract entity.
pub(super) fn constructor(outline: &Outline, name: &str) -> Option<String> {
    let entity = outline.entity(name).filter(|it| !it.is_abstract)?;
    let parameter =
        |it: &Member| Some(format!("{}: {}", method_name(it.name), rust_type(&it.attribute?.ty)));
    let parameters: Vec<String> = outline
        .members(entity)
        .iter()
        .filter(|it| it.is_required())
        .filter_map(parameter)
        .collect();
    Some(format!("{}::new({})", type_name(&entity.name), parameters.join(", ")))
}

/// An entity with its supertypes, a type, a global rule or a function.
pub(super) fn declaration(outline: &Outline, name: &str) -> Option<String> {
    if let Some(entity) = outline.entity(name) {
        let supertypes: Vec<String> = entity.supertypes.iter().map(|it| type_name(it)).collect();
        let inherits = if supertypes.is_empty() {
            String::new()
        } else {
            format!(" /* is {} */", supertypes.join(", "))
        };
        return Some(format!("struct {}{inherits}", type_name(&entity.name)));
    }
    outline.defined(name).map(defined).or_else(|| algorithm(outline.algorithm(name)?))
}

fn defined(defined: &DefinedType) -> String {
    match &defined.underlying {
        Some(ty) => format!("struct {}({})", type_name(&defined.name), rust_type(ty)),
        None => format!("enum {}", type_name(&defined.name)),
    }
}

fn algorithm(algorithm: &Algorithm) -> Option<String> {
    if algorithm.kind == "rule" {
        return Some(format!("struct {}", type_name(&algorithm.name)));
    }
    let parameters: String =
        algorithm.parameters.iter().map(|it| format!(", {}", rust_type(it))).collect();
    let result = rust_type(algorithm.result.as_ref()?);
    Some(format!(
        "functions::{}(&Model{parameters}) -> Result<Option<{result}>>",
        variable_name(&algorithm.name)
    ))
}
