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
        let indented = |text: &str| -> String {
            text.lines()
                .flat_map(|line| [if line.is_empty() { "" } else { "    " }, line, "\n"])
                .collect()
        };
        let nested = |Module { kind, imports, items }: &Module| {
            let mut text = format!("//! {}.\n\n{imports}", kind.summary());
            items.iter().for_each(|item| text.extend(["\n", &item.text]));
            let visibility = match kind {
                _ if kind.is_public() => "pub ",
                ModuleKind::Tables => "pub(super) ",
                _ => "",
            };
            format!("\n{visibility}mod {} {{\n{}}}\n", kind.name(), indented(&text))
        };
        let mut inner = format!("use super::{{Model, Schema}};\n{}", self.code.exports());
        inner.extend(modules.iter().map(nested));
        for pack in packs {
            let text = pack.head.clone() + &pack.modules.iter().map(nested).collect::<String>();
            inner += &format!("\npub mod {} {{\n{}}}\n", pack.name, indented(&text));
        }
        let exports = "#[allow(unused_imports)]\npub use self::generated_code::*;\n";
        let root = root.replace("&tables::", "&generated_code::tables::");
        format!(
            "{header}\n{exports}\n{root}\n#[allow(\n{lints})]\nmod generated_code {{\n{}}}\n",
            indented(&inner)
        )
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

impl std::fmt::Debug for Generated {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Generated({})", self.lowered.schema.name)
    }
}
