//! Reads and edits the models of random histories through their common types. A *history* is several
//! versions of a schema, with multiple inheritance, and with mappings that rename and convert. Its
//! generator knows what each value means, so it can say what each accessor must return.
//!
//! To try other histories, set `EXPRESS_HISTORIES` to a range of seeds, such as `100..200`.

use std::collections::{BTreeMap, HashMap};

use express_random::history::{History, Meaning, Record, Value, Version, history};
use express_runtime::{Entity, Model, Result, Schema};

/// Sets an attribute of the instance `#to` in the first model to the value that the instance `#from`
/// has in the second model.
type Setter<S> = fn(&mut Model<S>, u64, &Model<S>, u64) -> Result<()>;

/// One accessor of the common types.
struct Accessor<S> {
    /// The Rust name of the entity, such as `Part3`.
    entity: &'static str,
    method: &'static str,
    /// Returns the `Debug` text of the accessor's result for an instance, or `None` if the instance is of
    /// another entity.
    read: fn(&Model<S>, u64) -> Option<String>,
    /// `None` for an attribute that is derived or inverse in all versions.
    set: Option<Setter<S>>,
}

/// Declares the test for one history. The build script writes the calls.
macro_rules! history {
    ($name:ident, $seed:literal, $path:literal, $($entity:ident.$method:ident $(= $constant:ident)?;)*) => {
        mod $name {
            include!($path);
        }

        #[test]
        fn $name() {
            let accessors = [$(Accessor::<$name::Schema> {
                entity: stringify!($entity),
                method: stringify!($method),
                read: |model, id| {
                    Some(format!("{:?}", model.find::<$name::$entity>(id).ok()?.$method()))
                },
                set: setter!($name::$entity, $method $(, $constant)?),
            }),*];
            judge(&history($seed), &accessors, $path);
        }
    };
}

macro_rules! setter {
    ($entity:ty, $method:ident) => {
        None
    };
    ($entity:ty, $method:ident, $constant:ident) => {
        Some(|target, to, source, from| {
            let to = Entity::handle(&source.find::<$entity>(to)?);
            target.set(to, <$entity>::$constant, source.find::<$entity>(from)?.$method()?)
        })
    };
}

include!(concat!(env!("OUT_DIR"), "/histories.rs"));

/// What one accessor returns for one instance.
struct Reading {
    entity: &'static str,
    method: &'static str,
    /// The parts of the value, as in [`Value::parts`]. It is the error's text if the accessor failed.
    parts: std::result::Result<Vec<String>, String>,
}

/// An instance, with the result of every accessor that applies to it.
struct Observed<'a> {
    version: &'a Version,
    id: u64,
    record: &'a Record,
    readings: Vec<Reading>,
}

/// One attempt to set an attribute of an instance to the value that its twin has. The twin is the other
/// instance of the same entities.
struct Edit {
    accessor: String,
    result: Result<()>,
    /// The values in the records: of the instance before and after the edit, and of its twin.
    before: Vec<String>,
    after: Vec<String>,
    twin: Vec<String>,
    /// Whether the accessor now returns the twin's value.
    is_read_back: bool,
}

/// Returns the references, and the runs of at least four digits, in the `Debug` text of a value.
fn parts(text: &str) -> Vec<String> {
    let words = text.split(|it: char| !it.is_ascii_digit() && it != '#');
    words.filter(|it| it.starts_with('#') || it.len() >= 4).map(str::to_owned).collect()
}

/// Returns the Rust name of an entity: `Part3` for `part_3`.
fn rust_name(entity: &str) -> String {
    entity.replace("part_", "Part")
}

impl Reading {
    fn is_inverse(&self) -> bool {
        self.method.starts_with("uses_")
    }

    fn returns(&self, value: &Value) -> bool {
        self.parts.as_ref() == Ok(&value.parts)
    }
}

impl Observed<'_> {
    fn reading(&self, entity: &str, method: &str) -> Option<&Reading> {
        let entity = rust_name(entity);
        self.readings.iter().find(|it| it.entity == entity && it.method == method)
    }

    fn place(&self) -> String {
        format!("{} {}", self.version.name, self.record.text)
    }
}

/// Panics with a list of all that the common types get wrong. `path` is the file with their code.
fn judge<S: Schema>(history: &History, accessors: &[Accessor<S>], path: &str) {
    let mut problems = Vec::new();
    let mut all = Vec::new();
    for version in &history.versions {
        let model = Model::<S>::parse(version.file()).unwrap();
        let report = model.validate();
        assert!(report.findings().is_empty(), "{path}, {}: {report}", version.name);
        for (id, record) in (1..).zip(&version.records) {
            let read = |accessor: &Accessor<S>| {
                let text = (accessor.read)(&model, id)?;
                let parts = if text.starts_with("Err(") { Err(text) } else { Ok(parts(&text)) };
                Some(Reading { entity: accessor.entity, method: accessor.method, parts })
            };
            let readings = accessors.iter().filter_map(read).collect();
            let observed = Observed { version, id, record, readings };
            let edits = accessors.iter().filter_map(|it| edit(&model, id, it));
            let found = check_values(history, &observed).into_iter();
            let found = found.chain(edits.filter_map(|it| check_edit(record, &it)));
            problems.extend(found.map(|it| format!("{}: {it}", observed.place())));
            all.push(observed);
        }
    }
    problems.extend(check_meanings(&all));
    problems.extend(check_inverses(history, &all));
    assert!(problems.is_empty(), "in the files beside {path}:\n{}", problems.join("\n"));
}

