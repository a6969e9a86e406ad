//! Reads a file's body on several threads and joins the results into a store.
//!
//! The file is cut where a record seems to begin. A cut may fall within a string or a comment; the
//! chunk before it then ends elsewhere, and the stretch is read again from there.

use std::ops::Range;

use super::ReadOptions;
use super::chunk::{Chunk, Departure, Departures, Event};
use super::header::Head;
use super::lexer::count_lines;
use super::recovery::{read_chunk, record_name};
use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, Severity};
use crate::parallel;
use crate::store::{Cell, DAMAGED, Record, Store};
use crate::tables::{AnySchema, Layout};

const CHUNK_BYTES: usize = 256 << 10;
/// Damaged records after which a file is taken not to be a model at all.
const MOST_DAMAGED: usize = 1_000_000;

pub(super) fn read(
    bytes: Vec<u8>,
    is_decoded: bool,
    head: Head,
    options: &ReadOptions,
    schema: &AnySchema,
) -> Result<Store> {
    let threads = parallel::threads(options.threads);
    let mut store = Store::new(schema, head.header);
    store.problems = head.problems;
    let mut reader = Reader {
        bytes: &bytes,
        store,
        position: head.end,
        line: head.lines + 1,
        departures: Departures::default(),
        in_section: false,
        is_finished: false,
        ends_damaged: false,
    };
    head.departures
        .0
        .into_iter()
        .for_each(|(kind, line, count)| reader.departures.add(kind, line + 1, count));

    let named = options
        .encoding
        .as_ref()
        .and_then(|label| encoding_rs::Encoding::for_label(label.as_bytes()));
    let page = named.filter(|encoding| encoding.is_single_byte());
    let cuts = cuts(&bytes, head.end);
    let mut outcome = Ok(());
    let work = |task: usize| (read_chunk(&bytes, cuts[task], cuts[task + 1], page), cuts[task + 1]);
    parallel::ordered(threads, cuts.len() - 1, work, |(chunk, stop)| {
        if outcome.is_ok() && !reader.is_finished && reader.position < stop {
            let fits = chunk.extent.start == reader.position;
            outcome = reader.add(if fits {
                chunk
            } else {
                read_chunk(&bytes, reader.position, stop, page)
            });
        }
    });
    outcome?;
    let mut store = reader.finish(is_decoded, options.allow_cut_off)?;
    drop(bytes);
    resolve_names(&mut store, threads);
    Ok(store)
}

fn cuts(bytes: &[u8], start: usize) -> Vec<usize> {
    let mut cuts = vec![start];
    while let Some(rest) = bytes.get(cuts[cuts.len() - 1] + CHUNK_BYTES..) {
        let mut after_semicolons =
            memchr::memchr_iter(b';', rest).map(|at| rest[at + 1..].trim_ascii_start());
        let Some(record) = after_semicolons.find(|next| record_name(next).is_some()) else { break };
        cuts.push(bytes.len() - record.len());
    }
    cuts.push(bytes.len());
    cuts
}

struct Reader<'a> {
    bytes: &'a [u8],
    store: Store,
    position: usize,
    /// The line at `position`.
    line: u32,
    departures: Departures,
    in_section: bool,
    is_finished: bool,
    ends_damaged: bool,
}

