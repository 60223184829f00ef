// Round trips on pak64, against the ticks that Simutrans 123.0.1 took on the same straight and level 36 tiles.
// Ours differ by design: trains halt in the middle of a platform, and buses turn at the edge of the tile.

import { describe, expect, it } from 'vitest';
import { hasPak64 } from '../support/outside.ts';
import { pak64 } from '../support/paksets.ts';
import { Sandbox } from '../support/sandbox.ts';

const ROAD = { mode: 'road', way: 'asphalt_road', stop: 'BusStop', depot: 'CarDepot', platform: 1 };
const RAIL = {
  mode: 'rail',
  way: 'concrete_sleeper_track',
  stop: 'TrainStop',
  depot: 'TrainDepot',
  platform: 5,
};
const train = (coaches: number) => ['3Diesellokomotive', ...Array(coaches).fill('JR-OHA35')];

describe.skipIf(!hasPak64())('a round trip takes within a tenth of native', () => {
  it.each([
    ['a bus', ROAD, ['BuessingLinie'], 80_600],
    ['a light train', RAIL, train(1), 98_350],
    ['a heavy train', RAIL, train(7), 113_200],
  ])('for %s', async (_, { mode, way, stop, depot, platform }, vehicles, nativeTicks) => {
    const game = new Sandbox({ catalog: (await pak64()).catalog, year: 1980 });
    game.way(way, [0, 0], [35, 0]);
    game.stop(stop, [2, 0], [1 + platform, 0]);
    game.stop(stop, [36 - platform, 0], [35, 0]);
    const [convoy] = game.buy(game.depot(depot, [0, 0]), game.line(mode, [2, 0], [35, 0]), vehicles);
    const roundTrip = () => game.runUntil(() => convoy.entry === 0) + game.runUntil(() => convoy.entry === 1);
    roundTrip();
    roundTrip();
    expect(Math.abs(roundTrip() / nativeTicks - 1)).toBeLessThan(0.1);
  });
});
