import { requirePosition, requireWhole } from "../core/arguments.js";
import { createEntity, destroyEntity, type Entity } from "../core/entities.js";
import { SkerryError } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";
import { TURN, wrapAngle } from "../core/maths.js";
import { speciesNamed } from "../core/nearest-name.js";
import { between, createRandom, type Random } from "../core/random.js";
import type { NamedComponents } from "../core/saved-table.js";
import { findHome, findPlaces, SEARCH_RADIUS } from "./find-places.js";
import type { Kind } from "./kind.js";
import { kindOf } from "./kind-of.js";
import { mediumOf } from "./media/media.js";
import { MAX_ANIMALS, MAX_COUNT, type Species } from "./species-schema.js";
import { readPlace, writePlace } from "./thought.js";
import type { FaunaWorld } from "./world.js";

export interface SpawnOptions {
  readonly x: number;
  readonly z: number;
  /** A natural group for the species, if left out. */
  readonly count?: number;
}

/** Seconds. */
const FIRST_WAITS_DIFFER = 6;
/** As a multiple of the natural size. */
const LARGEST_GROUP = 3;

/** Adds animals at or near a point, and returns their stable ids, a leader's first. If it throws, nothing changed. */
export function spawnAnimals(world: FaunaWorld, name: string, options: SpawnOptions): number[] {
  const species = speciesNamed(world.fauna.species, name, "animal");
  const { x, z, count = species.group.size } = options;
  requirePosition("spawn", { x, z });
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
  const kind = world.fauna.kinds[world.fauna.species.indexOf(species)];
  return splitIntoGroups(places, species.group).flatMap((group) => createGroup(world, kind, group, random));
}

/** Removes an animal. If it led a group, the first of the rest takes over. */
export function removeAnimal(world: FaunaWorld, animal: Entity): void {
  const { Home, Mind } = world.components;
  const { members } = kindOf(world, animal);
  takeOut(world, animal);
  if (Mind.leader[animal] !== animal) return;
  let heir: Entity | undefined;
  for (const other of members) {
    if (Mind.leader[other] !== animal) continue;
    heir ??= other;
    Mind.leader[other] = heir;
  }
  if (heir !== undefined) writePlace(Home, heir, readPlace(Home, animal, world.fauna.scratch));
}

/** A crowd is many groups of about the natural size, since all following one leader would pack them into a ball. */
function splitIntoGroups(places: readonly Vector[], { size, spacing }: Species["group"]): (readonly Vector[])[] {
  if (places.length <= LARGEST_GROUP * size) return [places];
  const side = spacing * Math.sqrt(size);
  const squares = new Map<string, Vector[][]>();
  for (const place of places) {
    const key = `${Math.round((place.x - places[0].x) / side)} ${Math.round((place.z - places[0].z) / side)}`;
    const groups = squares.get(key) ?? [[]];
    squares.set(key, groups);
    if (groups[groups.length - 1].length === LARGEST_GROUP * size) groups.push([]);
    groups[groups.length - 1].push(place);
  }
  return [...squares.values()].flat();
}

function createGroup(world: FaunaWorld, kind: Kind, places: readonly Vector[], random: Random): number[] {
  const { Animal, Home, Identity, Intent, Mind, Motion, Position } = world.components;
  const { body, look, behaviours } = kind.species;
  const heading = random() * TURN;
  // A group is hungry and tired at about the same time.
  const firstWait = (...kinds: string[]): number => {
    const rule = behaviours.find((each) => kinds.includes(each.kind));
    return random() * (rule && "every" in rule ? rule.every : 0);
  };
  const [untilMeal, untilRest] = [firstWait("graze", "hunt"), firstWait("rest")];
  let leader: Entity | undefined;
  return places.map((place) => {
    const animal = createBlankAnimal(world, kind);
    leader ??= animal;
    Identity.id[animal] = world.nextId++;
    writePlace(Position, animal, place);
    writePlace(Home, animal, places[0]);
    Home.y[animal] = place.y;
    Animal.heading[animal] = wrapAngle(heading + between(random, -0.6, 0.6));
    Animal.size[animal] = look.scale * between(random, 0.88, 1.12);
    Animal.phase[animal] = random() * TURN;
    Motion.speed[animal] = body.minSpeed;
    Intent.heading[animal] = Animal.heading[animal];
    Intent.speed[animal] = body.minSpeed;
    Mind.leader[animal] = leader;
    Mind.untilMeal[animal] = untilMeal + random() * FIRST_WAITS_DIFFER;
    Mind.untilRest[animal] = untilRest + random() * FIRST_WAITS_DIFFER;
    return Identity.id[animal];
  });
}

export function componentsOfAnimals({ components }: FaunaWorld): NamedComponents {
  const { Aim, Animal, Drift, Home, Identity, Intent, Mind, Motion, Position, Velocity } = components;
  return { Position, Velocity, Identity, Animal, Motion, Drift, Intent, Home, Aim, Mind };
}

export function createBlankAnimal(world: FaunaWorld, kind: Kind): Entity {
  const components = Object.values(componentsOfAnimals(world));
  const animal = createEntity(world, [...components, kind.tag]);
  for (const component of components) for (const field in component) component[field][animal] = 0;
  world.components.Animal.species[animal] = world.fauna.kinds.indexOf(kind);
  kind.isDisturbed = true;
  return animal;
}

/** Destroys an animal's entity, and leaves its group to the caller. */
export function takeOut(world: FaunaWorld, animal: Entity): void {
  kindOf(world, animal).isDisturbed = true;
  destroyEntity(world, animal);
}
