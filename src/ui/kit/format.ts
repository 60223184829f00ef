// Money, numbers and dates as the player reads them.

import type { Cents, MonthIndex } from '../../pak/types/index.ts';

const LOCALE = 'en-GB';
const CURRENCY = '¢';
const MINUS = '−';

const numberFormats = new Map<number, Intl.NumberFormat>();
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const monthNames = {
  long: new Intl.DateTimeFormat(LOCALE, { month: 'long', timeZone: 'UTC' }),
  short: new Intl.DateTimeFormat('en', { month: 'short', timeZone: 'UTC' }),
};

export function formatNumber(value: number, decimals = 0): string {
  let format = numberFormats.get(decimals);
  if (!format) {
    format = new Intl.NumberFormat(LOCALE, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    });
    numberFormats.set(decimals, format);
  }
  return format.format(value).replace('-', MINUS);
}

export interface MoneyStyle {
  /** Puts + before a gain. */
  signed?: boolean;
  /** "¢1.25M" */
  compact?: boolean;
  /** By default, hundredths show only in broken amounts below 100 credits. */
  decimals?: 0 | 2;
}

/** "¢12,500", "−¢0.35" */
export function formatMoney(amount: Cents, style: MoneyStyle = {}): string {
  const credits = Math.abs(amount) / 100;
  const decimals = style.decimals ?? (credits < 100 && !Number.isInteger(credits) ? 2 : 0);
  const digits = style.compact && credits >= 1000 ? compact.format(credits) : formatNumber(credits, decimals);
  if (!/[1-9]/.test(digits)) return CURRENCY + digits;
  if (amount < 0) return MINUS + CURRENCY + digits;
  return (style.signed ? '+' : '') + CURRENCY + digits;
}

/** "1 town", "12 towns" */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export function formatPercent(fraction: number): string {
  return `${formatNumber(fraction * 100)}%`;
}

export function yearOf(month: MonthIndex): number {
  return Math.floor(month / 12);
}

export function monthName(month: MonthIndex, length: 'long' | 'short' = 'long'): string {
  return monthNames[length].format(Date.UTC(2000, month % 12));
}

/** "March 1930" or "Mar 1930" */
export function formatDate(month: MonthIndex, length: 'long' | 'short' = 'long'): string {
  return `${monthName(month, length)} ${yearOf(month)}`;
}

export function formatBytes(bytes: number): string {
  return bytes < 1e6 ? `${formatNumber(Math.ceil(bytes / 1e3))} kB` : `${formatNumber(bytes / 1e6, 1)} MB`;
}

/** A moment of real time: "just now", "5 minutes ago", "3 Mar 2026". */
export function formatAgo(timeMs: number, nowMs = Date.now()): string {
  const minutes = Math.floor((nowMs - timeMs) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${formatCount(minutes, 'minute')} ago`;
  if (minutes < 24 * 60) return `${formatCount(Math.floor(minutes / 60), 'hour')} ago`;
  return new Date(timeMs).toLocaleDateString(LOCALE, { dateStyle: 'medium' });
}
