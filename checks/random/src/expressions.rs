//! Generates random expressions of a given type.

use crate::forms::LARGE;
use crate::world::{COLOURS, ENTITIES, Kind, Type, World};

impl World {
    pub fn literal(&mut self, ty: &Type) -> String {
        match ty {
            Type::Integer => self.word("0 1 1 2 2 3 4 7 (-1) (-3)").to_owned(),
            Type::Real => self.word("0.0 0.5 1.0 2.5 3.0 (-1.5)").to_owned(),
            Type::Logical => self.word("TRUE TRUE FALSE FALSE UNKNOWN").to_owned(),
            Type::Text => self.word("'' 'a' 'b' 'ab' 'Ab1'").to_owned(),
            Type::Colour => format!("colour.{}", COLOURS[self.below(COLOURS.len())]),
            Type::Pick | Type::Entity(_) => "?".to_owned(),
            Type::Many(kind, element) => self.initialiser(*kind, element, 0),
        }
    }

    fn initialiser(&mut self, kind: Kind, element: &Type, depth: usize) -> String {
        let mut elements = Vec::new();
        for _ in 0..if kind == Kind::Array { 3 } else { self.below(4) } {
            elements.push(if self.one_in(12) {
                "?".to_owned()
            } else {
                self.expression(element, depth)
            });
        }
        if kind != Kind::Array && matches!(element, Type::Integer | Type::Real) && self.one_in(6) {
            elements.extend((0..LARGE).map(|it| it.to_string()));
        }
        format!("[{}]", elements.join(", "))
    }

    /// Returns the EXPRESS text of a variable, or of a variable's attribute, that has the type
    /// `ty`. Returns `None` if there is none. If only a subtype of the variable's entity has the
    /// attribute, the text names that subtype: `x\e1.a` reads the attribute `a` of the subtype
    /// `e1`.
    fn path(&mut self, ty: &Type) -> Option<String> {
        let mut all = Vec::new();
        for (name, own) in &self.scope {
            all.extend(std::iter::repeat_n(name.clone(), if self.fits(own, ty) { 3 } else { 0 }));
            let Type::Entity(entity) = own else { continue };
            for attribute in
                self.attributes.iter().filter(|it| it.original.is_none() && self.fits(&it.ty, ty))
            {
                if self.lineage(*entity).contains(&attribute.owner) {
                    all.push(format!("{name}.{}", attribute.name));
                } else if self.lineage(attribute.owner).contains(entity) {
                    all.push(format!("{name}\\e{}.{}", attribute.owner, attribute.name));
                }
            }
        }
        self.choose(all)
    }

    fn leaf(&mut self, ty: &Type) -> String {
        let is_literal = !matches!(ty, Type::Entity(_) | Type::Pick) && self.one_in(4);
        self.path(ty).filter(|_| !is_literal).unwrap_or_else(|| self.literal(ty))
    }

    /// Returns an expression of the type `ty` to which `.attribute` or `[index]` can be appended,
    /// such as a variable or a function call. Returns `None` if no such expression is available.
    fn primary(&mut self, ty: &Type, depth: usize) -> Option<String> {
        if depth > 0 && self.one_in(3) {
            self.call(ty, depth - 1).or_else(|| self.path(ty))
        } else {
            self.path(ty)
        }
    }

    fn call(&mut self, ty: &Type, depth: usize) -> Option<String> {
        let fitting: Vec<_> = self
            .functions
            .iter()
            .filter(|it| self.fits(&it.result, ty))
            .map(|it| (it.name.clone(), it.parameters.clone()))
            .collect();
        let (name, parameters) = self.choose(fitting)?;
        if parameters.is_empty() {
            return Some(name);
        }
        Some(format!(
            "{name}({})",
            parameters.iter().map(|it| self.expression(it, depth)).collect::<Vec<_>>().join(", ")
        ))
    }

