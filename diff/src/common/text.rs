//! Writes the common schema as EXPRESS text.

use express_parser::ast::AggregateKind;
use express_parser::schema::*;

use super::attributes::{Attributes, CommonAttribute, Presence, Role};
use super::declarations::{CommonId, Declarations, free_name};
use super::inverses::CommonInverse;
use super::items::items;
use super::joining::{CommonType, OwnType};
use crate::names::same;

/// A select that no version declares. It holds the values that an attribute has in different
/// versions.
pub(super) struct AddedSelect {
    pub name: String,
    members: Vec<CommonId>,
}

struct Writer<'a> {
    attributes: &'a Attributes<'a>,
    declarations: &'a Declarations<'a>,
    added: Vec<AddedSelect>,
    out: String,
}

/// Returns the text of the common schema, and the selects that were added to it. The schema has
/// the name of the newest version.
pub(super) fn write(
    attributes: &Attributes,
    inverses: &[Vec<CommonInverse>],
) -> (String, Vec<AddedSelect>) {
    let declarations = &attributes.hierarchy.declarations;
    let mut writer = Writer { attributes, declarations, added: Vec::new(), out: String::new() };
    let newest = declarations.schema(declarations.versions.len() - 1);
    writer.remark(newest.remark.as_deref());
    writer.out += &format!("SCHEMA {};\n", newest.name);
    for id in declarations.ids() {
        let origins = declarations[id]
            .occurrences()
            .map(|(version, own)| declarations.schema(version).origin_of(own));
        writer.out.push('\n');
        writer.remark({ origins }.find_map(|it| it.remark.as_deref()));
        if declarations[id].is_entity() {
            writer.entity(id, &inverses[id.0]);
        } else {
            let underlying = writer.underlying(id);
            writer.out += &format!("TYPE {} = {underlying};\nEND_TYPE;\n", declarations[id].name);
        }
    }
    for AddedSelect { name, members } in &writer.added {
        let members = names(declarations, members).join(", ");
        writer.out += &format!("\nTYPE {name} = SELECT ({members});\nEND_TYPE;\n");
    }
    (writer.out + "END_SCHEMA;\n", writer.added)
}

fn names<'a>(declarations: &'a Declarations, ids: &[CommonId]) -> Vec<&'a str> {
    ids.iter().map(|&it| declarations[it].name.as_str()).collect()
}

