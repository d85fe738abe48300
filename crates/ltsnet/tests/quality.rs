//! The drawings are good, and better than those of a control.

mod common;
use common::*;

#[test]
fn every_method_and_preset_beats_its_own_start() {
    let graph = graph(clusters(8, 70, 1));
    let control = neighborhood_preservation(&graph, &draw(&graph, "init=random preset=paper iterations=0"));
    for preset in ["auto", "paper iterations=120"] {
        let score = |method| {
            neighborhood_preservation(&graph, &draw(&graph, &format!("method={method} preset={preset}")))
        };
        let scores = METHODS.map(score);
        assert!(
            scores.iter().all(|&score| score > 0.45 && score > 3.0 * control),
            "{preset}: {scores:?}, {control}"
        );
        assert!(scores.iter().all(|score| (score - scores[3]).abs() < 0.04), "{preset}: {scores:?}");
    }
}

#[test]
fn the_iterations_improve_on_pivot_mds() {
    let tree = graph((1..1093).map(|node| (node, (node - 1) / 3)).collect());
    let [control, score] = ["iterations=0 preset=paper", ""]
        .map(|settings| neighborhood_preservation(&tree, &draw(&tree, settings)));
    assert!(score > 0.75 && score > control + 0.2, "{score}, {control}");
}

#[test]
fn a_grid_has_no_crossings() {
    for (width, height) in [(7, 5), (45, 40), (150, 8)] {
        let graph = graph(grid(width, height));
        assert_eq!(crossings(&graph, &draw(&graph, "")), 0, "{width} by {height}");
    }
}

#[test]
fn a_short_path_is_straight() {
    for count in 3..8 {
        let points = draw(&graph(path(0, count)), "");
        let along: f32 = points.windows(2).map(|pair| distance(pair[0], pair[1])).sum();
        assert!(distance(points[0], points[count as usize - 1]) > 0.9 * along, "{count}");
    }
}

#[test]
fn a_strip_stays_straight() {
    let points = draw(&graph(grid(200, 6)), "");
    assert!(distance(points[0], points[199]) > 0.8 * 199.0 * distance(points[100], points[101]));
}

#[test]
fn a_mesh_that_pivot_mds_folds_comes_out_flat() {
    // A short tube with a lid: a projection lays its two sides onto each other.
    let (around, rings) = (30, 14);
    let at = |ring: u32, step: u32| ring * around + step % around;
    let cells = (0..rings).flat_map(|ring| (0..around).map(move |step| (ring, step)));
    let edges = cells.flat_map(|(ring, step)| {
        let outward =
            [at(ring + 1, step), at(ring + 1, step + 1)].into_iter().filter(move |_| ring + 1 < rings);
        outward.chain([at(ring, step + 1)]).map(move |other| (at(ring, step), other))
    });
    let graph = graph(edges.collect());
    let [control, flat] =
        ["preset=paper iterations=0", ""].map(|settings| crossings(&graph, &draw(&graph, settings)));
    assert!(flat < 10 && control > 300, "{flat}, {control}");
}

#[test]
fn the_leaves_of_a_hub_spread_out() {
    let points = draw(&graph(star(1500)), "");
    let nearest = |leaf: usize| {
        (0..1500)
            .filter(|&other| other != leaf)
            .map(|other| distance(points[leaf], points[other]))
            .fold(f32::MAX, f32::min)
    };
    let crowded = (1..1500).filter(|&leaf| nearest(leaf) < 0.05).count();
    assert!(crowded < 75, "{crowded}");
}

#[test]
fn the_repulsion_is_within_two_percent_throughout_a_run() {
    for edges in [grid(50, 40), clusters(10, 200, 2)] {
        let graph = graph(edges);
        for method in ["l", "fit", "bh"] {
            let mut layout = start(&graph, &format!("method={method}"));
            for iterations in [10, u32::MAX] {
                layout.step(iterations);
                let error = layout.repulsion_error(200);
                assert!(error > 1e-5 && error < 0.02, "{method} after {iterations}: {error}");
            }
        }
    }
}

#[test]
fn a_small_graph_gets_the_method_that_was_asked_for() {
    let graph = graph(clusters(3, 25, 1));
    let drawings = METHODS.map(|method| draw(&graph, &format!("method={method}")));
    assert!((1..4).all(|index| !drawings[..index].contains(&drawings[index])));
}

#[test]
fn a_large_graph_without_triangles_shows_its_communities() {
    use rand_core::{RngCore, SeedableRng};
    const SIZE: u32 = 600;
    let (count, mut random) = (100 * SIZE, rand_pcg::Pcg32::seed_from_u64(1));
    let edges = (0..4 * count).map(|index| {
        let (node, anywhere) = (index / 4, random.next_u32() % count);
        (node, if index % 4 == 0 { anywhere } else { node / SIZE * SIZE + anywhere % SIZE })
    });
    let graph = graph(edges.collect());
    let points = draw(&graph, "threads=2");
    let is_beside_kin = |&node: &usize| {
        let others = (0..points.len()).filter(|&other| other != node);
        let nearest = others.min_by_key(|&other| distance(points[node], points[other]).to_bits());
        nearest.unwrap() as u32 / SIZE == node as u32 / SIZE
    };
    let beside_kin = (0..count as usize).step_by(601).filter(is_beside_kin).count();
    assert!(beside_kin >= 90, "{beside_kin} of 100");
}
