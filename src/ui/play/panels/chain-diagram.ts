// A factory's chain as a diagram, raw materials at the top. Each factory in it leads to its place on the map.

import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit-html';
import { mapColour } from '../../../pak/company-colours.ts';
import type { ChainView, FactoryId } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import { ACTIVITY_WORDS, listOf, nameOfLink } from '../words.ts';
import '../styles/industry.css';

type Node = ChainView['nodes'][number];

/** The factories of one type and stage, so that a dozen wells take the room of one. `x` is its middle. */
interface Box {
  members: Node[];
  x: number;
  y: number;
  width: number;
  height: number;
}

/** All in rem. A row with too many boxes for the panel scrolls. */
const PANEL_WIDTH = 19.5;
const BOX = { narrowest: 4.75, widest: 9.75, height: 2.75, gap: 0.375, below: 1.5 };
const NUMBER = { size: 1.625, nameHeight: 2.125 };

function groupsOf(nodes: Node[]): Node[][] {
  const names = new Set(nodes.map(({ link }) => link.name));
  return [...names].map((name) => nodes.filter(({ link }) => link.name === name));
}

function boxOf(boxes: Box[], id: FactoryId): Box | undefined {
  return boxes.find(({ members }) => members.some(({ link }) => link.id === id));
}

/** Suppliers stand in the order of their consumers, so that few arrows cross. */
function arrange({ nodes, edges }: ChainView): { boxes: Box[]; width: number; height: number } {
  const stages = 1 + Math.max(...nodes.map(({ stage }) => stage));
  const rows = Array.from({ length: stages }, (_, stage) =>
    groupsOf(nodes.filter((node) => node.stage === stage)),
  );
  const width = Math.max(PANEL_WIDTH, ...rows.map((row) => row.length * BOX.narrowest));
  const boxes: Box[] = [];
  const pull = (members: Node[]): number => {
    const onward = edges.filter(({ from }) => members.some(({ link }) => link.id === from));
    return onward.reduce((sum, { to }) => sum + (boxOf(boxes, to)?.x ?? 0), 0) / Math.max(1, onward.length);
  };
  let top = BOX.below;
  for (const row of rows.toReversed()) {
    const slot = width / row.length;
    const boxWidth = Math.min(BOX.widest, slot) - BOX.gap;
    const most = Math.max(...row.map((members) => members.length));
    const lines = Math.ceil(most / Math.floor((boxWidth - 0.75) / NUMBER.size));
    const height = most > 1 ? NUMBER.nameHeight + lines * NUMBER.size : BOX.height;
    top -= height + BOX.below;
    const placed = row
      .toSorted((a, b) => pull(a) - pull(b))
      .map((members, index) => ({ members, x: slot * (index + 0.5), y: top, width: boxWidth, height }));
    boxes.push(...placed);
  }
  for (const box of boxes) box.y -= top;
  return { boxes: boxes.toSorted((a, b) => a.y - b.y), width, height: -top };
}

function arrow(
  { session }: Play,
  { edges }: ChainView,
  boxes: Box[],
  start: Box,
  end: Box,
): SVGTemplateResult | [] {
  const between = edges.filter(({ from, to }) => boxOf(boxes, from) === start && boxOf(boxes, to) === end);
  if (between.length === 0) return [];
  const top = start.y + start.height;
  const middle = (top + end.y) / 2;
  const path = `M${start.x} ${top} C${start.x} ${middle} ${end.x} ${middle} ${end.x} ${end.y - 0.3}`;
  const head = `${end.x - 0.25},${end.y - 0.4} ${end.x + 0.25},${end.y - 0.4} ${end.x},${end.y}`;
  return svg`<g ?data-served=${between.some(({ isServed }) => isServed)}>
    <title>${listOf(session, between[0].goods)}</title>
    <path d=${path} /><polygon points=${head} />
  </g>`;
}

function boxView(play: Play, { members, x, y, width, height }: Box, current: FactoryId): TemplateResult {
  const name = nameOfLink(play.session, members[0].link);
  const colour = (mapColour(members[0].mapColour) ?? 0x808080).toString(16).padStart(6, '0');
  const style = `left: ${x - width / 2}rem; top: ${y}rem; width: ${width}rem; height: ${height}rem; --map-colour: #${colour}`;
  const button = ({ link, at, activity }: Node, label: string, content: unknown): TemplateResult => {
    const visit = (): void => {
      play.session.view.lookAt(at);
      play.show(link);
    };
    const title = `${label}: ${ACTIVITY_WORDS[activity]}`;
    return html`<button
      title=${title}
      aria-label=${title}
      aria-current=${link.id === current ? 'true' : nothing}
      ?data-idle=${activity !== 'working'}
      @click=${visit}
    >
      ${content}
    </button>`;
  };
  if (members.length > 1) {
    const numbers = members.map((member, index) => button(member, `${name} ${index + 1}`, index + 1));
    return html`<div class="chain-box several" style=${style}><span>${name}</span>${numbers}</div>`;
  }
  const content = html`<span>${name}</span><small>${ACTIVITY_WORDS[members[0].activity]}</small>`;
  return html`<div class="chain-box" style=${style}>${button(members[0], name, content)}</div>`;
}

export function chainDiagram(play: Play, chain: ChainView, current: FactoryId): TemplateResult {
  const { boxes, width, height } = arrange(chain);
  const arrows = boxes.flatMap((start) => boxes.flatMap((end) => arrow(play, chain, boxes, start, end)));
  const isAllServed = chain.edges.every(({ isServed }) => isServed);
  return html`<div class="chain well" role="group" aria-label="Chain">
      <div style="width: ${width}rem; height: ${height}rem">
        <svg viewBox="0 0 ${width} ${height}" aria-hidden="true">${arrows}</svg>
        ${boxes.map((box) => boxView(play, box, current))}
      </div>
    </div>
    ${isAllServed ? nothing : html`<p class="muted">A dashed arrow has no line to serve it yet.</p>`}`;
}
