//! What an editor needs to know about a schema: its problems, the things that it declares, and what
//! each name in its text refers to. All of this is available even if the schema has errors.

mod linker;
mod problems;
mod quoted;
mod result;
mod strings;
mod symbols;
mod table;
mod uses;

pub use problems::{Problems, replacement, span_of};
pub use result::{Analysis, Coverage};
pub use strings::StringUse;
pub use symbols::{Occurrence, Symbol, SymbolId, SymbolKind};
