//! Builds small models from Part 21 records.

use express_ifc::*;

/// A project (`#900`) whose lengths are in millimetres.
pub const MILLIMETRES: &str = "#900=IFCPROJECT(@,$,$,$,$,$,#901); #901=IFCUNITASSIGNMENT((#902));
    #902=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);";

/// Parses `records` as a model of `version`. In the records, `@` stands for the first three
/// attributes of an `IfcRoot`: a GlobalId, no owner history and no name. `@'Wall'` gives a name.
pub fn model(version: Version, records: &str) -> Model {
    let records = records.replace("@'", "'id',$,'").replace('@', "'id',$,$");
    let header = "HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');";
    let header = format!("{header}FILE_SCHEMA(('{version}'));ENDSEC;");
    let file = format!("ISO-10303-21;{header}DATA;{records}ENDSEC;END-ISO-10303-21;");
    let model = Model::parse(file).unwrap();
    assert_eq!(model.problems(), []);
    model
}

pub fn ifc4(records: &str) -> Model {
    model(Version::Ifc4, records)
}

pub fn object(model: &Model, id: u64) -> IfcObjectDefinition<'_> {
    model.find(id).unwrap()
}

/// Returns each property or error as text.
pub fn shown<'m>(all: impl Iterator<Item = Result<Property<'m>>>) -> Vec<String> {
    all.map(|it| it.map_or_else(|error| error.to_string(), |it| it.to_string())).collect()
}

/// Returns the kind of a result's error, and the number of the instance that the error names.
#[track_caller]
pub fn fault<T: std::fmt::Debug>(result: Result<T>) -> (ErrorKind, u64) {
    let error = result.unwrap_err();
    let instance = error.instance().unwrap();
    assert!(error.to_string().contains(&format!("#{instance} ")), "{error}");
    (error.kind(), instance)
}

#[track_caller]
pub fn assert_near<const N: usize>(found: [f64; N], expected: [f64; N]) {
    let is_near = |(a, b): (&f64, f64)| (a - b).abs() <= 1e-9 * b.abs().max(1e-3);
    assert!(found.iter().zip(expected).all(is_near), "{found:?} should be {expected:?}");
}
