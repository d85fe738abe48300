//! No node hides another, and a fresh drawing lies across.

mod common;
use common::*;
use ltsnet::{Graph, Init, Layout, NodeSizes, Options};

fn by_degree(graph: &Graph, smallest: f32) -> Vec<f32> {
    (0..graph.node_count() as u32)
        .map(|node| smallest * (graph.degree(node).clamp(1, 25) as f32).sqrt())
        .collect()
}

fn sized(radii: &[f32], view: Option<[f32; 2]>) -> Options {
    Options { node_sizes: Some(NodeSizes { radii: radii.to_vec(), view }), ..Options::default() }
}

/// In the pixels of a view that the drawing is fitted to.
fn fitted(points: &[Point], view: [f32; 2]) -> Vec<Point> {
    let scale = (view[0] / extent(points)[0]).min(view[1] / extent(points)[1]);
    points.iter().map(|point| point.map(|value| value * scale)).collect()
}

/// Hubs, groups, and a dust of small components and lone nodes.
fn archipelago() -> Graph {
    let dust = (0..70).flat_map(|index| shifted(star(1 + index % 5), 700 + 5 * index));
    graph([hubs(400, 1), shifted(clusters(3, 100, 2), 400), dust.collect()].concat())
}

#[test]
fn no_node_is_crowded_under_any_method_or_start() {
    for graph in [graph(hubs(900, 1)), graph(clusters(8, 70, 1))] {
        let control = crowded(&draw(&graph, "preset=paper iterations=200 weights=entropy=0"));
        assert!(control > 0.1, "{control}");
        for settings in
            ["method=l", "method=fit", "method=bh", "method=exact", "init=random", "iterations=40"]
        {
            let share = crowded(&draw(&graph, settings));
            assert!(share < 0.02, "{settings}: {share}");
        }
    }
}

#[test]
fn making_room_does_not_tangle_a_tree() {
    let tree = graph(hubs(900, 2));
    let count = crossings(&tree, &draw(&tree, ""));
    assert!(count < 30, "{count}");
}

#[test]
fn making_room_does_not_buckle_a_ring() {
    let ring = graph([path(0, 1500), vec![(1499, 0)]].concat());
    assert_eq!(crossings(&ring, &draw(&ring, "")), 0);
}

#[test]
fn the_run_ends_without_a_jump() {
    let graph = graph(hubs(900, 3));
    let mut layout =
        Layout::new(graph.clone(), sized(&by_degree(&graph, 2.5), Some([900.0, 600.0]))).unwrap();
    layout.step(0);
    let (mut before, mut shifts) = (points(&mut layout), Vec::new());
    while !layout.is_done() {
        layout.step(1);
        let now = points(&mut layout);
        shifts.push(mean_shift(&before, &now) / extent(&now)[0]);
        before = now;
    }
    assert!(shifts[shifts.len() - 5..].iter().all(|&shift| shift < 0.002), "{shifts:?}");
}

#[test]
fn discs_in_the_unit_of_the_positions_do_not_overlap_however_large() {
    for (graph, smallest) in [(archipelago(), 0.15), (archipelago(), 20.0), (graph(grid(30, 12)), 3.0)] {
        let radii = by_degree(&graph, smallest);
        assert!(overlapping(&draw(&graph, ""), &radii) > 0.3);
        let points = finish(&mut Layout::new(graph, sized(&radii, None)).unwrap());
        assert!(overlapping(&points, &radii) < 0.01, "{smallest}: {}", overlapping(&points, &radii));
    }
}

#[test]
fn discs_in_pixels_do_not_overlap_in_the_fitted_view() {
    for (graph, view) in [(graph(hubs(800, 4)), [1200.0, 700.0]), (archipelago(), [900.0, 1400.0])] {
        let radii = by_degree(&graph, 2.0);
        assert!(overlapping(&fitted(&draw(&graph, ""), view), &radii) > 0.2);
        let points = finish(&mut Layout::new(graph, sized(&radii, Some(view))).unwrap());
        let share = overlapping(&fitted(&points, view), &radii);
        assert!(share < 0.01, "{share}");
    }
}

