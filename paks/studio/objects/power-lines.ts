/** The power line with its bridge and tunnel, and the two substations. */
import { TURNS } from '../forms/bridge.ts';
import { onSlope, WAY_SLOPES } from '../forms/slopes.ts';
import { DROP, DROPPED_AREA, piecesOf } from '../forms/way.ts';
import * as M from '../kit/materials.ts';
import type { Entry } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { LEVEL } from '../render/camera.ts';
import { modelOf, SIDES, spread, type Material, type Model } from '../render/model.ts';
import type { Picture } from '../render/picture.ts';
import { render } from '../render/render.ts';
import { hillside, PORTAL_TURNS } from './tunnels.ts';

const HEIGHT = 7.5;
const ARM = 2;
const WIRE = M.paint(0x41444a);
const GALVANISED = M.paint(0x8f999e);
const INSULATOR = M.paint(0x8a4a34);
/** Straight wires without a pylon, which the format keeps under the keys of the diagonals. */
const BARE_SPANS: Record<string, string> = { ne: 'ns', se: 'ew', nw: 'ns', sw: 'ew' };

function wires(m: Model, sides: string): void {
  for (const [side, degrees] of Object.entries(TURNS)) {
    if (!sides.includes(side)) continue;
    m.at(0, 0, 0, degrees, (half) => {
      for (const x of [-ARM, 0, ARM]) half.box(WIRE, x, -4, HEIGHT + (x ? 0 : 1.8), 0.09, 8, 0.08);
    });
  }
}

function pylon(m: Model, sides: string, foot = 0): void {
  const corner = (turn: number, share: number): [number, number, number] => {
    const half = 1.1 - 0.95 * share;
    return [
      turn % 4 < 2 ? half : -half,
      (turn + 1) % 4 < 2 ? half : -half,
      foot + (HEIGHT + 2 - foot) * share,
    ];
  };
  for (let turn = 0; turn < 4; turn++) {
    m.bar(GALVANISED, corner(turn, 0), corner(turn, 1), 0.2);
    for (const share of [0, 0.25, 0.5])
      m.bar(GALVANISED, corner(turn, share), corner(turn + 1, share + 0.25), 0.12);
  }
  for (const degrees of [/[ns]|^$/.test(sides) ? 0 : 90, /[ew]/.test(sides) ? 90 : 0]) {
    m.at(0, 0, HEIGHT, degrees, (arm) => {
      arm.alongY(GALVANISED, -0.1, 0.1, [-ARM - 0.2, 0.5, ARM + 0.2, 0.5, 0, 1.1]);
      for (const side of SIDES) arm.box(INSULATOR, side * ARM, 0, 0, 0.24, 0.24, 0.5);
    });
  }
}

function line(sides: string, foot = 0): Model {
  return modelOf((m) => {
    pylon(m, sides, foot);
    wires(m, sides);
  });
}

const shoot = (model: Model): Picture => render(model)[0].cell();
const bare = (sides: string): Picture => shoot(modelOf((m) => wires(m, sides)));

function drawLine(sheet: Sheet): void {
  for (const { key, layout, slope } of piecesOf(0)) {
    const isSpan = key.startsWith('diagonal');
    sheet.add(key, isSpan ? bare(BARE_SPANS[layout.sides]) : shoot(onSlope(line(layout.sides), slope)));
  }
  sheet.addTool(shoot(line('ns')));
}

function drawBridge(sheet: Sheet): void {
  for (const levels of [1, 2]) {
    const suffix = levels > 1 ? '2' : '';
    for (const axis of ['ns', 'ew']) sheet.add(`backimage${suffix}[${axis}]`, bare(axis));
    for (const [side, opposite] of [
      ['n', 's'],
      ['s', 'n'],
      ['e', 'w'],
      ['w', 'e'],
    ] as const) {
      const tall = line(TURNS[side] % 180 ? 'ew' : 'ns', (-levels * LEVEL) / 2);
      sheet.add(
        `backstart${suffix}[${side}]`,
        render(tall, { area: DROPPED_AREA })[0].cell(undefined, 0, DROP),
        DROP,
      );
      sheet.add(`backramp${suffix}[${side}]`, shoot(onSlope(tall, WAY_SLOPES[opposite] * levels)));
    }
  }
  sheet.addTool(shoot(line('ns', -LEVEL)));
}

