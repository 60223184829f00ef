/** The goods and their fares, in cents a kilometre. Each kilometre of a long journey pays less. */
import type { Entry, Stats } from '../output/entry.ts';

const CATEGORIES = { piece: 1, bulk: 2, liquid: 3, cooled: 4, long: 6 };

/** Each band's length in kilometres, and its share of the fare. The last has no end. */
type Bands = [km: number, share: number][];

const PEOPLE_BANDS: Bands = [
  [3, 1],
  [9, 0.9],
  [0, 0.84],
];
const FREIGHT_BANDS: Bands = [
  [12, 1],
  [20, 0.85],
  [0, 0.7],
];

function fares(cents: number, bands: Bands): Stats {
  return Object.fromEntries(
    bands.flatMap(([km, share], i) => [
      [`value[${i}]`, Math.round(cents * share)],
      [`to_distance[${i}]`, km],
    ]),
  );
}

function good(name: string, title: string, stats: Stats): Entry {
  return { obj: 'good', folder: 'goods', name, title, stats };
}

/** In tonnes. Only cooled goods spoil if they wait. */
function freight(title: string, category: keyof typeof CATEGORIES, cents: number, mapcolor: number): Entry {
  return good(title.toLowerCase().replace(' ', '_'), title, {
    ...fares(cents, FREIGHT_BANDS),
    speed_bonus: category === 'cooled' ? 12 : 0,
    catg: CATEGORIES[category],
    metric: 'tonnen',
    weight_per_unit: 1000,
    mapcolor,
  });
}

export const GOODS: Entry[] = [
  good('Passagiere', 'Passengers', {
    ...fares(50, PEOPLE_BANDS),
    speed_bonus: 18,
    number_of_classes: 2,
    'class_revenue_percent[0]': 100,
    'class_revenue_percent[1]': 180,
    weight_per_unit: 80,
    mapcolor: 79,
  }),
  good('Post', 'Mail', {
    ...fares(75, PEOPLE_BANDS),
    speed_bonus: 6,
    metric: 'sack',
    weight_per_unit: 40,
    mapcolor: 31,
  }),
  good('None', 'Nothing', { value: 0, weight_per_unit: 0 }),
  freight('Coal', 'bulk', 110, 209),
  freight('Grain', 'bulk', 118, 29),
  freight('Iron ore', 'bulk', 110, 65),
  freight('Stone', 'bulk', 104, 213),
  freight('Cement', 'bulk', 122, 214),
  freight('Logs', 'long', 114, 89),
  freight('Planks', 'long', 132, 94),
  freight('Steel', 'long', 140, 3),
  freight('Food', 'piece', 164, 133),
  freight('Beer', 'piece', 156, 27),
  freight('Wool', 'piece', 144, 215),
  freight('Cloth', 'piece', 172, 61),
  freight('Paper', 'piece', 152, 7),
  freight('Machinery', 'piece', 196, 147),
  freight('Oil', 'liquid', 126, 210),
  freight('Fuel', 'liquid', 148, 157),
  freight('Fish', 'cooled', 196, 150),
  freight('Milk', 'cooled', 174, 6),
  freight('Cheese', 'cooled', 202, 30),
];
