// @generated from express.pest by `cargo xtask gen`. Do not edit.

use super::pattern::Pattern::{self, *};

#[allow(non_camel_case_types, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub enum Rule {
    EOI,
    file,
    second_half,
    lone_expression,
    name,
    number,
    binary,
    string,
    encoded,
    names,
    schema,
    interface,
    use_word,
    import,
    constant,
    type_decl,
    enumeration,
    select,
    extensible,
    generic_entity,
    data_type,
    simple_type,
    sized_type,
    fixed,
    aggregate_type,
    generic_type,
    bounds,
    optional,
    unique,
    entity,
    abstract_word,
    andor,
    all_of,
    one_of,
    attribute_name,
    qualified,
    explicit,
    derived,
    inverse,
    unique_rule,
    domain_rule,
    label,
    constraint,
    function,
    procedure,
    global_rule,
    parameter,
    var_parameter,
    var_word,
    local,
    block,
    action,
    if_then,
    return_from,
    repeat,
    increment,
    while_test,
    until_test,
    compound,
    case,
    case_action,
    alias,
    escape,
    skip_round,
    null,
    expression,
    bracketed,
    unary,
    operator,
    word_literal,
    arguments,
    attribute,
    group,
    index,
    aggregate,
    element,
    interval,
    query,
}

