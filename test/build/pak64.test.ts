import { describe, expect, it } from 'vitest';
import { suggestDepotSite } from '../../src/sim/build/depot-site.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { hasPak64 } from '../support/outside.ts';
import { pak64 } from '../support/paksets.ts';
import { at } from '../support/sandbox.ts';
import { bridge, depot, remove, removeWay, signAt, Site, stop, tunnel, way, wire } from './support.ts';

async function site() {
  const { catalog } = await pak64();
  return new Site({ catalog, year: 1990, settings: { starting_money: 1e11 } });
}

describe.skipIf(!hasPak64())('with pak64', () => {
  it('builds an electrified double track, a bridge and a metro, and clears them away', async () => {
    const game = await site();
    game.ridge(20, 26);
    game.strait(30, 36);
    game.way('asphalt_road', [8, 0], [8, 6]);
    game.do(way('concrete_sleeper_track', [2, 2], [16, 2], { doubleTrack: true }));
    expect(game.signAt([3, 2], 'rail').type.name).toBe('Signals');
    expect([game.wayAt([8, 2], 'road').speedKmh, game.wayAt([8, 2], 'rail').speedKmh]).toEqual([30, 160]);
    game.do(tunnel('RailTunnel', [20, 2]));
    game.do(bridge('SteelRail', [30, 2]));
    game.way('concrete_sleeper_track', [16, 2], [30, 2]);
    game.do(wire('SlowOverheadpower', [2, 2], [36, 2]));
    game.do(signAt('ChooseSignals', [21, 2, 0]));
    game.stop('UndergroundStation', [22, 2, 0], [24, 2, 0]);
    game.do(depot('TrainDepot', [36, 2]));
    game.do(removeWay('rail', [2, 2], [36, 2]));
    game.do(removeWay('rail', [2, 2], [16, 2]));
    game.do(removeWay('road', [8, 0], [8, 6]));
    expect(game.upkeep).toBe(0);
    game.expectSound();
  });

  it('builds a harbour, an airport, a tramway and an elevated monorail, and finds each a depot', async () => {
    const game = await site();
    game.strait(30, 42);
    game.do(stop('LargeShipStop', [30, 5]));
    game.do(stop('FreightShipStop', [42, 5]));
    game.way('runway_modern', [6, 6], [14, 6]);
    game.way('taxiway', [10, 6], [10, 9]);
    game.do(stop('AirStop', [10, 9]));
    game.do(stop('BigTerminal477', [9, 10]));
    game.way('asphalt_road', [2, 16], [12, 16]);
    game.way('Rillenschienen', [2, 16], [12, 16]);
    game.do(stop('BusStop', [5, 16]));
    game.way('elevated_monorail', [2, 20], [12, 20]);
    game.do(bridge('MonorailRamp', [12, 20, 1]));
    game.do(stop('TrainStopMaglev', [5, 20, 1]));
    const lines = { water: [30, 5], air: [10, 9], tram: [5, 16], monorail: [5, 20, 1] };
    const depots = Object.entries(lines).map(([mode, call]) => {
      const command = suggestDepotSite(game.world, PLAYER, mode, [at(call)]);
      game.do(command);
      return command.building;
    });
    expect(depots).toEqual(['ShipDepot', expect.stringContaining('AirDepot'), 'TramDepot', 'MonorailDepot']);
    game.do(remove([33, 5]));
    expect(game.world.stops.size).toBe(4);
    game.expectSound();
  });
});
