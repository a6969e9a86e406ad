//! Runs a [`Builder`] from a build script: writes into cargo's `OUT_DIR`, and tells cargo what to
//! watch.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use express_diff::tools::rust_names::file_name;
use express_parser::ToolError as Error;

use crate::builder::Builder;
use crate::cargo;
use crate::files::write_if_changed;
use crate::generated::Generated;
use crate::stamp::{self, Stamp};

impl Builder {
    /// Compiles the schema from a build script. This writes the Rust file if the generated text has
    /// changed, tells cargo which inputs to watch, and passes warnings on to cargo.
    ///
    /// Compiling is put off when the last run's output is still current. That means that no input
    /// has changed, and that the program given to `keep_used_in` still uses the same items. In that
    /// case, the schema is compiled only when you call a method on the returned value.
    pub fn generate(&self) -> Result<Generated, Error> {
        let cargo_folder = std::env::var_os("OUT_DIR").map(PathBuf::from);
        let folder = self.out_dir.as_ref().or(cargo_folder.as_ref()).ok_or_else(|| {
            Error::Invalid(
                "OUT_DIR is not set; outside a build script, call `out_dir` or `compile`".into(),
            )
        })?;
        let start = SystemTime::now();
        let mut program = self.read_program()?;
        for path in self.options.keep_used_in.iter().flatten() {
            let parts = cargo::parts_to_watch(path, cargo_folder.as_ref().unwrap_or(folder), "rs");
            parts.iter().for_each(|it| print!("{}", cargo::watch(it)));
        }
        let stamp_file = stamp::location(&format!("{self:?}"));
        if let Some(stamp) =
            stamp_file.as_ref().and_then(|it| Stamp::read_if_current(it, &mut program))
        {
            print!("{}", stamp.cargo_lines);
            let builder = self.clone();
            return Ok(Generated::on_demand(move || {
                builder.compile_for(&mut program).expect("these inputs have compiled before")
            }));
        }
        let generated = Generated::new(self.compile_for(&mut program)?);
        let outputs = self.write_into(folder, &generated)?;
        let mut inputs = self.input_files(&generated)?;
        inputs.extend(self.search.iter().flat_map(|it| cargo::parts_to_watch(it, folder, "exp")));
        let mut lines: String = inputs.iter().map(|it| cargo::watch(it)).collect();
        lines.extend(
            express_schemas::VARIABLES.map(|it| format!("cargo::rerun-if-env-changed={it}\n")),
        );
        lines.extend(generated.warnings().iter().map(cargo::warn));
        print!("{lines}");
        if let Some(file) = stamp_file
            && let Some(stamp) = Stamp::new(start, inputs, outputs, program.into_answers(), lines)
        {
            stamp.write(&file);
        }
        Ok(generated)
    }

    /// Writes the Rust file, the XSD, and the list of rules that were not generated. Returns the
    /// paths of these files.
    fn write_into(&self, folder: &Path, generated: &Generated) -> Result<Vec<PathBuf>, Error> {
        let name =
            self.out_file.clone().unwrap_or_else(|| file_name(&generated.schema().name).into());
        let path = folder.join(name);
        write_if_changed(&path, generated.code())?;
        let xsd = self.xsd_file.as_ref().map(|name| folder.join(name));
        if let Some(xsd) = &xsd {
            write_if_changed(xsd, generated.xsd())?;
        }
        let report = path.with_extension("left-out.txt");
        match generated.left_out() {
            [] => _ = std::fs::remove_file(&report),
            rules => _ = write_if_changed(&report, rules.join("\n") + "\n")?,
        }
        Ok([path, report].into_iter().chain(xsd).collect())
    }
}
