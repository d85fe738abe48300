//! Making a document without a file, and changing one.

use super::{Column, Document, Gaps, Kind, Names, Texts, Weighing};
use crate::error::{Error, Result, quote};
use crate::number::EXACT_INTEGERS;
use crate::{Format, limits};

const LEFT_OUT: u32 = u32::MAX;
const ROLES: &str = "id label x y color colour size";

impl Document {
    /// An undirected graph without attributes. The ids should be distinct.
    pub fn from_edges(ids: Texts, edges: Vec<[u32; 2]>) -> Result<Self, Error> {
        limits::check_nodes(ids.len() as u64)?;
        limits::check_edges(edges.len() as u64)?;
        if let Some(&node) = edges.as_flattened().iter().find(|&&node| node as usize >= ids.len()) {
            return Err(no_such_node(node, ids.len()));
        }
        Ok(Self {
            format: Format::EdgeList,
            warnings: Vec::new(),
            table: None,
            ids,
            labels: None,
            positions: None,
            gaps: None,
            y_points_up: false,
            colors: None,
            sizes: None,
            node_attributes: Vec::new(),
            has_graphviz_styles: false,
            directed: vec![false; edges.len()],
            edges,
            weights: None,
            weighing: Weighing::default(),
            edge_attributes: Vec::new(),
        })
    }

    /// Replaces the positions. There must be two finite numbers for each node.
    pub fn set_positions(&mut self, positions: Vec<f32>) -> Result<(), Error> {
        check_length("positions", positions.len(), 2 * self.node_count())?;
        if !positions.iter().all(|value| value.is_finite()) {
            return Err(Error::bad_option("positions must be finite"));
        }
        (self.positions, self.gaps) = (Some(positions), None);
        Ok(())
    }

    /// Replaces the colours: 0xRRGGBBAA for each node, or 0 for none.
    pub fn set_colors(&mut self, colors: Vec<u32>) -> Result<(), Error> {
        check_length("colors", colors.len(), self.node_count())?;
        self.colors = Some(colors);
        Ok(())
    }

    /// Replaces the sizes: one for each node, or NaN for none.
    pub fn set_sizes(&mut self, sizes: Vec<f32>) -> Result<(), Error> {
        check_length("sizes", sizes.len(), self.node_count())?;
        self.sizes = Some(sizes);
        Ok(())
    }

    /// Adds an attribute with a number for each node, or NaN for none. A name that is taken gets a suffix, as in
    /// `degree_2`.
    pub fn add_node_numbers(&mut self, name: &str, values: &[f64]) -> Result<(), Error> {
        let known = (0..).zip(values.iter().copied()).filter(|(_, value)| value.is_finite());
        let (rows, numbers): (_, Vec<f64>) = known.unzip();
        let is_whole = numbers.iter().all(|value| value.fract() == 0.0 && value.abs() < EXACT_INTEGERS);
        let kind = if is_whole { Kind::Integer } else { Kind::Number };
        self.add_node_column(Column { rows, numbers, ..Column::new(name, kind) }, values.len())
    }

    /// The same with a text for each node, or an empty one for none.
    pub fn add_node_texts(&mut self, name: &str, values: &Texts) -> Result<(), Error> {
        let rows: Vec<u32> =
            (0..values.len() as u32).filter(|&row| !values.get(row as usize).is_empty()).collect();
        let column = Column { texts: values.select(&rows), rows, ..Column::new(name, Kind::Text) };
        self.add_node_column(column, values.len())
    }

