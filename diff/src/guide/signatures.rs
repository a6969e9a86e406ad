//! Writes the Rust signatures that the upgrade guide shows for a schema's declarations. Lifetimes
//! are left out to keep the signatures short.

use crate::outline::{Algorithm, Category, DefinedType, Member, Outline, Type};
use crate::rust_names::{
    Accessor, ExpressType, Innermost, Level, RustType, check_name, method_name, type_name,
    variable_name,
};

/// Converts `ty` to an `ExpressType`. In `ty`, a built-in type is just a keyword string, such as
/// `"INTEGER"`.
fn express_type(ty: &Type) -> ExpressType<&str> {
    let innermost = match ty.name.as_str() {
        "INTEGER" => Innermost::Integer,
        "REAL" | "NUMBER" => Innermost::Real,
        "BOOLEAN" => Innermost::Boolean,
        "LOGICAL" => Innermost::Logical,
        "STRING" => Innermost::String,
        "BINARY" => Innermost::Binary,
        "GENERIC" => Innermost::Generic,
        "GENERIC_ENTITY" => Innermost::GenericEntity,
        name => Innermost::Declared(name),
    };
    let levels = ty.aggregates.iter().map(|it| Level { has_optional_elements: it.optional });
    ExpressType { levels: levels.collect(), innermost }
}

/// Writes a Rust type without lifetimes or paths, as in `Result<List<f64>>`.
fn text(ty: &RustType<&str>) -> String {
    match ty {
        RustType::Generated(name) => type_name(name),
        RustType::Str => "&str".to_owned(),
        RustType::InScope { name, argument } | RustType::Runtime { name, argument, .. } => argument
            .as_ref()
            .map_or_else(|| (*name).to_owned(), |it| format!("{name}<{}>", text(it))),
    }
}

fn rust_type(ty: &Type) -> String {
    text(&express_type(ty).rust_type())
}

/// Returns the signature of the method that `owner` has for an attribute or a WHERE rule. Returns
/// `None` for a UNIQUE rule, which has no method.
pub(super) fn method(owner: &str, member: &Member) -> Option<String> {
    let (name, result) = match member.attribute {
        Some(attribute) => {
            let accessor = match member.category {
                Category::Inverse => Accessor::Inverse,
                _ if attribute.optional || attribute.derived.is_some() => Accessor::MayBeUnset,
                _ => Accessor::Required,
            };
            (method_name(member.name), express_type(&attribute.ty).accessor_result(accessor))
        }
        None if member.category == Category::Rule => {
            (check_name(member.name), RustType::CHECK_RESULT)
        }
        None => return None,
    };
    Some(format!("{}::{name}() -> {}", type_name(owner), text(&result)))
}

/// Returns the signature of an entity's `new`. Returns `None` if the entity is abstract or is not
/// in the outline.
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

/// Returns one line of Rust for the entity, defined type, global rule, function or constant called
/// `name`. Returns `None` if the outline has no such declaration, or if it is a procedure.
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
    let result = text(&express_type(algorithm.result.as_ref()?).function_result());
    Some(format!("functions::{}(&Model{parameters}) -> {result}", variable_name(&algorithm.name)))
}
