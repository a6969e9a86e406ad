//! The options of `express validate`. The doc comments in this file are the `--help` text.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use crate::reading::ReadArguments;

#[derive(Args, Default)]
pub struct ValidateArguments {
    /// Part 21 or XML files, zip archives, folders to search for them, or `-` for standard input
    #[arg(required = true, value_name = "FILE")]
    pub(super) files: Vec<PathBuf>,
    /// The format of the report
    #[arg(long, value_enum, default_value_t)]
    pub(super) format: Format,
    /// Also report rules whose result is UNKNOWN
    #[arg(long)]
    pub(super) unknown: bool,
    /// Count a rule's findings, but do not let them fail the run. Give `Entity.Label` for one rule,
    /// or `Entity` for all of that entity's rules
    #[arg(long, value_name = "RULE")]
    pub(super) waive: Vec<String>,
    /// A file of rules whose findings do not fail the run, or `step-management` for the built-in
    /// list. Each line names a rule, optionally followed by instances such as `#12`
    #[arg(long, visible_alias = "waive-file", value_name = "FILE")]
    pub(super) waivers: Vec<PathBuf>,
    /// Do not fail the run for findings that are caused by a known defect of the schema
    #[arg(long)]
    pub(super) waive_known_defects: bool,
    /// Extra rules to run: an EXPRESS file, a folder that holds a set of rules (a rule pack), or
    /// `buildingsmart` for the built-in pack
    #[arg(long, value_name = "FILE")]
    pub(super) rules: Vec<PathBuf>,
    /// Make warnings fail the run
    #[arg(long)]
    pub(super) strict: bool,
    /// How many findings to show for each rule in the text report; 0 shows all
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
