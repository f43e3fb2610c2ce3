import { type Entity, liveQuery } from "../core/entities.js";
import { createVector, type Vector } from "../core/geometry.js";
import type { Random } from "../core/random.js";
import { type CoreWorld, extendWorld } from "../core/world.js";
import { createFaunaComponents, type FaunaComponents } from "./components.js";
import type { AnimalBehaviour } from "./custom-behaviour.js";
import { ObstacleSensor } from "./perception/obstacle-sensor.js";
import { createPopulation, type Population } from "./population.js";
import type { Species } from "./species/species-schema.js";
import type { SteeringForce } from "./steering-force.js";
import { createSteeringScratch, type SteeringScratch } from "./steering-scratch.js";
import type { FaunaSurroundings } from "./surroundings.js";

/**
 * The animals' state, apart from their components. It refers to no system, behaviour or locomotion, so that all of
 * those can take the whole world without an import cycle.
 */
export interface Fauna {
  /** Every animal, as a list that stays up to date. */
  readonly animals: readonly Entity[];
  /** Animals by their ids. It is made when needed, and dropped when an animal is added. */
  byId: Map<number, Entity> | undefined;
  readonly species: readonly Species[];
  /** The living animals of each species, in the order of `species`, and by species name. */
  readonly populations: readonly Population[];
  readonly populationsByName: ReadonlyMap<string, Population>;
  /** The game's custom behaviours, by name. */
  readonly behaviours: ReadonlyMap<string, AnimalBehaviour>;
  readonly random: { readonly steering: Random; readonly moving: Random };
  /** For each animal that is being watched, by id: the forces of its last decision, and the number of watchers. */
  readonly watched: Map<number, { readonly forces: SteeringForce[]; watchers: number }>;
  // The rest is scratch space, which carries nothing from one step to the next.
  readonly sensor: ObstacleSensor;
  readonly steering: SteeringScratch;
  readonly scratchVector: Vector;
}

/** A world with animals, and everything that they depend on. */
export type FaunaWorld = CoreWorld &
  FaunaSurroundings & { readonly fauna: Fauna; readonly components: FaunaComponents };

/** Adds the animals' components and state to a world. It spawns no animals. */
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
  const sensor = new ObstacleSensor(world, species[0]);
  const populations = species.map((each) => createPopulation(world, each, species));
  const fauna: Fauna = {
    animals: liveQuery(world, [components.Animal]),
    byId: undefined,
    species,
    populations,
    populationsByName: new Map(populations.map((each) => [each.species.name, each])),
    behaviours,
    random,
    watched: new Map(),
    sensor,
    steering: createSteeringScratch(sensor, world.ground, random.steering),
    scratchVector: createVector(),
  };
  return extendWorld(world, components, { fauna });
}
