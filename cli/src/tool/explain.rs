//! `express explain`, which prints the explanation of a diagnostic's code.

use express_parser::Code;

use crate::output::{Outcome, print};

/// Prints the explanation of `code`. Without a code, lists all codes with their summaries.
pub fn explain(code: Option<Code>) -> Outcome {
    match code {
        Some(code) => print(&format!("# {code}\n\n{}", code.explanation())),
        None => {
            let width = Code::ALL.iter().map(|it| it.name().len()).max().unwrap_or_default();
            let row = |code: &Code| format!("{:width$}  {}\n", code.name(), code.summary());
            print(&Code::ALL.iter().map(row).collect::<String>())
        }
    }
}
