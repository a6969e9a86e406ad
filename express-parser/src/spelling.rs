//! Splits identifiers into words, and matches them against patterns with `*`.

use heck::ToSnakeCase;

/// Converts a name to snake case, keeping the underscores that it already has. For example,
/// `CurveSIUnit` becomes `curve_si_unit`.
pub fn snake_case(name: &str) -> String {
    name.split('_').map(str::to_snake_case).collect::<Vec<_>>().join("_")
}

/// Returns whether `name` matches `pattern`, ignoring letter case. A `*` in the pattern matches any
/// sequence of characters, including the empty one.
pub fn fits_pattern(pattern: &str, name: &str) -> bool {
    let pattern = pattern.to_ascii_lowercase();
    let name = name.to_ascii_lowercase();
    let Some((first, rest)) = pattern.split_once('*') else { return pattern == name };
    let (middle, last) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inner = name.strip_prefix(first).and_then(|it| it.strip_suffix(last));
    inner
        .and_then(|it| middle.split('*').try_fold(it, |left, part| Some(left.split_once(part)?.1)))
        .is_some()
}

#[cfg(test)]
mod tests {
    use super::fits_pattern as fits;

    #[test]
    fn a_star_stands_for_any_run_and_no_part_counts_twice() {
        let fitting = ["*", "B_*", "*curve", "b*line*ve", "b_spline_curve*"];
        assert!(fitting.iter().all(|it| fits(it, "b_spline_curve")));
        let others = ["", "spline*", "*line", "b*curve*curve", "b_spline_cu*urve"];
        assert!(!others.iter().any(|it| fits(it, "b_spline_curve")));
    }
}
