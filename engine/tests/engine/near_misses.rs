//! Tests logic that differs slightly from a pattern that a rewrite recognises. Its result must be
//! the same with and without the rewrites.

use express_engine::{Loader, load, load_plain};
use express_runtime::AnySchema;

const SCHEMA: &str = "SCHEMA s;
    ENTITY node; parts : LIST OF node; pair : ARRAY [0:1] OF OPTIONAL node; main : OPTIONAL node;
      DERIVE walked : SET OF node := above(SELF, []); gathered : SET OF node := gather(SELF);
        size : tally := HIINDEX(parts);
      INVERSE wholes : SET OF node FOR parts;
      WHERE small : size < 2; named : NOT ('S.TALLY' IN TYPEOF(size)); END_ENTITY;
    TYPE tally = INTEGER; END_TYPE;
    FUNCTION above (item : node; seen : SET OF node) : SET OF node;
      LOCAL found : SET OF node := []; near : LIST OF node := item.parts; END_LOCAL;
      REPEAT i := 1 TO HIINDEX(near);
        IF NOT (near[i] IN seen + item) THEN found := found + near[i] + above(near[i], seen + item); END_IF;
      END_REPEAT;
      RETURN (found);
    END_FUNCTION;
    FUNCTION only (item : node; seen : SET OF node) : SET OF node; RETURN ([item]); END_FUNCTION;
    FUNCTION gather (start : node) : SET OF node;
      LOCAL all : SET OF node; collected : LIST OF node; got : SET OF node := []; END_LOCAL;
      all := above(start, []);
      IF SIZEOF(all) > 0 THEN REPEAT j := 1 TO SIZEOF(all);
        collected := all[j].parts;
        REPEAT k := 1 TO HIINDEX(collected); got := got + collected[k]; END_REPEAT;
      END_REPEAT; END_IF;
      RETURN (got);
    END_FUNCTION;
    FUNCTION meets (one, other : node) : BOOLEAN; RETURN (SIZEOF(one.parts * other.wholes) > 0); END_FUNCTION;
    RULE r FOR (node); WHERE
      linked : SIZEOF(QUERY(a <* node | SIZEOF(QUERY(b <* node | meets(a, b))) > 1)) = 0;
      joined : SIZEOF(QUERY(a <* node | SIZEOF(QUERY(b <* node | b.main :=: a)) = 1)) = 0;
      held : SIZEOF(QUERY(a <* node | SIZEOF(QUERY(b <* node | a IN b.parts)) = 1)) = 0;
      used : SIZEOF(QUERY(a <* node | SIZEOF(QUERY(c <* USEDIN(a, 'S.NODE.PARTS') | EXISTS(c.main))) > 0)) = 0;
    END_RULE; END_SCHEMA;";

