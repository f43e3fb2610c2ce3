import type { World } from "bitecs";
import type { Body, World as PhysicsWorld } from "cannon-es";
import type { Area } from "../core/area.js";
import type { Bounds, Point, Vector } from "../core/geometry.js";
import type { TaskOptions } from "../core/task.js";
import type { FireInfo } from "../elements/land/fires.js";
import type { IgniteOptions, PourOptions } from "../elements/land/ignite-and-pour.js";
import type { Cell } from "../elements/map.js";
import type { AnimalInfo } from "../fauna/list-animals.js";
import type { SpawnOptions } from "../fauna/spawn.js";
import type { AnimalWatch } from "../fauna/watch.js";
import type { TreeInfo } from "../forest/events.js";
import type { TrunkInfo } from "../forest/find-trees.js";
import type { Aeroplane } from "../physics/aeroplane.js";
import type { Walker } from "../physics/walker.js";
import type { Site } from "../terrain/find-site.js";
import type { BoulderInfo } from "./boulders.js";
import type { FlattenOptions, MoundOptions, PadOptions } from "./edit-ground.js";
import type { IslandEvents } from "./events.js";
import type { Exclusion } from "./exclude.js";
import type { Focus, FocusOptions } from "./focus.js";
import type { ComponentOf, FieldTypes } from "./game/components.js";
import type { Level } from "./level.js";
import type { MapImage, MapOptions } from "./map.js";
import type { PickHit } from "./picking/hit.js";
import type { PickOptions } from "./picking/pick.js";
import type { PlantOptions } from "./plant-and-remove.js";
import type { RayHit } from "./raycast.js";
import type { SiteOptions } from "./sites.js";
import type { Start } from "./start.js";
import type { Visitor } from "./visitor.js";
import type { IslandWorld } from "./world.js";

/**
 * The components that the game's own systems may query. Their arrays are replaced as they grow, so keep none. A `Snag`
 * is a standing dead tree, a `Grain` is a wheat seed in flight, and a `Volunteer` is a self-sown wheat plant.
 */
export type Components = Pick<
  IslandWorld["components"],
  | "Position"
  | "Velocity"
  | "Identity"
  | "Tree"
  | "Snag"
  | "Seed"
  | "Grain"
  | "Volunteer"
  | "Animal"
  | "WindZone"
  | "Chunk"
>;

/** Where to put something. Without `y` it goes on the ground or, for an aeroplane, above it. */
export interface Placement extends Point {
  readonly y?: number;
}

/** A living island. Lengths are in metres, times in seconds, and the sea is at y = 0. */
export interface Island {
  /** The level that it was made from, with the defaults filled in. */
  readonly level: Level;
  /** The terrain's size, centred on the origin. In an endless world, the square of that size at the origin. */
  readonly bounds: Bounds;
  /** A safe place to stand, with a view. */
  readonly start: Start;
  /** What the level asked for and could not have, such as fish where there is no water. */
  readonly warnings: readonly string[];

  /** The height of the ground, or of the bed under water. */
  heightAt(x: number, z: number): number;
  normalAt(x: number, z: number): Vector;
  biomeAt(x: number, z: number): string;
  /** The depth of the sea, a lake, a stream or a flood, and 0 on dry land. */
  waterAt(x: number, z: number): number;
  /** How fiercely a place burns, from 0 to 1. */
  fireAt(x: number, z: number): number;
  /** The cell of the fire and water simulation that holds a place: its fuel, wetness and the rest. */
  cellAt(x: number, z: number): Cell;
  /** The wind in metres a second, by default 10 m above the ground. */
  windAt(x: number, z: number, heightAboveGround?: number): Vector;
  /** Where a ray first meets the ground, which under water is the bed. */
  raycast(origin: Vector, direction: Vector, maxDistance?: number): RayHit | null;
  /** What a ray meets first: the ground, water, a tree, a boulder or an animal. */
  pick(origin: Vector, direction: Vector, options?: PickOptions): PickHit | null;
  /** Searches for dry, gentle ground to build on. */
  findSite(options?: SiteOptions): Site | null;
  /** A shaded picture from above, with north at the top. */
  map(options?: MapOptions): MapImage;

  /** Each of these changes the ground at once. Water, trees, animals, colliders and rendering follow. */
  raise(options: MoundOptions): void;
  lower(options: MoundOptions): void;
  flatten(options: FlattenOptions): void;
  /** Levels a rectangle to build on, clears it of trees and keeps it clear. Returns its height. */
  buildPad(options: PadOptions): number;

