import type { Point } from "../../core/geometry.js";
import type { Task } from "../../core/task.js";
import type { Planter } from "./planter.js";

const SITES_PER_SLICE = 4096;

/** Plants a tree at each site that has soil, and returns how many. */
export function* plantAtSites(planter: Planter, sites: readonly Point[]): Task<number> {
  let planted = 0;
  for (const [index, { x, z }] of sites.entries()) {
    if (index % SITES_PER_SLICE === 0) yield { stage: "forest", fraction: index / sites.length };
    const tree = planter.propose(x, z);
    if (!tree) continue;
    planter.plant(tree);
    planted++;
  }
  return planted;
}
