//! Generates identifiers for new instances. They are derived from the old model, so migrating a
//! model twice gives the same identifiers, and migrating another model gives different identifiers.

use std::hash::{DefaultHasher, Hash, Hasher};

use express_runtime::Model;

pub(super) struct Identifiers {
    /// A hasher that has been fed the whole old model. To generate 64 new bits, one more byte is
    /// fed to it and its hash is read.
    state: DefaultHasher,
}

/// Hashes all bytes that are written to it.
struct Hashing<'h>(&'h mut DefaultHasher);

impl std::io::Write for Hashing<'_> {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.write(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

impl Identifiers {
    pub fn of<S>(model: &Model<S>) -> Identifiers {
        let mut state = DefaultHasher::new();
        // If writing fails, the bytes written so far are still a usable seed.
        model.write(Hashing(&mut state)).is_ok().hash(&mut state);
        Identifiers { state }
    }

    fn half(&mut self) -> u128 {
        self.state.write_u8(0);
        self.state.finish().into()
    }

    /// Returns the next UUID. It is a version 8 UUID, which is the version in which RFC 9562 lets
    /// an application choose the contents.
    pub fn next_uuid(&mut self) -> u128 {
        const VERSION_AND_VARIANT: u128 = 0xf << 76 | 0b11 << 62;
        let bits = self.half() << 64 | self.half();
        bits & !VERSION_AND_VARIANT | 8 << 76 | 0b10 << 62
    }
}
