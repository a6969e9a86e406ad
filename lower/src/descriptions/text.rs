//! The structured text of a description. Every string in these types is plain, unescaped text. Code
//! that prints a description must escape the strings for its output format.

use std::fmt;

use express_parser::code::Subject;

/// The maximum number of characters in a first paragraph that is used whole as a description's
/// summary. A longer paragraph is cut after its first sentence.
const LONGEST_SUMMARY: usize = 240;

/// The prose that describes one part of a schema, such as an entity or an attribute.
#[derive(Clone, Debug, PartialEq)]
pub struct Description {
    /// The paragraphs, notes and so on, in order. There is at least one block.
    pub blocks: Vec<Block>,
    pub provenance: Provenance,
}

/// Where a description comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Provenance {
    /// A Markdown file in a folder of descriptions.
    Page,
    /// A summary or a rule's note in a knowledge file, which is a TOML file of facts about a
    /// schema.
    Knowledge,
    /// The comments in the schema's EXPRESS text.
    Remarks,
}

/// A paragraph, or another part of a description that starts on a new line.
#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Paragraph(Text),
    Heading(Text),
    Note(Vec<Block>),
    Example(Vec<Block>),
    List {
        is_numbered: bool,
        items: Vec<Text>,
    },
    /// The rows of a table, which all have the same number of cells. The first row is the head.
    Table(Vec<Vec<Text>>),
    /// Source code or a formula, whose line breaks and spaces matter.
    Verbatim(String),
}

/// Running text without line breaks. `Display` prints it as plain text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text(pub Vec<Inline>);

/// A piece of a [`Text`].
#[derive(Clone, Debug, PartialEq)]
pub enum Inline {
    Words(String),
    /// A piece of source code or a formula.
    Code(String),
    /// A cross-reference to a part of the same schema.
    Reference {
        text: String,
        target: Subject,
    },
}

impl Description {
    /// Returns the first sentence or two as plain text, for an index or a table.
    pub fn summary(&self) -> String {
        self.split_summary().0.to_string()
    }

    /// Splits the description into its summary and the remaining blocks. The summary is the first
    /// paragraph, or only the first sentence if that paragraph is long. The summary is empty if the
    /// description does not start with a paragraph.
    pub fn split_summary(&self) -> (Text, Vec<Block>) {
        let [Block::Paragraph(first), later @ ..] = &self.blocks[..] else {
            return (Text::default(), self.blocks.clone());
        };
        let is_long = first.to_string().chars().count() > LONGEST_SUMMARY;
        match first.split_sentence().filter(|_| is_long) {
            Some((summary, rest)) => (summary, [&[Block::Paragraph(rest)], later].concat()),
            None => (first.clone(), later.to_vec()),
        }
    }

    /// Returns the paragraphs and lists as one line of plain text, without notes and examples.
    pub fn main_text(&self) -> String {
        let texts = self.blocks.iter().flat_map(|block| match block {
            Block::Paragraph(text) => std::slice::from_ref(text),
            Block::List { items, .. } => items,
            _ => &[],
        });
        texts.map(Text::to_string).collect::<Vec<_>>().join(" ")
    }
}

impl Text {
    /// Creates a `Text` without markup from `words`. Each run of white space becomes a single
    /// space.
    pub fn plain(words: &str) -> Text {
        let words = words.split_whitespace().collect::<Vec<_>>().join(" ");
        Text(Vec::from_iter((!words.is_empty()).then_some(Inline::Words(words))))
    }

    /// Splits the text after its first sentence. Returns `None` if there is only one sentence.
    fn split_sentence(&self) -> Option<(Text, Text)> {
        self.0.iter().enumerate().find_map(|(index, inline)| {
            let Inline::Words(words) = inline else { return None };
            let ends_sentence = |&at: &usize| {
                // The full stops in "e.g." and "i.e." do not end a sentence.
                let last_word = words[..at].rsplit(' ').next().unwrap_or_default();
                !last_word.contains('.') && !words[at + 2..].starts_with(char::is_lowercase)
            };
            let at = words.match_indices(". ").map(|(at, _)| at).find(ends_sentence)?;
            let first = [&self.0[..index], &[Inline::Words(words[..=at].to_owned())]].concat();
            let rest =
                [&[Inline::Words(words[at + 2..].to_owned())], &self.0[index + 1..]].concat();
            Some((Text(first), Text(rest)))
        })
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|inline| match inline {
            Inline::Words(text) | Inline::Code(text) | Inline::Reference { text, .. } => {
                f.write_str(text)
            }
        })
    }
}
