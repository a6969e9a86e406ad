//! The hash function for the digests that are saved in schema outlines (summaries of a schema) and
//! in JSON reports. The function must never change, or saved digests would no longer match new
//! ones.

use std::fmt::{self, Write};

/// A 64-bit FNV-1a hash of a sequence of words.
pub(crate) struct Digest(u64);

impl Digest {
    pub fn new() -> Digest {
        Digest(0xcbf2_9ce4_8422_2325)
    }

    /// Adds one word, followed by a separator so that `ab`, `c` differs from `a`, `bc`.
    pub fn add(&mut self, word: impl fmt::Display) {
        _ = write!(self, "{word}\0");
    }

    /// Returns the hash as 16 hexadecimal digits.
    pub fn finish(&self) -> String {
        format!("{:016x}", self.0)
    }
}

impl Write for Digest {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
        Ok(())
    }
}
