//! The Part 21 files of the corpus.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use express_runtime::{ErrorKind, Model, ReadOptions, Schema};
use serde_json::Value;

use crate::Corpus;

pub fn cases(corpus: &Corpus) -> Result<String> {
    let expected = corpus.json("cases/part21/expected.json")?;
    let expected = expected.as_object().context("an object")?;
    for (name, case) in expected {
        let path = corpus.folder.join("cases/part21").join(name);
        let (status, report) = corpus.express("validate --format json", &path)?;
        let report: Value = serde_json::from_str(&report)?;
        let findings = report["files"][0]["findings"].as_array().context("findings")?;
        let lines: Vec<&Value> =
            findings.iter().filter(|it| it["severity"] == "error").map(|it| &it["line"]).collect();
        ensure!(
            case["exit"] == status && lines == Vec::from_iter(case.get("error_line")),
            "{name}: exit {status}, {findings:?}"
        );
        let dump = corpus.express("dump", &path)?.1;
        let first = dump
            .lines()
            .filter_map(|line| serde_json::from_str::<Value>(line).ok())
            .find(|it| it["id"] == 1);
        ensure!(
            first.is_some_and(|first| first["attributes"]["Name"] == case["name"]),
            "{name}: {dump}"
        );
    }
    Ok(format!("{} files", expected.len()))
}

pub fn odd(corpus: &Corpus) -> Result<String> {
    // File, command, exit status, and words in its output.
    const EXPECTED: &[(&str, &str, i32, &str)] = &[
        ("BackSpaceInFileName.ifc", "validate", 1, "35 instances, 1 error\n"),
        ("DoubleBackSlashName.ifc", "dump", 0, r#""TextEndingInEscapedBackslash\\""#),
        ("EmptyMultibyteString.ifc", "dump", 0, "Test Test Test"),
        ("InvalidType.ifc", "validate", 1, "should be IfcProduct"),
        ("KIT-Simple-Road-Test-Web-IFC4x3_RC2.ifc", "validate --format json", 2, "--schema"),
        (
            "KIT-Simple-Road-Test-Web-IFC4x3_RC2.ifc",
            "validate --schema ifc4x3",
            1,
            "read as IFC4X3_ADD2",
        ),
        ("Large_entity_label.ifc", "dump", 0, r#"{"id":92147483647,"#),
        ("NewlinesInStrings.ifc", "validate", 1, "43 instances"),
        ("RealWithExponent.ifc", "dump", 0, "4.440892099e-13"),
        ("SmallModelIfc2x3.ifc", "validate", 0, "579 instances"),
        ("SmallModelIfc2x3.ifczip", "validate", 0, "579 instances"),
        ("SpecicalSolidusEscape.ifc", "dump", 0, "escape §\""),
        ("Wrongly1251Encoded.ifc", "dump --encoding windows-1251", 0, "\"дом\""),
        ("fileWithAbstractClass.ifc", "validate", 1, "IfcFlowSegmentType is abstract"),
    ];
    for path in corpus.files("data/ifc/odd", &["ifc", "ifczip"])? {
        ensure!(
            EXPECTED.iter().any(|(name, ..)| path.ends_with(name)),
            "nothing is expected of {}",
            path.display()
        );
    }
    for (name, words, status, phrase) in EXPECTED {
        let (found, output) =
            corpus.express(words, &corpus.folder.join("data/ifc/odd").join(name))?;
        ensure!(
            found == *status && output.contains(phrase),
            "{name}: exit {found}, and no `{phrase}` in\n{output}"
        );
    }
    Ok(format!("{} expectations", EXPECTED.len()))
}

/// `None` if the file is for another schema.
fn round_trip<S: Schema>(path: &Path, options: &ReadOptions) -> Result<Option<usize>> {
    let model = match Model::<S>::read_with(path, options) {
        Err(error) if error.kind() == ErrorKind::Schema => return Ok(None),
        model => model?,
    };
    let mut written = Vec::new();
    model.write(&mut written)?;
    let again = Model::<S>::parse_with(written, options)?;
    // `==` goes through the writer, so the values are compared without it too.
    let values = |model: &Model<S>| -> Vec<String> {
        let sorted = |instance: express_runtime::Instance| {
            let mut values: Vec<String> =
                instance.values().map(|value| format!("{value:?}")).collect();
            if instance.entity_name().contains('+') {
                values.sort();
            }
            values.concat()
        };
        model.iter().map(sorted).collect()
    };
    ensure!(
        again == model && values(&again) == values(&model),
        "{} reads back as another model",
        path.display()
    );
    Ok(Some(model.len()))
}

pub fn round_trips(corpus: &Corpus) -> Result<String> {
    let (files, mut instances) = (corpus.files("data", &["ifc", "ifczip", "stp"])?, 0);
    let (exact, any) = (ReadOptions::new(), ReadOptions::new().any_schema(true));
    for path in &files {
        let attempts = [
            round_trip::<express_ifc2x3::Schema>,
            round_trip::<express_ifc4::Schema>,
            round_trip::<express_ifc4x3::Schema>,
        ];
        let count = attempts.iter().find_map(|attempt| attempt(path, &exact).transpose());
        // Every entity of a STEP file is unknown to this schema, and must survive all the same.
        instances += count
            .or_else(|| round_trip::<express_fp_nests::Schema>(path, &any).transpose())
            .context("no schema")??;
    }
    Ok(format!("{} files with {instances} instances read back equal", files.len()))
}

pub fn threads(corpus: &Corpus) -> Result<String> {
    let report = |threads: usize| {
        corpus.express(
            &format!("validate --unknown --format json --threads {threads}"),
            &corpus.folder.join("data/ifc"),
        )
    };
    let alone = report(1)?;
    ensure!(
        alone.1.len() > 1_000_000 && !alone.1.contains("not_evaluated"),
        "a rule was not evaluated, or nothing was"
    );
    ensure!(
        report(2)? == alone && report(7)? == alone,
        "the findings depend on the number of threads"
    );
    Ok("1, 2 and 7 give the same report, and every rule is evaluated".to_owned())
}
