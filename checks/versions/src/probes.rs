//! Writes Rust that calls every accessor in some generated code. It learns the accessors from the
//! text of that code, and shares nothing with the generator.

use std::collections::BTreeMap;

/// Returns the source of a static `name`, which has one `Probe` for each entity in `code`. `module`
/// is the path at which `code` is compiled.
pub fn table(name: &str, module: &str, code: &str) -> String {
    let mut entities = BTreeMap::<&str, String>::new();
    let (mut entity, mut method) = ("", "");
    for line in code.lines().map(str::trim) {
        if let Some(head) = line.strip_prefix("impl<'m> ").or_else(|| line.strip_prefix("impl ")) {
            entity = head.split('<').next().unwrap_or_default();
        } else if let Some(signature) = line.strip_prefix("pub fn ") {
            method = signature.split('(').next().unwrap_or_default();
        } else if let Some(reader) =
            line.strip_prefix("support::").and_then(|it| it.split('(').next())
            && ["get", "get_common", "inverse", "single_inverse"].contains(&reader)
        {
            let is_inverse = reader.ends_with("inverse");
            *entities.entry(entity).or_default() +=
                &format!("add(\"{method}\", {is_inverse}, &it.{method}()); ");
        }
    }
    let probe = |(entity, calls): (&&str, &String)| {
        format!(
            "|it, add| it.downcast::<{module}::{entity}>().map(|it| {{ {calls} }}).is_some(),\n"
        )
    };
    format!("static {name}: &[Probe] = &[\n{}];\n", entities.iter().map(probe).collect::<String>())
}
