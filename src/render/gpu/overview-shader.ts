// The shader of the far view: a grid laid over the part of the map in view, raised and shaded by its heights.

/** A height is stored in a byte as (height + bias) × steps. */
export const HEIGHT_BIAS = 48;
export const HEIGHT_STEPS = 2;

const SHARED = `#version 300 es
precision highp float;

uniform sampler2D uHeights;
// The map's width and height, and the share of the textures that one square takes up.
uniform vec4 uMap;
// Where the view's u and v axes point in the world.
uniform vec4 uAxes;

float heightAt(vec2 world, float level) {
  vec2 inside = clamp(world, vec2(0.5), uMap.xy - 0.5);
  return textureLod(uHeights, inside * uMap.zw, level).r * ${255 / HEIGHT_STEPS} - ${HEIGHT_BIAS}.0;
}
`;

export const OVERVIEW_VERTEX = `${SHARED}
in float aVertex;
uniform vec2 uOrigin;
uniform vec4 uPlaneToClip;
// The grid's first corner in view coordinates, the size of a cell, and the number of columns.
uniform vec4 uGrid;
// The map's bounds in view coordinates.
uniform vec4 uBounds;
// The tile's size, a level's height, the height of the map's floor, and the level of the heights to read.
uniform vec4 uMetrics;

out vec2 vWorld;
// 1 at the foot of the map's edge.
out float vDown;
// How the edge is lit; 0 on top of the map.
flat out float vEdge;

void main() {
  int quad = int(aVertex) >> 2;
  int corner = int(aVertex) & 3;
  vec2 cell = vec2(quad % int(uGrid.w), quad / int(uGrid.w));
  vec2 wanted = uGrid.xy + (cell + vec2(corner == 1 || corner == 2, corner >= 2)) * uGrid.z;
  vec2 view = clamp(wanted, uBounds.xy, uBounds.zw);
  vec2 beyond = step(uBounds.zw, uGrid.xy + cell * uGrid.z);
  vEdge = max(0.72 * beyond.x, beyond.y);
  vDown = max(beyond.x * float(corner == 1 || corner == 2), beyond.y * float(corner >= 2));
  vWorld = view.x * uAxes.xy + view.y * uAxes.zw;
  float height = mix(max(heightAt(vWorld, uMetrics.w), uMetrics.z), uMetrics.z, vDown);
  vec2 plane = vec2(view.x - view.y, (view.x + view.y) / 2.0) * uMetrics.x / 2.0 - vec2(0.0, height * uMetrics.y);
  gl_Position = vec4((plane - uOrigin) * uPlaneToClip.xy + uPlaneToClip.zw, 0.0, 1.0);
}`;

export const OVERVIEW_FRAGMENT = `${SHARED}
in vec2 vWorld;
in float vDown;
flat in float vEdge;
uniform sampler2D uColours;
uniform vec4 uLight;
// The level to read, how sharply texels meet, the distance over which relief is measured, and the snowline.
uniform vec4 uDetail;
// The squares per texel, and how strongly a level's difference shades.
uniform vec2 uRelief;
out vec4 finalColour;

void main() {
  vec2 texels = clamp(vWorld, vec2(0.5), uMap.xy - 0.5) / uRelief.x;
  vec2 edges = floor(texels + 0.5);
  vec2 place = (edges + clamp((texels - edges) * uDetail.y, -0.5, 0.5)) * uRelief.x * uMap.zw;
  vec4 cover = textureLod(uColours, place, uDetail.x);
  vec2 toSun = (uAxes.zw * 0.9 - uAxes.xy * 0.45) * uDetail.z;
  float sunward = heightAt(vWorld + toSun, uDetail.x);
  float leeward = heightAt(vWorld - toSun, uDetail.x);
  float snow = smoothstep(uDetail.w - 0.8, uDetail.w - 0.1, (sunward + leeward) / 2.0);
  vec3 colour = mix(cover.rgb, vec3(0.83, 0.86, 0.91), cover.a * snow);
  colour *= 1.0 + clamp((leeward - sunward) * uRelief.y, -0.36, 0.26);
  // Land that has not arrived yet reads as black.
  colour = max(colour, vec3(0.11, 0.15, 0.19));
  if (vEdge > 0.0) colour = mix(vec3(0.55, 0.46, 0.35), vec3(0.33, 0.27, 0.22), vDown) * vEdge;
  finalColour = vec4(colour * uLight.rgb, 1.0);
}`;
