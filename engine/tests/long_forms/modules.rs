//! Generates a random schema that is made of modules.
//!
//! All kinds of name come from one small list. So declarations clash with each other, and with the
//! attributes, variables and enumeration items of other modules.

use std::collections::BTreeMap;

use fastrand::Rng;

const NAMES: [&str; 18] =
    ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p", "q", "r"];
/// The modules in the order in which they are generated. Each may import the earlier ones.
const MODULES: [&str; 4] = ["base", "left", "right", "top"];

/// An index into [`Modules::declarations`].
pub type Id = usize;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Constant,
    /// A function from an integer to an integer.
    Function,
    /// A function that tests whether a value has the type that a string names.
    TypeTest,
    Enumeration,
    Select,
    Entity,
    Rule,
}

#[derive(Clone, Copy)]
pub enum AttributeType {
    Integer,
    String,
    Enumeration(Id),
    /// An entity or a select.
    Reference,
}

pub struct Declaration {
    pub module: &'static str,
    pub name: &'static str,
    pub kind: Kind,
    /// The items of an enumeration.
    pub items: Vec<&'static str>,
    /// The attributes of an entity, with the inherited ones first.
    pub attributes: Vec<(&'static str, AttributeType)>,
}

pub struct Modules {
    pub text: String,
    pub declarations: Vec<Declaration>,
    /// The names in the module that is being generated, and in the end those of `top`.
    pub scope: BTreeMap<&'static str, Id>,
    /// The strings that rules compare with string attributes. They look like type names.
    pub data_strings: Vec<String>,
    module: &'static str,
    /// The number of WHERE rules so far. It gives each rule a label of its own.
    rule_count: usize,
    rng: Rng,
}

impl Modules {
    pub fn generate(seed: u64) -> Modules {
        let (text, declarations, scope) = Default::default();
        let (data_strings, rng) = (vec!["plain".to_owned()], Rng::with_seed(seed));
        let mut this =
            Modules { text, declarations, scope, data_strings, module: "", rule_count: 0, rng };
        for (position, module) in MODULES.into_iter().enumerate() {
            this.module = module;
            this.scope.clear();
            this.text += &format!("SCHEMA {module};\n");
            MODULES[..position].iter().for_each(|source| this.import_from(source));
            use Kind::*;
            for kind in [
                Constant,
                Enumeration,
                Function,
                TypeTest,
                Entity,
                Entity,
                Select,
                Select,
                Entity,
                Rule,
            ] {
                if kind == Entity || this.rng.u8(..4) > 0 {
                    this.declare(kind);
                }
            }
            this.text += "END_SCHEMA;\n";
        }
        this
    }

    /// Imports some of the declarations of `source`, under a new name if their own is taken.
    fn import_from(&mut self, source: &str) {
        let is_offered = |it: &Declaration| it.module == source && it.kind != Kind::Rule;
        let mut ids: Vec<Id> =
            (0..self.declarations.len()).filter(|&id| is_offered(&self.declarations[id])).collect();
        self.rng.shuffle(&mut ids);
        for id in ids.into_iter().take(self.rng.usize(1..5)) {
            let Declaration { name, kind, .. } = self.declarations[id];
            let keeps_name = !self.scope.contains_key(name) && self.rng.bool();
            let Some(alias) = (if keeps_name { Some(name) } else { self.free_name() }) else {
                return;
            };
            let is_type = matches!(kind, Kind::Entity | Kind::Select | Kind::Enumeration);
            let keyword = if is_type { "USE" } else { "REFERENCE" };
            self.text += &format!("{keyword} FROM {source} ({name} AS {alias});\n");
            self.scope.insert(alias, id);
        }
    }

    fn declare(&mut self, kind: Kind) {
        let Some(name) = self.free_name() else { return };
        let mut declaration = Declaration {
            module: self.module,
            name,
            kind,
            items: Vec::new(),
            attributes: Vec::new(),
        };
        let text = match kind {
            Kind::Constant => {
                format!("CONSTANT {name} : INTEGER := {}; END_CONSTANT;", self.rng.u8(..6))
            }
            Kind::Function => {
                let variables = self.names_except(&[], 2);
                let (first, second) = (
                    self.integer(&variables[..1], &variables),
                    self.integer(&variables, &variables),
                );
                let [parameter, local] = variables[..] else { return };
                format!(
                    "FUNCTION {name} ({parameter} : INTEGER) : INTEGER; LOCAL {local} : INTEGER := {first}; END_LOCAL; RETURN ({second} - {local}); END_FUNCTION;"
                )
            }
            Kind::TypeTest => {
                let [value, text] = self.names_except(&[], 2)[..] else { return };
                format!(
                    "FUNCTION {name} ({value} : GENERIC; {text} : STRING) : LOGICAL; RETURN ({text} IN TYPEOF({value})); END_FUNCTION;"
                )
            }
            Kind::Enumeration => {
                declaration.items = self.names_except(&[], 3);
                format!(
                    "TYPE {name} = ENUMERATION OF ({}); END_TYPE;",
                    declaration.items.join(", ")
                )
            }
            Kind::Select => {
                let members = [Kind::Entity, Kind::Select].map(|kind| self.visible(kind, &[]));
                let members: Vec<&str> =
                    members.into_iter().flatten().map(|(name, _)| name).collect();
                if members.is_empty() {
                    return;
                }
                format!("TYPE {name} = SELECT ({}); END_TYPE;", members.join(", "))
            }
            Kind::Entity => self.entity(&mut declaration),
            Kind::Rule => {
                let Some((entity, _)) = self.visible(Kind::Entity, &[]) else { return };
                let local = self.names_except(&[entity], 1)[0];
                let limit = self.integer(&[], &[local]);
                // The label ends with the rule's name, so that the judge can recognise its findings.
                format!(
                    "RULE {name} FOR ({entity}); LOCAL {local} : INTEGER := {limit}; END_LOCAL; WHERE {}_{name} : SIZEOF({entity}) <= {local}; END_RULE;",
                    self.label()
                )
            }
        };
        self.text += &(text + "\n");
        self.scope.insert(name, self.declarations.len());
        self.declarations.push(declaration);
    }

