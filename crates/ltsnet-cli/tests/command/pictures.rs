use std::collections::HashSet;

use resvg::tiny_skia::Pixmap;
use resvg::usvg::{self, roxmltree};

use crate::shell::{Shell, say_skipped};
use crate::svg::{discs, fills, texts_of};

/// For each layer of edges from the bottom up: its width, its opacity and its number of edges.
fn layers(svg: &str) -> Vec<(f32, f32, usize)> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let edges = document.descendants().find(|node| node.attribute("id") == Some("edges")).unwrap();
    let layer = |group: roxmltree::Node| {
        let number = |name| group.attribute(name).unwrap().parse().unwrap();
        let lines = group.children().filter_map(|path| path.attribute("d")).map(|d| d.matches('M').count());
        (number("stroke-width"), number("stroke-opacity"), lines.sum())
    };
    edges.children().filter(roxmltree::Node::is_element).map(layer).collect()
}

/// A tree in which the oldest nodes have many leaves.
fn hubs_and_leaves() -> String {
    (1..600u32)
        .map(|node| format!("{} {node}\n", (node * 7919 % 600).pow(2) * node / 600u32.pow(2) / 20))
        .collect()
}

#[test]
fn discs_keep_apart_where_the_layout_is_ours() {
    let shell = Shell::new().with("tree.txt", &hubs_and_leaves()).with_teams();
    for (command, count) in [("layout tree.txt", 600), ("convert tree.txt", 600), ("layout teams.csv", 60)] {
        let discs = discs(&shell.succeed(&format!("{command} --to svg")).stdout);
        let touching =
            |[x, y, r]: [f32; 3]| discs.iter().filter(|(_, [u, v, s])| (x - u).hypot(y - v) < r + s).count();
        let overlapping = discs.iter().filter(|disc| touching(disc.1) > 1).count();
        assert_eq!(discs.len(), count, "{command}");
        assert!(100 * overlapping <= discs.len(), "{command}: {overlapping}");
    }
}

#[test]
fn discs_of_our_layout_are_as_large_as_on_a_square_page() {
    let ladder: String = (0..600).map(|node| format!("{node} {}\n{node} {}\n", node + 1, node + 2)).collect();
    let grid = |width: u32| {
        (0..602).map(|node| format!("{node},{},{}\n", node % width, node / width)).collect::<String>()
    };
    let shell = Shell::new()
        .with("ladder.txt", &ladder)
        .with("square.csv", &format!("id,x,y\n{}", grid(25)))
        .with("wide.csv", &format!("id,x,y\n{}", grid(200)));
    let radius = |line: &str| discs(&shell.succeed(&format!("{line} --to svg")).stdout)[300].1[2];
    let on_square = radius("convert ladder.txt --positions square.csv");
    assert!(radius("layout ladder.txt") >= on_square);
    assert!(radius("convert ladder.txt --positions wide.csv") < on_square);
}

#[test]
fn a_dense_graph_shows_its_backbone_and_saves_every_edge() {
    let shell = Shell::new().with_teams();
    let said = shell.succeed("layout teams.csv -o few.svg -o teams.gexf").stderr;
    let few = layers(&shell.read("few.svg"));
    let shown: usize = few.iter().filter(|layer| layer.1 > 0.15).map(|layer| layer.2).sum();
    assert!(
        (120..=240).contains(&shown) && said.contains(&format!("{shown} of 1770 edges")),
        "{said} {few:?}"
    );
    assert!(few.is_sorted() && few[few.len() - 1].0 > 2.0 * few[0].0, "{few:?}");
    assert_eq!(shell.json("info teams.gexf --json")["edges"], 1770);

    let all = shell.succeed("convert teams.gexf --to svg --edges all");
    assert_eq!(
        (layers(&all.stdout).iter().map(|layer| layer.2).sum::<usize>(), all.stderr.as_str()),
        (1770, "")
    );
    assert!(matches!(layers(&shell.succeed("layout mesh.txt --to svg").stdout)[..], [(_, _, 264)]));
}

