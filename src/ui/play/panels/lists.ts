// The lists of lines, convoys, stops, towns and factories.

import { html, nothing } from 'lit-html';
import { Plus } from 'lucide';
import type {
  ConvoyRow,
  FactoryRow,
  LineRow,
  Link,
  Place,
  StopRow,
  TownRow,
} from '../../../worker/protocol.ts';
import { formatCount, formatNumber } from '../../kit/format.ts';
import { icon } from '../../kit/icon.ts';
import { ACTIONS } from '../actions.ts';
import type { ListKind, Play } from '../context.ts';
import { LINK_ICONS, listOf, nameOfLink, STATE_WORDS, vehicleIcon } from '../words.ts';
import type { Panel, PanelContent } from './frame.ts';
import { button, link, profit } from './parts.ts';
import { stateBadge } from './service.ts';
import { SortedTable, type Column } from './sorted-table.ts';

interface List<Row> extends Pick<PanelContent, 'icon' | 'size' | 'footer'> {
  ifEmpty: string;
  columns: Column<Row>[];
  order?: { by: number; descending: boolean };
}

export function openList(play: Play, panel: Panel, of: ListKind): void {
  function drawer<Row>({ columns, order, ifEmpty, ...content }: List<Row>): (rows: Row[]) => void {
    const table = new SortedTable(columns, order ?? { by: 0, descending: false }, () =>
      panel.draw({ size: 'wide', ...content, title: ACTIONS[of].label, body: table.view(ifEmpty) }),
    );
    return (rows) => table.setRows(rows);
  }
  switch (of) {
    case 'lines':
      return panel.own(play.poll({ kind: of }, drawer(lines(play))));
    case 'convoys':
      return panel.own(play.poll({ kind: of }, drawer(convoys(play))));
    case 'stops':
      return panel.own(play.poll({ kind: of }, drawer(stops(play))));
    case 'towns':
      return panel.own(play.poll({ kind: of }, drawer(towns(play))));
    case 'factories':
      return panel.own(play.poll({ kind: of }, drawer(factories(play))));
  }
}

/** A click on a thing with a fixed place also takes the camera there. */
function nameColumn<Row extends { link: Link; at?: Place }>(play: Play): Column<Row> {
  return {
    head: 'Name',
    value: (row) => nameOfLink(play.session, row.link),
    cell: ({ link: to, at }) =>
      html`<span @click=${() => at && play.session.view.lookAt(at)}>${link(play, to)}</span>`,
  };
}

function countColumn<Row>(head: string, width: number, value: (row: Row) => number): Column<Row> {
  return { head, width, numeric: true, value, cell: (row) => formatNumber(value(row)) };
}

function textColumn<Row>(head: string, value: (row: Row) => string): Column<Row> {
  return { head, value, cell: (row) => html`<span title=${value(row)}>${value(row)}</span>` };
}

function profitColumn<Row extends { profit: number }>(): Column<Row> {
  return {
    head: 'Profit, 12 mo.',
    width: 6.5,
    numeric: true,
    value: (row) => row.profit,
    cell: (row) => profit(row.profit),
  };
}

function lines(play: Play): List<LineRow> {
  const name = nameColumn<LineRow>(play);
  return {
    icon: LINK_ICONS.line,
    size: 'widest',
    ifEmpty: 'A line is a round of stops that vehicles serve. Build two stops, then make a line of them.',
    columns: [
      {
        ...name,
        cell: (row) =>
          html`<span class="with-icon">${icon(vehicleIcon(row.mode))}${link(play, row.link)}</span>`,
      },
      countColumn('Convoys', 5, (row) => row.convoys),
      profitColumn(),
    ],
    footer: button('New line', () => ACTIONS.newLine.run(play), { icon: Plus, look: 'primary' }),
  };
}

function convoys(play: Play): List<ConvoyRow> {
  return {
    icon: LINK_ICONS.convoy,
    size: 'widest',
    ifEmpty: 'You own no vehicles yet. Make a line first, and buy them for it.',
    columns: [
      { ...nameColumn<ConvoyRow>(play), width: 7 },
      {
        head: 'Line',
        value: (row) => row.line?.name ?? '',
        cell: (row) => (row.line ? link(play, row.line) : '–'),
      },
      {
        head: 'State',
        width: 6.25,
        value: (row) => STATE_WORDS[row.state],
        cell: (row) => stateBadge(row.state),
      },
      {
        ...countColumn<ConvoyRow>('Load', 4, (row) => row.loadPercent),
        cell: (row) => `${row.loadPercent}%`,
      },
      profitColumn(),
    ],
  };
}

function stops(play: Play): List<StopRow> {
  const full = html`<span class="badge warning">Full</span>`;
  return {
    icon: LINK_ICONS.stop,
    ifEmpty: 'You have no stops yet. They are in the Road and Rail palettes.',
    columns: [
      nameColumn(play),
      countColumn('Lines', 4, (row) => row.lines),
      {
        ...countColumn<StopRow>('Waiting', 7, (row) => row.waiting),
        cell: (row) => html`${row.crowded ? full : nothing} ${formatNumber(row.waiting)}`,
      },
    ],
  };
}

function towns(play: Play): List<TownRow> {
  return {
    icon: LINK_ICONS.town,
    size: undefined,
    ifEmpty: 'This world has no towns.',
    columns: [nameColumn(play), countColumn('People', 6, (row) => row.population)],
    order: { by: 1, descending: true },
  };
}

function factories(play: Play): List<FactoryRow> {
  return {
    icon: LINK_ICONS.factory,
    size: 'widest',
    ifEmpty: 'This world has no factories.',
    columns: [
      nameColumn(play),
      textColumn('Near', (row) => row.town),
      textColumn('Needs', (row) => listOf(play.session, row.needs)),
      textColumn('Makes', (row) => listOf(play.session, row.makes)),
      {
        head: 'To buyer',
        width: 5.5,
        numeric: true,
        value: (row) => row.nearestConsumer ?? Number.MAX_SAFE_INTEGER,
        cell: (row) => (row.nearestConsumer === null ? '–' : formatCount(row.nearestConsumer, 'tile')),
      },
    ],
    order: { by: 4, descending: false },
  };
}
