//! The text report: findings grouped by rule, a few of each shown in full.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::arguments::ValidateArguments;
use super::reporter::{Checked, Quoter, Reporter};
use crate::output::Output;
use express_runtime::private::{printable, shortened};
use express_runtime::{Finding, FindingKind, Severity};

/// Groups shown with their findings. The rest get one line each.
const MOST_DETAILED: usize = 25;
const MOST_VALUES: usize = 8;
const MOST_OTHERS: usize = 8;
const BOLD: &str = "1";
const DIM: &str = "2";

pub(super) struct Text<'a> {
    /// Findings shown for each group; 0 for all.
    show: usize,
    quoter: Quoter<'a>,
    files: usize,
    failed: usize,
}

fn colour(severity: Severity) -> &'static str {
    match severity {
        Severity::Error | Severity::NotEvaluated => "1;31",
        Severity::Warning => "1;33",
        _ => "1;36",
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl Checked {
    fn entity_of(&self, finding: &Finding) -> Option<&str> {
        Some(self.model.instance(finding.instance?)?.entity_name())
    }

    fn title(&self, finding: &Finding) -> String {
        match (
            &finding.rule,
            self.entity_of(finding).filter(|_| finding.kind == FindingKind::Structure),
            &finding.attribute,
        ) {
            (Some(rule), ..) => rule.clone(),
            (None, Some(entity), Some(attribute)) => format!("{entity}.{attribute}"),
            (None, Some(entity), None) => entity.to_owned(),
            (None, None, _) => "file".to_owned(),
        }
    }
}

impl<'a> Text<'a> {
    pub fn new(arguments: &ValidateArguments, quoter: Quoter<'a>) -> Text<'a> {
        Text { show: arguments.show, quoter, files: 0, failed: 0 }
    }

    fn group(&self, out: &mut Output, checked: &Checked, findings: &[&Finding]) -> io::Result<()> {
        let (schema, first) = (checked.model.schema(), findings[0]);
        if let (Some(rule), FindingKind::Where | FindingKind::Global) = (&first.rule, first.kind) {
            let own =
                checked.schemas.iter().rev().find_map(|it| it.rule_text(rule)).map(str::to_owned);
            if let Some(text) = own.or_else(|| (self.quoter)(&schema, rule)) {
                let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
                writeln!(
                    out,
                    "  {}",
                    out.styled(DIM, &format!("rule: {}", shortened(&text, 400)))
                )?;
            }
        }
        if let Some(defect) = first.known_defect {
            writeln!(
                out,
                "  note: this rule has a known defect and is evaluated as written: {defect}"
            )?;
        }
        // Each problem from reading is a different one, so more of them are shown.
        let most = if self.show == 0 {
            usize::MAX
        } else if first.kind == FindingKind::Syntax {
            self.show.max(20)
        } else {
            self.show
        };
        let (shown, others) = findings.split_at(most.min(findings.len()));
        shown.iter().try_for_each(|finding| self.finding(out, checked, finding))?;
        if !others.is_empty() {
            let ids: Vec<String> = others
                .iter()
                .filter_map(|it| it.instance)
                .take(MOST_OTHERS)
                .map(|id| format!(" #{id}"))
                .collect();
            writeln!(
                out,
                "  and {} more:{}{}",
                others.len(),
                ids.concat(),
                if others.len() > ids.len() { " …" } else { "" }
            )?;
        }
        Ok(())
    }

    fn finding(&self, out: &mut Output, checked: &Checked, finding: &Finding) -> io::Result<()> {
        let mut place = finding
            .line
            .map_or_else(|| checked.path.clone(), |line| format!("{}:{line}", checked.path));
        place.extend(finding.instance.map(|id| format!(" #{id}")));
        place.extend(
            checked.entity_of(finding).map(|entity| format!(" {}", shortened(entity, 100))),
        );
        // The group's title has said this much already.
        let message = finding
            .message
            .strip_prefix(finding.rule.as_deref().unwrap_or("\0"))
            .map_or(&*finding.message, str::trim_start);
        let is_plain = finding.instance.is_some() && matches!(message, "is FALSE" | "is UNKNOWN");
        writeln!(
            out,
            "  {}{}",
            printable(&place),
            if is_plain { String::new() } else { format!(": {}", printable(message)) }
        )?;
        let shown = if self.show == 0 { usize::MAX } else { self.show };
        for instance in
            finding.instances.iter().take(shown).filter_map(|&id| checked.model.instance(id))
        {
            let line = instance.line().map(|it| format!(" on line {it}")).unwrap_or_default();
            writeln!(out, "      {}{line}", printable(&shortened(&format!("{instance:?}"), 120)))?;
        }
        if finding.instances.len() > shown {
            writeln!(out, "      and {} more", finding.instances.len() - shown)?;
        }
        if finding.severity != Severity::NotEvaluated && !out.is_closed() {
            let values = checked.model.values_read(finding);
            let more = (values.len() > MOST_VALUES).then(|| "…".to_owned());
            for line in values.into_iter().take(MOST_VALUES).chain(more) {
                writeln!(out, "      {}", printable(&line))?;
            }
        }
        Ok(())
    }
}

impl Reporter for Text<'_> {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()> {
        let mut groups =
            BTreeMap::<(Severity, FindingKind, String, Option<&str>), Vec<&Finding>>::new();
        for finding in &checked.findings {
            groups
                .entry((
                    finding.severity,
                    finding.kind,
                    checked.title(finding),
                    finding.known_defect,
                ))
                .or_default()
                .push(finding);
        }
        let mut groups: Vec<_> = groups.into_iter().collect();
        groups.sort_by_key(|((severity, kind, _, defect), findings)| {
            // Real faults come before those of the schema.
            (
                !severity.fails(),
                defect.is_some(),
                *severity,
                *kind != FindingKind::Syntax,
                std::cmp::Reverse(findings.len()),
            )
        });
        let mut is_abridged = false;
        for (position, ((severity, kind, title, _), findings)) in groups.iter().enumerate() {
            let label = out.styled(colour(*severity), &severity.as_str().replace('_', " "));
            let title = out.styled(BOLD, &shortened(title, 200));
            write!(
                out,
                "{label}[{}] {title}: {}",
                kind.as_str(),
                counted(findings.len(), "finding")
            )?;
            if *severity != Severity::Waived && (position < MOST_DETAILED || self.show == 0) {
                writeln!(out)?;
                self.group(out, checked, findings)?;
                is_abridged |= self.show != 0 && findings.len() > self.show;
            } else {
                is_abridged |= *severity != Severity::Waived;
                let first = findings[0]
                    .instance
                    .zip(findings[0].line)
                    .map(|(id, line)| format!(", first at #{id} on line {line}"));
                write!(
                    out,
                    "{}{}",
                    first.unwrap_or_default(),
                    if findings[0].known_defect.is_some() { " (known defect)" } else { "" }
                )?;
            }
            writeln!(out)?;
        }
        let count = |severity| {
            checked.findings.iter().filter(|finding| finding.severity == severity).count()
        };
        let mut totals = vec![
            counted(checked.model.len(), "instance"),
            counted(count(Severity::Error), "error"),
        ];
        totals.extend(
            (count(Severity::Warning) > 0).then(|| counted(count(Severity::Warning), "warning")),
        );
        for severity in [Severity::NotEvaluated, Severity::Unknown, Severity::Waived]
            .into_iter()
            .filter(|&it| count(it) > 0)
        {
            totals.push(format!("{} {}", count(severity), severity.as_str().replace('_', " ")));
        }
        let fails = checked.fails;
        if let Some(it) = &checked.edition {
            writeln!(
                out,
                "{}",
                out.styled(DIM, &format!("checked against {} ({}): {}", it.title, it.name, it.why))
            )?;
        }
        (self.files, self.failed) = (self.files + 1, self.failed + usize::from(fails));
        let verdict = if fails { out.styled("1;31", "FAILED") } else { out.styled("1;32", "ok") };
        writeln!(
            out,
            "{verdict} {} ({}): {}",
            printable(&checked.path),
            checked.model.schema().name(),
            totals.join(", ")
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
        (self.files, self.failed) = (self.files + 1, self.failed + 1);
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
