use std::collections::{BTreeMap, BTreeSet};
use std::f32::consts::FRAC_1_SQRT_2;
use std::fmt::{self, Display, Formatter, Write};

use ltsnet_io::Document;

use super::arrows;
use super::dot::Dot;
use super::labels::Label;
use super::lines::{Layer, Stroke};
use super::page::{PAGE_SIDE, Page};
use super::rules::RULES;

const FONTS: &str = "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif";

/// Edges share about this many paths. Overlaps darken between paths, though not within one.
const EDGE_PATHS: usize = 4000;

/// With more nodes than this, they share paths and have no titles, or no program could open the file.
pub const MOST_CIRCLES: usize = 30_000;
/// Enough to spread the cost of an element's markup, while each path stays short.
const DOTS_IN_A_PATH: usize = 200;

pub struct Svg<'a> {
    pub page: &'a Page,
    pub labels: &'a [Label],
    pub document: &'a Document,
    pub size: u32,
}

impl Display for Svg<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Page { width, height, inks, .. } = self.page;
        let [across, down] = [width, height].map(|side| (side * self.size as f32 / PAGE_SIDE).round());
        write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{across}" height="{down}" "#)?;
        writeln!(out, r#"viewBox="0 0 {width} {height}" preserveAspectRatio="xMidYMid slice">"#)?;
        writeln!(out, r#"<rect width="{width}" height="{height}" fill="{}"/>"#, Color(inks.background))?;
        self.edges(out)?;
        self.loops(out)?;
        self.arrows(out)?;
        if self.page.dots.len() <= MOST_CIRCLES { self.circles(out) } else { self.dots(out) }?;
        self.labels(out)?;
        writeln!(out, "</svg>")
    }
}

