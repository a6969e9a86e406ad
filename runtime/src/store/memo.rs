//! A cache of the results of one schema function, shared by all threads.
//!
//! The caller packs each result into a `u64`. The value 0 means that no result is cached.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use rustc_hash::FxHashMap;

/// Cached results are stored by instance index, in pages that are allocated on demand. One page
/// holds the results for this many consecutive instances.
const PAGE: usize = 1024;
/// The results of calls with two instances are spread over this many maps, each with its own lock.
/// This keeps threads from waiting for each other.
const SHARDS: usize = 64;

/// The arguments for which a result is cached.
#[derive(Clone, Copy)]
pub(crate) enum Key {
    /// A call with one instance as its argument. The fields are a table number, from 0 to 3, and
    /// the instance's index. The four tables let the caller cache up to four separate values for
    /// one instance.
    Single(usize, u32),
    /// A call with two instances, given by their indices.
    Pair(u32, u32),
}

type Page = OnceLock<Box<[AtomicU64]>>;

pub(crate) struct Memo {
    singles: [Box<[Page]>; 4],
    pairs: [Mutex<FxHashMap<(u32, u32), u64>>; SHARDS],
}

impl Memo {
    pub fn new(instances: usize) -> Memo {
        let pages = |_| (0..instances.div_ceil(PAGE)).map(|_| Page::new()).collect();
        Memo {
            singles: std::array::from_fn(pages),
            pairs: std::array::from_fn(|_| Mutex::default()),
        }
    }

    #[inline]
    fn single(&self, table: usize, index: u32) -> &AtomicU64 {
        let page = &self.singles[table][index as usize / PAGE];
        &page.get_or_init(|| (0..PAGE).map(|_| AtomicU64::new(0)).collect())[index as usize % PAGE]
    }

    fn shard(&self, first: u32) -> MutexGuard<'_, FxHashMap<(u32, u32), u64>> {
        self.pairs[first as usize / PAGE % SHARDS].lock().unwrap_or_else(PoisonError::into_inner)
    }

    #[inline]
    pub fn get(&self, key: Key) -> u64 {
        match key {
            Key::Single(table, index) => self.single(table, index).load(Ordering::Acquire),
            Key::Pair(first, second) => {
                self.shard(first).get(&(first, second)).copied().unwrap_or(0)
            }
        }
    }

    #[inline]
    pub fn set(&self, key: Key, entry: u64) {
        match key {
            Key::Single(table, index) => self.single(table, index).store(entry, Ordering::Release),
            Key::Pair(first, second) => _ = self.shard(first).insert((first, second), entry),
        }
    }
}
