// Obsolete factories close or upgrade, and leave neither partners nor cargo dangling. Games start in April 1950.

import { describe, expect, it } from 'vitest';
import { upgradePercent } from '../../src/sim/industry/closure.ts';
import { STOCK_SCALE } from '../../src/sim/world/entities.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { FIELD } from '../../src/sim/world/tile-objects.ts';
import { coalRailway, MONTH } from '../support/sandbox.ts';
import { makes, needs, Works } from './support.ts';

const OVERDUE = 'retire_year=1900';
const extended = (dats, options = {}) =>
  Works.with(dats, { rules: 'extended', width: 128, height: 96, ...options });
const events = (game) => game.world.industry.news.map(({ event, type }) => `${type} ${event}`);
const grid = (game, type: string, count: number) =>
  Array.from({ length: count }, (_, index) =>
    game.factory(type, [3 * (index % 40), 3 * Math.floor(index / 40)]),
  );

/** As if it had worked flat out, which makes an upgrade certain. */
function keepBusy(factory) {
  factory.months[0].produced = factory.productivity * STOCK_SCALE;
}

describe('an obsolete factory', () => {
  it('stays for ever under Standard rules', async () => {
    const game = await Works.with({ old: OVERDUE });
    game.factory('old', [3, 3]);
    game.months(24);
    expect(game.world.factories.size).toBe(1);
  });

  it('closes at an even rate between its retirement and `max_years_obsolete` later', async () => {
    const game = await extended(
      { old: 'retire_year=1951 retire_month=4' },
      { settings: { max_years_obsolete: 10 } },
    );
    grid(game, 'old', 200);
    const after = (months: number) => (game.months(months), game.world.factories.size);
    expect(after(11)).toBe(200);
    expect(Math.abs(after(60) - 100)).toBeLessThan(22);
    expect(after(61)).toBe(0);
  });

  it('is as likely to be upgraded as it was busy', async () => {
    const game = await extended({ works: '' });
    const works = game.factory('works', [3, 3]);
    const chances = [0, 0.01, 0.5, 1].map((share) => {
      works.months[1] = { ...works.months[0], produced: share * 256 * STOCK_SCALE };
      return upgradePercent(game.world, works);
    });
    expect(chances).toEqual([50, 50, 75, 100]);
  });

  it('becomes any entry of `upgrade[]` that is current, of its footprint and of its kind', async () => {
    const entries = ['large', 'future', 'Windkraftwerk', 'first', 'second'];
    const game = await extended({
      old: `${OVERDUE} ${entries.map((name, index) => `upgrade[${index}]=${name}`).join(' ')}`,
      large: 'dims=3,2',
      future: 'intro_year=2000',
      Windkraftwerk: '',
      first: '',
      second: '',
    });
    const all = grid(game, 'old', 30);
    all.forEach(keepBusy);
    game.months(1);
    expect([...game.world.factories]).toEqual(all);
    expect(new Set(all.map(({ type }) => type))).toEqual(new Set(['first', 'second']));
    game.reloaded().expectSound();
  });

  it('keeps the stock and partners that its upgrade has a use for, and finds the others', async () => {
    const game = await extended({
      mine: makes('coal'),
      pit: makes('ore'),
      old: `${OVERDUE} ${needs('coal')} ${makes('steel')} upgrade[0]=new`,
      new: `${needs('ore')} ${makes('steel')}`,
      shop: needs('steel'),
      burner: needs('coal'),
    });
    const mine = game.factory('mine', [3, 3]);
    const works = game.factory('old', [33, 3], mine);
    const shop = game.factory('shop', [63, 3], works);
    const burner = game.factory('burner', [93, 3]);
    works.inputs[0].stock = works.outputs[0].stock = 5000;
    keepBusy(works);
    game.months(1);
    expect(events(game)).toEqual(['new upgraded', 'pit opened']);
    expect(works).toMatchObject({ inputs: [{ stock: 0 }], outputs: [{ stock: 5000 }], consumers: [shop.id] });
    expect([works.suppliers, mine.consumers]).toEqual([[game.all('pit')[0].id], [burner.id]]);
  });

  it('takes with it the partners that can find no others', async () => {
    const game = await extended({
      mine: `${OVERDUE} ${makes('coal')}`,
      works: `${needs('coal')} ${makes('steel')}`,
      shop: needs('steel'),
    });
    game.factory('shop', [63, 3], game.factory('works', [33, 3], game.factory('mine', [3, 3])));
    game.months(1);
    expect(events(game)).toEqual(['mine closed', 'works closed', 'shop closed']);
    expect(game.world.buildings.size).toBe(0);
  });

  it('takes its fields with it, and at sea its stop', async () => {
    const game = await extended({ farm: `${OVERDUE} fields[0]=wheat`, rig: `${OVERDUE} location=water` });
    const { map, stops } = game.world;
    map.grounds.kind.fill(WATER, 0, 8 * map.width);
    game.factory('rig', [3, 3]);
    expect([game.farm('farm', [30, 30]).fields.length, stops.size]).toEqual([5, 1]);
    game.months(1);
    expect([map.objects.columns.kind.includes(FIELD), stops.size]).toEqual([false, 0]);
    game.expectSound();
  });

  it.each(['', 'upgrade[0]=other'])(
    'leaves no freight on its way that it will not take (%s)',
    async (keys) => {
      const dats = {
        mine: `${makes('coal')} retire_year=2100`,
        'power station': `${needs('coal')} retire_year=1950 retire_month=6 ${keys}`,
        other: '',
      };
      const { game, depot, line, plant, pit } = coalRailway(
        await extended(dats, { settings: { max_years_obsolete: 0 } }),
      );
      const [train] = game.buy(depot, line, ['engine', 'wagon', 'wagon']);
      const aboard = () => train.vehicles.flatMap(({ loads }) => loads);
      game.run(MONTH);
      game.runUntil(() => aboard().length > 0 && pit.waiting.length > 0);
      for (const month of plant.months) month.produced = 256 * STOCK_SCALE;
      (game as Works).months(1);
      expect(events(game)[0]).toBe(keys ? 'other upgraded' : 'power station closed');
      expect([...aboard(), ...pit.waiting]).toEqual([]);
      game.run(MONTH / 4);
    },
  );
});

it('`just_in_time = 5` closes a factory that has stood idle for over five years', async () => {
  const game = await extended({ shop: needs('coal') }, { settings: { just_in_time: 5 } });
  game.factory('shop', [3, 3]);
  game.months(60);
  expect(events(game)).toEqual([]);
  game.months(1);
  expect(events(game)).toEqual(['shop closed']);
});
