//! Reads a file with another project's library, and decodes every attribute. The benchmark builds
//! this program in a scratch folder.

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let bytes = std::fs::read(&arguments[2]).expect("a readable file");
    let mut count = 0;
    if arguments[1] == "openbim" {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        let outcome = openbim_step::parse_parallel_with(&bytes, Default::default(), threads).expect("a valid file");
        count = outcome.exchange.data.records.len();
        // Skip freeing the model, because only reading is timed.
        std::mem::forget(outcome);
    } else {
        let mut scanner = ifc_lite_core::EntityScanner::new(&bytes);
        let decoder = ifc_lite_core::EntityDecoder::new(&bytes);
        while let Some((_, _, start, end)) = scanner.next_entity() {
            std::hint::black_box(decoder.decode_at_uncached(start, end).expect("a valid record"));
            count += 1;
        }
    }
    println!("{count} instances");
}
