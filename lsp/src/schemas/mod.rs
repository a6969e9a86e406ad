//! Answers an editor's questions about a schema. The parser says what each name refers to, and
//! these modules only look the answers up and put them into words.

mod checked;
mod completion;
mod context;
mod fixes;
mod navigation;
mod references;
mod rename;
mod rename_warnings;

pub use checked::Checked;
pub use fixes::format;
pub use references::Search;
