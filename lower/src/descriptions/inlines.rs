//! Parses the markup inside a paragraph: cross-references, code, emphasis, links and HTML tags.
//!
//! Only cross-references and code keep their meaning in the result. Other markup is removed, and
//! just its plain text is kept. Text that is not recognised as markup is left unchanged.

use express_parser::code::Subject;

use super::names::Names;
use super::text::{Inline, Text};

/// The HTML elements whose tags are removed. The tags of all other elements stay, as plain text.
const FORMATTING: [&str; 16] = [
    "a", "b", "code", "em", "font", "i", "img", "pre", "small", "span", "strong", "sub", "sup",
    "u", "ul", "ol",
];

/// The HTML elements whose tags are replaced by a space.
const SEPARATING: [&str; 8] = ["br", "p", "li", "div", "table", "tr", "td", "th"];

/// The maximum number of bytes to search for the closing delimiter of a piece of markup. The limit
/// keeps the parsing time linear in the length of the text.
const LONGEST_MARKUP: usize = 600;

/// The context for looking up the names that a description mentions. A declaration and its members,
/// such as an entity and its attributes, share one `Scope`.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub names: &'a Names<'a>,
    /// The declaration that is being described. The text can mention its members without a prefix,
    /// such as `bore` for `pipe.bore`.
    pub owner: Subject,
}

/// A piece of markup at the start of a text.
struct Markup<'t> {
    meaning: Meaning<'t>,
    /// The number of bytes that the markup takes up.
    length: usize,
}

enum Meaning<'t> {
    Inline(Inline),
    /// Text that is emphasised or is the label of a link. It may contain more markup.
    Nested(&'t str),
}

impl Scope<'_> {
    pub fn text(self, source: &str) -> Text {
        let mut inlines = Vec::new();
        self.read(&source.split_whitespace().collect::<Vec<_>>().join(" "), &mut inlines);
        if let Some(Inline::Words(first)) = inlines.first_mut() {
            *first = first.trim_start().to_owned();
        }
        if let Some(Inline::Words(last)) = inlines.last_mut() {
            last.truncate(last.trim_end().len());
        }
        inlines.retain(|it| !matches!(it, Inline::Words(words) if words.is_empty()));
        Text(inlines)
    }

    fn read(self, mut rest: &str, inlines: &mut Vec<Inline>) {
        let mut is_in_word = false;
        while let Some(next) = rest.chars().next() {
            let near = &rest[..rest.floor_char_boundary(LONGEST_MARKUP)];
            let mut length = next.len_utf8();
            match self.markup(near, is_in_word) {
                None => push_words(inlines, &rest[..length]),
                Some(markup) => {
                    length = markup.length;
                    match markup.meaning {
                        Meaning::Inline(Inline::Words(words)) => push_words(inlines, &words),
                        Meaning::Inline(inline) => inlines.push(inline),
                        Meaning::Nested(text) => match self.names.mentioned(self.owner, text) {
                            Some(target) => {
                                inlines.push(Inline::Reference { text: text.to_owned(), target })
                            }
                            None => self.read(text, inlines),
                        },
                    }
                }
            }
            // Treat a closing bracket like a letter, so that it cannot be followed by the start of
            // emphasis. Otherwise the `*` in the formula `(a+b)*(c+d)` would be read as markup.
            is_in_word = next.is_alphanumeric() || ")]".contains(next);
            rest = &rest[length..];
        }
    }

    /// Returns the markup at the start of `text`, if any. `is_in_word` says whether the character
    /// just before `text` is a letter, a digit or a closing bracket.
    fn markup<'t>(self, text: &'t str, is_in_word: bool) -> Option<Markup<'t>> {
        let enclosed = |open: &str, close: &str| {
            let (inner, _) = text.strip_prefix(open)?.split_once(close)?;
            Some((inner, open.len() + inner.len() + close.len())).filter(|_| !inner.is_empty())
        };
        let words = |words: &str| Meaning::Inline(Inline::Words(words.to_owned()));
        let (meaning, length) = match text.as_bytes() {
            [b'\\', next, ..] if next.is_ascii_punctuation() => (words(&text[1..2]), 2),
            [b'`', ..] => {
                let (code, length) = enclosed("``", "``").or_else(|| enclosed("`", "`"))?;
                (Meaning::Inline(Inline::Code(code.to_owned())), length)
            }
            [b's', ..] if !is_in_word && text.starts_with("stem:[") => {
                let formula = bracketed(&text["stem:".len()..])?;
                let code = Inline::Code(formula.replace("\\]", "]"));
                (Meaning::Inline(code), "stem:[]".len() + formula.len())
            }
            [b'<', b'<', next, ..] if next.is_ascii_alphabetic() => {
                let (inner, length) = enclosed("<<", ">>")?;
                (Meaning::Inline(self.cross_reference(inner)), length)
            }
            [b'<', ..] => match enclosed("<em>", "</em>") {
                Some((inner, length)) => (Meaning::Nested(inner), length),
                None => {
                    let (tag, length) = enclosed("<", ">")?;
                    (words(html_replacement(tag)?), length)
                }
            },
            [b'&', ..] => {
                let (name, length) = enclosed("&", ";")?;
                (words(&html_character(name)?.to_string()), length)
            }
            [b'!', b'[', ..] => (words(""), 1 + link(&text[1..])?.1),
            [b'[', ..] if !is_in_word => {
                link(text).map(|(label, length)| (Meaning::Nested(label), length))?
            }
            [b'*' | b'_', ..] if !is_in_word => {
                emphasis(text).map(|(inner, length)| (Meaning::Nested(inner), length))?
            }
            _ => return None,
        };
        Some(Markup { meaning, length })
    }

    /// Parses an AsciiDoc cross-reference such as `<<express:plant.pipe,pipe>>`. `inner` is the
    /// text between the angle brackets: the target, and optionally a comma and a label. Returns
    /// plain text if the target is not in the schema.
    fn cross_reference(self, inner: &str) -> Inline {
        let (path, label) = inner.split_once(',').unwrap_or((inner, ""));
        let label = Some(label.trim()).filter(|it| !it.is_empty());
        let text = label.or(path.rsplit(['.', ':']).next()).unwrap_or_default().to_owned();
        match path.strip_prefix("express:").and_then(|it| self.names.qualified(it.trim())) {
            Some(target) => Inline::Reference { text, target },
            None => Inline::Words(text),
        }
    }
}

