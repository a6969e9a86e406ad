//! Builds the starting point for random edits: a schema, and a model of it that has no structural
//! errors. The schema comes from `express-random`, and is extended with kinds of rule that
//! `express-random` does not generate.

use std::collections::BTreeSet;

use anyhow::Result;
use express_runtime::{AnyModel, AnySchema, FindingKind, ReadOptions};

use crate::files::load;

/// The EXPRESS function `limit`, which is added to the generated schema. It supplies a computed
/// upper bound for lists, as in `LIST [0:limit(0)] OF`.
const LIMIT: &str = "FUNCTION limit(most : INTEGER) : INTEGER; RETURN (most + 30); END_FUNCTION;";

/// Extra WHERE rules for the schema, as `(text, rule)` pairs. Every explicit attribute whose type
/// contains `text` gets `rule`, with the attribute in place of `@`. For example, the row for
/// `"BAG"` gives a bag `a1` the rule `HIBOUND(a1) < 31`.
const EXTRA_RULES: [(&str, &str); 9] = [
    ("colour", "@ < colour.blue"),
    ("BAG", "HIBOUND(@) < 31"),
    ("ARRAY", "EXISTS(@[0])"),
    ("SET", "SIZEOF(@ + @) = SIZEOF(@)"),
    ("pick", "SIZEOF(TYPEOF(@)) < 5"),
    ("cnt", "'RANDOM.CNT' IN TYPEOF(@)"),
    ("INTEGER", "NOT ('RANDOM.CNT' IN TYPEOF(@))"),
    (": e", "NOT ('RANDOM.PICK' IN TYPEOF(@))"),
    (": e", "NOT ('RANDOM.E0.A1' IN ROLESOF(@))"),
];

/// The part of a schema that a line is in.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Type,
    /// The `ENTITY` line.
    Head,
    Explicit,
    Derived,
    Inverse,
    /// A line that states a condition: a WHERE or UNIQUE rule in an entity, or a WHERE clause in a
    /// global `RULE`.
    Rule,
    /// A line of a function or procedure.
    Algorithm,
    /// A line that consists only of keywords, or the opening `RULE` line of a global rule.
    Other,
}

/// One line of a schema. The generator writes each attribute and each rule on a line of its own.
#[derive(Clone)]
pub struct Line {
    pub text: String,
    pub part: Part,
    /// The name of the entity that the line is in. It is empty outside entities.
    pub entity: String,
}

impl Line {
    /// Returns the name of the attribute, or the label of the rule, that the line declares.
    pub fn name(&self) -> &str {
        self.text.split(" :").next().and_then(|it| it.rsplit(' ').next()).unwrap_or_default()
    }

    /// Returns whether the line declares an attribute whose value is stored in Part 21 records.
    /// This is true of an explicit attribute, unless it only redeclares an inherited attribute.
    pub fn is_stored(&self) -> bool {
        self.part == Part::Explicit && !self.text.starts_with("SELF")
    }
}

pub fn text_of(lines: &[Line]) -> String {
    lines.iter().flat_map(|it| [it.text.as_str(), "\n"]).collect()
}

/// Splits a generated schema into lines, and gives each rule a label that no other rule has.
fn lines_of(schema: &str) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut entity = "";
    let mut section = Part::Algorithm;
    for (number, text) in schema.lines().enumerate() {
        let words: Vec<&str> = text.split([' ', ';']).collect();
        let (part, next) = match words[0] {
            "TYPE" => (Part::Type, section),
            "ENTITY" => (Part::Head, Part::Explicit),
            "DERIVE" => (Part::Other, Part::Derived),
            "INVERSE" => (Part::Other, Part::Inverse),
            "WHERE" if words.len() == 1 => (Part::Other, Part::Rule),
            "WHERE" => (Part::Rule, section),
            "SCHEMA" | "RULE" | "END_ENTITY" | "END_RULE" | "END_SCHEMA" => {
                (Part::Other, Part::Algorithm)
            }
            _ => (section, section),
        };
        section = next;
        match words[0] {
            "ENTITY" => entity = words[1],
            "END_ENTITY" => entity = "",
            _ => {}
        }
        let text = if part == Part::Rule {
            text.replacen(" :", &format!("_{number} :"), 1)
        } else {
            text.to_owned()
        };
        lines.push(Line { text, part, entity: entity.to_owned() });
    }
    lines
}

