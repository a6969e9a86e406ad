//! Generates a Part 21 file for the random schema.

use crate::forms::LARGE;
use crate::world::{COLOURS, ENTITIES, Kind, Source, Type, World};

impl World {
    /// Returns the text of the Part 21 file. The entities are numbered, and instance `#n` is an
    /// instance of entity number `n % ENTITIES`.
    pub fn population(&mut self) -> String {
        let has_damage = self.one_in(3);
        let mut records = String::new();
        for name in 1..=self.instances {
            let mut values = self.record(name % ENTITIES);
            if has_damage && self.one_in(12) {
                values += self.word(",,! ,( ,1");
            }
            records += &format!("#{name}=E{}({values});\n", name % ENTITIES);
        }
        format!(
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');\n\
             FILE_SCHEMA(('RANDOM'));ENDSEC;DATA;\n{records}ENDSEC;END-ISO-10303-21;\n"
        )
    }

    fn record(&mut self, entity: usize) -> String {
        let lineage = self.lineage(entity);
        let mut values = Vec::new();
        for at in lineage.iter().flat_map(|&it| self.places(it)).collect::<Vec<_>>() {
            let is_derived = self.attributes.iter().any(|it| {
                it.original == Some(at)
                    && lineage.contains(&it.owner)
                    && matches!(it.source, Source::Derived(_))
            });
            let attribute = self.attributes[at].clone();
            values.push(match self.below(40) {
                _ if is_derived => "*".to_owned(),
                0 => self.word("$ 'odd' #999 (1.5) .ODD.").to_owned(),
                1..8 if attribute.source == (Source::Explicit { is_optional: true }) => {
                    "$".to_owned()
                }
                _ => self.value(&attribute.ty),
            });
        }
        values.join(",")
    }

    fn value(&mut self, ty: &Type) -> String {
        match ty {
            Type::Integer => self.word("-2 0 1 1 2 3 5").to_owned(),
            Type::Real => self.word("-1.5 0. 0.5 1. 2.5 3.").to_owned(),
            Type::Logical => self.word(".T. .F. .T. .F. .U.").to_owned(),
            Type::Text => self.word("'' 'a' 'b' 'ab' 'Ab1'").to_owned(),
            Type::Colour => format!(".{}.", COLOURS[self.below(COLOURS.len())].to_uppercase()),
            Type::Pick if self.one_in(3) => self.value(&Type::Entity(0)),
            Type::Pick => self.word("LEN(1.) LEN(-2.5) CNT(1) CNT(2) TAG('a')").to_owned(),
            Type::Entity(_) => {
                let fitting: Vec<usize> = (1..=self.instances)
                    .filter(|it| self.fits(&Type::Entity(it % ENTITIES), ty))
                    .collect();
                format!("#{}", self.choose(fitting).expect("every entity has instances"))
            }
            Type::Many(kind, element) => {
                let count = if *kind == Kind::Array {
                    3
                } else {
                    self.below(if matches!(**element, Type::Entity(_)) { 3 } else { 5 })
                };
                let mut all: Vec<String> = (0..count).map(|_| self.value(element)).collect();
                if *kind != Kind::Array && **element == Type::Integer && self.one_in(6) {
                    all.extend((0..LARGE).map(|it| it.to_string()));
                }
                if *kind == Kind::Set {
                    all.sort();
                    all.dedup();
                }
                format!("({})", all.join(","))
            }
        }
    }
}
