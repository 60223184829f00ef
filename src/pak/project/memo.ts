// Remembers a result for each key until what it was made from changes.

export class Memo<Key, Value> {
  private kept = new Map<Key, { stamp: string; value: Value }>();
  private used = new Map<Key, { stamp: string; value: Value }>();

  async get(key: Key, stamp: string, make: () => Promise<Value>): Promise<Value> {
    const known = this.used.get(key) ?? this.kept.get(key);
    const current = known?.stamp === stamp ? known : { stamp, value: await make() };
    this.used.set(key, current);
    return current.value;
  }

  /** Forgets whatever was not asked for since the last sweep. */
  sweep(): void {
    [this.kept, this.used] = [this.used, new Map()];
  }
}
