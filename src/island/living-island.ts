import { resetWorld, type World } from "bitecs";
import type { Body, World as PhysicsWorld } from "cannon-es";
import type { Area } from "../core/area.js";
import { requireFinite, requireInRange, requirePosition } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { type Bounds, createVector, type Vector } from "../core/geometry.js";
import { checkOptionNames } from "../core/options.js";
import { surfaceAt } from "../core/surroundings.js";
import type { TaskOptions } from "../core/task.js";
import { STEP } from "../core/world.js";
import { cellAt } from "../elements/land/cell-at.js";
import { type FireInfo, fireAt, listFires } from "../elements/land/fires.js";
import { floodAt } from "../elements/land/flood.js";
import { type IgniteOptions, igniteAt, type PourOptions, pourAt } from "../elements/land/ignite-and-pour.js";
import { MAX_RAIN } from "../elements/land/settings.js";
import type { Cell } from "../elements/map.js";
import { type AnimalInfo, listAnimals } from "../fauna/list-animals.js";
import { type SpawnOptions, spawnAnimals } from "../fauna/spawn.js";
import { type AnimalWatch, watchAnimal } from "../fauna/watch.js";
import type { TreeInfo } from "../forest/events.js";
import { listTrees, listTrunks, type TrunkInfo } from "../forest/find-trees.js";
import { MAX_YEARS_PER_MINUTE } from "../forest/limits.js";
import { type Aeroplane, addAeroplane } from "../physics/aeroplane.js";
import { addWalker, type Walker } from "../physics/walker.js";
import { setWindDrag } from "../physics/wind-drag.js";
import type { Site } from "../terrain/find-site.js";
import type { Terrain } from "../terrain/terrain.js";
import { type BoulderInfo, listBoulders } from "./boulders.js";
import { checksumOf } from "./checksum.js";
import {
  buildPad,
  type FlattenOptions,
  flatten,
  type MoundOptions,
  type PadOptions,
  raiseOrLower,
} from "./edit-ground.js";
import { type IslandEvents, listen } from "./events.js";
import { addExclusion, checkArea, type Exclusion } from "./exclude.js";
import { addFocus, type Focus, type FocusOptions } from "./focus.js";
import { type ComponentOf, defineComponent, type FieldTypes } from "./game/components.js";
import { isPlainObject } from "./game/data.js";
import { createGameEntity } from "./game/entities.js";
import { GameSystems } from "./game/systems.js";
import type { Components, Island, Placement } from "./island.js";
import type { Level } from "./level.js";
import { drawMap, type MapImage, type MapOptions } from "./map.js";
import type { PickHit } from "./picking/hit.js";
import { PICK_OPTIONS, type PickOptions, pick } from "./picking/pick.js";
import { entityOf, type PlantOptions, plant, remove } from "./plant-and-remove.js";
import { type RayHit, raycast } from "./raycast.js";
import { saveIsland, saveIslandAsync } from "./saves/save-island.js";
import { step } from "./schedule.js";
import { SITE_OPTIONS, type SiteOptions, searchForSite } from "./sites.js";
import { findStart, type Start } from "./start.js";
import { addVisitor, type Visitor } from "./visitor.js";
import type { IslandWorld } from "./world.js";

/** A longer frame is cut short, so that catching up cannot cause a spiral of death. */
const MAX_FRAME_SECONDS = 0.25;
const MAX_ADVANCE_SECONDS = 86_400;
/** Frame times that add up to a whole number of steps must give that number, whatever their rounding. */
const ROUNDING_SLACK = 1e-6;
/** Metres above the surface at which an aeroplane starts, by default. */
const LAUNCH_HEIGHT = 60;

/** The public `Island`: a facade that checks arguments and calls the subsystems, such as terrain, forest and fauna. */
export class LivingIsland implements Island {
  readonly level: Level;
  readonly bounds: Bounds;
  readonly warnings: readonly string[];
  /** The player's spawn point. */
  #start: Start;
  #world: IslandWorld | undefined;
  /** The fixed-timestep accumulator: time that has gone by and is not yet simulated, in steps. */
  #accumulator: number;
  readonly #systems = new GameSystems<Island>();
  readonly #disposeListeners = new Set<() => void>();

