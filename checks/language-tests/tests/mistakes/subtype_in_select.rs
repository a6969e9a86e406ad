use express_language_tests::redeclared::*;

fn tag(retired: id::Retired) {
    let _ = Tag::new(retired);
}

fn main() {}
