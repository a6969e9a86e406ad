//! The page sections that show the XSD and the Rust code that `express gen` generates for a
//! declaration.

use std::collections::HashMap;

use express_codegen::tools::{Signatures, signatures, xsd_parts};
use express_parser::ToolError;

use super::declaration::Declaration;
use super::html::{Section, around, code_block, escaped_lines, link};
use super::site::Site;

/// The generator's output, divided among the declarations.
pub struct Generated {
    xsd: HashMap<Declaration, String>,
    rust: HashMap<Declaration, Signatures>,
    /// Maps the name of each generated Rust type to the entity or defined type that it was
    /// generated from.
    rust_types: HashMap<String, Declaration>,
    /// Maps the name of each XSD type, such as `ifc:IfcWall`, to the entity or defined type that it
    /// was generated from.
    xsd_types: HashMap<String, Declaration>,
}

impl Generated {
    pub fn new(site: &Site) -> Result<Generated, ToolError> {
        let all = signatures(site.lowered)?;
        let rust_types = all.named.iter().map(|(id, it)| (it.name.clone(), (*id).into())).collect();
        let prefix = &site.lowered.tables.xml.prefix;
        let xsd_name = |&(id, _): &_| (format!("{prefix}:{}", site.schema.name_of(id)), id.into());
        let xsd_types = all.named.iter().map(xsd_name).collect();
        let mut rust = HashMap::new();
        rust.extend(all.named.into_iter().map(|(id, it)| (id.into(), it)));
        rust.extend(all.algorithms.into_iter().map(|(id, it)| (Declaration::Algorithm(id), it)));
        rust.extend(all.constants.into_iter().map(|(id, it)| (Declaration::Constant(id), it)));
        let xsd = xsd_parts(site.lowered).into_iter().map(|(id, it)| (id.into(), it)).collect();
        Ok(Generated { xsd, rust, rust_types, xsd_types })
    }

    pub fn xsd(&self, site: &Site, page: Declaration) -> Section {
        let text = self.xsd.get(&page).map_or("", String::as_str);
        let html = highlighted(text, "_:-", |word| match self.xsd_types.get(word) {
            Some(&it) => Some(link(site.addresses.file(it), word)),
            None => word.starts_with("xs:").then(|| format!("<b>{word}</b>")),
        });
        Section::new("xsd", "XSD", code_block(&html))
    }

    pub fn rust(&self, site: &Site, page: Declaration) -> Section {
        let Some(Signatures { name, text, constants }) = self.rust.get(&page) else {
            return Section::new("rust", "Rust", String::new());
        };
        let mut html = code_block(&highlighted(text, "_", |word| match word {
            "pub" | "struct" | "enum" | "impl" | "fn" => Some(format!("<b>{word}</b>")),
            _ => self.rust_types.get(word).map(|&it| link(site.addresses.file(it), word)),
        }));
        if let Declaration::Entity(id) = page
            && let Some(&parent) = site.schema[id].supertypes.first()
            && let Some(inherited) = self.rust.get(&parent.into())
        {
            let href = format!("{}#rust", site.addresses.file(parent.into()));
            let parent = link(&href, &format!("<code>{}</code>", inherited.name));
            html += &format!("<p><code>{name}</code> also has the methods of {parent}.</p>\n");
        }
        let constants: Vec<String> =
            constants.iter().map(|it| format!("<code>{it}</code>")).collect();
        html += &around(
            "<p>Its constants for setting attributes are ",
            &constants.join(", "),
            ".</p>\n",
        );
        Section::new("rust", "Rust", html)
    }
}

/// Converts `text` to HTML. If `markup` returns HTML for a word, that HTML replaces the word.
/// Everything else is escaped. A word consists of ASCII letters, digits and the characters in
/// `joiners`.
fn highlighted(text: &str, joiners: &str, markup: impl Fn(&str) -> Option<String>) -> String {
    let is_in_word = |c: char| c.is_ascii_alphanumeric() || joiners.contains(c);
    let mut html = String::new();
    // `done` and `at` are byte offsets into `text`. `text[..done]` has already been appended to
    // `html`, and `text[..at]` has already been searched for words.
    let (mut done, mut at) = (0, 0);
    while let Some(start) = text[at..].find(is_in_word).map(|it| at + it) {
        at = text[start..].find(|c| !is_in_word(c)).map_or(text.len(), |it| start + it);
        if let Some(word) = markup(&text[start..at]) {
            html.extend([escaped_lines(&text[done..start]), word]);
            done = at;
        }
    }
    html + &escaped_lines(&text[done..])
}
