//! The macro that gives the tables their builder methods.

/// Defines setters that can be chained in a `static`.
macro_rules! setters {
    ($($field:ident: $ty:ty),*) => {$(
        pub const fn $field(mut self, $field: $ty) -> Self {
            self.$field = $field;
            self
        }
    )*};
}

pub(super) use setters;
