//! Weights count, as strengths or as lengths.

mod common;
use common::*;
use ltsnet::EdgeWeights::{self, Auto, Length, Strength};
use ltsnet::{Graph, Weighted};

type Rows = Vec<(u32, u32, f64)>;

fn weighted(rows: &Rows, meant: EdgeWeights) -> Graph {
    let count = rows.iter().map(|&(a, b, _)| a.max(b) as usize + 1).max().unwrap_or(0);
    Graph::from_weighted_edges(count, rows.iter().copied(), meant).unwrap()
}

fn weigh(edges: Edges, mut weight: impl FnMut(u32, u32) -> f64) -> Rows {
    edges.into_iter().map(|(a, b)| (a, b, weight(a, b))).collect()
}

/// Everyone is tied to everyone, and more strongly on the whole within six groups.
fn hidden_groups() -> Rows {
    let mut unit = units(1);
    weigh(clique(120), |a, b| 0.1 + unit() + if a % 6 == b % 6 { 0.6 } else { 0.0 })
}

/// A grid of streets whose blocks grow toward one side, and where its crossings are.
fn town() -> (Rows, Vec<Point>) {
    let places: Vec<Point> =
        (0..900).map(|node| [1.1f32.powi(node % 30), 0.4 * (node / 30) as f32]).collect();
    let diagonals =
        (30..900).filter(|node| node % 30 > 0).flat_map(|node| [(node, node - 31), (node - 1, node - 30)]);
    let edges = grid(30, 30).into_iter().chain(diagonals).collect();
    (weigh(edges, |a, b| distance(places[a as usize], places[b as usize]).into()), places)
}

/// The normalised stress of one drawing against the distances in another.
fn stress(points: &[Point], truth: &[Point]) -> f32 {
    let pairs = (0..points.len()).step_by(7).flat_map(|a| (0..a).map(move |b| (a, b)));
    let ratios: Vec<f32> =
        pairs.map(|(a, b)| distance(points[a], points[b]) / distance(truth[a], truth[b])).collect();
    1.0 - ratios.iter().sum::<f32>().powi(2)
        / (ratios.iter().map(|r| r * r).sum::<f32>() * ratios.len() as f32)
}

#[test]
fn strengths_show_groups_that_hops_cannot_under_every_method() {
    let graph = weighted(&hidden_groups(), Strength);
    let score = |settings: &str| purity(&draw(&graph, settings), |node| node % 6);
    assert!(score("edgeWeights=none") < 0.3 && score("preset=paper iterations=100") < 0.3);
    for method in METHODS {
        for preset in ["auto", "paper edgeWeights=strength iterations=200"] {
            let score = score(&format!("method={method} preset={preset}"));
            assert!(score > 0.95, "{method}, {preset}: {score}");
        }
    }
}

#[test]
fn heavier_is_closer_and_longer_is_further_on_sparse_graphs_too() {
    for (name, edges) in
        [("star", star(30)), ("path", path(0, 30)), ("grid", grid(7, 6)), ("tree", hubs(60, 1))]
    {
        let mut unit = units(2);
        let rows = weigh(edges, |_, _| if unit() < 0.5 { 1.0 } else { 10.0 });
        let heavy_over_light = |settings| {
            let points = draw(&weighted(&rows, Strength), settings);
            let of = |weight| {
                rows.iter()
                    .filter(move |row| row.2 == weight)
                    .map(|row| (points[row.0 as usize], points[row.1 as usize]))
            };
            mean_distance(of(10.0)) / mean_distance(of(1.0))
        };
        let [strength, length] = ["", "edgeWeights=length"].map(heavy_over_light);
        assert!(strength < 0.85 && length > 2.0, "{name}: {strength}, {length}");
    }
}

