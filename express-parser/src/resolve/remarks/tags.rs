//! Resolves remark tags (ISO 10303-11, 7.1.6.3). A *tag* is the quoted name at the start of a remark,
//! which says what the remark describes: `(*"plant.pipe.bore" The inner diameter. *)`.

use crate::ast::DeclarationKind;
use crate::code::{Remark, RemarkKind, Subject};
use crate::codes::Code;
use crate::resolve::Resolver;
use crate::resolve::mentions::Mentions;
use crate::resolve::scopes::{DeclarationId, ScopeId};
use crate::schema::*;
use crate::source::Span;
use crate::suggest::closest;
use crate::syntax::{remark_content, remark_tag};

/// A schema or declaration in which the rest of a remark's tag is looked up. For example, in
/// `(*"plant.pipe.bore" ... *)` the tag is `plant.pipe.bore`. Its owner is the entity `pipe`, in
/// which `bore` is looked up.
#[derive(Clone, Copy)]
pub(crate) enum Owner {
    Schema(ScopeId),
    Declaration(DeclarationId),
}

/// A remark (EXPRESS comment) whose tag was resolved successfully. The tag is the quoted name that
/// says what the remark describes, as in `(*"plant.pipe" ... *)`.
pub(crate) struct Tag {
    /// The position of the whole remark.
    pub remark: Span,
    /// The innermost schema or declaration that the remark's tag names. For the tag
    /// `plant.pipe.bore`, where `bore` is an attribute, it is the entity `pipe`.
    pub owner: Owner,
    /// The dot-separated parts of the tag that follow the name of `owner`. For the tag
    /// `plant.pipe.bore.__note`, where `owner` is `pipe`, they are `bore` and `__note`.
    pub rest: Vec<String>,
}

/// The result of looking up a remark tag, which is the quoted name in a comment such as
/// `(*"plant.pipe" ... *)`.
enum Target {
    Subject(Subject, RemarkKind),
    /// The remark's tag names something that exists, but the resolved schema has nowhere to store
    /// the remark. For example, the tag names a declaration that is not imported.
    Elsewhere,
    /// One of the tag's dot-separated parts names nothing. The field is the index of that part,
    /// counted from the first part after the schema or declaration that was found.
    Unknown(usize),
}

