//! Serialises a lowered (resolved and optimised) schema, so that it can be cached. Reading the
//! bytes is much faster than compiling the schema's text again.
//!
//! The bytes are a checksum followed by the schema. The checksum is computed over both the schema
//! and the [`Key`], which holds the compiler's inputs. So one comparison rejects both damaged and
//! outdated bytes. Only the build of the program that wrote the bytes can read them.

use std::hash::BuildHasher;

use express_parser::tools::with_deep_stack;
use rustc_hash::FxBuildHasher;

use crate::{Knowledge, Lowered};

/// The version of the format in which compiled schemas are cached. Increase it when you change how
/// the checksum is computed, or what the cache key contains.
const VERSION: u32 = 2;
const CHECKSUM_LENGTH: usize = size_of::<u64>();

/// The cache key of a lowered (resolved and optimised) schema: the inputs from which it was
/// compiled. If any input changes, the cached bytes are outdated. The choice of optimisations is
/// not in the key, because all of them are assumed to be applied.
pub struct Key<'a> {
    /// A string that is different for every build of the program.
    pub build: &'a str,
    /// The schema's EXPRESS text.
    pub text: &'a str,
    /// The fingerprint that `text` is expected to have. It is a hash that identifies a published
    /// schema. The cache is written only after the fingerprint has been verified, so after a
    /// successful read it need not be verified again.
    pub fingerprint: Option<&'a str>,
    pub knowledge: &'a Knowledge,
}

impl Key<'_> {
    fn checksum(&self, schema: &[u8]) -> [u8; CHECKSUM_LENGTH] {
        let knowledge = format!("{:?}", self.knowledge);
        let all = (VERSION, self.build, self.text, self.fingerprint, knowledge, schema);
        FxBuildHasher.hash_one(all).to_le_bytes()
    }

    /// Serialises `lowered` for the cache. Returns `None` if the schema imports from other files.
    /// The cache key does not cover those files, so a change to one of them would go unnoticed.
    pub fn write(&self, lowered: &Lowered) -> Option<Vec<u8>> {
        let conditions = self.knowledge.defects.iter().filter(|it| it.when.is_some()).count();
        if lowered.schema.sources.len() != 1 + conditions {
            return None;
        }
        let room = vec![0; CHECKSUM_LENGTH];
        let mut bytes = with_deep_stack(|| postcard::to_extend(lowered, room)).ok()?;
        let checksum = self.checksum(&bytes[CHECKSUM_LENGTH..]);
        bytes[..CHECKSUM_LENGTH].copy_from_slice(&checksum);
        Some(bytes)
    }

    /// Deserialises a cached schema. Returns `None` if the bytes are damaged, or were written with
    /// a cache key other than `self`.
    pub fn read(&self, bytes: &[u8]) -> Option<Lowered> {
        let (checksum, schema) = bytes.split_first_chunk()?;
        if *checksum != self.checksum(schema) {
            return None;
        }
        with_deep_stack(|| postcard::from_bytes(schema)).ok()
    }
}

#[cfg(test)]
mod tests {
    use express_parser::Loader;

    use super::*;
    use crate::{Rewrites, lower};

    const TEXT: &str = "SCHEMA s; ENTITY e; x : REAL; WHERE wr1: 'REAL' IN TYPEOF(x); END_ENTITY;
        END_SCHEMA;";

    fn lowered(loader: Loader) -> Lowered {
        lower(loader, &Knowledge::default(), Rewrites::All).unwrap()
    }

    #[test]
    fn only_the_same_bytes_under_the_same_key_are_read() {
        let key = Key {
            build: "one",
            text: TEXT,
            fingerprint: Some("1"),
            knowledge: &Knowledge::default(),
        };
        let original = lowered(Loader::new().text("s", TEXT));
        let bytes = key.write(&original).unwrap();
        let read = key.read(&bytes).unwrap();
        assert_eq!(
            format!("{:?}", read.schema.entities),
            format!("{:?}", original.schema.entities)
        );
        assert_eq!(key.write(&read).unwrap(), bytes);

        for at in 0..bytes.len() {
            let mut damaged = bytes.clone();
            damaged[at] ^= 1;
            assert!(key.read(&damaged).is_none(), "byte {at} changed");
            assert!(key.read(&bytes[..at]).is_none(), "cut at {at}");
        }
        let knowledge = &Knowledge { aliases: vec!["t".into()], ..Knowledge::default() };
        let text = &TEXT.replace("wr1", "WR1");
        for stale in [
            Key { build: "two", ..key },
            Key { text, ..key },
            Key { fingerprint: Some("2"), ..key },
            Key { knowledge, ..key },
        ] {
            assert!(stale.read(&bytes).is_none());
        }
    }

    #[test]
    fn a_schema_that_imports_is_not_written() {
        let text = "SCHEMA t; USE FROM s; END_SCHEMA;";
        let key = Key { build: "one", text, fingerprint: None, knowledge: &Knowledge::default() };
        assert!(key.write(&lowered(Loader::new().text("t", text).text("s", TEXT))).is_none());
    }
}
