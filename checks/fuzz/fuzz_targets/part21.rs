//! Any input must either be refused, or give a model that can be validated, written and read back
//! unchanged.

#![no_main]

use express_language_tests::structure::Model;
use express_runtime::{ReadOptions, Severity};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = ReadOptions::new().any_schema(true).allow_cut_off(true).threads(1);
    let Ok(model) = Model::parse_with(bytes, &options) else { return };
    model.validator().threads(1).run().to_string();
    let mut written = Vec::new();
    model.write(&mut written).unwrap();
    let again = Model::parse_with(written, &options).unwrap();
    // A record with errors is written back verbatim, and may then parse differently next to other
    // records. So the model must read back equal only if it had no errors.
    assert!(again == model || model.problems().iter().any(|it| it.severity == Severity::Error));
});