#[test]
fn lengths_give_a_map_under_every_method() {
    let (rows, places) = town();
    let graph = weighted(&rows, Length);
    assert!(stress(&draw(&graph, "edgeWeights=none"), &places) > 0.05);
    for method in METHODS {
        let points = draw(&graph, &format!("method={method}"));
        assert!(stress(&points, &places) < 0.01, "{method}: {}", stress(&points, &places));
        let edge = mean_distance(graph.edges().map(|(a, b)| (points[a as usize], points[b as usize])));
        assert!((0.8..1.5).contains(&edge), "{method}: {edge}");
    }
}

#[test]
fn a_triangle_gets_its_lengths() {
    let points = draw(&weighted(&vec![(0, 1, 3.0), (1, 2, 4.0), (0, 2, 5.0)], Length), "");
    let sides = [(0, 1), (1, 2), (0, 2)].map(|(a, b)| distance(points[a], points[b]));
    assert!(
        (sides[0] / sides[2] - 0.6).abs() < 0.02 && (sides[1] / sides[2] - 0.8).abs() < 0.02,
        "{sides:?}"
    );
}

#[test]
fn the_unit_of_the_weights_changes_nothing() {
    for (rows, meant) in [(hidden_groups(), Strength), (town().0, Length)] {
        let drawing = draw(&weighted(&rows, meant), "");
        for factor in [1e-200, 0.3, 7e250] {
            let scaled = rows.iter().map(|&(a, b, weight)| (a, b, factor * weight)).collect();
            assert_eq!(draw(&weighted(&scaled, meant), ""), drawing, "{meant:?} times {factor}");
        }
    }
}

#[test]
fn equal_and_ignored_weights_draw_as_none() {
    let edges: Edges = graph(clusters(4, 40, 1)).edges().collect();
    let plain = draw(&graph(edges.clone()), "");
    for (weight, meant) in
        [(2.5, Strength), (2.5, Length), (0.0, Strength), (-1.0, Strength), (f64::NAN, Length)]
    {
        let mut layout = start(&weighted(&weigh(edges.clone(), |_, _| weight), meant), "");
        assert_eq!(finish(&mut layout), plain, "{weight}");
        assert_eq!(layout.settings().edge_weights, EdgeWeights::None);
    }
    let varied = weigh(edges, |a, b| f64::from(a) - f64::from(b) / 2.0);
    assert_eq!(draw(&weighted(&varied, Strength), "edgeWeights=none"), plain);
    assert_eq!(draw(&weighted(&varied, EdgeWeights::None), ""), plain);
}

#[test]
fn the_settings_say_what_was_chosen() {
    let graph = weighted(&weigh(path(0, 9), |a, _| f64::from(a + 1)), Length);
    let cases = [
        ("", Length),
        ("edgeWeights=strength", Strength),
        ("preset=paper", EdgeWeights::None),
        ("preset=paper edgeWeights=length", Length),
    ];
    for (settings, sense) in cases {
        assert_eq!(start(&graph, settings).settings().edge_weights, sense, "{settings}");
    }
}

#[test]
fn repeats_add_up_as_strengths_and_the_shortest_counts_as_a_length() {
    let graph = weighted(&vec![(0, 1, 1.0), (1, 0, 3.0), (1, 2, 2.0), (1, 1, 99.0)], Strength);
    let row = |sense| Weighted::new(graph.clone(), sense);
    assert_eq!(row(Auto).strengths(1).collect::<Vec<_>>(), [(0, 1.0), (2, 0.5)]);
    assert_eq!(row(Length).lengths(1).collect::<Vec<_>>(), [(0, 0.5), (2, 1.0)]);
}

#[test]
fn one_repeated_row_does_not_change_the_drawing_of_a_plain_table() {
    let mut rows = weigh(grid(30, 30), |_, _| 1.0);
    rows.push(rows[500]);
    assert_eq!(draw(&weighted(&rows, Strength), ""), draw(&graph(grid(30, 30)), ""));
}

