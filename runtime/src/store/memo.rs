//! The remembered results of one function, which all threads share. An entry of 0 is none.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use rustc_hash::FxHashMap;

const PAGE: usize = 1024;
const SHARDS: usize = 64;

#[derive(Clone, Copy)]
pub(crate) enum Key {
    /// One of four tables, and an instance.
    Single(usize, u32),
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
