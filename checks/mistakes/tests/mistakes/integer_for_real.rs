use express_step::*;

fn up() {
    let _ = Direction::new("up", [0, 0, 1]);
}

fn main() {}
