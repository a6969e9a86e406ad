//! The `express` command.

fn main() -> std::process::ExitCode {
    express_cli::tools::main()
}
