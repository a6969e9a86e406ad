//! The subcommands and options of `express`. The doc comments in this file are the `--help` text.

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
    /// Check models against their schema, including all of its rules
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
    /// Convert a model between Part 21 and XML, plain or zipped. The extension of OUT chooses the
    /// format
    #[command(
        after_help = "Examples:\n  express convert house.ifc house.ifcxml\n  express convert house.ifcxml house.ifczip"
    )]
    Convert(Convert),
    /// Migrate a model to another version of its schema, and report the changes made to the model
    #[command(after_help = "\
Examples:
  express migrate old.ifc new.ifc --to ifc4x3
  express migrate old.ifc --to ifc4 --dry-run
  express diff v1.exp v2.exp --format mapping > v1-to-v2.toml
  express migrate old.stp new.stp --schema v1.exp --to v2.exp --mapping v1-to-v2.toml")]
    Migrate(Migrate),
    /// List the schemas that can be given by name, and whether each is available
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
    /// Explain an error or a warning of `express check`, with an example and its fix
    #[command(after_help = "Example:\n  express explain missing-return")]
    Explain {
        /// The code that `express check` shows in brackets. Without it, all codes are listed
        code: Option<Code>,
    },
    /// Format schema files in the standard style
    #[command(
        after_help = "Examples:\n  express fmt shapes.exp\n  express fmt --check schemas/*.exp"
    )]
    Fmt(Fmt),
    /// Run the language server for schemas and models. An editor starts this command, and talks to
    /// it on standard input and output
    Lsp {
        /// Accepted because many editors pass it. It changes nothing
        #[arg(long)]
        stdio: bool,
    },
    /// Merge a schema and everything it imports into one schema, called its long form
    #[command(
        after_help = "Example:\n  express flatten mim.exp -I modules/ --name part_mim_lf --out mim_lf.exp"
    )]
    Flatten(Flatten),
    /// Compile a schema, or everything in express.toml, to Rust
    #[command(after_help = "\
Examples:
  express gen              write everything that express.toml lists
  express gen --check      fail if any of that is out of date
  express gen shapes.exp --out src/shapes.rs
  express gen shapes.exp --crate shapes && cargo run --manifest-path shapes/Cargo.toml -- model.stp
  express gen shapes.exp --outline baseline.json")]
    Gen(Gen),
    /// Write a website that describes each entity, type, function and rule of a schema
    #[command(after_help = "\
Examples:
  express doc shapes.exp --out pages
  express doc ifc4 --since ifc2x3 --out pages")]
    Doc(Doc),
    /// Report what changed between two versions of a schema, and what the changes break
    #[command(after_help = "\
Examples:
  express diff ifc2x3 ifc4 --entity IfcRelNests
  express diff ifc2x3 ifc4 --model house.ifc
  express diff ifc2x3 ifc4 --format rust --code src/
  express diff baseline.json shapes.exp --deny files
  express diff --deny files      compare with each baseline in express.toml")]
    Diff(Diff),
    /// Describe an entity (with everything it inherits), a type, a function or a global rule
    #[command(after_help = "Example:\n  express show ifc4 IfcRelNests")]
    Show {
        /// A schema file, a JSON file from `express gen --outline`, or a name from `express
        /// schemas`
        schema: PathBuf,
        /// The name to describe, in any letter case. Part of a name, or a pattern with `*`, lists
        /// the matches [default: list all]
        #[arg(value_name = "PATTERN")]
        name: Option<String>,
        #[command(flatten)]
        search: Search,
        /// A TOML file with extra information on the schema, such as known defects or notes on
        /// rules
        #[arg(long, value_name = "FILE")]
        knowledge: Vec<PathBuf>,
    },
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  express completions bash > ~/.local/share/bash-completion/completions/express"
    )]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args, Clone)]
pub struct Schemas {
    /// Schema files, or names from `express schemas`. They are loaded together [default: the schemas
    /// in express.toml]
    #[arg(value_name = "SCHEMA")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub search: Search,
    /// Make every warning an error
    #[arg(long)]
    pub strict: bool,
    /// Turn off the warning with this code. A warning's code is shown in brackets after its message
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
    /// The format of the report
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
    /// The schema files to format in place, or `-` to format standard input to standard output
    /// [default: the schemas in express.toml]
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Write nothing; name the files that would change, and exit with status 1 if there are any
    #[arg(long)]
    pub check: bool,
}

