// The fields that say how long convoys stay at a stop: for a load, or until a fixed departure.

import { html, nothing, type TemplateResult } from 'lit-html';
import type { Orders } from '../../../worker/protocol.ts';
import { formatCount } from '../../kit/format.ts';
import { select } from './parts.ts';

export const NO_ORDERS: Orders = {
  minLoadPercent: 0,
  maxWaitTicks: 0,
  departuresPerMonth: 0,
  offsetTicks: 0,
};

const DAYS_PER_MONTH = 30;
const LOADS = [0, 25, 50, 75, 100];
const WAIT_DAYS = [0, 1, 4, 7, 15, 30];
const DEPARTURES = [0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 60];
const OFFSETS = 12;

export function ordersOf({ minLoadPercent, maxWaitTicks, departuresPerMonth, offsetTicks }: Orders): Orders {
  return { minLoadPercent, maxWaitTicks, departuresPerMonth, offsetTicks };
}

/** Game time in the calendar's days or hours. */
export function formatSpan(ticks: number, ticksPerMonth: number): string {
  const hours = Math.max(1, Math.round((24 * DAYS_PER_MONTH * ticks) / ticksPerMonth));
  return hours < 72 && hours % 24 !== 0
    ? formatCount(hours, 'hour')
    : formatCount(Math.round(hours / 24), 'day');
}

export function orderFields(
  orders: Orders,
  stop: string,
  ticksPerMonth: number,
  change: (orders: Partial<Orders>) => void,
): TemplateResult {
  const span = (ticks: number): string => formatSpan(ticks, ticksPerMonth);
  // A value that is none of the usual ones stays on offer.
  const field = (
    label: string,
    key: keyof Orders,
    values: number[],
    word: (value: number) => string,
  ): TemplateResult => {
    const choices = [...new Set([...values.map(Math.round), orders[key]])].map((value): [number, string] => [
      value,
      word(value),
    ]);
    return select(`${label} at ${stop}`, choices, orders[key], (value) => change({ [key]: value }));
  };
  const waits = WAIT_DAYS.map((days) => (days * ticksPerMonth) / DAYS_PER_MONTH);
  const offsets = Array.from(
    { length: OFFSETS },
    (_, part) => (part * ticksPerMonth) / orders.departuresPerMonth / OFFSETS,
  );
  return html`<div class="waiting">
    ${field('Load', 'minLoadPercent', LOADS, loadWords)}
    ${orders.minLoadPercent > 0 ? field('Longest wait', 'maxWaitTicks', waits, (ticks) => (ticks ? `${span(ticks)} at most` : 'however long')) : nothing}
    ${field('Timetable', 'departuresPerMonth', DEPARTURES, (count) => (count ? `${count} a month` : 'No timetable'))}
    ${orders.departuresPerMonth > 0 ? field('First departure', 'offsetTicks', offsets, (ticks) => (ticks ? `${span(ticks)} later` : 'from the 1st')) : nothing}
  </div>`;
}

function loadWords(percent: number): string {
  if (percent === 0) return 'Any load';
  return percent === 100 ? 'Wait until full' : `Wait for ${percent}%`;
}
