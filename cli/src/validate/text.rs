//! The text report. It groups the findings by rule, and shows the first few of each group in full.

use std::io::{self, Write};

use express_runtime::tools::{printable, shortened};
use express_runtime::{Finding, FindingKind, Owner, Severity};

use super::arguments::ValidateArguments;
use super::details::{Explainer, labels, value_lines};
use super::reporter::{Checked, Group, Quoter, Reporter, counted, in_words};
use crate::output::Output;

/// Only this many groups of findings are shown in detail. Each further group is summarised in one
/// line.
const MOST_DETAILED: usize = 25;
/// The maximum number of values to print under one finding. Any further values are replaced by `…`.
const MOST_VALUES: usize = 10;
/// The report shows only the first few findings of a rule, and then a line such as `and 12 more: #4
/// #7 …`. This is the maximum number of instances that this line names.
const MOST_OTHERS: usize = 8;
/// The most owners to show for one faulty instance. An owner is an object that the instance belongs
/// to, such as the wall for a point.
const MOST_OWNERS: usize = 3;
const BOLD: &str = "1";
const DIM: &str = "2";

pub(super) struct Text<'a> {
    /// The number of findings to show for each group.
    show: usize,
    quoter: Quoter<'a>,
    files: usize,
    failed: usize,
    /// The notices of rule packs that have already been printed. A notice says how to read a pack's
    /// results. Each is printed only once, however many files are validated.
    printed_notices: std::collections::BTreeSet<String>,
}

/// Writes the part of the report that is about one file.
struct Section<'a, 'o> {
    out: &'o mut Output,
    checked: &'a Checked,
    explainer: Explainer<'a>,
    show: usize,
}

fn colour(severity: Severity) -> &'static str {
    match severity {
        Severity::Error | Severity::NotEvaluated => "1;31",
        Severity::Warning => "1;33",
        _ => "1;36",
    }
}

impl<'a> Text<'a> {
    pub fn new(arguments: &ValidateArguments, quoter: Quoter<'a>) -> Text<'a> {
        Text {
            show: if arguments.show == 0 { usize::MAX } else { arguments.show },
            quoter,
            files: 0,
            failed: 0,
            printed_notices: Default::default(),
        }
    }
}

impl<'a> Section<'a, '_> {
    /// Writes one group of findings. Returns true if some findings were omitted that the option
    /// `--show 0` (show all) would have printed.
    fn group(
        &mut self,
        Group { title, findings }: &Group<'a>,
        is_detailed: bool,
        quoter: Quoter,
    ) -> io::Result<bool> {
        let first = findings[0];
        let out = &mut *self.out;
        let label = out.styled(colour(first.severity), &in_words(first.severity));
        let title = out.styled(BOLD, &shortened(title, 200));
        write!(
            out,
            "{label}[{}] {title}: {}",
            first.kind.as_str(),
            counted(findings.len(), "finding")
        )?;
        if first.severity == Severity::Waived || !is_detailed {
            let place = first
                .instance
                .zip(first.line)
                .map(|(id, line)| format!(", first at #{id} on line {line}"));
            writeln!(
                out,
                "{}{}",
                place.unwrap_or_default(),
                if first.known_defect.is_some() { " (known defect)" } else { "" }
            )?;
            return Ok(first.severity != Severity::Waived);
        }
        writeln!(out)?;
        self.explainer
            .note(first)
            .map_or(Ok(()), |note| writeln!(out, "  {}", printable(&shortened(&note, 400))))?;
        if let Some(text) = self.checked.rule_text(first, quoter) {
            writeln!(out, "  {}", out.styled(DIM, &format!("rule: {}", shortened(&text, 400))))?;
        }
        if let Some(defect) = first.known_defect {
            writeln!(
                out,
                "  note: this rule has a known defect and is evaluated as written: {}",
                printable(defect)
            )?;
        }
        // All syntax findings are in one group, although each has its own cause. So show up to 20
        // of them even if `--show` is lower.
        let most = if first.kind == FindingKind::Syntax { self.show.max(20) } else { self.show };
        let (shown, others) = findings.split_at(most.min(findings.len()));
        shown.iter().try_for_each(|finding| self.finding(finding))?;
        if !others.is_empty() {
            let ids: Vec<String> = others
                .iter()
                .filter_map(|it| it.instance)
                .take(MOST_OTHERS)
                .map(|id| format!(" #{id}"))
                .collect();
            writeln!(
                self.out,
                "  and {} more:{}{}",
                others.len(),
                ids.concat(),
                if others.len() > ids.len() { " …" } else { "" }
            )?;
        }
        writeln!(self.out).map(|()| !others.is_empty())
    }

