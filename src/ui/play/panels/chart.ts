// A small chart of monthly figures.

import { html, type TemplateResult } from 'lit-html';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { MonthIndex } from '../../../pak/types/index.ts';
import type { ServiceMonth } from '../../../worker/protocol.ts';
import { formatDate, formatMoney, formatNumber, monthName, yearOf } from '../../kit/format.ts';
import type { Play } from '../context.ts';

export interface Series {
  label: string;
  /** The running month first. */
  values: number[];
  /** The name of a colour token. */
  colour: 'positive' | 'danger' | 'focus' | 'text' | 'warning';
  shape: 'bars' | 'line';
}

interface ChartData {
  month: MonthIndex;
  series: Series[];
  unit: 'money' | 'count';
}

const HEIGHT = 116;
const FEWEST_MONTHS = 12;
const WHOLE_STEPS = Array.from({ length: 14 }, (_, power) =>
  [1, 2, 5].map((step) => step * 10 ** power),
).flat();
const REDRAW_MS = 250;
const FONT = '11px "Figtree Variable", sans-serif';

class MonthChart extends HTMLElement {
  private plot: UPlot | null = null;
  private latest: ChartData | null = null;
  private drawn = '';
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly resizes = new ResizeObserver(() => this.draw());
  private readonly themeChanges = new MutationObserver(() => this.recolour());
  private readonly systemTheme = matchMedia('(prefers-color-scheme: dark)');
  private readonly recolour = (): void => this.plot?.redraw(false, true);

  set data(data: ChartData) {
    this.latest = data;
    this.timer ??= setTimeout(() => this.draw(), REDRAW_MS);
  }

  connectedCallback(): void {
    this.resizes.observe(this);
    this.themeChanges.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    this.systemTheme.addEventListener('change', this.recolour);
  }

  disconnectedCallback(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.resizes.disconnect();
    this.themeChanges.disconnect();
    this.systemTheme.removeEventListener('change', this.recolour);
    this.plot?.destroy();
    this.plot = null;
    this.drawn = '';
  }

  private draw(): void {
    this.timer = undefined;
    const { latest, clientWidth: width } = this;
    const text = JSON.stringify([latest, width]);
    if (!latest || width === 0 || text === this.drawn) return;
    this.drawn = text;
    this.plot ??= new UPlot(this.options(latest, width), undefined, this);
    if (width !== this.plot.width) this.plot.setSize({ width, height: HEIGHT });
    this.plot.setData(columnsOf(latest));
  }

  /** A canvas cannot read tokens, so the element resolves them. */
  private token(name: string): () => string {
    return () => {
      this.style.outlineColor = `var(--${name})`;
      return getComputedStyle(this).outlineColor;
    };
  }

  private options({ series, unit }: ChartData, width: number): UPlot.Options {
    const format = (value: number, compact = false): string =>
      unit === 'money' ? formatMoney(value, { compact, decimals: 0 }) : formatNumber(value);
    const axis = { stroke: this.token('text-muted'), font: FONT, ticks: { show: false }, gap: 3 };
    const least = unit === 'money' ? 1000 : 4;
    return {
      width,
      height: HEIGHT,
      padding: [8, 4, 0, 0],
      cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
      legend: { markers: { width: 0, fill: (_, index) => `var(--${series[index - 1].colour})` } },
      scales: {
        x: { time: false, range: (_, first, last) => [first - 0.5, last + 0.5] },
        y: { range: (_, low, high) => [Math.min(0, low * 1.1), Math.max(least, high * 1.1)] },
      },
      axes: [
        {
          ...axis,
          size: 20,
          space: 36,
          incrs: [1, 2, 3, 6, 12],
          grid: { show: false },
          values: (_, months) =>
            months.map((month) => (month % 12 === 0 ? yearOf(month) : monthName(month, 'short'))),
        },
        {
          ...axis,
          size: 50,
          space: 22,
          incrs: WHOLE_STEPS,
          grid: { stroke: this.token('border'), width: 1 },
          values: (_, values) => values.map((value) => format(value, true)),
        },
      ],
      series: [
        { label: '', value: (_, month) => (month === null ? '' : formatDate(month, 'short')) },
        ...series.map(({ label, colour, shape }): UPlot.Series => ({
          label,
          stroke: this.token(colour),
          points: { show: shape === 'line', size: 4, fill: this.token(colour) },
          width: shape === 'line' ? 1.5 : 0,
          ...(shape === 'bars' && { fill: this.token(colour), paths: UPlot.paths.bars?.({ size: [0.62] }) }),
          value: (_, value) => (value === null ? '' : format(value)),
        })),
      ],
    };
  }
}
customElements.define('month-chart', MonthChart);

/** A short history starts at the left and leaves room for the months to come. */
function columnsOf({ month, series }: ChartData): UPlot.AlignedData {
  const known = series[0].values.length;
  const months = Array.from(
    { length: Math.max(FEWEST_MONTHS, known) },
    (_, index) => month - known + 1 + index,
  );
  return [months, ...series.map(({ values }) => months.map((each) => values[month - each] ?? null))];
}

export function chart(play: Play, unit: ChartData['unit'], ...series: Series[]): TemplateResult {
  const data: ChartData = { month: play.session.status.getState().month, series, unit };
  const label = `Chart by month: ${series.map((each) => each.label).join(', ')}`;
  return html`<month-chart role="img" aria-label=${label} .data=${data}></month-chart>`;
}

export function profitChart(play: Play, months: Pick<ServiceMonth, 'income' | 'costs'>[]): TemplateResult {
  return chart(
    play,
    'money',
    { label: 'Fares', values: months.map(({ income }) => income), colour: 'positive', shape: 'bars' },
    { label: 'Costs', values: months.map(({ costs }) => costs), colour: 'danger', shape: 'bars' },
    {
      label: 'Profit',
      values: months.map(({ income, costs }) => income + costs),
      colour: 'text',
      shape: 'line',
    },
  );
}
