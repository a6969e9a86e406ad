use std::path::PathBuf;

use clap::{Args, ValueEnum};

use crate::reading::ReadArguments;

#[derive(Args)]
pub struct ValidateArguments {
    /// Part 21 or XML files, zip archives, folders to search for them, or `-` for standard input
    #[arg(required = true, value_name = "FILE")]
    pub(super) files: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, value_enum, default_value_t)]
    pub(super) format: Format,
    /// Also report rules whose result is UNKNOWN
    #[arg(long)]
    pub(super) unknown: bool,
    /// Count a rule's findings without failing: `Entity.Label`, or `Entity` for all its rules
    #[arg(long, value_name = "RULE")]
    pub(super) waive: Vec<String>,
    /// A file of waivers: on each line a rule, then optionally instances such as `#12`; or `step-management`
    #[arg(long, visible_alias = "waive-file", value_name = "FILE")]
    pub(super) waivers: Vec<PathBuf>,
    /// Waive the findings that a known defect of the schema causes
    #[arg(long)]
    pub(super) waive_known_defects: bool,
    /// Rules to run beside the schema's: a file, a pack's folder, or the pack `buildingsmart`
    #[arg(long, value_name = "FILE")]
    pub(super) rules: Vec<PathBuf>,
    /// Make warnings fail the run
    #[arg(long)]
    pub(super) strict: bool,
    /// Findings shown for each rule in the text report; 0 shows all
    #[arg(long, value_name = "N", default_value_t = 3)]
    pub(super) show: usize,
    #[command(flatten)]
    pub(super) read: ReadArguments,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub(super) enum Format {
    #[default]
    Text,
    Json,
    Sarif,
    Html,
}
