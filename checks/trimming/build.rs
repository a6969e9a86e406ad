//! Generates the bindings that `express.toml` lists.

fn main() -> Result<(), express_codegen::Error> {
    express_codegen::Project::build()
}
