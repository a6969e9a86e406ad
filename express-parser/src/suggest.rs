//! "Did you mean".

/// The candidate that `name` is most likely a misspelling of, whatever their letter case.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    closest_of(name, &mut candidates.into_iter())
}

/// Not generic, so that it is compiled once.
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

/// `; did you mean …?`, or nothing.
pub fn suggestion<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    closest(name, candidates)
        .map(|similar| format!("; did you mean `{similar}`?"))
        .unwrap_or_default()
}

/// How many letters one has that the other lacks. An edit changes that by at most two.
fn letters_apart(one: &str, other: &str) -> usize {
    let mut counts = [0isize; 32];
    one.bytes().for_each(|byte| counts[usize::from(byte % 32)] += 1);
    other.bytes().for_each(|byte| counts[usize::from(byte % 32)] -= 1);
    counts.iter().map(|it| it.unsigned_abs()).sum()
}
