import fc from "fast-check";
import { expect, test } from "vitest";
import { SkerryError } from "../../src/core/errors.js";
import { targetsOf } from "./targets.js";

/** The first that fits a target's name gives its number of cases. */
const RUNS = [
  [/island/, 10],
  [/hgt/, 6],
  [/swarm grammar/, 40],
  [/level|species|swarm|map$|rule set/, 100],
  [/./, 200],
];
/** An editor underlines each line of these parsers' messages. */
const PARSERS_WITH_POSITIONS = /^(level|\w+ species|L-system|swarm grammar|scenario|rule set|element map)$/;

test.each(Object.entries(targetsOf([3, 40, 900, 12_000])))(
  "a damaged %s gives a result or a SkerryError",
  async (name, { inputs, use }) => {
    const [, numRuns] = RUNS.find(([pattern]) => pattern.test(name));
    let results = 0;
    const survives = async (input) => {
      try {
        await use(input);
        results++;
      } catch (error) {
        if (!(error instanceof SkerryError)) throw error;
        expect(error.message).not.toMatch(/\bundefined\b|\[object/);
        if (!PARSERS_WITH_POSITIONS.test(name) || ["limit-exceeded", "invalid-argument"].includes(error.code)) return;
        for (const line of error.message.split("\n")) expect(line).toMatch(/line \d+, column \d+|more problems/);
      }
    };
    await fc.assert(fc.asyncProperty(inputs, survives), { numRuns, unbiased: true, endOnFailure: true });
    // Damage that never got past the first check would prove little.
    expect(results).toBeGreaterThan(0);
  },
);
