import { quadtree } from "d3-quadtree";
import { sample } from "./drawings.js";
import { mean } from "./statistics.js";

/** @typedef {import("./drawings.js").Point} Point */

const NEAREST = 10;
const MOST_SCORED = 5000;

/**
 * The mean share of a node's 10 nearest nodes that are in its group.
 * @param {Map<string, string>} groups
 * @param {Point[]} points
 */
export function groupPurity(groups, points) {
  const tree = quadtree(
    points,
    ({ x }) => x,
    ({ y }) => y,
  );
  /** @param {Point} point */
  function purity(point) {
    // The tree finds only the very nearest, so each is taken out to show the next.
    tree.remove(point);
    const nearest = Array.from({ length: Math.min(NEAREST, points.length - 1) }, () => {
      const other = /** @type {Point} */ (tree.find(point.x, point.y));
      tree.remove(other);
      return other;
    });
    tree.addAll([point, ...nearest]);
    return mean(nearest.map(({ id }) => Number(groups.get(id) === groups.get(point.id))));
  }
  return mean(sample(points, MOST_SCORED).map(purity));
}
