//! Compiles the test schemas. Some are faulty on purpose, so their warnings are not passed to cargo.

use express_codegen::tools::write_if_changed;
use express_codegen::{Builder, Error};

const OLD_YARD: &str = "schemas/versions/yard_1.exp";

fn main() -> Result<(), Error> {
    println!("cargo::rerun-if-changed=schemas");
    println!("cargo::rerun-if-changed=packs");
    let schema =
        |name: &str| Builder::new().file(format!("schemas/{name}.exp")).search("schemas/modules");
    let whole = [
        "semantics",
        "operators",
        "algorithms",
        "structure",
        "joins",
        "walks",
        "corners",
        "flow",
        "imports",
        "names",
        "limits",
        "logic",
        "redeclared",
        "negation",
        "deep_list",
        "references",
    ]
    .map(|name| (name, schema(name)));
    let special = [
        ("filtered", schema("structure").keep(["gadget"])),
        ("packed", schema("workshop").pack("packs/tidy")),
        ("trimmed", trimmed(schema("workshop"))),
        ("unruled", schema("structure").rules(false)),
        ("bindings", customised(schema("bindings"))),
        ("yard", yard()),
        ("works", works()),
        ("yard_structure", yard().structure_only(true)),
        (
            "depots",
            schema("versions/yard_2").layouts_of([OLD_YARD]).structure_only(true).keep(["crate"]),
        ),
    ];
    for (name, builder) in whole.into_iter().chain(special) {
        let path = std::path::Path::new(&std::env::var_os("OUT_DIR").expect("cargo sets it"))
            .join(format!("{name}.rs"));
        write_if_changed(&path, builder.compile()?.code())?;
    }
    Ok(())
}

fn yard() -> Builder {
    Builder::new()
        .versions([OLD_YARD, "schemas/versions/yard_2.exp"])
        .mapping("schemas/versions/yard.toml")
}

fn works() -> Builder {
    Builder::new()
        .versions([1, 2, 3].map(|it| format!("schemas/versions/works_{it}.exp")))
        .mapping("schemas/versions/works_1.toml")
        .mapping("schemas/versions/works_2.toml")
}

fn customised(builder: Builder) -> Builder {
    builder
        .rename("pnt", "Point")
        .rename("pnt.x_crd", "x")
        .derive("cn*", "Default")
        .project_rules("schemas/bindings_rules.exp")
}

fn trimmed(builder: Builder) -> Builder {
    builder
        .keep(["shelf", "tool"])
        .trim_selects(true)
        .structure_only(true)
        .alias("depot")
        .other_layout(["depot"], ["crate"])
}
