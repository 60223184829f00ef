// The entities of one kind, in the order of their IDs.

export class Pool<Entity extends { id: number }> implements Iterable<Entity> {
  /** While set, it sees each entity that is handed out or deleted, and returns the one to use. */
  onAccess: ((entity: Entity) => Entity) | null = null;
  private entities = new Map<number, Entity>();
  private next = 1;

  get size(): number {
    return this.entities.size;
  }

  get nextId(): Entity['id'] {
    return this.next;
  }

  add(fields: Omit<Entity, 'id'>): Entity {
    const entity = { id: this.next++, ...fields } as Entity;
    this.entities.set(entity.id, entity);
    return entity;
  }

  /** Undefined for null and for what has been deleted. */
  find(id: Entity['id'] | null): Entity | undefined {
    const entity = id === null ? undefined : this.entities.get(id);
    return entity && this.onAccess ? this.onAccess(entity) : entity;
  }

  /** For references that the game keeps valid. */
  get(id: Entity['id']): Entity {
    const entity = this.find(id);
    if (!entity) throw new Error(`A reference to ${id} outlived what it refers to.`);
    return entity;
  }

  delete(id: Entity['id']): void {
    this.find(id);
    this.entities.delete(id);
  }

  /** Brings deleted entities back under their own IDs. */
  revive(entities: Entity[]): void {
    if (entities.length === 0) return;
    const all = [...this.entities.values(), ...entities].sort((a, b) => a.id - b.id);
    this.restore(all, this.next);
  }

  restore(entities: Entity[], nextId: number): void {
    this.entities.clear();
    for (const entity of entities) this.entities.set(entity.id, entity);
    this.next = nextId;
  }

  /** A pool that can be changed without harm to this one. It copies an entity when it first hands it out. */
  draft(): Pool<Entity> {
    const draft = new Pool<Entity>();
    draft.entities = new Map(this.entities);
    draft.next = this.next;
    draft.onAccess = (entity) => {
      if (entity !== this.entities.get(entity.id)) return entity;
      const copy = copyOf(entity);
      draft.entities.set(copy.id, copy);
      return copy;
    };
    return draft;
  }

  [Symbol.iterator](): IterableIterator<Entity> {
    return this.onAccess ? this.watched() : this.entities.values();
  }

  private *watched(): IterableIterator<Entity> {
    for (const id of this.entities.keys()) yield this.get(id);
  }
}

/** A deep copy of plain data. */
export function copyOf<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(copyOf) as Data;
  const copy = { ...data };
  for (const key in copy) copy[key] = copyOf(copy[key]);
  return copy;
}
