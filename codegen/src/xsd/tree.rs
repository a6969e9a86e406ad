//! A small tree of XML Schema elements, which can write itself as text.

/// An element in the `xs:` namespace, such as `<xs:complexType>`.
pub(super) struct Xs {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    children: Vec<Xs>,
}

/// Returns the empty element `<xs:name/>`.
pub(super) fn xs(name: &'static str) -> Xs {
    Xs { name, attributes: Vec::new(), children: Vec::new() }
}

impl Xs {
    /// Adds an XML attribute.
    pub fn set(mut self, name: &'static str, value: impl ToString) -> Xs {
        self.attributes.push((name, value.to_string()));
        self
    }

    pub fn set_if(self, is_wanted: bool, name: &'static str, value: impl ToString) -> Xs {
        if is_wanted { self.set(name, value) } else { self }
    }

    /// Adds a child element.
    pub fn with(self, child: Xs) -> Xs {
        self.with_all([child])
    }

    pub fn with_all(mut self, children: impl IntoIterator<Item = Xs>) -> Xs {
        self.children.extend(children);
        self
    }

    /// Appends the element to `out`, indented by `depth` levels.
    pub fn write(&self, out: &mut String, depth: usize) {
        let indent = "  ".repeat(depth);
        out.extend([&indent, "<xs:", self.name]);
        for (name, value) in &self.attributes {
            out.extend([" ", name, "=\"", &escaped(value), "\""]);
        }
        if self.children.is_empty() {
            return out.push_str("/>\n");
        }
        out.push_str(">\n");
        self.children.iter().for_each(|child| child.write(out, depth + 1));
        out.extend([&indent, "</xs:", self.name, ">\n"]);
    }
}

/// Escapes `text` for use as the value of an XML attribute.
pub(super) fn escaped(text: &str) -> String {
    express_parser::tools::single_line(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('"', "&quot;")
}