impl Svg<'_> {
    fn ends(&self, a: u32, b: u32) -> (&Dot, &Dot, Color) {
        let (a, b) = (&self.page.dots[a as usize], &self.page.dots[b as usize]);
        (a, b, Color(if a.color == b.color { a.color } else { self.page.inks.neutral }))
    }

    fn edges(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let layers = self.page.lines.faint.iter().chain(&self.page.lines.shown);
        let batch_size = layers.clone().map(|layer| layer.edges.len()).sum::<usize>().div_ceil(EDGE_PATHS);
        writeln!(out, r#"<g id="edges" fill="none">"#)?;
        for layer in layers {
            self.layer(layer, batch_size, out)?;
        }
        writeln!(out, "</g>")
    }

    fn layer(&self, layer: &Layer, batch_size: usize, out: &mut Formatter<'_>) -> fmt::Result {
        let mut by_color = BTreeMap::<_, Vec<_>>::new();
        for (a, b, color) in layer.edges.iter().map(|&[a, b]| self.ends(a, b)) {
            by_color.entry((color.0 != self.page.inks.neutral, color)).or_default().push((a, b));
        }
        writeln!(out, "<g {}>", layer.stroke)?;
        for ((_, color), edges) in by_color {
            for batch in edges.chunks(batch_size) {
                write!(out, r#"<path stroke="{color}" d=""#)?;
                batch
                    .iter()
                    .try_for_each(|(a, b)| write!(out, "M{:.2} {:.2}L{:.2} {:.2}", a.x, a.y, b.x, b.y))?;
                writeln!(out, r#""/>"#)?;
            }
        }
        writeln!(out, "</g>")
    }

    /// Each is a ring that its node partly covers.
    fn loops(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Page { dots, lines, .. } = self.page;
        let edges = self.document.edges();
        let nodes: BTreeSet<u32> = edges.iter().filter(|[a, b]| a == b).map(|&[node, _]| node).collect();
        let is_diagonal = nodes.len() > RULES.most_loops_on_diagonal && nodes.len() == dots.len();
        if nodes.is_empty() || edges.len() > arrows::MOST_EDGES || is_diagonal {
            return Ok(());
        }
        writeln!(out, r#"<g id="loops" fill="none" {}>"#, lines.plain)?;
        for dot in nodes.iter().map(|&node| &dots[node as usize]) {
            let radius = RULES.loop_radius.least + RULES.loop_radius.per_node_radius * dot.radius;
            let color = Color(dot.color);
            let [x, y] = [dot.x, dot.y].map(|center| center - dot.radius.hypot(radius) * FRAC_1_SQRT_2);
            writeln!(out, r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}" stroke="{color}"/>"#)?;
        }
        writeln!(out, "</g>")
    }

    fn arrows(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let arrows = arrows::place(self.page, self.document);
        if arrows.is_empty() {
            return Ok(());
        }
        writeln!(out, r#"<g id="arrows" fill-opacity="0.8">"#)?;
        for arrow in arrows {
            let (_, _, color) = self.ends(arrow.ends[0], arrow.ends[1]);
            let corners = arrow.corners.map(|[x, y]| format!("{x:.2} {y:.2}"));
            writeln!(out, r#"<path fill="{color}" d="M{}z"/>"#, corners.join("L"))?;
        }
        writeln!(out, "</g>")
    }

    fn circles(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, r#"<g id="nodes" stroke="{}">"#, Color(self.page.inks.background))?;
        for &node in &self.page.order {
            let Dot { x, y, radius, color } = self.page.dots[node];
            let (color, outline, title) =
                (Color(color), (0.15 * (radius - 1.0)).clamp(0.0, 1.0), Text(self.document.label(node)));
            write!(
                out,
                r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}" fill="{color}" stroke-width="{outline:.2}">"#
            )?;
            writeln!(out, "<title>{title}</title></circle>")?;
        }
        writeln!(out, "</g>")
    }

    /// A line of no length with round caps is the shortest way to write a disc.
    fn dots(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut by_look = BTreeMap::<_, Vec<_>>::new();
        for dot in &self.page.dots {
            by_look.entry(((20.0 * dot.radius).round() as u32, Color(dot.color))).or_default().push(dot);
        }
        writeln!(out, r#"<g id="nodes" fill="none" stroke-linecap="round">"#)?;
        for ((tenths, color), dots) in by_look {
            for batch in dots.chunks(DOTS_IN_A_PATH) {
                write!(out, r#"<path stroke="{color}" stroke-width="{}" d=""#, tenths as f32 / 10.0)?;
                batch.iter().try_for_each(|dot| write!(out, "M{:.2} {:.2}h0", dot.x, dot.y))?;
                writeln!(out, r#""/>"#)?;
            }
        }
        writeln!(out, "</g>")
    }

    fn labels(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (ink, halo) = (Color(self.page.inks.text), Color(self.page.inks.background));
        write!(
            out,
            r#"<g id="labels" font-family="{FONTS}" text-anchor="middle" fill="{ink}" stroke="{halo}" "#
        )?;
        writeln!(
            out,
            r#"stroke-width="2.5" stroke-opacity="0.85" stroke-linejoin="round" paint-order="stroke">"#
        )?;
        for Label { text, font_size, x, y, .. } in self.labels {
            let baseline = y + 0.35 * font_size;
            writeln!(
                out,
                r#"<text x="{x:.1}" y="{baseline:.1}" font-size="{font_size}">{}</text>"#,
                Text(text)
            )?;
        }
        writeln!(out, "</g>")
    }
}

impl Display for Stroke {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, r#"stroke-width="{:.2}" stroke-opacity="{:.2}""#, self.width, self.opacity)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Color(u32);

impl Display for Color {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "#{:06x}", self.0)
    }
}

/// The content of an element: never markup, and without the characters that XML forbids.
struct Text<'a>(&'a str);

impl Display for Text<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            '&' => out.write_str("&amp;"),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.write_char(' '),
            _ => out.write_char(character),
        })
    }
}
