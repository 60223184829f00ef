/** Standard-gauge locomotives. */
import * as M from '../kit/materials.ts';
import { person } from '../kit/props.ts';
import {
  BOGIES,
  boiler,
  DARK_GLASS,
  drivingEnds,
  drivingWheels,
  footplate,
  IVORY,
  pantograph,
  PEARL,
  ROOF_GREY,
  tankEngine,
  tender,
} from '../kit/rail-parts.ts';
import { archedRoof, BUFFER_BEAM, lamps, shell, sideWindows, underframe } from '../kit/running-gear.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { fleetOf, type Design, type Modeller, type Names } from './design.ts';

const engine = fleetOf('track');

function withTender([prefix, title, german]: Names, design: Design, model: Modeller): Entry[] {
  const [front, rear] = [`${prefix}_engine`, `${prefix}_tender`];
  const { years, kmh, tonnes } = design;
  const [length, top] = tonnes < 50 ? [4, 2.1] : [5, 2.6];
  const tenderDesign = { years, kmh, tonnes: Math.round(tonnes * 0.45), length, before: [front] };
  return [
    engine([front, title, german], { ...design, behind: [rear] }, model),
    engine([rear, `${title.split(' ')[0]} tender`, `Tender zur ${german}`], tenderDesign, (m) =>
      tender(m, length, top),
    ),
  ];
}

/** A boiler with a tall chimney and an open footplate, six units long. */
function earlyBoiler(m: Model): void {
  underframe(m, 6, [], BUFFER_BEAM);
  boiler(m, -1.4, 2.3, 1.95, 0.66);
  m.lathe(M.IRON, 0, 1.75, [0.3, 3.4, 0.3, 4.1], 8);
  m.lathe(M.BRASS, 0, 1.75, [0.3, 4, 0.48, 4.35, 0, 4.3], 8);
  m.ball(M.BRASS, 0, -1.2, 2.3, 0.7, 0.8);
  for (const side of SIDES) m.box(M.COMPANY, side * 1.1, -2.1, 1.1, 0.15, 1.3, 0.9);
  person(m, 0.3, -2.3, 1.1);
}

/** A body with raked ends. */
function wedge(m: Model, roof: Material): void {
  underframe(m, 8, BOGIES);
  m.alongX(M.COMPANY, -1.25, 1.25, [-3.8, 0.8, 3.8, 0.8, 3.8, 1.9, 3.1, 3.1, -3.1, 3.1, -3.8, 1.9]);
  m.alongX(DARK_GLASS, -1, 1, [-3.78, 2.05, 3.78, 2.05, 3.28, 2.9, -3.28, 2.9]);
  m.alongX(PEARL, -1.28, 1.28, [-2.4, 1.3, 1.4, 1.3, 2.4, 2.7, -1.4, 2.7]);
  shell(m, roof, [-3, 3], 2.4, [3.1, 3.4], 0.3);
  lamps(m, 3.8, -3.8, 1.3);
}

