// The entities of one kind, in the order of their IDs.

export class Pool<Entity extends { id: number }> implements Iterable<Entity> {
  private readonly entities = new Map<number, Entity>();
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
    return id === null ? undefined : this.entities.get(id);
  }

  /** For references that the game keeps valid. */
  get(id: Entity['id']): Entity {
    const entity = this.entities.get(id);
    if (!entity) throw new Error(`A reference to ${id} outlived what it refers to.`);
    return entity;
  }

  delete(id: Entity['id']): void {
    this.entities.delete(id);
  }

  restore(entities: Entity[], nextId: number): void {
    this.entities.clear();
    for (const entity of entities) this.entities.set(entity.id, entity);
    this.next = nextId;
  }

  [Symbol.iterator](): IterableIterator<Entity> {
    return this.entities.values();
  }
}
