//! Macros that generated code calls to implement the traits of defined types, enumerations and
//! selects.
//!
//! The macros refer to four generated items by name: the id modules `entity` and `ty`, the tables
//! `SCHEMA`, and the type `Schema`. All four must be in scope at the call.

/// Implements the traits `Decode` and `Declared`. Every generated defined type, ENUMERATION and
/// SELECT needs both.
#[doc(hidden)]
#[macro_export]
macro_rules! __declared {
    ($name:ident, $ty:ty, |$raw:ident| $decode:expr, |$own:ident| $into:expr $(, $more:item)?) => {
        // The code generated for a SELECT with no members, or with only one, would trigger the
        // lints that are allowed below.
        #[allow(unreachable_code, unreachable_patterns, unused_variables)]
        impl<'m> $crate::private::Decode<'m> for $ty {
            const TABLES: Option<fn() -> &'static $crate::private::tables::Schema> =
                Some(<Schema as $crate::Schema>::tables);

            #[inline]
            fn decode($raw: $crate::private::Raw<'m>) -> Option<Self> {
                $decode
            }

            #[inline]
            fn into_value(self) -> $crate::private::eval::Value<'m> {
                let $own = self;
                $into
            }

            $($more)?
        }

        impl<'m> $crate::private::Declared<'m> for $ty {
            type Schema = Schema;
            const NAMED: $crate::private::tables::Named =
                $crate::private::tables::Named::Type(ty::$name);
        }
    };
}

/// `is!(Type: A, B);` implements `Is<A>` and `Is<B>` for `Type`, which lets it be used where an `A`
/// or a `B` is expected. The list holds `Type` itself, the defined types that it is based on, and
/// the selects that include it.
#[doc(hidden)]
#[macro_export]
macro_rules! __is {
    ($ty:ty: $($is:ty),* $(,)?) => {
        $(impl $crate::Is<$is> for $ty {})*
    };
}

/// `defined!(Name = Field, Base);` implements the traits of the newtype `Name(Field)`, which
/// represents an EXPRESS defined type. `Base` is the plain Rust type, such as `f64`, that a caller
/// can pass instead of a `Name`.
#[doc(hidden)]
#[macro_export]
macro_rules! __defined {
    ($name:ident $(<$life:lifetime>)? = $field:ty, $base:ty) => {
        $crate::__declared!(
            $name,
            $name $(<$life>)?,
            |raw| $crate::private::Decode::decode(raw).map(Self),
            |own| $crate::private::retyped($crate::private::Decode::into_value(own.0), &SCHEMA, ty::$name)
        );

        impl $(<$life>)? ::core::ops::Deref for $name $(<$life>)? {
            type Target = $field;

            #[inline]
            fn deref(&self) -> &$field {
                &self.0
            }
        }

        $crate::__serde!(as_field $name $(<$life>)?);

        impl $(<$life>)? $crate::private::Kind for $name $(<$life>)? {
            type Base = $base;
        }
    };
}

/// `plain!(Name: Plain, …);` makes the newtype `Name` display as its inner value. It also lets
/// `Name` be compared with each listed Rust type, such as `f64`.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain {
    ($ty:ty: $($plain:ty),*) => {
        impl ::core::fmt::Display for $ty {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&self.0, f)
            }
        }
        $(
            impl ::core::cmp::PartialEq<$plain> for $ty {
                #[inline]
                fn eq(&self, other: &$plain) -> bool {
                    self.0 == *other
                }
            }

            impl ::core::cmp::PartialOrd<$plain> for $ty {
                #[inline]
                fn partial_cmp(&self, other: &$plain) -> Option<::core::cmp::Ordering> {
                    ::core::cmp::PartialOrd::partial_cmp(&self.0, other)
                }
            }
        )*
    };
}

/// `identifier!(Name);` adds UUID conversions to a string type whose values encode a UUID.
#[doc(hidden)]
#[macro_export]
macro_rules! __identifier {
    ($name:ident) => {
        impl $name<'_> {
            /// Returns a new identifier, made from a random UUID.
            pub fn generate() -> String {
                Self::from_uuid($crate::private::random_uuid())
            }

            /// Returns the identifier that encodes the 128 bits of `uuid`.
            pub fn from_uuid(uuid: u128) -> String {
                $crate::private::encode_uuid(&SCHEMA, ty::$name, uuid)
            }

            /// Returns the 128 bits that the identifier encodes, or `None` if it is malformed.
            pub fn to_uuid(&self) -> Option<u128> {
                $crate::private::decode_uuid(&SCHEMA, ty::$name, self.0)
            }
        }
    };
}

