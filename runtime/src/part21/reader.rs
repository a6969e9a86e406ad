//! Parses a file's records on several threads. Each thread parses a part of the file into a
//! `Chunk`, and the chunks are then joined into one `Store`.

use std::ops::Range;

use super::chunk::{Chunk, Departure, Departures, Event, ReadLayout, Tally};
use super::header::Head;
use super::input::Input;
use super::lexer::{count_lines, record_name};
use super::source::{Origin, OriginalFile, Section, Source};
use super::stretches::Stretches;
use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, Severity};
use crate::limits::DAMAGED_RECORDS;
use crate::options::ReadOptions;
use crate::parallel;
use crate::store::{Baseline, Cell, DAMAGED, Record, Store};
use crate::tables::{AnySchema, Layout};

/// Reads the rest of a file whose header, `head`, has already been parsed. Returns the instances,
/// together with what is needed to write the file back, such as its sections.
pub(crate) fn read(
    input: Input,
    origin: Origin,
    head: Head,
    options: &ReadOptions,
    schema: &AnySchema,
) -> Result<(Store, Source)> {
    let threads = parallel::threads(options.threads);
    let mut store = Store::new(schema, head.header);
    store.reserve_for(input.size);
    store.problems = head.problems;
    let mut reader = Reader {
        input: &input,
        store,
        source: Source::default(),
        position: head.end,
        line: head.lines + 1,
        departures: Departures::default(),
        in_section: false,
        is_foreign: false,
        scopes: Vec::new(),
        scope_name: None,
        is_finished: false,
        ends_damaged: false,
        spans: options.keep_layout.then(Vec::new),
        end_of_data: head.end,
    };
    reader.departures.merge(&head.departures, 1);

    let named = options
        .encoding
        .as_ref()
        .and_then(|label| encoding_rs::Encoding::for_label(label.as_bytes()));
    let page = named.filter(|encoding| encoding.is_single_byte());
    let stretches = Stretches::new(&input, page);
    let all = stretches.cut(head.end)?;
    let mut outcome = Ok(());
    let mut add = |chunk: std::io::Result<Chunk>, stop: usize| {
        let mut chunk = chunk?;
        if !reader.is_finished && reader.position < stop {
            if chunk.base != reader.position {
                chunk = stretches.read(reader.position..stop)?;
            }
            reader.add(&mut chunk)?;
        }
        stretches.recycle(chunk);
        Ok::<(), Error>(())
    };
    let work = |task: usize| (stretches.read(all[task].clone()), all[task].end);
    parallel::ordered(threads, all.len(), work, |(chunk, stop)| {
        if outcome.is_ok() {
            outcome = add(chunk, stop);
        }
    });
    outcome?;
    let spans = reader.spans.take();
    let end_of_data = reader.end_of_data;
    let (mut store, mut source) =
        reader.finish(origin.encoding.is_some(), options.allow_cut_off)?;
    if let Some(records) = spans {
        let header = store.header.entries.iter().cloned().zip(head.spans).collect();
        let text = input.into_whole()?;
        source.original = Some(OriginalFile { text, origin, header, records, end_of_data }.into());
        store.baseline = Some(Baseline::new(store.records.len()));
    }
    store.resolve_names(threads);
    Ok((store, source))
}

