//! Describes one declaration as text, for `express show`.

use express_parser::tools::single_line;
use express_parser::tools::suggestion;

use super::lookup::Outline;
use super::members::{Category, Member};
use super::records::{DefinedType, Entity};
use express_parser::ToolError as Error;

/// What `express show` knows about a schema besides its outline.
#[derive(Clone, Copy)]
pub struct Notes<'a> {
    /// A callback that returns the description of a schema element, given a path such as `pipe`,
    /// `pipe.bore` or `colour.red`. For a rule, the description is a note that explains the rule.
    /// For anything else, it is a summary.
    pub text: &'a dyn Fn(&str) -> Option<String>,
    /// A callback that takes the name of an entity or a type, and returns the URL of its official
    /// documentation page.
    pub address: &'a dyn Fn(&str) -> Option<String>,
}

impl Notes<'_> {
    /// Returns the lines that are printed below the first line of a declaration: its summary, and
    /// the URL of its official page.
    fn introduction(self, name: &str) -> impl Iterator<Item = String> {
        (self.text)(name).into_iter().chain((self.address)(name)).map(|it| format!("  {it}"))
    }

    /// Returns the description of `owner.name`, or an empty string if there is none. `name` is an
    /// attribute of an entity, an item of an ENUMERATION or a member of a SELECT.
    fn of_member(self, owner: &str, name: &str) -> String {
        (self.text)(&format!("{owner}.{name}")).unwrap_or_default()
    }
}

impl Outline {
    /// Describes the entity, type, function or global rule called `name`. An entity's description
    /// includes everything that it inherits.
    ///
    /// ```
    /// let text = "SCHEMA s; ENTITY a; x : OPTIONAL REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY; END_SCHEMA;";
    /// let outline = express_diff::Outline::of(&express_parser::Loader::new().text("s.exp", text).load()?);
    /// assert!(outline.show("b")?.contains("1  x  [0:1]  REAL  from a"));
    /// # Ok::<(), express_diff::Error>(())
    /// ```
    pub fn show(&self, name: &str) -> Result<String, Error> {
        self.show_with_notes(name, Notes { text: &|_| None, address: &|_| None })
    }

    fn show_with_notes(&self, name: &str, notes: Notes) -> Result<String, Error> {
        let lines = if let Some(entity) = self.entity(name) {
            self.show_entity(entity, notes)
        } else if let Some(defined) = self.defined(name) {
            show_type(defined, notes)
        } else if let Some(algorithm) = self.algorithm(name) {
            let populations = Some(algorithm.populations.join(", "))
                .filter(|it| !it.is_empty())
                .map(|it| format!(" FOR ({it})"));
            let mut lines = vec![format!(
                "{} {}{}",
                algorithm.kind.to_ascii_uppercase(),
                algorithm.name,
                populations.unwrap_or_default()
            )];
            if let Some(text) = &algorithm.body.text {
                lines = text.lines().map(str::to_owned).collect();
            }
            lines.extend(
                (notes.text)(&algorithm.name).into_iter().flat_map(|it| [String::new(), it]),
            );
            rules(&mut lines, Member::of_rules(&algorithm.name, &algorithm.rules), notes);
            lines
        } else {
            let names =
                self.entities.iter().map(|it| &it.name).chain(self.types.iter().map(|it| &it.name));
            let similar = suggestion(
                name,
                names.chain(self.algorithms.iter().map(|it| &it.name)).map(String::as_str),
            );
            return Err(Error::Invalid(format!("{} declares no `{name}`{similar}", self.schema())));
        };
        Ok(lines.iter().map(|line| single_line(line.trim_end()) + "\n").collect())
    }

