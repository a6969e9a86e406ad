//! Parses a project file (`express.toml`) into one entry for each `[[generate]]` table, and reports
//! mistakes in the file.

use std::ops::Range;
use std::path::{Path, PathBuf};

use express_parser::tools::{schema_files_in, suggestion};
use express_parser::{Code, Source, ToolError as Error};

use super::entry::{Entry, Settings};
use super::table::{Field, Text, error, fields};
use crate::builder::Builder;
use crate::files::normalised;
use crate::inputs::Input;
use crate::options::ReusedCrate;
use crate::package::CrateSettings;
use crate::places::Places;

const TOP_KEYS: &str = "version search allow strict generate";
const ENTRY_KEYS: &str = "schema versions mapping reuse_crates layouts_of out crate outline xsd baseline search allow strict project_rules pack knowledge descriptions \
    alias known_defect other_layout keep keep_used_in keep_all_rules placeholders trim_selects rules \
    structure_only rename derive type_attribute quote_schema notice name command workspace_lints copy";
/// The keys that a `[[generate]]` table may have only if it also has the key `crate`.
const CRATE_KEYS: [&str; 5] = ["reuse_crates", "name", "command", "workspace_lints", "copy"];
/// The keys that describe one schema, and so cannot be combined with `versions`.
const SINGLE_SCHEMA_KEYS: [&str; 10] = [
    "schema",
    "project_rules",
    "pack",
    "alias",
    "other_layout",
    "layouts_of",
    "xsd",
    "outline",
    "baseline",
    "command",
];

/// Returns the settings at the top of a project file, and its entries. `root` is the file's folder.
pub(super) fn parse(source: &Source, root: &Path) -> Result<(Settings, Vec<Entry>), Error> {
    let document = toml::de::DeTable::parse(source.text())
        .map_err(|it| error(source, &it.span().unwrap_or_default(), it.message()))?;
    let top = fields(source, document.get_ref());
    let mut reader = Reader { source, root, places: Vec::new(), outputs: Vec::new() };
    let mut shared = Settings::default();
    let mut tables = Vec::new();
    // Check `version` first. A file in a later format may have unknown keys, and the error should
    // then be about the version.
    let version = top.iter().find(|it| it.name() == "version");
    if let Some(field) = version.filter(|it| !it.is_number("1")) {
        return Err(field.must_be("1, the only version that this release of express reads"));
    }
    for field in &top {
        match field.name() {
            "version" => {}
            "generate" => tables = field.tables()?,
            "search" | "allow" | "strict" => reader.read_setting(field, &mut shared)?,
            name if ENTRY_KEYS.split(' ').any(|it| it == name) => {
                return Err(field.error(format!(
                    "`{name}` belongs in an entry; put it below a line `[[generate]]`"
                )));
            }
            _ => return Err(field.unknown(TOP_KEYS)),
        }
    }
    if version.is_none() {
        return Err(error(
            source,
            &(0..0),
            "the project file has no version; add `version = 1` as its first line",
        ));
    }
    let entries = tables.iter().map(|it| reader.entry(&it.bytes, &it.fields, &shared));
    let mut entries: Vec<Entry> = entries.collect::<Result<_, _>>()?;
    find_reused_crates(&mut entries);
    Ok((shared, entries))
}

struct Reader<'a> {
    source: &'a Source,
    root: &'a Path,
    /// The text of each setting in the `[[generate]]` table being read, with its byte range in the
    /// project file.
    places: Vec<(String, Range<usize>)>,
    /// The absolute output paths of the `[[generate]]` tables that have been read so far.
    outputs: Vec<PathBuf>,
}

