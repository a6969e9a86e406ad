//! Tests what `validate` says without the Cargo features that add the rules.

use express_ifc::*;

use crate::fixture::model;

#[test]
fn a_missing_value_is_an_error_under_every_name_of_a_release() -> Result<()> {
    let mut bytes = Vec::new();
    model(Version::Ifc4x3, "#1=IFCMATERIAL($,$,$);").write(&mut bytes)?;
    let text = String::from_utf8(bytes).unwrap();
    for name in ["IFC4X3_ADD2", "IFC4X3"] {
        let report = Model::parse(text.replace("IFC4X3_ADD2", name))?.validate();
        assert!(!report.is_valid(), "{name}: {report}");
        assert!(report.to_string().contains("built without the rules of that version"), "{report}");
    }
    Ok(())
}
