import * as z from "zod/mini";
import { withDefaults } from "../../core/entities.js";
import {
  entitiesAt,
  indexLookup,
  type NamedComponents,
  restoreTable,
  savedTable,
  saveTable,
} from "../../core/saved-table.js";
import { checkSave, savedCount, savedIndices } from "../../core/saving.js";
import { numberBetween } from "../../core/schemas.js";
import type { Task } from "../../core/task.js";
import { wake } from "../automaton/cells.js";
import { ELEMENTS } from "../element.js";
import { LIMITS } from "../limits.js";
import { MAX_RAIN } from "./settings.js";
import { addCell, NOT_YET, type SparseCellGrid } from "./sparse-grid.js";
import type { ElementsWorld } from "./world.js";

/** The highest column or row, either way from the origin. */
const MAX_CELL_INDEX = 1e8;

/** Where a scripted fire or flood starts. `disc` lists its cells, as rows of the saved `cells` table. */
const source = z.object({ element: z.enum(ELEMENTS), tick: savedCount, disc: savedIndices });

export const savedElements = z.object({
  tick: savedCount,
  rain: numberBetween(0, MAX_RAIN),
  /** How many grid positions have been visited, in adding cells for rain to fall on. */
  rainedOn: savedCount,
  cells: savedTable(LIMITS.islandCells + LIMITS.solvedCells, { Place: [-MAX_CELL_INDEX, MAX_CELL_INDEX] }),
  /** The cells that are warm or hold water. */
  awake: savedIndices,
  burning: savedIndices,
  /** The cells whose fuel, wetness or height was set to guide the level's scripted fires and floods. */
  directed: savedIndices,
  /** The water balance: totals in millimetres. */
  account: z.object({ added: z.number(), soaked: z.number(), lost: z.number() }),
  /** Where and when those fires and floods start. */
  direction: z.optional(z.object({ sources: z.array(source), lastTick: savedCount })),
});

type SavedElements = z.output<typeof savedElements>;

export function saveElements({ elements }: ElementsWorld): SavedElements {
  const { tick, rain, rainCursor, sparseGrid, burning, pathSources } = elements;
  const cells = [...sparseGrid.byPosition.values()];
  const indicesOf = indexLookup(cells);
  // A burnt cell is removed once it has regrown, even if a source still lists it.
  const sources = pathSources?.sources.map((each) => ({
    ...each,
    disc: indicesOf(each.disc).filter((index) => index < cells.length),
  }));
  return {
    tick,
    rain,
    rainedOn: rainCursor,
    cells: saveTable(cells, componentsOfCells(sparseGrid)),
    awake: indicesOf(sparseGrid.cells.awake),
    burning: indicesOf(burning),
    directed: indicesOf([...sparseGrid.pathCells]),
    account: sparseGrid.cells.waterBalance,
    direction: pathSources && sources && { sources, lastTick: pathSources.lastTick },
  };
}

export function* restoreElements({ elements }: ElementsWorld, saved: SavedElements): Task<void> {
  const { sparseGrid } = elements;
  const { tick, rain, rainedOn, direction } = saved;
  const cells = yield* restoreCells(sparseGrid, saved);
  const listed = (indices: Uint32Array): number[] => entitiesAt(indices, cells, "fire and water");
  Object.assign(elements, { tick, rain, rainCursor: rainedOn, revision: 1 });
  Object.assign(sparseGrid.cells.waterBalance, saved.account);
  for (const cell of listed(saved.awake)) wake(sparseGrid.cells, cell);
  for (const cell of listed(saved.burning)) elements.burning.push(cell);
  for (const cell of listed(saved.directed)) sparseGrid.pathCells.add(cell);
  elements.pathSources = direction && {
    sources: direction.sources.map((each) => ({ ...each, disc: listed(each.disc) })),
    lastTick: direction.lastTick,
  };
}

function* restoreCells(sparseGrid: SparseCellGrid, { cells: table }: SavedElements): Task<number[]> {
  const [columns, rows] = [table.columns["Place.column"], table.columns["Place.row"]];
  checkSave(columns !== undefined && rows !== undefined, "fire and water");
  const cells = yield* restoreTable(
    table,
    () => componentsOfCells(sparseGrid),
    (row) => addCell(sparseGrid, columns[row], rows[row]),
  );
  checkSave(sparseGrid.byPosition.size === table.rows, "fire and water");
  return cells;
}

/** Cells are not entities, but their arrays are saved in the same way. The keys here are the stored column names. */
function componentsOfCells({
  cells,
  column,
  row,
  ignitedAt,
  burntOutAt,
  ash,
  usualWetness,
}: SparseCellGrid): NamedComponents {
  const { material, temperature, mass, damage, wetness, height, water, windX, windY } = cells;
  return {
    Place: { column, row },
    Cell: { material, temperature, mass, damage, wetness, height, water, windX, windY },
    Mark: withDefaults(
      { caught: ignitedAt, ended: burntOutAt, ash, usualWetness },
      { caught: NOT_YET, ended: NOT_YET },
    ),
  };
}
