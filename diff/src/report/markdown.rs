//! The report in Markdown, for release notes.

use express_parser::tools::single_line;

use super::wording::by_kind;
use crate::diff::Diff;

impl Diff {
    /// Returns the report as Markdown, for release notes. The most serious changes come first,
    /// followed by a section for each declaration.
    pub fn to_markdown(&self) -> String {
        let escaped = |text: &str| {
            let mark = |c: char| "\\`*_[]<>#|~&".contains(c).then_some('\\').into_iter().chain([c]);
            single_line(text).chars().flat_map(mark).collect::<String>()
        };
        let kinds = by_kind(self);
        let mut lines = vec![format!(
            "# Changes from {} to {}\n\n{}.",
            escaped(&self.old),
            escaped(&self.new),
            capitalised(&self.summary())
        )];
        for topic in self.opening() {
            lines.push(format!(
                "\n**{}:** {}",
                escaped(&topic.heading),
                escaped(&topic.names.join(", "))
            ));
        }
        if !kinds.is_empty() {
            lines.push("\n| Change | Count |\n|---|--:|".to_owned());
            lines.extend(
                kinds.iter().map(|(kind, changes)| {
                    format!("| {} | {} |", capitalised(kind), changes.len())
                }),
            );
        }
        for changes in self.changes.chunk_by(|a, b| a.declaration() == b.declaration()) {
            lines.push(format!("\n## {}\n", escaped(changes[0].declaration())));
            for change in changes {
                let notes: String =
                    change.notes().iter().map(|note| format!("; {}", escaped(note))).collect();
                let breaks: String = change.tags().map(|breaks| format!(" (*{breaks}*)")).collect();
                lines.push(format!(
                    "- **{}**: {}{notes}{breaks}",
                    escaped(&change.subject),
                    escaped(&change.description)
                ));
                // Every line of the body begins with `-` or `+`, so no line can close the code
                // fence.
                let body = change.body_lines();
                lines.extend(
                    (!body.is_empty())
                        .then(|| format!("  ```diff\n  {}\n  ```", body.join("\n  "))),
                );
            }
        }
        lines.join("\n") + "\n"
    }
}

fn capitalised(text: &str) -> String {
    text[..1].to_ascii_uppercase() + &text[1..]
}
