//! Tests formatting whole files: their encodings and line ends, and files that cannot be formatted.

use express_parser::{Source, format, format_bytes};

const UNTIDY: &str = "(* Maße *) schema s; type side=enumeration of(left,right);end_type; -- Two.
entity a abstract supertype of(oneof(b,c));x:optional list[1:?]of real;(* In m. *)
where w:sizeof(query(it<*x|(it<-1.0) and (* why *) (it>-2.0) or ('a long string that fills the line'='Another  string')))=0;end_entity;
function f(n:integer):integer;local i:integer:=0;end_local;
repeat j:=1 to n;if j>1 then i:=i+j;else -- Never.
skip;end_if;end_repeat;case n of 1,2:return(1);otherwise:begin return(i);end;end_case;end_function;end_schema;";

#[test]
fn one_style_comes_from_any_layout_and_stays() {
    let tidy = format(&Source::new("s.exp", UNTIDY)).unwrap();
    expect_test::expect_file!["files.txt"].assert_eq(&tidy);
    assert_eq!(format(&Source::new("s.exp", &tidy)).unwrap(), tidy);
    assert!(tidy.lines().all(|it| it.chars().count() <= 100));
}

#[test]
fn the_encoding_and_the_line_ends_are_kept() {
    let tidy = format(&Source::new("s.exp", UNTIDY)).unwrap();
    let encodings: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.replace('\n', "\r").into(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.replace('\n', "\r\n").into(),
        |text| format!("\u{feff}{text}").into(),
        |text| text.chars().map(|it| it as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for encode in encodings {
        assert_eq!(format_bytes("s.exp", &encode(UNTIDY)).unwrap(), encode(&tidy));
    }
}

#[test]
fn what_does_not_parse_is_refused() {
    let error = format(&Source::new("s.exp", "SCHEMA s; ENTITY a END_SCHEMA;")).unwrap_err();
    assert_eq!(error.diagnostics()[0].position(), Some(("s.exp", 1, 20)));
}

#[test]
fn malformed_utf16_is_refused() {
    let error = format_bytes("s.exp", b"\xFF\xFES\0C").unwrap_err();
    assert!(error.to_string().contains("not valid UTF-16"), "{error}");
}
