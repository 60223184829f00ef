// Travellers' times, classes and troubles in a player's words.

import { PASSENGERS } from '../../pak/types/index.ts';
import type { Obstacle } from '../../worker/protocol.ts';
import type { Session } from '../session-types.ts';

export const OBSTACLE_WORDS: Record<Obstacle, string> = {
  noStop: 'no stop nearby',
  noStopThere: 'no stop near their goal',
  noRoute: 'no line leads there',
  tooDear: 'no seats that they can afford',
  crowded: 'the stop was full',
  tooSlow: 'it takes too long',
};

/** "under 1 min", "14 min", "2 h 5 min" */
export function formatDuration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (minutes < 1) return 'under 1 min';
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 === 0 ? '' : ` ${minutes % 60} min`}`;
}

/** The passengers' classes from the lowest up, for a drop-down. Extended's paksets name them `p_class[0]` and on. */
export function classChoices(session: Session): [number, string][] {
  const passengers = session.pakset.catalog.objects.good.find(({ name }) => name === PASSENGERS);
  return (passengers?.classRevenuePercent ?? []).map((percent, index) => {
    const key = `p_class[${index}]`;
    const isNamed = Object.values(session.pakset.texts).some((texts) => Object.hasOwn(texts, key));
    return [index, `${isNamed ? session.translate(key) : `Class ${index + 1}`} (${percent}%)`];
  });
}
