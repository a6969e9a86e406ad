//! Downloads a published schema.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use express_parser::Source;
use ureq::tls::{RootCerts, TlsConfig};
use ureq::{Proxy, ProxyProtocol};

use crate::manifest::Entry;

const MOST_BYTES: u64 = 64 << 20;

/// Downloads the schema into `folder`, unless a file with the right fingerprint is already there.
///
/// The entry's addresses are tried in order, through the proxy that the environment names.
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
    // Trust the system's root certificates, because a company's proxy needs its own root.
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

/// The proxy that the variables name for an address. One that cannot be used is an error, since to
/// connect directly would go behind the user's back.
fn proxy_for(
    address: &str,
    variable: impl Fn(&str) -> Option<String>,
) -> Result<Option<Proxy>, String> {
    let set = |name: &str| {
        [name.to_owned(), name.to_lowercase()]
            .iter()
            .find_map(|it| variable(it).filter(|it| !it.is_empty()))
    };
    let uri: ureq::http::Uri = address.parse().map_err(|error| format!("{error}"))?;
    let host = uri.host().unwrap_or_default().to_ascii_lowercase();
    let is_exempt = |entry: &str| {
        let domain = entry.trim().trim_start_matches(['*', '.']).to_ascii_lowercase();
        entry.trim() == "*"
            || !domain.is_empty() && (host == domain || host.ends_with(&format!(".{domain}")))
    };
    let named = ["ALL_PROXY", "HTTPS_PROXY", "HTTP_PROXY"]
        .into_iter()
        .find_map(|name| Some((name, set(name)?)));
    let Some((name, value)) =
        named.filter(|_| !set("NO_PROXY").unwrap_or_default().split(',').any(is_exempt))
    else {
        return Ok(None);
    };
    match Proxy::new(&value) {
        Ok(proxy) if matches!(proxy.protocol(), ProxyProtocol::Http | ProxyProtocol::Https) => {
            Ok(Some(proxy))
        }
        _ => Err(format!("{name} names no HTTP or HTTPS proxy, and no other kind can be used")),
    }
}

/// Writes a temporary file and renames it to `path`, so that `path` never holds a partial file.
fn store(folder: &Path, path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new().make_in(folder, |it| std::fs::File::create_new(it))?;
    file.write_all(bytes)?;
    file.persist(path).map(drop).map_err(|error| error.error)
}

#[cfg(test)]
mod tests {
    fn port(proxy: &str, exempt: &str) -> Result<Option<u16>, String> {
        let variable = |name: &str| match name {
            "all_proxy" => Some(proxy.to_owned()),
            "NO_PROXY" => Some(exempt.to_owned()),
            _ => None,
        };
        Ok(super::proxy_for("http://localhost/s.exp", variable)?.map(|it| it.port()))
    }

    #[test]
    fn a_proxy_is_used_or_refused_unless_the_host_is_exempt() {
        assert_eq!(port("http://127.0.0.1:9", "host"), Ok(Some(9)));
        assert_eq!(port("http://127.0.0.1:9", "a, localhost"), Ok(None));
        assert_eq!(port("", ""), Ok(None));
        assert!(port("socks5://127.0.0.1:9", "").unwrap_err().starts_with("ALL_PROXY"));
    }
}
