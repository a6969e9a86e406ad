//! The Rust identifier for each EXPRESS name.
//!
//! Each function looks at one name alone. If two declarations would get the same identifier, the
//! generator adds a suffix to the later one.

use express_parser::tools::snake_case;
use heck::ToUpperCamelCase;

/// The text with which every generated Rust file begins.
pub const FILE_HEADER: &str = "// @generated from the EXPRESS schema";

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern \
    false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static \
    struct super trait true try type typeof unsafe unsized use virtual where while yield";
/// The names in Rust's prelude, and the names that generated code declares for every schema.
const RESERVED_TYPES: &str = "Self Option Some None Result Ok Err Box Vec String ToString ToOwned Clone Copy Send \
    Sync Sized Unpin Drop Fn FnMut FnOnce AsyncFn AsyncFnMut AsyncFnOnce From Into TryFrom TryInto AsRef AsMut \
    Default Eq PartialEq Ord PartialOrd Iterator IntoIterator FromIterator Extend DoubleEndedIterator \
    ExactSizeIterator Future IntoFuture Model Schema SCHEMA OUTLINE";
/// The methods that every generated entity type already has: `new`, and those of its traits.
const RESERVED_METHODS: &str = "new wrap as_instance upcast downcast handle clone clone_from to_owned deref borrow \
    borrow_mut into try_into eq ne hash fmt type_id into_value into_item";

/// Appends `_` to `name` if it is a reserved word. Each string in `reserved` is a list of words
/// separated by spaces.
fn escaped(name: String, reserved: &[&str]) -> String {
    // The substring search is fast and rules out most names, so it comes before the exact test.
    let lists_name =
        |words: &&str| words.contains(&name) && words.split(' ').any(|word| word == name);
    if reserved.iter().any(lists_name) { name + "_" } else { name }
}

/// Converts a name to upper camel case: `product_definition` becomes `ProductDefinition`. Capitals
/// in a word of mixed case are kept, so `IfcSIUnit` does not change.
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

/// Returns the Rust name of a function, a constant or a variable. Besides keywords, it avoids the
/// three placeholder names that clippy warns about.
pub fn variable_name(name: &str) -> String {
    escaped(snake_case(name), &[KEYWORDS, "foo baz quux"])
}

/// Returns the name of the Rust type for an entity, a defined type or a global rule.
pub fn type_name(name: &str) -> String {
    escaped(camel(name), &[RESERVED_TYPES])
}

/// Returns the name of the method that reads an attribute.
pub fn method_name(name: &str) -> String {
    escaped(snake_case(name), &[KEYWORDS, RESERVED_METHODS])
}

/// Returns the name of the method that checks the rule with this label.
pub fn check_name(label: &str) -> String {
    format!("check_{}", snake_case(label))
}

/// Returns the name of the constant with which a program sets an attribute, such as `GLOBAL_ID`.
/// `method` is the name of the method that reads the attribute.
pub fn constant_name(method: &str) -> String {
    method.to_ascii_uppercase()
}

/// Returns the default name of the file that a build script generates for a schema.
pub fn file_name(schema: &str) -> String {
    format!("{}.rs", schema.to_ascii_lowercase())
}

/// Returns the name of the enum variant for an enumeration item.
pub fn item_name(name: &str) -> String {
    escaped(camel(name), &["Self ALL"])
}

/// Returns the name of the private constant that holds the id of the attribute `name` in generated
/// code.
pub fn id_name(name: &str) -> String {
    escaped(camel(name), &["Self"])
}

/// Whether a type cannot have this name, because Rust or the generated code already uses it.
pub fn is_reserved_type(name: &str) -> bool {
    escaped(name.to_owned(), &[KEYWORDS, RESERVED_TYPES]) != name
}

/// Whether an attribute's method cannot have this name, because Rust or the generated code already
/// uses it.
pub fn is_reserved_method(name: &str) -> bool {
    escaped(name.to_owned(), &[KEYWORDS, RESERVED_METHODS]) != name
}
