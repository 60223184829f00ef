/** Airships and aeroplanes. */
import * as M from '../kit/materials.ts';
import { shell, sideWindows } from '../kit/running-gear.ts';
import type { Entry } from '../output/entry.ts';
import type { Point } from '../render/camera.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { fleetOf, type Modeller } from './design.ts';

interface Airframe {
  length: number;
  radius: number;
  span: number;
  skin: Material;
  /** How far back the wing's tips lie. */
  sweep?: number;
  wings: 'low' | 'high' | 'both';
  /** How far out each pair of engines is; 0 is one on the nose. */
  engines: number[];
  jet?: boolean;
  freighter?: boolean;
}

const aircraft = fleetOf('air');
const ALLOY = M.paint(0xc9ced4, 0.5);
const WHITE = M.paint(0xf4f4f1, 0.3);
const DOPED_LINEN = M.paint(0xe6dab4);
const UNDERCARRIAGE = 0.7;

/** A pair of tapering wings whose leading edge starts at `y`. */
function wingPair(
  m: Model,
  material: Material,
  [y, z]: number[],
  half: number,
  chord: number,
  sweep: number,
): void {
  const tipChord = chord * (sweep > 1 ? 0.3 : 0.6);
  for (const side of SIDES) {
    const section = (x: number, front: number, depth: number, height: number): Point[] => [
      [side * x, front, height],
      [side * x, front - depth * 0.3, height + 0.22],
      [side * x, front - depth, height],
    ];
    const at = (share: number): Point[] =>
      section(half * share, y - sweep * share, chord + (tipChord - chord) * share, z + 0.4 * share);
    m.loft(material, at(0), at(0.82));
    m.loft(M.COMPANY, at(0.82), at(1));
  }
}

function powerPlant(m: Model, [x, y, z]: Point, { jet, radius }: Airframe): void {
  const size = radius * 0.45;
  m.spindle(jet ? M.COMPANY : M.STEEL, [x, y - 1.8, z], [x, y, z], [size * 0.4, 0, size, 0.5, size, 1]);
  m.cylinder(M.IRON, [x, y - 0.1, z], [x, y + 0.02, z], size * 0.85, 8);
  if (jet) return;
  for (const lean of SIDES)
    m.bar(M.IRON, [x - 0.65, y + 0.15, z - lean * 0.65], [x + 0.65, y + 0.15, z + lean * 0.65], 0.13);
}

function aeroplane(frame: Airframe): Modeller {
  const { length, radius, span, skin, sweep = 0.4, wings, engines, jet } = frame;
  const [nose, z, chord] = [length / 2, UNDERCARRIAGE + radius, 1 + length * (jet ? 0.18 : 0.11)];
  const root = length * (jet ? 0.14 : 0.22);
  const [low, high] = [z - radius * 0.6, z + radius * (wings === 'both' ? 1.9 : 0.8)];
  return (m) => {
    const profile = [0, 0, 0.25, 0.01, 0.8, 0.2, 1, 0.34, 1, 0.84, 0.8, 0.92, 0.4, 0.98, 0, 1];
    m.spindle(
      skin,
      [0, -nose, z],
      [0, nose, z],
      profile.map((value, i) => (i % 2 ? value : value * radius)),
    );
    m.box(M.COMPANY, 0, length * 0.09, z - radius * 0.3, 2 * radius + 0.06, length * 0.52, radius * 0.4);
    if (!frame.freighter)
      sideWindows(
        m,
        [-length * 0.17, length * 0.33],
        radius * 1.9,
        [z + radius * 0.15, z + radius * 0.5],
        Math.round(length / 1.8),
      );
    m.ball(M.paint(0x2c3a48, 0.3), 0, nose * 0.8, z + radius * 0.45, radius * 0.62, radius * 0.5);
    if (wings !== 'high') wingPair(m, jet ? ALLOY : skin, [root, low], span / 2, chord, sweep);
    if (wings !== 'low') wingPair(m, skin, [root, high], span / 2, chord, sweep);
    if (wings === 'both')
      for (const x of spread(4, span)) m.box(M.DARK_TIMBER, x, root - 0.8, low, 0.14, 0.14, high - low + 0.3);
    wingPair(m, skin, [chord * 0.6 - nose, z], span * 0.19, chord * 0.55, sweep * 0.35);
    const fin = z + radius + length * 0.14;
    m.alongX(M.COMPANY, -0.1, 0.1, [
      0.3 - nose,
      z,
      chord + 0.3 - nose,
      z,
      1.2 - nose - sweep * 0.15,
      fin,
      0.2 - nose - sweep * 0.15,
      fin,
    ]);
    for (const x of engines.flatMap((out) => (out ? [-out, out] : [0]))) {
      const y = root + 1 - (sweep * Math.abs(x) * 2) / span;
      powerPlant(m, x ? [x, y, (wings === 'high' ? high : low) - (jet ? 0.3 : -0.1)] : [0, nose, z], frame);
    }
    for (const side of SIDES) m.box(M.IRON, side * radius * 1.2, root - chord * 0.6, 0, 0.3, 0.6, low);
  };
}

