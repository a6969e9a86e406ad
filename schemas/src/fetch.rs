//! Downloads a published schema.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use express_parser::Source;
use ureq::tls::{RootCerts, TlsConfig};

use crate::manifest::Entry;

const MOST_BYTES: u64 = 64 << 20;

/// Puts the schema in `folder`, unless it is there. Gives its path, and whether it was downloaded.
///
/// The addresses are tried in turn, through the proxy that the environment names.
pub fn fetch(entry: &Entry, folder: &Path) -> Result<(PathBuf, bool), String> {
    let path = folder.join(&entry.file);
    if Source::read(&path).is_ok_and(|source| entry.verify(&source).is_ok()) {
        return Ok((path, false));
    }
    let mut failures = String::new();
    for address in &entry.addresses {
        match download(entry, address) {
            Ok(bytes) => {
                store(folder, &path, &bytes)
                    .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
                return Ok((path, true));
            }
            Err(why) => failures += &format!("{address}: {why}; "),
        }
    }
    Err(format!(
        "cannot fetch {}: {failures}get it with a browser and save it as {}",
        entry.name,
        path.display()
    ))
}

fn download(entry: &Entry, address: &str) -> Result<Vec<u8>, String> {
    // The system's roots, since a company's proxy brings its own.
    let tls = TlsConfig::builder().root_certs(RootCerts::PlatformVerifier).build();
    let settings = ureq::Agent::config_builder()
        .tls_config(tls)
        .timeout_connect(Some(Duration::from_secs(20)))
        .timeout_global(Some(Duration::from_secs(180)));
    let response = settings.build().new_agent().get(address).call();
    let body =
        response.and_then(|it| it.into_body().into_with_config().limit(MOST_BYTES).read_to_vec());
    let bytes = body.map_err(|error| error.to_string())?;
    entry.verify(&Source::from_bytes(address, &bytes)).map(|()| bytes)
}

/// Writes beside `path` and renames, so that no partial file is ever there.
fn store(folder: &Path, path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new().make_in(folder, |it| std::fs::File::create_new(it))?;
    file.write_all(bytes)?;
    file.persist(path).map(drop).map_err(|error| error.error)
}
