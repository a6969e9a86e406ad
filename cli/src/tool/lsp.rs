//! `express lsp`, which runs the language server with this program's schemas.

use std::process::ExitCode;

use express_lsp::{BuiltIn, Host};
use express_runtime::tools::Document;
use express_runtime::{AnySchema, ReadOptions};

use crate::library::Library;
use crate::output::Outcome;
use crate::reading::ReadArguments;

/// Serves one editor until the editor tells the server to exit. As the protocol requires, the exit
/// status is 1 if the editor did not ask for a shutdown first.
pub fn serve(library: &'static Library) -> Outcome {
    let built_in = library.built_in.iter();
    let built_in = built_in.map(|it| BuiltIn {
        name: it.name,
        schema: it.schema.clone(),
        outline: it.outline,
    });
    let read_model = move |bytes: Vec<u8>, given: Option<AnySchema>| {
        let options = ReadOptions::new().allow_cut_off(true).any_schema(given.is_some());
        let document = Document::new(bytes, &options).map_err(|error| error.to_string())?;
        let opened = ReadArguments::default().read_document(document, given, library);
        opened.map(|it| it.model).map_err(|failure| failure.text().to_owned())
    };
    let host = Host { built_in: built_in.collect(), read_model: Box::new(read_model) };
    let was_shut_down = express_lsp::serve(host)
        .map_err(|error| format!("the language server cannot go on: {error}"))?;
    Ok(if was_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
