// A table that can be sorted and searched, and draws only the rows in view.

import { html, nothing, type TemplateResult } from 'lit-html';
import { ChevronDown, ChevronUp } from 'lucide';
import { icon } from '../../kit/icon.ts';

export interface Column<Row> {
  head: string;
  /** What it is sorted by. Texts are also searched. */
  value(row: Row): string | number;
  cell(row: Row): unknown;
  /** In rem; columns without one share the rest. */
  width?: number;
  numeric?: boolean;
}

const ROW_REM = 2;
const ROWS_DRAWN = 60;
const ROWS_AHEAD = 10;
const SEARCH_FROM_ROWS = 8;
const collator = new Intl.Collator(undefined, { numeric: true });

export class SortedTable<Row> {
  private readonly columns: Column<Row>[];
  private readonly redraw: () => void;
  private all: Row[] = [];
  private rows: Row[] = [];
  private sortedBy: number;
  private descending: boolean;
  private search = '';
  private first = 0;

  constructor(columns: Column<Row>[], order: { by: number; descending: boolean }, redraw: () => void) {
    this.columns = columns;
    this.sortedBy = order.by;
    this.descending = order.descending;
    this.redraw = redraw;
  }

  setRows(rows: Row[]): void {
    this.all = rows;
    this.arrange();
  }

  view(ifEmpty: string): TemplateResult {
    if (this.all.length === 0) return html`<p class="muted">${ifEmpty}</p>`;
    const first = Math.max(0, Math.min(this.first, this.rows.length - ROWS_DRAWN));
    const drawn = this.rows.slice(first, first + ROWS_DRAWN);
    const after = this.rows.length - first - drawn.length;
    return html`
      ${this.all.length >= SEARCH_FROM_ROWS || this.search ? this.searchField() : nothing}
      <div class="list" @scroll=${(event: Event) => this.scrolled(event.target as HTMLElement)}>
        <table style="--row: ${ROW_REM}rem">
          <thead>
            <tr>
              ${this.columns.map((column, index) => this.head(column, index))}
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden="true" style="height: ${first * ROW_REM}rem"></tr>
            ${drawn.map((row) => this.row(row))}
            <tr aria-hidden="true" style="height: ${after * ROW_REM}rem"></tr>
          </tbody>
        </table>
        ${this.rows.length === 0 ? html`<p class="muted">Nothing matches.</p>` : nothing}
      </div>
    `;
  }

  private arrange(): void {
    const wanted = this.search.trim().toLowerCase();
    const matches = (row: Row): boolean =>
      this.columns.some(
        ({ value, numeric }) => !numeric && String(value(row)).toLowerCase().includes(wanted),
      );
    const { value } = this.columns[this.sortedBy];
    const sign = this.descending ? -1 : 1;
    this.rows = (wanted ? this.all.filter(matches) : this.all)
      .map((row) => ({ row, key: value(row) }))
      .sort(({ key: a }, { key: b }) => {
        return (
          sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`))
        );
      })
      .map(({ row }) => row);
    this.redraw();
  }

  private scrolled(list: HTMLElement): void {
    const rowPixels = ROW_REM * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    const first = Math.max(0, Math.floor(list.scrollTop / rowPixels) - ROWS_AHEAD);
    if (first === this.first) return;
    this.first = first;
    this.redraw();
  }

  private searchField(): TemplateResult {
    const onInput = (event: Event): void => {
      this.search = (event.target as HTMLInputElement).value;
      this.arrange();
    };
    return html`<input type="search" aria-label="Search" placeholder="Search" @input=${onInput} />`;
  }

  private head({ head, width, numeric = false }: Column<Row>, index: number): TemplateResult {
    const sorted = index === this.sortedBy;
    const sort = (): void => {
      this.descending = sorted ? !this.descending : numeric;
      this.sortedBy = index;
      this.arrange();
    };
    const order = this.descending ? 'descending' : 'ascending';
    return html`<th
      class=${numeric ? 'number' : ''}
      style=${width ? `width: ${width}rem` : nothing}
      aria-sort=${sorted ? order : nothing}
    >
      <button @click=${sort}>
        ${head}${sorted ? icon(this.descending ? ChevronDown : ChevronUp) : nothing}
      </button>
    </th>`;
  }

  private row(row: Row): TemplateResult {
    return html`<tr>
      ${this.columns.map(({ cell, numeric }) => html`<td class=${numeric ? 'number' : ''}>${cell(row)}</td>`)}
    </tr>`;
  }
}
