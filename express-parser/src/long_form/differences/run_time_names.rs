//! Warns about type names that rules put together or compare at run time, where the long form may
//! match other types than the short form.
//!
//! ```text
//! RETURN ('LIB.' + kind IN TYPEOF(x));    -- called with 'DISC', which the long form calls WASHER
//! ```

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::warnings::Warnings;
use crate::long_form::plan::Plan;
use crate::long_form::short_form::ShortForm;
use crate::long_form::string_flow::GroupId;
use crate::resolve::scopes::{DeclarationId, ScopeId};

const HELP: &str =
    "write the whole name as one constant string, directly before `IN TYPEOF` or in the USEDIN";

pub(super) fn check(plan: &Plan, warnings: &mut Warnings) {
    let short = plan.short;
    for &span in &plan.flow.mixed_calls {
        let message = "the type names here may meet strings from the model, which the long form cannot rewrite";
        warnings.add_if_kept(span, message, HELP);
    }

    let strings = || plan.type_strings.iter().flatten().filter_map(|it| Some((it.group?, it)));
    // A group is a set of strings that may be joined or compared at run time. For each group,
    // collect the schemas that appear in it as a bare prefix, such as `'LIB.'`.
    let mut prefixes = FxHashMap::<GroupId, BTreeSet<ScopeId>>::default();
    for (group, string) in strings() {
        let prefix = string.qualified(short).filter(|it| it.name.is_empty());
        prefixes.entry(group).or_default().extend(prefix.map(|it| it.schema));
    }
    for (group, string) in strings() {
        let differs = |schema: ScopeId, old_name: &str, new_name: &str| {
            let old = in_type_of(short, schema, old_name).filter(|&it| plan.contents.may_occur(it));
            old != plan.type_named(new_name)
        };
        let mut parts = string.text.split('.');
        let may_differ = match (string.qualified(short), parts.next(), parts.next()) {
            (Some(old), ..) => {
                let new = plan.new_strings[&string.span.into()].split('.').nth(1);
                differs(old.schema, old.name, new.unwrap_or_default())
            }
            // The string starts with the name of the long form, which is not the name of any
            // original schema. So it may now match a type, where it matched nothing before.
            (None, Some(first), Some(name)) if first.eq_ignore_ascii_case(plan.schema_name) => {
                plan.type_named(name).is_some()
            }
            // The string has no schema name, as in `'POINT'`. At run time it may be appended to any
            // prefix in its group, such as `'LIB.'`, so try each prefix.
            (None, Some(""), Some(name)) | (None, Some(name), _) => {
                prefixes[&group].iter().any(|&schema| differs(schema, name, name))
            }
            (None, None, _) => false,
        };
        if may_differ {
            let message = format!("'{}' may name another type in the long form", string.text);
            warnings.add_if_kept(string.span, &message, HELP);
        }
    }
}

/// Returns the type that TYPEOF lists as `'SCHEMA.NAME'` when the original, modular schemas run.
///
/// TYPEOF qualifies a type's name with the schema that declares it, and with the first root schema
/// (a schema that was given to the loader). It does not use the names of other schemas that import
/// the type.
fn in_type_of(short: &ShortForm, schema: ScopeId, name: &str) -> Option<DeclarationId> {
    let id = short.type_named(schema, name)?;
    let is_own_name = short.scopes.scopes[schema].names.contains_key(&name.to_ascii_lowercase());
    let is_in_root = schema == short.scopes.roots[0] && {
        let imported_as = &short.schema.origin_of(short.named(id)?).imported_as;
        imported_as.is_empty() || imported_as.iter().any(|it| it.eq_ignore_ascii_case(name))
    };
    (is_own_name || is_in_root).then_some(id)
}
