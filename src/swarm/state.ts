import { createRandom, type Random } from "../core/random.js";
import type { Actor } from "./actor.js";
import type { SwarmGrammar } from "./grammar/schema.js";
import { compileKinds, type Kind } from "./kinds.js";
import { Neighbourhood } from "./neighbourhood.js";
import { type HeightAt, SwarmTerrain } from "./terrain.js";
import { variablesOf } from "./variables.js";

/** A swarm between two iterations. The terrain and the neighbourhood follow from the actors, so a save holds neither. */
export interface SwarmState {
  readonly grammar: SwarmGrammar;
  readonly seed: string;
  readonly kinds: ReadonlyMap<string, Kind>;
  readonly terrain: SwarmTerrain;
  readonly neighbourhood: Neighbourhood;
  readonly variables: Float64Array;
  agents: Actor[];
  /** Each comes after its back-reference. */
  readonly artifacts: Actor[];
  /** How many are done. */
  iteration: number;
  nextId: number;
  /** Each iteration has a stream of its own. */
  random: Random;
}

export function emptyState(grammar: SwarmGrammar, seed: string, ground?: HeightAt): SwarmState {
  const kinds = compileKinds(grammar);
  return {
    grammar,
    seed,
    kinds,
    terrain: new SwarmTerrain(grammar.terrain, ground),
    neighbourhood: new Neighbourhood([...kinds.values()]),
    variables: new Float64Array(variablesOf(grammar.parameters).length),
    agents: [],
    artifacts: [],
    iteration: 0,
    nextId: 1,
    random: streamOf(seed, 0),
  };
}

export function streamOf(seed: string, iteration: number): Random {
  return createRandom(seed, `swarm/${iteration}`);
}

export function enlist(state: SwarmState, actor: Actor): void {
  (actor.kind.behaviour ? state.agents : state.artifacts).push(actor);
}
