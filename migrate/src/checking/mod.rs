//! Checks a mapping against the old and the new schema, and looks up the names in it.

mod names;
mod rules;
mod values;

use express_engine::tools::Questions;
use express_parser::{Source, ToolError as Error};
use express_runtime::AnySchema;

use self::rules::Checker;
use self::values::Resolver;
use crate::constants::mismatched_constant;
use crate::mapping::{File, Mapping};
use crate::step::Step;

pub(super) fn check(old: &AnySchema, new: &AnySchema, mapping: &Mapping) -> Result<Step, Error> {
    // SAFETY: `tables_of` returns `&'static` references that are really valid only while the schema
    // is alive. The references are stored in two places. One is a `Checker`, which is dropped
    // before this call returns. The other is a `Step`, which keeps both schemas alive by owning
    // clones of them. Errors and reports copy names into `String`s, so no reference outlives the
    // step.
    #[allow(unsafe_code)]
    let [old_tables, new_tables] =
        [old, new].map(|it| unsafe { express_runtime::tools::tables_of(it) });
    let mut step = Step {
        old: old.clone(),
        new: new.clone(),
        old_tables,
        new_tables,
        expressions: Vec::new(),
        rules: Vec::new(),
        items: Vec::new(),
        types: Vec::new(),
        retypes: Vec::new(),
        conversions: Vec::new(),
        policy: mapping.policy(),
        dropped_notes: Vec::new(),
        precious: None,
    };
    for file in &mapping.files {
        let invalid = |problem| Error::Invalid(format!("{}: {problem}", file.name));
        if !file.is_for(old, new) {
            let [from, to] = [&file.from, &file.to].map(|it| it.as_deref().unwrap_or("any schema"));
            let (old, new) = (old.name(), new.name());
            return Err(invalid(format!(
                "the mapping leads from {from} to {to}, not from {old} to {new}"
            )));
        }
        let values = Resolver::new(&step, file);
        let mut checker =
            Checker { old: old_tables, new: new_tables, policy: file.policy(), values };
        checker.add(file, &mut step).map_err(invalid)?;
        compile(checker.values, file, mapping, &mut step)?;
    }
    mismatched_constant(&step).map_or(Ok(step), |problem| Err(Error::Invalid(problem)))
}

/// Compiles the EXPRESS expressions of the mapping file `file`, and adds them to `step`. `values`
/// must already have collected those expressions.
fn compile(values: Resolver, file: &File, mapping: &Mapping, step: &mut Step) -> Result<(), Error> {
    if values.expressions.is_empty() && file.functions.is_empty() {
        return Ok(());
    }
    let functions = crate::functions::visible_in(file, &mapping.files);
    let questions = Questions {
        expressions: values.expressions,
        subject: None,
        functions: Some(Source::new(format!("the functions of {}", file.name), &functions)),
    };
    let query = questions.compile(&step.old)?;
    if let Some(&position) = values.conditions.iter().find(|&&it| !query.may_be_logical(it)) {
        let place = questions.expressions[position].expression.name();
        return Err(Error::Invalid(format!(
            "{place} is not a condition: its value is never TRUE or FALSE"
        )));
    }
    step.expressions.extend((0..questions.expressions.len()).map(|it| (query.clone(), it)));
    Ok(())
}
