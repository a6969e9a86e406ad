//! The state of the generator: the entities, attributes and functions that it has invented so far.

use std::fmt;

pub const ENTITIES: usize = 6;
pub const COLOURS: [&str; 4] = ["red", "green", "blue", "grey"];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    List,
    Set,
    Bag,
    /// An ARRAY with the indices 0 to 2.
    Array,
}

#[derive(Clone, PartialEq)]
pub enum Type {
    Integer,
    Real,
    Logical,
    Text,
    Colour,
    /// The SELECT type whose members are the defined types `len`, `cnt` and `tag`, and the entity
    /// `e0`.
    Pick,
    Entity(usize),
    Many(Kind, Box<Type>),
}

#[derive(Clone, PartialEq)]
pub enum Source {
    Explicit { is_optional: bool },
    Derived(String),
    Inverse(String),
}

#[derive(Clone)]
pub struct Attribute {
    pub owner: usize,
    pub name: String,
    pub ty: Type,
    /// The attribute's type as it is written in the schema. This is either the text of `ty`, or the
    /// name of a defined type that is based on `ty`.
    pub spelling: String,
    pub source: Source,
    /// If this attribute redeclares an inherited attribute, the index of the inherited attribute in
    /// `World::attributes`.
    pub original: Option<usize>,
}

pub struct Function {
    pub name: String,
    pub parameters: Vec<Type>,
    pub result: Type,
}

pub struct World {
    pub random: fastrand::Rng,
    /// The supertype of each entity, indexed by the entity's number.
    pub supertypes: Vec<Option<usize>>,
    pub attributes: Vec<Attribute>,
    pub functions: Vec<Function>,
    /// The variables that an expression may read.
    pub scope: Vec<(String, Type)>,
    /// The number of instances in the generated model.
    pub instances: usize,
    names: usize,
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Type::Integer => f.write_str("INTEGER"),
            Type::Real => f.write_str("REAL"),
            Type::Logical => f.write_str("LOGICAL"),
            Type::Text => f.write_str("STRING"),
            Type::Colour => f.write_str("colour"),
            Type::Pick => f.write_str("pick"),
            Type::Entity(number) => write!(f, "e{number}"),
            Type::Many(kind, element) => {
                write!(f, "{} OF {element}", ["LIST", "SET", "BAG", "ARRAY [0:2]"][*kind as usize])
            }
        }
    }
}

impl Type {
    pub fn many(self, kind: Kind) -> Type {
        Type::Many(kind, Box::new(self))
    }
}

