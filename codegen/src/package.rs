//! Generated code as a crate of its own.

use std::path::PathBuf;

use crate::emit::{FILE_BYTES, Module};
use crate::files::{FORMAT_SETTINGS, MARK};
use crate::generated::Generated;

/// A crate to be generated.
pub struct Package {
    pub name: String,
    pub placement: Placement,
}

pub enum Placement {
    /// A member of this project's workspace.
    Workspace,
    /// A crate that stands alone and has a binary, with the folder of `express-runtime`.
    Alone(PathBuf),
    /// The same, with the URL and the revision of the repository that has the runtime.
    FromGit(String, String),
}

impl Package {
    /// Each file's path within the crate, and its text.
    pub fn files(&self, generated: &Generated) -> Vec<(String, String)> {
        let code = &generated.code;
        let (mut declarations, mut sources) = (String::new(), Vec::new());
        for module in &code.modules {
            for (number, (name, text)) in split(module).into_iter().enumerate() {
                declarations +=
                    &format!("{} {name};\n", if number == 0 { module.head(false) } else { "mod" });
                sources.push((format!("src/{name}.rs"), format!("{}\n{text}", code.header)));
            }
        }
        let head = format!("{}\n{}\n#![allow(\n{})]\n", code.header, code.docs, code.lints);
        let outline =
            "#[doc(hidden)]\npub const OUTLINE: &str = include_str!(\"../outline.json\");\n";
        let mut files = vec![
            ("Cargo.toml".to_owned(), self.manifest(&generated.schema.name)),
            ("rustfmt.toml".to_owned(), FORMAT_SETTINGS.to_owned()),
            ("outline.json".to_owned(), generated.outline().to_json()),
            (
                "src/lib.rs".to_owned(),
                format!(
                    "{head}\n{declarations}\npub use self::{{entities::*, types::*}};\n{}\n{outline}",
                    code.root
                ),
            ),
        ];
        files.append(&mut sources);
        if !matches!(self.placement, Placement::Workspace) {
            let run = format!("express_cli::main::<{}::Schema>()", self.name.replace('-', "_"));
            files.push((
                "src/main.rs".to_owned(),
                format!("{}\nfn main() -> std::process::ExitCode {{\n    {run}\n}}\n", code.header),
            ));
        }
        files
    }

    fn manifest(&self, schema: &str) -> String {
        // A JSON string is a TOML string.
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        let head = format!(
            "{MARK}\n\n[package]\nname = {}\ndescription = \"Typed views and compiled rules for the EXPRESS schema {schema}\"\n",
            quoted(&self.name)
        );
        let features = "serde = [\"express-runtime/serde\"]\nxml = [\"express-runtime/xml\"]\n";
        let [cli, runtime] = match &self.placement {
            Placement::Workspace => {
                return format!(
                    "{head}version.workspace = true\nedition.workspace = true\nrust-version.workspace = true\nlicense.workspace = true\n\n\
                     [lib]\ntest = false\ndoctest = false\n\n[features]\n{features}\n\
                     [dependencies]\nexpress-runtime.workspace = true\n\n[lints]\nworkspace = true\n"
                );
            }
            Placement::Alone(runtime) => [runtime.with_file_name("cli"), runtime.clone()]
                .map(|it| format!("path = {}", quoted(&it.to_string_lossy()))),
            Placement::FromGit(url, revision) => {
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

/// The names and texts of a module's files. The first brings in what the others declare.
fn split(module: &Module) -> Vec<(String, String)> {
    let mut bodies = vec![String::new()];
    for item in &module.items {
        if bodies.last().is_some_and(|it| !it.is_empty() && it.len() + item.len() > FILE_BYTES) {
            bodies.push(String::new());
        }
        bodies.last_mut().into_iter().for_each(|it| it.extend(["\n", item]));
    }
    let (name, count) = (module.name, bodies.len());
    let file = |(number, body): (usize, String)| match number {
        1 => {
            let others: String =
                (2..=count).map(|it| format!("pub use super::{name}_{it}::*;\n")).collect();
            (name.to_owned(), format!("{}{others}{body}", module.imports))
        }
        _ => {
            (format!("{name}_{number}"), format!("{}use super::{name}::*;\n{body}", module.imports))
        }
    };
    (1..).zip(bodies).map(file).collect()
}
