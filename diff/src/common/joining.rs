//! Finds one common type that holds the values of several versions' types.

use express_parser::ast::AggregateKind;
use express_parser::schema::*;

use super::declarations::CommonId;
use super::hierarchy::{Hierarchy, push_new};
use super::renames::top_level;

/// A type in the common schema. It has no bounds or widths, because each version's own tables check
/// those.
#[derive(Clone, PartialEq)]
pub(super) enum CommonType {
    Declared(CommonId),
    /// A built-in type, given by its keyword.
    Simple(&'static str),
    Aggregate {
        kind: AggregateKind,
        has_optional_elements: bool,
        element: Box<CommonType>,
    },
    /// A select that no version declares, with these members.
    Either(Vec<CommonId>),
}

/// A type as one version writes it.
#[derive(Clone, Copy)]
pub(super) struct OwnType<'a> {
    pub version: usize,
    pub ty: &'a Type,
}

/// Says what a join does when some of the types are aggregates and others are not.
#[derive(Clone, Copy, PartialEq)]
enum Singles {
    /// A single value is read as an aggregate of one element. The runtime can do that for the value of
    /// an attribute, but not for an element inside an aggregate.
    BecomeAggregates,
    /// The types cannot be joined.
    Fail,
}

/// Returns the keyword of a built-in type, or `None` for any other type.
fn keyword(ty: &Type) -> Option<&'static str> {
    Some(match ty {
        Type::Integer => "INTEGER",
        Type::Real(_) => "REAL",
        Type::Number => "NUMBER",
        Type::Boolean => "BOOLEAN",
        Type::Logical => "LOGICAL",
        Type::String(..) => "STRING",
        Type::Binary(..) => "BINARY",
        Type::AnyEntity => "GENERIC_ENTITY",
        Type::Any => "GENERIC",
        Type::Named(_) | Type::Aggregate(_) => return None,
    })
}

/// Returns the keyword of a built-in type that holds the values of both `a` and `b`.
fn wider(a: &'static str, b: &'static str) -> Option<&'static str> {
    let is_number = |it| ["INTEGER", "REAL", "NUMBER"].contains(&it);
    match (a, b) {
        _ if a == b => Some(a),
        ("BOOLEAN", "LOGICAL") | ("LOGICAL", "BOOLEAN") => Some("LOGICAL"),
        _ => (is_number(a) && is_number(b)).then_some("NUMBER"),
    }
}

