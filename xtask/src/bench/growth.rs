//! Each shape of model that could be quadratic, at two sizes a factor of ten apart.

use std::path::PathBuf;

use anyhow::Result;

use super::measure::{Job, costs};
use super::{Bench, HOUSE};
use crate::schemas::{AP214, Workshop};

fn names(range: std::ops::RangeInclusive<usize>) -> String {
    range.map(|id| format!("#{id}")).collect::<Vec<_>>().join(",")
}

fn tanks(count: usize) -> String {
    (1..=count).map(|id| format!("#{id}=IFCTANK('{id:022}',$,$,$,$,$,$,$,$);\n")).collect()
}

fn relationship(count: usize) -> String {
    format!(
        "{}#0=IFCRELAGGREGATES('{:022}',$,$,$,#1,({}));\n",
        tanks(count + 1),
        0,
        names(2..=count + 1)
    )
}

fn hub(count: usize) -> String {
    let users: String =
        (2..=count + 1).map(|id| format!("#{id}=IFCAXIS2PLACEMENT3D(#1,$,$);\n")).collect();
    format!("#1=IFCCARTESIANPOINT((0.,0.,0.));\n{users}")
}

fn face_set(count: usize) -> String {
    let points: Vec<String> = (0..count).map(|n| format!("({n}.5,{}.25,0.)", n % 97)).collect();
    let faces: Vec<String> = (1..count - 1).map(|n| format!("({n},{},{})", n + 1, n + 2)).collect();
    format!(
        "#1=IFCCARTESIANPOINTLIST3D(({}));\n#2=IFCTRIANGULATEDFACESET(#1,$,$,({}),$);\n",
        points.join(","),
        faces.join(",")
    )
}

fn property_set(count: usize) -> String {
    let properties: String =
        (1..=count).map(|id| format!("#{id}=IFCPROPERTYSINGLEVALUE('p{id}',$,$,$);\n")).collect();
    format!("{properties}#0=IFCPROPERTYSET('{:022}',$,'Set',$,({}));\n", 0, names(1..=count))
}

impl Bench {
    fn synthetic(&self, name: &str, data: &str) -> Result<PathBuf> {
        let header = "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;";
        let path = self.folder.join(name);
        std::fs::write(&path, format!("{header}DATA;\n{data}ENDSEC;END-ISO-10303-21;\n"))?;
        Ok(path)
    }

    pub(super) fn growth(&self) -> Result<()> {
        let workshop = Workshop::new()?;
        let ap214 = workshop.build(
            &workshop.generate(&self.corpus.join(format!("schemas/step/{AP214}.exp")))?,
            "release",
        )?;
        println!(
            "\n| Growth | A tenth | Full size | Time ratio | Memory ratio |\n|---|--:|--:|--:|--:|"
        );
        let row = |title: &str, size: usize, job: &dyn Fn(usize) -> Result<Job>| -> Result<()> {
            let [small, large] = costs(&[job(size / 10)?, job(size)?], self.runs.min(3))?[..]
            else {
                unreachable!("two jobs")
            };
            let [first, second] = [small, large]
                .map(|cost| format!("{:.3} s, {:.0} MB", cost.seconds, cost.megabytes));
            println!(
                "| {title} | {first} | {second} | {:.1} | {:.1} |",
                large.seconds / small.seconds,
                large.megabytes / small.megabytes
            );
            Ok(())
        };
        row("400 copies of the house (1.1 GB)", 400, &|copies| {
            Ok(self.validate("house", &self.scaled(HOUSE, copies)?))
        })?;
        type Shape = fn(usize) -> String;
        let shapes: [(&str, usize, Shape); 5] = [
            ("A relationship with 200,000 members", 200_000, relationship),
            ("An instance that a million refer to", 1_000_000, hub),
            ("A face set with a million points", 1_000_000, face_set),
            ("UNIQUE over a million GlobalIds", 1_000_000, tanks),
            ("A set of 200,000 properties with unique names", 200_000, property_set),
        ];
        for (title, size, shape) in shapes {
            // These models are valid, so a rule that gave up would fail the job.
            let job = |size| {
                Ok(Job::new(title, &self.express)
                    .words("validate")
                    .path(&self.synthetic(&format!("{size}.ifc"), &shape(size))?))
            };
            row(title, size, &job)?;
        }
        row("A million edits, each followed by a lookup", 1_000_000, &|count| {
            Ok(Job::new("edit", &self.library).words(&format!("edit {count}")))
        })?;
        let step = |copies| {
            Ok(Job::new("AP214", &ap214)
                .path(&self.scaled("data/step/ap214/as1-oc-214.stp", copies)?)
                .may_find_errors())
        };
        row("AP214 with its global rules (52 MB)", 110, &step)
    }
}
