//! Traces a Rust expression back to a type that is named in the source. The upgrade guide uses this
//! to tell which entity a method is called on.
//!
//! Tracing ignores wrapper types: an `Option<Pipe>` and an iterator of pipes both count as `Pipe`.
//! It follows variables and method chains, and gives up at anything else, such as a struct's field.

use std::ops::Range;

use super::tokens::RustFile;

/// Standard methods that keep the type of the wrapped value. For example, `unwrap` turns an
/// `Option<Pipe>` into a `Pipe`, and `iter` turns a collection of pipes into an iterator of pipes.
const PASSING_ON: &str = "as_ref by_ref clone cloned collect copied expect filter find first flatten get \
    inspect into_iter iter last next nth ok ok_or ok_or_else peekable rev skip take transpose unwrap";

/// The methods that call a closure with the contents of an option, a result or an iterator.
const VISITING: &str = "all and_then any filter filter_map find find_map flat_map for_each inspect is_ok_and \
    is_some_and map max_by_key min_by_key position retain sort_by_key try_for_each";

/// The methods whose type argument is the type of their result, as in `model.instances::<Pipe>()`.
const CHOOSING_A_TYPE: &str = "downcast find instances upcast";

/// Tracing gives up after this many steps, so that no program can exhaust the stack.
const MAX_STEPS: usize = 200;

/// How the program got a value: it took a value of the type `start`, and called `methods` in turn.
pub(super) struct Trace<'a> {
    pub start: &'a str,
    pub methods: Vec<&'a str>,
}

/// Where a variable's value comes from.
#[derive(Clone, Copy)]
enum Origin<'a> {
    /// The source gives the variable this type.
    Type(&'a str),
    /// The value comes from the expression whose last token has this index.
    Expression(usize),
    Unknown,
}

struct Variable<'a> {
    name: &'a str,
    /// The range of token indices in which this variable is in scope.
    scope: Range<usize>,
    origin: Origin<'a>,
}

/// The variables of one file.
pub(super) struct Values<'a> {
    file: &'a RustFile,
    variables: Vec<Variable<'a>>,
}

fn lists(words: &str, word: &str) -> bool {
    words.split(' ').any(|it| it == word)
}

/// Returns the tokens of an arm's pattern and guard. `arrow` is the index of the arm's `=>`.
pub(super) fn arm_pattern(file: &RustFile, arrow: usize) -> Range<usize> {
    let mut start = arrow;
    loop {
        match file.before(start, 1) {
            "" | "," | "{" | "(" | "[" | ";" => return start..arrow,
            // Scanning backwards, a `}` marks the end of the previous arm. The exception is a `}`
            // that closes a struct pattern in this arm, as in `A { x } =>`.
            "}" if !matches!(file.at(start), "=>" | "|" | "if") => return start..arrow,
            _ => start = file.partner(start - 1).unwrap_or(start - 1),
        }
    }
}

