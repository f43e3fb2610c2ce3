import { requireInRange, requireWhole } from "../core/arguments.js";
import { checkOptionNames } from "../core/options.js";
import { exp } from "../core/portable-maths.js";
import { between, createRandom } from "../core/random.js";
import type { AgentSettings } from "./grammar/agent-schema.js";
import { checkGrammar } from "./grammar/parse.js";
import type { SwarmGrammar, SwarmGrammarInput } from "./grammar/schema.js";
import { checkSeed } from "./seed.js";

/** A mutation that would pass this is skipped. It is the lowest upper limit among the settings that mutate. */
const MAX_MUTATED_VALUE = 1000;

export interface BreedOptions {
  readonly seed?: string | number;
  /** How many variants to make. Left out, it is 8. */
  readonly count?: number;
  /** Each number is multiplied by a factor between exp(−amount) and exp(amount). Left out, it is 0.3. */
  readonly amount?: number;
}

type Mutate = (value: number) => number;

/**
 * Random variants of a swarm grammar, with other steering weights (`urges`), speeds, distances, energy costs and
 * parameters. A 0 stays 0.
 */
export function breedSwarm(grammar: SwarmGrammarInput, options?: BreedOptions): SwarmGrammar[] {
  const { seed, count = 8, amount = 0.3 } = checkOptionNames("breedSwarm", options, ["seed", "count", "amount"]);
  requireWhole("breedSwarm", "count", count, 1, 100);
  requireInRange("breedSwarm", "amount", amount, 0, 3);
  const parent = checkGrammar(grammar);
  const random = createRandom(checkSeed("breedSwarm", seed), "breed");
  const mutate: Mutate = (value) => {
    const changed = Number((value * exp(between(random, -amount, amount))).toPrecision(3));
    return amount > 0 && Math.abs(changed) <= MAX_MUTATED_VALUE ? changed : value;
  };
  return Array.from({ length: count }, () =>
    checkGrammar({
      ...parent,
      parameters: mutateNumbers(parent.parameters, mutate),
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
    ...mutateNumbers({ urges, neighbours, maxAcceleration, maxSpeed, normalSpeed, view, separationDistance }, mutate),
    energy: { ...energy, move: mutateNumbers(energy.move, mutate) },
    rules: rules.map((rule) => ({ ...rule, weight: mutate(rule.weight) })),
  };
}

/** A deep copy of a JSON value, with every number in it mutated. */
function mutateNumbers<Value>(value: Value, mutate: Mutate): Value {
  return JSON.parse(JSON.stringify(value), (_, each: unknown) => (typeof each === "number" ? mutate(each) : each));
}
