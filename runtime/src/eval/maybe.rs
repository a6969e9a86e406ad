//! The typed values that generated rules are written with.
//!
//! A `Maybe<T>` is a value whose declared type is `T`. It may be the indeterminate value `?`, and a
//! schema with type errors may put anything in it. So it holds an untyped [`Value`], and `T` only
//! decides which methods it has.
//!
//! A macro defines `Maybe` anew in each generated crate. That is because the schema's attributes
//! become methods of `Maybe`, and only the crate that defines a type can add methods to it. Most
//! other methods forward to the method of `Value` with the same name, which documents them.

use super::value::Value;
use crate::logical::Logical;
use crate::tables::Kind;

/// A marker type for the EXPRESS type GENERIC. A value that is declared as GENERIC is a
/// `Maybe<Generic>`.
pub enum Generic {}

/// Gives `bool` the AND and OR of EXPRESS. The right side is evaluated only if it is needed.
pub trait Connectives {
    fn and<R: Into<Logical>>(self, right: impl FnOnce() -> R) -> Logical;
    fn or<R: Into<Logical>>(self, right: impl FnOnce() -> R) -> Logical;
}

impl Connectives for bool {
    #[inline]
    fn and<R: Into<Logical>>(self, right: impl FnOnce() -> R) -> Logical {
        if self { right().into() } else { Logical::False }
    }

    #[inline]
    fn or<R: Into<Logical>>(self, right: impl FnOnce() -> R) -> Logical {
        if self { Logical::True } else { right().into() }
    }
}

/// The indeterminate value `?`.
pub const UNSET: Value<'static> = Value::Indeterminate;

/// Evaluates the empty initialiser `[]`.
pub fn empty<'m>() -> Value<'m> {
    Value::aggregate(Vec::new())
}

pub fn empty_set<'m>() -> Value<'m> {
    empty().into_kind(Kind::Set)
}

pub fn empty_bag<'m>() -> Value<'m> {
    empty().into_kind(Kind::Bag)
}

pub fn empty_list<'m>() -> Value<'m> {
    empty().into_kind(Kind::List)
}

/// Evaluates `[a, b]` where the elements all have one Rust type.
pub fn list<'m, const N: usize>(elements: [impl Into<Value<'m>>; N]) -> Value<'m> {
    let mut values = Vec::with_capacity(N);
    for element in elements {
        values.push(element.into());
    }
    Value::aggregate(values)
}

