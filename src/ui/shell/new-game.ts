// The dialog that shapes a new world, beside a live picture of it.

import { html, type TemplateResult } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';
import { Dices, Play } from 'lucide';
import type { Catalog } from '../../pak/types/index.ts';
import {
  defaultWorldOptions,
  WORLD_CLIMATES,
  WORLD_OPTION_LIMITS,
  type NumericWorldOption,
  type WorldClimate,
  type WorldOptions,
} from '../../worker/protocol.ts';
import { openDialog, type Dialog } from '../kit/dialog.ts';
import { formatNumber } from '../kit/format.ts';
import { icon } from '../kit/icon.ts';
import { installations } from './install.ts';
import { DEFAULT_SIDE, randomSeed, startNewGame } from './launch.ts';
import { choose, chosenIn, listLibrary, openShelved, type Shelved } from './library.ts';
import { Preview } from './preview.ts';
import { explainFailure } from './task.ts';

const SIDES = [64, 128, 192, 256, 384, 512, 768, 1024, 2048, 4096];
const USUAL_YEAR = 1930;
/** A slider for a count reaches this many times the usual count for the size. */
const COUNT_REACH = 4;
const LARGEST_TOWN_SIZE = 8000;

const CLIMATE_NAMES: Record<WorldClimate, string> = {
  temperate: 'Temperate',
  northern: 'Northern',
  southern: 'Southern',
  tropical: 'Tropical',
  varied: 'Varied',
};

/** What the sliders from 0 to 100 mean, from least to most. */
const GRADES = {
  hilliness: ['Flat', 'Gentle', 'Rolling', 'Hilly', 'Mountains'],
  water: ['None', 'Lakes', 'Coast', 'Bays', 'Islands'],
  forest: ['Bare', 'Copses', 'Woods', 'Forests', 'Wilderness'],
  rivers: ['None', 'Few', 'Some', 'Many', 'Everywhere'],
};

type Count = 'towns' | 'industries';

function valueOf(event: Event): string {
  return (event.target as HTMLInputElement | HTMLSelectElement).value;
}

export async function openNewGameScreen(): Promise<void> {
  await new NewGameScreen().closed;
}

class NewGameScreen {
  readonly closed: Promise<void>;

  private readonly dialog: Dialog;
  private readonly preview = new Preview(() => this.dialog.update());
  private options = defaultWorldOptions(DEFAULT_SIDE, DEFAULT_SIDE, randomSeed());
  private library: Shelved[] = [];
  private catalog: Catalog | null = null;
  /** Counts follow the size in the proportion that the player gave them. */
  private readonly density: Record<Count, number> = { towns: 1, industries: 1 };

  constructor() {
    this.dialog = openDialog({ title: 'New game', widthRem: 56, content: () => this.view() });
    const stopListening = installations.subscribe(() => void this.openChosenPakset());
    this.closed = this.dialog.closed.then(() => {
      stopListening();
      this.preview.stop();
    });
    void this.openChosenPakset();
  }

  private async openChosenPakset(): Promise<void> {
    try {
      this.library = await listLibrary();
      this.catalog = (await openShelved(chosenIn(this.library))).catalog;
      this.change({});
    } catch (error) {
      explainFailure('The pakset could not be opened', error);
    }
  }

  private change(change: Partial<WorldOptions>): void {
    this.options = { ...this.options, ...change };
    if (this.catalog) this.preview.request(this.catalog, this.options);
    this.dialog.update();
  }

  private resize(width: number, height: number): void {
    const usual = defaultWorldOptions(width, height, 0);
    const scaled = (count: Count): number =>
      Math.min(WORLD_OPTION_LIMITS[count].max, Math.round(usual[count] * this.density[count]));
    this.change({ width, height, towns: scaled('towns'), industries: scaled('industries') });
  }

  private start(event: Event): void {
    event.preventDefault();
    void startNewGame(this.options);
  }

