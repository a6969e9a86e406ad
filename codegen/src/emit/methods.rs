//! The methods of views, as text. There are thousands, all of one form, and to parse and print
//! them as syntax would take a fifth of the generator's time.

use super::docs::Docs;
use super::layout::{WIDTH, new_line};

pub(super) struct Method<'a> {
    pub docs: Docs,
    pub name: &'a str,
    pub parameters: Vec<String>,
    pub result: String,
    pub body: String,
}

/// `head { methods }`
pub(super) fn block(head: &str, methods: &[Method]) -> String {
    let mut out = format!("{head} {{");
    for Method { docs, name, parameters, result, body } in methods {
        out.push('\n');
        docs.write(&mut out, "    ");
        let signature =
            list(&format!("pub fn {name}("), parameters, &format!(") -> {result} {{"), 1);
        out.extend(["    #[inline]\n    ", &signature, "\n        ", body, "\n    }\n"]);
    }
    out + "}\n"
}

/// On one line if it fits at `depth`, and else with a line for each item.
pub(super) fn list(open: &str, items: &[String], close: &str, depth: usize) -> String {
    let line = [open, &items.join(", "), close].concat();
    // In a single file, two modules are around it.
    if 4 * (depth + 2) + line.len() <= WIDTH || items.is_empty() {
        return line;
    }
    let mut out = open.to_owned();
    for item in items {
        out.extend([&new_line(depth + 1), item, ","]);
    }
    out + &new_line(depth) + close
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::emit::docs::doc;

    #[test]
    fn a_signature_breaks_only_when_it_is_too_long() {
        let method = |length: usize| Method {
            docs: doc("One.\n\nTwo."),
            name: "f",
            parameters: vec!["&self".into(), format!("x: {}", "T".repeat(length))],
            result: "u8".into(),
            body: "0".into(),
        };
        let [fitting, longer] = [60, 61].map(|it| "T".repeat(it));
        let head = "    /// One.\n    ///\n    /// Two.\n    #[inline]\n";
        let expected = format!(
            "impl A {{\n{head}    pub fn f(&self, x: {fitting}) -> u8 {{\n        0\n    }}\n\n\
             {head}    pub fn f(\n        &self,\n        x: {longer},\n    ) -> u8 {{\n        0\n    }}\n}}\n"
        );
        assert_eq!(block("impl A", &[method(60), method(61)]), expected);
    }
}
