//! `cargo xtask bench`: measures the time and peak memory of whole processes, and prints Markdown
//! tables.

mod bindings;
mod formats;
mod growth;
mod ifc;
mod lsp;
mod measure;
mod pages;
mod peers;
mod transactions;
mod waits;

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::shell::{self, cargo, root};
use crate::workshop::Workshop;
use measure::{Job, table};

#[derive(clap::Args)]
pub struct Arguments {
    corpus: PathBuf,
    /// The benchmarks to run [default: all]
    #[arg(long, value_delimiter = ',')]
    only: Vec<Part>,
    /// How often each job runs; the median time is reported
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// Skip the comparison with other tools, which would be installed under target/bench/
    #[arg(long)]
    no_peers: bool,
    /// The git revision to compare the working tree with, in the benchmarks `waits`, `install` and
    /// `tests`
    #[arg(long, default_value = "HEAD")]
    baseline: String,
    /// Time this `express` program, and build nothing. The benchmarks that call the library
    /// directly then need an earlier build
    #[arg(long, value_name = "FILE")]
    express: Option<PathBuf>,
    /// Run the benchmark `lsp` on small files, to try it out
    #[arg(long)]
    quick: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Part {
    Models,
    Engine,
    /// The crate `express-ifc`
    Ifc,
    Step,
    Xml,
    Migration,
    Transactions,
    Compiler,
    /// `express doc`
    Pages,
    /// `express lsp`
    Lsp,
    Builds,
    /// Build times: a crate with a build.rs, and the generated crates
    Waits,
    /// Checked-in and trimmed bindings
    Bindings,
    Install,
    Tests,
    Growth,
    /// Check that IfcOpenShell reads the files that we write; nothing is timed
    Interchange,
}

struct Bench {
    corpus: PathBuf,
    folder: PathBuf,
    express: PathBuf,
    /// The path of the helper program from `checks/benchmarks/`. It calls the library directly, to
    /// time operations that the `express` command does not offer.
    library: PathBuf,
    runs: u16,
    has_peers: bool,
    /// Whether `--quick` was given.
    is_quick: bool,
    baseline: String,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let corpus = shell::corpus(&arguments.corpus)?;
    let express = arguments.express.clone().unwrap_or(shell::target().join("release/express"));
    let folder = shell::target().join("bench");
    if arguments.express.is_none() {
        let build = "build --release --package express-cli --package express-benchmarks";
        shell::run(&mut cargo(&root(), build))?;
    }
    std::fs::create_dir_all(&folder)?;
    let library = shell::target().join("release/express-benchmarks");
    let bench = Bench {
        corpus,
        folder,
        express,
        library,
        runs: arguments.runs,
        has_peers: !arguments.no_peers,
        is_quick: arguments.quick,
        baseline: arguments.baseline.clone(),
    };
    type Run = fn(&Bench) -> Result<()>;
    let parts: &[(Part, Run)] = &[
        (Part::Models, Bench::models),
        (Part::Engine, Bench::engine),
        (Part::Ifc, Bench::ifc),
        (Part::Step, Bench::step),
        (Part::Xml, Bench::xml),
        (Part::Migration, Bench::migration),
        (Part::Transactions, Bench::transactions),
        (Part::Compiler, Bench::compiler),
        (Part::Pages, Bench::pages),
        (Part::Lsp, Bench::lsp),
        (Part::Builds, Bench::builds),
        (Part::Waits, Bench::waits),
        (Part::Bindings, Bench::bindings),
        (Part::Install, Bench::install),
        (Part::Tests, Bench::tests),
        (Part::Growth, Bench::growth),
        (Part::Interchange, Bench::interchange),
    ];
    parts
        .iter()
        .filter(|(part, _)| arguments.only.is_empty() || arguments.only.contains(part))
        .try_for_each(|(_, run)| run(&bench))
}

const HOUSE: &str = "data/ifc/exports/AC20-FZK-Haus.ifc";
const ASSEMBLY: &str = "data/step/ap214/as1-oc-214.stp";
const IFC4: &str = "schemas/ifc/IFC4.exp";
const AP242: &str = "schemas/step/242_n8324_mim_lf.exp";

impl Bench {
    /// Returns the path of a large model, made of `copies` copies of the model `source` from the
    /// corpus of test files. The file is written on first use.
    fn scaled(&self, source: &str, copies: usize) -> Result<PathBuf> {
        let path = self.folder.join(format!(
            "{copies}x-{}",
            Path::new(source).file_name().unwrap_or_default().display()
        ));
        if !path.exists() {
            let mut scale = Command::new("python3");
            let partial = self.folder.join("partial");
            scale
                .arg(root().join("checks/benchmarks/scale_model.py"))
                .arg(self.corpus.join(source))
                .arg(copies.to_string());
            shell::run(scale.stdout(File::create(&partial)?))?;
            std::fs::rename(partial, &path)?;
        }
        Ok(path)
    }

