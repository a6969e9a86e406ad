//! An outline is a schema's structure, with a digest in place of the text of each rule and
//! function. A diff compares two outlines, and users store one as a baseline.

mod analyse;
mod analysis;
mod build;
mod combinations;
mod lookup;
mod members;
mod ranges;
mod records;
mod search;
mod show;
mod spelling;
mod stored;

pub(crate) use analysis::{Analysis, Aspect, Need, Reference};
pub use lookup::Outline;
pub(crate) use members::{Category, Member, Origin};
pub(crate) use ranges::Ranges;
pub(crate) use records::{
    Aggregate, Algorithm, Attribute, DefinedType, Entity, Logic, Rule, Subtypes, Type,
};
pub use show::{Notes, show_with_notes};
pub use stored::is_outline_path;
