//! New identifiers: the same for one model on every run, and others for every other model.

use std::hash::{DefaultHasher, Hash, Hasher};

use express_runtime::Model;

pub(super) struct Identifiers {
    /// It has taken in the whole old model, and a byte for each half of an identifier given out.
    state: DefaultHasher,
}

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
        // A model that can be written only in part still gives that part.
        model.write(Hashing(&mut state)).is_ok().hash(&mut state);
        Identifiers { state }
    }

    fn half(&mut self) -> u128 {
        self.state.write_u8(0);
        self.state.finish().into()
    }

    /// A UUID of version 8, which RFC 9562 leaves to whoever makes it.
    pub fn next_uuid(&mut self) -> u128 {
        const VERSION_AND_VARIANT: u128 = 0xf << 76 | 0b11 << 62;
        let bits = self.half() << 64 | self.half();
        bits & !VERSION_AND_VARIANT | 8 << 76 | 0b10 << 62
    }
}
