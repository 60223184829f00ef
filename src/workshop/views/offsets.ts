// Choosing one of an object's pictures, moving it by key, and copying its line.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Copy } from 'lucide';
import type { PictureSource } from '../../pak/project/entry.ts';
import { icon } from '../../ui/kit/icon.ts';
import { toast } from '../../ui/kit/toast.ts';
import { editor } from '../editor.ts';
import { nudgedLine } from '../nudge.ts';
import type { Item } from '../reader-worker.ts';
import { state } from '../state.ts';
import { select } from './controls.ts';

const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const LONG_STEP = 8;

export function chosenPicture({ pictures }: Item): PictureSource | undefined {
  return pictures.find(({ key }) => key === state.getState().picture);
}

export function choosePicture({ file }: Item, picture: PictureSource | undefined): void {
  state.setState(picture ? { picture: picture.key, place: { file, line: picture.line } } : { picture: '' });
}

export function nudgeByKey(item: Item, event: KeyboardEvent): void {
  const picture = chosenPicture(item);
  if (!picture || !Object.hasOwn(STEPS, event.key)) return;
  event.preventDefault();
  const [dx, dy] = STEPS[event.key].map((step) => step * (event.shiftKey ? LONG_STEP : 1));
  const line = nudgedLine(editor.lineText(item.file, picture.line), dx, dy);
  if (line !== null) editor.replaceLine(picture.line, line);
  else
    toast('To be moved by key, the line must read file.row.column, with no formula in its offset.', 'error');
}

export function offsetBar(item: Item): TemplateResult | typeof nothing {
  if (item.pictures.length === 0) return nothing;
  const picture = chosenPicture(item);
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(editor.lineText(item.file, picture?.line ?? 0));
    toast('The line is on the clipboard.', 'success');
  };
  const options = item.pictures.map(
    (each) => [each, `${each.key} (${each.cell.offsetX}, ${each.cell.offsetY})`] as const,
  );
  const hint = picture
    ? 'Arrow keys in the preview move it; with Shift, by 8.'
    : 'Click a picture to move it by key.';
  return html`<div class="workshop-controls">
    ${select<PictureSource | undefined>('Picture and offset', [[undefined, 'None'], ...options], picture, (each) => choosePicture(item, each))}
    <button class="button" ?disabled=${!picture} @click=${copy}>${icon(Copy)}Copy line</button>
    <span class="muted hint">${hint}</span>
  </div>`;
}
