//! Checks the descriptions (the documentation texts) that are read for a schema. They are compared
//! with the tagged remarks in ISO's schemas, which are comments that name what they describe, and
//! with the official IFC documentation pages and their URLs.

use anyhow::{Context, Result, ensure};
use express_lower::Knowledge;
use express_lower::descriptions::{Descriptions, Provenance, Sources, Subject};
use express_parser::code::RemarkKind;
use express_parser::schema::{AttributeId, EntityId, Named, Schema};
use express_parser::{Code, Loader};
use express_schemas::Catalog;

use crate::corpus::Corpus;

/// Checks the 1,138 tagged remarks of ISO 10303-50. A tagged remark is an EXPRESS comment whose tag
/// names the part of the schema that it describes. The tags of 11 remarks name nothing in the
/// schema, and these must be reported. Every other remark must become a description.
pub fn tags(corpus: &Corpus) -> Result<String> {
    let schema = Loader::new()
        .file(corpus.folder.join("data/docs/mathematical_functions_schema.exp"))
        .search(corpus.folder.join("schemas/library"))
        .load()?;
    let attached =
        schema.internals.remarks.iter().filter(|it| it.kind != RemarkKind::Untagged).count();
    let reported: Vec<_> = schema
        .warnings
        .iter()
        .filter(|it| it.code() == Code::UnknownRemarkTag)
        .map(|it| it.message())
        .collect();
    ensure!(
        (attached, reported.len()) == (1_127, 11),
        "{attached} tagged remarks describe something, and these are reported: {reported:#?}"
    );
    Ok(format!("{attached} describe a part of the schema, and {} are reported", reported.len()))
}

/// Reads IFC4X3 with its official Markdown pages, and requires descriptions of all 876 entities and
/// of at least 1,840 attributes.
///
/// About 140 attributes have a heading but no text in those pages. So an attribute also counts as
/// described if this project ships a summary of it.
pub fn pages(corpus: &Corpus) -> Result<String> {
    let (schema, knowledge) = published(corpus, "ifc4x3")?;
    let sources =
        Sources { folders: &[corpus.folder.join("data/docs/ifc4x3")], has_remarks: false };
    let all = Descriptions::read(&schema, &knowledge, &sources)?;
    let has_page = |it: &Subject| all.of(*it).is_some_and(|it| it.provenance == Provenance::Page);
    let entities =
        EntityId::all(&schema).map(Named::Entity).map(Subject::Named).filter(has_page).count();
    let attributes = || AttributeId::all(&schema).map(Subject::Attribute);
    let described = attributes().filter_map(|it| all.of(it)).count();
    let from_pages = attributes().filter(has_page).count();
    let counts = format!(
        "{entities} entities and {described} attributes are described, {from_pages} of the attributes by a page"
    );
    ensure!(entities == 876 && described >= 1_840 && from_pages >= 1_713, "only {counts}");
    Ok(counts)
}

/// Requires every entity and type of the three IFC releases to link to the right official
/// documentation page. `addresses.tsv` lists the expected URLs.
pub fn addresses(corpus: &Corpus) -> Result<String> {
    let table = std::fs::read_to_string(corpus.folder.join("data/docs/addresses.tsv"))?;
    let rows: std::collections::BTreeSet<&str> = table.lines().skip(1).collect();
    let mut count = 0;
    let mut wrong = Vec::new();
    for release in ["ifc2x3", "ifc4", "ifc4x3"] {
        let (schema, knowledge) = published(corpus, release)?;
        let all =
            Descriptions::read(&schema, &knowledge, &Sources { folders: &[], has_remarks: false })?;
        for subject in Subject::declarations(&schema) {
            let Subject::Named(named) = subject else { continue };
            let address = all.address(named).unwrap_or("none");
            let row = format!("{release}\t{}\t{address}", schema.name_of(named));
            count += 1;
            wrong.extend((!rows.contains(row.as_str())).then_some(row));
        }
    }
    ensure!(wrong.is_empty(), "{} addresses are wrong:\n{}", wrong.len(), wrong.join("\n"));
    ensure!(
        count == rows.len(),
        "the table has {} addresses, but the schemas have {count}",
        rows.len()
    );
    Ok(format!("all {count} agree with the table"))
}

/// Loads the IFC release called `name`, such as `ifc4x3`. Also returns its `Knowledge`: the facts
/// about the release that ship with this project and are not in the EXPRESS text.
fn published(corpus: &Corpus, name: &str) -> Result<(Schema, Knowledge)> {
    let catalog = Catalog::built_in()?;
    let entry = catalog.entry(name).with_context(|| format!("the manifest lacks {name}"))?;
    let schema = Loader::new().file(corpus.folder.join("schemas/ifc").join(&entry.file)).load()?;
    Ok((schema, catalog.knowledge_with_descriptions(entry)?))
}
