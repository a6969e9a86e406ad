//! A value that serde has read, before the schema gives it a meaning.

use std::fmt;

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

/// Any value of a self-describing format, such as JSON.
pub(super) enum Tree {
    Null,
    Bool(bool),
    /// An integer. `i128` is wide enough for both an attribute's value (`i64`) and an instance's
    /// number (`u64`).
    Integer(i128),
    Real(f64),
    Text(String),
    List(Vec<Tree>),
    Map(Vec<(String, Tree)>),
}

impl Tree {
    /// Returns the value of `key`, or `None` if this is not a map with that key.
    pub fn get(&self, key: &str) -> Option<&Tree> {
        let Tree::Map(entries) = self else { return None };
        entries.iter().find(|(own, _)| own == key).map(|(_, value)| value)
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Tree::Text(text) = self { Some(text) } else { None }
    }

    pub fn as_u64(&self) -> Option<u64> {
        if let Tree::Integer(value) = self { u64::try_from(*value).ok() } else { None }
    }
}

/// Describes the value briefly, for an error message.
impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Tree::Null => f.write_str("null"),
            Tree::Bool(value) => value.fmt(f),
            Tree::Integer(value) => value.fmt(f),
            Tree::Real(value) => write!(f, "{value:?}"),
            Tree::Text(text) => write!(f, "{:?}", crate::error::shortened(text, 40)),
            Tree::List(_) => f.write_str("a list"),
            Tree::Map(_) => f.write_str("a map"),
        }
    }
}

impl<'de> Deserialize<'de> for Tree {
    fn deserialize<R: Deserializer<'de>>(input: R) -> Result<Tree, R::Error> {
        input.deserialize_any(TreeVisitor)
    }
}

struct TreeVisitor;

macro_rules! simple_visits {
    ($($method:ident($($value:ident: $ty:ty)?) => $tree:expr;)*) => {$(
        fn $method<E: de::Error>(self $(, $value: $ty)?) -> Result<Tree, E> {
            Ok($tree)
        }
    )*};
}

impl<'de> Visitor<'de> for TreeVisitor {
    type Value = Tree;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, a string, a truth value, a list or a map")
    }

    simple_visits! {
        visit_unit() => Tree::Null;
        visit_none() => Tree::Null;
        visit_bool(value: bool) => Tree::Bool(value);
        visit_i64(value: i64) => Tree::Integer(value.into());
        visit_u64(value: u64) => Tree::Integer(value.into());
        visit_f64(value: f64) => Tree::Real(value);
        visit_str(text: &str) => Tree::Text(text.to_owned());
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<Tree, A::Error> {
        let all = std::iter::from_fn(|| elements.next_element().transpose());
        all.collect::<Result<_, _>>().map(Tree::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Tree, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect::<Result<_, _>>().map(Tree::Map)
    }
}
