// The vehicles of one mode over the years, grouped by what they carry, with each group's gaps.

import { html, svg, type SVGTemplateResult } from 'lit-html';
import { describeYears, gapsIn } from '../../pak/check/timeline.ts';
import { DEFAULT_RETIRED } from '../../pak/format.ts';
import type { Catalog, Dated, VehicleType } from '../../pak/types/index.ts';
import { yearOf } from '../../ui/kit/format.ts';
import { vehiclesOfMode, type Report } from './report.ts';

export interface VehicleGroup {
  name: string;
  vehicles: VehicleType[];
  gaps: Dated[];
}

const LABEL_WIDTH = 220;
const CHART_WIDTH = 700;
const ROW = 17;
const DECADE = 120;

/** A gap is a time after a group's first vehicle in which none of it is sold, while the mode has others. */
export function groupVehicles({ objects }: Catalog, vehicles: VehicleType[]): VehicleGroup[] {
  const nameOf = ({ good, capacity, powerKw }: VehicleType): string => {
    if (capacity === 0) return powerKw > 0 ? 'Engines' : 'Others';
    const category = objects.good.find(({ name }) => name === good)?.category ?? 0;
    return category > 0 ? `Category ${category}` : good;
  };
  const end = Math.max(...vehicles.map(({ retired }) => retired));
  return [...new Set(vehicles.map(nameOf))].sort().map((name) => {
    const own = vehicles.filter((vehicle) => nameOf(vehicle) === name);
    const span = { introduced: Math.min(...own.map(({ introduced }) => introduced)), retired: end };
    return { name, vehicles: own, gaps: name === 'Others' ? [] : gapsIn([span], own) };
  });
}

export function timelineReport(catalog: Catalog): Report {
  const { vehicles, control } = vehiclesOfMode(catalog);
  const groups = groupVehicles(catalog, vehicles);
  const dates = vehicles.flatMap(({ introduced, retired }) =>
    retired < DEFAULT_RETIRED ? [introduced, retired] : introduced,
  );
  const first = Math.floor(Math.min(...dates, DEFAULT_RETIRED) / DECADE) * DECADE;
  const last = (Math.floor(Math.max(...dates, first) / DECADE) + 2) * DECADE;
  const xOf = (month: number): number =>
    LABEL_WIDTH + ((Math.min(month, last) - first) / (last - first)) * CHART_WIDTH;

  let y = ROW;
  const bar = (span: Dated, kind: string, rows: number): SVGTemplateResult =>
    svg`<rect class=${kind} x=${xOf(span.introduced)} y=${y - ROW + 5} rx="3" height=${rows * ROW - 5}
      width=${Math.max(1, xOf(span.retired) - xOf(span.introduced))}><title>${describeYears(span)}</title></rect>`;
  const rows = groups.flatMap(({ name, vehicles: own, gaps }) => {
    y += 1.5 * ROW;
    const heading = svg`<text class="timeline-group" y=${y}>${name}</text>
      ${gaps.map((gap) => [bar(gap, 'timeline-gap', own.length + 1), svg`<text class="timeline-gap-word" x=${xOf(gap.introduced) + 3} y=${y}>gap</text>`])}`;
    const bars = own.map((vehicle) => {
      y += ROW;
      return svg`<text x="10" y=${y}>${vehicle.name.slice(0, 32)}</text>${bar(vehicle, 'timeline-bar', 1)}`;
    });
    return [heading, ...bars];
  });
  const step = Math.ceil((last - first) / DECADE / 14) * DECADE;
  const ticks = Array.from(
    { length: Math.floor((last - first) / step) + 1 },
    (_, tick) => first + tick * step,
  ).map(
    (month) =>
      svg`<line x1=${xOf(month)} x2=${xOf(month)} y1=${ROW} y2=${y} /><text x=${xOf(month) - 13} y="12">${yearOf(month)}</text>`,
  );
  const years = ({ introduced, retired }: Dated): number[] => [yearOf(introduced), yearOf(retired)];
  return {
    controls: [control],
    note: 'A gap is a time in which no vehicle of a group is sold any more, while others of the mode are.',
    picture: html`<svg
      role="img"
      aria-label="Vehicle timeline"
      width=${LABEL_WIDTH + CHART_WIDTH + 20}
      height=${y + ROW}
    >
      ${ticks}${rows}
    </svg>`,
    rows: [
      ['Group', 'Vehicle', 'Introduced', 'Retired'],
      ...groups.flatMap(({ name, vehicles: own, gaps }) => [
        ...own.map((vehicle) => [name, vehicle.name, ...years(vehicle)]),
        ...gaps.map((gap) => [name, '(gap)', ...years(gap)]),
      ]),
    ],
  };
}