impl Reader<'_> {
    fn add(&mut self, chunk: Chunk) -> Result<()> {
        if !self.store.arena.has_room_for(&chunk.arena) {
            return Err(Error::new(ErrorKind::Limit, "the decoded strings take more than 4 GB"));
        }
        let symbols: Vec<u32> = chunk.symbols.iter().map(|text| self.store.intern(text)).collect();
        let mut shapes = Vec::new();
        for (is_complex, parts) in &chunk.layouts {
            let parts = parts
                .iter()
                .map(|&(symbol, count)| (chunk.symbols[symbol as usize].clone(), count));
            shapes.push(
                self.store.shape_for(Layout { parts: parts.collect(), is_complex: *is_complex })?,
            );
        }
        let offset = self.store.arena.cells.len() as u32;
        self.store.arena.absorb(&chunk.arena, &symbols);
        chunk
            .departures
            .0
            .iter()
            .for_each(|&(kind, line, count)| self.departures.add(kind, self.line + line, count));

        let mut events = chunk.events.into_iter().peekable();
        for (position, record) in chunk.records.iter().enumerate() {
            while let Some((_, line, event)) = events.next_if(|(before, ..)| *before == position) {
                self.event(self.line + line, event);
            }
            let line = self.line + record.line;
            if !self.in_section {
                self.departures.add(Departure::Sections, line, 1);
                self.in_section = true;
            }
            match self.store.names.push(record.name) {
                Ok(()) => self.store.push(Record {
                    start: offset + record.start,
                    line,
                    shape: shapes[record.layout as usize],
                }),
                Err(first) => {
                    let problem = format!(
                        "#{} is already defined on line {}",
                        record.name, self.store.records[first as usize].line
                    );
                    self.keep_damaged(
                        Some(record.name),
                        record.text.start as usize..record.text.end as usize,
                        line,
                        problem,
                    );
                }
            }
        }
        events.for_each(|(_, line, event)| self.event(self.line + line, event));
        (self.position, self.line) = (chunk.extent.end, self.line + chunk.lines);
        if self.store.damaged.len() > MOST_DAMAGED {
            return Err(Error::new(
                ErrorKind::Limit,
                format!("more than {MOST_DAMAGED} records are damaged, up to line {}", self.line),
            ));
        }
        Ok(())
    }

    fn event(&mut self, line: u32, event: Event) {
        let was_in_section = self.in_section;
        let is_in_place = match event {
            Event::SectionStart(text) => {
                self.store.sections.push((
                    self.store.records.len() as u32,
                    self.bytes[text].trim_ascii_end().to_vec(),
                ));
                self.in_section = true;
                !was_in_section
            }
            Event::SectionEnd => std::mem::take(&mut self.in_section),
            Event::ForeignSection(text) => {
                self.store.foreign_sections.push(self.bytes[text].to_vec());
                let message = "an ANCHOR or REFERENCE section is kept, but not interpreted";
                self.store.problems.push(Finding::syntax(Severity::Warning, line, message));
                true
            }
            Event::FileEnd => {
                self.is_finished = true;
                !was_in_section
            }
            Event::Damaged { name, text, problem } => {
                match name {
                    Some(name) => _ = self.store.names.push(name),
                    None => self.store.names.skip(),
                }
                self.ends_damaged = self.bytes[text.end..].trim_ascii_start().is_empty();
                self.keep_damaged(name, text, line, format!("damaged record: {problem}"));
                true
            }
        };
        if !is_in_place {
            self.departures.add(Departure::Sections, line, 1);
        }
    }

    /// Keeps a record's text, and the names in it so that what it refers to is not removed unseen.
    fn keep_damaged(&mut self, name: Option<u64>, text: Range<usize>, line: u32, problem: String) {
        let (store, text) = (&mut self.store, &self.bytes[text]);
        let mentioned = memchr::memchr_iter(b'#', text).filter(|&at| at > 0).filter_map(|at| {
            let digits = text[at + 1..].iter().take_while(|byte| byte.is_ascii_digit()).count();
            String::from_utf8_lossy(&text[at + 1..][..digits]).parse().ok()
        });
        let cells: Vec<Cell> = mentioned.map(|name| store.arena.name(name)).collect();
        let list = store.arena.list(&cells);
        store.damaged.insert(store.records.len() as u32, text.to_vec());
        store.push(Record { start: store.arena.cells.len() as u32, line, shape: DAMAGED });
        store.arena.cells.push(list);
        store
            .problems
            .push(Finding { instance: name, ..Finding::syntax(Severity::Error, line, problem) });
    }

    fn finish(mut self, is_decoded: bool, allow_cut_off: bool) -> Result<Store> {
        let problems = &mut self.store.problems;
        let rest = &self.bytes[self.position..];
        if !self.is_finished {
            let last_line = count_lines(self.bytes.trim_ascii_end()) + 1;
            let damaged = problems.pop_if(|_| self.ends_damaged);
            let line = damaged.as_ref().and_then(|finding| finding.line).unwrap_or(last_line);
            let message = "the file is cut off: it ends before `END-ISO-10303-21;`";
            if !allow_cut_off {
                return Err(Error::new(ErrorKind::Format, format!("line {line}: {message}")));
            }
            let instance = damaged.and_then(|finding| finding.instance);
            problems.push(Finding { instance, ..Finding::syntax(Severity::Error, line, message) });
        } else if memchr::memchr_iter(b'#', rest).any(|at| record_name(&rest[at..]).is_some()) {
            problems.push(Finding::syntax(
                Severity::Error,
                self.line,
                "records after `END-ISO-10303-21;` are not read",
            ));
        } else if rest.iter().any(u8::is_ascii_graphic) {
            problems.push(Finding::syntax(
                Severity::Warning,
                self.line,
                "text after `END-ISO-10303-21;` is not read",
            ));
        }
        for (kind, line, count) in self.departures.0 {
            if !(is_decoded && kind == Departure::Utf8) {
                let others =
                    if count > 1 { format!(" (the first of {count})") } else { String::new() };
                problems.push(Finding::syntax(
                    Severity::Warning,
                    line,
                    format!("{}{others}", kind.message()),
                ));
            }
        }
        problems.sort_by_key(|finding| finding.line);
        Ok(self.store)
    }
}

/// Turns every name that an instance has into its index.
fn resolve_names(store: &mut Store, threads: usize) {
    let (names, text) = (&store.names, &store.arena.text);
    let work = |_, cells: &mut [Cell]| {
        let mut highest_missing = 0;
        for cell in cells {
            if let Some(name) = cell.as_name(text) {
                match names.find(name) {
                    Some(index) => *cell = Cell::reference(index),
                    None => highest_missing = highest_missing.max(name),
                }
            }
        }
        highest_missing
    };
    let mut highest = names.highest;
    parallel::over_pieces(threads, &mut store.arena.cells, 1 << 18, work, |missing| {
        highest = highest.max(missing)
    });
    store.names.highest = highest;
}
