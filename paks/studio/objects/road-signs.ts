/** Fixed signs for road, rail and taxiway, barriers and traffic lights. */
import { sign, signEntry } from '../forms/sign.ts';
import * as M from '../kit/materials.ts';
import type { Entry, Named } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import type { Point } from '../render/camera.ts';
import { modelOf, SIDES, type Material, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';

const SIGN_RED = M.paint(0xe0382c);
const SIGN_BLUE = M.paint(0x2f7fd6);
const CENTRE = 3.5;

function disc(m: Model, colour: Material): void {
  m.box(M.STEEL, 0, -0.15, 0, 0.22, 0.22, CENTRE);
  m.cylinder(M.STEEL, [0, -0.1, CENTRE], [0, 0, CENTRE], 1.1);
  m.cylinder(colour, [0, 0, CENTRE], [0, 0.08, CENTRE], 1.1);
}

function noEntry(m: Model): void {
  disc(m, SIGN_RED);
  m.box(M.TRIM, 0, 0.1, CENTRE - 0.2, 1.6, 0.1, 0.4);
}

function minimumSpeed(m: Model): void {
  disc(m, SIGN_BLUE);
  for (const side of SIDES) m.box(M.TRIM, side * 0.36, 0.1, CENTRE - 0.45, 0.42, 0.1, 0.9);
}

function fork(m: Model, isEnd = false): void {
  m.box(M.STEEL, 0, -0.15, 0, 0.22, 0.22, CENTRE);
  m.box(isEnd ? M.TRIM : SIGN_BLUE, 0, 0, CENTRE - 1, 2, 0.14, 2);
  for (const [x, z] of [
    [0, -0.8],
    [-0.6, 0.7],
    [0.6, 0.7],
  ])
    m.bar(isEnd ? SIGN_BLUE : M.TRIM, [0, 0.05, CENTRE], [x, 0.05, CENTRE + z], 0.28);
  if (isEnd) m.bar(SIGN_RED, [-0.9, 0.1, CENTRE - 0.9], [0.9, 0.1, CENTRE + 0.9], 0.32);
}

/** A boom across the way, raised for those who may pass. */
function barrier(named: Named, halfWidth: number): Entry {
  const model = (open: boolean): Model =>
    modelOf((m) => {
      m.box(M.COMPANY, -halfWidth, 0, 0, 0.9, 0.9, 1.8);
      m.box(M.TRIM, halfWidth, 0, 0, 0.3, 0.3, 1.3);
      const along = (step: number): Point => [
        halfWidth * (step * (open ? 0.02 : 0.25) - 1),
        0,
        1.4 + (open ? step * 0.7 : 0),
      ];
      for (let step = 0; step < 8; step++)
        m.bar(step % 2 ? M.TRIM : SIGN_RED, along(step), along(step + 1), 0.34);
    });
  return signEntry(named, (sheet) => {
    for (const state of [0, 1]) {
      sheet.add(`image[ns][${state}]`, render(model(state > 0))[0].cell());
      sheet.add(`image[ew][${state}]`, render(model(state > 0).turned(270))[0].cell());
    }
    sheet.addTool(render(model(false))[0].cell());
  });
}

function trafficLight(m: Model, green: boolean): void {
  m.box(M.TRIM, 0, 0, 0, 0.24, 0.24, 3);
  m.box(M.IRON, 0, 0, 2.7, 0.9, 0.5, 1.7);
  m.box(green ? M.GREEN_LAMP : M.RED_LAMP, 0, 0, green ? 2.85 : 3.7, 0.6, 0.7, 0.55);
}

/** The turns of the lights in each picture; a light at 0 degrees faces the south arm. The last two keep left. */
const LIGHT_TURNS = {
  n: [0],
  s: [180],
  w: [90],
  e: [270],
  nw: [0, 90],
  se: [180, 270],
  sw: [180, 90],
  ne: [0, 270],
};

function drawTrafficLights(sheet: Sheet): void {
  for (const phase of [0, 1]) {
    for (const [key, turns] of Object.entries(LIGHT_TURNS)) {
      const kerb = key === 'sw' || key === 'ne' ? -6 : 6;
      const model = modelOf((m) => {
        for (const degrees of turns) {
          const green = (degrees % 180 === 0) === (phase === 1);
          m.at(0, 0, 0, degrees, (arm) => arm.at(kerb, 6.4, 0, 0, (foot) => trafficLight(foot, green)));
        }
      });
      sheet.add(`image[${key}][${phase}]`, render(model)[0].cell());
    }
  }
  sheet.addTool(
    render(
      modelOf((m) => trafficLight(m, true))
        .turned(30)
        .scaled(1.5),
    )[0].cell(),
  );
}

const ROAD = { waytype: 'road', cost: 80, intro_year: 1800 };
const RAIL = { waytype: 'track', cost: 100, intro_year: 1800 };

export const ROAD_SIGNS: Entry[] = [
  sign({
    name: 'one_way_sign',
    title: 'One-way sign',
    german: 'Einbahnstraße',
    stats: { ...ROAD, single_way: 1 },
    model: noEntry,
  }),
  sign({
    name: 'minimum_speed_sign',
    title: 'Minimum speed 60 km/h',
    german: 'Mindestgeschwindigkeit 60 km/h',
    stats: { ...ROAD, min_speed: 60, intro_year: 1925 },
    model: minimumSpeed,
  }),
  sign({
    name: 'road_choose_sign',
    title: 'Choose a free bay',
    german: 'Freie Haltebucht wählen',
    stats: { ...ROAD, free_route: 1, cost: 300 },
    model: (m) => fork(m),
  }),
  sign({
    name: 'road_end_of_choose',
    title: 'End of bay choice',
    german: 'Ende der Haltebuchtwahl',
    stats: { ...ROAD, end_of_choose: 1 },
    model: (m) => fork(m, true),
  }),
  sign({
    name: 'rail_end_of_choose',
    title: 'End of platform choice',
    german: 'Ende der Gleiswahl',
    stats: { ...RAIL, end_of_choose: 1 },
    model: (m) => fork(m, true),
  }),
  sign({
    name: 'rail_one_way',
    title: 'One-way board',
    german: 'Einfahrverbotstafel',
    stats: { ...RAIL, single_way: 1 },
    model: noEntry,
  }),
  sign({
    name: 'taxiway_one_way',
    title: 'One-way taxiway',
    german: 'Einbahn-Rollweg',
    stats: { waytype: 'air', single_way: 1, cost: 100, intro_year: 1910 },
    model: noEntry,
  }),
  barrier(
    {
      name: 'private_road',
      title: 'Private road barrier',
      german: 'Privatwegschranke',
      stats: { ...ROAD, is_private: 1, cost: 200 },
    },
    5.6,
  ),
  barrier(
    {
      name: 'private_track',
      title: 'Private track barrier',
      german: 'Privatgleissperre',
      stats: { ...RAIL, is_private: 1, cost: 200 },
    },
    2.8,
  ),
  signEntry(
    {
      name: 'traffic_lights',
      title: 'Traffic lights',
      german: 'Ampel',
      stats: { ...ROAD, offset_left: 12, cost: 400, intro_year: 1920 },
    },
    drawTrafficLights,
  ),
];
