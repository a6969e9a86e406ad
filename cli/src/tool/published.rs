//! `express schemas` and `express fetch`, which list and download the published schemas.

use std::path::PathBuf;
use std::process::ExitCode;

use express_parser::tools::single_line;
use express_schemas::{Entry, Fetched};

use crate::failure::{Failure, tell};
use crate::interrupt::cleaning_up;
use crate::library::Library;
use crate::output::{Outcome, print};

pub fn list(library: &Library) -> Outcome {
    let entries = &library.catalog()?.entries;
    let width =
        |part: fn(&Entry) -> &str| entries.iter().map(|it| part(it).len()).max().unwrap_or(0);
    let names = width(|it| &it.name);
    let titles = width(Entry::title);
    let row = |entry: &Entry| {
        let is_built_in = library.built_in.iter().any(|it| it.name == entry.name);
        let state = match (is_built_in, library.text_of(entry)) {
            (true, Ok(Some(text))) if entry.fingerprint.is_some() => {
                format!("built in; its text is {}", text.source.name())
            }
            (true, _) => "built in".to_owned(),
            (false, Ok(Some(text))) => format!("available: {}", text.source.name()),
            (false, Ok(None)) => format!("absent: `express fetch {}`", entry.name),
            (false, Err(failure)) => format!("absent: {}", failure.text()),
        };
        single_line(&format!("{:names$}  {:titles$}  {state}", entry.name, entry.title())) + "\n"
    };
    print(&entries.iter().map(row).collect::<String>())
}

pub fn fetch(names: &[PathBuf], library: &Library) -> Outcome {
    let mut entries: Vec<&Entry> = Vec::new();
    for name in names {
        match name.to_str() {
            Some("all") => entries
                .extend(library.catalog()?.entries.iter().filter(|it| it.fingerprint.is_some())),
            other => {
                let named = library.catalog()?.entry(other.unwrap_or_default());
                let unknown = || format!("{} is not the name of a schema", name.display());
                entries.push(named.map_or_else(
                    || Ok::<_, Failure>(library.entry(name)?.ok_or_else(unknown)?),
                    Ok,
                )?);
            }
        }
    }
    let folder = express_schemas::cache_folder()
        .ok_or("there is no cache folder; set EXPRESS_CACHE".to_owned())?;
    let mut status = ExitCode::SUCCESS;
    for entry in entries {
        if entry.fingerprint.is_none() {
            tell(&format!(
                "{} is not a published schema, so there is nothing to fetch",
                entry.name
            ));
            continue;
        }
        let path = folder.join(&entry.file);
        match cleaning_up(&path, || express_schemas::fetch(entry, &folder)) {
            Ok(fetched) => {
                let verb = match fetched {
                    Fetched::Downloaded => "fetched",
                    Fetched::AlreadyThere => "is already there",
                };
                print(&format!("{} {verb}: {}\n", entry.name, path.display()))?;
            }
            Err(why) => status = Failure::from(why).report(),
        }
    }
    Ok(status)
}
