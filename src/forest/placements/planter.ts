import { type Area, boundsOfArea, isInArea } from "../../core/area.js";
import type { Entity } from "../../core/entities.js";
import { SkerryError } from "../../core/errors.js";
import { type Bounds, contains, type Point } from "../../core/geometry.js";
import { createKey } from "../../core/hash.js";
import { between, createRandom, type Random } from "../../core/random.js";
import { suitability } from "../habitat.js";
import { MAX_TREES } from "../limits.js";
import { addTree, seedling, type TreeRecord } from "../trees.js";
import type { ForestWorld } from "../world.js";
import type { PlacementSettings } from "./settings.js";

/** Every species has this much chance anywhere, so that a designer's wood is not left with holes. */
const LEAST_WELCOME = 0.001;
/** Places that one placement may look at. Many are at sea, so it is more than the trees that there can be. */
const MAX_PLACES = 8 * MAX_TREES;

/** One region of a level's map. */
export interface MapPart {
  /** The level's own seed and bounds, which all regions share. */
  readonly seed: string;
  readonly map: Bounds;
  readonly extent: Bounds;
  /** Where the level's swarm left the actors of a type. */
  readonly sitesOf?: (type: string) => readonly Point[];
}

/** What the placements share: where trees may go, and what each one is. */
export class Planter {
  readonly world: ForestWorld;
  readonly setting: string;
  /** The part of the region that holds the placement's area. It may be empty. */
  readonly bounds: Bounds;
  readonly kinds: readonly number[];
  readonly random: Random;
  /** For what must be the same in every region. */
  readonly key: number;
  private readonly area: Area | undefined;
  private readonly ages: readonly [number, number];

  constructor(world: ForestWorld, { species, age, area }: PlacementSettings, index: number, { seed, extent }: MapPart) {
    const { forest } = world;
    const around = area ? boundsOfArea(area) : extent;
    const [minX, minZ] = [Math.max(extent.minX, around.minX), Math.max(extent.minZ, around.minZ)];
    this.world = world;
    this.setting = `forest.placements[${index}]`;
    this.bounds = {
      minX,
      maxX: Math.max(minX, Math.min(extent.maxX, around.maxX)),
      minZ,
      maxZ: Math.max(minZ, Math.min(extent.maxZ, around.maxZ)),
    };
    this.kinds = species?.map((name) => forest.species.findIndex((kind) => kind.name === name)) ?? forest.natives;
    this.random = createRandom(world.seed, `placement/${index}`);
    this.key = createKey(seed, this.setting);
    this.area = area;
    this.ages = age;
  }

  checkCount(places: number, remedy: string): void {
    if (places <= MAX_PLACES) return;
    const cause = `it has room for ${Math.round(places)} trees, and the limit is ${MAX_PLACES}`;
    throw new SkerryError("limit-exceeded", `${this.setting}: ${cause}. ${remedy}.`);
  }

  /** A tree for this place, with its whole life ahead of it, or undefined where none may go. */
  propose(x: number, z: number): TreeRecord | undefined {
    const { world, area, random } = this;
    const soil = contains(this.bounds, x, z) ? world.ground.soilAt(x, z) : 0;
    if (soil === 0 || world.forest.trees.length >= MAX_TREES) return undefined;
    if ((area && !isInArea(area, x, z)) || world.forest.exclusions.covers(x, z)) return undefined;
    return { ...seedling(world, this.chooseKind(soil, x, z), x, z, random), age: between(random, ...this.ages) };
  }

  plant(record: TreeRecord): Entity {
    return addTree(this.world, record, this.world.nextId++, "planted");
  }

  private chooseKind(soil: number, x: number, z: number): number {
    const { ground, forest } = this.world;
    let [chosen, total] = [0, 0];
    for (const kind of this.kinds) {
      const welcome = LEAST_WELCOME + suitability(ground, forest.species[kind], soil, x, z);
      total += welcome;
      if (this.random() * total < welcome) chosen = kind;
    }
    return chosen;
  }
}