#[test]
fn a_negative_tie_does_not_attract() {
    let friends = weigh([clique(10), shifted(clique(10), 10), vec![(0, 10)]].concat(), |a, b| {
        f64::from(1 + (a + b) % 3)
    });
    let foes = (1..10).map(|node| (node, node + 10, -3.0));
    let mut layout = start(&weighted(&friends.iter().copied().chain(foes).collect(), Strength), "");
    assert_eq!(finish(&mut layout), draw(&weighted(&friends, Strength), ""));
    assert_eq!(layout.warnings(), ["Edges of negative weight do not draw their ends together (9)"]);
}

#[test]
fn odd_weights_give_a_sound_drawing_and_a_warning() {
    let cases = [
        (0.0, "zero"),
        (-2.0, "negative"),
        (f64::NAN, "without"),
        (f64::INFINITY, "infinite"),
        (f64::NEG_INFINITY, "negative"),
    ];
    for (meant, (odd, word)) in
        [Strength, Length].into_iter().flat_map(|meant| cases.map(|case| (meant, case)))
    {
        let mut unit = units(3);
        let edges = graph(clusters(4, 40, 1)).edges().collect();
        let rows = weigh(edges, |_, _| if unit() < 0.15 { odd } else { 1.0 + unit() });
        let mut layout = start(&weighted(&rows, meant), "");
        let (points, case) = (finish(&mut layout), format!("{odd} as {meant:?}"));
        assert_finite_and_distinct(&points, &case);
        assert!(purity(&points, |node| node / 40) > 0.6 && layout.cost().total.is_finite(), "{case}");
        assert!(
            matches!(layout.warnings(), [only] if only.contains(word)),
            "{case}: {:?}",
            layout.warnings()
        );
    }
}

#[test]
fn weights_of_any_range_give_a_sound_drawing() {
    for (meant, orders) in [(Strength, 12.0), (Length, 12.0), (Strength, 600.0), (Length, 600.0)] {
        for edges in [clusters(4, 40, 1), hubs(300, 1), grid(30, 20)] {
            let mut unit = units(4);
            let rows = weigh(edges, |_, _| 10f64.powf(orders * (unit() - 0.5)));
            let points = draw(&weighted(&rows, meant), "");
            let case = format!("{meant:?} over {orders} orders, {} nodes", points.len());
            assert_finite_and_distinct(&points, &case);
            let [width, height] = extent(&points);
            let pixel = width.max(height) / 2000.0;
            assert!(overlapping(&points, &vec![0.5 * pixel; points.len()]) < 0.05, "{case}");
        }
    }
}

#[test]
fn small_components_each_get_their_own_lengths() {
    let rows = (0..60).flat_map(|index| {
        [(3 * index, 3 * index + 1, 2.0), (3 * index + 1, 3 * index + 2, f64::from(1 + index % 2 * 3))]
    });
    let points = draw(&weighted(&rows.collect(), Length), "");
    for (index, three) in points.chunks(3).enumerate() {
        let ratio = distance(three[1], three[2]) / distance(three[0], three[1]);
        assert!((ratio / [0.5, 2.0][index % 2] - 1.0).abs() < 0.1, "component {index}: {ratio}");
    }
}

#[test]
fn the_sense_can_change_during_a_run_even_where_the_components_do() {
    let mut rows = hidden_groups();
    rows.extend([(0, 120, -1.0), (120, 121, 1.0)]);
    let mut layout = start(&weighted(&rows, Strength), "edgeWeights=none");
    let held = finish(&mut layout)[121];
    layout.pin(121, held[0], held[1]).unwrap();
    for (settings, is_grouped) in [("", true), ("edgeWeights=length", false), ("edgeWeights=strength", true)]
    {
        let before = finish(&mut layout);
        layout.reconfigure(options(settings)).unwrap();
        assert_eq!(points(&mut layout), before);
        let after = finish(&mut layout);
        assert_eq!(purity(&after[..120], |node| node % 6) > 0.9, is_grouped, "{settings}");
        assert!(distance(after[121], held) < 1e-3, "{settings}");
    }

    let (rows, places) = town();
    let mut layout = start(&weighted(&rows, Strength), "");
    finish(&mut layout);
    layout.reconfigure(options("edgeWeights=length")).unwrap();
    assert!(stress(&finish(&mut layout), &places) < 0.01);
}

