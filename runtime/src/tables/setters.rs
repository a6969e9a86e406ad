//! The macro that gives the tables their builder methods.

/// Defines a `const` builder method for each field, so that a table can be built in a `static`.
macro_rules! setters {
    ($($field:ident: $ty:ty),*) => {$(
        pub const fn $field(mut self, $field: $ty) -> Self {
            self.$field = $field;
            self
        }
    )*};
}

pub(super) use setters;
