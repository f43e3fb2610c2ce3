import { type Entity, liveQuery } from "../core/entities.js";
import { createVector, type Vector } from "../core/geometry.js";
import { createRandom, type Random } from "../core/random.js";
import type { Air, Ground, Trunks } from "../core/surroundings.js";
import { type CoreWorld, extendWorld } from "../core/world.js";
import { createFaunaComponents, type FaunaComponents } from "./components.js";
import { Neighbourhood } from "./neighbourhood.js";
import { Senses } from "./senses.js";
import { SPECIES } from "./species.js";
import type { Species } from "./species-schema.js";
import { createThought, type Thought } from "./thought.js";

export interface FaunaSurroundings {
  readonly ground: Ground;
  readonly air: Air;
  readonly trunks: Trunks;
  /** Where the players' feet or aeroplanes are. Animals react to these. */
  readonly visitors: readonly Vector[];
}

export interface Fauna {
  /** Every animal, as a list that stays up to date. */
  readonly animals: readonly Entity[];
  readonly species: readonly Species[];
  readonly random: { readonly steering: Random; readonly moving: Random };
  // The rest is working space, which carries nothing from one step to the next.
  readonly neighbourhood: Neighbourhood;
  readonly senses: Senses;
  readonly thought: Thought;
  readonly scratch: Vector;
}

export type FaunaWorld = CoreWorld &
  FaunaSurroundings & { readonly fauna: Fauna; readonly components: FaunaComponents };

export function addFauna<Base extends CoreWorld & FaunaSurroundings>(world: Base): Base & FaunaWorld {
  const components = createFaunaComponents();
  const species = Object.values(SPECIES);
  const random = {
    steering: createRandom(world.seed, "fauna/steering"),
    moving: createRandom(world.seed, "fauna/moving"),
  };
  const senses = new Senses(world, species[0]);
  const fauna: Fauna = {
    animals: liveQuery(world, [components.Animal]),
    species,
    random,
    neighbourhood: new Neighbourhood(species),
    senses,
    thought: createThought(senses, random.steering),
    scratch: createVector(),
  };
  return extendWorld(world, components, { fauna });
}
