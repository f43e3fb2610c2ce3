import { length2, smoothstep, TURN } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { between } from "../../core/random.js";
import { forEachVertex, type Grid, sampleGrid, windowAround } from "../grid.js";
import type { Outline } from "../outline.js";
import { type Draft, draftRandom } from "./draft.js";

const TRIES_PER_ROCK = 40;
/** How far a rock's foot reaches under water, in its own half lengths. */
const FOOT = 2.2;

/** Raises strings of low rocks off the shore, all drawn out the same way as if scoured by ice. */
export function raiseSkerries(draft: Draft, outline: Outline, crags: Grid): void {
  const { heights } = draft.region;
  const { seaDepth, coast } = draft.plan.settings;
  const random = draftRandom(draft, "skerries");
  const grain = TURN * random();
  const unit = Math.min(outline.columns, outline.rows);
  let u = 0;
  let v = 0;
  for (
    let left = Math.round(coast.skerries * outline.scale), tries = left * TRIES_PER_ROCK;
    left > 0 && tries > 0;
    tries--
  ) {
    const joinsString = random() < 0.7;
    u = joinsString ? u + between(random, -0.07, 0.07) : between(random, -1, 1);
    v = joinsString ? v + between(random, -0.07, 0.07) : between(random, -1, 1);
    const halfLength = 0.01 + 0.04 * random() * random();
    const column = outline.column + u * outline.columns;
    const row = outline.row + v * outline.rows;
    const depth = -sampleGrid(heights, column, row);
    if (depth < 0.12 * seaDepth || depth > 0.8 * seaDepth || length2(u, v) + FOOT * halfLength > 1) continue;
    const top = Math.min(9, 0.8 + halfLength * outline.radius * between(random, 0.12, 0.32));
    const heading = grain + between(random, -0.25, 0.25);
    raiseRock(heights, crags, { column, row, halfLength: halfLength * unit, top, heading });
    left--;
  }
}

interface Rock {
  readonly column: number;
  readonly row: number;
  readonly halfLength: number;
  readonly top: number;
  readonly heading: number;
}

function raiseRock(heights: Grid, crags: Grid, rock: Rock): void {
  const alongX = cos(rock.heading) / rock.halfLength;
  const alongZ = sin(rock.heading) / rock.halfLength;
  const reach = FOOT * rock.halfLength;
  forEachVertex(heights, windowAround(heights, rock.column, rock.row, reach), (at, column, row) => {
    const dx = column - rock.column;
    const dz = row - rock.row;
    // Read at a finer scale, the crags give each rock its own ledges and notches.
    const crag = sampleGrid(crags, (column * 3) % crags.columns, (row * 3) % crags.rows);
    const along = dx * alongX + dz * alongZ;
    const out = length2(along, 1.7 * (dz * alongX - dx * alongZ));
    // Ice leaves a long back on the side that it came from, and a plucked face on the other.
    const dome = rock.top * (0.8 - 0.75 * out * out + 0.3 * along + 1.1 * crag);
    const bed = heights.values[at];
    if (dome > bed) heights.values[at] = bed + (dome - bed) * smoothstep(FOOT, 1.1, out);
  });
}
