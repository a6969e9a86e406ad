use express_language_tests::bindings::*;

fn note() {
    let _ = Note::new(1.5);
}

fn main() {}
