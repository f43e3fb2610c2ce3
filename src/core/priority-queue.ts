import { withRoomFor } from "./typed-arrays.js";

/** A binary heap of whole numbers, which gives back the one with the lowest priority first. */
export class PriorityQueue {
  size = 0;
  private items = new Int32Array(64);
  private priorities = new Float64Array(64);

  /** The priority of the item that `pop` would return, or Infinity if there is none. */
  get lowest(): number {
    return this.size > 0 ? this.priorities[0] : Infinity;
  }

  /** The heap's contents, for saving. Pushing them in this order into an empty queue rebuilds it, ties included. */
  entries(): { items: Int32Array; priorities: Float64Array } {
    return { items: this.items.subarray(0, this.size), priorities: this.priorities.subarray(0, this.size) };
  }

  push(item: number, priority: number): void {
    if (this.size === this.items.length) {
      this.items = withRoomFor(this.items, this.size);
      this.priorities = withRoomFor(this.priorities, this.size);
    }
    const { items, priorities } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (priorities[parent] <= priority) break;
      items[hole] = items[parent];
      priorities[hole] = priorities[parent];
      hole = parent;
    }
    items[hole] = item;
    priorities[hole] = priority;
  }

  pop(): number {
    const { items, priorities } = this;
    const top = items[0];
    const last = --this.size;
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && priorities[child + 1] < priorities[child]) child++;
      if (priorities[child] >= priorities[last]) break;
      items[hole] = items[child];
      priorities[hole] = priorities[child];
      hole = child;
    }
    items[hole] = items[last];
    priorities[hole] = priorities[last];
    return top;
  }
}
