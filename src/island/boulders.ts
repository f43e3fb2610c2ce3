import { type Area, boundsOfArea } from "../core/area.js";
import { createAreaTest } from "../core/area-index.js";
import { SkerryError } from "../core/errors.js";
import { squareKilometresOf, type Vector } from "../core/geometry.js";
import type { IslandWorld } from "./world.js";

const MAX_SQUARE_KILOMETRES = 100;

/** A boulder, as the sphere that things bump into. About half of it is underground. */
export interface BoulderInfo extends Readonly<Vector> {
  readonly radius: number;
}

export function listBoulders({ boulders, ground }: IslandWorld, area: Area = ground.bounds): BoulderInfo[] {
  const bounds = boundsOfArea(area);
  if (squareKilometresOf(bounds) > MAX_SQUARE_KILOMETRES)
    throw new SkerryError("limit-exceeded", `boulders: ask for an area of at most ${MAX_SQUARE_KILOMETRES} km².`);
  const isInArea = createAreaTest(area);
  const found: BoulderInfo[] = [];
  boulders.within(bounds, (x, y, z, radius) => {
    if (isInArea(x, z)) found.push({ x, y, z, radius });
  });
  return found;
}
