//! A breadth-first search that stops after a fixed number of nodes.

use crate::Graph;
use crate::random::{Purpose, Random, scatter};

/// A shell is sampled when scanning it would read this many edges for each node still wanted.
const SCAN_LIMIT: usize = 6;

pub(crate) struct PartialBfs {
    /// The number of the search that last saw each node, so that nothing is cleared between searches.
    seen_in: Vec<u32>,
    search: u32,
    found: Vec<u32>,
    shell_sizes: Vec<u32>,
    edges_before: Vec<usize>,
}

impl PartialBfs {
    pub fn new(graph: &Graph) -> Self {
        let seen_in = vec![0; graph.node_count()];
        Self { seen_in, search: 0, found: Vec::new(), shell_sizes: Vec::new(), edges_before: Vec::new() }
    }

    /// The nodes found, nearest first, without the source.
    pub fn nodes(&self) -> &[u32] {
        &self.found[1..]
    }

    /// How many of them are 1, 2, … hops away.
    pub fn shell_sizes(&self) -> &[u32] {
        &self.shell_sizes
    }

    /// Finds the `count` nodes nearest to `source`. The seed breaks ties in the last shell.
    pub fn run(&mut self, graph: &Graph, source: u32, count: usize, seed: u32) {
        self.run_within(graph, source, count, usize::MAX, seed);
    }

    /// As [`Self::run`], going no further than `hops`.
    pub fn run_within(&mut self, graph: &Graph, source: u32, count: usize, hops: usize, seed: u32) {
        self.begin(source);
        let full = count.min(graph.node_count() - 1) + 1;
        let mut shell = 0..1;
        while self.found.len() < full && self.shell_sizes.len() < hops {
            let wanted = full - shell.end;
            let edges: usize = self.found[shell.clone()].iter().map(|&node| graph.degree(node)).sum();
            let random = || Random::new(seed, Purpose::Ties, source);
            if edges > SCAN_LIMIT * wanted {
                self.sample(graph, shell.clone(), full, &mut random());
            } else {
                self.scan(graph, shell.clone());
            }
            if self.found.len() > full {
                self.keep_random(shell.end, full, &mut random());
            }
            shell = shell.end..self.found.len();
            if shell.is_empty() {
                break;
            }
            self.shell_sizes.push(shell.len() as u32);
        }
    }

    /// Finds the neighbours of `source`, and the nodes two hops away. Of more than `most_paths` paths to those, it
    /// follows an even sample. Returns how many paths each one stands for.
    pub fn run_two_hops(&mut self, graph: &Graph, source: u32, most_paths: usize, seed: u32) -> f32 {
        /// Places along the paths are in fixed point, with this many bits of fraction.
        const FRACTION: u32 = 8;
        self.begin(source);
        let neighbors = graph.neighbors(source);
        let mut paths = 0;
        for &neighbor in neighbors {
            self.seen_in[neighbor as usize] = self.search;
            paths += graph.degree(neighbor);
        }
        self.found.extend_from_slice(neighbors);
        let mut end = self.found.len();
        self.found.resize(end + 2 * paths.min(most_paths), 0);
        let stride = (((paths as u64) << FRACTION) / most_paths as u64).max(1 << FRACTION);
        let mut place = (u64::from(scatter(source, seed)) * stride) >> 32;
        for &neighbor in neighbors {
            let further = graph.neighbors(neighbor);
            while let Some(&other) = further.get((place >> FRACTION) as usize) {
                // Written without a branch, which would be taken at random.
                self.found[end] = other;
                end += usize::from(
                    std::mem::replace(&mut self.seen_in[other as usize], self.search) != self.search,
                );
                place += stride;
            }
            place -= (further.len() as u64) << FRACTION;
        }
        self.found.truncate(end);
        self.shell_sizes.extend([neighbors.len(), end - 1 - neighbors.len()].map(|size| size as u32));
        stride as f32 / (1 << FRACTION) as f32
    }

    fn begin(&mut self, source: u32) {
        self.search += 1;
        self.found.clear();
        self.shell_sizes.clear();
        self.visit(source);
    }

    #[inline]
    fn visit(&mut self, node: u32) {
        if std::mem::replace(&mut self.seen_in[node as usize], self.search) != self.search {
            self.found.push(node);
        }
    }

    #[inline(never)]
    fn scan(&mut self, graph: &Graph, shell: std::ops::Range<usize>) {
        for index in shell {
            graph.neighbors(self.found[index]).iter().for_each(|&neighbor| self.visit(neighbor));
        }
    }

    /// Follows random edges out of the shell, so that a hub's neighbours do not each read all of its edges.
    #[inline(never)]
    fn sample(&mut self, graph: &Graph, shell: std::ops::Range<usize>, full: usize, random: &mut Random) {
        self.edges_before.clear();
        let mut edges = 0;
        for &node in &self.found[shell.clone()] {
            self.edges_before.push(edges);
            edges += graph.degree(node);
        }
        for _ in 0..3 * (full - shell.end) {
            let edge = random.below(edges);
            let place = self.edges_before.partition_point(|&before| before <= edge) - 1;
            self.visit(graph.neighbors(self.found[shell.start + place])[edge - self.edges_before[place]]);
            if self.found.len() == full {
                return;
            }
        }
        // Most edges lead back to known nodes. A row that is longer than `full` ends the scan.
        let first = random.below(shell.len());
        for place in (first..shell.len()).chain(0..first) {
            for &neighbor in graph.neighbors(self.found[shell.start + place]) {
                self.visit(neighbor);
                if self.found.len() == full {
                    return;
                }
            }
        }
    }

    #[inline(never)]
    fn keep_random(&mut self, from: usize, full: usize, random: &mut Random) {
        for place in from..full {
            let other = place + random.below(self.found.len() - place);
            self.found.swap(place, other);
        }
        self.found.truncate(full);
    }
}
