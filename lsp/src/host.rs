//! What the server gets from the program that starts it.

use express_parser::ast::{AttributeKind, DeclarationKind};
use express_parser::{Source, parse};
use express_runtime::{AnyModel, AnySchema};
use serde_json::Value;

/// The schemas of the program that runs the server, and that program's way to read a model.
pub struct Host {
    /// The schemas that are compiled into the program.
    pub built_in: Vec<BuiltIn>,
    /// Reads a model as `express validate` does.
    pub read_model: ReadModel,
}

/// A function that reads the text of a model with the given schema. If no schema is given, it
/// chooses the schema from the model's header. The error is a message for the user.
pub type ReadModel =
    Box<dyn Fn(Vec<u8>, Option<AnySchema>) -> Result<AnyModel, String> + Send + Sync>;

/// A schema that is compiled into the program. Its EXPRESS text may not be on this computer.
pub struct BuiltIn {
    /// The schema's short name in the list of published schemas, such as `ifc4`.
    pub name: &'static str,
    /// The compiled schema.
    pub schema: AnySchema,
    /// The schema's structure as JSON, in the format of `express gen --outline`.
    pub outline: &'static str,
}

impl BuiltIn {
    /// Prints the schema's declarations as EXPRESS, without their rules and function bodies.
    pub(crate) fn declarations(&self) -> String {
        let interface = express_runtime::tools::interface_of(&self.schema);
        let Ok(mut file) = parse(&Source::new(self.name, &interface)) else { return interface };
        // The printed declarations lack the words ABSTRACT and OPTIONAL. The JSON outline says
        // where they belong.
        let outline: Value = serde_json::from_str(self.outline).unwrap_or_default();
        for declaration in file.schemas.iter_mut().flat_map(|it| &mut it.declarations) {
            let DeclarationKind::Entity(entity) = &mut declaration.kind else { continue };
            let outlined = named(&outline["entities"], &declaration.name.text);
            entity.is_abstract = outlined["abstract"] == true;
            for attribute in &mut entity.attributes {
                let name = &attribute.renamed.as_ref().unwrap_or(&attribute.name.name).text;
                if let AttributeKind::Explicit(is_optional) = &mut attribute.kind {
                    *is_optional = named(&outlined["attributes"], name)["optional"] == true;
                }
            }
        }
        format!("-- The declarations of {}, without its rules.\n\n{file}", self.schema.name())
    }
}

/// Returns the object in the JSON array `list` whose field `name` is `name`, or else null.
fn named<'a>(list: &'a Value, name: &str) -> &'a Value {
    list.as_array().into_iter().flatten().find(|it| it["name"] == name).unwrap_or(&Value::Null)
}
