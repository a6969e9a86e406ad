//! Splits Rust source into tokens, and pairs its brackets.
//!
//! This is not a parser, because it must accept any text: a program that is half edited, the body of
//! a macro, or the syntax of a later edition of Rust.

use std::ops::Range;

/// The standard macros, whose arguments are ordinary expressions and patterns. Any other macro may
/// turn an argument such as `name` into a call of the method `name`.
const STANDARD_MACROS: &str = "assert assert_eq assert_ne dbg debug_assert debug_assert_eq debug_assert_ne \
    eprint eprintln format format_args matches panic print println todo unreachable vec write writeln";

/// One word, literal or punctuation mark.
#[derive(Clone, Debug, Default)]
struct Token {
    bytes: Range<usize>,
    /// Whether the token is an identifier or a keyword.
    is_word: bool,
    /// For a bracket, the index of the bracket that it is paired with.
    partner: Option<usize>,
    /// The index of the innermost opening bracket that encloses the token.
    parent: Option<usize>,
    /// Whether the token is among the arguments of a macro that is not in [`STANDARD_MACROS`].
    is_macro_argument: bool,
}

/// One file of Rust source, split into tokens. Its methods identify a token by its index. An index
/// that is out of range is treated as "no token", except in `place`, which panics.
#[derive(Clone, Debug)]
pub(super) struct RustFile {
    /// The file's path as the user gave it. It is empty for text that came from no file.
    pub name: String,
    text: String,
    /// The tokens of the program, followed by the tokens of the examples in its doc comments.
    tokens: Vec<Token>,
}

impl RustFile {
    pub fn new(name: &str, text: &str) -> RustFile {
        let mut examples = Vec::new();
        let mut tokens = split(text, 0..text.len(), &mut examples);
        tokens.extend(examples.into_iter().flat_map(|line| split(text, line, &mut Vec::new())));
        let mut file = RustFile { name: name.to_owned(), text: text.to_owned(), tokens };
        file.pair_brackets();
        file
    }

    fn pair_brackets(&mut self) {
        // A stack with one element for each bracket that is not yet closed: the bracket's token
        // index, and whether the tokens inside it are arguments of a macro.
        let mut open: Vec<(usize, bool)> = Vec::new();
        for index in 0..self.tokens.len() {
            let first_byte = self.text.as_bytes()[self.tokens[index].bytes.start];
            if matches!(first_byte, b')' | b']' | b'}')
                && let Some((opening, _)) = open.pop()
            {
                self.tokens[opening].partner = Some(index);
                self.tokens[index].partner = Some(opening);
            }
            if let Some(&(parent, is_macro_argument)) = open.last() {
                self.tokens[index].parent = Some(parent);
                self.tokens[index].is_macro_argument = is_macro_argument;
            }
            if matches!(first_byte, b'(' | b'[' | b'{') {
                let starts_arguments = self.before(index, 1) == "!"
                    && self.is_word(index.wrapping_sub(2))
                    && !STANDARD_MACROS.split(' ').any(|it| it == self.before(index, 2));
                open.push((index, starts_arguments || self.tokens[index].is_macro_argument));
            }
        }
    }

    pub fn token_count(&self) -> usize {
        self.tokens.len()
    }

    /// Returns a token's text, or an empty string if there is no token at `index`.
    pub fn at(&self, index: usize) -> &str {
        self.tokens.get(index).map_or("", |it| &self.text[it.bytes.clone()])
    }

    /// Returns the text of the token that comes `distance` tokens before `index`.
    pub fn before(&self, index: usize, distance: usize) -> &str {
        self.at(index.wrapping_sub(distance))
    }

    pub fn is_word(&self, index: usize) -> bool {
        self.tokens.get(index).is_some_and(|it| it.is_word)
    }

    /// Whether a token is a word that starts with a capital letter, as the name of a type does.
    pub fn is_capitalised(&self, index: usize) -> bool {
        self.is_word(index) && self.at(index).starts_with(char::is_uppercase)
    }

