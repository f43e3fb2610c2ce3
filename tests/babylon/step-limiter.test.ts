import { afterEach, expect, test, vi } from "vitest";
import { StepLimiter } from "../../src/babylon/step-limiter.js";

afterEach(() => vi.restoreAllMocks());

/** The steps that each of some frames of a quarter of a second is given, on a mock clock. */
function stepsWith(millisecondsPerStep) {
  let [now, cost, steps] = [0, 0, 0];
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const limiter = new StepLimiter({
    update(seconds) {
      steps = Math.round(60 * seconds);
      now += steps * cost;
    },
  });
  return millisecondsPerStep.map((each) => {
    cost = each;
    limiter.update(0.25);
    return steps;
  });
}

test("one stall does not slow the island, but steps that stay heavy do, until they are light again", () => {
  expect(stepsWith([1, 500, 1, 1])).toEqual([15, 15, 15, 15]);
  expect(stepsWith([...Array(14).fill(40), 1, 1]).slice(-3)).toEqual([2, 2, 15]);
});
