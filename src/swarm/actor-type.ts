import type { Expression } from "../core/expression.js";
import type { ActorStorage } from "./actor-storage.js";
import type { AgentSettings } from "./grammar/agent-schema.js";
import type { ArtifactSettings } from "./grammar/schema.js";

/**
 * A symbol of a swarm grammar, an L-system of boids, with its names resolved and its expressions compiled. An actor is
 * either an agent, which moves and is rewritten, or an artifact, which stays where an agent left it.
 */
export interface ActorType {
  readonly name: string;
  /** Its position among the grammar's types: the agents, and then the artifacts. */
  readonly index: number;
  readonly storage: ActorStorage;
  readonly settings: AgentSettings | ArtifactSettings;
  /** Only agents have one, so this also tells an agent from an artifact. */
  behaviour?: AgentBehaviour;
}

export interface AgentBehaviour {
  readonly settings: AgentSettings;
  /** Iterations from one rewrite to the next. */
  readonly rewriteEvery: number;
  readonly rules: readonly Rule[];
  /** What replaces the agent once its energy is spent. */
  readonly atZero?: Successor;
  readonly flockingRules: readonly FlockingRule[];
}

/** The weights with which an agent flocks with one type of neighbour. */
export interface FlockingRule {
  readonly type: ActorType;
  /** The weight of each such neighbour in a mean over neighbours of all types. */
  readonly influence: number;
  readonly alignment: number;
  readonly cohesion: number;
  readonly separation: number;
  readonly separationDistance: number;
  /** The agent's view distance, or less if nothing further off could make a difference. */
  readonly searchRadius: number;
}

/** A production rule. Of those whose conditions hold, one is drawn at random by weight. */
export interface Rule {
  readonly weight: number;
  readonly near: readonly ProximityCondition[];
  readonly notNear: readonly ProximityCondition[];
  readonly when?: Expression;
  readonly successor: Successor;
}

/** `count` actors of a type, `within` so many metres. */
export interface ProximityCondition {
  readonly type: ActorType;
  readonly count: number;
  readonly within: number;
}

/** The right-hand side of a rule: what replaces the agent. */
export interface Successor {
  /** The actors that are made, and the values that are `set` on each. */
  readonly products: readonly { readonly type: ActorType; readonly count: number; readonly set: AssignmentStages }[];
  /** The sum of the products' counts. */
  readonly offspringCount: number;
  /** What is set on the agent if it lives on, and undefined if it does not. */
  readonly persist?: AssignmentStages;
}

/** The stages run in order. Within one, every value is computed before any is stored. */
export type AssignmentStages = readonly (readonly Assignment[])[];

export interface Assignment {
  /** The index of the variable that is set, in the array that expressions read. */
  readonly slot: number;
  readonly value: Expression;
  /** Where it is in the grammar, for error messages. */
  readonly path: string;
}
