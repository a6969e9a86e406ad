//! The trait implementations of generated types, which keep the generated source short.
//!
//! They expand where `entity`, `ty`, `SCHEMA` and `Schema` of one schema are in scope.

/// `ids!(module, IdType, [First, Second]);` numbers the names from 0.
#[doc(hidden)]
#[macro_export]
macro_rules! __ids {
    ($module:ident, $id:ident, [$($name:ident),* $(,)?]) => {
        pub mod $module {
            enum Position { $($name),* }
            $(pub const $name: $crate::private::tables::$id = $crate::private::tables::$id(Position::$name as u16);)*
        }
    };
}

/// `attribute_ids!(Entity: First, Second);` makes `Entity::First` and `Entity::Second`.
#[doc(hidden)]
#[macro_export]
macro_rules! __attribute_ids {
    ($entity:ident: $($name:ident),* $(,)?) => {
        pub mod $entity {
            enum Position { $($name),* }
            $(pub const $name: $crate::private::tables::AttributeId =
                $crate::private::tables::AttributeId(super::entity::$entity, Position::$name as u16);)*
        }
    };
}

/// `entity!(Name: FirstSupertype, [all supertypes, and the selects that list it]);`
#[doc(hidden)]
#[macro_export]
macro_rules! __entity {
    ($name:ident: $parent:ident, [$($is:ident),* $(,)?]) => {
        $crate::__entity!(@view $name, $parent<'m>, [$($is),*], |instance| $crate::Entity::wrap(instance));
    };
    ($name:ident, [$($is:ident),* $(,)?]) => {
        $crate::__entity!(@view $name, $crate::Instance<'m>, [$($is),*], |instance| instance);
    };
    (@view $name:ident, $target:ty, [$($is:ident),*], |$instance:ident| $field:expr) => {
        impl<'m> $crate::Entity<'m> for $name<'m> {
            type Schema = Schema;
            type At<'a> = $name<'a>;
            const ID: $crate::private::tables::EntityId = entity::$name;

            #[inline]
            fn wrap($instance: $crate::Instance<'m>) -> Self {
                Self($field)
            }

            #[inline]
            fn as_instance(&self) -> $crate::Instance<'m> {
                let instance: &$crate::Instance<'m> = &self.0;
                *instance
            }
        }

        impl<'m> ::core::ops::Deref for $name<'m> {
            type Target = $target;

            #[inline]
            fn deref(&self) -> &$target {
                &self.0
            }
        }

        impl ::core::fmt::Debug for $name<'_> {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Debug::fmt(&self.0, f)
            }
        }

        impl $crate::Is<$name<'_>> for $name<'_> {}
        $(impl $crate::Is<$is<'_>> for $name<'_> {})*
    };
}

/// `attributes!(Entity<'m>, CONSTANT: Type = Id);`
#[doc(hidden)]
#[macro_export]
macro_rules! __attributes {
    ($entity:ident<$life:lifetime>, $($constant:ident: $ty:ty = $id:ident),* $(,)?) => {
        impl<$life> $entity<$life> {$(
            /// Names the attribute, to set it.
            pub const $constant: $crate::Attribute<Self, $ty> = $crate::private::attribute(attr::$entity::$id);
        )*}
    };
}

/// What defined types, enumerations and selects have in common.
#[doc(hidden)]
#[macro_export]
macro_rules! __declared {
    ($name:ident, $ty:ty, |$raw:ident| $decode:expr, |$own:ident| $into:expr) => {
        impl<'m> $crate::Data<'m> for $ty {
            #[inline]
            fn decode($raw: $crate::private::Raw<'m>) -> Option<Self> {
                $decode
            }

            #[inline]
            fn into_value(self) -> $crate::private::eval::Value<'m> {
                let $own = self;
                $into
            }
        }

        impl<'m> $crate::private::Declared<'m> for $ty {
            type Schema = Schema;
            const NAMED: $crate::private::tables::Named =
                $crate::private::tables::Named::Type(ty::$name);
        }
    };
}

/// `is!(Type: Itself, WhatItRenames, SelectsThatListIt);`
#[doc(hidden)]
#[macro_export]
macro_rules! __is {
    ($ty:ty: $($is:ty),* $(,)?) => {
        $(impl $crate::Is<$is> for $ty {})*
    };
}

/// `defined!(Name = Field, Base);`, where `Base` is the kind of plain Rust value that can stand for it.
#[doc(hidden)]
#[macro_export]
macro_rules! __defined {
    ($name:ident $(<$life:lifetime>)? = $field:ty, $base:ty) => {
        $crate::__declared!(
            $name,
            $name $(<$life>)?,
            |raw| $crate::Data::decode(raw).map(Self),
            |own| $crate::private::retyped($crate::Data::into_value(own.0), &SCHEMA, ty::$name)
        );

        impl $(<$life>)? ::core::ops::Deref for $name $(<$life>)? {
            type Target = $field;

            #[inline]
            fn deref(&self) -> &$field {
                &self.0
            }
        }

        impl $(<$life>)? $crate::private::Kind for $name $(<$life>)? {
            type Base = $base;
        }
    };
}

/// `enumeration!(Name, [First, Second]);`
#[doc(hidden)]
#[macro_export]
macro_rules! __enumeration {
    ($name:ident, [$($item:ident),* $(,)?]) => {
        $crate::__declared!($name, $name, |raw| Self::ALL.get(raw.item(ty::$name)?).copied(), |own| own.into());

        impl $name {
            /// Every item, in the schema's order.
            pub const ALL: &'static [Self] = &[$(Self::$item),*];

            /// The item's name in upper case, as a file has it.
            #[inline]
            pub fn name(self) -> &'static str {
                SCHEMA.item_name(ty::$name, self as usize)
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

/// `select!(Name, [entities], [other members]);`
#[doc(hidden)]
#[macro_export]
macro_rules! __select {
    ($name:ident $(<$life:lifetime>)?, [$($entity:ident),* $(,)?], [$($other:ident),* $(,)?]) => {
        $crate::__declared!(
            $name,
            $name $(<$life>)?,
            |raw| match raw.member(ty::$name)? {
                $(($crate::private::tables::Named::Entity(entity::$entity), raw) => Some(Self::$entity($crate::Data::decode(raw)?)),)*
                $(($crate::private::tables::Named::Type(ty::$other), raw) => Some(Self::$other($crate::Data::decode(raw)?)),)*
                _ => None,
            },
            |own| match own {
                $(Self::$entity(value) => $crate::Data::into_value(value),)*
                $(Self::$other(value) => $crate::Data::into_value(value),)*
            }
        );
    };
}
