/** Turns a vehicle's few defining figures and its model into an object of the pakset. */
import { vehicle } from '../forms/vehicle.ts';
import type { Entry, Stats } from '../output/entry.ts';
import { modelOf, type Model } from '../render/model.ts';
import { costsOf, type Cargo, type Mode, type Performance } from './costs.ts';
import { extendedStats } from './extended.ts';

export interface Design extends Performance {
  /** Empty. */
  tonnes: number;
  /** In sixteenths of a tile; 8 unless given. */
  length?: number;
  /** Looks and drives the same from both ends. */
  twoWay?: boolean;
  /** Can be driven from the end of a train. */
  rearCab?: boolean;
  /** The only vehicles that may go before or behind it; 'none' is the end of the convoy. */
  before?: string[];
  behind?: string[];
}

export type Names = [name: string, english: string, german: string];
export type Modeller = (m: Model, load?: string) => void;
export type Builder = (names: Names, design: Design, model: Modeller) => Entry;

/** A good of each category, the kilograms that a unit weighs, and the goods that show in an open body. */
export const CARGOES: Record<Cargo, { good: string; kg: number; shown?: string[] }> = {
  passengers: { good: 'Passagiere', kg: 80 },
  mail: { good: 'Post', kg: 40 },
  piece: { good: 'food', kg: 1000 },
  bulk: { good: 'coal', kg: 1000, shown: ['coal', 'grain', 'iron_ore', 'stone', 'cement'] },
  long: { good: 'logs', kg: 1000, shown: ['logs', 'planks', 'steel'] },
  liquid: { good: 'oil', kg: 1000 },
  cooled: { good: 'fish', kg: 1000 },
};

const SOUNDS: Partial<Record<Mode, string>> = {
  tram_track: 'bell.wav',
  water: 'siren.wav',
  air: 'engines.wav',
};
const SOLITARY: Mode[] = ['road', 'tram_track', 'water', 'air'];

export function ladenTonnes({ tonnes, load }: Design): number {
  return tonnes + (load ? (load[1] * CARGOES[load[0]].kg) / 1000 : 0);
}

/** In per cent: enough for a vehicle to reach its top speed when full. Engines get a fixed allowance for a train. */
function gearOf(mode: Mode, design: Design, power: number): number {
  if (!design.load) return 130;
  const friction = mode === 'road' ? 4 : 1;
  const trailers = SOLITARY.includes(mode) || design.behind ? 1 : 1.6;
  const needed = trailers * ladenTonnes(design) * (1 + 0.0004 * friction * design.kmh ** 2);
  return Math.max(100, 10 * Math.ceil((12 * needed) / power));
}

function driveStats(mode: Mode, design: Design): Stats {
  if (!design.drive) return {};
  const [engine, power] = design.drive;
  const stats: Stats = { engine_type: engine, power, gear: gearOf(mode, design, power) };
  if (engine === 'steam') return { ...stats, smoke: 'steam', sound: SOUNDS[mode] ?? 'whistle.wav' };
  if (engine === 'sail') return stats;
  if (engine === 'bio') return { ...stats, sound: 'hooves.wav' };
  const smokes = engine === 'diesel' && mode !== 'road' && mode !== 'air';
  return { ...stats, ...(smokes && { smoke: 'exhaust' }), sound: SOUNDS[mode] ?? 'horn.wav' };
}

function couplings(side: string, names: string[] = []): Stats {
  return Object.fromEntries(names.map((name, i) => [`constraint[${side}][${i}]`, name]));
}

export function fleetOf(mode: Mode): Builder {
  const alone = SOLITARY.includes(mode) ? ['none'] : undefined;
  return ([name, title, german], design, model) => {
    const { years, load, length = 8 } = design;
    const stats = {
      waytype: mode,
      intro_year: years[0],
      ...(years[1] && { retire_year: years[1] }),
      ...(load && { freight: CARGOES[load[0]].good, payload: load[1] }),
      speed: design.kmh,
      weight: design.tonnes,
      ...driveStats(mode, design),
      ...costsOf(mode, design),
      ...couplings('prev', design.before ?? alone),
      ...couplings('next', design.behind ?? alone),
      ...extendedStats(mode, design, ladenTonnes(design)),
    };
    const loads = load && CARGOES[load[0]].shown;
    return vehicle({ name, title, german, stats, length, loads, model, symmetric: design.twoWay });
  };
}

/** A multiple unit: a driving car for each end, between which any number of middle cars may run. */
export function trainset(
  build: Builder,
  [name, title, german]: Names,
  design: Design,
  model: (m: Model, hasNose: boolean) => void,
): Entry[] {
  const [head, middle, tail] = ['head', 'middle', 'tail'].map((part) => `${name}_${part}`);
  const [before, behind] = [
    [head, middle],
    [middle, tail],
  ];
  const load = design.load && ([design.load[0], Math.round(design.load[1] * 1.4)] as Design['load']);
  const drive = design.drive && ([design.drive[0], Math.round(design.drive[1] / 2)] as Design['drive']);
  return [
    build(
      [head, `${title}, front`, `${german}, vorn`],
      { ...design, rearCab: true, before: ['none', tail], behind },
      (m) => model(m, true),
    ),
    build(
      [middle, `${title}, middle`, `${german}, Mitte`],
      { ...design, load, drive, twoWay: true, before, behind },
      (m) => model(m, false),
    ),
    build(
      [tail, `${title}, rear`, `${german}, hinten`],
      { ...design, rearCab: true, before, behind: ['none', head] },
      (m) => m.at(0, 0, 0, 180, (part) => model(part, true)),
    ),
  ];
}

/** Adds a part at another size, such as a standard-gauge body on narrow gauge. */
export function resized(m: Model, factor: number, build: (part: Model) => void): void {
  for (const triangle of modelOf(build).scaled(factor).triangles) m.triangles.push(triangle);
}
