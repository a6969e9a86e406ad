//! The words of an identifier.

use heck::ToSnakeCase;

/// The words of a name in lower case, between underscores: `IfcSIUnit` is `ifc_si_unit`.
pub fn snake_case(name: &str) -> String {
    name.split('_').map(str::to_snake_case).collect::<Vec<_>>().join("_")
}
