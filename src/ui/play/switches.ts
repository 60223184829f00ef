// The switches that change how a tool builds, and the controls that a palette shows for them.

import { html, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { RotateCw } from 'lucide';
import { icon } from '../kit/icon.ts';
import type { Play } from './context.ts';

export const USUAL_SWITCHES = {
  doubleTrack: false,
  signals: false,
  /** Tiles from one signal of a row to the next. */
  spacing: 6,
  diagonal: false,
  replace: false,
  portalOnly: false,
  /** How often the thing in hand has been turned; null while the game chooses its facing. */
  quarters: null as number | null,
  shapeLand: false,
  anyClimate: false,
  withSuppliers: false,
  population: 300,
};

export type Switches = typeof USUAL_SWITCHES;
type NamesOf<Value> = {
  [Name in keyof Switches]: Switches[Name] extends Value ? Name : never;
}[keyof Switches];

export type Control = () => TemplateResult;

const SPACINGS = [2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32];

export function switchesOf({ state }: Play): Switches {
  return state.getState().switches;
}

export function setSwitches(play: Play, change: Partial<Switches>): void {
  play.state.setState({ switches: { ...switchesOf(play), ...change } });
}

export function turnItem(play: Play): void {
  setSwitches(play, { quarters: ((switchesOf(play).quarters ?? 0) + 1) % 4 });
}

export function toggle(play: Play, name: NamesOf<boolean>, label: string, explanation: string): Control {
  const change = (): void => setSwitches(play, { [name]: !switchesOf(play)[name] });
  return () =>
    html`<label title=${explanation}>
      <input type="checkbox" role="switch" .checked=${live(switchesOf(play)[name])} @change=${change} />
      ${label}
    </label>`;
}

export function choice(
  play: Play,
  name: NamesOf<number>,
  label: string,
  values: number[],
  wordsFor: (value: number) => string,
): Control {
  const change = (event: Event): void => {
    const field = event.target as HTMLSelectElement;
    setSwitches(play, { [name]: values[field.selectedIndex] });
    // The game's keys do not act while a field has the focus.
    field.blur();
  };
  const option = (value: number): TemplateResult =>
    html`<option .selected=${live(value === switchesOf(play)[name])}>${wordsFor(value)}</option>`;
  return () =>
    html`<select aria-label=${label} title=${label} @change=${change}>
      ${values.map(option)}
    </select>`;
}

export function spacingControl(play: Play): Control {
  return choice(play, 'spacing', 'Spacing', SPACINGS, (tiles) => `${tiles} tiles between signals`);
}

export function climateControl(play: Play): Control {
  return toggle(play, 'anyClimate', 'Any climate', 'Also where the climate does not suit it');
}

export function turnControl(play: Play): Control {
  return () =>
    html`<button class="button small quiet" @click=${() => turnItem(play)}>
      ${icon(RotateCw)}Turn<kbd aria-hidden="true">R</kbd>
    </button>`;
}
