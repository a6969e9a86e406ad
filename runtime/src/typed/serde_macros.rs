//! The macro that implements serde's traits for generated types. Without the `serde` feature, it
//! expands to nothing.

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    ($($any:tt)*) => {};
}

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    (@serialize [$($life:lifetime)?] $ty:ty, |$own:ident, $out:ident| $body:expr) => {
        #[allow(unreachable_code, unused_variables)]
        impl<$($life)?> $crate::private::serde::Serialize for $ty {
            fn serialize<__W: $crate::private::serde::Serializer>(&self, $out: __W) -> ::core::result::Result<__W::Ok, __W::Error> {
                let $own = self;
                $body
            }
        }
    };
    (@deserialize $name:ident, |$input:ident| $body:expr) => {
        #[allow(unused_variables)]
        impl<'de> $crate::private::serde::Deserialize<'de> for $name {
            fn deserialize<__R: $crate::private::serde::Deserializer<'de>>($input: __R) -> ::core::result::Result<Self, __R::Error> {
                $body
            }
        }
    };
    (as_field $name:ident<$life:lifetime>) => {
        $crate::__serde!(@serialize [] $name<'_>, |own, out| $crate::private::serde::Serialize::serialize(&own.0, out));
    };
    (as_field $name:ident) => {
        $crate::__serde!(@serialize [] $name, |own, out| $crate::private::serde::Serialize::serialize(&own.0, out));
        $crate::__serde!(@deserialize $name, |input| $crate::private::serde::Deserialize::deserialize(input).map(Self));
    };
    (enumeration $name:ident) => {
        $crate::__serde!(@serialize [] $name, |own, out| out.serialize_str(own.name()));
        $crate::__serde!(@deserialize $name, |input| {
            let text = <String as $crate::private::serde::Deserialize>::deserialize(input)?;
            text.parse().map_err($crate::private::serde::de::Error::custom)
        });
    };
    (select $name:ident<$life:lifetime>, [$($member:ident,)*] $($rest:ident)?) => {
        $crate::__serde!(@serialize [$life] $name<$life>, |own, out| match *own {
            $(Self::$member(value) => $crate::private::serialize_member(&value, out),)*
            $(Self::$rest(instance) => $crate::private::serde::Serialize::serialize(&instance.handle(), out),)?
        });
    };
    (select $name:ident, [$($member:ident,)*]) => {
        $crate::__serde!(@serialize [] $name, |own, out| match *own {
            $(Self::$member(value) => $crate::private::serialize_member(&value, out),)*
        });
        $crate::__serde!(@deserialize $name, |input| {
            let given = <$crate::AnyValue as $crate::private::serde::Deserialize>::deserialize(input)?;
            $(if let Some(member) = $crate::private::deserialize_member(&given) {
                return member.map(Self::$member);
            })*
            Err($crate::private::serde::de::Error::custom(concat!("`type` names no member of ", stringify!($name))))
        });
    };
}