  constructor(level: Level, world: IslandWorld, warnings: readonly string[], start: Start, accumulator = 0) {
    this.level = level;
    this.bounds = { ...world.terrain.bounds };
    this.warnings = warnings;
    this.#start = start;
    this.#accumulator = accumulator;
    this.#world = world;
  }

  /** Lets a renderer clean up just before its island is freed. Returns a function that stops the listening. */
  static onDispose(island: Island, listener: () => void): () => void {
    const listeners = (island as LivingIsland).#disposeListeners;
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  /** The internal ECS world, for Skerry's own renderer and command-line tool. */
  static worldOf(island: Island): IslandWorld {
    if (island instanceof LivingIsland) return island.#worldOrThrow;
    throw new SkerryError("invalid-argument", "This is not an island. Did you forget to await createIsland()?");
  }

  get #worldOrThrow(): IslandWorld {
    if (this.#world) return this.#world;
    throw new SkerryError("disposed", "This island has been disposed. Make another with createIsland().");
  }

  /** The terrain, after checking the coordinates that were given to `method`. */
  #terrainFor(method: string, x: number, z: number): Terrain {
    if (!Number.isFinite(x) || !Number.isFinite(z)) requireFinite(method, { x, z });
    return this.#worldOrThrow.terrain;
  }

