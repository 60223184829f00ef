/** Bonnets, cabs, bus decks and horses. */
import { SIDES, type Material, type Model } from '../render/model.ts';
import * as M from './materials.ts';
import { person } from './props.ts';
import { archedRoof, lamps, shell, sideWindows, wheels } from './running-gear.ts';

export const IVORY = M.paint(0xf6edd2, 0.2);
const COATS = [M.paint(0x8a5230), M.paint(0xd9d2c4)];

/** A bonnet with radiator, wings and lamps, ending at `nose`. */
export function bonnet(m: Model, colour: Material, nose: number, length: number): void {
  m.alongY(
    colour,
    nose - length,
    nose - 0.1,
    [-0.6, 0.6, 0.6, 0.6, 0.6, 1.45, 0.3, 1.7, -0.3, 1.7, -0.6, 1.45],
  );
  m.box(M.BRASS, 0, nose - 0.1, 0.6, 1.15, 0.16, 1.1);
  m.box(M.IRON, 0, nose - 0.05, 0.7, 0.75, 0.14, 0.8);
  for (const side of SIDES) {
    m.alongX(M.IRON, side * 0.6, side * 1.18, [
      nose - length,
      0.6,
      nose - 1.3,
      1.2,
      nose - 0.4,
      1.2,
      nose - 0.1,
      0.85,
    ]);
    m.box(M.HEADLAMP, side * 0.82, nose - 0.25, 1.2, 0.34, 0.25, 0.32);
  }
}

/** The front of a lorry, with a bonnet or without, ending at `nose`; the body may begin 2.9 behind it. */
export function cab(m: Model, nose: number, modern: boolean): void {
  m.box(M.IRON, 0, 0, 0.5, 1.7, 2 * nose - 0.6, 0.5);
  wheels(
    m,
    modern ? [nose - 1.2, 1.1 - nose, 2.3 - nose] : [nose - 0.85, 1.5 - nose],
    0.55,
    1.2,
    modern ? M.STEEL : M.RED,
  );
  if (modern) {
    shell(m, M.COMPANY, [nose - 2.1, nose], 2.35, [0.65, 2.8]);
    shell(m, IVORY, [nose - 2.1, nose], 2.35, [2.8, 3.05], 0.25);
    m.box(M.GLASS, 0, nose, 1.8, 1.9, 0.06, 0.8);
    m.box(M.GLASS, 0, nose - 0.85, 1.8, 2.4, 1.05, 0.75);
    m.box(M.IRON, 0, nose, 0.9, 1, 0.08, 0.6);
    return lamps(m, nose, 0.15 - nose, 0.85, 0.8);
  }
  bonnet(m, M.COMPANY, nose, 1.5);
  shell(m, M.COMPANY, [nose - 2.85, nose - 1.4], 2.1, [0.8, 2.55]);
  archedRoof(m, M.IRON, [nose - 2.9, nose - 1.2], 2.2, 2.5);
  m.box(M.GLASS, 0, nose - 1.4, 1.8, 1.65, 0.06, 0.62);
  return m.box(M.GLASS, 0, nose - 2.05, 1.8, 2.15, 0.85, 0.62);
}

/** One deck of a bus: company paint below, ivory round the windows. */
export function deck(m: Model, span: [number, number], z: number, waist: number, windows: number): void {
  shell(m, M.COMPANY, span, 2.4, [z, waist]);
  shell(m, IVORY, span, 2.4, [waist, waist + 1.05]);
  sideWindows(m, [span[0] + 0.25, span[1] - 0.25], 2.4, [waist + 0.12, waist + 0.88], windows);
  m.box(M.LIT_GLASS, 0, (span[0] + span[1]) / 2, waist + 0.12, 1.8, span[1] - span[0] + 0.05, 0.76);
}

/** A pair of horses in harness, three units long, whose noses are at `nose`. */
export function horses(m: Model, nose: number): void {
  SIDES.forEach((side, i) =>
    m.at(side * 0.55, nose - 1.9, 0, 0, (horse) => {
      horse.spindle(
        COATS[i],
        [0, -1.1, 1.35],
        [0, 1, 1.4],
        [0, 0, 0.42, 0.12, 0.38, 0.5, 0.42, 0.85, 0, 1],
        8,
      );
      horse.bar(COATS[i], [0, 0.7, 1.5], [0, 1.3, 2.3], 0.42);
      horse.bar(COATS[i], [0, 1.2, 2.35], [0, 1.85, 1.95], 0.32);
      horse.bar(M.IRON, [0, 0.55, 1.8], [0, 1.1, 2.5], 0.18);
      horse.bar(M.IRON, [0, -1.05, 1.55], [0, -1.3, 0.8], 0.18);
      for (const y of [-0.75, 0.65])
        for (const leg of SIDES)
          horse.bar(COATS[i], [leg * 0.2, y, 1.2], [leg * 0.2, y + leg * y * 0.4, 0], 0.2);
    }),
  );
  m.bar(M.DARK_TIMBER, [0, nose - 4, 0.9], [0, nose - 1, 1.2], 0.16);
}

/** A driver on a box. */
export function coachman(m: Model, y: number, z: number): void {
  m.box(M.DARK_TIMBER, 0, y, 0.9, 1.7, 0.8, z - 0.9);
  person(m, 0, y, z - 0.55);
}

/** A smooth body with a band of dark glass, as buses and trams have from the 1990s. */
export function glazedBody(m: Model, half: number, top: number): void {
  shell(m, M.COMPANY, [-half, half], 2.4, [0.3, 1.25]);
  shell(m, M.paint(0x2c3a48, 0.3), [-half, half], 2.4, [1.25, top - 0.35], 0.05);
  sideWindows(m, [0.7 - half, half - 0.7], 2.36, [top - 1.45, top - 0.55], Math.round(half));
  shell(m, M.TRIM, [0.05 - half, half - 0.05], 2.3, [top - 0.35, top], 0.2);
  lamps(m, half, -half, 0.7, 0.8);
}
