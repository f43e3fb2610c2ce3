import { boundsOfArea } from "../../core/area.js";
import { type AreaTest, createAreaTest } from "../../core/area-index.js";
import type { Entity } from "../../core/entities.js";
import { SkerryError } from "../../core/errors.js";
import { type Bounds, contains, type Point } from "../../core/geometry.js";
import { createKey } from "../../core/hash.js";
import { between, createRandom, type Random } from "../../core/random.js";
import { growingConditionsAt, suitability } from "../habitat.js";
import { MAX_TREES } from "../limits.js";
import type { Torus } from "../torus.js";
import { addTree, createSeedling, SEEDLING_RANDOM_DRAWS, type TreeRecord } from "../trees.js";
import type { ForestWorld } from "../world.js";
import type { PlacementSettings } from "./settings.js";

/** Every species has at least this weight anywhere, so that a placement has no holes where none is suited. */
const MIN_SPECIES_WEIGHT = 0.001;
/** Points that one placement may consider. Many are at sea, so this is more than the limit on trees. */
const MAX_CANDIDATES = 8 * MAX_TREES;

/** The part of the world for which a forest is being generated. An endless world is a grid of such regions. */
export interface ForestRegion {
  /** The level's own seed and bounds, which all regions share. */
  readonly seed: string;
  readonly mapBounds: Bounds;
  /** This region's bounds. */
  readonly extent: Bounds;
  /** If the level runs a swarm simulation: where its agents of a type, or the things that they left, ended up. */
  readonly swarmPositionsOf?: (type: string) => readonly Point[];
  /** Given if the region's opposite sides are joined. */
  readonly torus?: Torus;
}

/**
 * A placement is an entry in a level that plants a wood directly, such as in rows or from an image. This has what all
 * the methods share: where one placement's trees may stand, and their species, size and age.
 */
export class Planter {
  readonly world: ForestWorld;
  /** The placement's path in the level, for messages. */
  readonly settingPath: string;
  /** The part of the region that holds the placement's area. It may be empty. */
  readonly bounds: Bounds;
  /** The species to choose from, as indices into `forest.species`. */
  readonly speciesIndices: readonly number[];
  /** This region's own random numbers. */
  readonly random: Random;
  /** Seeds the noise and the grid offsets, which must be the same in every region. */
  readonly hashKey: number;
  private readonly isInArea: AreaTest | undefined;
  private readonly ageRange: readonly [number, number];

  constructor(
    world: ForestWorld,
    { species, age, area }: PlacementSettings,
    index: number,
    { seed, extent }: ForestRegion,
  ) {
    const { forest } = world;
    const areaBounds = area ? boundsOfArea(area) : extent;
    const [minX, minZ] = [Math.max(extent.minX, areaBounds.minX), Math.max(extent.minZ, areaBounds.minZ)];
    this.world = world;
    this.settingPath = `forest.placements[${index}]`;
    this.bounds = {
      minX,
      maxX: Math.max(minX, Math.min(extent.maxX, areaBounds.maxX)),
      minZ,
      maxZ: Math.max(minZ, Math.min(extent.maxZ, areaBounds.maxZ)),
    };
    this.speciesIndices =
      species?.map((name) => forest.species.findIndex((each) => each.name === name)) ?? forest.listedSpecies;
    this.random = createRandom(world.seed, `placement/${index}`);
    this.hashKey = createKey(seed, this.settingPath);
    this.isInArea = area && createAreaTest(area);
    this.ageRange = age;
  }

  get isForestFull(): boolean {
    return this.world.forest.trees.length >= MAX_TREES;
  }

  /** Throws if the placement would consider too many points. `remedy` ends the message. */
  checkCandidateCount(candidates: number, remedy: string): void {
    if (candidates <= MAX_CANDIDATES) return;
    const cause = `it has room for ${Math.round(candidates)} trees, and the limit is ${MAX_CANDIDATES}`;
    throw new SkerryError("limit-exceeded", `${this.settingPath}: ${cause}. ${remedy}.`);
  }

  /** Whether a point is in the placement's area, on soil and not excluded. It takes no account of nearby trees. */
  canPlantAt(x: number, z: number): boolean {
    const { ground, forest } = this.world;
    if (this.isForestFull || !contains(this.bounds, x, z) || this.isInArea?.(x, z) === false) return false;
    return ground.soilAt(x, z) !== 0 && !forest.exclusions.covers(x, z);
  }

  /** A random tree for a point, not yet planted. Whatever its age, its whole lifespan is still ahead of it. */
  chooseTree(x: number, z: number): TreeRecord {
    const { world, random, ageRange } = this;
    const { species, yearsLeft, fullHeight } = createSeedling(world, this.chooseSpecies(x, z), x, z, random);
    return { species, x, z, age: between(random, ageRange[0], ageRange[1]), yearsLeft, fullHeight, isSnag: false };
  }

  /** Draws as many random numbers as `chooseTree`, so that leaving that call out changes no later tree. */
  skipTree(): void {
    const draws = this.speciesIndices.length + SEEDLING_RANDOM_DRAWS + 1;
    for (let draw = 0; draw < draws; draw++) this.random();
  }

  plant(record: TreeRecord): Entity {
    return addTree(this.world, record, this.world.nextId++, "planted");
  }

  /** Weighted reservoir sampling, with each species weighted by how well the point suits it. */
  private chooseSpecies(x: number, z: number): number {
    const { ground, forest } = this.world;
    const conditions = growingConditionsAt(ground, ground.soilAt(x, z), x, z);
    let chosen = 0;
    let totalWeight = 0;
    for (const index of this.speciesIndices) {
      const weight = MIN_SPECIES_WEIGHT + suitability(forest.species[index], conditions);
      totalWeight += weight;
      if (this.random() * totalWeight < weight) chosen = index;
    }
    return chosen;
  }
}
