//! Downloads a published schema.

use std::io::Write;
use std::path::Path;
use std::time::Duration;

use express_parser::Source;
use ureq::tls::{RootCerts, TlsConfig};

use crate::manifest::Entry;
use crate::proxy::proxy_for;

const MOST_BYTES: u64 = 64 << 20;

/// What [`fetch`] had to do.
pub enum Fetched {
    Downloaded,
    AlreadyThere,
}

/// Downloads the schema into `folder`, unless a copy is already there. A copy is recognised by its
/// fingerprint, a hash of the schema's tokens.
///
/// The entry's URLs are tried in order, through the proxy that the environment names.
pub fn fetch(entry: &Entry, folder: &Path) -> Result<Fetched, String> {
    let path = folder.join(&entry.file);
    if Source::read(&path).is_ok_and(|source| entry.verify(&source).is_ok()) {
        return Ok(Fetched::AlreadyThere);
    }
    let mut failures = String::new();
    for address in &entry.addresses {
        match download(entry, address) {
            Ok(bytes) => {
                store(folder, &path, &bytes)
                    .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
                return Ok(Fetched::Downloaded);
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
    // Trust the operating system's root certificates. A company proxy that intercepts TLS signs
    // with its own root certificate, which is installed there.
    let tls = TlsConfig::builder().root_certs(RootCerts::PlatformVerifier);
    // The `ring` provider builds much faster than rustls's default. It is deprecated because it
    // lacks post-quantum key exchange, which does not matter for downloading a public schema.
    #[allow(deprecated)]
    let provider = rustls::crypto::ring::default_provider();
    let tls = tls.unversioned_rustls_crypto_provider(provider.into()).build();
    let settings = ureq::Agent::config_builder()
        .tls_config(tls)
        .proxy(proxy_for(address, |name| std::env::var(name).ok())?)
        .timeout_connect(Some(Duration::from_secs(20)))
        .timeout_global(Some(Duration::from_secs(180)));
    let response = settings.build().new_agent().get(address).call();
    let body =
        response.and_then(|it| it.into_body().into_with_config().limit(MOST_BYTES).read_to_vec());
    let bytes = body.map_err(|error| error.to_string())?;
    entry.verify(&Source::from_bytes(address, &bytes)).map(|()| bytes)
}

/// Writes a temporary file and renames it to `path`, so that `path` never holds a partial file.
fn store(folder: &Path, path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    std::fs::create_dir_all(folder)?;
    // If `express` is interrupted, it deletes the files whose names follow this pattern.
    let prefix = format!(".express-{}-", std::process::id());
    let mut file = tempfile::Builder::new()
        .prefix(&prefix)
        .suffix(".tmp")
        .make_in(folder, |it| std::fs::File::create_new(it))?;
    file.write_all(bytes)?;
    file.persist(path).map(drop).map_err(|error| error.error)
}
