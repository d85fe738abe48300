//! Reads back what a picture shows.

use resvg::usvg::roxmltree;

pub fn texts_of(svg: &str, element: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let elements = document.descendants().filter(|node| node.has_tag_name(element));
    elements.map(|node| node.text().unwrap_or_default().to_owned()).collect()
}

/// Each node's title, and its x, y and radius.
pub fn discs(svg: &str) -> Vec<(String, [f32; 3])> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let circles = document.descendants().filter(|node| node.has_tag_name("circle"));
    let numbers =
        circles.map(|circle| ["cx", "cy", "r"].map(|name| circle.attribute(name).unwrap().parse().unwrap()));
    texts_of(svg, "title").into_iter().zip(numbers).collect()
}

/// The fill of each node's disc, in the order of [`discs`].
pub fn fills(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let circles = document.descendants().filter(|node| node.has_tag_name("circle"));
    circles.map(|circle| circle.attribute("fill").unwrap().to_owned()).collect()
}

/// The corners of each line or polygon in the group with this id.
pub fn outlines(svg: &str, id: &str) -> Vec<Vec<[f32; 2]>> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let group = document.descendants().find(|node| node.attribute("id") == Some(id)).unwrap();
    let corner = |text: &str| <[&str; 2]>::from(text.split_once(' ').unwrap()).map(|n| n.parse().unwrap());
    let outlines =
        group.descendants().filter_map(|path| path.attribute("d")).flat_map(|d| d.split('M').skip(1));
    outlines.map(|outline| outline.trim_end_matches('z').split('L').map(corner).collect()).collect()
}

/// Each label's text, and the middle of its baseline.
pub fn labels(svg: &str) -> Vec<(String, [f32; 2])> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    let places = texts.map(|text| ["x", "y"].map(|name| text.attribute(name).unwrap().parse().unwrap()));
    texts_of(svg, "text").into_iter().zip(places).collect()
}
