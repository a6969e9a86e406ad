//! Checks that the schema has every rule, entity, attribute and type that its knowledge files (TOML
//! files of extra facts about the schema) mention.

use express_parser::schema::*;
use express_parser::tools::suggestion;

use super::Knowledge;
use crate::Declarer;

impl Knowledge {
    /// Checks that `schema` declares the names that these extra facts refer to, such as the names
    /// of rules and attributes. Returns an error message about the first name that is missing.
    pub(crate) fn check_names(&self, schema: &Schema) -> Result<(), String> {
        self.check_defects(schema)?;
        let exists = |name: &str| match name.contains('.') {
            true => schema.attribute_at(name).is_some(),
            false => schema.entity_named(name).is_some(),
        };
        let of_owners = self.owners.iter().filter(|it| !it.is_shared).flat_map(|it| it.names());
        let of_xml = self.xml.iter().filter(|it| !it.is_shared).flat_map(|it| it.names());
        if let Some(name) = of_owners.chain(of_xml).find(|it| !exists(it)) {
            return Err(format!(
                "`{name}` is named among the owners or in the XML binding of a knowledge file, but {} has no such entity or attribute",
                schema.name
            ));
        }
        let is_text = |name: &str| {
            schema.types.iter().any(|it| {
                it.name.eq_ignore_ascii_case(name)
                    && matches!(it.underlying, Underlying::Type(Type::String(..)))
            })
        };
        match self.identifiers.iter().find(|it| !is_text(&it.ty)) {
            Some(it) => {
                Err(format!("the identifier `{}` is not a string type of {}", it.ty, schema.name))
            }
            None => Ok(()),
        }
    }

    fn check_defects(&self, schema: &Schema) -> Result<(), String> {
        if self.defects.is_empty() {
            return Ok(());
        }
        let names =
            |it: Declarer| it.rules(schema).iter().map(move |rule| it.rule_name(schema, rule));
        let rules: Vec<String> = Declarer::all(schema).flat_map(names).collect();
        let is_unknown = |rule: &&String| !rules.iter().any(|it| it.eq_ignore_ascii_case(rule));
        let Some(rule) = self.defects.iter().map(|it| &it.rule).find(is_unknown) else {
            return Ok(());
        };
        let similar = suggestion(rule, rules.iter().map(String::as_str));
        Err(format!(
            "a knowledge file lists a defect of `{rule}`, which is not a rule of {}{similar}",
            schema.name
        ))
    }
}
