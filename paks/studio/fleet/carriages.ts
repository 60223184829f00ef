/** Standard-gauge coaches, mail vans, railcars and multiple units. */
import * as M from '../kit/materials.ts';
import {
  BOGIES,
  carriage,
  compartmentCoach,
  drivingEnds,
  IVORY,
  pantograph,
  PEARL,
  ROOF_GREY,
  streamliner,
} from '../kit/rail-parts.ts';
import { archedRoof, shell, sideWindows, underframe, wheels } from '../kit/running-gear.ts';
import type { Entry } from '../output/entry.ts';
import { fleetOf, trainset } from './design.ts';

const car = fleetOf('track');

export const CARRIAGES: Entry[] = [
  car(
    ['compartment_coach', 'Compartment coach', 'Abteilwagen'],
    { years: [1840, 1910], load: ['passengers', 32], kmh: 80, tonnes: 8, length: 6 },
    (m) => compartmentCoach(m, M.paint(0xb98646)),
  ),
  car(
    ['panelled_coach', 'Panelled coach', 'Oberlichtwagen'],
    { years: [1888, 1965], load: ['passengers', 60], kmh: 125, tonnes: 20, twoWay: true },
    (m) => {
      carriage(m, IVORY, 6, ROOF_GREY);
      archedRoof(m, ROOF_GREY, [-3.1, 3.1], 1.1, 3.3);
    },
  ),
  car(
    ['saloon_coach', 'First-class saloon', 'Salonwagen'],
    { years: [1895, 1985], load: ['passengers', 36], kmh: 160, tonnes: 28, twoWay: true, luxury: true },
    (m) => {
      carriage(m, M.paint(0x4a2c24, 0.3), 5, IVORY);
      for (const z of [1.15, 1.8]) m.box(M.BRASS, 0, 0, z, 2.54, 7, 0.14);
    },
  ),
  car(
    ['steel_coach', 'Steel coach', 'Stahlwagen'],
    { years: [1950, 2015], load: ['passengers', 80], kmh: 160, tonnes: 28, twoWay: true },
    (m) => {
      carriage(m, M.COMPANY, 4, M.paint(0xc4c7ca, 0.3));
      m.box(IVORY, 0, 0, 1.5, 2.54, 7.05, 0.26);
    },
  ),
  car(
    ['double_deck_coach', 'Double-deck coach', 'Doppelstockwagen'],
    { years: [1992], load: ['passengers', 130], kmh: 200, tonnes: 44, twoWay: true },
    (m) => {
      underframe(m, 8, BOGIES);
      shell(m, M.COMPANY, [-3.8, 3.8], 2.5, [0.7, 2.3]);
      shell(m, PEARL, [-3.8, 3.8], 2.5, [2.3, 3.4]);
      for (const z of [1.25, 2.55]) sideWindows(m, [-2.8, 2.8], 2.5, [z, z + 0.65], 4);
      archedRoof(m, ROOF_GREY, [-3.8, 3.8], 2.5, 3.4);
    },
  ),
  car(
    ['mail_coach', 'Mail coach', 'Bahnpostwagen'],
    { years: [1840, 1910], load: ['mail', 36], kmh: 80, tonnes: 7, length: 6 },
    (m) => compartmentCoach(m, M.YELLOW),
  ),
  car(
    ['mail_van', 'Mail van', 'Postwagen'],
    { years: [1888], load: ['mail', 70], kmh: 160, tonnes: 18, twoWay: true },
    (m) => {
      carriage(m, M.YELLOW, 0, ROOF_GREY);
      for (const y of [-2.2, 2.2]) m.box(M.DARK_TIMBER, 0, y, 1.2, 2.55, 1.1, 1.6);
      m.box(M.TRIM, 0, 0, 2.1, 2.55, 1.1, 0.65);
    },
  ),
  car(
    ['railcar', 'Swallow railcar', 'Triebwagen Schwalbe'],
    {
      years: [1930, 2025],
      load: ['passengers', 56],
      drive: ['diesel', 190],
      kmh: 100,
      tonnes: 24,
      twoWay: true,
    },
    (m) => {
      carriage(m, IVORY, 5, M.COMPANY);
      shell(m, M.COMPANY, [-3.7, 3.7], 2.45, [0.6, 1]);
      m.box(M.COMPANY_TRIM, 0, 0, 1.6, 2.54, 7, 0.22);
      drivingEnds(m, 3.75, M.COMPANY);
    },
  ),
  car(
    ['suburban_electric', 'Suburban electric', 'Vorort-Triebwagen'],
    {
      years: [1925, 2000],
      load: ['passengers', 72],
      drive: ['electric', 320],
      kmh: 90,
      tonnes: 34,
      twoWay: true,
    },
    (m) => {
      carriage(m, M.COMPANY_TRIM, 6, ROOF_GREY);
      drivingEnds(m, 3.75, M.COMPANY);
      pantograph(m, 0, 3.4, true);
    },
  ),
  ...trainset(
    car,
    ['battery_unit', 'Linnet battery unit', 'Akkuzug Hänfling'],
    { years: [2020], load: ['passengers', 60], drive: ['battery', 280], kmh: 140, tonnes: 32 },
    (m, hasNose) => {
      wheels(m, BOGIES, 0.42, 1.12);
      streamliner(m, hasNose ? 1.4 : 0, 0.6, M.COMPANY, PEARL);
      shell(m, M.paint(0x6fbf5a), [-2.4, 1.2], 1.5, [3.2, 3.5], 0.15);
    },
  ),
  ...trainset(
    car,
    ['high_speed', 'Arrow high-speed train', 'Hochgeschwindigkeitszug Pfeil'],
    { years: [1981], load: ['passengers', 50], drive: ['electric', 1900], kmh: 300, tonnes: 46 },
    (m, hasNose) => {
      wheels(m, BOGIES, 0.42, 1.05);
      streamliner(m, hasNose ? 3.6 : 0, 0.5, PEARL, M.COMPANY);
      if (hasNose) pantograph(m, -2.6, 3.2);
    },
  ),
];
