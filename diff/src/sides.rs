//! Types for things that exist once for the old schema and once for the new schema.

/// One of the two versions that a diff compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The version that existing files and programs were written for.
    Old,
    /// The version to move to.
    New,
}

/// A value for each of the two versions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Both<T> {
    /// The value for the old version.
    pub old: T,
    /// The value for the new version.
    pub new: T,
}

impl<T> Both<T> {
    /// Calls `value` for the old side and then for the new side.
    pub fn from_fn(mut value: impl FnMut(Side) -> T) -> Both<T> {
        Both { old: value(Side::Old), new: value(Side::New) }
    }

    /// Applies `convert` to both values.
    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Both<U> {
        Both { old: convert(self.old), new: convert(self.new) }
    }
}

impl<T> Both<Option<T>> {
    /// Returns both values if neither is `None`.
    pub fn zip(self) -> Option<Both<T>> {
        Some(Both { old: self.old?, new: self.new? })
    }
}

impl<T> std::ops::Index<Side> for Both<T> {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        match side {
            Side::Old => &self.old,
            Side::New => &self.new,
        }
    }
}
