// The importer's first stage: turns a Simutrans save into plain records, without looking at any pakset.

import { MAX_MAP_SIZE, MIN_MAP_SIZE } from '../../../sim/world/map.ts';
import { SaveFault } from '../../container.ts';
import { COMPANY_KINDS, ending, type SavedCompany } from '../layouts/companies.ts';
import { factory, stop, town, type SavedFactory } from '../layouts/economy.ts';
import { constant, i32, list, u16, type Field, type ValueOf } from '../layouts/fields.ts';
import { clock, settings, type SavedSettings } from '../layouts/settings.ts';
import { convoy, type SavedConvoy } from '../layouts/traffic.ts';
import { openSve, type Header } from './header.ts';
import { readMap, type SavedMap } from './map.ts';

const LAST_YEAR = 99_999;
/** The languages that Simutrans wrote in Latin-2 before it took to UTF-8. */
const LATIN_2_LANGUAGES = ['cz', 'cs', 'hr', 'hu', 'pl', 'ro', 'sk'];

export interface SavedGame {
  header: Header;
  /** 0.123.1 is 123_001. */
  version: number;
  settings: SavedSettings;
  clock: ValueOf<typeof clock>;
  towns: ValueOf<typeof town>[];
  map: SavedMap;
  factories: SavedFactory[];
  stops: ValueOf<typeof stop>[];
  convoys: SavedConvoy[];
  /** By slot. */
  companies: (SavedCompany | null)[];
  ending: ValueOf<typeof ending>;
}

export function readGame(file: Uint8Array): SavedGame {
  const { header, input } = openSve(file);
  const { source, version } = input;
  const section = <Value>(name: string, layout: Field<Value>): Value => {
    source.section = name;
    return layout(input);
  };

  const saved = section('settings', settings);
  const { width, height } = saved;
  if (Math.min(width, height) < MIN_MAP_SIZE || Math.max(width, height) > MAX_MAP_SIZE) {
    throw new SaveFault(
      `its settings give a map of ${width}×${height}; each side must be ${MIN_MAP_SIZE} to ${MAX_MAP_SIZE} tiles`,
    );
  }
  if (LATIN_2_LANGUAGES.includes(saved.language)) input.codePage = 'iso-8859-2';
  const time = section('clock', clock);
  if (time.year < 0 || time.year > LAST_YEAR) throw source.fault(`it is the year ${time.year}`);

  const readCompany = (kind: number): SavedCompany | null => {
    const layout = COMPANY_KINDS[kind];
    if (!layout && kind !== 0) throw source.fault(`there is no company of kind ${kind}`);
    return layout?.(input) ?? null;
  };
  const game: SavedGame = {
    header,
    version,
    settings: saved,
    clock: time,
    towns: section('towns', list(constant(saved.townCount), town)),
    map: section('map', () => readMap(input, width, height, time.treeNames ?? [])),
    factories: section('factories', list(i32, factory(saved.just_in_time))),
    stops: section('stops', list(i32, stop)),
    convoys: section('convoys', list(u16, convoy)),
    companies: section('companies', () => saved.companyKinds.map(readCompany)),
    ending: section('ending', ending),
  };
  source.finish();
  return game;
}
