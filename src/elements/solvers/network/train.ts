import { createRandom, pick, type Random } from "../../../core/random.js";
import { subtask, type Task } from "../../../core/task.js";
import { namesIn } from "../../rules/names.js";
import { playRuleMap } from "../../rules/play.js";
import { randomRuleMap } from "../../rules/rule-map.js";
import { type Rules, rangeOf } from "../../rules/schema.js";
import { historyOfFrames, readInputs, TRAINING_TICKS } from "./history.js";
import { createWeights, INPUTS, Perceptron } from "./perceptron.js";

const TRAINING_MAP = { width: 32, height: 32 };
const MAPS_PER_TYPE = 8;
const BATCHES = 6000;
const BATCH_SIZE = 16;
const INITIAL_LEARNING_RATE = 0.005;

/** The neural network for one automaton rule and one type of cell. It outputs each property as a share of its range. */
export interface TrainedNet {
  readonly type: string;
  readonly properties: readonly string[];
  readonly weights: Float64Array;
}

/** One cell of a random map: how it burned, as the network's inputs, and the values that it started with. */
interface Sample {
  readonly type: string;
  readonly inputs: Float64Array;
  readonly initialValueOf: (property: string) => number;
}

/**
 * Trains networks that infer a cell's initial properties from how it burned, by simulating random maps. There is one
 * for each rule and type of cell, with an output for each property that the rule names and that varies in the type.
 */
export function* train(rules: Rules, seed: string): Task<TrainedNet[]> {
  const random = createRandom(seed, "network");
  const samples: Sample[] = [];
  for (let map = 0; map < MAPS_PER_TYPE * Object.keys(rules.types).length; map++) {
    yield { stage: "sampling", fraction: 0 };
    samples.push(...sampleMap(rules, random));
  }
  const nets = listNets(rules).map((spec) => ({
    ...spec,
    weights: createWeights(spec.properties.length, random),
  }));
  for (const [index, net] of nets.entries()) {
    const samplesOfType = samples.filter(({ type }) => type === net.type);
    yield* subtask(trainNet(rules, net, samplesOfType, random), index / nets.length, (index + 1) / nets.length);
  }
  return nets;
}

/** The type and properties of each network to train. The `burning` expression counts as a rule. */
function listNets(rules: Rules): Omit<TrainedNet, "weights">[] {
  const all = [
    { types: undefined, names: namesIn(rules.burning) },
    ...rules.rules.map(({ types, when, set, to }) => ({ types, names: namesIn(when, set, to) })),
  ];
  return all.flatMap(({ types = Object.keys(rules.types), names }) =>
    types.flatMap((type) => {
      const varies = (name: string): boolean => new Set(rangeOf(rules, type, name)).size > 1;
      const properties = rules.properties.filter(
        (name) => names.some((each) => each.endsWith(`.${name}`) || each === name) && varies(name),
      );
      return properties.length > 0 ? { type, properties } : [];
    }),
  );
}

function sampleMap(rules: Rules, random: Random): Sample[] {
  const map = randomRuleMap(rules, TRAINING_MAP, random);
  const history = historyOfFrames(map, playRuleMap(map, TRAINING_TICKS));
  return map.types.map((type, cell) => ({
    type,
    inputs: readInputs(history, cell, new Float64Array(INPUTS)),
    initialValueOf: (property) => map.cells[property][cell],
  }));
}

/** Mini-batch gradient descent, with a learning rate that falls linearly to 0. */
function* trainNet(
  rules: Rules,
  { type, properties, weights }: TrainedNet,
  samples: readonly Sample[],
  random: Random,
): Task<void> {
  const perceptron = new Perceptron(weights);
  const examples = samples.map(({ inputs, initialValueOf }) => ({
    inputs,
    targets: Float64Array.from(properties, (name) => {
      const [low, high] = rangeOf(rules, type, name);
      return (initialValueOf(name) - low) / (high - low);
    }),
  }));
  for (let batch = 0; batch < BATCHES; batch++) {
    if (batch % 200 === 0) yield { stage: "training", fraction: batch / BATCHES };
    for (let example = 0; example < BATCH_SIZE; example++) {
      const { inputs, targets } = pick(random, examples);
      perceptron.accumulateGradient(inputs, targets);
    }
    perceptron.applyGradient(INITIAL_LEARNING_RATE * (1 - batch / BATCHES));
  }
}
