//! The record: what a store keeps for each instance, apart from the instance's name and values.

/// The shape of an instance that was removed.
pub(crate) const REMOVED: u16 = 0;
/// The shape of a record that could not be read. Its one slot lists the names found in its text.
pub(crate) const DAMAGED: u16 = 1;

#[derive(Clone, Copy)]
pub(crate) struct Record {
    /// Where its attributes begin in the arena.
    pub start: u32,
    /// 0 for an instance that was not read from a file.
    pub line: u32,
    pub shape: u16,
}
