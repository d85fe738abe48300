//! Any bytes are read or refused, and what is read can be used. `FUZZ_TARGET` names the parser; see `run.js`.

#![no_main]

mod case;
mod checks;
mod targets;

use libfuzzer_sys::Corpus;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::LazyLock;

static TARGET: LazyLock<String> = LazyLock::new(|| std::env::var("FUZZ_TARGET").expect("FUZZ_TARGET is set"));

/// Writing and reading back takes many times as long as reading. A hash chooses, so that a finding can be replayed.
fn is_chosen_for_writing(bytes: &[u8]) -> bool {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(bytes).is_multiple_of(32)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> Corpus {
    let Some(case) = targets::case(&TARGET, bytes) else { return Corpus::Reject };
    match case.read() {
        Ok(document) => {
            checks::check_parts(&document);
            checks::check_times(&document, *TARGET == "time");
            if is_chosen_for_writing(bytes) {
                checks::check_writers(&document);
            }
        }
        Err(error) => assert!(!error.message().is_empty() && error.line() != Some(0), "{error}"),
    }
    Corpus::Keep
});
