//! Any bytes are read or refused, and what is read can be used. `FUZZ_TARGET` names the parser; see `run.js`.

#![no_main]

mod case;
mod checks;
mod targets;

use libfuzzer_sys::Corpus;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering};

static TARGET: LazyLock<String> = LazyLock::new(|| std::env::var("FUZZ_TARGET").expect("FUZZ_TARGET is set"));

/// libFuzzer's own count includes the bytes that are not for the target.
fn count_input() {
    static PARSED: AtomicU64 = AtomicU64::new(0);
    let count = PARSED.fetch_add(1, Ordering::Relaxed) + 1;
    if count.is_multiple_of(1000) {
        eprintln!("inputs parsed: {count}");
    }
}

/// Writing and reading back takes many times as long as reading. A hash chooses, so that a finding can be replayed.
fn is_chosen_for_writing(bytes: &[u8]) -> bool {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(bytes).is_multiple_of(32)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> Corpus {
    let Some(case) = targets::case(&TARGET, bytes) else { return Corpus::Reject };
    count_input();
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
