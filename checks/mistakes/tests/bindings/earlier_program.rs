// The program from which `keep_used_in` generates used.rs. It is never compiled. The test
// mistakes/added_later.rs stands for a later version of this program, which uses more items.

fn rating(pipe: Pipe, _: Tank) -> Option<Rating> {
    pipe.rated().unwrap()
}
