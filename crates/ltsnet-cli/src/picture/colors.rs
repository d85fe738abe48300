//! Colours are 0xRRGGBB.

use ltsnet::Weighted;
use ltsnet_io::Document;

use super::flags::ThemeName;
use super::rules::RULES;

/// A grey that shows on both backgrounds.
const UNCOLORED: u32 = 0x8f98a3;

pub struct Inks {
    pub background: u32,
    pub text: u32,
    /// Of an edge between nodes of different colours.
    pub neutral: u32,
    pub categories: &'static [u32],
}

impl Inks {
    pub fn of(theme: ThemeName) -> Self {
        match theme {
            ThemeName::Light => Self {
                background: 0xffffff,
                text: 0x1c2128,
                neutral: 0x7d8590,
                categories: &RULES.categories.light,
            },
            ThemeName::Dark => Self {
                background: 0x11151a,
                text: 0xe8ecf1,
                neutral: 0x8f98a3,
                categories: &RULES.categories.dark,
            },
        }
    }
}

/// The file's own colours, or else one for each community.
pub fn of_nodes(document: &Document, weighted: &Weighted, communities: &[u32], inks: &Inks) -> Vec<u32> {
    match document.colors() {
        Some(colors) => colors.iter().map(|&color| if color == 0 { UNCOLORED } else { color >> 8 }).collect(),
        None => by_community(weighted, communities, inks.categories),
    }
}

/// The largest communities get a colour each. The rest reuse the one that they touch least.
fn by_community(weighted: &Weighted, community: &[u32], palette: &[u32]) -> Vec<u32> {
    let graph = weighted.graph();
    let mut nodes: Vec<u32> = (0..graph.node_count() as u32).filter(|&node| graph.degree(node) > 0).collect();
    nodes.sort_by_key(|&node| community[node as usize]);
    let mut slots: Vec<Option<usize>> = vec![None; community.len()];
    let mut uses = vec![0; palette.len()];
    let mut contacts = vec![0.0f64; palette.len()];
    for members in nodes.chunk_by(|&a, &b| community[a as usize] == community[b as usize]) {
        contacts.fill(0.0);
        for (neighbor, strength) in members.iter().flat_map(|&node| weighted.strengths(node)) {
            if let Some(slot) = slots[neighbor as usize] {
                contacts[slot] += f64::from(strength);
            }
        }
        // Numbers that are not negative sort as their bits do.
        let slot = (0..palette.len()).min_by_key(|&slot| (contacts[slot].to_bits(), uses[slot])).unwrap_or(0);
        uses[slot] += members.len();
        members.iter().for_each(|&node| slots[node as usize] = Some(slot));
    }
    slots.into_iter().map(|slot| slot.map_or(UNCOLORED, |slot| palette[slot])).collect()
}