const EDITS: &[(&str, &str)] = &[
    ("", ""),
    ("+ above(near[i], seen + item)", "+ only(near[i], seen + item)"),
    ("+ above(near[i], seen + item)", "+ above(near[i], seen + item + item.parts[2])"),
    ("+ above(near[i], seen + item)", "+ above(near[i], seen + item + item.parts)"),
    ("NOT (near[i] IN seen + item)", "NOT (item IN seen)"),
    ("NOT (near[i] IN seen + item)", "NOT (item IN seen + item)"),
    ("NOT (near[i] IN seen + item)", "NOT (near[i] IN seen)"),
    ("found + near[i] + above", "found + item + above"),
    ("seen + item); END_IF", "seen + item); ELSE found := found + item; END_IF"),
    ("found : SET OF node := []", "found : SET OF node := [item]"),
    ("near : LIST OF node := item.parts", "near : ARRAY [0:1] OF OPTIONAL node := item.pair"),
    ("node := item.parts", "node := QUERY(p <* item.parts | SIZEOF(seen) < 2)"),
    ("HIINDEX(near);", "HIINDEX(near) WHILE SIZEOF(found) < 1;"),
    ("HIINDEX(near);", "HIINDEX(near) UNTIL TRUE;"),
    ("HIINDEX(near);", "HIINDEX(near) BY 2;"),
    ("HIINDEX(near);", "HIINDEX(near); near := [near[1]] + near;"),
    ("REPEAT i", "seen := seen + item.parts[1]; REPEAT i"),
    ("above(start, []);", "above(start, start.parts);"),
    ("above(start, []);", "only(start, []);"),
    ("above(start, []);", "start.wholes;"),
    ("got + collected[k]", "got + all[j]"),
    ("got + collected[k]", "got + collected[1]"),
    ("all[j].parts;", "all[j].parts + start;"),
    ("all[j].parts;", "[all[j].main];"),
    ("all[j].parts;", "all[j].main.parts;"),
    ("all[j].parts;", "all[j].parts; got := [];"),
    ("SIZEOF(all) > 0", "SIZEOF(all) > 2"),
    ("SIZEOF(all) > 0", "SIZEOF(start.wholes) > 0"),
    ("got : SET OF node", "got : BAG OF node"),
    ("meets(a, b)", "meets(b, a)"),
    ("meets(a, b)", "meets(b, b)"),
    ("meets(a, b)", "NOT meets(a, b)"),
    ("meets(a, b)", "meets(a, b) OR (a :=: b)"),
    ("other.wholes) > 0", "other.parts) > 0"),
    ("other.wholes) > 0", "other.wholes) < SIZEOF(other.parts)"),
    ("one.parts * other.wholes", "other.wholes * other.wholes"),
    ("b.main :=: a", "b.main = a"),
    ("b.main :=: a", "b.main :<>: a"),
    ("b.main :=: a", "(b.main :=: a) OR (b :=: a)"),
    ("b.main :=: a", "b.main :=: b"),
    ("b.main :=: a", "b.main.main :=: a"),
    ("a IN b.parts", "a IN b.main.parts"),
    ("b.main :=: a", "b.main :=: a.main"),
    ("a IN b.parts", "a IN b.wholes"),
    ("a IN b.parts", "a.main IN b.parts"),
    ("a IN b.parts", "b IN a.parts"),
    ("EXISTS(c.main))) > 0", "EXISTS(c.main))) = 0"),
    ("EXISTS(c.main))) > 0", "EXISTS(c.main))) > 1"),
    ("EXISTS(c.main)", "NOT EXISTS(c.main)"),
    ("EXISTS(c.main)", "c.main :=: a"),
    ("EXISTS(c.main)", "1 / (SIZEOF(c.parts) - 1) > 0"),
    ("USEDIN(a, 'S.NODE.PARTS')", "USEDIN(a.main, 'S.NODE.PARTS')"),
    ("USEDIN(a, 'S.NODE.PARTS')", "USEDIN(a, 'S.NODE.PAIR')"),
    ("tally := HIINDEX(parts)", "INTEGER := SIZEOF(parts)"),
    ("HIINDEX(parts)", "HIINDEX(pair)"),
    ("HIINDEX(parts)", "HIINDEX(wholes)"),
    ("HIINDEX(parts)", "HIINDEX(walked)"),
    ("HIINDEX(parts)", "HIINDEX(main.parts)"),
];

const GRAPHS: [&str; 3] = [
    "#1=NODE($,($,$),#2); #2=NODE(#1,(#1,#9),$); #3=NODE((#1,7,#9),$,#2); #4=NODE((#1,#2),(#1;",
    "#1=NODE((),($,$),$); #2=NODE((#1),(#1,$),#1); #3=NODE((#1,#2),($,#2),#1); #4=NODE((#2,#3,#2),(#3,#1),#4);
     #5=NODE((#4,#6),(#4,#2),#3); #6=NODE((),($,$),$);",
    "#1=NODE((#2,#4),(#2,#3),#2); #2=NODE((#3,#1),(#3,#1),#1); #3=NODE((#3,#4),(#1,#4),$); #4=NODE((#5),($,$),#1); #5=NODE((),($,$),$);",
];

fn results(schema: &AnySchema, records: &str) -> Vec<String> {
    let model = crate::model(schema, records);
    let derived = model.iter().flat_map(|node| {
        ["walked", "gathered"]
            .map(|it| format!("{:?}", node.attribute(it).map(|it| it.to_string())))
    });
    derived.chain(model.validate().findings().iter().map(|it| format!("{it:?}"))).collect()
}

#[test]
fn the_engine_agrees_with_the_plain_one() {
    for (old, new) in EDITS {
        assert!(SCHEMA.contains(old), "{old}");
        let text = || Loader::new().text("s.exp", &SCHEMA.replacen(old, new, 1));
        let fast = load(text()).unwrap();
        let plain = load_plain(text()).unwrap();
        for graph in GRAPHS {
            assert_eq!(results(&fast, graph), results(&plain, graph), "{new}");
        }
    }
}
