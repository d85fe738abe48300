//! Choosing labels that do not overlap. The nodes that matter most choose first.

use ltsnet::Weighted;
use ltsnet_io::Document;
use unicode_width::UnicodeWidthChar;

use super::dot::Dot;
use super::flags::WhenToLabel;
use super::page::Page;
use super::rules::RULES;
use super::{importance, radii};

/// More labels than this are a wall of text.
const MOST_LABELS: usize = 100;
/// Each place for a label is checked against every candidate, so this bounds quadratic work.
const MOST_CANDIDATES: usize = 2000;
/// Between a disc and its label, so that the label's halo leaves the disc whole.
const GAP: f32 = 2.0;

/// In a crowd, labels keep this far apart, and together cover at most this share of the page, so that the drawing
/// shows between them.
const CLEARANCE: f32 = 7.0;
const SHARE_OF_PAGE: f32 = 0.08;

/// This many of the first nodes are landmarks, whose labels may hide lesser nodes.
const LANDMARKS: usize = 30;
/// In a crowd, a landmark's label hides others only this far from every labelled node. Landmarks often lie
/// together, and their labels would bury the core of the drawing.
const LANDMARK_DISTANCE: f32 = 70.0;

pub struct Label {
    pub text: String,
    pub font_size: f32,
    /// The middle of the label.
    pub x: f32,
    pub y: f32,
    half_width: f32,
    half_height: f32,
}

impl Label {
    fn is_near(&self, x: f32, y: f32, half_width: f32, half_height: f32) -> bool {
        (self.x - x).abs() < self.half_width + half_width
            && (self.y - y).abs() < self.half_height + half_height
    }
}

pub fn place(page: &Page, document: &Document, weighted: &Weighted, when: WhenToLabel) -> Vec<Label> {
    let count = page.dots.len();
    let wanted = match when {
        WhenToLabel::Always => true,
        WhenToLabel::Never => false,
        WhenToLabel::Auto => {
            count <= RULES.most_numbered_nodes
                || (0..count).any(|node| document.label(node).parse::<f64>().is_err())
        }
    };
    if !wanted {
        return Vec::new();
    }
    let mut labels: Vec<Label> = Vec::new();
    let mut labeled: Vec<&Dot> = Vec::new();
    let (clearance, mut area_left) = match count {
        ..=MOST_LABELS => (0.0, f32::INFINITY),
        _ => (CLEARANCE, SHARE_OF_PAGE * page.width * page.height),
    };
    let strengths = importance::total_strengths(weighted).filter(|_| radii::own_sizes(document).is_none());
    let mut candidates = importance::ranking(&page.order, &page.communities, strengths);
    candidates.truncate(MOST_CANDIDATES);
    for (rank, &node) in candidates.iter().enumerate() {
        let dot = &page.dots[node];
        let covers = |label: &Label, dot: &Dot| label.is_near(dot.x, dot.y, dot.radius, dot.radius);
        let fits = |label: &Label| {
            let (half_width, half_height) = (label.half_width + clearance, label.half_height + clearance);
            (label.half_width..page.width - label.half_width).contains(&label.x)
                && (label.half_height..page.height - label.half_height).contains(&label.y)
                && !labels.iter().any(|other| {
                    other.is_near(label.x, label.y, half_width, half_height) || covers(other, dot)
                })
                && !labeled.iter().any(|other| covers(label, other))
        };
        let hidden =
            |label: &Label| candidates.iter().filter(|&&other| covers(label, &page.dots[other])).count();
        let is_apart =
            clearance == 0.0 || labeled.iter().all(|other| other.distance_to(dot) > LANDMARK_DISTANCE);
        let text = shorten(document.label(node));
        let best =
            places_around(dot, &text).filter(fits).map(|label| (hidden(&label), label)).min_by_key(|it| it.0);
        if let Some((_, label)) = best.filter(|&(hidden, _)| hidden == 0 || rank < LANDMARKS && is_apart) {
            labels.push(label);
            labeled.push(dot);
        }
        // Labels that found no place count too, or the rest would go to the least nodes, on the empty rim.
        area_left -=
            places_around(dot, &text).next().map_or(0.0, |label| 4.0 * label.half_width * label.half_height);
        if labels.len() == MOST_LABELS || area_left <= 0.0 {
            break;
        }
    }
    labels
}

/// Below, above, to the right, to the left, and at the four corners.
fn places_around<'a>(dot: &'a Dot, text: &'a str) -> impl Iterator<Item = Label> + 'a {
    let font_size = (9.0 + 0.4 * dot.radius).round();
    let half_width = font_size * text.chars().map(width_in_ems).sum::<f32>() / 2.0 + 1.0;
    let half_height = 0.6 * font_size;
    let (across, down) = (dot.radius + GAP + half_width, dot.radius + GAP + half_height);
    let sides = [(0.0, down), (0.0, -down), (across, 0.0), (-across, 0.0)];
    let corners = [(1.0, -1.0), (1.0, 1.0), (-1.0, -1.0), (-1.0, 1.0)]
        .map(|(x, y)| (x * (across - GAP), y * (down - GAP)));
    sides.into_iter().chain(corners).map(move |(x, y)| Label {
        text: text.to_owned(),
        font_size,
        x: dot.x + x,
        y: dot.y + y,
        half_width,
        half_height,
    })
}

fn shorten(text: &str) -> String {
    let line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if line.chars().nth(RULES.label_characters).is_none() {
        return line;
    }
    line.chars().take(RULES.label_characters - 1).chain(['…']).collect()
}

/// The viewer of an SVG picks the font, so this errs on the wide side.
fn width_in_ems(character: char) -> f32 {
    match character {
        'i' | 'j' | 'l' | 'I' | 'f' | 't' | 'r' | ' ' | '.' | ',' | '\'' | '-' | '(' | ')' => 0.38,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' => 1.0,
        'A'..='Z' | '&' => 0.78,
        _ if character.is_ascii() => 0.62,
        _ => [0.0, 0.8, 1.2][character.width().unwrap_or(1).min(2)],
    }
}
