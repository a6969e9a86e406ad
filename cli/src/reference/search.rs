//! Writes `search.js`: the index of all names, followed by the script that searches it.
//!
//! The index is a script and not a JSON file, because a page that is opened from disk may not fetch
//! other files.

use express_common::shortened;

use super::addresses::Address;
use super::declaration::Declaration;
use super::prose::summary;
use super::site::Site;

/// The most characters of a summary that a search result shows.
const MAX_SUMMARY_CHARS: usize = 140;

pub fn script(site: &Site) -> String {
    let (schema, addresses) = (site.schema, &site.addresses);
    let mut entries = String::new();
    for &declaration in &addresses.sorted {
        // Each attribute, rule or item in the search index is a JSON array. `search.js` expects its
        // elements in this order.
        let member = |name: &str, noun: &str, address: Address| {
            serde_json::json!([name, noun, address.anchor])
        };
        let mut members = Vec::new();
        if let Declaration::Entity(id) = declaration {
            let own = schema[id].attributes.iter().copied();
            members.extend(
                own.map(|it| member(&schema[it].name, "attribute", addresses.attribute(it))),
            );
        }
        let items = declaration.items(schema).iter().enumerate();
        members.extend(items.map(|(at, it)| member(it, "item", addresses.item(declaration, at))));
        let labels = declaration.labels(schema).enumerate();
        members.extend(labels.map(|(at, it)| member(it, "rule", addresses.rule(declaration, at))));
        let entry = serde_json::json!([
            declaration.name(schema),
            declaration.noun(schema),
            addresses.file(declaration),
            shortened(&summary(site, declaration.subject()), MAX_SUMMARY_CHARS),
            members,
        ]);
        entries += &format!("{entry},\n");
    }
    format!("'use strict';\nconst DECLARATIONS = [\n{entries}];\n\n{}", include_str!("search.js"))
}
