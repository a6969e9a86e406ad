//! The output buffer of the printer, with helpers for names, lists and indentation.

use crate::ast::Name;

/// Collects the printed text. Its methods return `self`, so that calls can be chained.
#[derive(Default)]
pub(super) struct Printer<'a> {
    pub out: String,
    /// The number of levels by which new lines are indented.
    pub depth: usize,
    /// `None` for ordinary printing. When printing the canonical form (normalised text for
    /// hashing), this holds the name of the enclosing schema.
    pub canonical_in: Option<&'a str>,
}

impl Printer<'_> {
    pub fn text(&mut self, text: &str) -> &mut Self {
        self.out.push_str(text);
        self
    }

    pub fn text_if(&mut self, wanted: bool, text: &str) -> &mut Self {
        self.text(if wanted { text } else { "" })
    }

    /// Starts a new, indented line with `text`.
    pub fn line(&mut self, text: &str) -> &mut Self {
        if !self.out.is_empty() {
            self.out.push('\n');
        }
        self.out.extend(std::iter::repeat_n("  ", self.depth));
        self.text(text)
    }

    pub fn name(&mut self, name: &Name) -> &mut Self {
        match self.canonical_in {
            Some(_) => self.text(&name.key()),
            None => self.text(&name.text),
        }
    }

    /// Prints `lead` and then the name, or nothing if there is no name.
    pub fn name_after(&mut self, lead: &str, name: &Option<Name>) -> &mut Self {
        match name {
            Some(name) => self.text(lead).name(name),
            None => self,
        }
    }

    pub fn joined<T>(
        &mut self,
        items: &[T],
        separator: &str,
        print: impl for<'p> Fn(&'p mut Self, &T) -> &'p mut Self,
    ) -> &mut Self {
        for (position, item) in items.iter().enumerate() {
            print(self.text_if(position > 0, separator), item);
        }
        self
    }

    /// Prints `lead (a, b)`, or nothing if `names` is empty.
    pub fn names_after(&mut self, lead: &str, names: &[Name]) -> &mut Self {
        if names.is_empty() {
            return self;
        }
        self.text(lead).text(" (").joined(names, ", ", Self::name).text(")")
    }

    pub fn indented<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        print: impl Fn(&mut Self, T),
    ) -> &mut Self {
        self.depth += 1;
        items.into_iter().for_each(|item| print(self, item));
        self.depth -= 1;
        self
    }
}
