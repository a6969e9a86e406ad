//! A pack that a build script compiles.

use express_engine::ProjectRules;
use express_language_tests::{model, packed};

#[test]
fn a_compiled_pack_runs_only_when_asked_and_as_the_engine_runs_it() {
    let model = model::<packed::Schema>(
        "#1=TOOL('saw',2.);#2=TOOL('awl',1.);#3=TOOL('axe',3.);#4=SHELF((#1,#2,#1));",
    );
    assert!(model.validate().findings().is_empty());
    let report = model.validator().pack(&packed::tidy::PACK).run();
    let line = |it: &express_runtime::Finding| {
        format!("{} {} {:?}", it.severity.as_str(), it.rule.as_ref().unwrap(), it.instances)
    };
    let lines: Vec<String> = report.findings().iter().map(line).collect();
    assert_eq!(
        lines,
        ["warning T1.tools [3]", "error shelves.lightest_first [4]", "error shelves.no_repeat [4]"]
    );
    let loaded = ProjectRules::read(&model.schema(), "packs/tidy").unwrap();
    assert_eq!(loaded.add_to(model.validator()).unwrap().run(), report);
}