    fn finding(&mut self, finding: &'a Finding) -> io::Result<()> {
        if self.out.is_closed() {
            return Ok(());
        }
        let checked = self.checked;
        let details = self.explainer.explain(finding);
        let mut place = finding
            .line
            .map_or_else(|| checked.path.clone(), |line| format!("{}:{line}", checked.path));
        place.extend(finding.instance.map(|id| format!(" #{id}")));
        place.extend(details.entity.map(|entity| format!(" {}", shortened(entity, 100))));
        place.extend(finding.xml_id.iter().map(|id| format!(" (id {})", shortened(id, 60))));
        let message = finding.particulars();
        writeln!(
            self.out,
            "  {}{}{}",
            printable(&place),
            if message.is_empty() { "" } else { ": " },
            printable(message)
        )?;
        for instance in
            finding.instances.iter().take(self.show).filter_map(|&id| checked.model.instance(id))
        {
            let line = instance.line().map(|it| format!(" on line {it}")).unwrap_or_default();
            writeln!(
                self.out,
                "      {}{line}",
                printable(&shortened(&format!("{instance:?}"), 120))
            )?;
            let (owners, count) = self.explainer.owners_of(instance.id());
            self.owners("        ", instance.id(), &owners, count)?;
        }
        if finding.instances.len() > self.show {
            writeln!(self.out, "      and {} more", finding.instances.len() - self.show)?;
        }
        let values = value_lines(&details.values, finding);
        let more = (values.len() > MOST_VALUES).then(|| "…".to_owned());
        for line in values.into_iter().take(MOST_VALUES).chain(more) {
            writeln!(self.out, "      {}", printable(&line))?;
        }
        finding
            .instance
            .map_or(Ok(()), |id| self.owners("      ", id, &details.owners, details.owner_count))
    }

    fn owners(&mut self, indent: &str, id: u64, owners: &[Owner], count: usize) -> io::Result<()> {
        for owner in owners.iter().take(MOST_OWNERS) {
            let line = match (owner.instance.id() == id, labels(owner)) {
                (true, labels) if labels.is_empty() => continue,
                (true, labels) => format!("it has {labels}"),
                (false, labels) => format!(
                    "belongs to {:?}{}{labels}",
                    owner.instance,
                    if labels.is_empty() { "" } else { ": " }
                ),
            };
            writeln!(self.out, "{indent}{}", printable(&shortened(&line, 400)))?;
        }
        if count > MOST_OWNERS {
            writeln!(self.out, "{indent}and to {} more", count - MOST_OWNERS)
        } else {
            Ok(())
        }
    }
}

impl Reporter for Text<'_> {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()> {
        for notice in checked.notices() {
            if self.printed_notices.insert(notice.to_owned()) {
                writeln!(out, "{}\n", printable(notice))?;
            }
        }
        if let Some(hint) = &checked.hint {
            writeln!(out, "{}: {}\n", out.styled(BOLD, &checked.path), printable(hint))?;
        }
        let groups = checked.groups();
        let shown = groups.iter().map(|it| it.findings.len().min(self.show)).sum();
        let mut section =
            Section { out, checked, explainer: Explainer::new(checked, shown), show: self.show };
        let mut is_abridged = false;
        for (position, group) in groups.iter().enumerate() {
            is_abridged |= section.group(
                group,
                position < MOST_DETAILED || self.show == usize::MAX,
                self.quoter,
            )?;
        }
        checked.remarks().iter().try_for_each(|it| writeln!(out, "{}", out.styled(DIM, it)))?;
        (self.files, self.failed) = (self.files + 1, self.failed + usize::from(checked.fails));
        let verdict =
            if checked.fails { out.styled("1;31", "FAILED") } else { out.styled("1;32", "ok") };
        writeln!(
            out,
            "{verdict} {} ({}): {}",
            printable(&checked.path),
            checked.model.schema().name(),
            checked.totals()
        )?;
        if is_abridged {
            writeln!(
                out,
                "{}",
                out.styled(DIM, "`--show 0` or `--format json` lists every finding")
            )?;
        }
        Ok(())
    }

    fn unreadable(&mut self, _: &mut Output, _: &str, _: &str) -> io::Result<()> {
        self.files += 1;
        self.failed += 1;
        Ok(())
    }

    fn finish(&mut self, out: &mut Output) -> io::Result<()> {
        if self.files > 1 {
            writeln!(out, "\n{} files, {} failed", self.files, self.failed)
        } else {
            Ok(())
        }
    }
}