#[test]
fn the_first_label_goes_to_the_strongest_node() {
    let edges = "source,target,weight\nmany,a,1\nmany,b,1\nmany,c,1\nstrong,a,50\nstrong,b,50\n";
    let shell = Shell::new().with("ties.csv", edges);
    for (choice, first) in [("auto", "strong"), ("none", "many")] {
        let svg = shell.succeed(&format!("layout ties.csv --to svg --edge-weights {choice}")).stdout;
        assert_eq!(texts_of(&svg, "text")[0], first);
    }
}

#[test]
fn a_weak_community_has_a_label_too() {
    let group = |name: &'static str, weight: u32| {
        (0..70)
            .flat_map(move |a| (0..a).map(move |b| format!("{name}{a},{name}{b},{}\n", weight + a * b % 7)))
    };
    let rows: String = group("strong", 900).chain(group("weak", 300)).collect();
    let shell = Shell::new().with("two.csv", &format!("source,target,weight\n{rows}strong0,weak0,1\n"));
    let svg = shell.succeed("layout two.csv --to svg").stdout;
    let labels = texts_of(&svg, "text");
    // Which comes first depends on where the regions' names lie, as a label gives way to those.
    let leads = |group: &str| labels[..2].iter().any(|label| label.starts_with(group));
    assert!(leads("strong") && leads("weak"), "{labels:?}");
    // Degrees are even here, so strength shows in the sizes.
    let radius = |name: &str| discs(&svg).iter().find(|disc| disc.0 == name).unwrap().1[2];
    assert!(radius("strong5") > 1.1 * radius("weak5"));
}

#[test]
fn arrows_are_left_out_where_they_would_pile_up() {
    let heads = |leaves: u32| {
        let star: String = (0..leaves).map(|leaf| format!("{leaf} -> hub;")).collect();
        let shell = Shell::new().with("star.dot", &format!("digraph {{ {star} }}"));
        shell.succeed("layout star.dot --to svg").stdout.matches("<path fill=").count()
    };
    assert_eq!((heads(6), heads(200)), (6, 0));
}

#[test]
fn a_png_has_the_size_and_theme_asked_for_and_a_drawing_in_it() {
    let shell = Shell::new();
    for (theme, is_light) in [("light", true), ("dark", false)] {
        shell.succeed(&format!("layout mesh.txt -o mesh.png --size 300 --theme {theme}"));
        let picture = Pixmap::load_png(shell.path("mesh.png")).unwrap();
        let background = picture.pixels()[0];
        assert_eq!((picture.width().max(picture.height()), background.red() > 128), (300, is_light));
        assert!(picture.pixels().iter().filter(|&&pixel| pixel != background).count() > 2000);
    }
}

#[test]
fn nodes_take_the_files_colors_or_else_their_communities() {
    let fills = |svg: String| -> HashSet<String> { fills(&svg).into_iter().collect() };
    let shell = Shell::new().with("red.dot", "graph { node [color=\"#ff0000\"]; a -- b }");
    let teams = Shell::new().with_teams();
    assert_eq!(fills(teams.succeed("convert teams.csv --to svg").stdout).len(), 3);
    assert_eq!(fills(teams.succeed("convert teams.csv --to svg --edge-weights none").stdout).len(), 1);
    assert!(fills(shell.succeed("convert mesh.txt --to svg").stdout).len() > 3);
    assert_eq!(
        fills(shell.succeed("convert red.dot --to svg").stdout),
        HashSet::from(["#ff0000".to_owned()])
    );
}

