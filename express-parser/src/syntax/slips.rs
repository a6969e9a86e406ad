//! Help for the ordinary slips that end a parse.

/// The clauses of an entity, in the order that they must have.
const CLAUSES: [&str; 4] = ["DERIVE", "INVERSE", "UNIQUE", "WHERE"];

/// What can only begin a declaration or end a schema.
const OPENERS: [&str; 8] =
    ["ENTITY", "TYPE", "FUNCTION", "PROCEDURE", "RULE", "SUBTYPE_CONSTRAINT", "CONSTANT", "SCHEMA"];

/// `before` gives the tokens that precede `token`, nearest first.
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

fn misplaced_clause<'a>(clause: &str, before: impl Iterator<Item = &'a str>) -> Option<String> {
    let rank = |word: &str| CLAUSES.iter().position(|it| *it == word);
    let mut own =
        before.take_while(|it| !OPENERS.contains(it) && !it.starts_with("END")).peekable();
    // UNIQUE also stands in `LIST OF UNIQUE`, so a clause is known by the `;` before it.
    let earlier = std::iter::from_fn(|| Some((own.next()?, *own.peek()?)))
        .find(|(word, previous)| rank(word).is_some() && *previous == ";")?
        .0;
    match rank(earlier).cmp(&rank(clause)) {
        std::cmp::Ordering::Less => None,
        std::cmp::Ordering::Equal => {
            Some(format!("there is one `{clause}` clause, with all its entries below it"))
        }
        std::cmp::Ordering::Greater => Some(format!(
            "`{clause}` comes before `{earlier}`: the order is {}",
            CLAUSES.join(", ")
        )),
    }
}
