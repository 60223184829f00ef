// One object alone, with the controls for how it is shown.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Play, X } from 'lucide';
import { COMPANY_COLOURS } from '../../pak/company-colours.ts';
import { labelOf } from '../../pak/project/entry.ts';
import type { VehicleType } from '../../pak/types/index.ts';
import { Projection } from '../../render/projection.ts';
import { icon } from '../../ui/kit/icon.ts';
import type { Contents } from '../contents.ts';
import { SEASONS, type Setting } from '../preview/figure.ts';
import { figuresOf } from '../preview/figures.ts';
import { measure, type Look } from '../preview/painter.ts';
import { LONGEST_TRAIN, mayCouple, trainAround } from '../preview/train.ts';
import type { Item } from '../reader-worker.ts';
import { canPlace } from '../sandbox/placing.ts';
import { tryInGame } from '../sandbox/sandbox.ts';
import { refresh } from '../state.ts';
import type { Workspace } from '../workspace.ts';
import { asOptions, select, toggle } from './controls.ts';
import { factsView } from './facts.ts';
import { choosePicture, chosenPicture, nudgeByKey, offsetBar } from './offsets.ts';
import { Stage } from './stage.ts';

const ZOOMS = [0.5, 1, 2, 3, 4].map((zoom) => [zoom, `${zoom * 100}%`] as const);
const LAYERS = [
  ['both', 'Both'],
  ['back', 'Back'],
  ['front', 'Front'],
] as const;
const FAMILY_NAMES =
  `steel,grey,azure,gold,vermilion,grass,turquoise,violet,ochre,pink,sage,tan,indigo,mauve,salmon,mint,
red,green,blue,orange,moss,yellow,brick,rust,olive,lime,charcoal,lavender`.split(/,\s*/);
const FAMILIES = COMPANY_COLOURS.map((_, family) => [family, `${family} ${FAMILY_NAMES[family]}`] as const);
/** The automatic zoom shows a tile at least this wide. */
const LEAST_TILE_PX = 128;
const LARGEST_CANVAS_PX = 4096;

const look: Look = { isNight: false, colours: [0, 3], layers: 'both', hasGrid: true };
const choices = { season: 'Summer' as keyof typeof SEASONS, zoom: 0 };
/** They hold for one object. `train` is null until the author changes it. */
let own = { label: '', load: -1, train: null as string[] | null };
const stage = new Stage();
let painted: unknown[] = [];

function trainOf({ pakset }: Contents, { object }: Item): VehicleType[] {
  if (object.type !== 'vehicle') return [];
  const { vehicle: all } = pakset.catalog.objects;
  return (
    own.train?.flatMap((name) => all.find((vehicle) => vehicle.name === name) ?? []) ??
    trainAround(object, all)
  );
}

function repaint({ pakset }: Contents, item: Item, train: VehicleType[]): void {
  const picture = chosenPicture(item);
  const inputs = [pakset, item, picture, stage.isPlaying, JSON.stringify([look, choices, own])];
  if (inputs.every((input, index) => input === painted[index])) return;
  painted = inputs;

  const { season } = choices;
  const projection = Projection.of(pakset.catalog);
  const setting: Setting = {
    pakset,
    projection,
    month: SEASONS[season],
    isSnowy: season === 'Snow',
    load: own.load,
    train,
  };
  const mark = picture && { image: picture.image, x: picture.cell.offsetX, y: picture.cell.offsetY };
  const wanted = choices.zoom || Math.max(1, Math.round(LEAST_TILE_PX / projection.tileSize));
  const paintings = figuresOf(setting, item.object).map((figure) => {
    const area = measure(setting, figure);
    const zoom = Math.min(
      wanted,
      LARGEST_CANVAS_PX / Math.max(area.right - area.left, area.bottom - area.top),
    );
    return { setting, figure, area, zoom, look, mark };
  });
  stage.show(paintings);
}

