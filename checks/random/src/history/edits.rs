//! Makes a random first version of a schema, and edits a version at random to make the next.

use fastrand::Rng;

use super::design::{Attribute, Change, Conversion, Declared, Design, Entity, Redeclaration};
use super::types::{Base, Group, TypeNames};

const FIRST_ENTITIES: usize = 6;
const FIRST_ATTRIBUTES: usize = 9;
const EDITS_BETWEEN_VERSIONS: usize = 7;

/// The name that several attributes of the first version have. So an entity with two supertypes may
/// inherit two different attributes of one name.
const SHARED_NAME: &str = "name";

/// Changes a design at random. Returns `None` if the design has nothing to apply the edit to.
type Edit = fn(&mut Design, &mut Rng) -> Option<()>;

const EDITS: [Edit; 14] = [
    add_entity,
    remove_entity,
    change_supertypes,
    add_attribute,
    remove_attribute,
    move_up,
    move_down,
    change_attribute,
    change_attribute,
    redeclare,
    rename_attribute,
    rename_attribute,
    rename_type,
    rename_item,
];

pub fn first_version(random: &mut Rng) -> Design {
    let mut design = Design {
        entities: Vec::new(),
        attributes: Vec::new(),
        types: TypeNames::new(),
        conversions: Vec::new(),
        name_count: 0,
    };
    (0..FIRST_ENTITIES).for_each(|_| apply(&mut design, add_entity, random));
    (0..FIRST_ATTRIBUTES).for_each(|_| apply(&mut design, add_attribute, random));
    for edit in [share_name, share_name, share_name, redeclare, redeclare, redeclare] {
        apply(&mut design, edit, random);
    }
    design
}

pub fn next_version(old: &Design, random: &mut Rng) -> Design {
    let mut new = Design { conversions: Vec::new(), ..old.clone() };
    for _ in 0..EDITS_BETWEEN_VERSIONS {
        let before = new.clone();
        apply(&mut new, EDITS[random.usize(..EDITS.len())], random);
        // An attribute that an entity gains would take the place of a lost attribute of the same name.
        let gains_shared_name = |it: usize| {
            new.named(it, SHARED_NAME)
                .iter()
                .any(|gained| !before.named(it, SHARED_NAME).contains(gained))
        };
        if before.existing().into_iter().any(gains_shared_name) {
            new = before;
        }
    }
    if random.bool() {
        exchange_names(old, &mut new, random);
    }
    for entity in old.existing() {
        // `becomes` renames an entity only if the entity keeps its supertypes.
        let is_kept = |it: usize| !new.entities[it].exists || new.is_a(entity, it);
        if new.entities[entity].exists
            && old.lineage(entity).into_iter().all(is_kept)
            && random.u8(..6) == 0
        {
            new.entities[entity].name = new.fresh("part");
        }
    }
    new.conversions.extend(any_conversion(old, &new, random));
    new
}

/// Applies `edit`, unless it would make the schema invalid.
fn apply(design: &mut Design, edit: Edit, random: &mut Rng) {
    let mut copy = design.clone();
    if edit(&mut copy, random).is_some() && copy.is_valid() {
        *design = copy;
    }
}

fn any_entity(design: &Design, random: &mut Rng) -> Option<usize> {
    random.choice(design.existing())
}

fn any_declared(design: &Design, random: &mut Rng) -> Option<Declared> {
    random.choice(design.declared_by(&design.existing()))
}

/// Returns a direct or indirect subtype of `entity`.
fn any_subtype(design: &Design, entity: usize, random: &mut Rng) -> Option<usize> {
    let mut all = design.existing();
    all.retain(|&it| it != entity && design.is_a(it, entity));
    random.choice(all)
}

/// Returns an attribute whose name no other attribute has. Only such an attribute may move or go, because
/// attributes of one name would otherwise take each other's place.
fn any_movable(design: &Design, random: &mut Rng) -> Option<Declared> {
    any_declared(design, random).filter(|it| design.attributes[it.attribute].name != SHARED_NAME)
}

/// Returns up to two supertypes for the entity at `entity`.
fn any_supertypes(design: &Design, entity: usize, random: &mut Rng) -> Vec<usize> {
    let mut all = design.existing();
    all.retain(|&it| it < entity);
    random.shuffle(&mut all);
    all.truncate([0, 1, 1, 2, 2][random.usize(..5)]);
    all
}

fn add_entity(design: &mut Design, random: &mut Rng) -> Option<()> {
    let entity = Entity {
        name: design.fresh("part"),
        exists: true,
        is_abstract: random.u8(..4) == 0,
        supertypes: any_supertypes(design, design.entities.len(), random),
        attributes: Vec::new(),
    };
    design.entities.push(entity);
    Some(())
}

/// Removes an entity. Its subtypes get its supertypes, and sometimes its attributes.
fn remove_entity(design: &mut Design, random: &mut Rng) -> Option<()> {
    let removed = any_entity(design, random).filter(|&it| it != 0)?;
    let Entity { supertypes, mut attributes, .. } = design.entities[removed].clone();
    attributes.retain(|&it| design.attributes[it].name != SHARED_NAME && random.bool());
    for subtype in design.subtypes(removed) {
        let subtype = &mut design.entities[subtype];
        subtype.supertypes.retain(|it| *it != removed && !supertypes.contains(it));
        subtype.supertypes.extend(&supertypes);
        subtype.attributes.extend(&attributes);
    }
    for attribute in &mut design.attributes {
        if attribute.ty.base == Base::Entity(removed) {
            attribute.ty.base = Base::Entity(0);
        }
    }
    design.entities[removed].exists = false;
    Some(())
}