#[derive(Args)]
#[command(mut_arg("files", |it| it.required(true).help("Schema files, or names from `express schemas`. They are loaded together")))]
pub struct Flatten {
    #[command(flatten)]
    pub schemas: Schemas,
    /// The name of the merged schema [default: the name of the input schema]
    #[arg(long)]
    pub name: Option<String>,
    /// The file to write [default: standard output]
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    /// Overwrite the file even if `express flatten` did not write it
    #[arg(long, requires = "out")]
    pub force: bool,
}

#[derive(Args)]
#[command(
    group = ArgGroup::new("output").multiple(true).requires("files"),
    mut_arg("files", |it| it.requires("output"))
)]
pub struct Gen {
    #[command(flatten)]
    pub schemas: Schemas,
    /// Write one Rust file, for `include!` or as a module
    #[arg(long, group = "output", value_name = "FILE", conflicts_with = "crate_dir")]
    pub out: Option<PathBuf>,
    /// Write a crate, with a library and a binary that works like `express validate`
    #[arg(long = "crate", group = "output", value_name = "DIR")]
    pub crate_dir: Option<PathBuf>,
    /// Write the schema's outline (its structure as JSON), as a baseline for `express diff`
    #[arg(long, group = "output", value_name = "FILE")]
    pub outline: Option<PathBuf>,
    /// Write an XML Schema (XSD) that describes the schema's models in XML
    #[arg(long, group = "output", value_name = "FILE")]
    pub xsd: Option<PathBuf>,
    /// Write nothing; check the files that express.toml generates. Show those that are stale,
    /// missing or no longer needed, and exit with status 1 if there are any
    #[arg(long, conflicts_with_all = ["files", "force"])]
    pub check: bool,
    /// Make the generated crate depend on the express-runtime in this folder [default: the one that
    /// your own crates use, or else the one that this program was built with]
    #[arg(long, value_name = "DIR")]
    pub runtime_path: Option<PathBuf>,
    /// A file of your own rules, in EXPRESS, to compile with the schema
    #[arg(long, requires = "files", value_name = "FILE")]
    pub rules: Vec<PathBuf>,
    /// Generate only these entities and the declarations they depend on. Add `+` to a name to
    /// include its subtypes; `*` is a wildcard
    #[arg(long, requires = "files", value_name = "ENTITY", value_delimiter = ',')]
    pub keep: Vec<String>,
    /// Leave out WHERE and global rules
    #[arg(long, requires = "files")]
    pub no_rules: bool,
    /// A TOML file with extra information on the schema, such as known defects or notes on rules
    #[arg(long, requires = "files", value_name = "FILE")]
    pub knowledge: Vec<PathBuf>,
    /// Overwrite files even if `express gen` did not write them
    #[arg(long)]
    pub force: bool,
}

#[derive(Args)]
pub struct Diff {
    /// The old version: a schema file, a JSON file from `express gen --outline`, or a name from
    /// `express schemas` [default: each older version that express.toml names as `baseline`]
    #[arg(value_name = "OLD", requires = "given_new")]
    pub given_old: Option<PathBuf>,
    /// The new version: a schema file, a JSON file from `express gen --outline`, or a name from
    /// `express schemas`
    #[arg(value_name = "NEW")]
    pub given_new: Option<PathBuf>,
    /// The old version of the schema in the current comparison. The program fills this in, from the
    /// command line or from each `baseline` key of express.toml in turn.
    #[arg(skip)]
    pub old: PathBuf,
    /// The new version of the schema in the comparison that is currently running. The program fills
    /// it in, and it is not a command-line argument.
    #[arg(skip)]
    pub new: PathBuf,
    /// The format of the report
    #[arg(long, value_enum, default_value_t)]
    pub format: DiffFormat,
    /// Show only the changes to this entity, inherited ones included
    #[arg(long, value_name = "NAME")]
    pub entity: Option<String>,
    /// Show only the changes that can make this model invalid, with the number of instances that
    /// each change affects
    #[arg(long, value_name = "FILE")]
    pub model: Option<PathBuf>,
    /// A mapping file that says what was renamed or replaced [default: the built-in mappings
    /// between the two schemas]
    #[arg(long, value_name = "FILE")]
    pub mapping: Option<PathBuf>,
    /// Make `--deny` ignore the changes listed in this file. Give an earlier JSON report, or a text
    /// file with one change per line: its kind, then the name of what changed
    #[arg(long, value_name = "FILE")]
    pub accept: Option<PathBuf>,
    /// Print a guide to upgrading the Rust code in this folder. It covers only the generated names
    /// that the code uses
    #[arg(long, value_name = "DIR")]
    pub code: Option<PathBuf>,
    /// Exit with status 1 if a change breaks existing files, code or XML
    #[arg(long, value_enum, value_delimiter = ',')]
    pub deny: Vec<Breakage>,
    #[command(flatten)]
    pub read: ReadArguments,
}