#[test]
fn threads_do_not_change_the_bytes_of_a_weighted_drawing() {
    let mut unit = units(5);
    let rows = weigh(clusters(10, 340, 2), |_, _| 1.0 + (9.0 * unit()).floor());
    for meant in [Strength, Length] {
        let [one, three] =
            [1, 3].map(|threads| draw(&weighted(&rows, meant), &format!("iterations=30 threads={threads}")));
        assert_eq!(one, three, "{meant:?}");
    }
}

#[test]
fn a_part_of_a_graph_keeps_its_weights() {
    let rows = hidden_groups();
    let keep: Vec<bool> = (0..120).map(|node| node % 2 == 1).collect();
    let kept =
        rows.iter().filter(|row| row.0 % 2 + row.1 % 2 == 2).map(|&(a, b, weight)| (a / 2, b / 2, weight));
    let [part, whole] = [weighted(&rows, Strength).induced(&keep), weighted(&kept.collect(), Strength)]
        .map(|graph| Weighted::new(graph, Auto));
    for node in 0..60 {
        assert_eq!(part.graph().neighbors(node), whole.graph().neighbors(node));
        assert!(part.strengths(node).zip(whole.strengths(node)).all(|(a, b)| (a.1 - b.1).abs() < 1e-6));
    }
}

#[test]
fn overlaps_are_the_jaccard_indices_of_the_neighborhoods() {
    let graph = graph([clusters(3, 30, 6), hubs(120, 6)].concat());
    let (overlaps, around) = (graph.overlaps(), |node: u32| [graph.neighbors(node), &[node]].concat());
    for (a, b) in graph.edges().flat_map(|(a, b)| [(a, b), (b, a)]) {
        let shared = around(a).iter().filter(|node| around(b).contains(node)).count();
        let expected = shared as f32 / (around(a).len() + around(b).len() - shared) as f32;
        assert_eq!(overlaps[graph.slot(a, b).unwrap()], expected, "{a}, {b}");
    }
}

#[test]
fn groups_in_a_small_graph_without_weights_come_apart() {
    let mut unit = units(7);
    let edges = clique(200).into_iter().filter(|(a, b)| unit() < if a % 10 == b % 10 { 0.4 } else { 0.035 });
    let graph = graph(edges.collect());
    let [control, score] =
        ["iterations=0", ""].map(|settings| purity(&draw(&graph, settings), |node| node % 10));
    assert!(score > 0.93 && score > control + 0.2, "{score}, {control}");
}

#[test]
fn one_vast_length_does_not_shrink_the_rest_to_a_dot() {
    let mut rows = weigh(grid(12, 12), |_, _| 1.0);
    rows.push((0, 144, 1e12));
    let mut layout = start(&weighted(&rows, Length), "");
    let points = finish(&mut layout);
    assert!(extent(&points[..144])[0] > 0.1 * extent(&points)[0]);
    assert_eq!(layout.warnings(), ["Edges that would dwarf all the others are drawn shorter (1)"]);
}

#[test]
fn a_round_weighted_drawing_widens_to_fill_a_window() {
    let mut unit = units(8);
    let graph = weighted(&weigh(clique(150), |_, _| unit()), Strength);
    let [round, wide] = ["edgeWeights=none", ""].map(|settings| extent(&draw(&graph, settings)));
    assert!(round[0] < 1.1 * round[1] && wide[0] > 1.15 * wide[1], "{round:?}, {wide:?}");
}
