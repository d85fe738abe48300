//! What every reader fills in, and how that becomes a [`Document`].

mod attributes;
pub(crate) mod roles;
mod twins;
mod warnings;
mod weight_names;
mod weights;

pub(crate) use crate::document::Names;
pub(crate) use attributes::{Attributes, ColumnId};
pub(crate) use warnings::Warnings;
pub(crate) use weight_names::meaning_of;
pub(crate) use weights::WeightChoice;

use crate::document::Weighing;
use crate::error::{Result, quote};
use crate::{Document, Format, TablePreview, limits};
use std::ops::Range;

pub(crate) struct Builder {
    pub format: Format,
    pub warnings: Warnings,
    pub table: Option<TablePreview>,
    pub y_points_up: bool,
    pub node_attributes: Attributes,
    pub edge_attributes: Attributes,
    pub edges: Vec<[u32; 2]>,
    pub directed: Vec<bool>,
    pub weighing: Weighing,
    pub weight_choice: WeightChoice,
    weights: Vec<f64>,
    ids: Names,
    /// Which nodes were listed as nodes, not merely named by an edge.
    declared: Vec<bool>,
    declaration_order: Vec<u32>,
    /// The bytes that defaults and other shared values may still be copied into.
    copy_allowance: u64,
}

impl Builder {
    pub fn new(text: &str, warnings: Warnings) -> Self {
        // Most files have a line for each edge, of four bytes or more. Room that stays unused is never touched, while
        // a list that doubles touches all its sizes.
        let size = text.len();
        let room = (memchr::memchr_iter(b'\n', text.as_bytes()).count() + 1)
            .min(size / 4)
            .min(ltsnet::limits::MAX_EDGES);
        Self {
            format: Format::EdgeList,
            warnings,
            table: None,
            y_points_up: false,
            node_attributes: Attributes::default(),
            edge_attributes: Attributes::default(),
            edges: Vec::with_capacity(room),
            directed: Vec::with_capacity(room),
            weighing: Weighing::default(),
            weight_choice: WeightChoice::Open,
            weights: Vec::new(),
            ids: Names::with_direct_limit((size / 2).min(ltsnet::limits::MAX_NODES)),
            declared: Vec::new(),
            declaration_order: Vec::new(),
            copy_allowance: limits::expansion_allowance(size),
        }
    }

    pub fn ids(&self) -> &Names {
        &self.ids
    }

    pub fn attributes(&mut self, of_edges: bool) -> &mut Attributes {
        if of_edges { &mut self.edge_attributes } else { &mut self.node_attributes }
    }

    /// The node with this id, which is added if it is new.
    #[inline]
    pub fn node(&mut self, id: &str) -> Result<u32> {
        let node = self.ids.intern(id);
        limits::check_nodes(u64::from(node) + 1)?;
        Ok(node)
    }

    /// The same, for an id that spells `number`.
    #[inline(always)]
    pub fn numbered_node(&mut self, number: u32, id: &str) -> Result<u32> {
        match self.ids.find_number(number) {
            Some(node) => Ok(node),
            None => self.node(id),
        }
    }

    /// The same, for an entry in the file's list of nodes.
    pub fn declare_node(&mut self, id: &str, line: &dyn Fn() -> usize) -> Result<u32> {
        let node = self.node(id)?;
        self.declared.resize(self.ids.len(), false);
        if std::mem::replace(&mut self.declared[node as usize], true) {
            self.warnings.add_near(line, "Nodes with the same id were merged");
        } else {
            self.declaration_order.push(node);
        }
        Ok(node)
    }

    /// Whether the file has listed its nodes.
    pub fn has_declarations(&self) -> bool {
        !self.declaration_order.is_empty()
    }

    pub fn is_declared(&self, id: &str) -> bool {
        self.ids.find(id).is_some_and(|node| self.declared.get(node as usize) == Some(&true))
    }

    /// Adds nodes whose ids are a prefix and a number.
    pub fn add_numbered_nodes(&mut self, prefix: &str, numbers: Range<u64>) -> Result<()> {
        limits::check_nodes((numbers.end - numbers.start).saturating_add(self.ids.len() as u64))?;
        let mut id = format!("{prefix}{}", numbers.start);
        for _ in numbers {
            self.ids.intern(&id);
            count_up(&mut id, prefix.len());
        }
        Ok(())
    }

    #[inline]
    pub fn edge(&mut self, source: u32, target: u32, directed: bool) -> Result<u32> {
        limits::check_edges(self.edges.len() as u64 + 1)?;
        self.edges.push([source, target]);
        self.directed.push(directed);
        Ok(self.edges.len() as u32 - 1)
    }

    #[inline]
    pub fn edge_between(&mut self, source: &str, target: &str, directed: bool) -> Result<u32> {
        let (source, target) = (self.node(source)?, self.node(target)?);
        self.edge(source, target, directed)
    }

