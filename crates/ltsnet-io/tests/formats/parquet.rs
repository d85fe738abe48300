//! Parquet as pyarrow, pandas, Polars, DuckDB and fastparquet write it. `samples/parquet/make.py` makes the files.

use crate::support::*;
use ltsnet_io::Format;
use std::path::Path;

fn sample(name: &str) -> Vec<u8> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/parquet");
    std::fs::read(folder.join(format!("{name}.parquet"))).unwrap()
}

const RINGS: &str = "snappy gzip brotli lz4-raw delta polars-zstd duckdb fastparquet-lz4";

fn ring() -> String {
    let row = |row: i32| {
        let weight = if row % 11 == 0 { String::new() } else { (f64::from(row % 8) / 4.0 + 1.0).to_string() };
        let toll = if row < 40 { String::new() } else { ((1 - row % 2 * 2) * row.pow(3)).to_string() };
        format!("stop {row},stop {},{weight},{toll},{}\n", (7 * row + 1) % 150, row % 3 == 0)
    };
    format!("source,target,weight,toll,open\n{}", (0..150).map(row).collect::<String>())
}

#[test]
fn every_compression_and_encoding_gives_what_csv_gives() {
    let expected = open(ring());
    for name in RINGS.split(' ') {
        let document = open(sample(&format!("ring-{name}")));
        assert_eq!((document.format(), document.warnings()), (Format::Parquet, &[][..]), "{name}");
        assert_eq!(sketch(&document), sketch(&expected), "{name}");
        assert_eq!(document.edge_attributes(), expected.edge_attributes(), "{name}");
    }
}

#[test]
fn each_type_keeps_its_value_and_nested_columns_are_named() {
    let document = open(sample("types"));
    assert_eq!(sketch(&document), "007>18446744073709551615  a, \"b\"\n>7");
    let moments = "Text: 2020-02-29T17:03:00.250|1969-12-31T23:59:59";
    for (name, values) in [
        ("day", "Text: 2020-02-29|1600-01-01"),
        ("sent", moments),
        ("seen", "Text: 1970-01-01T00:00:00.000000001"),
        ("hour", "Text: 17:03:00|00:00:00.000005"),
        ("price", "Number: -0.05|1200.0"),
        ("small", "Number: 0.1"),
        ("half", "Number: -1.5|6.1035156e-5"),
        ("tiny", "Integer: -128|5"),
        ("guid", "Text: 00000000-0000-0000-0000-0000000000ff"),
        ("raw", "Text: ff00|ok"),
        ("void", "none"),
    ] {
        assert_eq!(column(document.edge_attributes(), name), values);
    }
    let debts = document.edge_attributes().iter().find(|column| column.name() == "debt").unwrap().numbers();
    assert!(debts[0] == -1.5 && (debts[1] / 1e45 - 1.0).abs() < 1e-12, "{debts:?}");
    assert_warns(&document, "\"place\" was skipped");
    assert_warns(&document, "\"stops\" was skipped");
    assert_eq!(column(open(sample("spark-times")).edge_attributes(), "sent"), moments);
}

#[test]
fn the_index_of_pandas_names_rows_and_is_never_an_end() {
    assert_eq!(sketch(&open(sample("pandas-matrix"))), "a-b:2 b-c:3");
    let (edges, nodes) = (sample("pandas-unnamed"), sample("pandas-nodes"));
    let document = open(zip(&[("a.parquet", &nodes), ("b.parquet", &edges)]));
    assert_eq!(sketch(&document), "0-1 1-2 2-0 3-0");
    assert_eq!(column(document.node_attributes(), "team"), "Text: red|blue|red");
    assert!(document.edge_attributes().is_empty() && !document.table().unwrap().ambiguous);
}

#[test]
fn the_parts_of_one_table_are_joined() {
    let (first, second) = (sample("ring-snappy"), sample("ring-gzip"));
    let folder =
        [("t/_SUCCESS", &[][..]), ("t/part-00000-a.parquet", &first), ("t/part-00001-a.parquet", &second)];
    let document = open(zip(&folder));
    assert_eq!((document.edges().len(), document.warnings()), (300, &[][..]));
    assert_warns(&open(zip(&[("may.parquet", &first), ("june.parquet", &second)])), "skipped");
}

#[test]
fn a_list_may_start_with_the_gene_par1() {
    assert_sketches(&[("PAR1 GNAQ\nF2 PAR1", "PAR1-GNAQ F2-PAR1")]);
}

#[test]
fn a_damaged_table_is_refused_with_its_cause() {
    let mut bytes = sample("ring-gzip");
    assert_refused(&bytes[..bytes.len() - 1], "cut-off", "Parquet table is cut off");
    bytes[60] ^= 1;
    assert_refused(&bytes, "damaged", "fails its checksum");
    assert_refused(b"PARE..\x02\0\0\0PARE", "unsupported", "encrypted");
}

/// A table whose footer declares `rows` rows of one column, and whose first page `size` bytes. Both are varints.
fn declaring(rows: &[u8], size: &[u8]) -> Vec<u8> {
    let schema = b"\x29\x2c\x48\x01r\x15\x02\x00\x15\x02\x38\x01a\x00";
    let chunks = b"\x19\x1c\x19\x1c\x3c\x45\x02\x56\x08\x00\x00";
    let footer = [schema, &b"\x16"[..], rows, chunks, b"\x26", rows, b"\x00\x00"].concat();
    [b"PAR1\x15\x00\x15", size, b"\x15\x00\x00", &footer, &(footer.len() as u32).to_le_bytes(), b"PAR1"]
        .concat()
}

#[test]
fn declared_sizes_are_checked_before_they_are_allocated() {
    let (one, billion) = (&b"\x02"[..], &b"\x80\xa8\xd6\xb9\x07"[..]);
    assert_refused(declaring(one, one), "damaged", "a page cannot be unpacked");
    assert_refused(declaring(billion, one), "too-large", "1000000000 edges");
    assert_refused(declaring(one, billion), "too-large", "expands too far");
}

#[test]
fn no_changed_byte_causes_a_panic() {
    for name in RINGS.split(' ').map(|name| format!("ring-{name}")).chain(["types".into()]) {
        let bytes = sample(&name);
        for place in (4..bytes.len()).step_by(bytes.len() / 40) {
            let mut changed = bytes.clone();
            changed[place] ^= 1 << (place % 8);
            if let Err(error) = try_open(changed) {
                assert!(!error.message().is_empty());
            }
        }
    }
}
