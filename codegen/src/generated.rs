use express_parser::Diagnostic;
use express_parser::schema::Schema;

use crate::emit::{Code, Module, ModuleKind};
use express_diff::Outline;

/// A schema compiled to Rust.
pub struct Generated {
    pub(crate) lowered: express_lower::Lowered,
    pub(crate) code: Code,
    pub(crate) left_out: Vec<String>,
    pub(crate) uncompiled: Vec<String>,
}

impl Generated {
    /// The code as one file, for `include!` or as a module.
    pub fn code(&self) -> String {
        let Code { header, lints, root, modules, packs, .. } = &self.code;
        let exports = "#[allow(unused_imports)]\npub use self::generated_code::*;\n";
        let root = root.replace("&tables::", "&generated_code::tables::");
        let mut out =
            format!("{header}\n{exports}\n{root}\n#[allow(\n{lints})]\nmod generated_code {{\n");
        push_indented(&mut out, "use super::{Model, Schema};", 1);
        push_indented(&mut out, &self.code.exports(), 1);
        modules.iter().for_each(|module| push_module(&mut out, module, 1));
        for pack in packs {
            push_indented(&mut out, &format!("\npub mod {} {{", pack.name), 1);
            push_indented(&mut out, &pack.head, 2);
            pack.modules.iter().for_each(|module| push_module(&mut out, module, 2));
            push_indented(&mut out, "}", 1);
        }
        out + "}\n"
    }

    /// The XML Schema of the schema's models, in the newer layout of ISO 10303-28.
    ///
    /// ```
    /// let text = "SCHEMA shapes; ENTITY circle; radius : REAL; END_ENTITY; END_SCHEMA;";
    /// let xsd = express_codegen::Builder::new().text("shapes.exp", text).compile()?.xsd();
    /// assert!(xsd.contains(r#"<xs:attribute name="radius" type="xs:double" use="optional"/>"#));
    /// # Ok::<(), express_codegen::Error>(())
    /// ```
    pub fn xsd(&self) -> String {
        express_parser::tools::with_deep_stack(|| crate::xsd::write(&self.lowered))
    }

    /// The resolved schema.
    pub fn schema(&self) -> &Schema {
        &self.lowered.schema
    }

    /// Problems that did not stop compilation.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.lowered.schema.warnings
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
        Outline::of(&self.lowered.schema)
    }
}

fn push_module(out: &mut String, Module { kind, imports, items }: &Module, depth: usize) {
    let visibility = match kind {
        _ if kind.is_public() => "pub ",
        ModuleKind::Tables => "pub(super) ",
        _ => "",
    };
    push_indented(out, &format!("\n{visibility}mod {} {{", kind.name()), depth);
    push_indented(out, &format!("//! {}.\n\n{imports}", kind.summary()), depth + 1);
    for item in items {
        out.push('\n');
        push_indented(out, &item.text, depth + 1);
    }
    push_indented(out, "}", depth);
}

fn push_indented(out: &mut String, text: &str, depth: usize) {
    let indent = "    ".repeat(depth);
    for line in text.lines() {
        out.push_str(if line.is_empty() { "" } else { &indent });
        out.push_str(line);
        out.push('\n');
    }
}

impl std::fmt::Debug for Generated {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Generated({})", self.lowered.schema.name)
    }
}
