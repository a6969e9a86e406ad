//! The parts that all HTML reports share. Each report is a single file that loads nothing else.

#[cfg(feature = "pages")]
pub mod diff;

use express_parser::tools::single_line;

/// The style sheet that the reports share with the reference pages of `express doc`.
pub const STYLE: &str = include_str!("page.css");

/// Escapes `text` for use inside an HTML element or a quoted attribute.
pub fn escaped(text: &str) -> String {
    single_line(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// Returns the start of a page, up to and including its heading.
pub fn opening(title: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{0}</title>\n<style>\n{STYLE}{1}</style>\n<main>\n<h1>{0}</h1>\n",
        escaped(title),
        include_str!("report.css")
    )
}

/// Returns the end of a page, which runs `scripts` in order. They share one scope, in which the
/// search box is already declared as `search`.
pub fn closing(scripts: &[&str]) -> String {
    format!(
        "</main>\n<script>\n{}{}</script>\n</html>\n",
        include_str!("search.js"),
        scripts.concat()
    )
}
