//! The result of compiling a schema, and its arrangement as a single Rust file.

use std::sync::LazyLock;

use express_lower::descriptions::Descriptions;
use express_parser::Diagnostic;
use express_parser::schema::Schema;

use crate::emit::{Module, ModuleKind, RustSource, VersionSource, version_module};
use express_diff::Outline;

/// A schema compiled to Rust.
pub struct Generated {
    /// The result of compiling the schema. It is lazy, because a build script whose output is up to
    /// date skips compiling. The schema is then compiled only if this field is read.
    pub(crate) compiled: LazyLock<Compiled, Box<dyn FnOnce() -> Compiled + Send>>,
}

// The boxed closure would hide these traits. They hold, because a panic while compiling poisons the
// `LazyLock`, so no half-built value can be seen afterwards.
impl std::panic::UnwindSafe for Generated {}
impl std::panic::RefUnwindSafe for Generated {}

/// The contents of a [`Generated`].
pub(crate) struct Compiled {
    pub lowered: express_lower::Lowered,
    /// Loads the schema again, to build the summary that `express diff` compares. That summary
    /// needs the rules as their author wrote them. `lowered` cannot supply those, because the
    /// optimiser has rewritten its rules.
    pub loader: express_parser::Loader,
    pub descriptions: Descriptions,
    pub source: RustSource,
    pub left_out: Vec<String>,
    pub uncompiled: Vec<String>,
    /// The files that were read besides those of `lowered`, such as the versions of a common schema.
    pub other_inputs: Vec<std::path::PathBuf>,
}

impl Generated {
    pub(crate) fn new(compiled: Compiled) -> Generated {
        Generated::on_demand(|| compiled)
    }

    pub(crate) fn on_demand(compile: impl FnOnce() -> Compiled + Send + 'static) -> Generated {
        Generated { compiled: LazyLock::new(Box::new(compile)) }
    }

    /// Returns the generated Rust as one file, which you can `include!` or save as a module.
    pub fn code(&self) -> String {
        let RustSource { header, file_root, modules, packs, versions, .. } = &self.compiled.source;
        let exports = "#[allow(unused_imports)]\npub use self::generated_code::*;\n";
        let allowed = self.compiled.source.allowed_lints();
        // The module has `#[rustfmt::skip]`. Otherwise `cargo fmt` would change a checked-in file,
        // and `express gen --check` would report it as stale.
        let mut out = format!(
            "{header}\n{exports}\n{file_root}\n#[rustfmt::skip]\n#[{allowed}]\nmod generated_code {{\n"
        );
        push_indented(&mut out, "use super::{Model, Schema};", 1);
        push_indented(&mut out, &self.compiled.source.exports(), 1);
        modules.iter().for_each(|module| push_module(&mut out, module, 1));
        for pack in packs {
            push_indented(&mut out, &format!("\npub mod {} {{", pack.name), 1);
            push_indented(&mut out, &pack.head, 2);
            pack.modules.iter().for_each(|module| push_module(&mut out, module, 2));
            push_indented(&mut out, "}", 1);
        }
        for VersionSource { label, structure, with_rules, .. } in versions {
            let source = with_rules.as_ref().unwrap_or(structure);
            push_indented(
                &mut out,
                &format!("\n#[{}]\nmod {} {{", source.allowed_lints(), version_module(label)),
                1,
            );
            push_indented(&mut out, &format!("{}{}", source.exports(), source.crate_root), 2);
            source.modules.iter().for_each(|module| push_module(&mut out, module, 2));
            push_indented(&mut out, "}", 1);
        }
        out + "}\n"
    }

    /// Returns the XML Schema (XSD) that describes this schema's XML files. It follows the newer of
    /// the two layouts of ISO 10303-28.
    ///
    /// ```
    /// let text = "SCHEMA shapes; ENTITY circle; radius : REAL; END_ENTITY; END_SCHEMA;";
    /// let xsd = express_codegen::Builder::new().text("shapes.exp", text).compile()?.xsd();
    /// assert!(xsd.contains(r#"<xs:attribute name="radius" type="xs:double" use="optional"/>"#));
    /// # Ok::<(), express_codegen::Error>(())
    /// ```
    pub fn xsd(&self) -> String {
        express_parser::tools::with_deep_stack(|| crate::xsd::write(&self.compiled.lowered))
    }

    /// Returns the resolved schema that the code was generated from.
    pub fn schema(&self) -> &Schema {
        &self.compiled.lowered.schema
    }

    /// Returns the problems in the schema that did not stop compilation.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.compiled.lowered.schema.warnings
    }

    /// Returns the names of the rules that were not generated because of
    /// [`keep`](crate::Builder::keep), [`rules`](crate::Builder::rules) or
    /// [`structure_only`](crate::Builder::structure_only).
    pub fn left_out(&self) -> &[String] {
        &self.compiled.left_out
    }

    /// Returns the names of the rules that depend on a mistake in the schema, such as an undeclared
    /// name. If validation reaches the mistake, it reports the rule as not evaluated.
    pub fn uncompiled(&self) -> &[String] {
        &self.compiled.uncompiled
    }

    /// Returns the schema's outline, which is a summary of its structure. You can store the
    /// outline, and later compare it with the outline of another version by calling
    /// [`diff`](crate::diff::diff).
    pub fn outline(&self) -> Outline {
        // Reload the schema, to get the rules as their author wrote them. This can fail if a schema
        // file has been deleted since compiling. In that case, use the compiled schema, whose rules
        // the optimiser has rewritten. The result is still correct, but a diff against it is more
        // cautious.
        Outline::of(self.compiled.loader.load().as_ref().unwrap_or(self.schema()))
    }
}

/// Returns the documentation for the schema's entities, attributes and other parts. The schema is
/// the one that `generated` was compiled from.
pub fn descriptions_of(generated: &Generated) -> &Descriptions {
    &generated.compiled.descriptions
}

/// Appends `mod name { … }`, indented by `depth` levels.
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
        write!(f, "Generated({})", self.compiled.lowered.schema.name)
    }
}
