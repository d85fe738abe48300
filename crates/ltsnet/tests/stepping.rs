//! A run can be stepped, watched and changed.

mod common;
use common::*;
use ltsnet::{Init, Layout, Options, Phase};

#[test]
fn batching_and_watching_do_not_change_the_bytes() {
    let graph = graph([clusters(6, 200, 1), shifted(grid(9, 9), 1200)].concat());
    for settings in ["", "method=fit iterations=40", "preset=paper iterations=10"] {
        let mut watched = start(&graph, settings);
        for batch in [0, 1, 7, 3].into_iter().cycle().take(10_000) {
            if watched.is_done() {
                break;
            }
            watched.advance();
            assert!(watched.cost().total.is_finite() && watched.positions().len() == 2 * 1281);
            if watched.is_prepared() {
                watched.step(batch);
            }
        }
        assert_eq!(points(&mut watched), draw(&graph, settings), "{settings}");
    }
    assert_ne!(draw(&graph, "seed=1"), draw(&graph, "seed=2"));
}

#[test]
fn threads_do_not_change_the_bytes() {
    let graph = graph(clusters(10, 340, 2));
    for settings in [
        "method=l iterations=40",
        "method=fit iterations=12",
        "method=exact iterations=6",
        "preset=paper iterations=4",
    ] {
        let [one, three] = [1, 3].map(|threads| draw(&graph, &format!("{settings} threads={threads}")));
        assert_eq!(one, three, "{settings}");
    }
}

#[test]
fn progress_rises_through_the_phases_in_order() {
    let mut layout = start(&graph(grid(70, 70)), "");
    let mut seen = vec![layout.status()];
    while !layout.is_done() {
        layout.advance();
        seen.push(layout.status());
    }
    let runs: Vec<_> = seen.chunk_by(|a, b| a.phase == b.phase).collect();
    assert_eq!(
        runs.iter().map(|run| run[0].phase).collect::<Vec<_>>(),
        [Phase::Preparing, Phase::Unfolding, Phase::Refining, Phase::Done]
    );
    assert!(runs[0].len() > 5 && runs.iter().all(|run| run.is_sorted_by_key(|status| status.progress)));
    assert_eq!((runs[3][0].progress, runs[3][0].iteration), (1.0, runs[3][0].iterations));
}

#[test]
fn a_set_value_wins_and_is_reported() {
    let mut layout = start(&graph(grid(50, 50)), "perplexity=17 iterations=33 weights=entropy=0.4");
    finish(&mut layout);
    let settings = layout.settings();
    assert_eq!((settings.perplexity, settings.iterations, settings.weights.entropy), (17.0, 33, 0.4));
    assert_eq!(layout.status().iteration, 33);
}

#[test]
fn a_settled_drawing_stops_early() {
    let mut layout = start(&graph(grid(4, 4)), "");
    finish(&mut layout);
    assert!(layout.status().iteration < layout.settings().iterations);
}

#[test]
fn frames_move_smoothly_from_level_to_level() {
    let mut layout = start(&graph(clusters(12, 400, 3)), "");
    assert!(layout.settings().levels > 2);
    layout.step(30);
    let mut before = points(&mut layout);
    let radius = mean_shift(&before, &vec![[0.0; 2]; before.len()]);
    while !layout.is_done() {
        layout.step(1);
        let now = points(&mut layout);
        let shift = mean_shift(&before, &now);
        assert!(shift < 0.05 * radius, "iteration {}: {shift} of {radius}", layout.status().iteration);
        before = now;
    }
}

#[test]
fn reconfiguring_goes_on_from_the_drawing() {
    let mut layout = start(&graph([grid(40, 30), shifted(star(30), 1200)].concat()), "");
    for settings in ["perplexity=30", "method=bh preset=paper iterations=30", "method=fit"] {
        layout.step(20);
        let (before, iteration) = (points(&mut layout), layout.status().iteration);
        layout.reconfigure(options(settings)).unwrap();
        assert_eq!(points(&mut layout), before);
        layout.step(0);
        assert!(mean_shift(&before, &points(&mut layout)) < 1e-3, "{settings}");
        assert_eq!(layout.status().iteration, iteration);
    }
    assert!(layout.reconfigure(Options { perplexity: Some(-1.0), ..Options::default() }).is_err());
    assert_finite_and_distinct(&finish(&mut layout), "reconfigured");
}

#[test]
fn given_positions_are_the_start() {
    let graph = graph(grid(40, 30));
    let mirrored: Vec<Point> = draw(&graph, "").iter().map(|&[x, y]| [-x, y]).collect();
    let init = Init::Positions(mirrored.as_flattened().iter().map(|value| 100.0 * value + 7.0).collect());
    let points = finish(&mut Layout::new(graph, Options { init, ..Options::default() }).unwrap());
    assert!(mean_shift(&mirrored, &points) < 2.0);
}

#[test]
fn a_pinned_node_stays_and_its_neighbors_follow() {
    let mut layout = start(&graph([grid(10, 10), shifted(path(0, 2), 100)].concat()), "");
    let before = finish(&mut layout);
    let target = before[0].map(|value| 1.4 * value);
    layout.pin(0, target[0], target[1]).unwrap();
    layout.pin(100, 30.0, 30.0).unwrap();
    assert!(!layout.is_done());
    let after = finish(&mut layout);
    assert!(distance(after[0], target) < 1e-3 && distance(after[100], [30.0, 30.0]) < 1e-3);
    assert!(distance(after[1], target) < 0.7 * distance(before[1], target));
    layout.reconfigure(options("perplexity=5")).unwrap();
    assert!(distance(finish(&mut layout)[0], target) < 1e-3);
    layout.unpin(0);
    assert!(distance(finish(&mut layout)[0], target) > 1e-3);
    assert!(layout.pin(102, 0.0, 0.0).is_err() && layout.pin(0, f32::NAN, 0.0).is_err());
}