    fn entity(&mut self, entity: &mut Declaration) -> String {
        let mut text = format!("ENTITY {}", entity.name);
        if let Some((name, id)) = self.visible(Kind::Entity, &[]).filter(|_| self.rng.u8(..3) == 0)
        {
            text += &format!(" SUBTYPE OF ({name})");
            entity.attributes = self.declarations[id].attributes.clone();
        }
        text += ";";
        let inherited: Vec<&str> = entity.attributes.iter().map(|(name, _)| *name).collect();
        for name in self.names_except(&inherited, 3) {
            let kind = [Kind::Enumeration, Kind::Select, Kind::Entity][self.rng.usize(..3)];
            let (written, ty) = match (self.rng.u8(..6), self.visible(kind, &[])) {
                (0, _) => ("STRING", AttributeType::String),
                (1 | 2, _) | (_, None) => ("INTEGER", AttributeType::Integer),
                (_, Some((name, id))) if kind == Kind::Enumeration => {
                    (name, AttributeType::Enumeration(id))
                }
                (_, Some((name, _))) => (name, AttributeType::Reference),
            };
            text += &format!(" {name} : {written};");
            entity.attributes.push((name, ty));
        }
        let shadowed: Vec<&str> = entity.attributes.iter().map(|(name, _)| *name).collect();
        text += " WHERE";
        for &(name, ty) in &entity.attributes {
            let test = self.test(name, ty, &shadowed);
            text += &format!("\n  {} : {test};", self.label());
        }
        text + "\nEND_ENTITY;"
    }

    /// Returns a WHERE rule about an attribute. `shadowed` are the names of all attributes.
    fn test(
        &mut self,
        attribute: &'static str,
        ty: AttributeType,
        shadowed: &[&'static str],
    ) -> String {
        match ty {
            AttributeType::Integer if self.rng.bool() => {
                format!("{attribute} < {}", self.integer(&[], shadowed))
            }
            AttributeType::Integer => {
                let element = self.names_except(&[], 1)[0];
                let limit = self.integer(&[], &[shadowed, &[element]].concat());
                format!("SIZEOF(QUERY({element} <* [{attribute}] | {element} > {limit})) = 0")
            }
            AttributeType::String => {
                let text = self.type_name();
                self.data_strings.push(text.clone());
                format!("{attribute} <> '{text}'")
            }
            AttributeType::Enumeration(id) => {
                let items = self.declarations[id].items.iter();
                let mut visible =
                    items.filter(|it| !shadowed.contains(it) && !self.scope.contains_key(*it));
                visible
                    .next()
                    .map_or(format!("EXISTS({attribute})"), |item| format!("{attribute} <> {item}"))
            }
            AttributeType::Reference => {
                let name = self.type_name();
                match (self.rng.u8(..3), self.visible(Kind::TypeTest, &[])) {
                    (0, Some((function, _))) => format!("NOT {function}({attribute}, '{name}')"),
                    (1, _) => format!("'{}' IN TYPEOF({attribute})", name.replace('.', ".' + '")),
                    _ => format!("SIZEOF(['{name}'] * TYPEOF({attribute})) = 0"),
                }
            }
        }
    }

    /// Returns an integer expression that may read `variables`, and no declaration in `shadowed`.
    fn integer(&mut self, variables: &[&'static str], shadowed: &[&str]) -> String {
        let constant = self.visible(Kind::Constant, shadowed).map_or("2", |(name, _)| name);
        let sum = [variables, &[constant]].concat().join(" + ");
        match self.visible(Kind::Function, shadowed).filter(|_| self.rng.bool()) {
            Some((function, _)) => format!("{function}({sum})"),
            None => sum,
        }
    }

    /// Returns the qualified name of a visible entity or select, in the module that declares it.
    fn type_name(&mut self) -> String {
        let kind = if self.rng.u8(..4) == 0 { Kind::Select } else { Kind::Entity };
        let Some((_, id)) = self.visible(kind, &[]) else { return "BASE.NOTHING".to_owned() };
        format!("{}.{}", self.declarations[id].module, self.declarations[id].name).to_uppercase()
    }

    fn label(&mut self) -> String {
        self.rule_count += 1;
        format!("w{}", self.rule_count)
    }

    /// Picks a declaration of the current module, or one that it imports.
    fn visible(&mut self, kind: Kind, shadowed: &[&str]) -> Option<(&'static str, Id)> {
        let all = self.scope.iter().map(|(&name, &id)| (name, id));
        let fitting = all
            .filter(|(name, id)| self.declarations[*id].kind == kind && !shadowed.contains(name));
        self.rng.choice(fitting.collect::<Vec<_>>())
    }

    fn free_name(&mut self) -> Option<&'static str> {
        let taken: Vec<&str> = self.scope.keys().copied().collect();
        self.names_except(&taken, 1).pop()
    }

    fn names_except(&mut self, taken: &[&str], count: usize) -> Vec<&'static str> {
        let mut names: Vec<&str> = NAMES.into_iter().filter(|it| !taken.contains(it)).collect();
        self.rng.shuffle(&mut names);
        names.truncate(count);
        names
    }
}
