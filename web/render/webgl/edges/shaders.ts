import { ARROW_SHARE } from "../../marks.ts";
import { PICTURE_RULES } from "../../picture-rules.ts";

const { laneShare, widestLane } = PICTURE_RULES.parallelEdges;

// Each is stored in this many steps to the unit.
export const WIDTH_STEPS = 16;
export const OPACITY_STEPS = 1024;
export const SIZE_STEPS = 4096;

/** Shared with the arrows, so that a line ends where its arrowhead begins. It follows course.ts. */
export const fetchEdge = /* glsl */ `
uniform float unitWidth;
uniform float unitRadius;
uniform float arrowLength;
uniform float shortestArrow;
uniform float unitOpacity;
uniform float paleness;
uniform float background;
uniform float bend;
uniform float pixelRatio;

struct Edge {
  vec2 start;
  vec2 along;
  float span;
  float slope;
  // How far forward the line ends, and the arrowhead. They are the same without one.
  float end;
  float tip;
  vec3 color;
  float width;
  float opacity;
};

vec2 toPixel(Edge edge, float forward, float aside) {
  return edge.start + edge.along * forward + vec2(edge.along.y, -edge.along.x) * aside;
}

float asideAt(Edge edge, float forward) {
  return edge.slope * forward * (1.0 - forward / edge.span);
}

float beforeEnd(Edge edge, float back) {
  return edge.span - back / length(vec2(1.0, edge.slope * (1.0 - back / edge.span)));
}

Edge fetchEdge(int verticesPerItem) {
  uvec4 item = fetchItem(verticesPerItem);
  Edge edge;
  edge.start = nodePixel(item.x);
  vec2 way = nodePixel(item.y) - edge.start;
  edge.end = edge.tip = edge.span = max(length(way), 1e-6);
  edge.along = way / edge.span;
  float lane = min(float(${laneShare}), float(${widestLane}) * pixelRatio / edge.span);
  edge.slope = 2.0 * float(int(item.y) >> 24) * bend * lane;
  edge.color = mix(unpackColor(item.z), unpackColor(uint(background)), paleness);
  edge.width = float(item.z >> 24) / float(${WIDTH_STEPS}) * unitWidth;
  edge.opacity = min(float(item.w >> 16) / float(${OPACITY_STEPS}) * unitOpacity, 1.0) * unpackFade(item.x);
  uint targetSize = item.w & 0xFFFFu;
  float gap = float(targetSize) / float(${SIZE_STEPS}) * unitRadius;
  float head = min(arrowLength + 1.5 * edge.width, (edge.span - gap) * float(${ARROW_SHARE}));
  if (arrowLength > 0.0 && targetSize > 0u && head >= shortestArrow) {
    edge.tip = beforeEnd(edge, gap);
    edge.end = beforeEnd(edge, gap + head);
  }
  return edge;
}
`;

/** Begins a vertex shader that draws two triangles for each edge. */
const quad = /* glsl */ `
out float reach;
out vec4 color;

void main() {
  Edge edge = fetchEdge(6);
  // Each mask has a bit for each of the six corners.
  int corner = 1 << (int(vertexNumber) % 6);
  float forward = (corner & 0x2C) == 0 ? 0.0 : edge.end;
  float side = (corner & 0x32) == 0 ? -1.0 : 1.0;
  // A line thinner than a pixel gets fainter instead.
  reach = max(edge.width, 1.0) / 2.0 + 0.5;
  color = vec4(edge.color, 1.0) * edge.opacity * min(edge.width, 1.0);
`;

export const vertex = /* glsl */ `${fetchEdge}
out float across;
${quad}
  across = side * reach;
  gl_Position = toClip(toPixel(edge, forward, across));
}
`;

export const fragment = /* glsl */ `
in float across;
in float reach;
in vec4 color;
out vec4 pixel;

void main() {
  pixel = color * clamp(reach - abs(across), 0.0, 1.0);
}
`;

/** The quad is the box around the parabola. */
export const curveVertex = /* glsl */ `${fetchEdge}
// Forward as a share of the span, and aside; the slope at the start, and that times the span.
out vec4 curve;
${quad}
  float aside = side * (max(side * edge.slope * edge.span / 4.0, 0.0) + reach * length(vec2(1.0, edge.slope)));
  curve = vec4(forward / edge.span, aside, edge.slope, edge.slope * edge.span);
  gl_Position = toClip(toPixel(edge, forward, aside));
}
`;

export const curveFragment = /* glsl */ `
in vec4 curve;
in float reach;
in vec4 color;
out vec4 pixel;

void main() {
  float slope = curve.z * (1.0 - 2.0 * curve.x);
  float across = (curve.y - curve.w * curve.x * (1.0 - curve.x)) * inversesqrt(1.0 + slope * slope);
  pixel = color * clamp(reach - abs(across), 0.0, 1.0);
}
`;
