// Looks a catalog's objects up by name.

import type { Catalog, Dated, MonthIndex, ObjectKind, ObjectTypes } from '../../pak/types/index.ts';

export class Content {
  readonly catalog: Catalog;
  private readonly indexes: Record<string, Map<string, number>> = {};

  constructor(catalog: Catalog) {
    this.catalog = catalog;
    for (const [kind, objects] of Object.entries(catalog.objects)) {
      this.indexes[kind] = new Map(objects.map((object, index) => [object.name, index]));
    }
  }

  all<Kind extends ObjectKind>(kind: Kind): readonly ObjectTypes[Kind][] {
    return this.catalog.objects[kind];
  }

  /** -1 if the pakset has no such object. */
  indexOf(kind: ObjectKind, name: string): number {
    return this.indexes[kind].get(name) ?? -1;
  }

  find<Kind extends ObjectKind>(kind: Kind, name: string): ObjectTypes[Kind] | undefined {
    const index = this.indexes[kind].get(name);
    return index === undefined ? undefined : this.all(kind)[index];
  }

  /** For names that the world already uses. */
  get<Kind extends ObjectKind>(kind: Kind, name: string): ObjectTypes[Kind] {
    const object = this.find(kind, name);
    if (!object) throw new Error(`The pakset has no ${kind} named ${name}.`);
    return object;
  }
}

export function isAvailable(object: Dated, month: MonthIndex): boolean {
  return object.introduced <= month && month < object.retired;
}
