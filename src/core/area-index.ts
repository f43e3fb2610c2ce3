import { type Area, boundsOfArea, isInArea, piecesOfArea } from "./area.js";
import { BoundsIndex } from "./bounds-index.js";

/** Values painted over areas of the map. Where they overlap, the later wins. */
export class AreaIndex<Value> {
  private readonly pieces = new BoundsIndex<{ readonly piece: Area; readonly value: Value }>();

  add(area: Area, value: Value): void {
    for (const piece of piecesOfArea(area)) this.pieces.add({ piece, value }, boundsOfArea(piece));
  }

  at(x: number, z: number): Value | undefined {
    const near = this.pieces.near(x, z);
    for (let index = near.length - 1; index >= 0; index--)
      if (isInArea(near[index].piece, x, z)) return near[index].value;
    return undefined;
  }

  clear(): void {
    this.pieces.clear();
  }
}

/** Indexes one key of a level's list of painted areas. Those that leave it out are passed over. */
export function indexPainted<Item extends { readonly area: Area }, Key extends keyof Item>(
  painted: readonly Item[],
  key: Key,
): AreaIndex<Item[Key]> {
  const index = new AreaIndex<Item[Key]>();
  for (const item of painted) if (item[key] !== undefined) index.add(item.area, item[key]);
  return index;
}
