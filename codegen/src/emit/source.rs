//! Holds the generated Rust as text, before it is laid out either as a single file or as the files
//! of a crate.

use super::module_kind::ModuleKind;
use crate::options::ReusedCrate;

/// All the Rust that is generated for one schema.
pub(crate) struct RustSource {
    /// The `// @generated` comment that starts each file.
    pub header: String,
    /// The Markdown for the front page of a generated crate.
    pub docs: String,
    /// The lints that the generated code allows.
    pub lints: Vec<&'static str>,
    /// The top-level items (`Schema`, `Model` and `runtime`) for the `lib.rs` of a crate.
    pub crate_root: String,
    /// The top-level items (`Schema`, `Model` and `runtime`) for output as a single file. They
    /// differ from `crate_root` because a single file puts the modules inside `mod generated_code`.
    pub file_root: String,
    /// The modules that have at least one item.
    pub modules: Vec<Module>,
    pub packs: Vec<PackSource>,
    /// If the types serve several versions of a schema, the private code of each version.
    pub versions: Vec<VersionSource>,
}

/// The Rust that is generated for one of several versions. It has tables and code, but no public
/// types.
pub(crate) struct VersionSource {
    /// The version's short name, which is also the name of its Cargo feature.
    pub label: String,
    /// The variant that checks only the structure of a model.
    pub structure: RustSource,
    /// The variant that checks every rule. It is `None` if no rules are wanted, or if they come from
    /// the crate in `reused`.
    pub with_rules: Option<RustSource>,
    pub reused: Option<ReusedCrate>,
}

/// The Rust that is generated for a rule pack. It becomes a public module called `name`.
pub(crate) struct PackSource {
    pub name: String,
    /// The source text that starts the rule pack's Rust module: the documentation, the imports and
    /// the static `PACK`.
    pub head: String,
    /// The private modules inside the pack's module.
    pub modules: Vec<Module>,
}

/// One generated module.
pub(crate) struct Module {
    pub kind: ModuleKind,
    /// The `use` declarations. A module that is split into several files repeats them in each file.
    pub imports: String,
    pub items: Vec<PrintedItem>,
}

/// The text of Rust items that stay together in one file.
pub(crate) struct PrintedItem {
    /// The letter of the file that this text goes in. A large crate splits a module into one file
    /// for each initial letter, so `Some('w')` means a file such as `entities_w.rs`. `None` means
    /// the module's main file.
    pub letter: Option<char>,
    pub text: String,
}

impl RustSource {
    /// Returns a line such as `pub use self::entities::*;` for each module whose items are
    /// re-exported at the top level.
    pub fn exports(&self) -> String {
        let exported = self.modules.iter().filter(|it| it.kind.is_exported());
        exported.map(|it| format!("pub use self::{}::*;\n", it.kind.name())).collect()
    }

    /// Returns `allow(…)` with one lint on each line.
    pub fn allowed_lints(&self) -> String {
        let lines: String = self.lints.iter().map(|lint| format!("    {lint},\n")).collect();
        format!("allow(\n{lines})")
    }
}

impl VersionSource {
    /// Whether a generated crate has a Cargo feature that turns on the version's rules.
    pub fn has_feature(&self) -> bool {
        self.with_rules.is_some() || self.reused.is_some()
    }
}
