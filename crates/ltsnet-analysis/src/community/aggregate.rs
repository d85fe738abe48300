use ltsnet::Graph;

const NONE: u32 = u32::MAX;

/// The input graph, or a weighted graph whose nodes are the communities of the level below.
pub struct Aggregate<'a> {
    links: Links<'a>,
    /// The summed weights of the edges at the input nodes within each node.
    pub strengths: Vec<u32>,
}

enum Links<'a> {
    /// With a weight for each slot, or none if all are 1.
    Input(&'a Graph, &'a [u32]),
    Merged {
        offsets: Vec<usize>,
        targets: Vec<u32>,
        weights: Vec<u32>,
    },
}

impl<'a> Aggregate<'a> {
    pub fn of(graph: &'a Graph, weights: &'a [u32]) -> Self {
        let strength =
            |node| weights.get(graph.slots(node)).map_or(graph.degree(node) as u32, |row| row.iter().sum());
        let strengths = (0..graph.node_count() as u32).map(strength).collect();
        Self { links: Links::Input(graph, weights), strengths }
    }

    pub fn node_count(&self) -> usize {
        self.strengths.len()
    }

    /// A node's neighbours, each with the weight of the input edges that lead there.
    pub fn links(&self, node: u32) -> impl Iterator<Item = (u32, u32)> {
        let (targets, weights): (&[u32], &[u32]) = match &self.links {
            Links::Input(graph, weights) => {
                (graph.neighbors(node), weights.get(graph.slots(node)).unwrap_or_default())
            }
            Links::Merged { offsets, targets, weights } => {
                let row = offsets[node as usize]..offsets[node as usize + 1];
                (&targets[row.clone()], &weights[row])
            }
        };
        targets.iter().enumerate().map(|(index, &target)| (target, weights.get(index).copied().unwrap_or(1)))
    }

    /// The level above, and the node there that each node here becomes.
    pub fn merge(&self, community: &[u32]) -> (Self, Vec<u32>) {
        let mut merged_of_community = vec![NONE; community.len()];
        let mut merged_node = Vec::with_capacity(community.len());
        // The members of each merged node, as linked lists.
        let (mut last_members, mut previous_member) = (Vec::new(), Vec::with_capacity(community.len()));
        for (node, &community) in community.iter().enumerate() {
            let merged = &mut merged_of_community[community as usize];
            if *merged == NONE {
                *merged = last_members.len() as u32;
                last_members.push(NONE);
            }
            merged_node.push(*merged);
            previous_member.push(std::mem::replace(&mut last_members[*merged as usize], node as u32));
        }

        let (mut offsets, mut targets, mut weights) = (vec![0], Vec::new(), Vec::new());
        let mut strengths = vec![0; last_members.len()];
        let mut tally = Tally::new(last_members.len());
        for (merged, mut member) in last_members.into_iter().enumerate() {
            while member != NONE {
                strengths[merged] += self.strengths[member as usize];
                for (neighbor, weight) in self.links(member) {
                    tally.add(merged_node[neighbor as usize], weight);
                }
                member = previous_member[member as usize];
            }
            tally.drain(|target, weight| {
                if target as usize != merged {
                    targets.push(target);
                    weights.push(weight);
                }
            });
            offsets.push(targets.len());
        }
        (Self { links: Links::Merged { offsets, targets, weights }, strengths }, merged_node)
    }
}

/// Sums positive weights by key, and empties in the time it took to fill.
pub struct Tally {
    sums: Vec<u32>,
    keys: Vec<u32>,
}

impl Tally {
    pub fn new(key_count: usize) -> Self {
        Self { sums: vec![0; key_count], keys: Vec::new() }
    }

    pub fn add(&mut self, key: u32, weight: u32) {
        if self.get(key) == 0 {
            self.keys.push(key);
        }
        self.sums[key as usize] += weight;
    }

    pub fn get(&self, key: u32) -> u32 {
        self.sums[key as usize]
    }

    pub fn drain(&mut self, mut take: impl FnMut(u32, u32)) {
        for key in self.keys.drain(..) {
            take(key, std::mem::take(&mut self.sums[key as usize]));
        }
    }
}
