import { between } from "../../core/random.js";
import type { Task } from "../../core/task.js";
import type { Planter } from "./planter.js";
import type { DartSettings } from "./settings.js";
import type { TreeSpacing } from "./tree-spacing.js";

/** Darts thrown for each square that one circle fits in. That places about 90% of what endless darts would. */
const DARTS_PER_SQUARE = 24;
const DARTS_PER_YIELD = 20_000;

/**
 * Poisson-disc sampling by dart throwing: tries random points, and plants a tree at each whose circle overlaps no
 * other. With no `radius`, a tree's circle is its full-grown crown. Returns how many it planted.
 */
export function* throwDarts(
  planter: Planter,
  { radius, count = Infinity }: DartSettings,
  spacing: TreeSpacing,
): Task<number> {
  const { minX, maxX, minZ, maxZ } = planter.bounds;
  const species = planter.speciesIndices.map((index) => planter.world.forest.species[index]);
  const typicalRadius = radius ?? species.reduce((sum, { crown, height }) => sum + crown * height, 0) / species.length;
  const squares = ((maxX - minX) * (maxZ - minZ)) / (4 * typicalRadius * typicalRadius);
  planter.checkCandidateCount(Math.min(count, squares), "Raise its radius, or give it a count or a smaller area");
  const darts = DARTS_PER_SQUARE * Math.min(squares + 10, 1000 * count);
  // A placement with a count usually stops long before it has thrown them all.
  const likelyDarts = DARTS_PER_SQUARE * Math.min(squares, count);
  spacing.prepare({ bounds: planter.bounds, typicalRadius, isRadiusFixed: radius !== undefined, darts: likelyDarts });
  let planted = 0;
  for (let dart = 1; dart <= darts && planted < count && !planter.isForestFull; dart++) {
    if (dart % DARTS_PER_YIELD === 0) yield { stage: "forest", fraction: dart / darts };
    if (throwDart(planter, spacing, radius)) planted++;
  }
  return planted;
}

/** Returns whether the dart planted a tree. */
function throwDart(planter: Planter, spacing: TreeSpacing, fixedRadius: number | undefined): boolean {
  const { world, bounds, random } = planter;
  const x = between(random, bounds.minX, bounds.maxX);
  const z = between(random, bounds.minZ, bounds.maxZ);
  if (!planter.canPlantAt(x, z)) return false;
  // Most darts find no room. If the radius does not depend on the tree, no tree need be chosen to learn that.
  if (fixedRadius !== undefined && !spacing.hasRoom(x, z, fixedRadius)) {
    // Uses up the random numbers that choosing a tree would, so that the shortcut changes no later tree.
    planter.skipTree();
    return false;
  }
  const tree = planter.chooseTree(x, z);
  const radius = fixedRadius ?? world.forest.species[tree.species].crown * tree.fullHeight;
  if (fixedRadius === undefined && !spacing.hasRoom(x, z, radius)) return false;
  spacing.reserve(planter.plant(tree), radius);
  return true;
}
