//! The command line.

use std::path::PathBuf;

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use express_parser::{Code, Loader};

use crate::failure::Failure;
use crate::library::Library;
use crate::reading::{ReadArguments, Search};
use crate::validate::ValidateArguments;

/// Compiles, checks and compares EXPRESS schemas, and validates and queries their models.
#[derive(Parser)]
#[command(
    name = "express",
    version,
    after_help = "\
Examples:
  express validate house.ifc
  express diff ifc2x3 ifc4 --model house.ifc
  express show ifc4 IfcRelNests
  express gen shapes.exp --crate shapes

`express schemas` lists the schemas that have a name.
Exit status: 0 nothing wrong, 1 errors found, 2 could not run."
)]
pub struct Program {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Check models against the schema that their headers name, every rule included
    #[command(after_help = "\
Examples:
  express validate house.ifc
  express validate models/ --format sarif > express.sarif
  express validate house.ifc --waive IfcTransformer.CorrectTypeAssigned
  express validate part.step --waive-known-defects --waivers step-management
  express validate data.stp --schema my.exp --rules site.exp
  express validate - --schema ifc4x3 < draft.ifc")]
    Validate(ValidateArguments),
    /// Print each instance of a model as one line of JSON
    #[command(after_help = "Example:\n  express dump house.ifc | grep IfcWall")]
    Dump {
        /// A model, or `-` for standard input
        file: PathBuf,
        #[command(flatten)]
        read: ReadArguments,
    },
    /// List the instances of an entity, with the values of EXPRESS expressions
    #[command(after_help = "\
Example:
  express query house.ifc IfcWall --where 'SIZEOF(HasOpenings) > 2' --select Name --select 'SIZEOF(HasOpenings)'")]
    Query(Query),
    /// Write a model as Part 21 or XML, plain or zipped, as the new name's extension says
    #[command(
        after_help = "Examples:\n  express convert house.ifc house.ifcxml\n  express convert house.ifcxml house.ifczip"
    )]
    Convert {
        /// A model, or `-` for standard input
        #[arg(value_name = "IN")]
        input: PathBuf,
        /// The file to write: XML if its name ends in `xml` or `.stpx`, before any `.zip` or `.gz`
        #[arg(value_name = "OUT")]
        output: PathBuf,
        #[command(flatten)]
        read: ReadArguments,
    },
    /// Move a model to another version of its schema, and report what that changes
    #[command(after_help = "\
Examples:
  express migrate old.ifc new.ifc --to ifc4x3
  express migrate old.ifc --to ifc4 --dry-run
  express diff v1.exp v2.exp --format mapping > v1-to-v2.toml
  express migrate old.stp new.stp --schema v1.exp --to v2.exp --mapping v1-to-v2.toml")]
    Migrate(Migrate),
    /// List the schemas that have a name, and tell which are at hand
    Schemas,
    /// Download published schemas into the cache
    #[command(after_help = "Examples:\n  express fetch ap214e3 ap242e2\n  express fetch all")]
    Fetch {
        /// Names from `express schemas`, or `all`
        #[arg(required = true, value_name = "NAME")]
        names: Vec<PathBuf>,
    },
    /// Report the errors and likely mistakes in a schema
    #[command(
        after_help = "Examples:\n  express check shapes.exp --strict\n  express check top.exp -I modules/"
    )]
    Check(Check),
    /// Lay schema files out in the one style
    #[command(
        after_help = "Examples:\n  express fmt shapes.exp\n  express fmt --check schemas/*.exp"
    )]
    Fmt(Fmt),
    /// Write a schema with all that it imports as one schema, its long form
    #[command(
        after_help = "Example:\n  express flatten mim.exp -I modules/ --name part_mim_lf --out mim_lf.exp"
    )]
    Flatten(Flatten),
    /// Compile a schema to Rust
    #[command(after_help = "\
Examples:
  express gen shapes.exp --out src/shapes.rs
  express gen shapes.exp --crate shapes && cargo run --manifest-path shapes/Cargo.toml -- model.stp
  express gen shapes.exp --outline baseline.json")]
    Gen(Gen),
    /// Tell what changed between two versions of a schema, and what it breaks
    #[command(after_help = "\