    /// Returns a job that runs `express` with the arguments `words`. The schemas of the test corpus
    /// are on its schema search path.
    fn command(&self, name: &str, words: &str) -> Job {
        Job::of(
            name,
            Command::new(&self.express).env("EXPRESS_SCHEMA_PATH", self.corpus.join("schemas")),
        )
        .words(words)
    }

    fn validate(&self, name: &str, model: &Path) -> Job {
        self.command(name, "validate --format json").path(model).may_find_errors()
    }

    fn models(&self) -> Result<()> {
        let large = self.scaled(HOUSE, 40)?;
        let small = self.corpus.join(HOUSE);
        let mut reading = vec![Job::new("express", &self.library).words("read").path(&large)];
        let mut checking = vec![self.validate("express", &large)];
        let mut checking_small = vec![self.validate("express", &small)];
        if self.has_peers {
            reading.extend(self.peer_readers(&large)?);
            checking.push(self.openbim_validator(&large)?);
            checking_small.push(self.ifcopenshell("validate")?.path(&small));
        }
        table("Read 111 MB, every attribute decoded", &reading, self.runs)?;
        table("Read and validate 111 MB", &checking, self.runs)?;
        table("Read and validate 2.5 MB", &checking_small, self.runs)?;
        for (title, model) in [("The pack on 2.5 MB", &small), ("The pack on 111 MB", &large)] {
            let jobs = [
                self.validate("without", model),
                self.validate("with", model).words("--rules buildingsmart"),
            ];
            table(title, &jobs, self.runs)?;
        }
        Ok(())
    }

    fn compiler(&self) -> Result<()> {
        shell::run(&mut cargo(&root(), "build --package express-cli"))?;
        let (ifc4, ap242, out) =
            (self.corpus.join(IFC4), self.corpus.join(AP242), self.folder.join("ifc4.rs"));
        let generate = |name, express: &Path| {
            Job::new(name, express).words("gen").path(&ifc4).words("--out").path(&out)
        };
        let jobs = [
            Job::new("parse and resolve IFC4", &self.express).words("check").path(&ifc4),
            self.command("parse and resolve AP242 edition 4", "check ap242e4"),
            generate("generate IFC4", &self.express),
            generate("generate IFC4, unoptimised", &shell::target().join("debug/express")),
            Job::new("diff AP203e2 and AP242", &self.express)
                .words("diff")
                .path(&self.corpus.join("schemas/step/ap203e2_mim_lf.exp"))
                .path(&ap242),
        ];
        table("The compiler", &jobs, self.runs)
    }

    fn builds(&self) -> Result<()> {
        let workshop = Workshop::new()?;
        let mut jobs = Vec::new();
        for (title, schema, profile) in [
            ("IFC4, debug", IFC4, "dev"),
            ("IFC4, release", IFC4, "release"),
            ("AP242, debug", AP242, "dev"),
        ] {
            let name = workshop.generate(&self.corpus.join(schema))?;
            jobs.push(Job::rebuild(
                title,
                workshop.cargo(&name, &format!("build --quiet --lib --profile {profile}")),
            )?);
        }
        jobs.extend(self.has_peers.then(|| self.ruststep_build()).transpose()?);
        table("Building a generated crate, dependencies ready", &jobs, self.runs.min(3))
    }
}