    /// Returns a random aggregate expression and its type.
    fn aggregate(&mut self, depth: usize) -> (String, Type) {
        let known =
            self.scope.iter().map(|it| &it.1).chain(self.attributes.iter().map(|it| &it.ty));
        let types: Vec<Type> = known
            .filter_map(|it| if let Type::Many(..) = it { Some(it.clone()) } else { None })
            .collect();
        let ty = self.choose(types).expect("the first attribute is a set");
        let Type::Many(_, element) = &ty else { unreachable!("it was filtered") };
        (self.expression(&ty, depth), (**element).clone())
    }

    pub fn query(&mut self, source: &str, element: Type, depth: usize) -> String {
        let name = self.name('q');
        self.scope.push((name.clone(), element));
        let test = self.expression(&Type::Logical, depth);
        self.scope.pop();
        format!("QUERY({name} <* {source} | {test})")
    }

    pub fn expression(&mut self, ty: &Type, depth: usize) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.leaf(ty) };
        let general = match self.below(14) {
            0 => Some(self.leaf(ty)),
            1 | 2 => self.call(ty, depth),
            3 => self.path(ty).map(|it| format!("NVL({it}, {})", self.expression(ty, depth))),
            4 => {
                let many = ty.clone().many(self.kind());
                let index = self.expression(&Type::Integer, depth.min(1));
                self.primary(&many, depth).map(|it| format!("{it}[{index}]"))
            }
            5 => {
                let fitting: Vec<_> = self
                    .attributes
                    .iter()
                    .filter(|it| it.original.is_none() && self.fits(&it.ty, ty))
                    .cloned()
                    .collect();
                self.choose(fitting).and_then(|it| {
                    Some(format!("{}.{}", self.primary(&Type::Entity(it.owner), depth)?, it.name))
                })
            }
            _ => None,
        };
        general.unwrap_or_else(|| match ty {
            Type::Integer => self.integer(depth),
            Type::Real => self.real(depth),
            Type::Logical => self.logical(depth),
            Type::Text => self.text(depth),
            Type::Entity(entity) if self.one_in(3) => self.construction(*entity, depth),
            Type::Many(kind, element) => self.many(*kind, element, depth),
            _ => self.leaf(ty),
        })
    }

    fn binary(&mut self, ty: &Type, operators: &'static str, depth: usize) -> String {
        format!(
            "({} {} {})",
            self.expression(ty, depth),
            self.word(operators),
            self.expression(ty, depth)
        )
    }

    fn integer(&mut self, depth: usize) -> String {
        match self.below(9) {
            0..3 => self.binary(&Type::Integer, "+ - *", depth),
            3 => format!(
                "({} {} {})",
                self.expression(&Type::Integer, depth),
                self.word("DIV MOD"),
                self.word("2 3 (-2)")
            ),
            4 => format!("({}({}))", self.word("ABS -"), self.expression(&Type::Integer, depth)),
            5 => format!("LENGTH({})", self.expression(&Type::Text, depth)),
            6 => format!(
                "{}({})",
                self.word("SIZEOF SIZEOF HIINDEX LOINDEX"),
                self.aggregate(depth).0
            ),
            _ => {
                let (source, element) = self.aggregate(depth);
                format!("SIZEOF({})", self.query(&source, element, depth))
            }
        }
    }

    fn real(&mut self, depth: usize) -> String {
        match self.below(6) {
            0..3 => self.binary(&Type::Real, "+ - * + - * /", depth),
            3 => format!("(-({}))", self.expression(&Type::Real, depth)),
            4 => format!("{}(ABS({}))", self.word("SQRT COS"), self.expression(&Type::Real, depth)),
            _ => self.integer(depth),
        }
    }

    fn text(&mut self, depth: usize) -> String {
        match self.primary(&Type::Text, depth) {
            Some(text) if self.one_in(3) => format!("{text}[{}]", self.word("1 2 1:2")),
            _ => self.binary(&Type::Text, "+", depth),
        }
    }

    fn logical(&mut self, depth: usize) -> String {
        let ty = self.any_type();
        match self.below(16) {
            0..3 => self.binary(&Type::Logical, "AND OR AND OR XOR", depth),
            3 => format!("(NOT ({}))", self.expression(&Type::Logical, depth)),
            4..6 => self.binary(&Type::Integer, "< <= > >= = <>", depth),
            6 => self.binary(&Type::Real, "< <= > >=", depth),
            7 | 8 => self.binary(&ty, "= <> :=: :<>:", depth),
            9 => format!("EXISTS({})", self.expression(&ty, depth)),
            10 => {
                let (source, element) = self.aggregate(depth);
                format!("({} IN {source})", self.expression(&element, depth))
            }
            11 => {
                let subject = if self.random.bool() { Type::Pick } else { self.entity() };
                let [first, second] = [(); 2].map(|()| {
                    format!(
                        "'RANDOM.{}'",
                        if self.one_in(3) {
                            self.word("LEN CNT PICK").to_owned()
                        } else {
                            format!("E{}", self.below(ENTITIES))
                        }
                    )
                });
                let types = format!("TYPEOF({})", self.expression(&subject, depth));
                if self.random.bool() {
                    format!("({first} IN {types})")
                } else {
                    format!("(SIZEOF([{first}, {second}] * {types}) = 1)")
                }
            }
            12 => {
                let [low, item, high] = [0, depth, 0].map(|it| self.expression(&Type::Integer, it));
                format!("{{{low} {} {item} {} {high}}}", self.word("< <="), self.word("< <="))
            }
            13 => format!(
                "({} LIKE {})",
                self.expression(&Type::Text, depth),
                self.word("'a*' '?b' '@&' '^@#'")
            ),
            _ => {
                let (source, element) = self.aggregate(depth);
                format!(
                    "(SIZEOF({}) {})",
                    self.query(&source, element, depth),
                    self.word("=0 =0 >0 >=1 =1 <>0")
                )
            }
        }
    }

    fn construction(&mut self, entity: usize, depth: usize) -> String {
        let mut parts = Vec::new();
        for owner in self.lineage(entity) {
            let types: Vec<Type> =
                self.places(owner).into_iter().map(|it| self.attributes[it].ty.clone()).collect();
            parts.push(format!(
                "e{owner}({})",
                types
                    .iter()
                    .map(|it| self.expression(it, depth / 2))
                    .collect::<Vec<_>>()
                    .join(", ")
            ));
        }
        format!("({})", parts.join(" || "))
    }

    fn many(&mut self, kind: Kind, element: &Type, depth: usize) -> String {
        let ty = element.clone().many(kind);
        match (self.below(7), self.primary(&ty, depth), kind, element) {
            (0, _, Kind::Bag | Kind::Set, &Type::Entity(referrer)) => {
                let (via, target) = self.reference();
                let referrers = format!(
                    "USEDIN({}, 'RANDOM.E{}.{}')",
                    self.expression(&Type::Entity(target), depth),
                    via.owner,
                    via.name.to_uppercase()
                );
                if self.fits(&Type::Entity(via.owner), &Type::Entity(referrer)) {
                    referrers
                } else {
                    self.leaf(&ty)
                }
            }
            (1 | 2, Some(source), ..) => self.query(&source, element.clone(), depth),
            (_, _, Kind::Array, _) | (3, ..) | (_, None, ..) => {
                self.initialiser(kind, element, depth)
            }
            (4, Some(all), Kind::List, _) => {
                format!("({} + {all})", self.expression(element, depth))
            }
            (5, Some(all), Kind::List, _) => {
                format!("({all} + {})", self.expression(element, depth))
            }
            (_, Some(all), Kind::List, _) => format!("({all} + {})", self.expression(&ty, depth)),
            (4, Some(all), ..) => {
                format!("({all} {} {})", self.word("+ -"), self.expression(element, depth))
            }
            (_, Some(all), ..) => {
                format!("({all} {} {})", self.word("+ - *"), self.expression(&ty, depth))
            }
        }
    }
}
