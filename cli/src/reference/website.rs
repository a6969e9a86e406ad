//! Renders all files of the website.

use std::collections::BTreeMap;
use std::path::Path;

use express_common::thread_count;
use express_diff::Outline;
use express_diff::diff::Diff;
use express_lower::Lowered;
use express_lower::descriptions::Descriptions;
use express_parser::ToolError;
use express_parser::tools::{deep_stack_workers, with_deep_stack};

use super::frame::{self, Content};
use super::generated::Generated;
use super::site::{History, Site};
use super::{changes, folder, indexes, pages, search};
use crate::page::STYLE;

/// A comparison of the documented schema with an older version. The reference pages use it to show
/// what has changed.
#[derive(Clone, Copy)]
pub struct Since<'a> {
    /// The changes from `old` to `new`.
    pub diff: &'a Diff,
    /// The structure of the older schema, in the form that the diff compares.
    pub old: &'a Outline,
    /// The structure of the schema that the pages describe, in the form that the diff compares.
    pub new: &'a Outline,
}

/// The reference pages of one schema, with their style sheet and script.
#[derive(PartialEq)]
pub struct Website {
    /// Maps each file name to the file's text. All the files are meant to be written into a single
    /// folder.
    pub files: BTreeMap<String, String>,
}

impl Website {
    /// Renders the pages of a schema.
    ///
    /// `lowered` must have been built with `Rewrites::None`, which leaves the rules unoptimised.
    /// The links in a rule's text are worked out from its expression tree, and an optimised tree
    /// would no longer match the text.
    pub fn new(
        lowered: &Lowered,
        descriptions: &Descriptions,
        since: Option<Since>,
    ) -> Result<Website, ToolError> {
        with_deep_stack(|| {
            let site = Site::new(lowered, descriptions, since.map(history));
            let generated = Generated::new(&site)?;
            let marked = |name: &str, text: &str| {
                (name.to_owned(), [&folder::mark(name), "\n", text].concat())
            };
            let page = |name: &str, content| marked(name, &frame::page(&site, content));
            let mut files = deep_stack_workers(thread_count(0))
                .map(&site.addresses.sorted, |&it| {
                    page(site.addresses.file(it), pages::content(&site, &generated, it))
                });
            files.push(page("index.html", indexes::front_page(&site)));
            files.extend(
                site.addresses.kinds.iter().map(|&it| page(&it.file(), indexes::list(&site, it))),
            );
            if let Some(history) = &site.history {
                let (introduction, sections) = changes::all(&site, history);
                let title = format!("Changes since {}", history.diff.old);
                let kicker = site.schema.name.clone();
                files.push(page("changes.html", Content { title, kicker, introduction, sections }));
            }
            files.push(marked("style.css", &[STYLE, include_str!("reference.css")].join("\n")));
            files.push(marked("search.js", &search::script(&site)));
            Ok(Website { files: files.into_iter().collect() })
        })
    }

    /// Returns whether the file at `path` was written by an earlier run of `express doc`. Such a
    /// file may be overwritten.
    pub fn wrote(path: &Path) -> bool {
        folder::is_marked(path)
    }

    /// Deletes the files in `folder` that an earlier run of `express doc` wrote and that are no
    /// longer part of the website. Returns the number of deleted files. No other file is touched.
    pub fn remove_stale(&self, folder: &Path) -> std::io::Result<usize> {
        folder::remove_marked(folder, |name| self.files.contains_key(name))
    }
}

fn history(Since { diff, old, new }: Since<'_>) -> History<'_> {
    let pages = express_diff::tools::pages(diff, old, new, None).into_iter();
    History { diff, by_name: pages.map(|it| (it.name.to_ascii_lowercase(), it)).collect() }
}
