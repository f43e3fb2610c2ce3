import { SkerryError } from "../core/errors.js";
import { contains, type Point } from "../core/geometry.js";
import { padBrush } from "./brushes.js";
import { claimVertices, latticePoints, pinsWithin } from "./given-heights.js";
import { boundsOfRegion, FURTHEST_REGION, regionColumnAt, regionRowAt } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { SEAM } from "./seams.js";
import type { Stroke, TerrainSettings } from "./settings.js";

const MOST_BRUSHED = 200e6;
const RESERVED_BIOMES = ["sea", "lake", "stream", "pad", "field"];

/** Refuses settings that are each allowed, but not together. */
export function checkSettings(settings: TerrainSettings): void {
  const {
    source,
    heightmap,
    diamondSquare,
    endless,
    coast,
    height,
    minHeight = -Infinity,
    maxHeight = Infinity,
  } = settings;
  const isImported = heightmap.file !== undefined;
  const wet = settings.biomes.bands?.findIndex(({ name }) => RESERVED_BIOMES.includes(name)) ?? -1;
  if (wet >= 0)
    refuse(`biomes.bands[${wet}].name`, `${RESERVED_BIOMES.join(", ")} are not decided by height. Choose another name`);
  if (minHeight > maxHeight) refuse("minHeight", `it is above terrain.maxHeight, which is ${maxHeight}`);
  if (source === "heightmap" && !isImported)
    refuse("heightmap.file", "the source is a heightmap, so name its file here");
  if (isImported && source !== undefined && source !== "heightmap")
    refuse("source", `it is "${source}", but a heightmap is named. Take out one of the two`);
  if (diamondSquare.lattice && (isImported || source === "perlin" || source === "swarm"))
    refuse("diamondSquare.lattice", "it is for the diamond-square source, and this level has another");
  if (endless && (isImported || diamondSquare.lattice))
    refuse("endless", "a heightmap or a given lattice has an edge. Use pins to shape an endless world");
  if (endless && coast.shape === "natural")
    refuse("coast.shape", 'an endless world has no edge to sink. Use "island" or "none"');
  if (heightmap.range && heightmap.range[0] > heightmap.range[1])
    refuse("heightmap.range", "give the lower height first");
  if (heightmap.range && heightmap.seaLevel !== undefined)
    refuse("heightmap.seaLevel", "terrain.heightmap.range sets the sea level already. Keep one");
  if (
    isImported &&
    [height, heightmap.range, heightmap.exaggeration].filter((given) => given !== undefined).length > 1
  ) {
    refuse("heightmap", "terrain.height, range and exaggeration each set the vertical scale. Keep one");
  }
}

/** Refuses a design that the ground could not meet. */
export function checkPlan(plan: TerrainPlan): void {
  const { settings, survey, spacing } = plan;
  if (survey && settings.heightmap.exaggeration !== undefined && !(survey.inMetres && survey.cellSize)) {
    refuse(
      "heightmap.exaggeration",
      `${settings.heightmap.file} does not say its true size. Set terrain.height instead`,
    );
  }
  checkStrokes(plan);
  const regions = settings.pins.map((pin, index) => regionFor(plan, pin, spacing, `pins[${index}]`));
  for (const bounds of settings.endless ? regions : [plan.bounds]) {
    claimVertices(plan, [...latticePoints(plan), ...pinsWithin(plan, bounds)]);
  }
  for (const [index, pad] of settings.pads.entries()) {
    regionFor(plan, pad, padBrush(pad, spacing, () => ({ ground: 0, depth: 0 })).reach, `pads[${index}]`);
  }
}

function checkStrokes({ settings, spacing, columns, rows }: TerrainPlan): void {
  const verticesOf = ({ points, radius }: Stroke): number =>
    points.length * (columns + rows + Math.min(columns * rows, (9 * radius * radius) / (spacing * spacing)));
  const vertices = settings.strokes.reduce((sum, stroke) => sum + verticesOf(stroke), 0);
  if (vertices <= MOST_BRUSHED) return;
  const cause = `they would move ${Math.round(vertices / 1e6)} million vertices, and the limit is ${MOST_BRUSHED / 1e6} million`;
  throw new SkerryError("limit-exceeded", `terrain.strokes: ${cause}. Export the heightmap, and go on from that.`);
}

/** The bounds of the region that holds a place. In an endless world, all within `reach` must keep clear of its seams. */
function regionFor(plan: TerrainPlan, { x, z }: Point, reach: number, path: string): TerrainPlan["bounds"] {
  const place = plan.settings.endless
    ? { column: regionColumnAt(plan, x), row: regionRowAt(plan, z) }
    : { column: 0, row: 0 };
  const bounds = boundsOfRegion(plan, place);
  const sides = `x from ${bounds.minX} to ${bounds.maxX} and z from ${bounds.minZ} to ${bounds.maxZ}`;
  if (Math.max(Math.abs(place.column), Math.abs(place.row)) > FURTHEST_REGION)
    refuse(path, "it is beyond the last region");
  if (!contains(bounds, x, z)) refuse(path, `(${x}, ${z}) is off the map, which has ${sides}`);
  const margin = reach + SEAM * plan.spacing;
  if (
    plan.settings.endless &&
    !(contains(bounds, x - margin, z - margin) && contains(bounds, x + margin, z + margin))
  ) {
    refuse(path, `it must lie ${Math.ceil(margin)} m inside its region, which has ${sides}`);
  }
  return bounds;
}

function refuse(path: string, problem: string): never {
  throw new SkerryError("invalid-level", `terrain.${path}: ${problem}.`);
}
