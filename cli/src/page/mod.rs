//! What the HTML reports share. A page is one file, and may load nothing.

#[cfg(feature = "pages")]
pub mod diff;

use express_parser::tools::single_line;

/// Text as text, within an element or a quoted attribute.
pub fn escaped(text: &str) -> String {
    single_line(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// All before the page's own content.
pub fn opening(title: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{0}</title>\n<style>\n{1}</style>\n<main>\n<h1>{0}</h1>\n",
        escaped(title),
        include_str!("page.css")
    )
}

pub fn closing(script: &str) -> String {
    format!("</main>\n<script>\n{script}</script>\n</html>\n")
}
