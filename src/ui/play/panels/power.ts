// The panel of a power network, or of all the company's.

import { html, nothing, type TemplateResult } from 'lit-html';
import { LocateFixed, Zap } from 'lucide';
import type { ClientLink, Place, PowerNetworkView, SubstationView } from '../../../worker/protocol.ts';
import { formatCount, formatMoney, formatNumber, formatPercent } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import { nameOfLink } from '../words.ts';
import type { Panel } from './frame.ts';
import { button, drawing, figures, iconButton, link, meter, note, profit, section, select } from './parts.ts';

export function formatPower(kw: number): string {
  return kw > 0 && kw < 1000
    ? `${formatNumber(kw)} kW`
    : `${formatNumber(kw / 1000, kw > 0 && kw < 10_000 ? 1 : 0)} MW`;
}

export function openPower(play: Play, panel: Panel, at: Place | undefined): void {
  const draw = drawing<PowerNetworkView[]>(panel, (networks) => {
    const tiles = networks.flatMap((network) => network.tiles);
    play.session.view.setHighlights(panel.key, [{ tiles, colour: MAP_COLOURS.route, style: 'area' }]);
    if (at) return { title: 'Power network', icon: Zap, at, body: networkBody(play, networks[0]) };
    return { title: 'Power networks', icon: Zap, body: networkList(play, networks) };
  });
  panel.own(play.poll({ kind: 'powerNetworks', at }, (all) => draw(at && all.length === 0 ? null : all)));
}

function networkList(play: Play, networks: PowerNetworkView[]): unknown {
  if (networks.length === 0) {
    return html`<p class="muted">
      You have none yet. Build a substation beside a power station and another beside a factory, and join them
      with a power line. You are paid for what is delivered, and the factory makes more.
    </p>`;
  }
  return networks.map((network) => {
    const clients = network.substations.flatMap(({ client }) =>
      client ? nameOfLink(play.session, client) : [],
    );
    const open = (): void => {
      play.session.view.lookAt(network.at);
      play.show({ kind: 'power', at: network.at });
    };
    return html`<div class="cargo well">
      <div class="entry">
        <span>${clients.join(', ') || `${formatCount(network.tiles.length, 'tile')} of line`}</span>
        ${button('Open', open, { look: 'small' })}
      </div>
      ${load(network)}
    </div>`;
  });
}

function load({ supplyKw, demandKw }: PowerNetworkView): TemplateResult {
  const text = `${formatPower(demandKw)} of ${formatPower(supplyKw)}`;
  return meter('Load', demandKw, supplyKw || demandKw, text, demandKw > supplyKw);
}

function verdict({ supplyKw, demandKw, substations }: PowerNetworkView): TemplateResult {
  const served = substations.filter(({ client }) => client !== null);
  if (!served.some(({ isSource }) => isSource))
    return note(
      'warning',
      'No power station is connected. Build a substation beside one, and run a line to it.',
    );
  if (supplyKw === 0) return note('warning', 'Its power stations stand idle. Bring them fuel.');
  if (served.every(({ isSource }) => isSource))
    return note('warning', 'Nobody takes its power. Run a line to a substation beside a factory.');
  if (demandKw === 0) return note('info', 'The factories on it are idle, and take no power for now.');
  if (demandKw <= supplyKw)
    return note('info', `All demand is met, with ${formatPower(supplyKw - demandKw)} to spare.`);
  return note(
    'warning',
    `Short of power: each customer gets ${formatPercent(supplyKw / demandKw)} of what it wants.`,
  );
}

function networkBody(play: Play, network: PowerNetworkView): unknown {
  const group = (heading: string, wanted: boolean): unknown => {
    const members = network.substations.filter(({ isSource }) => isSource === wanted);
    return members.length === 0
      ? nothing
      : section(
          heading,
          members.map((each) => substation(play, each)),
        );
  };
  return [
    verdict(network),
    figures(
      ['Earns a month', formatMoney(network.revenue, { decimals: 0 })],
      ['Upkeep', formatMoney(network.upkeep, { decimals: 0 })],
      ['Profit', profit(network.revenue - network.upkeep)],
    ),
    load(network),
    group('Power stations', true),
    group('Customers', false),
  ];
}

function substation(play: Play, view: SubstationView): TemplateResult {
  const { at, client, kw, wantedKw } = view;
  return html`<div class="cargo well">
    <div class="entry">
      <span>${client ? link(play, client) : 'What this substation served has gone'}</span>
      <span class="number muted">${formatPower(kw)} of ${formatPower(wantedKw)}</span>
      ${iconButton('Show substation on map', LocateFixed, () => play.session.view.lookAt(at))}
    </div>
    ${clientChoice(play, view)}
  </div>`;
}

function clientChoice(play: Play, { at, client, choices, mine }: SubstationView): unknown {
  const chosen = choices.find(({ kind, id }) => kind === client?.kind && id === client.id) ?? null;
  if (!mine || choices.every((choice) => choice === chosen)) return nothing;
  const options = choices.map((choice): [ClientLink | null, string] => [
    choice,
    `${nameOfLink(play.session, choice)} (${choice.kind === 'town' ? 'whole town' : 'factory alone'})`,
  ]);
  if (!chosen) options.unshift([null, 'Choose…']);
  const choose = (next: ClientLink | null): void => {
    if (next) void play.perform({ kind: 'setSubstation', at, client: next });
  };
  return html`<label class="entry"
    ><span>Connects</span>${select('Connects', options, chosen, choose)}</label
  >`;
}
