/** The connected components of a graph whose edges come one by one. */
export class Components {
  #parents;

  /** @param {number} nodes */
  constructor(nodes) {
    this.#parents = Int32Array.from({ length: nodes }, (_, node) => node);
  }

  /**
   * The node that stands for this one's component.
   * @param {number} node
   */
  of(node) {
    const parents = this.#parents;
    let root = node;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }

  /** @type {(a: number, b: number) => void} */
  join(a, b) {
    this.#parents[this.of(a)] = this.of(b);
  }

  /** The nodes of the largest, in rising order. */
  largest() {
    const nodes = [...this.#parents.keys()];
    const sizes = new Int32Array(nodes.length);
    for (const node of nodes) sizes[this.of(node)]++;
    const root = sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
    return nodes.filter((node) => this.of(node) === root);
  }
}
