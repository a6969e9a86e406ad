use express_language_tests::bindings::*;

fn note(shell: id::Shell) {
    let _ = Note::new(shell);
}

fn main() {}
