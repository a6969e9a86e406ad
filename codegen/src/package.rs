//! Arranges generated Rust as a crate: a manifest, a README and a file for each module.

use std::path::PathBuf;

use crate::emit::{Module, PackSource};
use crate::files::{FORMAT_SETTINGS, MANIFEST_MARK, README_MARK};
use crate::generated::Generated;

/// The settings for a generated crate.
pub struct Package {
    /// The crate's name, as its `Cargo.toml` gives it.
    pub name: String,
    /// Where the crate finds `express-runtime`.
    pub placement: Placement,
}

/// Where a generated crate finds `express-runtime`.
pub enum Placement {
    /// The crate is a library in this project's own workspace.
    Workspace,
    /// The crate is its own workspace, and depends on the runtime by path. It also has a binary
    /// that validates files.
    Alone {
        /// The folder of `express-runtime`.
        runtime: PathBuf,
    },
    /// Like `Alone`, but the crate depends on the runtime in a git repository.
    FromGit {
        /// The URL of the git repository that contains `express-runtime`.
        url: String,
        /// The commit to depend on.
        revision: String,
    },
}

impl Package {
    /// Returns the files of the crate, each as its relative path and its text.
    pub fn files(&self, generated: &Generated) -> Vec<(String, String)> {
        let source = &generated.source;
        let mut declarations = String::new();
        let mut sources = Vec::new();
        for module in &source.modules {
            for SourceFile { name, text } in split(module) {
                let visibility = if module.kind.is_public() { "pub " } else { "" };
                declarations += &format!("{visibility}mod {name};\n");
                sources.push((format!("src/{name}.rs"), format!("{}\n{text}", source.header)));
            }
        }
        for PackSource { name: pack, head, modules } in &source.packs {
            declarations += &format!("#[cfg(feature = \"{pack}\")]\npub mod {pack};\n");
            let mut own = format!("{}\n{head}\n", source.header);
            for SourceFile { name, text } in modules.iter().flat_map(split) {
                own += &format!("mod {name};\n");
                sources
                    .push((format!("src/{pack}/{name}.rs"), format!("{}\n{text}", source.header)));
            }
            sources.push((format!("src/{pack}/mod.rs"), own));
        }
        let head = format!(
            "{}\n{}\n#![{}]\n",
            source.header,
            self.front_page(generated),
            source.allowed_lints()
        );
        let outline = "/// A summary of the schema as JSON, which `express diff` can compare with another version.\n\
            pub const OUTLINE: &str = include_str!(\"../outline.json\");\n";
        let mut files = vec![
            ("Cargo.toml".to_owned(), self.manifest(generated)),
            ("rustfmt.toml".to_owned(), FORMAT_SETTINGS.to_owned()),
            ("outline.json".to_owned(), generated.outline().to_json()),
            (
                "src/lib.rs".to_owned(),
                format!(
                    "{head}\n{declarations}\n{}{}\n{outline}",
                    source.exports(),
                    source.crate_root
                ),
            ),
        ];
        files.append(&mut sources);
        files.push(("README.md".to_owned(), self.readme(generated)));
        if !matches!(self.placement, Placement::Workspace) {
            let run = format!("express_cli::main::<{}::Schema>()", self.name.replace('-', "_"));
            files.push((
                "src/main.rs".to_owned(),
                format!(
                    "{}\nfn main() -> std::process::ExitCode {{\n    {run}\n}}\n",
                    source.header
                ),
            ));
        }
        files
    }

    /// Returns the crate's documentation as Markdown, with an example. `fence` is the label of the
    /// example's code block.
    fn introduction(&self, generated: &Generated, fence: &str) -> String {
        let name = self.name.replace('-', "_");
        format!(
            "{}\n\n```{fence}\nfn main() -> {name}::runtime::Result<()> {{\n    \
         let model = {name}::Model::read(\"model.stp\")?;\n    \
         print!(\"{{}}\", model.validate());\n    Ok(())\n}}\n```\n",
            generated.source.docs
        )
    }

