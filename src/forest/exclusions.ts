import type { Area } from "../core/area.js";
import { AreaIndex } from "../core/area-index.js";
import { removeFrom } from "../core/lists.js";

/** The areas in which no tree may stand. */
export class Exclusions {
  readonly areas: Area[] = [];
  /** Goes up whenever an area is added or removed, so that the renderer knows when to redraw. */
  changes = 0;
  private readonly index = new AreaIndex<true>();

  constructor(areas: readonly Area[]) {
    for (const area of areas) this.add(area);
  }

  add(area: Area): void {
    this.changes++;
    this.areas.push(area);
    this.index.add(area, true);
  }

  remove(area: Area): void {
    if (!removeFrom(this.areas, area)) return;
    this.changes++;
    this.index.remove(area);
  }

  replace(areas: readonly Area[]): void {
    this.changes++;
    this.index.clear();
    this.areas.length = 0;
    for (const area of areas) this.add(area);
  }

  covers(x: number, z: number): boolean {
    return this.index.at(x, z) === true;
  }
}
