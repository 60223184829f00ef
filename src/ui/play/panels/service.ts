// What the panels of lines, convoys and depots have in common: earnings, routes on the map, and selling.

import { html, nothing, type TemplateResult } from 'lit-html';
import type { Highlight } from '../../../render/map-view-types.ts';
import type { CallView, ConvoyState, EntryView, Link, ServiceMonth } from '../../../worker/protocol.ts';
import { confirmDialog } from '../../kit/dialog.ts';
import { formatMoney, formatNumber } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import type { Marker } from '../markers.ts';
import { coupledPicture } from '../pictures.ts';
import { STATE_WORDS, typeNamed } from '../words.ts';
import type { Panel } from './frame.ts';
import { faultMarker } from './hindrance.ts';
import { figures, note, profit } from './parts.ts';

export function earnings(months: ServiceMonth[]): TemplateResult {
  const [now, last] = months;
  return figures(
    ['Profit this month', profit(now.income + now.costs)],
    ['Last month', last ? profit(last.income + last.costs) : '–'],
    ['Carried this month', formatNumber(now.carried)],
  );
}

export function stateBadge(state: ConvoyState): TemplateResult {
  const tone = state === 'noRoute' ? 'danger' : state === 'blocked' ? 'warning' : 'calm';
  return html`<span class="badge ${tone}">${STATE_WORDS[state]}</span>`;
}

export function convoyPicture({ session }: Play, vehicles: string[]): TemplateResult {
  return html`<div class="train well">
    ${vehicles.map((name) => coupledPicture(session, typeNamed(session, 'vehicle', name)))}
  </div>`;
}

export function nameOfEntry({ stop, depot }: CallView): string {
  return stop?.name ?? (depot ? 'Depot' : 'Waypoint');
}

export function desertedNote({ isDeserted }: EntryView): unknown {
  return isDeserted ? note('warning', 'No home, factory or other line is within its reach.') : nothing;
}

/** Numbers the stops on the map, draws the route, and flags both ends of each gap. */
export function drawSchedule(play: Play, panel: Panel, entries: EntryView[]): void {
  const markers = new Map<string, Marker>();
  const highlights: Highlight[] = [];
  entries.forEach(({ at, route, fault }, index) => {
    if (fault) markers.set(`fault ${index}`, faultMarker(fault));
    const key = `${at.x} ${at.y} ${at.z}`;
    const earlier = markers.get(key);
    const cutOff = route === null || entries.at(index - 1)?.route === null;
    const text = earlier ? `${earlier.text}, ${index + 1}` : String(index + 1);
    markers.set(key, { at, text, tone: cutOff ? 'bad' : (earlier?.tone ?? 'plain') });
    const ends = [at, entries[(index + 1) % entries.length].at];
    if (route) highlights.push({ tiles: route, colour: MAP_COLOURS.route, style: 'route' });
    else highlights.push({ tiles: ends, colour: MAP_COLOURS.gap, style: 'area' });
  });
  play.markers.set(panel.key, [...markers.values()]);
  play.session.view.setHighlights(panel.key, highlights);
}

export async function sellConvoy(play: Play, { id, name }: Link<'convoy'>): Promise<void> {
  const command = { kind: 'sellConvoy', convoy: id } as const;
  const { cost, refusal } = await play.session.plan(command);
  const message = `It brings ${formatMoney(-cost)}. Whatever it carries is lost.`;
  if (refusal || (await confirmDialog({ title: `Sell ${name}?`, message, action: 'Sell', danger: true }))) {
    await play.perform(command);
  }
}
