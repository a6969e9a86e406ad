//! Random edits of a sketch, which is a small schema. A random sketch is made by applying many
//! edits to an empty one.

use express_parser::Loader;
use fastrand::Rng;

use crate::sketch::*;

/// Changes a sketch at random. Returns `None` if the sketch has nothing to apply the edit to.
type Edit = fn(&mut Sketch, &mut Rng) -> Option<()>;

const GROWING: [Edit; 8] = [
    add_entity,
    add_type,
    add_attribute,
    add_attribute,
    add_attribute,
    add_rule,
    set_inverse,
    set_extras,
];
const CHANGING: [Edit; 12] = [
    remove_declaration,
    change_entity,
    change_attribute,
    change_attribute,
    change_attribute,
    move_attribute,
    rename_attribute,
    change_rule,
    change_rule,
    change_type,
    change_type,
    change_whole,
];

pub fn random_sketch(random: &mut Rng) -> Sketch {
    let mut sketch = Sketch { name: "plant".to_owned(), small: Some(4), ..Sketch::default() };
    for _ in 0..26 {
        sketch = edited_by(&sketch, &GROWING, random);
    }
    sketch
}

pub fn edited(sketch: &Sketch, random: &mut Rng) -> Sketch {
    edited_by(sketch, &[&GROWING[..], &CHANGING, &CHANGING].concat(), random)
}

/// Returns a copy of the schema `sketch` with one of `edits` applied, chosen at random. Retries
/// until the copy differs from the original and loads without a warning.
fn edited_by(sketch: &Sketch, edits: &[Edit], random: &mut Rng) -> Sketch {
    loop {
        let mut copy = sketch.clone();
        let applies =
            pick(random, edits)(&mut copy, random).is_some() && copy.text() != sketch.text();
        if applies && Loader::new().text("sketch.exp", &copy.text()).strict(true).load().is_ok() {
            return copy;
        }
    }
}

fn any<'a, T>(all: &'a mut [T], random: &mut Rng) -> Option<&'a mut T> {
    random.choice(all)
}

fn any_entity(sketch: &Sketch, random: &mut Rng) -> Option<String> {
    Some(random.choice(&sketch.entities)?.name.clone())
}

fn any_declared(sketch: &Sketch, random: &mut Rng) -> Option<String> {
    if random.bool() {
        any_entity(sketch, random)
    } else {
        Some(random.choice(&sketch.types)?.name.clone())
    }
}

fn any_type(sketch: &Sketch, random: &mut Rng) -> Option<String> {
    if random.bool() {
        any_declared(sketch, random)
    } else {
        Some(pick(random, &SIMPLE).to_string())
    }
}

fn any_many(random: &mut Rng) -> Option<Many> {
    (random.u8(..3) == 0).then(|| Many {
        kind: pick(random, &["LIST", "SET", "BAG"]),
        low: random.usize(..2),
        high: random.usize(1..4),
    })
}

fn any_rule(label: String, subject: String, random: &mut Rng) -> Rule {
    Rule { label, subject, form: pick(random, &FORMS), number: random.i64(1..6) }
}

fn add_entity(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let supertype = any_entity(sketch, random).filter(|_| random.u8(..3) > 0);
    let name = sketch.fresh("part");
    sketch.entities.push(Entity { name, supertype, ..Entity::default() });
    Some(())
}

fn add_type(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let kind = match random.u8(..3) {
        0 => TypeKind::Defined(
            pick(random, &SIMPLE),
            random.bool().then(|| any_rule("sane".into(), "SELF".into(), random)),
        ),
        1 => TypeKind::Enumeration(vec![sketch.fresh("item"), sketch.fresh("item")]),
        _ => TypeKind::Select(vec![any_declared(sketch, random)?, any_declared(sketch, random)?]),
    };
    let name = sketch.fresh("kind");
    sketch.types.push(Type { name, kind });
    Some(())
}

fn add_attribute(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let attribute = Attribute {
        name: sketch.fresh("field"),
        is_optional: random.bool(),
        many: any_many(random),
        ty: any_type(sketch, random)?,
    };
    let attributes = &mut any(&mut sketch.entities, random)?.attributes;
    attributes.insert(random.usize(..=attributes.len()), attribute);
    Some(())
}

fn add_rule(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let label = sketch.fresh("rule");
    let entity = any(&mut sketch.entities, random)?;
    let read = |it: &Attribute| {
        if it.many.is_some() { format!("SIZEOF({})", it.name) } else { it.name.clone() }
    };
    let subjects: Vec<String> =
        entity.attributes.iter().map(read).chain(entity.derived.clone().map(|it| it.0)).collect();
    entity.rules.push(any_rule(label, random.choice(subjects)?, random));
    Some(())
}

fn set_inverse(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let source = random.choice(&sketch.entities)?;
    let declarer = random.choice(sketch.lineage(source))?;
    let via = random.choice(&declarer.attributes)?.name.clone();
    let source = source.name.clone();
    let fresh = sketch.fresh("referrers");
    let inverse = &mut any(&mut sketch.entities, random)?.inverse;
    *inverse = Some(Inverse {
        name: inverse.take().map_or(fresh, |it| it.name),
        source,
        via,
        high: random.usize(1..4),
    });
    Some(())
}