pub static FILE: Pattern<Rule> = Node(Rule::file, &Sequence(&[Start, Sequence(&[Use(&SCHEMA), Repeated(&Use(&SCHEMA))]), Node(Rule::EOI, &End)]));
pub static SECOND_HALF: Pattern<Rule> = Node(Rule::second_half, &Sequence(&[Start, Repeated(&Use(&TOP_LEVEL)), Use(&SCHEMA_END), Node(Rule::EOI, &End)]));
pub static LONE_EXPRESSION: Pattern<Rule> = Node(Rule::lone_expression, &Sequence(&[Start, Use(&EXPRESSION), Node(Rule::EOI, &End)]));
pub static NAME: Pattern<Rule> = Node(Rule::name, &Atomic(&Sequence(&[Between('a', 'z'), Until(&[" "]), Text(" ")])));
pub static NUMBER: Pattern<Rule> = Node(Rule::number, &Atomic(&Sequence(&[Between('0', '9'), Until(&[" "]), Text(" ")])));
pub static BINARY: Pattern<Rule> = Node(Rule::binary, &Atomic(&Sequence(&[Text("%"), Until(&[" "]), Text(" ")])));
pub static STRING: Pattern<Rule> = Node(Rule::string, &Atomic(&Sequence(&[Sequence(&[Sequence(&[Text("'"), Until(&["'"]), Text("'")]), Repeated(&Sequence(&[Text("'"), Until(&["'"]), Text("'")]))]), Text(" ")])));
pub static ENCODED: Pattern<Rule> = Node(Rule::encoded, &Atomic(&Sequence(&[Text("\""), Until(&[" "]), Text(" ")])));
pub static NAMES: Pattern<Rule> = Node(Rule::names, &Sequence(&[Text("( "), Use(&NAME), Repeated(&Sequence(&[Text(", "), Use(&NAME)])), Text(") ")]));
pub static SCHEMA: Pattern<Rule> = Node(Rule::schema, &Sequence(&[Use(&SCHEMA_HEAD), Repeated(&Use(&INTERFACE)), Repeated(&Use(&TOP_LEVEL)), Use(&SCHEMA_END)]));
pub static SCHEMA_HEAD: Pattern<Rule> = Sequence(&[Text("SCHEMA "), Use(&NAME), Optional(&Choice(&[Use(&STRING), Use(&ENCODED)])), Text("; ")]);
pub static TOP_LEVEL: Pattern<Rule> = Choice(&[Use(&DECLARATION), Use(&GLOBAL_RULE)]);
pub static SCHEMA_END: Pattern<Rule> = Sequence(&[Text("END_SCHEMA "), Text("; ")]);
pub static INTERFACE: Pattern<Rule> = Node(Rule::interface, &Sequence(&[Choice(&[Use(&USE_WORD), Text("REFERENCE ")]), Text("FROM "), Use(&NAME), Optional(&Sequence(&[Text("( "), Use(&IMPORT), Repeated(&Sequence(&[Text(", "), Use(&IMPORT)])), Text(") ")])), Text("; ")]));
pub static USE_WORD: Pattern<Rule> = Node(Rule::use_word, &Text("USE "));
pub static IMPORT: Pattern<Rule> = Node(Rule::import, &Sequence(&[Use(&NAME), Optional(&Sequence(&[Text("AS "), Use(&NAME)]))]));
pub static DECLARATION: Pattern<Rule> = Choice(&[Use(&ENTITY), Use(&TYPE_DECL), Use(&FUNCTION), Use(&PROCEDURE), Use(&CONSTRAINT), Use(&CONSTANTS)]);
pub static CONSTANTS: Pattern<Rule> = Sequence(&[Text("CONSTANT "), Repeated(&Use(&CONSTANT)), Text("END_CONSTANT "), Text("; ")]);
pub static CONSTANT: Pattern<Rule> = Node(Rule::constant, &Sequence(&[Use(&NAME), Text(": "), Use(&DATA_TYPE), Text(":= "), Use(&EXPRESSION), Text("; ")]));
pub static TYPE_DECL: Pattern<Rule> = Node(Rule::type_decl, &Sequence(&[Text("TYPE "), Use(&NAME), Text("= "), Choice(&[Use(&ENUMERATION), Use(&SELECT), Use(&DATA_TYPE)]), Text("; "), Optional(&Use(&WHERE_CLAUSE)), Text("END_TYPE "), Text("; ")]));
pub static ENUMERATION: Pattern<Rule> = Node(Rule::enumeration, &Sequence(&[Optional(&Use(&EXTENSIBLE)), Text("ENUMERATION "), Optional(&Choice(&[Sequence(&[Text("OF "), Use(&NAMES)]), Use(&BASED_ON)]))]));
pub static SELECT: Pattern<Rule> = Node(Rule::select, &Sequence(&[Optional(&Sequence(&[Use(&EXTENSIBLE), Optional(&Use(&GENERIC_ENTITY))])), Text("SELECT "), Optional(&Choice(&[Use(&NAMES), Use(&BASED_ON)]))]));
pub static BASED_ON: Pattern<Rule> = Sequence(&[Text("BASED_ON "), Use(&NAME), Optional(&Sequence(&[Text("WITH "), Use(&NAMES)]))]);
pub static EXTENSIBLE: Pattern<Rule> = Node(Rule::extensible, &Text("EXTENSIBLE "));
pub static GENERIC_ENTITY: Pattern<Rule> = Node(Rule::generic_entity, &Text("GENERIC_ENTITY "));
pub static DATA_TYPE: Pattern<Rule> = Node(Rule::data_type, &Choice(&[Use(&NAME), Use(&SIMPLE_TYPE), Use(&SIZED_TYPE), Use(&AGGREGATE_TYPE), Use(&GENERIC_TYPE)]));
pub static SIMPLE_TYPE: Pattern<Rule> = Node(Rule::simple_type, &Choice(&[Text("INTEGER "), Text("NUMBER "), Text("BOOLEAN "), Text("LOGICAL ")]));
pub static SIZED_TYPE: Pattern<Rule> = Node(Rule::sized_type, &Choice(&[Sequence(&[Text("REAL "), Optional(&Use(&WIDTH))]), Sequence(&[Choice(&[Text("STRING "), Text("BINARY ")]), Optional(&Sequence(&[Use(&WIDTH), Optional(&Use(&FIXED))]))])]));
pub static WIDTH: Pattern<Rule> = Sequence(&[Text("( "), Use(&EXPRESSION), Text(") ")]);
pub static FIXED: Pattern<Rule> = Node(Rule::fixed, &Text("FIXED "));
pub static AGGREGATE_TYPE: Pattern<Rule> = Node(Rule::aggregate_type, &Sequence(&[Choice(&[Sequence(&[Choice(&[Text("LIST "), Text("SET "), Text("BAG "), Text("ARRAY ")]), Optional(&Use(&BOUNDS))]), Sequence(&[Text("AGGREGATE "), Optional(&Use(&TYPE_LABEL))])]), Text("OF "), Optional(&Use(&OPTIONAL)), Optional(&Use(&UNIQUE)), Use(&DATA_TYPE)]));
pub static GENERIC_TYPE: Pattern<Rule> = Node(Rule::generic_type, &Sequence(&[Choice(&[Use(&GENERIC_ENTITY), Text("GENERIC ")]), Optional(&Use(&TYPE_LABEL))]));
pub static TYPE_LABEL: Pattern<Rule> = Sequence(&[Text(": "), Use(&NAME)]);
pub static BOUNDS: Pattern<Rule> = Node(Rule::bounds, &Sequence(&[Text("[ "), Use(&EXPRESSION), Text(": "), Use(&EXPRESSION), Text("] ")]));
pub static OPTIONAL: Pattern<Rule> = Node(Rule::optional, &Text("OPTIONAL "));
pub static UNIQUE: Pattern<Rule> = Node(Rule::unique, &Text("UNIQUE "));
pub static ENTITY: Pattern<Rule> = Node(Rule::entity, &Sequence(&[Text("ENTITY "), Use(&NAME), Optional(&Choice(&[Sequence(&[Use(&ABSTRACT_WORD), Optional(&Sequence(&[Text("SUPERTYPE "), Optional(&Use(&SUBTYPES))]))]), Sequence(&[Text("SUPERTYPE "), Use(&SUBTYPES)])])), Optional(&Sequence(&[Text("SUBTYPE "), Text("OF "), Use(&NAMES)])), Text("; "), Repeated(&Use(&EXPLICIT)), Optional(&Sequence(&[Text("DERIVE "), Use(&DERIVED), Repeated(&Use(&DERIVED))])), Optional(&Sequence(&[Text("INVERSE "), Use(&INVERSE), Repeated(&Use(&INVERSE))])), Optional(&Sequence(&[Text("UNIQUE "), Use(&UNIQUE_RULE), Repeated(&Use(&UNIQUE_RULE))])), Optional(&Use(&WHERE_CLAUSE)), Text("END_ENTITY "), Text("; ")]));
pub static ABSTRACT_WORD: Pattern<Rule> = Node(Rule::abstract_word, &Text("ABSTRACT "));
pub static SUBTYPES: Pattern<Rule> = Sequence(&[Text("OF "), Text("( "), Use(&ANDOR), Text(") ")]);
pub static ANDOR: Pattern<Rule> = Node(Rule::andor, &Sequence(&[Use(&ALL_OF), Repeated(&Sequence(&[Text("ANDOR "), Use(&ALL_OF)]))]));
pub static ALL_OF: Pattern<Rule> = Node(Rule::all_of, &Sequence(&[Use(&SUBTYPE_TERM), Repeated(&Sequence(&[Text("AND "), Use(&SUBTYPE_TERM)]))]));
pub static SUBTYPE_TERM: Pattern<Rule> = Choice(&[Use(&NAME), Use(&ONE_OF), Sequence(&[Text("( "), Use(&ANDOR), Text(") ")])]);
pub static ONE_OF: Pattern<Rule> = Node(Rule::one_of, &Sequence(&[Text("ONEOF "), Text("( "), Use(&ANDOR), Repeated(&Sequence(&[Text(", "), Use(&ANDOR)])), Text(") ")]));
pub static ATTRIBUTE_NAME: Pattern<Rule> = Node(Rule::attribute_name, &Choice(&[Use(&NAME), Sequence(&[Use(&QUALIFIED), Optional(&Sequence(&[Text("RENAMED "), Use(&NAME)]))])]));
pub static QUALIFIED: Pattern<Rule> = Node(Rule::qualified, &Sequence(&[Text("SELF "), Text("\\ "), Use(&NAME), Text(". "), Use(&NAME)]));
pub static EXPLICIT: Pattern<Rule> = Node(Rule::explicit, &Sequence(&[Use(&ATTRIBUTE_NAME), Repeated(&Sequence(&[Text(", "), Use(&ATTRIBUTE_NAME)])), Text(": "), Optional(&Use(&OPTIONAL)), Use(&DATA_TYPE), Text("; ")]));
pub static DERIVED: Pattern<Rule> = Node(Rule::derived, &Sequence(&[Use(&ATTRIBUTE_NAME), Text(": "), Use(&DATA_TYPE), Text(":= "), Use(&EXPRESSION), Text("; ")]));
pub static INVERSE: Pattern<Rule> = Node(Rule::inverse, &Sequence(&[Use(&ATTRIBUTE_NAME), Text(": "), Use(&DATA_TYPE), Text("FOR "), Use(&NAME), Optional(&Sequence(&[Text(". "), Use(&NAME)])), Text("; ")]));
pub static UNIQUE_RULE: Pattern<Rule> = Node(Rule::unique_rule, &Sequence(&[Optional(&Use(&LABEL)), Choice(&[Use(&NAME), Use(&QUALIFIED)]), Repeated(&Sequence(&[Text(", "), Choice(&[Use(&NAME), Use(&QUALIFIED)])])), Text("; ")]));
pub static WHERE_CLAUSE: Pattern<Rule> = Sequence(&[Text("WHERE "), Use(&DOMAIN_RULE), Repeated(&Use(&DOMAIN_RULE))]);
pub static DOMAIN_RULE: Pattern<Rule> = Node(Rule::domain_rule, &Sequence(&[Optional(&Use(&LABEL)), Use(&EXPRESSION), Text("; ")]));
pub static LABEL: Pattern<Rule> = Node(Rule::label, &Sequence(&[Use(&NAME), Text(": ")]));
pub static CONSTRAINT: Pattern<Rule> = Node(Rule::constraint, &Sequence(&[Text("SUBTYPE_CONSTRAINT "), Use(&NAME), Text("FOR "), Use(&NAME), Text("; "), Optional(&Sequence(&[Use(&ABSTRACT_WORD), Text("SUPERTYPE "), Text("; ")])), Optional(&Sequence(&[Text("TOTAL_OVER "), Use(&NAMES), Text("; ")])), Optional(&Sequence(&[Use(&ANDOR), Text("; ")])), Text("END_SUBTYPE_CONSTRAINT "), Text("; ")]));
pub static FUNCTION: Pattern<Rule> = Node(Rule::function, &Sequence(&[Text("FUNCTION "), Use(&NAME), Optional(&Sequence(&[Text("( "), Use(&PARAMETER), Repeated(&Sequence(&[Text("; "), Use(&PARAMETER)])), Text(") ")])), Text(": "), Use(&DATA_TYPE), Text("; "), Use(&ALGORITHM_BODY), Text("END_FUNCTION "), Text("; ")]));
pub static PROCEDURE: Pattern<Rule> = Node(Rule::procedure, &Sequence(&[Text("PROCEDURE "), Use(&NAME), Optional(&Sequence(&[Text("( "), Use(&VAR_PARAMETER), Repeated(&Sequence(&[Text("; "), Use(&VAR_PARAMETER)])), Text(") ")])), Text("; "), Use(&ALGORITHM_BODY), Text("END_PROCEDURE "), Text("; ")]));
pub static GLOBAL_RULE: Pattern<Rule> = Node(Rule::global_rule, &Sequence(&[Text("RULE "), Use(&NAME), Text("FOR "), Use(&NAMES), Text("; "), Use(&ALGORITHM_BODY), Use(&WHERE_CLAUSE), Text("END_RULE "), Text("; ")]));
pub static ALGORITHM_BODY: Pattern<Rule> = Sequence(&[Repeated(&Use(&DECLARATION)), Optional(&Sequence(&[Text("LOCAL "), Repeated(&Use(&LOCAL)), Text("END_LOCAL "), Text("; ")])), Use(&BLOCK)]);
pub static PARAMETER: Pattern<Rule> = Node(Rule::parameter, &Sequence(&[Use(&NAME), Repeated(&Sequence(&[Text(", "), Use(&NAME)])), Text(": "), Use(&DATA_TYPE)]));
pub static VAR_PARAMETER: Pattern<Rule> = Node(Rule::var_parameter, &Sequence(&[Optional(&Use(&VAR_WORD)), Use(&NAME), Repeated(&Sequence(&[Text(", "), Use(&NAME)])), Text(": "), Use(&DATA_TYPE)]));
pub static VAR_WORD: Pattern<Rule> = Node(Rule::var_word, &Text("VAR "));
pub static LOCAL: Pattern<Rule> = Node(Rule::local, &Sequence(&[Use(&NAME), Repeated(&Sequence(&[Text(", "), Use(&NAME)])), Text(": "), Use(&DATA_TYPE), Optional(&Sequence(&[Text(":= "), Use(&EXPRESSION)])), Text("; ")]));
pub static BLOCK: Pattern<Rule> = Node(Rule::block, &Repeated(&Use(&STATEMENT)));
pub static STATEMENT: Pattern<Rule> = Choice(&[Use(&ACTION), Use(&IF_THEN), Use(&RETURN_FROM), Use(&REPEAT), Use(&COMPOUND), Use(&CASE), Use(&ALIAS), Use(&ESCAPE), Use(&SKIP_ROUND), Use(&NULL)]);
pub static ACTION: Pattern<Rule> = Node(Rule::action, &Sequence(&[Use(&NAME), Optional(&Choice(&[Use(&ARGUMENTS), Sequence(&[Repeated(&Use(&QUALIFIER)), Text(":= "), Use(&EXPRESSION)])])), Text("; ")]));
pub static IF_THEN: Pattern<Rule> = Node(Rule::if_then, &Sequence(&[Text("IF "), Use(&EXPRESSION), Text("THEN "), Use(&BLOCK), Optional(&Sequence(&[Text("ELSE "), Use(&BLOCK)])), Text("END_IF "), Text("; ")]));
pub static RETURN_FROM: Pattern<Rule> = Node(Rule::return_from, &Sequence(&[Text("RETURN "), Optional(&Sequence(&[Text("( "), Use(&EXPRESSION), Text(") ")])), Text("; ")]));
pub static REPEAT: Pattern<Rule> = Node(Rule::repeat, &Sequence(&[Text("REPEAT "), Optional(&Use(&INCREMENT)), Optional(&Use(&WHILE_TEST)), Optional(&Use(&UNTIL_TEST)), Text("; "), Use(&BLOCK), Text("END_REPEAT "), Text("; ")]));
pub static INCREMENT: Pattern<Rule> = Node(Rule::increment, &Sequence(&[Use(&NAME), Text(":= "), Use(&EXPRESSION), Text("TO "), Use(&EXPRESSION), Optional(&Sequence(&[Text("BY "), Use(&EXPRESSION)]))]));
pub static WHILE_TEST: Pattern<Rule> = Node(Rule::while_test, &Sequence(&[Text("WHILE "), Use(&EXPRESSION)]));
pub static UNTIL_TEST: Pattern<Rule> = Node(Rule::until_test, &Sequence(&[Text("UNTIL "), Use(&EXPRESSION)]));
pub static COMPOUND: Pattern<Rule> = Node(Rule::compound, &Sequence(&[Text("BEGIN "), Use(&BLOCK), Text("END "), Text("; ")]));
pub static CASE: Pattern<Rule> = Node(Rule::case, &Sequence(&[Text("CASE "), Use(&EXPRESSION), Text("OF "), Repeated(&Use(&CASE_ACTION)), Optional(&Sequence(&[Text("OTHERWISE "), Text(": "), Use(&STATEMENT)])), Text("END_CASE "), Text("; ")]));
pub static CASE_ACTION: Pattern<Rule> = Node(Rule::case_action, &Sequence(&[Use(&EXPRESSION), Repeated(&Sequence(&[Text(", "), Use(&EXPRESSION)])), Text(": "), Use(&STATEMENT)]));
pub static ALIAS: Pattern<Rule> = Node(Rule::alias, &Sequence(&[Text("ALIAS "), Use(&NAME), Text("FOR "), Use(&NAME), Repeated(&Use(&QUALIFIER)), Text("; "), Use(&BLOCK), Text("END_ALIAS "), Text("; ")]));
pub static ESCAPE: Pattern<Rule> = Node(Rule::escape, &Sequence(&[Text("ESCAPE "), Text("; ")]));
pub static SKIP_ROUND: Pattern<Rule> = Node(Rule::skip_round, &Sequence(&[Text("SKIP "), Text("; ")]));
pub static NULL: Pattern<Rule> = Node(Rule::null, &Text("; "));
pub static EXPRESSION: Pattern<Rule> = Node(Rule::expression, &Sequence(&[Use(&OPERAND), Repeated(&Sequence(&[Use(&OPERATOR), Use(&OPERAND)]))]));
pub static OPERAND: Pattern<Rule> = Sequence(&[Optional(&Use(&UNARY)), Use(&PRIMARY), Repeated(&Use(&QUALIFIER))]);
pub static PRIMARY: Pattern<Rule> = Choice(&[Sequence(&[Use(&NAME), Optional(&Use(&ARGUMENTS))]), Use(&BRACKETED), Use(&STRING), Use(&NUMBER), Use(&WORD_LITERAL), Use(&QUERY), Use(&AGGREGATE), Use(&INTERVAL), Use(&BINARY), Use(&ENCODED)]);
pub static BRACKETED: Pattern<Rule> = Node(Rule::bracketed, &Sequence(&[Text("( "), Use(&EXPRESSION), Text(") ")]));
pub static UNARY: Pattern<Rule> = Node(Rule::unary, &Choice(&[Text("NOT "), Text("- "), Text("+ ")]));
pub static OPERATOR: Pattern<Rule> = Node(Rule::operator, &Choice(&[Text("= "), Text("IN "), Text("AND "), Text("OR "), Text("+ "), Text("* "), Text("<> "), Text("> "), Text("< "), Text("<= "), Text(">= "), Text("- "), Text("/ "), Text(":=: "), Text(":<>: "), Text("|| "), Text("** "), Text("XOR "), Text("DIV "), Text("MOD "), Text("LIKE ")]));
pub static WORD_LITERAL: Pattern<Rule> = Node(Rule::word_literal, &Choice(&[Text("SELF "), Text("TRUE "), Text("FALSE "), Text("UNKNOWN "), Text("? ")]));
pub static ARGUMENTS: Pattern<Rule> = Node(Rule::arguments, &Sequence(&[Text("( "), Optional(&Sequence(&[Use(&EXPRESSION), Repeated(&Sequence(&[Text(", "), Use(&EXPRESSION)]))])), Text(") ")]));
pub static QUALIFIER: Pattern<Rule> = Choice(&[Use(&ATTRIBUTE), Use(&GROUP), Use(&INDEX)]);
pub static ATTRIBUTE: Pattern<Rule> = Node(Rule::attribute, &Sequence(&[Text(". "), Use(&NAME)]));
pub static GROUP: Pattern<Rule> = Node(Rule::group, &Sequence(&[Text("\\ "), Use(&NAME)]));
pub static INDEX: Pattern<Rule> = Node(Rule::index, &Sequence(&[Text("[ "), Use(&EXPRESSION), Optional(&Sequence(&[Text(": "), Use(&EXPRESSION)])), Text("] ")]));
pub static AGGREGATE: Pattern<Rule> = Node(Rule::aggregate, &Sequence(&[Text("[ "), Optional(&Sequence(&[Use(&ELEMENT), Repeated(&Sequence(&[Text(", "), Use(&ELEMENT)]))])), Text("] ")]));
pub static ELEMENT: Pattern<Rule> = Node(Rule::element, &Sequence(&[Use(&EXPRESSION), Optional(&Sequence(&[Text(": "), Use(&EXPRESSION)]))]));
pub static INTERVAL: Pattern<Rule> = Node(Rule::interval, &Sequence(&[Text("{ "), Use(&EXPRESSION), Text("} ")]));
pub static QUERY: Pattern<Rule> = Node(Rule::query, &Sequence(&[Text("QUERY "), Text("( "), Use(&NAME), Text("<* "), Use(&EXPRESSION), Text("| "), Use(&EXPRESSION), Text(") ")]));
