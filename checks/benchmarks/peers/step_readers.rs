//! Reads STEP files with another project's library, and counts the files that it accepts. The
//! benchmark builds this program in a scratch folder.

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let reads = |path: &&String| {
        let bytes = std::fs::read(path).expect("a readable file");
        let read = || match arguments[1].as_str() {
            "step-io" => step_io::read(&bytes[..]).is_ok(),
            _ => truck_stepio::r#in::Table::from_step(&String::from_utf8_lossy(&bytes)).is_some(),
        };
        std::panic::catch_unwind(read).unwrap_or(false)
    };
    println!("{} files read", arguments[2..].iter().filter(reads).count());
}
