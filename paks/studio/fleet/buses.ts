/** Buses and coaches. */
import * as M from '../kit/materials.ts';
import { person } from '../kit/props.ts';
import { bonnet, coachman, deck, glazedBody, horses, IVORY } from '../kit/road-parts.ts';
import { archedRoof, lamps, shell, sideWindows, wheels } from '../kit/running-gear.ts';
import type { Entry } from '../output/entry.ts';
import { fleetOf } from './design.ts';

const bus = fleetOf('road');

export const BUSES: Entry[] = [
  bus(
    ['horse_omnibus', 'Horse omnibus', 'Pferdeomnibus'],
    { years: [1830, 1912], load: ['passengers', 18], drive: ['bio', 3], kmh: 18, tonnes: 2 },
    (m) => {
      horses(m, 4);
      wheels(m, [-0.3, -2.9], 0.68, 1.3, M.YELLOW);
      deck(m, [-3.9, -0.1], 0.9, 1.6, 3);
      archedRoof(m, M.COMPANY, [-3.95, 0], 2.4, 2.65);
      coachman(m, 0.3, 2.4);
      for (const y of [-3, -1.6]) person(m, 0, y, 2.4);
    },
  ),
  bus(
    ['stagecoach', 'Stagecoach', 'Postkutsche'],
    { years: [1830, 1905], load: ['passengers', 10], drive: ['bio', 4], kmh: 25, tonnes: 2 },
    (m) => {
      horses(m, 4);
      wheels(m, [-0.2], 0.55, 1.2, M.RED);
      wheels(m, [-2.8], 0.8, 1.2, M.RED);
      m.alongX(M.COMPANY, -1, 1, [-2.4, 0.8, -0.8, 0.8, -0.1, 1.6, -0.1, 2.7, -3.1, 2.7, -3.1, 1.6]);
      sideWindows(m, [-2.8, -0.4], 2, [1.8, 2.5], 2);
      archedRoof(m, M.IRON, [-3.2, 0], 2.1, 2.7);
      m.box(M.TIMBER, 0, -3.5, 1.3, 1.6, 0.8, 0.9);
      coachman(m, 0.3, 2.2);
    },
  ),
  bus(
    ['steam_bus', 'Puffing steam bus', 'Dampfomnibus'],
    { years: [1875, 1915], load: ['passengers', 26], drive: ['steam', 30], kmh: 28, tonnes: 6 },
    (m) => {
      wheels(m, [2.5, -2.3], 0.7, 1.28, M.RED);
      m.box(M.IRON, 0, 2.2, 0.7, 2.1, 3, 0.4);
      m.lathe(M.BRASS, 0, 2.8, [0.65, 1, 0.65, 2.2, 0.25, 2.6]);
      m.lathe(M.IRON, 0, 2.8, [0.25, 2.5, 0.25, 3.9, 0.4, 4.1, 0, 4.1], 8);
      deck(m, [-3.7, 1.2], 0.9, 1.8, 4);
      archedRoof(m, IVORY, [-3.8, 3.5], 2.5, 2.85);
    },
  ),
  bus(
    ['motor_omnibus', 'Pioneer omnibus', 'Kraftomnibus Pionier'],
    { years: [1900, 1936], load: ['passengers', 22], drive: ['diesel', 35], kmh: 40, tonnes: 3, length: 7 },
    (m) => {
      wheels(m, [2.6, -1.8], 0.58, 1.22, M.YELLOW);
      bonnet(m, M.COMPANY, 3.4, 1.6);
      deck(m, [-3.3, 1.8], 0.8, 1.8, 4);
      archedRoof(m, M.paint(0x8b7a66), [-3.45, 2.2], 2.55, 2.85);
      m.box(M.TIMBER, 0.2, -1.6, 3.25, 1, 1.2, 0.5);
      m.box(M.RED, -0.2, -0.3, 3.25, 0.9, 0.8, 0.4);
    },
  ),
  bus(
    ['country_bus', 'Wayfarer bus', 'Überlandbus Wanderer'],
    { years: [1926, 1968], load: ['passengers', 34], drive: ['diesel', 70], kmh: 60, tonnes: 5 },
    (m) => {
      wheels(m, [3.05, -2.1], 0.56, 1.24, IVORY);
      bonnet(m, M.COMPANY, 3.9, 1.5);
      deck(m, [-3.8, 2.5], 0.55, 1.7, 5);
      shell(m, M.COMPANY_TRIM, [-3.82, 2.52], 2.44, [1.5, 1.7]);
      shell(m, M.COMPANY, [-3.8, 2.5], 2.4, [2.75, 3.1], 0.35);
      shell(m, IVORY, [-3, 1.7], 1.3, [3.1, 3.18]);
      lamps(m, 2.4, -3.8, 0.9);
    },
  ),
  bus(
    ['double_decker', 'Borough double-decker', 'Doppeldecker'],
    { years: [1946, 2000], load: ['passengers', 58], drive: ['diesel', 100], kmh: 60, tonnes: 8 },
    (m) => {
      wheels(m, [2.6, -2.2], 0.56, 1.24, M.RED);
      deck(m, [-3.8, 3.8], 0.4, 1.45, 6);
      deck(m, [-3.8, 3.8], 2.45, 3.1, 6);
      shell(m, M.COMPANY, [-3.8, 3.8], 2.4, [4.1, 4.45], 0.35);
      m.box(M.COMPANY_TRIM, 0, -0.3, 2.55, 2.45, 4.2, 0.42);
      m.box(M.IRON, 0, 3.8, 0.55, 0.9, 0.08, 0.85);
      lamps(m, 3.8, -3.8, 0.75, 0.8);
    },
  ),
  bus(
    ['city_bus', 'Metro bus', 'Stadtbus Metro'],
    { years: [1966, 2035], load: ['passengers', 50], drive: ['diesel', 130], kmh: 90, tonnes: 10, length: 9 },
    (m) => {
      wheels(m, [2.7, -2.3], 0.52, 1.24);
      shell(m, M.COMPANY, [-4.3, 4.3], 2.4, [0.35, 2.75]);
      sideWindows(m, [-4, 4], 2.4, [1.45, 2.5], 5);
      m.box(M.GLASS, 0, 0, 1.3, 1.95, 8.65, 1.2);
      shell(m, IVORY, [-4.3, 4.3], 2.4, [2.75, 2.95], 0.2);
      shell(m, M.STEEL, [-2.8, -0.6], 1.5, [2.95, 3.25], 0.1);
      m.box(M.COMPANY_TRIM, 0, 0, 1.1, 2.44, 8, 0.22);
      lamps(m, 4.3, -4.3, 0.7, 0.8);
    },
  ),
  bus(
    ['touring_coach', 'Horizon coach', 'Reisebus Horizont'],
    {
      years: [1985, 2040],
      load: ['passengers', 44],
      drive: ['diesel', 220],
      kmh: 120,
      tonnes: 13,
      length: 9,
    },
    (m) => {
      wheels(m, [2.8, -1.9, -3.1], 0.52, 1.26);
      glazedBody(m, 4.3, 3.5);
      shell(m, M.TRIM, [-4.32, 3.4], 2.44, [1.1, 1.95]);
      m.alongX(M.COMPANY_TRIM, -1.24, 1.24, [-3.9, 1.1, -1, 1.1, -3, 1.95, -3.9, 1.95]);
    },
  ),
  bus(
    ['battery_bus', 'Whisper battery bus', 'Batteriebus Flüsterer'],
    { years: [2018], load: ['passengers', 64], drive: ['battery', 150], kmh: 80, tonnes: 13, length: 9 },
    (m) => {
      wheels(m, [2.7, -2.4], 0.5, 1.24);
      glazedBody(m, 4.3, 2.9);
      for (const y of [-2, 1.6]) shell(m, M.paint(0x6fbf5a), [y - 1.3, y + 1.3], 1.8, [2.9, 3.25], 0.15);
    },
  ),
  bus(
    ['hydrogen_double_decker', 'Zephyr hydrogen bus', 'Wasserstoffbus Zephyr'],
    { years: [2032], load: ['passengers', 86], drive: ['fuel_cell', 260], kmh: 110, tonnes: 16, length: 9 },
    (m) => {
      wheels(m, [2.8, -1.9, -3.1], 0.5, 1.24);
      glazedBody(m, 4.3, 4.3);
      sideWindows(m, [-3.6, 3.6], 2.4, [1.35, 2.1], 4);
      shell(m, M.COMPANY, [-4.32, 4.32], 2.44, [2.2, 2.75]);
      shell(m, M.paint(0x58b4e0), [-3.6, 0], 1.6, [4.3, 4.45], 0.1);
    },
  ),
];
