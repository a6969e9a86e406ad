//! Splits marked-up text into paragraphs, notes, examples, lists, tables and code.
//!
//! The same reader handles two languages: Markdown, which description files use, and AsciiDoc,
//! which the comments in ISO's schemas use. This works because descriptions use few features of
//! either language, and those features hardly conflict. The reader is not a full parser of either
//! language. A line that it does not recognise becomes part of a paragraph.
//!
//! A Markdown library is not used. It could not read the AsciiDoc, and every user's build script
//! would have to compile it.

use super::inlines::Scope;
use super::text::{Block, Text};

/// Quotations and examples that are nested deeper than this are read as plain paragraphs.
const DEEPEST_NESTING: usize = 8;

/// Reads marked-up text.
pub(super) fn read(scope: Scope, source: &str) -> Vec<Block> {
    let lines: Vec<&str> = source.lines().map(str::trim_end).collect();
    Reader { scope, lines: &lines, depth: 0 }.blocks()
}

/// If `line` opens a Markdown code block, returns its fence: the run of three or more backticks or
/// tildes that will also close the block.
pub(super) fn code_fence(line: &str) -> Option<&str> {
    let line = line.trim();
    let mark = line.chars().next().filter(|it| "`~".contains(*it))?;
    let after = line.trim_start_matches(mark);
    Some(&line[..line.len() - after.len()]).filter(|it| it.len() >= 3 && !after.contains('`'))
}

struct Reader<'a> {
    scope: Scope<'a>,
    /// The lines that have not been read yet.
    lines: &'a [&'a str],
    /// The number of quotation and example blocks that `lines` are nested in.
    depth: usize,
}

impl<'a> Reader<'a> {
    fn blocks(mut self) -> Vec<Block> {
        let mut blocks = Vec::new();
        while let Some(first) = self.lines.first() {
            blocks.extend(self.block(first.trim_start()));
        }
        blocks.retain(|block| match block {
            Block::Paragraph(text) | Block::Heading(text) => !text.0.is_empty(),
            Block::Note(inner) | Block::Example(inner) => !inner.is_empty(),
            _ => true,
        });
        blocks
    }

    /// Parses the next block, such as a paragraph or a list. It always consumes at least one line.
    /// `first` is the next unread line, without its indentation.
    fn block(&mut self, first: &str) -> Vec<Block> {
        let may_nest = self.depth < DEEPEST_NESTING;
        if may_nest && (first == "[example]" || first == "[NOTE]") {
            self.take(|_| false);
            let inner = match self.lines.first().map(|it| it.trim()) {
                Some("====") => self.take_delimited("===="),
                Some(_) => self.take(continues_paragraph),
                None => &[],
            };
            let inner = self.nested(inner);
            vec![if first == "[NOTE]" { Block::Note(inner) } else { Block::Example(inner) }]
        } else if let Some(fence) = code_fence(first).or(asciidoc_fence(first)) {
            vec![Block::Verbatim(self.take_delimited(fence).join("\n"))]
        } else if is_ignored(first) {
            self.take(|_| false);
            Vec::new()
        } else if let Some(title) = heading(first) {
            self.take(|_| false);
            vec![Block::Heading(self.scope.text(title))]
        } else if may_nest && first.starts_with('>') {
            self.quotation()
        } else if let Some((is_numbered, _)) = list_item(first) {
            vec![self.list(is_numbered)]
        } else if first.contains('|') && self.lines.get(1).is_some_and(|it| is_table_rule(it)) {
            vec![self.table()]
        } else {
            let text = self.take(continues_paragraph).join(" ");
            let paragraph = |text| Block::Paragraph(self.scope.text(text));
            vec![match aside(&text) {
                Some((wrap, rest)) => wrap(vec![paragraph(rest)]),
                None => paragraph(&text),
            }]
        }
    }

