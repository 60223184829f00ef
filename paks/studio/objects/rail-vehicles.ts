/** Engines, coaches and wagons. `runningcost` is per tile and `fixed_cost` per month, in cents. */
import { vehicle } from '../forms/vehicle.ts';
import * as M from '../kit/materials.ts';
import { heap } from '../kit/props.ts';
import {
  archedRoof,
  BUFFER_BEAM,
  lamps,
  openBody,
  shell,
  sideWindows,
  stakeBed,
  underframe,
  wheels,
} from '../kit/running-gear.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';

const RAIL = { waytype: 'track' };
const STEAM = { ...RAIL, engine_type: 'steam', smoke: 'steam', sound: 'whistle.wav' };
const DIESEL = { ...RAIL, engine_type: 'diesel', smoke: 'exhaust', sound: 'horn.wav' };
const IVORY = M.paint(0xf3e7c6, 0.2);
const ROOF_GREY = M.paint(0x8d9094, 0.15);
const BOGIES = [-2.9, -2, 2, 2.9];

function boiler(m: Model, from: number, to: number, z: number, radius: number): void {
  m.cylinder(M.COMPANY, [0, from, z], [0, to - 1, z], radius);
  m.spindle(M.IRON, [0, to - 1, z], [0, to + 0.2, z], [radius + 0.04, 0, radius + 0.04, 0.83, 0, 1]);
  m.box(M.IRON, 0, (from + to) / 2, 1, 1.2, to - from - 0.2, z - 1);
  m.cylinder(M.BRASS, [0, to - 1.15, z], [0, to - 1, z], radius + 0.05);
  m.lathe(M.IRON, 0, to - 0.55, [0.34, z, 0.27, 3.55, 0.4, 3.7, 0.36, 3.85, 0, 3.8], 8);
  m.ball(M.BRASS, 0, (from + to) / 2 - 0.3, z + radius + 0.05, 0.42, 0.55);
  m.box(M.HEADLAMP, 0, to + 0.15, 1.2, 0.36, 0.25, 0.36);
}

function footplate(m: Model, from: number, to: number): void {
  shell(m, M.COMPANY, [from, to], 2.45, [1.1, 3.15]);
  archedRoof(m, M.IRON, [from - 0.25, to + 0.15], 2.55, 3.15);
  sideWindows(m, [from + 0.15, to - 0.15], 2.45, [2.3, 2.95], 1);
  for (const side of SIDES) m.box(M.GLASS, side * 0.7, (from + to) / 2, 2.55, 0.5, to - from + 0.05, 0.45);
}

function drivingWheels(m: Model, axles: number[], radius: number): void {
  wheels(m, axles, radius, 1.25, M.RED);
  for (const side of SIDES) {
    m.bar(
      M.STEEL,
      [side * 1.33, axles[0], radius * 0.75],
      [side * 1.33, axles[axles.length - 1], radius * 0.75],
      0.16,
    );
  }
}

function carriage(m: Model, upper: Material, windows: number, roof: Material): void {
  underframe(m, 8, BOGIES);
  shell(m, M.COMPANY, [-3.75, 3.75], 2.5, [1, 1.95]);
  shell(m, upper, [-3.75, 3.75], 2.5, [1.95, 3]);
  sideWindows(m, [-3.5, 3.5], 2.5, [2.05, 2.8], windows);
  archedRoof(m, roof, [-3.8, 3.8], 2.55, 3);
  for (const y of spread(4, 6.5)) m.box(M.IRON, 0, y, 3.4, 0.3, 0.3, 0.16);
}

/** Windscreens and lamps at both ends of a body. */
function drivingEnds(m: Model, half: number, panel: Material): void {
  m.box(panel, 0, 0, 1.15, 2, 2 * half + 0.04, 0.8);
  for (const side of SIDES) m.box(M.GLASS, side * 0.52, 0, 2.1, 0.85, 2 * half + 0.06, 0.72);
  lamps(m, half + 0.03, -half - 0.03, 1.4, 0.65);
}

