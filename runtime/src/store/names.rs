//! Maps between the names of instances (12 for `#12`) and the indices of their records.

use std::collections::HashMap;

/// The value in `Names::dense` for an unused instance name. For example, `dense[12]` is `ABSENT` if
/// there is no record `#12`.
const ABSENT: u32 = u32::MAX;

#[derive(Clone, Default)]
pub(crate) struct Names {
    by_index: Vec<u64>,
    /// Maps an instance name to its record's index: `dense[12]` is the index of `#12`. To stay
    /// small, it covers only names that are not much larger than the number of records.
    dense: Vec<u32>,
    /// Maps an instance name (12 for `#12`) to its record index, for the names that are too large
    /// to be positions in the vector `dense`.
    sparse: HashMap<u64, u32>,
    /// The largest instance name (12 for `#12`) that any record has or refers to. New instances get
    /// higher names.
    pub highest: u64,
}

impl Names {
    #[inline]
    pub fn of(&self, index: u32) -> u64 {
        self.by_index[index as usize]
    }

    #[inline(always)]
    pub fn find(&self, name: u64) -> Option<u32> {
        match usize::try_from(name).ok().and_then(|name| self.dense.get(name)) {
            Some(&index) if index != ABSENT => Some(index),
            _ if self.sparse.is_empty() => None,
            _ => self.find_sparse(name),
        }
    }

    #[inline(never)]
    fn find_sparse(&self, name: u64) -> Option<u32> {
        self.sparse.get(&name).copied()
    }

    /// Gives the next record the instance name `name`. If an earlier record already has that name,
    /// the result is `Err` with the earlier record's index. `find` then still maps the name to the
    /// earlier record.
    #[inline(always)]
    pub fn push(&mut self, name: u64) -> Result<(), u32> {
        let index = self.by_index.len() as u32;
        self.by_index.push(name);
        if let Some(first) = self.find(name) {
            return Err(first);
        }
        self.highest = self.highest.max(name);
        if name < 16 * u64::from(index) + (1 << 16) {
            if self.dense.len() <= name as usize {
                self.dense.resize(name as usize + 4096, ABSENT);
            }
            self.dense[name as usize] = index;
        } else {
            self.sparse.insert(name, index);
        }
        Ok(())
    }

    /// Forgets the instance names of all records but the first `kept`. The field `highest` does not
    /// change.
    ///
    /// Each of the forgotten names must belong to only one record.
    pub fn truncate(&mut self, kept: usize) {
        for name in self.by_index.drain(kept..) {
            self.sparse.remove(&name);
            if let Some(index) = usize::try_from(name).ok().and_then(|it| self.dense.get_mut(it)) {
                *index = ABSENT;
            }
        }
    }

    /// Notes that the next record has no instance name such as `#12`. This happens when a syntax
    /// error makes the name unreadable.
    pub fn skip(&mut self) {
        self.by_index.push(0);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_far_above_the_number_of_instances_take_no_room_in_the_table() {
        let mut names = super::Names::default();
        (0..100).for_each(|_| names.skip());
        let all = [65_536 + 16 * 100, 65_535 + 16 * 101, u64::MAX];
        assert_eq!(all.map(|it| names.push(it)), [Ok(()); 3]);
        assert_eq!(all.map(|it| names.sparse.contains_key(&it)), [true, false, true]);
        assert_eq!(all.map(|it| names.find(it)), [100, 101, 102].map(Some));
        assert_eq!((names.find(5), names.push(u64::MAX)), (None, Err(102)));
    }
}
