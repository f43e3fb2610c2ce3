import { type AreaIndex, indexPainted } from "../core/area-index.js";
import { type Entity, liveQuery } from "../core/entities.js";
import type { EventSink } from "../core/events.js";
import { createKey } from "../core/hash.js";
import { PriorityQueue } from "../core/priority-queue.js";
import type { Random } from "../core/random.js";
import { SpatialGrid } from "../core/spatial-grid.js";
import type { Trunks } from "../core/surroundings.js";
import { extendWorld } from "../core/world.js";
import type { WindWorld } from "../wind/world.js";
import { createForestComponents, type ForestComponents } from "./components.js";
import type { ForestEvents } from "./events.js";
import { Exclusions } from "./exclusions.js";
import type { ForestPlan } from "./plan.js";
import { Revisions } from "./revisions.js";
import { createTrunks } from "./trunks.js";

/** The forest's state, apart from its ECS components. */
export interface Forest extends ForestPlan {
  /** The forest's own clock, and how fast it runs. */
  year: number;
  yearsPerSecond: number;
  /** Standing trees, living or dead. */
  readonly trees: readonly Entity[];
  /** The trees that have not reached their full height. */
  readonly growing: readonly Entity[];
  /** The seeds in the air. */
  readonly seeds: readonly Entity[];
  /** The seeds whose flight ended in this step. */
  readonly landed: Entity[];
  /** Finds the trees near a point. */
  readonly grid: SpatialGrid;
  readonly gridCellSize: number;
  /** Finds the seeds near a point. It exists only if some species' seeds steer by cohesion. */
  readonly seedGrid: SpatialGrid | undefined;
  /** Trees by their ids. It is made when first needed, since most games never ask. */
  byId: Map<number, Entity> | undefined;
  /** The largest crown radius that there has been, which bounds searches. */
  widestCrown: number;
  /** Trees by the year in which they die or, once dead, fall. Removed trees stay in it, and are skipped. */
  readonly expiryQueue: PriorityQueue;
  /**
   * Only some trees release seeds or grow in each step, in round-robin order. For each job, this has the fraction of a
   * tree that is carried over to the next step, and the index of the next tree.
   */
  readonly roundRobin: { seedingRemainder: number; nextToSeed: number; growthRemainder: number; nextToGrow: number };
  readonly random: { readonly seeding: Random; readonly wandering: Random; readonly germination: Random };
  /** Hashed with a tree's id, it gives the tree's fixed traits: whether it drops cones, and how it resists fire. */
  readonly traitHashKey: number;
  /** The areas in which no tree may stand. */
  readonly exclusions: Exclusions;
  /** Areas in which the level sets how thickly seeds sprout, in place of the richness of the soil. */
  readonly densities: AreaIndex<number>;
  /** Tells the renderer where trees have changed. */
  readonly revisions: Revisions;
  readonly events: EventSink<ForestEvents> | undefined;
}

export interface ForestWorld extends WindWorld {
  readonly components: WindWorld["components"] & ForestComponents;
  readonly forest: Forest;
  /** Finds the trunks near a point, for collisions. */
  readonly trunks: Trunks;
}

/** Adds the forest's components and state to a world, with no trees yet. */
export function addForest<Base extends WindWorld>(
  base: Base,
  plan: ForestPlan,
  { events, grid = new SpatialGrid(gridCellSizeOf(plan)) }: Partial<Pick<Forest, "events" | "grid">> = {},
): Base & ForestWorld {
  const components = createForestComponents();
  const sight = Math.max(...plan.species.map(({ steering }) => (steering.cohesion > 0 ? steering.sight : 0)));
  const stream = (name: string): Random => base.randomStreams.open(name);
  const forest: Forest = {
    ...plan,
    year: 0,
    yearsPerSecond: plan.settings.yearsPerMinute / 60,
    trees: liveQuery(base, [components.Tree]),
    growing: liveQuery(base, [components.Growing]),
    seeds: liveQuery(base, [components.Seed]),
    landed: [],
    grid,
    gridCellSize: gridCellSizeOf(plan),
    seedGrid: sight > 0 ? new SpatialGrid(2 * sight) : undefined,
    byId: undefined,
    widestCrown: 0,
    expiryQueue: new PriorityQueue(),
    roundRobin: { seedingRemainder: 0, nextToSeed: 0, growthRemainder: 0, nextToGrow: 0 },
    random: { seeding: stream("seeding"), wandering: stream("wandering"), germination: stream("germination") },
    traitHashKey: createKey(base.seed, "mothers"),
    exclusions: new Exclusions(plan.settings.exclusions),
    densities: indexPainted(plan.settings.densities, "density"),
    revisions: new Revisions(),
    events,
  };
  const trunks = createTrunks(grid, plan.species, base.components.Position, components.Tree);
  return extendWorld(base, components, { forest, trunks });
}

/** The cell size for the grid of trees: about the radius within which a sprouting seed looks for them. */
export function gridCellSizeOf({ species, listedSpecies }: ForestPlan): number {
  const reaches = listedSpecies
    .map((index) => species[index].competition)
    .map(({ deadZone, range }) => Math.max(deadZone, range));
  return Math.max(0.01, reaches.reduce((sum, reach) => sum + reach) / reaches.length);
}

/** How many years the forest ages in the current step. */
export function yearsThisStep({ forest, clock }: ForestWorld): number {
  return forest.yearsPerSecond * clock.delta;
}
