/** Renders a model into supersampled frames, one for summer and, if asked, one under snow. */
import {
  CENTRE_X,
  CENTRE_Y,
  normalised,
  PX_ACROSS,
  PX_DOWN,
  PX_UP,
  TO_SUN,
  TO_VIEWER,
  unproject,
  type Point,
} from './camera.ts';
import { blend, ordinary } from './colours.ts';
import { Frame, type Area } from './frame.ts';
import { brightness, dot, Lighting, SAMPLES, SUPERSAMPLING } from './light.ts';
import { faceNormal, type Model, type Spot, type Triangle } from './model.ts';
import { ease, tileNoise } from './noise.ts';
import { flatten, HeightMap } from './raster.ts';

export interface RenderOptions {
  /** The pixels to render, relative to the cell of the tile at the origin; by default that cell. */
  area?: Area;
  snow?: boolean;
  /** How strongly shadows show on the ground at a position; without it there are none. */
  shadow?: (x: number, y: number) => number;
  /** Casts shadows without being seen: the next tiles of a platform or a bridge. */
  neighbours?: Model[];
  /** Leaves out the surfaces for which it is false. */
  keep?: (x: number, y: number, z: number) => boolean;
}

export const SNOW_COLOUR = 0xeef2fa;
const SHADOW_COLOUR = 0x0c1424;
const UP: Point = [0, 0, 1];
const HIGHLIGHT = normalised([TO_SUN[0] + TO_VIEWER[0], TO_SUN[1] + TO_VIEWER[1], TO_SUN[2] + TO_VIEWER[2]]);
const CAMERA = {
  across: [PX_ACROSS * SUPERSAMPLING, -PX_ACROSS * SUPERSAMPLING, 0],
  down: [PX_DOWN * SUPERSAMPLING, PX_DOWN * SUPERSAMPLING, -PX_UP * SUPERSAMPLING],
} as const;

/** Sums one pixel's samples. */
class Pixel {
  private red = 0;
  private green = 0;
  private blue = 0;
  private alpha = 0;
  private readonly votes = new Map<readonly number[], { count: number; light: number }>();

  add(colour: number, alpha: number, light: Point = [1, 1, 1], shine = 0): void {
    this.red += Math.min(255, ((colour >> 16) & 255) * light[0] + shine) * alpha;
    this.green += Math.min(255, ((colour >> 8) & 255) * light[1] + shine) * alpha;
    this.blue += Math.min(255, (colour & 255) * light[2] + shine) * alpha;
    this.alpha += alpha;
  }

  vote(shades: readonly number[], light: number): void {
    const vote = this.votes.get(shades) ?? { count: 0, light: 0 };
    this.votes.set(shades, { count: vote.count + 1, light: vote.light + light });
  }

  /** A pixel that is mostly company paint or night light takes the exact colour, which cannot be blended. */
  resolve(): { colour: number; alpha: number } {
    const alpha = Math.round((this.alpha / SAMPLES) * 15) * 17;
    for (const [shades, { count, light }] of this.votes) {
      if (count < SAMPLES * 0.44) continue;
      const shade = Math.round((light / count - 0.5) * 7);
      return { colour: shades[Math.max(0, Math.min(shades.length - 1, shade))], alpha: 255 };
    }
    return {
      colour: ordinary(this.red / this.alpha, this.green / this.alpha, this.blue / this.alpha),
      alpha,
    };
  }
}

function facingViewer(normal: Point): Point {
  return dot(normal, TO_VIEWER) < 0 ? [-normal[0], -normal[1], -normal[2]] : normal;
}

/** The shading normal at a point of a triangle, blended from its corners as the camera sees them. */
function normalAt({ corners, normals }: Triangle, x: number, y: number, z: number): Point {
  const [a, b, c] = normals;
  if (a[0] === b[0] && a[0] === c[0] && a[1] === b[1] && a[1] === c[1]) return facingViewer(a);
  const across = (i: number): number => corners[i][0] - x - (corners[i][1] - y);
  const down = (i: number): number =>
    (corners[i][0] - x + corners[i][1] - y) * PX_DOWN - (corners[i][2] - z) * PX_UP;
  const weight = (i: number, k: number): number => Math.abs(across(i) * down(k) - across(k) * down(i));
  const [wa, wb, wc] = [weight(1, 2), weight(2, 0), weight(0, 1)];
  const part = (i: number): number => a[i] * wa + b[i] * wb + c[i] * wc;
  return facingViewer(normalised([part(0), part(1), part(2)]));
}