#[test]
fn communities_take_the_colors_that_the_viewer_reads() {
    let rules: serde_json::Value =
        serde_json::from_str(include_str!("../../src/picture/rules.json")).unwrap();
    let triangles: String = (0..10).map(|n| format!("{n}a,{n}b\n{n}b,{n}c\n{n}c,{n}a\n")).collect();
    let shell = Shell::new().with("ten.csv", &format!("source,target\n{triangles}"));
    for theme in ["light", "dark"] {
        let svg = shell.succeed(&format!("layout ten.csv --to svg --theme {theme}")).stdout;
        let by_triangle: HashSet<_> =
            discs(&svg).iter().map(|disc| disc.0.as_bytes()[0]).zip(fills(&svg)).collect();
        let palette = rules["categories"][theme].as_array().unwrap();
        let palette: HashSet<_> =
            palette.iter().map(|color| format!("#{}", color.as_str().unwrap())).collect();
        assert_eq!((by_triangle.len(), HashSet::from_iter(fills(&svg))), (10, palette), "{theme}");
    }
}

#[test]
fn a_loop_is_one_more_circle() {
    let shell = Shell::new().with("loops.dot", "digraph { a -> b; b -> b; b -> b; b -> c }");
    assert_eq!(texts_of(&shell.succeed("layout loops.dot --to svg").stdout, "circle").len(), 3 + 1);
}

#[test]
fn labels_stay_text() {
    let graph =
        r#"{"nodes":[{"id":"</text><script>alert(1)</script>"},{"id":"a \u0001& \"b\""}],"links":[]}"#;
    let svg = Shell::new().with("odd.json", graph).succeed("layout odd.json --to svg").stdout;
    assert_eq!(texts_of(&svg, "title"), ["</text><script>alert(1)</script>", "a  & \"b\""]);
    assert_eq!(texts_of(&svg, "script"), [""; 0]);
}

#[test]
fn labels_do_not_overlap_and_the_hub_has_one() {
    let star: String = (0..90).map(|leaf| format!("The Hub,William Moore {leaf}\n")).collect();
    let shell = Shell::new().with("star.csv", &format!("source,target\n{star}"));
    let svg = shell.succeed("layout star.csv --to svg").stdout;
    let labels = texts_of(&svg, "text");
    assert!(labels.len() > 20 && labels[0] == "The Hub", "{labels:?}");
    assert_eq!(texts_of(&shell.succeed("layout star.csv --to svg --labels never").stdout, "text"), [""; 0]);

    let resolvers = usvg::Resolvers { font: &usvg::FontdbResolver::system(), ..Default::default() };
    let tree = usvg::Tree::from_str(&svg, &usvg::Options::default(), &resolvers).unwrap();
    let boxes: Vec<_> = match tree.node_by_id("labels") {
        Some(usvg::Node::Group(group)) => {
            group.children().iter().filter_map(usvg::Node::bounding_box).collect()
        }
        _ => Vec::new(),
    };
    let mut fonts = usvg::fontdb::Database::new();
    fonts.load_system_fonts();
    let mut families = fonts.faces().flat_map(|face| &face.families);
    if !families
        .any(|(name, _)| ["Helvetica", "Arial", "Liberation Sans", "DejaVu Sans"].contains(&name.as_str()))
    {
        return say_skipped("none of the labels' fonts is installed, so they cannot be measured");
    }
    assert_eq!(boxes.len(), labels.len());
    for (index, label) in boxes.iter().enumerate() {
        assert!(boxes[..index].iter().all(|other| other.intersect(label).is_none()), "{}", labels[index]);
    }
}

#[test]
fn degenerate_drawings_make_valid_pictures() {
    let node = |id| format!(r#"{{"id":{id},"x":1e30,"y":5}}"#);
    for (nodes, links) in
        [(String::new(), ""), (node(0), ""), (node(0) + "," + &node(1), r#"{"source":0,"target":1}"#)]
    {
        let shell = Shell::new()
            .with("tiny.json", &format!(r#"{{"directed":true,"nodes":[{nodes}],"links":[{links}]}}"#));
        shell.succeed("convert tiny.json -o tiny.svg -o tiny.png --size 64");
        assert!(!shell.read("tiny.svg").contains("NaN") && !shell.read("tiny.svg").contains("inf"));
    }
}
