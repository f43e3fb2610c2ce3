import type { Point } from "../../core/geometry.js";
import type { Task } from "../../core/task.js";
import type { Planter } from "./planter.js";

const SITES_PER_YIELD = 4096;

/** Plants a tree at each site where one may stand, and returns how many. */
export function* plantAtSites(planter: Planter, sites: readonly Point[]): Task<number> {
  let planted = 0;
  for (const [index, { x, z }] of sites.entries()) {
    if (index % SITES_PER_YIELD === 0) yield { stage: "forest", fraction: index / sites.length };
    if (!planter.canPlantAt(x, z)) continue;
    planter.plant(planter.chooseTree(x, z));
    planted++;
  }
  return planted;
}