fn set_extras(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let fresh = sketch.fresh("sum");
    let entity = any(&mut sketch.entities, random)?;
    match random.bool() {
        true => {
            entity.derived =
                Some((entity.derived.take().map_or(fresh, |it| it.0), random.i64(0..6)))
        }
        false => entity.unique = Some(random.choice(&entity.attributes)?.name.clone()),
    }
    Some(())
}

fn remove_declaration(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let name = any_declared(sketch, random)?;
    let supertype = sketch.entity(&name).and_then(|it| it.supertype.clone());
    sketch.types.retain(|it| it.name != name);
    sketch.entities.retain(|it| it.name != name);
    for entity in &mut sketch.entities {
        entity.attributes.retain(|it| it.ty != name);
        if entity.supertype.as_ref() == Some(&name) {
            entity.supertype.clone_from(&supertype);
        }
    }
    for ty in &mut sketch.types {
        if let TypeKind::Select(members) = &mut ty.kind {
            members.retain(|it| *it != name);
        }
    }
    Some(())
}

fn change_entity(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let other = any_entity(sketch, random);
    let entity = any(&mut sketch.entities, random)?;
    match random.u8(..8) {
        0 => entity.is_abstract ^= true,
        1 | 2 => entity.supertype = other.filter(|_| random.u8(..4) > 0),
        3 => entity.derived = None,
        4 => entity.inverse = None,
        5 => entity.unique = None,
        6 => entity.inverse.as_mut()?.high = random.usize(1..4),
        _ => random.shuffle(&mut entity.attributes),
    }
    Some(())
}

fn change_attribute(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let ty = any_type(sketch, random)?;
    let attributes = &mut any(&mut sketch.entities, random)?.attributes;
    let at = random.choice(0..attributes.len())?;
    match random.u8(..6) {
        0 => drop(attributes.remove(at)),
        1 => attributes[at].is_optional ^= true,
        2 => attributes[at].many = any_many(random),
        3 => {
            attributes[at].many = attributes[at].many.and(any_many(random)).or(attributes[at].many)
        }
        _ => attributes[at].ty = ty,
    }
    Some(())
}

/// Moves an attribute or a rule from an entity to its direct supertype, or in the other direction.
fn move_attribute(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let below = random.choice(0..sketch.entities.len())?;
    let above = sketch
        .entities
        .iter()
        .position(|it| Some(&it.name) == sketch.entities[below].supertype.as_ref())?;
    let (from, to) = if random.bool() { (below, above) } else { (above, below) };
    if random.u8(..3) == 0 {
        let rule = sketch.entities[from].rules.pop()?;
        sketch.entities[to].rules.push(rule);
    } else {
        let attribute = sketch.entities[from].attributes.pop()?;
        sketch.entities[to].attributes.insert(0, attribute);
    }
    Some(())
}

/// Renames an attribute, and updates the rules and inverses that name it.
fn rename_attribute(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let new = sketch.fresh("slot");
    let old = std::mem::replace(
        &mut any(&mut any(&mut sketch.entities, random)?.attributes, random)?.name,
        new.clone(),
    );
    for entity in &mut sketch.entities {
        let names = entity
            .rules
            .iter_mut()
            .map(|it| &mut it.subject)
            .chain(&mut entity.unique)
            .chain(entity.inverse.as_mut().map(|it| &mut it.via));
        for name in names.filter(|it| it.trim_start_matches("SIZEOF(").trim_end_matches(')') == old)
        {
            *name = name.replace(&old, &new);
        }
    }
    Some(())
}

fn change_rule(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let label = sketch.fresh("check");
    let rules = &mut any(&mut sketch.entities, random)?.rules;
    let at = random.choice(0..rules.len())?;
    match random.u8(..6) {
        0 => drop(rules.remove(at)),
        1 => rules[at].label = label,
        2 | 3 => rules[at].form = pick(random, &FORMS),
        _ => rules[at].number = random.i64(1..6),
    }
    Some(())
}

fn change_type(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    let member = any_declared(sketch, random)?;
    let item = sketch.fresh("item");
    match (&mut any(&mut sketch.types, random)?.kind, random.u8(..3)) {
        (TypeKind::Defined(base, _), 0) => *base = pick(random, &SIMPLE),
        (TypeKind::Defined(_, rule), _) => {
            *rule = (random.u8(..4) > 0).then(|| any_rule("sane".into(), "SELF".into(), random))
        }
        (TypeKind::Enumeration(all) | TypeKind::Select(all), 0) => drop(all.pop()),
        (TypeKind::Enumeration(all), 1) => all.reverse(),
        (TypeKind::Enumeration(all), _) => all.push(item),
        (TypeKind::Select(all), _) => all.push(member),
    }
    Some(())
}

fn change_whole(sketch: &mut Sketch, random: &mut Rng) -> Option<()> {
    match random.u8(..6) {
        0 => sketch.name = sketch.fresh("plant"),
        1 | 2 => sketch.small = Some(random.i64(1..6)).filter(|_| random.bool()),
        _ => {
            sketch.census = Some((any_entity(sketch, random)?, random.usize(2..9)))
                .filter(|_| random.u8(..4) > 0)
        }
    }
    Some(())
}
