//! Tests each operator and built-in function against its definition in ISO 10303-11, clauses 12 and
//! 15.

use express_engine::Query;

const DECLARATIONS: &str = "
    TYPE size = ENUMERATION OF (small, medium, large); END_TYPE;
    TYPE len = REAL; END_TYPE; TYPE gap = len; END_TYPE; TYPE pick = SELECT (gap, node); END_TYPE;
    ENTITY node; label : STRING; next : OPTIONAL node; END_ENTITY;
    ENTITY leaf SUBTYPE OF (node); weight : INTEGER; END_ENTITY;
    ENTITY probe;
      none : OPTIONAL INTEGER; nothing : OPTIONAL LIST OF INTEGER; text : STRING; bits : BINARY; grade : size; choice : pick;
      list_ : LIST [1:5] OF INTEGER; set_ : SET [2:?] OF INTEGER; bag_ : BAG OF INTEGER; array_ : ARRAY [-1:1] OF OPTIONAL INTEGER;
      a, twin, b : node;
    END_ENTITY;";
const RECORDS: &str = r#"#1=PROBE($,$,'caf\X\E9',"15",.MEDIUM.,GAP(2.),(3,1,3),(1,2),(1,1,2),(7,$,9),#2,#3,#4);
    #2=NODE('x',#4); #3=NODE('x',#4); #4=LEAF('y',#4,5);"#;

