//! Judges long forms by running them: on random modular schemas and random models, the long form
//! must give the same findings as the short form, unless it came with a warning.
//!
//! The judge shares no code with the long form's writer or with its checks. To try more schemas, set
//! `LONG_FORM_SEEDS` to their number.

mod modules;

use express_engine::{Loader, load};
use express_runtime::{AnyModel, AnySchema, ReadOptions};
use fastrand::Rng;
use modules::{AttributeType, Declaration, Kind, Modules};

const INSTANCES: usize = 40;

/// A finding's instance, severity, rule label and attribute. The name of the rule's declaration is
/// left out, because the long form may rename the declaration.
type Finding = (Option<u64>, &'static str, Option<String>, Option<String>);

fn findings(schema: &AnySchema, records: &str) -> Vec<Finding> {
    let text = format!(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');\
         FILE_SCHEMA(('TOP'));ENDSEC;DATA;{records}ENDSEC;END-ISO-10303-21;"
    );
    let model = AnyModel::from_bytes(text, std::slice::from_ref(schema), &ReadOptions::new());
    let report = model.unwrap().validate();
    let summaries = report.findings().iter().map(|it| {
        let label = it.rule.as_ref().and_then(|it| it.rsplit('.').next()).map(str::to_owned);
        (it.instance, it.severity.as_str(), label, it.attribute.clone())
    });
    let mut all: Vec<Finding> = summaries.collect();
    all.sort();
    all
}

/// Returns random records of `entities`, each of which comes with the name to write for it.
fn records(modules: &Modules, entities: &[(&str, &Declaration)], rng: &mut Rng) -> String {
    let mut text = String::new();
    for number in 1..=INSTANCES {
        let Some((name, entity)) = rng.choice(entities) else { break };
        let value = |&(_, ty): &(&str, AttributeType)| match ty {
            AttributeType::Integer => rng.u8(..8).to_string(),
            AttributeType::String => format!("'{}'", rng.choice(&modules.data_strings).unwrap()),
            AttributeType::Enumeration(id) => {
                format!(".{}.", rng.choice(&modules.declarations[id].items).unwrap().to_uppercase())
            }
            AttributeType::Reference => format!("#{}", rng.usize(1..=INSTANCES)),
        };
        let values: Vec<String> = entity.attributes.iter().map(value).collect();
        text += &format!("#{number}={}({});\n", name.to_uppercase(), values.join(","));
    }
    text
}

#[test]
fn a_long_form_gives_the_findings_of_its_short_form_or_warns() {
    let seeds = std::env::var("LONG_FORM_SEEDS").map_or(200, |it| it.parse().unwrap());
    let (mut compared, mut broken_rules) = (0, 0);
    for seed in 0..seeds {
        let modules = Modules::generate(seed);
        let loader = Loader::new().text("modules.exp", &modules.text);
        let long_form = loader.flatten(None).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        let short = load(loader).unwrap();
        let long = load(Loader::new().text("long.exp", &long_form.text)).unwrap();

        // The model uses the names that `top` has, and the entities' own names that mean the same.
        let is_entity = |(_, it): &(&str, &Declaration)| it.kind == Kind::Entity;
        let in_top = modules.scope.iter().map(|(&name, &id)| (name, &modules.declarations[id]));
        let is_unique =
            |name| modules.declarations.iter().filter(|it| it.name == name).count() == 1;
        let own = modules.declarations.iter().map(|it| (it.name, it));
        let own = own.filter(|(name, _)| is_unique(*name) && !modules.scope.contains_key(name));
        let mut entities: Vec<_> = in_top.chain(own).filter(is_entity).collect();

        // A warning about an entity excuses only the records that use its name, and a warning about a
        // global rule only that rule's findings. Any other warning excuses the whole schema.
        let mut left_out_rules = Vec::new();
        let mut is_excused = false;
        for warning in &long_form.warnings {
            let message = warning.message();
            match message.split('`').nth(1) {
                Some(name) if message.contains("only as") || message.contains("out the entity") => {
                    let in_top = modules.scope.contains_key(name);
                    entities.retain(|(it, _)| in_top || *it != name);
                }
                Some(name) if message.contains("out the rule") => {
                    left_out_rules.push(format!("_{name}"))
                }
                _ => is_excused = true,
            }
        }
        if is_excused {
            continue;
        }
        let records = records(&modules, &entities, &mut Rng::with_seed(seed));
        let [expected, found] = [&short, &long].map(|schema| {
            let is_left_out = |label: &String| left_out_rules.iter().any(|it| label.ends_with(it));
            let mut all = findings(schema, &records);
            all.retain(|(_, _, label, _)| !label.as_ref().is_some_and(is_left_out));
            all
        });
        assert_eq!(
            found, expected,
            "seed {seed}:\n{}\n{}\n{records}",
            modules.text, long_form.text
        );
        compared += 1;
        broken_rules += expected.iter().filter(|(_, _, label, _)| label.is_some()).count() as u64;
    }
    println!("compared {compared} of {seeds} schemas, with {broken_rules} broken rules");
    // Warning about everything, or breaking no rule, would make the comparison worthless.
    assert!(compared * 10 >= seeds * 9, "only {compared} of {seeds} schemas were compared");
    assert!(broken_rules >= compared * 10, "only {broken_rules} rules were broken");
}
