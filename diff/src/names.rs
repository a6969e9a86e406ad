//! Comparing and listing EXPRESS names, in which letter case does not count.

use rustc_hash::FxHashSet;

/// Returns whether two names are equal, ignoring letter case.
pub(crate) fn same(a: &str, b: &str) -> bool {
    a.eq_ignore_ascii_case(b)
}

/// Returns the elements of `names` that are not in `others`, ignoring letter case.
pub(crate) fn missing<'a>(names: &'a [String], others: &[String]) -> Vec<&'a String> {
    let others: FxHashSet<String> = others.iter().map(|it| it.to_ascii_lowercase()).collect();
    names.iter().filter(|name| !others.contains(&name.to_ascii_lowercase())).collect()
}

/// Joins the first five names and counts the rest: `a, b, c, d, e and 2 more`.
pub(crate) fn abbreviated_list(names: &[String]) -> String {
    const MOST_NAMED: usize = 5;
    match names.split_at_checked(MOST_NAMED) {
        Some((named, rest)) if !rest.is_empty() => {
            format!("{} and {} more", named.join(", "), rest.len())
        }
        _ => names.join(", "),
    }
}