    pub fn is_macro_argument(&self, index: usize) -> bool {
        self.tokens.get(index).is_some_and(|it| it.is_macro_argument)
    }

    /// Returns the bracket that is paired with the bracket at `index`.
    pub fn partner(&self, index: usize) -> Option<usize> {
        self.tokens.get(index)?.partner
    }

    /// Returns the index of the innermost opening bracket that encloses the token at `index`.
    pub fn parent(&self, index: usize) -> Option<usize> {
        self.tokens.get(index)?.parent
    }

    /// Returns the index of the first token, at or after `start`, whose text is in `ends`. Tokens
    /// inside nested brackets are skipped. If there is no such token, returns the index of the
    /// closing bracket that encloses `start`, or of the end of the file.
    pub fn find(&self, start: usize, ends: &[&str]) -> usize {
        let mut index = start;
        while !ends.contains(&self.at(index)) && !matches!(self.at(index), "" | ")" | "]" | "}") {
            index = self.partner(index).unwrap_or(index) + 1;
        }
        index
    }

    /// Returns a token's place as `file:line:column`.
    pub fn place(&self, index: usize) -> String {
        let before = &self.text[..self.tokens[index].bytes.start];
        let line = before.matches('\n').count() + 1;
        let column = before.rsplit('\n').next().unwrap_or_default().chars().count() + 1;
        match self.name.as_str() {
            "" => format!("line {line}"),
            name => format!("{name}:{line}:{column}"),
        }
    }
}

/// Returns the tokens in the byte range `part` of `text`, skipping comments.
///
/// Rust examples in doc comments matter too, because `cargo test` compiles them. The byte range of
/// each line of such an example is added to `examples`.
fn split(text: &str, part: Range<usize>, examples: &mut Vec<Range<usize>>) -> Vec<Token> {
    let mut tokens = Vec::new();
    // `None` outside the code blocks of doc comments. Inside such a block, it says whether the
    // block is Rust that rustdoc compiles.
    let mut fence: Option<bool> = None;
    let mut start = part.start;
    while start < part.end {
        let rest = &text.as_bytes()[start..part.end];
        let mut push = |bytes: Range<usize>, is_word| {
            let bytes = start + bytes.start..start + bytes.end;
            tokens.push(Token { bytes: bytes.clone(), is_word, ..Token::default() });
            bytes.end - start
        };
        start += match rest {
            [b' ' | b'\n' | b'\t' | b'\r', ..] => 1,
            [b'/', b'/', ..] => {
                let line = text[start..part.end].split('\n').next().unwrap_or_default();
                let doc = line.strip_prefix("///").or(line.strip_prefix("//!"));
                match (doc.map(|it| it.trim().strip_prefix("```")), fence) {
                    (Some(Some(label)), None) => fence = Some(is_compiled(label)),
                    (Some(None), Some(true)) => examples.push(start + 3..start + line.len()),
                    (Some(None), _) => {}
                    _ => fence = None,
                }
                line.len()
            }
            [b'/', b'*', ..] => block_comment_length(rest),
            [b'"', ..] => push(0..quoted_length(rest), false),
            [b'\'', ..] => {
                // `'a'` and `'\n'` are characters, but `'a` is a lifetime.
                let is_character = rest.get(1) == Some(&b'\\')
                    || text[start..part.end].chars().nth(2) == Some('\'');
                push(0..if is_character { quoted_length(rest) } else { word_end(rest, 1) }, false)
            }
            [b'r' | b'b' | b'c', ..] if let Some(length) = raw_string_length(rest) => {
                push(0..length, false)
            }
            [b'r', b'#', first, ..] if is_word_byte(*first) => push(2..word_end(rest, 2), true),
            [first, ..] if is_word_byte(*first) => {
                push(0..word_end(rest, 0), !first.is_ascii_digit())
            }
            [b':', b':', ..] | [b'=' | b'-', b'>', ..] | [b'.', b'.', ..] => push(0..2, false),
            _ => push(0..1, false),
        };
    }
    tokens
}

