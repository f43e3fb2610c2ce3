import { contains } from "../../core/geometry.js";
import { applyBrush } from "../apply-brush.js";
import { BIOME } from "../biomes.js";
import { padBrush } from "../brushes.js";
import { sampleGrid } from "../grid.js";
import type { StageContext } from "./context.js";

/** Flattens the level's pads (rectangles to build on), and locks their vertices against later stages. */
export function levelPads({ plan, region, lockedVertices }: StageContext): void {
  const { bounds, heights, biomes } = region;
  const surfaceAt = (x: number, z: number): { ground: number; depth: number } => {
    const ground = sampleGrid(heights, (x - bounds.minX) / plan.spacing, (z - bounds.minZ) / plan.spacing);
    return { ground, depth: -ground };
  };
  const lockedHeights = [...lockedVertices].map((at) => [at, heights.values[at]]);
  for (const pad of plan.settings.pads) {
    if (!contains(bounds, pad.x, pad.z)) continue;
    const brush = padBrush(pad, plan.spacing, surfaceAt);
    for (const at of applyBrush(plan, region, brush)) if (biomes[at] === BIOME.pad) lockedVertices.add(at);
  }
  // Heights that the level fixes explicitly were locked earlier, and win over pads.
  for (const [at, height] of lockedHeights) heights.values[at] = height;
}
