// The list of regions. While it is open, the map shows their borders and names.

import { html } from 'lit-html';
import { Map as MapIcon } from 'lucide';
import type { Highlight } from '../../../render/map-view-types.ts';
import type { RegionView } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import type { Marker } from '../markers.ts';
import type { Panel } from './frame.ts';
import { chips, note } from './parts.ts';
import { swatch } from './swatch.ts';

const COLOURS = [0xffffff, 0xffd23f, 0x4db8ff, 0xff7ab8, 0xffa53d, 0xb48cff, 0x5fe0d0, 0xff4a36];

export function openRegions(play: Play, panel: Panel): void {
  const { view } = play.session;
  const colourOf = (index: number): number => COLOURS[index % COLOURS.length];

  const entry = ({ name, at, towns }: RegionView, index: number): unknown =>
    at &&
    html`<section class="panel-section">
      <h3 class="region-name">
        ${swatch(colourOf(index))}
        <button class="link" @click=${() => view.lookAt(at)}>${name}</button>
      </h3>
      ${chips(play, towns, 'No towns.')}
    </section>`;

  function draw(regions: RegionView[]): void {
    const highlights = regions.flatMap(({ borders }, index) =>
      borders.map((tiles): Highlight => ({ tiles, colour: colourOf(index), style: 'route' })),
    );
    view.setHighlights(panel.key, highlights);
    play.markers.set(
      panel.key,
      regions.flatMap(({ at, name }): Marker[] => (at ? [{ at, text: name, tone: 'plain' }] : [])),
    );
    const intro =
      regions.length > 0
        ? 'Each region has its own names, houses and industries. Zoom out to see the borders.'
        : 'This pakset has no regions: the same names, houses and industries appear everywhere.';
    panel.draw({ title: 'Regions', icon: MapIcon, body: [note('info', intro), regions.map(entry)] });
  }

  panel.own(play.poll({ kind: 'regions' }, draw));
}
