import { charactersOf, viewOf } from "../bytes.js";
import type { HeightmapFile } from "../heightmap.js";
import { damaged } from "../refusals.js";

const TAGS = {
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  sampleFormat: 339,
  pixelScale: 33550,
  tiePoints: 33922,
  transformation: 34264,
  geoKeys: 34735,
  geoDoubles: 34736,
  geoText: 34737,
  noData: 42113,
} as const;

export type Tag = keyof typeof TAGS;
export type ReadNumber = (view: DataView, offset: number, littleEndian: boolean) => number;

const readByte: ReadNumber = (view, offset) => view.getUint8(offset);
const readShort: ReadNumber = (view, offset, little) => view.getUint16(offset, little);
const readLong: ReadNumber = (view, offset, little) => view.getUint32(offset, little);
const readLong8: ReadNumber = (view, offset, little) => Number(view.getBigUint64(offset, little));

const FIELD_TYPES: Partial<Record<number, readonly [bytes: number, read: ReadNumber]>> = {
  1: [1, readByte],
  2: [1, readByte],
  3: [2, readShort],
  4: [4, readLong],
  12: [8, (view, offset, little) => view.getFloat64(offset, little)],
  16: [8, readLong8],
};

const BIG_TIFF = 43;
const MAX_ENTRIES = 4096;
/** The longest lists are those of tiles, and the largest heightmap in the smallest tiles has a quarter of this. */
const MAX_LIST = 1 << 20;
const MAX_TEXT = 4096;

export interface Directory {
  readonly littleEndian: boolean;
  /** A tag's values, or none if it is absent. */
  numbers(tag: Tag): Float64Array;
  text(tag: Tag): string;
}

/** The tags of the first image in a TIFF or BigTIFF. Later images are overviews and masks. */
export function readDirectory(file: HeightmapFile): Directory {
  const view = viewOf(file.bytes);
  const littleEndian = view.getUint8(0) === 0x49;
  const big = readShort(view, 2, littleEndian) === BIG_TIFF;
  const [wordBytes, readWord] = big ? [8, readLong8] : [4, readLong];
  const entries = findEntries(file, readWord(view, wordBytes, littleEndian), big, littleEndian);

  const numbers = (tag: Tag): Float64Array => {
    const entry = entries.get(TAGS[tag]);
    if (entry === undefined) return new Float64Array(0);
    const type = FIELD_TYPES[readShort(view, entry + 2, littleEndian)];
    const count = readWord(view, entry + 4, littleEndian);
    if (!type || count > MAX_LIST) throw damaged(file, `its tag ${TAGS[tag]} makes no sense`);
    const [bytes, read] = type;
    // Values that fit in the entry stand where their offset would.
    const slot = entry + 4 + wordBytes;
    const start = count * bytes <= wordBytes ? slot : readWord(view, slot, littleEndian);
    if (start + count * bytes > view.byteLength) throw damaged(file, `its tag ${TAGS[tag]} lies beyond its end`);
    return Float64Array.from({ length: count }, (_, i) => read(view, start + i * bytes, littleEndian));
  };
  const text = (tag: Tag): string => charactersOf(Uint8Array.from(numbers(tag)), 0, MAX_TEXT).split("\0")[0];
  return { littleEndian, numbers, text };
}

/** The offset of each tag's entry. */
function findEntries(file: HeightmapFile, start: number, big: boolean, littleEndian: boolean): Map<number, number> {
  const view = viewOf(file.bytes);
  const [countBytes, readCount, entryBytes] = big ? [8, readLong8, 20] : [2, readShort, 12];
  const first = start + countBytes;
  if (first > view.byteLength) throw damaged(file, "its directory lies beyond its end");
  const count = readCount(view, start, littleEndian);
  if (count > MAX_ENTRIES || first + count * entryBytes > view.byteLength) {
    throw damaged(file, `its directory claims ${count} tags`);
  }
  const offsets = Array.from({ length: count }, (_, i) => first + i * entryBytes);
  return new Map(offsets.map((offset) => [readShort(view, offset, littleEndian), offset]));
}
