// The image tools, with the sheet before and after side by side.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Download } from 'lucide';
import { viewOf } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import { COMPANY_COLOURS } from '../../pak/company-colours.ts';
import { hexOf, hsvOf } from '../../pak/paint/colours.ts';
import {
  SETTINGS,
  SET_NAMES,
  TOOLS,
  encodePng,
  type Setting,
  type SettingName,
  type SettingValues,
} from '../../pak/paint/tools.ts';
import { decodePng, type Sheet } from '../../pak/source/png.ts';
import { icon } from '../../ui/kit/icon.ts';
import type { Contents } from '../contents.ts';
import { download } from '../files/download.ts';
import { contextOf } from '../preview/painter.ts';
import { chosenItem, refresh } from '../state.ts';
import type { Workspace } from '../workspace.ts';
import { fileOptions, numberField, select, textField } from './controls.ts';

const ZOOMS = [1, 2, 4, 8].map((zoom) => [zoom, `${zoom * 100}%`] as const);

const values = Object.fromEntries(
  Object.entries<Setting>(SETTINGS).map(([name, { fallback }]) => [name, fallback ?? 0]),
) as SettingValues;
const choices = { path: '', tool: 'highlight', zoom: 1 };
/** `steps` holds the file, and then each result that the author kept to work on further. */
let opened: { workspace?: Workspace; stamp: string; steps: Sheet[]; fault: string } = {
  stamp: '',
  steps: [],
  fault: '',
};
let applied: { before?: Sheet; settings: string; after: Sheet | null; fault: string } = {
  settings: '',
  after: null,
  fault: '',
};
const canvases = new WeakMap<Sheet, HTMLCanvasElement>();

async function open(workspace: Workspace, path: string): Promise<void> {
  const stamp = `${path} ${workspace.stampOf(path)}`;
  if (opened.workspace === workspace && opened.stamp === stamp) return;
  const opening: typeof opened = (opened = { workspace, stamp, steps: [], fault: '' });
  try {
    opening.steps.push(decodePng(await workspace.read(path)));
  } catch (error) {
    opening.fault = `${path} cannot be read: ${messageOf(error)}.`;
  }
  refresh();
}

function apply(before: Sheet): typeof applied {
  const settings = JSON.stringify([choices.tool, values]);
  if (applied.before === before && applied.settings === settings) return applied;
  try {
    return (applied = { before, settings, after: TOOLS[choices.tool].apply(before, values), fault: '' });
  } catch (error) {
    return (applied = { before, settings, after: null, fault: `No result: ${messageOf(error)}.` });
  }
}

function canvasOf(sheet: Sheet): HTMLCanvasElement {
  const { width, height, rgba } = sheet;
  let canvas = canvases.get(sheet);
  if (!canvas) {
    canvases.set(sheet, (canvas = Object.assign(document.createElement('canvas'), { width, height })));
    contextOf(canvas).putImageData(new ImageData(new Uint8ClampedArray(rgba), width, height), 0, 0);
  }
  canvas.style.width = `${width * choices.zoom}px`;
  return canvas;
}

/** Takes the colour and the cell under the pointer into the settings. */
function pick(sheet: Sheet, { target, offsetX, offsetY }: MouseEvent): void {
  const [x, y] = [offsetX, offsetY].map((offset) => Math.floor(offset / choices.zoom));
  if (!(target instanceof HTMLCanvasElement) || x < 0 || y < 0 || x >= sheet.width || y >= sheet.height)
    return;
  const from = viewOf(sheet.rgba).getUint32((y * sheet.width + x) * 4) >>> 8;
  const { hue, value } = hsvOf(from);
  const cell = { row: Math.floor(y / values.size), column: Math.floor(x / values.size) };
  Object.assign(values, { from, hue: Math.round(hue), value: Math.round(value * 100), ...cell });
  refresh();
}

