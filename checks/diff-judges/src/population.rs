//! Makes random Part 21 records for a `Sketch`, which is a small random schema. The records may be
//! invalid, so the caller validates them.

use fastrand::Rng;

use crate::sketch::{Attribute, Entity, Sketch, TypeKind, pick};

struct Population<'a> {
    sketch: &'a Sketch,
    /// The entity type of each record to generate. Index 0 is for record `#1`, index 1 for `#2`,
    /// and so on.
    entities: Vec<&'a Entity>,
}

pub fn records(sketch: &Sketch, random: &mut Rng) -> Option<String> {
    let concrete: Vec<&Entity> = sketch.entities.iter().filter(|it| !it.is_abstract).collect();
    let entities = (0..random.usize(1..5))
        .map(|_| random.choice(&concrete).copied())
        .collect::<Option<_>>()?;
    let population = Population { sketch, entities };
    let record = |(entity, name): (&&Entity, usize)| {
        let attributes = sketch.lineage(entity).into_iter().flat_map(|it| &it.attributes);
        let values =
            attributes.map(|it| population.attribute(it, random)).collect::<Option<Vec<_>>>()?;
        Some(format!("#{name}={}({});\n", entity.name.to_uppercase(), values.join(",")))
    };
    population.entities.iter().zip(1..).map(record).collect()
}

impl Population<'_> {
    fn attribute(&self, attribute: &Attribute, random: &mut Rng) -> Option<String> {
        let value = match attribute.many {
            Some(many) => {
                let elements = (0..random.usize(many.low..=many.high))
                    .map(|_| self.value(&attribute.ty, random));
                elements.collect::<Option<Vec<_>>>().map(|it| format!("({})", it.join(",")))
            }
            None => self.value(&attribute.ty, random),
        };
        if attribute.is_optional {
            Some(value.filter(|_| random.u8(..3) > 0).unwrap_or("$".to_owned()))
        } else {
            value
        }
    }

    fn value(&self, ty: &str, random: &mut Rng) -> Option<String> {
        let kind =
            |name: &str| self.sketch.types.iter().find(|it| it.name == name).map(|it| &it.kind);
        Some(match (ty, kind(ty)) {
            (_, Some(TypeKind::Defined(base, _))) => self.value(base, random)?,
            (_, Some(TypeKind::Enumeration(items))) => {
                format!(".{}.", pick(random, items).to_uppercase())
            }
            (_, Some(TypeKind::Select(members))) => {
                let member = &pick(random, members);
                let value = self.value(member, random)?;
                if matches!(kind(member), None | Some(TypeKind::Select(_))) {
                    value
                } else {
                    format!("{}({value})", member.to_uppercase())
                }
            }
            ("INTEGER", _) => random.u8(..7).to_string(),
            ("REAL" | "NUMBER", _) => format!("{:.1}", f64::from(random.u8(..14)) / 2.0),
            ("BOOLEAN", _) => pick(random, &[".T.", ".F."]).to_string(),
            ("STRING", _) => pick(random, &["''", "'a'", "'long'"]).to_string(),
            ("STRING(2)", _) => pick(random, &["'a'", "'bc'"]).to_string(),
            _ => {
                let is_one = |(entity, _): &(&&Entity, usize)| {
                    self.sketch.lineage(entity).iter().any(|it| it.name == ty)
                };
                format!(
                    "#{}",
                    random
                        .choice(self.entities.iter().zip(1..).filter(is_one).collect::<Vec<_>>())?
                        .1
                )
            }
        })
    }
}
