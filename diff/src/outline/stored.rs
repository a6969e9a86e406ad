//! Writes an `Outline`, the summary of a schema, as JSON, and reads it back. JSON written by any
//! earlier release can still be read.

use std::path::Path;

use express_parser::ToolError as Error;
use serde::{Deserialize, Serialize};

use super::lookup::Outline;
use super::records::{Algorithm, DefinedType, Entity};

const FORMAT: &str = "express-outline";
/// The version of the JSON format in which outlines are stored.
///
/// Version 2 added the numeric ranges that rules accept, and the signatures of functions. Version 3
/// added analyses, which say what each rule depends on.
const VERSION: u64 = 3;

/// The top-level fields of an `Outline` in JSON, except for the `format` and `version` fields.
#[derive(Deserialize)]
struct Contents {
    schema: String,
    entities: Vec<Entity>,
    types: Vec<DefinedType>,
    algorithms: Vec<Algorithm>,
}

impl Contents {
    /// Builds the outline, or says why its declarations cannot belong to a schema.
    fn into_outline(self) -> Result<Outline, String> {
        let outline = Outline::new(self.schema, self.entities, self.types, self.algorithms);
        outline.check_supertypes().map(|()| outline)
    }
}

/// Reads the JSON that [`Outline::to_json`] writes. Prefer [`Outline::from_json`], which also checks
/// the format's name and version.
impl<'de> Deserialize<'de> for Outline {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Outline, D::Error> {
        Contents::deserialize(deserializer)?.into_outline().map_err(serde::de::Error::custom)
    }
}

/// Returns whether `path` ends in `.json`. Such a file is taken to be a saved `Outline` (the
/// summary of a schema), rather than EXPRESS source.
pub fn is_outline_path(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
}

impl Outline {
    /// Returns the outline as JSON, with a format version and one declaration on each line.
    pub fn to_json(&self) -> String {
        fn lines<T: Serialize>(records: &[T]) -> String {
            let lines = records.iter().map(|record| {
                serde_json::to_string(record).expect("outlines have string keys only")
            });
            lines.collect::<Vec<_>>().join(",\n")
        }
        format!(
            "{{\"format\":\"{FORMAT}\",\"version\":{VERSION},\"schema\":{},\n\"entities\":[\n{}\n],\n\"types\":[\n{}\n],\n\"algorithms\":[\n{}\n]}}\n",
            serde_json::Value::from(self.schema()),
            lines(&self.entities),
            lines(&self.types),
            lines(&self.algorithms)
        )
    }

    /// Reads JSON that [`to_json`](Outline::to_json) wrote, in this release or an earlier one.
    pub fn from_json(json: &str) -> Result<Outline, Error> {
        #[derive(Deserialize)]
        struct Head {
            format: String,
            version: u64,
        }
        let invalid = |why: &dyn std::fmt::Display| {
            Error::Invalid(format!("this is not a schema outline: {why}"))
        };
        match serde_json::from_str(json).map_err(|error| invalid(&error))? {
            Head { format, .. } if format != FORMAT => {
                Err(invalid(&format!("its format is `{format}`")))
            }
            Head { version: 1..=VERSION, .. } => {
                let contents: Contents =
                    serde_json::from_str(json).map_err(|error| invalid(&error))?;
                contents.into_outline().map_err(|why| invalid(&why))
            }
            Head { version, .. } => Err(Error::Invalid(format!(
                "this outline has version {version}; this release reads up to {VERSION}, so update it or write the outline again"
            ))),
        }
    }

    /// Reads the file at `path`. A `.json` file is parsed as a saved `Outline`. Any other file is
    /// loaded as an EXPRESS schema, and an `Outline` is built from that schema.
    pub fn read(path: impl AsRef<Path>) -> Result<Outline, Error> {
        let path = path.as_ref();
        if !is_outline_path(path) {
            return Ok(Outline::of(&express_parser::Loader::new().file(path).load()?));
        }
        Outline::from_json(express_parser::Source::read(path)?.text()).map_err(
            |error| match error {
                Error::Invalid(why) => Error::Invalid(format!("{}: {why}", path.display())),
                other => other,
            },
        )
    }

    /// Checks that every supertype exists and that no entity inherits from itself. A stored outline
    /// may have been edited by hand, and a cycle would make later searches loop forever.
    fn check_supertypes(&self) -> Result<(), String> {
        const DEEPEST: usize = 101;
        let mut depths = vec![0; self.entities.len()];
        for _ in 0..=DEEPEST {
            let before = depths.clone();
            for (position, entity) in self.entities.iter().enumerate() {
                for parent in &entity.supertypes {
                    let known = self.entity_position(parent);
                    let parent = known.ok_or_else(|| {
                        format!("the supertype {parent} of {} is missing", entity.name)
                    })?;
                    depths[position] = depths[position].max(depths[parent] + 1);
                }
            }
            if depths == before {
                return Ok(());
            }
        }
        Err("its supertypes form a cycle".to_owned())
    }
}
