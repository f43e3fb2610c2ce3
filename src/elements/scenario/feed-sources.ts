import type { Cells } from "../automaton/cells.js";
import { ignite } from "../automaton/fire.js";
import { pour, SOURCE_FLOW_MM } from "../automaton/water.js";
import type { Checkpoint } from "./design.js";

/**
 * Starts scripted fires and floods at the tick `now`. A source is a `disc` of cells with a starting `tick`. Fire is lit
 * once, and water pours from then on.
 */
export function feedSources(cells: Cells, sources: readonly Checkpoint[], now: number): void {
  for (const { element, tick, disc } of sources) {
    if (element === "fire" && now === tick) for (const cell of disc) ignite(cells, cell);
    if (element === "water" && now >= tick) for (const cell of disc) pour(cells, cell, SOURCE_FLOW_MM);
  }
}
