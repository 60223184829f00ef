// A factory's chain as a diagram, raw materials at the top. Each node leads to its factory on the map.

import { html, nothing, svg, type TemplateResult } from 'lit-html';
import { mapColour } from '../../../pak/company-colours.ts';
import type { ChainView, FactoryId } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import { ACTIVITY_WORDS, listOf, nameOfLink } from '../words.ts';
import '../styles/industry.css';

type Node = ChainView['nodes'][number];

/** In rem. */
const NODE = { width: 6.25, height: 2.875, across: 6.625, down: 4.375 };

/** The middle of each node's top edge. Suppliers stand in the order of their consumers, so that few edges cross. */
function arrange({ nodes, edges }: ChainView): {
  spots: Map<FactoryId, { x: number; y: number }>;
  width: number;
  height: number;
} {
  const stages = 1 + Math.max(...nodes.map(({ stage }) => stage));
  const rows = Array.from({ length: stages }, (_, stage) => nodes.filter((node) => node.stage === stage));
  const width = NODE.across * Math.max(...rows.map((row) => row.length));
  const spots = new Map<FactoryId, { x: number; y: number }>();
  const pull = ({ link }: Node): number => {
    const below = edges.flatMap(({ from, to }) => (from === link.id ? (spots.get(to)?.x ?? []) : []));
    return below.reduce((sum, x) => sum + x, 0) / Math.max(1, below.length);
  };
  for (const row of rows.toReversed()) {
    row
      .toSorted((a, b) => pull(a) - pull(b))
      .forEach(({ link, stage }, index) =>
        spots.set(link.id, { x: (width * (index + 0.5)) / row.length, y: stage * NODE.down }),
      );
  }
  return { spots, width, height: (stages - 1) * NODE.down + NODE.height };
}

export function chainDiagram(play: Play, chain: ChainView, current: FactoryId): TemplateResult {
  const { session } = play;
  const { spots, width, height } = arrange(chain);
  const spotOf = (id: FactoryId): { x: number; y: number } => spots.get(id) ?? { x: 0, y: 0 };

  const edges = chain.edges.map(({ from, to, goods, isServed }) => {
    const [start, end] = [spotOf(from), spotOf(to)];
    const top = start.y + NODE.height;
    const middle = (top + end.y) / 2;
    const path = `M${start.x} ${top} C${start.x} ${middle} ${end.x} ${middle} ${end.x} ${end.y - 0.3}`;
    return svg`<g ?data-served=${isServed}>
      <title>${listOf(session, goods)}</title>
      <path d=${path} /><polygon points="${end.x - 0.25},${end.y - 0.4} ${end.x + 0.25},${end.y - 0.4} ${end.x},${end.y}" />
    </g>`;
  });

  const nodes = chain.nodes.map(({ link, at, activity, mapColour: index }) => {
    const { x, y } = spotOf(link.id);
    const name = nameOfLink(session, link);
    const colour = (mapColour(index) ?? 0x808080).toString(16).padStart(6, '0');
    const box = `left: ${x - NODE.width / 2}rem; top: ${y}rem; width: ${NODE.width}rem; height: ${NODE.height}rem`;
    const visit = (): void => {
      session.view.lookAt(at);
      play.show(link);
    };
    return html`<button
      class="chain-node"
      style="${box}; --map-colour: #${colour}"
      title="Go to ${name}"
      aria-current=${link.id === current ? 'true' : nothing}
      ?data-idle=${activity !== 'working'}
      @click=${visit}
    >
      <span>${name}</span><small>${ACTIVITY_WORDS[activity]}</small>
    </button>`;
  });

  return html`<div class="chain well" role="group" aria-label="Chain">
      <div style="width: ${width}rem; height: ${height}rem">
        <svg viewBox="0 0 ${width} ${height}" aria-hidden="true">${edges}</svg>
        ${nodes}
      </div>
    </div>
    ${chain.edges.every(({ isServed }) => isServed) ? nothing : html`<p class="muted">Dashed: no line carries these goods yet.</p>`}`;
}
