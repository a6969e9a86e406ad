//! A set of small numbers, stored as one bit each.

const WORD_BITS: usize = u64::BITS as usize;

/// A set of indices. Combining two sets handles 64 indices in one step.
#[derive(Clone, Default)]
pub(super) struct BitSet {
    words: Vec<u64>,
}

impl BitSet {
    pub fn contains(&self, index: usize) -> bool {
        self.word(index / WORD_BITS) & bit(index) != 0
    }

    /// Adds `index` to the set. Returns `true` if the set did not already contain it.
    pub fn insert(&mut self, index: usize) -> bool {
        let is_new = !self.contains(index);
        self.grow_to(index / WORD_BITS + 1);
        self.words[index / WORD_BITS] |= bit(index);
        is_new
    }

    /// Adds every index in `other` to this set. Returns `true` if this set grew.
    pub fn insert_all(&mut self, other: &BitSet) -> bool {
        self.grow_to(other.words.len());
        let mut has_grown = false;
        for (own, added) in self.words.iter_mut().zip(&other.words) {
            has_grown |= added & !*own != 0;
            *own |= added;
        }
        has_grown
    }

    pub fn intersection(&self, other: &BitSet) -> BitSet {
        BitSet { words: self.words.iter().zip(&other.words).map(|(a, b)| a & b).collect() }
    }

    pub fn difference(&self, other: &BitSet) -> BitSet {
        let words = self.words.iter().enumerate().map(|(at, word)| word & !other.word(at));
        BitSet { words: words.collect() }
    }

    /// Returns the indices in ascending order.
    pub fn iter(&self) -> impl Iterator<Item = usize> {
        let in_use = self.words.iter().enumerate().filter(|(_, word)| **word != 0);
        let candidates = in_use.flat_map(|(at, _)| at * WORD_BITS..(at + 1) * WORD_BITS);
        candidates.filter(|&index| self.contains(index))
    }

    fn word(&self, at: usize) -> u64 {
        self.words.get(at).copied().unwrap_or(0)
    }

    fn grow_to(&mut self, word_count: usize) {
        self.words.resize(self.words.len().max(word_count), 0);
    }
}

/// Returns a mask with one bit set: the bit that represents `index` in the 64-bit word where it is
/// stored.
fn bit(index: usize) -> u64 {
    1 << (index % WORD_BITS)
}
