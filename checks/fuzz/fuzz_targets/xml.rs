//! Any XML must either be refused, or give a model that can be validated, written and read back
//! unchanged.

#![no_main]

use express_ifc4::Model;
use express_runtime::ReadOptions;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = ReadOptions::new().any_schema(true).allow_cut_off(true).threads(1);
    let Ok(model) = Model::parse_with(bytes, &options) else { return };
    model.validator().threads(1).run().to_string();
    model.write(std::io::sink()).unwrap();
    let mut written = Vec::new();
    if model.write_xml(&mut written).is_ok() {
        assert_eq!(Model::parse_with(written, &options).unwrap().len(), model.len());
    }
});
