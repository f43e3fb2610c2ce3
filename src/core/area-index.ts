import { type Area, isInArea } from "./area.js";
import {
  clipShape,
  createShape,
  isInShape,
  isNearBounds,
  RECORD_HEADER,
  type Shape,
  type Square,
  unclippedRecords,
} from "./area-shape.js";
import { contains, squareAround } from "./geometry.js";

const DEFAULT_MAX_BYTES = 64e6;
/** Roughly what a cell's objects take, apart from its lists. */
const CELL_BYTES = 400;
/** A cell is not divided once it is this small, in metres, or its records are this short. */
const MIN_HALF_SIDE = 0.01;
const MIN_RECORDS_LENGTH = 8;
/** Making a child cell costs about as much as this many tests, besides one for each of its parent's edges. */
const TESTS_PER_CELL = 200;
/** A full tree is dropped after this many tests for each of its bytes, since the look-ups may have moved elsewhere. */
const TESTS_PER_BYTE_WHEN_FULL = 8;
/** An area with no more vertices than this is tested fastest with no index. */
const MAX_UNINDEXED_VERTICES = 16;

interface Entry<Value> {
  readonly area: Area;
  readonly shape: Shape;
  readonly value: Value;
}

/**
 * The areas that reach a cell, latest first, and their records, packed end to end. A record is [edge count, backdrop,
 * edge, edge, …], and lists the area's edges within the cell. With no edges, a backdrop of 1 means that the area covers
 * the cell, and 0 that it misses it.
 */
interface Contents<Value> {
  entries: Entry<Value>[];
  records: Uint16Array;
}

interface Cell<Value> extends Square, Contents<Value> {
  /** By quadrant. Each is made lazily, once `tests` reaches the cost of making it. */
  readonly children: (Cell<Value> | undefined)[];
  /** Tests that look-ups have made in this cell since it last got a child. */
  tests: number;
}

/**
 * Values painted over areas of the map. Where areas overlap, the later wins.
 *
 * It is a lazy quadtree, whose cells list only the edges that pass through them. A cell gets a child once look-ups in
 * it have cost as much as making the child will, so the tree is deep only where that pays. The tree is a cache of
 * bounded size, and its state never changes an answer.
 */
export class AreaIndex<Value> {
  /** How many bounds and edges have been tested, by look-ups and in making cells. */
  tests = 0;
  /** About how much memory the tree takes. */
  bytes = 0;
  private readonly maxBytes: number;
  private readonly isTiled: boolean;
  private readonly entries: Entry<Value>[] = [];
  private root: Cell<Value> | undefined;
  private testsWhileFull = 0;
  /** The output buffer for clipping, since the clipped length is not known in advance. */
  private scratch = new Uint16Array(0);

  /**
   * `isTiled` matters only for a point that rounding puts on an area's edge although it is just outside the area's
   * bounds. If true, that point is outside unless the bounds reach its 32 m tile. If false, answers match `isInArea`.
   */
  constructor({ maxBytes = DEFAULT_MAX_BYTES, isTiled = true } = {}) {
    this.maxBytes = maxBytes;
    this.isTiled = isTiled;
  }

  add(area: Area, value: Value): void {
    const { root } = this;
    const shape = createShape(area, this.isTiled);
    const entry = { area, shape, value };
    this.entries.push(entry);
    if (!root) return;
    const mapped = squareAround(root.x, root.z, root.halfSide - MIN_HALF_SIDE);
    if (contains(mapped, shape.minX, shape.minZ) && contains(mapped, shape.maxX, shape.maxZ))
      this.addTo(root, { entries: [entry], records: unclippedRecords([shape]) });
    else this.dropTree();
  }

  /** Finds the area by identity, so pass the same object that was added. */
  remove(area: Area): void {
    const index = this.entries.findIndex((entry) => entry.area === area);
    if (index < 0) return;
    const [entry] = this.entries.splice(index, 1);
    if (this.root) this.removeFrom(this.root, entry);
  }

  clear(): void {
    this.entries.length = 0;
    this.dropTree();
  }