#[test]
fn discs_that_cannot_fit_or_have_no_size_still_give_a_drawing() {
    for (radius, view) in [(1e6, Some([10.0, 10.0])), (1e6, None), (0.0, Some([1e-9, 1e9])), (0.0, None)] {
        for graph in [archipelago(), Graph::from_edges(1, []).unwrap(), Graph::from_edges(0, []).unwrap()] {
            let radii = vec![radius; graph.node_count()];
            let points = finish(&mut Layout::new(graph, sized(&radii, view)).unwrap());
            assert_finite_and_distinct(&points, &format!("{radius} in {view:?}"));
        }
    }
}

#[test]
fn watching_does_not_change_a_drawing_with_sizes() {
    let graph = archipelago();
    let options = sized(&by_degree(&graph, 2.0), Some([900.0, 600.0]));
    let mut watched = Layout::new(graph.clone(), options.clone()).unwrap();
    while !watched.is_done() {
        watched.advance();
        watched.positions();
    }
    assert_eq!(points(&mut watched), finish(&mut Layout::new(graph, options).unwrap()));
}

#[test]
fn new_sizes_settle_from_the_drawing_and_keep_its_pins() {
    let (graph, view) = (graph(clusters(4, 120, 5)), [1000.0, 700.0]);
    let radii: Vec<f32> = (0..480).map(|node| if node % 10 == 0 { 11.0 } else { 3.0 }).collect();
    for has_pin in [false, true] {
        let mut layout = Layout::new(graph.clone(), sized(&[3.0; 480], Some(view))).unwrap();
        let held = finish(&mut layout)[7];
        if has_pin {
            layout.pin(7, held[0], held[1]).unwrap();
        }
        let before = finish(&mut layout);
        assert!(overlapping(&fitted(&before, view), &radii) > 0.1);
        layout.reconfigure(sized(&radii, Some(view))).unwrap();
        assert!(layout.is_prepared() && !layout.is_done());
        let after = finish(&mut layout);
        let share = overlapping(&fitted(&after, view), &radii);
        let shift = mean_shift(&before, &after) / extent(&before)[0];
        // A held drawing keeps its scale, so it has to spread.
        assert!(share < 0.01 && shift < if has_pin { 0.05 } else { 0.02 }, "{has_pin}: {share}, {shift}");
        assert!(!has_pin || distance(after[7], held) < 1e-3);
    }
}

#[test]
fn bad_sizes_are_refused_by_name() {
    let refusal =
        |radii: &[f32], view| Layout::new(graph(path(0, 3)), sized(radii, view)).err().unwrap().to_string();
    assert!(refusal(&[1.0; 2], None).starts_with("nodeSizes must be 3 numbers"));
    assert!(refusal(&[1.0, -1.0, 1.0], None).ends_with("-1 at index 1"));
    assert!(refusal(&[1.0, 1.0, f32::NAN], None).ends_with("NaN at index 2"));
    assert!(refusal(&[1.0; 3], Some([0.0, 5.0])).starts_with("viewSize"));
}

#[test]
fn a_fresh_drawing_lies_across_and_a_square_stands_on_its_side() {
    for seed in 0..4 {
        for init in ["pmds", "random"] {
            let [width, height] = extent(&draw(&graph(grid(6, 24)), &format!("seed={seed} init={init}")));
            assert!(width > 1.5 * height, "seed {seed} from {init}: {width} by {height}");
        }
        let square = draw(&graph(grid(15, 15)), &format!("seed={seed}"));
        let side = [0, 1].map(|axis| (square[0][axis] - square[14][axis]).abs());
        assert!(side[0].min(side[1]) < 0.1 * side[0].max(side[1]), "seed {seed}: {side:?}");
    }
}

#[test]
fn a_given_start_is_never_turned() {
    let graph = graph(grid(6, 24));
    let upright = (0..144).flat_map(|node| [(node % 6) as f32, (node / 6) as f32]).collect();
    let mut layout =
        Layout::new(graph, Options { init: Init::Positions(upright), ..Options::default() }).unwrap();
    for settings in ["perplexity=9", "edgeWeights=none"] {
        let points = finish(&mut layout);
        let side = [0, 1].map(|axis| points[138][axis] - points[0][axis]);
        assert!(side[0].abs() < 0.03 * side[1], "{side:?}");
        layout.reconfigure(options(settings)).unwrap();
    }
}
