//! A bit set of validation checks. It lets the search for the checks that an edit affects handle
//! many checks at once.

/// A set of validation checks, stored as a bit set. Bit `n` stands for the check at position `n` in
/// `Readers::checks`. The last `u64` is never 0, so an empty set allocates no memory.
#[derive(Clone, Default)]
pub(crate) struct CheckSet(Vec<u64>);

impl CheckSet {
    /// Returns the set of the first `count` checks.
    pub fn all(count: usize) -> CheckSet {
        let mut all = CheckSet::default();
        (0..count).for_each(|check| all.insert(check));
        all
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn insert(&mut self, check: usize) {
        self.0.resize(self.0.len().max(check / 64 + 1), 0);
        self.0[check / 64] |= 1 << (check % 64);
    }

    pub fn insert_all(&mut self, other: &CheckSet) {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own |= other);
    }

    pub fn remove_all(&mut self, other: &CheckSet) {
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own &= !other);
        while self.0.pop_if(|word| *word == 0).is_some() {}
    }

    pub fn intersects(&self, other: &CheckSet) -> bool {
        self.0.iter().zip(&other.0).any(|(own, other)| own & other != 0)
    }

    pub fn intersection(&self, other: &CheckSet) -> CheckSet {
        let words = self.0.iter().zip(&other.0).map(|(own, other)| own & other);
        let length = words.clone().rposition(|word| word != 0).map_or(0, |last| last + 1);
        CheckSet(words.take(length).collect())
    }

    /// Iterates over the checks in ascending order.
    pub fn iter(&self) -> impl Iterator<Item = usize> {
        let words = self.0.iter().enumerate().filter(|(_, word)| **word != 0);
        words.flat_map(|(at, word)| {
            (0..64).filter(move |bit| word >> bit & 1 == 1).map(move |bit| 64 * at + bit)
        })
    }
}