function drawTunnel(sheet: Sheet): void {
  const cableHouse = modelOf((m) => {
    hillside(m, -8, 8);
    wires(m, 's');
    pylon(m, 's');
    m.box(M.RED_BRICK, 0, -3, 0, 5.4, 3.4, 6.3);
    m.box(M.CONCRETE, 0, -3, 6.3, 5.8, 3.8, 0.3);
    for (const side of SIDES) m.bar(WIRE, [side * ARM, 0, HEIGHT], [side * ARM, -2.5, 6.5], 0.12);
  });
  for (const [side, degrees] of Object.entries(PORTAL_TURNS))
    sheet.add(`frontimage[${side}]`, shoot(cableHouse.turned(degrees)));
  sheet.addTool(shoot(cableHouse));
}

function substation(casing: Material, live: boolean): Model {
  return modelOf((m) => {
    m.box(M.paint(0xb5ad9c), 0, 0, 0, 13, 13, 0.15);
    pylon(m, 'nsew');
    for (const [x, y] of [
      [-3.6, 3.6],
      [3.6, -3.6],
    ]) {
      m.box(casing, x, y, 0.15, 3, 2.4, 2.2);
      for (const dx of spread(5, 2.8)) m.box(casing, x + dx, y, 0.5, 0.2, 3.2, 1.5);
      for (const dx of spread(3, 2.8)) m.lathe(INSULATOR, x + dx, y, [0.26, 2.3, 0.14, 3.5, 0, 3.5], 6);
      m.bar(WIRE, [x, y, 3.5], [Math.sign(x) * ARM, 0, HEIGHT], 0.1);
    }
    m.box(M.RED_BRICK, 4, 4, 0.15, 3, 3, 2.3);
    m.box(M.COMPANY, 4, 4, 2.45, 3.4, 3.4, 0.4, 0.3);
    m.box(M.YELLOW, 4, 5.5, 0.9, 0.9, 0.1, 0.9);
    m.ball(live ? M.GREEN_LAMP : M.RED_LAMP, 4, 4, 3.2, 0.5);
  });
}

function drawSubstation(sheet: Sheet, casing: Material): void {
  for (const live of [0, 1]) {
    render(substation(casing, live > 0), { snow: true }).forEach((frame, season) =>
      sheet.add(`image[${live + 2 * season}]`, frame.cell()),
    );
  }
}

const POWER = { waytype: 'power', topspeed: 999, intro_year: 1885 };

export const POWER_LINES: Entry[] = [
  {
    obj: 'way',
    name: 'Powerline',
    title: 'Power line',
    german: 'Stromleitung',
    stats: { ...POWER, cost: 800, maintenance: 30 },
    draw: drawLine,
  },
  {
    obj: 'bridge',
    name: 'PowerBridge',
    title: 'Power line span',
    german: 'Leitungsüberspannung',
    stats: { ...POWER, cost: 4000, maintenance: 80, max_length: 10 },
    draw: drawBridge,
  },
  {
    obj: 'tunnel',
    name: 'PowerTunnel',
    title: 'Underground cable',
    german: 'Erdkabel',
    stats: { ...POWER, cost: 12000, maintenance: 120 },
    draw: drawTunnel,
  },
  {
    obj: 'misc',
    name: 'PowerSource',
    title: 'Feeding substation',
    german: 'Einspeisestation',
    stats: {},
    draw: (sheet: Sheet): void => drawSubstation(sheet, M.paint(0xa8503c)),
  },
  {
    obj: 'misc',
    name: 'PowerDest',
    title: 'Supplying substation',
    german: 'Umspannstation',
    stats: {},
    draw: (sheet: Sheet): void => drawSubstation(sheet, M.paint(0x5f8878)),
  },
].map((entry) => ({ ...entry, folder: 'ways' }));
