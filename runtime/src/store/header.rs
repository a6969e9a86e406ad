//! A model's header: its description, its author, the schema that it names, and so on.

use super::item::Item;

/// The HEADER section of a model. Entries that are not changed are written back as they were read.
///
/// ```
/// let mut model = express_fp_nests::Model::new();
/// model.header_mut().set_name("tank.ifc");
/// assert_eq!(model.header().name(), Some("tank.ifc"));
/// assert_eq!(model.header().schemas().collect::<Vec<_>>(), ["FP_NESTS"]);
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Header {
    pub(crate) entries: Vec<Entry>,
}

/// One statement of the header.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Entry {
    /// An entry that was parsed: its keyword, such as `FILE_NAME`, and its values.
    Read(String, Vec<Item>),
    /// The text of an entry that could not be parsed.
    Damaged(Vec<u8>),
}

impl Entry {
    pub fn keyword(&self) -> Option<&str> {
        if let Entry::Read(keyword, _) = self { Some(keyword) } else { None }
    }
}

pub(crate) const DESCRIPTION: &str = "FILE_DESCRIPTION";
pub(crate) const NAME: &str = "FILE_NAME";
pub(crate) const SCHEMA: &str = "FILE_SCHEMA";

fn text(text: &str) -> Item {
    Item::Text(text.to_owned())
}

/// Returns a list that holds one string.
fn one(line: &str) -> Item {
    Item::List(vec![text(line)])
}

/// Returns the values of an empty header entry with this keyword.
pub(crate) fn blank(keyword: &str) -> Vec<Item> {
    match keyword {
        DESCRIPTION => vec![one(""), text("2;1")],
        NAME => vec![text(""), text(""), one(""), one(""), text(""), text(""), text("")],
        _ => vec![one("")],
    }
}

impl Header {
    /// Returns a header with empty FILE_DESCRIPTION and FILE_NAME entries, and no FILE_SCHEMA.
    #[cfg(feature = "xml")]
    pub(crate) fn blank() -> Header {
        Header {
            entries: [DESCRIPTION, NAME]
                .map(|keyword| Entry::Read(keyword.to_owned(), blank(keyword)))
                .into(),
        }
    }

    pub(crate) fn new(schema: &str) -> Header {
        let entries = [DESCRIPTION, NAME, SCHEMA]
            .map(|keyword| Entry::Read(keyword.to_owned(), blank(keyword)));
        let mut header = Header { entries: entries.into() };
        header.set_schema(&schema.to_ascii_uppercase());
        header.set(NAME, 4, text(concat!("express-runtime ", env!("CARGO_PKG_VERSION"))));
        header.set_time_stamp(&now());
        header
    }

    pub(crate) fn values(&self, keyword: &str) -> Option<&[Item]> {
        self.entries.iter().find_map(|entry| match entry {
            Entry::Read(name, values) if name == keyword => Some(&values[..]),
            _ => None,
        })
    }

    /// Returns the strings in one value of a header entry. `keyword` names the entry, such as
    /// `FILE_NAME`, and `position` is the index of the value in it. The value may be a single
    /// string or a list of strings.
    pub(crate) fn texts(&self, keyword: &str, position: usize) -> impl Iterator<Item = &str> {
        let items = match self.values(keyword).and_then(|values| values.get(position)) {
            Some(Item::List(items)) => &items[..],
            other => other.map_or(&[][..], std::slice::from_ref),
        };
        items
            .iter()
            .filter_map(|item| if let Item::Text(text) = item { Some(text.as_str()) } else { None })
    }

    /// Sets the value at `position` in the header entry named `keyword`. If the header has no such
    /// entry, one is inserted, in the order that Part 21 requires.
    pub(crate) fn set(&mut self, keyword: &str, position: usize, value: Item) {
        if self.values(keyword).is_none() {
            let earlier = [DESCRIPTION, NAME].into_iter().take_while(|it| *it != keyword);
            let place = earlier.filter(|it| self.values(it).is_some()).count();
            self.entries.insert(place, Entry::Read(keyword.to_owned(), Vec::new()));
        }
        for entry in &mut self.entries {
            if let Entry::Read(name, values) = entry
                && name == keyword
            {
                values.extend(blank(keyword).into_iter().skip(values.len()));
                values[position] = value;
                return;
            }
        }
    }

    /// Returns the schema names in `FILE_SCHEMA`. A file may follow a name with an object
    /// identifier, such as `{ 1 0 10303 214 }`, and that part is left out.
    pub fn schemas(&self) -> impl Iterator<Item = &str> {
        self.texts(SCHEMA, 0)
            .map(|name| name.split('{').next().unwrap_or(name).trim().trim_end_matches('.'))
    }

