// A scripted company keeps a chain of three stages running, with power, for a hundred years on each rule set.

import { describe, expect, it } from 'vitest';
import { manhattan } from '../../src/base/direction.ts';
import { hashWorld } from '../../src/save/hash.ts';
import { apply } from '../../src/sim/commands.ts';
import { suppliersOf } from '../../src/sim/industry/contracts.ts';
import { hindrancesOf } from '../../src/sim/industry/diagnosis.ts';
import { areaOfFactory } from '../../src/sim/industry/fields.ts';
import { typeOfFactory } from '../../src/sim/industry/output.ts';
import { finishMonth } from '../../src/sim/step.ts';
import { foundTown, growTown } from '../../src/sim/towns/growth.ts';
import { grown, isVacant, squaresOf } from '../../src/sim/towns/plots.ts';
import { populationOf } from '../../src/sim/towns/town.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { makes, needs, Works } from './support.ts';

const works = `${needs('coal', 200)} inputsupplier[0]=1 ${makes('steel', 200)} electricity_amount=20 productivity=64`;
const mine = `${makes('coal', 200)} electricity_amount=10 productivity=64`;
const DATS = {
  'drift mine': `${mine} retire_year=1910`,
  'deep mine': `${mine} intro_year=1905 expand_probability=1 expand_minimum=8 expand_times=4`,
  forge: `${works} retire_year=1925 upgrade[0]=steelworks`,
  steelworks: `${works} intro_year=1920`,
  ironmonger: `${needs('steel', 200)} inputsupplier[0]=1 electricity_amount=5`,
  Windkraftwerk: 'electricity_amount=60',
};
const LORRIES = { coal: 'tipper', steel: 'steel lorry' };

/** Serves whatever supplies one shop, by lorry and with power, and does so again whenever that changes. */
class Company {
  private readonly game: Works;
  private readonly done = new Set<string>();
  private hub;

  constructor(game: Works) {
    this.game = game;
  }

  serve(consumer) {
    const { world } = this.game;
    if (this.isNew(`power ${consumer.id}`)) this.connect(consumer);
    for (const { good } of typeOfFactory(world, consumer).inputs) {
      for (const supplier of suppliersOf(world, consumer, good)) {
        if (this.isNew(`${supplier.id} to ${consumer.id}`)) this.haul(supplier, consumer, good);
        this.serve(supplier);
      }
    }
  }

  private isNew(job: string) {
    return this.done.size < this.done.add(job).size;
  }

  private connect(factory) {
    const at = this.firstThatWorks(this.around(factory, 1), (site) => ({
      kind: 'buildSubstation',
      at: site,
    }));
    if (this.hub) this.game.do({ kind: 'buildWay', way: 'Powerline', from: this.hub, to: at });
    this.hub ??= at;
  }

  private haul(supplier, consumer, good: string) {
    const { game } = this;
    const [from] = this.around(supplier, 2).sort((a, b) => manhattan(a, consumer) - manhattan(b, consumer));
    const [to] = this.around(consumer, 2).sort((a, b) => manhattan(a, supplier) - manhattan(b, supplier));
    game.do({ kind: 'buildWay', way: 'road', from, to });
    for (const end of [from, to]) game.do({ kind: 'buildStop', building: 'lorry bay', from: end });
    this.firstThatWorks(this.around(supplier, 6), (at) => ({ kind: 'buildDepot', building: 'garage', at }));
    const depot = game.world.buildings.nextId - 1;
    game.buy(depot, game.line('road', [from.x, from.y, 100], [to.x, to.y]), [LORRIES[good]]);
  }

  private around(factory, margin: number) {
    const { world } = this.game;
    const squares = squaresOf(world.map, grown(areaOfFactory(world, factory), margin));
    return squares.filter((square) => isVacant(world.map, square)).map((square) => world.map.placeOf(square));
  }

  private firstThatWorks(sites, commandAt) {
    const site = sites.find((each) => !apply(this.game.world, PLAYER, commandAt(each)).refusal);
    expect(site).toBeDefined();
    return site;
  }
}

/** Idle factories without a reason, and inputs without a supplier. */
function faultsOf(world) {
  return [...world.factories].flatMap((factory) => [
    ...(factory.activity !== 'working' && hindrancesOf(world, factory).length === 0
      ? [`${factory.type} is idle`]
      : []),
    ...typeOfFactory(world, factory)
      .inputs.filter(({ good }) => suppliersOf(world, factory, good).length === 0)
      .map(({ good }) => `${factory.type} has no supplier of ${good}`),
  ]);
}

describe.each(['standard', 'extended'])('a century under %s rules', (rules) => {
  it('keeps the chain, the power and the town going', { timeout: 300_000 }, async () => {
    const settings = {
      bits_per_month: 16,
      industry_increase_every: 500,
      passenger_factor: 1,
      passenger_trips_per_month_hundredths: 5,
      mail_packets_per_month_hundredths: 1,
      growthfactor_villages: 800,
      growthfactor_cities: 800,
    };
    const game = await Works.with(DATS, { rules, width: 96, height: 96, year: 1900, settings });
    const { world } = game;
    const town = foundTown(world, 'Ashby', { x: 80, y: 80 }, 300);
    growTown(world, town, 300);
    const firstPopulation = (town.months[0].population = populationOf(world, town));
    const forge = game.factory('forge', [36, 50], game.factory('drift mine', [16, 50]));
    const shop = game.factory('ironmonger', [56, 50], forge);
    const company = new Company(game);
    company.serve(game.factory('Windkraftwerk', [36, 36]));
    if (rules === 'extended') {
      const { left: x, top: y } = town.bounds;
      game.substation([x - 2, y - 2]);
      game.wire([36, 35], [x - 2, y - 2]);
    }

    const events = new Set<string>();
    const dryYears = [];
    for (let year = 1900; year < 2000; year++) {
      for (let month = 0; month < 12; month++) {
        company.serve(shop);
        finishMonth(world);
        expect(faultsOf(world)).toEqual([]);
        for (const { event, type } of world.industry.news) events.add(`${type} ${event}`);
      }
      const ledgers = world.company(PLAYER).months.slice(1, 13);
      const earned = (account: string) => ledgers.some((ledger) => ledger[account] > 0);
      const sold = shop.months.slice(1, 13).some(({ produced }) => produced > 0);
      if (!sold || !earned('freightFares') || !earned('power')) dryYears.push(year);
      // Loading refuses any figure that is not a safe integer.
      if (year % 20 === 0) game.reloaded().expectSound();
    }

    expect(dryYears).toEqual([]);
    expect(town.months[0].population).toBeGreaterThan(2 * firstPopulation);
    expect(events).toContain('ironmonger opened');
    const retirements = ['drift mine closed', 'steelworks upgraded'].map((event) => events.has(event));
    expect(retirements).toEqual([rules === 'extended', rules === 'extended']);
    const copy = game.reloaded();
    for (const each of [game, copy]) each.run(3 << 16);
    expect(hashWorld(copy.world)).toBe(hashWorld(world));
  });
});
