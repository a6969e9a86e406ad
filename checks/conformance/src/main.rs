//! The checks that call the project's libraries on the corpus. `cargo xtask check` runs them, and
//! `cargo xtask check --list` says what each one shows.

mod authoring;
mod changes;
mod corpus;
mod descriptions;
mod editing;
mod files;
mod migration;
mod packs;
mod schemas;
mod step;
mod transactions;
mod xml;

use anyhow::{Context, Result, bail};

use corpus::Corpus;

/// A check that passes returns a summary of what it covered, such as the number of files.
type Check = fn(&Corpus) -> Result<String>;

const CHECKS: &[(&str, Check)] = &[
    ("descriptions/addresses", descriptions::addresses),
    ("descriptions/pages", descriptions::pages),
    ("descriptions/tags", descriptions::tags),
    ("diff/ifc", changes::agree),
    ("editing/layout", editing::kept_layout),
    ("editing/removal", editing::removal),
    ("ifc/engines", files::engines),
    ("ifc/owners", files::owners),
    ("ifc/rules", schemas::ifc_rules),
    ("ifc/threads", files::threads),
    ("migration/there-and-back", migration::there_and_back),
    ("pack/engines", packs::engines),
    ("part21/cases", files::cases),
    ("part21/odd", files::odd),
    ("part21/round-trips", files::round_trips),
    ("schemas/bindings", authoring::published_bindings),
    ("schemas/formatting", authoring::formatting),
    ("schemas/long-forms", authoring::long_forms),
    ("schemas/mistakes", authoring::mistakes),
    ("schemas/modules", schemas::modular),
    ("schemas/printing", schemas::round_trips),
    ("schemas/short-forms", authoring::short_form_findings),
    ("schemas/warnings", authoring::warnings),
    ("step/files", step::files),
    ("step/layouts", step::layouts),
    ("transactions/ifc", transactions::ifc),
    ("transactions/step", transactions::step),
    ("xml/reading", xml::models),
    ("xml/round-trips", xml::round_trips),
    ("xml/twins", xml::twins),
];

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments[..] {
        [flag] if flag == "--list" => CHECKS.iter().for_each(|(name, _)| println!("{name}")),
        [wanted, folder, express] => {
            let found = CHECKS.iter().find(|(name, _)| name == wanted);
            let (_, check) =
                found.with_context(|| format!("there is no check named `{wanted}`"))?;
            println!("{}", check(&Corpus { folder: folder.into(), express: express.into() })?);
        }
        _ => bail!("usage: express-conformance --list | CHECK CORPUS EXPRESS"),
    }
    Ok(())
}
