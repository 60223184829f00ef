/** The body that carries each kind of freight, on a lorry or a wagon, in the manner of three ages. */
import { spread, type Model } from '../render/model.ts';
import * as M from './materials.ts';
import { archedRoof, openBody, shell, stakeBed } from './running-gear.ts';

export type Freight = 'mail' | 'piece' | 'bulk' | 'long' | 'liquid' | 'cooled';
export type Age = 'timber' | 'riveted' | 'welded';
type Span = [from: number, to: number];

const FLOOR = 1.1;
const HEIGHTS = { timber: 1.35, riveted: 1.75, welded: 2.15 };
const WOOD = M.paint(0x9a7148);
const VAN_SIDES = { timber: M.paint(0xd9cba4), riveted: M.paint(0xa05c3c), welded: M.COMPANY };
const TANKS = { timber: WOOD, riveted: M.paint(0x4a4b50, 0.35), welded: M.paint(0xd0d5da, 0.5) };
const ICE_WHITE = M.paint(0xf3f6f8);
const ICE_BLUE = M.paint(0x58b4e0);
const ROOF = M.paint(0xb9b8b2);

function van(m: Model, freight: Freight, age: Age, [from, to]: Span): void {
  const sides = freight === 'mail' ? M.YELLOW : freight === 'cooled' ? ICE_WHITE : VAN_SIDES[age];
  const [middle, top] = [(from + to) / 2, FLOOR + HEIGHTS[age]];
  shell(m, sides, [from, to], 2.4, [FLOOR, top]);
  shell(m, sides === M.COMPANY ? M.TRIM : M.COMPANY, [from - 0.03, to + 0.03], 2.46, [FLOOR, FLOOR + 0.5]);
  if (age === 'welded') shell(m, freight === 'piece' ? ROOF : sides, [from, to], 2.4, [top, top + 0.12], 0.1);
  else archedRoof(m, freight === 'piece' && age === 'riveted' ? ROOF : sides, [from, to], 2.4, top);
  if (freight === 'mail') m.box(M.TRIM, 0, middle, top - 0.8, 2.46, 1.1, 0.62);
  if (freight === 'piece' && age === 'riveted')
    m.box(M.COMPANY, 0, middle, FLOOR, 2.5, 1.6, HEIGHTS[age] - 0.1);
  if (freight !== 'cooled') return;
  m.alongX(ICE_BLUE, -1.23, 1.23, [
    middle,
    top - 1.1,
    middle + 0.7,
    top - 0.6,
    middle,
    top - 0.1,
    middle - 0.7,
    top - 0.6,
  ]);
  m.box(ICE_BLUE, 0, to - 0.7, top, 1.2, 0.9, age === 'welded' ? 0.4 : 0.6);
}

function tank(m: Model, age: Age, [from, to]: Span): void {
  const radius = HEIGHTS[age] / 2 + 0.1;
  const [middle, z] = [(from + to) / 2, FLOOR + radius + 0.1];
  m.box(M.COMPANY, 0, middle, FLOOR - 0.1, 2.3, to - from, 0.35);
  m.spindle(TANKS[age], [0, from, z], [0, to, z], [0, 0, radius, 0.07, radius, 0.93, 0, 1]);
  for (const y of spread(2, to - from)) {
    m.cylinder(M.COMPANY, [0, middle + y - 0.25, z], [0, middle + y + 0.25, z], radius + 0.05);
  }
  m.cylinder(TANKS[age], [0, middle, z], [0, middle, z + radius + 0.35], 0.38, 8);
}

export function freightBody(m: Model, freight: Freight, age: Age, span: Span, load?: string): void {
  if (freight === 'bulk') openBody(m, M.COMPANY, span, FLOOR, HEIGHTS[age] * 0.68, load);
  else if (freight === 'long') stakeBed(m, M.COMPANY, span, FLOOR, load);
  else if (freight === 'liquid') tank(m, age, span);
  else van(m, freight, age, span);
}
