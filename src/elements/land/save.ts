import * as z from "zod";
import {
  checkSave,
  checkSavedRange,
  entitiesAt,
  indexLookup,
  type NamedComponents,
  restoreTable,
  savedCount,
  savedIndices,
  savedTable,
  saveTable,
} from "../../core/saving.js";
import { wake } from "../automaton/cells.js";
import { MATERIALS } from "../automaton/materials.js";
import { LIMITS } from "../limits.js";
import { ELEMENTS } from "../scenario/scenario.js";
import { HEAVIEST_RAIN } from "./settings.js";
import { addCell, type Tract } from "./tract.js";
import type { ElementsWorld } from "./world.js";

const FURTHEST_CELL = 1e8;

const source = z.object({ element: z.enum(ELEMENTS), tick: savedCount, disc: savedIndices });

export const savedElements = z.object({
  tick: savedCount,
  rain: z.number().min(0).max(HEAVIEST_RAIN),
  rainedOn: savedCount,
  cells: savedTable,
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
  const ranksOf = indexLookup(cells);
  // A cell of a source may have greened and been forgotten.
  const sources = direction?.sources.map((each) => ({
    ...each,
    disc: ranksOf(each.disc).filter((rank) => rank < cells.length),
  }));
  return {
    tick,
    rain,
    rainedOn,
    cells: saveTable(cells, partsOfCells(tract)),
    awake: ranksOf(tract.cells.awake),
    burning: ranksOf(burning),
    directed: ranksOf(tract.directed),
    account: tract.cells.account,
    direction: direction && sources && { sources, lastTick: direction.lastTick },
  };
}

export function restoreElements({ elements }: ElementsWorld, saved: SavedElements): void {
  const { tract } = elements;
  const { tick, rain, rainedOn, direction } = saved;
  const cells = restoreCells(tract, saved);
  const listed = (ranks: Uint32Array): number[] => entitiesAt(ranks, cells, "fire and water");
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

function restoreCells(tract: Tract, { cells: table }: SavedElements): number[] {
  const [columns, rows] = [table.columns["Place.column"], table.columns["Place.row"]];
  for (const places of [columns, rows]) checkSavedRange(places, -FURTHEST_CELL, FURTHEST_CELL, "fire and water");
  checkSavedRange(table.columns["Cell.material"], 0, MATERIALS.length - 1, "fire and water");
  checkSave(table.rows <= LIMITS.islandCells + LIMITS.solvedCells, "count of cells");
  // The arrays are replaced as they grow, so they are looked up only once there is room for all.
  const cells = Array.from({ length: table.rows }, (_, row) => addCell(tract, columns[row], rows[row]));
  checkSave(tract.byPlace.size === table.rows, "fire and water");
  return restoreTable(table, partsOfCells(tract), table.rows, (row) => cells[row]);
}

function partsOfCells({ cells, column, row, caught, ended, ash, usualWetness }: Tract): NamedComponents {
  const { material, temperature, mass, damage, wetness, height, water, windX, windY } = cells;
  return {
    Place: { column, row },
    Cell: { material, temperature, mass, damage, wetness, height, water, windX, windY },
    Mark: { caught, ended, ash, usualWetness },
  };
}
