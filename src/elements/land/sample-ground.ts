import { type Bounds, createVector, overlaps } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { lerp } from "../../core/maths.js";
import { type Ground, surfaceAt } from "../../core/surroundings.js";
import { type Cells, NO_CELL, PROPERTY_RANGES } from "../automaton/cells.js";
import type { InitialState } from "../automaton/grid.js";
import { GRASS, MATERIAL_NAMES, WATER, WOOD } from "../automaton/materials.js";
import { LIMITS } from "../limits.js";
import { addCell, boundsOfCell, findCell } from "./sparse-grid.js";
import type { Elements, ElementsWorld } from "./world.js";

export const CENTIMETRES_PER_METRE = 100;

/** The fuel in grass and undergrowth. A biome that is not listed has the default if it has soil, and else none. */
const GROUND_FUEL_BY_BIOME: Record<string, number> = {
  tundra: 40,
  heath: 120,
  bog: 50,
  taiga: 100,
  forest: 100,
  rainforest: 100,
  field: 120,
};
const DEFAULT_GROUND_FUEL = 80;
/** Fuel for each metre of trunk on a hundred square metres. */
const FUEL_PER_TRUNK_METRE = 3;
/** A cell is bare unless plants cover this share of it. */
const MIN_PLANT_COVER = 0.45;
/** A cell's wetness at soil moistures of 0 and 1, and the share by which it varies at random from cell to cell. */
const [DRY_WETNESS, MOIST_WETNESS, WETNESS_VARIATION] = [70, 270, 0.5];
/** Several samples are taken, so that a narrow stream through a cell is found. */
const SAMPLES_PER_SIDE = 4;
/** Metres above the ground at which the wind is sampled, which is over most tree crowns. */
const WIND_HEIGHT = 15;

/** The cell at a column and row, added from the ground if it is missing. `NO_CELL` if the limit on cells is reached. */
export function findOrAddCell(world: ElementsWorld, column: number, row: number): number {
  const { sparseGrid } = world.elements;
  const found = findCell(sparseGrid, column, row);
  if (found !== NO_CELL || sparseGrid.byPosition.size >= LIMITS.islandCells) return found;
  const cell = addCell(sparseGrid, column, row);
  resetFromGround(world, cell);
  return cell;
}

/** Gives a cell the properties of undisturbed ground. */
export function resetFromGround(world: ElementsWorld, cell: number): void {
  const { cells, column, row, usualWetness } = world.elements.sparseGrid;
  sampleGround(world, column[cell], row[cell], cells, cell);
  usualWetness[cell] = cells.wetness[cell];
}

/**
 * Writes the material, fuel, wetness and height at a column and row to index `at`, from the ground and trees there.
 * `mass` is all the fuel and `damage` the fuel spent, so bare ground has the two equal.
 */
export function sampleGround(world: ElementsWorld, column: number, row: number, into: InitialState, at: number): void {
  const { ground, treeFuel, elements } = world;
  const { cells } = elements.sparseGrid;
  const [x, z] = [column * cells.cellSize, row * cells.cellSize];
  const bounds = boundsOfCell(cells, column, row);
  const groundFuel = ground.isLoaded(x, z) ? groundFuelIn(ground, bounds) : undefined;
  const woodFuel = groundFuel
    ? (FUEL_PER_TRUNK_METRE * treeFuel.totalHeightIn(bounds) * 100) / (cells.cellSize * cells.cellSize)
    : 0;
  const variation = 1 + WETNESS_VARIATION * (2 * randomAt(elements.hashKey, column, row) - 1);
  into.material[at] = groundFuel === undefined ? WATER : woodFuel > groundFuel / 2 ? WOOD : GRASS;
  into.mass[at] = groundFuel ? Math.min(PROPERTY_RANGES.mass[1], groundFuel + woodFuel) : PROPERTY_RANGES.mass[0];
  into.damage[at] = groundFuel ? 0 : into.mass[at];
  const wetness = elements.settings.dampness * variation * lerp(DRY_WETNESS, MOIST_WETNESS, ground.moistureAt(x, z));
  into.wetness[at] = Math.min(PROPERTY_RANGES.wetness[1], wetness);
  into.height[at] = CENTIMETRES_PER_METRE * surfaceAt(ground, x, z);
  if (groundFuel !== undefined) applyOverrides(elements, x, z, into, at);
}