impl Reader<'_> {
    /// Returns the string, and remembers its byte range in the project file. An error that is found
    /// later, while compiling, can then point at it.
    fn noted(&mut self, Text { text, bytes }: Text) -> String {
        self.places.push((text.clone(), bytes));
        text
    }

    fn names(&mut self, field: &Field) -> Result<Vec<String>, Error> {
        Ok(field.texts()?.into_iter().map(|it| self.noted(it)).collect())
    }

    /// Resolves the path `written` relative to the project's folder. Fails if no file or folder
    /// exists there.
    fn input(&self, written: &Text) -> Result<PathBuf, Error> {
        let path = self.root.join(&written.text);
        if path.exists() {
            return Ok(path);
        }
        let siblings =
            normalised(&path.with_file_name("")).read_dir().into_iter().flatten().flatten();
        let names: Vec<String> =
            siblings.map(|it| it.file_name().to_string_lossy().into()).collect();
        let own = path.file_name().unwrap_or_default().to_string_lossy();
        let advice = match suggestion(&own, names.iter().map(String::as_str)) {
            none if none.is_empty() => "; paths are relative to the project file".to_owned(),
            similar => similar,
        };
        Err(error(self.source, &written.bytes, format!("{} does not exist{advice}", written.text)))
    }

    fn inputs(&self, field: &Field) -> Result<Vec<PathBuf>, Error> {
        field.texts()?.iter().map(|it| self.input(it)).collect()
    }

    fn output(&mut self, field: &Field) -> Result<PathBuf, Error> {
        let Text { text, bytes } = field.text()?;
        let path = self.root.join(&text);
        if self.outputs.contains(&normalised(&path)) {
            let message = format!("{text} is given for two outputs; choose a name for each");
            return Err(error(self.source, &bytes, message));
        }
        if field.name() != "crate" && normalised(&path).is_dir() {
            return Err(field.must_be("the name of a file, and not of a folder"));
        }
        self.outputs.push(normalised(&path));
        Ok(path)
    }

    fn read_setting(&self, field: &Field, settings: &mut Settings) -> Result<(), Error> {
        match field.name() {
            "search" => settings.search.extend(self.inputs(field)?),
            "strict" => settings.strict = field.flag()?,
            _ => {
                for Text { text, bytes } in field.texts()? {
                    let code = Code::warning_named(&text);
                    settings.allow.push(code.map_err(|it| error(self.source, &bytes, it))?);
                }
            }
        }
        Ok(())
    }

    /// Reads one `[[generate]]` table. `header` is the byte range of the text `[[generate]]` in the
    /// project file.
    fn entry(
        &mut self,
        header: &Range<usize>,
        fields: &[Field],
        shared: &Settings,
    ) -> Result<Entry, Error> {
        let mut entry = Entry { settings: shared.clone(), ..Entry::default() };
        let mut builder = Builder::new();
        let mut package = CrateSettings::default();
        for field in fields {
            match field.name() {
                "schema" => {
                    for schema in field.texts()? {
                        builder.inputs.push(self.add_schema(schema, &mut entry)?);
                    }
                }
                "versions" => {
                    for schema in field.texts()? {
                        builder.versions.push(self.add_schema(schema, &mut entry)?);
                    }
                }
                "layouts_of" => {
                    // These schemas are only read, so `check` and `fmt` do not work on them.
                    let mut older = Entry::default();
                    for schema in field.texts()? {
                        builder.older_editions.push(self.add_schema(schema, &mut older)?);
                    }
                    entry.older_editions = older.schemas;
                }
                "reuse_crates" => entry.reuses_crates = field.flag()?,
                "search" | "allow" | "strict" => self.read_setting(field, &mut entry.settings)?,
                "project_rules" => entry.rule_files = self.inputs(field)?,
                "baseline" => entry.baseline = Some(self.root.join(field.text()?.text)),
                "out" => entry.out = Some(self.output(field)?),
                "outline" => entry.outline = Some(self.output(field)?),
                "xsd" => entry.xsd = Some(self.output(field)?),
                "crate" => package.folder = self.output(field)?,
                "name" => package.name = field.text()?.text,
                "command" => package.has_command = field.flag()?,
                "workspace_lints" => package.has_workspace_lints = field.flag()?,
                "copy" => entry.copies = self.inputs(field)?,
                _ => builder = self.call_method(field, builder)?,
            }
        }
        if entry.schemas.is_empty() {
            let message =
                "this entry has no schema; add a line such as `schema = \"plumbing.exp\"`";
            return Err(error(self.source, header, message));
        }
        let field = |name: &str| fields.iter().find(|it| it.name() == name);
        let (dependent, why) = match field("versions") {
            Some(_) => (
                &SINGLE_SCHEMA_KEYS[..],
                "cannot be combined with `versions`; put it in an entry for one version",
            ),
            None => (
                &["mapping", "reuse_crates"][..],
                "only applies to `versions`; remove it, or list the versions",
            ),
        };
        if let Some(key) = dependent.iter().copied().find_map(field) {
            return Err(key.error(format!("`{}` {why}", key.name())));
        }
        if let Some(baseline) = field("baseline") {
            let own = entry.baseline.as_deref().map(normalised);
            if entry.schemas.len() > 1 {
                return Err(baseline.error("a baseline can only be compared with one schema; write a schema that imports the others"));
            } else if own == entry.outline.as_deref().map(normalised) {
                return Err(baseline.error("`express gen` rewrites the `outline`, so it cannot be the baseline; choose another file"));
            }
        }
        match (field("crate"), CRATE_KEYS.into_iter().find_map(field)) {
            (Some(_), _) if let Some(out) = field("out") => {
                return Err(out
                    .error("an entry writes either one file or a crate; remove `out` or `crate`"));
            }
            (Some(folder), _) => {
                entry.package = Some(named(package, field("name").unwrap_or(folder))?)
            }
            (None, Some(key)) => {
                return Err(key.error(format!(
                    "`{}` only applies to a crate; remove it, or add `crate`",
                    key.name()
                )));
            }
            (None, None) => {}
        }
        let Settings { search, allow, strict } = entry.settings.clone();
        builder = search.into_iter().fold(builder.strict(strict), Builder::search);
        builder = allow.into_iter().fold(builder, Builder::allow);
        builder = entry.rule_files.iter().fold(builder, Builder::project_rules);
        builder.home = self.root.to_owned();
        builder.options.places = Places {
            source: Some(self.source.clone()),
            settings: std::mem::take(&mut self.places),
        };
        Ok(Entry { builder, ..entry })
    }

    /// Adds `schema` to the entry as a file path. If it is a bare name and no such file exists, it
    /// is added as the name of a published schema, such as IFC4.
    fn add_schema(&mut self, schema: Text, entry: &mut Entry) -> Result<Input, Error> {
        if let Input::File(_) = Input::named(Path::new(&schema.text), self.root) {
            let path = self.input(&schema)?;
            if path.is_dir() {
                let example =
                    schema_files_in(&path).first().map(|it| format!(", such as {}", it.display()));
                let message = format!(
                    "{} is a folder; name a schema file{}",
                    schema.text,
                    example.unwrap_or_default()
                );
                return Err(error(self.source, &schema.bytes, message));
            }
            entry.schemas.push(path.clone());
            entry.files.push(path.clone());
            return Ok(Input::File(path));
        }
        entry.schemas.push(schema.text.clone().into());
        Ok(Input::Published(self.noted(schema)))
    }

    /// Applies one setting to `builder`, by calling the method that has the same name as the key.
    /// For example, `keep = […]` calls `Builder::keep`.
    fn call_method(&mut self, field: &Field, mut builder: Builder) -> Result<Builder, Error> {
        Ok(match field.name() {
            "keep" => builder.keep(self.names(field)?),
            "keep_used_in" => builder.keep_used_in(self.inputs(field)?),
            "keep_all_rules" => builder.keep_all_rules(field.flag()?),
            "placeholders" => builder.placeholders(field.flag()?),
            "trim_selects" => builder.trim_selects(field.flag()?),
            "rules" => builder.rules(field.flag().map_err(|_| {
                field.must_be("true or false; to add files of your own rules, use `project_rules`")
            })?),
            "structure_only" => builder.structure_only(field.flag()?),
            "quote_schema" => builder.quote_schema(field.flag()?),
            "notice" => builder.notice(field.text()?.text),
            "alias" => self.names(field)?.into_iter().fold(builder, Builder::alias),
            "knowledge" => self.inputs(field)?.into_iter().fold(builder, Builder::knowledge),
            "mapping" => self.inputs(field)?.into_iter().fold(builder, Builder::mapping),
            "descriptions" => self.inputs(field)?.into_iter().fold(builder, Builder::descriptions),
            "pack" => {
                for pack in field.texts()? {
                    let is_shipped = !self.root.join(&pack.text).exists()
                        && express_schemas::shipped_pack(&pack.text).is_some();
                    builder = builder.pack(if is_shipped {
                        pack.text.into()
                    } else {
                        self.input(&pack)?
                    });
                }
                builder
            }
            "rename" => {
                for pair in field.pairs("pnt = \"Point\"")? {
                    builder =
                        builder.rename(self.noted(pair.key.clone()), self.noted(pair.text()?));
                }
                builder
            }
            "known_defect" => {
                for pair in field.pairs("\"pipe.thin_wall\" = \"it refuses a solid rod\"")? {
                    builder = builder.known_defect(pair.name(), pair.text()?.text);
                }
                builder
            }
            "derive" => {
                for pair in field.pairs("medium = \"serde::Serialize\"")? {
                    let traits = self.names(&pair)?.join(", ");
                    builder = builder.derive(self.noted(pair.key), &traits);
                }
                builder
            }
            "type_attribute" => {
                for pair in field.pairs("pipe = \"#[must_use]\"")? {
                    let attributes = self.names(&pair)?.join("\n");
                    builder = builder.type_attribute(self.noted(pair.key), attributes);
                }
                builder
            }
            "other_layout" => {
                for table in field.tables()? {
                    builder = self.add_layout(&table.bytes, &table.fields, builder)?;
                }
                builder
            }
            "file" | "published" | "text" | "source" => {
                return Err(field.error("in a project file, write `schema`, with a file or the name of a published schema"));
            }
            "out_dir" | "out_file" => {
                return Err(field.error(
                    "in a project file, write `out`, with the whole path of the Rust file",
                ));
            }
            _ => return Err(field.unknown(ENTRY_KEYS)),
        })
    }

    fn add_layout(
        &mut self,
        table: &Range<usize>,
        keys: &[Field],
        builder: Builder,
    ) -> Result<Builder, Error> {
        let (mut headers, mut entities) = (Vec::new(), Vec::new());
        for key in keys {
            match key.name() {
                "headers" => headers = self.names(key)?,
                "entities" => entities = self.names(key)?,
                _ => return Err(key.unknown("headers entities")),
            }
        }
        if headers.is_empty() || entities.is_empty() {
            return Err(error(
                self.source,
                table,
                "an `other_layout` needs both `headers` and `entities`",
            ));
        }
        Ok(builder.other_layout(headers, entities))
    }
}

