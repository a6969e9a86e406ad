//! Declares the operations that the rewrites add to EXPRESS, and says what each one computes.

use express_parser::code::{AttributeId, EntityId, Expr, VariableId};

/// An expression that only a rewrite creates.
///
/// `E` is the type of the operands: `Expr` when a rewrite builds the node, and `&Expr` when a back
/// end reads it. A *population* is the set of all instances of an entity, and a *referrer* is an
/// instance that refers to another instance.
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
    /// Returns `aggregate` unchanged, but loaded from the model so that `IN` can search it through
    /// a hash index.
    Searchable { aggregate: E },
    /// Returns the members of `population` whose attribute `via` can be `target` or contain it.
    /// They are looked up in the model's reverse index. `entity` is the population's entity.
    ReferrersOf { population: E, target: E, entity: EntityId, via: AttributeId },
    /// Returns the members of `population` that can pass `test`, without testing every member.
    /// `test` uses `variable` only as in `aggregate * variable.some_inverse`, so the candidates
    /// can be found from the elements of `aggregate`. `entity` is the population's entity.
    FilterByInverses { population: E, entity: EntityId, variable: VariableId, test: E },
    /// Tests each instance of the entity `referrer`, and returns the members of `population` that
    /// the passing instances refer to through the attribute `via`. In `test`, `variable` is the
    /// referrer, and not the member of the population.
    FilterByReferrers {
        population: E,
        referrer: EntityId,
        via: AttributeId,
        variable: VariableId,
        test: E,
    },
    /// Returns the elements of `aggregate` as a set, or `?` if any element is `?`.
    DistinctElements { aggregate: E },
    /// Searches depth first from `start`, and returns the set of instances that it reaches without
    /// passing through a member of `avoided`. `next` computes the neighbours of the instance in the
    /// variable `node`.
    Reachable { node: VariableId, start: E, avoided: E, next: E },
    /// Returns the union of `collected` over every instance that is reachable from `start`. Both
    /// `next` (the neighbours) and `collected` read the instance from the variable `node`. The
    /// model caches the results in its memo table number `memo`.
    CollectReachable { memo: u16, node: VariableId, start: E, next: E, collected: E },
}

/// A statement that only a rewrite creates. `E` is the type of the operands, as in [`Optimized`].
#[derive(Debug)]
pub enum OptimizedStatement<E> {
    /// Returns `value` from the function, unless `value` is `?`. The statements that follow compute
    /// the same result more slowly. A shortcut is always the function's first statement, and reads
    /// only its parameters.
    Shortcut { value: E },
}
