// Many small records as columns of typed arrays. Row 0 is never used, so that 0 can mean "none".

export type Column = Int8Array | Uint8Array | Uint16Array | Int32Array;

const FIRST_CAPACITY = 256;

export class Table<Columns extends Record<string, Column>> {
  /** Replaced when the table grows: do not keep a column across `add`. */
  columns: Columns;
  /** One past the highest row ever used. */
  end = 1;
  freeRows: number[] = [];
  private capacity = FIRST_CAPACITY;
  private readonly createColumns: (rows: number) => Columns;

  constructor(createColumns: (rows: number) => Columns) {
    this.createColumns = createColumns;
    this.columns = createColumns(this.capacity);
  }

  /** A row of zeroes. */
  add(): number {
    const reused = this.freeRows.pop();
    if (reused !== undefined) return reused;
    if (this.end === this.capacity) this.reserve(this.capacity * 2);
    return this.end++;
  }

  remove(row: number): void {
    for (const column of Object.values(this.columns)) column[row] = 0;
    this.freeRows.push(row);
  }

  copy(): Table<Columns> {
    const copy = new Table(this.createColumns);
    copy.columns = copyColumns(this.columns, this.createColumns(this.capacity));
    copy.capacity = this.capacity;
    copy.end = this.end;
    copy.freeRows = [...this.freeRows];
    return copy;
  }

  reserve(rows: number): void {
    if (rows <= this.capacity) return;
    this.columns = copyColumns(this.columns, this.createColumns(rows));
    this.capacity = rows;
  }
}

export function copyColumns<Columns extends Record<string, Column>>(from: Columns, to: Columns): Columns {
  for (const [name, column] of Object.entries(from)) to[name].set(column);
  return to;
}