impl Writer<'_> {
    fn remark(&mut self, remark: Option<&str>) {
        if let Some(text) = remark {
            self.out += &format!("(* {} *)\n", text.replace("(*", "( *").replace("*)", "* )"));
        }
    }

    fn underlying(&mut self, id: CommonId) -> String {
        let declarations = self.declarations;
        let hierarchy = self.attributes.hierarchy;
        let mut types = Vec::new();
        for (version, own) in declarations[id].occurrences() {
            let Named::Type(own) = own else { continue };
            let (keyword, list) = match &declarations.schema(version)[own].underlying {
                Underlying::Type(ty) => {
                    types.push(OwnType { version, ty });
                    continue;
                }
                Underlying::Select(_) => {
                    ("SELECT", names(declarations, &hierarchy.members[id.0]).join(", "))
                }
                Underlying::Enumeration(_) => {
                    let all = items(declarations, id).into_iter().map(|it| it.name);
                    ("ENUMERATION", all.collect::<Vec<_>>().join(", "))
                }
            };
            return match keyword {
                _ if list.is_empty() => format!("EXTENSIBLE {keyword}"),
                "SELECT" => format!("SELECT ({list})"),
                _ => format!("ENUMERATION OF ({list})"),
            };
        }
        self.type_text(&hierarchy.join_underlying(&types))
    }

    fn type_text(&mut self, ty: &CommonType) -> String {
        match ty {
            CommonType::Declared(id) => self.declarations[*id].name.clone(),
            CommonType::Simple(keyword) => (*keyword).to_owned(),
            CommonType::Aggregate { kind, has_optional_elements, element } => {
                let bounds = if *kind == AggregateKind::Array { " [0:?]" } else { "" };
                let optional = if *has_optional_elements { "OPTIONAL " } else { "" };
                format!("{}{bounds} OF {optional}{}", kind.keyword(), self.type_text(element))
            }
            CommonType::Either(members) => {
                if let Some(select) = self.added.iter().find(|it| it.members == *members) {
                    return select.name.clone();
                }
                let is_taken = |name: &str| {
                    let declared = self.declarations.all.iter().map(|it| &it.name);
                    declared.chain(self.added.iter().map(|it| &it.name)).any(|it| same(it, name))
                };
                let name = free_name(
                    &names(self.declarations, members).join("_or_"),
                    "select",
                    is_taken,
                    |_| false,
                );
                self.added.push(AddedSelect { name: name.clone(), members: members.clone() });
                name
            }
        }
    }

    fn entity(&mut self, id: CommonId, inverses: &[CommonInverse]) {
        let Writer { attributes, declarations, .. } = *self;
        let own = attributes.own_entities(id);
        self.out += &format!("ENTITY {}", declarations[id].name);
        if own.iter().all(|it| declarations.schema(it.version)[it.id].is_abstract) {
            self.out += " ABSTRACT SUPERTYPE";
        }
        let supertypes = names(declarations, &attributes.hierarchy.supertypes[id.0]);
        if !supertypes.is_empty() {
            self.out += &format!(" SUBTYPE OF ({})", supertypes.join(", "));
        }
        self.out += ";\n";
        let (derived, explicit): (Vec<usize>, Vec<usize>) = attributes.declared[id.0]
            .iter()
            .partition(|&&it| attributes.all[it].presence == Presence::Derived);
        explicit.into_iter().for_each(|it| self.attribute(it));
        self.out += if derived.is_empty() { "" } else { "DERIVE\n" };
        derived.into_iter().for_each(|it| self.attribute(it));
        self.out += if inverses.is_empty() { "" } else { "INVERSE\n" };
        inverses.iter().for_each(|it| self.inverse(it));
        self.out += "END_ENTITY;\n";
    }

    /// Writes an attribute. A derived attribute has no expression here, because each version's own
    /// code computes it.
    fn attribute(&mut self, position: usize) {
        let Writer { attributes, declarations, .. } = *self;
        let CommonAttribute { owner, name, presence, ty, role, .. } = &attributes.all[position];
        let remark = attributes.own_entities(*owner).into_iter().find_map(|own| {
            let id = *attributes.bindings(position).get(&own)?;
            declarations.schema(own.version)[id].remark.as_deref()
        });
        self.remark(remark);
        if let Role::Redeclares(original) = role {
            self.out += &format!("SELF\\{}.", declarations[attributes.all[*original].owner].name);
        }
        let ty = self.type_text(ty);
        self.out += &match presence {
            Presence::Required => format!("{name} : {ty};\n"),
            Presence::Optional => format!("{name} : OPTIONAL {ty};\n"),
            Presence::Derived => format!("{name} : {ty} := ?;\n"),
        };
    }

    fn inverse(&mut self, inverse: &CommonInverse) {
        let Writer { attributes, declarations, .. } = *self;
        let CommonInverse { owner, name, definition, is_single, redeclares, .. } = inverse;
        let remark = attributes.own_entities(*owner).into_iter().find_map(|own| {
            let schema = declarations.schema(own.version);
            schema[schema.attribute_named(own.id, name)?].remark.as_deref()
        });
        self.remark(remark);
        if let Some(first) = redeclares {
            self.out += &format!("SELF\\{}.", declarations[*first].name);
        }
        let aggregate = match (is_single, definition.is_bag) {
            (true, _) => "",
            (false, true) => "BAG OF ",
            (false, false) => "SET OF ",
        };
        let referrer = &declarations[definition.referrer].name;
        let via = &attributes.all[definition.via];
        self.out += &format!(
            "{name} : {aggregate}{referrer} FOR {}.{};\n",
            declarations[via.owner].name, via.name
        );
    }
}
