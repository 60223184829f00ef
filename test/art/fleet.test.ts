// The bundled fleet leaves no year, good or mode without the means to run it.

import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../paks/studio/catalogue.ts';
import { costsOf } from '../../paks/studio/fleet/costs.ts';
import { TRANSPORT } from '../../paks/studio/objects/transport.ts';

const YEARS = Array.from({ length: 201 }, (_, i) => 1850 + i);
const GOODS = CATALOGUE.filter(({ obj, name }) => obj === 'good' && name !== 'None');
const VEHICLES = TRANSPORT.filter(({ obj }) => obj === 'vehicle');

const kindOf = (name: unknown) => GOODS.find((good) => good.name === name)?.stats.catg ?? name;
const onSale = (obj: string, year: number) =>
  TRANSPORT.filter((entry) => entry.obj === obj)
    .map(({ stats }) => stats)
    .filter((stats) => Number(stats.intro_year) <= year && year < Number(stats.retire_year ?? 2999));

describe('the bundled fleet', () => {
  it('has at least 110 vehicles, in all eight modes', () => {
    expect(VEHICLES.length).toBeGreaterThanOrEqual(110);
    expect(new Set(VEHICLES.map(({ stats }) => stats.waytype)).size).toBe(8);
  });

  it('carries every good by road, rail and water in every year from 1850 to 2050', () => {
    const gaps = YEARS.flatMap((year) =>
      ['road', 'track', 'water'].flatMap((waytype) => {
        const fleet = onSale('vehicle', year).filter((stats) => stats.waytype === waytype);
        const kinds = fleet.map(({ freight }) => kindOf(freight));
        return GOODS.filter(({ name }) => !kinds.includes(kindOf(name))).map(
          ({ name }) => `${year}: ${name} by ${waytype}`,
        );
      }),
    );
    expect(gaps).toEqual([]);
  });

  it('always has an engine that needs no wires, on both gauges', () => {
    const hasEngine = (year: number, waytype: string) =>
      onSale('vehicle', year).some(
        (stats) =>
          stats.waytype === waytype && stats.power && !stats.freight && stats.engine_type !== 'electric',
      );
    expect(
      YEARS.filter((year) => !hasEngine(year, 'track') || !hasEngine(year, 'narrowgauge_track')),
    ).toEqual([]);
  });

  it('sells no vehicle without a way, a stop, a depot and any wires that it needs', () => {
    const gaps = YEARS.flatMap((year) => {
      const [ways, buildings, wires] = ['way', 'building', 'way-object'].map((obj) => onSale(obj, year));
      return onSale('vehicle', year).flatMap(({ waytype, engine_type }) => {
        const has = {
          way: ways.some((way) => (way.system_type === 7 ? 'tram_track' : way.waytype) === waytype),
          stop: buildings.some((each) => each.waytype === waytype && each.type === 'stop'),
          depot: buildings.some((each) => each.waytype === waytype && each.type === 'depot'),
          wires: engine_type !== 'electric' || wires.some((each) => each.waytype === waytype),
        };
        return Object.entries(has).flatMap(([need, met]) => (met ? [] : [`${year}: ${waytype} ${need}`]));
      });
    });
    expect(gaps).toEqual([]);
  });

  it('has a German name for everything that a company builds or buys', () => {
    expect(
      TRANSPORT.filter(({ obj, german }) => obj !== 'citycar' && !german).map(({ name }) => name),
    ).toEqual([]);
  });
});

describe('the cost model', () => {
  it('makes a later design of the same bus cheaper to run and dearer to crew', () => {
    const bus = (year: number) =>
      costsOf('road', { years: [year], kmh: 60, load: ['passengers', 40], drive: ['diesel', 100] });
    expect(bus(2000).runningcost).toBeLessThan(bus(1930).runningcost);
    expect(bus(2000).fixed_cost).toBeGreaterThan(bus(1930).fixed_cost);
  });

  it('carries a tonne of coal cheapest by water, then by rail, then by road', () => {
    const perTonne = (...names: string[]) => {
      const convoy = names.map((name) => VEHICLES.find((entry) => entry.name === name)!.stats);
      const total = (key: string) => convoy.reduce((sum, stats) => sum + Number(stats[key] ?? 0), 0);
      return total('runningcost') / total('payload');
    };
    const rail = perTonne('diesel_engine', ...Array(8).fill('hopper_wagon'));
    expect(perTonne('motor_bulk_carrier')).toBeLessThan(rail);
    expect(rail).toBeLessThan(perTonne('modern_bulk_lorry'));
  });
});
