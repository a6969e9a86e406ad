//! Reads and writes zip archives that hold one model, and unpacks gzip. Unpacking stops at a size
//! limit.

use std::fs::File;
use std::io::{self, Cursor, Read, Write};
use std::path::Path;

use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipArchive, ZipWriter};

use super::bytes::{decode, read_all};
use super::format::{Format, format_error, is_xml};
use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, Severity};
use crate::limits;
use crate::options::ReadOptions;
use crate::part21::begins_as_model;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Returns the error for an archive that cannot be unpacked because of `cause`.
fn broken(cause: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Error {
    let cause = cause.into();
    format_error(format!("the archive cannot be unpacked: {cause}")).caused_by(cause)
}

/// Returns the largest size, in bytes, that the archive `packed` is allowed to have once it is
/// unpacked.
fn most_bytes(packed: &[u8]) -> u64 {
    (packed.len() as u64 * limits::ZIP_RATIO).clamp(limits::ZIP_ALLOWANCE, limits::FILE_BYTES)
}

fn expands(most: u64) -> Error {
    let message = format!(
        "the archive expands to more than {} MB; if that size is expected, unpack it first",
        most >> 20
    );
    Error::new(ErrorKind::Limit, message)
}

pub(super) fn gunzip(packed: &[u8]) -> Result<Vec<u8>> {
    let most = most_bytes(packed);
    let mut bytes = Vec::new();
    let mut rest = packed;
    // A gzip file may consist of several compressed streams, called members. Zeros after the last
    // member are padding, and are ignored.
    while rest.iter().any(|&it| it != 0) && bytes.len() as u64 <= most {
        let member = flate2::bufread::GzDecoder::new(&mut rest);
        member.take(most + 1 - bytes.len() as u64).read_to_end(&mut bytes).map_err(broken)?;
    }
    if bytes.len() as u64 > most { Err(expands(most)) } else { Ok(bytes) }
}

pub(super) fn unzip(packed: &[u8], notes: &mut Vec<Finding>) -> Result<Vec<u8>> {
    let mut archive = open(packed)?;
    let position = find_model(&mut archive, most_bytes(packed), notes)?;
    let entry = archive.by_index(position).map_err(broken)?;
    // The archive states the entry's unpacked size, but may lie. So read at most one byte more than
    // the stated size, which is enough to detect a larger entry.
    let claimed = Some(entry.size())
        .filter(|&it| it <= most_bytes(packed))
        .ok_or_else(|| expands(most_bytes(packed)))?;
    let bytes = read_all(entry, claimed, claimed).map_err(broken)?;
    if bytes.len() as u64 > claimed {
        Err(broken("it expands to more than the size it states"))
    } else {
        Ok(bytes)
    }
}

/// Opens a zip archive, and refuses it if two entries have the same name. The zip library would
/// silently keep only one of the two. To detect that, this function counts the entries in the
/// archive's central directory itself.
fn open(packed: &[u8]) -> Result<Archive<'_>> {
    let archive = ZipArchive::new(Cursor::new(packed)).map_err(broken)?;
    let mut rest = packed.get(archive.central_directory_start() as usize..).unwrap_or_default();
    let mut entries = 0;
    while let Some(fixed) = rest.get(..46).filter(|it| it.starts_with(b"PK\x01\x02")) {
        let lengths =
            [28, 30, 32].map(|at| usize::from(u16::from_le_bytes([fixed[at], fixed[at + 1]])));
        rest = rest.get(46 + lengths.iter().sum::<usize>()..).unwrap_or_default();
        entries += 1;
    }
    if entries > archive.len() {
        return Err(format_error("the zip archive holds several files under one name; unpack it"));
    }
    Ok(archive)
}

/// Returns the format of the archive entry at `position`, or `None` if the entry is not a model.
///
/// Usually only the start of the entry is read. If it begins with long comments, more is read, and
/// those reads are subtracted from the byte count `budget`.
fn format_of(archive: &mut Archive, position: usize, budget: &mut u64) -> Result<Option<Format>> {
    let mut length = 4096;
    loop {
        let mut start =
            read_all(archive.by_index(position).map_err(broken)?, 0, length).map_err(broken)?;
        let is_whole = start.len() as u64 <= length;
        if decode(&mut start, &ReadOptions::new(), &mut Vec::new()).is_err() {
            return Ok(None);
        }
        match begins_as_model(&start) {
            Some(true) => return Ok(Some(Format::Part21)),
            None if !is_whole => {}
            _ => return Ok(is_xml(&start).then_some(Format::Xml)),
        }
        length *= 8;
        *budget = budget
            .checked_sub(length)
            .ok_or_else(|| broken("an entry begins with too long a comment"))?;
    }
}