impl World {
    pub fn new(seed: u64) -> World {
        let mut random = fastrand::Rng::with_seed(seed);
        let supertypes = (0..ENTITIES)
            .map(|it| (it == 1 || it > 2 && random.bool()).then(|| random.usize(..it)))
            .collect();
        let instances = ENTITIES * if random.usize(..4) == 0 { 10 } else { 4 };
        let mut world = World {
            random,
            supertypes,
            attributes: Vec::new(),
            functions: Vec::new(),
            scope: Vec::new(),
            instances,
            names: 0,
        };
        world.explicit(0, Type::Entity(0).many(Kind::Set));
        for owner in 0..ENTITIES {
            let target = world.entity();
            for ty in [target, world.any_type(), world.any_type()] {
                world.explicit(owner, ty);
            }
        }
        (0..3).for_each(|_| world.inverse());
        (1..ENTITIES).for_each(|it| world.redeclare(it));
        world
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.random.usize(..count)
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn choose<T>(&mut self, all: impl IntoIterator<Item = T>) -> Option<T> {
        self.random.choice(all.into_iter().collect::<Vec<T>>())
    }

    pub fn word(&mut self, words: &'static str) -> &'static str {
        self.choose(words.split(' ')).unwrap_or_default()
    }

    pub fn name(&mut self, letter: char) -> String {
        self.names += 1;
        format!("{letter}{}", self.names)
    }

    pub fn entity(&mut self) -> Type {
        Type::Entity(self.below(ENTITIES))
    }

    pub fn kind(&mut self) -> Kind {
        [Kind::List, Kind::List, Kind::Set, Kind::Set, Kind::Bag, Kind::Array][self.below(6)]
    }

    pub fn single_type(&mut self) -> Type {
        let all = [
            Type::Integer,
            Type::Integer,
            Type::Real,
            Type::Logical,
            Type::Text,
            Type::Colour,
            Type::Pick,
            self.entity(),
            self.entity(),
        ];
        all[self.below(all.len())].clone()
    }

    pub fn any_type(&mut self) -> Type {
        match self.below(12) {
            0 => Type::Integer.many(Kind::List).many(Kind::List),
            1..5 => self.single_type().many(self.kind()),
            _ => self.single_type(),
        }
    }

    /// Returns the entity's supertypes from the root down, followed by the entity itself.
    pub fn lineage(&self, entity: usize) -> Vec<usize> {
        let mut all: Vec<usize> =
            std::iter::successors(Some(entity), |&it| self.supertypes[it]).collect();
        all.reverse();
        all
    }

    pub fn fits(&self, given: &Type, place: &Type) -> bool {
        match (given, place) {
            (Type::Entity(given), Type::Entity(place)) => self.lineage(*given).contains(place),
            (Type::Entity(_), Type::Pick) => self.fits(given, &Type::Entity(0)),
            (Type::Integer, Type::Real) => true,
            _ => given == place,
        }
    }

    /// Returns the indices of the attributes that the entity `owner` adds to a Part 21 record.
    /// These are the explicit attributes that `owner` declares, except redeclarations of inherited
    /// attributes.
    pub fn places(&self, owner: usize) -> Vec<usize> {
        let is_place = |it: &Attribute| {
            it.owner == owner
                && it.original.is_none()
                && matches!(it.source, Source::Explicit { .. })
        };
        (0..self.attributes.len()).filter(|&it| is_place(&self.attributes[it])).collect()
    }

    fn explicit(&mut self, owner: usize, ty: Type) {
        let spelling = match ty {
            Type::Integer if self.random.bool() => "cnt".to_owned(),
            Type::Real if self.random.bool() => "len".to_owned(),
            _ => ty.to_string(),
        };
        let name = self.name('a');
        let source = Source::Explicit { is_optional: self.one_in(3) };
        self.attributes.push(Attribute { owner, name, ty, spelling, source, original: None });
    }

    /// Picks a random explicit attribute that refers to instances. Returns the attribute, and the
    /// number of the entity that it refers to.
    pub fn reference(&mut self) -> (Attribute, usize) {
        let target = |it: &Attribute| match if let Type::Many(_, element) = &it.ty {
            &**element
        } else {
            &it.ty
        } {
            Type::Entity(target)
                if it.original.is_none() && matches!(it.source, Source::Explicit { .. }) =>
            {
                Some((it.clone(), *target))
            }
            _ => None,
        };
        let all: Vec<_> = self.attributes.iter().filter_map(target).collect();
        self.choose(all).expect("every entity has one")
    }

    fn inverse(&mut self) {
        let (via, owner) = self.reference();
        let name = self.name('a');
        let bounds = self.word("[0:?] [0:1] [1:3]");
        let ty = Type::Entity(via.owner).many(Kind::Set);
        let spelling = format!("SET {bounds} OF e{}", via.owner);
        self.attributes.push(Attribute {
            owner,
            name,
            ty,
            spelling,
            source: Source::Inverse(via.name),
            original: None,
        });
    }

    fn redeclare(&mut self, owner: usize) {
        let is_free = |at: &usize| self.attributes.iter().all(|it| it.original != Some(*at));
        let inherited: Vec<usize> =
            self.supertypes[owner].iter().flat_map(|&it| self.places(it)).filter(is_free).collect();
        let Some(at) = self.choose(inherited) else { return };
        let old = self.attributes[at].clone();
        let (spelling, source) = match &old.ty {
            Type::Pick => ("len".to_owned(), old.source.clone()),
            Type::Entity(0) => ("e1".to_owned(), old.source.clone()),
            Type::Integer | Type::Real | Type::Text | Type::Colour => {
                (old.spelling.clone(), Source::Derived(self.literal(&old.ty)))
            }
            _ => (old.spelling.clone(), Source::Explicit { is_optional: false }),
        };
        self.attributes.push(Attribute { owner, spelling, source, original: Some(at), ..old });
    }
}
