// The shader that draws every sprite. A vertex looks up its sprite in the drawing order, and then its picture.

import {
  CLIP_BIAS,
  OWNER_SHIFT,
  SLOT_MASK,
  SPRITES_PER_BLOCK,
  STYLE,
  SUBPIXELS,
} from '../sprites/sprite-list.ts';
import { SLOTS_PER_ROW } from './atlas.ts';

export const ORDER_WIDTH = 1024;
/** Eight primary shades, eight secondary ones and eight glows, for each company and for nobody. */
export const PALETTE_WIDTH = 24;
export const PALETTE_HEIGHT = 17;

export const SPRITE_VERTEX = `#version 300 es
precision highp float;
precision highp isampler2D;

in float aVertex;
uniform isampler2D uOrder;
uniform isampler2D uSprites;
uniform isampler2D uTable;
uniform vec2 uOrigin;
uniform vec4 uPlaneToClip;
// The tile's size, a level's height, the pictures' padding, and how much of that this zoom does not need.
uniform vec4 uMetrics;
uniform vec4 uLight;
uniform float uObstacleOpacity;

// In the atlas: the picture, and its mask or special colours.
out vec4 vTexels;
flat out vec4 vTint;
// 1 if masked, 2 with special colours; the palette's row; and the style of ghost.
flat out vec3 vMode;

ivec4 entryOf(int slot) {
  return texelFetch(uTable, ivec2(slot % ${SLOTS_PER_ROW}, slot / ${SLOTS_PER_ROW}), 0);
}

vec2 pairOf(int word) {
  return vec2((word << 16) >> 16, word >> 16);
}

void main() {
  int quad = int(aVertex) >> 2;
  int corner = int(aVertex) & 3;
  int index = texelFetch(uOrder, ivec2(quad % ${ORDER_WIDTH}, quad / ${ORDER_WIDTH}), 0).r;
  ivec4 sprite = texelFetch(uSprites, ivec2(index % ${SPRITES_PER_BLOCK}, index / ${SPRITES_PER_BLOCK}), 0);
  int style = sprite.z;
  int detail = sprite.w;
  ivec4 entry = entryOf(style & ${SLOT_MASK});
  vec2 size = pairOf(entry.y);
  vec2 start = pairOf(entry.z);
  float tile = uMetrics.x;
  float opacity = (style & ${STYLE.obstacle}) != 0 ? uObstacleOpacity : 1.0;
  float mode = entry.w == 1 ? 2.0 : 0.0;

  vec2 inCell;
  if ((style & ${STYLE.land}) != 0) {
    // Land is drawn on the tile's own four corners, which it shares with its neighbours.
    vec2 around = vec2(corner == 1 ? 1 : corner == 3 ? -1 : 0, corner == 2 ? 1 : corner == 0 ? -1 : 0);
    float rise = float((detail >> (2 * corner)) & 3);
    inCell = vec2(0.5, 0.75) * tile + around * vec2(0.5, 0.25) * tile + vec2(0.0, 0.5 - rise * uMetrics.y);
  } else {
    vec2 from = start + uMetrics.w;
    vec2 to = start + size - uMetrics.w;
    from.x = max(from.x, float((detail & 4095) - ${CLIP_BIAS}));
    to.x = max(from.x, min(to.x, float(((detail >> 12) & 4095) - ${CLIP_BIAS})));
    inCell = vec2(corner == 1 || corner == 2 ? to.x : from.x, corner >= 2 ? to.y : from.y);
    opacity *= float((detail >> 24) & 255) / 255.0;
  }
  vTexels.xy = pairOf(entry.x) + inCell - start;
  vTexels.zw = vTexels.xy + vec2(size.x, 0.0);

  if ((style & ${STYLE.masked}) != 0) {
    int turn = (detail >> 8) & 3;
    int ofMask = ((detail & 1024) != 0 ? turn - corner : turn + corner) & 3;
    vec2 inMask = vec2(ofMask < 2 ? 1 : 0, ofMask == 1 || ofMask == 2 ? 1 : 0);
    ivec4 mask = entryOf(detail >> 11);
    vTexels.zw = pairOf(mask.x) + uMetrics.z + inMask * tile;
    size *= sign(float(mask.y));
    mode = 1.0;
  }
  if ((style & ${STYLE.mirrored}) != 0) inCell.x = tile - inCell.x;

  float ghost = (style & ${STYLE.refused}) != 0 ? 2.0 : (style & ${STYLE.ghost}) != 0 ? 1.0 : 0.0;
  vTint = vec4(ghost > 0.0 ? vec3(1.0) : uLight.rgb, opacity);
  if (style < 0) vTint.rgb = (style & ${STYLE.land}) != 0 ? vec3(0.5, 0.44, 0.46) : vec3(0.0);
  if (style < 0 && mode > 1.5) mode = 0.0;
  vMode = vec3(mode, (float((style >> ${OWNER_SHIFT}) & 31) + 0.5) / ${PALETTE_HEIGHT}.0, ghost);
  vec2 position = vec2(sprite.xy - ivec2(uOrigin) * ${SUBPIXELS}) / ${SUBPIXELS}.0 + inCell;
  gl_Position = size.x > 0.0 ? vec4(position * uPlaneToClip.xy + uPlaneToClip.zw, 0.0, 1.0) : vec4(2.0, 2.0, 0.0, 1.0);
}`;

export const SPRITE_FRAGMENT = `#version 300 es
precision highp float;

in vec4 vTexels;
flat in vec4 vTint;
flat in vec3 vMode;
uniform sampler2D uAtlas;
uniform sampler2D uPalette;
// The size of a texel, the level to read, and the device pixels per texel if more than one.
uniform vec4 uSampling;
uniform vec4 uLight;
out vec4 finalColour;

vec3 fromPalette(float column) {
  return textureLod(uPalette, vec2((column + 0.5) / ${PALETTE_WIDTH}.0, vMode.y), 0.0).rgb;
}

void main() {
  // Enlarged texels stay square, and blend only across one device pixel at their edges.
  vec4 edges = floor(vTexels + 0.5);
  vec4 places = (edges + clamp((vTexels - edges) * uSampling.w, -0.5, 0.5)) * uSampling.xyxy;
  vec4 colour = textureLod(uAtlas, places.xy, uSampling.z);
  colour.rgb *= vTint.rgb;

  if (vMode.x > 0.5) {
    vec4 second = textureLod(uAtlas, places.zw, uSampling.z);
    float special = second.r + second.g + second.b;
    if (vMode.x < 1.5) {
      colour *= second.r;
    } else if (special > 0.01) {
      float shade = 7.0 * min(second.a / special, 1.0);
      colour.rgb += (second.r * fromPalette(shade) + second.g * fromPalette(shade + 8.0)) * vTint.rgb;
      colour.rgb = mix(colour.rgb, fromPalette(shade + 16.0) * colour.a, second.b * uLight.a);
    }
  }
  vec4 wash = vMode.z > 1.5 ? vec4(1.0, 0.16, 0.12, 0.55) : vec4(0.75, 0.92, 1.0, 0.14 * vMode.z);
  finalColour = vec4(mix(colour.rgb, wash.rgb * colour.a, wash.a), colour.a) * vTint.a;
}`;
