//! Embeds the data files of `schemas/` in the program, and looks them up.

use express_lower::pack::{self, Pack};
use express_parser::tools::general_error;
use express_parser::{Error, Source};

macro_rules! files {
    ($($path:literal),* $(,)?) => {
        pub(crate) const FILES: &[(&str, &str)] = &[$(($path, include_str!(concat!("../", $path)))),*];
    };
}

files![
    "fp_nests.exp",
    "ifc/addresses.toml",
    "ifc/buildingsmart/alignment_layouts.exp",
    "ifc/buildingsmart/alignment_shapes.exp",
    "ifc/buildingsmart/common.exp",
    "ifc/buildingsmart/curves.exp",
    "ifc/buildingsmart/georeferencing.exp",
    "ifc/buildingsmart/objects.exp",
    "ifc/buildingsmart/pack.toml",
    "ifc/buildingsmart/project.exp",
    "ifc/buildingsmart/releases.exp",
    "ifc/buildingsmart/representations.exp",
    "ifc/buildingsmart/shells.exp",
    "ifc/buildingsmart/spatial.exp",
    "ifc/front-pages.toml",
    "ifc/headers.toml",
    "ifc/identifiers.toml",
    "ifc/known-defects.toml",
    "ifc/migrations/ifc2x3-to-ifc4.toml",
    "ifc/migrations/ifc4-to-ifc2x3.toml",
    "ifc/migrations/ifc4-to-ifc4x3.toml",
    "ifc/migrations/ifc4x3-to-ifc4.toml",
    "ifc/notes.toml",
    "ifc/owners.toml",
    "ifc/summaries.toml",
    "ifc/xml.toml",
    "manifest.toml",
    "step/front-pages.toml",
    "step/headers.toml",
    "step/known-defects.toml",
    "step/management.waivers",
    "step/notes.toml",
    "step/owners.toml",
    "step/summaries.toml",
];

/// Returns the text of an embedded file, given its path relative to `schemas/`.
pub fn embedded(path: &str) -> Option<&'static str> {
    FILES.iter().find(|(own, _)| *own == path).map(|(_, text)| *text)
}

/// A mapping file that ships with the program. It describes how to migrate a model from one schema
/// to another.
#[derive(Clone, Copy)]
pub struct ShippedMapping {
    /// The short name of the schema that the mapping migrates from, such as `ifc2x3`.
    pub from: &'static str,
    pub to: &'static str,
    pub path: &'static str,
    pub text: &'static str,
}

pub fn migrations() -> impl Iterator<Item = ShippedMapping> {
    FILES.iter().filter_map(|&(path, text)| {
        let name = path.split_once("/migrations/")?.1.strip_suffix(".toml")?;
        let (from, to) = name.split_once("-to-")?;
        Some(ShippedMapping { from, to, path, text })
    })
}

/// Returns the shortest chain of shipped mappings between two schemas, given their short names.
pub fn migration_route(from: &str, to: &str) -> Option<Vec<ShippedMapping>> {
    let mut routes = std::collections::VecDeque::from([Vec::<ShippedMapping>::new()]);
    while let Some(route) = routes.pop_front() {
        let end = route.last().map_or(from, |it| it.to);
        if end == to {
            return Some(route);
        }
        let onward = migrations()
            .filter(|step| step.from == end && route.iter().all(|it| it.from != step.to));
        routes.extend(onward.map(|step| [&route[..], &[step]].concat()));
    }
    None
}

/// Returns the text of a waiver file (a list of accepted findings) that ships with the program. The
/// first `-` in `name` separates the folder from the file, so `step-management` means
/// `step/management.waivers`.
pub fn shipped_waivers(name: &str) -> Option<&'static str> {
    embedded(&format!("{}.waivers", name.replacen('-', "/", 1)))
}

/// Loads the built-in rule pack `name`, or returns `None` if there is none. Its files are embedded
/// from the folder `FAMILY/NAME/`, where `FAMILY` is a group of schemas such as `ifc`.
pub fn shipped_pack(name: &str) -> Option<Result<Pack, Error>> {
    let folders = FILES.iter().filter_map(|(path, _)| path.strip_suffix(pack::MANIFEST));
    let folder = { folders }.find(|it| it.split('/').nth(1) == Some(name))?;
    let read = |file: &str| {
        let path = format!("{folder}{file}");
        let text = embedded(&path).ok_or_else(|| general_error(format!("{path} does not ship")))?;
        Ok(Source::new(path, text))
    };
    Some(Pack::from_files(&read))
}
