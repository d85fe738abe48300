//! The `wasm-bindgen` command, with only the flags that wasm-pack passes in our build.
//!
//! The work is done by the library of the official command, so the output is the same. The official
//! command also holds a test runner and a web server, which are most of its time to compile.

#![forbid(unsafe_code)]

use anyhow::{Context, Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let mut bindgen = Bindgen::new();
    // The two defaults in which the official command differs from the library.
    bindgen.typescript(true).omit_default_module_path(false);

    let mut out_dir = None;
    let mut args = std::env::args().skip(1);
    while let Some(arg) = args.next() {
        let mut value = || args.next().with_context(|| format!("{arg} needs a value"));
        match arg.as_str() {
            "--version" => {
                println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION"));
                return Ok(());
            }
            "--out-dir" => out_dir = Some(value()?),
            "--out-name" => _ = bindgen.out_name(&value()?),
            "--target" if value()? == "web" => _ = bindgen.web(true)?,
            "--typescript" => {}
            flag if flag.starts_with('-') => {
                bail!("{flag} needs the whole command: cargo install wasm-bindgen-cli")
            }
            input => _ = bindgen.input_path(input),
        }
    }
    bindgen.generate(out_dir.context("--out-dir is missing")?)
}
