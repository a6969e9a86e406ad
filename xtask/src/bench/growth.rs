//! Looks for quadratic running time. Each kind of model that could cause it is timed at two sizes,
//! one ten times the other.

use std::path::PathBuf;

use anyhow::Result;

use super::measure::{Job, costs};
use super::{ASSEMBLY, Bench, HOUSE};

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

/// Returns the Part 21 records of a prism with `count` side faces, modelled as a closed shell (a
/// solid's boundary). The top and the bottom face are each bounded by one loop of `count` points.
fn prism(count: usize) -> String {
    let point = |end: usize, side: usize| 10 + end * count + side % count;
    let mut records = String::new();
    for side in 0..count {
        let (y, x) = (std::f64::consts::TAU * side as f64 / count as f64).sin_cos();
        for end in 0..2 {
            records += &format!(
                "#{}=IFCCARTESIANPOINT(({:.9},{:.9},{end}.));\n",
                point(end, side),
                1e3 * x,
                1e3 * y
            );
        }
    }
    let sides =
        (0..count).map(|it| vec![point(0, it), point(0, it + 1), point(1, it + 1), point(1, it)]);
    let bottom = (0..count).rev().map(|it| point(0, it)).collect();
    let top = (0..count).map(|it| point(1, it)).collect();
    let mut faces = Vec::new();
    for (id, corners) in (10 + 2 * count..).step_by(3).zip(sides.chain([bottom, top])) {
        let corners: Vec<String> = corners.iter().map(|it| format!("#{it}")).collect();
        records += &format!(
            "#{id}=IFCPOLYLOOP(({}));\n#{1}=IFCFACEOUTERBOUND(#{id},.T.);\n#{2}=IFCFACE((#{1}));\n",
            corners.join(","),
            id + 1,
            id + 2
        );
        faces.push(format!("#{}", id + 2));
    }
    format!("{records}#1=IFCCLOSEDSHELL(({}));\n#2=IFCFACETEDBREP(#1);\n", faces.join(","))
}

fn property_set(count: usize) -> String {
    let properties: String =
        (1..=count).map(|id| format!("#{id}=IFCPROPERTYSINGLEVALUE('p{id}',$,$,$);\n")).collect();
    format!("{properties}#0=IFCPROPERTYSET('{:022}',$,'Set',$,({}));\n", 0, names(1..=count))
}

/// Returns Part 21 records for `count` coloured points. Each point has its own style, and all of
/// these styles override the same base style.
fn styles(count: usize) -> String {
    let each = |id| {
        format!(
            "#{}=CARTESIAN_POINT('',(0.,0.,0.));\n#{}=OVER_RIDING_STYLED_ITEM('',(#4),#{0},#6);\n",
            10 + id,
            10 + count + id
        )
    };
    format!(
        "#1=(GEOMETRIC_REPRESENTATION_CONTEXT(3)REPRESENTATION_CONTEXT('',''));\n#4=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)));\n\
         #5=GEOMETRIC_SET('',({}));\n#6=STYLED_ITEM('',(#4),#5);\n#7=REPRESENTATION('',(#5,#6,{}),#1);\n{}",
        names(11..=10 + count),
        names(11 + count..=10 + 2 * count),
        (1..=count).map(each).collect::<String>()
    )
}

impl Bench {
    fn synthetic_of(&self, schema: &str, name: &str, data: &str) -> Result<PathBuf> {
        let header =
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');";
        let path = self.folder.join(name);
        std::fs::write(
            &path,
            format!(
                "{header}FILE_SCHEMA(('{schema}'));ENDSEC;DATA;\n{data}ENDSEC;END-ISO-10303-21;\n"
            ),
        )?;
        Ok(path)
    }

    pub(super) fn growth(&self) -> Result<()> {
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
            // These models are valid, so `express validate` must exit with 0. That also shows that
            // no rule was cut short, because a rule that is not evaluated gives another exit
            // status.
            let job = |size| {
                Ok(Job::new(title, &self.express).words("validate").path(&self.synthetic_of(
                    "IFC4",
                    &format!("{size}.ifc"),
                    &shape(size),
                )?))
            };
            row(title, size, &job)?;
        }
        row("The pack on a shell of 100,000 faces", 100_000, &|count| {
            let model = self.synthetic_of("IFC4", &format!("{count}.ifc"), &prism(count))?;
            Ok(Job::new("shell", &self.express)
                .words("validate --rules buildingsmart")
                .path(&model))
        })?;
        row("The pack on 111 MB", 40, &|copies| {
            Ok(self.validate("pack", &self.scaled(HOUSE, copies)?).words("--rules buildingsmart"))
        })?;
        row("A million edits, each followed by a lookup", 1_000_000, &|count| {
            Ok(Job::new("edit", &self.library).words(&format!("edit {count}")))
        })?;
        let step = |copies| Ok(self.validate("AP214", &self.scaled(ASSEMBLY, copies)?));
        row("AP214 with its global rules (52 MB)", 110, &step)?;
        row("20,000 overriding styles", 20_000, &|count| {
            Ok(self.validate(
                "styles",
                &self.synthetic_of("AUTOMOTIVE_DESIGN", &format!("{count}.stp"), &styles(count))?,
            ))
        })?;
        row("Migrating 111 MB", 40, &|copies| {
            Ok(self.migrate("migrate", &self.scaled(HOUSE, copies)?, "ifc4x3"))
        })?;
        row("Reading 40 copies of the house as XML", 40, &|copies| {
            Ok(Job::new("XML", &self.library)
                .words("read")
                .path(&self.as_xml(&self.scaled(HOUSE, copies)?)?))
        })
    }
}
