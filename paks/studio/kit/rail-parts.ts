/** Boilers, cabs, carriage bodies, pantographs and noses. */
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import type { Point } from '../render/camera.ts';
import * as M from './materials.ts';
import { heap } from './props.ts';
import { archedRoof, BUFFER_BEAM, lamps, shell, sideWindows, underframe, wheels } from './running-gear.ts';

export const IVORY = M.paint(0xf3e7c6, 0.2);
export const ROOF_GREY = M.paint(0x8d9094, 0.15);
export const PEARL = M.paint(0xf2f3f2, 0.3);
export const DARK_GLASS = M.paint(0x2c3a48, 0.3);
export const BOGIES = [-2.9, -2, 2, 2.9];
/** Where the wire is, above the rails. */
const CONTACT = 4.3;

export function boiler(m: Model, from: number, to: number, z: number, radius: number): void {
  m.cylinder(M.COMPANY, [0, from, z], [0, to - 1, z], radius);
  m.spindle(M.IRON, [0, to - 1, z], [0, to + 0.2, z], [radius + 0.04, 0, radius + 0.04, 0.83, 0, 1]);
  m.box(M.IRON, 0, (from + to) / 2, 1, 1.2, to - from - 0.2, z - 1);
  m.cylinder(M.BRASS, [0, to - 1.15, z], [0, to - 1, z], radius + 0.05);
  m.lathe(M.IRON, 0, to - 0.55, [0.34, z, 0.27, 3.55, 0.4, 3.7, 0.36, 3.85, 0, 3.8], 8);
  m.ball(M.BRASS, 0, (from + to) / 2 - 0.3, z + radius + 0.05, 0.42, 0.55);
  m.box(M.HEADLAMP, 0, to + 0.15, 1.2, 0.36, 0.25, 0.36);
}

export function footplate(m: Model, from: number, to: number): void {
  shell(m, M.COMPANY, [from, to], 2.45, [1.1, 3.15]);
  archedRoof(m, M.IRON, [from - 0.25, to + 0.15], 2.55, 3.15);
  sideWindows(m, [from + 0.15, to - 0.15], 2.45, [2.3, 2.95], 1);
  for (const side of SIDES) m.box(M.GLASS, side * 0.7, (from + to) / 2, 2.55, 0.5, to - from + 0.05, 0.45);
}

export function drivingWheels(m: Model, axles: number[], radius: number): void {
  wheels(m, axles, radius, 1.25, M.RED);
  for (const side of SIDES) {
    m.bar(
      M.STEEL,
      [side * 1.33, axles[0], radius * 0.75],
      [side * 1.33, axles[axles.length - 1], radius * 0.75],
      0.16,
    );
  }
}

export function carriage(m: Model, upper: Material, windows: number, roof: Material): void {
  underframe(m, 8, BOGIES);
  shell(m, M.COMPANY, [-3.75, 3.75], 2.5, [1, 1.95]);
  shell(m, upper, [-3.75, 3.75], 2.5, [1.95, 3]);
  sideWindows(m, [-3.5, 3.5], 2.5, [2.05, 2.8], windows);
  archedRoof(m, roof, [-3.8, 3.8], 2.55, 3);
  for (const y of spread(4, 6.5)) m.box(M.IRON, 0, y, 3.4, 0.3, 0.3, 0.16);
}

/** Windscreens and lamps at both ends of a body. */
export function drivingEnds(m: Model, half: number, panel: Material): void {
  m.box(panel, 0, 0, 1.15, 2, 2 * half + 0.04, 0.8);
  for (const side of SIDES) m.box(M.GLASS, side * 0.52, 0, 2.1, 0.85, 2 * half + 0.06, 0.72);
  lamps(m, half + 0.03, -half - 0.03, 1.4, 0.65);
}

export function tankEngine(m: Model): void {
  underframe(m, 7, [], BUFFER_BEAM);
  drivingWheels(m, [-1.5, 0.1, 1.7], 0.62);
  boiler(m, -0.8, 2.8, 2.2, 0.78);
  for (const side of SIDES) {
    m.box(M.COMPANY, side * 0.95, 0.3, 1.25, 0.55, 2.4, 1.05);
    m.box(M.COMPANY_TRIM, side * 0.96, 0.3, 1.65, 0.57, 1.7, 0.24);
  }
  footplate(m, -2.3, -0.7);
  m.box(M.COMPANY, 0, -2.7, 1.1, 2.3, 0.9, 1.2);
  heap(m, M.COAL, [0, -2.7, 2.3], 2.1, 0.9, 0.45);
}

