import type { Entity } from "../../core/entities.js";
import { between } from "../../core/random.js";
import type { Task } from "../../core/task.js";
import type { TreeRecord } from "../trees.js";
import type { Planter } from "./planter.js";
import type { DartSettings } from "./settings.js";

/** Darts for each square that one circle fits in. This fills about nine tenths of the room that there is. */
const DARTS_PER_SQUARE = 24;
const DARTS_PER_SLICE = 20_000;

/** The circles that darts have claimed. Any other tree claims its crown. */
export interface Claims {
  readonly radii: Map<Entity, number>;
  widest: number;
}

/** Throws darts at random, and keeps each whose circle meets no other. Returns how many it kept. */
export function* throwDarts(
  planter: Planter,
  { radius, count = Infinity }: DartSettings,
  claims: Claims,
): Task<number> {
  const { world, kinds, random } = planter;
  const { minX, maxX, minZ, maxZ } = planter.bounds;
  const { species } = world.forest;
  const usual =
    radius ?? kinds.reduce((sum, kind) => sum + species[kind].crown * species[kind].height, 0) / kinds.length;
  const squares = ((maxX - minX) * (maxZ - minZ)) / (4 * usual * usual);
  planter.checkCount(Math.min(count, squares), "Raise its radius, or give it a count or a smaller area");
  const darts = DARTS_PER_SQUARE * Math.min(squares + 10, 1000 * count);
  let kept = 0;
  for (let dart = 1; dart <= darts && kept < count; dart++) {
    if (dart % DARTS_PER_SLICE === 0) yield { stage: "forest", fraction: dart / darts };
    const record = planter.propose(between(random, minX, maxX), between(random, minZ, maxZ));
    if (!record) continue;
    const claim = radius ?? species[record.species].crown * record.fullHeight;
    if (meetsAnother(planter, record, claim, claims)) continue;
    claims.radii.set(planter.plant(record), claim);
    claims.widest = Math.max(claims.widest, claim);
    kept++;
  }
  return kept;
}

function meetsAnother({ world }: Planter, { x, z }: TreeRecord, radius: number, claims: Claims): boolean {
  const { grid, widestCrown } = world.forest;
  for (let index = grid.search(x, z, radius + Math.max(claims.widest, widestCrown)) - 1; index >= 0; index--) {
    const tree = grid.found[index];
    const apart = radius + (claims.radii.get(tree) ?? world.components.Tree.crownRadius[tree]);
    if (grid.squaredDistances[index] < apart * apart) return true;
  }
  return false;
}
