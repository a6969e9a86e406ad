//! `cargo xtask browser`: builds the page of `examples/browser` into `target/browser-page/`.

use std::path::PathBuf;

use anyhow::Result;

use crate::shell::{self, cargo, root};

pub fn folder() -> PathBuf {
    shell::target().join("browser-page")
}

#[cfg(not(feature = "browser"))]
pub fn build() -> Result<()> {
    shell::run(&mut cargo(&root(), "run --quiet --package xtask --features browser -- browser"))
}

/// Builds the browser page. If the default Rust toolchain lacks the WebAssembly target, set the
/// environment variable `EXPRESS_WASM_RUST` to the `bin` folder of a toolchain that has the target.
#[cfg(feature = "browser")]
pub fn build() -> Result<()> {
    use anyhow::Context;

    const TARGET: &str = "wasm32-unknown-unknown";
    /// The size of the main stack. It must be enough to evaluate any EXPRESS rule, because
    /// WebAssembly cannot start a thread with a larger stack.
    const STACK_BYTES: usize = 32 << 20;

    let words = format!(
        "rustc --package express-browser --profile browser --target {TARGET} -- -C link-arg=-zstack-size={STACK_BYTES}"
    );
    let mut command = cargo(&root(), &words);
    if let Some(bin) = std::env::var_os("EXPRESS_WASM_RUST").map(PathBuf::from) {
        command.env("RUSTC", bin.join("rustc"));
    }
    shell::run(&mut command)
        .with_context(|| format!("if the target is missing, run `rustup target add {TARGET}`"))?;
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(shell::target().join(TARGET).join("browser/express_browser.wasm"))
        .web(true)?
        .omit_default_module_path(false)
        .remove_name_section(true)
        .generate(folder())?;
    for path in shell::files_in(&root().join("examples/browser/page"))? {
        std::fs::copy(&path, folder().join(path.file_name().unwrap_or_default()))?;
    }
    println!("wrote {0}; serve it, as with `python3 -m http.server -d {0}`", folder().display());
    Ok(())
}