export function tender(m: Model, length: number, top: number): void {
  const half = length / 2;
  underframe(m, length, spread(length - 2, length - 1.1), BUFFER_BEAM);
  shell(m, M.COMPANY, [0.35 - half, half - 0.2], 2.45, [1.1, top]);
  m.box(M.COMPANY_TRIM, 0, 0, top - 0.85, 2.5, length - 1.6, 0.24);
  m.floor(M.IRON, 0, 0, 2.05, length - 1, top + 0.01);
  heap(m, M.COAL, [0, 0.4, top], 2.2, length - 1.8, 0.75);
}

/** A four-wheeled coach of three compartments, six units long. */
export function compartmentCoach(m: Model, upper: Material): void {
  underframe(m, 6, [-1.6, 1.6]);
  shell(m, M.COMPANY, [-2.65, 2.65], 2.4, [1.1, 1.9]);
  shell(m, upper, [-2.65, 2.65], 2.4, [1.9, 2.8]);
  sideWindows(m, [-2.4, 2.4], 2.4, [2, 2.65], 3);
  archedRoof(m, IVORY, [-2.75, 2.75], 2.5, 2.8);
  for (const y of spread(3, 4.8)) m.box(M.BRASS, 0, y, 3.2, 0.3, 0.3, 0.3);
}

export function pantograph(m: Model, y: number, roof: number, isDiamond = false): void {
  const knee = (roof + CONTACT) / 2;
  m.box(M.IRON, 0, y, roof - 0.1, 1, 1.2, 0.2);
  for (const side of isDiamond ? SIDES : [1]) {
    m.bar(M.RED, [0, y, roof], [0, y + side * 0.9, knee], 0.16);
    m.bar(M.RED, [0, y + side * 0.9, knee], [0, y, CONTACT], 0.16);
  }
  m.box(M.IRON, 0, y, CONTACT - 0.1, 1.6, 0.2, 0.12);
}

/** A smooth car, eight units long, whose front tapers over the last `nose` of them. */
export function streamliner(m: Model, nose: number, floor: number, skin: Material, band: Material): void {
  const section = (y: number, taper: number, low: number, high: number, extra = 0): Point[] => {
    const point = (side: number, share: number): Point => [
      side * ((share > 0.95 ? 0.85 : 1.25) * (1 - 0.55 * taper) + extra),
      y,
      floor + (3.2 - floor) * share * (1 - 0.72 * taper) + (share > 0.95 ? extra : 0),
    ];
    const shoulder = Math.min(high, 0.85);
    return [
      point(-1, low),
      point(1, low),
      point(1, shoulder),
      point(1, high),
      point(-1, high),
      point(-1, shoulder),
    ];
  };
  const start = 3.9 - nose;
  const stations = [
    [-3.9, 0],
    ...(nose ? [0, 1, 2, 3, 4] : [0]).map((step) => [start + (nose * step) / 4, (step / 4) ** 1.8]),
  ];
  for (let i = 1; i < stations.length; i++) {
    const [[y0, taper0], [y1, taper1]] = [stations[i - 1], stations[i]];
    m.loft(skin, section(y0, taper0, 0, 1), section(y1, taper1, 0, 1));
    m.loft(band, section(y0, taper0, 0.15, 0.42, 0.03), section(y1, taper1, 0.15, 0.42, 0.03));
    // Windows are the colour of a blue livery, so they need a dark band behind them.
    if (i === 1 && skin === M.COMPANY) m.box(DARK_GLASS, 0, (y0 + y1) / 2, 1.85, 2.52, y1 - y0 - 0.2, 0.95);
    if (i === 3) m.loft(DARK_GLASS, section(y0, taper0, 0.6, 1, 0.03), section(y1, taper1, 0.6, 1, 0.03));
  }
  sideWindows(
    m,
    [-3.6, start - 0.2],
    2.5,
    [floor + (3.2 - floor) * 0.52, 2.7],
    Math.round((start + 3.6) / 1.3),
  );
  if (nose) m.box(M.HEADLAMP, 0, 3.85, floor + 0.35, 0.8, 0.2, 0.3);
}
