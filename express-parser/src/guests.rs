//! Connects a file of project rules (extra checks that a user writes) to the schema that those
//! rules are written for. That schema is called the host.

use crate::ast::{DeclarationKind, Name};
use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::syntax::ParsedFile;

/// Points a file of the user's extra rules at `host`, the schema that the rules will run on. Each
/// `USE FROM` that names a schema outside the file is changed to name `host`.
///
/// The file may import several releases of a schema, but at least one import must name `host` or
/// one of `aliases`. Otherwise an error is reported.
///
/// Returns the replaced schema names, in lower case. Strings in the rules, such as
/// `'IFC4.IFCWALL'`, may still contain those names.
pub(crate) fn attach(
    file: &mut ParsedFile,
    host: &Name,
    aliases: &[String],
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<String> {
    let mut other_names = Vec::new();
    let own: Vec<String> = file.tree.schemas.iter().map(|it| it.name.key()).collect();
    let is_host = |name: &Name| {
        aliases.iter().chain([&host.text]).any(|it| it.eq_ignore_ascii_case(&name.text))
    };
    let mut names_host = false;
    for schema in &mut file.tree.schemas {
        for interface in schema.interfaces.iter_mut().filter(|it| !own.contains(&it.schema.key())) {
            names_host |= is_host(&interface.schema);
            if interface.is_use || is_host(&interface.schema) {
                other_names.extend(Some(interface.schema.key()).filter(|it| *it != host.key()));
                interface.schema.text.clone_from(&host.text);
            }
        }
        for declaration in &schema.declarations {
            if let DeclarationKind::Entity(_)
            | DeclarationKind::Type(..)
            | DeclarationKind::Constraint(_) = declaration.kind
            {
                let message = "project rules may declare functions, procedures, constants and rules, but nothing of a model's structure";
                diagnostics.push(Diagnostic::at(
                    Code::Input,
                    &file.source,
                    declaration.name.span,
                    message,
                ));
            }
        }
    }
    if !names_host {
        let message = format!(
            "these rules are not for {0}; if they should be, add `USE FROM {0};`",
            host.text
        );
        diagnostics.push(Diagnostic::at(
            Code::Input,
            &file.source,
            file.tree.schemas[0].name.span,
            message,
        ));
    }
    other_names
}
