//! Derives one *common schema* from several versions of a schema. `docs/reference/versions.md`
//! describes the result.
//!
//! The common schema has every entity, type and attribute of any version, and no rules. The
//! generator turns it into Rust like any other schema. The work has these steps:
//!
//! 1. `declarations` decides which entities and types of the versions are the same.
//! 2. `hierarchy` gives each common entity its supertypes, and each select its members.
//! 3. `meaning` follows each attribute through the mappings, to find its newest name. `step`, `table` and `values` read
//!    the mapping for two neighbouring versions, and `changed_values` follows a converted value into derived attributes.
//! 4. `attributes` and `inverses` declare the common attributes, with types that `joining` finds.
//!    `coincidences` keeps unrelated attributes of one name apart.
//! 5. `text`, `notes`, `withheld` and `correspondence` write the result.
//!
//! In these modules, *own* means "as one version declares it", and a version is identified by its
//! position, with 0 for the oldest. A *namesake* is something else that has the same name. The *family*
//! of a common entity is the set of own entities whose instances belong to it.

mod attributes;
mod changed_values;
mod coincidences;
mod correspondence;
mod declarations;
mod derivation;
mod formulas;
mod hierarchy;
mod inverses;
mod items;
mod joining;
mod mappings;
mod meaning;
mod notes;
mod renames;
mod step;
mod table;
mod text;
mod value_types;
mod values;
mod versions;
mod withheld;

pub use attributes::AttributePath;
pub use correspondence::{AttributeSource, Correspondence, Counterpart, RenamedItem};
pub use derivation::{Alias, CommonSchema, common_schema};
pub use mappings::add_mapping;
pub use notes::Notes;
pub use versions::Version;
pub use withheld::WithheldValue;