impl<'a> Hierarchy<'a> {
    /// Returns a type that holds the values of all `types`, which are ordered newest first. Returns
    /// `None` if there is no such type, or if the values may not mean the same.
    pub fn join(&self, types: &[OwnType<'a>]) -> Option<CommonType> {
        self.join_with(types, Singles::BecomeAggregates, 0)
    }

    /// Joins the types of own attributes, each given with its version.
    pub fn join_attributes(&self, attributes: &[(usize, AttributeId)]) -> Option<CommonType> {
        let own_type = |&(version, id): &(usize, AttributeId)| OwnType {
            version,
            ty: &self.declarations.schema(version)[id].ty,
        };
        let mut types: Vec<OwnType> = attributes.iter().map(own_type).collect();
        types.sort_by_key(|it| std::cmp::Reverse(it.version));
        self.join(&types)
    }

    /// Whether `a` or `b` is a plain number that could have the unit of the other, but just as well a different
    /// unit that one of `rivals` has. Each attribute is given with its version.
    ///
    /// If an attribute's type goes from `feet` to REAL to `metres`, the REAL could be in either unit.
    /// But if it goes from REAL to `feet` to `metres`, the REAL belongs with `feet`.
    pub fn is_unit_unclear(
        &self,
        a: (usize, AttributeId),
        b: (usize, AttributeId),
        rivals: &[(usize, AttributeId)],
    ) -> bool {
        let joins = |x, y| self.join_attributes(&[x, y]).is_some();
        [(a, b), (b, a)].into_iter().any(|(plain, stated)| {
            rivals.iter().any(|&rival| {
                let is_between = plain.0.min(rival.0) < stated.0 && stated.0 < plain.0.max(rival.0);
                !is_between && !joins(stated, rival) && joins(plain, rival)
            })
        })
    }

    /// Returns the underlying type of a common defined type that is no enumeration or select.
    pub fn join_underlying(&self, types: &[OwnType<'a>]) -> CommonType {
        let bases: Vec<OwnType> = types.iter().map(|&it| self.base(it)).collect();
        let joined = self.join_with(types, Singles::Fail, 0).filter(|it| {
            // One version may have `TYPE a = b` and another `TYPE b = a`. To avoid a cycle, a type is
            // defined on another only if all versions agree.
            !matches!(it, CommonType::Declared(id) if types.iter().any(|&it| self.named(it) != Some(*id)))
        });
        let of_newest = || self.join_with(&types[..1], Singles::Fail, 0);
        let found = joined.or_else(|| self.join_with(&bases, Singles::Fail, 0)).or_else(of_newest);
        found.unwrap_or(CommonType::Simple("GENERIC"))
    }

    fn base(&self, own: OwnType<'a>) -> OwnType<'a> {
        OwnType { ty: self.declarations.schema(own.version).base_type(own.ty), ..own }
    }

    fn named(&self, own: OwnType) -> Option<CommonId> {
        let Type::Named(named) = own.ty else { return None };
        Some(self.declarations.common(own.version, *named))
    }

    fn is_select(&self, own: OwnType) -> bool {
        let schema = self.declarations.schema(own.version);
        matches!(own.ty, Type::Named(Named::Type(id)) if schema.select_members(*id).is_some())
    }

    /// Does the work of [`Hierarchy::join`]. `depth` counts the aggregates around `types`. It is limited,
    /// because a type may be a list of itself.
    fn join_with(
        &self,
        types: &[OwnType<'a>],
        singles: Singles,
        depth: usize,
    ) -> Option<CommonType> {
        let all = |test: &dyn Fn(OwnType<'a>) -> bool| types.iter().all(|&it| test(it));
        let is_aggregate = |it| matches!(self.base(it).ty, Type::Aggregate(_));
        let is_enumeration =
            |it| matches!(self.base(it).ty, Type::Named(Named::Type(_))) && !self.is_select(it);
        let first = self.named(types[0]);
        if all(&|it| matches!(it.ty, Type::Named(Named::Entity(_)))) {
            Some(self.join_entities(types))
        } else if first.is_some() && all(&|it| self.named(it) == first) {
            first.map(CommonType::Declared)
        } else if all(&|it| keyword(self.base(it).ty).is_some()) {
            self.join_simple(types)
        } else if all(&is_enumeration) {
            let is_shared = |id: &CommonId| all(&|it| self.chain(it).contains(id));
            self.chain(types[0]).into_iter().find(is_shared).map(CommonType::Declared)
        } else if depth > 32 {
            None
        } else if all(&|it| self.named(it).is_some()) && !all(&is_aggregate) {
            Some(self.join_in_select(types))
        } else if all(&is_aggregate) || singles == Singles::BecomeAggregates {
            self.join_aggregates(types, depth)
        } else {
            None
        }
    }

    fn join_aggregates(&self, types: &[OwnType<'a>], depth: usize) -> Option<CommonType> {
        let aggregate = |&it: &OwnType<'a>| match self.base(it).ty {
            Type::Aggregate(many) => Some(&**many),
            _ => None,
        };
        let kind = types.iter().find_map(aggregate)?.kind;
        let element = |it: &OwnType<'a>| {
            aggregate(it).map_or(*it, |many| OwnType { ty: &many.element, ..*it })
        };
        let elements: Vec<OwnType> = types.iter().map(element).collect();
        // In `TYPE path_in_feet = LIST OF REAL`, only the name of the list can state the unit.
        let states_unit = |it: &OwnType<'a>| {
            let mut inner = self.base(*it).ty;
            while let Type::Aggregate(many) = inner {
                inner = &many.element;
            }
            let is_number = matches!(inner, Type::Integer | Type::Real(_) | Type::Number);
            is_number && self.named(*it).is_some() && aggregate(it).is_some()
        };
        if !self.have_one_unit(&Vec::from_iter(types.iter().copied().filter(states_unit))) {
            return None;
        }
        let has_optional_elements = types.iter().filter_map(aggregate).any(|it| it.optional);
        Some(CommonType::Aggregate {
            kind: if has_optional_elements { AggregateKind::Array } else { kind },
            has_optional_elements,
            element: Box::new(self.join_with(&elements, Singles::Fail, depth + 1)?),
        })
    }

    /// Returns the nearest supertype that holds all instances, or a select if there is none.
    fn join_entities(&self, types: &[OwnType]) -> CommonType {
        let holds_all = |id: &&CommonId| types.iter().all(|&it| self.is_held_by(it, &[**id]));
        let mut candidates = types.iter().filter_map(|&it| self.named(it));
        let found = candidates.find_map(|it| self.lineages[it.0].iter().rev().find(holds_all));
        found.map_or_else(|| self.join_in_select(types), |&it| CommonType::Declared(it))
    }

    /// Returns the select or the entity among `types` that holds them all, or else a new select.
    fn join_in_select(&self, types: &[OwnType]) -> CommonType {
        let contents = |id| Vec::from_iter(self.select_contents(id).into_iter().chain([id]));
        // `SELECT (feet)` holds no more than `feet` does, but a file writes its values differently.
        let can_hold =
            |it: &&OwnType| self.is_select(**it) || matches!(it.ty, Type::Named(Named::Entity(_)));
        for candidate in types.iter().filter(can_hold).filter_map(|&it| self.named(it)) {
            if types.iter().all(|&it| self.is_held_by(it, &contents(candidate))) {
                return CommonType::Declared(candidate);
            }
        }
        let mut members = Vec::new();
        for own in types {
            if let Type::Named(named) = own.ty
                && !self.is_held_by(*own, &members)
            {
                self.covering(own.version, *named)
                    .into_iter()
                    .for_each(|it| push_new(&mut members, it));
            }
        }
        CommonType::Either(members)
    }

    /// Whether every value of the named type `own` is a value of one of `holders`.
    fn is_held_by(&self, own: OwnType, holders: &[CommonId]) -> bool {
        let &Type::Named(named) = own.ty else { return false };
        let version = own.version;
        let is_held = |named: Named| match named {
            Named::Entity(id) => (self.own_family(version, id).into_iter())
                .all(|id| holders.iter().any(|&it| self.is_in_family(it, version, id))),
            Named::Type(_) => holders.contains(&self.declarations.common(version, named)),
        };
        let leaves = |id| self.declarations.schema(version).select_leaves(id);
        is_held(named)
            || matches!(named, Named::Type(id) if self.is_select(own) && leaves(id).into_iter().all(is_held))
    }

    /// Returns the defined type `own`, followed by each type that it is defined on. The list is empty
    /// for a built-in type.
    fn chain(&self, own: OwnType<'a>) -> Vec<CommonId> {
        let schema = self.declarations.schema(own.version);
        let underlying = |it: &OwnType<'a>| match it.ty {
            Type::Named(Named::Type(id)) => match &schema[*id].underlying {
                Underlying::Type(ty) => Some(OwnType { ty, ..own }),
                _ => None,
            },
            _ => None,
        };
        std::iter::successors(Some(own), underlying).filter_map(|it| self.named(it)).collect()
    }

    /// Joins built-in types, and defined types that are based on them.
    fn join_simple(&self, types: &[OwnType<'a>]) -> Option<CommonType> {
        let base_of = |&it: &OwnType<'a>| keyword(self.base(it).ty).unwrap_or_default();
        let named: Vec<OwnType> =
            types.iter().copied().filter(|&it| self.named(it).is_some()).collect();
        let Some(base) = types.iter().map(base_of).try_fold(base_of(&types[0]), wider) else {
            return (named.len() == types.len()).then(|| self.join_in_select(types));
        };
        let Some(&newest) = named.first() else { return Some(CommonType::Simple(base)) };
        let is_shared = |id: &CommonId| named.iter().all(|&it| self.chain(it).contains(id));
        if wider(base, "NUMBER").is_some() && !self.have_one_unit(&named) {
            return None;
        }
        let chosen = self.chain(newest).into_iter().find(is_shared).or(self.named(newest))?;
        // A type that is defined on INTEGER cannot hold the REAL of another version, and one defined on
        // BOOLEAN cannot hold a LOGICAL. The built-in type is then used.
        let is_wide_enough = named.iter().any(|it| {
            self.chain(*it).contains(&chosen) && (base_of(it) == base || base_of(it) == "REAL")
        });
        Some(if is_wide_enough { CommonType::Declared(chosen) } else { CommonType::Simple(base) })
    }

    /// Whether the defined types `named`, which hold numbers and are ordered newest first, surely have
    /// the same unit. `inches` and `metres` may not. So each type must be based on the newest type, or
    /// the reverse, or a mapping must have a conversion between the two.
    fn have_one_unit(&self, named: &[OwnType<'a>]) -> bool {
        let is_based_on = |a, b| self.named(b).is_some_and(|it| self.chain(a).contains(&it));
        named.iter().all(|&it| {
            is_based_on(it, named[0]) || is_based_on(named[0], it) || self.converts(it, named[0])
        })
    }

    /// Whether the `[[conversion]]` tables of the mappings between the two versions lead from the type
    /// `old` to the type `new`, perhaps by way of other types.
    fn converts(&self, old: OwnType, new: OwnType) -> bool {
        let declarations = &self.declarations;
        let mut reached = Vec::from_iter(self.named(old));
        for version in old.version..new.version {
            let (before, after) =
                (&declarations.versions[version], &declarations.versions[version + 1]);
            let sources = reached.iter().filter_map(|&it| declarations[it].own[version]);
            let sources = Vec::from_iter(sources.map(|it| before.name_of(it)));
            let is_target =
                |&it: &Named| sources.iter().any(|from| before.converts(from, after.name_of(it)));
            let targets =
                top_level(after.schema).filter(|it| matches!(it, Named::Type(_)) && is_target(it));
            reached.extend(targets.map(|it| declarations.common(version + 1, it)));
        }
        self.named(new).is_some_and(|it| reached.contains(&it))
    }
}
