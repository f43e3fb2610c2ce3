import { type Area, boundsOfArea, isInArea, piecesOfArea } from "../core/area.js";
import { BoundsIndex } from "../core/bounds-index.js";
import { removeFrom } from "../core/lists.js";

/** The areas in which no tree may stand. */
export class Exclusions {
  readonly areas: Area[] = [];
  /** Goes up whenever one comes or goes. */
  changes = 0;
  private readonly pieces = new BoundsIndex<Area>();

  constructor(areas: readonly Area[]) {
    for (const area of areas) this.add(area);
  }

  add(area: Area): void {
    this.changes++;
    this.areas.push(area);
    for (const piece of piecesOfArea(area)) this.pieces.add(piece, boundsOfArea(piece));
  }

  remove(area: Area): void {
    if (!removeFrom(this.areas, area)) return;
    this.changes++;
    this.pieces.clear();
    for (const kept of this.areas.splice(0)) this.add(kept);
  }

  covers(x: number, z: number): boolean {
    for (const piece of this.pieces.near(x, z)) if (isInArea(piece, x, z)) return true;
    return false;
  }
}
