//! [`Model`], the text of an open model with an index of its records.

use std::ops::Range;

use express_runtime::ReadOptions;
use express_runtime::tools::Document;

use super::record::Record;
use super::tokens::{comment_end, number_of, string_end};
use crate::text::Text;

/// The most bytes at the start of a model that are searched for its header.
const MAX_HEADER_BYTES: usize = 1 << 20;

/// The text of a model, and the place of each record in it. A record is the text that defines one
/// instance, such as `#12=PIPE(1.5);`.
#[derive(Clone)]
pub struct Model {
    pub text: Text,
    /// The offset of each record's `#`, in ascending order.
    starts: Vec<usize>,
    /// The instance number of each record, in the order of `starts`.
    numbers: Vec<u64>,
}

impl Model {
    pub fn new(text: Text) -> Model {
        let (starts, numbers) = record_heads(text.as_str(), 0).unzip();
        Model { text, starts, numbers }
    }

    /// Replaces the bytes `range` by `new`. The index is built again only from just before the
    /// edit, up to the first record after the edit that starts where it did before.
    pub fn replace(&mut self, range: Range<usize>, new: &str) {
        self.text.replace(range.clone(), new);
        // Scan from the record before the edited record. If that earlier record has an unclosed
        // string, the string ends at the next `#12=`, and the edit may have just damaged that `#12=`.
        let first = self.starts.partition_point(|&it| it < range.start).saturating_sub(2);
        let from = if first == 0 { 0 } else { self.starts[first] };
        let mut kept = self.starts.partition_point(|&it| it < range.end);
        for start in &mut self.starts[kept..] {
            *start = *start - range.len() + new.len();
        }
        let mut found = Vec::new();
        let is_rest_unchanged = record_heads(self.text.as_str(), from).any(|(start, number)| {
            kept += self.starts[kept..].iter().take_while(|&&it| it < start).count();
            let is_known = self.starts.get(kept) == Some(&start);
            found.extend((!is_known).then_some((start, number)));
            is_known
        });
        let changed = first..if is_rest_unchanged { kept } else { self.starts.len() };
        self.starts.splice(changed.clone(), found.iter().map(|it| it.0));
        self.numbers.splice(changed, found.iter().map(|it| it.1));
    }

    /// Returns the strings of the header's FILE_SCHEMA. There are none if the header is damaged.
    pub fn header_schemas(&self) -> Vec<String> {
        let bytes = self.text.as_str().as_bytes();
        let end = self.starts.first().copied().unwrap_or(bytes.len()).min(MAX_HEADER_BYTES);
        let document = Document::new(bytes[..end].to_vec(), &ReadOptions::new());
        document.iter().flat_map(|it| it.header().schema_identifiers()).map(str::to_owned).collect()
    }

    /// Returns the bytes from the start of the record `index` to the start of the next record.
    pub(super) fn extent(&self, index: usize) -> Range<usize> {
        self.starts[index]..self.starts.get(index + 1).copied().unwrap_or(self.text.as_str().len())
    }

    pub(super) fn record(&self, index: usize) -> Record {
        Record::parse(self.text.as_str(), self.extent(index))
    }

    /// Returns the index of the last record that starts at or before `offset`.
    pub(super) fn index_at(&self, offset: usize) -> Option<usize> {
        self.starts.partition_point(|&start| start <= offset).checked_sub(1)
    }

    /// Returns the index of the record that defines the instance `number`. If several records do,
    /// the first at or after the byte offset `from` is preferred.
    pub(super) fn index_of(&self, number: u64, from: usize) -> Option<usize> {
        let (before, after) = self.numbers.split_at(self.starts.partition_point(|&it| it < from));
        let find = |numbers: &[u64]| numbers.iter().position(|&it| it == number);
        find(after).map(|it| before.len() + it).or_else(|| find(before))
    }
}

/// Finds each `#12=` from the offset `from` on, outside strings and comments. Returns the offset
/// of the `#`, and the number.
fn record_heads(text: &str, from: usize) -> impl Iterator<Item = (usize, u64)> {
    let bytes = text.as_bytes();
    let mut at = from;
    std::iter::from_fn(move || {
        // The last `#12` that was seen, as long as only white space and comments have come after it.
        let mut name = None;
        loop {
            let (searched_from, found) =
                (at, at + memchr::memchr3(b'=', b'\'', b'/', &bytes[at..])?);
            let before = text[searched_from..found].trim_ascii_end();
            if !before.is_empty() {
                let start = before.bytes().rposition(|it| !it.is_ascii_digit());
                name =
                    start.and_then(|it| Some((searched_from + it, number_of(before.get(it..)?)?)));
            }
            if bytes[found..].starts_with(b"/*") {
                at = comment_end(bytes, found);
                continue;
            }
            at = if bytes[found] == b'\'' { string_end(bytes, found) } else { found + 1 };
            if let Some(head) = name.take().filter(|_| bytes[found] == b'=') {
                return Some(head);
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::Model;
    use crate::text::{Encoding, Text};

    fn model(text: &str) -> Model {
        Model::new(Text::new(text.to_owned(), Encoding::Utf16))
    }

    #[test]
    fn strings_and_comments_hold_no_records() {
        let text = "#1=A('#2=''','\\S\\'');/* #3= */ #4 = B('open);\n#5=C();";
        assert_eq!(model(text).numbers, [1, 4, 5]);
    }

    #[test]
    fn comments_may_stand_between_an_instance_name_and_its_equals_sign() {
        assert_eq!(model("#1 /* a */ /* b */ = A(#2 /* c */); /* d */ = #3 / =").numbers, [1]);
    }

    #[test]
    fn every_edit_gives_the_index_of_the_edited_text() {
        let text = "#1=A('é');\r\n#2=B(/*#9=*/);\r#3=C('x);\n#44=D();#5/**/=E();\n#6=F();";
        let boundaries = || (0..=text.len()).filter(|&it| text.is_char_boundary(it));
        for start in boundaries() {
            for end in boundaries().filter(|it| (start..start + 8).contains(it)) {
                for new in ["", "'", "/*", "*/", "\n", "\r", "#7=", "#", "8", "="] {
                    let mut edited = model(text);
                    edited.replace(start..end, new);
                    let fresh = model(edited.text.as_str());
                    let lines = |it: &Model| Vec::from_iter((0..9).map(|line| it.text.line(line)));
                    assert_eq!(
                        (&edited.starts, &edited.numbers, lines(&edited)),
                        (&fresh.starts, &fresh.numbers, lines(&fresh)),
                        "{start}..{end} replaced by {new:?}"
                    );
                }
            }
        }
    }
}
