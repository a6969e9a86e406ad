//! Declares the operations that the optimiser inserts and that EXPRESS itself lacks, and says what
//! each one computes.

use express_parser::code::{AttributeId, EntityId, Expr, VariableId};

/// An expression that EXPRESS lacks, and that only the optimiser creates.
///
/// `E` is the type of the operands. It is `Expr` when the optimiser builds the node, and `&Expr`
/// when the code generator or the interpreter reads it.
///
/// In the variants below, a *population* is the set of all instances of an entity, and a *referrer*
/// is an instance that refers to another instance.
#[derive(Debug)]
pub enum Optimized<'a, E = &'a Expr> {
    /// Moves the value out of a variable that is about to be assigned. In `x := x + y`, this lets
    /// `x` grow without being copied.
    TakeVariable { variable: VariableId },
    /// Evaluates `value` the first time that it is needed, and reuses the result from `cache`
    /// afterwards. An enclosing REPEAT or [`WithCaches`](Self::WithCaches) creates the cache.
    ComputeOnce { cache: VariableId, value: E },
    /// Creates empty caches for the [`ComputeOnce`](Self::ComputeOnce) nodes inside `query`, and
    /// then evaluates `query`.
    WithCaches { caches: &'a [VariableId], query: E },
    /// Has the same value as `aggregate`. If that is a list in the model, it is loaded completely,
    /// so that `IN` can search it through a hash index.
    Searchable { aggregate: E },
    /// Narrows `population`, the instances of `entity`, to those that may refer to `target`. The
    /// reference must be in the attribute `via`, as its value or as one of its elements. The
    /// instances are looked up in the model's index of incoming references.
    ReferrersOf { population: E, target: E, entity: EntityId, via: AttributeId },
    /// Narrows `population`, the instances of `entity`, to those that may pass `test`. It does so
    /// without testing every instance.
    ///
    /// `test` uses `variable` only to intersect an inverse attribute with an aggregate, as in
    /// `SIZEOF(wanted * p.kits) > 0`. In that example, `variable` is `p`, and only the parts that
    /// the kits in `wanted` refer to can pass.
    FilterByInverses { population: E, entity: EntityId, variable: VariableId, test: E },
    /// Narrows `population` to the instances that certain other instances refer to, such as the
    /// parts of the kits named 'spare'.
    ///
    /// It evaluates `test` for each instance of the entity `referrer` (each kit), with that
    /// instance in `variable`. For each instance that passes, it follows the attribute `via` (the
    /// kit's parts).
    FilterByReferrers {
        population: E,
        referrer: EntityId,
        via: AttributeId,
        variable: VariableId,
        test: E,
    },
    /// Returns the elements of `aggregate` as a set. If any element is the indeterminate value `?`,
    /// the whole result is indeterminate.
    DistinctElements { aggregate: E },
    /// Searches a graph of instances depth first, from `start`. Returns the set of instances that
    /// can be reached without passing through a member of `avoided`.
    ///
    /// The variable `node` holds the instance being visited, and the expression `next` computes
    /// that instance's neighbours.
    Reachable { node: VariableId, start: E, avoided: E, next: E },
    /// Visits every instance that is reachable from `start`, and returns the union of the values of
    /// `collected`. For each visited instance, the variable `node` holds the instance, and `next`
    /// computes its neighbours. The results are cached in the model, in the cache with the number
    /// `memo`.
    CollectReachable { memo: u16, node: VariableId, start: E, next: E, collected: E },
}

/// A statement that EXPRESS lacks, and that only the optimiser creates. `E` is the type of the
/// operands, as in [`Optimized`].
#[derive(Debug)]
pub enum OptimizedStatement<E> {
    /// A fast path: returns `value` from the function, unless `value` is the indeterminate value
    /// `?`. In that case the following statements compute the result in the original, slower way.
    /// This is always the function's first statement, and `value` reads only the function's
    /// parameters.
    Shortcut { value: E },
}
