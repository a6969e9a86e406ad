//! Checks that each stored value fits the type of its attribute.

use super::instances::{Checker, cardinality};
use crate::budget::{Allowance, evaluate};
use crate::error::shortened;
use crate::eval::{Value, load, load_narrowed, typed_member};
use crate::finding::{Finding, FindingKind, Severity, Wording};
use crate::part21::push_cell;
use crate::store::{Cell, Content};
use crate::tables::{Aggregate, Kind, Slot, Sound, Source, Type, Width};

/// The greatest number of structure errors reported for one attribute of an instance. A list of a
/// million bad elements is really one mistake.
const MOST_PER_ATTRIBUTE: usize = 10;

impl<'m> Checker<'_, 'm> {
    /// A quick check of the stored value `cell` against the attribute that `slot` describes.
    /// Returns true if the value is certainly valid. False only means that the full check,
    /// [`Checker::slot`], must run.
    #[inline(always)]
    pub(super) fn is_sound(&self, slot: &Slot, cell: Cell) -> bool {
        let store = self.store;
        let is_a =
            |cell: &Cell, entity| cell.as_reference().is_some_and(|it| store.shape(it).is(entity));
        let list = |low, high| {
            cell.is_list()
                .then(|| store.arena.elements(cell))
                .filter(|it| (low..=high).contains(&it.len()))
        };
        match slot.sound {
            _ if cell == Cell::NULL => slot.may_be_unset,
            Sound::Entity(entity) => is_a(&cell, entity),
            Sound::Select(select) => {
                cell.as_reference().is_some_and(|it| store.shape(it).is_in_select(select))
            }
            Sound::Real => cell.is_real(),
            Sound::Symbols(items) => cell.as_symbol().is_some_and(|it| {
                let text = store.symbol_text(it).as_bytes();
                items
                    .iter()
                    .any(|item| item.len() == text.len() && item.bytes().eq(text.iter().copied()))
            }),
            Sound::Star => cell == Cell::STAR,
            Sound::Text { max_bytes } => {
                cell.short_text_length().is_some_and(|length| length <= max_bytes)
            }
            Sound::Reals { min_len, max_len } => {
                list(min_len, max_len).is_some_and(|all| all.iter().all(|it| it.is_real()))
            }
            Sound::Entities { entity, min_len, max_len, is_unique } => list(min_len, max_len)
                .is_some_and(|all| {
                    all.iter().all(|it| is_a(it, entity))
                        && (!is_unique || repeated_reference(all).is_none())
                }),
            Sound::None => false,
        }
    }

    /// Checks the value `cell` of one attribute of the current instance against the attribute's
    /// declaration. `slot` describes the attribute.
    pub(super) fn slot(&mut self, slot: &Slot, cell: Cell) {
        let Some(member) = &slot.member else { return };
        let declaration = member.declaration;
        self.start_attribute(member);
        match (cell, declaration.source) {
            (_, Source::Derived(_)) => self
                .error(&format!("is derived and must be written `*`, but is {}", self.shown(cell))),
            (Cell::STAR, _) => self.error("is `*`, but is not derived"),
            (Cell::NULL, _) => self.error("is required, but is `$`"),
            _ if slot.also.is_empty() => self.value(cell, &declaration.ty),
            _ => {
                for each in [&declaration].into_iter().chain(&slot.also) {
                    self.is_narrowing = member.is_recoded && each.original.is_some();
                    self.value(cell, &each.ty);
                    // A redeclared attribute is checked against each of its declarations. Stop
                    // after a type error, so that the same error is not reported again for the next
                    // declaration.
                    let found = &self.findings[self.first_finding..];
                    if found.iter().any(|it| it.rule.is_none() && it.severity.fails()) {
                        break;
                    }
                }
                self.is_narrowing = false;
            }
        }
    }

    /// Formats the stored value `cell` for a message. If it is a reference, the text also names the
    /// entity of the instance that it refers to.
    pub(super) fn shown(&self, cell: Cell) -> String {
        let mut text = String::new();
        push_cell(&mut text, self.store, cell, 6);
        match cell.as_reference() {
            Some(index) => format!("{text} ({})", shortened(&self.store.shape(index).name, 80)),
            None => shortened(&text, 80),
        }
    }

    /// Returns the name of the attribute that is being checked, followed by the current position in
    /// each nested aggregate, as in `Points[2][1]`. Positions count from 1.
    pub(super) fn place(&self) -> String {
        self.path
            .iter()
            .fold(self.attribute.to_owned(), |place, position| format!("{place}[{}]", position + 1))
    }

    /// Reports `problem` for the attribute or element that is being checked.
    ///
    /// The number of findings for one attribute is limited. Beyond the limit, `problem` is dropped,
    /// and "more like it follow" is added to the last finding.
    #[cold]
    pub(super) fn attribute_finding(&mut self, severity: Severity, problem: &str) {
        let alike = self.findings[self.first_finding..]
            .iter_mut()
            .filter(|it| it.rule.is_none() && it.severity == severity);
        let most = if severity == Severity::Error { MOST_PER_ATTRIBUTE } else { 1 };

        match alike.into_iter().nth(most - 1) {
            Some(last) if last.wording == Wording::FirstOfMore => {}
            Some(last) => {
                last.message.push_str("; more like it follow");
                last.wording = Wording::FirstOfMore;
            }
            None => {
                let finding = Finding::new(
                    severity,
                    FindingKind::Structure,
                    format!("{} {problem}", self.place()),
                );
                self.push_for_attribute(finding);
            }
        }
    }

    #[cold]
    fn error(&mut self, problem: &str) {
        self.attribute_finding(Severity::Error, problem);
    }

    /// Reports that `cell` is not of the type `ty`.
    #[cold]
    fn mismatch(&mut self, cell: Cell, ty: &Type) {
        match self.store.arena.content(cell) {
            content if self.store.is_external(content) => {
                let problem = format!(
                    "is {}, which is defined in another file and is not checked",
                    self.shown(cell)
                );
                self.attribute_finding(Severity::NotEvaluated, &problem)
            }
            Content::Name(name) => self.error(&format!("refers to #{name}, which does not exist")),
            // The referenced record could not be read, and that has its own finding. So do not
            // report references to it as well.
            Content::Reference(index) if self.store.is_unread(index) => {}
            content => {
                let first = self.findings.len();
                let wanted = self.store.schema.spell_out(ty);
                self.error(&format!("should be {wanted}, but is {}", self.shown(cell)));
                let is_echo = matches!(content, Content::Reference(index) if self.store.shape(index).entities.is_empty());
                self.findings[first..].iter_mut().for_each(|finding| finding.is_echo = is_echo);
            }
        }
    }

    /// Checks that the stored value `cell` is of the type `ty`, and that it satisfies the WHERE
    /// rules of that type.
    #[inline]
    fn value(&mut self, cell: Cell, ty: &Type) {
        if self.is_narrowing {
            let (cell, ty) = self.store.narrowed(cell, ty);
            return self.plain_value(cell, &ty);
        }
        self.plain_value(cell, ty)
    }

    fn plain_value(&mut self, cell: Cell, ty: &Type) {
        let store = self.store;
        let schema = self.store.schema;
        let (base, defined) = match ty {
            Type::Defined(id) => (schema.base(*id).0, Some(*id)),
            _ => (ty, None),
        };
        match (store.arena.content(cell), base, defined) {
            (Content::Reference(index), Type::Entity(entity), _)
                if store.shape(index).is(*entity) => {}
            (Content::Reference(index), Type::Select(_), Some(select))
                if store.shape(index).is_in_select(select) => {}
            (Content::Reference(_), Type::AnyEntity | Type::Any, _)
            | (Content::Real(_), Type::Real | Type::Number, _)
            | (Content::Integer(_), Type::Integer | Type::Number, _) => {}
            (Content::Real(value), Type::Integer, _)
                if self.is_narrowing && value.fract() == 0.0 => {}
            (Content::Integer(_), Type::Real, _) if self.is_narrowing => {}
            (Content::Integer(value), Type::Real, _) => {
                self.attribute_finding(
                    Severity::Warning,
                    &format!("is a real written as the integer {value}"),
                );
            }
            (Content::Text(text), Type::String(width), _) => self.width(*width, text, "character"),
            (Content::Binary(bits), Type::Binary(width), _) => self.width(*width, bits, "bit"),
            (Content::List(cells), Type::Aggregate(aggregate), _) => {
                self.aggregate(cells, aggregate)
            }
            (Content::Symbol(symbol), Type::Enumeration(items), _)
                if items.contains(&store.symbol_text(symbol)) => {}
            (Content::Symbol(symbol), Type::Boolean, _)
                if matches!(store.symbol_text(symbol), "T" | "F") => {}
            (Content::Symbol(symbol), Type::Logical, _)
                if matches!(store.symbol_text(symbol), "T" | "F" | "U") => {}
            (Content::Typed(symbol, value), Type::Select(_), Some(_)) => {
                match typed_member(store, symbol, defined) {
                    Some(_) if value == Cell::NULL => {
                        return self.error(&format!(
                            "is {}, which names a type but has no value",
                            self.shown(cell)
                        ));
                    }
                    Some(given) => self.value(value, &Type::Defined(given)),
                    None => return self.mismatch(cell, ty),
                }
            }
            (content, Type::Any, _)
                if !matches!(content, Content::Name(_) | Content::Null | Content::Star) => {}
            _ => return self.mismatch(cell, ty),
        }
        if let Some(id) = defined.filter(|&id| schema.lookup().has_rules(id)) {
            self.type_rules(cell, id);
        }
    }

    /// Checks the length of a string or binary. `unit` is "character" or "bit", for the message.
    #[inline]
    fn width(&mut self, width: Width, text: &str, unit: &str) {
        let (Width::AtMost(bound) | Width::Exactly(bound)) = width else { return };
        let Some(limit) = self.bound(bound) else { return };
        let least = if matches!(width, Width::Exactly(_)) { limit } else { 0 };
        if least == 0 && text.len() as i64 <= limit {
            return;
        }
        let count = text.chars().count() as i64;
        if !(least..=limit).contains(&count) {
            self.error(&format!("needs {}, but has {count}", counted(least, Some(limit), unit)));
        }
    }

    fn aggregate(&mut self, cells: &[Cell], ty: &Aggregate) {
        let (low, high) = match (ty.kind, self.bound(ty.low), self.bound(ty.high)) {
            (Kind::Array, Some(first), Some(last)) => {
                let size = last.saturating_sub(first).saturating_add(1);
                (size, Some(size))
            }
            (Kind::Array, ..) => (0, None),
            (_, low, high) => (low.unwrap_or(0), high),
        };
        let count = cells.len() as i64;
        if count < low || high.is_some_and(|high| count > high) {
            self.error(&format!("needs {}, but has {count}", counted(low, high, "element")));
        }
        if !self.are_plain_reals(cells, &ty.element) {
            for (position, &cell) in
                cells.iter().enumerate().filter(|(_, cell)| !ty.optional || **cell != Cell::NULL)
            {
                self.path.push(position);
                self.value(cell, &ty.element);
                self.path.pop();
            }
        }
        if (ty.unique || ty.kind == Kind::Set)
            && cells.len() > 1
            && let Some(repeated) = self.repeated(cells, &ty.element)
        {
            self.error(&format!("holds {} more than once", self.shown(repeated)));
        }
    }

    /// A fast path for lists of coordinates, which make up most of a model. Returns true if all
    /// values in `cells` are reals and the type `element` has no WHERE rules. The caller can then
    /// skip checking the elements one by one.
    #[inline]
    fn are_plain_reals(&self, cells: &[Cell], element: &Type) -> bool {
        let schema = self.store.schema;
        cells.iter().all(|cell| cell.is_real())
            && matches!(element, Type::Defined(id) if matches!(schema.base(*id).0, Type::Real) && !schema.lookup().has_rules(*id))
    }

    /// Returns an element of `cells` that occurs more than once, if there is one. Elements are
    /// compared by instance equality, which is the EXPRESS operator `:=:`.
    fn repeated(&self, cells: &[Cell], element: &Type) -> Option<Cell> {
        if cells.iter().all(|cell| cell.as_reference().is_some()) {
            return repeated_reference(cells);
        }
        let search = || {
            let load = if self.is_narrowing { load_narrowed } else { load };
            let values: Vec<Value> =
                cells.iter().map(|&cell| load(self.store, cell, element, None)).collect();
            let hashes = values
                .iter()
                .enumerate()
                .filter(|(_, value)| value.exists())
                .map(|(at, value)| (value.hash(), at));
            super::unique::repeats(hashes.collect(), |a, b| values[a].is_same(&values[b]).is_true())
                .first()
                .map(|&(at, _)| cells[at])
        };
        evaluate(Allowance::UNLIMITED, search).unwrap_or_default()
    }
}

/// Returns a reference that occurs twice in `cells`. A short list is scanned, and a long one is
/// sorted.
#[inline]
fn repeated_reference(cells: &[Cell]) -> Option<Cell> {
    if cells.len() <= 16 {
        return (1..cells.len()).find(|&at| cells[..at].contains(&cells[at])).map(|at| cells[at]);
    }
    let mut sorted: Vec<u32> = cells.iter().filter_map(|it| it.as_reference()).collect();
    sorted.sort_unstable();
    sorted.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| Cell::reference(pair[0]))
}

/// Describes a range of sizes with its unit, such as `at least 1 element` or `2 to 3 elements`.
fn counted(low: i64, high: Option<i64>, unit: &str) -> String {
    format!("{} {unit}{}", cardinality(low, high), if high.unwrap_or(low) == 1 { "" } else { "s" })
}
