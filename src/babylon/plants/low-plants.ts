import { type Bounds, overlaps, squareAround } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import type { RegionLooks } from "../ground/region-looks.js";
import type { Stage } from "../stage.js";
import type { Specimen } from "./kit.js";
import type { MeshBand } from "./mesh-band.js";
import { PATCH_SIDE, squaresIn } from "./patches.js";

/** Room round a square's middle for its corners, its slope and its plants. */
const SQUARE_RADIUS = 1.3 * PATCH_SIDE;
const CANOPY_DEPTH = 5;

/** Calls `visit` for the squares that are in view and near enough to have meshes. */
export function forNearSquares(
  stage: Stage,
  bands: readonly MeshBand[],
  within: Bounds | undefined,
  visit: (column: number, row: number) => void,
): void {
  const { eye, world } = stage;
  const reach = bands[0].reach;
  const area = squareAround(eye.x, eye.z, reach);
  if (within && !overlaps(area, within)) return;
  for (const [column, row] of squaresIn(area)) {
    const [x, z] = [(column + 0.5) * PATCH_SIDE, (row + 0.5) * PATCH_SIDE];
    const y = world.ground.heightAt(x, z);
    if (stage.rangeTo(x, y, z) < reach + SQUARE_RADIUS && stage.sees(x, y, z, SQUARE_RADIUS)) visit(column, row);
  }
}

export function addToBands(stage: Stage, looks: RegionLooks, bands: readonly MeshBand[], plant: Specimen): void {
  const { x, y, z, height } = plant;
  const range = stage.rangeTo(x, y + height / 2, z);
  if (range > bands[0].reach || !stage.sees(x, y + height / 2, z, height + 0.3)) return;
  shadeLowPlant(looks, plant, range);
  for (const band of bands) band.offer(plant, range);
}

/** A low plant is shaded by degrees, as the ground under it is. */
export function shadeLowPlant(looks: RegionLooks, plant: Specimen, range: number): void {
  const depth = (looks.treeShade(plant.x, plant.z, range) - plant.y) / CANOPY_DEPTH;
  plant.shaded = 1.3 * clamp(depth, 0, 0.9) - 0.2;
}
