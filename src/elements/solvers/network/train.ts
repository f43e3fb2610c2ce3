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
const ROUNDS = 6000;
const BATCH = 16;
const FIRST_RATE = 0.005;

/** The network for one rule and one type of cell. It gives each property as a share of its range. */
export interface Net {
  readonly type: string;
  readonly properties: readonly string[];
  readonly weights: Float64Array;
}

interface Sample {
  readonly type: string;
  readonly inputs: Float64Array;
  readonly startOf: (property: string) => number;
}

/** Trains a network for each rule and type, on the properties that the rule names and that vary in the type. */
export function* train(rules: Rules, seed: string): Task<Net[]> {
  const random = createRandom(seed, "network");
  const samples: Sample[] = [];
  for (let map = 0; map < MAPS_PER_TYPE * Object.keys(rules.types).length; map++) {
    yield { stage: "sampling", fraction: 0 };
    samples.push(...sampleMap(rules, random));
  }
  const nets = subjectsOf(rules).map((subject) => ({
    ...subject,
    weights: createWeights(subject.properties.length, random),
  }));
  for (const [index, net] of nets.entries()) {
    const own = samples.filter(({ type }) => type === net.type);
    yield* subtask(teach(rules, net, own, random), index / nets.length, (index + 1) / nets.length);
  }
  return nets;
}

/** The test of whether a cell burns counts as a rule. */
function subjectsOf(rules: Rules): Omit<Net, "weights">[] {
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
    startOf: (property) => map.cells[property][cell],
  }));
}

function* teach(
  rules: Rules,
  { type, properties, weights }: Net,
  samples: readonly Sample[],
  random: Random,
): Task<void> {
  const perceptron = new Perceptron(weights);
  const lessons = samples.map(({ inputs, startOf }) => ({
    inputs,
    wanted: Float64Array.from(properties, (name) => {
      const [low, high] = rangeOf(rules, type, name);
      return (startOf(name) - low) / (high - low);
    }),
  }));
  for (let round = 0; round < ROUNDS; round++) {
    if (round % 200 === 0) yield { stage: "training", fraction: round / ROUNDS };
    for (let lesson = 0; lesson < BATCH; lesson++) {
      const { inputs, wanted } = pick(random, lessons);
      perceptron.study(inputs, wanted);
    }
    perceptron.learn(FIRST_RATE * (1 - round / ROUNDS));
  }
}
