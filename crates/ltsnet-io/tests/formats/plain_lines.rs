//! The shortcut for lines of two numbers, against the general way that a space before each line forces.

use crate::support::*;
use proptest::prelude::*;
use proptest::sample::select;

const IDS: &[&str] = &["1", "2", "3", "3", "10", "0", "07", "99", "100", "4294967297", "x"];
const TAILS: &[&str] = &[
    "",
    "",
    "",
    "_2",
    "_0.5",
    "_-1e3",
    "_1e999",
    "_9007199254740993",
    "_",
    "_-",
    "_NA",
    "_1_2",
    " # a",
    "\n",
];

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn plain_lines_are_read_as_any_others(
        (head, delimiter) in select(&[
            ("%%MatrixMarket matrix coordinate real general\n99 99 9\n", " "),
            ("source target\n", " "),
            ("from\tto\tweight\n", "\t"),
            ("source,target,weight\nn1,n2,3\n", ","),
            ("source;target;weight\n1;2;0,5\n", ";"),
        ][..]),
        rows in prop::collection::vec((select(IDS), select(IDS), select(TAILS)), 1..7),
        ending in select(&["\n", "\r\n", "\r"][..]),
    ) {
        let read = |indent: &str| {
            let lines = rows.iter().map(|(a, b, tail)| format!("{indent}{a}_{b}{tail}{ending}").replace('_', delimiter));
            try_open(format!("{head}{}", lines.collect::<String>()))
        };
        // NaN, a missing weight, is unequal to itself.
        prop_assert_eq!(format!("{:?}", read("")), format!("{:?}", read(" ")));
    }
}

#[test]
fn numbered_nodes_count_past_their_nines() {
    let document = open("%%MatrixMarket matrix coordinate pattern general\n1001 100 0\n");
    let expected = (1..=1001).map(|id| id.to_string()).chain((1..=100).map(|id| format!("c{id}")));
    assert!(document.ids().iter().eq(expected));
}
