import { setVector, type Vector } from "../../core/geometry.js";
import type { FireSensor } from "../../core/surroundings.js";
import { extendWorld } from "../../core/world.js";
import { NO_CELL } from "../automaton/cells.js";
import { burnIntensityOf } from "../automaton/fire.js";
import { MATERIALS } from "../automaton/materials.js";
import { CENTIMETRES_PER_METRE } from "./sample-ground.js";
import { findCell } from "./sparse-grid.js";
import type { ElementsWorld } from "./world.js";

/** Heat and smoke reach this many times as far up as sideways. */
const VERTICAL_REACH_RATIO = 2.5;

/** The middle of a burning cell, on the ground. */
export interface FireInfo extends Readonly<Vector> {
  /** Above 0, and 1 at its fiercest. */
  readonly strength: number;
}

export function listFires(world: ElementsWorld): FireInfo[] {
  const { cells, column, row } = world.elements.sparseGrid;
  return world.elements.burning.map((cell) => {
    const [x, z] = [column[cell] * cells.cellSize, row[cell] * cells.cellSize];
    return { x, y: world.ground.heightAt(x, z), z, strength: fireAt(world, x, z) };
  });
}

/** How fiercely the cell at a point burns, from 0 to 1. */
export function fireAt({ elements: { sparseGrid } }: ElementsWorld, x: number, z: number): number {
  const { cells } = sparseGrid;
  const cell = findCell(sparseGrid, Math.round(x / cells.cellSize), Math.round(z / cells.cellSize));
  return cell === NO_CELL ? 0 : burnIntensityOf(cells, cell) / MATERIALS[cells.material[cell]].maxBurn;
}

/** Adds the sensor by which animals find the nearest fire, and a direction away from all those in reach. */
export function addFireSensor<Base extends ElementsWorld>(world: Base): Base & { readonly fireSensor: FireSensor } {
  const { sparseGrid, burning } = world.elements;
  const fireSensor: FireSensor = {
    escapeFrom({ x, y, z }, reach, out): number {
      const { cellSize, height } = sparseGrid.cells;
      let minDistanceSquared = Infinity;
      setVector(out, 0, 0, 0);
      for (let index = 0; index < burning.length; index++) {
        const cell = burning[index];
        const dx = x - sparseGrid.column[cell] * cellSize;
        const dz = z - sparseGrid.row[cell] * cellSize;
        const dy = (y - height[cell] / CENTIMETRES_PER_METRE) / VERTICAL_REACH_RATIO;
        const distanceSquared = dx * dx + dy * dy + dz * dz;
        if (distanceSquared > (reach + cellSize / 2) * (reach + cellSize / 2)) continue;
        minDistanceSquared = Math.min(minDistanceSquared, distanceSquared);
        // Nearer fires push harder.
        out.x += dx / (distanceSquared + cellSize * cellSize);
        out.z += dz / (distanceSquared + cellSize * cellSize);
      }
      return Math.max(0, Math.sqrt(minDistanceSquared) - cellSize / 2);
    },
  };
  return extendWorld(world, {}, { fireSensor });
}
