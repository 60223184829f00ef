// The panel of a factory, which also marks its suppliers and consumers on the map.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Factory, LocateFixed } from 'lucide';
import type { Highlight } from '../../../render/map-view-types.ts';
import type { FactoryId, FactoryView, Partner } from '../../../worker/protocol.ts';
import { formatCount, formatNumber } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import type { Marker } from '../markers.ts';
import { amountOf, listOf, nameOf, nameOfLink } from '../words.ts';
import { chainDiagram } from './chain-diagram.ts';
import { generation, raisers, stateOf } from './factory-advice.ts';
import type { Panel } from './frame.ts';
import { chips, drawing, facts, iconButton, link, meter, section } from './parts.ts';

export function openFactory(play: Play, panel: Panel, id: FactoryId): void {
  let marked = '';
  const draw = drawing<FactoryView>(panel, (factory) => {
    const partners = JSON.stringify([factory.suppliers, factory.consumers]);
    if (partners !== marked) markPartners(play, panel, factory);
    marked = partners;
    const { outlook } = factory;
    const [month] = factory.months;
    return {
      kind: factory.town ? `Factory near ${factory.town.name}` : 'Factory',
      title: nameOfLink(play.session, factory.link),
      icon: Factory,
      at: factory.at,
      body: [
        stateOf(play, factory),
        stocks(play, 'Needs', factory.inputs, factory.suppliers),
        stocks(play, 'Makes', factory.outputs, factory.consumers),
        generation(play, outlook),
        outlook.chain.nodes.length > 1 ? section('Chain', chainDiagram(play, outlook.chain, id)) : nothing,
        raisers(play, outlook),
        section(
          'Stops that serve it',
          chips(play, factory.stops, 'None. Build a stop for freight so that it lies within reach.'),
        ),
        facts(
          factory.inputs.length > 0 && ['Received this month', formatNumber(month.received)],
          factory.outputs.length > 0 && ['Shipped this month', formatNumber(month.shipped)],
        ),
      ],
    };
  });
  panel.own(play.poll({ kind: 'factory', id }, draw));
}

function markPartners(play: Play, panel: Panel, factory: FactoryView): void {
  const { tiles, suppliers, consumers } = factory;
  const ray = ({ at }: Partner, colour: number): Highlight => ({
    tiles: [factory.at, at],
    colour,
    style: 'route',
  });
  const { session } = play;
  session.view.setHighlights(panel.key, [
    { tiles, colour: MAP_COLOURS.chosen, style: 'area' },
    { tiles: suppliers.flatMap((each) => each.tiles), colour: MAP_COLOURS.supplier, style: 'area' },
    { tiles: consumers.flatMap((each) => each.tiles), colour: MAP_COLOURS.consumer, style: 'area' },
    ...suppliers.map((each) => ray(each, MAP_COLOURS.supplier)),
    ...consumers.map((each) => ray(each, MAP_COLOURS.consumer)),
  ]);
  const marker = ({ at, goods }: Partner, verb: string, tone: Marker['tone']): Marker => ({
    at,
    text: `${verb} ${listOf(session, goods)}`,
    tone,
  });
  play.markers.set(panel.key, [
    ...suppliers.map((each) => marker(each, 'Supplies', 'warning')),
    ...consumers.map((each) => marker(each, 'Buys', 'good')),
  ]);
}

type Stock = FactoryView['outputs'][number] & { inTransit?: number };

function stocks(play: Play, heading: 'Needs' | 'Makes', goods: Stock[], partners: Partner[]): unknown {
  if (goods.length === 0) return nothing;
  const { session } = play;
  const blocks = goods.map(({ good, amount, capacity, perMonth, inTransit }) => {
    const stored = `${formatNumber(amount)} of ${amountOf(session, good, capacity)} in store`;
    const trading = partners.filter((each) => each.goods.includes(good));
    return html`<div class="cargo well">
      ${meter(nameOf(session, good), amount, capacity, stored)}
      <p class="muted">
        Up to ${amountOf(session, good, perMonth)} a
        month${inTransit ? `; ${amountOf(session, good, inTransit)} on the way` : ''}
      </p>
      ${trading.map((each) => partner(play, heading === 'Needs' ? 'from' : 'to', each))}
      ${trading.length === 0 ? html`<p class="muted">No factory trades this with it.</p>` : nothing}
    </div>`;
  });
  return section(heading, blocks);
}

function partner(play: Play, direction: string, { factory, distance, at }: Partner): TemplateResult {
  return html`<div class="entry">
    <span>${direction} ${link(play, factory)}</span>
    <span class="number muted">${formatCount(distance, 'tile')}</span>
    ${iconButton(`Show ${nameOfLink(play.session, factory)} on map`, LocateFixed, () => play.session.view.lookAt(at))}
  </div>`;
}