function airship(m: Model): void {
  const z = 4.2;
  m.spindle(
    M.paint(0xd6d5cc, 0.25),
    [0, -10, z],
    [0, 10, z],
    [0, 0, 1.2, 0.12, 2.1, 0.3, 2.5, 0.5, 2.5, 0.72, 2.1, 0.86, 1.2, 0.96, 0, 1],
    16,
  );
  m.spindle(M.COMPANY, [0, 2.4, z], [0, 3.8, z], [2.54, 0, 2.54, 1], 16);
  m.alongX(M.COMPANY, -0.08, 0.08, [-9.4, z - 2.3, -7.4, z - 2.3, -5, z, -7.4, z + 2.3, -9.4, z + 2.3]);
  wingPair(m, M.COMPANY, [-6, z], 2.8, 3.4, 1.8);
  shell(m, M.COMPANY_TRIM, [0.5, 5.5], 1.7, [0.3, 1.9]);
  sideWindows(m, [0.8, 5.2], 1.7, [0.8, 1.3], 4);
}

export const AIRCRAFT: Entry[] = [
  aircraft(
    ['airship', 'Leviathan airship', 'Luftschiff Leviathan'],
    { years: [1910, 1945], load: ['passengers', 40], drive: ['diesel', 600], kmh: 110, tonnes: 30 },
    airship,
  ),
  aircraft(
    ['mail_biplane', 'Pigeon mail biplane', 'Postdoppeldecker Taube'],
    { years: [1919, 1955], load: ['mail', 24], drive: ['diesel', 260], kmh: 160, tonnes: 2 },
    aeroplane({ length: 7, radius: 0.55, span: 9, skin: M.YELLOW, wings: 'both', engines: [0] }),
  ),
  aircraft(
    ['trimotor', 'Heron trimotor', 'Dreimotorer Reiher'],
    { years: [1926, 1950], load: ['passengers', 18], drive: ['diesel', 700], kmh: 200, tonnes: 5 },
    aeroplane({ length: 9, radius: 0.7, span: 12, skin: DOPED_LINEN, wings: 'high', engines: [0, 2] }),
  ),
  aircraft(
    ['twin_airliner', 'Albatross airliner', 'Verkehrsflugzeug Albatros'],
    { years: [1936, 1970], load: ['passengers', 32], drive: ['diesel', 1500], kmh: 300, tonnes: 8 },
    aeroplane({ length: 11, radius: 0.8, span: 14, skin: ALLOY, sweep: 0.9, wings: 'low', engines: [2.1] }),
  ),
  aircraft(
    ['four_engined_airliner', 'Meridian airliner', 'Verkehrsflugzeug Meridian'],
    { years: [1949, 1975], load: ['passengers', 70], drive: ['diesel', 5200], kmh: 480, tonnes: 32 },
    aeroplane({
      length: 14,
      radius: 0.9,
      span: 16,
      skin: ALLOY,
      sweep: 0.8,
      wings: 'low',
      engines: [2.2, 4.3],
    }),
  ),
  aircraft(
    ['mail_plane', 'Courier mail plane', 'Postflugzeug Kurier'],
    { years: [1948], load: ['mail', 90], drive: ['diesel', 1500], kmh: 400, tonnes: 8 },
    aeroplane({
      length: 10,
      radius: 0.8,
      span: 12,
      skin: M.YELLOW,
      wings: 'low',
      engines: [2.1],
      freighter: true,
    }),
  ),
  aircraft(
    ['air_freighter', 'Pelican freighter', 'Frachtflugzeug Pelikan'],
    { years: [1957], load: ['piece', 24], drive: ['diesel', 6000], kmh: 540, tonnes: 34 },
    aeroplane({
      length: 13,
      radius: 1.2,
      span: 16,
      skin: M.paint(0xa9b3b0),
      wings: 'high',
      engines: [2.6, 4.8],
      freighter: true,
    }),
  ),
  aircraft(
    ['turboprop', 'Plover turboprop', 'Turboprop Regenpfeifer'],
    { years: [1965], load: ['passengers', 56], drive: ['diesel', 2600], kmh: 480, tonnes: 13 },
    aeroplane({ length: 12, radius: 0.8, span: 13, skin: WHITE, wings: 'high', engines: [2.2] }),
  ),
  aircraft(
    ['early_jet', 'Stratus jet', 'Düsenflugzeug Stratus'],
    { years: [1960, 1995], load: ['passengers', 120], drive: ['diesel', 15000], kmh: 850, tonnes: 48 },
    aeroplane({
      length: 16,
      radius: 0.9,
      span: 15,
      skin: ALLOY,
      sweep: 3.8,
      wings: 'low',
      engines: [2.6, 4.8],
      jet: true,
    }),
  ),
  aircraft(
    ['wide_body', 'Condor wide-body', 'Großraumflugzeug Kondor'],
    { years: [1984], load: ['passengers', 240], drive: ['diesel', 24000], kmh: 880, tonnes: 90 },
    aeroplane({
      length: 19,
      radius: 1.25,
      span: 18,
      skin: WHITE,
      sweep: 4.2,
      wings: 'low',
      engines: [3.2],
      jet: true,
    }),
  ),
  aircraft(
    ['hydrogen_airliner', 'Aurora hydrogen airliner', 'Wasserstoffflugzeug Aurora'],
    { years: [2035], load: ['passengers', 130], drive: ['fuel_cell', 8000], kmh: 680, tonnes: 42 },
    aeroplane({
      length: 15,
      radius: 1.15,
      span: 19,
      skin: M.paint(0xcfeaf5, 0.3),
      sweep: 1.6,
      wings: 'high',
      engines: [2.6, 4.6, 6.6],
    }),
  ),
];
