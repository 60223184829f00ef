// Reads the new game that an address asks for: ?new&size=256&seed=1&year=1930&towns=8&pak=NAME

import { checkWorldOptions, defaultWorldOptions, type WorldOptions } from '../../worker/protocol.ts';

export interface NewGameRequest {
  options: WorldOptions;
  pakset: string | undefined;
}

const NUMBERS = [
  'year',
  'towns',
  'townSize',
  'industries',
  'hilliness',
  'water',
  'forest',
  'rivers',
] as const;

function wholeNumber(name: string, text: string): number {
  if (!/^\d+$/.test(text.trim())) throw new Error(`"${name}" must be a whole number, not "${text}".`);
  return Number(text);
}

export const WORKSHOP_ADDRESS = '?workshop';

export function asksForWorkshop(search: string): boolean {
  return new URLSearchParams(search).has('workshop');
}

/** Null if it asks for none. Throws for a bad value. */
export function readNewGameRequest(
  search: string,
  defaults: { side: number; seed: number },
): NewGameRequest | null {
  const parameters = new URLSearchParams(search);
  if (!parameters.has('new')) return null;
  const size = parameters.get('size') ?? String(defaults.side);
  const [, width, height = width] = /^(\d+)(?:[x×](\d+))?$/i.exec(size.trim()) ?? [];
  if (width === undefined) throw new Error(`"size" must be like 256 or 512x256, not "${size}".`);

  const seed = wholeNumber('seed', parameters.get('seed') ?? String(defaults.seed));
  const options = defaultWorldOptions(Number(width), Number(height), seed);
  for (const name of NUMBERS) {
    const text = parameters.get(name);
    if (text !== null) options[name] = wholeNumber(name, text);
  }
  options.climate = (parameters.get('climate') ?? options.climate) as WorldOptions['climate'];
  const problem = checkWorldOptions(options);
  if (problem) throw new Error(problem);
  return { options, pakset: parameters.get('pak') ?? undefined };
}
