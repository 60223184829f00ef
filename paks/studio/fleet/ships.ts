/** Ferries, mail boats, and four generations of freighters. All fit a canal. */
import type { Freight } from '../kit/freight-bodies.ts';
import * as M from '../kit/materials.ts';
import { heap, logs, planks } from '../kit/props.ts';
import { girders, HEAPS, shell, sideWindows } from '../kit/running-gear.ts';
import {
  BLACK_HULL,
  deckhouse,
  funnel,
  gaffRig,
  hull,
  jib,
  lifeboats,
  mast,
  PLANKING,
  STEEL_DECK,
  WHITE,
} from '../kit/ship-parts.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Model } from '../render/model.ts';
import { fleetOf, type Design, type Names } from './design.ts';

type Cargo = Exclude<Freight, 'mail'>;
interface Hold {
  from: number;
  to: number;
  width: number;
  z: number;
}

const ship = fleetOf('water');
const CANVAS = M.paint(0xf1e8d0);
const TANNED = M.paint(0xb5603c);
const ICE_BLUE = M.paint(0x58b4e0);
const CONTAINERS = [M.COMPANY, M.RED, M.COMPANY_TRIM, M.GREEN, M.STEEL];

/** Each kind's names, and the share of the ship's tonnage that it can take. */
const KINDS: Record<Cargo, [Names, number]> = {
  piece: [['freighter', 'freighter', 'Stückgutfrachter'], 0.8],
  bulk: [['bulk_carrier', 'bulk carrier', 'Schüttgutfrachter'], 1],
  long: [['timber_ship', 'timber ship', 'Holzfrachter'], 0.9],
  liquid: [['tank_ship', 'tanker', 'Tanker'], 1],
  cooled: [['reefer', 'cold-store ship', 'Kühlschiff'], 0.7],
};

function stow(m: Model, cargo: Cargo, { from, to, width, z }: Hold, isModern: boolean, load?: string): void {
  const bays = Math.round((to - from) / 3.4);
  const length = (to - from) / bays - 0.4;
  spread(bays, to - from).forEach((offset, bay) => {
    const y = (from + to) / 2 + offset;
    m.box(cargo === 'cooled' ? WHITE : M.COMPANY, 0, y, z, width, length, 0.4);
    if (cargo === 'bulk' || cargo === 'long')
      m.floor(M.paint(0x54483e), 0, y, width - 0.5, length - 0.5, z + 0.41);
    if (load && load in HEAPS) heap(m, HEAPS[load], [0, y, z + 0.4], width, length, 1.1);
    if (load === 'logs') logs(m, [0, y, z + 0.4], length, Math.floor(width / 0.8));
    if (load === 'planks') planks(m, [0, y, z + 0.3], length, 2);
    if (load === 'steel') girders(m, y, z + 0.4, length, width - 0.4);
    if (cargo === 'liquid')
      m.ball(isModern ? M.STEEL : M.TIMBER, 0, y, z + 0.4, Math.min(width, length) / 2, 1);
    if (cargo === 'cooled') {
      m.box(WHITE, 0, y, z, width, length, 1.2);
      m.box(ICE_BLUE, 0, y, z + 1.2, width - 1, length - 1, 0.2);
    }
    if (cargo !== 'piece') return;
    SIDES.forEach((side, row) => {
      const box = isModern
        ? CONTAINERS[(2 * bay + row) % CONTAINERS.length]
        : M.paint(row ? 0xe6c386 : 0x9a7148);
      m.box(
        box,
        (side * width) / 4,
        y,
        z + 0.4,
        width / 2 - 0.1,
        length - (isModern ? 0 : 0.8),
        (bay + row) % 2 ? 0.8 : 1.4,
      );
    });
  });
}

function freighters(
  [prefix, make, german]: Names,
  { tonnage, hold, ...design }: Design & { tonnage: number; hold: Hold },
  model: (m: Model) => void,
  cargoes = Object.keys(KINDS) as Cargo[],
): Entry[] {
  return cargoes.map((cargo) => {
    const [kind, share] = KINDS[cargo];
    return ship(
      [`${prefix}_${kind[0]}`, `${make} ${kind[1]}`, `${german}-${kind[2]}`],
      { ...design, load: [cargo, tonnage * share] },
      (m, load) => {
        model(m);
        stow(m, cargo, hold, design.years[0] > 1940, load);
      },
    );
  });
}

