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

/// The shipped mappings: the names of the two schemas in the manifest, the path, and the text.
pub fn migrations()
-> impl Iterator<Item = ((&'static str, &'static str), &'static str, &'static str)> {
    FILES.iter().filter_map(|&(path, text)| {
        Some((
            path.split_once("/migrations/")?.1.strip_suffix(".toml")?.split_once("-to-")?,
            path,
            text,
        ))
    })
}