impl<'a> Values<'a> {
    pub fn new(file: &'a RustFile) -> Values<'a> {
        let mut values = Values { file, variables: Vec::new() };
        for index in 0..file.token_count() {
            match file.at(index) {
                "let" => values.add_let(index),
                "for" => values.add_loop(index),
                "fn" => values.add_parameters(index),
                "=>" => values.add_arm(index),
                "|" if matches!(
                    file.before(index, 1),
                    "(" | "," | "=" | "move" | "{" | "return"
                ) =>
                {
                    values.add_closure(index)
                }
                _ => {}
            }
        }
        values
    }

    /// Returns the index of the bracket that closes the block which starts at `opening`.
    fn block_end(&self, opening: usize) -> usize {
        self.file.partner(opening).unwrap_or(opening)
    }

    fn add_let(&mut self, keyword: usize) {
        let file = self.file;
        let equals = file.find(keyword, &["=", ";"]);
        let scope = match file.before(keyword, 1) {
            "if" | "while" | "&" => {
                file.find(equals, &["{", "&"])..self.block_end(file.find(equals, &["{"]))
            }
            _ => {
                let end = file.find(equals, &[";"]);
                let group_end = file.parent(keyword).map(|it| self.block_end(it));
                end..group_end.unwrap_or(file.token_count())
            }
        };
        let value_end = scope.start.min(file.find(equals, &["else", ";"]));
        let origin =
            if value_end > equals { Origin::Expression(value_end - 1) } else { Origin::Unknown };
        self.add_pattern(keyword + 1..equals, scope, origin);
    }

    fn add_loop(&mut self, keyword: usize) {
        let middle = self.file.find(keyword, &["in", "{", ";"]);
        if self.file.at(middle) == "in" {
            let body = self.file.find(middle, &["{"]);
            let scope = body..self.block_end(body);
            self.add_pattern(keyword + 1..middle, scope, Origin::Expression(body - 1));
        }
    }

    fn add_parameters(&mut self, keyword: usize) {
        let opening = self.file.find(keyword, &["("]);
        let body = self.file.find(opening, &["{", ";"]);
        let mut start = opening + 1;
        while start < self.block_end(opening) {
            let end = self.file.find(start, &[","]);
            self.add_pattern(start..end, body..self.block_end(body), Origin::Unknown);
            start = end + 1;
        }
    }

    fn add_closure(&mut self, bar: usize) {
        let file = self.file;
        let closing = file.find(bar + 1, &["|"]);
        let origin = match file.parent(bar) {
            Some(call) if file.before(call, 2) == "." && lists(VISITING, file.before(call, 1)) => {
                Origin::Expression(call.wrapping_sub(3))
            }
            _ => Origin::Unknown,
        };
        self.add_pattern(bar + 1..closing, closing..file.find(closing, &[",", ";"]), origin);
    }

    fn add_arm(&mut self, arrow: usize) {
        let file = self.file;
        let start = arm_pattern(file, arrow).start;
        let guard = file.find(start, &["if", "=>"]);
        let end = match file.at(arrow + 1) {
            "{" => self.block_end(arrow + 1),
            _ => file.find(arrow + 1, &[",", "=>"]),
        };
        let matched = file.parent(arrow).map(|it| Origin::Expression(it.wrapping_sub(1)));
        self.add_pattern(start..guard, guard..end, matched.unwrap_or(Origin::Unknown));
    }

    /// Records the variables that a Rust pattern binds. `tokens` covers the pattern, and may
    /// include a type annotation after it. `matched` is the origin of the value being matched, such
    /// as `first` in `let pipe = first`.
    fn add_pattern(&mut self, tokens: Range<usize>, scope: Range<usize>, matched: Origin<'a>) {
        let file = self.file;
        let colon = file.find(tokens.start, &[":", "=", "=>", ";", "|", "in"]).min(tokens.end);
        let is_typed = file.at(colon) == ":";
        let pattern = tokens.start..if is_typed { colon } else { tokens.end };
        let has_comma = tokens.clone().any(|it| file.at(it) == ",");
        let written_type = (pattern.end..tokens.end).rfind(|&it| file.is_capitalised(it));
        for index in pattern.filter(|&it| file.is_word(it) && !file.is_capitalised(it)) {
            // In the Rust enum for a SELECT, each variant is named after the entity that it holds.
            // So in the pattern `Pipe(pipe)`, the variable `pipe` has the type `Pipe`.
            let is_in_variant = file.before(index, 1) == "("
                && file.is_capitalised(index.wrapping_sub(2))
                && !matches!(file.before(index, 2), "Some" | "Ok");
            let origin = match written_type {
                _ if has_comma => Origin::Unknown,
                _ if is_in_variant => Origin::Type(file.before(index, 2)),
                Some(name) => Origin::Type(file.at(name)),
                None => matched,
            };
            self.variables.push(Variable { name: file.at(index), scope: scope.clone(), origin });
        }
    }

    /// Finds where the receiver of a method call comes from: `pipe` in `pipe.bore()`. `method` is
    /// the token index of the method's name. Returns `None` if the source does not show where the
    /// receiver comes from.
    pub fn receiver(&self, method: usize) -> Option<Trace<'a>> {
        let file = self.file;
        let mut methods = Vec::new();
        let mut origin = Origin::Expression(method.checked_sub(2)?);
        for _ in 0..MAX_STEPS {
            origin = match origin {
                Origin::Unknown => return None,
                Origin::Type(start) => {
                    methods.reverse();
                    return Some(Trace { start, methods });
                }
                Origin::Expression(last) => match file.at(last) {
                    "?" => Origin::Expression(last.checked_sub(1)?),
                    "]" => Origin::Expression(file.partner(last)?.checked_sub(1)?),
                    ")" => self.result_of_call(file.partner(last)?, &mut methods)?,
                    _ if matches!(file.before(last, 1), "." | "::" | "$") => return None,
                    name => {
                        let candidates = self.variables.iter();
                        let visible =
                            candidates.filter(|it| it.name == name && it.scope.contains(&last));
                        visible.max_by_key(|it| it.scope.start)?.origin
                    }
                },
            };
        }
        None
    }

    /// Traces a method chain back by one call. `opening` is the index of that call's `(`.
    ///
    /// Usually returns the receiver, such as `pipe` for `pipe.bore()`. For a call that names its
    /// result type, such as `instances::<Pipe>()`, returns that type. If the method may be an
    /// attribute's getter, adds its name to `methods`.
    fn result_of_call(&self, opening: usize, methods: &mut Vec<&'a str>) -> Option<Origin<'a>> {
        let file = self.file;
        let mut name = opening.checked_sub(1)?;
        if file.at(name) == ">" {
            let start = (0..name)
                .rev()
                .take(20)
                .find(|&it| file.at(it) == "<" && file.before(it, 1) == "::")?;
            if lists(CHOOSING_A_TYPE, file.before(start, 2)) {
                return Some(Origin::Type(
                    file.at((start..name).rfind(|&it| file.is_capitalised(it))?),
                ));
            }
            name = start.checked_sub(2)?;
        }
        if file.before(name, 1) != "." {
            return None;
        }
        if !lists(PASSING_ON, file.at(name)) {
            methods.push(file.at(name));
        }
        Some(Origin::Expression(name.checked_sub(2)?))
    }
}
