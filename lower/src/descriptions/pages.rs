//! Reads a folder that has one Markdown file, or *page*, for each declaration.
//! `docs/reference/descriptions.md` describes the layout.

use std::path::{Path, PathBuf};

use express_parser::code::Subject;
use express_parser::tools::general_error;
use express_parser::{Error, Source};

use super::blocks::{self, closes_fence, code_fence};
use super::inlines::Scope;
use super::names::Names;
use super::text::Block;

/// The kind of a `##` section in a Markdown description. It decides what the `###` headings inside
/// the section stand for.
#[derive(Clone, Copy, PartialEq)]
enum Section {
    /// The `###` headings in this section are ordinary headings, which become part of the
    /// declaration's description.
    Text,
    /// Each `###` heading in this section names an attribute, an enumeration item, a SELECT member
    /// or a parameter.
    Members,
    Rules,
    /// A section that is left out. It holds usage templates, which make no sense without the
    /// diagrams in the schema's official documentation.
    Skipped,
}

/// Reads the Markdown files in `folder` and its subfolders. Returns each part of the schema that
/// the files describe, paired with its description.
pub(super) fn read(names: &Names, folder: &Path) -> Result<Vec<(Subject, Vec<Block>)>, Error> {
    let mut paths = Vec::new();
    find_pages(folder, &mut paths).map_err(|error| {
        general_error(format!("cannot read the descriptions in {}: {error}", folder.display()))
    })?;
    paths.sort();
    let mut found = Vec::new();
    for path in paths {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let declaration = names.declared_at(&name).filter(|_| !name.contains('.'));
        let is_schema = name.eq_ignore_ascii_case(&names.schema.name);
        let Some(owner) = declaration.or(is_schema.then_some(Subject::Schema)) else { continue };
        let scope = Scope { names, owner };
        let parts = split(scope, &without_comments(Source::read(&path)?.text()));
        found
            .extend(parts.into_iter().map(|(subject, text)| (subject, blocks::read(scope, &text))));
    }
    if found.is_empty() {
        let message = format!(
            "{} has no descriptions for {}; name each Markdown file after a declaration, such as `pipe.md` for the entity `pipe`",
            folder.display(),
            names.schema.name
        );
        return Err(general_error(message).into());
    }
    Ok(found)
}

fn find_pages(folder: &Path, pages: &mut Vec<PathBuf>) -> std::io::Result<()> {
    for entry in std::fs::read_dir(folder)? {
        let entry = entry?;
        let path = entry.path();
        if entry.file_type()?.is_dir() {
            find_pages(&path, pages)?;
        } else if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("md")) {
            pages.push(path);
        }
    }
    Ok(())
}

/// Removes each `<!-- … -->`.
fn without_comments(mut page: &str) -> String {
    let mut kept = String::new();
    while let Some((before, rest)) = page.split_once("<!--")
        && let Some((_, after)) = rest.split_once("-->")
    {
        kept += before;
        page = after;
    }
    kept + page
}

/// Splits the Markdown text `page` at its headings. Returns one piece of Markdown for the
/// declaration that the page describes, and a piece for each member (such as an attribute) that has
/// its own heading.
fn split(scope: Scope, page: &str) -> Vec<(Subject, String)> {
    let schema = scope.names.schema;
    let mut parts = vec![(scope.owner, String::new())];
    // The index of the entry in `parts` that receives the next lines. It is `None` while lines are
    // being skipped.
    let mut current = Some(0);
    let mut section = Section::Text;
    let mut open_fence = None;
    for line in page.lines() {
        let heading = line.split_once(' ').filter(|_| open_fence.is_none());
        open_fence = match open_fence {
            Some(fence) => Some(fence).filter(|&it| !closes_fence(line.trim(), it)),
            None => code_fence(line),
        };
        match heading {
            Some(("#", _)) => continue,
            Some(("##", title)) => {
                section = match title.replace(' ', "").to_ascii_lowercase().as_str() {
                    "attributes" | "items" | "members" | "parameters" => Section::Members,
                    "formalpropositions" | "rules" | "uniquerules" => Section::Rules,
                    "concepts" => Section::Skipped,
                    _ => Section::Text,
                };
                current = (section == Section::Text).then_some(0);
            }
            Some(("###", name)) if matches!(section, Section::Members | Section::Rules) => {
                let is_it = |it: &Subject| {
                    it.name(schema).eq_ignore_ascii_case(name.trim())
                        && it.is_rule() == (section == Section::Rules)
                };
                let member = scope.owner.members(schema).into_iter().find(is_it);
                current = member.map(|_| parts.len());
                parts.extend(member.map(|it| (it, String::new())));
                continue;
            }
            _ => {}
        }
        if let Some(index) = current {
            parts[index].1.extend([line, "\n"]);
        }
    }
    parts
}
