fn main() -> Result<(), express_codegen::Error> {
    express_codegen::Builder::new().file("plumbing.exp").generate().map(drop)
}