  /** The value of the latest area that holds a point. */
  at(x: number, z: number): Value | undefined {
    if (this.entries.length === 0) return undefined;
    let cell = this.root ?? this.createRoot();
    if (!(Math.abs(x - cell.x) <= cell.halfSide && Math.abs(z - cell.z) <= cell.halfSide)) return undefined;
    for (let child: Cell<Value> | undefined = cell; child; child = cell.children[quadrantOf(cell, x, z)]) cell = child;

    const { entries, records } = cell;
    let value: Value | undefined;
    let tests = 0;
    for (let index = 0, at = 0; index < entries.length; index++, at += RECORD_HEADER + records[at]) {
      const { shape } = entries[index];
      tests++;
      if (!isNearBounds(shape, x, z, 0)) continue;
      tests += records[at];
      if (!isInShape(shape, records, at, cell, x, z)) continue;
      value = entries[index].value;
      break;
    }
    this.tests += tests;
    if (records.length > MIN_RECORDS_LENGTH && cell.halfSide > MIN_HALF_SIDE) this.divideIfDue(cell, tests, x, z);
    return value;
  }

  /** The root is twice as wide as the areas need, so that areas that are added later seldom fall outside it. */
  private createRoot(): Cell<Value> {
    const entries = this.entries.toReversed();
    const shapes = entries.map(({ shape }) => shape);
    let { minX, maxX, minZ, maxZ } = shapes[0];
    for (const shape of shapes) {
      [minX, maxX] = [Math.min(minX, shape.minX), Math.max(maxX, shape.maxX)];
      [minZ, maxZ] = [Math.min(minZ, shape.minZ), Math.max(maxZ, shape.maxZ)];
    }
    const square = { x: (minX + maxX) / 2, z: (minZ + maxZ) / 2, halfSide: Math.max(1, maxX - minX, maxZ - minZ) };
    this.root = this.createCell(square, { entries, records: unclippedRecords(shapes) });
    return this.root;
  }

  private createCell({ x, z, halfSide }: Square, { entries, records }: Contents<Value>): Cell<Value> {
    const cell = { x, z, halfSide, entries, records, children: [undefined, undefined, undefined, undefined], tests: 0 };
    this.bytes += bytesOf(cell);
    return cell;
  }

  /** Charges a look-up's tests to its cell, and gives the cell a child round the point once they add up. */
  private divideIfDue(cell: Cell<Value>, tests: number, x: number, z: number): void {
    if (this.bytes >= this.maxBytes) {
      this.testsWhileFull += tests;
      if (this.testsWhileFull > TESTS_PER_BYTE_WHEN_FULL * this.bytes) this.dropTree();
      return;
    }
    cell.tests += tests;
    if (cell.tests < TESTS_PER_CELL + cell.records.length) return;
    cell.tests = 0;
    const halfSide = cell.halfSide / 2;
    const square = {
      x: x < cell.x ? cell.x - halfSide : cell.x + halfSide,
      z: z < cell.z ? cell.z - halfSide : cell.z + halfSide,
      halfSide,
    };
    cell.children[quadrantOf(cell, x, z)] = this.createCell(square, this.clip(cell, cell, square));
  }

  /** Clips a parent's contents to a square within it, leaving out the areas that cannot change an answer there. */
  private clip({ entries, records }: Contents<Value>, parent: Square, square: Square): Contents<Value> {
    if (this.scratch.length < records.length) this.scratch = new Uint16Array(2 * records.length);
    const { scratch } = this;
    const kept: Entry<Value>[] = [];
    let length = 0;
    for (let index = 0, at = 0; index < entries.length; index++, at += RECORD_HEADER + records[at]) {
      const entry = entries[index];
      this.tests += 1 + records[at];
      clipShape(entry.shape, records, at, parent, square, scratch, length);
      if (scratch[length] > 0) {
        kept.push(entry);
        length += RECORD_HEADER + scratch[length];
      } else if (scratch[length + 1] === 1) {
        // This area covers the square. It hides all earlier ones, and later ones matter only if their values differ.
        if (kept.every(({ value }) => value === entry.value))
          return { entries: [entry], records: Uint16Array.of(0, 1) };
        kept.push(entry);
        length += RECORD_HEADER;
        break;
      }
    }
    return { entries: kept.slice(), records: scratch.slice(0, length) };
  }

