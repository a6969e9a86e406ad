//! Hints for common syntax mistakes, such as `==` for `=` or a forgotten `END_ENTITY`.

/// The keywords that start the clauses of an entity, in the order that the grammar requires.
const CLAUSES: [&str; 4] = ["DERIVE", "INVERSE", "UNIQUE", "WHERE"];

/// The keywords that start a declaration or a schema.
pub(super) const OPENERS: [&str; 8] =
    ["ENTITY", "TYPE", "FUNCTION", "PROCEDURE", "RULE", "SUBTYPE_CONSTRAINT", "CONSTANT", "SCHEMA"];

/// Returns a hint if the parser's failure at `token` looks like a common mistake.
///
/// `before` yields the tokens before `token`, nearest first. `expected` lists the tokens that the
/// grammar would have accepted.
pub(super) fn help<'a>(
    token: &str,
    before: impl Iterator<Item = &'a str> + Clone,
    expected: &[String],
) -> Option<String> {
    let previous = before.clone().next()?;
    let missing_end = expected.iter().find(|it| it.starts_with("END"));
    match (previous, token) {
        (":", "*") => Some("an open bound is written `?`, as in `[1:?]`".to_owned()),
        ("=", "=") => Some("\"equal\" is written `=`".to_owned()),
        ("<", ">") | (">" | "<" | ":", "=") => {
            Some(format!("write `{previous}{token}` without a space"))
        }
        (";", _) if CLAUSES.contains(&token) => misplaced_clause(token, before),
        (";", _) if OPENERS.contains(&token) || token.starts_with("END") => {
            Some(format!("is `{};` missing before this?", missing_end?))
        }
        _ => None,
    }
}

/// Returns a hint if a clause of an entity is repeated or out of order, such as DERIVE after WHERE.
/// `clause` is the keyword that starts the clause. It is compared with the keyword of the previous
/// clause.
fn misplaced_clause<'a>(clause: &str, before: impl Iterator<Item = &'a str>) -> Option<String> {
    let rank = |word: &str| CLAUSES.iter().position(|it| *it == word);
    let mut own =
        before.take_while(|it| !OPENERS.contains(it) && !it.starts_with("END")).peekable();
    // `UNIQUE` also appears in `LIST OF UNIQUE`, so a keyword only starts a clause if it follows a
    // `;`.
    let earlier = std::iter::from_fn(|| Some((own.next()?, *own.peek()?)))
        .find(|(word, previous)| rank(word).is_some() && *previous == ";")?
        .0;
    match rank(earlier).cmp(&rank(clause)) {
        std::cmp::Ordering::Less => None,
        std::cmp::Ordering::Equal => {
            Some(format!("write `{clause}` only once, and put all its entries below it"))
        }
        std::cmp::Ordering::Greater => Some(format!(
            "`{clause}` comes before `{earlier}`: the order is {}",
            CLAUSES.join(", ")
        )),
    }
}
