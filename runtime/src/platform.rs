//! Access to the clock, random numbers and the process id. On WebAssembly without an operating
//! system, the time and the random numbers come from JavaScript.

pub(crate) use own::{process_id, random_bits, seconds_since_1970};

#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
mod own {
    use std::hash::{BuildHasher, RandomState};

    pub fn process_id() -> u32 {
        if cfg!(target_family = "wasm") { 0 } else { std::process::id() }
    }

    pub fn seconds_since_1970() -> Option<u64> {
        Some(std::time::UNIX_EPOCH.elapsed().ok()?.as_secs())
    }

    /// Returns 128 random bits. They come from `RandomState`, which the standard library seeds from
    /// the system's random source.
    pub fn random_bits() -> u128 {
        let keys = RandomState::new();
        let half = |which: u8| u128::from(keys.hash_one((process_id(), which)));
        half(0) << 64 | half(1)
    }
}

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
mod own {
    pub fn process_id() -> u32 {
        0
    }

    #[cfg(feature = "js")]
    pub fn seconds_since_1970() -> Option<u64> {
        Some((js_sys::Date::now() / 1000.0) as u64)
    }

    #[cfg(feature = "js")]
    pub fn random_bits() -> u128 {
        let mut bytes = [0; 16];
        getrandom::fill(&mut bytes).expect("JavaScript has `crypto.getRandomValues`");
        u128::from_le_bytes(bytes)
    }

    #[cfg(not(feature = "js"))]
    pub fn seconds_since_1970() -> Option<u64> {
        None
    }

    /// Always panics, because this target has no source of randomness. Any bits that it returned
    /// would be the same on every run, so identifiers made from them would collide.
    #[cfg(not(feature = "js"))]
    pub fn random_bits() -> u128 {
        panic!("this target has no random source: turn on the feature `js`, or use `from_uuid`")
    }
}
