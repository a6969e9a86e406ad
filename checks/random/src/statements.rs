//! Generates random statements, functions and procedures.

use crate::world::{COLOURS, Function, Kind, Source, Type, World};

/// Describes the place where a statement is generated, which limits what the statement may do.
#[derive(Clone, Copy)]
struct Setting<'a> {
    /// The variables that the statement may assign to.
    variables: &'a [(String, Type)],
    /// The return type of the enclosing function, or `None` in a procedure.
    result: Option<&'a Type>,
    /// The name of a nested procedure that the statement may call. The nested procedure assigns to
    /// variables of the function or procedure in which it is declared.
    nested: Option<&'a str>,
    is_in_loop: bool,
    depth: usize,
}

impl World {
    fn block(&mut self, setting: Setting) -> String {
        (0..=self.below(setting.depth + 2)).map(|_| self.statement(setting)).collect()
    }

    fn statement(&mut self, setting: Setting) -> String {
        let inner = Setting { depth: setting.depth.saturating_sub(1), ..setting };
        match self.below(if setting.depth == 0 { 5 } else { 11 }) {
            0..4 => self.change(setting),
            4 => {
                let way_out = match setting.result {
                    _ if setting.is_in_loop && self.random.bool() => {
                        self.word("ESCAPE SKIP").to_owned()
                    }
                    Some(ty) => format!("RETURN ({})", self.expression(ty, 1)),
                    None => "RETURN".to_owned(),
                };
                format!("IF {} THEN {way_out}; END_IF;\n", self.expression(&Type::Logical, 2))
            }
            5 | 6 => {
                let test = self.expression(&Type::Logical, 2);
                let then = self.block(inner);
                let otherwise = if self.random.bool() {
                    format!("ELSE\n{}", self.block(inner))
                } else {
                    String::new()
                };
                format!("IF {test} THEN\n{then}{otherwise}END_IF;\n")
            }
            7 if self.one_in(4) => {
                let mut actions = String::new();
                for _ in 0..2 {
                    let test = self.expression(&Type::Logical, 1);
                    actions += &format!("({test}) : {}", self.statement(inner));
                }
                format!("CASE TRUE OF\n{actions}END_CASE;\n")
            }
            7 => {
                let (ty, labels) = if self.random.bool() {
                    (Type::Colour, COLOURS)
                } else {
                    (Type::Integer, ["0", "1", "2", "3"])
                };
                let [selector, first, second, otherwise] = [
                    self.expression(&ty, 1),
                    self.statement(inner),
                    self.block(inner),
                    self.statement(inner),
                ];
                let otherwise = if self.random.bool() {
                    format!("OTHERWISE : {otherwise}")
                } else {
                    String::new()
                };
                format!(
                    "CASE {selector} OF\n{} : {first}{}, {} : BEGIN\n{second}END;\n{otherwise}END_CASE;\n",
                    labels[0], labels[1], labels[2]
                )
            }
            _ => self.repetition(Setting { is_in_loop: true, ..inner }),
        }
    }

    fn repetition(&mut self, setting: Setting) -> String {
        let counter = self.name('i');
        let bound = self.expression(&Type::Integer, 1);
        let mut head = match self.below(4) {
            0 => format!("{counter} := 2 TO 0 BY -1"),
            1 => format!("{counter} := 0 TO {bound} MOD 4"),
            _ => format!("{counter} := 1 TO 3"),
        };
        self.scope.push((counter, Type::Integer));
        for keyword in ["WHILE", "UNTIL"] {
            if self.one_in(4) {
                head += &format!(" {keyword} {}", self.expression(&Type::Logical, 1));
            }
        }
        let body = self.block(setting);
        self.scope.pop();
        format!("REPEAT {head};\n{body}END_REPEAT;\n")
    }

