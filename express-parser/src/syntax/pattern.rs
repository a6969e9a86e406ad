//! The building blocks of the grammar table in `grammar.rs`, and how pest matches each of them.
//!
//! The grammar is a table of data because the parser code that pest would generate takes far longer
//! to compile.

use pest::error::Error;
use pest::iterators::Pairs;
use pest::{Atomicity, ParseResult, ParserState, RuleType};

type State<'a, R> = Box<ParserState<'a, R>>;

/// A part of a grammar. `R` is the enum that names the grammar's rules.
pub enum Pattern<R: 'static> {
    /// Matches at the start of the input.
    Start,
    /// Matches at the end of the input.
    End,
    Text(&'static str),
    /// Matches one character in this inclusive range.
    Between(char, char),
    /// Skips ahead to the first occurrence of any of these texts, or to the end of the input.
    Until(&'static [&'static str]),
    /// Matches another rule of the grammar.
    Use(&'static Pattern<R>),
    /// Matches the inner pattern, and records the match as a node in pest's parse tree.
    Node(R, &'static Pattern<R>),
    /// Matches the inner pattern as a single token, with no nodes inside it.
    Atomic(&'static Pattern<R>),
    Sequence(&'static [Pattern<R>]),
    /// Matches the first of these alternatives that fits.
    Choice(&'static [Pattern<R>]),
    Optional(&'static Pattern<R>),
    /// Matches the inner pattern zero or more times.
    Repeated(&'static Pattern<R>),
}

impl<R: RuleType> Pattern<R> {
    pub fn parse<'a>(&self, text: &'a str) -> Result<Pairs<'a, R>, Error<R>> {
        pest::state(text, |state| self.advance(state))
    }

    fn advance<'a>(&self, mut state: State<'a, R>) -> ParseResult<State<'a, R>> {
        match *self {
            Pattern::Start => state.start_of_input(),
            Pattern::End => state.end_of_input(),
            Pattern::Text(text) => state.match_string(text),
            Pattern::Between(first, last) => state.match_range(first..last),
            Pattern::Until(ends) => state.skip_until(ends),
            Pattern::Use(inner) => inner.advance(state),
            Pattern::Node(rule, inner) => state.rule(rule, |state| inner.advance(state)),
            Pattern::Atomic(inner) => state.atomic(Atomicity::Atomic, |state| inner.advance(state)),
            Pattern::Sequence(parts) => state.sequence(|mut state| {
                for part in parts {
                    state = part.advance(state)?;
                }
                Ok(state)
            }),
            Pattern::Choice(alternatives) => {
                for alternative in alternatives {
                    match alternative.advance(state) {
                        Ok(matched) => return Ok(matched),
                        Err(unmoved) => state = unmoved,
                    }
                }
                Err(state)
            }
            Pattern::Optional(inner) => state.optional(|state| inner.advance(state)),
            Pattern::Repeated(inner) => state.repeat(|state| inner.advance(state)),
        }
    }
}
