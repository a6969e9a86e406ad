//! The one fact about generated code that the diff needs.

use heck::ToSnakeCase;

/// An EXPRESS name as a Rust method spells it.
pub fn snake(name: &str) -> String {
    name.split('_').map(str::to_snake_case).collect::<Vec<_>>().join("_")
}
