//! Generated code as a crate of its own.

use std::path::{Path, PathBuf};

use express_diff::Error;

use crate::generated::Generated;

/// The first line of a generated crate's manifest.
const MARK: &str = "# Generated from an EXPRESS schema. Do not edit.";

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
    /// Whether `folder` is free, or holds a crate that was generated.
    pub fn may_replace(folder: &Path) -> bool {
        match std::fs::read_to_string(folder.join("Cargo.toml")) {
            Ok(manifest) => manifest.starts_with(MARK),
            Err(_) => !folder.join("src").exists(),
        }
    }

    /// Each file's path within the crate, and its text.
    pub fn files(&self, generated: &Generated) -> Vec<(String, String)> {
        let code = &generated.code;
        let declarations: String =
            code.modules.iter().map(|it| format!("{}mod {};\n", it.attributes, it.name)).collect();
        let outline =
            "#[doc(hidden)]\npub const OUTLINE: &str = include_str!(\"../outline.json\");\n";
        let mut files = vec![
            ("Cargo.toml".to_owned(), self.manifest(&generated.schema.name)),
            ("rustfmt.toml".to_owned(), "disable_all_formatting = true\n".to_owned()),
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

/// Leaves a file that already has `text` untouched, so that nothing is rebuilt. True if it wrote.
pub fn write_if_changed(path: &Path, text: &str) -> Result<bool, Error> {
    if path.is_file() && std::fs::read(path).is_ok_and(|old| old == text.as_bytes()) {
        return Ok(false);
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let written =
        folder.map_or(Ok(()), std::fs::create_dir_all).and_then(|()| std::fs::write(path, text));
    written.map(|()| true).map_err(|error| Error::Io(path.to_owned(), error))
}
