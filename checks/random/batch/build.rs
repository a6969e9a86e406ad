//! Compiles the schemas for the seeds in `EXPRESS_SEEDS`, and the common types of the histories for
//! the seeds in `EXPRESS_HISTORIES`. Each variable holds a range, such as `100..120`.

mod histories;

use std::error::Error;
use std::ops::Range;
use std::path::PathBuf;

use express_codegen::Builder;
use express_codegen::tools::write_if_changed;

/// Returns the range in the environment variable `name`, or `default` if it is not set.
fn seeds(name: &str, default: Range<u64>) -> Result<Range<u64>, Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed={name}");
    let Ok(text) = std::env::var(name) else { return Ok(default) };
    let (first, end) =
        text.split_once("..").ok_or(format!("{name} must be a range, such as 100..120"))?;
    Ok(first.parse()?..end.parse()?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::var("OUT_DIR")?);
    histories::write(seeds("EXPRESS_HISTORIES", 0..30)?, &folder)?;
    let mut list = String::new();
    for seed in seeds("EXPRESS_SEEDS", 0..4)? {
        let case = express_random::case(seed);
        let path = |extension| folder.join(format!("seed_{seed}.{extension}"));
        write_if_changed(&path("exp"), &case.schema)?;
        write_if_changed(&path("stp"), &case.population)?;
        write_if_changed(&path("rs"), Builder::new().file(path("exp")).compile()?.code())?;
        list += &format!("seed_{seed} ");
    }
    write_if_changed(&folder.join("seeds.rs"), format!("seeds!({list});\n"))?;
    Ok(())
}
