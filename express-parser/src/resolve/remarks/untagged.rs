//! Decides what each untagged remark describes. An untagged remark is an EXPRESS comment that does
//! not name its subject. It is attached to the declaration, attribute, rule or enumeration item
//! next to it.

use std::mem::discriminant;

use rustc_hash::FxHashSet;

use super::placement::{Neighbours, Remarks, evidence_for_below, remarks_about, share_out};
use crate::allow::allowed_names;
use crate::ast::{self, DeclarationKind};
use crate::code::{Remark, RemarkKind, Subject};
use crate::resolve::scopes::{Declared, algorithm_of};
use crate::resolve::{Item, Resolver};
use crate::schema::*;
use crate::source::Span;
use crate::syntax::{ParsedFile, remark_content, remark_tag};

/// A list whose elements can each have a remark (an EXPRESS comment). The elements are the
/// attributes or rules of one clause, the items of an enumeration, or the members of a SELECT type.
struct List<'a> {
    /// The index of the file that contains the list.
    file: usize,
    subjects: Vec<Subject>,
    /// The remarks around each of `subjects`.
    neighbours: Vec<Neighbours<'a>>,
}

impl<'a> Resolver<'a> {
    pub(super) fn untagged_remarks(&self) -> Vec<Remark> {
        let files = self.report.files;
        let resolved = self.scopes.declared.iter().zip(&self.items);
        let declarations: Vec<(&Declared, Item)> = resolved
            .filter(|(declared, _)| !files[declared.ast.span.file as usize].remarks.is_empty())
            .filter_map(|(declared, item)| Some((declared, (*item)?)))
            .collect();
        let lists: Vec<List> =
            declarations.iter().flat_map(|&(declared, item)| self.lists(declared, item)).collect();
        let mut habits = vec![0; files.len()];
        lists.iter().for_each(|it| habits[it.file] += evidence_for_below(&it.neighbours));

        let mut found = Vec::new();
        // The file index and byte offset of each remark that is already attached to an enumeration
        // item or a SELECT member. These remarks must not be attached to the enclosing declaration
        // too.
        let mut taken = FxHashSet::default();
        for List { file, subjects, neighbours } in lists {
            for (subject, own) in subjects.into_iter().zip(share_out(&neighbours, habits[file])) {
                if matches!(subject, Subject::Item(..) | Subject::Member(..)) {
                    taken.extend(own.iter().map(|it| (file, it.start)));
                }
                found.extend(joined(&files[file], subject, own));
            }
        }
        let root = self.scopes.schemas[self.scopes.roots[0]].name.span;
        let line = files[root.file as usize].source.line_at(root.range().start).1;
        let schema = (Subject::Schema, Span { start: line.start as u32, ..root });
        let declarations = declarations.iter().map(|(it, item)| (item.subject(), it.ast.span));
        for (subject, span) in declarations.chain([schema]) {
            let file = span.file as usize;
            let mut own = remarks_about(&files[file], span);
            own.retain(|it| !taken.contains(&(file, it.start)));
            found.extend(joined(&files[file], subject, own));
        }
        found
    }

    /// Returns the lists in one declaration: its attributes, its rules, its enumeration items and
    /// its SELECT members.
    fn lists(&self, declared: &Declared, item: Item) -> Vec<List<'a>> {
        let file = declared.ast.span.file as usize;
        let parsed = &self.report.files[file];
        let mut lists = Vec::new();
        let mut add = |elements: &mut dyn Iterator<Item = (Subject, Span)>| {
            let around = |(subject, span)| match subject {
                Subject::Item(..) | Subject::Member(..) => {
                    (subject, Neighbours::of_choice(parsed, span))
                }
                _ => (subject, Neighbours::of_statement(parsed, span)),
            };
            let (subjects, neighbours) = elements.map(around).unzip();
            lists.push(List { file, subjects, neighbours });
        };
        match (item, &declared.ast.kind) {
            (Item::Named(named @ Named::Entity(id)), DeclarationKind::Entity(entity)) => {
                let kind = |id: &AttributeId| discriminant(&self.schema[*id].kind);
                for clause in self.schema[id].attributes.chunk_by(|a, b| kind(a) == kind(b)) {
                    add(&mut clause
                        .iter()
                        .map(|&it| (Subject::Attribute(it), self.schema[it].span)));
                }
                add(&mut (0..)
                    .zip(&entity.unique)
                    .map(|(at, it)| (Subject::Unique(id, at), it.span)));
                add(&mut (0..)
                    .zip(&entity.rules)
                    .map(|(at, it)| (Subject::Rule(named, at), it.span)));
            }
            (Item::Named(named @ Named::Type(id)), DeclarationKind::Type(underlying, rules)) => {
                if let ast::Underlying::Enumeration(choices) | ast::Underlying::Select(choices) =
                    underlying
                {
                    let choice =
                        |name: &ast::Name| Some((self.choice(declared, id, name)?, name.span));
                    add(&mut choices.items.iter().filter_map(choice));
                }
                add(&mut (0..).zip(rules).map(|(at, it)| (Subject::Rule(named, at), it.span)));
            }
            (Item::Algorithm(id), _) => {
                let rules = algorithm_of(declared.ast).into_iter().flat_map(|it| &it.rules);
                add(&mut (0..).zip(rules).map(|(at, it)| (Subject::GlobalRule(id, at), it.span)));
            }
            _ => {}
        }
        lists
    }

    /// Returns the enumeration item or SELECT member called `name`, which is listed in the
    /// declaration of the type `id`.
    fn choice(&self, declared: &Declared, id: TypeId, name: &ast::Name) -> Option<Subject> {
        if let Underlying::Enumeration(items) = &self.schema[id].underlying {
            let index = items.iter().position(|it| it.eq_ignore_ascii_case(&name.text))?;
            return Some(Subject::Item(id, index));
        }
        match self.items[self.scopes.lookup(declared.scope, &name.key())?]? {
            Item::Named(member) => Some(Subject::Member(id, member)),
            _ => None,
        }
    }
}

/// Joins `remarks` (EXPRESS comments) into one remark about `subject`. Skips `allow(…)` directives,
/// and remarks that name their own subject with a tag. Returns `None` if the joined text has no
/// letter or digit.
fn joined(file: &ParsedFile, subject: Subject, remarks: Remarks) -> Option<Remark> {
    let lines = remarks
        .into_iter()
        .map(|it| &file.source.text()[it.clone()])
        .filter(|it| allowed_names(it).is_none() && remark_tag(it).is_none())
        .flat_map(|it| remark_content(it).lines());
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    let text = lines.map(words).collect::<Vec<_>>().join("\n").trim().to_owned();
    text.contains(char::is_alphanumeric).then_some(Remark {
        subject,
        kind: RemarkKind::Untagged,
        text,
    })
}