  /** Puts one new area, already clipped to the cell, in front of the others, here and in the cells below. */
  private addTo(cell: Cell<Value>, added: Contents<Value>): void {
    const records = new Uint16Array(added.records.length + cell.records.length);
    records.set(added.records);
    records.set(cell.records, added.records.length);
    this.refill(cell, added.entries.concat(cell.entries), records);
    for (const [quadrant, child] of cell.children.entries()) {
      if (!child) continue;
      const clipped = this.clip(added, cell, child);
      if (clipped.entries.length === 0) continue;
      if (clipped.records[0] === 0 || this.bytes >= this.maxBytes) this.dropChild(cell, quadrant);
      else this.addTo(child, clipped);
    }
  }

  private removeFrom(cell: Cell<Value>, entry: Entry<Value>): void {
    const index = cell.entries.indexOf(entry);
    const start = startOfRecord(cell, index);
    const end = start + RECORD_HEADER + cell.records[start];
    const records = cell.records.copyWithin(start, end).slice(0, start - end);
    this.refill(cell, cell.entries.toSpliced(index, 1), records);
    for (const [quadrant, child] of cell.children.entries()) {
      const indexInChild = child?.entries.indexOf(entry) ?? -1;
      if (!child || indexInChild < 0) continue;
      // A child that this area covered left out the areas beneath it, so it must be rebuilt.
      if (child.records[startOfRecord(child, indexInChild)] === 0) this.dropChild(cell, quadrant);
      else this.removeFrom(child, entry);
    }
  }

  private refill(cell: Cell<Value>, entries: Entry<Value>[], records: Uint16Array): void {
    this.bytes -= bytesOf(cell);
    cell.entries = entries;
    cell.records = records;
    this.bytes += bytesOf(cell);
  }

  private dropChild(cell: Cell<Value>, quadrant: number): void {
    const child = cell.children[quadrant];
    if (!child) return;
    for (const each of child.children.keys()) this.dropChild(child, each);
    this.bytes -= bytesOf(child);
    cell.children[quadrant] = undefined;
  }

  private dropTree(): void {
    this.root = undefined;
    this.bytes = 0;
    this.testsWhileFull = 0;
  }
}

function quadrantOf(square: Square, x: number, z: number): number {
  return (x < square.x ? 0 : 1) + (z < square.z ? 0 : 2);
}

function startOfRecord({ records }: Contents<unknown>, index: number): number {
  let at = 0;
  for (let skipped = 0; skipped < index; skipped++) at += RECORD_HEADER + records[at];
  return at;
}

function bytesOf({ entries, records }: Contents<unknown>): number {
  return CELL_BYTES + 8 * entries.length + records.byteLength;
}

/** Indexes one property of a list such as `[{ area, density }]` by area. Items without the property are skipped. */
export function indexPainted<Item extends { readonly area: Area }, Key extends keyof Item>(
  painted: readonly Item[],
  key: Key,
): AreaIndex<Item[Key]> {
  const index = new AreaIndex<Item[Key]>();
  for (const item of painted) if (item[key] !== undefined) index.add(item.area, item[key]);
  return index;
}

/** Whether a point is in some area. */
export type AreaTest = (x: number, z: number) => boolean;

/** `isInArea` for one area and many points. Its cost for each point hardly depends on the number of vertices. */
export function createAreaTest(area: Area): AreaTest {
  const vertices = "polygon" in area ? area.polygon.length : "path" in area ? area.path.length : 0;
  if (vertices <= MAX_UNINDEXED_VERTICES) return (x, z) => isInArea(area, x, z);
  const index = new AreaIndex<true>({ isTiled: false });
  index.add(area, true);
  return (x, z) => index.at(x, z) === true;
}
