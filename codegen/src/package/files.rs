//! Divides generated Rust into the files of a crate, and finds the files that a crate no longer needs.

use std::path::{Path, PathBuf};

use express_parser::ToolError as Error;

use super::manifest::{CrateSettings, manifest};
use crate::emit::{Module, PackSource, RustSource, VersionSource, version_module};
use crate::files::{FORMAT_SETTINGS, HEADER, README_MARK, may_replace};
use crate::generated::Generated;

/// Returns the path and the text of each file of the crate. If the user has written a README for
/// the crate, none is generated.
pub fn crate_files(
    settings: &CrateSettings,
    generated: &Generated,
) -> Result<Vec<(PathBuf, String)>, Error> {
    let source = &generated.compiled.source;
    let mut sources = Vec::new();
    let mut declarations = add_modules(&mut sources, source, "src");
    for version in &source.versions {
        declarations += &add_version(&mut sources, version);
    }
    for PackSource { name: pack, head, modules } in &source.packs {
        declarations += &format!("#[cfg(feature = \"{pack}\")]\npub mod {pack};\n");
        let mut own = format!("{}\n{head}\n", source.header);
        for SourceFile { name, text } in modules.iter().flat_map(split) {
            own += &format!("mod {name};\n");
            sources.push((format!("src/{pack}/{name}.rs"), format!("{}\n{text}", source.header)));
        }
        sources.push((format!("src/{pack}/mod.rs"), own));
    }
    let head = format!(
        "{}\n{}\n#![{}]\n",
        source.header,
        front_page(settings, generated),
        source.allowed_lints()
    );
    let outline = "/// A summary of the schema as JSON, which `express diff` can compare with another version.\n\
            pub const OUTLINE: &str = include_str!(\"../outline.json\");\n";
    let mut files = vec![
        ("Cargo.toml".to_owned(), manifest(settings, generated)?),
        ("rustfmt.toml".to_owned(), FORMAT_SETTINGS.to_owned()),
        ("outline.json".to_owned(), generated.outline().to_json()),
        (
            "src/lib.rs".to_owned(),
            format!("{head}\n{declarations}\n{}{}\n{outline}", source.exports(), source.crate_root),
        ),
    ];
    files.append(&mut sources);
    let readme = readme(settings, generated);
    if may_replace(&settings.folder.join("README.md"), &readme) {
        files.push(("README.md".to_owned(), readme));
    }
    if settings.has_command {
        let run = format!("express_cli::main::<{}::Schema>()", settings.name.replace('-', "_"));
        files.push((
            "src/main.rs".to_owned(),
            format!("{}\nfn main() -> std::process::ExitCode {{\n    {run}\n}}\n", source.header),
        ));
    }
    Ok(files.into_iter().map(|(path, text)| (settings.folder.join(path), text)).collect())
}

/// Adds a file in `folder` for each module of `source`. Returns the `mod` declarations for them.
fn add_modules(files: &mut Vec<(String, String)>, source: &RustSource, folder: &str) -> String {
    let mut declarations = String::new();
    for module in &source.modules {
        for SourceFile { name, text } in split(module) {
            let visibility = if module.kind.is_public() { "pub " } else { "" };
            declarations += &format!("{visibility}mod {name};\n");
            files.push((format!("{folder}/{name}.rs"), format!("{}\n{text}", source.header)));
        }
    }
    declarations
}

/// Adds the private modules of one of several versions. Returns the declarations with which the
/// version's Cargo feature chooses between the module with rules and the module without.
fn add_version(files: &mut Vec<(String, String)>, version: &VersionSource) -> String {
    let VersionSource { label, structure, with_rules, reused } = version;
    let mut add = |module: &str, source: &RustSource, purpose: &str| {
        let declarations = add_modules(files, source, &format!("src/{module}"));
        let head = format!("{}\n//! {purpose}.\n\n#![{}]\n", source.header, source.allowed_lints());
        let text = format!("{head}\n{declarations}\n{}{}", source.exports(), source.crate_root);
        files.push((format!("src/{module}/mod.rs"), text));
    };
    let name = version_module(label);
    add(&name, structure, &format!("The tables of the version `{label}`, without its rules"));
    let with_feature = format!("#[cfg(feature = \"{label}\")]\n");
    let replacement = match (reused, with_rules) {
        (Some(other), _) => format!("use ::{} as {name};", other.name.replace('-', "_")),
        (None, Some(source)) => {
            add(
                &format!("rules_{label}"),
                source,
                &format!("The tables and the rules of the version `{label}`"),
            );
            format!("mod rules_{label};\n{with_feature}use rules_{label} as {name};")
        }
        (None, None) => return format!("mod {name};\n"),
    };
    format!("#[cfg(not(feature = \"{label}\"))]\nmod {name};\n{with_feature}{replacement}\n")
}

/// Returns the leftover files that an earlier run generated for modules that the crate no longer
/// has. These are the generated Rust files anywhere under `folder/src` for which `expected` returns
/// false.
pub fn orphans_in(folder: &Path, expected: &dyn Fn(&Path) -> bool) -> Vec<PathBuf> {
    let mut orphans = Vec::new();
    let mut pending = vec![folder.join("src")];
    while let Some(path) = pending.pop() {
        // A file with `mod generated_code` is a whole schema in one file, and not part of a crate.
        let is_module =
            |text: String| text.starts_with(HEADER) && !text.contains("\nmod generated_code {");
        if path.is_symlink() {
            continue;
        } else if path.is_dir() {
            pending.extend(path.read_dir().into_iter().flatten().flatten().map(|it| it.path()));
        } else if path.is_file()
            && !expected(&path)
            && std::fs::read_to_string(&path).is_ok_and(is_module)
        {
            orphans.push(path);
        }
    }
    orphans.sort();
    orphans
}

/// Returns the crate's documentation as Markdown, with an example. `fence` is the tag that opens
/// the example's code block, such as `rust` or `no_run`.
fn introduction(settings: &CrateSettings, generated: &Generated, fence: &str) -> String {
    let name = settings.name.replace('-', "_");
    let versions = generated.compiled.source.versions.iter();
    let features = versions.filter(|it| it.has_feature()).map(|it| format!("`{}`", it.label));
    let features = match features.collect::<Vec<_>>().join(", ") {
        none if none.is_empty() => none,
        all => format!(
            "\n\nBy default, `validate` checks only the structure of a model. To check all the rules of a\n\
             version, turn on its Cargo feature: {all}."
        ),
    };
    format!(
        "{}{features}\n\n```{fence}\nfn main() -> {name}::runtime::Result<()> {{\n    \
         let model = {name}::Model::read(\"model.stp\")?;\n    \
         print!(\"{{}}\", model.validate());\n    Ok(())\n}}\n```\n",
        generated.compiled.source.docs
    )
}

fn front_page(settings: &CrateSettings, generated: &Generated) -> String {
    let text = introduction(settings, generated, "no_run");
    text.lines().map(|line| format!("//! {line}").trim_end().to_owned() + "\n").collect()
}

fn readme(settings: &CrateSettings, generated: &Generated) -> String {
    let text = introduction(settings, generated, "rust").replace("[`Model`]", "`Model`");
    format!("{README_MARK}\n\n# {}\n\n{text}", settings.name)
}

struct SourceFile {
    /// The file's name without `.rs`, which is also the name of its Rust module.
    name: String,
    text: String,
}

/// Splits a generated module into source files. There is always a main file. For a large schema,
/// the items are grouped by initial letter, with one more file for each letter. The main file
/// re-exports the items of those files.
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
