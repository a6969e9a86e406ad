//! Reads the values of a project file by type, with errors that point at the faulty value.

use std::ops::Range;

use express_parser::tools::{error_at, suggestion};
use express_parser::{Source, ToolError as Error};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// A string of the project file, with its byte range.
#[derive(Clone)]
pub(super) struct Text {
    pub text: String,
    pub bytes: Range<usize>,
}

/// One `key = value` of a table.
pub(super) struct Field<'a> {
    pub source: &'a Source,
    pub key: Text,
    value: &'a Spanned<DeValue<'a>>,
}

/// A table of the project file.
pub(super) struct Table<'a> {
    /// The byte range of the table's header, or of the whole table if it is written inline.
    pub bytes: Range<usize>,
    pub fields: Vec<Field<'a>>,
}

pub(super) fn error(source: &Source, bytes: &Range<usize>, message: impl Into<String>) -> Error {
    Error::Schema(error_at(source, bytes.clone(), message).into())
}

/// Returns the fields of a table in the order in which the file has them.
pub(super) fn fields<'a>(source: &'a Source, table: &'a DeTable<'a>) -> Vec<Field<'a>> {
    let field = |(key, value): (&Spanned<toml::de::DeString>, _)| Field {
        source,
        key: Text { text: key.get_ref().to_string(), bytes: key.span() },
        value,
    };
    let mut fields: Vec<Field> = table.iter().map(field).collect();
    fields.sort_by_key(|it| it.key.bytes.start);
    fields
}

impl<'a> Field<'a> {
    pub fn name(&self) -> &str {
        &self.key.text
    }

    /// Returns an error that points at the key.
    pub fn error(&self, message: impl Into<String>) -> Error {
        error(self.source, &self.key.bytes, message)
    }

    /// Returns the error for a key that is not among the space-separated `known` keys.
    pub fn unknown(&self, known: &str) -> Error {
        let advice = match suggestion(self.name(), known.split(' ')) {
            none if none.is_empty() => format!("; the keys are {}", known.replace(' ', ", ")),
            similar => similar,
        };
        self.error(format!("there is no key `{}` here{advice}", self.name()))
    }

    /// Returns the error for a value of the wrong type.
    pub fn must_be(&self, kind: &str) -> Error {
        error(self.source, &self.value.span(), format!("`{}` must be {kind}", self.name()))
    }

    pub fn is_number(&self, number: &str) -> bool {
        matches!(self.value.get_ref(), DeValue::Integer(it) if it.as_str() == number)
    }

    pub fn flag(&self) -> Result<bool, Error> {
        match self.value.get_ref() {
            DeValue::Boolean(flag) => Ok(*flag),
            _ => Err(self.must_be("true or false, without quotes")),
        }
    }

    pub fn text(&self) -> Result<Text, Error> {
        text_of(self.value).ok_or_else(|| self.must_be("a string in quotes"))
    }

    /// Reads a list of strings. A single string counts as a list of one.
    pub fn texts(&self) -> Result<Vec<Text>, Error> {
        let texts: Option<Vec<Text>> = self.elements().iter().map(text_of).collect();
        texts.ok_or_else(|| self.must_be("a string or a list of strings, such as [\"a\", \"b\"]"))
    }

    fn elements(&self) -> &'a [Spanned<DeValue<'a>>] {
        match self.value.get_ref() {
            DeValue::Array(array) => array,
            _ => std::slice::from_ref(self.value),
        }
    }

    /// Reads a list of tables. A single table counts as a list of one.
    pub fn tables(&self) -> Result<Vec<Table<'a>>, Error> {
        let table = |value: &'a Spanned<DeValue<'a>>| match value.get_ref() {
            DeValue::Table(table) => {
                Ok(Table { bytes: value.span(), fields: fields(self.source, table) })
            }
            _ => Err(self.must_be("a list of tables")),
        };
        self.elements().iter().map(table).collect()
    }

    /// Reads the key-value pairs of a table whose keys the user chooses. `example` is a sample pair
    /// for the error message. TOML reads a dotted key such as `pipe.bore` as a nested table, so
    /// this joins nested keys with dots again.
    pub fn pairs(&self, example: &str) -> Result<Vec<Field<'a>>, Error> {
        let DeValue::Table(table) = self.value.get_ref() else {
            return Err(self.must_be(&format!("a table, such as {{ {example} }}")));
        };
        let mut pairs = Vec::new();
        for field in fields(self.source, table) {
            let Ok(nested) = field.pairs(example) else {
                pairs.push(field);
                continue;
            };
            for mut inner in nested {
                inner.key.text = format!("{}.{}", field.name(), inner.name());
                pairs.push(inner);
            }
        }
        Ok(pairs)
    }
}

fn text_of(value: &Spanned<DeValue>) -> Option<Text> {
    match value.get_ref() {
        DeValue::String(text) => Some(Text { text: text.to_string(), bytes: value.span() }),
        _ => None,
    }
}
