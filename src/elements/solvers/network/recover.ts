import { clamp, lerp } from "../../../core/maths.js";
import type { Task } from "../../../core/task.js";
import { isWhole, type Rules, rangeOf } from "../../rules/schema.js";
import { type BurnHistory, readInputs } from "./history.js";
import { INPUTS, Perceptron } from "./perceptron.js";
import type { TrainedNet } from "./train.js";

const CELLS_PER_YIELD = 16_384;

/**
 * Runs the trained networks to infer each cell's initial properties from how it should burn. A property that several
 * networks predict gets their mean, and one that none predicts gets the middle of its range.
 */
export function* inferInitialValues(
  rules: Rules,
  nets: readonly TrainedNet[],
  types: readonly string[],
  history: BurnHistory,
): Task<Record<string, number[]>> {
  const isPredicted = (type: string, name: string): boolean =>
    nets.some((net) => net.type === type && net.properties.includes(name));
  // Each value is a share of its range, from 0 to 1, until `valuesOf` scales it.
  const sums = new Map(
    rules.properties.map((name) => [name, Float64Array.from(types, (type) => (isPredicted(type, name) ? 0 : 0.5))]),
  );
  const inputs = new Float64Array(INPUTS);
  for (const [index, { type, properties, weights }] of nets.entries()) {
    const perceptron = new Perceptron(weights);
    const netWeights = properties.map(
      (name) => 1 / nets.filter((net) => net.type === type && net.properties.includes(name)).length,
    );
    const columns = properties.map((name) => sums.get(name) as Float64Array);
    for (let cell = 0; cell < types.length; cell++) {
      if (cell % CELLS_PER_YIELD === 0)
        yield { stage: "recovering", fraction: (index + cell / types.length) / nets.length };
      if (types[cell] !== type) continue;
      const outputs = perceptron.predict(readInputs(history, cell, inputs));
      for (let output = 0; output < outputs.length; output++)
        columns[output][cell] += netWeights[output] * outputs[output];
    }
  }
  const valuesOf = (name: string, shares: Float64Array): number[] =>
    types.map((type, cell) => {
      const range = rangeOf(rules, type, name);
      const value = lerp(range[0], range[1], clamp(shares[cell], 0, 1));
      return isWhole(range) ? Math.round(value) : value;
    });
  return Object.fromEntries([...sums].map(([name, shares]) => [name, valuesOf(name, shares)]));
}