Examples:
  express diff ifc2x3 ifc4 --entity IfcRelNests
  express diff ifc2x3 ifc4 --model house.ifc
  express diff ifc2x3 ifc4 --format rust --code src/
  express diff baseline.json shapes.exp --deny files")]
    Diff(Diff),
    /// Describe an entity with all it inherits, a type, a function or a global rule
    #[command(after_help = "Example:\n  express show ifc4 IfcRelNests")]
    Show {
        /// A schema file, an outline (.json) or a name from `express schemas`
        schema: PathBuf,
        /// What to describe, in any letter case; or a part of a name, or a pattern with `*`, to search [default: list all]
        #[arg(value_name = "PATTERN")]
        name: Option<String>,
        #[command(flatten)]
        search: Search,
        /// A file of what is known about the schema, such as notes on its rules
        #[arg(long, value_name = "FILE")]
        knowledge: Vec<PathBuf>,
    },
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  express completions bash > ~/.local/share/bash-completion/completions/express"
    )]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Schemas {
    /// Schema files or names, which are resolved together
    #[arg(required = true, value_name = "SCHEMA")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub search: Search,
    /// Make every warning an error
    #[arg(long)]
    pub strict: bool,
    /// Turn a warning off, by the code that follows its message
    #[arg(long, value_name = "CODE", value_delimiter = ',', value_parser = Code::warning_named)]
    pub allow: Vec<Code>,
}