  /** Starts a fire, and returns whether anything caught. Water, bare ground, ash and soaked ground do not. */
  ignite(x: number, z: number, options?: IgniteOptions): boolean;
  /** Pours water, which runs, pools and puts out fire. Returns whether any of it fell on land. */
  pour(x: number, z: number, options?: PourOptions): boolean;
  /** The cells that are alight. */
  fires(): FireInfo[];
  /** Millimetres in each tick of the fire and water simulation, which by default lasts a second. */
  rain: number;

  /** Runs the fixed steps that fit in one frame. It skips what is over a quarter of a second, so a stall causes no jump. */
  update(seconds: number): void;
  /** Runs that long at once. */
  advance(seconds: number): void;
  /** Seconds simulated so far. */
  readonly time: number;
  /** From 0 to 1: how far the frame lies between the last two steps. */
  readonly interpolation: number;
  /** How fast the forest ages. Raise it for a time-lapse. */
  yearsPerMinute: number;

  /** Adds animals at or near a point, and returns their ids. */
  spawn(species: string, options: SpawnOptions): number[];
  /** Adds a tree, and returns its id. */
  plant(species: string, options: PlantOptions): number;
  /** Removes a tree, an animal or an entity of yours, and returns whether there was one with that id. */
  remove(id: number): boolean;
  /** The living trees, in order of id: all of them, or those whose feet are in an area. */
  trees(area?: Area): TreeInfo[];
  /** The trunks that things bump into, dead ones too, for a physics engine of your own. */
  trunks(area?: Area): TrunkInfo[];
  /** The boulders in an area, or within `bounds`. */
  boulders(area?: Area): BoulderInfo[];
  /** Fells the trees in an area, and keeps it clear. */
  addExclusion(area: Area): Exclusion;
  /** All the animals, or those over an area. */
  animals(area?: Area): AnimalInfo[];
  /** Follows what one animal does, and the forces that steer it. */
  watchAnimal(id: number): AnimalWatch;
  /** A point of your own, such as your own player, that animals react to. */
  addVisitor(place: Placement): Visitor;
  /** Adds a character controller that walks and swims. */
  addWalker(place?: Placement): Walker;
  addAeroplane(place?: Placement & { readonly heading?: number }): Aeroplane;
  /** The walkers and aeroplanes that have been added and not removed, such as those that came back with a save. */
  walkers(): Walker[];
  aeroplanes(): Aeroplane[];
  /** Streams terrain round a point. The renderer adds one for its camera. */
  addFocus(options: FocusOptions): Focus;

  /** Has the wind push one of your own bodies. It takes about 1 ÷ `drag` seconds to catch up with the air, and 0 stops it. */
  setWindDrag(body: Body, drag: number): void;
  /** Calls the listener after the step or the call in which the event happened. Returns a function that stops it. */
  on<Name extends keyof IslandEvents>(name: Name, listener: (event: IslandEvents[Name]) => void): () => void;

  /** Has a function of yours run once in each step, after Skerry's own systems. */
  addSystem(system: (island: Island) => void): { remove(): void };
  /**
   * Makes a bitECS component, such as `defineComponent("Health", { value: "f32" })`, for trees, animals and your own
   * entities. It is saved, and on a loaded island the same call gives it back with its values.
   */
  defineComponent<const Fields extends FieldTypes = Record<never, never>>(
    name: string,
    fields?: Fields,
  ): ComponentOf<Fields>;
  /** Adds an entity of your own, with `Identity`, `Position` and `Velocity`, and returns its id. */
  createEntity(place: Placement): number;
  /** The bitECS entity of a tree, an animal or an entity of yours, if it is in the world now. Keep the id, and not this. */
  entityOf(id: number): number | undefined;
  /** Your game's own JSON, which is saved with the island. */
  data: Record<string, unknown>;

  /** The island as it is now, for `loadIsland`. Your own systems, bodies, visitors, foci and listeners are not in it. */
  save(): Uint8Array;
  /** The same bytes, made without blocking the page. They hold the island as it is at the call, so it may run on. */
  saveAsync(options?: TaskOptions): Promise<Uint8Array>;
  /** The same for the same level, seed and inputs, in every engine and at any frame rate, within one release of Skerry. */
  checksum(): string;
  /** The bitECS world, its components and the cannon-es world, for the game's own systems and bodies. */
  readonly world: World;
  readonly components: Components;
  readonly physics: PhysicsWorld;
  /** Frees the world. Its methods then throw. */
  dispose(): void;
}
