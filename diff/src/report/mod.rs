//! The reports of a diff: text, Markdown, and the data behind the HTML page.

mod focus;
mod markdown;
mod opening;
mod pages;
mod text;
mod wording;

pub use focus::Group;
pub use pages::{Page, Section, pages, sections};
pub use wording::{by_kind, details};
