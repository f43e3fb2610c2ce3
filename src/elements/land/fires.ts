import { setVector, type Vector } from "../../core/geometry.js";
import type { FireSensor } from "../../core/surroundings.js";
import { extendWorld } from "../../core/world.js";
import { OUTSIDE } from "../automaton/cells.js";
import { burnIntensityOf } from "../automaton/fire.js";
import { MATERIALS } from "../automaton/materials.js";
import { CENTIMETRES } from "./survey.js";
import { findCell } from "./tract.js";
import type { ElementsWorld } from "./world.js";

/** Heat and smoke reach this many times as far up as sideways. */
const VERTICAL_REACH_RATIO = 2.5;

/** The middle of a burning cell, on the ground. */
export interface FireInfo extends Readonly<Vector> {
  /** Above 0, and 1 at its fiercest. */
  readonly strength: number;
}

export function listFires(world: ElementsWorld): FireInfo[] {
  const { cells, column, row } = world.elements.tract;
  return world.elements.burning.map((cell) => {
    const [x, z] = [column[cell] * cells.size, row[cell] * cells.size];
    return { x, y: world.ground.heightAt(x, z), z, strength: fireAt(world, x, z) };
  });
}

/** How fiercely the cell at a point burns, from 0 to 1. */
export function fireAt({ elements: { tract } }: ElementsWorld, x: number, z: number): number {
  const { cells } = tract;
  const cell = findCell(tract, Math.round(x / cells.size), Math.round(z / cells.size));
  return cell === OUTSIDE ? 0 : burnIntensityOf(cells, cell) / MATERIALS[cells.material[cell]].maxBurn;
}

/** Adds the sensor by which animals find the nearest fire, and a direction away from all those in reach. */
export function addFireSensor<Base extends ElementsWorld>(world: Base): Base & { readonly fireSensor: FireSensor } {
  const { tract, burning } = world.elements;
  const fireSensor: FireSensor = {
    escapeFrom({ x, y, z }, reach, out): number {
      const { size, height } = tract.cells;
      let minDistanceSquared = Infinity;
      setVector(out, 0, 0, 0);
      for (let index = 0; index < burning.length; index++) {
        const cell = burning[index];
        const dx = x - tract.column[cell] * size;
        const dz = z - tract.row[cell] * size;
        const dy = (y - height[cell] / CENTIMETRES) / VERTICAL_REACH_RATIO;
        const distanceSquared = dx * dx + dy * dy + dz * dz;
        if (distanceSquared > (reach + size / 2) * (reach + size / 2)) continue;
        minDistanceSquared = Math.min(minDistanceSquared, distanceSquared);
        // Nearer fires push harder.
        out.x += dx / (distanceSquared + size * size);
        out.z += dz / (distanceSquared + size * size);
      }
      return Math.max(0, Math.sqrt(minDistanceSquared) - size / 2);
    },
  };
  return extendWorld(world, {}, { fireSensor });
}
