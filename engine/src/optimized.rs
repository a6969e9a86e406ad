//! Evaluates the kinds of expression that the optimiser creates, and that have no EXPRESS syntax.
//! [`Optimized`] says what each kind means.

use express_lower::optimized::Optimized;
use express_parser::code::{Expr, Extension, VariableId};
use express_runtime::private::eval::{Part, Value};

use crate::machine::Machine;
use crate::program::entity;

impl<'m> Machine<'_, 'm> {
    /// Evaluates an expression that the optimiser created. This function is never inlined, so that
    /// its locals do not enlarge the stack frame that every ordinary expression uses.
    #[inline(never)]
    pub fn optimized(&mut self, extension: &'static Extension) -> Value<'m> {
        let program = self.program;
        match Optimized::decode(extension) {
            Optimized::TakeVariable { variable } => self.variable_mut(variable).take(),
            Optimized::ComputeOnce { cache, value } => self.compute_once(cache, value),
            Optimized::WithCaches { caches, query } => {
                self.with_caches(caches, |this| this.value(query))
            }
            Optimized::Searchable { aggregate } => self.value(aggregate).gathered(),
            Optimized::ReferrersOf { population, target, entity: of, via } => self
                .value(population)
                .referring_to(&self.value(target), entity(of), program.attribute(via)),
            Optimized::FilterByInverses { population, entity: of, variable, test } => {
                self.value(population).linked(entity(of), &mut |item| {
                    self.with(variable, item, |this| this.is_true(test))
                })
            }
            Optimized::FilterByReferrers { population, referrer, via, variable, test } => self
                .value(population)
                .used_by(entity(referrer), program.attribute(via), &mut |item| {
                    self.with(variable, item, |this| this.is_true(test))
                }),
            Optimized::DistinctElements { aggregate } => self.value(aggregate).distinct(),
            Optimized::Reachable { node, start, avoided, next } => self
                .value(start)
                .walk(&self.value(avoided), &mut |at| self.with(node, at, |this| this.value(next))),
            Optimized::CollectReachable { memo, node, start, next, collected } => {
                self.value(start).collect_reachable(memo, &mut |part, at| {
                    let wanted = if let Part::Next = part { next } else { collected };
                    self.with(node, at, |this| this.value(wanted))
                })
            }
        }
    }

    /// Returns the value in the cache `id`. If that cache is still empty, this first evaluates
    /// `value` and stores the result there.
    #[inline]
    fn compute_once(&mut self, id: VariableId, value: &'static Expr) -> Value<'m> {
        let innermost = self.caches.iter().rfind(|(own, _)| *own == id);
        let (_, cache) = innermost.expect("an enclosing loop or query creates the cache");
        if let Some(known) = cache.get() {
            return known.clone();
        }
        let cache = cache.clone();
        cache.get_or_init(|| self.value(value)).clone()
    }
}
