//! QUERY, and what is asked of its result.

use super::int::Int;
use super::value::{Collection, Value};
use crate::budget::step;
use crate::logical::Logical;
use crate::tables::Kind;

type Test<'a, 'm> = &'a mut dyn FnMut(&Value<'m>) -> bool;

impl<'m> Value<'m> {
    /// QUERY. An array keeps its indices, with `?` for what does not pass.
    #[inline]
    pub fn query(&self, mut test: impl FnMut(&Value<'m>) -> bool) -> Value<'m> {
        self.filtered(&mut test)
    }

    fn filtered(&self, test: Test<'_, 'm>) -> Value<'m> {
        match self.kind() {
            None => Value::Indeterminate,
            Some(Kind::Array) => self.map(|item| {
                if item.exists() && test(item) { item.clone() } else { Value::Indeterminate }
            }),
            Some(kind) => Collection::new(kind, self.passed(test).collect()).into_value(),
        }
    }

    /// The aggregate with the value of `convert` in place of each element.
    pub fn map(&self, convert: impl FnMut(&Value<'m>) -> Value<'m>) -> Value<'m> {
        let (Some(kind), mut convert) = (self.kind(), convert) else { return self.clone() };
        let items = self.iter().take_while(|_| step()).map(|item| convert(&item));
        let mut all = Collection::new(kind, items.collect());
        if kind == Kind::Array {
            all.low = self.loindex().0.unwrap_or(all.low);
        }
        all.into_value()
    }

    /// `SIZEOF(QUERY(…))`
    #[inline]
    pub fn count(&self, mut test: impl FnMut(&Value<'m>) -> bool) -> Int {
        self.passing(&mut test)
    }

    /// `SIZEOF(QUERY(…)) > 0`
    #[inline]
    pub fn any(&self, mut test: impl FnMut(&Value<'m>) -> bool) -> Logical {
        self.has_passing(&mut test)
    }

    /// `SIZEOF(QUERY(…)) = 0`
    #[inline]
    pub fn none(&self, mut test: impl FnMut(&Value<'m>) -> bool) -> Logical {
        !self.has_passing(&mut test)
    }

    fn passed<'a>(&'a self, test: Test<'a, 'm>) -> impl Iterator<Item = Value<'m>> {
        self.iter().take_while(|_| step()).filter(|item| item.exists() && test(item))
    }

    fn passing(&self, test: Test<'_, 'm>) -> Int {
        Int::count(self.kind().map(|_| self.passed(test).count()))
    }

    fn has_passing(&self, test: Test<'_, 'm>) -> Logical {
        self.kind().map_or(Logical::Unknown, |_| self.passed(test).next().is_some().into())
    }
}
