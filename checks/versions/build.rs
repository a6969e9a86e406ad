//! Writes a call of every accessor that the four IFC crates have.

#[path = "src/probes.rs"]
mod probes;

use std::path::Path;

fn main() -> std::io::Result<()> {
    let mut out = String::new();
    for name in ["ifc2x3", "ifc4", "ifc4x3", "ifc-common"] {
        let folder = format!("../../generated/{name}/src");
        println!("cargo::rerun-if-changed={folder}");
        let mut files = Vec::new();
        for entry in Path::new(&folder).read_dir()? {
            files
                .extend(Some(entry?.path()).filter(|it| it.to_string_lossy().contains("entities")));
        }
        files.sort();
        let code = files.iter().map(std::fs::read_to_string).collect::<Result<String, _>>()?;
        let name = name.replace('-', "_");
        out += &probes::table(&name.to_uppercase(), &format!("express_{name}"), &code);
    }
    std::fs::write(
        Path::new(&std::env::var_os("OUT_DIR").expect("cargo sets it")).join("probes.rs"),
        out,
    )
}
