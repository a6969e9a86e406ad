//! Speaks the Language Server Protocol on standard input and output.
//!
//! There are three threads. One reads messages, one validates models, and one does everything else.
//! That last thread handles the messages in order, and checks the edited files only when no message
//! is waiting. So a burst of edits causes one check, and not one for each edit. A rename or
//! a search for references may load hundreds of files, so it lets later messages overtake it.
//!
//! The JSON is written by hand, because the crate `lsp-types` would take longer to compile than
//! this whole crate.

mod client;
mod documents;
mod json;
mod requests;
mod session;
mod transport;
mod uri;

pub use session::serve;
