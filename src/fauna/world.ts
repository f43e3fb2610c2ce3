import { type Entity, liveQuery } from "../core/entities.js";
import { createVector, type Vector } from "../core/geometry.js";
import type { Random } from "../core/random.js";
import type { Air, Boulders, FireSensor, Forage, Ground, Trunks } from "../core/surroundings.js";
import { type CoreWorld, extendWorld } from "../core/world.js";
import { createFaunaComponents, type FaunaComponents } from "./components.js";
import type { AnimalBehaviour } from "./custom.js";
import { createKind, type Kind } from "./kind.js";
import { Senses } from "./senses.js";
import type { Species } from "./species-schema.js";
import { createThought, type SteeringForce, type Thought } from "./thought.js";

export interface FaunaSurroundings {
  readonly ground: Ground;
  readonly air: Air;
  readonly trunks: Trunks;
  readonly boulders: Boulders;
  readonly forage: Forage;
  readonly fireSensor: FireSensor;
  /** Where the players' feet, their aeroplanes and the host's own points are. Animals react to these. */
  readonly visitors: readonly Vector[];
}

export interface Fauna {
  /** Every animal, as a list that stays up to date. */
  readonly animals: readonly Entity[];
  readonly species: readonly Species[];
  /** In the same order, and by name. */
  readonly kinds: readonly Kind[];
  readonly kindNamed: ReadonlyMap<string, Kind>;
  readonly behaviours: ReadonlyMap<string, AnimalBehaviour>;
  readonly random: { readonly steering: Random; readonly moving: Random };
  /** For each animal that is being watched, by id: the forces of its last thought, and how many are watching. */
  readonly watched: Map<number, { readonly forces: SteeringForce[]; watchers: number }>;
  // The rest is working space, which carries nothing from one step to the next.
  readonly senses: Senses;
  readonly thought: Thought;
  readonly scratch: Vector;
}

export type FaunaWorld = CoreWorld &
  FaunaSurroundings & { readonly fauna: Fauna; readonly components: FaunaComponents };

export function addFauna<Base extends CoreWorld & FaunaSurroundings>(
  world: Base,
  species: readonly Species[],
  behaviours: Fauna["behaviours"] = new Map(),
): Base & FaunaWorld {
  const components = createFaunaComponents();
  const random = {
    steering: world.randomStreams.open("fauna/steering"),
    moving: world.randomStreams.open("fauna/moving"),
  };
  const senses = new Senses(world, species[0]);
  const kinds = species.map((each) => createKind(world, each, species));
  const fauna: Fauna = {
    animals: liveQuery(world, [components.Animal]),
    species,
    kinds,
    kindNamed: new Map(kinds.map((kind) => [kind.species.name, kind])),
    behaviours,
    random,
    watched: new Map(),
    senses,
    thought: createThought(senses, world.ground, random.steering),
    scratch: createVector(),
  };
  return extendWorld(world, components, { fauna });
}