impl Schemas {
    pub fn loader(&self, library: &'static Library) -> Result<Loader, Failure> {
        let mut loader = self
            .allow
            .iter()
            .copied()
            .fold(crate::library::loader().strict(self.strict), Loader::allow);
        for argument in &self.files {
            loader = match library.entry(argument)? {
                Some(_) => library.locate(argument)?.add_to(loader),
                None => loader.file(argument),
            };
        }
        Ok(self.search.folders.iter().fold(loader, Loader::search))
    }
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub schemas: Schemas,
    /// The form of the report
    #[arg(long, value_enum, default_value_t)]
    pub format: CheckFormat,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum CheckFormat {
    #[default]
    Text,
    Json,
    Sarif,
}

#[derive(Args)]
pub struct Fmt {
    /// Schema files, which are rewritten, or `-` to filter standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Write nothing; name the files that would change, and exit with status 1 if there are any
    #[arg(long)]
    pub check: bool,
}

#[derive(Args)]
pub struct Flatten {
    #[command(flatten)]
    pub schemas: Schemas,
    /// The long form's name [default: the schema's own]
    #[arg(long)]
    pub name: Option<String>,
    /// The file to write [default: standard output]
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
}

#[derive(Args)]
#[command(group = ArgGroup::new("output").required(true).multiple(true))]
pub struct Gen {
    #[command(flatten)]
    pub schemas: Schemas,
    /// Write one Rust file, for `include!` or as a module
    #[arg(long, group = "output", value_name = "FILE", conflicts_with = "crate_dir")]
    pub out: Option<PathBuf>,
    /// Write a crate: a library, and a binary that takes the arguments of `express validate`
    #[arg(long = "crate", group = "output", value_name = "DIR")]
    pub crate_dir: Option<PathBuf>,
    /// Write the schema's outline, as a baseline for `express diff`
    #[arg(long, group = "output", value_name = "FILE")]
    pub outline: Option<PathBuf>,
    /// Write the XML Schema of the schema's models
    #[arg(long, group = "output", value_name = "FILE")]
    pub xsd: Option<PathBuf>,
    /// The folder of express-runtime [default: the repository or the folder that this program was built from]
    #[arg(long, requires = "crate_dir", value_name = "DIR")]
    pub runtime_path: Option<PathBuf>,
    /// A file of project rules to compile with the schema
    #[arg(long, value_name = "FILE")]
    pub rules: Vec<PathBuf>,
    /// Generate only these entities and what they need; `name+` adds subtypes, and `*` is a pattern
    #[arg(long, value_name = "ENTITY", value_delimiter = ',')]
    pub keep: Vec<String>,
    /// Leave out WHERE and global rules
    #[arg(long)]
    pub no_rules: bool,
    /// A file of what is known about the schema, such as its defects
    #[arg(long, value_name = "FILE")]
    pub knowledge: Vec<PathBuf>,
    /// Also replace files that were not generated
    #[arg(long)]
    pub force: bool,
}

#[derive(Args)]
pub struct Diff {
    /// A schema file, an outline (.json) or a name from `express schemas`
    pub old: PathBuf,
    /// The same for the new version
    pub new: PathBuf,
    /// The form of the report
    #[arg(long, value_enum, default_value_t)]
    pub format: DiffFormat,
    /// Show only the changes to this entity, inherited ones included
    #[arg(long, value_name = "NAME")]
    pub entity: Option<String>,
    /// Count the instances of this model that each change can make invalid, and leave out the rest
    #[arg(long, value_name = "FILE")]
    pub model: Option<PathBuf>,
    /// A mapping file, which tells renames and successors [default: those that ship for the two schemas]
    #[arg(long, value_name = "FILE")]
    pub mapping: Option<PathBuf>,
    /// The changes that `--deny` lets pass: lines of a kind and a subject, or a JSON report
    #[arg(long, value_name = "FILE")]
    pub accept: Option<PathBuf>,
    /// Give the Rust guide, for only what the source in this folder mentions
    #[arg(long, value_name = "DIR")]
    pub code: Option<PathBuf>,
    /// Exit with status 1 if a change breaks these
    #[arg(long, value_enum, value_delimiter = ',')]
    pub deny: Vec<Breakage>,
    #[command(flatten)]
    pub read: ReadArguments,
}

#[derive(Args)]
pub struct Migrate {
    /// A model, or `-` for standard input. It is never changed
    #[arg(value_name = "IN")]
    pub input: PathBuf,
    /// The file to write, as `convert` would
    #[arg(value_name = "OUT", required_unless_present = "dry_run")]
    pub output: Option<PathBuf>,
    /// The schema to move it to: a name from `express schemas`, or a file
    #[arg(long, value_name = "NAME|FILE")]
    pub to: PathBuf,
    /// The decisions that a diff cannot make. They come before those that ship for the two schemas
    #[arg(long, value_name = "FILE")]
    pub mapping: Option<PathBuf>,
    /// Also write the whole report to this file, as JSON unless its name ends in .txt
    #[arg(long, value_name = "FILE")]
    pub report: Option<PathBuf>,
    /// The form of the report on standard output
    #[arg(long, value_enum, default_value_t)]
    pub format: MigrationFormat,
    /// Give the report, and write no model
    #[arg(long)]
    pub dry_run: bool,
    /// Write the model even if it loses a product, geometry, or something that no mapping decides
    #[arg(long)]
    pub allow_loss: bool,
    #[command(flatten)]
    pub read: ReadArguments,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum MigrationFormat {
    #[default]
    Text,
    Json,
}

#[derive(Args)]
pub struct Query {
    /// A model, or `-` for standard input
    pub file: PathBuf,
    /// The entity whose instances are listed, those of its subtypes included
    pub entity: String,
    /// List only those for which this is TRUE. It is read as in the entity's WHERE clause
    #[arg(long = "where", value_name = "EXPRESSION", allow_hyphen_values = true)]
    pub condition: Option<String>,
    /// A value to print [default: the identifying attributes]
    #[arg(long, value_name = "EXPRESSION", allow_hyphen_values = true)]
    pub select: Vec<String>,
    /// The form of the list
    #[arg(long, value_enum, default_value_t)]
    pub format: QueryFormat,
    #[command(flatten)]
    pub read: ReadArguments,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum QueryFormat {
    #[default]
    Text,
    Json,
    Csv,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum DiffFormat {
    #[default]
    Text,
    Markdown,
    Json,
    Html,
    /// An upgrade guide: each old path and signature of the bindings beside its new one
    Rust,
    /// A file for `express migrate --mapping`, with each open decision
    Mapping,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Breakage {
    Files,
    Code,
    Xml,
}
