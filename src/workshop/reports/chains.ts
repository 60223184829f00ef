// The industry chains of one year as a graph, from raw materials on the left to consumers on the right.

import { html, svg, type SVGTemplateResult } from 'lit-html';
import type { Catalog, FactoryType } from '../../pak/types/index.ts';
import { existsIn, shared, yearField, type Report } from './report.ts';

export interface ChainNode {
  name: string;
  isGood: boolean;
  sources: ChainNode[];
  targets: ChainNode[];
  column: number;
  row: number;
}

const BOX = { width: 132, height: 22, gapX: 44, gapY: 8 };
const MOST_LETTERS = 20;

/** Factories and goods take turns by column. A loop is cut where it closes. */
export function layOutChains(factories: FactoryType[]): ChainNode[] {
  const nodes = new Map<string, ChainNode>();
  const nodeOf = (name: string, isGood: boolean): ChainNode => {
    const node = nodes.get(`${isGood} ${name}`) ?? {
      name,
      isGood,
      sources: [],
      targets: [],
      column: -1,
      row: 0,
    };
    nodes.set(`${isGood} ${name}`, node);
    return node;
  };
  const link = (source: ChainNode, target: ChainNode): void => {
    source.targets.push(target);
    target.sources.push(source);
  };
  for (const { name, inputs, outputs } of factories) {
    const factory = nodeOf(name, false);
    for (const { good } of inputs) link(nodeOf(good, true), factory);
    for (const { good } of outputs) link(factory, nodeOf(good, true));
  }
  const columnOf = (node: ChainNode): number => {
    if (node.column >= 0) return node.column;
    node.column = Number(node.isGood);
    return (node.column = Math.max(node.column, ...node.sources.map((source) => columnOf(source) + 1)));
  };
  const all = [...nodes.values()];
  const columns = Math.max(0, ...all.map(columnOf)) + 1;
  for (let column = 0; column < columns; column++) {
    // Each box wants to stand level with its sources; raw materials stand together by what they make.
    const wish = ({ sources, targets }: ChainNode): number =>
      sources.length > 0
        ? sources.reduce((sum, { row }) => sum + row, 0) / sources.length
        : all.indexOf(targets[0]);
    let next = 0;
    for (const node of all.filter((each) => each.column === column).sort((a, b) => wish(a) - wish(b))) {
      node.row = node.sources.length > 0 ? Math.max(next, Math.floor(wish(node))) : next;
      next = node.row + 1;
    }
  }
  return all;
}

function cornerOf({ column, row }: ChainNode): [number, number] {
  return [1 + column * (BOX.width + BOX.gapX), 1 + row * (BOX.height + BOX.gapY)];
}

function edge(source: ChainNode, target: ChainNode): SVGTemplateResult {
  const [[fromX, fromY], [toX, toY]] = [cornerOf(source), cornerOf(target)];
  const [x, y, endY] = [fromX + BOX.width, fromY + BOX.height / 2, toY + BOX.height / 2];
  return svg`<path d="M${x} ${y} C${x + BOX.gapX} ${y} ${toX - BOX.gapX} ${endY} ${toX} ${endY}" />`;
}

function box(node: ChainNode): SVGTemplateResult {
  const { name, isGood, sources, targets } = node;
  const [x, y] = cornerOf(node);
  const fault = !isGood ? '' : sources.length === 0 ? ': not made' : targets.length === 0 ? ': not used' : '';
  const room = MOST_LETTERS - fault.length;
  return svg`<g class="chain-node" ?data-good=${isGood} ?data-fault=${fault !== ''}>
    <title>${name}${fault}</title>
    ${targets.map((target) => edge(node, target))}
    <rect x=${x} y=${y} width=${BOX.width} height=${BOX.height} rx=${isGood ? BOX.height / 2 : 3} />
    <text x=${x + BOX.width / 2} y=${y + 15}>${name.length > room ? `${name.slice(0, room - 1)}…` : name}${fault}</text>
  </g>`;
}

export function chainsReport({ objects }: Catalog): Report {
  const factories = objects.factory.filter(({ building }) => existsIn(building, shared.year));
  const nodes = layOutChains(factories).sort((a, b) => a.column - b.column);
  const [width, height] = [0, 1].map((axis) => Math.max(0, ...nodes.map((node) => cornerOf(node)[axis])));
  const goods = (list: { good: string }[]): string => list.map(({ good }) => good).join(', ');
  return {
    controls: [yearField()],
    note: `The factories that can be built in ${shared.year} are square, and their goods round.`,
    picture: html`<svg
      role="img"
      aria-label="Industry chains"
      width=${width + BOX.width + BOX.gapX}
      height=${height + BOX.height + 2}
    >
      ${nodes.map(box)}
    </svg>`,
    rows: [
      ['Factory', 'Uses', 'Makes', 'Productivity'],
      ...factories.map(({ name, inputs, outputs, productivity }) => [
        name,
        goods(inputs),
        goods(outputs),
        productivity,
      ]),
    ],
  };
}
