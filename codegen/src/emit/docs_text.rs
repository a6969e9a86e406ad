//! Converts the description of a schema item, which is structured text, to Markdown for rustdoc.
//!
//! All words are escaped, and all code blocks are marked as `text`. So a description cannot add
//! HTML, a doctest or a broken link to the generated crate.

use express_lower::descriptions::{Block, Inline, Text};
use express_parser::tools::single_line;

use super::markdown::WIDTH;
use crate::context::Context;

impl Context<'_> {
    pub(super) fn blocks_markdown(&self, blocks: &[Block]) -> String {
        let printed = blocks.iter().map(|it| self.block_markdown(it)).filter(|it| !it.is_empty());
        printed.collect::<Vec<_>>().join("\n\n")
    }

    fn block_markdown(&self, block: &Block) -> String {
        match block {
            Block::Paragraph(text) => wrapped(&self.words(text), ""),
            Block::Heading(text) => format!("### {}", self.words(text).join(" ")),
            Block::Note(blocks) => self.aside("Note", blocks),
            Block::Example(blocks) => self.aside("Example", blocks),
            Block::List { is_numbered, items } => {
                let items = (1..).zip(items).map(|(number, text)| {
                    let marker = if *is_numbered { format!("{number}. ") } else { "- ".to_owned() };
                    let text = wrapped(&self.words(text), &" ".repeat(marker.len()));
                    marker + &text
                });
                items.collect::<Vec<_>>().join("\n")
            }
            Block::Table(rows) => {
                let row = |cells: &Vec<Text>| {
                    // In a Markdown table, a `|` ends a cell even inside backticks. So print each
                    // cell as plain text without code spans, where a `|` gets escaped.
                    let cell = |text: &Text| self.words(&Text::plain(&text.to_string())).join(" ");
                    format!("| {} |", cells.iter().map(cell).collect::<Vec<_>>().join(" | "))
                };
                let mut lines: Vec<String> = rows.iter().map(row).collect();
                lines.insert(1, "|---".repeat(rows[0].len()) + "|");
                lines.join("\n")
            }
            Block::Verbatim(code) => {
                let fence = "`".repeat(longest_run_of_backticks(code).max(2) + 1);
                let lines: String = code.lines().map(|it| single_line(it) + "\n").collect();
                format!("{fence}text\n{lines}{fence}")
            }
        }
    }

    fn aside(&self, label: &str, blocks: &[Block]) -> String {
        let separator = if matches!(blocks, [Block::Paragraph(_), ..]) { "\n" } else { "\n\n" };
        format!("**{label}:**{separator}{}", self.blocks_markdown(blocks))
    }

    /// Converts `text` to Markdown, and splits the result at each space where a line break is
    /// allowed.
    fn words(&self, text: &Text) -> Vec<String> {
        // In `out`, a newline character marks each space where a line break is allowed. The end of
        // this function splits `out` at these marks.
        let mut out = String::new();
        let mut previous_is_code = false;
        for inline in &text.0 {
            match inline {
                Inline::Words(words) => push_escaped(&mut out, words, '\n'),
                Inline::Code(code) => {
                    let code = single_line(&code.replace('`', "'"));
                    out.extend([if previous_is_code { "\n`" } else { "`" }, &code, "`"]);
                }
                Inline::Reference { text, target } => match self.doc_path(*target) {
                    Some(path) => push_link(&mut out, text, &path),
                    None => push_escaped(&mut out, text, '\n'),
                },
            }
            previous_is_code = matches!(inline, Inline::Code(_));
        }
        out.split('\n').filter(|it| !it.is_empty()).map(str::to_owned).collect()
    }
}

/// Appends `words` with all markup escaped, and with `space` in place of each space.
fn push_escaped(out: &mut String, words: &str, space: char) {
    let words = single_line(words);
    for (at, c) in words.char_indices() {
        // Escape a `(` or `:` that directly follows a link such as `[Pipe]`. Otherwise Markdown
        // would read the text after it as the link's URL.
        let extends_link = "(:".contains(c) && out.ends_with(']');
        let is_address = c == ':' && words[at..].starts_with("://");
        if "\\`*_[]<>#|~&".contains(c) || extends_link || is_address {
            out.push('\\');
        }
        out.push(if c == ' ' { space } else { c });
    }
}

fn push_link(out: &mut String, label: &str, path: &str) {
    // Keep the new link apart from the preceding text. Markdown would read `![Pipe]` as an image,
    // and `[Pipe][Valve]` as a single link.
    if out.ends_with('!') {
        out.insert(out.len() - 1, '\\');
    } else if out.ends_with(']') {
        out.push('\n');
    }
    out.push('[');
    if label == path {
        out.extend([path, "]"]);
    } else {
        push_escaped(out, label, ' ');
        out.extend(["](", path, ")"]);
    }
}

/// Joins `words` into lines that fit [`WIDTH`]. Each line after the first starts with `indent`.
fn wrapped(words: &[String], indent: &str) -> String {
    let mut out = String::new();
    let mut line_start = 0;
    for word in words {
        if !out.is_empty() && out.len() - line_start + word.len() < WIDTH {
            out.extend([" ", word]);
            continue;
        }
        if !out.is_empty() {
            line_start = out.len() + 1;
            out.extend(["\n", indent]);
        }
        // Escape a leading `-`, `1.` or similar marker. At the start of a line, Markdown would read
        // it as part of a list, a heading or a table.
        let after_digits = word.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &word[..word.len() - after_digits.len()];
        let opens_block = after_digits.starts_with(['-', '+', '=', '.', ')', ':']);
        out.extend([digits, if opens_block { "\\" } else { "" }, after_digits]);
    }
    out
}

fn longest_run_of_backticks(text: &str) -> usize {
    text.split(|c| c != '`').map(str::len).max().unwrap_or(0)
}
