// Makes the empty world for a save: its settings, its clock and its companies, if the pakset suits it.

import type { Catalog, ObjectKind } from '../../../pak/types/index.ts';
import { TICKS_PER_STEP, ticksPerMonth } from '../../../sim/world/calendar.ts';
import { Content } from '../../../sim/world/content.ts';
import type { Company } from '../../../sim/world/entities.ts';
import { blankLedger } from '../../../sim/world/history.ts';
import { readSettings } from '../../../sim/world/settings.ts';
import { createEmptyWorld } from '../../../sim/world/world.ts';
import { SaveFault } from '../../container.ts';
import { HUMAN, type SavedCompany } from '../layouts/companies.ts';
import type { SavedGame } from '../read/game.ts';
import { Frame } from './frame.ts';
import { lookUp, withoutBlankPast, type Job } from './job.ts';
import { Report } from './report.ts';

const ARCTIC = 7;
const SHADES_PER_COLOUR = 8;
const LAST_COLOUR = 27;
/** What Simutrans stores for a company that was never named. */
const UNNAMED = /^(player -?\d+)?$/;

export function startJob(game: SavedGame, catalog: Catalog): Job {
  requireSuitablePakset(game, new Content(catalog));
  const frame = new Frame(game, readSettings(catalog.settings).height_conversion_factor);
  const { settings: saved, clock, version } = game;
  const world = createEmptyWorld(catalog, {
    width: frame.width,
    height: frame.height,
    seed: saved.seed,
    year: saved.starting_year,
    settings: {
      ...Object.fromEntries(Object.entries(saved).filter(([, value]) => typeof value === 'number')),
      winter_snowline: saved.winterSnowline,
      summer_snowline: frame.z(saved.climateBorders[ARCTIC] + (version < 120_006 ? saved.seaLevel : 0)),
    },
  });
  // A whole month is put before it, so that what began a while ago still has a tick.
  const intoMonth = clock.ticks % ticksPerMonth(world);
  world.tick = ticksPerMonth(world) + intoMonth - (intoMonth % TICKS_PER_STEP);
  world.month = clock.year * 12 + (clock.month % 12);

  const job = { game, world, frame, report: new Report() };
  const slots = Math.max(world.companies.length, game.companies.findLastIndex(Boolean) + 1);
  world.companies = game.companies
    .slice(0, slots)
    .map((company, slot) => (company ? companyFrom(job, company, slot) : (world.companies[slot] ?? null)));
  noteUnsupported(job);
  return job;
}

/** Folders can be called anything, so it is the objects that tell whether this is the save's pakset. */
function requireSuitablePakset(game: SavedGame, content: Content): void {
  const used = new Map<string, ObjectKind>();
  for (const { type } of game.factories) used.set(type, 'factory');
  for (const { vehicles } of game.convoys) for (const { type } of vehicles) used.set(type, 'vehicle');
  for (const { ways, things } of game.map.grounds) {
    for (const { type } of ways) used.set(type, 'way');
    for (const thing of things) if (thing.kind === 'building') used.set(thing.type, 'building');
  }
  const missing = [...used].filter(([name, kind]) => !lookUp(content, kind, name)).length;
  if (2 * missing <= used.size) return;
  throw new SaveFault(
    `it needs the pakset ${game.header.pakset}: ${content.catalog.name} lacks ${missing} of the ${used.size} objects that it uses`,
  );
}

function companyFrom({ world, game, report }: Job, saved: SavedCompany, slot: number): Company {
  const { accounts, colours, name = '' } = saved;
  const colour = (index: number): number =>
    Math.min(LAST_COLOUR, Math.floor(colours[index] / SHADES_PER_COLOUR));
  // Simutrans charges upkeep as a month begins, and Waybill as the one before it ends.
  const months = accounts.months.map((month, age) => ({
    ...month,
    upkeep: accounts.months[age - 1]?.upkeep ?? 0,
  }));
  if (game.settings.companyKinds[slot] !== HUMAN && saved.isActive)
    report.note('A computer player’s company keeps running its lines, but builds nothing new');
  if (saved.oldCash !== undefined && months.some((month) => month.passengerFares !== 0))
    report.note('The save does not say what past fares were for: they count as passengers’');
  return {
    id: slot,
    name: UNNAMED.test(name) ? (world.companies[slot]?.name ?? `Company ${slot + 1}`) : name,
    colours: [colour(0), colour(1)],
    cash: 'cash' in accounts ? accounts.cash : (saved.oldCash ?? 0),
    months: months.length > 0 ? withoutBlankPast(months) : [blankLedger()],
  };
}

function noteUnsupported({ game, world, report }: Job): void {
  const { settings, clock, ending, towns } = game;
  const switches = {
    'beginner mode': settings.beginnerMode,
    'free play': settings.freePlay,
    'play without a timeline': settings.timeline === 0,
    avoid_overcrowding: settings.avoidsOvercrowding,
    no_routing_over_overcrowded: settings.routesRoundOvercrowding,
    stop_halt_as_scheduled: settings.haltsAsScheduled,
  };
  for (const [setting, isOn] of Object.entries(switches))
    if (isOn) report.note(`Waybill has no setting for ${setting}: it was switched off`);
  for (const [key, value] of Object.entries(world.settings)) {
    const saved = (settings as Record<string, unknown>)[key];
    if (typeof saved === 'number' && saved !== value)
      report.note(`The setting ${key} was ${saved}, beyond Waybill’s limits: it is now ${value}`);
  }
  if (clock.pakRules)
    report.note('The network game’s own town rules and speed bonuses gave way to the pakset’s');
  if (ending.scenario !== 0) report.note('The scenario’s goals and rules were left out');
  report.note(
    'A town that was kept from growing may grow again',
    towns.filter((town) => town.mayGrow === false).length,
  );
  report.note('Old messages were left out', ending.messages?.length ?? 0);
}
