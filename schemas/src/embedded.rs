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
    "manifest.toml",
    "step/headers.toml",
    "step/known-defects.toml",
    "step/management.waivers",
];

/// The text of a file, by its path within `schemas/`.
pub fn embedded(path: &str) -> Option<&'static str> {
    FILES.iter().find(|(own, _)| *own == path).map(|(_, text)| *text)
}