#[test]
fn a_drawing_neither_spins_around_a_pin_nor_drifts_from_it() {
    let mut layout = start(&graph(clusters(6, 80, 5)), "");
    let before = finish(&mut layout);
    layout.pin(7, before[7][0], before[7][1]).unwrap();
    let after = finish(&mut layout);
    let mean = |term: fn(&Point, &Point) -> f32| {
        before.iter().zip(&after).map(|(a, b)| term(a, b)).sum::<f32>() / 480.0
    };
    let angle = mean(|a, b| a[0] * b[1] - a[1] * b[0]).atan2(mean(|a, b| a[0] * b[0] + a[1] * b[1]));
    let drift = mean(|a, b| b[0] - a[0]).hypot(mean(|a, b| b[1] - a[1]));
    assert!(angle.abs() < 0.1 && drift < 0.02 * extent(&before)[0], "{angle}, {drift}");
}

#[test]
fn pins_in_components_that_stand_still_outlast_a_change_of_options() {
    let edges = [grid(6, 6), path(37, 2)].concat();
    let mut layout = start(&graph(edges), "");
    finish(&mut layout);
    let pins = [(36, [20.0, 9.0]), (37, [-20.0, 0.0]), (38, [-20.0, 7.0])];
    pins.iter().for_each(|&(node, [x, y])| layout.pin(node, x, y).unwrap());
    layout.reconfigure(options("perplexity=5")).unwrap();
    let points = finish(&mut layout);
    assert!(
        pins.iter().all(|&(node, place)| distance(points[node as usize], place) < 1e-3),
        "{:?}",
        &points[36..]
    );
}

#[test]
fn pins_set_together_do_what_they_do_one_by_one() {
    let graph = graph([grid(6, 6), path(37, 2)].concat());
    let changes = [(0, Some([4.0, 4.0])), (9, None), (36, Some([20.0, 9.0])), (37, Some([-20.0, 0.0]))];
    let [mut together, mut singly] = [(); 2].map(|()| {
        let mut layout = start(&graph, "");
        finish(&mut layout);
        layout.pin(9, 1.0, 1.0).unwrap();
        layout
    });
    assert!(together.set_pins(&[(1, Some([0.0, 0.0])), (2, Some([f32::NAN, 0.0]))]).is_err());
    together.set_pins(&changes).unwrap();
    changes.iter().for_each(|&change| singly.set_pins(&[change]).unwrap());
    let points = finish(&mut together);
    assert_eq!(points, finish(&mut singly));
    assert!(distance(points[0], [4.0, 4.0]) < 1e-3 && distance(points[37], [-20.0, 0.0]) < 1e-3);
}

#[test]
fn the_paper_preset_times_c1_and_c2_apart_and_has_three_terms() {
    fn ticks() -> f64 {
        static NOW: std::sync::atomic::AtomicU32 = std::sync::atomic::AtomicU32::new(0);
        NOW.fetch_add(1, std::sync::atomic::Ordering::Relaxed).into()
    }
    let mut layout = start(&graph(grid(15, 15)), "preset=paper method=bh");
    layout.set_clock(ticks);
    layout.step(251);
    let early = layout.cost();
    finish(&mut layout);
    let (timings, cost, settings) = (layout.timings(), layout.cost(), layout.settings());
    assert_eq!((settings.perplexity, settings.neighbors, layout.status().iteration), (40.0, 120, 500));
    assert!(timings.c0 > 0.0 && timings.c1 > timings.c2 && timings.c2 == 250.0);
    assert!(
        cost.kl > 0.0 && cost.compression > 0.0 && cost.entropy < 0.0 && cost.spring + cost.stress == 0.0
    );
    assert!(cost.total < early.total);
}

#[test]
fn a_touch_leaves_a_large_drawing_as_it_is_and_a_drag_is_followed() {
    let graph = graph(clusters(8, 150, 4));
    let mut layout = start(&graph, "");
    let before = finish(&mut layout);
    layout.pin(7, before[7][0], before[7][1]).unwrap();
    let shift = mean_shift(&before, &finish(&mut layout)) / extent(&before)[0];
    assert!(shift < 0.004, "{shift}");

    let mut layout = start(&common::graph(grid(40, 30)), "");
    let before = finish(&mut layout);
    let target = before[0].map(|value| 1.2 * value);
    layout.pin(0, target[0], target[1]).unwrap();
    let after = finish(&mut layout);
    assert!(distance(after[1], target) < 0.8 * distance(before[1], target));
}

#[test]
fn a_drawing_that_is_held_early_keeps_its_size() {
    let mut layout = start(&graph(clusters(8, 150, 4)), "");
    layout.step(65);
    let before = points(&mut layout);
    layout.pin(7, before[7][0], before[7][1]).unwrap();
    let after = finish(&mut layout);
    let growth = extent(&after)[0] / extent(&before)[0];
    assert!((0.8..1.35).contains(&growth) && distance(after[7], before[7]) < 1e-3, "{growth}");
}
