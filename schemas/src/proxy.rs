//! Chooses the proxy for a download from the environment variables, in the order that curl uses.

use ureq::http::Uri;
use ureq::{Proxy, ProxyProtocol};

/// Returns the proxy for `address`, or `None` to connect directly. `variable` returns the value of
/// an environment variable.
///
/// If a proxy is configured but cannot be used, this fails. It does not fall back to a direct
/// connection, which the user may not want.
pub(crate) fn proxy_for(
    address: &str,
    variable: impl Fn(&str) -> Option<String>,
) -> Result<Option<Proxy>, String> {
    let setting = |name: &str| {
        [name.to_owned(), name.to_uppercase()]
            .into_iter()
            .find_map(|name| Some((variable(&name).filter(|it| !it.is_empty())?, name)))
    };
    let uri: Uri = address.parse().map_err(|error| format!("{error}"))?;
    let (own_variable, default_port) = match uri.scheme_str() {
        Some("https") => ("https_proxy", 443),
        _ => ("http_proxy", 80),
    };
    let host = uri.host().unwrap_or_default().to_ascii_lowercase();
    let port = uri.port_u16().unwrap_or(default_port);
    let (exemptions, _) = setting("no_proxy").unwrap_or_default();
    if exemptions.split([',', ' ']).any(|entry| exempts(entry, &host, port)) {
        return Ok(None);
    }
    // `http_proxy` is the last fallback for any address. Without it, a user who has set only
    // HTTP_PROXY would connect directly for HTTPS.
    let Some((value, name)) =
        [own_variable, "all_proxy", "https_proxy", "http_proxy"].into_iter().find_map(setting)
    else {
        return Ok(None);
    };
    match Proxy::new(&value) {
        Ok(proxy) if matches!(proxy.protocol(), ProxyProtocol::Http | ProxyProtocol::Https) => {
            Ok(Some(proxy))
        }
        _ => Err(format!("{name} is not an HTTP or HTTPS proxy, and no other kind is supported")),
    }
}

/// Returns whether one entry of `NO_PROXY` covers `host` and `port`. An entry is `*`, or a domain
/// or IP address with an optional port, such as `example.org:8080` or `[::1]:8080`.
fn exempts(entry: &str, host: &str, port: u16) -> bool {
    let entry = entry.trim().to_ascii_lowercase();
    let name = match entry.rsplit_once(':') {
        // In a bare IPv6 address such as `::1`, the last colon does not start a port.
        Some((name, own_port)) if !name.contains(':') || name.ends_with(']') => {
            if own_port.parse() != Ok(port) {
                return false;
            }
            name
        }
        _ => &entry,
    };
    let domain = name.trim_start_matches(['*', '.']).trim_matches(['[', ']']);
    let host = host.trim_matches(['[', ']']);
    name == "*" || !domain.is_empty() && (host == domain || host.ends_with(&format!(".{domain}")))
}

#[cfg(test)]
mod tests {
    use super::{exempts, proxy_for};

    /// Returns the port of the chosen proxy. Nothing connects to it.
    fn proxy_port(address: &str, environment: &[(&str, &str)]) -> Result<Option<u16>, String> {
        let variable =
            |name: &str| environment.iter().find(|it| it.0 == name).map(|it| it.1.to_owned());
        Ok(proxy_for(address, variable)?.map(|it| it.port()))
    }

    #[test]
    fn the_variable_of_the_scheme_comes_first() {
        let all = [
            ("http_proxy", "http://127.0.0.1:1"),
            ("HTTP_PROXY", "http://127.0.0.1:2"),
            ("HTTPS_PROXY", "http://127.0.0.1:3"),
            ("ALL_PROXY", "http://127.0.0.1:4"),
        ];
        assert_eq!(proxy_port("http://localhost/s", &all), Ok(Some(1)));
        assert_eq!(proxy_port("https://localhost/s", &all), Ok(Some(3)));
        assert_eq!(proxy_port("http://localhost/s", &all[2..]), Ok(Some(4)));
        assert_eq!(proxy_port("https://localhost/s", &all[..1]), Ok(Some(1)));
        assert_eq!(proxy_port("https://localhost/s", &[("ALL_PROXY", "")]), Ok(None));
    }

    #[test]
    fn a_socks_proxy_is_refused_only_if_it_would_be_used() {
        let socks = ("ALL_PROXY", "socks5://127.0.0.1:1");
        let with = |other| proxy_port("https://localhost/s", &[socks, other]);
        assert!(with(("NO_PROXY", "localhost:80")).unwrap_err().starts_with("ALL_PROXY"));
        assert_eq!(with(("NO_PROXY", "a, localhost:443")), Ok(None));
        assert_eq!(with(("HTTPS_PROXY", "http://127.0.0.1:2")), Ok(Some(2)));
    }

    #[test]
    fn an_exemption_covers_subdomains_and_only_its_own_port() {
        let covers = |entry| exempts(entry, "a.localhost", 81);
        assert_eq!(["*", "localhost", ".LOCALHOST:81", "*:81"].map(covers), [true; 4]);
        assert_eq!(["", "host", "localhost:80", "localhost:x"].map(covers), [false; 4]);
        let covers = |entry| exempts(entry, "[::1]", 81);
        assert_eq!(["::1", "[::1]", "[::1]:81", "[::1]:1"].map(covers), [true, true, true, false]);
    }
}
