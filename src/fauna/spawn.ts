import { requirePosition, requireWhole } from "../core/arguments.js";
import type { Entity } from "../core/entities.js";
import { SkerryError } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";
import { TURN, wrapAngle } from "../core/maths.js";
import { speciesNamed } from "../core/nearest-name.js";
import { between, createRandom, type Random } from "../core/random.js";
import { readPoint, writePoint } from "./component-vectors.js";
import { createBlankAnimal, destroyAnimal } from "./entities.js";
import { habitatTypeOf } from "./habitats/habitats.js";
import { findHome, findSpawnPositions, SEARCH_RADIUS } from "./habitats/spawn-positions.js";
import type { Population } from "./population.js";
import { populationOf } from "./population-of.js";
import { MAX_ANIMALS, MAX_COUNT, type Species } from "./species/species-schema.js";
import type { FaunaWorld } from "./world.js";

/** Where to spawn animals, and how many. */
export interface SpawnOptions {
  readonly x: number;
  readonly z: number;
  /** Left out, it is the species' `group.size`. */
  readonly count?: number;
}

/** The members of a group first feed, and first rest, within this many seconds of each other. */
const TIMER_JITTER = 6;
/** The largest group under one leader, as a multiple of the species' `group.size`. */
const MAX_GROUP_FACTOR = 3;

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

  // Each spawn has its own random stream, so a spawn that fails does not affect later ones.
  const random = createRandom(world.seed, `fauna/spawn/${world.nextId}`);
  const home = findHome(world, species, { x, z });
  const positions = home ? findSpawnPositions(world, species, home, count, random) : [];
  if (positions.length === 0) {
    const { requirement } = habitatTypeOf(species.habitat);
    const message = `There is no ${requirement} for ${species.plural} within ${SEARCH_RADIUS} m. Try another place.`;
    throw new SkerryError("no-habitat", message);
  }
  const population = world.fauna.populations[world.fauna.species.indexOf(species)];
  return splitIntoGroups(positions, species.group).flatMap((group) => createGroup(world, population, group, random));
}

/** Removes an animal. If it led a group, the first of its followers becomes the leader, and takes over its home. */
export function removeAnimal(world: FaunaWorld, animal: Entity): void {
  const { Home, Mind } = world.components;
  const { members } = populationOf(world, animal);
  destroyAnimal(world, animal);
  if (Mind.leader[animal] !== animal) return;
  let newLeader: Entity | undefined;
  for (const other of members) {
    if (Mind.leader[other] !== animal) continue;
    newLeader ??= other;
    Mind.leader[other] = newLeader;
  }
  if (newLeader !== undefined) writePoint(Home, newLeader, readPoint(Home, animal, world.fauna.scratchVector));
}

/**
 * Splits a crowd by grid cell into groups of about the species' usual size, since all following one leader would pack
 * them into a ball.
 */
function splitIntoGroups(positions: readonly Vector[], { size, spacing }: Species["group"]): (readonly Vector[])[] {
  if (positions.length <= MAX_GROUP_FACTOR * size) return [positions];
  const cellSize = spacing * Math.sqrt(size);
  const cells = new Map<string, Vector[][]>();
  for (const position of positions) {
    const column = Math.round((position.x - positions[0].x) / cellSize);
    const row = Math.round((position.z - positions[0].z) / cellSize);
    const key = `${column} ${row}`;
    const groups = cells.get(key) ?? [[]];
    cells.set(key, groups);
    if (groups[groups.length - 1].length === MAX_GROUP_FACTOR * size) groups.push([]);
    groups[groups.length - 1].push(position);
  }
  return [...cells.values()].flat();
}

/** Creates an animal at each position, led by the first, and returns their stable ids. */
function createGroup(
  world: FaunaWorld,
  population: Population,
  positions: readonly Vector[],
  random: Random,
): number[] {
  const { Animal, Home, Identity, Intent, Mind, Motion, Position } = world.components;
  const { body, look: appearance, behaviours } = population.species;
  const heading = random() * TURN;
  // A group gets hungry, and tired, at about the same time: a random part of its rule's interval, `every`, from now.
  const initialTimer = (...kinds: string[]): number => {
    const rule = behaviours.find((each) => kinds.includes(each.kind));
    return random() * (rule && "every" in rule ? rule.every : 0);
  };
  const [untilMeal, untilRest] = [initialTimer("graze", "hunt"), initialTimer("rest")];
  let leader: Entity | undefined;
  return positions.map((position) => {
    const animal = createBlankAnimal(world, population);
    leader ??= animal;
    Identity.id[animal] = world.nextId++;
    writePoint(Position, animal, position);
    writePoint(Home, animal, positions[0]);
    Home.y[animal] = position.y;
    Animal.heading[animal] = wrapAngle(heading + between(random, -0.6, 0.6));
    Animal.size[animal] = appearance.scale * between(random, 0.88, 1.12);
    Animal.phase[animal] = random() * TURN;
    Motion.speed[animal] = body.minSpeed;
    // `Intent` is what the animal is easing toward, until its first steering decision.
    Intent.heading[animal] = Animal.heading[animal];
    Intent.speed[animal] = body.minSpeed;
    Mind.leader[animal] = leader;
    Mind.untilMeal[animal] = untilMeal + random() * TIMER_JITTER;
    Mind.untilRest[animal] = untilRest + random() * TIMER_JITTER;
    return Identity.id[animal];
  });
}