const ENGINES = [
  vehicle({
    name: 'tank_engine',
    title: 'Collier tank engine',
    stats: {
      ...STEAM,
      intro_year: 1900,
      retire_year: 1965,
      speed: 70,
      power: 420,
      gear: 130,
      weight: 42,
      cost: 2600000,
      runningcost: 230,
      fixed_cost: 6000,
    },
    length: 7,
    model(m) {
      underframe(m, 7, [], BUFFER_BEAM);
      drivingWheels(m, [-1.5, 0.1, 1.7], 0.62);
      boiler(m, -0.8, 2.8, 2.2, 0.78);
      for (const side of SIDES) {
        m.box(M.COMPANY, side * 0.95, 0.3, 1.25, 0.55, 2.4, 1.05);
        m.box(M.COMPANY_TRIM, side * 0.96, 0.3, 1.65, 0.57, 1.7, 0.24);
      }
      footplate(m, -2.3, -0.7);
      m.box(M.COMPANY, 0, -2.7, 1.1, 2.3, 0.9, 1.2);
      heap(m, M.COAL, [0, -2.7, 2.3], 2.1, 0.9, 0.45);
    },
  }),
  vehicle({
    name: 'express_engine',
    title: 'Kestrel express engine',
    stats: {
      ...STEAM,
      intro_year: 1922,
      retire_year: 1970,
      speed: 125,
      power: 1150,
      gear: 120,
      weight: 78,
      cost: 6200000,
      runningcost: 480,
      fixed_cost: 11000,
      'constraint[next][0]': 'express_tender',
    },
    length: 8,
    model(m) {
      underframe(m, 8, [2.2, 3.05], BUFFER_BEAM);
      drivingWheels(m, [-2.4, -0.8, 0.8], 0.76);
      boiler(m, -2.2, 3.3, 2.4, 0.88);
      m.box(M.RED, 0, 0.4, 1.5, 2.45, 5.6, 0.14);
      for (const side of SIDES)
        m.alongX(M.IRON, side * 1.1, side * 1.2, [1.9, 1.6, 3.5, 1.2, 3.5, 2.5, 3.2, 2.8, 1.9, 2.8]);
      footplate(m, -3.8, -2.1);
    },
  }),
  vehicle({
    name: 'express_tender',
    title: 'Kestrel tender',
    stats: {
      ...RAIL,
      intro_year: 1922,
      retire_year: 1970,
      speed: 125,
      weight: 36,
      cost: 500000,
      runningcost: 10,
      'constraint[prev][0]': 'express_engine',
    },
    length: 5,
    model(m) {
      underframe(m, 5, [-1.3, 0, 1.3], BUFFER_BEAM);
      shell(m, M.COMPANY, [-2.15, 2.3], 2.45, [1.1, 2.6]);
      m.box(M.COMPANY_TRIM, 0, 0, 1.75, 2.5, 3.4, 0.24);
      m.floor(M.IRON, 0, 0, 2.05, 4, 2.61);
      heap(m, M.COAL, [0, 0.6, 2.6], 2.2, 3.2, 0.75);
    },
  }),
  vehicle({
    name: 'diesel_engine',
    title: 'Bulwark diesel',
    stats: {
      ...DIESEL,
      intro_year: 1955,
      speed: 130,
      power: 1400,
      gear: 130,
      weight: 76,
      cost: 6800000,
      runningcost: 420,
      fixed_cost: 9000,
    },
    length: 8,
    model(m) {
      underframe(m, 8, BOGIES, BUFFER_BEAM);
      shell(m, M.COMPANY, [-3.7, 3.7], 2.5, [1, 3]);
      shell(m, ROOF_GREY, [-3.7, 3.7], 2.5, [3, 3.4], 0.4);
      m.box(IVORY, 0, 0, 1.45, 2.54, 6.9, 0.26);
      for (const y of spread(4, 4.2)) m.box(M.IRON, 0, y, 2.1, 2.54, 0.75, 0.62);
      for (const y of [-2.9, 2.9]) m.box(M.GLASS, 0, y, 2.1, 2.54, 0.75, 0.7);
      for (const y of [-1.2, 0.2]) m.cylinder(M.IRON, [0, y, 3.3], [0, y, 3.5], 0.52);
      drivingEnds(m, 3.7, M.YELLOW);
    },
  }),
  vehicle({
    name: 'railcar',
    title: 'Swallow railcar',
    stats: {
      ...DIESEL,
      freight: 'Passagiere',
      payload: 56,
      intro_year: 1930,
      speed: 100,
      power: 190,
      gear: 140,
      weight: 24,
      cost: 1900000,
      runningcost: 130,
      fixed_cost: 3500,
    },
    length: 8,
    model(m) {
      carriage(m, IVORY, 5, M.COMPANY);
      shell(m, M.COMPANY, [-3.7, 3.7], 2.45, [0.6, 1]);
      m.box(M.COMPANY_TRIM, 0, 0, 1.6, 2.54, 7, 0.22);
      drivingEnds(m, 3.75, M.COMPANY);
    },
  }),
];

