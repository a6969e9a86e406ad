//! The forms that the grammar's table is made of, and how pest matches each.
//!
//! pest's own generator writes a closure for each form, which takes far longer to compile.

use pest::error::Error;
use pest::iterators::Pairs;
use pest::{Atomicity, ParseResult, ParserState};

use super::grammar::Rule;

type State<'a> = Box<ParserState<'a, Rule>>;

pub enum Pattern {
    Start,
    End,
    Text(&'static str),
    Between(char, char),
    /// Everything before the first of these texts.
    Until(&'static [&'static str]),
    /// Another rule of the grammar.
    Use(&'static Pattern),
    /// What matches becomes a pair in the tree.
    Node(Rule, &'static Pattern),
    Atomic(&'static Pattern),
    Sequence(&'static [Pattern]),
    Choice(&'static [Pattern]),
    Optional(&'static Pattern),
    Repeated(&'static Pattern),
}

impl Pattern {
    pub fn parse<'a>(&self, text: &'a str) -> Result<Pairs<'a, Rule>, Error<Rule>> {
        pest::state(text, |state| self.advance(state))
    }

    fn advance<'a>(&self, mut state: State<'a>) -> ParseResult<State<'a>> {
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