    fn front_page(&self, generated: &Generated) -> String {
        let text = self.introduction(generated, "no_run");
        text.lines().map(|line| format!("//! {line}").trim_end().to_owned() + "\n").collect()
    }

    fn readme(&self, generated: &Generated) -> String {
        let text = self.introduction(generated, "rust").replace("[`Model`]", "`Model`");
        format!("{README_MARK}\n\n# {}\n\n{text}", self.name)
    }

    fn manifest(&self, generated: &Generated) -> String {
        let schema = &generated.schema().name;
        let rules = if generated.left_out.is_empty() { " and compiled rules" } else { "" };
        // JSON and TOML escape strings in the same way.
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        let head = format!(
            "{MANIFEST_MARK}\n\n[package]\nname = {}\ndescription = \"Rust types{rules} for the EXPRESS schema {schema}\"\n",
            quoted(&self.name)
        );
        let packs: String =
            generated.source.packs.iter().map(|it| format!("{} = []\n", it.name)).collect();
        let features = packs
            + "js = [\"express-runtime/js\"]\nserde = [\"express-runtime/serde\"]\nxml = [\"express-runtime/xml\"]\n";
        let [cli, runtime] = match &self.placement {
            Placement::Workspace => {
                return format!(
                    "{head}version.workspace = true\nedition.workspace = true\nrust-version.workspace = true\nlicense.workspace = true\n\n\
                     [package.metadata.docs.rs]\nall-features = true\n\n\
                     [lib]\ntest = false\ndoctest = false\nbench = false\n\n[features]\n{features}\n\
                     [dependencies]\nexpress-runtime.workspace = true\n\n[lints]\nworkspace = true\n"
                );
            }
            Placement::Alone { runtime } => [runtime.with_file_name("cli"), runtime.clone()]
                .map(|it| format!("path = {}", quoted(&it.to_string_lossy()))),
            Placement::FromGit { url, revision } => {
                [(); 2].map(|()| format!("git = {}, rev = {}", quoted(url), quoted(revision)))
            }
        };
        format!(
            "{head}version = \"0.1.0\"\nedition = \"2024\"\n\n\
             [features]\ndefault = [\"command\"]\ncommand = [\"dep:express-cli\"]\n{features}\n\
             [[bin]]\nname = {}\npath = \"src/main.rs\"\nrequired-features = [\"command\"]\ndoc = false\n\n\
             [dependencies]\nexpress-cli = {{ {cli}, default-features = false, optional = true }}\n\
             express-runtime = {{ {runtime} }}\n\n\
             [profile.dev]\ndebug = \"line-tables-only\"\n\n[workspace]\n",
            quoted(&self.name)
        )
    }
}

struct SourceFile {
    /// The file's name without `.rs`, which is also the name of its Rust module.
    name: String,
    text: String,
}

/// Returns a module's main file and, in a large schema, one more file for each initial letter. The
/// main file re-exports the items of the others.
fn split(Module { kind, imports, items }: &Module) -> Vec<SourceFile> {
    let mut bodies = std::collections::BTreeMap::new();
    bodies.insert(None, String::new());
    for item in items {
        bodies.entry(item.letter).or_default().extend(["\n", &item.text]);
    }
    let name = kind.name();
    let summary = kind.summary();
    let parts: String =
        bodies.keys().flatten().map(|it| format!("pub use super::{name}_{it}::*;\n")).collect();
    let file = |(letter, body): (Option<char>, String)| match letter {
        None if body.is_empty() => {
            SourceFile { name: name.to_owned(), text: format!("//! {summary}.\n\n{parts}") }
        }
        None => SourceFile {
            name: name.to_owned(),
            text: format!("//! {summary}.\n\n{imports}{parts}{body}"),
        },
        Some(letter) => SourceFile {
            name: format!("{name}_{letter}"),
            text: format!(
                "//! {summary}.\n//!\n//! This file contains the names that are sorted under the letter {}.\n\n{imports}use super::{name}::*;\n{body}",
                letter.to_ascii_uppercase()
            ),
        },
    };
    bodies.into_iter().map(file).collect()
}
