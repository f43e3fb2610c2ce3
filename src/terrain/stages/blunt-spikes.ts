import type { Draft } from "./draft.js";

/** A vertex is compared with those this many cells off, and may stand this far over their mean, as rise over run. */
const REACH = 2;
const SHARPEST = 0.3;
const PASSES = 3;

/** Wears down the needles that are left where cliffs meet, as ice would have. It only ever lowers, and only land. */
export function bluntSpikes({ plan, region }: Draft): void {
  if (plan.landforms.coast !== "island") return;
  const { columns, rows, spacing } = plan;
  const { values } = region.heights;
  const [across, along] = [REACH, REACH * columns];
  const allowed = SHARPEST * REACH * spacing;
  for (let pass = 0; pass < PASSES; pass++) {
    for (let row = REACH; row < rows - REACH; row++) {
      for (let at = row * columns + REACH, end = (row + 1) * columns - REACH; at < end; at++) {
        if (values[at] <= allowed) continue;
        const around = (values[at - across] + values[at + across] + values[at - along] + values[at + along]) / 4;
        values[at] = Math.min(values[at], Math.max(0, around) + allowed);
      }
    }
  }
}