/// Adds chunks, which are the separately parsed parts of a file, to the store in file order. A DATA
/// section or a `&SCOPE` can continue from one chunk into the next, so the reader tracks which are
/// open.
struct Reader<'a> {
    input: &'a Input,
    store: Store,
    source: Source,
    /// The byte offset in the file at which the next chunk must begin.
    position: usize,
    /// The line number at `position`.
    line: u32,
    departures: Departures,
    in_section: bool,
    /// Whether the current DATA section belongs to a schema other than the model's.
    is_foreign: bool,
    /// The records whose `&SCOPE` block is still open, innermost last. Each pair is the record's
    /// instance number (12 for `#12`) and its line.
    scopes: Vec<(u64, u32)>,
    /// The instance name for the record that follows `ENDSCOPE`.
    ///
    /// - `None`: the last statement was not `ENDSCOPE`.
    /// - `Some(Some(12))`: it closed the scope that `#12 = &SCOPE` opened.
    /// - `Some(None)`: it was an `ENDSCOPE` without an open scope.
    scope_name: Option<Option<u64>>,
    /// Whether `END-ISO-10303-21;` has been reached.
    is_finished: bool,
    /// Whether the file ends with a record that could not be parsed, as a truncated file usually
    /// does.
    ends_damaged: bool,
    /// The byte range of each record in the file. It is `None` unless the file is read with
    /// `keep_layout`.
    spans: Option<Vec<Range<u32>>>,
    /// The byte offset at which new records would be inserted. It is the end of the last record, or
    /// the end of the last `DATA;` statement, whichever comes later in the file.
    end_of_data: usize,
}

