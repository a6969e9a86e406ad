//! Formats the schema's text, and splits it into tokens.
//!
//! The pages show the text as `express fmt` formats it, but the positions in the resolved schema
//! refer to the original text. Token indexes connect the two: formatting keeps every token, so a
//! token has the same index in both texts.

use std::ops::Range;
use std::sync::OnceLock;

use express_parser::schema::Schema;
use express_parser::tools::{file_of, token_ranges};
use express_parser::{Source, Span};

/// The files of a schema. Each is formatted when it is first needed.
pub struct Files<'a> {
    schema: &'a Schema,
    files: Vec<OnceLock<Tokens>>,
}

impl<'a> Files<'a> {
    pub fn new(schema: &'a Schema) -> Files<'a> {
        Files { schema, files: schema.sources.iter().map(|_| OnceLock::new()).collect() }
    }

    /// Returns the tokens of the whole file that `span` lies in.
    pub fn containing(&self, span: Span) -> &Tokens {
        let file = file_of(span);
        self.files[file].get_or_init(|| Tokens::new(&self.schema.sources[file]))
    }
}

/// The tokens of one file.
pub struct Tokens {
    /// The byte offset of each token in the original, unformatted text.
    written_starts: Vec<usize>,
    formatted: Source,
    /// The byte range of each token in `formatted`.
    ranges: Vec<Range<usize>>,
}

impl Tokens {
    fn new(written: &Source) -> Tokens {
        let written_starts = token_ranges(written).iter().map(|it| it.start).collect();
        // If the formatter refuses the file, the text is shown as it was written.
        let formatted = express_parser::format(written)
            .map_or_else(|_| written.clone(), |text| Source::new("", &text));
        Tokens { written_starts, ranges: token_ranges(&formatted), formatted }
    }

    /// Returns the indexes of the tokens that `span` covers.
    pub fn within(&self, span: Span) -> Range<usize> {
        let Range { start, end } = span.range();
        let first_from = |offset| self.written_starts.partition_point(|&it| it < offset);
        first_from(start)..first_from(end)
    }

    /// Returns the text of a token, which is empty if `index` is past the end of the file.
    pub fn text(&self, index: usize) -> &str {
        self.ranges.get(index).map_or("", |range| &self.formatted.text()[range.clone()])
    }

    /// Returns the white space and EXPRESS comments (remarks) between the token at `index` and the
    /// previous token.
    pub fn gap_before(&self, index: usize) -> &str {
        &self.formatted.text()[self.ranges[index - 1].end..self.ranges[index].start]
    }

    /// Returns the number of spaces at the start of the line that a token is on.
    pub fn indentation(&self, index: usize) -> usize {
        let before = &self.formatted.text()[..self.ranges[index].start];
        let line = before.rsplit('\n').next().unwrap_or_default();
        line.len() - line.trim_start_matches(' ').len()
    }

    /// Returns whether a token is a name or a keyword.
    pub fn is_word(&self, index: usize) -> bool {
        self.text(index).starts_with(|c: char| c.is_ascii_alphabetic())
    }
}
