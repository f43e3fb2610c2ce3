import type { Entity } from "../../core/entities.js";
import { length2 } from "../../core/maths.js";
import { ROOT_DEPTH } from "../../core/surroundings.js";
import { MAX_TRUNK_RADIUS, trunkRadius } from "../../forest/trunks.js";
import type { IslandWorld } from "../world.js";
import { CONE, CYLINDER, ELLIPSOID, type NearestSolid, type Profile } from "./nearest-solid.js";

/** Metres of the ray that are searched at a time, so that the search can stop at the first hit. */
const STRETCH = 12;
/** An animal's head, tail and wings reach this far, as a multiple of its species' `body.radius`. */
const ANIMAL_REACH = 1.5;

/** By built-in species: the crown's shape, and the share of the tree's height at which it starts. */
const CROWNS: Readonly<Record<string, readonly [Profile, base: number]>> = {
  pine: [ELLIPSOID, 0.55],
  spruce: [CONE, 0.08],
  birch: [ELLIPSOID, 0.25],
  juniper: [ELLIPSOID, 0],
  oak: [ELLIPSOID, 0.2],
};

/** Calls `search` with the middle of each stretch of the ray in turn, and the stretch's half extents along x and z. */
function forStretches(
  nearest: NearestSolid,
  search: (x: number, z: number, halfX: number, halfZ: number) => void,
): void {
  const { origin, direction } = nearest.ray;
  const step = STRETCH / length2(direction.x, direction.z);
  for (let from = 0; from < nearest.distance; from += step) {
    const half = Math.min(step, nearest.distance - from) / 2;
    const middle = from + half;
    search(
      origin.x + middle * direction.x,
      origin.z + middle * direction.z,
      Math.abs(half * direction.x),
      Math.abs(half * direction.z),
    );
  }
}

export function pickTrees({ forest, components }: IslandWorld, nearest: NearestSolid, hitsCrowns: boolean): void {
  const { Position, Tree, Identity } = components;
  const reach = Math.max(MAX_TRUNK_RADIUS, hitsCrowns ? forest.widestCrown : 0);

  function test(tree: Entity): void {
    if (
      !nearest.passesWithin(Position.x[tree], Position.z[tree], reach) ||
      nearest.ignoredIds.includes(Identity.id[tree])
    )
      return;
    const species = forest.species[Tree.species[tree]];
    const x = Position.x[tree];
    const y = Position.y[tree];
    const z = Position.z[tree];
    const height = Tree.height[tree];
    const radius = trunkRadius(species, height);
    let isHit = radius > 0 && nearest.enters(CYLINDER, x, y - ROOT_DEPTH, z, radius, height + ROOT_DEPTH);
    if (hitsCrowns && Tree.crownRadius[tree] > 0) {
      const [profile, base] = CROWNS[species.like];
      if (nearest.enters(profile, x, y + base * height, z, Tree.crownRadius[tree], (1 - base) * height)) isHit = true;
    }
    if (isHit) nearest.record({ kind: "tree", id: Identity.id[tree], species: species.name });
  }

  forStretches(nearest, (x, z, halfX, halfZ) => {
    const count = forest.grid.search(x, z, length2(halfX, halfZ) + reach);
    for (let index = 0; index < count; index++) test(forest.grid.found[index]);
  });
}

export function pickBoulders({ boulders }: IslandWorld, nearest: NearestSolid): void {
  const test = (x: number, y: number, z: number, radius: number): void => {
    if (nearest.enters(ELLIPSOID, x, y - radius, z, radius, 2 * radius)) nearest.record({ kind: "boulder" });
  };
  const isNearRay = (x: number, z: number): boolean => nearest.passesWithin(x, z, boulders.maxRadius);
  forStretches(nearest, (x, z, halfX, halfZ) => {
    const reachX = halfX + boulders.maxRadius;
    const reachZ = halfZ + boulders.maxRadius;
    boulders.within({ minX: x - reachX, maxX: x + reachX, minZ: z - reachZ, maxZ: z + reachZ }, test, isNearRay);
  });
}

/** One that walks is an upright cylinder on its feet, and any other a sphere. Their grids are stale between steps, so all are tried. */
export function pickAnimals({ fauna, components: { Position, Identity } }: IslandWorld, nearest: NearestSolid): void {
  for (const { species, members } of fauna.populations) {
    const radius = ANIMAL_REACH * species.body.radius;
    const walks = species.habitat.medium === "land";
    for (const animal of members) {
      const x = Position.x[animal];
      const z = Position.z[animal];
      if (!nearest.passesWithin(x, z, radius)) continue;
      const id = Identity.id[animal];
      const foot = Position.y[animal] - (walks ? 0 : radius);
      if (
        !nearest.ignoredIds.includes(id) &&
        nearest.enters(walks ? CYLINDER : ELLIPSOID, x, foot, z, radius, 2 * radius)
      )
        nearest.record({ kind: "animal", id, species: species.name });
    }
  }
}
