//! Reads every IFC model of the corpus through the common types and through the crate of the model's
//! own release, and compares all values. Its argument is the corpus's folder.

mod compare;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use compare::{Expected, Probe, compare};
use express_ifc_common::Version;
use express_runtime::{AnyModel, ErrorKind, Finding, FindingKind};

include!(concat!(env!("OUT_DIR"), "/probes.rs"));

/// What the common types are meant to read differently in an IFC2X3 model.
const IN_IFC2X3: Expected = Expected {
    renamed: &[
        ("IfcSoundPowerMeasure", "IfcSoundPowerLevelMeasure"),
        ("IfcSoundPressureMeasure", "IfcSoundPressureLevelMeasure"),
        // The units of those two measures are decibels in IFC2X3, as the shipped mapping says.
        ("Soundpowerunit", "Soundpowerlevelunit"),
        ("Soundpressureunit", "Soundpressurelevelunit"),
        ("Electricheater", "Freestandingelectricheater"),
        ("Watercooler", "Freestandingwatercooler"),
        ("Earthfailuredevice", "Earthleakagecircuitbreaker"),
        ("Comissioningengineer", "Commissioningengineer"),
    ],
    moved: &[("category", "category_ifc2x3")],
    divided: &[
        ("is_decomposed_by", &["is_decomposed_by", "is_nested_by"]),
        ("decomposes", &["decomposes", "nests"]),
        ("is_defined_by", &["is_defined_by", "is_typed_by"]),
    ],
    redefined: &[],
    suffixes: &["_ifc2x3"],
};

const IN_IFC4: Expected = Expected {
    renamed: &[],
    moved: &[("modelor_draughting", "model_or_draughting")],
    divided: &[],
    redefined: &[],
    suffixes: &["_ifc4"],
};

fn models_in(folder: &Path, found: &mut Vec<PathBuf>) -> Result<()> {
    for entry in folder.read_dir()? {
        let path = entry?.path();
        if path.is_dir() {
            models_in(&path, found)?;
        } else if path.extension().is_some_and(|it| it == "ifc") {
            found.push(path);
        }
    }
    Ok(())
}

/// Returns the findings that a validation without rules must have too.
fn structural(model: &AnyModel) -> Vec<Finding> {
    let is_structural =
        |it: &&Finding| matches!(it.kind, FindingKind::Syntax | FindingKind::Structure);
    model.validate().findings().iter().filter(is_structural).cloned().collect()
}

/// Compares one model, and returns the number of values. Returns `None` if the model is of none of
/// the three releases.
fn judge(path: &Path) -> Result<Option<usize>> {
    let schemas =
        [express_ifc2x3::Schema.into(), express_ifc4::Schema.into(), express_ifc4x3::Schema.into()];
    let (own, common) =
        match (AnyModel::open(path, &schemas), express_ifc_common::Model::read(path)) {
            (Err(own), Err(common))
                if own.kind() == common.kind() && own.kind() != ErrorKind::Io =>
            {
                return Ok(None);
            }
            (own, common) => (own?, common?),
        };
    ensure!(own.schema().name() == common.version().name(), "it is read as {}", common.version());
    let (probes, expected) = match common.version() {
        Version::Ifc2x3 => (IFC2X3, IN_IFC2X3),
        Version::Ifc4 => (IFC4, IN_IFC4),
        _ => (IFC4X3, Expected::default()),
    };
    let common = common.into_any();
    let messages = |model| {
        structural(model).into_iter().map(|it| (it.instance, it.message)).collect::<Vec<_>>()
    };
    ensure!(messages(&own) == messages(&common), "the findings about its structure differ");
    compare((&own, probes), (&common, IFC_COMMON), &expected).map(Some).map_err(|it| anyhow!(it))
}

fn main() -> Result<()> {
    let corpus = std::env::args().nth(1).context("usage: express-versions-judge CORPUS")?;
    let mut paths = Vec::new();
    models_in(&Path::new(&corpus).join("data/ifc"), &mut paths)?;
    let (mut models, mut values, mut failures) = (0, 0, Vec::new());
    for path in paths {
        match judge(&path) {
            Ok(Some(count)) => (models, values) = (models + 1, values + count),
            Ok(None) => {}
            Err(error) => failures.push(format!("{}: {error}", path.display())),
        }
    }
    ensure!(
        failures.is_empty() && values > 0,
        "{} models differ\n{}",
        failures.len(),
        failures.join("\n")
    );
    println!("{values} values of {models} models are equal, and each model is written alike");
    Ok(())
}
