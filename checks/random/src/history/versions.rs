//! Puts the versions of a history together.

use fastrand::Rng;

use super::design::Design;
use super::records::{Meaning, Record, records};
use super::{edits, mapping};

const VERSIONS: usize = 3;

/// Several versions of a random schema.
pub struct History {
    /// The versions, oldest first.
    pub versions: Vec<Version>,
    /// The texts of the mapping files, each from one version to the next.
    pub mappings: Vec<String>,
    /// The attributes that the entities of the newest version declare.
    pub attributes: Vec<NewestAttribute>,
    /// The inverses that the entities of the newest version declare.
    pub inverses: Vec<NewestInverse>,
}

/// One version of a random schema, with a valid model.
pub struct Version {
    /// The schema's name.
    pub name: String,
    /// The schema as EXPRESS.
    pub schema: String,
    /// The instances of the model, beginning with `#1`.
    pub records: Vec<Record>,
}

/// An explicit or derived attribute of the newest version.
pub struct NewestAttribute {
    /// The name of the entity that declares the attribute.
    pub entity: String,
    /// The attribute's name.
    pub name: String,
    /// What the attribute's values stand for.
    pub meaning: Meaning,
}

/// The inverse `name : SET OF referrer FOR via`, which `entity` declares in the newest version.
pub struct NewestInverse {
    /// The name of the entity that declares the inverse.
    pub entity: String,
    /// The inverse's name.
    pub name: String,
    /// The name of the entity whose instances the inverse lists.
    pub referrer: String,
    /// The name of the attribute through which those instances refer.
    pub via: String,
}

impl Version {
    /// Returns the model as a Part 21 file.
    pub fn file(&self) -> String {
        let records: String = self.records.iter().map(|it| format!("{}\n", it.text)).collect();
        format!(
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n\
             FILE_SCHEMA(('{}'));\nENDSEC;\nDATA;\n{records}ENDSEC;\nEND-ISO-10303-21;\n",
            self.name.to_uppercase()
        )
    }
}

/// Generates the history for `seed`.
pub fn history(seed: u64) -> History {
    let random = &mut Rng::with_seed(seed);
    let mut designs = vec![edits::first_version(random)];
    for previous in 0..VERSIONS - 1 {
        designs.push(edits::next_version(&designs[previous], random));
    }
    let name = |version: usize| format!("plant_{version}");
    let version = |(position, design): (usize, &Design)| Version {
        name: name(position),
        schema: design.text(&name(position)),
        records: records(&designs, position, random),
    };
    let mapping = |from: usize| {
        let tables = mapping::tables(&designs[from], &designs[from + 1]);
        format!("version = 3\nfrom = '{}'\n{tables}", name(from))
    };
    let mut history = History {
        versions: designs.iter().enumerate().map(version).collect(),
        mappings: (0..VERSIONS - 1).map(mapping).collect(),
        attributes: Vec::new(),
        inverses: Vec::new(),
    };
    let newest = &designs[VERSIONS - 1];
    for declared in newest.declared_by(&newest.existing()) {
        let owner = &newest.entities[declared.owner].name;
        let attribute = &newest.attributes[declared.attribute].name;
        history.attributes.push(NewestAttribute {
            entity: owner.clone(),
            name: attribute.clone(),
            meaning: Meaning { attribute: declared.attribute, converted_in: None },
        });
        history.inverses.extend(newest.inverse(declared).map(|(name, target)| NewestInverse {
            entity: newest.entities[target].name.clone(),
            name,
            referrer: owner.clone(),
            via: attribute.clone(),
        }));
    }
    history
}
