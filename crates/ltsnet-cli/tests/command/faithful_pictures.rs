//! A picture shows the graph that it was given, where its positions say.

use resvg::tiny_skia::Pixmap;

use crate::shell::Shell;
use crate::svg::{discs, fills, labels, outlines};

/// A drawing that no mirror or turn maps onto itself.
const NODES: [(&str, [f32; 2], &str); 5] = [
    ("a", [0.0, 0.0], "#ff0000"),
    ("b", [10.0, 1.0], "#008000"),
    ("c", [7.0, 6.0], "#0000ff"),
    ("d", [1.0, 4.0], "#ff00ff"),
    ("e", [4.0, 7.0], "#804000"),
];
const ARCS: [[&str; 2]; 5] = [["a", "b"], ["c", "a"], ["c", "b"], ["d", "a"], ["d", "e"]];

/// An SVG's coordinates have two decimals.
const ROUNDING: f32 = 0.05;

/// The drawing as `known.json`, where y points down, and as `known.dot`, where it points up.
fn known() -> Shell {
    let nodes =
        NODES.map(|(id, [x, y], color)| format!(r#"{{"id":"{id}","x":{x},"y":{y},"color":"{color}"}}"#));
    let links = ARCS.map(|[source, target]| format!(r#"{{"source":"{source}","target":"{target}"}}"#));
    let json = format!(r#"{{"directed":true,"nodes":[{}],"links":[{}]}}"#, nodes.join(","), links.join(","));
    let nodes = NODES.map(|(id, [x, y], _)| format!(r#"{id} [pos="{x},{y}"];"#));
    let links = ARCS.map(|ends| ends.join(" -> ") + ";");
    let dot = format!("digraph {{ {} {} }}", nodes.concat(), links.concat());
    Shell::new().with("known.json", &json).with("known.dot", &dot)
}

fn distance(a: [f32; 2], b: [f32; 2]) -> f32 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn center(svg: &str, title: &str) -> [f32; 2] {
    let (_, [x, y, _]) = discs(svg).into_iter().find(|disc| disc.0 == title).unwrap();
    [x, y]
}

/// The title of the disc nearest to a point, and how far its centre is.
fn nearest(discs: &[(String, [f32; 3])], point: [f32; 2]) -> (&str, f32) {
    let distances = discs.iter().map(|(title, [x, y, _])| (title.as_str(), distance([*x, *y], point)));
    distances.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
}

/// The discs are at `positions`, enlarged alike along both axes and shifted.
#[track_caller]
fn assert_placed(svg: &str, positions: &[(&str, [f32; 2])]) {
    assert_eq!(discs(svg).len(), positions.len());
    let (first, start) = positions[0];
    let farthest =
        positions.iter().max_by(|a, b| distance(a.1, start).total_cmp(&distance(b.1, start))).unwrap();
    let shown_start = center(svg, first);
    let span = distance(center(svg, farthest.0), shown_start);
    assert!(span > 400.0, "the drawing spans only {span} of the page");
    let scale = span / distance(farthest.1, start);
    for &(id, position) in positions {
        let due = [0, 1].map(|axis| shown_start[axis] + scale * (position[axis] - start[axis]));
        assert!(distance(center(svg, id), due) < ROUNDING, "{id} is at {:?}, not {due:?}", center(svg, id));
    }
}

/// The lines join the centres of these pairs of discs, once each, and there are no others.
#[track_caller]
fn assert_joined(svg: &str, edges: &[[&str; 2]]) {
    let discs = discs(svg);
    let end = |point| {
        let (title, off) = nearest(&discs, point);
        assert!(off < ROUNDING, "a line ends at {point:?}, which is no disc's centre");
        title
    };
    let mut drawn: Vec<_> = outlines(svg, "edges").iter().map(|line| [end(line[0]), end(line[1])]).collect();
    let mut due = edges.to_vec();
    for pairs in [&mut drawn, &mut due] {
        pairs.iter_mut().for_each(|pair| pair.sort_unstable());
        pairs.sort_unstable();
    }
    assert_eq!(drawn, due);
}

#[test]
fn a_files_drawing_is_shown_the_way_up_that_its_format_means() {
    let shell = known();
    for (file, down) in [("known.json", 1.0), ("known.dot", -1.0)] {
        let svg = shell.succeed(&format!("convert {file} --to svg")).stdout;
        assert_placed(&svg, &NODES.map(|(id, [x, y], _)| (id, [x, down * y])));
        assert_joined(&svg, &ARCS);
    }
}

#[test]
fn a_layouts_picture_shows_the_positions_that_are_saved_with_it() {
    let shell = Shell::new();
    shell.succeed("layout mesh.txt -o mesh.svg -o mesh.csv");
    let [svg, table, edges] = ["mesh.svg", "mesh.csv", "mesh.txt"].map(|name| shell.read(name));
    let rows = table.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>());
    let positions: Vec<_> = rows.map(|row| (row[0], [1, 2].map(|axis| row[axis].parse().unwrap()))).collect();
    let edges: Vec<[&str; 2]> = edges.lines().map(|line| line.split_once(' ').unwrap().into()).collect();
    assert_eq!((positions.len(), edges.len()), (144, 264));
    assert_placed(&svg, &positions);
    assert_joined(&svg, &edges);
}

#[test]
fn colors_labels_and_arrowheads_are_at_their_own_nodes() {
    let svg = known().succeed("convert known.json --to svg").stdout;
    let discs = discs(&svg);
    let mut colors: Vec<_> = discs.iter().map(|disc| disc.0.as_str()).zip(fills(&svg)).collect();
    colors.sort();
    assert_eq!(colors, NODES.map(|(id, _, color)| (id, color.to_owned())));

    let labels = labels(&svg);
    assert_eq!(labels.len(), NODES.len());
    for (text, place) in labels {
        assert_eq!(nearest(&discs, place).0, text);
    }

    let mut pointed_at: Vec<_> =
        outlines(&svg, "arrows").iter().map(|head| nearest(&discs, head[0]).0).collect();
    pointed_at.sort_unstable();
    assert_eq!(pointed_at, ["a", "a", "b", "b", "e"]);
}

#[test]
fn a_png_has_each_disc_and_each_edge_where_the_svg_has_it() {
    let shell = known();
    // The page's longer side is 1000 units, so each is 1.5 pixels.
    shell.succeed("convert known.json -o known.svg -o known.png --size 1500 --labels never");
    let (svg, png) = (shell.read("known.svg"), Pixmap::load_png(shell.path("known.png")).unwrap());
    let color_at = |[x, y]: [f32; 2]| {
        let pixel = png.pixel((1.5 * x) as u32, (1.5 * y) as u32).unwrap();
        format!("#{:02x}{:02x}{:02x}", pixel.red(), pixel.green(), pixel.blue())
    };
    for (index, (a, _, color)) in NODES.into_iter().enumerate() {
        assert_eq!(color_at(center(&svg, a)), color, "{a}");
        for (b, ..) in &NODES[..index] {
            let middle = [0, 1].map(|axis| center(&svg, a)[axis].midpoint(center(&svg, b)[axis]));
            let is_joined = ARCS.contains(&[a, b]) || ARCS.contains(&[b, a]);
            assert_eq!(color_at(middle) != "#ffffff", is_joined, "between {a} and {b}");
        }
    }
}
