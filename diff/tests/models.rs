//! Tests which records of a model each change touches, as `--model` reports them.

mod support;

use express_diff::diff::diff;
use express_diff::tools::{Both, Record, RecordValue, narrow_to_model};
use support::{cases, outlines};

/// Parses values that are separated by commas.
fn values(text: &str) -> Vec<RecordValue<'_>> {
    let mut depth = 0;
    let is_separator = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth == 0
    };
    text.split(is_separator).filter(|it| !it.is_empty()).map(value).collect()
}

fn value(text: &str) -> RecordValue<'_> {
    let inner = || &text[1..text.len() - 1];
    match text.as_bytes()[0] {
        b'$' => RecordValue::Unset,
        b'*' => RecordValue::Other,
        b'(' => RecordValue::List(values(inner())),
        b'\'' => RecordValue::Text(inner()),
        b'.' => RecordValue::Item(inner()),
        b'#' => RecordValue::Reference(text.len() as u64, &text[1..]),
        b'A'..=b'Z' => {
            let (name, rest) = text.split_once('(').unwrap();
            RecordValue::Typed(name, Box::new(value(&rest[..rest.len() - 1])))
        }
        _ => text
            .parse()
            .map_or_else(|_| RecordValue::Real(text.parse().unwrap()), RecordValue::Integer),
    }
}

#[test]
fn a_change_touches_every_record_that_it_can_break_and_few_others() {
    let mut wrong = Vec::new();
    for (model, case) in cases(include_str!("transcripts/models.cases")) {
        let words = || (1..).zip(model.split(' ').filter(|it| *it != "all"));
        let records = words().map(|(id, word)| {
            let (entity, rest) = word.trim_start_matches('!').split_once('(').unwrap();
            Record { id, entity, values: values(&rest[..rest.len() - 1]) }
        });
        let Both { old, new } = outlines(case);
        let mut changes = diff(&old, &new);
        narrow_to_model(&mut changes, &old, &new, records);
        let mut touched: Vec<u64> =
            changes.changes.iter().flat_map(|it| it.touches.clone().unwrap().samples).collect();
        touched.sort_unstable();
        touched.dedup();
        let expected: Vec<u64> =
            words().filter(|(_, word)| word.starts_with('!')).map(|(id, _)| id).collect();
        let is_whole = changes.to_string().contains("touches the model as a whole");
        if touched != expected || is_whole != model.starts_with("all") {
            wrong.push(format!("{model} : {case}\n{changes}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
