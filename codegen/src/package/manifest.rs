//! Writes the `Cargo.toml` of a generated crate.

use std::path::PathBuf;

use express_parser::ToolError as Error;

use super::dependency::{Dependency, quoted};
use super::workspace::Surroundings;
use crate::files::{MANIFEST_MARK, normalised};
use crate::generated::Generated;
use crate::options::ReusedCrate;

/// The settings for a generated crate.
#[derive(Clone, Debug, Default)]
pub struct CrateSettings {
    /// The folder that the crate is written to.
    pub folder: PathBuf,
    /// The crate's name, as its `Cargo.toml` gives it.
    pub name: String,
    /// Whether the crate also has a binary that validates files.
    pub has_command: bool,
    /// What to do if the enclosing workspace does not have the crate as a member. With `true`, the
    /// crate is written so that it builds by itself. With `false`, it is written as a workspace
    /// member, and the user must add it to the workspace.
    pub may_stand_alone: bool,
    /// Whether the crate inherits the lints of the enclosing workspace.
    pub has_workspace_lints: bool,
    /// The folder of `express-runtime`, if the user has named one.
    pub runtime_path: Option<PathBuf>,
}

pub(super) fn manifest(settings: &CrateSettings, generated: &Generated) -> Result<String, Error> {
    let around = Surroundings::of(&settings.folder);
    let stands_alone = settings.may_stand_alone && !around.is_member();
    let workspace = around.workspace().filter(|_| !stands_alone && !around.is_excluded());
    let runtime = match &settings.runtime_path {
        Some(folder) => Dependency::in_folder(folder)?,
        None => {
            match around.runtime().or_else(|| around.earlier_runtime().filter(|_| !stands_alone)) {
                Some(runtime) => runtime,
                None => Dependency::of_this_generator(&settings.folder)?,
            }
        }
    };
    let base = (!stands_alone).then_some(settings.folder.as_path());

    let name = quoted(&settings.name);
    let schema = &generated.schema().name;
    let rules = if generated.left_out().is_empty() { " and compiled rules" } else { "" };
    let versions = &generated.compiled.source.versions;
    let description = match Vec::from_iter(versions.iter().map(|it| it.label.as_str())).join(", ") {
        none if none.is_empty() => format!("Rust types{rules} for the EXPRESS schema {schema}"),
        labels => format!("One set of Rust types for the EXPRESS schemas {labels}"),
    };
    let mut text =
        format!("{MANIFEST_MARK}\n\n[package]\nname = {name}\ndescription = \"{description}\"\n");
    text += &package_keys(workspace.and_then(|it| it.get("package")));
    text += "\n[package.metadata.docs.rs]\nall-features = true\n";
    text += "\n[lib]\ntest = false\ndoctest = false\nbench = false\n\n[features]\n";
    if settings.has_command {
        text += "default = [\"command\"]\ncommand = [\"dep:express-cli\"]\n";
    }
    text.extend(generated.compiled.source.packs.iter().map(|it| format!("{} = []\n", it.name)));
    for version in versions.iter().filter(|it| it.has_feature()) {
        let needed = version.reused.iter().map(|it| format!("\"dep:{}\"", it.name));
        text += &format!("{} = [{}]\n", version.label, needed.collect::<String>());
    }
    text.extend(["js", "serde", "xml"].map(|it| format!("{it} = [\"express-runtime/{it}\"]\n")));
    if settings.has_command {
        text += &format!(
            "\n[[bin]]\nname = {name}\npath = \"src/main.rs\"\nrequired-features = [\"command\"]\ndoc = false\n"
        );
    }
    text += "\n[dependencies]\n";
    if settings.has_command {
        let keys = runtime.command().keys(base);
        text += &format!("express-cli = {{ {keys}, default-features = false, optional = true }}\n");
    }
    for ReusedCrate { name, folder } in versions.iter().flat_map(|it| &it.reused) {
        let keys = match workspace.and_then(|it| it.get("dependencies")?.get(name)) {
            Some(_) => "workspace = true".to_owned(),
            None => Dependency::Folder { path: normalised(folder), is_relative: true }
                .keys(Some(&settings.folder)),
        };
        text += &format!("{name} = {{ {keys}, optional = true }}\n");
    }
    match workspace.and_then(|it| it.get("dependencies")?.get("express-runtime")) {
        Some(_) if settings.runtime_path.is_none() => text += "express-runtime.workspace = true\n",
        _ => {
            let features =
                if around.omits_default_features() { ", default-features = false" } else { "" };
            text += &format!("express-runtime = {{ {}{features} }}\n", runtime.keys(base));
        }
    }
    if settings.has_workspace_lints && workspace.is_some_and(|it| it.get("lints").is_some()) {
        text += "\n[lints]\nworkspace = true\n";
    }
    if stands_alone {
        text += "\n[profile.dev]\ndebug = \"line-tables-only\"\n";
        // Make `express-cli` use the same copy of the runtime as the generated code. If
        // `express-cli` comes from a vendor folder or a registry's cache, it asks crates.io for the
        // runtime. The patch redirects that dependency.
        if runtime.is_packaged() {
            text +=
                &format!("\n[patch.crates-io]\nexpress-runtime = {{ {} }}\n", runtime.keys(base));
        }
        if around.workspace().is_some() && !around.is_excluded() {
            text += "\n# The enclosing workspace does not list this crate. To make it a member, list it and generate it again.\n[workspace]\n";
        }
    }
    Ok(text)
}

/// Returns the `Cargo.toml` lines for the version, the edition and the licence. `shared` is the
/// workspace's `[workspace.package]` table, and the crate inherits the keys that it sets. The
/// version and the edition have defaults, but the licence has none.
fn package_keys(shared: Option<&toml::Value>) -> String {
    let line = |(key, default): (&str, Option<&str>)| {
        let value = shared.and_then(|it| it.get(key)?.as_str());
        match (value.filter(|it| key != "edition" || *it >= "2021"), default) {
            (Some(_), _) => format!("{key}.workspace = true\n"),
            (None, Some(default)) => format!("{key} = \"{default}\"\n"),
            (None, None) => String::new(),
        }
    };
    [
        ("version", Some("0.1.0")),
        ("edition", Some("2024")),
        ("rust-version", None),
        ("license", None),
    ]
    .map(line)
    .concat()
}
