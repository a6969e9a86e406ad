//! Searches for declarations by name, and for the attributes that can refer to an entity.

use express_parser::tools::{fits_pattern, single_line};

use super::lookup::Outline;
use super::records::Entity;

impl Outline {
    /// Returns a line with the kind and name of each declaration that matches `pattern`. `*`
    /// matches any run of characters. A pattern without `*` matches any part of a name.
    ///
    /// ```
    /// let text = "SCHEMA s; ENTITY hose; END_ENTITY; TYPE hose_size = REAL; END_TYPE; END_SCHEMA;";
    /// let outline = express_diff::Outline::of(&express_parser::Loader::new().text("s.exp", text).load()?);
    /// assert_eq!(outline.list("*size"), "TYPE       hose_size\n");
    /// # Ok::<(), express_diff::Error>(())
    /// ```
    pub fn list(&self, pattern: &str) -> String {
        let pattern =
            if pattern.contains('*') { pattern.to_owned() } else { format!("*{pattern}*") };
        let entities = self.entities.iter().map(|it| ("entity", &it.name));
        let types = self.types.iter().map(|it| ("type", &it.name));
        let all = entities
            .chain(types)
            .chain(self.algorithms.iter().map(|it| (it.kind.as_str(), &it.name)));
        let line = |(kind, name): (&str, &String)| {
            single_line(&format!("{:11}{name}", kind.to_ascii_uppercase())) + "\n"
        };
        all.filter(|(_, name)| fits_pattern(&pattern, name)).map(line).collect()
    }

    /// Returns a table row for each explicit attribute that can refer to an instance of `entity`. A
    /// row has two cells: the attribute's name as `Entity.attribute`, and the attribute's type.
    pub(super) fn referrers(&self, entity: &Entity) -> Vec<Vec<String>> {
        let mut rows = Vec::new();
        for owner in &self.entities {
            for attribute in
                owner.attributes.iter().filter(|it| it.derived.is_none() && it.inverse_of.is_none())
            {
                if self.can_hold(&attribute.ty.name, &entity.name, &mut Vec::new()) {
                    rows.push(vec![
                        format!("{}.{}", owner.name, attribute.name),
                        attribute.ty.to_string(),
                    ]);
                }
            }
        }
        rows
    }

    /// Returns whether a value of the type `place` can be or contain an instance of `entity`.
    /// `seen` lists the defined types already visited, because a type can contain itself.
    fn can_hold<'a>(&'a self, place: &'a str, entity: &str, seen: &mut Vec<&'a str>) -> bool {
        let Some(defined) = self.defined(place).filter(|_| !seen.contains(&place)) else {
            return self.is_a(entity, place);
        };
        seen.push(place);
        let mut inner =
            defined.members.iter().flatten().chain(defined.underlying.iter().map(|it| &it.name));
        inner.any(|it| self.can_hold(it, entity, seen))
    }
}