impl Reader<'_> {
    fn add(&mut self, chunk: &mut Chunk) -> Result<()> {
        if !self.store.arena.has_room_for(&chunk.arena) {
            return Err(Error::new(ErrorKind::Limit, "the decoded strings take more than 4 GB"));
        }
        let symbols: Vec<u32> = chunk.symbols.iter().map(|text| self.store.intern(text)).collect();
        let layout = |id: u32, is_foreign: bool| {
            let ReadLayout { is_complex, parts } = &chunk.layouts[id as usize];
            let parts = parts
                .iter()
                .map(|&(symbol, count)| (chunk.symbols[symbol as usize].clone(), count));
            Layout { parts: parts.collect(), is_complex: *is_complex, is_foreign }
        };
        // Cache the result of looking up each layout (a record's entity names and attribute counts)
        // in the store. An entry holds the id of the layout's `Shape`, and whether an entity is
        // user-defined (`!NAME`). Each layout has two entries: one for DATA sections of the model's
        // schema, and one for sections of another schema.
        let mut shapes: Vec<[Option<(u16, bool)>; 2]> = vec![[None; 2]; chunk.layouts.len()];
        let offset = self.store.arena.cells.len() as u32;
        self.store.arena.absorb(&chunk.arena, &symbols);
        self.departures.merge(&chunk.departures, self.line);

        let mut events = chunk.events.drain(..).peekable();
        for (position, record) in chunk.records.iter().enumerate() {
            while let Some((_, line, event)) = events.next_if(|(before, ..)| *before == position) {
                self.event(self.line + line, event)?;
            }
            let line = self.line + record.line;
            if !self.in_section {
                self.departures.add(Departure::Sections, line, 1);
                self.in_section = true;
            }
            let (shape, is_user_defined) =
                match &mut shapes[record.layout as usize][usize::from(self.is_foreign)] {
                    Some(known) => *known,
                    unknown => {
                        let layout = layout(record.layout, self.is_foreign);
                        let is_user_defined =
                            layout.parts.iter().any(|(name, _)| name.starts_with('!'));
                        *unknown.insert((self.store.shape_for(layout)?, is_user_defined))
                    }
                };
            if is_user_defined {
                self.departures.add(Departure::UserDefined, line, 1);
            }
            let text = self.in_file(record.text.start as usize..record.text.end as usize);
            let Some(name) = self.scope_name.take().unwrap_or(Some(record.name)) else {
                self.store.names.skip();
                self.keep_damaged(
                    None,
                    text,
                    line,
                    "`ENDSCOPE` has no matching `&SCOPE`".to_owned(),
                )?;
                continue;
            };
            match self.store.names.push(name) {
                Ok(()) => {
                    self.note_span(&text);
                    self.store.push(Record { start: offset + record.start, line, shape });
                }
                Err(first) => {
                    let first = self.store.records[first as usize].line;
                    self.keep_damaged(
                        Some(name),
                        text,
                        line,
                        format!("#{name} is already defined on line {first}"),
                    )?;
                }
            }
        }
        events.try_for_each(|(_, line, event)| self.event(self.line + line, event))?;
        self.position += chunk.length;
        self.line += chunk.lines;
        if self.store.damaged.len() > DAMAGED_RECORDS {
            return Err(Error::new(
                ErrorKind::Limit,
                format!(
                    "more than {DAMAGED_RECORDS} records are damaged, up to line {}",
                    self.line
                ),
            ));
        }
        Ok(())
    }

    /// Converts a byte range in the current chunk to a byte range in the file.
    fn in_file(&self, range: Range<usize>) -> Range<usize> {
        self.position + range.start..self.position + range.end
    }

    #[inline]
    fn note_span(&mut self, text: &Range<usize>) {
        if let Some(spans) = &mut self.spans {
            spans.push(text.start as u32..text.end as u32);
            self.end_of_data = text.end;
        }
    }

    fn event(&mut self, line: u32, event: Event) -> Result<()> {
        let was_in_section = self.in_section;
        let is_in_place = match event {
            Event::ScopeStart(name) => {
                self.scopes.push((name, line));
                true
            }
            Event::ScopeEnd => {
                self.scope_name = Some(self.scopes.pop().map(|(name, _)| name));
                true
            }
            Event::SectionStart { opening, end, schema } => {
                self.enter_section(schema, line);
                self.end_of_data = self.position + end;
                let first_record = self.store.records.len() as u32;
                self.source.sections.push(Section { first_record, opening });
                self.in_section = true;
                !was_in_section
            }
            Event::SectionEnd => std::mem::take(&mut self.in_section),
            Event::UninterpretedSection { mut text, defined } => {
                let names = &mut self.store.names;
                names.highest = mentioned(&text).fold(names.highest, u64::max);
                if !text
                    .strip_suffix(b";")
                    .unwrap_or(&text)
                    .trim_ascii_end()
                    .to_ascii_uppercase()
                    .ends_with(b"ENDSEC")
                {
                    text.extend(b"\nENDSEC;");
                }
                self.source.uninterpreted_sections.push(text);
                self.store.external.extend(defined);
                let message = "an ANCHOR or REFERENCE section is kept, but not interpreted";
                self.store.problems.push(Finding::syntax(Severity::Warning, line, message));
                true
            }
            Event::FileEnd => {
                self.is_finished = true;
                !was_in_section
            }
            Event::Damaged { name, text, problem } => {
                let name = self.scope_name.take().unwrap_or(name);
                match name {
                    Some(name) => _ = self.store.names.push(name),
                    None => self.store.names.skip(),
                }
                let text = self.in_file(text);
                self.ends_damaged = self.input.whole()?[text.end..].trim_ascii_start().is_empty();
                self.keep_damaged(name, text, line, format!("damaged record: {problem}"))?;
                true
            }
        };
        if !is_in_place {
            self.departures.add(Departure::Sections, line, 1);
        }
        Ok(())
    }

    /// Notes the start of a DATA section. `schema` is the schema name that the DATA statement
    /// gives, if any. If the section belongs to a schema other than the model's, this adds a
    /// finding to the model's problems.
    fn enter_section(&mut self, schema: Option<String>, line: u32) {
        let store = &mut self.store;
        // A section is ours if it names the model's schema. It is also ours if it names the
        // header's first schema, because the model's schema may be standing in for that one. This
        // second case does not apply if the header lists the model's schema in a later position.
        let is_ours = |name: &String| {
            let mut others = store.header.schemas();
            store.any_schema().answers_to(name)
                || others.next().is_some_and(|it| it.eq_ignore_ascii_case(name))
                    && !others.any(|it| store.any_schema().answers_to(it))
        };
        let foreign = schema.filter(|name| !is_ours(name));
        self.is_foreign = foreign.is_some();
        let opening = format!(
            "DATA('added after line {line}',('{}'))",
            store.schema.name.to_ascii_uppercase()
        );
        // New instances cannot go into a section of another schema, so prepare an extra section for
        // them. Its `first_record` is a placeholder: `finish` sets it, once the number of records
        // is known.
        self.source.section_for_new_records =
            self.is_foreign.then(|| Section { first_record: 0, opening: opening.into_bytes() });
        store.problems.extend(foreign.map(|name| {
            let message = format!(
                "this DATA section is of the schema {name}; its instances are kept, but not checked"
            );
            Finding::syntax(Severity::NotEvaluated, line, message)
        }));
    }

    /// Adds a record that could not be parsed, and reports `problem`. Each instance name (`#12`) in
    /// the record's text counts as a reference, so that the instance cannot be removed unnoticed.
    fn keep_damaged(
        &mut self,
        name: Option<u64>,
        text: Range<usize>,
        line: u32,
        problem: String,
    ) -> Result<()> {
        self.note_span(&text);
        let store = &mut self.store;
        let text = &self.input.whole()?[text];
        let cells: Vec<Cell> = mentioned(text.get(1..).unwrap_or_default())
            .map(|name| store.arena.name(name))
            .collect();
        let body = memchr::memchr(b'=', text).map_or(text, |at| text[at + 1..].trim_ascii_start());
        let keyword = body
            .split(|byte| !byte.is_ascii_alphanumeric() && *byte != b'_')
            .next()
            .unwrap_or_default();
        if let Some(entity) = store.schema.entity_named(&String::from_utf8_lossy(keyword)) {
            store.damaged_entities.insert(store.records.len() as u32, entity);
        }
        let list = store.arena.list(&cells);
        store.damaged.insert(store.records.len() as u32);
        self.source.damaged_texts.insert(store.records.len() as u32, text.to_vec());
        store.push(Record { start: store.arena.cells.len() as u32, line, shape: DAMAGED });
        store.arena.cells.push(list);
        store
            .problems
            .push(Finding { instance: name, ..Finding::syntax(Severity::Error, line, problem) });
        Ok(())
    }

    /// Finishes reading, and reports the problems that can be judged only at the end of the file.
    /// `is_decoded` is true if the file was converted to UTF-8 before parsing. In that case,
    /// unescaped UTF-8 in strings is not reported as a departure from the standard.
    fn finish(mut self, is_decoded: bool, allow_cut_off: bool) -> Result<(Store, Source)> {
        let problems = &mut self.store.problems;
        let mut buffer = Vec::new();
        let rest = self.input.part(self.position..self.input.size, &mut buffer)?;
        if !self.is_finished {
            let last_line = count_lines(self.input.whole()?.trim_ascii_end()) + 1;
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
        for (name, line) in self.scopes {
            let finding = Finding::syntax(Severity::Error, line, "this `&SCOPE` has no `ENDSCOPE`");
            problems.push(Finding { instance: Some(name), ..finding });
        }
        for index in self.store.external.iter().filter_map(|&name| self.store.names.find(name)) {
            let name = self.store.names.of(index);
            let line = self.store.records[index as usize].line;
            let finding = Finding::syntax(
                Severity::Error,
                line,
                format!("#{name} is also defined in the REFERENCE section"),
            );
            problems.push(Finding { instance: Some(name), ..finding });
        }
        for Tally { kind, first_line, count } in self.departures.0 {
            if !(is_decoded && kind == Departure::Utf8) {
                problems.push(Finding::first_of(count, first_line, kind.message()));
            }
        }
        let widened = self.store.widen_all();
        if let Some(&first) = widened.first() {
            let message = "a redeclared attribute is written as its narrower type, but Part 21 requires the encoding of its first declaration";
            let line = self.store.records[first as usize].line;
            self.store.problems.push(Finding::first_of(widened.len(), line, message));
        }
        self.store.problems.sort_by_key(|finding| finding.line);
        if let Some(section) = &mut self.source.section_for_new_records {
            section.first_record = self.store.records.len() as u32;
        }
        Ok((self.store, self.source))
    }
}

/// Returns every instance name (`#12`) in `text`, even inside strings and comments.
fn mentioned(text: &[u8]) -> impl Iterator<Item = u64> {
    memchr::memchr_iter(b'#', text).filter_map(|at| {
        let digits = text[at + 1..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        String::from_utf8_lossy(&text[at + 1..][..digits]).parse().ok()
    })
}