    fn add_node_column(&mut self, mut column: Column, length: usize) -> Result<()> {
        let (name, nodes) = (quote(&column.name), self.node_count());
        if column.name.is_empty() {
            return Err(Error::bad_option("a column needs a name"));
        } else if length != nodes {
            return Err(Error::bad_option(format!(
                "the column {name} must hold {nodes} values, not {length}"
            )));
        } else if self.node_attributes.len() >= limits::MAX_COLUMNS {
            return Err(Error::too_large(format!(
                "there are too many columns; the limit is {}",
                limits::MAX_COLUMNS
            )));
        }
        // Spreadsheets and Gephi do not tell `Degree` from `degree`, and a role's name would be read back as that role.
        let own = self.node_attributes.iter().map(|column| column.name.as_str());
        let mut taken = Names::default();
        own.chain(ROLES.split(' ')).for_each(|name| _ = taken.intern(&name.to_ascii_lowercase()));
        let suffix = &taken.add_distinct(&column.name.to_ascii_lowercase())[column.name.len()..];
        column.name.push_str(suffix);
        self.node_attributes.push(column);
        Ok(())
    }

    /// Leaves out the edges that are false in `keep`, which has an entry for each edge.
    pub fn keep_edges(&mut self, keep: &[bool]) -> Result<(), Error> {
        check_length("the filter of edges", keep.len(), self.edges.len())?;
        let edges: Vec<u32> = (0..).zip(keep).filter(|&(_, &kept)| kept).map(|(edge, _)| edge).collect();
        self.edges = select(&self.edges, &edges);
        self.directed = select(&self.directed, &edges);
        self.weights = self.weights().map(|weights| select(weights, &edges));
        self.edge_attributes.iter_mut().for_each(|column| *column = column.select(&edges));
        Ok(())
    }

    /// The given nodes, in the given order, with the edges between them and all their attributes.
    #[inline(never)]
    pub fn subset(&self, nodes: &[u32]) -> Result<Self, Error> {
        let mut renumbered = vec![LEFT_OUT; self.node_count()];
        for (new, &old) in (0..).zip(nodes) {
            let slot =
                renumbered.get_mut(old as usize).ok_or_else(|| no_such_node(old, self.node_count()))?;
            if std::mem::replace(slot, new) != LEFT_OUT {
                return Err(Error::bad_graph(format!("node {old} is listed twice")));
            }
        }
        let ends = |edge: u32| self.edges[edge as usize].map(|node| renumbered[node as usize]);
        let edges: Vec<u32> =
            (0..self.edges.len() as u32).filter(|&edge| !ends(edge).contains(&LEFT_OUT)).collect();
        Ok(Self {
            format: self.format,
            warnings: self.warnings.clone(),
            table: self.table.clone(),
            ids: self.ids.select(nodes),
            labels: self.labels.as_ref().map(|labels| labels.select(nodes)),
            positions: self.positions().map(|all| select(all.as_chunks::<2>().0, nodes).into_flattened()),
            gaps: self
                .gaps
                .as_ref()
                .map(|gaps| Gaps { given: select(&gaps.given, nodes), warning: gaps.warning.clone() }),
            y_points_up: self.y_points_up,
            colors: self.colors().map(|colors| select(colors, nodes)),
            sizes: self.sizes().map(|sizes| select(sizes, nodes)),
            node_attributes: self.node_attributes.iter().map(|column| column.select(nodes)).collect(),
            has_graphviz_styles: self.has_graphviz_styles,
            edges: edges.iter().map(|&edge| ends(edge)).collect(),
            directed: select(&self.directed, &edges),
            weights: self.weights().map(|weights| select(weights, &edges)),
            weighing: self.weighing.clone(),
            edge_attributes: self.edge_attributes.iter().map(|column| column.select(&edges)).collect(),
        })
    }
}

fn select<T: Copy>(values: &[T], indices: &[u32]) -> Vec<T> {
    indices.iter().map(|&index| values[index as usize]).collect()
}

fn no_such_node(node: u32, node_count: usize) -> Error {
    Error::bad_graph(format!("there is no node {node} in a graph of {node_count} nodes"))
}

fn check_length(what: &str, found: usize, expected: usize) -> Result<()> {
    if found == expected {
        return Ok(());
    }
    Err(Error::bad_option(format!("{what} must hold {expected} numbers, not {found}")))
}
