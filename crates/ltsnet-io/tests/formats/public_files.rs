//! Reads a folder of public and invented files that is kept beside the checkout, or that `LTSNET_PUBLIC_FILES` names.

use crate::support::say_skipped;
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

fn open(folder: &Path, names: &[&str], shows_names: bool) -> Result<Document, Error> {
    let contents: Vec<_> = names.iter().map(|name| fs::read(folder.join(name)).unwrap()).collect();
    let name = |index: usize| if shows_names { names[index] } else { "" };
    let sources: Vec<_> =
        contents.iter().enumerate().map(|(index, bytes)| Source { name: name(index), bytes }).collect();
    read(&sources, &ReadOptions::default())
}

/// What is wrong with a result, given its row of `expected.tsv`.
fn fault(result: Result<Document, Error>, row: &[&str]) -> Option<String> {
    match result {
        Ok(document) => {
            let counts =
                [document.node_count(), document.graph().edge_count()].map(|count| count.to_string());
            let has_label = |label| {
                (0..document.node_count())
                    .any(|i| document.ids().get(i) == label || document.label(i) == label)
            };
            let is_right = counts == row[1..3] && (row[3].is_empty() || has_label(row[3]));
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
    for folder in [root.join("real"), root.join("typed")] {
        let expected = fs::read_to_string(folder.join("expected.tsv")).unwrap();
        assert!(expected.lines().count() > 1, "{} lists no file", folder.display());
        for line in expected.lines().skip(1) {
            let row: Vec<&str> = line.split('\t').collect();
            let mut names: Vec<&str> = row[0].split('+').collect();
            checked.push(row[0].to_owned());
            // Three words to a line, none of them repeated, could be anything: only its name makes it SIF.
            for shows_names in [true, row[0] == "SIF-Japanese.sif"] {
                let found = fault(open(&folder, &names, shows_names), &row);
                faults.extend(found.map(|found| format!("{:?}, named: {shows_names}: {found}", &row[..4])));
                names.reverse();
            }
        }
    }
    assert!(faults.is_empty(), "{} faults in {} files:\n{}", faults.len(), checked.len(), faults.join("\n"));
    for (file, _) in REFUSALS {
        assert!(checked.iter().any(|name| name == file), "{file} was not tried");
    }
}
