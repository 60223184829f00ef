/** One block of a building: walls, openings and roof, from a short description. Its front faces south. */
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { arch, balcony, door, eachWall, gate, glassFor, halfTimbering, pane, shopFront } from './facade.ts';
import { flowers } from './foliage.ts';
import { GREY_STONE, RED_BRICK, SLATE, TRIM } from './materials.ts';
import { chimney, dormer, ROOFS } from './roofs.ts';

export interface House {
  at?: [x: number, y: number, z?: number];
  turn?: number;
  size: [width: number, depth: number];
  floors: number;
  storey?: number;
  wall: Material;
  /** The ground floor's wall, where it differs. */
  base?: Material;
  roof?: Material;
  shape?: keyof typeof ROOFS;
  rise?: number;
  /** Turns the ridge to point at the street. */
  gableFront?: boolean;
  windows?: 'sash' | 'arched' | 'wide' | 'ribbon' | 'none';
  door?: Material;
  gate?: Material;
  shop?: Material;
  awning?: boolean;
  shutters?: Material;
  balconies?: Material;
  windowBoxes?: boolean;
  timbered?: boolean;
  /** Corner stones and a band at every floor. */
  dressed?: boolean;
  chimneys?: number;
  dormers?: number;
}

const STOREY = 2.7;
const PLINTH = 0.3;
const BAY_WIDTHS = { sash: 2.45, arched: 2.7, wide: 3.2, ribbon: 1.5, none: 2.45 };

function windowAt(m: Model, spec: House, x: number, z: number, bay: number, seed: number): void {
  const glass = glassFor(x, z, seed);
  const storey = spec.storey ?? STOREY;
  if (spec.windows === 'arched') arch(m, glass, x, z + 0.8, 1.25, storey - 1.4);
  else if (spec.windows === 'wide') pane(m, glass, x, z + 0.85, bay - 1.1, storey - 1.45);
  else if (spec.windows === 'ribbon') m.box(glass, x, 0, z + 0.7, bay - 0.22, 0.1, storey - 1.05);
  else pane(m, glass, x, z + 0.75, 0.95, storey - 1.4);
  if (spec.shutters)
    for (const side of SIDES) m.box(spec.shutters, x + side * 0.82, 0, z + 0.7, 0.42, 0.16, 1.4);
}

function dressWall(m: Model, spec: House, span: number, side: number): void {
  const storey = spec.storey ?? STOREY;
  const style = spec.windows ?? 'sash';
  const sparse = side % 2 === 1 && style === 'sash' && !spec.timbered ? 1.35 : 1;
  const bays = Math.max(1, Math.round(span / BAY_WIDTHS[style] / sparse));
  const entrance = Math.floor(bays / 2);
  for (let floor = 0; floor < spec.floors; floor++) {
    const z = PLINTH + floor * storey;
    const street = floor === 0 && side === 0;
    if (spec.timbered && (floor > 0 || !spec.base)) halfTimbering(m, span, z, storey, bays);
    if (spec.dressed && floor > 0) m.box(TRIM, 0, 0, z - 0.05, span + 0.2, 0.2, 0.2);
    if (street && spec.shop) shopFront(m, spec.shop, span, spec.awning ?? false);
    else if (street && spec.gate) gate(m, spec.gate, 0, Math.min(3.4, span - 1.5), Math.min(3, storey - 0.2));
    spread(bays, span - 0.4).forEach((x, i) => {
      if (street && (spec.shop || (spec.gate && Math.abs(x) < 2.8))) return;
      if (floor === 0 && side % 2 === 0 && spec.door && i === entrance) return door(m, spec.door, x);
      if (style !== 'none') windowAt(m, spec, x, z, (span - 0.4) / bays, side + Math.round(span * 7));
      if (floor === 0 || side % 2 === 1) return;
      if (spec.balconies && (i === 0 || i === bays - 1)) balcony(m, spec.balconies, x, z, span / bays - 0.5);
      if (spec.windowBoxes) flowers(m, x, 0.25, 1.3, 0.45, z + 0.3);
    });
  }
  if (!spec.dressed) return;
  for (const end of SIDES) m.box(TRIM, end * (span / 2 - 0.16), 0, PLINTH, 0.42, 0.12, spec.floors * storey);
}

function addRoof(m: Model, spec: House, width: number, depth: number): void {
  const { shape = 'gable', roof = SLATE, wall, chimneys = 0, dormers = 0 } = spec;
  const rise = spec.rise ?? (shape === 'mansard' ? 2.3 : depth * 0.42);
  ROOFS[shape](m, { width, depth, rise, roof, wall });
  const reach =
    shape === 'gable'
      ? width / 2 - 0.7
      : shape === 'hip'
        ? Math.max(1, (width - depth) / 2)
        : width / 2 - 1.6;
  for (let i = 0; i < chimneys; i++) {
    const x = chimneys === 1 ? reach : reach * ((2 * i) / (chimneys - 1) - 1);
    chimney(m, RED_BRICK, x, -0.4, 0, rise + (shape === 'mansard' ? 1.5 : 0.9));
  }
  const setBack = shape === 'mansard' ? 0.1 : 0.8;
  for (const degrees of [0, 180]) {
    m.at(0, 0, 0, degrees, (pitch) => {
      for (const x of spread(dormers, shape === 'hip' ? width - depth / 2 : width - 1)) {
        const z = shape === 'mansard' ? 0.2 : (rise * setBack) / (depth / 2) + 0.15;
        pitch.at(x, depth / 2 - setBack, z, 0, (part) => dormer(part, roof, x > 0));
      }
    });
  }
  if (shape !== 'gable' || rise < 2.2 || spec.windows === 'none') return;
  eachWall(m, width, depth, (end, _span, side) => {
    if (side % 2) pane(end, glassFor(side, rise, 1), 0, 0.4, 0.75, 0.85);
  });
}

export function house(m: Model, spec: House): void {
  const [x, y, z = 0] = spec.at ?? [0, 0];
  const [width, depth] = spec.size;
  const storey = spec.storey ?? STOREY;
  const height = PLINTH + spec.floors * storey;
  m.at(x, y, z, spec.turn ?? 0, (block) => {
    block.box(spec.wall, 0, 0, 0, width, depth, height);
    if (spec.base) block.box(spec.base, 0, 0, 0, width + 0.02, depth + 0.02, PLINTH + storey);
    block.box(GREY_STONE, 0, 0, 0, width + 0.14, depth + 0.14, PLINTH + 0.15);
    eachWall(block, width, depth, (wall, span, side) => dressWall(wall, spec, span, side));
    if (spec.gableFront) block.at(0, 0, height, 90, (top) => addRoof(top, spec, depth, width));
    else block.at(0, 0, height, 0, (top) => addRoof(top, spec, width, depth));
  });
}
