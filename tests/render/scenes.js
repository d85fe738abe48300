// Scenes and frames for the renderer's tests, in Node and in the page.

export const THEME = {
  background: 0xffffff,
  text: 0x1f2328,
  accent: 0x0b63ce,
  edgeOpacity: null,
  nodeScale: 1,
  labelSize: 12,
  fontFamily: "sans-serif",
};

export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function sceneOf(nodeCount, ends, changes = {}) {
  const sizes = new Float32Array(nodeCount).fill(1);
  return {
    nodeCount,
    ends: Uint32Array.from(ends),
    arrows: null,
    widths: null,
    opacities: null,
    drawnEdges: null,
    colors: new Uint32Array(nodeCount),
    sizes,
    room: null,
    importance: sizes,
    visible: null,
    labels: "none",
    label: (node) => `node ${node}`,
    edgeColor: () => 0,
    ...changes,
  };
}

/** A frame of 400 by 400 pixels, whose pixels are the drawing's units. */
export function frameOf(scene, positions, changes = {}) {
  const view = { x: 200, y: 200, scale: 1, down: 1, width: 400, height: 400 };
  const marks = { radius: 3, edgeWidth: 1, edgePaleness: 0, showsLoops: true, bend: 1 };
  return { scene, positions: Float32Array.from(positions), theme: THEME, ...view, ...marks, ...changes };
}
