// Collects what an import had to replace or leave out.

/** A damaged save could otherwise fill the page with names. */
const MOST_REMARKS = 200;

export class Report {
  private readonly counts = new Map<string, number>();

  /** A sentence without its full stop. Equal ones are counted. */
  note(remark: string, count = 1): void {
    if (count <= 0) return;
    const hasRoom = this.counts.has(remark) || this.counts.size < MOST_REMARKS;
    const key = hasRoom ? remark : 'More was replaced or left out than can be listed';
    this.counts.set(key, (this.counts.get(key) ?? 0) + count);
  }

  get remarks(): string[] {
    return [...this.counts].map(([remark, count]) => (count > 1 ? `${remark} (× ${count}).` : `${remark}.`));
  }
}
