//! Tests that with `keep_layout` an edit changes only the bytes that it must.

use express_runtime::{AnyId, AnyModel, ReadOptions};

const FILE: &[u8] = b"\xef\xbb\xbfISO-10303-21;\r\nHEADER; /* by hand */\r\nFILE_DESCRIPTION( (''), '2;1' );\r\n\
FILE_NAME('old', '', (''), (''), '', '', '');\r\nFILE_SCHEMA(('S'));\r\nENDSEC;\r\nDATA;\r\n\
#1 = NODE( 'caf\xc3\xa9' , 1.50E0 , $ );\r\n#2=NODE('a;b',/* ) */2.,#1); /* next */\r\n#3=NODE('cut;\r\n\
#4=NODE('',0.,$);\r\nENDSEC;\r\nEND-ISO-10303-21;\r\n/* signed */";

/// Applies `edit` to a model, and returns the written bytes. `edit` gets the handles of `#1`, `#2`
/// and `#4`.
fn edited(bytes: &[u8], edit: impl FnOnce(&mut AnyModel, [AnyId; 3])) -> Vec<u8> {
    let schema = crate::schema(
        "ENTITY node; label : STRING; size : REAL; next : OPTIONAL node; END_ENTITY;",
    );
    let mut model =
        AnyModel::from_bytes(bytes, &[schema], &ReadOptions::new().keep_layout(true)).unwrap();
    let mut out = Vec::new();
    let handles = [1, 2, 4].map(|id| model.instance(id).unwrap().handle());
    edit(&mut model, handles);
    model.write(&mut out).unwrap();
    out
}

#[track_caller]
fn assert_replaces(old: &str, new: &str, edit: impl FnOnce(&mut AnyModel, [AnyId; 3])) {
    let text = std::str::from_utf8(FILE).unwrap();
    assert!(text.contains(old));
    assert_eq!(String::from_utf8(edited(FILE, edit)).unwrap(), text.replacen(old, new, 1));
}

#[test]
fn only_what_is_edited_differs() {
    assert_replaces("", "", |_, _| {});
    assert_replaces("", "", |model, [first, ..]| model.set_named(first, "size", 1.5).unwrap());
    assert_replaces("1.50E0", "2.5", |model, [first, ..]| {
        model.set_named(first, "size", 2.5).unwrap()
    });
    assert_replaces("2.,#1)", "2.,#4)", |model, [_, second, last]| {
        model.set_named(second, "next", last).unwrap()
    });
    assert_replaces(
        "'old', '', (''), (''), '', '', ''",
        "'new','',(''),(''),'','',''",
        |model, _| model.header_mut().set_name("new"),
    );
    assert_replaces("#4=NODE('',0.,$);\r\n", "", |model, [.., last]| model.remove(last).unwrap());
    assert_replaces("0.,$);\r\n", "0.,$);\r\n#5=NODE('n',1.,$);\r\n", |model, _| {
        _ = model.create_named("node", [("label", "n".into()), ("size", 1.into())]).unwrap()
    });
}

#[test]
fn the_encoding_stays() {
    let text = std::str::from_utf8(&FILE[3..]).unwrap();
    let wide = |text: &str| {
        [0xfeff]
            .into_iter()
            .chain(text.encode_utf16())
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<u8>>()
    };
    let swapped =
        |text: &str| wide(text).chunks(2).flat_map(|it| [it[1], it[0]]).collect::<Vec<u8>>();
    let unmarked = |text: &str| wide(text).split_off(2);
    let unmarked_swapped = |text: &str| swapped(text).split_off(2);
    let narrow = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<u8>>();
    for encode in
        [&wide as &dyn Fn(&str) -> Vec<u8>, &swapped, &unmarked, &unmarked_swapped, &narrow]
    {
        assert_eq!(edited(&encode(text), |_, _| {}), encode(text));
        assert_eq!(
            edited(&encode(text), |model, [.., last]| model.set_named(last, "size", 7).unwrap()),
            encode(&text.replace("'',0.", "'',7."))
        );
    }
}

#[test]
fn line_ends_and_neighbours_decide_what_goes_with_an_edit() {
    let text =
        |records: &str| crate::file(&format!("#1=NODE('',0.,$);\n{records}\n#4=NODE('',0.);"));
    let after = |before: &str, edit: fn(&mut AnyModel, [AnyId; 3])| {
        String::from_utf8(edited(before.as_bytes(), edit)).unwrap()
    };
    let remove = |model: &mut AnyModel, [_, second, _]: [AnyId; 3]| model.remove(second).unwrap();
    for end in ["\n", "\r"] {
        let alone = text("  #2=NODE('',0.,$);\t").replace('\n', end);
        assert_eq!(after(&alone, remove), alone.replace(&format!("{end}  #2=NODE('',0.,$);"), ""));
    }
    let beside = text("#2=NODE('',0.,$); /* stays */");
    assert_eq!(after(&beside, remove), text(" /* stays */"));
    let completed =
        after(&beside, |model, [first, _, last]| model.set_named(last, "next", first).unwrap());
    assert_eq!(completed, beside.replace("0.);", "0.,#1);"));
    let nameless = beside.replace("FILE_NAME('','',(''),(''),'','','');", "");
    let named = after(&nameless, |model, _| model.header_mut().set_name("n"));
    assert!(named.contains("\nFILE_NAME('n',") && named.contains(";\nFILE_SCHEMA"), "{named}");
}
