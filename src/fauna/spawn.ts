import { requirePlace, requireWhole } from "../core/arguments.js";
import { type Component, createEntity, destroyEntity, type Entity } from "../core/entities.js";
import { SkerryError } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";
import { TURN, wrapAngle } from "../core/maths.js";
import { speciesNamed } from "../core/nearest-name.js";
import { between, createRandom, type Random } from "../core/random.js";
import { findHome, findPlaces, SEARCH_RADIUS } from "./find-places.js";
import { mediumOf } from "./media/media.js";
import { MAX_ANIMALS, MAX_COUNT } from "./species.js";
import type { Species } from "./species-schema.js";
import type { FaunaWorld } from "./world.js";

export interface SpawnOptions {
  readonly x: number;
  readonly z: number;
  /** A natural group for the species, if left out. */
  readonly count?: number;
}

const LONGEST_FIRST_WALK = 6;

/** Adds one group at or near a point, and returns its stable ids, the leader's first. If it throws, nothing changed. */
export function spawnAnimals(world: FaunaWorld, name: string, options: SpawnOptions): number[] {
  const species = speciesNamed(world.fauna.species, name, "animal");
  const { x, z, count = species.group.size } = options;
  requirePlace("spawn", { x, z });
  requireWhole("spawn", "count", count, 1, MAX_COUNT);
  const room = MAX_ANIMALS - world.fauna.animals.length;
  if (count > room) {
    const message = `An island holds at most ${MAX_ANIMALS} animals, and has room for ${room} more. Remove some first.`;
    throw new SkerryError("limit-exceeded", message);
  }

  // Each group has a stream of its own, so a refusal uses up nothing.
  const random = createRandom(world.seed, `fauna/spawn/${world.nextId}`);
  const home = findHome(world, species, { x, z });
  const places = home ? findPlaces(world, species, home, count, random) : [];
  if (places.length === 0) {
    const { need } = mediumOf(species.habitat);
    const message = `There is no ${need} for ${species.plural} within ${SEARCH_RADIUS} m. Try another place.`;
    throw new SkerryError("no-habitat", message);
  }
  return createGroup(world, species, places, random);
}

/** Removes an animal. If it led a group, the first of the rest takes over. */
export function removeAnimal(world: FaunaWorld, animal: Entity): void {
  const { leader } = world.components.Mind;
  destroyEntity(world, animal);
  if (leader[animal] !== animal) return;
  let heir: Entity | undefined;
  for (const other of world.fauna.animals) {
    if (leader[other] !== animal) continue;
    heir ??= other;
    leader[other] = heir;
  }
}

function createGroup(world: FaunaWorld, species: Species, places: readonly Vector[], random: Random): number[] {
  const { Animal, Home, Identity, Intent, Mind, Motion, Position } = world.components;
  const heading = random() * TURN;
  let leader: Entity | undefined;
  return places.map(({ x, y, z }) => {
    const animal = createBlankAnimal(world);
    leader ??= animal;
    Identity.id[animal] = world.nextId++;
    Position.x[animal] = x;
    Position.y[animal] = y;
    Position.z[animal] = z;
    Home.x[animal] = places[0].x;
    Home.y[animal] = y;
    Home.z[animal] = places[0].z;
    Animal.species[animal] = world.fauna.species.indexOf(species);
    Animal.heading[animal] = wrapAngle(heading + between(random, -0.6, 0.6));
    Animal.size[animal] = between(random, 0.88, 1.12);
    Animal.phase[animal] = random() * TURN;
    Motion.speed[animal] = species.body.minSpeed;
    Intent.heading[animal] = Animal.heading[animal];
    Intent.speed[animal] = species.body.minSpeed;
    Mind.leader[animal] = leader;
    Mind.mealTimer[animal] = random() * LONGEST_FIRST_WALK;
    return Identity.id[animal];
  });
}

export function componentsOfAnimals({ components }: FaunaWorld): Component[] {
  const { Animal, Home, Identity, Intent, Mind, Motion, Position, Velocity } = components;
  return [Position, Velocity, Identity, Animal, Motion, Intent, Home, Mind];
}

export function createBlankAnimal(world: FaunaWorld): Entity {
  const components = componentsOfAnimals(world);
  const animal = createEntity(world, components);
  for (const component of components) for (const field in component) component[field][animal] = 0;
  return animal;
}
