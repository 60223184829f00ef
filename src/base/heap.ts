// A binary min-heap of numbers. Equal priorities leave in the order of their values, whatever the order of arrival.

export class MinHeap {
  private readonly priorities: number[] = [];
  private readonly values: number[] = [];

  get size(): number {
    return this.values.length;
  }

  /** Infinity when the heap is empty. */
  get lowestPriority(): number {
    return this.values.length > 0 ? this.priorities[0] : Infinity;
  }

  push(priority: number, value: number): void {
    const { priorities, values } = this;
    let index = values.length;
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (this.precedes(parent, priority, value)) break;
      priorities[index] = priorities[parent];
      values[index] = values[parent];
      index = parent;
    }
    priorities[index] = priority;
    values[index] = value;
  }

  /** Takes the first value out of a heap that is not empty. */
  pop(): number {
    const { priorities, values } = this;
    const first = values[0];
    const last = values.length - 1;
    const priority = priorities[last];
    const value = values[last];
    let index = 0;
    for (let child = 1; child < last; child = 2 * index + 1) {
      if (child + 1 < last && this.precedes(child + 1, priorities[child], values[child])) child++;
      if (!this.precedes(child, priority, value)) break;
      priorities[index] = priorities[child];
      values[index] = values[child];
      index = child;
    }
    priorities[index] = priority;
    values[index] = value;
    priorities.pop();
    values.pop();
    return first;
  }

  private precedes(index: number, priority: number, value: number): boolean {
    const own = this.priorities[index];
    return own < priority || (own === priority && this.values[index] < value);
  }
}