/// `enumeration!(Name, [First, Second]);` implements the traits and methods of an enumeration.
#[doc(hidden)]
#[macro_export]
macro_rules! __enumeration {
    ($name:ident, [$($item:ident),* $(,)?]) => {
        $crate::__declared!($name, $name, |raw| Self::ALL.get(raw.item(&SCHEMA, ty::$name)?).copied(), |own| own.into());

        $crate::__serde!(enumeration $name);

        impl $name {
            /// All items, in the order in which the schema declares them.
            pub const ALL: &'static [Self] = &[$(Self::$item),*];

            /// Returns the item's name in upper case, as a file has it.
            #[inline]
            pub fn name(self) -> &'static str {
                SCHEMA.item_name(ty::$name, self as usize)
            }
        }

        impl ::core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.name())
            }
        }

        /// Parses an enumeration item from the name that it has in the EXPRESS schema. Letter case
        /// is ignored.
        impl ::core::str::FromStr for $name {
            type Err = $crate::Error;

            #[inline]
            fn from_str(text: &str) -> $crate::Result<Self> {
                Ok(Self::ALL[$crate::private::parse_item(&SCHEMA, ty::$name, text)?])
            }
        }

        impl From<$name> for $crate::private::eval::Value<'_> {
            #[inline]
            fn from(item: $name) -> Self {
                Self::item(&SCHEMA, ty::$name, item as usize)
            }
        }
    };
}

/// `select!(Name, [entities], [other members]);` implements the traits and methods of the enum
/// generated for a SELECT type. An optional fourth argument names a catch-all variant, which holds
/// instances whose entity is not in the `entities` list.
#[doc(hidden)]
#[macro_export]
macro_rules! __select {
    ($name:ident $(<$life:lifetime>)?, [$($entity:ident),* $(,)?], [$($other:ident),* $(,)?] $(, $rest:ident)?) => {
        $crate::__declared!(
            $name,
            $name $(<$life>)?,
            |raw| match raw.member(&SCHEMA, ty::$name)? {
                ($crate::private::tables::Named::Entity(id), raw) => {
                    let instance: $crate::Instance = $crate::private::Decode::decode(raw)?;
                    Some(match id {
                        $(entity::$entity => Self::$entity($crate::private::View::wrap(instance)),)*
                        $(_ => Self::$rest(instance),)?
                        _ => return None,
                    })
                }
                $(($crate::private::tables::Named::Type(ty::$other), raw) => $crate::private::Decode::decode(raw).map(Self::$other),)*
                _ => None,
            },
            |own| match own {
                $(Self::$entity(value) => $crate::private::Decode::into_value(value),)*
                $(Self::$other(value) => $crate::private::Decode::into_value(value),)*
                $(Self::$rest(value) => $crate::private::Decode::into_value(value),)?
            },
            #[inline]
            fn instance(&self) -> Option<$crate::Instance<'m>> {
                match *self {
                    $(Self::$entity(view) => Some($crate::Entity::as_instance(&view)),)*
                    $(Self::$rest(instance) => Some(instance),)?
                    _ => None,
                }
            }
        );
        $crate::__select!(@methods $name $(<$life>, $life)?, 'static);
        $crate::__serde!(select $name $(<$life>)?, [$($entity,)* $($other,)*] $($rest)?);
    };
    (@methods $name:ident $(<$life:lifetime>)?, $model:lifetime $(, $unused:lifetime)?) => {
        impl $(<$life>)? $name $(<$life>)? {
            /// Returns the instance in this select as a `T`, or `None` if the select holds anything
            /// else.
            #[inline]
            pub fn downcast<__T: $crate::Entity<$model>>(&self) -> Option<__T> {
                self.as_instance()?.downcast()
            }

            /// Returns the instance that this SELECT value holds, or `None` if the value is not an
            /// instance.
            #[inline]
            pub fn as_instance(&self) -> Option<$crate::Instance<$model>> {
                $crate::private::Decode::instance(self)
            }

            /// Returns the value if it is a real or an integer, whatever its defined type.
            #[inline]
            pub fn as_f64(&self) -> Option<f64> {
                $crate::private::select::as_f64(*self)
            }

            /// Returns the value if it is an integer, whatever its defined type.
            #[inline]
            pub fn as_i64(&self) -> Option<i64> {
                $crate::private::select::as_i64(*self)
            }

            /// Returns the text of a string, or the name of an enumeration item.
            #[inline]
            pub fn as_str(&self) -> Option<&$model str> {
                $crate::private::select::as_str(*self)
            }

            /// Returns the value if it is TRUE or FALSE.
            #[inline]
            pub fn as_bool(&self) -> Option<bool> {
                $crate::private::select::as_bool(*self)
            }
        }

        /// Formats the value without the name of its type. An instance is formatted as its name,
        /// such as `#12`.
        impl $(<$life>)? ::core::fmt::Display for $name $(<$life>)? {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::private::select::show(*self, f)
            }
        }
    };
}
