//! Owns the memory of a schema that is loaded at run time. All of the engine's `unsafe` code is here.
//!
//! The runtime takes a schema's tables as `&'static`, because generated code has them in statics.
//! A loaded schema must be freed when it is no longer used, so the engine allocates its tables in
//! an [`Arena`]. The arena's methods return references that are typed `'static`, but are only valid
//! until the arena is dropped.
//!
//! # The arena rule
//!
//! **No reference that an arena returned is used after that arena is dropped.** The compiler cannot
//! check this, so every function that creates an arena must uphold it. There are three:
//!
//! - `loading::link` and `ProjectRules::load` move the arena into the `AnySchema` that holds the
//!   references. Every clone of that `AnySchema`, every model of it and every validator that checks
//!   its rules shares ownership of the arena.
//! - `Questions::compile` moves the arena into the `Query` that holds the references. Every clone
//!   of the `Query` shares ownership of the arena.
//!
//! Data can leave those owners in three ways, and none of them lets a reference outlive the arena:
//!
//! - A computed value is copied into the model before the caller sees it.
//! - The runtime keeps or returns a few strings as `&'static str`: the names of attributes and
//!   enumeration items, the notes of known defects, and the reasons why a rule was not compiled.
//!   The engine passes each through [`interned`], which makes a copy that is never freed.
//! - The interpreter caches constants in a thread-local, which may point into the arena.
//!   `machine::Activation` clears that cache before the outermost evaluation returns.

use std::any::Any;
use std::sync::{Arc, Mutex, PoisonError};

use bumpalo::Bump;
use express_runtime::AnySchema;
use express_runtime::private::tables::Schema;
use express_runtime::tools::Owner;
use rustc_hash::{FxBuildHasher, FxHashSet};

/// Storage whose contents never move, and are all freed together when it is dropped.
///
/// Its methods return references that are typed `'static`, but that must not be used after the
/// arena is dropped. This is the [arena rule](self).
#[derive(Default)]
pub(crate) struct Arena {
    /// The values that have a destructor, oldest first. Each is in an `Arc` and not a `Box`, because
    /// moving a `Box` asserts unique access, which would invalidate the references handed out.
    owned: std::cell::RefCell<Vec<Arc<dyn Any + Send + Sync>>>,
    /// The values that have no destructor.
    plain: Bump,
}

/// Changes the lifetime of `reference` to `'static`.
///
/// # Safety
///
/// For as long as the result is used, the value must stay at its address, and must be neither
/// dropped nor borrowed mutably.
#[allow(unsafe_code)]
unsafe fn assume_static<T: ?Sized>(reference: &T) -> &'static T {
    // SAFETY: the pointer comes from a reference, so it is aligned and points to a valid value. The
    // caller guarantees that the value stays valid for as long as the result is used.
    unsafe { &*std::ptr::from_ref(reference) }
}

#[allow(unsafe_code)]
impl Arena {
    /// Stores a value that has no destructor. Use [`own`](Self::own) for any other value.
    pub fn value<T>(&self, value: T) -> &'static T {
        const { assert!(!std::mem::needs_drop::<T>()) };
        // SAFETY: `Bump` puts the value in a heap chunk, which does not move when the `Bump` moves
        // or grows. The arena never resets the `Bump`, so the chunk is freed only when the arena is
        // dropped. Callers never use the returned reference after that drop (see "The arena rule"
        // at the top of this file). The only mutable reference to the value, from `alloc`, ends
        // here.
        unsafe { assume_static(self.plain.alloc(value)) }
    }

    /// Stores a sequence of values that have no destructor.
    pub fn slice<T>(&self, items: impl IntoIterator<Item = T>) -> &'static [T] {
        const { assert!(!std::mem::needs_drop::<T>()) };
        let stored = self.plain.alloc_slice_fill_iter(Vec::from_iter(items));
        // SAFETY: the slice is in a heap chunk of the `Bump`. The chunk never moves, and is freed
        // only when the arena is dropped. Callers never use the returned reference after that drop
        // (see "The arena rule" at the top of this file). `stored`, the only mutable reference to
        // the slice, is not used again.
        unsafe { assume_static(stored) }
    }

    /// Stores a slice of `&str` that borrows each string of `all`. The text is not copied.
    pub fn texts(&self, all: &'static [String]) -> &'static [&'static str] {
        self.slice(all.iter().map(String::as_str))
    }

    /// Returns the tables that describe `schema` to the runtime. The arena stores a clone of
    /// `schema`, so the tables stay alive until the arena is dropped.
    pub fn tables_of(&self, schema: &AnySchema) -> &'static Schema {
        let clone = self.own(schema.clone());
        // SAFETY: `tables_of` requires that its result is not used once `schema` and all its clones
        // are dropped. This arena now owns one clone, and keeps it until the arena itself is
        // dropped. The arena rule (top of this file) forbids using any reference from an arena
        // after that.
        unsafe { express_runtime::tools::tables_of(clone) }
    }

    /// Stores a value, and runs its destructor when the arena is dropped.
    pub fn own<T: Send + Sync + 'static>(&self, value: T) -> &'static T {
        let value = Arc::new(value);
        self.owned.borrow_mut().push(value.clone());
        // SAFETY: the value is in the heap allocation of an `Arc`, so it never moves, and nothing
        // asks the `Arc` for mutable access. The clone in `self.owned` keeps the value alive until
        // the arena is dropped. Callers never use the returned reference after that drop (see "The
        // arena rule" at the top of this file).
        unsafe { assume_static(&*value) }
    }

    /// Wraps the arena in an `Arc`. An `AnySchema` or a `Query` holds this `Arc` to keep the arena
    /// alive. The `Mutex` is never locked: it only makes the arena `Sync`.
    pub fn into_owner(self) -> Owner {
        Arc::new(Mutex::new(self))
    }
}

impl Drop for Arena {
    /// Drops the values newest first, because a value may borrow from those stored before it.
    fn drop(&mut self) {
        while self.owned.get_mut().pop().is_some() {}
    }
}

/// Returns a copy of `text` that is never freed, and so really is `'static`. Equal texts share one
/// copy, so loading the same schema again leaks no more memory.
pub(crate) fn interned(text: &str) -> &'static str {
    static KNOWN: Mutex<FxHashSet<&str>> = Mutex::new(FxHashSet::with_hasher(FxBuildHasher));
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    known.get(text).copied().unwrap_or_else(|| {
        let copy = &*String::leak(text.to_owned());
        known.insert(copy);
        copy
    })
}
