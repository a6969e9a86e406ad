//! Tests the `express` command by running its binary, as a user would.

mod authoring;
mod buildingsmart;
mod catalog;
mod diff;
mod doc;
mod faults;
mod generate;
mod lsp;
mod migrate;
mod overwriting;
mod packs;
mod query;
mod reports;
mod schemas;
mod transcripts;
mod validate;

use std::process::{Command, Stdio};

const PARTS: &str = "SCHEMA s; ENTITY part; name : OPTIONAL STRING; size : INTEGER; WHERE w : size > 0; END_ENTITY; END_SCHEMA;";

/// A temporary folder in which a test creates files and runs the command.
struct Folder(tempfile::TempDir);

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    fn file(self, name: &str, text: &str) -> Folder {
        express_codegen::tools::write_if_changed(&self.0.path().join(name), text).unwrap();
        self
    }

    /// Writes a Part 21 file whose records are `data`. The first record is on line 3.
    fn model(self, name: &str, schema: &str, data: &str) -> Folder {
        let header = "ISO-10303-21; HEADER; FILE_DESCRIPTION((''),'2;1'); FILE_NAME('','',(''),(''),'','','');";
        self.file(name, &format!("{header}\nFILE_SCHEMA(('{schema}')); ENDSEC; DATA;\n{data}\nENDSEC; END-ISO-10303-21;\n"))
    }

    fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_express"));
        command.current_dir(self.0.path()).args(words.split(' ')).stdin(Stdio::null());
        command
            .env("EXPRESS_CACHE", self.0.path().join("cache"))
            .env_remove("EXPRESS_MANIFEST")
            .env_remove("EXPRESS_SCHEMA_PATH")
            .env_remove("CLICOLOR_FORCE")
            .env_remove("NO_COLOR");
        command
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn has(&self, name: &str) -> bool {
        self.0.path().join(name).exists()
    }

    fn run(&self, words: &str) -> Run {
        Run::of(&mut self.command(words))
    }
}

impl Run {
    fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    #[track_caller]
    fn expect(self, status: i32, phrases: &[&str]) -> Run {
        let all = format!("{}{}", self.out, self.err);
        assert_eq!(self.status, status, "{all}");
        phrases.iter().for_each(|phrase| assert!(all.contains(phrase), "no `{phrase}` in:\n{all}"));
        self
    }

    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap()
    }
}
