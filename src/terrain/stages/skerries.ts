import { length2, smoothstep, TURN } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { between } from "../../core/random.js";
import { forEachVertex, type Grid, sampleGrid, windowAround } from "../grid.js";
import type { IslandEllipse } from "../island-ellipse.js";
import { regionRandom, type StageContext } from "./context.js";

const TRIES_PER_ROCK = 40;
/** How far a rock's base reaches under water, in multiples of its half length. */
const BASE_RADIUS = 2.2;

/**
 * Raises chains of skerries (low rocky islets) off the shore, by a random walk with rejection sampling. All are
 * elongated the same way, as if scoured by a glacier.
 */
export function raiseSkerries(context: StageContext, ellipse: IslandEllipse, rockNoise: Grid): void {
  const { heights } = context.region;
  const { seaDepth, coast } = context.plan.settings;
  const random = regionRandom(context, "skerries");
  const iceHeading = TURN * random();
  const radiusCells = Math.min(ellipse.radiusColumns, ellipse.radiusRows);
  // The position, in coordinates that make the island's ellipse the unit circle.
  let u = 0;
  let v = 0;
  for (
    let remaining = Math.round(coast.skerries * ellipse.scale), tries = remaining * TRIES_PER_ROCK;
    remaining > 0 && tries > 0;
    tries--
  ) {
    const joinsChain = random() < 0.7;
    u = joinsChain ? u + between(random, -0.07, 0.07) : between(random, -1, 1);
    v = joinsChain ? v + between(random, -0.07, 0.07) : between(random, -1, 1);
    const halfLength = 0.01 + 0.04 * random() * random();
    const column = ellipse.centreColumn + u * ellipse.radiusColumns;
    const row = ellipse.centreRow + v * ellipse.radiusRows;
    const depth = -sampleGrid(heights, column, row);
    if (depth < 0.12 * seaDepth || depth > 0.8 * seaDepth || length2(u, v) + BASE_RADIUS * halfLength > 1) continue;
    const top = Math.min(9, 0.8 + halfLength * ellipse.radius * between(random, 0.12, 0.32));
    const heading = iceHeading + between(random, -0.25, 0.25);
    raiseRock(heights, rockNoise, { column, row, halfLength: halfLength * radiusCells, top, heading });
    remaining--;
  }
}

/** The centre and `halfLength` are in cells, `top` is in metres above the sea, and `heading` is in radians. */
interface Rock {
  readonly column: number;
  readonly row: number;
  readonly halfLength: number;
  readonly top: number;
  readonly heading: number;
}

function raiseRock(heights: Grid, rockNoise: Grid, rock: Rock): void {
  const alongX = cos(rock.heading) / rock.halfLength;
  const alongZ = sin(rock.heading) / rock.halfLength;
  const reach = BASE_RADIUS * rock.halfLength;
  forEachVertex(heights, windowAround(heights, rock.column, rock.row, reach), (at, column, row) => {
    const dx = column - rock.column;
    const dz = row - rock.row;
    // Sampled at three times its frequency, the noise gives each rock its own ledges and notches.
    const noise = sampleGrid(rockNoise, (column * 3) % rockNoise.columns, (row * 3) % rockNoise.rows);
    const along = dx * alongX + dz * alongZ;
    const distance = length2(along, 1.7 * (dz * alongX - dx * alongZ));
    // A glacier leaves a long, gentle slope on the side that it came from, and a steep face on the other.
    const dome = rock.top * (0.8 - 0.75 * distance * distance + 0.3 * along + 1.1 * noise);
    const bed = heights.values[at];
    if (dome > bed) heights.values[at] = bed + (dome - bed) * smoothstep(BASE_RADIUS, 1.1, distance);
  });
}
