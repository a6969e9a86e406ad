//! Prints a schema's tables as EXPRESS declarations, without rules or function bodies. When a user
//! writes rules or queries of their own, the names in them are resolved against this text.
//!
//! Entities, types and attributes are printed in the order of the tables, so that they get the same
//! ids when the text is parsed.

use super::entities::{Attribute, Source};
use super::ids::{EntityId, Named, TypeId};
use super::rules::Function;
use super::schema::Schema;
use super::types::{Bound, Kind, Type};

fn joined(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().collect::<Vec<_>>().join(", ")
}

impl Schema {
    pub(crate) fn interface(&self) -> String {
        let entities = 0..self.entities.len() as u16;
        let types = 0..self.types.len() as u16;
        let all = entities
            .map(|id| Named::Entity(EntityId(id)))
            .chain(types.map(|id| Named::Type(TypeId(id))));
        let mut text = format!("SCHEMA {};\n", self.name);
        let mut imports = Vec::new();
        for named in all {
            text += &match named {
                Named::Entity(id) => self.entity_declaration(id),
                Named::Type(id) => format!(
                    "TYPE {} = {}; END_TYPE;\n",
                    self.local_name(named),
                    self.type_text(&self.defined(id).underlying)
                ),
            };
            // If the declaration was imported from a schema `ORIGIN`, TYPEOF also lists it as
            // `ORIGIN.NAME`. To keep that name valid, a small schema `ORIGIN` is printed at the
            // end. Collect the names that it must contain.
            if let Some((origin, name)) = self.qualified_names(named)[0].split_once('.')
                && !origin.eq_ignore_ascii_case(self.name)
                && !name.contains('.')
            {
                imports.push((origin.to_owned(), format!("{} AS {name}", self.local_name(named))));
            }
        }
        for Function { name, signature, .. } in self.functions {
            text += &format!("FUNCTION {name} {signature}; END_FUNCTION;\n");
        }
        text += "END_SCHEMA;\n";
        imports.sort_by(|a, b| a.0.cmp(&b.0));
        for items in imports.chunk_by(|a, b| a.0 == b.0) {
            let origin = &items[0].0;
            text += &format!(
                "SCHEMA {origin}; USE FROM {} ({}); END_SCHEMA;\n",
                self.name,
                joined(items.iter().map(|(_, item)| item.clone()))
            );
        }
        text
    }

    /// Returns the name to use for an entity or type when the schema is printed as EXPRESS. This is
    /// normally its name in Part 21 files. If that name belongs to another declaration, the result
    /// is made unique with the id, as in `point_hidden_12`.
    fn local_name(&self, named: Named) -> String {
        let keyword = self.keyword(named);
        let own = self.name_of(named);
        let (Named::Entity(EntityId(id)) | Named::Type(TypeId(id))) = named;
        match self.lookup().named(&keyword) == Some(named) && !keyword.contains('.') {
            true if keyword.eq_ignore_ascii_case(own) => own.to_owned(),
            true => keyword,
            false => format!("{own}_hidden_{id}"),
        }
    }

    fn entity_declaration(&self, id: EntityId) -> String {
        let entity = self.entity(id);
        let name = |id| self.local_name(Named::Entity(id));
        let mut text = format!("ENTITY {}", name(id));
        if !entity.supertypes.is_empty() {
            text +=
                &format!(" SUBTYPE OF ({})", joined(entity.supertypes.iter().copied().map(name)));
        }
        text += ";";
        let mut clause = "";
        for attribute in entity.attributes {
            let ty = self.type_text(&attribute.ty);
            let (own, rest) = match attribute.source {
                Source::Required | Source::Optional => ("", ty),
                Source::Derived(_) => (" DERIVE", format!("{ty} := ?")),
                Source::Inverse(_, via) => {
                    (" INVERSE", format!("{ty} FOR {}.{}", name(via.0), self.attribute(via).name))
                }
            };
            let opening = if std::mem::replace(&mut clause, own) == own { "" } else { own };
            text += &format!("{opening} {} : {rest};", self.attribute_name(attribute));
        }
        text + " END_ENTITY;\n"
    }

    fn attribute_name(&self, attribute: &Attribute) -> String {
        let Some(original) = attribute.original else { return attribute.name.to_owned() };
        let owner = self.local_name(Named::Entity(original.0));
        let first = self.attribute(original).name;
        let renamed = if first == attribute.name {
            String::new()
        } else {
            format!(" RENAMED {}", attribute.name)
        };
        format!("SELF\\{owner}.{first}{renamed}")
    }

    fn type_text(&self, ty: &Type) -> String {
        let bound =
            |bound| if let Bound::At(value) = bound { value.to_string() } else { "?".to_owned() };
        match *ty {
            Type::Entity(id) => self.local_name(Named::Entity(id)),
            Type::Defined(id) => self.local_name(Named::Type(id)),
            Type::Aggregate(many) if many.kind == Kind::Any => {
                format!("AGGREGATE OF {}", self.type_text(&many.element))
            }
            Type::Aggregate(many) => {
                let low = bound(many.low);
                let high = bound(many.high);
                format!(
                    "{} [{low}:{high}] OF {}",
                    many.kind.keyword(),
                    self.type_text(&many.element)
                )
            }
            Type::Enumeration([]) | Type::Select([]) => format!("EXTENSIBLE {}", self.describe(ty)),
            Type::Enumeration(items) => format!("ENUMERATION OF ({})", items.join(", ")),
            Type::Select(members) => {
                format!("SELECT ({})", joined(members.iter().map(|&it| self.local_name(it))))
            }
            _ => self.describe(ty),
        }
    }
}
