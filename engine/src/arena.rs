//! Holds what a loaded schema's tables point to.
//!
//! The runtime's tables are `'static`, as generated code has them. A loaded schema must be freed, so
//! its tables live here under a false `'static`. They are only reached through an `AnySchema` or a
//! model, each of which owns the arena. The few strings that the runtime's API hands out as
//! `&'static str` are interned instead.

use std::any::Any;

use std::sync::{Arc, Mutex, PoisonError};

use bumpalo::Bump;
use express_runtime::AnySchema;
use express_runtime::private::tables::Schema;
use express_runtime::tools::Owner;
use rustc_hash::{FxBuildHasher, FxHashSet};

#[derive(Default)]
pub(crate) struct Arena {
    /// Values that need dropping, oldest first. An `Arc` does not move its content or claim it alone.
    owned: std::cell::RefCell<Vec<Arc<dyn Any + Send + Sync>>>,
    plain: Bump,
}

/// What is in an arena never moves, and is dropped only with it.
#[allow(unsafe_code)]
fn extended<T: ?Sized>(held: &T) -> &'static T {
    // SAFETY: each caller passes a reference into an arena's heap storage, which is neither moved
    // nor changed until the arena is dropped. `loading` and `project` put the arena in the `Owner`
    // of the one `AnySchema` that reaches these references; see the module's note.
    unsafe { &*std::ptr::from_ref(held) }
}

impl Arena {
    /// For values that need no dropping.
    pub fn value<T>(&self, value: T) -> &'static T {
        const { assert!(!std::mem::needs_drop::<T>()) };
        extended(self.plain.alloc(value))
    }

    pub fn slice<T>(&self, items: impl IntoIterator<Item = T>) -> &'static [T] {
        const { assert!(!std::mem::needs_drop::<T>()) };
        extended(self.plain.alloc_slice_fill_iter(Vec::from_iter(items)))
    }

    pub fn texts(&self, all: &'static [String]) -> &'static [&'static str] {
        self.slice(all.iter().map(String::as_str))
    }

    /// The tables of another schema, which then live as long as this arena.
    #[allow(unsafe_code)]
    pub fn tables_of(&self, schema: &AnySchema) -> &'static Schema {
        // SAFETY: the arena keeps a clone of the schema, and the result is treated as all that is in it.
        unsafe { express_runtime::tools::tables_of(self.own(schema.clone())) }
    }

    pub fn own<T: Send + Sync + 'static>(&self, value: T) -> &'static T {
        let value = Arc::new(value);
        self.owned.borrow_mut().push(value.clone());
        extended(&*value)
    }

    pub fn into_owner(self) -> Owner {
        Arc::new(Mutex::new(self))
    }
}

impl Drop for Arena {
    /// Newest first, so that nothing points to what is gone.
    fn drop(&mut self) {
        while self.owned.get_mut().pop().is_some() {}
    }
}

/// A copy that lasts as long as the process. Equal texts share one, so loading again costs nothing.
pub(crate) fn interned(text: &str) -> &'static str {
    static KNOWN: Mutex<FxHashSet<&str>> = Mutex::new(FxHashSet::with_hasher(FxBuildHasher));
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    known.get(text).copied().unwrap_or_else(|| {
        let copy = &*String::leak(text.to_owned());
        known.insert(copy);
        copy
    })
}
