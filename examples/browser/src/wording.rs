//! Rewords the compiler's advice for a person who has the page and no command line.

use express_cli::tools::Failure;

/// The compiler's advice for an imported schema that it cannot find, as the text that the advice
/// starts with and the text that it ends with.
const ADVICE_FOR_IMPORTS: [(&str, &str); 2] =
    [("add its folder to the search path (", ")"), ("run `express fetch ", "`")];

/// Returns `diagnostics` with the advice that names a flag or a command replaced.
pub fn for_the_page(diagnostics: &str) -> String {
    let reworded = |line: &str| {
        let around = ADVICE_FOR_IMPORTS.iter().find_map(|(start, end)| {
            let (before, advice) = line.split_once(start)?;
            Some((before, advice.split_once(end)?.1))
        });
        match around {
            Some((before, after)) => format!("{before}add its file to the page{after}"),
            None => line.to_owned(),
        }
    };
    diagnostics.lines().map(reworded).collect::<Vec<_>>().join("\n")
}

/// If `failure` points into the files of buildingSMART's rules, which the user cannot edit, puts in
/// front of it what the user can do.
pub fn explain_pack(failure: Failure) -> Failure {
    match failure {
        Failure::Diagnostics(text) if text.contains("--> ifc/buildingsmart/") => {
            Failure::Diagnostics(format!(
                "error: buildingSMART's rules do not fit this model's schema. Turn those rules off \
                 to check the model against its schema alone.\n\n{text}"
            ))
        }
        other => other,
    }
}

#[test]
fn a_published_schema_is_not_to_be_fetched() {
    assert_eq!(
        for_the_page("error: the text of X is not available; run `express fetch x` [code]\n1 | a"),
        "error: the text of X is not available; add its file to the page [code]\n1 | a"
    );
}
