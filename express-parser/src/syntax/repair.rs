//! Repairs a declaration that has a syntax error, by adding and dropping tokens until it parses.
//!
//! An editor needs the declaration that is being typed, and that declaration seldom parses. For
//! example, `wr1 : SIZEOF(QUERY(p <* parts | p.` is completed with an empty name and `));`. The
//! resolver can then say what the type of `p` is.

use super::failure::match_at;
use super::grammar::Rule;
use super::pattern::Pattern;
use super::scan::Tokens;
use crate::source::Span;

/// A normalised token, and its place in the source. A token that was added has an empty span.
type Word<'a> = (&'a str, Span);

/// The token that is added where a name is missing. The syntax tree takes the text of a name from
/// the source, so the name in the tree is empty.
const NAME: &str = "x";

/// The tokens that may be added. If several of them fit, the first is taken. So the tokens that
/// close something come first, and the tokens that open something come last.
#[rustfmt::skip]
const FILLERS: [&str; 28] = [
    "END_IF", "END_REPEAT", "END_CASE", "END_ALIAS", "END", "END_LOCAL", "END_CONSTANT",
    "END_ENTITY", "END_TYPE", "END_FUNCTION", "END_PROCEDURE", "END_RULE", "END_SUBTYPE_CONSTRAINT",
    ")", "]", "}", "THEN", "OF", "TO", "FOR", ";", "|", "<*", ":", ":=", "WHERE", NAME, "=",
];

/// The most tokens that are added in one place.
const MAX_ADDED: usize = 24;

/// The most tokens that are matched against the grammar for all repairs of one file. The limit
/// keeps a badly damaged file from delaying its diagnostics.
const BUDGET: usize = 300_000;

/// Repairs the declarations of one file.
pub(super) struct Repairer {
    /// The part of [`BUDGET`] that is not used yet.
    budget: usize,
}

/// The result of matching a list of tokens against the grammar.
enum Progress {
    /// The tokens before this index are a whole declaration.
    Complete(usize),
    /// The token at `index` does not fit. `fillers` are the [`FILLERS`] that would fit there.
    Stuck { index: usize, fillers: Vec<&'static str> },
}

impl Repairer {
    pub fn new() -> Repairer {
        Repairer { budget: BUDGET }
    }

    /// Changes `words` until they match `goal`. `end` is the offset in the source at which the text
    /// after `words` starts. Returns `None` if no repair is found.
    pub fn repair(
        &mut self,
        goal: &Pattern<Rule>,
        mut words: Vec<Word>,
        end: u32,
    ) -> Option<Tokens> {
        let file = words.first()?.1.file;
        loop {
            let (index, fillers) = match self.progress(goal, &words)? {
                Progress::Complete(length) => return Some(Tokens::from_words(&words[..length])),
                Progress::Stuck { index: 0, .. } => return None,
                Progress::Stuck { index, fillers } => (index, fillers),
            };
            let start = words.get(index).map_or(end, |it| it.1.start);
            let gap = Span { file, start, end: start };
            match self.fill(goal, words.clone(), index, gap, fillers) {
                Some(filled) => words = filled,
                None if index < words.len() => _ = words.remove(index),
                None => return None,
            }
        }
    }

    /// Adds tokens before `words[index]` until that token and the next one fit. Each added token
    /// gets the span `gap`. `fillers` are the tokens that may be added first.
    fn fill<'a>(
        &mut self,
        goal: &Pattern<Rule>,
        mut words: Vec<Word<'a>>,
        index: usize,
        gap: Span,
        mut fillers: Vec<&'static str>,
    ) -> Option<Vec<Word<'a>>> {
        for at in index..index + MAX_ADDED {
            // A lone `;` is a statement, so it would fit after another `;` for ever.
            fillers.retain(|&it| it != ";" || words[at - 1].0 != ";");
            let mut preferred = None;
            for filler in fillers {
                words.insert(at, (filler, gap));
                match self.progress(goal, &words)? {
                    Progress::Complete(length) if length == words.len() => return Some(words),
                    Progress::Complete(_) => {}
                    Progress::Stuck { index, .. } if index > at + 2 => return Some(words),
                    Progress::Stuck { .. } => _ = preferred.get_or_insert(filler),
                }
                words.remove(at);
            }
            words.insert(at, (preferred?, gap));
            let Progress::Stuck { fillers: next, .. } = self.progress(goal, &words[..=at])? else {
                return None;
            };
            fillers = next;
        }
        None
    }

    /// Matches `words` against `goal`. Returns `None` if the budget is used up.
    fn progress(&mut self, goal: &Pattern<Rule>, words: &[Word]) -> Option<Progress> {
        self.budget = self.budget.checked_sub(words.len())?;
        let text: String = words.iter().flat_map(|it| [it.0, " "]).collect();
        let index_at = |offset: usize| {
            let mut end = 0;
            let ends = words.iter().map(|it| {
                end += it.0.len() + 1;
                end
            });
            ends.take_while(|&end| end <= offset).count()
        };
        Some(match match_at(goal, &text, 0) {
            Ok(end) => Progress::Complete(index_at(end)),
            Err(failure) => {
                let is_expected = |filler: &&str| {
                    let expected = if *filler == NAME { "a..z" } else { filler };
                    failure.expected.iter().any(|it| it == expected)
                };
                let fillers = FILLERS.into_iter().filter(is_expected).collect();
                Progress::Stuck { index: index_at(failure.position), fillers }
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::source::Source;

    #[test]
    fn a_declaration_that_is_being_typed_stays_in_the_tree() {
        for (typed, repaired) in [
            ("ENTITY e; a : REAL; WHERE w : SELF. END_ENTITY;", "w : SELF.;"),
            ("ENTITY e; a : REAL; b : END_ENTITY;", "b : ;"),
            ("ENTITY e; a : REAL; b c : REAL; END_ENTITY;", "c : REAL;"),
            ("ENTITY e; WHERE w : f(QUERY(p <* q | p. END_ENTITY;", "f(QUERY(p <* q | p.));"),
            ("ENTITY e; a : REAL;", "END_ENTITY;"),
            ("FUNCTION f : REAL; IF a. RETURN (1); END_FUNCTION;", "IF a. THEN"),
            ("FUNCTION f : REAL; x := a. RETURN (1); END_FUNCTION;", "RETURN (1);"),
            ("FUNCTION f : REAL; x := a ! ! ; RETURN (1); END_FUNCTION;", "x := a;"),
            ("RULE r FOR (e); WHERE w : e[1].", "w : e[1].;"),
            ("USE FROM t (a, ", "USE FROM t"),
        ] {
            let text = format!("SCHEMA s; {typed}\nTYPE t = REAL; END_TYPE; END_SCHEMA;");
            let parsed = crate::syntax::parse_repaired(&Source::new("s.exp", &text), 0);
            let printed = parsed.tree.to_string();
            assert!(printed.contains(repaired) && printed.contains("TYPE t"), "{typed}: {printed}");
            assert_eq!(parsed.errors.len(), 1, "{typed}");
        }
    }
}
