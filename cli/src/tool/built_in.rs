//! The schemas that are compiled into the program, and the search for their source files.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

use express_codegen::Outline;
use express_runtime::Schema;
use express_runtime::private::tables;

pub struct BuiltIn {
    name: &'static str,
    tables: fn() -> &'static tables::Schema,
    outline: &'static str,
}

const ALL: [BuiltIn; 4] = [
    BuiltIn {
        name: "ifc2x3",
        tables: express_ifc2x3::Schema::tables,
        outline: express_ifc2x3::OUTLINE,
    },
    BuiltIn { name: "ifc4", tables: express_ifc4::Schema::tables, outline: express_ifc4::OUTLINE },
    BuiltIn {
        name: "ifc4x3",
        tables: express_ifc4x3::Schema::tables,
        outline: express_ifc4x3::OUTLINE,
    },
    BuiltIn {
        name: "fp_nests",
        tables: express_fp_nests::Schema::tables,
        outline: express_fp_nests::OUTLINE,
    },
];

pub fn tables() -> Vec<express_runtime::AnySchema> {
    ALL.iter().map(|it| express_runtime::AnySchema::new((it.tables)(), None)).collect()
}

pub fn names() -> String {
    ALL.map(|built_in| built_in.name).join(", ")
}

/// The built-in schema that an argument names, unless it is a file.
pub fn named(argument: &Path) -> Option<&'static BuiltIn> {
    by_name(&argument.to_str().filter(|_| !argument.is_file())?.replace('-', "_"))
}

fn by_name(name: &str) -> Option<&'static BuiltIn> {
    ALL.iter().find(|it| {
        [it.name, (it.tables)().name()].iter().any(|known| known.eq_ignore_ascii_case(name))
    })
}

impl BuiltIn {
    /// With the text of its rules, if its source is found.
    pub fn outline(&self) -> Outline {
        self.source().map_or_else(
            || Outline::from_json(self.outline).expect("`gen` wrote it"),
            |(_, outline)| outline,
        )
    }

    /// The file that it was generated from, or one that says the same.
    pub fn source(&self) -> Option<(PathBuf, Outline)> {
        let declaration = format!("SCHEMA {}", (self.tables)().name());
        express_codegen::schema_files(Path::new("schemas")).into_iter().find_map(|path| {
            let source = express_parser::Source::read(&path).ok()?;
            let outline = source
                .text()
                .to_ascii_uppercase()
                .contains(&declaration)
                .then(|| Outline::read(&path))?
                .ok()?;
            (outline.to_json() == self.outline).then_some((path, outline))
        })
    }
}

/// Quotes the rules of built-in schemas, looking for each source once.
#[derive(Default)]
pub struct Quoter(RefCell<HashMap<String, Option<Outline>>>);

impl Quoter {
    pub fn quote(&self, schema: &str, rule: &str) -> Option<String> {
        let mut known = self.0.borrow_mut();
        let outline =
            known.entry(schema.to_owned()).or_insert_with(|| Some(by_name(schema)?.source()?.1));
        outline.as_ref()?.rule_text(rule).map(str::to_owned)
    }
}
