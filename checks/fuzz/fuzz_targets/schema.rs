//! Fuzzes the EXPRESS parser. It must either refuse the input, or give a syntax tree that is the
//! same after being printed and parsed again. The code generator and the schema diff must not panic
//! on the input.

#![no_main]

use express_codegen::{Builder, Outline, diff::diff};
use express_parser::{Source, parse};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = Source::from_bytes("fuzz.exp", bytes);
    let Ok(tree) = parse(&source).map_err(|error| error.to_string()) else { return };
    assert!(parse(&Source::new("printed", &tree.to_string())).unwrap() == tree);
    if let Ok(generated) = Builder::new().text("fuzz.exp", source.text()).compile() {
        let outline = generated.outline();
        assert!(diff(&outline, &Outline::from_json(&outline.to_json()).unwrap()).changes.is_empty());
    }
});
