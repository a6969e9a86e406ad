use express_parser::Diagnostic;
use express_parser::schema::Schema;

use crate::emit::Code;
use express_diff::Outline;

/// A schema compiled to Rust.
pub struct Generated {
    pub(crate) schema: Schema,
    pub(crate) code: Code,
    pub(crate) left_out: Vec<String>,
    pub(crate) uncompiled: Vec<String>,
}

impl Generated {
    /// The code as one file, for `include!` or as a module.
    pub fn code(&self) -> String {
        let Code { header, root, modules, .. } = &self.code;
        let mut text = format!("{header}\n{root}");
        for module in modules {
            text += &format!("\n{}mod {} {{\n", module.attributes, module.name);
            for line in module.text.lines() {
                text.extend([if line.is_empty() { "" } else { "    " }, line, "\n"]);
            }
            text += "}\n";
        }
        text
    }

    /// The resolved schema.
    pub fn schema(&self) -> &Schema {
        &self.schema
    }

    /// Problems that did not stop compilation.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.schema.warnings
    }

    /// The rules that [`keep`](crate::Builder::keep) or [`rules`](crate::Builder::rules) left out.
    pub fn left_out(&self) -> &[String] {
        &self.left_out
    }

    /// The rules that reach a fault in the schema, and are reported as not evaluated when they do.
    pub fn uncompiled(&self) -> &[String] {
        &self.uncompiled
    }

    /// The schema's outline, for a later [`diff`](crate::diff::diff).
    pub fn outline(&self) -> Outline {
        Outline::of(&self.schema)
    }
}

impl std::fmt::Debug for Generated {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Generated({})", self.schema.name)
    }
}
