//! The outlines and rule texts of the schemas that are compiled into the program.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::Path;

use express_codegen::Outline;
use express_parser::Loader;
use express_runtime::AnySchema;

use crate::failure::Failure;
use crate::library::{BuiltIn, Library, Program};

pub fn library() -> &'static Library {
    Library::new(crate::built_in::schemas(), Program::Express)
}

impl BuiltIn {
    /// Returns the description of the schema's structure that `diff` and `show` work on.
    ///
    /// It includes the text of the rules only if the schema's source file is found on disk, because
    /// that text is not compiled into the program.
    pub fn outline(&self, library: &Library) -> Outline {
        self.quoting_outline(library)
            .unwrap_or_else(|_| Outline::from_json(self.outline).expect("`gen` wrote it"))
    }

    fn quoting_outline(&self, library: &Library) -> Result<Outline, Failure> {
        Ok(Outline::of(&library.locate(Path::new(self.name))?.add_to(Loader::new()).load()?))
    }
}

/// Looks up the text of rules in built-in schemas, so that reports can quote them. Each schema's
/// file is searched for only once.
#[derive(Default)]
pub struct Quoter(RefCell<HashMap<&'static str, Option<Outline>>>);

impl Quoter {
    pub fn quote(&self, library: &Library, schema: &AnySchema, rule: &str) -> Option<String> {
        let built_in = library.built_in.iter().find(|it| it.schema == *schema)?;
        let mut known = self.0.borrow_mut();
        let outline =
            known.entry(built_in.name).or_insert_with(|| built_in.quoting_outline(library).ok());
        outline.as_ref()?.rule_text(rule).map(str::to_owned)
    }
}