fn push_words(inlines: &mut Vec<Inline>, words: &str) {
    match inlines.last_mut() {
        Some(Inline::Words(last)) if words == " " && last.ends_with(' ') => {}
        Some(Inline::Words(last)) => last.push_str(words),
        _ => inlines.push(Inline::Words(words.to_owned())),
    }
}

/// Returns the text between the `[` that starts `text` and the matching `]`.
fn bracketed(text: &str) -> Option<&str> {
    let mut depth = 0;
    let end = text.char_indices().find(|&(at, c)| {
        let is_closing = c == ']' && !text[..at].ends_with('\\');
        depth += i32::from(c == '[') - i32::from(c == ']');
        is_closing && depth <= 0
    });
    Some(&text[1..end?.0])
}

/// Reads `[label](address)`, and returns the label and the length of the whole link.
fn link(text: &str) -> Option<(&str, usize)> {
    let label = bracketed(text)?;
    let (address, _) = text[label.len() + 2..].strip_prefix('(')?.split_once(')')?;
    Some((label, label.len() + address.len() + "[]()".len()))
}

/// Parses the emphasis at the start of `text`: `*words*`, `**words**`, `_words_` or `__words__`.
/// Returns the words inside it, and its length in bytes including the delimiters.
fn emphasis(text: &str) -> Option<(&str, usize)> {
    let inner = text.trim_start_matches(&text[..1]);
    let mark = &text[..text.len() - inner.len()];
    if inner.starts_with(' ') {
        return None;
    }
    // In `_wall_type_`, the middle `_` does not close the emphasis, because a letter follows it.
    let closes = |&at: &usize| {
        !inner[..at].ends_with(' ') && !inner[at + mark.len()..].starts_with(char::is_alphanumeric)
    };
    let end = inner.match_indices(mark).map(|(at, _)| at).find(closes)?;
    Some((&inner[..end], end + 2 * mark.len()))
}

/// Returns the text that replaces the HTML tag `<tag>`, or `None` if the tag is to stay as text.
fn html_replacement(tag: &str) -> Option<&'static str> {
    let name = tag.trim_start_matches('/').split([' ', '/']).next()?.to_ascii_lowercase();
    // In an HTML tag, attributes have values, as in `<b class="x">`. So text with spaces but no
    // `=`, such as `a <b and c> d`, is a comparison and not a tag.
    if tag.trim_end_matches([' ', '/']).contains(' ') && !tag.contains('=') {
        return None;
    }
    let is_in = |names: &[&str]| names.contains(&name.as_str());
    is_in(&FORMATTING).then_some("").or(is_in(&SEPARATING).then_some(" "))
}

/// Returns the character that `&name;` stands for, if it is one of the common ones.
fn html_character(name: &str) -> Option<char> {
    Some(match name {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "le" => '≤',
        "ge" => '≥',
        "quot" => '"',
        "nbsp" => ' ',
        "deg" => '°',
        "mdash" => '—',
        "ndash" => '–',
        _ => char::from_u32(name.strip_prefix('#')?.parse().ok()?).filter(|it| !it.is_control())?,
    })
}
