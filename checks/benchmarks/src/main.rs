//! A program that `cargo xtask bench` runs in order to time calls of the project's libraries.
//!
//! Its commands are `read FILE`, `copy FROM TO`, `step FILE...`, `each FILE...`, `edit COUNT`,
//! `transactions FILE`, `churn COUNT FILE`, `ifc-read FILE`, `ifc-walk FILE`, `ifc4-walk FILE` and
//! `ifc-edit COUNT`.

mod ifc;
mod transactions;

use express_runtime::{AnyModel, ReadOptions};
use express_schemas::{Catalog, Finder};
use std::collections::HashMap;
use std::error::Error;
use std::path::Path;
use std::time::Instant;

use express_ifc4::{IfcRelNests, IfcTank, Model};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        // Reading decodes every number and string, and resolves every reference.
        ["read", path] => println!("{} instances", Model::read(path)?.len()),
        ["copy", from, to] => {
            let schemas = [
                express_ifc2x3::Schema.into(),
                express_ifc4::Schema.into(),
                express_ifc4x3::Schema.into(),
            ];
            AnyModel::open(from, &schemas)?.save(to)?
        }
        ["step", ref paths @ ..] => {
            paths.iter().try_for_each(|it| express_step::Model::read(it).map(drop))?
        }
        ["ifc-read", path] => println!("{} instances", express_ifc::Model::read(path)?.len()),
        ["ifc-walk", path] => ifc::common::walk(path)?,
        ["ifc4-walk", path] => ifc::ifc4::walk(path)?,
        ["ifc-edit", count] => ifc::edit(count.parse()?)?,
        ["each", ref paths @ ..] => time_each(paths)?,
        ["edit", count] => edit(count.parse()?)?,
        ["transactions", path] => transactions::time(Model::read(path)?.into_any())?,
        ["churn", count, path] => {
            transactions::churn(Model::read(path)?.into_any(), count.parse()?)?
        }
        _ => {
            return Err(
                "usage: read FILE | copy FROM TO | step FILE... | each FILE... | edit COUNT \
                 | transactions FILE | churn COUNT FILE | ifc-read FILE | ifc-walk FILE \
                 | ifc4-walk FILE | ifc-edit COUNT"
                    .into(),
            );
        }
    }
    Ok(())
}

/// Prints the seconds that each file takes to read and validate, once its schema is loaded.
fn time_each(paths: &[&str]) -> Result<(), Box<dyn Error>> {
    let catalog = Catalog::built_in()?;
    let finder = Finder::new(Path::new("schemas"));
    let mut schemas = HashMap::new();
    let options = ReadOptions::new().any_schema(true);
    for path in paths {
        let header = Model::read_with(path, &options)?.header().clone();
        let entry = catalog
            .choose(&header.schema_identifiers().collect::<Vec<_>>())?
            .ok_or("an unknown schema")?
            .entry;
        if !schemas.contains_key(&entry.name) {
            let loader = express_engine::Loader::new()
                .source(finder.find(entry)?.ok_or("an absent schema")?);
            schemas.insert(
                &entry.name,
                [express_engine::tools::load_with(
                    loader,
                    &catalog.knowledge(entry)?,
                    express_engine::tools::Rewrites::All,
                )?],
            );
        }
        let start = Instant::now();
        AnyModel::open_with(path, &schemas[&entry.name], &options)?.validate();
        println!("{}", start.elapsed().as_secs_f64());
    }
    Ok(())
}

/// Adds `count` parts to one assembly. After each addition it reads the inverse attribute `nests`
/// of both the new part and the assembly.
fn edit(count: usize) -> Result<(), Box<dyn Error>> {
    let mut model = Model::new();
    let whole = model.create(IfcTank::new("whole"))?;
    for _ in 0..count {
        let part = model.create(IfcTank::new("part"))?;
        model.create(IfcRelNests::new("nest", whole, [part]))?;
        assert_eq!((model.get(part)?.nests().len(), model.get(whole)?.nests().len()), (1, 0));
    }
    assert_eq!(model.get(whole)?.is_nested_by().len(), count);
    Ok(())
}
