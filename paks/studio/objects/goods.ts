/** The goods. One unit carried one tile at the reference speed pays a third of `value`, in cents. */
import type { Entry, Stats } from '../output/entry.ts';

const PIECE_GOODS = 1;
const BULK_GOODS = 2;
const LIQUIDS = 3;
const COOLED_GOODS = 4;
const LONG_GOODS = 6;

function good(name: string, title: string, stats: Stats): Entry {
  return { obj: 'good', folder: 'goods', name, title, stats };
}

const TONNES = { metric: 'tonnen', weight_per_unit: 1000 };

export const GOODS: Entry[] = [
  good('Passagiere', 'Passengers', { value: 90, speed_bonus: 12, weight_per_unit: 80, mapcolor: 79 }),
  good('Post', 'Mail', { value: 105, speed_bonus: 12, metric: 'sack', weight_per_unit: 40, mapcolor: 31 }),
  good('None', 'Nothing', { value: 0, weight_per_unit: 0 }),
  good('coal', 'Coal', { value: 102, speed_bonus: 2, catg: BULK_GOODS, ...TONNES, mapcolor: 209 }),
  good('grain', 'Grain', { value: 111, speed_bonus: 3, catg: BULK_GOODS, ...TONNES, mapcolor: 29 }),
  good('logs', 'Logs', { value: 108, speed_bonus: 2, catg: LONG_GOODS, ...TONNES, mapcolor: 89 }),
  good('planks', 'Planks', { value: 126, speed_bonus: 4, catg: LONG_GOODS, ...TONNES, mapcolor: 94 }),
  good('food', 'Food', { value: 159, speed_bonus: 10, catg: PIECE_GOODS, ...TONNES, mapcolor: 133 }),
  good('oil', 'Oil', { value: 120, speed_bonus: 3, catg: LIQUIDS, ...TONNES, mapcolor: 210 }),
  good('fish', 'Fish', { value: 186, speed_bonus: 14, catg: COOLED_GOODS, ...TONNES, mapcolor: 150 }),
];
