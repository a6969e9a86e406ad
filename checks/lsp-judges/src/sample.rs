//! [`Sample`], a temporary copy of the files that a judge works on.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use serde_json::{Value, json};

use crate::editor::{Editor, uri};

/// A temporary folder with copies of schemas and models, and the program to run on them.
pub struct Sample {
    express: PathBuf,
    /// The real path of `_temporary`.
    pub(crate) folder: PathBuf,
    _temporary: tempfile::TempDir,
    /// The file that the judge opens.
    pub(crate) main: PathBuf,
}

impl Sample {
    /// Copies the file `main`, and the files or folders `imports` that it needs. `express` is the
    /// program to judge. If there are imports, an `express.toml` makes the program search for them.
    pub fn new(express: &Path, main: &Path, imports: &[PathBuf]) -> Result<Sample> {
        let temporary = tempfile::tempdir()?;
        let folder = temporary.path().canonicalize()?;
        for path in imports.iter().map(PathBuf::as_path).chain([main]) {
            copy(path, &folder).with_context(|| format!("cannot copy {}", path.display()))?;
        }
        if !imports.is_empty() {
            std::fs::write(folder.join("express.toml"), "version = 1\nsearch = ['.']\n")?;
        }
        let main = folder.join(main.file_name().context("the main file has a name")?);
        Ok(Sample { express: std::path::absolute(express)?, folder, _temporary: temporary, main })
    }

    pub(crate) fn name(&self) -> std::ffi::os_str::Display<'_> {
        self.main.file_name().unwrap_or_default().display()
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.express);
        command.current_dir(&self.folder).env("EXPRESS_CACHE", self.folder.join(".cache"));
        command.env_remove("EXPRESS_SCHEMA_PATH").env_remove("EXPRESS_MANIFEST");
        command
    }

    /// Starts the server, and opens the main file. Returns the editor, the file's URI and its text.
    pub(crate) fn open(&self) -> Result<(Editor, String, String)> {
        let params = json!({"capabilities": {}, "rootUri": uri(&self.folder)});
        let mut editor = Editor::start(self.command().arg("lsp"), params)?;
        let (uri, text) = (uri(&self.main), std::fs::read_to_string(&self.main)?);
        editor.open(&uri, &text)?;
        Ok((editor, uri, text))
    }

    /// Returns the diagnostics that `express check` gives for the main file.
    pub(crate) fn check(&self) -> Result<Vec<Value>> {
        let output = self.command().args(["check", "--format", "json"]).arg(&self.main).output()?;
        let report: Value = serde_json::from_slice(&output.stdout)
            .with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
        report["diagnostics"].as_array().cloned().context("the report has diagnostics")
    }

    /// Returns the path of the copied file that has this URI.
    pub(crate) fn path_of(&self, file_uri: &str) -> Result<PathBuf> {
        let inner = file_uri.strip_prefix(&format!("{}/", uri(&self.folder)));
        Ok(self.folder.join(inner.with_context(|| format!("{file_uri} is outside the sample"))?))
    }
}

/// Copies a file, or the schemas in a folder at any depth, into the folder `into`. The copies are
/// UTF-8 with `\n` line ends, so that this crate needs to know no other form.
fn copy(path: &Path, into: &Path) -> Result<()> {
    let target = into.join(path.file_name().unwrap_or_default());
    if path.is_file() {
        let text = String::from_utf8_lossy(&std::fs::read(path)?).replace("\r\n", "\n");
        return Ok(std::fs::write(target, text.replace('\r', "\n"))?);
    }
    std::fs::create_dir_all(&target)?;
    for entry in path.read_dir()? {
        let inner = entry?.path();
        if inner.is_dir() || inner.extension().is_some_and(|it| it == "exp") {
            copy(&inner, &target)?;
        }
    }
    Ok(())
}
