//! The record: what a store keeps for each instance, apart from the instance's name and values.

/// A special value of `Record::shape`, which marks a record whose instance was removed.
pub(crate) const REMOVED: u16 = 0;
/// A special value of `Record::shape`, which marks a record that could not be parsed. Such a record
/// has one value: a list of the instance names (`#12`) that were found in its text.
pub(crate) const DAMAGED: u16 = 1;

/// Where one instance's values are, and how to interpret them.
#[derive(Clone, Copy)]
pub(crate) struct Record {
    /// The position in `Arena::cells` of the record's first value. The other values follow it.
    pub start: u32,
    /// The line on which the record begins, or 0 if it was not read from a file.
    pub line: u32,
    /// The position in `Store::shapes` of the record's shape, which describes its entity names and
    /// attribute counts. It is [`REMOVED`] for a removed record, and [`DAMAGED`] for a record that
    /// could not be parsed.
    pub shape: u16,
}