    /// Consumes and returns the next line, together with the lines after it for as long as
    /// `continues` returns true.
    fn take(&mut self, continues: impl Fn(&str) -> bool) -> &'a [&'a str] {
        let more = self.lines[1..].iter().take_while(|it| continues(it.trim_start())).count();
        let taken;
        (taken, self.lines) = self.lines.split_at(1 + more);
        taken
    }

    /// Consumes a block that starts and ends with the delimiter line `fence`, such as `====`.
    /// Returns the lines between the two delimiters.
    fn take_delimited(&mut self, fence: &str) -> &'a [&'a str] {
        let inside = &self.take(|it| !closes_fence(it, fence))[1..];
        self.lines = self.lines.get(1..).unwrap_or_default();
        inside
    }

    fn nested(&self, lines: &[&str]) -> Vec<Block> {
        Reader { scope: self.scope, lines, depth: self.depth + 1 }.blocks()
    }

    /// Parses a Markdown quotation, whose lines start with `>`. If its first word is NOTE or
    /// EXAMPLE, the whole quotation becomes a note or an example. Any other quotation becomes a
    /// note.
    fn quotation(&mut self) -> Vec<Block> {
        let unquoted = |line: &'a str| line.trim_start().strip_prefix('>').unwrap_or(line);
        let lines = self.take(|it| it.starts_with('>') || continues_paragraph(it));
        let mut lines: Vec<&str> = lines.iter().map(|it| unquoted(it)).collect();
        let (wrap, first) = aside(lines[0]).unwrap_or((Block::Note, lines[0]));
        lines[0] = first;
        vec![wrap(self.nested(&lines))]
    }

    /// Reads a list. The items of a nested list become items of the outer list.
    fn list(&mut self, is_numbered: bool) -> Block {
        let mut items = Vec::new();
        while let Some((_, first)) = self.lines.first().and_then(|it| list_item(it.trim_start())) {
            let more = self.take(continues_paragraph)[1..].join(" ");
            items.push(self.scope.text(&format!("{first} {more}")));
            if self.lines.first().is_some_and(|it| it.is_empty()) {
                self.take(str::is_empty);
            }
        }
        Block::List { is_numbered, items }
    }

    fn table(&mut self) -> Block {
        let lines = self.take(|it| it.contains('|'));
        let cells = |line: &&str| -> Vec<Text> {
            line.trim().trim_matches('|').split('|').map(|it| self.scope.text(it)).collect()
        };
        let mut rows: Vec<_> = lines[..1].iter().chain(&lines[2..]).map(cells).collect();
        let width = rows[0].len();
        rows.iter_mut().for_each(|row| row.resize(width, Text::default()));
        Block::Table(rows)
    }
}

fn continues_paragraph(line: &str) -> bool {
    let starts_block = line.starts_with('>')
        || code_fence(line).or(asciidoc_fence(line)).or(heading(line)).is_some()
        || list_item(line).is_some();
    !starts_block && !is_ignored(line)
}

/// Returns `line` if it is an AsciiDoc delimiter, which both opens and closes a code listing, a
/// formula or a table.
fn asciidoc_fence(line: &str) -> Option<&str> {
    ["----", "++++", "....", "|==="].contains(&line).then_some(line)
}

/// Returns whether `line` ends a block that `fence` opened. In Markdown, the line that closes a code
/// block may have more backticks or tildes than the line that opened it.
pub(super) fn closes_fence(line: &str, fence: &str) -> bool {
    let is_longer = |mark: char| fence.starts_with(mark) && line.chars().all(|c| c == mark);
    line == fence || line.starts_with(fence) && (is_longer('`') || is_longer('~'))
}

/// Whether `line` has no text to show. That is true of an empty line, a divider, an image, an
/// anchor, and a markup attribute such as `[source]` or `{ .note}`.
fn is_ignored(line: &str) -> bool {
    let is_attribute = line.starts_with('[')
        && line.ends_with(']')
        && !line.contains(' ')
        && line[1..].starts_with(|c: char| c.is_alphabetic() || "[.#%".contains(c));
    let is_divider = line.len() >= 3 && line.chars().all(|c| "=-_*".contains(c));
    line.is_empty()
        || is_attribute
        || is_divider
        || line.starts_with("image::")
        || (line.starts_with("{ .") || line.starts_with("{.")) && line.ends_with('}')
}

/// Returns the title of a heading such as `## Title` or `==== Title`.
fn heading(line: &str) -> Option<&str> {
    let (marks, title) = line.split_once(' ')?;
    let is_all = |mark| marks.chars().all(|c| c == mark);
    (!marks.is_empty() && is_all('#') || marks.len() > 1 && is_all('=')).then_some(title)
}

/// If `line` starts a list item, returns whether the item is numbered, and its text.
fn list_item(line: &str) -> Option<(bool, &str)> {
    let (marker, text) = line.split_once(' ')?;
    let is_number = |digits: &str| digits.len() < 3 && digits.chars().all(|c| c.is_ascii_digit());
    let is_numbered = marker.strip_suffix('.').is_some_and(is_number);
    (is_numbered || ["*", "**", "-", "+"].contains(&marker)).then_some((is_numbered, text))
}

/// Whether `line` is the `--- | ---` under the head of a Markdown table.
fn is_table_rule(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-: ".contains(c))
}

/// `Block::Note` or `Block::Example`.
type Wrapper = fn(Vec<Block>) -> Block;

/// If `text` starts with the word NOTE or EXAMPLE, returns the matching constructor (`Block::Note`
/// or `Block::Example`) and the text after that word.
fn aside(text: &str) -> Option<(Wrapper, &str)> {
    let kinds: [(&str, Wrapper); 2] = [("NOTE", Block::Note), ("EXAMPLE", Block::Example)];
    kinds.into_iter().find_map(|(word, wrap)| {
        let rest = text.trim_start().strip_prefix(word)?;
        (!rest.starts_with(char::is_alphanumeric)).then(|| (wrap, rest.trim_start_matches(':')))
    })
}
