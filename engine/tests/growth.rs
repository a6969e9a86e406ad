//! Tests that loading schemas repeatedly does not leak memory. It measures the whole process, so it
//! is in a test binary of its own.

use express_engine::{Loader, load};
use express_runtime::AnyModel;

#[global_allocator]
static ALLOCATOR: cap::Cap<std::alloc::System> = cap::Cap::new(std::alloc::System, usize::MAX);

#[test]
fn loading_and_dropping_a_thousand_times_does_not_grow_memory() {
    let text = "SCHEMA s; CONSTANT most : LIST OF INTEGER := [1]; END_CONSTANT;
        ENTITY part; size : INTEGER; WHERE small : size IN most; END_ENTITY; END_SCHEMA;";
    let after = |rounds| {
        for _ in 0..rounds {
            let mut model = AnyModel::empty(&load(Loader::new().text("s.exp", text)).unwrap());
            model.create_named("part", [("size", 2.into())]).unwrap();
            assert_eq!(model.validate().errors().count(), 1);
        }
        ALLOCATOR.allocated()
    };
    let before = after(10);
    let after = after(1_000);
    assert!(after < before + 1_000, "{before} bytes grew to {after}");
}