    /// The same, unless an end is left empty, which would make a node without a name.
    pub fn edge_if_whole(
        &mut self,
        ends: [&str; 2],
        directed: bool,
        line: &dyn Fn() -> usize,
    ) -> Result<Option<u32>> {
        if ends.contains(&"") && !self.ids.contains("") {
            self.warnings.add_near(line, "An edge with an empty source or target was skipped");
            return Ok(None);
        }
        self.edge_between(ends[0], ends[1], directed).map(Some)
    }

    /// Sets the weight of the edge that was added last.
    pub fn weigh_last_edge(&mut self, weight: f64) {
        if self.weights.is_empty() {
            self.weights.reserve_exact(self.edges.capacity());
        }
        if self.weights.len() + 1 != self.edges.len() {
            self.weights.resize(self.edges.len().saturating_sub(1), f64::NAN);
        }
        self.weights.push(weight);
    }

    /// The weights so far, with NaN for an edge that has none. The last edges may be left out.
    pub fn weights(&self) -> &[f64] {
        &self.weights
    }

    /// Accounts for one more copy of a value that the file states once and many nodes or edges share.
    pub fn charge_copy(&mut self, value: &str) -> Result<()> {
        self.charge_attribute("", value)
    }

    /// The same, where the attribute's name is shared too, and is looked up each time.
    pub fn charge_attribute(&mut self, name: &str, value: &str) -> Result<()> {
        let size = name.len() + value.len() + size_of::<(u32, u32, u32)>();
        let left = self.copy_allowance.checked_sub(size as u64);
        self.copy_allowance =
            left.ok_or_else(|| limits::expands_too_far("the file, with its shared values,"))?;
        Ok(())
    }

    /// A node's id as a shared value, such as the `parent` of others.
    pub fn copy_id(&mut self, node: u32) -> Result<String> {
        let id = self.ids.texts().get(node as usize).to_string();
        self.charge_copy(&id).map(|()| id)
    }

    #[inline(never)]
    pub fn finish(mut self) -> Result<Document> {
        let order = self.node_order();
        let mut warnings = self.warnings;
        warnings.set_file("");
        if self.table.is_some() {
            twins::warn(self.ids.texts(), &mut warnings);
        }
        self.edges.shrink_to_fit();
        self.directed.shrink_to_fit();
        let mut document = Document::from_edges(self.ids.into_texts(), self.edges)?;
        document.format = self.format;
        document.table = self.table;
        document.y_points_up = self.y_points_up;
        document.directed = self.directed;
        document.weighing = self.weighing;
        if !self.weights.is_empty() {
            self.weights.resize(document.edges.len(), f64::NAN);
            self.weights.shrink_to_fit();
            document.weights = Some(self.weights);
        }

        let mut columns = self.node_attributes.finish(&mut warnings);
        if !columns.is_empty() {
            roles::assign_to_nodes(&mut columns, &mut document, &mut warnings);
        }
        document.node_attributes = columns.into_iter().map(|raw| raw.into_column(&mut warnings)).collect();
        let mut columns = self.edge_attributes.finish(&mut warnings);
        if !columns.is_empty() || self.weight_choice != WeightChoice::Open {
            roles::drop_counting_ids(&mut columns);
            weights::assign(&mut columns, &self.weight_choice, &mut document, &mut warnings);
        }
        document.edge_attributes = columns.into_iter().map(|raw| raw.into_column(&mut warnings)).collect();

        document.warnings = warnings.into_sentences();
        if order.is_sorted() { Ok(document) } else { document.subset(&order) }
    }

    /// The nodes in the order of the file's list, then those that it leaves out. Empty without such a list.
    fn node_order(&mut self) -> Vec<u32> {
        let mut order = std::mem::take(&mut self.declaration_order);
        if !order.is_empty() {
            let listed = order.len();
            self.declared.resize(self.ids.len(), false);
            order.extend((0..self.ids.len() as u32).filter(|&node| !self.declared[node as usize]));
            if let Some(&first) = order.get(listed) {
                let (count, id) = (order.len() - listed, quote(self.ids.texts().get(first as usize)));
                self.warnings.set_file("");
                self.warnings
                    .add(&format!("Nodes that only edges name were added ({count} in all, the first {id})"));
            }
        }
        order
    }
}

/// Adds one to the number that starts at `start`. Formatting each of a million numbers anew takes several times as long.
fn count_up(id: &mut String, start: usize) {
    let mut nines = 0;
    while id.len() > start && id.ends_with('9') {
        id.pop();
        nines += 1;
    }
    let digit = if id.len() > start { id.pop().map_or(b'0', |digit| digit as u8) } else { b'0' };
    id.push((digit + 1).into());
    (0..nines).for_each(|_| id.push('0'));
}
