import * as z from "zod";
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
import type { Task } from "../../core/task.js";
import { wake } from "../automaton/cells.js";
import { LIMITS } from "../limits.js";
import { ELEMENTS } from "../scenario/scenario.js";
import { HEAVIEST_RAIN } from "./settings.js";
import { addCell, NOT_YET, type Tract } from "./tract.js";
import type { ElementsWorld } from "./world.js";

/** The highest column or row, either way from the origin. */
const MAX_CELL_INDEX = 1e8;

const source = z.object({ element: z.enum(ELEMENTS), tick: savedCount, disc: savedIndices });

export const savedElements = z.object({
  tick: savedCount,
  rain: z.number().min(0).max(HEAVIEST_RAIN),
  rainedOn: savedCount,
  cells: savedTable(LIMITS.islandCells + LIMITS.solvedCells, { Place: [-MAX_CELL_INDEX, MAX_CELL_INDEX] }),
  awake: savedIndices,
  burning: savedIndices,
  directed: savedIndices,
  account: z.object({ added: z.number(), soaked: z.number(), lost: z.number() }),
  direction: z.object({ sources: z.array(source), lastTick: savedCount }).optional(),
});

type SavedElements = z.output<typeof savedElements>;

export function saveElements({ elements }: ElementsWorld): SavedElements {
  const { tick, rain, rainedOn, tract, burning, direction } = elements;
  const cells = [...tract.byPlace.values()];
  const indicesOf = indexLookup(cells);
  // A burnt cell is removed once it has regrown, even if a source still lists it.
  const sources = direction?.sources.map((each) => ({
    ...each,
    disc: indicesOf(each.disc).filter((index) => index < cells.length),
  }));
  return {
    tick,
    rain,
    rainedOn,
    cells: saveTable(cells, componentsOfCells(tract)),
    awake: indicesOf(tract.cells.awake),
    burning: indicesOf(burning),
    directed: indicesOf([...tract.directed]),
    account: tract.cells.account,
    direction: direction && sources && { sources, lastTick: direction.lastTick },
  };
}

export function* restoreElements({ elements }: ElementsWorld, saved: SavedElements): Task<void> {
  const { tract } = elements;
  const { tick, rain, rainedOn, direction } = saved;
  const cells = yield* restoreCells(tract, saved);
  const listed = (indices: Uint32Array): number[] => entitiesAt(indices, cells, "fire and water");
  Object.assign(elements, { tick, rain, rainedOn, revision: 1 });
  Object.assign(tract.cells.account, saved.account);
  for (const cell of listed(saved.awake)) wake(tract.cells, cell);
  for (const cell of listed(saved.burning)) elements.burning.push(cell);
  for (const cell of listed(saved.directed)) tract.directed.add(cell);
  elements.direction = direction && {
    sources: direction.sources.map((each) => ({ ...each, disc: listed(each.disc) })),
    lastTick: direction.lastTick,
  };
}

function* restoreCells(tract: Tract, { cells: table }: SavedElements): Task<number[]> {
  const [columns, rows] = [table.columns["Place.column"], table.columns["Place.row"]];
  checkSave(columns !== undefined && rows !== undefined, "fire and water");
  const cells = yield* restoreTable(
    table,
    () => componentsOfCells(tract),
    (row) => addCell(tract, columns[row], rows[row]),
  );
  checkSave(tract.byPlace.size === table.rows, "fire and water");
  return cells;
}

/** Cells are not entities, but their arrays are saved in the same way. The keys here are the stored column names. */
function componentsOfCells({ cells, column, row, caught, ended, ash, usualWetness }: Tract): NamedComponents {
  const { material, temperature, mass, damage, wetness, height, water, windX, windY } = cells;
  return {
    Place: { column, row },
    Cell: { material, temperature, mass, damage, wetness, height, water, windX, windY },
    Mark: withDefaults({ caught, ended, ash, usualWetness }, { caught: NOT_YET, ended: NOT_YET }),
  };
}
