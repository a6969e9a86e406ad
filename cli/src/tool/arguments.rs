//! The command line.

use std::path::PathBuf;

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};

use crate::reading::ReadArguments;
use crate::validate::ValidateArguments;

/// Validates IFC models, and checks, compiles and compares EXPRESS schemas.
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

Built-in schemas: ifc2x3, ifc4, ifc4x3, fp_nests.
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
  express validate - --schema ifc4x3 < draft.ifc")]
    Validate(ValidateArguments),
    /// Print each instance of a model as one line of JSON
    #[command(after_help = "Example:\n  express dump house.ifc | grep IfcWall")]
    Dump {
        /// A Part 21 file, or `-` for standard input
        file: PathBuf,
        #[command(flatten)]
        read: ReadArguments,
    },
    /// Report the errors and likely mistakes in a schema
    #[command(
        after_help = "Examples:\n  express check shapes.exp --strict\n  express check top.exp -I modules/"
    )]
    Check(Schemas),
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
  express diff baseline.json shapes.exp --deny files")]
    Diff(Diff),
    /// Describe an entity with all it inherits, a type, a function or a global rule
    #[command(after_help = "Example:\n  express show ifc4 IfcRelNests")]
    Show {
        /// A schema file, an outline (.json) or a built-in name
        schema: PathBuf,
        /// What to describe, in any letter case
        name: String,
        #[command(flatten)]
        search: Search,
    },
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  express completions bash > ~/.local/share/bash-completion/completions/express"
    )]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Search {
    /// A folder in which to look for imported schemas
    #[arg(short = 'I', long = "include", value_name = "DIR")]
    pub folders: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Schemas {
    /// Schema files, which are resolved together
    #[arg(required = true, value_name = "SCHEMA")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub search: Search,
    /// Make every warning an error
    #[arg(long)]
    pub strict: bool,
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
    /// The folder of express-runtime [default: the source that this program was built from]
    #[arg(long, requires = "crate_dir", value_name = "DIR")]
    pub runtime_path: Option<PathBuf>,
    /// Generate only these entities and what they need
    #[arg(long, value_name = "ENTITY", value_delimiter = ',')]
    pub keep: Vec<String>,
    /// Leave out WHERE and global rules
    #[arg(long)]
    pub no_rules: bool,
}

#[derive(Args)]
pub struct Diff {
    /// A schema file, an outline (.json) or a built-in name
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
    /// Exit with status 1 if a change breaks these
    #[arg(long, value_enum, value_delimiter = ',')]
    pub deny: Vec<Breakage>,
    #[command(flatten)]
    pub search: Search,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum DiffFormat {
    #[default]
    Text,
    Markdown,
    Json,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Breakage {
    Files,
    Code,
}
