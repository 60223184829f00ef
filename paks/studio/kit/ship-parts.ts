/** Hulls, deckhouses, funnels and rigs. A ship's bow is to the south, and z = 0 is its waterline. */
import type { Point } from '../render/camera.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import * as M from './materials.ts';
import { shell, sideWindows } from './running-gear.ts';

export const WHITE = M.paint(0xf4f3ee, 0.15);
export const BLACK_HULL = M.paint(0x33363d, 0.15);
export const PLANKING = M.paint(0xcdae7c);
export const STEEL_DECK = M.paint(0x7f968a);
const BOOT_TOP = M.paint(0xa5402f);

export interface Hull {
  length: number;
  beam: number;
  /** The height of the deck. */
  deck: number;
  sides: Material;
  floor: Material;
}

export function hull(m: Model, { length, beam, deck, sides, floor }: Hull): void {
  const half = [0.5, -1, 0.9, -0.9, 1, -0.65, 1, 0.45, 0.8, 0.7, 0.42, 0.89, 0.02, 1];
  const outline = (z: number, inset = 0): Point[] => {
    const flare = 0.45 * (1 - z / deck) + inset;
    const starboard = spread(7, 7).map((_, i): Point => [
      half[2 * i] * (beam / 2 - flare / 2),
      half[2 * i + 1] * (length / 2 - flare * 1.6),
      z,
    ]);
    return [...starboard, ...starboard.toReversed().map(([x, y]): Point => [-x, y, z])];
  };
  m.loft(BOOT_TOP, outline(-0.3), outline(0.1));
  m.loft(sides, outline(0.1), outline(deck - 0.35));
  m.loft(sides === M.COMPANY ? WHITE : M.COMPANY, outline(deck - 0.35), outline(deck));
  m.face(
    floor,
    outline(deck, 0.4).map(([x, y]): Point => [x, y, deck + 0.02]),
  );
}

/** One storey of cabins, 1.3 high. */
export function deckhouse(
  m: Model,
  span: [number, number],
  width: number,
  z: number,
  roof: Material = WHITE,
): void {
  const length = span[1] - span[0];
  shell(m, WHITE, span, width, [z, z + 1.15]);
  sideWindows(
    m,
    [span[0] + 0.25, span[1] - 0.25],
    width,
    [z + 0.45, z + 0.95],
    Math.max(1, Math.round(length / 1.1)),
  );
  m.box(M.GLASS, 0, span[1], z + 0.5, width - 0.7, 0.08, 0.45);
  shell(m, roof, [span[0] - 0.2, span[1] + 0.2], width + 0.4, [z + 1.15, z + 1.3]);
}

export function funnel(m: Model, y: number, z: number, height: number, radius: number): void {
  m.lathe(M.COMPANY_TRIM, 0, y, [radius, z, radius, z + height * 0.55], 10);
  m.lathe(M.COMPANY, 0, y, [radius, z + height * 0.55, radius, z + height * 0.82], 10);
  m.lathe(M.IRON, 0, y, [radius, z + height * 0.82, radius, z + height, 0, z + height], 10);
}

export function mast(m: Model, y: number, z: number, height: number): void {
  m.lathe(M.paint(0x9c7444), 0, y, [0.16, z, 0.09, z + height], 6);
  m.box(M.LAMP, 0, y, z + height, 0.3, 0.3, 0.3);
}

/** A mast whose gaff sail is let out to one side, so that it shows from every direction. */
export function gaffRig(
  m: Model,
  canvas: Material,
  y: number,
  z: number,
  height: number,
  boom: number,
): void {
  mast(m, y, z, height);
  m.at(0, y, z, 22, (rig) => {
    rig.alongX(canvas, -0.04, 0.04, [-0.2, 1.6, -boom, 1.8, -boom * 0.75, height, -0.2, height * 0.76]);
    rig.bar(M.DARK_TIMBER, [0, 0, 1.55], [0, -boom, 1.75], 0.16);
  });
}

export function jib(m: Model, canvas: Material, from: number, bow: number, z: number, height: number): void {
  m.bar(M.DARK_TIMBER, [0, bow - 1.5, z], [0, bow + 1.2, z + 0.6], 0.18);
  m.face(canvas, [
    [0, bow + 1, z + 0.7],
    [-1, from + 0.6, z + 1.2],
    [0, from + 0.2, z + height],
  ]);
}

export function lifeboats(m: Model, ys: number[], x: number, z: number): void {
  for (const y of ys) {
    for (const side of SIDES)
      m.spindle(
        M.paint(0xe8792e),
        [side * x, y - 0.9, z],
        [side * x, y + 0.9, z],
        [0, 0, 0.35, 0.3, 0.35, 0.7, 0, 1],
        6,
      );
  }
}
