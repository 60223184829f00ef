// The bundled pakset loads cleanly, and its towns and chains are whole in every year and region.

import { describe, expect, it } from 'vitest';
import { isAvailable } from '../../src/sim/world/content.ts';
import { bundled } from '../support/paksets.ts';

const { catalog, warnings } = await bundled();
const { factory: factories, field: fields, building: buildings } = catalog.objects;
const YEARS = Array.from({ length: 41 }, (_, index) => 1850 + 5 * index);

describe("the bundled pakset's content", () => {
  it("loads under Extended's rules without a warning", () => {
    expect({ rules: catalog.rules, warnings }).toEqual({ rules: 'extended', warnings: [] });
  });

  it('has a maker for everything that a current factory needs', () => {
    const gaps = YEARS.flatMap((year) => {
      const current = factories.filter(({ building }) => isAvailable(building, 12 * year));
      const made = current.flatMap(({ outputs }) => outputs.map(({ good }) => good));
      const needed = current.flatMap(({ inputs }) => inputs.map(({ good }) => good));
      return needed.filter((good) => !made.includes(good)).map((good) => `${year}: ${good}`);
    });
    expect(gaps).toEqual([]);
  });

  it('has every field that a farm names', () => {
    const named = factories.flatMap((type) => type.fields?.classes.map(({ field }) => field) ?? []);
    expect(new Set(named)).toEqual(new Set(fields.map(({ name }) => name)));
  });

  it('offers each region at least five homes, shops and works in every year', () => {
    const gaps = [];
    for (const year of YEARS) {
      for (const region of [0, 1, 2]) {
        const offered = buildings.filter(
          (type) => isAvailable(type, 12 * year) && (type.regions === 0 || type.regions & (1 << region)),
        );
        const scarce = ['home', 'shop', 'works'].filter(
          (role) => offered.filter((type) => type.role === role).length < 5,
        );
        gaps.push(...scarce.map((role) => `${year}: ${role} in region ${region}`));
      }
    }
    expect(gaps).toEqual([]);
  });
});