  /** Checks a place that was given to `method`. Without a height, it is on the ground or the water. */
  #positionOf(method: string, place: Placement): Vector {
    // With no names to check, this only turns a missing argument into `{}`, for a clear error below.
    const { x, y, z } = checkOptionNames(method, place, []);
    requirePosition(method, { x, y, z });
    return { x, y: y ?? surfaceAt(this, x, z), z };
  }

  get start(): Start {
    return this.#start;
  }

  /** Makes a change and then dispatches its queued events, so that listeners never see it half done. */
  #change<Result>(change: (world: IslandWorld) => Result): Result {
    const world = this.#worldOrThrow;
    const result = change(world);
    world.events.flush();
    return result;
  }

  /** A terrain edit may move the spawn point. That is done now and not lazily, so that reading has no side effects. */
  #editTerrain<Result>(edit: (world: IslandWorld) => Result): Result {
    return this.#change((world) => {
      const result = edit(world);
      const { x, y, z } = this.#start;
      if (surfaceAt(world.ground, x, z) !== y) this.#start = findStart(world);
      return result;
    });
  }

  heightAt(x: number, z: number): number {
    return this.#terrainFor("heightAt", x, z).heightAt(x, z);
  }

  normalAt(x: number, z: number): Vector {
    return { ...this.#terrainFor("normalAt", x, z).normalAt(x, z, createVector()) };
  }

  biomeAt(x: number, z: number): string {
    return this.#terrainFor("biomeAt", x, z).biomeAt(x, z);
  }

  waterAt(x: number, z: number): number {
    return this.#terrainFor("waterAt", x, z).waterAt(x, z) || floodAt(this.#worldOrThrow, x, z);
  }

  fireAt(x: number, z: number): number {
    requireFinite("fireAt", { x, z });
    return fireAt(this.#worldOrThrow, x, z);
  }

  cellAt(x: number, z: number): Cell {
    requirePosition("cellAt", { x, z });
    return cellAt(this.#worldOrThrow, x, z);
  }

  windAt(x: number, z: number, heightAboveGround = 10): Vector {
    requireFinite("windAt", { x, z, heightAboveGround });
    return { ...this.#worldOrThrow.air.windAt(x, z, heightAboveGround, createVector()) };
  }

  raycast(origin: Vector, direction: Vector, maxDistance?: number): RayHit | null {
    return raycast(this.#worldOrThrow.terrain, origin, direction, maxDistance);
  }

  pick(origin: Vector, direction: Vector, options?: PickOptions): PickHit | null {
    return pick(this.#worldOrThrow, origin, direction, checkOptionNames("pick", options, PICK_OPTIONS));
  }

  findSite(options?: SiteOptions): Site | null {
    return searchForSite(this.#worldOrThrow, checkOptionNames("findSite", options, SITE_OPTIONS));
  }

  map(options?: MapOptions): MapImage {
    return drawMap(this.#worldOrThrow, checkOptionNames("map", options, ["size", "bounds"]));
  }

  raise(options: MoundOptions): void {
    this.#editTerrain((world) =>
      raiseOrLower(world, "raise", checkOptionNames("raise", options, ["radius", "amount"])),
    );
  }

  lower(options: MoundOptions): void {
    this.#editTerrain((world) =>
      raiseOrLower(world, "lower", checkOptionNames("lower", options, ["radius", "amount"])),
    );
  }

  flatten(options: FlattenOptions): void {
    this.#editTerrain((world) => flatten(world, checkOptionNames("flatten", options, ["radius", "height", "blend"])));
  }

  buildPad(options: PadOptions): number {
    return this.#editTerrain((world) =>
      buildPad(world, checkOptionNames("buildPad", options, ["width", "depth", "heading", "height", "blend"])),
    );
  }

  ignite(x: number, z: number, options?: IgniteOptions): boolean {
    return this.#change((world) => igniteAt(world, x, z, checkOptionNames("ignite", options, ["radius"])));
  }

  pour(x: number, z: number, options?: PourOptions): boolean {
    return this.#change((world) => pourAt(world, x, z, checkOptionNames("pour", options, ["radius", "depth"])));
  }

  fires(): FireInfo[] {
    return listFires(this.#worldOrThrow);
  }

  get rain(): number {
    return this.#worldOrThrow.elements.rain;
  }

  set rain(amount: number) {
    requireInRange("island", "rain", amount, 0, MAX_RAIN);
    this.#worldOrThrow.elements.rain = amount;
  }

  update(seconds: number): void {
    requireInRange("update", "seconds", seconds, 0, Infinity);
    this.advance(Math.min(seconds, MAX_FRAME_SECONDS));
  }

  advance(seconds: number): void {
    requireInRange("advance", "seconds", seconds, 0, MAX_ADVANCE_SECONDS);
    const world = this.#worldOrThrow;
    if (this.#systems.isRunning)
      throw new SkerryError("invalid-argument", "A system runs inside a step, so it cannot call update or advance.");
    const dispatchEvents = (): void => world.events.flush();
    this.#accumulator += seconds / STEP;
    // A listener or a system may dispose the island.
    while (this.#world && this.#accumulator >= 1 - ROUNDING_SLACK) {
      this.#accumulator--;
      step(world);
      this.#systems.runAfter(dispatchEvents, this);
    }
  }

  get time(): number {
    return this.#worldOrThrow.clock.step * STEP;
  }

  get interpolation(): number {
    return Math.max(0, this.#accumulator);
  }

  get yearsPerMinute(): number {
    return this.#worldOrThrow.forest.yearsPerSecond * 60;
  }

  set yearsPerMinute(years: number) {
    requireInRange("island", "yearsPerMinute", years, 0, MAX_YEARS_PER_MINUTE);
    this.#worldOrThrow.forest.yearsPerSecond = years / 60;
  }

  spawn(species: string, options: SpawnOptions): number[] {
    return spawnAnimals(this.#worldOrThrow, species, checkOptionNames("spawn", options, ["count"]));
  }

  plant(species: string, options: PlantOptions): number {
    return this.#change((world) => plant(world, species, checkOptionNames("plant", options, ["age"])));
  }

  remove(id: number): boolean {
    return this.#change((world) => remove(world, id));
  }

  trees(area?: Area): TreeInfo[] {
    return listTrees(this.#worldOrThrow, area === undefined ? undefined : checkArea("trees", area));
  }

  trunks(area?: Area): TrunkInfo[] {
    return listTrunks(this.#worldOrThrow, area === undefined ? undefined : checkArea("trunks", area));
  }

  boulders(area?: Area): BoulderInfo[] {
    return listBoulders(this.#worldOrThrow, area === undefined ? undefined : checkArea("boulders", area));
  }

  addExclusion(area: Area): Exclusion {
    return this.#change((world) => addExclusion(world, area));
  }

  animals(area?: Area): AnimalInfo[] {
    return listAnimals(this.#worldOrThrow, area === undefined ? undefined : checkArea("animals", area));
  }

  watchAnimal(id: number): AnimalWatch {
    requireFinite("watchAnimal", { id });
    return watchAnimal(this.#worldOrThrow, id);
  }

  addVisitor(place: Placement): Visitor {
    return addVisitor(this.#worldOrThrow, this.#positionOf("addVisitor", place));
  }

  addWalker(place: Placement = this.start): Walker {
    return addWalker(this.#worldOrThrow, this.#positionOf("addWalker", place));
  }

  addAeroplane(place: Placement & { readonly heading?: number } = { ...this.start, y: undefined }): Aeroplane {
    const { x, y, z, heading = 0 } = place;
    requirePosition("addAeroplane", { x, y, z });
    requireFinite("addAeroplane", { heading });
    return addAeroplane(this.#worldOrThrow, { x, y: y ?? surfaceAt(this, x, z) + LAUNCH_HEIGHT, z }, heading);
  }

  walkers(): Walker[] {
    return [...this.#worldOrThrow.walkers];
  }

  aeroplanes(): Aeroplane[] {
    return [...this.#worldOrThrow.aeroplanes];
  }

  addFocus(options: FocusOptions): Focus {
    return addFocus(this.#worldOrThrow, checkOptionNames("addFocus", options, ["detail", "maxChunks"]));
  }

  setWindDrag(body: Body, drag: number): void {
    setWindDrag(this.#worldOrThrow, body, drag);
  }

  on<Name extends keyof IslandEvents>(name: Name, listener: (event: IslandEvents[Name]) => void): () => void {
    return listen(this.#worldOrThrow.events, name, listener);
  }

  addSystem(system: (island: Island) => void): { remove(): void } {
    return this.#change(() => this.#systems.add(system));
  }

  defineComponent<const Fields extends FieldTypes>(name: string, fields?: Fields): ComponentOf<Fields> {
    return defineComponent(this.#worldOrThrow, name, fields) as ComponentOf<Fields>;
  }

  createEntity(place: Placement): number {
    return createGameEntity(this.#worldOrThrow, this.#positionOf("createEntity", place));
  }

  entityOf(id: number): number | undefined {
    if (!Number.isFinite(id)) requireFinite("entityOf", { id });
    return entityOf(this.#worldOrThrow, id);
  }

  get data(): Record<string, unknown> {
    return this.#worldOrThrow.game.data;
  }

  set data(data: Record<string, unknown>) {
    if (!isPlainObject(data)) throw new SkerryError("invalid-argument", "island: data must be a plain object.");
    this.#worldOrThrow.game.data = data;
  }

  save(): Uint8Array {
    return saveIsland(this, this.#worldOrThrow);
  }

  async saveAsync(options?: TaskOptions): Promise<Uint8Array> {
    return saveIslandAsync(this, this.#worldOrThrow, options);
  }

  checksum(): string {
    return checksumOf(this.#worldOrThrow);
  }

  get world(): World {
    return this.#worldOrThrow;
  }

  get components(): Components {
    return this.#worldOrThrow.components;
  }

  get physics(): PhysicsWorld {
    return this.#worldOrThrow.physics;
  }

  dispose(): void {
    for (const listener of this.#disposeListeners) listener();
    this.#world?.regions.generator.stop();
    this.#world?.events.clear();
    this.#systems.clear();
    if (this.#world) resetWorld(this.#world);
    this.#world = undefined;
  }
}
