// Paints a figure on a canvas: its tiles, its pictures in the chosen light and colours, and the chosen one's offset.

import type { Point } from '../../base/direction.ts';
import { cornerHeight } from '../../base/slope.ts';
import { COMPANY_COLOURS } from '../../pak/company-colours.ts';
import { FIRST_LIGHT, FIRST_SECONDARY, SPECIAL_COLOURS } from '../../pak/special-colours.ts';
import type { DecodedImage, ImageId, PackedImage } from '../../pak/types/index.ts';
import { boundsOf, grown, type Rectangle } from '../../render/projection.ts';
import { spritesAt, tile, type Figure, type Setting, type Sprite, type Tile } from './figure.ts';

export interface Look {
  isNight: boolean;
  /** The company's two colour families. */
  colours: [number, number];
  layers: 'both' | 'back' | 'front';
  hasGrid: boolean;
}

/** The picture to outline, and how far its dat moves it. */
export interface Mark extends Point {
  image: ImageId;
}

const NIGHT_LIGHT = [0.42, 0.48, 0.68];
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const GROUND = { day: '#8fae73', snow: '#e6edf2', night: '#3c544e' };
const EARTH = { day: '#9c8361', night: '#423f42' };
const MARK_COLOUR = '#ff2d95';
const MARGIN_PX = 3;
/** A moving figure is measured at these times. */
const SAMPLE_MS = Array.from({ length: 60 }, (_, index) => index * 210);
const MAX_KEPT = 1500;

/** By the packed picture, which stays the same object for as long as its source is open. */
const bitmaps = new Map<PackedImage, { style: string; canvas: HTMLCanvasElement }>();

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser cannot draw pictures.');
  return context;
}

export function litPixels(
  { rgba, special }: DecodedImage,
  { isNight, colours }: Look,
): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(rgba);
  for (let pixel = 0, at = 0; at < pixels.length; pixel++, at += 4) {
    const index = (special?.[pixel] ?? 0) - 1;
    if (index >= 0) {
      const family = COMPANY_COLOURS[colours[index < FIRST_SECONDARY ? 0 : 1]];
      const colour =
        index < FIRST_LIGHT
          ? family[index % FIRST_SECONDARY]
          : SPECIAL_COLOURS[index][isNight ? 'night' : 'day'];
      pixels.set([colour >> 16, (colour >> 8) & 255, colour & 255], at);
    }
    if (!isNight || index >= FIRST_LIGHT) continue;
    for (let channel = 0; channel < 3; channel++) pixels[at + channel] *= NIGHT_LIGHT[channel];
  }
  return pixels;
}

function bitmapOf({ pakset: { images } }: Setting, image: ImageId, look: Look): HTMLCanvasElement {
  const packed = images.packed(image);
  const style = `${look.isNight} ${look.colours}`;
  const kept = bitmaps.get(packed);
  if (kept?.style === style) return kept.canvas;
  const { width, height } = packed;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  contextOf(canvas).putImageData(new ImageData(litPixels(images.decode(image), look), width, height), 0, 0);
  if (bitmaps.size >= MAX_KEPT) bitmaps.clear();
  bitmaps.set(packed, { style, canvas });
  return canvas;
}

function cornersOf({ projection }: Setting, { x, y, z, slope }: Tile): Point[] {
  return CORNERS.map(([dx, dy], corner) =>
    projection.fromView(x + dx, y + dy, z + cornerHeight(slope, corner)),
  );
}

function areaOf({ pakset }: Setting, sprite: Sprite): Rectangle {
  const { x, y, width, height } = pakset.images.box(sprite.image);
  const [left, top] = [Math.round(sprite.x) + x, Math.round(sprite.y) + y];
  return { left, top, right: left + width, bottom: top + height };
}

export function measure(setting: Setting, figure: Figure): Rectangle {
  const times = typeof figure.sprites === 'function' ? SAMPLE_MS : [0];
  const corners = ({ left, top, right, bottom }: Rectangle): Point[] => [
    { x: left, y: top },
    { x: right, y: bottom },
  ];
  const points = [
    ...figure.tiles.flatMap((ground) => cornersOf(setting, ground)),
    ...times.flatMap((ms) => {
      const reach = spritesAt(figure, ms).flatMap((sprite) => corners(areaOf(setting, sprite)));
      return reach.length > 0 ? corners(boundsOf(reach)) : [];
    }),
  ];
  return grown(boundsOf(points.length > 0 ? points : [{ x: 0, y: 0 }]), MARGIN_PX);
}

/** The topmost picture whose box holds the point. */
export function spriteUnder(setting: Setting, sprites: Sprite[], { x, y }: Point): Sprite | undefined {
  return sprites.findLast((sprite) => {
    const { left, top, right, bottom } = areaOf(setting, sprite);
    return x >= left && x < right && y >= top && y < bottom;
  });
}

export interface Painting {
  setting: Setting;
  figure: Figure;
  area: Rectangle;
  zoom: number;
  look: Look;
  mark?: Mark;
}

export function paint(canvas: HTMLCanvasElement, painting: Painting, ms: number): void {
  const { setting, figure, area, zoom, look, mark } = painting;
  const [width, height] = [area.right - area.left, area.bottom - area.top].map((side) =>
    Math.ceil(side * zoom),
  );
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = contextOf(canvas);
  context.reset();
  context.setTransform(zoom, 0, 0, zoom, -Math.round(area.left * zoom), -Math.round(area.top * zoom));
  context.imageSmoothingEnabled = zoom < 1;
  context.imageSmoothingQuality = 'high';
  context.lineWidth = 1 / zoom;
  const outline = (points: Point[], colour: string): void => {
    context.beginPath();
    for (const { x, y } of points) context.lineTo(x, y);
    context.closePath();
    context.strokeStyle = colour;
    context.stroke();
  };

  const face = (points: Point[], colour: string): void => {
    outline(points, '#1f2a35aa');
    context.fillStyle = colour;
    context.fill();
  };
  const grass = look.isNight ? GROUND.night : setting.isSnowy ? GROUND.snow : GROUND.day;
  for (const ground of look.hasGrid ? figure.tiles : []) {
    const [top, foot] = [ground, tile(ground.x, ground.y)].map((each) => cornersOf(setting, each));
    // Raised ground shows its earth on the two near sides.
    face([...top.slice(1), ...foot.slice(1).reverse()], look.isNight ? EARTH.night : EARTH.day);
    face(top, grass);
  }
  if (figure.trail) outline(figure.trail, '#1f2a35');

  const sprites = spritesAt(figure, ms).filter(
    ({ layer }) => !layer || look.layers === 'both' || layer === look.layers,
  );
  for (const sprite of sprites) {
    const { left, top } = areaOf(setting, sprite);
    context.globalAlpha = sprite.opacity ?? 1;
    context.drawImage(bitmapOf(setting, sprite.image, look), left, top);
  }
  context.globalAlpha = 1;
  for (const sprite of sprites) {
    if (sprite.image !== mark?.image) continue;
    // The solid box is the picture, and the dashed one is where it would be without its offset.
    const { left, top, right, bottom } = areaOf(setting, sprite);
    context.strokeStyle = MARK_COLOUR;
    context.setLineDash([]);
    context.strokeRect(left, top, right - left, bottom - top);
    context.setLineDash([3 / zoom, 3 / zoom]);
    context.strokeRect(left - mark.x, top - mark.y, right - left, bottom - top);
  }
}