/// Returns the generated schema with bounds, UNIQUE rules and `EXTRA_RULES` added. Redeclarations
/// that narrow an attribute's type are dropped, because the random instances do not respect them.
fn extended(generated: Vec<Line>) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut extra = Vec::new();
    for mut line in generated.into_iter().filter(|it| it.part != Part::Explicit || it.is_stored()) {
        let like = |text: String, part| Line { text, part, entity: line.entity.clone() };
        if line.is_stored() {
            let rules =
                EXTRA_RULES.iter().enumerate().filter(|(_, (ty, _))| line.text.contains(ty));
            let name = line.name();
            extra.extend(rules.map(|(number, (_, rule))| {
                like(format!("x{number}_{name} : {};", rule.replace('@', name)), Part::Rule)
            }));
        }
        match line.text.as_str() {
            "WHERE" => {
                let key =
                    lines.iter().rfind(|it: &&Line| it.is_stored()).map(|it| it.name().to_owned());
                lines.extend(key.map(|key| like(format!("UNIQUE u_{key} : {key};"), Part::Rule)));
                // Rules are removed later, and a WHERE clause cannot be empty. So add one rule that
                // is never removed.
                lines.push(like("WHERE always : TRUE;".to_owned(), Part::Other));
                lines.append(&mut extra);
                continue;
            }
            "END_SCHEMA;" => lines.push(like(LIMIT.to_owned(), Part::Algorithm)),
            _ if line.is_stored() => {
                line.text = line
                    .text
                    .replacen("LIST OF", "LIST [0:limit(0)] OF", 1)
                    .replace("BAG OF", "BAG [0:30] OF");
            }
            _ => {}
        }
        lines.push(line);
    }
    lines
}

/// A rule or constraint that an instance fails.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Failure {
    /// The label of the failed rule, or the name of the inverse attribute whose bounds are
    /// violated. It is `None` for a structural error.
    pub label: Option<String>,
    /// The instance, or `None` for a global rule.
    pub instance: Option<u64>,
}

pub fn read(file: &str, schema: &AnySchema) -> Result<AnyModel> {
    Ok(AnyModel::from_bytes(file, std::slice::from_ref(schema), &ReadOptions::new().threads(1))?)
}

pub fn failures(model: &AnyModel) -> BTreeSet<Failure> {
    let report = model.validate();
    let failures = report.findings().iter().filter(|it| it.severity.fails()).map(|it| Failure {
        label: it.rule.as_ref().and_then(|it| it.rsplit('.').next()).map(str::to_owned),
        instance: it.instance.filter(|_| it.kind != FindingKind::Global),
    });
    failures.collect()
}

/// A schema before it is edited, together with a model of it. Each trial makes one random edit to
/// this schema, and validates the model again.
pub struct Subject {
    pub lines: Vec<Line>,
    /// A Part 21 file without structural errors.
    pub file: String,
    pub model: AnyModel,
    /// The rules that `file` fails already.
    pub failures: BTreeSet<Failure>,
}

impl Subject {
    /// Generates a random schema and model from `seed`. Returns `None` if the model's structural
    /// errors cannot be repaired.
    pub fn new(seed: u64) -> Result<Option<Subject>> {
        let case = express_random::case(seed);
        let lines = extended(lines_of(&case.schema));
        let schema = load(&text_of(&lines))?;
        let damaged = failures(&read(&case.population, &schema)?);
        let damaged: BTreeSet<u64> =
            damaged.iter().filter(|it| it.label.is_none()).filter_map(|it| it.instance).collect();
        let records: Vec<(u64, &str)> = case.population.lines().filter_map(record).collect();
        let repaired = |line: &str| {
            let Some((id, own)) = record(line) else { return format!("{line}\n") };
            // Repair a record that has a structural error (its id is in `damaged`) by copying the
            // values from an error-free record of the same entity.
            let sound = records
                .iter()
                .find(|(other, text)| !damaged.contains(other) && text[..2] == own[..2]);
            let text = sound.filter(|_| damaged.contains(&id)).map_or(own, |(_, text)| text);
            format!(
                "#{id}={}\n",
                if seed % 2 == 1 { in_parts(text, &lines) } else { text.to_owned() }
            )
        };
        let file: String = case.population.lines().map(repaired).collect();
        let model = read(&file, &schema)?;
        let failures = failures(&model);
        Ok(failures.iter().all(|it| it.label.is_some()).then_some(Subject {
            lines,
            file,
            model,
            failures,
        }))
    }
}

/// Splits a line such as `#7=E1(…);` into the instance's name and the text after the `=`.
fn record(line: &str) -> Option<(u64, &str)> {
    let (name, text) = line.strip_prefix('#')?.split_once('=')?;
    Some((name.parse().ok()?, text))
}

/// Returns the supertype of `entity`.
pub fn supertype<'a>(lines: &'a [Line], entity: &str) -> Option<&'a str> {
    let head = lines.iter().find(|it| it.part == Part::Head && it.entity == entity)?;
    head.text.split_once("SUBTYPE OF (")?.1.split(')').next()
}

/// Rewrites a record such as `E1(a,b);` as a complex instance such as `(E0(a)E1(b));`.
fn in_parts(record: &str, lines: &[Line]) -> String {
    let mut depth = 0;
    let mut values = record[3..record.len() - 2].split(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth == 0
    });
    let entity = record[..2].to_lowercase();
    let lineage: Vec<&str> =
        std::iter::successors(Some(entity.as_str()), |it| supertype(lines, it)).collect();
    let part = |entity: &&str| {
        let count = lines.iter().filter(|it| it.is_stored() && it.entity == *entity).count();
        format!(
            "{}({})",
            entity.to_uppercase(),
            values.by_ref().take(count).collect::<Vec<_>>().join(",")
        )
    };
    format!("({});", lineage.iter().rev().map(part).collect::<String>())
}
