// Everything that a game consists of.

import { Random } from '../../base/random.ts';
import type { Catalog, Cents, MonthIndex } from '../../pak/types/index.ts';
import { Caches } from '../caches.ts';
import { rulesFor, type Rules } from '../rules/rules.ts';
import type { History } from '../undo/steps.ts';
import { Content } from './content.ts';
import type { Building, Company, Convoy, Factory, Industry, Label, Line, Stop, Town } from './entities.ts';
import { blankPeopleRecords, type PeopleRecords } from './entities/people.ts';
import { blankLedger } from './history.ts';
import { PLAYER, PUBLIC_SERVICE, type CompanyId } from './ids.ts';
import { WorldMap } from './map.ts';
import { Pool } from './pool.ts';
import { readSettings, yearlySetting, type Settings } from './settings.ts';

export class World {
  readonly content: Content;
  readonly rules: Rules;
  readonly settings: Settings;
  readonly map: WorldMap;
  readonly random: Random;
  readonly seed: number;

  /** Since the game began, which was at the start of a month. */
  tick = 0;
  month: MonthIndex;

  /** By slot; null where no company has been founded. */
  companies: (Company | null)[] = [];
  readonly towns = new Pool<Town>();
  readonly buildings = new Pool<Building>();
  readonly factories = new Pool<Factory>();
  readonly stops = new Pool<Stop>();
  readonly lines = new Pool<Line>();
  readonly convoys = new Pool<Convoy>();
  readonly labels = new Pool<Label>();
  industry: Industry = { firstFactories: 0, firstPopulation: 0, news: [] };
  people: PeopleRecords = blankPeopleRecords();
  /** What each company can undo and redo, by slot; null until it has built something. */
  histories: (History | null)[] = [];

  /** Derived from all the above; never saved. */
  readonly caches: Caches = new Caches(this);
  /** Lets whoever runs the game show fares as they are paid. */
  onFare: ((convoy: Convoy, amount: Cents) => void) | null = null;

  constructor(catalog: Catalog, width: number, height: number, seed: number, settings: Settings) {
    this.content = new Content(catalog);
    this.rules = rulesFor(catalog);
    this.settings = settings;
    this.map = new WorldMap(width, height);
    this.random = new Random(seed);
    this.seed = seed;
    this.month = settings.starting_year * 12;
  }

  company(id: CompanyId): Company {
    const company = this.companies[id];
    if (!company) throw new Error(`There is no company ${id}.`);
    return company;
  }
}

export interface EmptyWorldOptions {
  width: number;
  height: number;
  seed: number;
  /** The pakset's starting year if left out. */
  year?: number;
  settings?: Partial<Settings>;
}

/** Games open in spring, when the land is green. */
const FIRST_MONTH = 3;

/** A world of flat land at height 0, with the player's company and the public service. */
export function createEmptyWorld(catalog: Catalog, options: EmptyWorldOptions): World {
  const year = options.year ?? readSettings(catalog.settings).starting_year;
  const dated = { starting_year: year, starting_money: yearlySetting(catalog, 'starting_money', year) };
  const settings = readSettings(options.settings ?? {}, dated, catalog.settings);
  const world = new World(catalog, options.width, options.height, options.seed, settings);
  world.month += FIRST_MONTH;
  const cash = settings.starting_money;
  world.companies = [
    { id: PLAYER, name: 'Waybill & Co.', colours: [0, 3], cash, months: [blankLedger()] },
    { id: PUBLIC_SERVICE, name: 'Public service', colours: [1, 4], cash: 0, months: [blankLedger()] },
  ];
  return world;
}
