//! Measures transactions: the time to validate one edit, and the memory after a million edits.

use std::process::Command;

use anyhow::Result;

use super::measure::{Job, table};
use super::{Bench, HOUSE};
use crate::shell;

impl Bench {
    pub(super) fn transactions(&self) -> Result<()> {
        for (size, copies) in [("111 MB", 40), ("11 MB", 4)] {
            let model = self.scaled(HOUSE, copies)?;
            println!("\n### One edit and `validate_changes` on {size}\n");
            shell::run(Command::new(&self.library).arg("transactions").arg(&model))?;
            let job = |name, words| Job::new(name, &self.library).words(words).path(&model);
            let jobs = [job("no edit", "churn 0"), job("a million commits", "churn 1000000")];
            table(&format!("Read, validate and edit {size}"), &jobs, self.runs)?;
        }
        Ok(())
    }
}
