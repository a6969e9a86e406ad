//! Tests one set of types for the versions in `schemas/versions`.

mod edits;
mod edits_by_name;
mod partial_conversions;
mod reads;

use express_language_tests::yard::*;
use express_language_tests::{depots, file, yard_structure};
use express_runtime::{AnyModel, Datum, ReadOptions, Result, Severity, match_entity};

const OLD: &str = "#1=DAY(32);
#2=HOIST('Old','Smith',7.,30.,.ELECTRICAL.,2,#1,LABEL('coal'),'Ann');
#3=WAGON('Tub','Smith',1.5,0.6);
#4=SHED('Hut','Smith',0.);
#5=TOW(#2);
#6=CABLE(#2);";
const NEW: &str = "#2=CRANE(7.,'New',$,9.,.HYDROGEN.,2.5,'2020',METRES(4.),('Ann','Bo'),12.);
#3=WAGON(1500.,'Tub',$,0.6);
#4=SHED('Hut');";

fn old() -> Model {
    Model::parse(file("YARD_1", OLD)).unwrap()
}

fn new() -> Model {
    Model::parse(file("YARD_2", NEW)).unwrap()
}

/// Returns the records of `model` as it writes them.
fn records(model: &Model) -> String {
    let mut bytes = Vec::new();
    model.write(&mut bytes).unwrap();
    let text = String::from_utf8(bytes).unwrap();
    text.lines().filter(|it| it.starts_with('#')).collect::<Vec<_>>().join("\n")
}

fn refusal<T>(result: Result<T>) -> String {
    result.err().expect("the edit is refused").to_string()
}