/// Whether rustdoc compiles a code block whose opening fence is followed by `label`, such as `rust`
/// or `no_run`.
fn is_compiled(label: &str) -> bool {
    let is_rust = |it: &str| ["", "rust", "no_run", "should_panic"].contains(&it);
    label.split(',').map(str::trim).all(|it| is_rust(it) || it.starts_with("edition"))
}

fn is_word_byte(byte: u8) -> bool {
    matches!(byte, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | 0x80..)
}

/// Starting at the byte offset `end`, skips letters, digits and underscores. Returns the offset of
/// the first other byte, or the length of `text`.
fn word_end(text: &[u8], mut end: usize) -> usize {
    while end < text.len() && is_word_byte(text[end]) {
        end += 1;
    }
    end
}

/// Returns the length of the string or character that `text` starts with, including its quotes.
fn quoted_length(text: &[u8]) -> usize {
    let mut end = 1;
    while end < text.len() && text[end] != text[0] {
        end += if text[end] == b'\\' { 2 } else { 1 };
    }
    text.len().min(end + 1)
}

/// If `text` starts with a raw string such as `r#"…"#`, returns the length of that raw string in
/// bytes.
fn raw_string_length(text: &[u8]) -> Option<usize> {
    let ([b'r', rest @ ..] | [b'b' | b'c', b'r', rest @ ..]) = text else { return None };
    let hashes = &rest[..rest.iter().take_while(|it| **it == b'#').count()];
    let body = rest[hashes.len()..].strip_prefix(b"\"")?;
    let closing =
        (0..body.len()).find(|&it| body[it] == b'"' && body[it + 1..].starts_with(hashes));
    Some(closing.map_or(text.len(), |it| text.len() - body.len() + it + 1 + hashes.len()))
}

/// Returns the length of the `/* … */` comment that `text` starts with. These comments can nest.
fn block_comment_length(text: &[u8]) -> usize {
    let (mut end, mut depth) = (2, 1);
    while depth > 0 && end < text.len() {
        (end, depth) = match text[end..] {
            [b'/', b'*', ..] => (end + 2, depth + 1),
            [b'*', b'/', ..] => (end + 2, depth - 1),
            _ => (end + 1, depth),
        };
    }
    end
}

#[cfg(test)]
mod tests {
    use super::RustFile;

    fn words(text: &str) -> String {
        let file = RustFile::new("", text);
        let words = (0..file.token_count()).filter(|&it| file.is_word(it));
        words.map(|it| file.at(it)).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn comments_and_literals_hide_no_code_and_give_no_words() {
        assert_eq!(words("a /* no /* no */ no */ b // no \" \n c"), "a b c");
        assert_eq!(words("a \"no \\\" // no\n no\" b \"\\\\\" c"), "a b c");
        assert_eq!(words("a r#\"no \" no\"# b br\"\\\" c r#type"), "a b c type");
        assert_eq!(words("a '\"' b '\\'' c<'m, 'n> 'é' d 1.0e3 0..e"), "a b c d e");
    }

    #[test]
    fn only_the_rust_examples_of_doc_comments_count() {
        let text =
            "/// No.\n/// ```text\n/// no \"\n/// ```\n/// ```no_run\n/// yes\n/// ```\n/// No.\na";
        assert_eq!(words(text), "a yes");
    }

    #[test]
    fn text_that_is_cut_off_anywhere_is_accepted() {
        let text = "é /* /* */ */ r##\"é\"## '\\u{e9}' \"\\é\" 'é r#é ([{}]) }) /// ```\n/// '";
        for (end, _) in text.char_indices() {
            assert!(words(&text[..end]).len() <= text.len());
        }
    }
}