/** Picking the chosen one again goes back to hue and saturation. */
function mapColours(): TemplateResult {
  const chosen = values['map-colour'];
  const choose = (index: number): void => {
    values['map-colour'] = index === chosen ? -1 : index;
    refresh();
  };
  return html`<div class="field">
    <span class="eyebrow">Or a map colour${chosen < 0 ? '' : `: ${chosen}`}</span>
    <div class="map-colours">
      ${COMPANY_COLOURS.flat().map(
        (colour, index) =>
          html`<button
            style="background: ${hexOf(colour)}"
            title="Map colour ${index}"
            aria-pressed=${index === chosen}
            @click=${() => choose(index)}
          ></button>`,
      )}
    </div>
  </div>`;
}

function settingView(name: SettingName): TemplateResult {
  const setting: Setting = SETTINGS[name];
  const { kind, label } = setting;
  const set = (value: number): number => (values[name] = value);
  if (kind === 'mapColour') return mapColours();
  if (kind === 'set')
    return select(
      label,
      SET_NAMES.map((word, index) => [index, word] as const),
      values[name],
      set,
    );
  if (kind === 'colour')
    return textField('color', `${label} ${hexOf(values[name])}`, hexOf(values[name]), (hex) =>
      set(parseInt(hex.slice(1), 16)),
    );
  return numberField(label, values[name], setting, set);
}

function scrollTogether({ currentTarget }: Event): void {
  const { scrollLeft, scrollTop } = currentTarget as HTMLElement;
  for (const other of document.querySelectorAll('.sheet')) other.scrollTo(scrollLeft, scrollTop);
}

export function imagesView(workspace: Workspace, contents: Contents): TemplateResult {
  const paths = contents.paths.filter((path) => /\.png$/i.test(path));
  if (paths.length === 0)
    return html`<section class="workshop-pane workshop-empty"><p>These files hold no PNG.</p></section>`;
  const path = paths.includes(choices.path)
    ? choices.path
    : (chosenItem(contents)?.pictures.at(-1)?.sheet ?? paths[0]);
  values.size ||= contents.pakset.catalog.tileSize;
  workspace.inFocus = [path];
  void open(workspace, path);
  const { steps } = opened;
  const before = steps.at(-1);
  const { after, fault } = before ? apply(before) : { after: null, fault: opened.fault };
  const changeSteps = (change: () => unknown) => (): void => {
    change();
    refresh();
  };
  const tools = Object.entries(TOOLS).map(([name, { label }]) => [name, label] as const);
  const hint =
    choices.tool === 'highlight'
      ? 'Blue: primary. Orange: secondary. Green: menu greys. Pink: lights.'
      : 'Click the sheet to take a colour or a cell from it.';
  return html`<section class="workshop-pane image-settings" aria-label="Image tools">
      ${select('Sheet', fileOptions(paths), path, (chosen) => (choices.path = chosen))}
      ${select('Tool', tools, choices.tool, (tool) => (choices.tool = tool))}
      <div class="image-values">${TOOLS[choices.tool].settings.map(settingView)}</div>
      <p class="muted">${hint}</p>
      ${select('Zoom', ZOOMS, choices.zoom, (zoom) => (choices.zoom = zoom))}
      <div class="workshop-controls">
        <button
          class="button primary"
          ?disabled=${!after}
          @click=${() => after && download(path, encodePng(after))}
        >
          ${icon(Download)}Download PNG
        </button>
        <button class="button" ?disabled=${!after} @click=${changeSteps(() => after && steps.push(after))}>
          Keep and go on
        </button>
        ${steps.length > 1 ? html`<button class="button" @click=${changeSteps(() => steps.pop())}>Step back</button>` : nothing}
      </div>
    </section>
    <section class="workshop-pane" aria-label="Before">
      <h3>Before</h3>
      <div
        class="sheet"
        @scroll=${scrollTogether}
        @click=${(event: MouseEvent) => before && pick(before, event)}
      >
        ${before ? canvasOf(before) : nothing}
      </div>
    </section>
    <section class="workshop-pane" aria-label="After">
      <h3>After</h3>
      <div class="sheet" @scroll=${scrollTogether}>
        ${after ? canvasOf(after) : html`<p class="negative">${fault}</p>`}
      </div>
    </section>`;
}
