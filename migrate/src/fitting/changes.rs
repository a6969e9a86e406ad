//! What can happen to a value when it is converted to its new type.

use express_runtime::private::tables::TypeId;
use express_runtime::tools::Item;

use crate::step::ItemRule;

/// A value, or an element of a list, that did not come through the conversion unchanged.
pub(crate) struct Change<'a> {
    pub old: Item,
    /// The replacement, or `None` if the value is dropped.
    pub new: Option<Item>,
    pub cause: Cause<'a>,
}

/// Why a value was dropped or replaced.
#[derive(Clone, Copy)]
pub(crate) enum Cause<'a> {
    /// It refers to an instance that is dropped.
    TargetDropped,
    /// The new type cannot hold it.
    Mismatch,
    /// The value is an enumeration item, and the given `[[item]]` rule of the mapping replaces or
    /// drops it.
    ItemMapped(&'a ItemRule),
    /// It is an enumeration item that the new schema lacks and the mapping does not mention.
    ItemUndecided,
    /// The value was an enumeration item, and the new model stores the item's name as a string.
    ItemAsText,
    /// It is a duplicate in an aggregate whose elements must now be unique.
    Repeated,
    /// The value became a duplicate in a set: the mapping replaced references in the set with plain
    /// values, and two elements turned out equal.
    Merged,
    /// It is a list whose new type is a SET or BAG, in which the order means nothing.
    Unordered,
    /// It is an empty list, and the new type needs at least one element.
    Empty,
    /// It is a string that is too long for the new type.
    Shortened,
    /// The value's defined type has changed. `old` is `None` for a value that the mapping computed.
    /// `new` is `None` if the new type has no name, such as plain REAL.
    Retyped { old: Option<TypeId>, new: Option<TypeId> },
}