  private view(): TemplateResult {
    const { width, height, seed, year, townSize, climate } = this.options;
    const usualYear = Number.parseInt(this.catalog?.settings.starting_year ?? '', 10) || USUAL_YEAR;
    return html`<form class="new-game" @submit=${(event: Event) => this.start(event)}>
      ${this.preview.view()}
      <div class="new-game-options">
        <div class="field">
          <span class="eyebrow">Size in tiles</span>
          <div class="joined">
            ${sideSelect('Width', width, (side) => this.resize(side, width === height ? side : height))} ×
            ${sideSelect('Height', height, (side) => this.resize(width, side))}
          </div>
        </div>
        <div class="joined">
          ${this.numberField('seed', 'Seed', seed)}
          <button
            type="button"
            class="button"
            title="Another map"
            aria-label="Another map"
            @click=${() => this.change({ seed: randomSeed() })}
          >
            ${icon(Dices)}
          </button>
        </div>
        <hr class="wide" />
        ${this.gradedSlider('hilliness', 'Hills')} ${this.gradedSlider('water', 'Water')}
        ${this.gradedSlider('forest', 'Trees')} ${this.gradedSlider('rivers', 'Rivers')}
        ${this.countSlider('towns', 'Towns')}
        ${slider({
          label: 'Town size',
          value: townSize,
          min: WORLD_OPTION_LIMITS.townSize.min,
          max: LARGEST_TOWN_SIZE,
          step: 100,
          set: (value) => this.change({ townSize: value }),
        })}
        ${this.countSlider('industries', 'Industry chains')}
        <label class="field">
          <span class="eyebrow">Climate</span>
          <select @change=${(event: Event) => this.change({ climate: valueOf(event) as WorldClimate })}>
            ${WORLD_CLIMATES.map((each) => html`<option value=${each} .selected=${each === climate}>${CLIMATE_NAMES[each]}</option>`)}
          </select>
        </label>
        <hr class="wide" />
        ${this.numberField('year', 'Starting year', year ?? usualYear)} ${this.paksetField()}
        <button class="button primary wide" autofocus>${icon(Play)} Start game</button>
      </div>
    </form>`;
  }

  private numberField(option: NumericWorldOption, label: string, value: number): TemplateResult {
    const { min, max } = WORLD_OPTION_LIMITS[option];
    const take = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      if (input.validity.valid) this.change({ [option]: input.valueAsNumber });
    };
    return html`<label class="field">
      <span class="eyebrow">${label}</span>
      <input type="number" required min=${min} max=${max} .valueAsNumber=${value} @input=${take} />
    </label>`;
  }

  private gradedSlider(option: keyof typeof GRADES, label: string): TemplateResult {
    const value = this.options[option];
    const grades = GRADES[option];
    // The first grade is for zero alone.
    const text = grades[Math.ceil((value / 100) * (grades.length - 1))];
    const set = (next: number): void => this.change({ [option]: next });
    return slider({ label, value, text, set, step: 5, ...WORLD_OPTION_LIMITS[option] });
  }

  private countSlider(count: Count, label: string): TemplateResult {
    const usual = defaultWorldOptions(this.options.width, this.options.height, 0)[count];
    const { min, max } = WORLD_OPTION_LIMITS[count];
    const set = (value: number): void => {
      this.density[count] = value / usual;
      this.change({ [count]: value });
    };
    return slider({ label, value: this.options[count], min, max: Math.min(max, usual * COUNT_REACH), set });
  }

  private paksetField(): TemplateResult {
    const { library } = this;
    const pick = (event: Event): void => {
      choose(library, library[Number(valueOf(event))]);
      void this.openChosenPakset();
    };
    const option = (entry: Shelved, index: number): TemplateResult => {
      const text = entry.addOns.length > 0 ? `${entry.name} with add-ons` : entry.name;
      return html`<option value=${index} .selected=${entry === chosenIn(library)}>${text}</option>`;
    };
    return html`<label class="field">
      <span class="eyebrow">Pakset</span>
      <select @change=${pick}>
        ${library.map(option)}
      </select>
    </label>`;
  }
}

function sideSelect(label: string, side: number, set: (side: number) => void): TemplateResult {
  return html`<select aria-label=${label} @change=${(event: Event) => set(Number(valueOf(event)))}>
    ${SIDES.map((each) => html`<option .selected=${each === side}>${each}</option>`)}
  </select>`;
}

interface Slider {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  /** Shown in place of the number. */
  text?: string;
  set(value: number): void;
}

function slider({
  label,
  value,
  min,
  max,
  step = 1,
  text = formatNumber(value),
  set,
}: Slider): TemplateResult {
  return html`<div class="field">
    <span class="slider-label"
      ><span class="eyebrow">${label}</span><strong class="number">${text}</strong></span
    >
    <input
      type="range"
      aria-label=${label}
      aria-valuetext=${text}
      min=${min}
      max=${max}
      step=${step}
      .valueAsNumber=${value}
      style=${styleMap({ '--filled': `${((value - min) / (max - min)) * 100}%` })}
      @input=${(event: Event) => set(Number(valueOf(event)))}
    />
  </div>`;
}
