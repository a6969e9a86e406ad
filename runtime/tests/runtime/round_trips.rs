//! Writing a model with serde and reading it back.

use express_runtime::{AnyModel, Reference};

use crate::{handle, model, schema, written};

const SHOP: &str = "
    TYPE len = REAL; END_TYPE; TYPE size = ENUMERATION OF (t, large); END_TYPE;
    TYPE pick = SELECT (len, size, part); END_TYPE;
    ENTITY part; id : STRING; grade : size; sold : LOGICAL; bits : OPTIONAL BINARY;
      picks : LIST OF pick; END_ENTITY;
    ENTITY a SUBTYPE OF (part); x : NUMBER; END_ENTITY;
    ENTITY b SUBTYPE OF (part); DERIVE SELF\\part.id : STRING := ''; END_ENTITY;";

const VALID: &str = r#"#4=PART('é''',.T.,.U.,"22",(LEN(2.),SIZE(.T.),#2));
    #2=(A(3)B()PART(*,.LARGE.,.T.,$,()));"#;

#[test]
fn valid_and_invalid_models_come_back_whole() {
    let schemas = [schema(SHOP)];
    let invalid = "#1=PART(.A.,'T',1,$,(#9)); #2=ODD(.A.,'A'); #3=PART(,); #5=PART('a');";
    for records in ["", VALID, invalid] {
        let mut original = model(&schemas[0], records);
        original.header_mut().set_author("Zoë");
        let json = serde_json::to_value(&original).unwrap();
        assert_eq!(json.to_string().contains("part21"), records == invalid);
        let copy = AnyModel::deserialize_with(json, &schemas).unwrap();
        assert_eq!(written(&copy), written(&original));
    }
}

#[test]
fn an_error_names_its_place() {
    let schemas = [schema(SHOP)];
    let json = serde_json::to_string(&model(&schemas[0], VALID)).unwrap();
    for (old, new, message) in [
        ("\"UNKNOWN\"", "7", "#4 part: sold should be LOGICAL, but is 7"),
        ("\"part\"", "\"pert\"", "#4: s has no entity `pert`"),
        ("\"grade\"", "\"grad\"", "#4 part: grad is not one of its explicit attributes"),
        ("\"ref\":2", "\"ref\":8", "#4: picks refers to #8, which does not exist"),
        ("\"id\":2", "\"id\":4", "#4 is given twice"),
        ("\"schema\":\"s\"", "\"schema\":\"t\"", "header: the model is for t; available: s"),
    ] {
        let json = json.replacen(old, new, 1);
        let input = &mut serde_json::Deserializer::from_str(&json);
        let error = AnyModel::deserialize_with(input, &schemas).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn a_serialised_handle_is_read_as_a_reference() {
    let json = serde_json::to_string(&handle(&model(&schema(SHOP), VALID), 2)).unwrap();
    assert_eq!(serde_json::from_str::<Reference>(&json).unwrap(), Reference::new(2));
}
