// The player's preferences. They live in localStorage, which answers before the first paint.

import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';

const KEY = 'waybill.settings';
const VERSION = 1;

/** A missing or damaged value falls back alone, and keys of later releases are kept. */
const SCHEMA = v.looseObject({
  version: v.fallback(v.number(), VERSION),
  theme: v.fallback(v.picklist(['system', 'light', 'dark']), 'system'),
  autosave: v.fallback(v.boolean(), true),
  /** The installed pakset that new games use, and the site's own at the time it was chosen. */
  pakset: v.fallback(v.nullable(v.object({ name: v.string(), insteadOf: v.string() })), null),
});

export type Settings = v.InferOutput<typeof SCHEMA>;

export function parseSettings(text: string | null): Settings {
  try {
    return v.parse(SCHEMA, JSON.parse(text ?? '{}'));
  } catch {
    return v.parse(SCHEMA, {});
  }
}

function storedText(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

export const settings = createStore<Settings>(() => parseSettings(storedText()));

export function changeSettings(change: Partial<Settings>): void {
  settings.setState(change);
  try {
    // Another tab may have changed other settings since this one read them.
    localStorage.setItem(KEY, JSON.stringify({ ...parseSettings(storedText()), ...change }));
  } catch {
    // Where storage is blocked, the change lasts as long as the page.
  }
}
