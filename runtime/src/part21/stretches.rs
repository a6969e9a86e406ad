//! Cuts a file into byte ranges called *stretches*, so that threads can parse them separately. Each
//! cut is at a place where a record seems to begin.
//!
//! A cut may wrongly fall inside a string or a comment. The stretch before the cut then seems to
//! have a syntax error. That stretch is parsed again, and this time its last statement may run past
//! the cut. If it does, the reader also parses the next stretch again, starting where that
//! statement ends.

use std::io;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use encoding_rs::Encoding;

use super::chunk::Chunk;
use super::input::Input;
use super::lexer::record_name;
use super::recovery::read_chunk;

/// The smallest size of a stretch, which is a byte range of the file that one thread parses. Only
/// the file's last stretch can be shorter.
const STRETCH_BYTES: usize = 256 << 10;
/// The file is cut into ranges for threads to parse, each beginning at a record. This many bytes
/// are read at a time while searching for a record at which to cut.
const PROBE_BYTES: usize = 2 << 10;

pub(super) struct Stretches<'a> {
    input: &'a Input,
    /// The default code page for `\S\` escapes. `None` means ISO 8859-1.
    page: Option<&'static Encoding>,
    /// Finished chunks (the results of parsing one byte range of the file), kept so that their
    /// memory can be reused. That is much faster than getting new memory pages from the operating
    /// system.
    spare_chunks: Mutex<Vec<Chunk>>,
    spare_buffers: Mutex<Vec<Vec<u8>>>,
}

fn take<T: Default>(spares: &Mutex<Vec<T>>) -> T {
    spares.lock().unwrap_or_else(PoisonError::into_inner).pop().unwrap_or_default()
}

fn put<T>(spares: &Mutex<Vec<T>>, spare: T) {
    spares.lock().unwrap_or_else(PoisonError::into_inner).push(spare);
}

impl<'a> Stretches<'a> {
    pub fn new(input: &'a Input, page: Option<&'static Encoding>) -> Stretches<'a> {
        Stretches { input, page, spare_chunks: Mutex::default(), spare_buffers: Mutex::default() }
    }

    /// Divides the bytes from `start` to the end of the file into ranges that can be parsed in
    /// parallel.
    pub fn cut(&self, mut start: usize) -> io::Result<Vec<Range<usize>>> {
        let size = self.input.size;
        let mut all = Vec::new();
        let mut buffer = Vec::new();
        let mut from = start + STRETCH_BYTES;
        while from < size {
            let end = size.min(from + PROBE_BYTES);
            let probe = self.input.part(from..end, &mut buffer)?;
            let mut after_semicolons =
                memchr::memchr_iter(b';', probe).map(|at| probe[at + 1..].trim_ascii_start());
            from = end;
            if let Some(record) = after_semicolons.find(|next| record_name(next).is_some()) {
                let cut = end - record.len();
                all.push(start..cut);
                start = cut;
                from = cut + STRETCH_BYTES;
            }
        }
        all.push(start..size);
        Ok(all)
    }

    /// Parses the statements that begin within `stretch`, a byte range of the file.
    pub fn read(&self, stretch: Range<usize>) -> io::Result<Chunk> {
        let read = |bytes: &[u8]| {
            let mut chunk = take(&self.spare_chunks).emptied();
            chunk.page = self.page;
            chunk.base = stretch.start;
            read_chunk(bytes, stretch.len(), &mut chunk);
            chunk
        };
        let mut buffer = take(&self.spare_buffers);
        let chunk = read(self.input.part(stretch.clone(), &mut buffer)?);
        put(&self.spare_buffers, buffer);
        if stretch.end == self.input.size || chunk.is_regular() {
            return Ok(chunk);
        }
        self.recycle(chunk);
        Ok(read(&self.input.whole()?[stretch.start..]))
    }

    /// Keeps the allocations of `chunk`, to reuse them when a later part of the file is parsed.
    pub fn recycle(&self, chunk: Chunk) {
        put(&self.spare_chunks, chunk);
    }
}

#[cfg(test)]
mod tests {
    use super::{Input, STRETCH_BYTES, Stretches};

    #[test]
    fn only_an_irregular_stretch_needs_the_rest_of_the_file() {
        let needs_rest = |text: &str| {
            let mut file = tempfile::tempfile().unwrap();
            std::io::Write::write_all(&mut file, text.as_bytes()).unwrap();
            let reading = |size| {
                let input = Input::on_disk(file.try_clone().unwrap(), size);
                Stretches::new(&input, None).read(0..text.len()).map(drop)
            };
            reading(text.len()).unwrap();
            reading(text.len() + 1).is_err()
        };
        let texts = ["DATA;#1=A();ENDSEC;", "#1=A(';", "#1=A\nB();", "END-ISO-10303-21;"];
        assert_eq!(texts.map(needs_rest), [false, true, true, true]);
    }

    #[test]
    fn a_recycled_chunk_keeps_nothing_of_what_it_held() {
        let input = Input::in_memory("#1=A(1);".repeat(100).into_bytes());
        let stretches = Stretches::new(&input, None);
        stretches.recycle(stretches.read(0..800).unwrap());
        let chunk = stretches.read(0..8).unwrap();
        assert_eq!((chunk.records.len(), chunk.arena.cells.len(), chunk.length), (1, 1, 8));
    }

    #[test]
    fn cuts_fall_at_the_first_record_after_each_stretch_however_far_that_is() {
        let record = |length: usize| format!("#1=A('{}');\n", "x".repeat(length - 10));
        let lengths = [STRETCH_BYTES - 50, 100, 100, STRETCH_BYTES + 7_000, 100, 100];
        let input = Input::in_memory(lengths.map(record).concat().into_bytes());
        let first = STRETCH_BYTES + 50;
        let second = 2 * STRETCH_BYTES + 7_150;
        let stretches = Stretches::new(&input, None).cut(0).unwrap();
        assert_eq!(stretches, [0..first, first..second, second..second + 200]);
    }
}