export const ENGINES: Entry[] = [
  ...withTender(
    ['single', 'Comet single', 'Schnellzuglok Komet'],
    { years: [1840, 1895], drive: ['steam', 190], kmh: 75, tonnes: 24, length: 6 },
    (m) => {
      earlyBoiler(m);
      drivingWheels(m, [-0.1], 1.05);
      drivingWheels(m, [-2, 1.9], 0.45);
    },
  ),
  ...withTender(
    ['goods', 'Ox goods engine', 'Güterzuglok Ochse'],
    { years: [1845, 1915], drive: ['steam', 280], kmh: 45, tonnes: 32, length: 6 },
    (m) => {
      earlyBoiler(m);
      drivingWheels(m, [-1.6, 0, 1.6], 0.62);
      archedRoof(m, M.IRON, [-2.8, -1.3], 2.3, 3.1);
      m.box(M.COMPANY, 0, -1.5, 1.1, 2.2, 0.15, 2);
    },
  ),
  engine(
    ['tank_engine', 'Collier tank engine', 'Tenderlok Knappe'],
    { years: [1885, 1965], drive: ['steam', 420], kmh: 70, tonnes: 42, length: 7, twoWay: true },
    tankEngine,
  ),
  ...withTender(
    ['atlantic', 'Duchess express engine', 'Schnellzuglok Herzogin'],
    { years: [1888, 1935], drive: ['steam', 650], kmh: 105, tonnes: 52, length: 7 },
    (m) => {
      underframe(m, 7, [1.7, 2.6], BUFFER_BEAM);
      drivingWheels(m, [-1.9, 0], 0.9);
      boiler(m, -1.8, 2.8, 2.3, 0.72);
      for (const y of [-1.9, 0]) m.cylinder(M.COMPANY_TRIM, [-1.15, y, 1.1], [1.15, y, 1.1], 0.98);
      footplate(m, -3.3, -1.8);
    },
  ),
  ...withTender(
    ['express', 'Kestrel express engine', 'Schnellzuglok Turmfalke'],
    { years: [1922, 1970], drive: ['steam', 1150], kmh: 125, tonnes: 78 },
    (m) => {
      underframe(m, 8, [2.2, 3.05], BUFFER_BEAM);
      drivingWheels(m, [-2.4, -0.8, 0.8], 0.76);
      boiler(m, -2.2, 3.3, 2.4, 0.88);
      m.box(M.RED, 0, 0.4, 1.5, 2.45, 5.6, 0.14);
      for (const side of SIDES)
        m.alongX(M.IRON, side * 1.1, side * 1.2, [1.9, 1.6, 3.5, 1.2, 3.5, 2.5, 3.2, 2.8, 1.9, 2.8]);
      footplate(m, -3.8, -2.1);
    },
  ),
  ...withTender(
    ['heavy', 'Mammoth goods engine', 'Güterzuglok Mammut'],
    { years: [1912, 1968], drive: ['steam', 950], kmh: 80, tonnes: 84 },
    (m) => {
      underframe(m, 8, [3], BUFFER_BEAM);
      drivingWheels(
        m,
        spread(5, 6).map((y) => y - 0.6),
        0.56,
      );
      boiler(m, -2.2, 3.3, 2.35, 0.95);
      m.cylinder(M.IRON, [0, -2.1, 2.35], [0, 2.2, 2.35], 0.98);
      for (const y of [-1.2, 1.4]) m.ball(M.IRON, 0, y, 3.3, 0.42, 0.45);
      footplate(m, -3.8, -2.1);
    },
  ),
  engine(
    ['rod_electric', 'Alligator electric', 'Ellok Alligator'],
    { years: [1915, 1975], drive: ['electric', 1300], kmh: 90, tonnes: 80, twoWay: true },
    (m) => {
      underframe(m, 8, [], BUFFER_BEAM);
      for (const end of SIDES) drivingWheels(m, [end * 1.5, end * 2.8], 0.56);
      shell(m, M.COMPANY, [-3.6, 3.6], 1.7, [1.1, 2.2], 0.15);
      shell(m, M.COMPANY, [-1.6, 1.6], 2.5, [1.1, 3]);
      sideWindows(m, [-1.4, 1.4], 2.5, [2.2, 2.8], 3);
      m.box(M.GLASS, 0, 0, 2.3, 1.8, 3.26, 0.55);
      archedRoof(m, ROOF_GREY, [-1.8, 1.8], 2.55, 3);
      pantograph(m, 0, 3.4, true);
      lamps(m, 3.6, -3.6, 1.4, 0.5);
    },
  ),
  engine(
    ['diesel_shunter', 'Terrier diesel', 'Diesellok Terrier'],
    { years: [1948], drive: ['diesel', 480], kmh: 80, tonnes: 44, length: 6, twoWay: true },
    (m) => {
      underframe(m, 6, [], M.YELLOW);
      drivingWheels(m, [-1.4, 0, 1.4], 0.52);
      shell(m, M.COMPANY, [-1, 2.5], 1.7, [1.1, 2.5], 0.1);
      m.box(M.YELLOW, 0, 2.45, 1.2, 1.3, 0.14, 1.1);
      m.box(M.IRON, 0, 1.2, 2.5, 0.4, 0.4, 0.6);
      footplate(m, -2.5, -0.9);
    },
  ),
  engine(
    ['diesel_engine', 'Bulwark diesel', 'Diesellok Bollwerk'],
    { years: [1955, 2040], drive: ['diesel', 1400], kmh: 130, tonnes: 76, twoWay: true },
    (m) => {
      underframe(m, 8, BOGIES, BUFFER_BEAM);
      shell(m, M.COMPANY, [-3.7, 3.7], 2.5, [1, 3]);
      shell(m, ROOF_GREY, [-3.7, 3.7], 2.5, [3, 3.4], 0.4);
      m.box(IVORY, 0, 0, 1.45, 2.54, 6.9, 0.26);
      for (const y of spread(4, 4.2)) m.box(M.IRON, 0, y, 2.1, 2.54, 0.75, 0.62);
      for (const y of [-2.9, 2.9]) m.box(M.GLASS, 0, y, 2.1, 2.54, 0.75, 0.7);
      for (const y of [-1.2, 0.2]) m.cylinder(M.IRON, [0, y, 3.3], [0, y, 3.5], 0.52);
      drivingEnds(m, 3.7, M.YELLOW);
    },
  ),
  engine(
    ['express_electric', 'Meteor electric', 'Ellok Meteor'],
    { years: [1960, 2010], drive: ['electric', 2600], kmh: 160, tonnes: 82, twoWay: true },
    (m) => {
      underframe(m, 8, BOGIES);
      shell(m, M.COMPANY, [-3.7, 3.7], 2.5, [0.9, 1.95]);
      shell(m, IVORY, [-3.7, 3.7], 2.5, [1.95, 3]);
      shell(m, M.STEEL, [-3.7, 3.7], 2.5, [3, 3.35], 0.4);
      m.box(M.IRON, 0, 0, 2.2, 2.54, 4.6, 0.5);
      drivingEnds(m, 3.7, M.COMPANY);
      for (const y of [-2, 2]) pantograph(m, y, 3.35, true);
    },
  ),
  engine(
    ['modern_electric', 'Vector electric', 'Ellok Vektor'],
    { years: [1996], drive: ['electric', 4200], kmh: 200, tonnes: 86, twoWay: true },
    (m) => {
      wedge(m, ROOF_GREY);
      pantograph(m, -1.6, 3.4);
    },
  ),
  engine(
    ['hydrogen_engine', 'Cirrus hydrogen engine', 'Wasserstofflok Cirrus'],
    { years: [2030], drive: ['fuel_cell', 1800], kmh: 160, tonnes: 80, twoWay: true },
    (m) => {
      wedge(m, PEARL);
      for (const side of SIDES)
        m.cylinder(M.paint(0x58b4e0, 0.3), [side * 0.45, -2, 3.45], [side * 0.45, 2, 3.45], 0.4, 8);
    },
  ),
];
