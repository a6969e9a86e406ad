//! Assigns a user's mapping file to a pair of neighbouring versions, and checks its names.

use express_parser::schema::Schema;
use express_parser::tools::suggestion;
use express_parser::{Source, ToolError as Error};

use crate::diff::decisions::{Decisions, Step};
use crate::names::same;

/// Reads the mapping file `source`, and adds it to one of `mappings`. Element `i` of `mappings`
/// leads from `schemas[i]` to `schemas[i + 1]`. The new file wins over those that are there already.
///
/// This fails if the file names an entity or an attribute that does not exist, since a misspelt
/// change of unit would otherwise go unnoticed.
pub fn add_mapping(
    mappings: &mut [Decisions],
    schemas: &[&Schema],
    source: &Source,
) -> Result<(), Error> {
    let file = source.name();
    let steps = Decisions::new().then(file, source.text())?.steps;
    for step in steps {
        let is = |name: &Option<String>, schema: &Schema| {
            name.as_ref().is_none_or(|it| same(it, &schema.name))
        };
        let fits = |&it: &usize| is(&step.from, schemas[it]) && is(&step.to, schemas[it + 1]);
        let [position] = (0..schemas.len() - 1).filter(fits).collect::<Vec<_>>()[..] else {
            let names: Vec<&str> = schemas.iter().map(|it| it.name.as_str()).collect();
            return Err(Error::Invalid(format!(
                "{file}: the keys `from` and `to` must name two neighbouring versions among {}",
                names.join(", ")
            )));
        };
        if let Some(problem) = unknown_name(&step, schemas[position], schemas[position + 1]) {
            return Err(Error::Invalid(format!("{file}: {problem}")));
        }
        mappings[position].steps.insert(0, step);
    }
    Ok(())
}

/// Describes the first name in the `[[entity]]` tables that the schemas do not have.
fn unknown_name(step: &Step, old: &Schema, new: &Schema) -> Option<String> {
    let no_entity = |schema: &Schema, name: &str| {
        let advice = suggestion(name, schema.entities.iter().map(|it| it.name.as_str()));
        schema
            .entity_named(name)
            .is_none()
            .then(|| format!("{} has no entity `{name}`{advice}", schema.name))
    };
    let no_attribute = |name: &String| {
        let known = || new.attributes.iter().map(|it| it.name.as_str());
        (!known().any(|it| same(it, name)))
            .then(|| format!("{} has no attribute `{name}`{}", new.name, suggestion(name, known())))
    };
    step.entity.iter().find_map(|table| {
        (table.name.listed().find_map(|it| no_entity(old, it)))
            .or_else(|| no_entity(new, table.becomes.as_ref()?))
            .or_else(|| table.set.keys().find_map(no_attribute))
    })
}