#[derive(Args)]
pub struct Convert {
    /// A model, or `-` for standard input
    #[arg(value_name = "IN")]
    pub input: PathBuf,
    /// The file to write. A name that ends in `xml` or `.stpx` gives XML, even if `.zip` or `.gz`
    /// follows. Any other name gives Part 21
    #[arg(value_name = "OUT")]
    pub output: PathBuf,
    /// Overwrite OUT even if the existing file is not a model
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub read: ReadArguments,
}

#[derive(Args)]
pub struct Migrate {
    /// The model to migrate, or `-` for standard input. This file is never changed
    #[arg(value_name = "IN")]
    pub input: PathBuf,
    /// The file to write. Its extension chooses the format, as for `express convert`
    #[arg(value_name = "OUT", required_unless_present = "dry_run")]
    pub output: Option<PathBuf>,
    /// The target schema: a name from `express schemas`, or a file
    #[arg(long, value_name = "NAME|FILE")]
    pub to: PathBuf,
    /// A mapping file that says how to carry data over to the target schema. It takes precedence
    /// over the built-in mappings
    #[arg(long, value_name = "FILE")]
    pub mapping: Option<PathBuf>,
    /// Also write the whole report to this file, as JSON unless its name ends in .txt
    #[arg(long, value_name = "FILE")]
    pub report: Option<PathBuf>,
    /// The format of the report on standard output
    #[arg(long, value_enum, default_value_t)]
    pub format: MigrationFormat,
    /// Print the report, but do not write the model
    #[arg(long)]
    pub dry_run: bool,
    /// Write the model even if the migration loses data
    #[arg(long)]
    pub allow_loss: bool,
    /// Overwrite OUT even if the existing file is not a model, and the --report file even if it is
    /// not an earlier report
    #[arg(long)]
    pub force: bool,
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
    /// The entity to list the instances of. Instances of its subtypes are included
    pub entity: String,
    /// List only the instances for which this expression is TRUE. Write it as you would a WHERE
    /// rule of the entity
    #[arg(long = "where", value_name = "EXPRESSION", allow_hyphen_values = true)]
    pub condition: Option<String>,
    /// An expression to print for each instance [default: the attributes that identify the
    /// instance]
    #[arg(long, value_name = "EXPRESSION", allow_hyphen_values = true)]
    pub select: Vec<String>,
    /// The format of the list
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
    /// A guide to upgrading Rust code, which shows old generated names and signatures beside the
    /// new ones
    Rust,
    /// A template of the mapping file for `express migrate --mapping`. It lists the decisions that
    /// you need to make
    Mapping,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Breakage {
    Files,
    Code,
    Xml,
}

#[derive(Args)]
pub struct Doc {
    /// A schema file, or a name from `express schemas`
    pub schema: PathBuf,
    /// The folder to write the pages to
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// Show the changes since this older schema: a schema file, a JSON file from `express gen
    /// --outline`, or a name from `express schemas`
    #[arg(long, value_name = "OLD")]
    pub since: Option<PathBuf>,
    /// A folder of descriptions, with one Markdown file for each declaration
    #[arg(long, value_name = "DIR")]
    pub descriptions: Vec<PathBuf>,
    #[command(flatten)]
    pub search: Search,
    /// A TOML file with extra information on the schema, such as known defects or notes on rules
    #[arg(long, value_name = "FILE")]
    pub knowledge: Vec<PathBuf>,
    /// Overwrite files even if `express doc` did not write them
    #[arg(long)]
    pub force: bool,
}
