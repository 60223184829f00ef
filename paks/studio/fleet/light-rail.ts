/** Trams, narrow-gauge trains, monorails and maglevs. */
import * as M from '../kit/materials.ts';
import { person } from '../kit/props.ts';
import {
  BOGIES,
  carriage,
  compartmentCoach,
  drivingEnds,
  footplate,
  IVORY,
  pantograph,
  PEARL,
  ROOF_GREY,
  streamliner,
  tankEngine,
} from '../kit/rail-parts.ts';
import { deck, glazedBody, horses } from '../kit/road-parts.ts';
import { archedRoof, lamps, shell, underframe, wheels } from '../kit/running-gear.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, type Model } from '../render/model.ts';
import { fleetOf, resized, trainset, type Design, type Modeller, type Names } from './design.ts';

export const NARROW_SCALE = 0.75;

const tram = fleetOf('tram_track');

/** The model is built at standard-gauge size. */
function narrow(names: Names, design: Design, model: Modeller): Entry {
  return fleetOf('narrowgauge_track')(names, design, (m) => resized(m, NARROW_SCALE, model));
}

/** A saloon between two open platforms, under a clerestory roof. */
function platformCar(m: Model, half: number, windows: number): void {
  wheels(m, [-half / 3, half / 3], 0.4, 1.05);
  m.box(M.IRON, 0, 0, 0.45, 2.1, 2 * half, 0.25);
  deck(m, [0.9 - half, half - 0.9], 0.6, 1.6, windows);
  for (const end of SIDES) m.box(M.COMPANY, 0, end * (half - 0.08), 0.6, 2.1, 0.16, 0.95);
  archedRoof(m, ROOF_GREY, [-half, half], 2.45, 2.65);
  archedRoof(m, IVORY, [1 - half, half - 1], 1.2, 2.95);
  person(m, 0, half - 0.5, 0.7);
}

export const LIGHT_RAIL: Entry[] = [
  tram(
    ['horse_tram', 'Horse tram', 'Pferdebahn'],
    { years: [1850, 1910], load: ['passengers', 30], drive: ['bio', 3], kmh: 20, tonnes: 3, length: 9 },
    (m) => {
      horses(m, 4.5);
      m.at(0, -1.7, 0, 0, (car) => platformCar(car, 2.7, 4));
    },
  ),
  tram(
    ['electric_tram', 'Electric tram', 'Elektrische'],
    {
      years: [1890, 1955],
      load: ['passengers', 46],
      drive: ['electric', 50],
      kmh: 40,
      tonnes: 10,
      twoWay: true,
    },
    (m) => {
      platformCar(m, 3.6, 5);
      m.bar(M.IRON, [0, 0.5, 3.3], [0, -1.8, 4.3], 0.16);
      lamps(m, 3.6, -3.6, 1, 0);
    },
  ),
  tram(
    ['bogie_tram', 'Boulevard tram', 'Großraumwagen'],
    {
      years: [1935, 2000],
      load: ['passengers', 72],
      drive: ['electric', 140],
      kmh: 60,
      tonnes: 16,
      length: 9,
      twoWay: true,
    },
    (m) => {
      wheels(m, BOGIES, 0.36, 1.05);
      deck(m, [-4.3, 4.3], 0.35, 1.55, 7);
      shell(m, M.COMPANY_TRIM, [-4.32, 4.32], 2.44, [1.3, 1.5]);
      shell(m, IVORY, [-4.3, 4.3], 2.4, [2.6, 3], 0.45);
      pantograph(m, 1.5, 3, true);
      lamps(m, 4.3, -4.3, 0.8, 0);
    },
  ),
  tram(
    ['low_floor_tram', 'Low-floor tram', 'Niederflurbahn'],
    {
      years: [1990],
      load: ['passengers', 120],
      drive: ['electric', 300],
      kmh: 70,
      tonnes: 28,
      length: 12,
      twoWay: true,
    },
    (m) => {
      glazedBody(m, 5.8, 2.9);
      for (const y of [-2, 2]) m.box(ROOF_GREY, 0, y, 0.3, 2.46, 0.45, 2.65);
      pantograph(m, 0, 2.9);
    },
  ),
  narrow(
    ['narrow_steam_engine', 'Pony tank engine', 'Schmalspurlok Pony'],
    { years: [1850, 1965], drive: ['steam', 130], kmh: 45, tonnes: 14, length: 5, twoWay: true },
    (m) => {
      tankEngine(m);
      m.lathe(M.IRON, 0, 2.25, [0.3, 3.3, 0.7, 4.2, 0.45, 4.5, 0, 4.5], 8);
    },
  ),
  narrow(
    ['narrow_diesel', 'Marmot diesel', 'Schmalspurlok Murmeltier'],
    { years: [1940], drive: ['diesel', 280], kmh: 70, tonnes: 22, length: 6, twoWay: true },
    (m) => {
      underframe(m, 8, BOGIES, M.YELLOW);
      shell(m, M.COMPANY, [-3.5, 3.5], 1.9, [1.1, 2.4], 0.12);
      m.box(IVORY, 0, 0, 1.6, 1.95, 7.04, 0.3);
      footplate(m, -1, 1);
      lamps(m, 3.5, -3.5, 1.9, 0.5);
    },
  ),
  narrow(
    ['narrow_coach', 'Narrow-gauge coach', 'Schmalspur-Personenwagen'],
    { years: [1850], load: ['passengers', 28], kmh: 70, tonnes: 5, length: 5 },
    (m) => resized(m, 1.1, (body) => compartmentCoach(body, IVORY)),
  ),
  narrow(
    ['narrow_railcar', 'Chamois railcar', 'Schmalspur-Triebwagen Gams'],
    {
      years: [1935],
      load: ['passengers', 40],
      drive: ['diesel', 110],
      kmh: 80,
      tonnes: 14,
      length: 6,
      twoWay: true,
    },
    (m) => {
      carriage(m, IVORY, 5, M.STEEL);
      drivingEnds(m, 3.75, M.COMPANY_TRIM);
    },
  ),
  ...trainset(
    fleetOf('monorail_track'),
    ['monorail', 'Skyline monorail', 'Einschienenbahn Skyline'],
    { years: [1960], load: ['passengers', 56], drive: ['battery', 160], kmh: 120, tonnes: 16 },
    (m, hasNose) => {
      streamliner(m, hasNose ? 1.8 : 0, 0.7, M.COMPANY, PEARL);
      for (const side of SIDES) m.box(M.STEEL, side * 0.9, -0.5, 0, 0.5, 6.4, 0.75);
    },
  ),
  ...trainset(
    fleetOf('maglev_track'),
    ['maglev', 'Halcyon maglev', 'Magnetbahn Eisvogel'],
    { years: [2005], load: ['passengers', 64], drive: ['battery', 2600], kmh: 480, tonnes: 40 },
    (m, hasNose) => {
      streamliner(m, hasNose ? 4.6 : 0, 0.45, PEARL, M.COMPANY);
      m.box(M.COMPANY_TRIM, 0, hasNose ? -1.2 : 0, 0, 2.8, hasNose ? 5.4 : 7.8, 0.5, 0.1);
    },
  ),
];
