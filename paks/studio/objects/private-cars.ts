/** The cars that towns put on their streets. */
import { privateCar } from '../forms/vehicle.ts';
import * as M from '../kit/materials.ts';
import { coachman, horses } from '../kit/road-parts.ts';
import { lamps, shell, wheels } from '../kit/running-gear.ts';
import type { Material, Model } from '../render/model.ts';

function car(m: Model, colour: Material, modern: boolean): void {
  wheels(m, [1.3, -1.2], 0.42, 0.98);
  shell(m, colour, [-2.1, 2.1], modern ? 1.9 : 1.5, [0.35, 1.15], 0.05);
  const cabin: [number, number] = modern ? [-1.6, 1] : [-1.9, 0.6];
  shell(m, M.GLASS, cabin, 1.75, [1.15, modern ? 1.7 : 1.85], modern ? 0.25 : 0.05);
  shell(
    m,
    modern ? colour : M.IRON,
    [cabin[0] + 0.1, cabin[1] - 0.2],
    modern ? 1.4 : 1.8,
    modern ? [1.7, 1.8] : [1.85, 2.05],
    0.1,
  );
  if (!modern) shell(m, M.IRON, [-1.8, 1.9], 2, [0.55, 0.9]);
  lamps(m, 2.08, -2.08, 0.8, 0.52);
}

const MOTOR_CARS = [
  { name: 'maroon_saloon', title: 'Saloon', colour: 0x8f2f33, intro_year: 1905, retire_year: 1960 },
  { name: 'green_tourer', title: 'Tourer', colour: 0x3c7054, intro_year: 1915, retire_year: 1965 },
  { name: 'red_hatchback', title: 'Hatchback', colour: 0xd5483a, intro_year: 1955, retire_year: 2999 },
  { name: 'white_estate', title: 'Estate car', colour: 0xeeeeea, intro_year: 1950, retire_year: 2999 },
  { name: 'cream_saloon', title: 'Saloon', colour: 0xe8d9a8, intro_year: 1935, retire_year: 1975 },
  { name: 'yellow_hatchback', title: 'Hatchback', colour: 0xeebd3f, intro_year: 1970, retire_year: 2020 },
  { name: 'silver_estate', title: 'Estate car', colour: 0xa4acb4, intro_year: 1988, retire_year: 2999 },
  { name: 'teal_electric', title: 'Electric car', colour: 0x2fa3a8, intro_year: 2015, retire_year: 2999 },
].map(({ name, title, colour, ...years }) =>
  privateCar({
    name,
    title,
    stats: { ...years, speed: years.intro_year < 1950 ? 60 : 110, distributionweight: 10 },
    model: (m) => car(m, M.paint(colour, 0.4), years.intro_year >= 1950),
  }),
);

export const PRIVATE_CARS = [
  ...MOTOR_CARS,
  privateCar({
    name: 'pony_trap',
    title: 'Pony trap',
    stats: { intro_year: 1800, retire_year: 1920, speed: 18, distributionweight: 10 },
    model(m) {
      horses(m, 3);
      wheels(m, [-1.6], 0.75, 1.1, M.YELLOW);
      m.box(M.GREEN, 0, -1.6, 0.8, 1.8, 2.2, 0.7);
      coachman(m, -1.4, 1.2);
    },
  }),
];