    fn change(&mut self, setting: Setting) -> String {
        let (name, ty) = self.choose(setting.variables).expect("there are locals");
        match (self.below(8), ty) {
            (0..3, Type::Integer | Type::Real) => {
                format!("{name} := {name} {} {};\n", self.word("+ - *"), self.expression(ty, 1))
            }
            (3, Type::Integer) if setting.result.is_some() => {
                format!("adjust({name}, {});\n", self.expression(ty, 1))
            }
            (6, Type::Many(Kind::List | Kind::Array, element))
                if **element == Type::Integer && setting.result.is_some() =>
            {
                format!(
                    "IF SIZEOF({name}) > 0 THEN adjust({name}[1], {}); END_IF;\n",
                    self.expression(element, 1)
                )
            }
            (7, _) if let Some(nested) = setting.nested => format!("{nested};\n"),
            (0..3, Type::Many(Kind::List | Kind::Set | Kind::Bag, element)) => {
                format!("{name} := {name} + {};\n", self.expression(element, 2))
            }
            (3, Type::Many(Kind::List | Kind::Array, element)) => format!(
                "IF SIZEOF({name}) > 0 THEN {name}[1] := {}; END_IF;\n",
                self.expression(element, 1)
            ),
            (4, Type::Many(Kind::List, element)) => {
                format!("INSERT({name}, {}, 0);\n", self.expression(element, 1))
            }
            (5, Type::Many(Kind::List, _)) => {
                format!("IF SIZEOF({name}) > 0 THEN REMOVE({name}, 1); END_IF;\n")
            }
            (0..2, Type::Entity(entity)) => {
                let at = self.choose(self.places(*entity)).expect("every entity has attributes");
                let attribute = self.attributes[at].clone();
                let is_derived = self
                    .attributes
                    .iter()
                    .any(|it| it.original == Some(at) && matches!(it.source, Source::Derived(_)));
                let value = self.expression(&attribute.ty, 1);
                if is_derived {
                    ";\n".to_owned()
                } else {
                    format!(
                        "IF EXISTS({name}) THEN {name}.{} := {value}; END_IF;\n",
                        attribute.name
                    )
                }
            }
            _ => format!("{name} := {};\n", self.expression(ty, 2)),
        }
    }

    /// Returns the LOCAL block and the statements of a function or procedure. For a function,
    /// `result` is its return type, and the first local variable is declared with that type.
    pub fn body(&mut self, result: Option<&Type>, mut variables: Vec<(String, Type)>) -> String {
        let mut text = "LOCAL\n".to_owned();
        let others = [self.any_type(), self.any_type(), Type::Integer];
        for ty in result.cloned().into_iter().chain(others) {
            let first = if self.one_in(3) {
                String::new()
            } else {
                format!(" := {}", self.expression(&ty, 1))
            };
            let name = self.name('v');
            text += &format!("{name} : {ty}{first};\n");
            variables.extend(std::iter::repeat_n(
                (name.clone(), ty.clone()),
                if Some(&ty) == result { 3 } else { 1 },
            ));
            self.scope.push((name, ty));
        }
        let mut setting =
            Setting { variables: &variables, result, nested: None, is_in_loop: false, depth: 2 };
        let outer_functions = self.functions.len();
        let mut nested = String::new();
        let procedure = self.name('n');
        if self.one_in(3) {
            nested += &self.nested_function();
        }
        if self.one_in(4) {
            let body = self.block(Setting { result: None, depth: 1, ..setting });
            nested += &format!("PROCEDURE {procedure};\n{body}END_PROCEDURE;\n");
            setting.nested = Some(&procedure);
        }
        let statements = self.block(setting) + &self.block(setting);
        self.functions.truncate(outer_functions);
        nested + &text + "END_LOCAL;\n" + &statements
    }

    /// Generates a nested function, which reads the variables of the function or procedure that
    /// encloses it.
    fn nested_function(&mut self) -> String {
        let name = self.name('n');
        let (variable, result) = self.choose(self.scope.clone()).expect("there are locals");
        let value = if self.random.bool() { variable } else { self.expression(&result, 2) };
        let text = format!("FUNCTION {name} : {result}; RETURN ({value}); END_FUNCTION;\n");
        // List the function three times, so that random expressions call it often.
        for _ in 0..3 {
            self.functions.push(Function {
                name: name.clone(),
                parameters: Vec::new(),
                result: result.clone(),
            });
        }
        text
    }

    pub fn function(&mut self) -> String {
        let name = self.name('f');
        let result = self.any_type();
        let parameters = vec![self.entity(), self.any_type()];
        self.scope = parameters.iter().map(|ty| (self.name('p'), ty.clone())).collect();
        let head: Vec<String> =
            self.scope.iter().map(|(name, ty)| format!("{name} : {ty}")).collect();
        let body = self.body(Some(&result), vec![self.scope[1].clone()]);
        let last =
            if self.one_in(4) { self.expression(&result, 2) } else { self.scope[2].0.clone() };
        let text = format!(
            "FUNCTION {name}({}) : {result};\n{body}RETURN ({last});\nEND_FUNCTION;\n",
            head.join("; ")
        );
        self.functions.push(Function { name, parameters, result });
        text
    }

    pub fn procedure(&mut self) -> String {
        self.scope =
            vec![("total".to_owned(), Type::Integer), ("amount".to_owned(), Type::Integer)];
        let body = self.body(None, vec![self.scope[0].clone(); 3]);
        format!("PROCEDURE adjust(VAR total : INTEGER; amount : INTEGER);\n{body}END_PROCEDURE;\n")
    }
}