function lookControls({ object }: Item): TemplateResult {
  const loads =
    object.type === 'vehicle'
      ? object.loadedImages.map(({ good }, load) => [load, good ?? 'Loaded'] as const)
      : [];
  const hasLayers = ['building', 'factory', 'way', 'way-object', 'bridge', 'tunnel', 'crossing'].includes(
    object.type,
  );
  return html`<div class="workshop-controls">
    ${select('Season', asOptions(Object.keys(SEASONS) as (keyof typeof SEASONS)[]), choices.season, (season) => (choices.season = season))}
    ${select('Primary', FAMILIES, look.colours[0], (family) => (look.colours[0] = family))}
    ${select('Secondary', FAMILIES, look.colours[1], (family) => (look.colours[1] = family))}
    ${hasLayers ? select('Layers', [...LAYERS], look.layers, (layers) => (look.layers = layers)) : nothing}
    ${loads.length > 0 ? select('Load', [[-1, 'Empty'], ...loads], own.load, (load) => (own.load = load)) : nothing}
    ${select('Zoom', [[0, 'Fit'], ...ZOOMS], choices.zoom, (zoom) => (choices.zoom = zoom))}
    ${toggle('Night', look.isNight, (isOn) => (look.isNight = isOn))}
    ${toggle('Grid', look.hasGrid, (isOn) => (look.hasGrid = isOn))}
    ${stage.moves ? toggle('Animate', stage.isPlaying, (isOn) => (stage.isPlaying = isOn)) : nothing}
  </div>`;
}

function trainControls({ pakset }: Contents, train: VehicleType[]): TemplateResult | typeof nothing {
  const last = train.at(-1);
  if (!last) return nothing;
  const names = train.map(({ name }) => name);
  const uncouple = (place: number): void => {
    own.train = names.toSpliced(place, 1);
    refresh();
  };
  const trailers = pakset.catalog.objects.vehicle
    .filter((vehicle) => mayCouple(last, vehicle))
    .map(({ name }) => name);
  const couple = (name: string): unknown => (own.train = [...names, name]);
  return html`<div class="workshop-controls">
    ${trailers.length > 0 && train.length < LONGEST_TRAIN ? select('Couple', [['', 'Add behind…'], ...asOptions(trailers)], '', couple) : nothing}
    ${
      names.length > 1
        ? names.map(
            (name, place) =>
              html`<button
                class="button small"
                aria-label=${`Uncouple ${name}`}
                @click=${() => uncouple(place)}
              >
                ${name}${icon(X)}
              </button>`,
          )
        : nothing
    }
  </div>`;
}

export function previewView(
  workspace: Workspace,
  contents: Contents,
  item: Item | undefined,
): TemplateResult {
  if (!item) {
    return html`<section class="workshop-pane workshop-empty" aria-label="Preview">
      <p class="muted">
        No object to show here. Choose one from the gallery, or see what is wrong under Problems.
      </p>
    </section>`;
  }
  const { object } = item;
  if (own.label !== labelOf(object)) own = { label: labelOf(object), load: -1, train: null };
  const train = trainOf(contents, item);
  repaint(contents, item, train);
  const pick = (image: number | undefined): void =>
    choosePicture(
      item,
      item.pictures.find((picture) => picture.image === image),
    );
  return html`<section class="workshop-pane" aria-label="Preview">
    <header class="workshop-controls preview-title">
      <h2 class="truncate">${object.name}</h2>
      <span class="badge">${object.type}</span>
      ${
        canPlace(object)
          ? html`<button class="button" @click=${() => tryInGame(workspace, object, train)}>
              ${icon(Play)}Try in game
            </button>`
          : nothing
      }
    </header>
    ${lookControls(item)} ${trainControls(contents, train)}
    <div
      class="preview-stage well"
      role="group"
      aria-label="Pictures"
      tabindex="0"
      ?data-fit=${choices.zoom === 0}
      ?data-night=${look.isNight}
      @keydown=${(event: KeyboardEvent) => nudgeByKey(item, event)}
    >
      <div class="preview-figures">${stage.view(pick)}</div>
      ${factsView(object)}
    </div>
    ${offsetBar(item)}
  </section>`;
}
