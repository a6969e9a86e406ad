//! The files of this folder, as part of the program.

macro_rules! files {
    ($($path:literal),* $(,)?) => {
        pub(crate) const FILES: &[(&str, &str)] = &[$(($path, include_str!(concat!("../", $path)))),*];
    };
}

files![
    "fp_nests.exp",
    "ifc/headers.toml",
    "ifc/identifiers.toml",
    "ifc/known-defects.toml",
    "ifc/migrations/ifc2x3-to-ifc4.toml",
    "ifc/migrations/ifc4-to-ifc2x3.toml",
    "ifc/migrations/ifc4-to-ifc4x3.toml",
    "ifc/migrations/ifc4x3-to-ifc4.toml",
    "ifc/notes.toml",
    "ifc/owners.toml",
    "ifc/xml.toml",
    "manifest.toml",
    "step/headers.toml",
    "step/known-defects.toml",
    "step/management.waivers",
    "step/notes.toml",
    "step/owners.toml",
];

/// The text of a file, by its path within `schemas/`.
pub fn embedded(path: &str) -> Option<&'static str> {
    FILES.iter().find(|(own, _)| *own == path).map(|(_, text)| *text)
}

/// A mapping file that ships with the program.
#[derive(Clone, Copy)]
pub struct ShippedMapping {
    /// The old schema's name in the manifest.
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

/// The fewest shipped mappings that lead from one schema to another, by their names in the manifest.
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

/// The text of `FAMILY/NAME.waivers`, for `FAMILY-NAME`.
pub fn shipped_waivers(name: &str) -> Option<&'static str> {
    embedded(&format!("{}.waivers", name.replacen('-', "/", 1)))
}
