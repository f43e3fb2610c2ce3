import { createRandom, type Random } from "../core/random.js";
import type { Actor } from "./actor.js";
import type { ActorType } from "./actor-type.js";
import { compileTypes } from "./compile-types.js";
import type { SwarmGrammar } from "./grammar/schema.js";
import { variableNames } from "./grammar/variable-names.js";
import { NeighbourSearch } from "./neighbour-search.js";
import { type HeightAt, SwarmTerrain } from "./terrain.js";

/** A swarm between two iterations. `terrain` and `neighbourSearch` follow from the actors, and are not saved. */
export interface SwarmState {
  readonly grammar: SwarmGrammar;
  readonly seed: string;
  readonly types: ReadonlyMap<string, ActorType>;
  readonly terrain: SwarmTerrain;
  readonly neighbourSearch: NeighbourSearch;
  /** Scratch space for the values that expressions read. */
  readonly variables: Float64Array;
  /** The actors that move. */
  agents: Actor[];
  /** The actors that stay where they were put. Each comes after its parent. */
  readonly artifacts: Actor[];
  /** How many iterations are done. */
  iteration: number;
  nextId: number;
  /** Seeded afresh for each iteration, so a save need not hold its state. */
  random: Random;
}

export function createEmptyState(grammar: SwarmGrammar, seed: string, ground?: HeightAt): SwarmState {
  const types = compileTypes(grammar);
  return {
    grammar,
    seed,
    types,
    terrain: new SwarmTerrain(grammar.terrain, ground),
    neighbourSearch: new NeighbourSearch([...types.values()]),
    variables: new Float64Array(variableNames(grammar.parameters).length),
    agents: [],
    artifacts: [],
    iteration: 0,
    nextId: 1,
    random: randomForIteration(seed, 0),
  };
}

export function randomForIteration(seed: string, iteration: number): Random {
  return createRandom(seed, `swarm/${iteration}`);
}

export function addToState(state: SwarmState, actor: Actor): void {
  (actor.type.behaviour ? state.agents : state.artifacts).push(actor);
}