    fn show_entity(&self, entity: &Entity, notes: Notes) -> Vec<String> {
        let mut lines = vec![format!(
            "ENTITY {}{}",
            entity.name,
            if entity.is_abstract { " (abstract)" } else { "" }
        )];
        lines.extend(notes.introduction(&entity.name));
        let lineage = self.lineage(entity);
        let separator = if lineage.iter().all(|it| it.supertypes.len() < 2) { " > " } else { ", " };
        let names: Vec<&str> = lineage.iter().map(|it| it.name.as_str()).collect();
        section(
            &mut lines,
            "Inheritance",
            (names.len() > 1).then(|| vec![names.join(separator)]).into_iter(),
        );
        let subtypes: Vec<&str> =
            self.subtypes_of(&entity.name).map(|it| it.name.as_str()).collect();
        section(&mut lines, "Subtypes", subtypes.chunks(4).map(|row| vec![row.join(", ")]));
        let members = self.members(entity);
        let of = |category| members.iter().filter(move |member| member.category == category);
        let from = |member: &Member| {
            if member.declarer == entity.name {
                String::new()
            } else {
                format!("from {}", member.declarer)
            }
        };
        let attribute = |member: &Member| {
            let Some(attribute) = member.attribute else { return Vec::new() };
            let cardinality = match attribute.ty.aggregates.first() {
                _ if member.category == Category::Explicit && attribute.derived.is_some() => {
                    "derived".to_owned()
                }
                Some(many) => format!(
                    "[{}:{}]{}",
                    many.low,
                    many.high,
                    if attribute.optional { " or none" } else { "" }
                ),
                None => format!("[{}:1]", u8::from(!attribute.optional)),
            };
            let via =
                attribute.inverse_of.as_ref().map(|via| format!(" FOR {via}")).unwrap_or_default();
            vec![
                member.name.to_owned(),
                cardinality,
                format!("{}{via}", attribute.ty),
                from(member),
            ]
        };
        let numbered = of(Category::Explicit)
            .zip(1..)
            .map(|(member, number)| [vec![format!("{number:>2}")], attribute(member)].concat());
        let summaries = |category| of(category).map(|it| notes.of_member(it.declarer, it.name));
        described_section(&mut lines, "Attributes", numbered, summaries(Category::Explicit), 6);
        for (heading, category) in [("Derived", Category::Derived), ("Inverses", Category::Inverse)]
        {
            described_section(
                &mut lines,
                heading,
                of(category).map(attribute),
                summaries(category),
                2,
            );
        }
        section(&mut lines, "Referred to by", self.referrers(entity).into_iter());
        section(
            &mut lines,
            "Unique",
            of(Category::Unique)
                .map(|it| vec![format!("{}.{}", it.declarer, it.name), it.key.join(", ")]),
        );
        rules(&mut lines, of(Category::Rule).cloned(), notes);
        lines
    }
}

/// Does the same as [`Outline::show`], and adds the documentation from `notes`: summaries, links to
/// official pages, and explanations of rules.
pub fn show_with_notes(outline: &Outline, name: &str, notes: Notes) -> Result<String, Error> {
    outline.show_with_notes(name, notes)
}

/// Appends the section that lists WHERE rules to `lines`. Each rule is shown with its explanation
/// from `notes` and its EXPRESS source.
fn rules<'a>(lines: &mut Vec<String>, rules: impl Iterator<Item = Member<'a>>, notes: Notes) {
    let rows = rules.flat_map(|rule| {
        let name = format!("{}.{}", rule.declarer, rule.name);
        let mut lines =
            (notes.text)(&name).into_iter().chain(rule.logic.and_then(|it| it.text.clone()));
        let first = vec![name, lines.next().unwrap_or_default()];
        [first].into_iter().chain(lines.map(|it| vec![String::new(), it]))
    });
    section(lines, "Rules", rows);
}

fn show_type(defined: &DefinedType, notes: Notes) -> Vec<String> {
    let mut lines = vec![format!("TYPE {} = {}", defined.name, defined.definition())];
    lines.extend(notes.introduction(&defined.name));
    for (heading, names) in [("Items", &defined.items), ("Members", &defined.members)] {
        let row = |name: &String| vec![name.clone(), notes.of_member(&defined.name, name)];
        section(&mut lines, heading, names.iter().flatten().map(row));
    }
    rules(&mut lines, Member::of_rules(&defined.name, &defined.rules), notes);
    lines
}

/// Appends a heading and the rows below it in aligned columns. Appends nothing if there are no
/// rows.
fn section(lines: &mut Vec<String>, heading: &str, rows: impl Iterator<Item = Vec<String>>) {
    aligned(lines, heading, &rows.collect::<Vec<_>>());
}

/// Appends a [`section`], which is a heading with aligned rows, and prints each row's summary on a
/// line below the row. `indent` is the column at which the names in the rows start. The summaries
/// are indented two spaces further.
fn described_section(
    lines: &mut Vec<String>,
    heading: &str,
    rows: impl Iterator<Item = Vec<String>>,
    summaries: impl Iterator<Item = String>,
    indent: usize,
) {
    let rows: Vec<Vec<String>> = rows.collect();
    aligned(lines, heading, &rows);
    for (row, summary) in lines.split_off(lines.len() - rows.len()).into_iter().zip(summaries) {
        lines.push(row);
        lines.extend((!summary.is_empty()).then(|| format!("{:indent$}  {summary}", "")));
    }
}

fn aligned(lines: &mut Vec<String>, heading: &str, rows: &[Vec<String>]) {
    let Some(first) = rows.first() else { return };
    let widths: Vec<usize> = (0..first.len())
        .map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0).min(70))
        .collect();
    lines.extend([String::new(), heading.to_owned()]);
    lines.extend(rows.iter().map(|row| {
        row.iter().zip(&widths).map(|(cell, &width)| format!("  {cell:width$}")).collect()
    }));
}
