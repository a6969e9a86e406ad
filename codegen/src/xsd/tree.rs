//! XML Schema elements, and their text.

pub(super) struct Xs {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    children: Vec<Xs>,
}

pub(super) fn xs(name: &'static str) -> Xs {
    Xs { name, attributes: Vec::new(), children: Vec::new() }
}

impl Xs {
    pub fn set(mut self, name: &'static str, value: impl ToString) -> Xs {
        self.attributes.push((name, value.to_string()));
        self
    }

    pub fn set_if(self, is_wanted: bool, name: &'static str, value: impl ToString) -> Xs {
        if is_wanted { self.set(name, value) } else { self }
    }

    pub fn with(self, child: Xs) -> Xs {
        self.with_all([child])
    }

    pub fn with_all(mut self, children: impl IntoIterator<Item = Xs>) -> Xs {
        self.children.extend(children);
        self
    }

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

pub(super) fn escaped(text: &str) -> String {
    express_parser::tools::single_line(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('"', "&quot;")
}
