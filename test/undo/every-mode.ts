// A toy pakset with every mode, and a world in which each of them carries traffic.

import { SOUTH } from '../../src/base/direction.ts';
import { landGame, landObjects, TOWN_LORE } from '../land/support.ts';
import { at, busCountry, coalRailway } from '../support/sandbox.ts';
import { toyCatalog } from '../support/toy-catalog.ts';
import { operatingObjects } from '../traffic/support.ts';

const MORE_TRACKS = ['narrowgauge', 'monorail', 'maglev'];

export function everyModeCatalog() {
  const objects = operatingObjects();
  const like = (name, changes) => ({
    ...structuredClone(objects.find((each) => each.name === name)),
    ...changes,
  });
  const kit = (mode) => [
    like('platform', { name: `${mode} stop`, mode }),
    like('shed', { name: `${mode} depot`, mode }),
    like('bus', { name: `${mode} car`, mode, ...(mode === 'air' && { speedKmh: 200, powerKw: 2000 }) }),
  ];
  const more = [
    ...[...MORE_TRACKS, 'water', 'air'].flatMap((mode) => [
      like('track', { name: `${mode} way`, mode }),
      ...kit(mode),
    ]),
    like('track', { name: 'power way', mode: 'power' }),
    like('track', { name: 'tram way', mode: 'tram', system: 'tram' }),
    ...kit('tram'),
    like('track', { name: 'runway', mode: 'air', system: 'runway', speedKmh: 300 }),
    like('track', { name: 'viaduct', system: 'elevated' }),
    like('track', { type: 'tunnel', name: 'rail tunnel', way: null }),
    like('road', { type: 'tunnel', name: 'road tunnel', way: null }),
    like('platform', { name: 'quay', role: 'flatDock', mode: 'water', layouts: 4 }),
    like('platform', { name: 'store', role: 'extension', mode: 'none', layouts: 4 }),
    like('mine', { name: 'rig', location: 'water' }),
  ];
  return toyCatalog(TOWN_LORE, landObjects([...objects, ...more]));
}

export function busyWorld(catalog) {
  const game = landGame({ catalog, width: 56, height: 48, settings: { bits_per_month: 17 } });
  game.river(15);
  const railway = coalRailway(game);
  const buses = busCountry(game);
  game.way('road', [22, 15], [22, 1]);
  game.stop('bus stop', [22, 2]);
  game.buy(railway.depot, railway.line, ['engine', 'wagon', 'wagon']);
  game.buy(buses.depot, game.line('road', [5, 15], [25, 15], [22, 2]), ['bus'], 4);
  game.buy(buses.depot, game.line('road', [25, 15], [43, 15]), ['bus'], 3);

  const serve = (mode, depot, ...calls) =>
    game.buy(
      game.depot(`${mode} depot`, depot),
      game.line(mode, ...calls),
      [`${mode} car`],
      mode === 'tram' ? 1 : 2,
    );
  game.way('tram way', [28, 15], [40, 15]);
  game.way('tram way', [30, 15], [30, 12]);
  for (const x of [33, 39]) game.stop('bus stop', [x, 15]);
  serve('tram', [30, 12], [33, 15], [39, 15]);
  MORE_TRACKS.forEach((mode, index) => {
    const y = 20 + 2 * index;
    game.way(`${mode} way`, [1, y], [13, y]);
    for (const x of [3, 13]) game.stop(`${mode} stop`, [x, y]);
    serve(mode, [1, y], [3, y], [13, y]);
  });

  game.do({ kind: 'buildWay', way: 'track', from: at([20, 21]), to: at([50, 21]), doubleTrack: true });
  game.way('track', [17, 21], [20, 21]);
  game.way('track', [50, 21], [53, 21]);
  for (const x of [18, 52]) game.stop('platform', [x, 21], [x + 1, 21]);
  game.buy(game.depot('shed', [17, 21]), game.line('rail', [18, 21], [53, 21]), ['engine', 'coach'], 2);

  game.do({ kind: 'makeLake', from: at([2, 30]), to: at([12, 44]) });
  for (const x of [3, 11]) game.do({ kind: 'buildStop', building: 'quay', from: at([x, 29]), facing: SOUTH });
  serve('water', [7, 42], [3, 29], [11, 29]);

  for (const x of [22, 40]) {
    game.way('runway', [x, 38], [x + 8, 38]);
    game.way('air way', [x + 4, 38], [x + 4, 34]);
    game.stop('air stop', [x + 4, 34]);
  }
  game.way('air way', [26, 36], [28, 36]);
  serve('air', [28, 36], [26, 34], [44, 34]);
  game.do({ kind: 'levelLand', from: at([34, 27]), to: at([38, 30]), height: 2 });
  game.do({ kind: 'plantTrees', from: at([24, 7]), to: at([34, 11]) });
  game.do({ kind: 'levelLand', from: at([46, 27]), to: at([48, 29]), height: -2 });
  game.do({ kind: 'buildWayObject', wayObject: 'wires', from: at([1, 5]), to: at([35, 5]) });
  game.do({ kind: 'buildSign', sign: 'gate', at: at([22, 10]) });
  game.factory('steelworks', [36, 2], railway.mine);
  game.way('power way', [35, 1], [42, 1]);
  game.do({ kind: 'buildSubstation', at: at([35, 3]) });
  game.do({ kind: 'foundCompany' });
  game.world.histories = [];
  return game;
}