    /// Returns the strings of `FILE_SCHEMA` exactly as they are written. Each is a schema name,
    /// which may be followed by an object identifier in braces, such as `{ 1 0 10303 214 }`.
    pub fn schema_identifiers(&self) -> impl Iterator<Item = &str> {
        self.texts(SCHEMA, 0)
    }

    /// Returns the lines of the description in `FILE_DESCRIPTION`.
    pub fn description(&self) -> impl Iterator<Item = &str> {
        self.texts(DESCRIPTION, 0)
    }

    /// Returns the file's name as `FILE_NAME` records it.
    pub fn name(&self) -> Option<&str> {
        self.texts(NAME, 0).next()
    }

    /// Returns the time at which the file was made, in ISO 8601 form.
    pub fn time_stamp(&self) -> Option<&str> {
        self.texts(NAME, 1).next()
    }

    /// Returns the first schema name in `FILE_SCHEMA`.
    pub fn schema(&self) -> Option<&str> {
        self.schemas().next()
    }

    /// Returns the lines that name the author.
    pub fn author(&self) -> impl Iterator<Item = &str> {
        self.texts(NAME, 2)
    }

    /// Returns the lines that name the author's organisation.
    pub fn organization(&self) -> impl Iterator<Item = &str> {
        self.texts(NAME, 3)
    }

    /// Returns the name of the program that wrote the file.
    pub fn preprocessor_version(&self) -> Option<&str> {
        self.texts(NAME, 4).next()
    }

    /// Returns the name of the person who authorised the file.
    pub fn authorization(&self) -> Option<&str> {
        self.texts(NAME, 6).next()
    }

    /// Returns the name of the program that the data comes from.
    pub fn originating_system(&self) -> Option<&str> {
        self.texts(NAME, 5).next()
    }

    /// Replaces the description with one line.
    pub fn set_description(&mut self, description: &str) {
        self.set(DESCRIPTION, 0, one(description));
    }

    /// Sets the name in `FILE_NAME`.
    pub fn set_name(&mut self, name: &str) {
        self.set(NAME, 0, text(name));
    }

    /// Sets the time stamp. A new model starts with the time at which it was made, in UTC.
    pub fn set_time_stamp(&mut self, time_stamp: &str) {
        self.set(NAME, 1, text(time_stamp));
    }

    /// Makes `schema` the only name in the header's `FILE_SCHEMA`. This changes only the header:
    /// the model still uses the schema that it was read with.
    pub fn set_schema(&mut self, schema: &str) {
        self.set(SCHEMA, 0, one(schema));
    }

    /// Replaces the author with one line.
    pub fn set_author(&mut self, author: &str) {
        self.set(NAME, 2, one(author));
    }

    /// Replaces the organisation with one line.
    pub fn set_organization(&mut self, organization: &str) {
        self.set(NAME, 3, one(organization));
    }

    /// Sets the name of the person who authorised the file.
    pub fn set_authorization(&mut self, authorization: &str) {
        self.set(NAME, 6, text(authorization));
    }

    /// Sets the name of the program that the data comes from.
    pub fn set_originating_system(&mut self, system: &str) {
        self.set(NAME, 5, text(system));
    }
}

/// Returns the current time in UTC as an ISO 8601 time stamp, or an empty string if the platform
/// has no clock.
pub(crate) fn now() -> String {
    crate::platform::seconds_since_1970().map(time_stamp).unwrap_or_default()
}

/// Returns the number of days in a month. January is month 1.
pub(crate) fn days_in(year: u64, month: u64) -> u64 {
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    match month {
        2 => 28 + u64::from(is_leap),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// Formats a time, given in seconds since the start of 1970, as `2024-12-31T12:54:15`.
fn time_stamp(seconds: u64) -> String {
    let mut year = 1970;
    let mut month = 1;
    let mut days = seconds / 86_400;
    loop {
        let length = days_in(year, month);
        if days < length {
            let hour = seconds / 3600 % 24;
            let minute = seconds / 60 % 60;
            let second = seconds % 60;
            return format!("{year}-{month:02}-{:02}T{hour:02}:{minute:02}:{second:02}", days + 1);
        }
        year += month / 12;
        month = month % 12 + 1;
        days -= length;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_time_stamp_follows_the_calendar() {
        for (seconds, text) in [
            (0, "1970-01-01T00:00:00"),
            (951_868_799, "2000-02-29T23:59:59"),
            (1_735_649_655, "2024-12-31T12:54:15"),
            (4_107_542_400, "2100-03-01T00:00:00"),
        ] {
            assert_eq!(super::time_stamp(seconds), text);
        }
    }
}
