//! Generated code as a crate of its own.

use std::path::{Path, PathBuf};

use express_diff::Error;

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
}

impl Package {
    /// Each file's path within the crate, and its text.
    pub fn files(&self, generated: &Generated) -> Vec<(String, String)> {
        let code = &generated.code;
        let declarations: String =
            code.modules.iter().map(|it| format!("{}mod {};\n", it.attributes, it.name)).collect();
        let outline =
            "#[doc(hidden)]\npub const OUTLINE: &str = include_str!(\"../outline.json\");\n";
        let mut files = vec![
            ("Cargo.toml".to_owned(), self.manifest(&generated.schema.name)),
            ("rustfmt.toml".to_owned(), FORMAT_SETTINGS.to_owned()),
            ("outline.json".to_owned(), generated.outline().to_json()),
            (
                "src/lib.rs".to_owned(),
                format!("{}\n{}\n{declarations}\n{}\n{outline}", code.header, code.docs, code.root),
            ),
        ];
        files.extend(
            code.modules
                .iter()
                .map(|it| (format!("src/{}.rs", it.name), format!("{}\n{}", code.header, it.text))),
        );
        if let Placement::Alone(_) = self.placement {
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
        match &self.placement {
            Placement::Workspace => format!(
                "{head}version.workspace = true\nedition.workspace = true\nrust-version.workspace = true\nlicense.workspace = true\n\n\
                 [lib]\ntest = false\ndoctest = false\n\n[dependencies]\nexpress-runtime.workspace = true\n\n[lints]\nworkspace = true\n"
            ),
            Placement::Alone(runtime) => format!(
                "{head}version = \"0.1.0\"\nedition = \"2024\"\n\n\
                 [features]\ndefault = [\"command\"]\ncommand = [\"dep:express-cli\"]\n\n\
                 [[bin]]\nname = {}\npath = \"src/main.rs\"\nrequired-features = [\"command\"]\ndoc = false\n\n\
                 [dependencies]\nexpress-cli = {{ path = {}, default-features = false, optional = true }}\n\
                 express-runtime = {{ path = {} }}\n\n\
                 [profile.dev]\ndebug = \"line-tables-only\"\n\n[workspace]\n",
                quoted(&self.name),
                quoted(&runtime.with_file_name("cli").to_string_lossy()),
                quoted(&runtime.to_string_lossy())
            ),
        }
    }
}
