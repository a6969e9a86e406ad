//! Holds the state while one rule or algorithm is analysed for its dependencies, and has the
//! methods that record each name that the code uses.

use express_parser::code::{TypeName, VariableKind};
use express_parser::schema::{
    AlgorithmId, AttributeId, ConstantId, EntityId, Named, Schema, VariableId,
};
use rustc_hash::FxHashMap;

use crate::digest::Digest;
use crate::outline::analysis::{Analysis, Aspect, Need, Reference};
use crate::outline::spelling::Spelling;

/// An algorithm or a constant that the analysed EXPRESS code refers to.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Callee {
    Algorithm(AlgorithmId),
    Constant(ConstantId),
}

/// Works out what one piece of EXPRESS code depends on, and computes a hash of that code. The code
/// is a rule, an algorithm, or the expression of a derived attribute or an aggregate bound. The
/// result is an `Analysis`.
pub(in crate::outline) struct Analyser<'a> {
    spelling: &'a Spelling<'a>,
    pub(super) schema: &'a Schema,
    pub(super) analysis: Analysis,
    pub(super) digest: Digest,
    /// The index of each reference in `analysis.references`.
    indices: FxHashMap<Reference, usize>,
    /// A number for each variable, in order of first appearance. The number is hashed instead of
    /// the variable's name, so renaming a variable does not change the digest.
    pub(super) variables: FxHashMap<VariableId, usize>,
    /// The local algorithms and constants that the analysed code uses. "Local" means declared
    /// inside another algorithm. An `Outline` has no entries for them, so their definitions are
    /// analysed as part of the code that uses them.
    pub(super) nested: Vec<Callee>,
    /// Whether the analysed EXPRESS code has a part that this analyser does not understand.
    pub(super) is_incomplete: bool,
}

impl<'a> Analyser<'a> {
    pub(super) fn new(spelling: &'a Spelling<'a>) -> Analyser<'a> {
        Analyser {
            spelling,
            schema: spelling.schema,
            analysis: Analysis::default(),
            digest: Digest::new(),
            indices: FxHashMap::default(),
            variables: FxHashMap::default(),
            nested: Vec::new(),
            is_incomplete: false,
        }
    }

    /// Records a read of the attribute `id`. If the attribute is read from SELF, `of_self` is the
    /// entity that SELF stands for.
    pub fn attribute(&mut self, id: AttributeId, of_self: Option<EntityId>) {
        let attribute = &self.schema[id];
        let entity = self.name(Named::Entity(attribute.owner));
        let of_self = of_self.map(|it| self.name(Named::Entity(it)));
        self.reference(Reference::Attribute { entity, name: attribute.name.clone(), of_self });
    }

    /// Records that the analysed code follows the attribute `via` backwards, as USEDIN does. Such
    /// code searches for the instances of the entity `referrer` that point to a given instance
    /// through `via`.
    pub fn role(&mut self, referrer: EntityId, via: AttributeId) {
        let referrer = self.name(Named::Entity(referrer));
        let entity = self.name(Named::Entity(self.schema[via].owner));
        self.reference(Reference::Role { referrer, entity, name: self.schema[via].name.clone() });
    }

    pub(super) fn reference(&mut self, reference: Reference) {
        let references = &mut self.analysis.references;
        let index = self.indices.entry(reference).or_insert_with_key(|reference| {
            references.push(reference.clone());
            references.len() - 1
        });
        self.analysis.places.push(*index);
    }

    pub(super) fn need(&mut self, need: Need) {
        self.analysis.needs.insert(need);
    }

    pub(super) fn observe(&mut self, aspect: Aspect) {
        self.analysis.observes.insert(aspect);
    }

    /// Returns the name that an entity or type has in the `Outline`.
    ///
    /// If the entity or type is declared inside an algorithm, this also marks the analysis as
    /// incomplete, because an `Outline` omits such declarations.
    pub(super) fn name(&mut self, named: Named) -> String {
        self.is_incomplete |= !self.schema.origin_of(named).within.is_empty();
        self.spelling.of(named)
    }

    /// Adds the name of an entity or type to the digest, and returns it.
    pub(super) fn add_name(&mut self, named: Named) -> String {
        let name = self.name(named);
        self.digest.add(name.to_ascii_lowercase());
        name
    }

    pub(super) fn variable(&mut self, id: VariableId) {
        if let VariableKind::Population(entity) = self.schema[id].kind {
            self.digest.add("population");
            return self.type_test(&[TypeName::Declared(Named::Entity(entity))]);
        }
        let next = self.variables.len();
        self.digest.add(self.variables.entry(id).or_insert(next));
    }

    pub(super) fn callee(&mut self, callee: Callee) {
        let (name, origin) = match callee {
            Callee::Algorithm(id) => (&self.schema[id].name, &self.schema[id].origin),
            Callee::Constant(id) => (&self.schema[id].name, &self.schema[id].origin),
        };
        if origin.within.is_empty() {
            let name = self.spelling.distinct(name, origin);
            self.digest.add(name.to_ascii_lowercase());
            return self.need(Need::Algorithm(name));
        }
        if !self.nested.contains(&callee) {
            self.nested.push(callee);
        }
        self.digest.add(self.nested.iter().take_while(|it| **it != callee).count());
    }

    /// Records that the analysed code tests whether a value belongs to one of the types in
    /// `tested`, as `'S.A' IN TYPEOF(x)` does.
    pub(super) fn type_test(&mut self, tested: &[TypeName]) {
        let mut names = Vec::new();
        for &name in tested {
            match name {
                TypeName::Declared(named) => names.push(self.name(named)),
                TypeName::Keyword(keyword) => self.digest.add(keyword.name()),
            }
            if !matches!(name, TypeName::Declared(Named::Entity(_))) {
                self.observe(Aspect::TypeNames);
            }
        }
        self.reference(Reference::Types(names));
    }
}
