//! The benchmark of `express doc`.

use anyhow::Result;

use super::measure::{Job, costs};
use super::{AP242, Bench, IFC4};

impl Bench {
    /// Measures how long `express doc` takes to write its reference pages into an empty folder. The
    /// folder must be empty because the command skips unchanged files, so pages left by an earlier
    /// run would make it faster.
    pub(super) fn pages(&self) -> Result<()> {
        let out = self.folder.join("pages");
        let job = |schema: &str| {
            let job = Job::new("express doc", &self.express).words("doc");
            job.path(&self.corpus.join(schema)).words("--out").path(&out)
        };
        let jobs = [
            ("IFC4", job(IFC4)),
            ("IFC4, with the changes since IFC2X3", job(IFC4).words("--since ifc2x3")),
            ("AP242", job(AP242)),
        ];
        println!("\n| Reference pages | Median | Peak |\n|---|--:|--:|");
        for (name, job) in jobs {
            let mut runs = Vec::new();
            for _ in 0..self.runs {
                if out.exists() {
                    std::fs::remove_dir_all(&out)?;
                }
                runs.extend(costs(std::slice::from_ref(&job), 1)?);
            }
            runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
            let peak = runs.iter().map(|it| it.megabytes).fold(0.0, f64::max);
            println!("| {name} | {:.3} s | {peak:.0} MB |", runs[runs.len() / 2].seconds);
        }
        Ok(())
    }
}
