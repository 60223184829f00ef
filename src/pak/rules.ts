// Tells whether a pakset is made for Standard's or Extended's rules.

import type { Section } from './config/tab.ts';
import type { Catalog, PakObject, TabEntries } from './types/index.ts';

const EXTENDED_SETTINGS = ['meters_per_tile', 'base_meters_per_tile', 'distance_per_tile', 'region_name[0]'];
const EXTENDED_GOOD_KEY = /^(value\[0\]|number_of_classes)$/;
const EXTENDED_KEY =
  /^(payload\[|comfort|overcrowded_capacity|tractive_effort|axles|m(in|ax)_loading_time|way_constraint_|upgrade\[|liverytype|regions|class_proportion|employment_capacity|population_and_visitor|electricity_p(ercent|roportion)|max_distance_to_)/;

/** `rules=standard` or `rules=extended` in simuconf.tab settles it; so does a setting that only Extended has. */
export function rulesFromSettings(settings: TabEntries): Catalog['rules'] | undefined {
  const stated = settings.rules?.toLowerCase();
  if (stated === 'standard' || stated === 'extended') return stated;
  return EXTENDED_SETTINGS.some((key) => key in settings) ? 'extended' : undefined;
}

/** Standard paksets carry stray Extended keys, so it takes staged fares, classes, or a third of the objects. */
export function sourcesSayExtended(sections: Section[]): boolean {
  const uses = (section: Section, pattern: RegExp): boolean =>
    [...section.entries.keys()].some((key) => pattern.test(key));
  if (sections.some((section) => uses(section, EXTENDED_GOOD_KEY))) return true;
  const telling = sections.filter(({ entries }) =>
    /^\s*(vehicle|factory|building)/i.test(entries.get('obj')?.value ?? ''),
  );
  return telling.filter((section) => uses(section, EXTENDED_KEY)).length * 3 > telling.length;
}

/** Extended also reads Standard's objects, so the majority of those that can tell decides. */
export function objectsSayExtended(objects: PakObject[]): boolean {
  const telling = objects.filter(({ type }) =>
    ['vehicle', 'building', 'factory', 'bridge', 'roadsign'].includes(type),
  );
  const hasFareStages = objects.some((object) => object.type === 'good' && object.stages.length > 0);
  return hasFareStages || telling.filter((object) => 'extended' in object).length * 2 > telling.length;
}