export const SHIPS: Entry[] = [
  ship(
    ['paddle_steamer', 'Paddle steamer', 'Raddampfer'],
    { years: [1835, 1925], load: ['passengers', 90], drive: ['steam', 130], kmh: 22, tonnes: 70 },
    (m) => {
      hull(m, { length: 15, beam: 3.6, deck: 1.1, sides: BLACK_HULL, floor: PLANKING });
      for (const side of SIDES) {
        m.cylinder(WHITE, [side * 1.7, 0.4, 1], [side * 2.6, 0.4, 1], 1.35);
        m.cylinder(M.COMPANY, [side * 2.6, 0.4, 1], [side * 2.65, 0.4, 1], 0.85);
      }
      deckhouse(m, [-5.6, -1.2], 2.4, 1.1);
      funnel(m, 1, 1.1, 4.6, 0.45);
      mast(m, 4.6, 1.1, 5);
    },
  ),
  ship(
    ['steam_ferry', 'Steam ferry', 'Dampffähre'],
    { years: [1895, 1965], load: ['passengers', 160], drive: ['steam', 320], kmh: 30, tonnes: 160 },
    (m) => {
      hull(m, { length: 17, beam: 4.4, deck: 1.5, sides: BLACK_HULL, floor: PLANKING });
      deckhouse(m, [-6, 3.8], 3.2, 1.5, PLANKING);
      deckhouse(m, [1.8, 3.4], 2.4, 2.8);
      for (const y of [-2.6, 0]) funnel(m, y, 2.8, 3, 0.6);
      lifeboats(m, [-4.6], 1.3, 3.15);
      mast(m, 5.8, 1.5, 5.4);
    },
  ),
  ship(
    ['motor_ferry', 'Islander ferry', 'Motorfähre Insulaner'],
    { years: [1950, 2040], load: ['passengers', 240], drive: ['diesel', 700], kmh: 38, tonnes: 260 },
    (m) => {
      hull(m, { length: 18, beam: 5, deck: 1.8, sides: M.COMPANY, floor: STEEL_DECK });
      deckhouse(m, [-7, 4.6], 4, 1.8);
      deckhouse(m, [-3.6, 3.8], 3, 3.1);
      funnel(m, -1.6, 4.4, 1.6, 0.9);
      lifeboats(m, [-5.4], 1.5, 3.45);
      mast(m, 2.4, 4.4, 2);
    },
  ),
  ship(
    ['hydrofoil', 'Skimmer hydrofoil', 'Tragflügelboot'],
    { years: [1965], load: ['passengers', 80], drive: ['diesel', 1100], kmh: 70, tonnes: 40 },
    (m) => {
      for (const y of [-3.6, 3])
        for (const side of SIDES) m.bar(M.RED, [side * 2.3, y, -0.3], [side * 1, y, 1.2], 0.3);
      m.at(0, 0, 0.9, 0, (boat) => {
        hull(boat, { length: 12, beam: 3.2, deck: 0.9, sides: WHITE, floor: WHITE });
        shell(boat, M.GLASS, [-4.4, 3.2], 2.6, [0.9, 1.7], 0.3);
        shell(boat, M.COMPANY, [-4.2, 2.8], 2.1, [1.7, 1.95], 0.2);
        sideWindows(boat, [-3.8, 2.4], 2.4, [1.1, 1.55], 6);
      });
    },
  ),
  ship(
    ['battery_catamaran', 'Petrel battery ferry', 'Akkufähre Sturmvogel'],
    { years: [2020], load: ['passengers', 200], drive: ['battery', 800], kmh: 50, tonnes: 120 },
    (m) => {
      for (const side of SIDES)
        m.at(side * 1.9, 0, 0, 0, (float) =>
          hull(float, { length: 16, beam: 1.8, deck: 1.4, sides: M.COMPANY, floor: WHITE }),
        );
      shell(m, WHITE, [-7, 5], 5.4, [1.2, 1.8]);
      shell(m, M.GLASS, [-6, 4.4], 5, [1.8, 2.9], 0.45);
      sideWindows(m, [-5, 3.2], 4.7, [2.1, 2.65], 6);
      shell(m, WHITE, [-5.8, 4], 4.4, [2.9, 3.1]);
      for (const y of [-4.2, -2.2, -0.2]) m.floor(M.paint(0x2d4270, 0.3), 0, y, 3.4, 1.7, 3.12);
      deckhouse(m, [1.4, 3], 2.4, 3.1, M.COMPANY);
    },
  ),
  ship(
    ['mail_cutter', 'Mail cutter', 'Postkutter'],
    { years: [1830, 1920], load: ['mail', 80], drive: ['sail', 60], kmh: 20, tonnes: 25 },
    (m) => {
      hull(m, { length: 10, beam: 3, deck: 1, sides: M.YELLOW, floor: PLANKING });
      gaffRig(m, CANVAS, 1, 1, 8, 5);
      jib(m, CANVAS, 1, 5, 1, 7);
    },
  ),
  ship(
    ['mail_launch', 'Mail launch', 'Postboot'],
    { years: [1908], load: ['mail', 140], drive: ['diesel', 160], kmh: 36, tonnes: 35 },
    (m) => {
      hull(m, { length: 11, beam: 3.4, deck: 1.2, sides: M.YELLOW, floor: PLANKING });
      deckhouse(m, [-0.6, 2], 2.2, 1.2, M.COMPANY);
      m.box(M.YELLOW, 0, -2.8, 1.2, 2, 2.8, 0.8, 0.15);
      mast(m, 0.4, 2.5, 1.8);
    },
  ),
  ...freighters(
    ['sailing', 'Sailing', 'Segel'],
    {
      years: [1830, 1925],
      drive: ['sail', 70],
      kmh: 15,
      tonnes: 40,
      tonnage: 70,
      hold: { from: -3.6, to: 2.6, width: 2.6, z: 1 },
    },
    (m) => {
      hull(m, { length: 14, beam: 4, deck: 1, sides: M.paint(0x5c4230), floor: PLANKING });
      gaffRig(m, TANNED, 3, 1.6, 7.6, 4.6);
      gaffRig(m, TANNED, -4.6, 1, 5, 2.6);
      jib(m, CANVAS, 3, 7, 1, 7);
    },
  ),
  ...freighters(
    ['steam', 'Steam', 'Dampf'],
    {
      years: [1875, 1965],
      drive: ['steam', 260],
      kmh: 22,
      tonnes: 130,
      tonnage: 160,
      hold: { from: -2.2, to: 5, width: 3, z: 1.4 },
    },
    (m) => {
      hull(m, { length: 17, beam: 4.4, deck: 1.4, sides: BLACK_HULL, floor: PLANKING });
      deckhouse(m, [-6.6, -2.8], 2.8, 1.4, PLANKING);
      deckhouse(m, [-4.1, -2.9], 2.2, 2.7);
      funnel(m, -5.4, 2.7, 3.2, 0.55);
      mast(m, 5.8, 1.4, 5);
    },
  ),
  ...freighters(
    ['motor', 'Motor', 'Motor'],
    {
      years: [1945],
      drive: ['diesel', 600],
      kmh: 30,
      tonnes: 240,
      tonnage: 320,
      hold: { from: -4.6, to: 6, width: 3.6, z: 1.6 },
    },
    (m) => {
      hull(m, { length: 20, beam: 5, deck: 1.6, sides: M.COMPANY, floor: STEEL_DECK });
      deckhouse(m, [-8.4, -5.2], 3.6, 1.6);
      deckhouse(m, [-6.9, -5.3], 3.4, 2.9);
      funnel(m, -7.8, 2.9, 2, 0.6);
      mast(m, 7.6, 1.6, 2.6);
    },
  ),
  ...freighters(
    ['rotor', 'Hydrogen rotor', 'Rotor'],
    {
      years: [2030],
      drive: ['fuel_cell', 700],
      kmh: 36,
      tonnes: 280,
      tonnage: 480,
      hold: { from: -7.4, to: 3.4, width: 3.8, z: 1.8 },
    },
    (m) => {
      hull(m, { length: 21, beam: 5.4, deck: 1.8, sides: WHITE, floor: STEEL_DECK });
      deckhouse(m, [5, 7], 3.2, 1.8, M.COMPANY);
      for (const y of [-8.4, 4.1])
        m.lathe(WHITE, 0, y, [0.6, 1.8, 0.6, 7.6, 0.95, 7.6, 0.95, 7.8, 0, 7.8], 10);
    },
    ['piece', 'bulk'],
  ),
];
