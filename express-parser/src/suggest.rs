//! Finds the name that a misspelt name was probably meant to be, for "did you mean" hints.

/// Returns the candidate that is most similar to `name`, ignoring letter case. Returns `None` if no
/// candidate is close enough to be a likely misspelling.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    closest_of(name, &mut candidates.into_iter())
}

/// The body of [`closest`]. It is a separate, non-generic function so that it is compiled only
/// once.
fn closest_of<'a>(name: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let name = name.to_ascii_lowercase();
    let allowed = (name.len() / 3).clamp(1, 4);
    candidates
        .filter(|candidate| candidate.len().abs_diff(name.len()) <= allowed)
        .filter(|candidate| letters_apart(&name, candidate) <= 2 * allowed)
        .map(|candidate| (strsim::osa_distance(&name, &candidate.to_ascii_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= allowed && distance < name.len())
        .min()
        .map(|(_, candidate)| candidate)
}

/// If one of `candidates` is similar to `name`, returns text to append to a message, in the form
/// ``; did you mean `x`?``. Otherwise returns an empty string.
pub fn suggestion<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    closest(name, candidates)
        .map(|similar| format!("; did you mean `{similar}`?"))
        .unwrap_or_default()
}

/// Counts the letters that occur in one name and not in the other, ignoring their order.
///
/// Inserting, deleting or replacing a letter changes this count by at most two. So a high count
/// cheaply rules out a candidate, without computing the edit distance.
fn letters_apart(one: &str, other: &str) -> usize {
    let mut counts = [0isize; 32];
    one.bytes().for_each(|byte| counts[usize::from(byte % 32)] += 1);
    other.bytes().for_each(|byte| counts[usize::from(byte % 32)] -= 1);
    counts.iter().map(|it| it.unsigned_abs()).sum()
}
