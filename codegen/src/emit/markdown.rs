//! Builds the Markdown of doc comments. Text from a schema is escaped, so that rustdoc never reads
//! it as markup or runs it as a doctest.

use express_parser::tools::single_line;
use proc_macro2::TokenStream;
use quote::quote;

/// The maximum length of a doc comment line, in bytes. A line may be longer only if it has no space
/// to break at.
pub(super) const WIDTH: usize = 96;

/// The doc comment of a generated item, and an optional doc alias. The alias is a second name under
/// which rustdoc's search finds the item.
#[derive(Default)]
pub(super) struct Docs {
    /// The text of the doc comment. If it is empty, no comment is printed.
    markdown: String,
    alias: Option<String>,
}

impl Docs {
    /// Adds the item's EXPRESS spelling as a doc alias, unless it is also the item's Rust name.
    pub fn with_alias(self, express_name: &str, rust_name: &str) -> Docs {
        // Skip a name that does not start with a letter. A rule without a label has its position
        // number as its name, and nobody would search for that.
        let is_useful = express_name != rust_name && express_name.starts_with(char::is_alphabetic);
        Docs { alias: is_useful.then(|| express_name.to_owned()), ..self }
    }

    /// Appends the comment as `///` lines, and then the alias. Each line starts with `indent`.
    pub fn write(&self, out: &mut String, indent: &str) {
        for line in self.markdown.lines().map(str::trim_ascii_end) {
            out.extend([indent, if line.is_empty() { "///" } else { "/// " }, line, "\n"]);
        }
        if let Some(alias) = &self.alias {
            out.extend([indent, "#[doc(alias = \"", alias, "\")]\n"]);
        }
    }

    /// Returns the comment and the alias as `#[doc]` attributes. Use this where the docs go inside
    /// another item's tokens, as for an enum variant.
    pub fn tokens(&self) -> TokenStream {
        let lines = self.markdown.lines().map(|it| format!(" {it}").trim_ascii_end().to_owned());
        let alias = self.alias.iter();
        quote!(#(#[doc = #lines])* #(#[doc(alias = #alias)])*)
    }
}

pub(super) fn doc(markdown: &str) -> Docs {
    Docs { markdown: markdown.to_owned(), alias: None }
}

/// Returns a doc comment with one paragraph for each of `parts` that is not empty.
pub(super) fn paragraphs(parts: &[&str]) -> Docs {
    doc(&joined(parts))
}

/// Returns Markdown with one paragraph for each of `parts` that is not empty.
pub(super) fn joined(parts: &[&str]) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n")
}

/// Breaks `text` into lines that fit a doc comment, and escapes each character that Markdown would
/// read as markup.
pub(super) fn escaped(text: &str) -> String {
    let line = |line: &str| {
        let line = single_line(line.trim());
        let mut escaped = String::with_capacity(line.len());
        let marker = line.find(|c: char| !c.is_ascii_digit());
        for (at, c) in line.char_indices() {
            let opens_block = Some(at) == marker && "-+=.)".contains(c);
            let is_link = c == ':' && line[at..].starts_with("://");
            let is_markup = c.is_ascii_punctuation() && "\\`*_[]<>#|~&".contains(c);
            if is_markup || opens_block || is_link {
                escaped.push('\\');
            }
            escaped.push(c);
        }
        escaped
    };
    let lines = text.lines().flat_map(wrapped);
    lines.map(line).collect::<Vec<_>>().join("\n")
}

/// Splits a line at spaces into pieces that fit [`WIDTH`]. It never splits before a backtick or a
/// tilde, because a line that starts with one could close a code block.
fn wrapped(mut line: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while line.len() > WIDTH {
        let mut breaks = line
            .match_indices(' ')
            .map(|(at, _)| at)
            .filter(|&at| at > 0 && !line[at..].trim_start().starts_with(['`', '~']))
            .peekable();
        let fitting = std::iter::from_fn(|| breaks.next_if(|&at| at <= WIDTH - 4)).last();
        let Some(at) = fitting.or_else(|| breaks.next()) else { break };
        pieces.push(line[..at].trim_end());
        line = line[at..].trim_start();
    }
    pieces.push(line);
    pieces
}

/// Wraps one line of EXPRESS in a fenced Markdown code block. EXPRESS never starts with a backtick,
/// so `text` cannot be mistaken for the closing fence.
pub(super) fn fenced(text: &str) -> String {
    format!("```text\n{}\n```", wrapped(&single_line(text)).join("\n    "))
}

/// Returns one line of EXPRESS as inline code if it is short, and as a code block otherwise.
pub(super) fn quotation(text: &str) -> String {
    let text = single_line(text);
    if text.len() < WIDTH - 2 && !text.contains('`') { format!("`{text}`") } else { fenced(&text) }
}

/// Returns a sentence of the form `lead: a, b, c.`, where `a`, `b` and `c` are the `items`. A long
/// sentence is broken into lines. Returns an empty string if there are no items.
pub(super) fn listed(lead: &str, items: impl Iterator<Item = String>) -> String {
    let mut text = String::new();
    let mut line = format!("{lead}:");
    for item in items {
        if line.len() + item.len() > WIDTH && !line.ends_with(':') {
            text += &(std::mem::take(&mut line) + "\n");
        }
        line.extend([if line.is_empty() { "" } else { " " }, &item, ","]);
    }
    line.strip_suffix(',').map(|line| format!("{text}{line}.")).unwrap_or_default()
}

/// Returns `text` wrapped to the width of a doc comment. It is not escaped.
pub(super) fn sentence(text: &str) -> String {
    wrapped(text).join("\n")
}
