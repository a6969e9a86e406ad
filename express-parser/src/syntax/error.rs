//! Builds the message for a syntax error: its location, what was expected, and a likely fix.

use super::failure::{Failure, match_at};
use super::grammar::Rule;
use super::lexemes::is_keyword;
use super::pattern::Pattern;
use super::scan::Tokens;
use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};
use crate::suggest::closest;

/// The maximum number of tokens that an error message lists by name as expected.
const MOST_LISTED: usize = 8;

/// Builds the syntax error for `failure`. The parser was trying to match the pattern `goal`,
/// starting at the offset `from` in `tokens.text`.
pub(super) fn explain(
    source: &Source,
    tokens: &Tokens,
    goal: &Pattern<Rule>,
    from: usize,
    failure: Failure,
) -> Diagnostic {
    let Failure { position, expected } = failure;
    if let Some(error) = tokens.error_in_statement(position) {
        return error.diagnostic(source);
    }
    let found = token_at(tokens, position);
    let previous = position.checked_sub(1).and_then(|end| {
        let start = tokens.text[..end].rfind(' ').map_or(0, |space| space + 1);
        Some((start, token_at(tokens, start)?))
    });
    let after_previous =
        previous.map_or(Span::default(), |(_, (_, at))| Span { start: at.end, ..at });
    let wanted = describe(&expected);
    let Some((token, span)) = found else {
        return Diagnostic::at(
            Code::Syntax,
            source,
            after_previous,
            format!(
                "expected {wanted}, but the {} ends",
                if matches!(goal, Pattern::Node(Rule::lone_expression, _)) {
                    "text"
                } else {
                    "file"
                }
            ),
        );
    };
    let written = |span: Span| &source.text()[span.range()];
    let shown: String = written(span).chars().take(40).collect();
    let error =
        Diagnostic::at(Code::Syntax, source, span, format!("expected {wanted}, found `{shown}`"));

    let before = tokens.text[..position].split(' ').rev().skip(1);
    if let Some(help) = super::slips::help(token, before, &expected) {
        return error.with_help(help);
    }
    let misspelt = |word: &str, expected: &[String]| {
        let keywords = expected.iter().map(String::as_str).filter(|token| is_keyword(token));
        closest(word, keywords).filter(|_| word.starts_with(char::is_lowercase)).map(str::to_owned)
    };
    if let Some(keyword) = misspelt(token, &expected) {
        return error.suggesting(Some(&keyword));
    }
    // The real mistake may be a misspelt keyword just before the failing token. The grammar accepts
    // such a word as a name, and only fails at the token after it. So check the previous token too.
    if let Some((start, (word, at))) = previous
        && start >= from
        && word.len() > 2
        && let Err(earlier) = match_at(goal, &tokens.text[..start], from)
        && let Some(keyword) = misspelt(word, &earlier.expected)
    {
        let message = format!("`{}` is not a keyword", written(at));
        return Diagnostic::at(Code::Syntax, source, at, message).suggesting(Some(&keyword));
    }
    let line = |span: Span| source.line_at(span.start as usize).0;
    if expected.iter().any(|token| token == ";") && line(after_previous) < line(span) {
        return error
            .with_help(format!("is a `;` missing at the end of line {}?", line(after_previous)));
    }
    if is_keyword(token)
        && !token.starts_with("END")
        && expected.iter().any(|token| token == "a..z")
    {
        return error.with_help(format!("`{token}` is a reserved word and cannot be a name"));
    }
    error
}

/// Returns the text and the span of the token at the offset `start` of `tokens.text`. Returns
/// `None` at the end of the file.
fn token_at(tokens: &Tokens, start: usize) -> Option<(&str, Span)> {
    let length = tokens.text.get(start..)?.find(' ')?;
    Some((&tokens.text[start..start + length], tokens.span(start..start + length + 1)))
}

/// Formats the list of expected tokens for an error message. A whole group of tokens, such as the
/// operators, is replaced by one phrase.
fn describe(expected: &[String]) -> String {
    const OPERATORS: &str =
        "= IN AND OR + * <> > < <= >= - / :=: :<>: || ** XOR DIV MOD LIKE . \\ [ (";
    const OPERANDS: &str = "a..z 0..9 ' \" % ( [ { ? + - NOT SELF TRUE FALSE UNKNOWN QUERY";
    const TYPES: &str = "a..z INTEGER NUMBER BOOLEAN LOGICAL REAL STRING BINARY LIST SET BAG ARRAY \
                         AGGREGATE GENERIC GENERIC_ENTITY";
    let mut rest: Vec<&str> = expected.iter().map(String::as_str).collect();
    let mut groups = Vec::new();
    for (sign, members, label) in [
        ("QUERY", OPERANDS, "an expression"),
        ("XOR", OPERATORS, "an operator"),
        ("LOGICAL", TYPES, "a type"),
        ("a..z", "a..z", "a name"),
        ("'", "' \"", "a string"),
    ] {
        if rest.contains(&sign) {
            rest.retain(|token| !members.split(' ').any(|member| member == *token));
            groups.push(label.to_owned());
        }
    }
    let mut listed: Vec<String> =
        rest.iter().take(MOST_LISTED).map(|token| format!("`{token}`")).collect();
    listed.append(&mut groups);
    if rest.len() > MOST_LISTED {
        listed.push("another keyword".to_owned());
    }
    match listed.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
        None => "`SCHEMA`".to_owned(),
    }
}