function spotAt(x: number, y: number, z: number, [nx, ny, nz]: Point): Spot {
  const level = Math.sqrt(nx * nx + ny * ny);
  if (level < 0.05) return { x, y, z, u: x, v: y, winter: false, alpha: 1 };
  return { x, y, z, u: (x * ny - y * nx) / level, v: nz > 0.999 ? y : z / level, winter: false, alpha: 1 };
}

class Renderer {
  private readonly model: Model;
  private readonly options: RenderOptions;
  private readonly view: HeightMap;
  private readonly lighting: Lighting;
  private readonly faces: Point[];

  constructor(model: Model, options: RenderOptions) {
    this.model = model;
    this.options = options;
    this.view = new HeightMap(flatten([model]), CAMERA);
    this.lighting = new Lighting(flatten([model, ...(options.neighbours ?? [])]));
    this.faces = model.triangles.map(({ corners }) => facingViewer(faceNormal(corners)));
  }

  renderPixel(px: number, py: number, frames: Frame[]): void {
    let pixels: Pixel[] | undefined;
    let nearest: Point | undefined;
    for (let sample = 0; sample < SAMPLES; sample++) {
      const column = px * SUPERSAMPLING + (sample % SUPERSAMPLING);
      const row = py * SUPERSAMPLING + Math.floor(sample / SUPERSAMPLING);
      const index = this.view.indexOf(column - CENTRE_X * SUPERSAMPLING, row - CENTRE_Y * SUPERSAMPLING);
      const hit = index < 0 ? 0 : this.view.hits[index];
      if (!hit && !this.options.shadow) continue;
      const z = hit ? this.view.heights[index] : 0;
      const [x, y] = unproject((column + 0.5) / SUPERSAMPLING, (row + 0.5) / SUPERSAMPLING, z);
      const darkness = hit ? 0 : this.groundShadow(x, y, sample);
      if (hit ? this.options.keep?.(x, y, z) === false : darkness === 0) continue;
      pixels ??= frames.map(() => new Pixel());
      if (hit) this.shade(hit - 1, x, y, z, sample, pixels);
      else for (const pixel of pixels) pixel.add(SHADOW_COLOUR, darkness);
      if (!nearest || z > nearest[2]) nearest = [x, y, z];
    }
    if (!pixels || !nearest) return;
    for (const [season, frame] of frames.entries()) {
      const { colour, alpha } = pixels[season].resolve();
      if (alpha > 0) frame.pixels.push({ x: px, y: py, colour, alpha, position: nearest });
    }
  }

  private groundShadow(x: number, y: number, sample: number): number {
    const strength = this.options.shadow?.(x, y) ?? 0;
    if (strength <= 0) return 0;
    const sun = this.lighting.sunAt(x, y, 0, UP, sample);
    const sky = this.lighting.skyAt(x, y, -0.15, UP, sample);
    return strength * (0.33 * (1 - sun) + 0.34 * (1 - sky) ** 2);
  }

  private shade(hit: number, x: number, y: number, z: number, sample: number, pixels: Pixel[]): void {
    const triangle = this.model.triangles[hit];
    const { material } = triangle;
    const face = this.faces[hit];
    const normal = normalAt(triangle, x, y, z);
    const sun = this.lighting.sunAt(x, y, z, face, sample);
    const sky = this.lighting.skyAt(x, y, z, face, sample);
    const light: Point = [
      brightness(0, normal, sun, sky),
      brightness(1, normal, sun, sky),
      brightness(2, normal, sun, sky),
    ];
    const shine = material.gloss ? material.gloss * sun * Math.max(0, dot(normal, HIGHLIGHT)) ** 18 : 0;
    const spot = spotAt(x, y, z, face);
    const summer = material.paint(spot);
    pixels[0].add(summer, spot.alpha, light, shine * 255);
    if (material.exact) pixels[0].vote(material.exact, light[1] + shine);
    if (pixels.length === 1) return;

    spot.winter = true;
    const cover = material.bare
      ? 0
      : ease(0.35, 0.55, normal[2]) * (material.snowCover ?? 0.9 + 0.07 * tileNoise(x, y, 12, 5));
    const beneath = material.bare ? material.paint(spot) : summer;
    pixels[1].add(blend(beneath, SNOW_COLOUR, cover), spot.alpha, light);
    if (material.exact && cover < 0.5) pixels[1].vote(material.exact, light[1] + shine);
  }
}

export function render(model: Model, options: RenderOptions = {}): Frame[] {
  const frames = options.snow ? [new Frame(), new Frame()] : [new Frame()];
  const { left, top, right, bottom } = options.area ?? { left: 0, top: 0, right: 128, bottom: 128 };
  const renderer = new Renderer(model, options);
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) renderer.renderPixel(x, y, frames);
  }
  return frames;
}
