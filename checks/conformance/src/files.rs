//! Checks reading, writing and validating on the Part 21 files of the corpus.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use express_runtime::{ErrorKind, Model, ReadOptions, Schema};
use serde_json::Value;

use crate::corpus::{Corpus, case};

pub fn cases(corpus: &Corpus) -> Result<String> {
    let expected = corpus.json(case("part21/expected.json"))?;
    let expected = expected.as_object().context("an object")?;
    for (name, due) in expected {
        let path = case("part21").join(name);
        let (status, report) = corpus.express("validate --format json", &path)?;
        let report: Value = serde_json::from_str(&report)?;
        let findings = report["files"][0]["findings"].as_array().context("findings")?;
        let lines: Vec<&Value> =
            findings.iter().filter(|it| it["severity"] == "error").map(|it| &it["line"]).collect();
        ensure!(
            due["exit"] == status && lines == Vec::from_iter(due.get("error_line")),
            "{name}: exit {status}, {findings:?}"
        );
        let dump = corpus.express("dump", &path)?.1;
        let first = dump
            .lines()
            .filter_map(|line| serde_json::from_str::<Value>(line).ok())
            .find(|it| it["id"] == 1);
        ensure!(
            first.is_some_and(|first| first["attributes"]["Name"] == due["name"]),
            "{name}: {dump}"
        );
    }
    Ok(format!("{} files", expected.len()))
}

pub fn odd(corpus: &Corpus) -> Result<String> {
    // Each row holds a file, the command to run on it, the expected exit status, and a phrase that
    // must be in the output.
    const EXPECTED: &[(&str, &str, i32, &str)] = &[
        ("BackSpaceInFileName.ifc", "validate", 1, "35 instances, 1 error\n"),
        ("DoubleBackSlashName.ifc", "dump", 0, r#""TextEndingInEscapedBackslash\\""#),
        ("EmptyMultibyteString.ifc", "dump", 0, "Test Test Test"),
        ("InvalidType.ifc", "validate", 1, "should be IfcProduct"),
        (
            "KIT-Simple-Road-Test-Web-IFC4x3_RC2.ifc",
            "validate --format json",
            1,
            r#""name":"ifc4x3_rc2""#,
        ),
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

/// Requires a model to be unchanged after it is written and read again. Returns its number of
/// instances, or `None` if the file is not in the schema `S`.
fn round_trip<S: Schema>(path: &Path, options: &ReadOptions) -> Result<Option<usize>> {
    let model = match Model::<S>::read_with(path, options) {
        Err(error) if error.kind() == ErrorKind::Schema => return Ok(None),
        model => model?,
    };
    let mut written = Vec::new();
    model.write(&mut written)?;
    let again = Model::<S>::parse_with(written, options)?;
    // `==` on models works by writing them, so it could miss a bug in the writer, which is under
    // test here. Therefore the `Debug` text of the values is compared too.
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
    let files = corpus.files("data", &["ifc", "ifczip", "stp"])?;
    let mut instances = 0;
    let exact = ReadOptions::new();
    let any = ReadOptions::new().any_schema(true);
    for path in &files {
        let attempts = [
            round_trip::<express_ifc2x3::Schema>,
            round_trip::<express_ifc4::Schema>,
            round_trip::<express_ifc4x3::Schema>,
        ];
        let count = attempts.iter().find_map(|attempt| attempt(path, &exact).transpose());
        // A STEP file that is not IFC is read with an unrelated schema, which declares none of the
        // file's entities. The file's records must still be written back unchanged.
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

pub fn engines(corpus: &Corpus) -> Result<String> {
    let models = corpus.models("data/ifc", "ifc")?;
    let report = |engine: &str| -> Result<Vec<Value>> {
        let words = format!("validate --unknown --format json --engine {engine}");
        let mut report: Value =
            serde_json::from_str(&corpus.express(&words, &corpus.folder.join("data/ifc"))?.1)?;
        let files = report["files"].as_array_mut().context("files")?.iter_mut();
        Ok(files
            .filter(|it| models.iter().any(|(path, _)| it["path"].as_str() == path.to_str()))
            .map(Value::take)
            .collect())
    };
    let compiled = report("compiled")?;
    let mut cases = 0;
    ensure!(compiled.len() == models.len(), "the report lacks files");
    for engine in ["interpreted", "plain"] {
        let differing: Vec<_> = report(engine)?
            .iter()
            .zip(&compiled)
            .filter(|(a, b)| a != b)
            .map(|it| it.0["path"].clone())
            .collect();
        ensure!(differing.is_empty(), "{engine} differs from compiled on {differing:?}");
    }
    for schema in corpus.files(case("language"), &["exp"])? {
        let run = |engine| {
            corpus.express(
                &format!(
                    "validate --unknown --format json --engine {engine} --schema {}",
                    schema.display()
                ),
                &schema.with_extension("stp"),
            )
        };
        ensure!(
            run("interpreted")? == run("plain")? && run("plain")?.0 == 1,
            "the engines differ on {}",
            schema.display()
        );
        cases += 1;
    }
    let findings: usize =
        compiled.iter().filter_map(|it| Some(it["findings"].as_array()?.len())).sum();
    Ok(format!(
        "the same {findings} findings on {} IFC files, and on {cases} language case",
        models.len()
    ))
}

pub fn owners(corpus: &Corpus) -> Result<String> {
    for (file, instance, expected) in [
        ("Ifc4_SampleHouse.ifc", 3104, &["09J5N7xMHBfQZeQGAEMom7"][..]),
        (
            "Ifc2s3_Duplex_Electrical.ifc",
            12233,
            &["13kXneVBL8egWoGKRJw4xa", "2$dTH4D0v6UvzO4e0uyqX5"],
        ),
    ] {
        let report: Value = serde_json::from_str(
            &corpus
                .express("validate --format json", &corpus.folder.join("data/ifc/more").join(file))?
                .1,
        )?;
        let findings = report["files"][0]["findings"].as_array().context("findings")?;
        let owners = findings
            .iter()
            .find(|it| it["instance"] == instance)
            .and_then(|it| it["owners"].as_array())
            .context("owners")?;
        ensure!(
            owners.iter().map(|it| &it["labels"]["GlobalId"]).eq(expected),
            "#{instance} of {file} has the owners {owners:?}"
        );
        ensure!(
            findings.iter().all(|it| it["owners"].is_array()),
            "a finding in {file} has no owner"
        );
    }
    Ok("every finding in two faulty exports leads to an element".to_owned())
}
