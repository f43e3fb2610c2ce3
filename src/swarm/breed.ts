import { requireInRange, requireWhole } from "../core/arguments.js";
import { checkOptionNames } from "../core/options.js";
import { exp } from "../core/portable-maths.js";
import { between, createRandom } from "../core/random.js";
import type { AgentSettings } from "./grammar/agent-schema.js";
import { checkGrammar } from "./grammar/parse.js";
import type { SwarmGrammar, SwarmGrammarInput } from "./grammar/schema.js";
import { seedOf } from "./seed.js";

/** No number that a grammar holds may pass this by mutation, since it is the tightest of their ranges. */
const LARGEST = 1000;

export interface BreedOptions {
  readonly seed?: string | number;
  /** How many variants to make. Left out, it is 8. */
  readonly count?: number;
  /** Each number is multiplied by up to e to this power, or divided. Left out, it is 0.3. */
  readonly amount?: number;
}

type Mutate = (value: number) => number;

/** Variants of a grammar whose urges, speeds, distances, weights, costs and parameters differ. A 0 stays 0. */
export function breedSwarm(grammar: SwarmGrammarInput, options?: BreedOptions): SwarmGrammar[] {
  const { seed, count = 8, amount = 0.3 } = checkOptionNames("breedSwarm", options, ["seed", "count", "amount"]);
  requireWhole("breedSwarm", "count", count, 1, 100);
  requireInRange("breedSwarm", "amount", amount, 0, 3);
  const parent = checkGrammar(grammar);
  const random = createRandom(seedOf("breedSwarm", seed), "breed");
  const mutate: Mutate = (value) => {
    const changed = Number((value * exp(between(random, -amount, amount))).toPrecision(3));
    return amount > 0 && Math.abs(changed) <= LARGEST ? changed : value;
  };
  return Array.from({ length: count }, () =>
    checkGrammar({
      ...parent,
      parameters: everyNumber(parent.parameters, mutate),
      agents: Object.fromEntries(
        Object.entries(parent.agents).map(([name, agent]) => [name, mutateAgent(agent, mutate)]),
      ),
    }),
  );
}

function mutateAgent(agent: AgentSettings, mutate: Mutate): AgentSettings {
  const { urges, neighbours, maxAcceleration, maxSpeed, normalSpeed, view, separationDistance, energy, rules } = agent;
  return {
    ...agent,
    ...everyNumber({ urges, neighbours, maxAcceleration, maxSpeed, normalSpeed, view, separationDistance }, mutate),
    energy: { ...energy, move: everyNumber(energy.move, mutate) },
    rules: rules.map((rule) => ({ ...rule, weight: mutate(rule.weight) })),
  };
}

function everyNumber<Value>(value: Value, mutate: Mutate): Value {
  return JSON.parse(JSON.stringify(value), (_, each: unknown) => (typeof each === "number" ? mutate(each) : each));
}
