//! The library's part in `cargo xtask bench`: `read FILE`, `copy FROM TO` and `edit COUNT`.

use std::error::Error;

use express_ifc4::runtime::ReadOptions;
use express_ifc4::{IfcRelNests, IfcTank, Model};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        // Reading decodes every number and string, and resolves every reference.
        ["read", path] => println!("{} instances", Model::read(path)?.len()),
        ["copy", from, to] => {
            Model::read_with(from, &ReadOptions::new().any_schema(true))?.save(to)?
        }
        ["edit", count] => edit(count.parse()?)?,
        _ => return Err("usage: read FILE | copy FROM TO | edit COUNT".into()),
    }
    Ok(())
}

/// Nests ever more parts in one whole, and after each looks at inverses of both.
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
