//! Reads a folder of public and invented files that is kept beside the checkout, or that `LTSNET_PUBLIC_FILES` names.

use crate::support::{column, labels, say_skipped, sketch};
use ltsnet_io::{Document, Error, ReadOptions, Source, read};
use std::fs;
use std::path::{Path, PathBuf};

/// What the message about each refused file must name.
const REFUSALS: [(&str, &[&str]); 8] = [
    ("empty.csv", &["is empty"]),
    ("cut-off.graphml", &["XML ends too early", "line 8"]),
    ("cut-off.txt.gz", &["gzip", "cut off"]),
    ("picture.png", &["image (PNG)"]),
    ("prose.txt", &["no edge list"]),
    ("not-a-graph.json", &["no nodes or edges"]),
    ("edge-past-vertex-count.net", &["vertex 9", "line 7", "only 3"]),
    ("trillion-rows.mtx", &["1000000000000 rows", "too large"]),
];

/// What the counts, the label and the sum of the weights do not show: a file, a fact of it, and the right value.
type Detail = (&'static str, fn(&Document) -> String, &'static str);
const DETAILS: [Detail; 10] = [
    ("contacts-time-first.dat", |it| it.time_choices()[0].by.clone(), "timestamp"),
    (
        "matrix-with-notes-column.csv",
        |it| column(it.node_attributes(), "Remarks"),
        "Text: checked|checked||felled",
    ),
    ("dates-from-1904.xlsx", names, "sowing 2021-03-04 frost 2021-11-20"),
    (
        "cluster-after-edges.dot",
        |it| column(it.node_attributes(), "cluster").replace("cluster_", ""),
        "Text: sink|sink|stove",
    ),
    ("dir-back.dot", arrows, "river>sea brook>river sea>cloud"),
    (
        "hsv-colours.dot",
        |it| format!("{:08x?}", it.colors().unwrap_or_default()),
        "[ff0000ff, 00ffffff, ffffffff]",
    ),
    ("html-label-subscript.dot", names, "H2O CO2 Sugar"),
    ("repeated-keys.gml", uses, "jam jelly paste"),
    ("complex-array.mtx", arrows, "2-1 3-2 4-1 4-3"),
    ("regulator-target-source.csv", arrows, "foxA>genB foxA>genC genB>genC genC>genD genD>foxA"),
];

fn names(document: &Document) -> String {
    labels(document).join(" ")
}

fn arrows(document: &Document) -> String {
    sketch(document).split(' ').filter_map(|edge| edge.split(':').next()).collect::<Vec<_>>().join(" ")
}

/// The words in the first node's `uses`, however the list is spelled.
fn uses(document: &Document) -> String {
    let values = column(document.node_attributes(), "uses");
    let words = values.split('|').next().unwrap_or_default().split(|c: char| !c.is_alphabetic());
    words.filter(|word| !word.is_empty()).skip(1).collect::<Vec<_>>().join(" ")
}

fn has_weight(document: &Document, expected: &str) -> bool {
    match (expected, document.weights()) {
        ("", _) | ("none", None) => true,
        (_, None) => false,
        (_, Some(_)) => {
            let sum: f64 =
                document.counted_weights().iter().flatten().filter(|weight| !weight.is_nan()).sum();
            expected.parse().is_ok_and(|expected: f64| (sum - expected).abs() < 1e-6)
        }
    }
}

fn open(folder: &Path, names: &[&str], shows_names: bool) -> Result<Document, Error> {
    let contents: Vec<_> = names.iter().map(|name| fs::read(folder.join(name)).unwrap()).collect();
    let name = |index: usize| if shows_names { names[index] } else { "" };
    let sources: Vec<_> =
        contents.iter().enumerate().map(|(index, bytes)| Source { name: name(index), bytes }).collect();
    read(&sources, &ReadOptions::default())
}

/// What is wrong with a result, given its row of `expected.tsv`.
fn fault(result: Result<Document, Error>, row: &[&str], weight: &str) -> Option<String> {
    match result {
        Ok(document) => {
            let counts =
                [document.node_count(), document.graph().edge_count()].map(|count| count.to_string());
            let has_label = |label| {
                (0..document.node_count())
                    .any(|i| document.ids().get(i) == label || document.label(i) == label)
            };
            let is_right = counts == row[1..3] && (row[3].is_empty() || has_label(row[3]));
            if is_right && !has_weight(&document, weight) {
                return Some(format!("the weights are {:?}, not {weight}", document.weights()));
            }
            if let Some((_, fact, expected)) = DETAILS.iter().find(|detail| is_right && detail.0 == row[0]) {
                return Some(fact(&document)).filter(|found| found != expected);
            }
            (!is_right).then(|| format!("{counts:?} as {:?}, {:?}", document.format(), document.warnings()))
        }
        Err(error) => {
            let message = error.to_string();
            let is_named = |(file, words): &(&str, &[&str])| {
                *file == row[0] && words.iter().all(|word| message.contains(word))
            };
            (!REFUSALS.iter().any(is_named)).then_some(message)
        }
    }
}

#[test]
fn each_file_gives_its_answer_in_either_order_and_without_its_name() {
    let beside = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/formats");
    // A folder that was asked for by name must be there.
    let named = std::env::var_os("LTSNET_PUBLIC_FILES").map(PathBuf::from);
    let Some(root) = named.or(beside.exists().then_some(beside)) else {
        return say_skipped("there is no ../shared/formats, and LTSNET_PUBLIC_FILES names no other folder");
    };
    let (mut checked, mut faults) = (Vec::new(), Vec::new());
    for folder in ["real", "typed", "exported", "specs"].map(|name| root.join(name)) {
        let expected = fs::read_to_string(folder.join("expected.tsv")).unwrap();
        assert!(expected.lines().count() > 1, "{} lists no file", folder.display());
        let weight_column = expected.lines().next().unwrap().split('\t').position(|name| name == "weight");
        for line in expected.lines().skip(1) {
            let row: Vec<&str> = line.split('\t').collect();
            let mut names: Vec<&str> = row[0].split('+').collect();
            checked.push(row[0].to_owned());
            // Three words to a line, none of them repeated, could be anything: only its name makes it SIF.
            for shows_names in [true, row[0] == "SIF-Japanese.sif"] {
                let found = fault(
                    open(&folder, &names, shows_names),
                    &row,
                    weight_column.map_or("", |column| row[column]),
                );
                faults.extend(found.map(|found| format!("{:?}, named: {shows_names}: {found}", &row[..4])));
                names.reverse();
            }
        }
    }
    assert!(faults.is_empty(), "{} faults in {} files:\n{}", faults.len(), checked.len(), faults.join("\n"));
    for file in REFUSALS.iter().map(|refusal| refusal.0).chain(DETAILS.map(|detail| detail.0)) {
        assert!(checked.iter().any(|name| name == file), "{file} was not tried");
    }
}