/// Evaluates each row of `table` on instance `#1`. A row is `expression => value`, or `expression
/// => !words` if the evaluation must fail with a reason that contains the words. Rows end with `;`
/// or a new line.
#[track_caller]
fn check(table: &str) {
    let rows: Vec<(&str, &str)> = table
        .split(['\n', ';'])
        .filter_map(|it| it.split_once("=>"))
        .map(|(a, b)| (a.trim(), b.trim()))
        .collect();
    let schema = crate::schema(DECLARATIONS);
    let expressions: Vec<&str> = rows.iter().map(|it| it.0).collect();
    let model = crate::model(&schema, RECORDS);
    let query = Query::new(&schema, "probe", &expressions).unwrap();
    let wrong = |(position, (expression, expected)): (usize, &(&str, &str))| match query
        .evaluate(position, model.instance(1).unwrap())
    {
        Ok(value) if value.to_string() == *expected => None,
        Err(why) if expected.strip_prefix('!').is_some_and(|it| why.contains(it)) => None,
        other => Some(format!(
            "{expression} should be {expected}, but is {:?}",
            other.map(|it| it.to_string())
        )),
    };
    assert!(rows.len() > 3 && model.validate().findings().is_empty());
    assert_eq!(rows.iter().enumerate().filter_map(wrong).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn arithmetic() {
    check("2 + 3 => 5; 2 - 3 => -1; 2 * 3 => 6; 2 + 0.5 => 2.5; 2.5 - 1 => 1.5; 1.5 * 2 => 3.0; 7 / 2 => 3.5; 6 / 3 => 2.0
        7 DIV 2 => 3; -7 DIV 2 => -4; 7 DIV -2 => -4; -7 DIV -2 => 3; 7 MOD 3 => 1; -7 MOD 3 => 2; 7 MOD -3 => -2; -7 MOD -3 => -1
        6 MOD -3 => 0; -6 DIV 3 => -2; 7.9 DIV 2 => 3; 2 ** 10 => 1024; 2.0 ** -1 => 0.5; 4 ** 0.5 => 2.0; -list_[1] => -3; -choice => -2.0
        1.E30 DIV list_[1] => !; none + 1 => ?; 1 - none => ?; none * 2 => ?; none / 2 => ?; none DIV 2 => ?; 2 ** none => ?; -none => ?
        1 / (list_[2] - 1) => !zero; 1 DIV (list_[2] - 1) => !zero; 1 MOD (list_[2] - 1) => !zero
        9223372036854775807 + list_[2] => !; 9223372036854775807 * list_[1] => !; 1.E308 * list_[1] => !
        SIZEOF(list_) + 1 => 4; SIZEOF(list_) - 1 => 2; SIZEOF(list_) * 2 => 6; SIZEOF(nothing) + 1 => ?");
}

#[test]
fn numeric_functions() {
    check("ABS(-2) => 2; ABS(-2.5) => 2.5; SQRT(9) => 3.0; SQRT(0) => 0.0; SQRT(-list_[1]) => !; EXP(0) => 1.0; LOG(CONST_E) => 1.0
        LOG2(8) => 3.0; LOG10(1000) > 2.999 => TRUE; LOG(list_[2] - 1) => !; SIN(0) => 0.0; SIN(PI / 2) => 1.0; COS(PI) => -1.0
        ABS(TAN(PI / 4) - 1) < 1.E-9 => TRUE; ACOS(1) => 0.0; ASIN(1) = PI / 2 => TRUE; ACOS(list_[1]) => !
        ATAN(1, 1) = PI / 4 => TRUE; ATAN(-1, 0) = -PI / 2 => TRUE; ATAN(1, 0) = PI / 2 => TRUE; ATAN(1, -1) = -PI / 4 => TRUE
        ATAN(list_[2] - 1, 0) => !; ODD(3) => TRUE; ODD(-3) => TRUE; ODD(0) => FALSE; ODD(none) => UNKNOWN; SIN(none) => ?
        VALUE('20') => 20; VALUE('-1.5') => -1.5; VALUE('1.E2') => 100.0; VALUE('abc') => ?; VALUE('') => ?; VALUE('inf') => ?");
}

#[test]
fn formats() {
    check("FORMAT(10, '+7I') = '    +10' => TRUE; FORMAT(10, '+07I') => +000010; FORMAT(-3, '2I') => -3; FORMAT(2.6, '1I') => 3
        FORMAT(123.456789, '6.2F') => 123.46; FORMAT(0.125, '4.2F') => 0.13; FORMAT(-0.5, '5.2F') => -0.50
        FORMAT(10, '9.3E') => 1.000E+01; FORMAT(0.00123, '8.2E') => 1.23E-03; FORMAT(1234.5, '#,###.##') => 1,234.50; FORMAT(12, '##') => 12
        FORMAT(-10, '(##)') => (10); FORMAT(1234.5, '#.###,##') => 1.234,50; FORMAT(none, '2I') => ?
        FORMAT(9.996, '4.2F') => 10.00; FORMAT(0.995, '4.2F') => 1.00; FORMAT(9.996, '8.2E') => 1.00E+01; FORMAT(123, '08.3E') => 0.123E+03
        FORMAT(-5, '+#') => -5; FORMAT(5, '+#') => +5; FORMAT(5, '(#)') = ' 5 ' => TRUE; FORMAT(-5, '##') => -5; FORMAT(-5, '#-') => 5-
        FORMAT(12, '#,###') = '   12' => TRUE; FORMAT(-123, '#,###') = ' -123' => TRUE; FORMAT(1234, '##') => 1234; FORMAT(0, '1I') => 0
        FORMAT(7, '') = '      7' => TRUE; FORMAT(2.5, '') = ' 2.500E+00' => TRUE; FORMAT(1, 'x') => !malformed; FORMAT(1, '1001I') => !malformed
        LENGTH(FORMAT(1, '1000I')) => 1000; FORMAT(1234567, '#.###.###') => 1.234.567; FORMAT(0, '07.2E') => 0.00E+00; FORMAT(0, '+1I') => +0");
}

#[test]
fn comparisons() {
    check("1 < 2 => TRUE; 2 < 2 => FALSE; 2 <= 2 => TRUE; 3 <= 2 => FALSE; 3 > 2.5 => TRUE; 2 >= 2.5 => FALSE; 2 = 2.0 => TRUE; 2 <> 2 => FALSE
        none = 1 => UNKNOWN; none < 1 => UNKNOWN; text < 'cb' => TRUE; text > 'caf' => TRUE; a.label = 'X' => FALSE
        bits = %101 => TRUE; bits < %11 => TRUE; FALSE < UNKNOWN => TRUE; UNKNOWN < TRUE => TRUE
        grade > size.small => TRUE; grade < size.large => TRUE; grade = size.medium => TRUE; grade >= size.large => FALSE
        a = twin => TRUE; a :=: twin => FALSE; a :<>: twin => TRUE; a :=: a => TRUE; a = b => FALSE; b = b.next => TRUE
        a = node('x', b) => TRUE; a :=: node('x', b) => FALSE; list_ = [3, 1, 3] => TRUE; list_ = [3, 3, 1] => FALSE; list_ = [3, 1] => FALSE
        a = choice => FALSE; [none, 1] = bag_ - 1 => UNKNOWN; [[none], [2]] = [[1], [3]] => FALSE
        set_ = [2, 1] => TRUE; bag_ = [2, 1, 1] => TRUE; bag_ = [2, 2, 1] => FALSE; array_ = array_ => UNKNOWN
        {1 <= 1 <= 2} => TRUE; {1 < list_[2] <= 2} => FALSE; {0 < list_[1] < 3} => FALSE; {0 <= list_[1] <= 3} => TRUE; {0 < none < 3} => UNKNOWN
        SIZEOF(list_) > 2 => TRUE; SIZEOF(list_) >= 4 => FALSE; SIZEOF(list_) <> 3 => FALSE; SIZEOF(nothing) = 0 => UNKNOWN");
}

#[test]
fn strings_and_binaries() {
    check(
        r"LENGTH(text) => 4; text[4] => é; text[2:3] => af; text[5] => ?; text[0] => ?; text[3:2] => ?; text + '!' => café!
        BLENGTH(bits) => 3; bits[1:2] => %10; bits + %0 => %1010; a.label LIKE '@' => TRUE; '1' LIKE '@' => FALSE
        'A' LIKE '^' => TRUE; 'a' LIKE '^' => FALSE; 'a1' LIKE '?#' => TRUE; 'ab' LIKE '?#' => FALSE; 'abc' LIKE 'a&' => TRUE
        'abc' LIKE '*c' => TRUE; 'abc' LIKE '*b' => FALSE; '' LIKE '*' => TRUE; '' LIKE '?' => FALSE
        'a*' LIKE 'a\*' => TRUE; 'ab' LIKE 'a\*' => FALSE; 'b' LIKE '!a' => TRUE; 'a' LIKE '!a' => FALSE
        'The quick red fox' LIKE '$$$$' => TRUE; 'The quick red fox' LIKE '$$$' => FALSE; 'one two' LIKE '$ two' => TRUE; text[9] LIKE '*' => UNKNOWN",
    );
}

#[test]
fn aggregates() {
    check("SIZEOF(array_) => 3; LOINDEX(array_) => -1; HIINDEX(array_) => 1; LOBOUND(array_) => -1; HIBOUND(array_) => 1
        array_[-1] => 7; array_[0] => ?; array_[2] => ?; LOINDEX(list_) => 1; HIINDEX(list_) => 3; LOBOUND(list_) => 1; HIBOUND(list_) => 5
        LOBOUND(set_) => 2; HIBOUND(set_) => ?; list_[0] => ?; list_[3] => 3; list_[4] => ?; list_[none] => ?
        list_ + 4 => [3, 1, 3, 4]; 4 + list_ => [4, 3, 1, 3]; list_ + list_ => [3, 1, 3, 3, 1, 3]; set_ + 2 => [1, 2]; set_ + [3, 1] => [1, 2, 3]
        bag_ + 1 => [1, 1, 2, 1]; set_ + none => ?; bag_ - 1 => [1, 2]; set_ - 1 => [2]; set_ - 9 => [1, 2]; bag_ - set_ => [1]
        bag_ * set_ => [1, 2]; bag_ * bag_ => [1, 1, 2]; set_ <= bag_ => TRUE; bag_ <= set_ => FALSE; bag_ >= set_ => TRUE
        1 IN list_ => TRUE; 2 IN list_ => FALSE; none IN list_ => UNKNOWN; 1 IN nothing => UNKNOWN; 7 IN array_ => TRUE; 8 IN array_ => UNKNOWN
        twin IN [a] => FALSE; grade IN [size.small, size.medium] => TRUE; VALUE_IN([a], twin) => TRUE; VALUE_IN([b], twin) => FALSE
        VALUE_IN(list_, none) => UNKNOWN; VALUE_UNIQUE(list_) => FALSE; VALUE_UNIQUE(set_) => TRUE; VALUE_UNIQUE([a, twin]) => FALSE
        VALUE_IN(nothing, 1) => UNKNOWN; VALUE_UNIQUE(nothing) => UNKNOWN; [1] + set_ => [1, 2]; array_ + 1 => [7, ?, 9, 1]
        SIZEOF(USEDIN(b, '') - a) => 3; [a, b] * USEDIN(b, 'S.LEAF.NEXT') => [#4]
        VALUE_UNIQUE(array_) => UNKNOWN; [1 : 2, 5] => [1, 1, 5]; QUERY(x <* list_ | x > 1) => [3, 3]; QUERY(x <* array_ | x > 7) => [?, ?, 9]
        QUERY(x <* nothing | TRUE) => ?; QUERY(x <* list_ | x > none) => []");
}

#[test]
fn instances_and_types() {
    check(
        r"EXISTS(none) => FALSE; EXISTS(a) => TRUE; NVL(none, 4) => 4; NVL(list_[1], 4) => 3; a.next.label => y; b\leaf.weight => 5
        a\leaf.weight => ?; EXISTS(a\leaf) => FALSE; 'S.LEAF' IN TYPEOF(b) => TRUE; 's.node' IN TYPEOF(b) => TRUE; 'S.LEAF' IN TYPEOF(a) => FALSE
        'S.PICK' IN TYPEOF(a) => TRUE; SIZEOF(TYPEOF(b)) => 3; SIZEOF(TYPEOF(none)) => 0
        TYPEOF(choice) = ['S.GAP', 'S.LEN', 'S.PICK', 'REAL', 'NUMBER'] => TRUE; 'INTEGER' IN TYPEOF(list_[1]) => TRUE
        TYPEOF(text) => ['STRING']; TYPEOF(bits) => ['BINARY']; TYPEOF(array_) => ['ARRAY']; TYPEOF(bag_) => ['BAG']; TYPEOF(set_) => ['SET']
        USEDIN(b, text[9]) => ?; ROLESOF(b.next.next\probe) => ?; ROLESOF(node('z', ?)) => []; LOBOUND(nothing) => ?; HIBOUND(nothing) => ?
        'LIST' IN TYPEOF(list_) => TRUE; 'SET' IN TYPEOF(list_) => FALSE; SIZEOF(['S.LEAF', 'S.NODE', 'S.PROBE'] * TYPEOF(b)) => 2
        USEDIN(b, 'S.NODE.NEXT') => [#2, #3, #4]; USEDIN(b, 'S.LEAF.NEXT') => [#4]; SIZEOF(USEDIN(b, '')) => 4; USEDIN(SELF, '') => []
        USEDIN(b, 'S.PROBE.' + NVL(b.label[2], 'B')) => [#1]; ROLESOF(b) = ['S.NODE.NEXT', 'S.PROBE.B'] => TRUE; node('z', ?) || leaf(1) => leaf('z', ?, 1)",
    );
}

#[test]
fn edges() {
    check("SQRT(-list_[1]) => !domain; EXP(1000 * list_[1]) => !overflows; LOG(list_[2] - 1) => !domain; 1.E19 DIV (1.E19 * list_[2]) => !overflows
        (list_[2] - 1) ** -1 => !zero; (list_[2] - 1) ** 0 => 1; (list_[2] - 1) ** 2 => 0; (-list_[2]) ** 1001 => -1; (-list_[2]) ** 1000 => 1
        (list_[2] + 1) ** 63 => !overflows; ATAN(1, -0.0 * list_[2]) > 0 => TRUE; list_[1.5] => ?; [1, 2][3] => ?; text + bits => ?
        LOBOUND(bag_) => 0; none IN [list_[1]] => UNKNOWN; 5 IN [none, list_[1]] => UNKNOWN; 5 IN array_ => UNKNOWN; 3 IN list_ => TRUE
        VALUE_UNIQUE([none]) => UNKNOWN; VALUE_UNIQUE([[1, 2], [1, 2]]) => FALSE; bag_ = [1, none, 2] => UNKNOWN; bag_ = [1, 5, 6] => FALSE
        set_ = set_ - 1 + none => UNKNOWN; b = b => TRUE; USEDIN(a.next.next.next, '') <> [] => TRUE; USEDIN(none, 'S.NODE.NEXT') => ?
        FORMAT(0, '+#') => +0; FORMAT(0, '#') => 0; FORMAT(2.5, '1.0F') => 3; LENGTH(FORMAT(1, '#')) => 1
        (a\\node || leaf(1)) = leaf('x', b, 1) => TRUE; EXISTS((b\\leaf || node('z', ?)).weight) => TRUE");
}
