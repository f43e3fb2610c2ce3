import { type Bounds, createVector, overlaps } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { lerp } from "../../core/maths.js";
import { type Ground, surfaceAt } from "../../core/surroundings.js";
import { type Cells, OUTSIDE, RANGES } from "../automaton/cells.js";
import type { Start } from "../automaton/grid.js";
import { GRASS, MATERIAL_NAMES, WATER, WOOD } from "../automaton/materials.js";
import { LIMITS } from "../limits.js";
import { addCell, boundsOfCell, findCell } from "./tract.js";
import type { Elements, ElementsWorld } from "./world.js";

export const CENTIMETRES = 100;

/** The fuel in what grows low. Other biomes have the usual amount if they have soil, and else none. */
const LITTER: Record<string, number> = {
  tundra: 40,
  heath: 120,
  bog: 50,
  taiga: 100,
  forest: 100,
  rainforest: 100,
  field: 120,
};
const USUAL_LITTER = 80;
/** Fuel for each metre of trunk on a hundred square metres. */
const TIMBER = 3;
/** A cell is bare unless plants cover this share of it. */
const LEAST_COVER = 0.45;
/** The wetness of the driest and the moistest ground, and how much it varies from cell to cell. */
const [DRIEST, MOISTEST, PATCHINESS] = [70, 270, 0.5];
/** A cell is looked at in this many places along each side, so that a stream through it is seen. */
const SAMPLES = 4;
/** Fire feels the wind at this height, over most crowns. */
const WIND_HEIGHT = 15;

/** The cell at a place, made from what is there if need be. It is `OUTSIDE` only when the island has all that it may. */
export function cellFor(world: ElementsWorld, column: number, row: number): number {
  const { tract } = world.elements;
  const found = findCell(tract, column, row);
  if (found !== OUTSIDE || tract.byPlace.size >= LIMITS.islandCells) return found;
  const cell = addCell(tract, column, row);
  surveyAgain(world, cell);
  return cell;
}

export function surveyAgain(world: ElementsWorld, cell: number): void {
  const { cells, column, row, usualWetness } = world.elements.tract;
  survey(world, column[cell], row[cell], cells, cell);
  usualWetness[cell] = cells.wetness[cell];
}

/** Writes a place's material, fuel, wetness and height, from its ground and its trees. */
export function survey(world: ElementsWorld, column: number, row: number, into: Start, at: number): void {
  const { ground, treeFuel, elements } = world;
  const { cells } = elements.tract;
  const [x, z] = [column * cells.size, row * cells.size];
  const bounds = boundsOfCell(cells, column, row);
  const litter = ground.isLoaded(x, z) ? litterIn(ground, bounds) : undefined;
  const wood = litter ? (TIMBER * treeFuel.totalHeightIn(bounds) * 100) / (cells.size * cells.size) : 0;
  const patch = 1 + PATCHINESS * (2 * randomAt(elements.key, column, row) - 1);
  into.material[at] = litter === undefined ? WATER : wood > litter / 2 ? WOOD : GRASS;
  into.mass[at] = litter ? Math.min(RANGES.mass[1], litter + wood) : RANGES.mass[0];
  into.damage[at] = litter ? 0 : into.mass[at];
  const wetness = elements.settings.dampness * patch * lerp(DRIEST, MOISTEST, ground.moistureAt(x, z));
  into.wetness[at] = Math.min(RANGES.wetness[1], wetness);
  into.height[at] = CENTIMETRES * surfaceAt(ground, x, z);
  if (litter !== undefined) applyPaint(elements, x, z, into, at);
}

function applyPaint({ painted }: Elements, x: number, z: number, into: Start, at: number): void {
  const [material, mass] = [painted.material.at(x, z), painted.mass.at(x, z)];
  if (material) into.material[at] = MATERIAL_NAMES.indexOf(material);
  into.mass[at] = mass ?? into.mass[at];
  // Fuel that is painted on bare ground is whole.
  into.damage[at] = Math.min(into.mass[at], painted.damage.at(x, z) ?? (mass ? 0 : into.damage[at]));
  into.wetness[at] = painted.wetness.at(x, z) ?? into.wetness[at];
}

/** It is 0 on bare ground, and undefined if there is any water. */
function litterIn(ground: Ground, { minX, maxX, minZ, maxZ }: Bounds): number | undefined {
  let [sum, covered] = [0, 0];
  for (let sample = 0; sample < SAMPLES * SAMPLES; sample++) {
    const x = lerp(minX, maxX, ((sample % SAMPLES) + 0.5) / SAMPLES);
    const z = lerp(minZ, maxZ, (Math.floor(sample / SAMPLES) + 0.5) / SAMPLES);
    if (ground.waterAt(x, z) > 0) return undefined;
    const biome = ground.biomeAt(x, z);
    const fuel = Object.hasOwn(LITTER, biome) ? LITTER[biome] : ground.soilAt(x, z) > 0 ? USUAL_LITTER : 0;
    sum += fuel;
    covered += Number(fuel > 0);
  }
  return covered < LEAST_COVER * SAMPLES * SAMPLES ? 0 : sum / (SAMPLES * SAMPLES);
}

/** Writes the wind over a place. */
export function feelWind(
  { air, elements }: ElementsWorld,
  column: number,
  row: number,
  into: Pick<Cells, "windX" | "windY">,
  at: number,
): void {
  const { size } = elements.tract.cells;
  const wind = air.windAt(column * size, row * size, WIND_HEIGHT, createVector());
  into.windX[at] = wind.x;
  into.windY[at] = wind.z;
}

/** Has the cells in an area follow ground that has changed. What has burnt or been wetted stays so. */
export function followGround(world: ElementsWorld, area: Bounds): void {
  const { cells, byPlace, column, row } = world.elements.tract;
  for (const cell of byPlace.values()) {
    if (!overlaps(area, boundsOfCell(cells, column[cell], row[cell]))) continue;
    const [mass, damage, wetness] = [cells.mass[cell], cells.damage[cell], cells.wetness[cell]];
    const wasWater = cells.material[cell] === WATER;
    survey(world, column[cell], row[cell], cells, cell);
    if (wasWater || cells.damage[cell] > 0) continue;
    cells.mass[cell] = mass;
    cells.damage[cell] = damage;
    cells.wetness[cell] = wetness;
  }
}
