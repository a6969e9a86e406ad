//! The Rust name of each EXPRESS name, where no other takes it first. The generator and the diff share them.

use express_parser::tools::snake_case;
use heck::ToUpperCamelCase;

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern \
    false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static \
    struct super trait true try type typeof unsafe unsized use virtual where while yield";
/// Rust's prelude, and what stands beside the generated types.
const RESERVED_TYPES: &str = "Self Option Some None Result Ok Err Box Vec String ToString ToOwned Clone Copy Send \
    Sync Sized Unpin Drop Fn FnMut FnOnce AsyncFn AsyncFnMut AsyncFnOnce From Into TryFrom TryInto AsRef AsMut \
    Default Eq PartialEq Ord PartialOrd Iterator IntoIterator FromIterator Extend DoubleEndedIterator \
    ExactSizeIterator Future IntoFuture Model Schema SCHEMA OUTLINE";
/// The methods that every view has through a trait or as its constructor.
const RESERVED_METHODS: &str = "new wrap as_instance upcast downcast handle clone clone_from to_owned deref borrow \
    borrow_mut into try_into eq ne hash fmt type_id into_value into_item";

fn escaped(name: String, reserved: &[&str]) -> String {
    // Few names occur in the text at all, and that is quicker to see.
    let holds = |words: &&str| words.contains(&name) && words.split(' ').any(|word| word == name);
    if reserved.iter().any(holds) { name + "_" } else { name }
}

/// `product_definition` is `ProductDefinition`; `IfcSIUnit` stays as it is.
pub fn camel(name: &str) -> String {
    let mut result = String::new();
    for word in name.split('_') {
        let is_digit = |c: char| c.is_ascii_digit();
        if word.is_empty() || result.ends_with(is_digit) && word.starts_with(is_digit) {
            result.push('_');
        }
        match word.contains(char::is_lowercase) {
            true => result.extend([&word[..1].to_ascii_uppercase(), &word[1..]]),
            false => result += &word.to_ascii_lowercase().to_upper_camel_case(),
        }
    }
    result
}

/// Of a function, a constant or a variable.
pub fn variable_name(name: &str) -> String {
    escaped(snake_case(name), &[KEYWORDS, "foo baz quux"])
}

/// Of an entity, a type or a global rule.
pub fn type_name(name: &str) -> String {
    escaped(camel(name), &[RESERVED_TYPES])
}

/// Of an attribute's accessor.
pub fn method_name(name: &str) -> String {
    escaped(snake_case(name), &[KEYWORDS, RESERVED_METHODS])
}

/// Of the method that checks a rule.
pub fn check_name(label: &str) -> String {
    format!("check_{}", snake_case(label))
}

/// Of an enumeration's item.
pub fn item_name(name: &str) -> String {
    escaped(camel(name), &["Self ALL"])
}

/// Of the constant that holds an attribute's id.
pub fn id_name(name: &str) -> String {
    escaped(camel(name), &["Self"])
}

/// Whether a name that the user has chosen for a type is Rust's or the generated code's own.
pub fn is_reserved_type(name: &str) -> bool {
    escaped(name.to_owned(), &[KEYWORDS, RESERVED_TYPES]) != name
}

/// The same for a method.
pub fn is_reserved_method(name: &str) -> bool {
    escaped(name.to_owned(), &[KEYWORDS, RESERVED_METHODS]) != name
}
