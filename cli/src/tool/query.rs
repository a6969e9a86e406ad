//! `express query`, which lists the instances of an entity with the values of expressions.

use std::io::{self, Write};
use std::process::ExitCode;

use express_engine::tools::{Question, Questions};
use express_parser::Source;
use express_runtime::tools::printable;
use express_runtime::{Datum, Instance};
use serde_json::json;

use super::arguments::{Query, QueryFormat};
use super::dump::tell_problems;
use crate::library::Library;
use crate::output::{Outcome, Output, complain};

/// One value in the output table, or the reason why its expression could not be evaluated.
type Cell<'m> = Result<Datum<'m>, &'static str>;

pub fn query(arguments: &Query, library: &Library) -> Outcome {
    let path = &arguments.file;
    let model = arguments.read.read(path, library).map_err(|it| it.of(path))?.model;
    let schema = model.schema();
    let entity = arguments.entity.as_str();
    let mut selected = arguments.select.clone();
    if selected.is_empty() {
        selected = schema.identifying_attributes(entity).into_iter().map(str::to_owned).collect();
    }
    let question =
        |option, text: &String| Question { entity, expression: Source::new(option, text) };
    let mut expressions: Vec<_> = selected.iter().map(|text| question("--select", text)).collect();
    expressions.extend(arguments.condition.iter().map(|text| question("--where", text)));
    let questions = Questions { expressions, subject: Some(entity), functions: None };
    let query = questions.compile(&schema)?;
    if arguments.condition.is_some() && !query.may_be_logical(selected.len()) {
        return Err("--where is not a condition: its value is never TRUE or FALSE"
            .to_owned()
            .into());
    }
    let mut is_faulty = tell_problems(path, &model);
    let mut evaluate = |position: usize, instance| {
        query.evaluate(position, instance).inspect_err(|reason| {
            is_faulty = true;
            complain(
                "error",
                &format!(
                    "{instance:?}: `{}` was not evaluated: {reason}",
                    questions.expressions[position].expression.text()
                ),
            );
        })
    };
    let rows = model.instances_of(entity)?.filter_map(|instance| {
        if arguments.condition.is_some()
            && evaluate(selected.len(), instance) != Ok(Datum::Enumeration("T"))
        {
            return None;
        }
        Some((instance, (0..selected.len()).map(|position| evaluate(position, instance)).collect()))
    });
    // The output always starts with the columns `id` and `entity`. If a selected attribute has one
    // of those names, call its column `SELF.id` or `SELF.entity`.
    let column = |text: &String| {
        if ["id", "entity"].contains(&text.as_str()) {
            format!("SELF.{text}")
        } else {
            text.clone()
        }
    };
    let columns: Vec<String> =
        ["id".into(), "entity".into()].into_iter().chain(selected.iter().map(column)).collect();
    write(arguments.format, &columns, rows).map_err(|error| format!("cannot write: {error}"))?;
    Ok(ExitCode::from(u8::from(is_faulty)))
}

fn write<'m>(
    format: QueryFormat,
    columns: &[String],
    rows: impl Iterator<Item = (Instance<'m>, Vec<Cell<'m>>)>,
) -> io::Result<()> {
    let mut out = Output::new();
    let mut table = vec![columns.to_vec()];
    if format == QueryFormat::Csv {
        write!(out, "{}\r\n", columns.iter().map(|it| csv_text(it)).collect::<Vec<_>>().join(","))?;
    }
    for (instance, cells) in rows {
        let id = instance.id();
        let entity = instance.entity_name();
        match format {
            _ if out.is_closed() => break,
            QueryFormat::Json => {
                let values =
                    [json!(id), json!(entity)].into_iter().chain(cells.iter().map(json_cell));
                writeln!(
                    out,
                    "{}",
                    columns.iter().cloned().zip(values).collect::<serde_json::Value>()
                )?;
            }
            QueryFormat::Csv => {
                let values = [id.to_string(), csv_text(entity)]
                    .into_iter()
                    .chain(cells.iter().map(csv_cell));
                write!(out, "{}\r\n", values.collect::<Vec<_>>().join(","))?;
            }
            QueryFormat::Text => {
                let values = cells.iter().map(|cell| {
                    cell.as_ref().map_or("(not evaluated)".to_owned(), Datum::to_string)
                });
                table.push(
                    [format!("#{id}"), entity.to_owned()].into_iter().chain(values).collect(),
                );
            }
        }
    }
    if format == QueryFormat::Text {
        write_table(&mut out, &table)?;
    }
    out.flush()
}

fn write_table(out: &mut Output, rows: &[Vec<String>]) -> io::Result<()> {
    const WIDEST: usize = 48;
    let width = |column: usize| {
        rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(WIDEST)
    };
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    rows.iter().try_for_each(|row| {
        let line: String = row
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("{:width$}  ", printable(cell)))
            .collect();
        writeln!(out, "{}", line.trim_end())
    })
}

fn json_cell(cell: &Cell) -> serde_json::Value {
    match cell {
        Ok(Datum::Enumeration("U")) => json!("UNKNOWN"),
        Ok(datum) => json!(datum),
        Err(reason) => json!({"not_evaluated": reason}),
    }
}

fn csv_cell(cell: &Cell) -> String {
    match cell {
        Ok(Datum::Null) => String::new(),
        Ok(number @ (Datum::Integer(_) | Datum::Real(_))) => number.to_string(),
        Ok(datum) => csv_text(&datum.to_string()),
        Err(_) => "(not evaluated)".to_owned(),
    }
}

/// Quotes `text` for CSV. Text that starts like a formula gets a leading apostrophe, so that a
/// spreadsheet does not run it.
fn csv_text(text: &str) -> String {
    let is_formula = text.starts_with(['\t', '\r', '\n'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let is_kept = |c: char| matches!(c, '\t' | '\r' | '\n');
    let shown = |c: char| if is_kept(c) { c.to_string() } else { printable(&c.to_string()) };
    let text: String =
        is_formula.then_some('\'').into_iter().chain(text.chars()).map(shown).collect();
    if is_formula || text.contains(['"', ',', ';', '\t', '\r', '\n']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}
