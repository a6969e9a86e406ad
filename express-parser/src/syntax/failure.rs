//! Finds where a text stops matching the grammar, and which tokens would have fitted there.
//!
//! pest can track this too, but only after `pest::set_error_detail`, which would affect every other
//! pest parser in the process. So this file walks the grammar table itself.

use super::grammar::Rule;
use super::pattern::Pattern;

/// Describes a failed parse: the furthest position in the text that the grammar reached, and the
/// tokens that it expected there.
pub(super) struct Failure {
    /// The byte offset in the text.
    pub position: usize,
    /// The tokens that would have matched, sorted. The entry `a..z` stands for any name, and the
    /// entry `0..9` for any number.
    pub expected: Vec<String>,
}

/// Matches `goal` against `text`, starting at the byte offset `start`. Returns the offset at which
/// the match ends.
pub(super) fn match_at(goal: &Pattern<Rule>, text: &str, start: usize) -> Result<usize, Failure> {
    let mut matcher = Matcher { text, furthest: start, failed: Vec::new() };
    matcher.advance(goal, start).ok_or_else(|| {
        let describe = |pattern: &&Pattern<Rule>| match pattern {
            Pattern::Text(text) => Some(text.trim_end().to_owned()),
            Pattern::Between(first, last) => Some(format!("{first}..{last}")),
            _ => None,
        };
        let mut expected: Vec<String> = matcher.failed.iter().filter_map(describe).collect();
        expected.sort();
        expected.dedup();
        Failure { position: matcher.furthest, expected }
    })
}

struct Matcher<'a> {
    text: &'a str,
    /// The greatest offset at which a token has failed to match.
    furthest: usize,
    /// The patterns that failed at `furthest`.
    failed: Vec<&'a Pattern<Rule>>,
}

impl<'a> Matcher<'a> {
    /// Matches `pattern` at the offset `at`, and returns the offset after the match.
    fn advance(&mut self, pattern: &'a Pattern<Rule>, at: usize) -> Option<usize> {
        let rest = &self.text[at..];
        match *pattern {
            Pattern::Start => (at == 0).then_some(at),
            Pattern::End => rest.is_empty().then_some(at),
            Pattern::Text(text) if rest.starts_with(text) => Some(at + text.len()),
            Pattern::Between(first, last) => match rest.chars().next() {
                Some(next) if (first..=last).contains(&next) => Some(at + next.len_utf8()),
                _ => self.fail(pattern, at),
            },
            Pattern::Text(_) => self.fail(pattern, at),
            Pattern::Until(ends) => {
                Some(at + ends.iter().filter_map(|end| rest.find(end)).min().unwrap_or(rest.len()))
            }
            Pattern::Use(inner) | Pattern::Node(_, inner) | Pattern::Atomic(inner) => {
                self.advance(inner, at)
            }
            Pattern::Sequence(parts) => parts.iter().try_fold(at, |at, it| self.advance(it, at)),
            Pattern::Choice(choices) => choices.iter().find_map(|it| self.advance(it, at)),
            Pattern::Optional(inner) => self.advance(inner, at).or(Some(at)),
            Pattern::Repeated(inner) => {
                std::iter::successors(Some(at), |&at| self.advance(inner, at)).last()
            }
        }
    }

    /// Records that `pattern` did not match at the offset `at`. Always returns `None`.
    fn fail(&mut self, pattern: &'a Pattern<Rule>, at: usize) -> Option<usize> {
        if at > self.furthest {
            self.furthest = at;
            self.failed.clear();
        }
        if at == self.furthest {
            self.failed.push(pattern);
        }
        None
    }
}
