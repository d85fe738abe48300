use super::*;
use crate::geometry::squared_distance;
use crate::options::Lambdas;
use crate::random::{Purpose, Random};

/// A drawing with an even part and three clumps, in a box of this size.
fn cloud(count: usize, size: Point, seed: u32) -> (Vec<Point>, Vec<f32>) {
    let mut random = Random::new(seed, Purpose::Sample, 0);
    let centers = [(); 3].map(|()| random.in_disc());
    let mut body = |node: usize| {
        let (center, radius) = centers.get(node % 6).map_or(([0.0; 2], 1.0), |&center| (center, 0.15));
        let offset = random.in_disc();
        ([0, 1].map(|axis| 0.5 * size[axis] * (center[axis] + radius * offset[axis])), 0.5 + random.unit())
    };
    (0..count).map(&mut body).unzip()
}

fn plain_z(bodies: &Bodies) -> f64 {
    let all = || bodies.positions.iter().zip(bodies.masses).enumerate();
    let pairs = all().flat_map(|a| all().map(move |b| (a, b))).filter(|(a, b)| a.0 != b.0);
    pairs.map(|((_, a), (_, b))| f64::from(a.1 * b.1) / (1.0 + f64::from(squared_distance(*a.0, *b.0)))).sum()
}

/// The relative errors of the forces and of Z.
fn errors(passes: Passes, (positions, masses): &(Vec<Point>, Vec<f32>), kl: f32, entropy: f32) -> (f64, f64) {
    let bodies = Bodies { positions, masses };
    let factors = Factors::of(&Lambdas { kl, entropy, ..Lambdas::default() }, positions.len());
    let (mut repulsion, mut forces, mut z) = (Repulsion::new(passes), Vec::new(), 0.0);
    // The second round runs on reused buffers and an adapted grid.
    for _ in 0..2 {
        forces = vec![[0.0; 2]; positions.len()];
        z = repulsion.push(&bodies, factors, &mut forces, &Threads::ONE, &mut Stopwatch::default());
    }
    let exact = plain_z(&bodies);
    (plain::relative_error(&bodies, factors, exact, &forces, usize::MAX), (z / exact - 1.0).abs())
}

fn assert_close(way: Way, sizes: &[Point], tolerance: f64) {
    for (seed, &size) in (0..).zip(sizes) {
        let drawing = cloud(901 + seed as usize, size, seed);
        for (c2, kl, entropy) in [(None, 1.0, 0.0), (None, 0.0, 1.0), (None, 1.0, 0.6), (Some(way), 1.0, 0.6)]
        {
            let (force, z) = errors(Passes { c1: way, c2 }, &drawing, kl, entropy);
            assert!(
                force < tolerance && z < tolerance,
                "{way:?} on {size:?}, {kl} and {entropy}: {force}, {z}"
            );
        }
    }
}

const SIZES: [Point; 5] = [[0.5, 0.5], [10.0, 10.0], [60.0, 25.0], [3.0, 300.0], [200.0, 200.0]];

#[test]
fn simd_sums_equal_the_scalar_ones() {
    assert_close(Way::AllPairs, &SIZES, 1e-4);
}

#[test]
fn a_quadtree_that_opens_every_cell_is_exact() {
    assert_close(Way::Quadtree { theta: 0.0 }, &SIZES, 1e-3);
}

#[test]
fn the_quadtree_is_close() {
    assert_close(Way::Quadtree { theta: 0.5 }, &SIZES, 0.03);
}

#[test]
fn the_split_grid_is_close() {
    assert_close(Way::SplitGrid, &SIZES, 0.02);
}

#[test]
fn a_fine_lagrange_grid_is_close() {
    assert_close(Way::LagrangeGrid { intervals: Some(60), points: 4 }, &[[0.5, 0.5], [8.0, 4.0]], 0.005);
}

#[test]
fn the_usual_lagrange_grid_is_close_on_an_oblong_drawing() {
    assert_close(Way::LagrangeGrid { intervals: None, points: 3 }, &[[5.0, 1.0], [0.01, 4.0]], 0.01);
}

#[test]
fn pair_sums_are_the_same_bytes_at_every_width() {
    use crate::vectors::Width;
    use pair_sums::{Body, PairSums, sum_group};
    let (positions, masses) = cloud(100, [10.0, 10.0], 1);
    let all =
        Vec::from_iter(positions.into_iter().zip(masses).map(|(position, mass)| Body { position, mass }));
    for (count, kl, entropy) in [(16, 1.0, 1.0), (11, 1.0, 0.0), (3, 0.0, 1.0)] {
        let bytes = |width: Width| {
            let mut sums = vec![PairSums::default(); usize::div_ceil(count, 4)];
            let z = sum_group(width, &all[..count], &all, Factors { kl, entropy }, &mut sums);
            let floats = sums.iter().flat_map(|sums| [sums.kl.x, sums.kl.y, sums.entropy.x, sums.entropy.y]);
            (z.to_bits(), Vec::from_iter(floats.map(bytemuck::cast::<_, [u32; 4]>)))
        };
        Width::wider().for_each(|width| assert_eq!(bytes(width), bytes(Width::NARROW), "{width:?}"));
    }
}

#[test]
fn the_lagrange_grid_improves_with_more_points() {
    let drawing = cloud(900, [40.0, 40.0], 1);
    let error = |points| {
        errors(Passes { c1: Way::LagrangeGrid { intervals: None, points }, c2: None }, &drawing, 1.0, 0.0).0
    };
    assert!(error(5) < 0.5 * error(3) && error(3) < 0.5 * error(1));
}

#[test]
fn coincident_points_push_others_and_not_each_other() {
    let mut drawing = cloud(1500, [20.0, 20.0], 3);
    drawing.0[..1200].fill([1.0, 2.0]);
    for c1 in [Way::AllPairs, Way::Quadtree { theta: 0.5 }, Way::SplitGrid] {
        let (force, z) = errors(Passes { c1, c2: None }, &drawing, 1.0, 0.6);
        assert!(force < 0.03 && z < 0.03, "{c1:?}: {force}, {z}");
    }
}

#[test]
fn a_drawing_on_one_point_has_no_forces() {
    let bodies = Bodies { positions: &[[3.0, -4.0]; 100], masses: &[1.0; 100] };
    let lagrange = Way::LagrangeGrid { intervals: None, points: 3 };
    for c1 in [Way::AllPairs, Way::Quadtree { theta: 0.5 }, Way::SplitGrid, lagrange] {
        let mut forces = [[0.0; 2]; 100];
        let factors = Factors { kl: 100.0, entropy: 0.001 };
        let z = Repulsion::new(Passes { c1, c2: None }).push(
            &bodies,
            factors,
            &mut forces,
            &Threads::ONE,
            &mut Stopwatch::default(),
        );
        assert!((z / 9900.0 - 1.0).abs() < 0.01, "{c1:?}: {z}");
        assert!(forces.as_flattened().iter().all(|force| force.abs() < 1e-3), "{c1:?}");
    }
}
