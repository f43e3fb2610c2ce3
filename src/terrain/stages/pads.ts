import { contains } from "../../core/geometry.js";
import { applyBrush } from "../apply-brush.js";
import { BIOME } from "../biomes.js";
import { padBrush } from "../brushes.js";
import { sampleGrid } from "../grid.js";
import type { Draft } from "./draft.js";

export function levelPads({ plan, region, fixed }: Draft): void {
  const { bounds, heights, biomes } = region;
  const surfaceAt = (x: number, z: number): { ground: number; depth: number } => {
    const ground = sampleGrid(heights, (x - bounds.minX) / plan.spacing, (z - bounds.minZ) / plan.spacing);
    return { ground, depth: -ground };
  };
  const given = [...fixed].map((at) => [at, heights.values[at]]);
  for (const pad of plan.settings.pads) {
    if (!contains(bounds, pad.x, pad.z)) continue;
    const brush = padBrush(pad, plan.spacing, surfaceAt);
    for (const at of applyBrush(plan, region, brush)) if (biomes[at] === BIOME.pad) fixed.add(at);
  }
  for (const [at, height] of given) heights.values[at] = height;
}