/// Returns the index of the archive entry that holds the model. Fails if the archive has no model,
/// or more than one.
fn find_model(archive: &mut Archive, mut budget: u64, notes: &mut Vec<Finding>) -> Result<usize> {
    let mut models = Vec::new();
    let mut closed = Vec::new();
    for position in 0..archive.len() {
        let name = archive.name_for_index(position).unwrap_or_default().to_owned();
        match format_of(archive, position, &mut budget) {
            Ok(format) => models.extend(format.map(|format| (position, name, format))),
            Err(error) => closed.push((name, error)),
        }
    }
    // Rank the candidates: Part 21 first, then XML with a model's extension such as `.ifcxml`, then
    // other XML. Only the entries of the best rank present count as models. The others are treated
    // as attachments.
    let rank = |(_, name, format): &(usize, String, Format)| match format {
        Format::Part21 => 2,
        Format::Xml => u8::from(
            Format::for_name(name) == Format::Xml && !name.to_ascii_lowercase().ends_with(".xml"),
        ),
    };
    let best = models.iter().map(rank).max();
    models.retain(|it| Some(rank(it)) == best);
    let models: Vec<(usize, String)> =
        models.into_iter().map(|(position, name, _)| (position, name)).collect();
    let kind = |name: &str| Path::new(name).extension().map(|it| it.to_ascii_lowercase());
    let may_be_model =
        |name: &str| models.first().is_none_or(|(_, model)| kind(model) == kind(name));
    if let Some((name, error)) = closed.iter().find(|(name, _)| may_be_model(name)) {
        return Err(format_error(format!("{name}: {error}")).caused_by(error.clone()));
    }
    notes.extend(closed.iter().map(|(name, _)| {
        let message =
            format!("{name} in the archive cannot be unpacked, and is assumed not to be the model");
        Finding::syntax(Severity::Warning, 1, message)
    }));
    match &models[..] {
        [(position, _)] => Ok(*position),
        [] => {
            let names: Vec<&str> = archive.file_names().take(5).collect();
            Err(format_error(format!("the zip archive holds no model, only: {}", names.join(", "))))
        }
        [(_, first), (_, second), ..] => Err(format_error(format!(
            "the zip archive holds several models, such as {first} and {second}; unpack it"
        ))),
    }
}

/// Returns the current time for an archive entry. It is in UTC, because the runtime has no time
/// zone data.
fn now() -> Option<DateTime> {
    let stamp = crate::store::header::now();
    let two_digits = |at: usize| stamp.get(at..at + 2)?.parse().ok();
    let [month, day, hour, minute, second] = [5, 8, 11, 14, 17].map(two_digits);
    DateTime::from_date_and_time(
        stamp.get(..4)?.parse().ok()?,
        month?,
        day?,
        hour?,
        minute?,
        second?,
    )
    .ok()
}

/// Writes a zip archive that holds the model in an entry called `name`. `old` is the archive that
/// is being replaced, if any. In that case, the entries of `old` other than the model are copied,
/// and the model's entry keeps its old name in place of `name`.
pub(super) fn zip(
    out: &mut File,
    name: &str,
    old: Option<&[u8]>,
    content: &mut dyn FnMut(&str, &mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut writer = ZipWriter::new(out);
    let mut name = name.to_owned();
    if let Some(packed) = old {
        let mut archive = open(packed).map_err(io::Error::other)?;
        let model = find_model(&mut archive, most_bytes(packed), &mut Vec::new())
            .map_err(io::Error::other)?;
        writer.set_raw_comment(archive.comment().into());
        for position in 0..archive.len() {
            match archive.by_index_raw(position)? {
                entry if position == model => name = entry.name().to_owned(),
                entry => writer.raw_copy_file(entry)?,
            }
        }
    }
    writer.start_file(
        &name,
        SimpleFileOptions::default().last_modified_time(now().unwrap_or_default()),
    )?;
    content(&name, &mut writer)?;
    writer.finish().map(drop).map_err(io::Error::from)
}
