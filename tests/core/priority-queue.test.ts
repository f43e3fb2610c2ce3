import fc from "fast-check";
import { expect, test } from "vitest";
import { PriorityQueue } from "../../src/core/priority-queue.js";

test("items come out in order of priority", () => {
  fc.assert(
    fc.property(fc.array(fc.integer(), { maxLength: 300, size: "max" }), (priorities) => {
      const queue = new PriorityQueue();
      for (const [item, priority] of priorities.entries()) queue.push(item, priority);
      expect(priorities.map(() => priorities[queue.pop()])).toEqual(priorities.toSorted((a, b) => a - b));
      expect(queue.lowest).toBe(Infinity);
    }),
  );
});