/// For each version in an entry with `reuse_crates = true`, looks for another entry that generates
/// a crate of just that schema, with all its rules and no others.
fn find_reused_crates(entries: &mut [Entry]) {
    let crate_of = |schema: &PathBuf| {
        entries.iter().find_map(|other| {
            let options = &other.builder.options;
            let has_the_rules = !options.without_rules
                && !options.structure_only
                && !options.is_trimmed()
                && other.rule_files.is_empty();
            let is_wanted =
                has_the_rules && !other.has_versions() && other.schemas == [schema.clone()];
            let CrateSettings { name, folder, .. } = other.package.clone().filter(|_| is_wanted)?;
            Some(ReusedCrate { name, folder })
        })
    };
    let reused = |entry: &Entry| {
        entry.schemas.iter().filter(|_| entry.reuses_crates).map(crate_of).collect()
    };
    let all: Vec<Vec<_>> = entries.iter().map(reused).collect();
    entries.iter_mut().zip(all).for_each(|(entry, crates)| entry.builder.reused_crates = crates);
}

/// If the crate has no name yet, names it after its folder. Then checks that the name is valid. An
/// error points at `field`, the key that the name came from.
fn named(mut package: CrateSettings, field: &Field) -> Result<CrateSettings, Error> {
    if package.name.is_empty() {
        package.name =
            normalised(&package.folder).file_name().unwrap_or_default().to_string_lossy().into();
    }
    let name = &package.name;
    let is_identifier = syn::parse_str::<syn::Ident>(&name.replace('-', "_")).is_ok();
    if !is_identifier || ["express-runtime", "express-cli"].contains(&name.as_str()) {
        return Err(field.error(format!(
            "a crate cannot be called `{name}`; choose another name with the key `name`"
        )));
    }
    Ok(package)
}
