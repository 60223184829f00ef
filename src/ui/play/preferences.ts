// The view options and the choice to hide the first steps, kept in the browser between games.

import * as v from 'valibot';
import type { ViewOptions } from '../../render/map-view-types.ts';
import type { Play, Stopper } from './context.ts';

const STORAGE_KEY = 'waybill.play.v1';

const PreferencesSchema = v.object({
  dayAndNight: v.fallback(v.boolean(), true),
  names: v.fallback(v.boolean(), true),
  grid: v.fallback(v.boolean(), false),
  seeThrough: v.fallback(v.boolean(), false),
  firstSteps: v.fallback(v.boolean(), true),
});
export type Preferences = Omit<ViewOptions, 'underground' | 'blocks'> & { firstSteps: boolean };

export function loadPreferences(): Preferences {
  try {
    return v.parse(PreferencesSchema, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
  } catch {
    return v.parse(PreferencesSchema, {});
  }
}

export function togglePreference({ state }: Play, option: keyof Preferences): void {
  const before = state.getState().preferences;
  const preferences = { ...before, [option]: !before[option] };
  state.setState({ preferences });

  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(preferences));
  } catch {
    // Where storage is barred or full, the choice lasts for this game.
  }
}

/** Keeps the view's options in step.  */
export function applyPreferences({ session, state }: Play): Stopper {
  const apply = (): void => {
    const { dayAndNight, names, grid, seeThrough } = state.getState().preferences;

    session.view.setOptions({ dayAndNight, names, grid, seeThrough });
  };

  apply();
  return state.subscribe((now, before) => now.preferences !== before.preferences && apply());
}
