use express_language_tests::bindings::*;

fn up() {
    let _ = Direction::new([0, 0, 1]);
}

fn main() {}
