export const ENCODINGS = ["grey", "mapbox", "terrarium"] as const;
export const BYTE_ORDERS = ["little", "big"] as const;
export const RAW_BITS = [8, 16, 32] as const;

export type Encoding = (typeof ENCODINGS)[number];
export type RawBits = (typeof RAW_BITS)[number];

export interface HeightmapOptions {
  /** The file's name, for its extension and for messages. */
  readonly name: string;
  /** How an image's colours stand for heights: grey levels, Mapbox Terrain-RGB or Terrarium. Grey images need none. */
  readonly encoding?: Encoding;
  /** RAW only: samples per row. */
  readonly columns?: number;
  /** RAW only. By default, whichever gives the smoother ground. */
  readonly byteOrder?: (typeof BYTE_ORDERS)[number];
  /** RAW only: 8 and 16 are unsigned integers, and 32 is float. */
  readonly bits?: RawBits;
}

/** A cell's size in metres, east to west (`x`) and north to south (`z`). */
export interface CellSize {
  readonly x: number;
  readonly z: number;
}

/** A grid of heights, as read from a file. */
export interface Heightmap {
  readonly width: number;
  readonly height: number;
  /** Row by row from the north, as stored (metres for the RGB encodings). NaN where there is no data. */
  readonly values: Float32Array;
  /** For people to read, such as "PNG, 16-bit grey". */
  readonly format: string;
  /** Whether the format says that the values are metres. */
  readonly inMetres: boolean;
  /** The quantisation step between the values that the file can store, or 0 for floats that are not all whole. */
  readonly step: number;
  /** Present when the file says how large its cells are. */
  readonly cellSize?: CellSize;
}

/** What each format's reader is given. */
export interface HeightmapFile extends HeightmapOptions {
  readonly bytes: Uint8Array;
  /** The name without folders or ".gz", in lower case. `name` stays as it was given, for messages. */
  readonly baseName: string;
}
