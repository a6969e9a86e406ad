//! Warns about type names that rules put together or compare at run time, where the long form may
//! match other types than the short form.
//!
//! ```text
//! RETURN ('LIB.' + kind IN TYPEOF(x));    -- called with 'DISC', which the long form calls WASHER
//! ```

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::pieces::Vocabulary;
use super::warnings::Warnings;
use crate::long_form::plan::Plan;
use crate::long_form::short_form::ShortForm;
use crate::long_form::string_flow::{GroupId, Operation, RunTimeString};
use crate::long_form::type_strings::Qualified;
use crate::resolve::scopes::{DeclarationId, ScopeId};

const HELP: &str =
    "write the whole name as one constant string, directly before `IN TYPEOF` or in the USEDIN";

pub(super) fn check(plan: &Plan, warnings: &mut Warnings) {
    for &span in &plan.flow.mixed_calls {
        let message = "the type names here may meet strings from the model, which the long form cannot rewrite";
        warnings.add_if_kept(span, message, HELP);
    }

    // Collect the constant strings that are used as type names, whether or not flattening rewrites
    // them. Strings go in the same group if they may be compared, joined or assigned to one
    // another.
    let mut groups = BTreeMap::<GroupId, Vec<&RunTimeString>>::new();
    for string in plan.flow.strings.values() {
        if string.usage.as_type_name && warnings.is_kept(string.span) {
            groups.entry(string.group).or_default().push(string);
        }
    }
    for strings in groups.values_mut() {
        strings.sort_by_key(|it| (it.span.file, it.span.start));
        check_targets(plan, strings, warnings);
        check_collisions(plan, strings, warnings);
    }

    let vocabulary = Vocabulary::new(plan);
    let mut is_reported = FxHashMap::default();
    for &(span, operation, group) in &plan.flow.operations {
        let strings = groups.get(&group).map_or(&[][..], Vec::as_slice);
        // Avoid a second warning for strings that are mixed with the model's data. The loop over
        // `mixed_calls` above has already reported that case.
        let has_unknown_pieces = || {
            !strings.iter().any(|it| it.usage.meets_model) && !vocabulary.recognises(plan, strings)
        };
        let message = match operation {
            Operation::Inspect => {
                "this may read the characters of a type name, which is spelled differently in the long form"
            }
            Operation::Join if *is_reported.entry(group).or_insert_with(has_unknown_pieces) => {
                "this may join a type name from pieces that the long form cannot rewrite"
            }
            Operation::Join => continue,
        };
        warnings.add_if_kept(span, message, HELP);
    }
}

/// Returns the text that `string` has in the long form, which is the single schema that the
/// original schemas are flattened into.
fn new_text<'a>(plan: &'a Plan, string: &'a RunTimeString) -> &'a str {
    plan.new_strings.get(&string.span.into()).unwrap_or(&string.text)
}

/// Warns about each of `strings` that may name one type in the original schemas and a different
/// type in the flattened long form. `strings` are constants that may be compared, joined or
/// assigned to one another at run time.
fn check_targets(plan: &Plan, strings: &[&RunTimeString], warnings: &mut Warnings) {
    let short = plan.short;
    let old_target = |schema: ScopeId, name: &str| {
        in_type_of(short, schema, name).filter(|&it| plan.contents.may_occur(it))
    };
    // The schemas whose names appear in `strings` as a bare prefix, such as 'LIB.', with no type
    // name after the dot.
    let qualified = strings.iter().filter_map(|it| Qualified::of(&it.text, short));
    let prefixes: Vec<ScopeId> =
        qualified.filter(|it| it.name.is_empty()).map(|it| it.schema).collect();
    for string in strings {
        let mut parts = new_text(plan, string).split('.');
        let (first, second) = (parts.next().unwrap_or_default(), parts.next());
        let new_name = second.filter(|_| first.eq_ignore_ascii_case(plan.schema_name));
        let new_target = new_name.and_then(|it| plan.type_named(it));
        let may_differ = match Qualified::of(&string.text, short) {
            Some(old) => old_target(old.schema, old.name) != new_target,
            // The string does not start with the name of any original schema, but it does start
            // with the name of the flattened schema.
            None if new_name.is_some() => new_target.is_some(),
            // The string has no schema prefix. At run time it may be appended to any of `prefixes`,
            // such as `'LIB.'`, so check each combination.
            None => {
                let name = second.filter(|_| first.is_empty()).unwrap_or(first);
                prefixes.iter().any(|&schema| old_target(schema, name) != plan.type_named(name))
            }
        };
        if may_differ {
            let message = format!("'{}' may name another type in the long form", string.text);
            warnings.add(string.span, message, HELP);
        }
    }
}

/// Warns where two of `strings` differ in the original schemas, but become equal in the flattened
/// long form, as 'LIB.DISC' and 'TOP.DISC' do. A rule that compares or counts such strings would
/// get a different result.
fn check_collisions(plan: &Plan, strings: &[&RunTimeString], warnings: &mut Warnings) {
    // The strings that the loop has seen so far, keyed by their rewritten text in upper case.
    let mut earlier = FxHashMap::<String, Vec<&RunTimeString>>::default();
    for &string in strings {
        let new = new_text(plan, string);
        let similar = earlier.entry(new.to_ascii_uppercase()).or_default();
        let collision = similar.iter().find(|it| {
            !it.text.eq_ignore_ascii_case(&string.text)
                || (it.text != string.text && new_text(plan, it) == new)
        });
        if let Some(other) = collision {
            let message = format!(
                "'{}' and '{}' become the same string in the long form",
                other.text, string.text
            );
            warnings.add(
                string.span,
                message,
                "if both strings mean the same type, spell them alike",
            );
        }
        similar.push(string);
    }
}

/// Returns the type that `'SCHEMA.NAME'` stands for in a result of TYPEOF, before the schemas are
/// flattened.
///
/// TYPEOF lists a type under at most two schema names. One is the schema that declares the type.
/// The other is the main schema that was given to the loader. For any other schema, this returns
/// `None`, even if that schema imports the type.
fn in_type_of(short: &ShortForm, schema: ScopeId, name: &str) -> Option<DeclarationId> {
    let id = short.type_named(schema, name)?;
    let is_own_name = short.scopes.scopes[schema].names.contains_key(&name.to_ascii_lowercase());
    let is_in_root = schema == short.scopes.roots[0] && {
        let imported_as = &short.schema.origin_of(short.named(id)?).imported_as;
        imported_as.is_empty() || imported_as.iter().any(|it| it.eq_ignore_ascii_case(name))
    };
    (is_own_name || is_in_root).then_some(id)
}
