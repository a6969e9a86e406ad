//! Tests the formatter. `UPDATE_EXPECT=1 cargo test` rewrites the snapshots in this folder.

mod allow_remarks;
mod files;
mod harness;
mod layout;
mod line_breaks;
