/** The parts that vehicles share. A vehicle is centred on the origin with its nose to the south. */
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { HEADLAMP, IRON, LIT_GLASS, paint, RED, RED_LAMP, STEEL } from './materials.ts';
import { heap, logs, planks } from './props.ts';

const TYRE = paint(0x232327);
const RUBBLE = paint(0xbdb9ae);
/** What each bulk good looks like in an open body. */
export const HEAPS: Record<string, Material> = {
  coal: paint(0x393940),
  grain: paint(0xe3bd5c),
  iron_ore: paint(0x9a5238),
  stone: RUBBLE,
  cement: RUBBLE,
};

export function wheels(
  m: Model,
  axles: number[],
  radius: number,
  track: number,
  hub: Material = STEEL,
): void {
  for (const y of axles) {
    for (const side of SIDES) {
      m.cylinder(TYRE, [side * (track - 0.35), y, radius], [side * track, y, radius], radius, 10);
      m.cylinder(hub, [side * track, y, radius], [side * (track + 0.04), y, radius], radius * 0.58, 8);
    }
  }
}

/** A body with rounded corners in plan; `inset` draws its top in, as on a roof. */
export function shell(
  m: Model,
  material: Material,
  [from, to]: [number, number],
  width: number,
  [low, high]: [number, number],
  inset = 0,
): void {
  const plan = (z: number, margin: number): [number, number, number][] => {
    const [x, back, front, cut] = [width / 2 - margin, from + margin, to - margin, 0.22];
    const half = [x - cut, back, x, back + cut, x, front - cut, x - cut, front];
    const right = [0, 2, 4, 6].map((i): [number, number, number] => [half[i], half[i + 1], z]);
    return [...right, ...right.toReversed().map(([across, y]): [number, number, number] => [-across, y, z])];
  };
  m.loft(material, plan(low, 0), plan(high, inset));
}

/** An arched roof from end to end. */
export function archedRoof(
  m: Model,
  material: Material,
  [from, to]: [number, number],
  width: number,
  z: number,
): void {
  const outline = [-1, 0, 1, 0, 0.85, 0.22, 0.45, 0.42, -0.45, 0.42, -0.85, 0.22];
  m.alongY(
    material,
    from,
    to,
    outline.map((value, i) => (i % 2 ? z + value : (value * width) / 2)),
  );
}

export function sideWindows(
  m: Model,
  [from, to]: [number, number],
  width: number,
  [low, high]: [number, number],
  count: number,
): void {
  for (const y of spread(count, to - from)) {
    m.box(LIT_GLASS, 0, (from + to) / 2 + y, low, width + 0.05, (to - from) / count - 0.3, high - low);
  }
}

export function lamps(m: Model, front: number, back: number, z: number, apart = 0.75): void {
  for (const side of SIDES) {
    m.box(HEADLAMP, side * apart, front, z, 0.34, 0.16, 0.3);
    m.box(RED_LAMP, side * apart, back, z, 0.28, 0.12, 0.22);
  }
}

/** A railway vehicle's frame and buffers; its floor is at z = 1.1. */
export function underframe(m: Model, length: number, axles: number[], beam: Material = IRON): void {
  wheels(m, axles, 0.42, 1.12, paint(0x5a5650));
  m.box(IRON, 0, 0, 0.75, 2.3, length - 0.7, 0.35);
  m.box(IRON, 0, 0, 0.35, 1.5, length - 2, 0.4);
  for (const end of SIDES) {
    m.box(beam, 0, end * (length / 2 - 0.38), 0.7, 2.4, 0.14, 0.42);
    for (const side of SIDES) m.box(IRON, side * 0.75, end * (length / 2 - 0.17), 0.78, 0.28, 0.34, 0.28);
  }
}

export const BUFFER_BEAM = RED;

/** An open body with ribs, and its load if it has one. */
export function openBody(
  m: Model,
  material: Material,
  [from, to]: [number, number],
  z: number,
  height: number,
  load?: string,
): void {
  const [middle, length] = [(from + to) / 2, to - from];
  m.box(paint(0x6b5f55), 0, middle, z, 2.3, length - 0.1, 0.12);
  for (const side of SIDES) {
    m.box(material, side * 1.12, middle, z, 0.2, length, height);
    m.box(material, 0, middle + side * (length / 2 - 0.1), z, 2.4, 0.2, height);
    for (const y of spread(3, length * 1.05)) m.box(IRON, side * 1.22, middle + y, z, 0.1, 0.16, height);
  }
  if (!load) return;
  const cargo = HEAPS[load];
  m.box(cargo, 0, middle, z, 2.05, length - 0.4, height - 0.1);
  heap(m, cargo, [0, middle, z + height - 0.1], 2.1, length - 0.3, 0.75);
}

export function stakeBed(
  m: Model,
  material: Material,
  [from, to]: [number, number],
  z: number,
  load?: string,
): void {
  const [middle, length] = [(from + to) / 2, to - from];
  m.box(material, 0, middle, z - 0.1, 2.45, length, 0.38);
  m.floor(paint(0xa07c52), 0, middle, 2.05, length - 0.3, z + 0.29);
  for (const side of SIDES)
    for (const y of spread(3, length * 1.1)) m.box(IRON, side * 1.18, middle + y, z, 0.16, 0.18, 1.6);
  if (load === 'logs') logs(m, [0, middle, z + 0.3], length - 0.5, 3, 0.37);
  if (load === 'planks') planks(m, [0, middle, z + 0.2], length - 0.4, 3);
  if (load === 'steel') girders(m, middle, z + 0.3, length - 0.4, 2);
}

export function girders(m: Model, y: number, z: number, length: number, width: number): void {
  for (const x of spread(3, width)) m.box(paint(0x6c7c8c, 0.4), x, y, z, width / 4, length, 0.6);
  for (const x of spread(2, width * 0.66)) m.box(STEEL, x, y, z + 0.6, width / 4, length, 0.5);
}
