//! Uses the bindings that `build.rs` generates from `plumbing.exp`.

#![deny(warnings)]

mod plumbing {
    include!(concat!(env!("OUT_DIR"), "/plumbing.rs"));
}

use plumbing::{Joint, Model, Pipe};

fn main() -> express_runtime::Result<()> {
    let mut model = Model::new();
    let (good, thick) = (model.create(Pipe::new(20.0, 2.0))?, model.create(Pipe::new(20.0, 15.0))?);
    model.create(Joint::new([good, thick]))?;

    for joint in model.get(good)?.joints() {
        println!("{:?} is in {joint:?}", model.get(good)?);
    }
    assert!(model.get(thick)?.check_thin_wall().is_violated());
    print!("{}", model.validate());
    Ok(())
}