/** Applies the level's `elements.cells` setting: areas whose values replace those taken from the ground. */
function applyOverrides({ overrides }: Elements, x: number, z: number, into: InitialState, at: number): void {
  const [material, mass] = [overrides.material.at(x, z), overrides.mass.at(x, z)];
  if (material) into.material[at] = MATERIAL_NAMES.indexOf(material);
  into.mass[at] = mass ?? into.mass[at];
  // Bare ground counts as spent, but fuel that the level puts on it must be able to burn.
  into.damage[at] = Math.min(into.mass[at], overrides.damage.at(x, z) ?? (mass ? 0 : into.damage[at]));
  into.wetness[at] = overrides.wetness.at(x, z) ?? into.wetness[at];
}

/** The mean fuel of the low plants in some bounds: 0 on bare ground, and undefined if there is any water. */
function groundFuelIn(ground: Ground, { minX, maxX, minZ, maxZ }: Bounds): number | undefined {
  let [sum, covered] = [0, 0];
  for (let sample = 0; sample < SAMPLES_PER_SIDE * SAMPLES_PER_SIDE; sample++) {
    const x = lerp(minX, maxX, ((sample % SAMPLES_PER_SIDE) + 0.5) / SAMPLES_PER_SIDE);
    const z = lerp(minZ, maxZ, (Math.floor(sample / SAMPLES_PER_SIDE) + 0.5) / SAMPLES_PER_SIDE);
    if (ground.waterAt(x, z) > 0) return undefined;
    const biome = ground.biomeAt(x, z);
    const fuel = Object.hasOwn(GROUND_FUEL_BY_BIOME, biome)
      ? GROUND_FUEL_BY_BIOME[biome]
      : ground.soilAt(x, z) > 0
        ? DEFAULT_GROUND_FUEL
        : 0;
    sum += fuel;
    covered += Number(fuel > 0);
  }
  return covered < MIN_PLANT_COVER * SAMPLES_PER_SIDE * SAMPLES_PER_SIDE
    ? 0
    : sum / (SAMPLES_PER_SIDE * SAMPLES_PER_SIDE);
}

/** Writes the wind at a column and row to index `at`. */
export function sampleWind(
  { air, elements }: ElementsWorld,
  column: number,
  row: number,
  into: Pick<Cells, "windX" | "windY">,
  at: number,
): void {
  const { cellSize } = elements.sparseGrid.cells;
  const wind = air.windAt(column * cellSize, row * cellSize, WIND_HEIGHT, createVector());
  into.windX[at] = wind.x;
  into.windY[at] = wind.z;
}

/** Updates the cells in an area after a terrain edit. A cell that stays vegetated keeps its fuel and wetness. */
export function resampleCellsIn(world: ElementsWorld, area: Bounds): void {
  const { cells, byPosition, column, row } = world.elements.sparseGrid;
  for (const cell of byPosition.values()) {
    if (!overlaps(area, boundsOfCell(cells, column[cell], row[cell]))) continue;
    const [mass, damage, wetness] = [cells.mass[cell], cells.damage[cell], cells.wetness[cell]];
    const wasWater = cells.material[cell] === WATER;
    sampleGround(world, column[cell], row[cell], cells, cell);
    if (wasWater || cells.damage[cell] > 0) continue;
    cells.mass[cell] = mass;
    cells.damage[cell] = damage;
    cells.wetness[cell] = wetness;
  }
}
