//! Tests spaces, letter case, indentation, empty lines and the placing of remarks.

use crate::harness::{formatted, formatted_declarations};

#[test]
fn tokens_are_spaced_and_capitalised() {
    for (written, wanted) in [
        ("a . b \\ c . d", "a.b\\c.d"),
        ("1 . a", "1 .a"),
        ("f ( a , b ) [ 1 : 2 ]", "f(a, b)[1:2]"),
        ("[ a : 2 , [ ] ]", "[a:2, []]"),
        ("x in[1]", "x IN [1]"),
        ("self [1]+'a' [1]+%1 [1]+? [1]", "SELF[1] + 'a'[1] + %1[1] + ?[1]"),
        ("{ 1<x<=2 }", "{1 < x <= 2}"),
        ("- a- - 1+ + b", "-a - -1 + +b"),
        ("(a)-1", "(a) - 1"),
        ("2-1", "2 - 1"),
        ("true-1", "TRUE - 1"),
        ("not(a)and(b)", "NOT (a) AND (b)"),
        ("query (i<*a|i>0)", "QUERY(i <* a | i > 0)"),
        ("sizeof (Length)", "SIZEOF(Length)"),
        ("Own(1.5e3)", "Own(1.5e3)"),
    ] {
        let text = formatted_declarations(&format!("ENTITY e; WHERE {written}; END_ENTITY;"));
        assert_eq!(text, format!("ENTITY e;\nWHERE\n  {wanted};\nEND_ENTITY;"));
    }
}

#[test]
fn a_function_that_the_file_declares_keeps_its_spelling() {
    let text = formatted_declarations(
        "FUNCTION Odd(n : REAL) : REAL; RETURN (odd(abs(n))); END_FUNCTION;",
    );
    assert!(text.contains("FUNCTION Odd(n") && text.contains("odd(ABS(n))"), "{text}");
}

#[test]
fn every_kind_of_declaration_and_statement_has_its_layout() {
    let text = "-- First.

-- Second.
schema s 'v1';use from a(b as c);reference from d;

use from e;constant c:string (2) fixed:='ab';

d:array[1:2]of real (3):=[1.0:2];end_constant;
type t=binary (8);where w:true;end_type;


(* Above the entity. *)

entity a;end_x:real;


-- After an empty line.
y:real;(* One. *)(* Two. *)

derive z:real:=y;inverse i:set[0:?]of b for x;unique u:y;where w:y>0;

-- Before the end.

end_entity;
entity b subtype of(a);end_entity;
entity c abstract supertype of(d andor e)subtype of(a,b);end_entity;
entity d supertype of(e);end_entity;
subtype_constraint k for a;abstract supertype;total_over(b,c);oneof(b,c);end_subtype_constraint;
procedure p(var x:list of generic:t;n:integer);type u=real;end_type;

function g:real;return(1);end_function;local ending:real;end_local;
ending:=1;insert(x,1,0);;alias y for x[1];y:=2;end_alias;
if n>0 then return;
-- Before else.
else repeat while n>0 until n=1;escape;end_repeat;end_if;
case n of 1:if n>0 then skip;end_if;2:;otherwise:n:= (* A remark
over two lines. *) 1+ -- Ends the line.
2+
(* Starts a line. *) 3;end_case;end_procedure;
rule r for(a,b);local n:integer;end_local;n:=1;where w:n>0;end_rule;
end_schema;schema t;end_schema; -- Trailing.   

-- Last.";
    expect_test::expect_file!["layout.txt"].assert_eq(&formatted(text));
}

#[test]
fn a_remark_at_the_start_of_a_file_keeps_its_own_line() {
    assert_eq!(formatted("(* a *) SCHEMA s; END_SCHEMA;"), "(* a *)\nSCHEMA s;\n\nEND_SCHEMA;\n");
}

#[test]
fn indentation_stops_at_sixty_columns() {
    let nested = format!(
        "PROCEDURE p; {} -- Deep.\n-- Own line.\nx := 1; {} END_PROCEDURE;",
        "BEGIN ".repeat(40),
        "END; ".repeat(40)
    );
    let text = formatted_declarations(&nested);
    assert_eq!(text.lines().map(|it| it.len() - it.trim_start().len()).max(), Some(60));
}