const WAGON = {
  ...RAIL,
  intro_year: 1900,
  speed: 80,
  weight: 8,
  cost: 250000,
  runningcost: 20,
  fixed_cost: 300,
};

const STOCK = [
  vehicle({
    name: 'panelled_coach',
    title: 'Panelled coach',
    stats: {
      ...RAIL,
      freight: 'Passagiere',
      payload: 60,
      intro_year: 1900,
      retire_year: 1965,
      speed: 125,
      weight: 20,
      cost: 520000,
      runningcost: 36,
      fixed_cost: 600,
    },
    length: 8,
    model(m) {
      carriage(m, IVORY, 6, ROOF_GREY);
      archedRoof(m, ROOF_GREY, [-3.1, 3.1], 1.1, 3.3);
    },
  }),
  vehicle({
    name: 'steel_coach',
    title: 'Steel coach',
    stats: {
      ...RAIL,
      freight: 'Passagiere',
      payload: 80,
      intro_year: 1950,
      speed: 160,
      weight: 28,
      cost: 820000,
      runningcost: 44,
      fixed_cost: 800,
    },
    length: 8,
    model(m) {
      carriage(m, M.COMPANY, 4, M.paint(0xc4c7ca, 0.3));
      m.box(IVORY, 0, 0, 1.5, 2.54, 7.05, 0.26);
    },
  }),
  vehicle({
    name: 'mail_van',
    title: 'Mail van',
    stats: {
      ...RAIL,
      freight: 'Post',
      payload: 70,
      intro_year: 1900,
      speed: 140,
      weight: 18,
      cost: 420000,
      runningcost: 28,
      fixed_cost: 500,
    },
    length: 8,
    model(m) {
      carriage(m, M.YELLOW, 0, ROOF_GREY);
      for (const y of [-2.2, 2.2]) m.box(M.DARK_TIMBER, 0, y, 1.2, 2.55, 1.1, 1.6);
      m.box(M.TRIM, 0, 0, 2.1, 2.55, 1.1, 0.65);
    },
  }),
  vehicle({
    name: 'coal_wagon',
    title: 'Open wagon',
    stats: { ...WAGON, freight: 'coal', payload: 20 },
    length: 6,
    loads: ['coal', 'grain'],
    model(m, load) {
      underframe(m, 6, [-1.6, 1.6]);
      openBody(m, M.COMPANY, [-2.65, 2.65], 1.1, 1.25, load);
    },
  }),
  vehicle({
    name: 'hopper_wagon',
    title: 'Bogie hopper',
    stats: {
      ...RAIL,
      freight: 'coal',
      payload: 42,
      intro_year: 1958,
      speed: 110,
      weight: 16,
      cost: 700000,
      runningcost: 42,
      fixed_cost: 600,
    },
    length: 8,
    loads: ['coal', 'grain'],
    model(m, load) {
      underframe(m, 8, BOGIES);
      m.alongX(M.STEEL, -1.1, 1.1, [-2.2, 1, 2.2, 1, 3.6, 1.9, -3.6, 1.9]);
      openBody(m, M.COMPANY, [-3.6, 3.6], 1.9, 1.05, load);
    },
  }),
  vehicle({
    name: 'timber_wagon',
    title: 'Timber wagon',
    stats: { ...WAGON, freight: 'logs', payload: 22, speed: 100 },
    length: 7,
    loads: ['logs', 'planks'],
    model(m, load) {
      underframe(m, 7, [-2, 2]);
      stakeBed(m, M.COMPANY, [-3.15, 3.15], 1.1, load);
    },
  }),
  vehicle({
    name: 'box_van',
    title: 'Box van',
    stats: { ...WAGON, freight: 'food', payload: 16, speed: 110 },
    length: 6,
    model(m) {
      underframe(m, 6, [-1.6, 1.6]);
      m.box(M.ribbed(0xa05c3c), 0, 0, 1.1, 2.4, 5.3, 1.85);
      m.box(M.COMPANY, 0, 0, 1.15, 2.52, 1.8, 1.7);
      archedRoof(m, M.paint(0xb9b8b2), [-2.75, 2.75], 2.55, 2.95);
    },
  }),
];

export const RAIL_VEHICLES: Entry[] = [...ENGINES, ...STOCK];