fn change_supertypes(design: &mut Design, random: &mut Rng) -> Option<()> {
    let entity = any_entity(design, random)?;
    design.entities[entity].supertypes = any_supertypes(design, entity, random);
    Some(())
}

fn add_attribute(design: &mut Design, random: &mut Rng) -> Option<()> {
    let group = Group::any(random);
    let attribute = Attribute {
        name: design.fresh("field"),
        group,
        ty: group.any_type(any_entity(design, random)?, random),
        is_optional: random.u8(..4) == 0,
        is_derived: random.u8(..6) == 0,
        has_inverse: random.bool(),
        redeclaration: None,
    };
    let owner = any_entity(design, random)?;
    let declared = &mut design.entities[owner].attributes;
    declared.insert(random.usize(..=declared.len()), design.attributes.len());
    design.attributes.push(attribute);
    Some(())
}

fn share_name(design: &mut Design, random: &mut Rng) -> Option<()> {
    let attribute = any_declared(design, random)?.attribute;
    design.attributes[attribute].name = SHARED_NAME.to_owned();
    Some(())
}

fn take_out(design: &mut Design, declared: Declared) {
    design.entities[declared.owner].attributes.retain(|&it| it != declared.attribute);
}

fn remove_attribute(design: &mut Design, random: &mut Rng) -> Option<()> {
    take_out(design, any_movable(design, random)?);
    Some(())
}

fn move_up(design: &mut Design, random: &mut Rng) -> Option<()> {
    let Declared { owner, attribute } = any_movable(design, random)?;
    let supertype = *random.choice(&design.entities[owner].supertypes)?;
    for owner in design.subtypes(supertype) {
        take_out(design, Declared { owner, attribute });
    }
    design.entities[supertype].attributes.push(attribute);
    Some(())
}

fn move_down(design: &mut Design, random: &mut Rng) -> Option<()> {
    let declared = any_movable(design, random)?;
    take_out(design, declared);
    for subtype in design.subtypes(declared.owner) {
        design.entities[subtype].attributes.insert(0, declared.attribute);
    }
    Some(())
}

fn change_attribute(design: &mut Design, random: &mut Rng) -> Option<()> {
    let (declared, target) = (any_declared(design, random)?, any_entity(design, random)?);
    let attribute = &mut design.attributes[declared.attribute];
    match random.u8(..6) {
        0 => attribute.is_optional ^= true,
        1 => attribute.is_derived ^= true,
        2 => attribute.redeclaration = None,
        _ => attribute.ty = attribute.group.any_type(target, random),
    }
    Some(())
}

fn redeclare(design: &mut Design, random: &mut Rng) -> Option<()> {
    let Declared { owner, attribute } = any_declared(design, random)?;
    let change = match random.u8(..3) {
        0 => Change::Required,
        1 => Change::Derived,
        _ => Change::Renamed(design.fresh("alias")),
    };
    let entity = any_subtype(design, owner, random)?;
    design.attributes[attribute].redeclaration = Some(Redeclaration { entity, change });
    Some(())
}

fn rename_attribute(design: &mut Design, random: &mut Rng) -> Option<()> {
    let attribute = any_movable(design, random)?.attribute;
    design.attributes[attribute].name = design.fresh("field");
    Some(())
}

/// Exchanges the names of two attributes that one entity declares in both `old` and `new`.
fn exchange_names(old: &Design, new: &mut Design, random: &mut Rng) -> Option<()> {
    let owner = any_declared(new, random)?.owner;
    let is_only_here = |attribute: &usize| {
        [old, &*new].iter().all(|design| {
            let all = design.declared_by(&design.existing()).into_iter();
            all.filter(|it| it.attribute == *attribute).map(|it| it.owner).eq([owner])
                && design.attributes[*attribute].name != SHARED_NAME
        })
    };
    let chosen = random
        .choose_multiple(new.entities[owner].attributes.iter().copied().filter(is_only_here), 2);
    let [first, second] =
        new.attributes.get_disjoint_mut(<[usize; 2]>::try_from(chosen).ok()?).ok()?;
    std::mem::swap(&mut first.name, &mut second.name);
    Some(())
}

fn rename_type(design: &mut Design, random: &mut Rng) -> Option<()> {
    design.types.renamable[random.usize(..3)] = design.fresh("sort");
    Some(())
}

/// Gives an item a new name, or exchanges the names of two items.
fn rename_item(design: &mut Design, random: &mut Rng) -> Option<()> {
    design.name_count += 1;
    match random.bool() {
        true => design.types.items[random.usize(..3)] = 2000 + design.name_count,
        false => design.types.items.swap(0, random.usize(1..3)),
    }
    Some(())
}

/// Chooses a number whose unit changes between `old` and `new`.
fn any_conversion(old: &Design, new: &Design, random: &mut Rng) -> Option<Conversion> {
    let mut all = old.declared_by(&old.existing());
    all.retain(|it| {
        let attribute = &old.attributes[it.attribute];
        matches!(attribute.group, Group::Number | Group::Metres)
            && attribute.name != SHARED_NAME
            && [old, new].iter().all(|design| !design.is_derived(it.attribute))
            && new.entities[it.owner].exists
            && new.entities[it.owner].attributes.contains(&it.attribute)
    });
    let declared = random.choice(all)?;
    // A table for a subtype must be able to name the attribute in both versions.
    let can_name_it = |&subtype: &usize| {
        [old, new].iter().all(|design| {
            design.entities[subtype].exists
                && design.named(subtype, &design.attributes[declared.attribute].name) == [declared]
                && design.redeclaration(declared).is_none()
        })
    };
    let only_for = any_subtype(old, declared.owner, random).filter(can_name_it);
    Some(Conversion { attribute: declared.attribute, only_for: only_for.filter(|_| random.bool()) })
}
