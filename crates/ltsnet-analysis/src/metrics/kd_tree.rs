use super::geometry::Bounds;

/// So few points are quicker to read through than to split again.
const LEAF_SIZE: usize = 12;

/// A point of D dimensions, and a number that the tree carries along.
#[derive(Clone, Copy)]
pub struct Item<const D: usize> {
    pub at: [f32; D],
    pub id: u32,
}

/// A question put to a [`KdTree`].
pub trait Query<const D: usize> {
    /// Of two boxes, the one with the lower rank is searched first.
    fn rank(&self, _bounds: &Bounds<D>) -> f64 {
        0.0
    }

    /// Whether anything within these bounds could matter.
    fn enters(&mut self, bounds: &Bounds<D>) -> bool;

    fn visit(&mut self, item: &Item<D>);
}

/// A k-d tree that splits by count, so that it stays balanced when points coincide.
pub struct KdTree<const D: usize> {
    pub items: Vec<Item<D>>,
    /// Cell 1 is the root, and cell c has the halves 2c and 2c + 1.
    cells: Vec<Bounds<D>>,
}

impl<const D: usize> KdTree<D> {
    pub fn new(mut items: Vec<Item<D>>) -> Self {
        let mut cells = vec![Bounds::EMPTY; 2 * items.len().div_ceil(LEAF_SIZE).next_power_of_two()];
        split(&mut items, &mut cells, 1);
        Self { items, cells }
    }

    /// Puts a query to the items from index `first` on.
    pub fn search(&self, first: usize, query: &mut impl Query<D>) {
        self.descend(1, 0, self.items.len(), first, query);
    }

    fn descend(&self, cell: usize, start: usize, end: usize, first: usize, query: &mut impl Query<D>) {
        if end <= first || !query.enters(&self.cells[cell]) {
            return;
        }
        if end - start <= LEAF_SIZE {
            return self.items[start.max(first)..end].iter().for_each(|item| query.visit(item));
        }
        let middle = start + (end - start) / 2;
        let mut halves = [(2 * cell, start, middle), (2 * cell + 1, middle, end)];
        if query.rank(&self.cells[2 * cell + 1]) < query.rank(&self.cells[2 * cell]) {
            halves.reverse();
        }
        for (cell, start, end) in halves {
            self.descend(cell, start, end, first, query);
        }
    }
}

fn split<const D: usize>(items: &mut [Item<D>], cells: &mut [Bounds<D>], cell: usize) {
    cells[cell] = items.iter().fold(Bounds::EMPTY, |bounds, item| bounds.including(item.at));
    if items.len() > LEAF_SIZE {
        let (axis, middle) = (cells[cell].longest_axis(), items.len() / 2);
        items.select_nth_unstable_by(middle, |a, b| a.at[axis].total_cmp(&b.at[axis]));
        split(&mut items[..middle], cells, 2 * cell);
        split(&mut items[middle..], cells, 2 * cell + 1);
    }
}
