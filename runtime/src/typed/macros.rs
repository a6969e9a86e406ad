//! Macros that generated code calls to define ids and to implement the traits of entities. They
//! keep the generated source short.
//!
//! The macros refer to four generated items by name: the id modules `entity` and `ty`, the tables
//! `SCHEMA`, and the type `Schema`. All four must be in scope at the call.

/// `ids!(module, IdType, [First, Second]);` defines a module with an id constant for each name,
/// numbered from 0.
#[doc(hidden)]
#[macro_export]
macro_rules! __ids {
    ($module:ident, $id:ident, [$($name:ident),* $(,)?]) => {
        #[allow(non_upper_case_globals, non_camel_case_types)]
        pub mod $module {
            #[allow(clippy::enum_variant_names, clippy::upper_case_acronyms)]
            enum Position { $($name),* }
            $(pub const $name: $crate::private::tables::$id = $crate::private::tables::$id(Position::$name as u16);)*
        }
    };
}

/// `attribute_ids!(Entity: First, Second);` defines the attribute ids `Entity::First` and
/// `Entity::Second`.
#[doc(hidden)]
#[macro_export]
macro_rules! __attribute_ids {
    ($entity:ident: $($name:ident),* $(,)?) => {
        #[allow(non_snake_case, non_upper_case_globals, non_camel_case_types)]
        pub mod $entity {
            #[allow(clippy::enum_variant_names, clippy::upper_case_acronyms)]
            enum Position { $($name),* }
            $(pub const $name: $crate::private::tables::AttributeId =
                $crate::private::tables::AttributeId(super::entity::$entity, Position::$name as u16);)*
        }
    };
}

/// `entity!(Name: FirstSupertype, [Other, …]);` implements the traits for the generated type of an
/// entity.
///
/// The list names the entity's other supertypes, and the selects that contain it. It leaves out
/// those that the entity already inherits through `FirstSupertype`.
#[doc(hidden)]
#[macro_export]
macro_rules! __entity {
    ($name:ident: $parent:ident, [$($is:ident),* $(,)?]) => {
        $crate::__entity!(@view $name, $parent<'m>, [$($is),*], $crate::private::View::wrap, $crate::Entity::as_instance);

        #[diagnostic::do_not_recommend]
        impl<'m, __T> $crate::Is<__T> for $name<'m> where $parent<'m>: $crate::Is<__T> {}
    };
    ($name:ident, [$($is:ident),* $(,)?]) => {
        $crate::__entity!(@view $name, $crate::Instance<'m>, [$($is),*], ::core::convert::identity, ::core::clone::Clone::clone);
    };
    (@view $name:ident, $target:ty, [$($is:ident),*], $wrap:path, $unwrap:path) => {
        impl<'m> $crate::private::View<'m> for $name<'m> {
            const ID: $crate::private::tables::EntityId = entity::$name;

            #[inline]
            fn wrap(instance: $crate::Instance<'m>) -> Self {
                Self($wrap(instance))
            }
        }

        impl<'m> $crate::Entity<'m> for $name<'m> {
            type Schema = Schema;
            type At<'a> = $name<'a>;

            #[inline]
            fn as_instance(&self) -> $crate::Instance<'m> {
                $unwrap(&self.0)
            }
        }

        impl<'m> ::core::ops::Deref for $name<'m> {
            type Target = $target;

            #[inline]
            fn deref(&self) -> &$target {
                &self.0
            }
        }

        impl ::core::marker::Copy for $name<'_> {}

        impl ::core::clone::Clone for $name<'_> {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl ::core::fmt::Debug for $name<'_> {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Debug::fmt(&self.0, f)
            }
        }

        impl ::core::cmp::PartialEq for $name<'_> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl ::core::cmp::Eq for $name<'_> {}

        impl ::core::hash::Hash for $name<'_> {
            #[inline]
            fn hash<H: ::core::hash::Hasher>(&self, state: &mut H) {
                ::core::hash::Hash::hash(&self.0, state);
            }
        }

        $crate::__serde!(as_field $name<'_>);

        impl $crate::Is<$name<'_>> for $name<'_> {}
        $(impl $crate::Is<$is<'_>> for $name<'_> {})*
    };
}

/// `attributes!(Entity<'m>; CONSTANT: Type = Id);` defines an `Attribute` constant for each
/// attribute that the entity declares.
#[doc(hidden)]
#[macro_export]
macro_rules! __attributes {
    ($entity:ident<$life:lifetime>; $($constant:ident: $ty:ty = $id:ident),* $(,)?) => {
        impl<$life> $entity<$life> {$(
            /// Identifies this attribute, for `Model::set`, `Draft::with` and similar methods.
            pub const $constant: $crate::Attribute<Self, $ty> = $crate::private::attribute(attr::$entity::$id);
        )*}
    };
}

/// `inherited!(Owner<'m>(CONSTANT: Type); [Subtype, …]);` makes inherited attributes available on
/// subtypes. `Owner` is the entity that declares the attributes. For each `Attribute` constant
/// `Owner::CONSTANT`, the macro defines `Subtype::CONSTANT`.
#[doc(hidden)]
#[macro_export]
macro_rules! __inherited {
    ($owner:ident<$life:lifetime>$constants:tt; [$($heir:ident),* $(,)?]) => {
        $($crate::__inherited!(@for $heir, $owner<$life>$constants);)*
    };
    (@for $heir:ident, $owner:ident<$life:lifetime>($($constant:ident: $ty:ty),*)) => {
        impl<$life> $heir<$life> {$(
            /// Identifies this inherited attribute, for `Model::set`, `Draft::with` and similar
            /// methods.
            pub const $constant: $crate::Attribute<Self, $ty> = $crate::private::inherited($owner::$constant);
        )*}
    };
}

/// `handles!([First, Second]);` defines an alias for the `Id` type of each entity.
/// `handles!([Old = New]);` gives one of those aliases a second name.
#[doc(hidden)]
#[macro_export]
macro_rules! __handles {
    ([$old:ident = $new:ident]) => {
        /// A handle to an instance of this entity, under the entity's older name.
        pub type $old = $new;
    };
    ([$($name:ident),* $(,)?]) => {$(
        /// A handle to an instance of this entity. It does not borrow the model.
        pub type $name = $crate::Id<super::entities::$name<'static>>;
    )*};
}