/// Evaluates the aggregate initialiser `[a, b]`, for elements that already have the Rust type
/// `Value`.
pub fn values<const N: usize>(elements: [Value<'_>; N]) -> Value<'_> {
    Value::aggregate(elements.into())
}

/// Evaluates an initialiser with repetitions, such as `[a : 2, b : 1]`.
pub fn repeated<'m>(runs: &[(Value<'m>, Value<'m>)]) -> Value<'m> {
    Value::repeated(runs)
}

pub fn binary<'m>(bits: &str) -> Value<'m> {
    Value::binary(bits)
}

/// Defines the methods through which generated rules read an entity's attributes. Usage:
/// `reads!(Maybe<'m, Entity<'m>>; method = Owner::Attribute -> Type, …);`, where `Owner` is the
/// entity that declares the attribute.
#[doc(hidden)]
#[macro_export]
macro_rules! __reads {
    ($maybe:ident<$life:lifetime, $of:ty>; $($name:ident = $($owner:ident::$id:ident)|+ $(or $any:literal)? -> $ty:ty),* $(,)?) => {
        impl<$life> $maybe<$life, $of> {$(
            #[inline]
            pub fn $name(&self) -> $maybe<$life, $ty> {
                $maybe($crate::__reads!(@get self.0, $(attr::$owner::$id),+ $(; $any)?), ::core::marker::PhantomData)
            }
        )*}
    };
    (@get $value:expr, $id:expr) => { $value.get($id) };
    (@get $value:expr, $id:expr; $name:literal) => { $value.get_named($id, $name) };
    (@get $value:expr, $($id:expr),+) => { $value.get_any([$($id),+]) };
}

/// Defines the type `Maybe` in a generated crate. `Maybe<T>` holds a value of type `T`, or the
/// indeterminate value `?`. Call the macro as `maybe!(Maybe);`, with `SCHEMA` in scope.
#[doc(hidden)]
#[macro_export]
macro_rules! __maybe {
    ($maybe:ident) => {
        /// A value of the type `T`, or the indeterminate value `?` of EXPRESS.
        pub struct $maybe<'m, T>(pub $crate::private::eval::Value<'m>, pub ::core::marker::PhantomData<fn() -> T>);

        // This struct's name is in lower case so that it cannot clash with the Rust type that is
        // generated for an entity.
        #[allow(non_camel_case_types)]
        pub struct typed_test<T>(pub fn(&$maybe<'_, T>) -> $crate::Logical);

        impl<T> $crate::private::tables::TypedTest for typed_test<T> {
            fn run(&self, this: &$crate::private::eval::Value) -> $crate::Logical {
                self.0(&$maybe(this.clone(), ::core::marker::PhantomData))
            }
        }

        const _: () = {
            use ::core::marker::PhantomData;
            use ::core::ops::{Add, Deref, Div, Mul, Neg, Sub};
            use $crate::private::eval::{self, Int, Kind, Logical, Step, Value as Dynamic};
            use $crate::private::tables::{AttributeId, EntityId, TypeId};
            use self::$maybe as Typed;

            /// Wraps the closure of a QUERY, which takes a typed element, so that the runtime can
            /// call it with an untyped value. The methods that create this wrapper accept only
            /// `Copy` closures. That shortens the build, since rustc compiles no drop code for
            /// them.
            struct TypedCondition<F, T>(F, PhantomData<fn() -> T>);

            impl<'m, T, R: Into<Logical>, F: Fn(Typed<'m, T>) -> R> eval::ElementTest<'m> for TypedCondition<F, T> {
                #[inline]
                fn run(&mut self, element: Dynamic<'m>) -> Logical {
                    self.0(Typed(element, PhantomData)).into()
                }
            }

            impl<'m, T> Typed<'m, T> {
                pub const UNSET: Self = Self(Dynamic::Indeterminate, PhantomData);

                #[inline]
                pub fn of(value: impl Into<Dynamic<'m>>) -> Self {
                    Self(value.into(), PhantomData)
                }

                /// Returns the same value, with the type parameter `U` in place of `T`. Nothing is
                /// checked or converted.
                #[inline]
                pub fn cast<U>(&self) -> Typed<'m, U> {
                    Typed(self.0.clone(), PhantomData)
                }

                /// Evaluates `self\E`.
                pub fn group<E: $crate::Entity<'m>>(&self) -> Typed<'m, E> {
                    Typed(self.0.narrowed_to(E::ID), PhantomData)
                }

                /// Evaluates `USEDIN(self, 'S.E.ATTRIBUTE')`.
                pub fn used_in<E: $crate::Entity<'m>, K>(&self, role: $crate::Attribute<E, K>) -> Typed<'m, Vec<E>> {
                    self.used_in_subtype($crate::private::attribute_id(role))
                }

                /// Like `used_in`, but `attribute` is declared in a supertype of `E`. Only
                /// referrers that are instances of `E` are returned.
                pub fn used_in_subtype<E: $crate::Entity<'m>>(&self, attribute: AttributeId) -> Typed<'m, Vec<E>> {
                    Typed(self.0.referrers_in(E::ID, attribute), PhantomData)
                }

                #[inline]
                pub fn nvl(&self, substitute: impl FnOnce() -> Self) -> Self {
                    if self.0.exists() { self.clone() } else { substitute() }
                }

                pub fn distinct(self) -> Self {
                    Self(self.0.distinct(), PhantomData)
                }

                pub fn known(self) -> Option<Self> {
                    self.0.exists().then_some(self)
                }

                pub fn item(&self) -> Option<T>
                where
                    T: ::core::str::FromStr,
                {
                    self.0.item_name()?.parse().ok()
                }

                pub fn take(&mut self) -> Self {
                    Self(self.0.take(), PhantomData)
                }

                pub fn is_type(&self, id: TypeId) -> bool {
                    self.0.is_type(&SCHEMA, id)
                }

                pub fn type_names(&self) -> Typed<'m, Vec<String>> {
                    Typed(self.0.type_names(&SCHEMA), PhantomData)
                }

                pub fn typed(self, id: TypeId) -> Self {
                    Self(self.0.into_type(&SCHEMA, id), PhantomData)
                }

                #[inline]
                pub fn named(self, id: TypeId) -> Self {
                    Self(self.0.named(id), PhantomData)
                }

                #[inline]
                pub fn into_real(self) -> Typed<'m, f64> {
                    Typed(self.0.into_real(), PhantomData)
                }

                pub fn into_array(self, low: impl Into<Dynamic<'m>>) -> Self {
                    Self(self.0.into_array(low), PhantomData)
                }

                pub fn bounded(self, low: impl Into<Dynamic<'m>>, high: impl Into<Dynamic<'m>>) -> Self {
                    Self(self.0.bounded(low, high), PhantomData)
                }

                pub fn with_element(self, element: impl Into<Dynamic<'m>>) -> Self {
                    Self(self.0.with_element(element.into()), PhantomData)
                }

                pub fn prepended_to(self, aggregate: impl Into<Dynamic<'m>>) -> Self {
                    Self(self.0.prepended_to(aggregate.into()), PhantomData)
                }

                pub fn into_kind(self, kind: Kind) -> Self {
                    Self(self.0.into_kind(kind), PhantomData)
                }

                pub fn set(&mut self, attribute: AttributeId, value: impl Into<Dynamic<'m>>) {
                    self.0.assign(&[Step::Attribute(&[attribute])], value.into());
                }

                pub fn set_at(&mut self, index: impl Into<Dynamic<'m>>, value: impl Into<Dynamic<'m>>) {
                    self.0.assign(&[Step::at(index)], value.into());
                }

                pub fn assign(&mut self, path: &[Step<'_, 'm>], value: impl Into<Dynamic<'m>>) {
                    self.0.assign(path, value.into());
                }

                pub fn allocate(&mut self, dimensions: &[(Dynamic<'m>, Dynamic<'m>)]) {
                    self.0.allocate(dimensions);
                }

                pub fn insert(&mut self, element: impl Into<Dynamic<'m>>, position: impl Into<Dynamic<'m>>) {
                    self.0.insert(element.into(), position);
                }

                pub fn remove(&mut self, position: impl Into<Dynamic<'m>>) {
                    self.0.remove(position);
                }

                $crate::__maybe!(@kinds into_list List, into_set Set, into_bag Bag);
                $crate::__maybe!(@unary abs -> T, gathered -> T, acos -> f64, asin -> f64, cos -> f64, exp -> f64, log -> f64);
                $crate::__maybe!(@unary log2 -> f64, log10 -> f64, sin -> f64, sqrt -> f64, tan -> f64);
            }

            impl<'m, T> Typed<'m, Vec<T>> {
                $crate::__maybe!(@empty empty, empty_set, empty_bag, empty_list);

                pub fn list<const N: usize>(elements: [impl Into<Dynamic<'m>>; N]) -> Self {
                    Self(eval::list(elements), PhantomData)
                }

                #[inline]
                pub fn at(&self, index: impl Into<Dynamic<'m>>) -> Typed<'m, T> {
                    Typed(self.0.at(index), PhantomData)
                }

                pub fn query<R: Into<Logical>>(&self, test: impl Copy + Fn(Typed<'m, T>) -> R) -> Self {
                    Self(self.0.query(&mut TypedCondition(test, PhantomData)), PhantomData)
                }

                pub fn linked<R: Into<Logical>>(&self, entity: EntityId, test: impl Copy + Fn(Typed<'m, T>) -> R) -> Self {
                    Self(self.0.linked(entity, &mut TypedCondition(test, PhantomData)), PhantomData)
                }

                pub fn used_by<U, R: Into<Logical>>(&self, referrer: EntityId, via: AttributeId, test: impl Copy + Fn(Typed<'m, U>) -> R) -> Self {
                    Self(self.0.used_by(referrer, via, &mut TypedCondition(test, PhantomData)), PhantomData)
                }

                pub fn map<U>(&self, mut convert: impl FnMut(Typed<'m, T>) -> Typed<'m, U>) -> Typed<'m, Vec<U>> {
                    Typed(self.0.map(&mut |it| convert(Typed(it, PhantomData)).0), PhantomData)
                }

                pub fn each_typed(self, id: TypeId) -> Self {
                    Self(self.0.each_into_type(&SCHEMA, id), PhantomData)
                }

                /// Records each element that passes `test` as breaking the current global rule.
                pub fn forbid<R: Into<Logical>>(&self, model: &eval::ClauseRun<'m>, test: impl Copy + Fn(Typed<'m, T>) -> R) -> Logical {
                    model.forbid(&self.0, &mut TypedCondition(test, PhantomData))
                }

                $crate::__maybe!(@tests count -> Int, any -> Logical, all -> Logical, none -> Logical);
            }

            impl<'m, T> Typed<'m, T> {
                pub fn walk<U>(&self, avoided: &Dynamic<'m>, mut next: impl FnMut(Self) -> Typed<'m, U>) -> Typed<'m, U> {
                    Typed(self.0.walk(avoided, &mut |it| next(Self(it, PhantomData)).0), PhantomData)
                }

                pub fn collect_reachable<N, U>(
                    &self,
                    memo: u16,
                    next: impl Fn(Self) -> Typed<'m, N>,
                    collected: impl Fn(Self) -> Typed<'m, U>,
                ) -> Typed<'m, U> {
                    let mut part = |part, it| match part {
                        eval::Part::Next => next(Self(it, PhantomData)).0,
                        eval::Part::Collected => collected(Self(it, PhantomData)).0,
                    };
                    Typed(self.0.collect_reachable(memo, &mut part), PhantomData)
                }
            }

            impl<T> Clone for Typed<'_, T> {
                #[inline]
                fn clone(&self) -> Self {
                    Self(self.0.clone(), PhantomData)
                }
            }

            impl<'m, T> Deref for Typed<'m, T> {
                type Target = Dynamic<'m>;

                #[inline]
                fn deref(&self) -> &Dynamic<'m> {
                    &self.0
                }
            }

            $crate::__maybe!(@from [T] Typed<'m, T> => Dynamic<'m>, |it| it.0);
            $crate::__maybe!(@from [T] &Typed<'m, T> => Dynamic<'m>, |it| it.0.clone());
            $crate::__maybe!(@from [T] Dynamic<'m> => Typed<'m, T>, |it| Self(it, PhantomData));
            $crate::__maybe!(@from [T] &Dynamic<'m> => Typed<'m, T>, |it| Self(it.clone(), PhantomData));
            $crate::__maybe!(@from [] i64 => Typed<'m, i64>, |it| Self::of(it));
            $crate::__maybe!(@from [] Int => Typed<'m, i64>, |it| Self::of(it));
            $crate::__maybe!(@from [] f64 => Typed<'m, f64>, |it| Self::of(it));
            $crate::__maybe!(@from [] bool => Typed<'m, Logical>, |it| Self::of(it));
            $crate::__maybe!(@from [] Logical => Typed<'m, Logical>, |it| Self::of(it));
            $crate::__maybe!(@from [] &'m str => Typed<'m, String>, |it| Self::of(it));
            $crate::__maybe!(@lists [T] Typed<'m, T> => T, [T] &Typed<'m, T> => T, [] i64 => i64, [] f64 => f64, [] &'m str => String);
            $crate::__maybe!(@changes AddAssign add_assign add, SubAssign sub_assign sub, MulAssign mul_assign mul);
            $crate::__maybe!(@operators Add add T, Sub sub T, Mul mul T, Div div f64);

            impl<'m, T> Neg for Typed<'m, T> {
                type Output = Self;

                fn neg(self) -> Self {
                    -&self
                }
            }

            impl<'m, T> Neg for &Typed<'m, T> {
                type Output = Typed<'m, T>;

                fn neg(self) -> Typed<'m, T> {
                    Typed(-&self.0, PhantomData)
                }
            }
        };
    };
    (@kinds $($name:ident $kind:ident),*) => {$(
        pub fn $name(self) -> Self {
            Self(self.0.into_kind(Kind::$kind), PhantomData)
        }
    )*};
    (@empty $($name:ident),*) => {$(
        pub fn $name() -> Self {
            Self(eval::$name(), PhantomData)
        }
    )*};
    (@unary $($name:ident -> $ty:ty),*) => {$(
        pub fn $name(&self) -> Typed<'m, $ty> {
            Typed(self.0.$name(), PhantomData)
        }
    )*};
    (@tests $($name:ident -> $result:ty),*) => {$(
        #[inline]
        pub fn $name<R: Into<Logical>>(&self, test: impl Copy + Fn(Typed<'m, T>) -> R) -> $result {
            self.0.$name(&mut TypedCondition(test, PhantomData))
        }
    )*};
    (@from [$($generic:ident)?] $from:ty => $to:ty, |$it:ident| $value:expr) => {
        impl<'m $(, $generic)?> From<$from> for $to {
            #[inline]
            fn from($it: $from) -> Self {
                $value
            }
        }
    };
    (@lists $([$($generic:ident)?] $element:ty => $ty:ty),*) => {$(
        impl<'m, $($generic,)? const N: usize> From<[$element; N]> for Typed<'m, Vec<$ty>> {
            fn from(elements: [$element; N]) -> Self {
                Self::list(elements)
            }
        }
    )*};
    (@changes $($operator:ident $name:ident $plain:ident),*) => {$(
        impl<'m, T, R: Into<Dynamic<'m>>> ::core::ops::$operator<R> for Typed<'m, T> {
            fn $name(&mut self, other: R) {
                self.0.change(Dynamic::$plain, other.into());
            }
        }
    )*};
    (@operators $($operator:ident $name:ident $result:ty),*) => {$(
        $crate::__maybe!(@operator $operator $name [R] Typed<'m, T>, R => $result);
        $crate::__maybe!(@operator $operator $name [R] &Typed<'m, T>, R => $result);
        $crate::__maybe!(@operator $operator $name [] i64, Typed<'m, T> => $result);
        $crate::__maybe!(@operator $operator $name [] i64, &Typed<'m, T> => $result);
        $crate::__maybe!(@operator $operator $name [] f64, Typed<'m, T> => f64);
        $crate::__maybe!(@operator $operator $name [] f64, &Typed<'m, T> => f64);
    )*};
    (@operator $operator:ident $name:ident [$($generic:ident)?] $left:ty, $right:ty => $result:ty) => {
        impl<'m, T $(, $generic: Into<Dynamic<'m>>)?> $operator<$right> for $left {
            type Output = Typed<'m, $result>;

            #[inline]
            fn $name(self, other: $right) -> Self::Output {
                Typed(Dynamic::from(self).$name(Into::<Dynamic<'m>>::into(other)), PhantomData)
            }
        }
    };
}

/// Wraps the generated Rust function of a WHERE rule, so that it can be stored in the schema's
/// tables and called by the runtime.
#[doc(hidden)]
#[macro_export]
macro_rules! __test {
    ($function:path) => {
        &$crate::private::tables::Test(&super::access::typed_test($function))
    };
}

/// Wraps the generated Rust function that computes a derived attribute or an aggregate's bound, so
/// that it can be stored in the schema's tables and called by the runtime.
#[doc(hidden)]
#[macro_export]
macro_rules! __derive {
    ($function:path) => {{
        fn derive<'m>(this: &$crate::private::eval::Value<'m>) -> $crate::private::eval::Value<'m> {
            $function(&this.into()).into()
        }
        &$crate::private::tables::Derive(derive)
    }};
}

/// Wraps the generated Rust function of an EXPRESS function or constant, so that it can be stored
/// in the schema's tables and called by the runtime. List the index of each parameter after the
/// name: `call!(function, 0, 1)` wraps a function with two parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __call {
    ($function:path $(, $position:literal)*) => {{
        fn call<'m>(_arguments: &[$crate::private::eval::Value<'m>]) -> $crate::private::eval::Value<'m> {
            $function($(&(&_arguments[$position]).into()),*).into()
        }
        &$crate::private::tables::Call(call)
    }};
}
