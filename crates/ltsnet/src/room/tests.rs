use super::*;
use crate::geometry::squared_distance;
use crate::random::{Purpose, Random};

/// Counted over all pairs.
fn overlapping(points: &[Point], radii: &[f32], share: f32) -> usize {
    let pairs = (0..points.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    pairs
        .filter(|&(a, b)| squared_distance(points[a], points[b]).sqrt() < share * (radii[a] + radii[b]))
        .count()
}

/// Mostly small discs, and a few ten times as wide, in a strip of this shape.
fn scatter(seed: u32, [width, height]: Point) -> (Vec<Point>, Vec<f32>) {
    let mut random = Random::new(seed, Purpose::Sample, 0);
    (0..400)
        .map(|_| ([width * random.unit(), height * random.unit()], 0.2 + 2.0 * random.unit().powi(40)))
        .unzip()
}

#[test]
fn the_grid_finds_an_overlap_whenever_all_pairs_do() {
    let mut found = 0;
    for seed in 0..60 {
        let (points, radii) =
            scatter(seed, [[900.0, 400.0], [150_000.0, 0.0], [3.0, 90_000.0]][seed as usize % 3]);
        let radii = if seed % 2 == 0 { radii } else { vec![0.6; 400] };
        let mut contacts = Contacts::default();
        contacts.list(&points, &|node| radii[node]);
        let deep = contacts.part(&[], 1);
        assert_eq!(deep, overlapping(&points, &radii, 0.96), "seed {seed}");
        found += deep;
    }
    assert!(found > 20, "{found}");
}

#[test]
fn a_crowd_of_unequal_discs_is_parted() {
    for (seed, size) in [(1, [25.0, 25.0]), (2, [200.0, 1.0])] {
        let (mut points, radii) = scatter(seed, size);
        assert!(overlapping(&points, &radii, 1.0) > 50);
        part_still(&mut points, Sizes { radii: &radii, factor: 1.0, need: 0.0 });
        assert_eq!(overlapping(&points, &radii, 1.0), 0);
    }
}

#[test]
fn discs_on_one_point_are_parted() {
    let (mut points, radii) = ([[1.0, 1.0]; 20], [0.5; 20]);
    part_still(&mut points, Sizes { radii: &radii, factor: 1.0, need: 0.0 });
    assert_eq!(overlapping(&points, &radii, 1.0), 0);
}

#[test]
fn pinned_discs_stay_and_the_others_give_way() {
    let points = [[0.0, 0.0], [0.1, 0.0], [0.0, 0.5]];
    let mut contacts = Contacts::default();
    contacts.list(&points, &|_| 1.0);
    contacts.part(&[(0, points[0]), (1, points[1])], 10);
    assert!((0..2).all(|node| squared_distance(contacts.position(node), points[node]) < 1e-12));
    assert!(squared_distance(contacts.position(2), points[0]) > 3.9);
}