/// Checks that some accessor returns each value of an instance, and that a value which the newest version
/// still has is returned under its newest name.
fn check_values(history: &History, observed: &Observed) -> Vec<String> {
    let Observed { record, readings, .. } = observed;
    let mut problems = Vec::new();
    for value in record.values.iter().filter(|it| !it.parts.is_empty()) {
        // A complex instance may have no accessor for a value that is converted for one of its entities.
        // An accessor must then fail, and say how to read the value by name.
        let hint = format!("use `attribute(\"{}\")` instead", value.name);
        let is_reported = |it: &Reading| {
            record.is_complex
                && value.meaning.converted_in.is_some()
                && it.parts.as_ref().is_err_and(|error| error.contains(&hint))
        };
        if !readings.iter().any(|it| !it.is_inverse() && it.returns(value) || is_reported(it)) {
            problems.push(format!("no accessor returns {value:?}"));
        }
    }
    for Reading { entity, method, parts } in readings {
        // A complex instance has no value for an attribute that only one of its entities converts.
        let is_expected = |error: &str| record.is_complex && error.contains("another meaning");
        if let Err(error) = parts
            && !is_expected(error)
        {
            problems.push(format!("{entity}::{method} fails: {error}"));
        }
    }
    for attribute in &history.attributes {
        let (entity, name) = (&attribute.entity, &attribute.name);
        let mut values = record.values.iter().filter(|it| it.meaning == attribute.meaning);
        match observed.reading(entity, name) {
            None if record.entities.contains(entity) => {
                problems.push(format!("it has no {entity}.{name}"))
            }
            Some(reading)
                if values.clone().any(|it| it.is_kept) && !values.any(|it| reading.returns(it)) =>
            {
                problems.push(format!("{entity}.{name} is {:?}", reading.parts))
            }
            _ => {}
        }
    }
    problems
}

/// Checks that all values which one accessor returns, in all versions, have the same meaning.
fn check_meanings(all: &[Observed]) -> Vec<String> {
    let mut problems = BTreeMap::new();
    // For each accessor, the meanings that fit all values which it has returned so far.
    let mut possible = HashMap::<_, Vec<Meaning>>::new();
    for observed in all {
        let has_value = |it: &&Reading| it.parts.as_ref().is_ok_and(|it| !it.is_empty());
        for reading in observed.readings.iter().filter(has_value).filter(|it| !it.is_inverse()) {
            let Reading { entity, method, parts } = reading;
            let values = observed.record.values.iter().filter(|it| reading.returns(it));
            let fitting: Vec<Meaning> = values.map(|it| it.meaning).collect();
            let meanings = possible.entry((entity, method)).or_insert_with(|| fitting.clone());
            if meanings.iter().any(|it| fitting.contains(it)) {
                meanings.retain(|it| fitting.contains(it));
            } else {
                problems.entry((entity, method)).or_insert(format!(
                    "{}: {entity}::{method} is {parts:?}, which means {fitting:?}, but elsewhere it means {meanings:?}",
                    observed.place()
                ));
            }
        }
    }
    problems.into_values().collect()
}

/// Checks that each inverse of the newest version lists the instances whose accessor returns a reference
/// to the instance.
fn check_inverses(history: &History, all: &[Observed]) -> Vec<String> {
    let mut problems = Vec::new();
    for (inverse, target) in
        history.inverses.iter().flat_map(|it| all.iter().map(move |target| (it, target)))
    {
        let Some(reading) = target.reading(&inverse.entity, &inverse.name) else { continue };
        let refers = |it: &&Observed| {
            let via =
                it.reading(&inverse.referrer, &inverse.via).and_then(|it| it.parts.as_ref().ok());
            it.version.name == target.version.name
                && via.is_some_and(|it| it.contains(&format!("#{}", target.id)))
        };
        let mut expected =
            Vec::from_iter(all.iter().filter(refers).map(|it| format!("#{}", it.id)));
        let mut found = reading.parts.clone().unwrap_or_default();
        expected.sort();
        found.sort();
        if found != expected {
            problems.push(format!(
                "{}: {} is {found:?}, not {expected:?}",
                target.place(),
                inverse.name
            ));
        }
    }
    problems
}

/// Sets the attribute of `accessor` for the instance `id` in a copy of `model`. Returns `None` if the
/// attribute cannot be set, or cannot be read from the twin.
fn edit<S: Schema>(model: &Model<S>, id: u64, accessor: &Accessor<S>) -> Option<Edit> {
    let twin = if id % 2 == 1 { id + 1 } else { id - 1 };
    let wanted = (accessor.read)(model, twin).filter(|it| !it.starts_with("Err("))?;
    let mut copy = model.clone();
    let result = accessor.set?(&mut copy, id, model, twin);
    let values = |model: &Model<S>, id| {
        let instance = model.instance(id).expect("it is in the file");
        instance.values().map(|(_, value)| format!("{value:?}")).collect()
    };
    Some(Edit {
        accessor: format!("{}::{}", accessor.entity, accessor.method),
        result,
        before: values(model, id),
        after: values(&copy, id),
        twin: values(model, twin),
        is_read_back: (accessor.read)(&copy, id) == Some(wanted),
    })
}

/// Checks that an edit changed at most one value of `record`, and stored it as the twin's record has it.
fn check_edit(record: &Record, edit: &Edit) -> Option<String> {
    let Edit { accessor, result, before, after, twin, is_read_back } = edit;
    let changed = Vec::from_iter((0..before.len()).filter(|&it| before[it] != after[it]));
    let is_right = match (result, &changed[..]) {
        (Ok(()), []) => *is_read_back,
        (Ok(()), &[position]) => *is_read_back && after[position] == twin[position],
        (Err(error), []) => {
            error.to_string().contains("derived") && record.values.iter().any(|it| it.is_derived)
        }
        _ => false,
    };
    (!is_right).then(|| {
        format!("setting {accessor} gives {result:?} and {after:?}; its twin has {twin:?}")
    })
}
