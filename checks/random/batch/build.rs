//! Compiles the schemas for the seeds in `EXPRESS_SEEDS`, such as `100..120`.

use std::error::Error;
use std::path::PathBuf;

use express_codegen::Builder;
use express_codegen::tools::write_if_changed;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=EXPRESS_SEEDS");
    let seeds = std::env::var("EXPRESS_SEEDS").unwrap_or("0..4".to_owned());
    let folder = PathBuf::from(std::env::var("OUT_DIR")?);
    let (first, end) =
        seeds.split_once("..").ok_or("EXPRESS_SEEDS must be a range, such as 100..120")?;
    let mut list = String::new();
    for seed in first.parse::<u64>()?..end.parse()? {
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
