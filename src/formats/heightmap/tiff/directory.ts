import { dataViewOf, readLatin1 } from "../bytes.js";
import { damagedFileError } from "../errors.js";
import type { HeightmapFile } from "../heightmap.js";

/** Tag numbers, named as in TIFF 6.0, GeoTIFF and GDAL. */
const TAGS = {
  imageWidth: 256,
  imageLength: 257,
  bitsPerSample: 258,
  compression: 259,
  photometricInterpretation: 262,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileLength: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  sampleFormat: 339,
  modelPixelScale: 33550,
  modelTiepoint: 33922,
  modelTransformation: 34264,
  geoKeyDirectory: 34735,
  geoDoubleParams: 34736,
  geoAsciiParams: 34737,
  gdalNoData: 42113,
} as const;

export type Tag = keyof typeof TAGS;
export type ReadNumber = (view: DataView, offset: number, littleEndian: boolean) => number;

const readByte: ReadNumber = (view, offset) => view.getUint8(offset);
const readShort: ReadNumber = (view, offset, little) => view.getUint16(offset, little);
const readLong: ReadNumber = (view, offset, little) => view.getUint32(offset, little);
const readLong8: ReadNumber = (view, offset, little) => Number(view.getBigUint64(offset, little));
const readDouble: ReadNumber = (view, offset, little) => view.getFloat64(offset, little);

const FIELD_TYPES: Partial<Record<number, readonly [bytes: number, read: ReadNumber]>> = {
  1: [1, readByte], // BYTE
  2: [1, readByte], // ASCII
  3: [2, readShort], // SHORT
  4: [4, readLong], // LONG
  12: [8, readDouble], // DOUBLE
  16: [8, readLong8], // LONG8
};

/** A file starts with "II" if it is little-endian, and with "MM" if it is big-endian. */
const LITTLE_ENDIAN_MARK = 0x49;
const VERSION_OFFSET = 2;
const BIG_TIFF_VERSION = 43;
// A directory entry is a 2-byte tag, a 2-byte field type, a count, and the values or their offset.
const ENTRY_TYPE_OFFSET = 2;
const ENTRY_COUNT_OFFSET = 4;

const MAX_ENTRIES = 4096;
/** Tile offsets are the longest list, and the largest heightmap in the smallest tiles has a quarter of this many. */
const MAX_VALUE_COUNT = 1 << 20;
const MAX_TEXT_LENGTH = 4096;

/** An image file directory (IFD): the tags that describe one image. */
export interface TiffDirectory {
  readonly littleEndian: boolean;
  /** A tag's values, or none if it is absent. */
  numbers(tag: Tag): Float64Array;
  /** An ASCII tag's text, or "" if it is absent. */
  text(tag: Tag): string;
}

/** Reads the directory of the first image in a TIFF or BigTIFF. Later images are overviews and masks. */
export function readDirectory(file: HeightmapFile): TiffDirectory {
  const view = dataViewOf(file.bytes);
  const littleEndian = view.getUint8(0) === LITTLE_ENDIAN_MARK;
  const isBigTiff = readShort(view, VERSION_OFFSET, littleEndian) === BIG_TIFF_VERSION;
  // Counts and offsets are 4-byte words in TIFF, and 8-byte words in BigTIFF.
  const [wordBytes, readWord] = isBigTiff ? [8, readLong8] : [4, readLong];
  // The second word of the header is the offset of the first directory.
  const directoryOffset = readWord(view, wordBytes, littleEndian);
  const entries = findEntries(file, directoryOffset, isBigTiff, littleEndian);

  const numbers = (tag: Tag): Float64Array => {
    const entry = entries.get(TAGS[tag]);
    if (entry === undefined) return new Float64Array(0);
    const type = FIELD_TYPES[readShort(view, entry + ENTRY_TYPE_OFFSET, littleEndian)];
    const count = readWord(view, entry + ENTRY_COUNT_OFFSET, littleEndian);
    if (!type || count > MAX_VALUE_COUNT) throw damagedFileError(file, `its tag ${TAGS[tag]} makes no sense`);
    const [bytes, read] = type;
    // Values that fit in one word are stored in the entry itself, in place of their offset.
    const valueField = entry + ENTRY_COUNT_OFFSET + wordBytes;
    const start = count * bytes <= wordBytes ? valueField : readWord(view, valueField, littleEndian);
    if (start + count * bytes > view.byteLength)
      throw damagedFileError(file, `its tag ${TAGS[tag]} lies beyond its end`);
    return Float64Array.from({ length: count }, (_, i) => read(view, start + i * bytes, littleEndian));
  };
  const text = (tag: Tag): string => readLatin1(Uint8Array.from(numbers(tag)), 0, MAX_TEXT_LENGTH).split("\0")[0];
  return { littleEndian, numbers, text };
}

/** Maps each tag number to the byte offset of its entry. */
function findEntries(
  file: HeightmapFile,
  start: number,
  isBigTiff: boolean,
  littleEndian: boolean,
): Map<number, number> {
  const view = dataViewOf(file.bytes);
  const [countBytes, readCount, entryBytes] = isBigTiff ? [8, readLong8, 20] : [2, readShort, 12];
  const firstEntry = start + countBytes;
  if (firstEntry > view.byteLength) throw damagedFileError(file, "its directory lies beyond its end");
  const count = readCount(view, start, littleEndian);
  if (count > MAX_ENTRIES || firstEntry + count * entryBytes > view.byteLength) {
    throw damagedFileError(file, `its directory claims ${count} tags`);
  }
  const offsets = Array.from({ length: count }, (_, i) => firstEntry + i * entryBytes);
  return new Map(offsets.map((offset) => [readShort(view, offset, littleEndian), offset]));
}
