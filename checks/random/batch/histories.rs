//! The part of the build script that prepares `tests/versions.rs`. It generates the common types of
//! random histories, and lists their accessors.

use std::error::Error;
use std::ops::Range;
use std::path::Path;

use express_codegen::Builder;
use express_codegen::tools::write_if_changed;
use express_random::history::{History, history};

/// Writes `histories.rs` into `folder`, with one call of the macro `history!` for each seed. The schemas,
/// mappings and models are written beside it, so that a person can read those of a failed test.
pub fn write(seeds: Range<u64>, folder: &Path) -> Result<(), Box<dyn Error>> {
    let mut calls = String::new();
    for seed in seeds {
        let history = history(seed);
        let write = |name: String, text: &str| {
            let path = folder.join(format!("history_{seed}_{name}"));
            write_if_changed(&path, text).map(|_| path)
        };
        let mut schemas = Vec::new();
        for version in &history.versions {
            schemas.push(write(format!("{}.exp", version.name), &version.schema)?);
            write(format!("{}.stp", version.name), &version.file())?;
        }
        let mut builder = Builder::new().versions(schemas);
        for (position, mapping) in history.mappings.iter().enumerate() {
            builder = builder.mapping(write(format!("mapping_{position}.toml"), mapping)?);
        }
        let code = builder.compile().map_err(|it| format!("history {seed}: {it}"))?.code();
        let path = write("types.rs".to_owned(), &code)?;
        calls += &format!(
            "history! {{ seed_{seed}, {seed}, {path:?},\n{}}}\n",
            accessors(&history, &code)
        );
    }
    write_if_changed(&folder.join("histories.rs"), calls)?;
    Ok(())
}

/// Lists the accessors in the generated `code`, one on each line, as in `Part3.field_7 = FIELD_7;`. The
/// last word is the constant for setting the attribute, if there is one.
fn accessors(history: &History, code: &str) -> String {
    let mut list = String::new();
    for declaration in code.split("pub struct Part").skip(1) {
        let number: String = declaration.chars().take_while(char::is_ascii_digit).collect();
        let constants = declaration.split_once("support::attributes!(").map(|it| it.1);
        let constants = constants.and_then(|it| it.split(");").next()).unwrap_or_default();
        for method in declaration.split("pub fn ").skip(1) {
            let name = method.split('(').next().unwrap_or_default();
            let body = method.split('}').next().unwrap_or_default();
            let constant = name.to_uppercase();
            if constants.contains(&format!(" {constant}:")) {
                list += &format!("Part{number}.{name} = {constant};\n");
            } else if body.contains("support::get_common(") || body.contains("support::inverse(") {
                list += &format!("Part{number}.{name};\n");
            }
        }
    }
    // A type may inherit the accessor for an attribute that its entity declares in the newest version.
    for attribute in &history.attributes {
        let accessor = format!("{}.{}", attribute.entity.replace("part_", "Part"), attribute.name);
        if !list.lines().any(|it| it.split([' ', ';']).next() == Some(&accessor)) {
            list += &format!("{accessor};\n");
        }
    }
    list
}
