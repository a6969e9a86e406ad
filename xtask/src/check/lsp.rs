//! Runs the judges of the language server, from `checks/lsp-judges`, on published schemas and real
//! models.
//!
//! To judge a program that is already built, give its path in the variable `EXPRESS_PROGRAM`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use express_lsp_judges::{Sample, finds_every_definition, renames_safely, survives_damage};

use crate::shell;

/// A file of the corpus, and the folder of the schemas that it imports, if it imports any.
type Input = (&'static str, Option<&'static str>);

const IFC4: Input = ("schemas/ifc/IFC4.exp", None);
const AP203: Input = ("schemas/step/ap203.exp", None);
const AP214: Input = ("schemas/step/AP214E3_2010.exp", None);
const AP242: Input = ("schemas/releases/ap242e4.exp", None);
/// A module that imports most of its names, from other modules.
const MODULE: Input = (
    "schemas/modular/10303-1289-arm-ap239_management_resource_information.exp",
    Some("schemas/modular"),
);
/// A schema whose remarks have tags, and whose type names are built from a constant.
const MATHEMATICS: Input =
    ("data/docs/mathematical_functions_schema.exp", Some("schemas/library/resources"));

fn program() -> Result<PathBuf> {
    std::env::var_os("EXPRESS_PROGRAM").map_or_else(shell::express, |it| Ok(it.into()))
}

fn sample(express: &Path, corpus: &Path, (file, imports): Input) -> Result<Sample> {
    Sample::new(express, &corpus.join(file), &Vec::from_iter(imports.map(|it| corpus.join(it))))
}

pub fn definitions(corpus: &Path) -> Result<()> {
    let express = program()?;
    let other_ifc = [("schemas/ifc/IFC2X3_TC1.exp", None), ("schemas/ifc/IFC4X3_ADD2.exp", None)];
    for input in [MODULE, MATHEMATICS, AP203, IFC4, AP214, AP242].into_iter().chain(other_ifc) {
        let names = finds_every_definition(&sample(&express, corpus, input)?)?;
        println!("{}: {names} names", input.0);
    }
    Ok(())
}

pub fn renames(corpus: &Path) -> Result<()> {
    let express = program()?;
    let counts =
        [(AP203, 100), (IFC4, 60), (MODULE, 10), (MATHEMATICS, 5), (AP214, 20), (AP242, 5)];
    for (input, count) in counts {
        let refused = renames_safely(&sample(&express, corpus, input)?, count)?;
        println!("{}: {count} names renamed, {refused} more refused as ambiguous", input.0);
    }
    Ok(())
}

pub fn damage(corpus: &Path) -> Result<()> {
    let express = program()?;
    for (input, rounds) in [
        (("schemas/small/syntax.exp", None), 150),
        (("schemas/small/remark.exp", None), 150),
        (("schemas/step/pdm_schema_12.exp", None), 100),
        (MODULE, 10),
        (IFC4, 20),
        (("data/ifc/samples/construction-scheduling-task.ifc", None), 150),
        (("data/step/ap214/sg1-c5-214.stp", Some(AP214.0)), 100),
    ] {
        let requests = survives_damage(&sample(&express, corpus, input)?, rounds)?;
        println!("{}: {rounds} damaged versions, {requests} requests", input.0);
    }
    Ok(())
}