impl Resolver<'_> {
    /// Appends the tagged remarks of all files to `remarks`, and returns their resolved tags. A
    /// tagged remark is an EXPRESS comment that names its subject, as in `(*"plant.pipe" ... *)`.
    /// Reports a warning for each tag whose subject does not exist.
    pub(super) fn tagged_remarks(&mut self, remarks: &mut Vec<Remark>) -> Vec<Tag> {
        let mut tags = Vec::new();
        for (file, parsed) in (0..).zip(self.report.files) {
            for range in &parsed.remarks {
                let written = &parsed.source.text()[range.clone()];
                let Some(tag) = remark_tag(written) else { continue };
                let remark = Span { file, start: range.start as u32, end: range.end as u32 };
                let parts: Vec<&str> = tag.split('.').collect();
                let readings = self.readings(remark, &parts);
                let mut targets = readings.iter().map(|&(owner, rest)| self.target(owner, rest));
                let known = targets.position(|it| !matches!(it, Target::Unknown(_)));
                let Some((owner, rest)) = known.map(|at| readings[at]) else {
                    self.report_tag(remark, tag, &readings);
                    continue;
                };
                if let Target::Subject(subject, kind) = self.target(owner, rest) {
                    remarks.push(Remark {
                        subject,
                        kind,
                        text: remark_content(written).to_owned(),
                    });
                }
                tags.push(Tag { remark, owner, rest: rest.iter().map(|&it| it.into()).collect() });
            }
        }
        tags
    }

    /// Returns the possible interpretations of a tag, best first. There can be several, because a
    /// tag may start with the name of a schema, or with any name that is visible where the remark
    /// stands.
    ///
    /// Each interpretation is a schema or declaration, paired with the parts of the tag that are
    /// still to be looked up inside it.
    fn readings<'t>(&self, remark: Span, parts: &'t [&'t str]) -> Vec<(Owner, &'t [&'t str])> {
        let scopes = self.scopes;
        let mut readings = Vec::new();
        if let Some(schema) = scopes.schema_named(parts[0]) {
            readings.push(self.descend(Owner::Schema(schema), &parts[1..]));
        }
        let in_file = self.report.files[remark.file as usize].tree.schemas.iter();
        let around = in_file.clone().rfind(|it| it.name.span.start < remark.start);
        let around = around.or(in_file.clone().next());
        if let Some(schema) = around.and_then(|it| scopes.schema_named(&it.name.text)) {
            let mut owners = vec![Owner::Schema(schema)];
            let mut inner = Some(schema);
            let contains_remark = |id: &&DeclarationId| {
                let span = scopes.declared[**id].ast.span;
                span.file == remark.file && (span.start..span.end).contains(&remark.start)
            };
            while let Some(&id) =
                inner.and_then(|it| scopes.scopes[it].names.values().find(contains_remark))
            {
                owners.push(Owner::Declaration(id));
                inner = scopes.declared[id].inner;
            }
            readings.extend(owners.into_iter().rev().map(|it| self.descend(it, parts)));
        }
        readings
    }

    /// Resolves the leading `parts` of a dotted name. The first part is looked up in `owner`, and
    /// each later part in the declaration just found. Stops at the first part that names no
    /// declaration. Returns the last declaration found (or `owner` if there is none), and the
    /// remaining parts.
    fn descend<'t>(&self, owner: Owner, parts: &'t [&'t str]) -> (Owner, &'t [&'t str]) {
        let scopes = self.scopes;
        let inner = parts.first().map(|it| it.to_ascii_lowercase()).and_then(|key| match owner {
            Owner::Schema(schema) => scopes.lookup(schema, &key),
            Owner::Declaration(id) => {
                scopes.scopes[scopes.declared[id].inner?].names.get(&key).copied()
            }
        });
        inner.map_or((owner, parts), |id| self.descend(Owner::Declaration(id), &parts[1..]))
    }

    fn target(&self, owner: Owner, rest: &[&str]) -> Target {
        let suffix = rest.last().and_then(|it| it.strip_prefix("__"));
        let names = &rest[..rest.len() - usize::from(suffix.is_some())];
        let kind = match suffix.map(str::to_ascii_lowercase).as_deref() {
            None => RemarkKind::Definition,
            Some("note") => RemarkKind::Note,
            Some("example") => RemarkKind::Example,
            Some(other) => RemarkKind::Other(other.to_owned()),
        };
        let id = match owner {
            Owner::Schema(_) if !names.is_empty() => return Target::Unknown(0),
            Owner::Schema(schema) if schema == self.scopes.roots[0] => {
                return Target::Subject(Subject::Schema, kind);
            }
            Owner::Schema(_) => return Target::Elsewhere,
            Owner::Declaration(id) => id,
        };
        let Some(subject) = self.items[id].map(|it| it.subject()) else { return Target::Elsewhere };
        match names {
            [] => Target::Subject(subject, kind),
            [first, ..] if first.to_ascii_lowercase().starts_with("self\\") => {
                let found = self.redeclaration(id, subject, &first["self\\".len()..], &names[1..]);
                match (found, &names[1..]) {
                    (Some(attribute), _) => Target::Subject(attribute, kind),
                    // The entity does not redeclare `name`, so look it up as an ordinary member.
                    // ISO's schemas write `SELF\supertype.name` even for an attribute that is only
                    // inherited.
                    (None, [name]) => self.member(id, subject, name, kind),
                    (None, _) => Target::Unknown(0),
                }
            }
            [name] => self.member(id, subject, name, kind),
            [name, ..] => {
                Target::Unknown(subject.member_named(&self.schema, name).map_or(0, |_| 1))
            }
        }
    }

    /// Looks up `name`, one part of a remark tag, among the members of the declaration `id`, such
    /// as its attributes and rules. `subject` is the same declaration in the resolved schema.
    ///
    /// If `name` is a rule's label, it may have the prefix `wr:`, `ur:` or `ip:`, as it does in
    /// ISO's schemas.
    fn member(&self, id: DeclarationId, subject: Subject, name: &str, kind: RemarkKind) -> Target {
        let schema = &self.schema;
        let label = name.split_once(':').map(|(_, label)| label);
        let name = label.unwrap_or(name);
        let is_named = |it: &Subject| {
            it.name(schema).eq_ignore_ascii_case(name) && (label.is_none() || it.is_rule())
        };
        if let Some(member) = subject.members(schema).into_iter().find(is_named) {
            return Target::Subject(member, kind);
        }
        let key = name.to_ascii_lowercase();
        let is_informal_rule = key.strip_prefix("ip").is_some_and(|it| it.parse::<u32>().is_ok());
        let is_inherited = matches!(subject, Subject::Named(Named::Entity(entity))
            if schema.attribute_named(entity, name).is_some());
        let is_result = key == "return" && matches!(subject, Subject::Algorithm(_));
        if is_informal_rule || is_inherited || is_result {
            let name = if is_result { "Returns" } else { name };
            let is_main = kind == RemarkKind::Definition;
            return Target::Subject(
                subject,
                if is_main { RemarkKind::Labelled(name.into()) } else { kind },
            );
        }
        let variables = Mentions::of(self.scopes.declared[id].ast).variables;
        if variables.iter().any(|it| it.key() == key) {
            Target::Elsewhere
        } else {
            Target::Unknown(0)
        }
    }

    /// Finds the attribute that the entity `id` redeclares as `SELF\supertype.name`. `names` is
    /// either `[name]` or empty. If it is empty, the search succeeds only if the entity redeclares
    /// exactly one attribute of `supertype`.
    fn redeclaration(
        &self,
        id: DeclarationId,
        subject: Subject,
        supertype: &str,
        names: &[&str],
    ) -> Option<Subject> {
        let DeclarationKind::Entity(entity) = &self.scopes.declared[id].ast.kind else {
            return None;
        };
        let attributes = entity.attributes.iter().zip(subject.members(&self.schema));
        let mut matching = attributes.filter(|(it, _)| match names {
            [] => it.name.entity.as_ref().is_some_and(|it| it.text.eq_ignore_ascii_case(supertype)),
            [name] => it.name.entity.is_some() && it.name.name.text.eq_ignore_ascii_case(name),
            _ => false,
        });
        let (_, first) = matching.next()?;
        matching.next().is_none().then_some(first)
    }

    /// Warns that `tag` names nothing. `readings` are the possible interpretations of the tag. The
    /// message describes the interpretation that has the fewest parts left unresolved.
    fn report_tag(&mut self, remark: Span, tag: &str, readings: &[(Owner, &[&str])]) {
        let Some(&(owner, rest)) = readings.iter().min_by_key(|(_, rest)| rest.len()) else {
            return;
        };
        let Target::Unknown(index) = self.target(owner, rest) else { return };
        let scopes = self.scopes;
        let (owner_name, names): (&str, Vec<&str>) = match owner {
            Owner::Schema(schema) => {
                let names = scopes.visible(schema, |_| true);
                let own_name = scopes.schemas[schema].name.text.as_str();
                (own_name, names.chain([own_name]).collect())
            }
            Owner::Declaration(_) if index > 0 => (rest[index - 1], Vec::new()),
            Owner::Declaration(id) => {
                let members =
                    self.items[id].iter().flat_map(|it| it.subject().members(&self.schema));
                (
                    &scopes.declared[id].ast.name.text,
                    members.map(|it| it.name(&self.schema)).collect(),
                )
            }
        };
        // Choose the name to show in the message. The tag `SELF\supertype.name` is split at its dot
        // into two parts. If the lookup failed at `SELF\supertype`, show `name`.
        let index = if rest[index].contains('\\') { rest.len().min(index + 2) - 1 } else { index };
        let name = rest[index].rsplit(':').next().unwrap_or_default();
        let message =
            format!("the remark tag `{tag}` names nothing, because `{owner_name}` has no `{name}`");
        let similar = self.report.wants_suggestions().then(|| closest(name, names)).flatten();
        let start = remark.start + "(*\"".len() as u32;
        let span = Span { start, end: start + tag.len() as u32, ..remark };
        self.report.suggest(Code::UnknownRemarkTag, span, message, similar);
    }
}
