//! The readers and writers, tested through the public API.

mod containers;
mod damage;
mod dates;
mod exported_tables;
mod fuzzed;
mod growth;
mod json;
mod json_dialects;
mod more_formats;
mod numeric_formats;
mod other_tools;
mod parquet;
mod plain_lines;
mod public_files;
mod refusals;
mod released;
mod round_trip;
mod samples;
mod specifications;
mod support;
mod tables;
mod text_formats;
mod time;
mod weights;
mod xml_formats;
