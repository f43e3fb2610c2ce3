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

export interface Forest extends ForestPlan {
  /** The forest's own clock, and how fast it runs. */
  year: number;
  yearsPerSecond: number;
  /** Standing trees, snags included. */
  readonly trees: readonly Entity[];
  readonly growing: readonly Entity[];
  readonly seeds: readonly Entity[];
  /** The seeds whose flight ended in this step. */
  readonly landed: Entity[];
  /** Finds the trees near a point. */
  readonly grid: SpatialGrid;
  readonly gridCellSize: number;
  /** Where the seeds are. It is kept only if some species' seeds keep together. */
  readonly seedGrid: SpatialGrid | undefined;
  /** Trees by their ids. It is made when first needed, since most games never ask. */
  byId: Map<number, Entity> | undefined;
  /** The widest crown that there has been, which bounds searches. */
  widestCrown: number;
  /** Trees by the year in which they end. Felled ones stay in it, and are passed over. */
  readonly endings: PriorityQueue;
  /** Fractions of a tree's turn that are left over for the next step, and whose turn is next. */
  readonly turns: { seeding: number; nextToSeed: number; growth: number; nextToGrow: number };
  readonly random: { readonly seeding: Random; readonly wandering: Random; readonly germination: Random };
  /** With a tree's id, it decides whether that is a mother tree. */
  readonly motherKey: number;
  readonly exclusions: Exclusions;
  readonly densities: AreaIndex<number>;
  readonly revisions: Revisions;
  readonly events: EventSink<ForestEvents> | undefined;
}

export interface ForestWorld extends WindWorld {
  readonly components: WindWorld["components"] & ForestComponents;
  readonly forest: Forest;
  readonly trunks: Trunks;
}

export function addForest<Base extends WindWorld>(
  base: Base,
  plan: ForestPlan,
  { events, grid = new SpatialGrid(searchCellOf(plan)) }: Partial<Pick<Forest, "events" | "grid">> = {},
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
    gridCellSize: searchCellOf(plan),
    seedGrid: sight > 0 ? new SpatialGrid(2 * sight) : undefined,
    byId: undefined,
    widestCrown: 0,
    endings: new PriorityQueue(),
    turns: { seeding: 0, nextToSeed: 0, growth: 0, nextToGrow: 0 },
    random: { seeding: stream("seeding"), wandering: stream("wandering"), germination: stream("germination") },
    motherKey: createKey(base.seed, "mothers"),
    exclusions: new Exclusions(plan.settings.exclusions),
    densities: indexPainted(plan.settings.densities, "density"),
    revisions: new Revisions(),
    events,
  };
  const trunks = createTrunks(grid, plan.species, base.components.Position, components.Tree);
  return extendWorld(base, components, { forest, trunks });
}

/** About the radius of a seed's search for trees. */
export function searchCellOf({ species, natives }: ForestPlan): number {
  const reaches = natives.map((index) => species[index].competition).map((c) => Math.max(c.deadZone, c.range));
  return Math.max(0.01, reaches.reduce((sum, reach) => sum + reach) / reaches.length);
}

/** How much the forest ages in the current step. */
export function yearsThisStep({ forest, clock }: ForestWorld): number {
  return forest.yearsPerSecond * clock.delta;
}
